using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Syntax;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class AmendmentTests
{
    private const string NewViscosity = "coefficients: {viscosity: {values: {a1: 3.25}}}\n";

    [Fact]
    public void An_amendment_changes_what_it_names_and_inherits_the_rest()
    {
        var table = Amendment("gerg91", "limits: {nitrogen: {max: 0.15}}\ndrop: [limits.light_hydrocarbon]").Valid();
        var nitrogen = table.Edition.Limits.Single(limit => limit.Id == "nitrogen");
        Assert.Equal((0, 0.15, "table 1"), (nitrogen.Range.Lower!.Value, nitrogen.Range.Upper!.Value, nitrogen.Clause));
        Assert.DoesNotContain(table.Edition.Limits, limit => limit.Id == "light_hydrocarbon");
        Assert.Equal(
            BuiltIn(Gerg).Valid().Coefficients.Select(number => number.Text),
            table.Coefficients.Select(number => number.Text)
        );
    }

    [Fact]
    public void A_replaced_standard_says_so_in_its_types_documentation_and_raises_no_warning()
    {
        var result = Compiler.Generate(Amendment(Gerg, "replaced: {by: GOST 1-2030, since: 2031-01-01}"));

        result.AssertCompiles("class Caller { object Method => GasStandards.Amendments.Amended.Method; }");
        string code = string.Join(
            ' ',
            string.Concat(result.Files().Values).Split(["///", " ", "\n"], StringSplitOptions.RemoveEmptyEntries)
        );
        Assert.Contains("It was replaced by GOST 1-2030 on 2031-01-01. An instance", code);
    }

    [Theory]
    [InlineData("replaced: {by: GOST 1-2030, since: 01.01.2031}", "GAS007")]
    [InlineData("replaced: {since: 2031-01-01}", "GAS006")]
    [InlineData("uncertainty: {warm: {where: {butanes: {max: 0.01}}}}", "GAS025")]
    [InlineData("uncertainty: {warm: {where: {butanes: {of: [n_butane, butan], max: 0.01}}}}", "GAS011")]
    public void A_replacement_and_a_sum_in_a_band_are_checked(string lines, string rule) =>
        Assert.Equal(rule, Assert.Single(TableReader.Read(Amendment(Gerg, lines)).Diagnostics).Rule.Id);

    [Fact]
    public void Reading_stops_when_the_compiler_cancels()
    {
        using var source = new CancellationTokenSource();
        ParsedFile? Cancel(string id)
        {
            source.Cancel();
            return null;
        }

        Assert.Throws<OperationCanceledException>(() =>
            TableReader.Read(new ParsedFile(Amendment(Gerg)), Cancel, runExamples: true, source.Token)
        );
    }

    [Fact]
    public void An_amendment_never_passes_for_its_base()
    {
        var table = Amendment("gerg91", id: "2027-draft").Valid();
        Assert.Equal("GOST 30319.2-2015 as amended by 2027-draft", table.Edition.Designation);
        Assert.Null(table.Edition.Alias);
        Assert.Equal(("GasStandards.Amendments", "Edition2027Draft"), (table.Namespace, table.TypeName));
    }

    [Fact]
    public void An_inherited_example_that_fails_is_reported_where_the_base_is_named()
    {
        var faults = TableReader.Read(Amendment(Gerg, NewViscosity)).Diagnostics;
        const string Start = "amended.yaml(3,10): error GAS023: In the base, at gost-30319.2-2015.yaml(";
        Assert.All(faults, fault => Assert.StartsWith(Start, fault.ToString()));
        Assert.Contains(faults, fault =>
            fault.Message.Contains("'waive: {examples.mixture_1: <reason>}'", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Examples_that_are_replaced_or_waived_no_longer_fail()
    {
        // 9.47 of table Б.2 times 3.25 / 3.24.
        var table = Amendment(
                Gerg,
                NewViscosity
                    + """
                    waive: {examples.mixture_2: a new viscosity, regression: a new viscosity}
                    examples:
                      mixture_1:
                        clause: new
                        gas: {standard_density: 0.7, nitrogen: 0.003, carbon_dioxide: 0.006}
                        columns: [temperature, pressure, viscosity]
                        within: 1
                        rows: [[250, 0.1, 9.50]]
                    """
            )
            .Valid();
        Assert.Equal(
            ["examples.mixture_1", "examples.earlier_edition"],
            table.Examples.Select(example => example.Name).Distinct()
        );
        Assert.Equal(
            [new("examples.mixture_2", "a new viscosity"), new Waiver("regression", "a new viscosity")],
            table.Waivers
        );
    }

    [Theory]
    [InlineData("true")]
    [InlineData("True")]
    [InlineData("TRUE")]
    public void A_flag_may_be_spelt_as_YAML_allows(string word)
    {
        var table = Amendment(Gerg, "errata: {title: {reason: x, inferred: " + word + "}}").Valid();
        Assert.True(table.Edition.Errata[^1].IsInferred);
    }

    [Fact]
    public void One_reason_waives_all_inherited_examples() =>
        Assert.Empty(Amendment(Gerg, NewViscosity + "waive: a draft").Valid().Examples);

    [Fact]
    public void A_circle_of_tables_is_a_fault_of_each_and_of_no_other()
    {
        var result = Compiler.Generate(Amendment("b", id: "a"), Amendment("a", id: "b"), Amendment(Gerg, id: "c"));
        Assert.Equal(
            [("GAS022", "a.yaml"), ("GAS022", "b.yaml")],
            result.Diagnostics.Select(fault => (fault.Id, fault.Location.GetLineSpan().Path))
        );
        Assert.Contains("GasStandards.Amendments.C.g.cs", result.Files().Keys);
    }

    [Fact]
    public void A_base_in_the_same_folder_wins()
    {
        var result = Compiler.Generate(
            Amendment(Gerg, "designation: Far", "far").At("other/base.yaml"),
            Amendment(Gerg, "designation: Near", "near").At("mine/base.yaml"),
            Amendment("base").At("mine/amended.yaml")
        );
        Assert.Contains("Near as amended by amended", result.Files()["GasStandards.Amendments.Amended.g.cs"]);
    }

    [Theory]
    [InlineData("type: First")]
    [InlineData("type: FIRST")]
    [InlineData("alias: first")]
    [InlineData("namespace: GasStandards\ntype: Amendments")]
    public void A_name_that_another_table_has_is_a_fault_of_one_table(string lines)
    {
        var result = Compiler.Generate(Amendment(Gerg, id: "first"), Amendment(Gerg, lines, "second"));
        Assert.StartsWith("second.yaml(2,5): error GAS027", Assert.Single(result.Diagnostics).ToString());
        Assert.Equal(Compiler.Generate(Amendment(Gerg, id: "first")).Files(), result.Files());
    }

    [Theory]
    [InlineData("# a comment\nlimits: {nitrogen: {max: 0.15, clause: new}}", true)]
    [InlineData("limits:\n  'nitrogen':\n    clause: \"new\"\n    max: 1.50e-1", true)]
    [InlineData("limits: {nitrogen: {min: 0, max: 0.15, clause: new}}", true)]
    [InlineData("limits: {nitrogen: {max: 0.16, clause: new}}", false)]
    [InlineData("limits: {nitrogen: {max: 0.15, clause: old}}", false)]
    [InlineData(
        "limits: {nitrogen: {max: 0.15, clause: new}}\ncoefficients: {interaction: {values: {c123: 6.6000000000001}}}",
        false
    )]
    public void The_fingerprint_follows_the_meaning_and_not_the_form(string lines, bool isSame)
    {
        static string Fingerprint(string text) => Amendment(Gerg, text).Valid().Edition.Fingerprint;

        Assert.Equal(isSame, Fingerprint("limits: {nitrogen: {max: 0.15, clause: new}}") == Fingerprint(lines));
    }
}
