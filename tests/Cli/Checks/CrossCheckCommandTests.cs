using System.Security.Cryptography;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GasStandards.Tests.Cli;

public class CrossCheckCommandTests
{
    // Gas 1 of GOST R 8.769-2011 table C.2.
    private const string Header = "pressure [bar],temperature [C],calorific_value,relative_density,carbon_dioxide,z\n";
    private const string Printed =
        Header
        + "60,-3.15,40.66,0.581,0.006,0.84084\n60,6.85,40.66,0.581,0.006,0.86202\n"
        + "120,56.85,40.66,0.581,0.006,0.88322\n";

    private static readonly string Slipped = Path.Combine(Repository.Root, "samples", "data", "other-program.csv");

    [Theory]
    [InlineData("sgerg88")]
    [InlineData("gerg91")]
    [InlineData("gost-30319.3-96")]
    [InlineData("lng")]
    [InlineData("gerg2008")]
    [InlineData("iso6976")]
    public void Vectors_pass_their_own_check_and_blank_ones_never_do(string method)
    {
        var filled = Tool.Run("vectors", method, "--count", "110", "--seed", "7");
        var blank = Tool.Run("vectors", method, "--count", "110", "--seed", "7", "--blank");

        Assert.Equal(111, filled.Output.TrimEnd().Split('\n').Length);
        Assert.All(filled.Output.Split('\n').Zip(blank.Output.Split('\n')), lines =>
            Assert.StartsWith(lines.Second.TrimEnd(','), lines.First)
        );
        var check = Tool.Pipe(filled.Bytes, "check", method, "-", "--tolerance", "1e-10%");
        Assert.True(check.ExitCode == 0, check.Output + check.Error);
        var empty = Tool.Pipe(blank.Bytes, "check", method, "-");
        Assert.Equal(1, empty.ExitCode);
        Assert.Contains("nothing to compare", empty.Output);
    }

    [Fact]
    public void Vectors_as_JSON_say_why_each_was_chosen()
    {
        var vectors = Tool.Run("vectors", "vnic", "--format", "json")
            .Json.GetProperty("vectors")
            .EnumerateArray()
            .ToList();

        Assert.Equal(
            ["example", "limit", "mixture", "sample"],
            vectors.Select(vector => vector.GetProperty("kind").GetString()).Distinct()
        );
        Assert.Equal(429.8, vectors[0].GetProperty("speed_of_sound").GetDouble(), 1);
    }

    [Theory]
    [InlineData("", 0, "conforms", null)]
    [InlineData("60,16.85,40.66,0.581,0.006,0.88\n", 1, "fails", null)] // 0.88007, and the column has five decimals.
    [InlineData("0,16.85,40.66,0.581,0.006,1\n", 0, "conforms", null)]
    [InlineData("60,16.85,40.66,0.581,0.006,\n", 0, "conforms", "blank")]
    [InlineData("60,16.85,40.66,0.581,0.006,NaN\n", 1, "fails", "not_a_number")]
    [InlineData("60,16.85,40.66,0.581,0.006,#DIV/0!\n", 1, "fails", "not_a_number")]
    [InlineData("130,16.85,40.66,0.581,0.006,0.78\n", 0, "conforms", "refused")]
    [InlineData("sixty,16.85,40.66,0.581,0.006,0.88007\n", 1, "inconclusive", "unreadable")]
    [InlineData("60,16.85,,0.581,0.006,0.88007\n", 1, "inconclusive", "unreadable")]
    [InlineData("60,16.85,NaN,0.581,0.006,0.88007\n", 1, "inconclusive", "unreadable")]
    public void The_verdict_and_the_lists(string row, int code, string verdict, string? list)
    {
        var result = Tool.Pipe(Printed + row, "check", "sgerg88", "-", "--format", "json");

        Assert.Equal((code, verdict), (result.ExitCode, result.Json.GetProperty("verdict").GetString()));
        Assert.All(["blank", "not_a_number", "refused", "unreadable"], name =>
            Assert.Equal(
                name == list ? [5] : [],
                result
                    .Json.GetProperty(name)
                    .GetProperty("rows")
                    .EnumerateArray()
                    .Select(listed => listed.GetProperty("line").GetInt32())
            )
        );
    }

    [Theory]
    [InlineData("0.01%", 0)]
    [InlineData("0,005 %", 1)]
    [InlineData("0.01", 2)]
    [InlineData("NaN%", 2)]
    public void A_tolerance_replaces_the_default(string tolerance, int code) =>
        Assert.Equal(
            code,
            Tool.Pipe(
                Printed + "60,16.85,40.66,0.581,0.006,0.88\n",
                "check",
                "sgerg88",
                "-",
                "--tolerance",
                tolerance
            ).ExitCode
        );

    [Fact]
    public void The_report_is_self_contained_and_keeps_text_as_text()
    {
        using var scratch = new Scratch();
        string file = scratch.Write(
            "R&D.csv",
            Printed + "<script>alert(1)</script>,16.85,40.66,0.581,0.006,0.88007\n60,16.85,40.66,0.581,0.006,1e300\n"
        );

        var result = Tool.Run("check", "sgerg88", file, "--report", scratch.PathOf("report.html"));

        string html = File.ReadAllText(scratch.PathOf("report.html"));
        Assert.Equal(1, result.ExitCode);
        Assert.All(
            [
                "Fails:",
                "R&amp;D.csv",
                "&lt;script&gt;",
                BuiltInMethods.Find("sgerg88")!.Edition.Fingerprint,
                Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file))),
            ],
            part => Assert.Contains(part, html)
        );
        Assert.Equal(2, Regex.Count(html, "<svg"));
        Assert.DoesNotMatch("<script|href=|src=|https?:", html);
    }

    [Fact]
    public void The_report_of_a_failed_check_has_the_diagnosis()
    {
        using var scratch = new Scratch();

        Tool.Run("check", "sgerg88", Slipped, "--report", scratch.PathOf("report.html"));

        Assert.Matches(
            "(?s)<h2>Diagnosis.*second_virial.33.b1.*4.03670e-3",
            File.ReadAllText(scratch.PathOf("report.html"))
        );
    }

    [Fact]
    public void The_report_never_replaces_the_input()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("theirs.csv", Printed);

        Assert.Equal(2, Tool.Run("check", "sgerg88", file, "--report", file).ExitCode);
        Assert.Equal(Printed, File.ReadAllText(file));
    }

    [Fact]
    public void Diagnose_names_the_coefficient_and_its_places()
    {
        var result = Tool.Run("diagnose", "sgerg88", Slipped, "--format", "json");

        var suspect = Assert.Single(result.Json.GetProperty("suspects").EnumerateArray());
        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            ["second_virial.33.b1", "table B.2", "transposition"],
            Strings(suspect, "coefficient", "clause", "slip")
        );
        Assert.Equal(4.03760e-3, suspect.GetProperty("table_value").GetDouble());
        Assert.Equal(4.03670e-3, suspect.GetProperty("fitted_value").GetDouble(), 1e-8);
        string[] table = File.ReadAllLines(
            Path.Combine(Repository.Root, "data", "coefficients", suspect.GetProperty("file").GetString()!)
        );
        Assert.StartsWith(
            "4.03760e-3",
            table[suspect.GetProperty("line").GetInt32() - 1][(suspect.GetProperty("column").GetInt32() - 1)..]
        );
    }

    [Theory]
    [InlineData("[bar]", "[MPa]", "pressure_unit")]
    [InlineData(",0.006,", ",0.6,", "percent_for_fraction")]
    public void A_wrong_unit_is_found_although_the_standard_refuses_every_row(
        string right,
        string wrong,
        string mistake
    )
    {
        var result = Tool.Pipe(Printed.Replace(right, wrong), "diagnose", "sgerg88", "-", "--format", "json");

        Assert.Equal(
            [mistake],
            Strings(Assert.Single(result.Json.GetProperty("mistakes").EnumerateArray()), "mistake")
        );
        Assert.Empty(result.Json.GetProperty("suspects").EnumerateArray());
    }

    [Theory]
    [InlineData(Printed, 0)]
    [InlineData(Header, 1)]
    public void Diagnose_exits_with_0_only_for_agreement(string file, int code) =>
        Assert.Equal(code, Tool.Pipe(file, "diagnose", "sgerg88", "-").ExitCode);

    [OutsideDataTheory]
    [InlineData("sgerg88", "third-party-sgerg88-python.csv", "conforms", "agrees")]
    [InlineData("gerg91", "third-party-gerg91-cpp.csv", "fails", "several_slips")]
    [InlineData("gerg91", "gerg2008-standard-density.csv", "fails", "unexplained")]
    [InlineData("sgerg88", "gerg2008-calorific.csv", "fails", "unexplained")]
    public void Public_programs_get_their_verdict_and_no_right_coefficient_is_blamed(
        string method,
        string name,
        string verdict,
        string conclusion
    )
    {
        string file = Path.Combine(OutsideDataTheoryAttribute.Folder!, name);

        var diagnosis = Tool.Run("diagnose", method, file, "--format", "json").Json;

        Assert.Equal([verdict], Strings(Tool.Run("check", method, file, "--format", "json").Json, "verdict"));
        Assert.Equal([conclusion], Strings(diagnosis, "conclusion"));
        Assert.Empty(diagnosis.GetProperty("suspects").EnumerateArray());

        // The C++ program has 1/3 for an exponent, and the 8.8151e-9 of the standard's earlier edition.
        bool isExplained = conclusion == "several_slips";
        Assert.Equal(
            isExplained ? [8.8151e-9] : [],
            diagnosis.GetProperty("slips").EnumerateArray().Select(slip => slip.GetProperty("slip_value").GetDouble())
        );
        Assert.Equal(
            isExplained ? ["zero_exponent"] : [],
            diagnosis.GetProperty("mistakes").EnumerateArray().SelectMany(mistake => Strings(mistake, "mistake"))
        );
    }

    private static IEnumerable<string?> Strings(JsonElement json, params string[] names) =>
        names.Select(name => json.GetProperty(name).GetString());
}
