using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

/// <summary>The units of results, and conditions that are only assumed.</summary>
public class UnitTests
{
    private const string Reading = "calc gerg2008 - CH4=95% C2H6=5% --base 15C --format json";
    private const string File = "p [MPa],T [K],V [m3]\n5,290,1000\n5,290,500\n5,,250";

    // The sizes are those of NIST SP 811, appendix B, with the exact digits of the foot, the pound and the Btu.
    [Theory]
    [InlineData("energy", "kWh", 3.6)]
    [InlineData("energy", "MMBtu", 1055.05585262)]
    [InlineData("energy", "therms", 105.505585262)]
    [InlineData("base_volume", "ft³", 0.028316846592)]
    [InlineData("base_volume", "Mcf", 28.316846592)]
    [InlineData("mass", "lb", 0.45359237)]
    [InlineData("density", "lb/ft3", 16.01846337396014)]
    [InlineData("speed_of_sound", "ft/s", 0.3048)]
    public void A_result_and_its_total_come_in_the_chosen_unit(string name, string unit, double size)
    {
        var usual = Tool.Call(Reading, File);
        var chosen = Tool.Call($"{Reading} --unit {name}={unit}", File);

        Assert.Equal(size, usual.Column(name)[0] / chosen.Column(name)[0], size * 1e-14);
        Assert.Equal(usual.Column("z"), chosen.Column("z"));
        if (usual.Json.GetProperty("totals").TryGetProperty(name, out var total))
        {
            Assert.Equal(
                size,
                total.GetDouble() / chosen.Json.GetProperty("totals").GetProperty(name).GetDouble(),
                size * 1e-14
            );
        }
    }

    [Fact]
    public void Headers_and_the_summary_name_the_unit()
    {
        const string Call = "calc gerg2008 - CH4=95% C3H8=5% --base 15C --phase";
        var result = Tool.Call($"{Call} --unit volume=1000m3 --unit dew_point=°F --unit energy=GJ", File);
        double kelvin = Tool.Call(Call, File).Rows()[0].Number("dew_point [K]");

        Assert.Equal((1.8 * kelvin) - 459.67, result.Rows()[0].Number("dew_point [F]"), 1e-11);
        Assert.Matches(@"volume +1\.5 +1000 m3 at line", result.Error);
        Assert.Contains("GJ, superior", result.Error);
        Assert.Contains("1 row with 0.25 1000 m3", result.Error);
    }

    [Fact]
    public void A_point_is_shown_in_the_chosen_unit() =>
        Assert.Matches(
            @"calorific_value +1016\.6 +Btu/ft3",
            Tool.Call("calc iso6976 CH4=95% C2H6=3% N2=2% --reference 15C/15C --unit Hs=Btu/ft3 --format text").Output
        );

    [Theory]
    [InlineData("energy=m3", "the units of energy are")]
    [InlineData("z=%", "results of this call with a unit")]
    [InlineData("kWh", "NAME=UNIT")]
    public void A_unit_that_does_not_fit_stops_the_run(string option, string message) =>
        Tool.Call($"{Reading} --unit {option}", File).AssertStopped(message);

    [Fact]
    public void A_calorific_value_in_Btu_without_its_conditions_is_a_warning()
    {
        const string Call = "calc sgerg88 - --base 60F/14.73psi";
        var assumed = Tool.Call(Call, Kind("btu.csv")).Row();
        var stated = Tool.Call($"{Call} --reference 60F/60F/101.56kPa", Kind("btu.csv")).Row();

        Assert.Equal(("warning", "ok"), (assumed["status"], stated["status"]));
        Assert.Contains("--reference", assumed["message"]);
        Assert.Equal(72_863, stated.Number("energy [MJ]"), 0.5);
    }

    [Theory]
    [InlineData("0C", "ok")]
    [InlineData("15C", "warning")]
    [InlineData("15C --reference 25C/0C", "ok")]
    public void So_is_one_beside_another_base(string options, string status) =>
        Assert.Equal(status, Gas1At(["p=5MPa", "T=290K", "V=1m3", "--base", .. options.Split(' ')]).Row()["status"]);

    [Fact]
    public void A_base_density_beside_another_base_is_a_warning()
    {
        string file = Kind("base-density.csv");
        var row = Tool.Call("calc gerg91 - --base 0C", file).Row();

        Assert.Equal("warning", row["status"]);
        Assert.Matches("at 20 °C .* are 0 °C", row["message"]);
        Assert.Equal(["ok"], Tool.Call("calc gerg91 - --base 20C", file).Statuses());
        Assert.Equal(["ok"], Tool.Call("calc gerg91 - --base 0C --column C=standard_density", file).Statuses());
    }
}
