using System.Text;
using static GasStandards.Tests.Cli.Printed;

namespace GasStandards.Tests.Cli;

public class CalcTests
{
    [Fact]
    public void A_piped_point_is_one_row_of_csv()
    {
        var result = Gas1At("pressure=60bar", "temperature=-3.15C");

        var row = Assert.Single(result.Rows());
        Assert.Equal((0, "", "ok", "60"), (result.ExitCode, result.Error, row["status"], row["pressure [bar]"]));
        Assert.Equal(Gas1Z, row.Number("z"), Tolerance);
    }

    [Fact]
    public void A_point_on_a_screen_is_rounded_as_its_standard_prints_it()
    {
        string text = Tool.OnScreen(
            "calc gerg91 p=0.1MPa T=350K standard_density=0.7 N2=0.3% CO2=0.6%".Split(' ')
        ).Output;

        // GOST 30319.2-2015 table Б.2.
        Assert.Matches(@"\nz +0\.9990\r?\n", text);
        Assert.Matches(@"\nspeed_of_sound +469\.6 +m/s", text);
        Assert.Matches(@"\nviscosity +12\.71 +uPa\*s", text);
        Assert.Contains("status: ok", text);
    }

    [Fact]
    public void A_point_in_json_has_its_edition_and_its_gas()
    {
        var json = Gas1At("pressure=60bar", "temperature=-3.15C", "--format", "json").Json;

        Assert.Equal("gost-r-8.769-2011", json.GetProperty("method").GetString());
        Assert.Equal(Gas1Z, json.GetProperty("z").GetDouble(), Tolerance);
        Assert.InRange(json.GetProperty("gas").GetProperty("nitrogen").GetDouble(), 0, 0.01);
    }

    [Theory]
    [InlineData("sgerg88", "calorific.csv", "z", 5e-6, new[] { 0.84084, 0.86202, 0.79257, 0.88569, 0.89827 })]
    [InlineData("gerg91", "standard-density.csv", "z", 5.5e-5, new[] { 0.9966, 0.9636, 0.9533 })]
    [InlineData("gerg91", "archive-ru.csv", "density", 5.5e-4, new[] { 17.368, 36.947 })]
    [InlineData("vnic", "composition.csv", "density", 5e-3, new[] { 7.54, 78.51 })]
    [InlineData("lng", "lng.csv", "density", 5e-3, new[] { 471.85, 441.66, 443.87 })]
    public void Each_sample_gives_its_standards_printed_values(
        string method,
        string sample,
        string property,
        double tolerance,
        double[] printed
    ) =>
        Assert.Equal(
            printed,
            Tool.Run("calc", method, Sample(sample), "--format", "json").Column(property),
            (expected, actual) => Math.Abs(expected - actual) <= tolerance
        );

    [Fact]
    public void A_file_keeps_its_own_columns_and_gets_the_documented_ones()
    {
        string[] input = File.ReadAllLines(Sample("standard-density.csv"));
        string[] output = Tool.Run("calc", "gerg91", Sample("standard-density.csv")).Output.TrimEnd().Split('\n');

        Assert.Equal(
            input[0]
                + ",z,compressibility_ratio,density [kg/m3],molar_density [kmol/m3],speed_of_sound [m/s],"
                + "isentropic_exponent,viscosity [uPa*s],status,message",
            output[0]
        );
        Assert.Equal(input, output, (own, line) => line.StartsWith(own + ",", StringComparison.Ordinal));
    }

    [Fact]
    public void A_name_that_is_taken_gets_a_suffix()
    {
        var row = Gas1On("p [bar],t [C],Z,z_calc,density (lb/ft3),status\n60,-3.15,1,2,3,mine").Row();

        Assert.Equal(("1", "2", "mine", "ok"), (row["Z"], row["z_calc"], row["status"], row["status_calc"]));
        Assert.Equal(Gas1Z, row.Number("z_calc2"), Tolerance);
        Assert.Contains("density_calc [kg/m3]", row.Keys);
    }

    [Fact]
    public void Refused_rows_are_empty_and_counted_by_cause_while_the_others_go_on()
    {
        var result = Gas1On("p [bar],t [C]\n130,0\n\nabc,0\n60,\n140,0\nNaN,0\n60,-3.15\n60,-20");
        var rows = result.Rows();

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            ["refused", "refused", "refused", "refused", "refused", "ok", "warning"],
            rows.Select(row => row["status"])
        );
        Assert.All(rows.Take(5), row => Assert.Empty(row["z"] + row["density [kg/m3]"]));
        Assert.Contains("--extrapolate", rows[0]["message"]);
        Assert.Equal("Line 4, column A (p [bar]): 'abc' is not a number.", rows[1]["message"]);
        Assert.Equal("Line 5, column B (t [C]): the cell is empty.", rows[2]["message"]);
        Assert.Contains("7 rows: 1 ok, 1 with a warning, 5 refused", result.Error);
        Assert.Matches(@"2 refused +pressure +Line 2: ", result.Error);
    }

    [Fact]
    public void Rows_keep_their_order_and_their_own_gas_across_many_batches()
    {
        // Gases 1 and 4 of table C.1, in runs of uneven length.
        static bool IsFirst(int row) => (row * row / 7001 % 2 == 0) ^ (row % 1000 == 0);
        var file = new StringBuilder("n,p [bar],t [C],Hs,d,CO2,H2\n");
        for (int row = 0; row < 25_000; row++)
        {
            file.Append(row)
                .Append(",60,-3.15,")
                .Append(IsFirst(row) ? "40.66,0.581,0.006,\n" : "34.16,0.599,0.016,0.095\n");
        }

        var rows = Tool.Pipe(file.ToString(), "calc", "sgerg88").Rows();

        Assert.Equal(Enumerable.Range(0, 25_000), rows.Select(row => (int)row.Number("n")));
        Assert.All(rows, (row, index) => Assert.Equal(IsFirst(index) ? Gas1Z : 0.88569, row.Number("z"), Tolerance));
    }

    [Fact]
    public void An_extrapolated_result_is_a_warning_without_a_method_uncertainty()
    {
        var result = Gas1At("pressure=130bar", "temperature=20C", "--extrapolate", "--uncertainty");

        var row = result.Row();
        Assert.Equal((0, "warning", ""), (result.ExitCode, row["status"], row["z_u_method [%]"]));
        Assert.InRange(row.Number("z"), 0.78, 0.81);
    }

    [Theory]
    [InlineData("--normalise", "methane=81%", "ethane=9%")]
    [InlineData("--normalize", "methane=81%", "ethane=9%")]
    [InlineData("--methane-balance", "methane=50%", "ethane=10%")]
    public void A_wrong_sum_is_refused_with_the_options_that_mend_it(string option, string methane, string ethane)
    {
        string[] call = ["calc", "vnic", "p=5MPa", "T=300K"];
        var refused = Tool.Run([.. call, methane, ethane]);
        var mended = Tool.Run([.. call, methane, ethane, option]).Row();

        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("--normalise and --methane-balance", refused.Error);
        Assert.Equal(Tool.Run([.. call, "methane=0.9", "ethane=0.1"]).Row().Number("z"), mended.Number("z"), 1e-12);
    }

    [Fact]
    public void A_row_without_its_analysis_is_not_pure_methane()
    {
        var result = Tool.Call("calc vnic - T=300K --methane-balance", "p [MPa],C2H6,N2\n5,0.05,\n5,,");

        Assert.Equal(["ok", "refused"], result.Statuses());
    }

    [Fact]
    public void A_row_that_was_cut_off_is_refused()
    {
        var result = Tool.Call("calc vnic - T=300K --methane-balance", "p [MPa],C2H6,N2,note\n5,0.05,\n5,0.05");

        Assert.Equal(["ok", "refused"], result.Statuses());
    }

    [Fact]
    public void A_point_on_a_screen_says_its_reference_conditions()
    {
        const string Call = "calc sgerg88 p=60bar t=5C Hs=1036Btu/scf d=0.581 CO2=0.006 --reference united_states";

        Assert.Contains("reference conditions 15C/15C", Tool.OnScreen(Call.Split(' ')).Output);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("json")]
    public void A_point_on_a_screen_says_its_refusal_once(string format)
    {
        var result = Tool.OnScreen(["calc", "sgerg88", "p=130bar", "t=5C", .. Gas1, "--format", format]);

        Assert.Contains("13 MPa is above", result.Output);
        Assert.Empty(result.Error);
    }

    [Fact]
    public void The_summary_gives_one_reason_for_each_cause_in_short_lines()
    {
        string notes = Tool.Call("calc vnic - p=5MPa T=300K", "CH4,C2H6,C3H8,nC4\n0.5,0.3,0.1,0.1").Error;

        Assert.Matches(@"1 refused +\w+ +Line 2: ethane ", notes);
        Assert.DoesNotContain("is above the limit 0.05", notes);
        Assert.All(notes.Split('\n'), line => Assert.InRange(line.TrimEnd().Length, 0, 120));
    }

    [Fact]
    public void Advice_that_several_limits_share_is_said_once() =>
        Assert.Matches(
            @"^refused: ethane .*3\.2\)\. propane .*GERG-2008",
            Tool.Run("calc", "vnic", "p=5MPa", "T=300K", "CH4=60%", "C2H6=30%", "C3H8=10%").Error
        );

    [Fact]
    public void Percent_without_a_unit_is_refused_until_it_is_declared()
    {
        string file = File.ReadAllText(Sample("lng.csv")).Replace(" [%]", "");

        Assert.Contains("--percent", Tool.Pipe(file, "calc", "lng").Rows()[0]["message"]);
        Assert.Equal(471.85, Tool.Pipe(file, "calc", "lng", "--percent").Rows()[0].Number("density [kg/m3]"), 5e-3);
    }

    [Fact]
    public void Every_component_column_reaches_a_composition_method()
    {
        const string File = "CH4,C2H6,H2S,C6+\n0.95,0.0499,0,0.0001\n0.90,0.05,0.05,0";

        Assert.Equal(["ok", "refused"], Tool.Call("calc lng - p=3MPa T=110K --normalise", File).Statuses());
    }

    [Fact]
    public void Volume_fractions_come_by_unit_or_by_option()
    {
        static double MolarMass(params string[] gas) =>
            Tool.Run(["calc", "vnic", "p=5MPa", "T=300K", .. gas]).Row().Number("molar_mass [kg/kmol]");

        // GOST 30319.1-96 (12), with zc of its table 1.
        double methane = 90 / 0.9981;
        double ethane = 10 / 0.992;
        double expected = ((methane * 16.043) + (ethane * 30.07)) / (methane + ethane);
        Assert.Equal(expected, MolarMass("methane=90vol%", "ethane=10об.%"), 1e-6);
        Assert.Equal(expected, MolarMass("methane=0.9", "ethane=0.1", "--volume-fractions"), 1e-6);
    }

    [Theory]
    [InlineData("--reference", "15C/15C")]
    [InlineData("--reference", "United Kingdom")]
    [InlineData("reference_conditions=15/15", "H2=0")]
    public void Other_reference_conditions_use_the_factors_of_table_D4(string first, string second)
    {
        string gas = FormattableString.Invariant($"CO2=0.006 Hs={40.66 / 1.0543} d={0.581 / 1.0002}");

        var result = Tool.Run([.. $"calc sgerg88 p=60bar t=-3.15C {gas}".Split(' '), first, second]);

        Assert.Equal(Gas1Z, result.Row().Number("z"), Tolerance);
    }

    [Fact]
    public void Details_are_columns_only_when_asked_for()
    {
        Assert.DoesNotContain("nitrogen", Tool.Run("calc", "sgerg88", Sample("calorific.csv")).Rows()[0].Keys);
        Assert.InRange(
            Tool.Run("calc", "sgerg88", Sample("calorific.csv"), "--details").Rows()[0].Number("nitrogen"),
            0,
            0.01
        );
    }

    [Fact]
    public void A_table_file_serves_as_the_method()
    {
        string table = Path.Combine(Repository.Root, "data", "coefficients", "gost-r-8.769-2011.yaml");
        using var scratch = new Scratch();
        var invalid = Tool.Run(
            "calc",
            scratch.Write("bad.yaml", File.ReadAllText(table).Replace("-4.25468e-1", "-4.52468e-1")),
            Sample("calorific.csv")
        );

        Assert.Equal(Gas1Z, Tool.Run("calc", table, Sample("calorific.csv")).Rows()[0].Number("z"), Tolerance);
        Assert.Equal((1, ""), (invalid.ExitCode, invalid.Output));
        Assert.Matches(@"bad\.yaml\(\d+,\d+\): error ", invalid.Error);
    }

    [OutsideDataTheory]
    [InlineData("sgerg88", "gerg2008-calorific.csv", 666, 600, 0.11)]
    [InlineData("gerg91", "gerg2008-standard-density.csv", 666, 600, 0.12)]
    [InlineData("vnic", "gerg2008-composition.csv", 1800, 1100, 0.25)]
    [InlineData("lng", "gerg2008-lng.csv", 346, 340, 0.044)]
    public void Every_row_of_real_gases_is_a_value_or_a_reasoned_refusal(
        string method,
        string name,
        int count,
        int leastAnswered,
        double percent
    )
    {
        var rows = Tool.Run("calc", method, Path.Combine(OutsideDataTheoryAttribute.Folder!, name)).Rows();
        var isRefused = rows.ToLookup(row => row["status"] == "refused");
        double[] deviations =
        [
            .. isRefused[false].Select(row => 100 * Math.Abs((row.Number("z_calc") / row.Number("z")) - 1)).Order(),
        ];

        Assert.Equal(count, rows.Count);
        Assert.InRange(deviations.Length, leastAnswered, count);
        Assert.InRange(deviations[(int)(0.95 * deviations.Length)], 0, 1.1 * percent);
        Assert.All(isRefused[true], row => Assert.Matches(@"^\|.*\(GOST ", $"{row["z_calc"]}|{row["message"]}"));
    }
}
