using System.Text;
using System.Text.RegularExpressions;
using GasStandards.Generator;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Tests.Cli;

public sealed partial class TableCommandTests : IDisposable
{
    private const string NewViscosity = "coefficients: {viscosity: {values: {a1: 3.2724}}}\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_committed_table_is_valid_and_has_the_fingerprint_of_its_compiled_type()
    {
        var run = Tool.Run([
            "validate",
            "--format",
            "json",
            .. Directory.GetFiles(Path.Combine(Repository.Root, "data", "coefficients"), "*.yaml"),
        ]);
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            BuiltInMethods.All.Select(method => $"{method.Edition.Id} {method.Edition.Fingerprint}").Order(),
            run.Json.GetProperty("tables")
                .EnumerateArray()
                .Select(table => $"{table.GetProperty("edition")} {table.GetProperty("fingerprint")}")
                .Order()
        );
    }

    [Fact]
    public void Faults_are_written_as_a_compiler_writes_them_and_the_other_tables_go_on()
    {
        string path = Amendment("limits: {pressure: {max: 7,4}}\ntitel: x");
        var run = Tool.Run("validate", path, "lng");
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith(
            $"""
            {path}(4,26): error GAS013: '7,4' has a decimal comma. Write 7.4.
            {path}(5,1): error GAS004: 'titel' is not known here. Did you mean 'title'?
            {path}: invalid, 2 faults.
            lng: valid; gost-r-56851-2016
            """,
            run.Output.ReplaceLineEndings("\n")
        );

        var fault = Tool.Run("validate", path, "--format", "json")
            .Json.GetProperty("tables")[0]
            .GetProperty("diagnostics")[0];
        Assert.Equal(
            ("GAS013", 4, 26),
            (
                fault.GetProperty("id").GetString(),
                fault.GetProperty("line").GetInt32(),
                fault.GetProperty("column").GetInt32()
            )
        );
    }

    [Fact]
    public void The_wrong_digit_of_table_A4_is_named_from_the_printed_examples_alone()
    {
        string path = _scratch.Write(
            "lng.yaml",
            RegressionSection().Replace(BuiltInTables.Source("lng")!.Text, "").Replace("0.05099110]", "0.06099110]")
        );
        var run = Tool.Run("validate", path);
        Assert.Equal(1, run.ExitCode);
        Assert.Matches(
            @"suspect: shape_factors\.propane\.a6\b.*table A\.4.* 0\.06099110 .* 0\.050(99|98[5-9])",
            run.Output
        );

        var suspect = Assert.Single(
            Tool.Run("validate", path, "--format", "json")
                .Json.GetProperty("tables")[0]
                .GetProperty("suspects")
                .EnumerateArray()
        );
        Assert.Equal(0.05099, suspect.GetProperty("fitted_value").GetDouble(), 2e-5);
    }

    [Fact]
    public void A_mistyped_example_blames_no_coefficient()
    {
        var run = Tool.Run(
            "validate",
            _scratch.Write("gerg.yaml", BuiltInTables.Source("gerg91")!.Text.Replace("0.9117", "0.9171"))
        );
        Assert.Contains("GAS023", run.Output);
        Assert.DoesNotContain("suspect", run.Output);
    }

    [Fact]
    public void A_waiver_is_shown()
    {
        var run = Tool.Run("validate", Amendment(NewViscosity + "waive: a draft"), "--coverage");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("nothing checks this table's numbers", run.Output);
        Assert.Contains(": warning: No example is left", run.Output);
        Assert.Contains("Waived examples: a draft", run.Output);
        Assert.Matches(@"viscosity\.a1 +3\.2724 +5 +0 +0", run.Output);
    }

    [Fact]
    public void A_base_beside_the_file_is_found()
    {
        Amendment("limits: {nitrogen: {max: 0.1}}");
        string child = _scratch.Write("child.yaml", "format: 1\nid: child\nextends: amended");
        var run = Tool.Run(
            "calc",
            child,
            "pressure=1MPa",
            "temperature=300K",
            "standard_density=0.8",
            "nitrogen=0.15",
            "carbon_dioxide=0"
        );
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("GOST 30319.2-2015 as amended by amended as amended by child", run.Output + run.Error);
    }

    [Theory]
    [InlineData("validate", "missing.yaml")]
    [InlineData("validate", ".")]
    [InlineData("validate")]
    [InlineData("generate", "lng")]
    [InlineData("generate", "lng", "-o", "")]
    [InlineData("diff", "lng")]
    [InlineData("diff", "lng", "vnic")]
    public void A_wrong_call_ends_with_2_and_a_message(params string[] arguments)
    {
        var run = Tool.Run(arguments);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith("gasstd: ", run.Error);
    }

    [Fact]
    public void Generate_writes_the_same_files_as_the_build()
    {
        string path = Amendment("title: Природный газ"),
            folder = _scratch.PathOf("out/code");
        Assert.Equal(0, Tool.Run("generate", path, "-o", folder).ExitCode);

        IEnumerable<GeneratedSourceResult> BuildFor(params string[] symbols) =>
            CSharpGeneratorDriver
                .Create(
                    [new TableGenerator().AsSourceGenerator()],
                    [new FileText(path)],
                    new CSharpParseOptions(preprocessorSymbols: symbols)
                )
                .RunGenerators(CSharpCompilation.Create("Consumer"))
                .GetRunResult()
                .Results[0]
                .GeneratedSources;

        // A build leaves out the vector code of other targets.
        var built = BuildFor("NET8_0_OR_GREATER")
            .UnionBy(BuildFor("NET8_0_OR_GREATER", "NET10_0_OR_GREATER"), source => source.HintName);
        Assert.NotEmpty(built);
        Assert.Equal(
            built.ToDictionary(source => source.HintName, source => source.SourceText.ToString()),
            Directory.GetFiles(folder).ToDictionary(file => Path.GetFileName(file), file => File.ReadAllText(file))
        );
    }

    [Fact]
    public void Generate_writes_nothing_for_a_wrong_table()
    {
        var run = Tool.Run("generate", Amendment(NewViscosity), "-o", _scratch.PathOf("out"));
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains("GAS023", run.Error);
        Assert.False(Directory.Exists(_scratch.PathOf("out")));
    }

    [Fact]
    public void Diff_shows_an_amendment_that_has_not_yet_waived_its_examples()
    {
        var run = Tool.Run("diff", "gerg91", Amendment(NewViscosity));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("GAS023", run.Error);
        Assert.Matches(@"changed +coefficients\.viscosity\.a1 +3\.24 -> 3\.2724", run.Output);
        Assert.Matches(@"viscosity +1 % +\+1 %", run.Output);
    }

    [Fact]
    public void Diff_names_a_state_that_calc_takes_before_and_refuses_after()
    {
        string path = Amendment("limits: {nitrogen: {max: 0.1}}");
        string[] state = Tool.Run("diff", "gerg91", path).Output.Split("such as ")[1].Split('\n')[0].Trim().Split(' ');
        Assert.Equal(
            (0, 1),
            (Tool.Run(["calc", "gerg91", .. state]).ExitCode, Tool.Run(["calc", path, .. state]).ExitCode)
        );

        var run = Tool.Run("diff", "gerg91", path, "--format", "json");
        var change = run.Json.GetProperty("results")[0].GetProperty("statuses")[0];
        Assert.Equal(
            (0, "became_invalid", "nitrogen"),
            (run.ExitCode, change.GetProperty("change").GetString(), change.GetProperty("cause").GetString())
        );
        Assert.InRange(change.GetProperty("at").GetProperty("nitrogen").GetDouble(), 0.1, 0.2);
    }

    [GeneratedRegex(@"\nregression:.*\n(  .*\n)+")]
    private static partial Regex RegressionSection();

    private string Amendment(string lines) =>
        _scratch.Write("amended.yaml", $"format: 1\nid: amended\nextends: gerg91\n{lines}");

    private sealed class FileText(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(File.ReadAllText(path), Encoding.UTF8);
    }
}
