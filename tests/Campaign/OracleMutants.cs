using System.Reflection;
using GasStandards.Oracle;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Campaign;

/// <summary>A plain implementation with one change in its source.</summary>
/// <param name="Twin">Its class.</param>
/// <param name="Steps">The steps that the changed statement computes.</param>
/// <param name="Change">What was changed.</param>
internal sealed record Mutant(Type Twin, string[] Steps, string Change);

/// <summary>
/// Writes faults into the oracle's C# and compiles it, so that they owe nothing to the faults that diagnose tries:
/// another variable, index or column, a lost factor, a lost term, or the other sign.
/// </summary>
internal sealed class OracleMutants
{
    private static readonly string[] Unchanged =
    [
        "PlainTable",
        "PlainState",
        "PlainGas",
        "PlainMethod",
        "PrintedExample",
    ];

    private readonly string _twin;
    private readonly Random _random;
    private readonly CSharpCompilation _compilation;
    private readonly List<(ExpressionSyntax Formula, string[] Steps)> _formulas;

    public OracleMutants(string method, Random random)
    {
        _twin = $"{typeof(PlainMethod).Namespace}.Plain{method}";
        _random = random;
        const string usings = "global using System; global using System.Collections.Generic; global using System.Linq;";
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path));
        var files = Directory
            .GetFiles(Path.Combine(AppContext.BaseDirectory, "Oracle"))
            .Where(file => !Unchanged.Contains(Path.GetFileNameWithoutExtension(file)))
            .Order();
        var trees = files
            .Select(file =>
                CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: Path.GetFileNameWithoutExtension(file))
            )
            .ToList();
        _compilation = CSharpCompilation.Create(
            "Mutant",
            [.. trees, CSharpSyntaxTree.ParseText(usings)],
            references,
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)
        );
        _formulas =
        [
            .. OracleSteps
                .Of(method)
                .Select(known =>
                    (FormulaAt(trees.Single(tree => tree.FilePath == known.File), known.Start), known.Steps)
                ),
        ];
    }

    /// <summary>Null when the change does not compile, or the formula has no place for its kind.</summary>
    public Mutant? Draw()
    {
        var (formula, steps) = OneOf(_formulas);
        var kind = OneOf<Func<ExpressionSyntax, IEnumerable<string>>>([
            OtherVariables,
            OtherVariables,
            OtherColumns,
            LostFactors,
            LostTerms,
        ]);
        var places = formula
            .DescendantNodesAndSelf()
            .OfType<ExpressionSyntax>()
            .Where(place => kind(place).Any())
            .ToList();
        if (places.Count == 0)
        {
            return null;
        }

        var place = OneOf(places);
        string other = OneOf([.. kind(place)]);
        var tree = formula.SyntaxTree;
        if (Compiled(tree, tree.GetText().Replace(place.Span, other)) is not { } twin)
        {
            return null;
        }

        int line = place.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        string change = $"{tree.FilePath}:{line} {place.NormalizeWhitespace()} -> {other}";
        return new Mutant(
            twin,
            steps,
            string.Join(' ', change.Split(['\n', ' '], StringSplitOptions.RemoveEmptyEntries))
        );
    }

    /// <summary>The plain implementation with other text in the first place that has some text.</summary>
    public Type With(string text, string other)
    {
        var own = _formulas.Select(known => known.Formula.SyntaxTree);
        var tree = own.First(tree => tree.ToString().Contains(text, StringComparison.Ordinal));
        int start = tree.ToString().IndexOf(text, StringComparison.Ordinal);
        return Compiled(tree, tree.GetText().Replace(start, text.Length, other))!;
    }

    /// <summary>The value of the statement or argument that starts with some text.</summary>
    private static ExpressionSyntax FormulaAt(SyntaxTree tree, string start)
    {
        int position = tree.GetText().ToString().IndexOf(" " + start, StringComparison.Ordinal) + 1;
        ArgumentOutOfRangeException.ThrowIfZero(position, start);
        var values = tree.GetRoot()
            .FindToken(position)
            .Parent!.AncestorsAndSelf()
            .Select(node =>
                node switch
                {
                    VariableDeclaratorSyntax declarator => declarator.Initializer?.Value,
                    AssignmentExpressionSyntax assignment => assignment.Right,
                    ReturnStatementSyntax result => result.Expression,
                    ArgumentSyntax argument => argument.Expression,
                    ArrowExpressionClauseSyntax body => body.Expression,
                    _ => null,
                }
            );
        return values.OfType<ExpressionSyntax>().First();
    }

    private static IEnumerable<string> LostFactors(ExpressionSyntax place) =>
        place is BinaryExpressionSyntax product
        && place.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression
            ? [product.Left.ToString()]
            : [];

    private static IEnumerable<string> LostTerms(ExpressionSyntax place) =>
        place is BinaryExpressionSyntax sum && place.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression
            ? [sum.Left.ToString(), $"{sum.Left} {(sum.IsKind(SyntaxKind.AddExpression) ? '-' : '+')} {sum.Right}"]
            : [];

    private Type? Compiled(SyntaxTree tree, SourceText changed)
    {
        using var image = new MemoryStream();
        bool compiles = _compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(changed)).Emit(image).Success;
        return compiles ? Assembly.Load(image.ToArray()).GetType(_twin, throwOnError: true, ignoreCase: true) : null;
    }

    private T OneOf<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    /// <summary>The other names of the same type that its method uses.</summary>
    private IEnumerable<string> OtherVariables(ExpressionSyntax place)
    {
        var model = _compilation.GetSemanticModel(place.SyntaxTree);
        bool IsVariable(ExpressionSyntax name) =>
            name is IdentifierNameSyntax
            && !IsMember(name)
            && model.GetSymbolInfo(name).Symbol is ILocalSymbol or IParameterSymbol or IFieldSymbol or IPropertySymbol;
        static bool IsMember(ExpressionSyntax name) => (name.Parent as MemberAccessExpressionSyntax)?.Name == name;

        return IsVariable(place) ? Alike(place, IsVariable) : [];
    }

    /// <summary>Another key, index or member of the same row.</summary>
    private IEnumerable<string> OtherColumns(ExpressionSyntax place)
    {
        if (place.IsKind(SyntaxKind.StringLiteralExpression))
        {
            return Alike(place, other => other.IsKind(SyntaxKind.StringLiteralExpression));
        }

        static ExpressionSyntax? RowOf(ExpressionSyntax cell) =>
            (cell as ElementAccessExpressionSyntax)?.Expression ?? (cell as MemberAccessExpressionSyntax)?.Expression;
        string? row = RowOf(place)?.ToString();
        return row is null ? [] : Alike(place, other => RowOf(other)?.ToString() == row);
    }

    private IEnumerable<string> Alike(ExpressionSyntax place, Func<ExpressionSyntax, bool> isAlike)
    {
        var model = _compilation.GetSemanticModel(place.SyntaxTree);
        var type = model.GetTypeInfo(place).Type;
        var method = place.Ancestors().OfType<MemberDeclarationSyntax>().First();
        var others = method.DescendantNodes().OfType<ExpressionSyntax>().Where(isAlike);
        var ofType = others.Where(other =>
            type is not null && type.Equals(model.GetTypeInfo(other).Type, SymbolEqualityComparer.Default)
        );
        return ofType.Select(other => other.ToString()).Distinct().Except([place.ToString()]);
    }
}
