using GasStandards.Generator.Plan;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Emit;

/// <summary>One generated file.</summary>
/// <param name="Name">Its file name.</param>
/// <param name="Text">Its code, with LF line ends.</param>
public sealed record SourceFile(string Name, string Text)
{
    /// <summary>Where it is compiled: symbols of the preprocessor, some negated, that must all hold.</summary>
    internal string? Targets { get; init; }

    internal bool IsFor(IReadOnlyList<string> symbols) =>
        (Targets ?? "")
            .Split(['&', ' '], StringSplitOptions.RemoveEmptyEntries)
            .All(symbol => symbols.Contains(symbol.TrimStart('!')) != (symbol[0] == '!'));
}

/// <summary>Writes the C# of a table. It needs no compiler, so the build and <c>gasstd generate</c> share it.</summary>
public static class SourceEmitter
{
    /// <summary>The files of one table's type.</summary>
    public static IReadOnlyList<SourceFile> Emit(Table table)
    {
        var layout = new Layout(table);
        var constants = new ConstantsEmitter(layout);
        var scalar = new ScalarEmitter(layout, constants);
        var batch = new BatchPlan(layout);
        List<SourceFile> files =
        [
            ApiEmitter.Emit(table),
            EditionEmitter.Emit(table),
            scalar.Emit(),
            new BatchEmitter(layout, batch).Emit(),
            .. VectorDialect.All.Select(dialect => new VectorEmitter(layout, constants, batch, dialect).Emit()),
        ];
        if (!table.Equation.TakesComposition)
        {
            files.Add(new SingleCallEmitter(new Layout(table, isSingleUse: true)).Emit());
        }

        if (layout.Potentials is not null)
        {
            files.Add(new PotentialsEmitter(layout, constants, scalar, layout.Potentials).Emit());
        }

        return [.. files, constants.Emit()];
    }
}
