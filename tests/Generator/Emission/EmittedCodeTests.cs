using System.Globalization;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class EmittedCodeTests
{
    private static readonly TableSource[] All =
    [
        .. BuiltInTables.Ids.Select(BuiltIn),
        Amendment(Gerg, "limits: {nitrogen: {min: 0,5}, INDIA: 1}"),
    ];

    [Theory]
    [InlineData("ru-RU")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Code_and_faults_are_the_same_in_every_culture(string name)
    {
        // With the traits set by hand, so that a machine without ICU tests the same.
        var culture = (CultureInfo)CultureInfo.GetCultureInfo(name).Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = name == "sv-SE" ? "\u2212" : "-";
        TableSource[] tables =
        [
            .. All,
            Amendment(Gerg, "limits: {nitrogen: {min: -0.5, max: -1.5}}", "inverted"),
            Amendment(Lng, "limits: {pressure: {max: 4.5}}", "narrowed"),
        ];
        var (expected, actual) = (In(CultureInfo.InvariantCulture, tables), In(culture, tables));
        Assert.Equal(expected.Files(), actual.Files());
        Assert.Equal(
            expected.Diagnostics.Select(fault => fault.ToString()),
            actual.Diagnostics.Select(fault => fault.ToString())
        );
    }

    [Theory]
    [MemberData(nameof(OnePerEquation), MemberType = typeof(Samples))]
    public void The_equation_is_unrolled(string id)
    {
        var result = Compiler.Generate(BuiltIn(id));
        var nodes = result
            .Nodes()
            .Where(node => !node.SyntaxTree.FilePath.EndsWith(".Edition.g.cs", StringComparison.Ordinal))
            .ToList();
        Assert.DoesNotContain(nodes.OfType<IdentifierNameSyntax>(), name => name.Identifier.Text == nameof(Math.Pow));
        Assert.DoesNotContain(nodes, node =>
            node
                is ArrayCreationExpressionSyntax
                    or ImplicitArrayCreationExpressionSyntax
                    or CollectionExpressionSyntax
                    or CommonForEachStatementSyntax
        );
        Assert.DoesNotContain(nodes.OfType<StackAllocArrayCreationExpressionSyntax>(), buffer =>
            buffer.Initializer is not null
        );

        // A loop is a solver's or runs over points. One over a table would have to index it.
        Assert.All(nodes.OfType<ElementAccessExpressionSyntax>(), access =>
            Assert.True(
                access.ArgumentList.Arguments.Single().Expression
                    is LiteralExpressionSyntax
                        or MemberAccessExpressionSyntax,
                access.ToString()
            )
        );
        Assert.DoesNotContain(result.Files().Values, text => text.Contains('\r'));
    }

    [Theory]
    [InlineData(Sgerg, "8.81510e-9")]
    [InlineData(Vnic, "6.42615810e-6")]
    [InlineData(Lng, "0.05099110")]
    public void A_number_keeps_its_printed_digits(string id, string digits) =>
        Assert.Contains(Compiler.Generate(BuiltIn(id)).Nodes().OfType<LiteralExpressionSyntax>(), literal =>
            literal.Token.Text == digits
        );

    [Fact]
    public void A_zero_drops_its_term()
    {
        static int Products(string value) =>
            Compiler
                .Generate(
                    Amendment(Gerg, $"waive: a test\ncoefficients: {{interaction: {{values: {{c123: {value}}}}}}}")
                )
                .Nodes()
                .OfType<BinaryExpressionSyntax>()
                .Count();
        Assert.True(Products("0") < Products("6.6"));
    }

    [Theory]
    [MemberData(nameof(OnePerEquation), MemberType = typeof(Samples))]
    public void No_name_that_the_code_declares_or_relies_on_can_be_the_type_s(string id)
    {
        var result = Compiler.Generate(Amendment(id));
        var members = result
            .Compilation()
            .GetTypeByMetadataName("GasStandards.Amendments.Amended")!
            .GetMembers()
            .Select(member => member.Name);
        var aliases = result
            .Nodes()
            .OfType<UsingDirectiveSyntax>()
            .Select(directive => directive.Alias?.Name.Identifier.Text ?? "");
        var accepted = members
            .Concat(aliases)
            .Where(name => name is [>= 'A' and <= 'Z', ..])
            .Distinct()
            .Where(name =>
                TableReader
                    .Read(Amendment(id, "type: " + name))
                    .Diagnostics.All(fault => fault.Rule != TableRule.NameTaken)
            )
            .ToList();
        Assert.True(accepted.Count == 0, $"Add to GeneratedNames: {string.Join(", ", accepted)}");
    }

    [Fact]
    public void The_code_compiles_among_a_consumer_s_own_names() =>
        Compiler
            .Generate(Amendment(Lng, "namespace: Acme.Log.GasStandards.System\ntype: Exp"))
            .AssertCompiles(
                """
                namespace Acme.Sqrt { }
                namespace Acme.Log.GasStandards.System
                {
                    class Log { } class Pressure { } class Math { } class Vector { } class Block { } class Limit { } class Result { } class Method { }
                }
                """
            );

    private static GeneratorRunResult In(CultureInfo culture, TableSource[] tables)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = culture;
            return Compiler.Generate(tables);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
