using GasStandards.Generator.Plan;
using GasStandards.Kernels;
using static GasStandards.Generator.Emit.CodeWriter;
using static GasStandards.Generator.Emit.Literals;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the ways into the vector code, which choose the widest vectors that the processor has.</summary>
internal sealed class BatchEmitter(Layout layout, BatchPlan plan)
{
    private const string Block = Runtime + "Kernels.Block";
    private const string Span = "global::System.Span<double>";

    public SourceFile Emit() =>
        File(layout.Table, "Batch", [$"Slots = {Runtime}Kernels.Slots"], targets: VectorDialect.AnyTarget, body: code =>
            code.Block($"partial class {layout.Table.TypeName}", () =>
            {
                WriteOneGas(code);
                code.Blank();
                code.Block(EquationHeader, () =>
                {
                    WriteGases(code);
                    code.Blank();
                    WriteColumns(code);
                });
            })
        );

    private static void WriteChoice(CodeWriter code, string call, string otherwise)
    {
        code.Comment("The slice is the one bounds check for all the vector code.");
        code.Line($"ref double first = ref block.Slice(0, ColumnCount * {Block}.Length)[0];");
        foreach (var dialect in VectorDialect.All)
        {
            code.Line("#if " + dialect.Targets);
            code.Block($"if ({dialect.IsSupported})", () =>
                code.Lines([$"Equation.On{dialect.Name}.{call};", "return;"])
            );
            code.Line("#endif");
        }

        code.Line(otherwise);
    }

    private void WriteOneGas(CodeWriter code)
    {
        code.Line("/// <inheritdoc/>");
        code.Line($"protected override int ColumnCount => {Whole(plan.ColumnsForOneGas)};");
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Block($"protected override void StartBatch({Span} block)", () =>
            WriteChoice(code, "Broadcast(ref first, in _gas)", "base.StartBatch(block);")
        );
        code.Blank();
        code.Line("/// <inheritdoc/>");
        code.Block($"protected override void SolveBlock({Span} block, int count, bool volumetricOnly)", () =>
            WriteChoice(
                code,
                "SolveOneGas(ref first, count, volumetricOnly)",
                "base.SolveBlock(block, count, volumetricOnly);"
            )
        );
    }

    private void WriteGases(CodeWriter code)
    {
        code.Comment("A batch that has another gas at each point.");
        code.Block($"public sealed class Gases : {Runtime}Kernels.GasBatch", () =>
        {
            code.Line($"public Gases() : base({Whole(plan.ColumnsForGases)}) {{ }}");
            code.Blank();
            code.Block($"public override void Solve({Span} block, int count)", () =>
            {
                WriteChoice(
                    code,
                    "SolveGases(ref first, count)",
                    "throw new global::System.PlatformNotSupportedException();"
                );
            });
        });
    }

    private void WriteColumns(CodeWriter code)
    {
        var inputs = plan.GasInputs.Select(node => layout.Inputs[node]).Where(input => !input.IsFlag);
        List<(string Name, int Index)> places =
        [
            .. plan.Columns.Select((name, index) => (name, index)),
            (VectorEmitter.GivenColumn, plan.FirstGasInput + GasBatch.Given),
            .. inputs.Select(input => (VectorEmitter.ColumnOf(input), plan.FirstGasInput + BatchPlan.ColumnOf(input))),
        ];
        var columns = places.Select(place => $"public const int {place.Name} = {Whole(place.Index)} * {Block}.Length;");
        code.Comment("Where each column of a block starts.");
        code.Block("private static class Column", () => code.Lines(columns));
        foreach (
            var (name, stage) in new[] { (VectorEmitter.GasWork, plan.Gas), (VectorEmitter.StateWork, plan.State) }
        )
        {
            code.Blank();
            code.Comment("What one pass leaves for another, for one vector of points.");
            code.Block($"private struct {name}<T>", () =>
                code.Lines(
                    Enumerable.Range(0, stage.Fields.Count).Select(field => $"public T {WorkFields.Name(field)};")
                )
            );
        }
    }
}
