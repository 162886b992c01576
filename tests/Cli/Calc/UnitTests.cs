using System.Globalization;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

/// <summary>The units of results, and conditions that are only assumed.</summary>
public class UnitTests
{
    private const string Reading = "calc gerg2008 - CH4=95% C2H6=5% --base 15C --format json";
    private const string File = "p [MPa],T [K],V [m3]\n5,290,1000\n5,290,500\n5,,250";

    // Each unit's size in the library's unit, worked out from its definition. A degree's size is that of a difference.
    private const string Sizes = """
        MPa=1; kPa=1e-3; Pa=1e-6; hPa=1e-4; bar=0.1; atm=0.101325; kgf/cm2=0.0980665; mmHg=1.3332236842105263e-4
        inHg=3.3863881578947368e-3; mmH2O=9.80665e-6; psi=6.894757293168361e-3
        K=1; C=1; F=0.5555555555555556; R=0.5555555555555556
        m3=1; 1000 m3=1000; ft3=0.028316846592; Mcf=28.316846592; MMcf=28316.846592
        MJ/m3=1; kJ/m3=1e-3; kWh/m3=3.6; kcal/m3=4.1868e-3; Btu/ft3=0.03725894580783128
        kg/m3=1; g/cm3=1000; lb/ft3=16.01846337396014; kmol/m3=1; mol/m3=1e-3; m/s=1; ft/s=0.3048
        uPa*s=1; mPa*s=1e3; Pa*s=1e6; K/MPa=1; K/bar=10; K/kPa=1000; J/mol=1; kJ/mol=1000
        MJ/kg=1; kWh/kg=3.6; Btu/lb=2.326e-3; kg=1; tonne=1000; lb=0.45359237
        MJ=1; GJ=1000; kWh=3.6; MWh=3600; Gcal=4186.8; Btu=1.05505585262e-3; therm=105.505585262; MMBtu=1055.05585262
        1=1; %=0.01; ppm=1e-6
        """;

    [Fact]
    public void Every_unit_has_the_size_of_its_definition()
    {
        var sizes = Sizes.Split([';', '\n'], StringSplitOptions.TrimEntries).Select(entry => entry.Split('='));
        var sizeOf = sizes.ToDictionary(
            entry => entry[0],
            entry => double.Parse(entry[1], CultureInfo.InvariantCulture)
        );

        Assert.All(Unit.OfResults.Concat(Unit.Fractions), unit =>
            Assert.Equal(1000, unit.ConvertDifference(1000) / sizeOf[unit.Name], 1e-11)
        );
        Assert.Equal([0, 273.15, 255.372222222, 0], Unit.Temperatures.Select(unit => Math.Round(unit.Convert(0), 9)));
    }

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
