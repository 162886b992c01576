using GasStandards.Generator.Plan;
using GasStandards.Model.Graphs;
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
        string columns =
            $"{Whole(plan.ColumnsForGases)}, {Whole(plan.FirstGasInput)}, {Whole(plan.FractionsToNormalise)}";
        code.Comment("A batch that has another gas at each point.");
        code.Block($"public sealed class Gases : {Runtime}Kernels.GasBatch", () =>
        {
            code.Line($"public Gases() : base({columns}) {{ }}");
            code.Blank();
            code.Line(VectorEmitter.Optimised);
            code.Block($"public override void Load(in {Runtime}GasAnalysis inputs, {Span} block, int point)", () =>
            {
                code.Line($"block = block.Slice(point, {Whole(plan.Columns.Count - 1)} * {Block}.Length + 1);");
                code.Lines(plan.GasInputs.Select(node => $"block[Column.{plan.ColumnOf(node)}] = {Read(node)};"));
            });
            code.Blank();
            code.Block($"public override void Solve({Span} block, int count)", () =>
            {
                code.Line(ConstantsEmitter.Initialise);
                WriteChoice(
                    code,
                    "SolveGases(ref first, count)",
                    "throw new global::System.PlatformNotSupportedException();"
                );
            });
        });
    }

    private string Read(Expr node)
    {
        var input = layout.Inputs[node];
        if (input.IsFlag)
        {
            return $"{Block}.Flag({InputCode.Read(input)})";
        }

        // As Method.Prepare does, it counts a chromatograph's lump as n-hexane.
        return input.Input == Component.NHexane
            ? $"{InputCode.Read(input)} + {InputCode.Read(input with { Input = Component.HexanesPlus })}"
            : InputCode.Read(input);
    }

    private void WriteColumns(CodeWriter code)
    {
        var columns = plan.Columns.Select(
            (name, index) => $"public const int {name} = {Whole(index)} * {Block}.Length;"
        );
        code.Comment("Where each column of a block starts.");
        code.Block("private static class Column", () => code.Lines(columns));
        foreach (
            var (name, stage) in new[] { (VectorEmitter.GasWork, plan.Gas), (VectorEmitter.StateWork, plan.State) }
        )
        {
            code.Blank();
            code.Comment("What one pass leaves for another, for one vector of points.");
            code.Block($"private struct {name}<T>", () =>
                code.Lines(stage.Fields.Select(field => $"public T {field};"))
            );
        }
    }
}
