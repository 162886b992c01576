using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the passes of a <see cref="PassPlan"/> for one kind of vector.</summary>
internal sealed class VectorEmitter(CodeWriter code, Members members, PassPlan plan, Dialect dialect)
{
    private const string CompilerServices = "global::System.Runtime.CompilerServices.";

    private string Type => $"{dialect.QualifiedClass}<double>";

    public static SourceFile Emit(Table table, Members members, PassPlan plan, Dialect dialect) =>
        CodeWriter.File(
            table,
            dialect.VectorClass!,
            [
                $"Lanes = {Runtime}Kernels.{dialect.VectorClass}Functions",
                $"static {Runtime}Kernels.Block",
                $"static {Runtime}Limit",
                $"static {dialect.QualifiedClass}",
            ],
            code =>
            {
                code.Comment($"The equation for {dialect.Description}. Each lane's result depends on that lane alone.");
                code.Block($"partial class {table.TypeName}", () =>
                    code.Block(
                        ScalarEmitter.EquationHeader,
                        new VectorEmitter(code, members, plan, dialect).WriteMethods
                    )
                );
            },
            needsSimd: true
        );

    private static string Load(string column) => $"LoadUnsafe(ref at, Column.{column})";

    private static string Store(string value, string column) => $"{value}.StoreUnsafe(ref at, Column.{column});";

    private static bool Updates(Pass pass) => pass is { Phase: Phase.Step, EndsPhase: true };

    private string NameOf(Pass pass) => pass.Phase + Literals.Whole(pass.Number) + dialect.VectorClass;

    private void WriteMethods()
    {
        code.Block($"public void Solve{dialect.VectorClass}(ref double block, int count, bool volumetricOnly)", () =>
        {
            code.Line($"ulong all = VectorStarts(count, {Type}.Count);");
            foreach (var phase in plan.Passes.GroupBy(pass => pass.Phase))
            {
                void Calls(string vectors) =>
                    code.Lines(
                        phase.Select(pass =>
                            $"{(Updates(pass) ? "pending = " : "")}{NameOf(pass)}(ref block, {vectors});"
                        )
                    );
                code.Blank();
                switch (phase.Key)
                {
                    case Phase.Step:
                        code.Comment(plan.Loop!.Section);
                        code.Block(
                            $"for (ulong pending = all, steps = 0; pending != 0 && steps < {Literals.Whole(Loop.MostSteps)}; steps++)",
                            () => Calls("pending")
                        );
                        break;
                    case Phase.Caloric:
                        code.Block("if (!volumetricOnly)", () => Calls("all"));
                        break;
                    default:
                        Calls("all");
                        break;
                }
            }
        });

        foreach (var pass in plan.Passes)
        {
            // Unoptimised vector code is many times slower, and a batch may be called only once.
            code.Blank();
            code.Line($"[{CompilerServices}MethodImpl({CompilerServices}MethodImplOptions.AggressiveOptimization)]");
            code.Block(
                $"private {(Updates(pass) ? "ulong" : "void")} {NameOf(pass)}(ref double block, ulong pending)",
                () =>
                {
                    code.Lines(Updates(pass) ? ["ulong unconverged = 0;"] : []);
                    code.Block("for (; pending != 0; pending &= pending - 1)", () => WriteRound(pass));
                    code.Lines(Updates(pass) ? ["return unconverged;"] : []);
                }
            );
        }
    }

    private void WriteRound(Pass pass)
    {
        var loop = plan.Loop;
        var stores = pass.Stores.ToLookup(store => store.Node, store => store.Column);
        code.Line("int point = LowestBit(pending);");
        code.Line($"ref double at = ref {CompilerServices}Unsafe.Add(ref block, point);");

        // Values are loaded at their first use and stored at once, which keeps few registers in use.
        var body = new Statements(
            code,
            dialect,
            members,
            pass.Schedule,
            [.. stores.Select(store => store.Key), .. Updates(pass) ? [.. loop!.Next, loop.Again] : Array.Empty<Expr>()]
        )
        {
            Stage = Stage.State,

            // A lane that is still running when the steps are used up has no root.
            Load = node =>
                node.Op == Op.LoopResult
                    ? $"ConditionalSelect({Load(PassPlan.RunningColumn)}, Create(double.NaN), {Load(plan.ColumnOf(node))})"
                    : Load(plan.ColumnOf(node)),
            Computed = (node, variable) => code.Lines(stores[node].Select(column => Store(variable, column))),
        };
        body.Write(pass.Phase == Phase.Step ? loop : null);
        code.Lines(
            pass.Stores.Where(store => pass.Schedule.Known.Contains(store.Node))
                .Select(store => Store(body.Value(store.Node), store.Column))
        );
        code.Lines(
            pass is { Phase: Phase.Start, EndsPhase: true } ? [Store($"{Type}.AllBitsSet", PassPlan.RunningColumn)] : []
        );
        if (Updates(pass))
        {
            body.Section("A lane that has converged keeps its value, however long its neighbours take");
            code.Line($"var running = {Load(PassPlan.RunningColumn)};");
            code.Lines([
                .. loop!.Variables.Select(
                    (variable, index) =>
                        Store(
                            $"ConditionalSelect(running, {body.Value(loop.Next[index])}, {body.Value(variable)})",
                            plan.ColumnOf(variable)
                        )
                ),
            ]);
            code.Line($"running &= {body.Value(loop.Again)};");
            code.Line(Store("running", PassPlan.RunningColumn));
            code.Line("unconverged |= (AnyWhereAllBitsSet(running) ? 1UL : 0UL) << point;");
        }
    }
}
