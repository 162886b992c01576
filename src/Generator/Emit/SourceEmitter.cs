using GasStandards.Model.Tables;

namespace GasStandards.Generator.Emit;

/// <summary>One generated file.</summary>
/// <param name="Name">Its file name.</param>
/// <param name="Text">Its C#, with LF line ends.</param>
public sealed record SourceFile(string Name, string Text);

/// <summary>Writes the C# of a table. It needs no compiler, so the build and <c>gasstd generate</c> share it.</summary>
public static class SourceEmitter
{
    /// <summary>The files of one table's type.</summary>
    public static IReadOnlyList<SourceFile> Emit(Table table)
    {
        var members = new Members(table.Program);
        var passes = new PassPlan(table.Program);
        return
        [
            ApiEmitter.Emit(table),
            EditionEmitter.Emit(table),
            ScalarEmitter.Emit(table, members),
            .. table.Equation.TakesComposition ? [] : new[] { ZOnlyEmitter.Emit(table, members) },
            BatchEmitter.Emit(table, passes),
            .. Dialect.Vectors.Select(dialect => VectorEmitter.Emit(table, members, passes, dialect)),
        ];
    }
}
