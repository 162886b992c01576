using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class EmittedCodeTests
{
    [Theory]
    [MemberData(nameof(OnePerEquation), MemberType = typeof(Samples))]
    public void The_equation_is_unrolled(string id)
    {
        var result = Compiler.Generate(BuiltIn(id));
        var nodes = result.Nodes().Where(node => !node.SyntaxTree.FilePath.Contains(".Edition.g.cs")).ToList();
        Assert.DoesNotContain(nodes.OfType<IdentifierNameSyntax>(), name => name.Identifier.Text == nameof(Math.Pow));
        Assert.DoesNotContain(nodes, node =>
            node is ArrayCreationExpressionSyntax or ImplicitArrayCreationExpressionSyntax
        );
        Assert.DoesNotContain(nodes, node => node is CollectionExpressionSyntax or CommonForEachStatementSyntax);
        Assert.DoesNotContain(nodes.OfType<StackAllocArrayCreationExpressionSyntax>(), buffer =>
            buffer.Initializer is not null
        );

        // A loop is a solver's or runs over points. One over a table would have to index it.
        foreach (var access in nodes.OfType<ElementAccessExpressionSyntax>())
        {
            var index = access.ArgumentList.Arguments.Single().Expression;
            Assert.True(index is LiteralExpressionSyntax or MemberAccessExpressionSyntax, access.ToString());
        }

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
        static int Products(string value)
        {
            string lines = "waive: a test\ncoefficients: {interaction: {values: {c123: " + value + "}}}";
            return Compiler.Generate(Amendment(Gerg, lines)).Nodes().OfType<BinaryExpressionSyntax>().Count();
        }

        Assert.True(Products("0") < Products("6.6"));
    }

    [Theory]
    [MemberData(nameof(OnePerEquation), MemberType = typeof(Samples))]
    public void No_name_that_the_code_declares_or_relies_on_can_be_the_type_s(string id)
    {
        var result = Compiler.Generate(Amendment(id));
        var type = result.Compilation().GetTypeByMetadataName("GasStandards.Amendments.Amended")!;
        var members = type.GetMembers().Select(member => member.Name);
        var usings = result.Nodes().OfType<UsingDirectiveSyntax>();
        var aliases = usings.Select(directive => directive.Alias?.Name.Identifier.Text).OfType<string>();
        bool IsTaken(string name) =>
            TableReader
                .Read(Amendment(id, "type: " + name))
                .Diagnostics.Any(fault => fault.Rule == TableRule.NameTaken);

        var accepted = members
            .Union(aliases)
            .Where(name => char.IsAsciiLetterUpper(name[0]) && !IsTaken(name))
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
                    class Log { } class Pressure { } class Math { } class Vector { }
                    class Block { } class Limit { } class Result { } class Method { }
                }
                """
            );
}
