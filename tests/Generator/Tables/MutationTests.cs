using FsCheck.Fluent;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class MutationTests
{
    [Fact]
    public void A_damaged_table_gives_code_or_placed_faults_and_spoils_no_other()
    {
        var driver = Compiler.Driver(new TableText(Amendment(Gerg, id: "neighbour"))).RunGenerators(Compiler.Consumer);
        var neighbour = driver.Result().Files();
        Mutants.Check(Mutants.Damaged, 250, mutant =>
        {
            // Under another name, since a file that is called as the neighbour's base would be that base.
            var source = mutant.Source.At("mutant.yaml");
            var result = driver.AddAdditionalTexts([new TableText(source)]).RunGenerators(Compiler.Consumer).Result();
            var files = result.Files();
            Assert.All(neighbour, file => Assert.Equal(file.Value, files[file.Key]));
            Assert.Equal(result.Diagnostics.IsEmpty, files.Count > neighbour.Count);
            Assert.All(result.Diagnostics, fault => AssertPlaced(fault, source));
        });
    }

    [Fact]
    public void A_damaged_large_table_is_read_or_gives_placed_faults()
    {
        Mutants.Check(Mutants.DamagedLarge, 30, mutant =>
        {
            var source = mutant.Source;
            var (table, faults) = TableReader.Read(source);
            Assert.Equal(faults.Count == 0, table is not null);
            foreach (var fault in faults)
            {
                Assert.True(fault.Rule != TableRule.Failure, fault.ToString());
                Assert.Equal(source.Path, fault.Position.File);
                Assert.InRange(fault.Position.Line, 1, LineCount(source) + 1);
                Assert.DoesNotContain(fault.ToString(), char.IsControl);
            }
        });
    }

    [Fact]
    public void Scrambled_YAML_gives_a_placed_fault()
    {
        Mutants.Check(Mutants.Scrambled, 2000, text =>
        {
            var source = new TableSource("scrambled.yaml", text);
            var faults = Compiler.Generate(source).Diagnostics;
            Assert.NotEmpty(faults);
            Assert.All(faults, fault => AssertPlaced(fault, source));
        });
    }

    [Fact]
    public void A_damaged_table_that_is_still_valid_compiles()
    {
        var valid = Mutants.Damaged.Where(mutant => TableReader.Read(mutant.Source).Table is not null);
        Mutants.Check(valid, 6, mutant => Compiler.Generate(mutant.Source).AssertCompiles());
    }

    [Fact]
    public void Any_numbers_at_all_compile_and_give_a_finite_result_or_a_refusal() =>
        Mutants.Check(Mutants.Renumbered, 16, mutant =>
        {
            var read = TableReader.Read(mutant.Source);
            if (read.Table is not { } table)
            {
                Assert.All(read.Diagnostics, fault => Assert.Equal(TableRule.RepeatedTerm, fault.Rule));
                return;
            }

            Compiler.Generate(mutant.Source).AssertCompiles();
            var example = BuiltInTables.Find(mutant.Original.Path.Replace("-restated.yaml", ""))!.Examples[0];
            var gas = table.ToMethod().Prepare(example.Gas);
            double[] values = new double[table.Edition.Properties.Count];
            bool isRefused = gas.Compute(example.Pressure, example.Temperature, values) == Status.Refused;
            bool isExplained = gas.Explain(example.Pressure, example.Temperature).Count > 0;
            Assert.True(isRefused ? isExplained : values.All(double.IsFinite));
        });

    [Fact]
    public void Text_stays_text()
    {
        var plain = Compiler.Generate(Worded("x"));
        string[] plainCode = [.. Code(plain)];
        int places = Strings(plain).Count(literal => literal == "x");
        Mutants.Check(Mutants.Text, 25, text =>
        {
            var result = Compiler.Generate(Worded(text));
            Assert.Empty(result.Diagnostics);
            Assert.Empty(result.GeneratedSources.SelectMany(source => source.SyntaxTree.GetDiagnostics()));
            Assert.Equal(plainCode, Code(result));
            Assert.Equal(places, Strings(result).Count(literal => literal == text));
        });
    }

    [Theory]
    [InlineData("id")]
    [InlineData("alias")]
    [InlineData("type")]
    [InlineData("namespace")]
    public void Text_never_becomes_a_name(string key)
    {
        Mutants.Check(Mutants.Text, 10, text =>
        {
            var table = key switch
            {
                "id" => Amendment(Gerg).With("amended", Quoted(text)),
                "alias" => Amendment(Gerg, $"alias: {Quoted(text)}"),
                _ => Amendment(Gerg, $"{key}: {Quoted("X" + text)}"),
            };
            Assert.Equal(TableRule.WrongValue, Assert.Single(TableReader.Read(table).Diagnostics).Rule);
        });
    }

    private static void AssertPlaced(Diagnostic fault, TableSource source)
    {
        Assert.True(fault.Id != TableRule.Failure.Id, fault.ToString());
        var place = fault.Location.GetLineSpan();
        Assert.Equal(source.Path, place.Path);
        Assert.InRange(place.StartLinePosition.Line, 0, LineCount(source));
        Assert.DoesNotContain(fault.ToString(), char.IsControl);
    }

    private static int LineCount(TableSource source) => source.Text.ReplaceLineEndings("\n").Count('\n') + 1;

    private static string Quoted(string text) =>
        '"' + string.Concat(text.EnumerateRunes().Select(letter => $"\\U{letter.Value:X8}")) + '"';

    // The same text in every place that takes free text.
    private static TableSource Worded(string text) =>
        Amendment(
            Sgerg,
            $$$"""
            designation: &text {{{Quoted(text)}}}
            title: *text
            inputs: {clause: *text}
            properties: {z: {clause: *text}}
            coefficients: {constants: {clause: *text}, characterisation: {clause: *text},
              second_virial: {clause: *text}, third_virial: {clause: *text}, interaction: {clause: *text}}
            settings: {reference_state: {clause: *text}, hydrogen: {clause: *text}, iteration: {clause: *text},
              consistency: {clause: *text}}
            limits: {pressure: {clause: *text, advice: *text}, hydrogen: {clause: *text}}
            uncertainty: {elsewhere: {clause: *text, note: *text}}
            reference_conditions: {0C/0C: {clause: *text}}
            errata: { {{{Quoted(text + " ")}}}: {copy: *text, reason: *text}}
            """
        );

    private static IEnumerable<string> Code(GeneratorRunResult result) =>
        result
            .GeneratedSources.SelectMany(source => source.SyntaxTree.GetRoot().DescendantTokens())
            .Select(token => token.IsKind(SyntaxKind.StringLiteralToken) ? "a string" : token.Text);

    private static IEnumerable<string> Strings(GeneratorRunResult result) =>
        result.Nodes().OfType<LiteralExpressionSyntax>().Select(literal => literal.Token.Value).OfType<string>();
}
