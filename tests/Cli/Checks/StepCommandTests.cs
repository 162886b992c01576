using System.Globalization;
using System.Text.Json;
using GasStandards.Files.Bindings;
using GasStandards.Files.Readings;
using GasStandards.Tests.Cli.Export;

namespace GasStandards.Tests.Cli;

public class StepCommandTests
{
    private const string Programs = "tests/Cli/Files/Programs";

    // Gas 1 of GOST R 8.769-2011 table C.2.
    private const string Point = "calc sgerg88 p=60bar t=-3.15C Hs=40.66 relative_density=0.581 CO2=0.6%";

    [Fact]
    public void The_steps_of_a_point_lead_to_the_printed_z()
    {
        var steps = Tool.Call($"{Point} --steps --format json").Json.GetProperty("steps").EnumerateArray();
        var values = steps.ToDictionary(step => NameOf(step), step => step.GetProperty("value").GetDouble());

        // (B.38)
        double density = values["molar_density"];
        double z = 1 + (values["second_virial"] * density) + (values["third_virial"] * density * density);
        Assert.Equal(0.84084, z, 5e-6);
        Assert.Matches(@"second_virial +B +-0\.0\d+ +m3/kmol +\(B\.", Tool.Call($"{Point} --steps").Output);
        Assert.False(Tool.Call($"{Point} --format json").Json.TryGetProperty("steps", out _));
    }

    [Theory]
    [InlineData($"{Point} --steps --format csv", 2, "text or JSON")]
    [InlineData("calc sgerg88 - Hs=40.66 relative_density=0.581 CO2=0.6% --steps", 2, "one point")]
    [InlineData("calc gerg91 p=6MPa t=100K standard_density=0.7 N2=1% CO2=1% --steps", 1, "temperature")]
    [InlineData("calc gerg91 p=6MPa t=100K standard_density=0.7 N2=1% CO2=1% --steps --format json", 1, "temperature")]
    [InlineData("methods --steps", 2, "needs a METHOD")]
    [InlineData("vectors iso6976 --isotherms", 2, "no isotherms")]
    [InlineData("vectors detail --components methane,pressure", 2, "not a component")]
    [InlineData("check gerg91 - --count 5", 2, "needs --run")]
    [InlineData("check gerg91 - --run true", 2, "not both")]
    public void A_wrong_call_says_what_is_wrong(string call, int exitCode, string reason)
    {
        var run = Tool.Call(call);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(reason, run.Error);
    }

    [Fact]
    public void The_formulas_follow_the_page() =>
        Assert.Contains(
            "(16)\n  He = 128.64 + 47.479·Me",
            Tool.Call("methods gerg91 --steps").Output.ReplaceLineEndings("\n")
        );

    [Theory]
    [InlineData("sgerg88", "second_virial", "third_virial")]
    [InlineData("gerg91", "hydrocarbon_calorific_value", "second_virial")]
    [InlineData("vnic", "pseudo_critical_temperature", "complex_a1")]
    [InlineData("lng", "pitzer_factor", "reduced_density")]
    [InlineData("detail", "orientation", "residual_by_tau")]
    [InlineData("gerg2008", "reducing_temperature", "residual_by_tau")]
    [InlineData("iso6976", "summation_factor", "molar_volume")]
    public void A_check_names_the_first_step_that_differs(string method, string first, string later)
    {
        string vectors = Tool.Call($"vectors {method} --steps --count 20").Output;

        var right = Tool.Pipe(vectors, "check", method, "-");
        var wrong = Tool.Pipe(Scaled(Scaled(vectors, later), first), "check", method, "-", "--format", "json");

        Assert.True(right.ExitCode == 0, right.Output + right.Error);
        Assert.Contains("steps agree", right.Output);
        Assert.DoesNotContain("passed through", right.Error);
        Assert.Equal((1, first), (wrong.ExitCode, wrong.Json.GetProperty("first_differing_step").GetString()));
    }

    [Theory]
    [InlineData("sgerg88")]
    [InlineData("gerg91")]
    [InlineData("vnic")]
    [InlineData("lng")]
    [InlineData("detail")]
    [InlineData("gerg2008")]
    [InlineData("iso6976")]
    public void Each_step_is_found_without_the_others(string method)
    {
        static string[][] Cells(ToolResult run) => [.. run.Output.TrimEnd().Split('\n').Select(row => row.Split(','))];
        var plain = Cells(Tool.Call($"vectors {method} --count 3"));
        var all = Cells(Tool.Call($"vectors {method} --count 3 --steps"));
        var steps = all[0].Index().Skip(plain[0].Length);

        Assert.All(steps.Where(step => !Field.All.ContainsKey(step.Item.Split(' ')[0])), step =>
        {
            var rows = plain.Zip(all, (row, whole) => string.Join(',', [.. row, whole[step.Index]]));
            Assert.Contains("1 step agrees", Tool.Pipe(string.Join('\n', rows), "check", method, "-").Output);
        });
    }

    [Fact]
    public void Columns_that_cannot_be_steps_do_not_have_the_steps_listed()
    {
        var csv = "p [MPa],t [K],standard_density,N2,CO2,z,Sample No,status,message\n6,280,0.7,0.01,0.01,0.9,17,ok,"u8;
        var needs = new Needs(MethodArgument.Resolve("gerg91").Edition) { WithResults = true, Steps = new(() => []) };

        using var file = new ResultFile(new MemoryStream(csv.ToArray()), new ReadingSettings(), needs);

        Assert.Equal([GasProperty.Z], file.Results);
        Assert.False(needs.Steps.IsValueCreated);
    }

    [Fact]
    public void Steps_that_are_left_empty_are_not_passed_over_in_silence() =>
        Assert.Contains(
            "No step was compared",
            Tool.Pipe(Tool.Call("vectors gerg91 --steps --blank").Bytes, "check", "gerg91", "-").Output
        );

    [Fact]
    public void A_diagnosis_takes_the_first_step_that_differs_where_the_results_do_not_tell()
    {
        string vectors = Tool.Call("vectors gerg91 --steps --count 30").Output;
        string wrong = Scaled(Scaled(Scaled(vectors, "hydrocarbon_molar_mass"), "z"), "viscosity");

        var json = Tool.Pipe(wrong, "diagnose", "gerg91", "-", "--format", "json").Json;

        Assert.Equal(["hydrocarbon_molar_mass"], json.GetProperty("steps").EnumerateArray().Select(NameOf));
    }

    [Fact]
    public void A_laboratorys_molar_mass_is_no_step()
    {
        const string file =
            "pressure [bar],temperature [C],calorific_value,relative_density,carbon_dioxide,molar_mass,z\n"
            + "60,-3.15,40.66,0.581,0.006,17.5,0.84084\n";

        Assert.Equal(0, Tool.Pipe(file, "check", "sgerg88", "-").ExitCode);
    }

    [Fact]
    public void Vectors_keep_to_the_components_that_a_program_has()
    {
        string[] lines = Tool.Call("vectors detail --components C1,ethane,N2 --isotherms --blank")
            .Output.TrimEnd()
            .Split('\n');

        Assert.StartsWith("pressure [MPa],temperature [K],methane,ethane,nitrogen,z,", lines[0]);
        Assert.Equal(201, lines.Length);
        Assert.InRange(lines.Skip(1).DistinctBy(line => line[line.IndexOf(',')..]).Count(), 50, 70);
    }

    [Theory]
    [InlineData(
        "gerg91",
        "samples/data/flow-computer.csv",
        "third_virial",
        "C123 has nitrogen in place of carbon_dioxide"
    )]
    [InlineData("vnic", $"{Programs}/wrong-mixing-vnic.csv", "pair_critical_volume", "a plain mean")]
    [InlineData("vnic", $"{Programs}/stopped-solver-vnic.csv", null, "not converged: in 5 rows")]
    public void A_wrong_formula_or_solver_is_named_and_no_coefficient(
        string method,
        string file,
        string? step,
        string what
    )
    {
        var json = Tool.Run("diagnose", method, Repository.PathOf(file), "--format", "json").Json;

        Assert.Equal(step, json.GetProperty("steps").EnumerateArray().Select(NameOf).FirstOrDefault());
        Assert.Contains(what, json.GetProperty("mistakes")[0].GetProperty("description").GetString());
        Assert.Equal(step is null, json.GetProperty("mistakes")[0].GetProperty("mistake").GetString() == "solver");
        Assert.Equal(0, json.GetProperty("suspects").GetArrayLength() + json.GetProperty("slips").GetArrayLength());
    }

    [ShellTheory]
    [InlineData("check", "awk -F, -v OFS=, 'NR > 1 { $6 = \"1.00000\" } 1'", 1, "of 200 values beyond")]
    [InlineData("diagnose", "awk -F, -v OFS=, 'NR > 1 { $6 = \"1.00000\" } 1'", 1, "It goes wrong in")]
    [InlineData("check", "cat FILLED", 0, "Conforms")]
    [InlineData("diagnose", "cat FILLED", 0, "nothing to explain")]
    [InlineData("check", "echo it broke >&2; exit 3", 2, "exit code 3.\n  it broke")]
    [InlineData("check", "no-such-program", 2, "exit code 127")]
    [InlineData("check", "echo hello", 2, "something else than the vectors")]
    [InlineData("check", "true", 2, "something else than the vectors")]
    [InlineData("check", "cat", 2, "No row has a result")]
    [InlineData("check", "head -50 FILLED", 2, "49 rows for 200 points")]
    [InlineData("check", "yes", 2, "far more")]
    public void A_command_answers_or_gets_a_clear_error(string command, string program, int exitCode, string said)
    {
        using var scratch = new Scratch();
        string filled = scratch.Write("filled.csv", Tool.Call("vectors gerg91").Bytes);

        var run = Tool.Run(command, "gerg91", "--run", program.Replace("FILLED", filled));

        Assert.True(run.ExitCode == exitCode, run.Output + run.Error);
        Assert.Contains(said, run.Output + run.Error);
    }

    [ShellTheory]
    [InlineData("cat FILLED", "It has 60 rows for")]
    [InlineData("cat FILLED && rm FILLED", "failed with exit code 1")]
    public void A_diagnosis_does_without_further_points_that_a_command_fails_at(string program, string reason)
    {
        using var scratch = new Scratch();
        string right = Tool.Call("vectors gerg91 --count 60").Output;
        var rows = right.Split('\n').Zip(Scaled(right, "z").Split('\n'));
        var everyOtherWrong = rows.Select((row, index) => index % 2 == 0 ? row.First : row.Second);
        string filled = scratch.Write("filled.csv", string.Join('\n', everyOtherWrong));

        var run = Tool.Run("diagnose", "gerg91", "--count", "60", "--run", program.Replace("FILLED", filled));

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("warning: no further points were computed.", run.Error);
        Assert.Contains(reason, run.Error);
    }

    [FactWith("python3")]
    public void The_guides_program_conforms()
    {
        using var scratch = new Scratch();
        string program = scratch.Write("flow_computer.py", Page.Text("samples/flow_computer.py"));
        Tool.Run("generate", "gerg91", "--language", "python", "-o", scratch.Folder);

        var run = Tool.Run("check", "gerg91", "--run", $"python3 \"{program}\"");

        Assert.StartsWith("Conforms: 200 values", run.Output + run.Error);
    }

    [ShellTheory]
    [InlineData("sleep 600")]
    [InlineData("sleep 3 & cat")]
    public void A_command_that_hangs_is_stopped(string program) =>
        Assert.Contains(
            "has not ended within 0.2 s",
            Tool.Run("check", "gerg91", "--run", program, "--timeout", "0.2").Error
        );

    private static string NameOf(JsonElement step) => step.GetProperty("name").GetString()!;

    private static string Scaled(string csv, string step)
    {
        string[][] rows = [.. csv.TrimEnd().Split('\n').Select(line => line.Split(','))];
        int column = Array.FindIndex(rows[0], header => header.Split(' ')[0] == step);
        foreach (string[] row in rows.Skip(1))
        {
            double value = double.Parse(row[column], CultureInfo.InvariantCulture);
            row[column] = (1.001 * value).ToString(CultureInfo.InvariantCulture);
        }

        return string.Join('\n', rows.Select(row => string.Join(',', row)));
    }
}

/// <summary>A theory whose commands are written for the shell of Unix.</summary>
internal sealed class ShellTheoryAttribute : TheoryAttribute
{
    public ShellTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs /bin/sh." : null;
}
