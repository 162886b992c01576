using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the passes of a <see cref="PassPlan"/> for one kind of vector.</summary>
internal sealed class VectorEmitter(CodeWriter code, Members members, PassPlan plan, Dialect dialect)
{
    private const string CompilerServices = "global::System.Runtime.CompilerServices.";

    private string Width => $"{dialect.QualifiedClass}<double>.Count";

    public static SourceFile Emit(Table table, Members members, PassPlan plan, Dialect dialect) => CodeWriter.File(
        table,
        dialect.VectorClass!,
        [.. ScalarEmitter.KernelUsings, $"static {Runtime}Kernels.Block", $"static {dialect.QualifiedClass}"],
        code =>
        {
            code.Comment($"The equation for {dialect.Description}. Each lane's result depends on that lane alone.");
            code.Block($"partial class {table.TypeName}", new VectorEmitter(code, members, plan, dialect).WriteMethods);
        },
        needsSimd: true);

    private static string Load(string column) => $"LoadUnsafe(ref at, Column.{column})";

    private static string Store(string value, string column) => $"{value}.StoreUnsafe(ref at, Column.{column});";

    private string NameOf(Pass pass) => pass.Kind + dialect.VectorClass;

    private void WriteMethods()
    {
        code.Block($"private void Solve{dialect.VectorClass}(ref double block, int count, bool volumetricOnly)", () =>
        {
            foreach (var pass in plan.Passes)
            {
                if (pass.Kind == PassKind.Step)
                {
                    code.Line($"ulong pending = VectorStarts(count, {Width});");
                    code.Block($"for (int steps = 0; pending != 0 && steps < {Literals.Whole(Loop.MostSteps)}; steps++)", () => code.Line($"pending = {NameOf(pass)}(ref block, pending);"));
                    code.Blank();
                }
                else
                {
                    code.Line($"{(pass.Kind == PassKind.Caloric ? "if (!volumetricOnly) " : "")}{NameOf(pass)}(ref block, count);");
                }
            }
        });

        foreach (var pass in plan.Passes)
        {
            // Unoptimised vector code is many times slower, and a batch may be called only once.
            code.Blank();
            code.Line($"[{CompilerServices}MethodImpl({CompilerServices}MethodImplOptions.AggressiveOptimization)]");
            if (pass.Kind == PassKind.Step)
            {
                code.Block($"private ulong {NameOf(pass)}(ref double block, ulong pending)", () => WriteStep(pass, plan.Loop!));
            }
            else
            {
                code.Block($"private void {NameOf(pass)}(ref double block, int count)", () => WriteSweep(pass));
            }
        }
    }

    private void WriteSweep(Pass pass) => code.Block($"for (int point = 0; point < count; point += {Width})", () =>
    {
        var body = WriteBody(pass, pass.Stores.Select(store => store.Node), null);
        body.Section("What later passes and the caller read");
        code.Lines(pass.Stores.Select(store => Store(body.Value(store.Node), store.Column)));
        code.Lines(pass.Kind == PassKind.Start ? [Store($"{dialect.QualifiedClass}<double>.AllBitsSet", PassPlan.RunningColumn)] : []);
    });

    private void WriteStep(Pass pass, Loop loop)
    {
        code.Comment(loop.Section);
        code.Line("ulong unconverged = 0;");
        code.Block("for (; pending != 0; pending &= pending - 1)", () =>
        {
            code.Line("int point = LowestBit(pending);");
            var body = WriteBody(pass, [.. loop.Next, loop.Again], loop);
            body.Section("A lane that has converged keeps its value, however long its neighbours take");
            code.Line($"var running = {Load(PassPlan.RunningColumn)};");
            code.Lines(loop.Variables.Select((variable, index) =>
                Store($"ConditionalSelect(running, {body.Value(loop.Next[index])}, {Load(plan.ColumnOf(variable))})", plan.ColumnOf(variable))));
            code.Line($"running &= {body.Value(loop.Again)};");
            code.Line(Store("running", PassPlan.RunningColumn));
            code.Line("unconverged |= (AnyWhereAllBitsSet(running) ? 1UL : 0UL) << point;");
        });
        code.Blank();
        code.Line("return unconverged;");
    }

    private Statements WriteBody(Pass pass, IEnumerable<Expr> results, Loop? scope)
    {
        var body = new Statements(code, dialect, members, pass.Schedule, results) { Stage = Stage.State };
        code.Line($"ref double at = ref {CompilerServices}Unsafe.Add(ref block, point);");
        foreach (var node in pass.Schedule.Known.Where(node => node.Stage == Stage.State))
        {
            // A lane that is still running when the steps are used up has no root.
            string load = Load(plan.ColumnOf(node));
            body.Declare(node, node.Op == Op.LoopResult ? $"ConditionalSelect({Load(PassPlan.RunningColumn)}, Create(double.NaN), {load})" : load);
        }

        body.Write(scope);
        return body;
    }
}
