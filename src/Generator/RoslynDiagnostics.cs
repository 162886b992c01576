using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GasStandards.Generator;

/// <summary>Hands the validator's faults to the compiler.</summary>
internal static class RoslynDiagnostics
{
    private static readonly Dictionary<TableRule, DiagnosticDescriptor> Descriptors = TableRule.All.ToDictionary(
        rule => rule,
        rule => new DiagnosticDescriptor(
            rule.Id,
            rule.Title,
            "{0}",
            "GasStandards",
            DiagnosticSeverity.Error,
            isEnabledByDefault: true,
            customTags: WellKnownDiagnosticTags.NotConfigurable
        )
    );

    public static Diagnostic From(TableDiagnostic diagnostic)
    {
        var (file, line, column, length) = diagnostic.Position;
        var start = new LinePosition(Math.Max(0, line - 1), Math.Max(0, column - 1));
        var span = new LinePositionSpan(start, new LinePosition(start.Line, start.Character + Math.Max(0, length)));
        return Diagnostic.Create(
            Descriptors[diagnostic.Rule],
            Location.Create(file, default, span),
            diagnostic.Message
        );
    }
}
