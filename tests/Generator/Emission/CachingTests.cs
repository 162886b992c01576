using GasStandards.Generator;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class CachingTests
{
    private static readonly TableSource[] Sources =
    [
        Amendment(Gerg, id: "base"),
        Amendment("base", id: "child"),
        Amendment("child", id: "grandchild"),
        Amendment(Gerg, id: "other"),
    ];
    private static readonly TableText[] Texts = [.. Sources.Select(source => new TableText(source))];
    private static readonly GeneratorDriver Warm = Compiler.Driver(Texts).RunGenerators(Compiler.Consumer);

    [Theory]
    [InlineData(0, new[] { true, true, true, false })]
    [InlineData(1, new[] { false, true, true, false })]
    [InlineData(3, new[] { false, false, false, true })]
    public void An_edit_regenerates_that_table_and_those_that_extend_it(int edited, bool[] expected)
    {
        var source = Sources[edited];
        var changed = new TableText(source with { Text = source.Text + "limits: {nitrogen: {max: 0.15}}" });
        var result = Warm.ReplaceAdditionalText(Texts[edited], changed).RunGenerators(Compiler.Consumer).Result();
        Assert.Equal(expected, Ran(result.TrackedSteps[TableGenerator.EmitStep]));
        Assert.Equal(expected.Count(ran => ran), Ran(result.TrackedOutputSteps.Values.Single()).Count(ran => ran));
    }

    [Fact]
    public void An_edit_of_the_project_s_code_runs_nothing() =>
        AssertIdle(Warm.RunGenerators(Compiler.Consumer.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Meter { }"))));

    [Fact]
    public void Saving_a_table_unchanged_runs_nothing() =>
        AssertIdle(Warm.ReplaceAdditionalText(Texts[0], new TableText(Sources[0])).RunGenerators(Compiler.Consumer));

    [Fact]
    public void A_new_table_leaves_the_others_alone()
    {
        var added = new TableText(Amendment("base", id: "new"));
        var result = Warm.AddAdditionalTexts([added]).RunGenerators(Compiler.Consumer).Result();
        Assert.Equal([false, false, false, false, true], Ran(result.TrackedSteps[TableGenerator.EmitStep]));
    }

    private static bool[] Ran(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        [.. steps.SelectMany(step => step.Outputs).Select(output => output.Reason != IncrementalStepRunReason.Cached)];

    private static void AssertIdle(GeneratorDriver driver)
    {
        Assert.Equal(new bool[Sources.Length], Ran(driver.Result().TrackedSteps[TableGenerator.EmitStep]));
        Assert.DoesNotContain(true, Ran(driver.Result().TrackedOutputSteps.Values.Single()));
    }
}
