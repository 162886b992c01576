using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class VolumeTests
{
    private const string Gerg91 = "calc gerg91 - standard_density=0.7 N2=0.003 CO2=0.006 --base 20C";
    private const string Header = "time,p [MPa],T [K],volume [m3]\n";

    // GOST 30319.2-2015: table Б.2 has z = 0.9636 at 2 MPa and 300 K, and (18) gives z at 20 °C.
    private static readonly double StandardZ =
        1 - Math.Pow((0.0741 * 0.7) - 0.006 - (0.063 * 0.003) - (0.0575 * 0.006), 2);
    private static readonly double Factor = 2 / 0.101325 * (293.15 / 300) * (StandardZ / 0.9636);

    [Fact]
    public void A_volume_is_converted_by_z_at_both_states()
    {
        var row = Tool.Call(Gerg91, Header + "06:00,2,300,100").Row();

        Assert.Equal(1, row.Number("base_volume [m3]") / (100 * Factor), 6e-5);
        Assert.Equal(100 * Factor * 0.9636, row.Number("base_volume [m3]") * row.Number("z"), 1e-9);
        Assert.Equal(0.7, row.Number("mass [kg]") / row.Number("base_volume [m3]"), 1e-6);
        Assert.DoesNotContain("energy [MJ]", row.Keys);
    }

    [Theory]
    [InlineData("0C", 273.15, 0.101325)]
    [InlineData("15°С", 288.15, 0.101325)]
    [InlineData("60F/101.56kPa", 288.7055555555556, 0.10156)]
    public void A_volume_at_the_base_conditions_stays_and_the_energy_does_not_depend_on_them(
        string conditions,
        double kelvin,
        double megapascals
    )
    {
        string file = FormattableString.Invariant($"p [MPa],T [K],V [m3]\n{megapascals},{kelvin},7\n0.101325,273.15,2");

        var rows = Gas1On(file, "--base", conditions).Rows();

        Assert.Equal(7, rows[0].Number("base_volume [m3]"), 1e-9);
        Assert.Equal(2 * 40.66, rows[1].Number("energy [MJ]"), 1e-9);
    }

    [Theory]
    [InlineData("Объём, тыс. м3", 1000)]
    [InlineData("volume [1000 m³]", 1000)]
    [InlineData("Betriebsvolumen [m³]", 1)]
    [InlineData("volume (ft3)", 0.028316846592)]
    public void A_volume_comes_in_any_unit(string header, double cubicMetres)
    {
        var result = Tool.Call(Gerg91 + " --format json", $"p [MPa];T [K];{header}\n2;300;1");

        Assert.Equal(cubicMetres, result.Json.GetProperty("totals").GetProperty("volume").GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData("volume [m3/h]", "5 6 4", "no rate")]
    [InlineData("Расход, м3/ч", "5 6 4", "no rate")]
    [InlineData("volume [Nm3]", "5 6 4", "at line conditions")]
    [InlineData("volume", "5 6 4", "has no unit")]
    [InlineData("Zählerstand [m3]", "5 6 7", "no counter's reading")]
    [InlineData("volume [m3]", "845100 846300 847490", "like a counter's reading")]
    [InlineData("volume [m3]", "847490 846300 845100", "like a counter's reading")]
    [InlineData("volume [m3]", "91 92 93 0 95 96 97 98 99 1 2 3 4 5 6", "like a counter's reading")]
    public void A_rate_or_a_counter_is_not_summed(string header, string values, string fault)
    {
        string rows = string.Concat(values.Split(' ').Select(value => $"\n2;300;{value}"));

        Tool.Call(Gerg91, $"p [MPa];T [K];{header}{rows}").AssertStopped(fault);
    }

    [Fact]
    public void Rising_volumes_are_summed_once_the_user_says_what_they_are()
    {
        string file = Header + string.Concat(Enumerable.Range(1, 30).Select(volume => $"06:00,2,300,{volume}\n"));

        Tool.Call(Gerg91, file).AssertStopped("--column \"D=volume [m3]\"");
        Assert.Matches(@"volume +465 ", Tool.Call(Gerg91 + " --column D=volume", file).Error);
    }

    [Fact]
    public void The_totals_say_what_they_leave_out_and_skip_the_files_own()
    {
        const string Rows =
            "06:00,2,300,100\n07:00,9,300,30\nSubtotal,2,300,130\n08:00,2,300,50\n09:00,2,300,-1\nTotal,2,300,180";

        var result = Tool.Call(Gerg91 + " --format json", Header + Rows);
        double Total(string name) => result.Json.GetProperty("totals").GetProperty(name).GetDouble();

        Assert.Equal((2, 150), (Total("rows"), Total("volume")));
        Assert.Equal((2, 30, 1), (Total("rows_left_out"), Total("volume_left_out"), Total("rows_without_volume")));
        Assert.Equal(1, Total("base_volume") / (150 * Factor), 6e-5);
        Assert.Contains(
            "They leave out 2 rows with 30 m3 at line conditions, and an unknown volume in 1",
            result.Error
        );
    }

    [Theory]
    [InlineData("time", "2026-01-01 06:00", "2026-01-01 07:00", "")]
    [InlineData("period", "2026-01-01 06:00", "2026-01-01 07:00", "Whole day")]
    [InlineData("Дата,Час", "01.01.2026,1", ",2", "01.01.2026,")]
    public void A_total_without_a_known_word_is_not_summed(string header, string first, string second, string total)
    {
        string file = $"{header},p [MPa],T [K],V [m3]\n{first},2,300,100\n{second},2,300,50\n{total},2,300,150";

        var result = Tool.Call(Gerg91, file);

        Assert.Equal(["ok", "ok", "refused"], result.Rows().Select(row => row["status"]));
        Assert.Matches(@"volume +150 ", result.Error);
    }

    [Fact]
    public void A_reading_that_stands_twice_is_warned_of() =>
        Assert.Contains(
            "line 4 repeats line 2",
            Tool.Call(Gerg91, Header + "06:00,2,300,100\n07:00,2,300,100\n06:00,2,300,100").Error
        );

    [Theory]
    [InlineData("Объем, приведенный к стандартным условиям\np [MPa];T [K];V, м3\n2;300;100", "C=volume")]
    [InlineData("p [MPa];T [K];V, м3\n;;ст. усл.\n2;300;100", "C=volume")]
    [InlineData("Druck [mbar];T [K];V [m3]\n22;300;100", "A=pressure [hPa] gauge")]
    public void A_converted_volume_or_a_likely_gauge_reading_is_asked_about(string file, string option) =>
        Tool.Call(Gerg91, file).AssertStopped(option);

    [Fact]
    public void A_header_that_names_line_conditions_overrules_a_title() =>
        Assert.Equal(0, Tool.Call(Gerg91, "Стандартные условия 20 °C\np [MPa];T [K];Vр, м3\n2;300;100").ExitCode);

    [Fact]
    public void A_measured_calorific_value_gives_energy_once_its_conditions_are_known()
    {
        const string File = "p [MPa],T [K],volume [m3],Hs\n2,300,100,37";

        var result = Tool.Call(Gerg91 + " --reference 15C/20C", File);

        Assert.Equal(37, result.Row().Number("energy [MJ]") / result.Row().Number("base_volume [m3]"), 1e-9);
        Assert.Contains("for combustion at 15 °C", result.Error);
        Assert.Contains("is not used: give --reference", Tool.Call(Gerg91, File).Error);
    }

    [Fact]
    public void The_errors_of_volume_pressure_and_temperature_add_in_quadrature()
    {
        // At 1 kPa the gas is ideal. 4.5.1 of GOST R 8.769-2011 gives z 0.1 %.
        var row = Gas1At("p=1kPa T=300K V=1m3 --base 0C u_volume=1.2% u_p=0.3% u_T=1.2K".Split(' ')).Row();

        Assert.Equal(1.3, row.Number("base_volume_u_inputs [%]"), 1e-4);
        Assert.Equal(double.Hypot(1.3, 0.1), row.Number("base_volume_u_combined [%]"), 1e-4);
    }

    [Fact]
    public void A_standard_that_states_only_the_densitys_uncertainty_gives_the_volume_that()
    {
        var row = Tool.Call("calc vnic p=4MPa T=300K CH4=0.95 C2H6=0.05 V=1m3 --base 20C --uncertainty").Row();

        Assert.Equal(row.Number("density_u_method [%]"), row.Number("base_volume_u_method [%]"));
    }

    [Fact]
    public void An_error_in_the_gas_cancels_between_equal_states()
    {
        var row = Gas1At("p=1atm T=0C V=1m3 --base 0C u_d=0.01".Split(' ')).Row();

        Assert.True(row.Number("z_u_inputs [%]") > 1e-4);
        Assert.Equal(0, row.Number("base_volume_u_inputs [%]"), 1e-9);
    }

    [Fact]
    public void A_method_that_does_not_reach_the_base_conditions_says_so() =>
        Assert.StartsWith(
            "At the base conditions, 20 °C",
            Tool.Call("calc lng p=1MPa T=110K CH4=0.95 C2H6=0.05 V=1m3 --base 20C").Row()["message"],
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("20")]
    [InlineData("25C/20C")]
    [InlineData("20C/0barg")]
    public void Unclear_base_conditions_are_a_wrong_call(string conditions) =>
        Gas1At("p=1MPa", "T=300K", "V=1m3", "--base", conditions).AssertStopped("60F/101.56kPa");
}
