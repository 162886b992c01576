using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

/// <summary>A composition as the input of every method.</summary>
public class CompositionTests
{
    // Example 3 of ISO 6976:2016 annex D. At 25C/0C it has 41.89360 MJ/m³, 0.80701 kg/m³ and a relative density of
    // 0.62411; at 15C/15C, 39.73351 MJ/m³.
    private const string Example3 =
        "CH4=0.922393 C2H6=0.025358 C3H8=0.015190 nC4=0.000523 iC4=0.001512 nC5=0.002846 iC5=0.002832 "
        + "neoC5=0.001015 nC6=0.002865 N2=0.010230 CO2=0.015236";

    private const string Lean = "CH4=96.5% C2H6=1.9% C3H8=0.6% N2=0.4% CO2=0.6%";

    [Fact]
    public void Iso6976_needs_reference_conditions_and_no_state()
    {
        var row = Tool.Call($"calc iso6976 {Example3} --reference 25C/0C").Row();

        Assert.Equal(41.89360, row.Number("calorific_value [MJ/m3]"), 5e-6);
        Assert.Equal(53.02930, row.Number("wobbe_index [MJ/m3]"), 5e-6);
        Tool.Call($"calc iso6976 {Example3}").AssertStopped("needs --reference");
        Tool.Call($"calc iso6976 {Example3} --reference 25C/0C p=6MPa").AssertStopped("not an input");
    }

    [Fact]
    public void Iso6976_gives_the_uncertainty_of_example_1()
    {
        const string Call =
            "calc iso6976 CH4=0.933212 C2H6=0.025656 C3H8=0.015368 N2=0.010350 CO2=0.015414 --reference 15C/15C "
            + "u_CH4=0.000346 u_C2H6=0.000243 u_C3H8=0.000148 u_N2=0.000195 u_CO2=0.000111";

        var row = Tool.Call(Call).Row();

        Assert.Equal(100 * 0.026267 / 38.410611, row.Number("calorific_value_u_combined [%]"), 2e-6);
    }

    [Fact]
    public void Iso6976_reads_its_rare_components_and_passes_a_measured_value_through()
    {
        const string File = "Methane,\"2,2-Dimethylbutane\",Циклогексан,Hs\n0.98,0.01,0.01,40";

        var row = Tool.Call("calc iso6976 - --reference 0C/0C", File).Row();

        // From the atoms of CH4, C6H14 and C6H12.
        Assert.Equal((1.1 * 12.0107) + (4.18 * 1.00794), row.Number("molar_mass [kg/kmol]"), 1e-9);
        Assert.Equal("40", row["Hs"]);
    }

    [Fact]
    public void Sgerg88_derives_its_inputs_and_says_so()
    {
        var json = Tool.Call($"calc sgerg88 p=6MPa T=290K {Example3} --extrapolate --format json").Json;

        Assert.Equal(41.89360, json.GetProperty("derived").GetProperty("calorific_value").GetDouble(), 5e-6);
        Assert.Equal(0.62411, json.GetProperty("derived").GetProperty("relative_density").GetDouble(), 5e-6);
        Assert.Contains("ISO 6976", json.GetProperty("notes").ToString());
    }

    [Fact]
    public void A_measured_value_wins_in_the_rows_that_have_one()
    {
        var rows = Tool.Call($"calc gerg91 - p=5MPa T=290K {Lean}", "n,standard_density\n1,0.7\n2,\n3,0.75").Rows();
        var measured = Tool.Call("calc gerg91 p=5MPa T=290K standard_density=0.7 N2=0.4% CO2=0.6%").Row();

        Assert.Equal(measured.Number("z"), rows[0].Number("z"), 1e-12);
        Assert.NotEqual(rows[0]["z"], rows[1]["z"]);
        Assert.Equal(["ok", "ok", "warning"], rows.Select(row => row["status"]));
        Assert.Contains("but the composition gives 0.695", rows[2]["message"]);
    }

    [Theory]
    [InlineData("CH4=90% C2H6=2% N2=1%", "refused", "sum to 0.93")]
    [InlineData("CH4=94% C2H6=2% H2S=4%", "warning", "hydrogen_sulfide is 4 % of the gas")]
    public void A_composition_that_a_bulk_method_would_misjudge_is_not_ok(string gas, string status, string message)
    {
        var row = Tool.Call($"calc gerg91 p=5MPa T=290K {gas}").Row();

        Assert.Equal(status, row["status"]);
        Assert.Contains(message, row["message"]);
    }

    [Theory]
    [InlineData("gerg91", "0C", 41.89360)]
    [InlineData("vnic", "0C", 41.89360)]
    [InlineData("gerg2008", "15C --reference 15C/15C", 39.73351)]
    public void The_energy_is_the_base_volume_times_the_calorific_value(string method, string options, double value)
    {
        var row = Tool.Call($"calc {method} p=5MPa T=290K V=10m3 {Example3} --base {options}").Row();

        Assert.Equal(value, row.Number("energy [MJ]") / row.Number("base_volume [m3]"), 5e-6);
    }

    [Fact]
    public void An_archive_and_its_analyses_give_volumes_in_one_call()
    {
        var result = Tool.Run(
            "calc",
            "gerg91",
            Fixture("readings.csv"),
            "--gas",
            Fixture("analyses.csv"),
            "--base",
            "20C"
        );
        var first = Tool.Call($"calc gerg91 p=42bar t=8.2C V=1190m3 {Lean} --base 20C").Row();
        var second = Tool.Call("calc gerg91 p=42.5bar t=8.1C CH4=92% C2H6=4.5% C3H8=1% N2=2% CO2=0.5%").Row();
        var rows = result.Rows();

        Assert.Equal(["refused", "ok", "ok", "ok"], result.Statuses());
        Assert.Equal(first.Number("energy [MJ]"), rows[2].Number("energy [MJ]"), 1e-5);
        Assert.Equal(second.Number("z"), rows[3].Number("z"), 1e-12);
        Assert.Contains("They leave out 1 row with 1210 m3", result.Error);
    }

    [Theory]
    [InlineData("", "p=101.325kPa t=15C", "15 °C and 101.325 kPa")]
    [InlineData(" --reference 25C/0C", "p=101.325kPa t=0C", "0 °C and 101.325 kPa")]
    [InlineData(" --reference 60F/60F/101.56kPa", "p=101.56kPa t=60F", "15.56 °C and 101.56 kPa")]
    public void The_compressibility_ratio_is_one_at_the_conditions_that_are_named(
        string option,
        string state,
        string said
    ) => Assert.All(["detail", "gerg2008"], method =>
        {
            var result = Tool.Call($"calc {method} {state} {Lean}{option}");

            Assert.Equal(1, result.Row().Number("compressibility_ratio"), 1e-9);
            Assert.Contains($"compressibility_ratio is z over z at {said}", result.Error);
        });

    [Theory]
    [InlineData("vnic p=20MPa T=300K " + Lean, "covered by detail, gerg2008.")]
    [InlineData("gerg91 p=10MPa T=300K " + Lean, "sgerg88")]
    [InlineData("vnic p=1MPa T=110K CH4=95% C2H6=5%", "covered by gerg2008, lng.")]
    public void A_refusal_names_the_methods_that_cover_its_input(string call, string advice) =>
        Assert.Contains(advice, Tool.Call($"calc {call}").Row()["message"]);

    [Fact]
    public void No_method_is_named_that_lacks_its_inputs() =>
        Assert.DoesNotContain("covered", Gas1At("p=20MPa", "T=300K").Row()["message"]);

    [Fact]
    public void Rows_with_a_gas_each_get_what_each_gets_alone()
    {
        string[] gases = ["0.95,0.05,0", "0.9,0.1,<0.00001", "0.6,0.4,0", "0.9,x,0", "0.9,0.1005,0", "0.97,0.02,0.01"];
        static List<Dictionary<string, string>> Run(IEnumerable<string> rows) =>
            Tool.Call("calc vnic - p=6MPa T=300K", "CH4,C2H6,N2\n" + string.Join('\n', rows)).Rows();
        static double Z(Dictionary<string, string> row) => row["z"] == "" ? double.NaN : row.Number("z");

        var alone = Run(gases);
        var together = Run(Enumerable.Range(0, 300).Select(row => gases[row % gases.Length]));

        Assert.Equal(["ok", "ok", "refused", "refused", "warning", "ok"], alone.Select(row => row["status"]));
        Assert.All(together, (row, index) =>
        {
            var expected = alone[index % gases.Length];
            Assert.Equal(Z(expected), Z(row), 1e-11);
            Assert.Equal(expected["status"], row["status"]);
            Assert.Equal(expected["message"].Split(',').Last(), row["message"].Split(',').Last());
        });
    }
}
