using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the choice of the widest vectors that the processor has, and the columns that they work in.</summary>
internal static class BatchEmitter
{
    public static SourceFile Emit(Table table, PassPlan plan) =>
        CodeWriter.File(table, "Batch", [], needsSimd: true, body: code =>
            code.Block($"partial class {table.TypeName}", () =>
            {
                code.Line("/// <inheritdoc/>");
                code.Line($"protected override int ColumnCount => {Literals.Whole(plan.Columns.Count)};");
                code.Blank();
                code.Line("/// <inheritdoc/>");
                code.Block(
                    "protected override void SolveBlock(global::System.Span<double> block, int count, bool volumetricOnly)",
                    () =>
                    {
                        code.Comment("The slice is the one bounds check for all the vector code.");
                        code.Line(
                            $"ref double first = ref block.Slice(0, ColumnCount * {Runtime}Kernels.Block.Length)[0];"
                        );
                        foreach (var dialect in Dialect.Vectors)
                        {
                            code.Block(
                                $"{(dialect == Dialect.Vectors[0] ? "" : "else ")}if ({dialect.QualifiedClass}.IsHardwareAccelerated)",
                                () =>
                                    code.Line(
                                        $"_equation.Solve{dialect.VectorClass}(ref first, count, volumetricOnly);"
                                    )
                            );
                        }

                        code.Block("else", () => code.Line("base.SolveBlock(block, count, volumetricOnly);"));
                    }
                );
                code.Blank();
                code.Comment("Where each column of a block starts.");
                code.Block("private static class Column", () =>
                    code.Lines(
                        plan.Columns.Select(
                            (name, index) =>
                                $"public const nuint {name} = {Literals.Whole(index)} * {Runtime}Kernels.Block.Length;"
                        )
                    )
                );
            })
        );
}
