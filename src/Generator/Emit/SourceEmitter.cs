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
    public static IReadOnlyList<SourceFile> Emit(Table table) => [.. OneByOne(table)];

    /// <summary>Writes each file only when it is asked for, so that the caller can stop between two.</summary>
    internal static IEnumerable<SourceFile> OneByOne(Table table)
    {
        yield return ApiEmitter.Emit(table);
        yield return EditionEmitter.Emit(table);

        var layout = new Layout(table);
        var constants = new ConstantsEmitter(layout);
        var scalar = new ScalarEmitter(layout, constants);
        var batch = new BatchPlan(layout);
        yield return scalar.Emit();
        yield return new BatchEmitter(layout, batch).Emit();
        foreach (var dialect in VectorDialect.All)
        {
            yield return new VectorEmitter(layout, constants, batch, dialect).Emit();
        }

        if (!table.Equation.TakesComposition)
        {
            yield return new SingleCallEmitter(new Layout(table, isSingleUse: true)).Emit();
        }

        if (layout.Potentials is not null)
        {
            yield return new PotentialsEmitter(layout, constants, scalar, layout.Potentials).Emit();
        }

        yield return constants.Emit();
    }
}
