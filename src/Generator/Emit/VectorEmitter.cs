using GasStandards.Generator.Plan;
using GasStandards.Model;
using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;
using static GasStandards.Generator.Emit.CodeWriter;
using static GasStandards.Generator.Emit.Literals;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the passes of a <see cref="BatchPlan"/> for one kind of vector.</summary>
internal sealed class VectorEmitter(Layout layout, ConstantsEmitter constants, BatchPlan plan, VectorDialect dialect)
{
    public const string GasWork = "GasWork";
    public const string StateWork = "StateWork";
    public const string GivenColumn = "Given";

    private const string CompilerServices = "global::System.Runtime.CompilerServices.";
    private const string Unsafe = "rawMemory.";

    // Unoptimised vector code is many times slower, and a batch may be called only once. A pass that was
    // inlined into its caller would leave the JIT no budget to inline the functions that it calls.
    private const string Optimised = "[compiledWith(AggressiveOptimization | NoInlining)]";

    private const string Kept = "Kept<doubleVector>";

    private string[] Usings =>
        [
            $"Lanes = {Runtime}Kernels.{dialect.Name}Functions",
            $"compiledWith = {CompilerServices}MethodImplAttribute",
            $"rawMemory = {CompilerServices}Unsafe",
            $"doubleVector = {dialect.Class}<double>",
            $"static {CompilerServices}MethodImplOptions",
            $"static {Runtime}Kernels.Block",
            $"static {Runtime}Limit",
            "static " + dialect.Class,
            .. dialect.X86Class is null ? [] : new[] { "x86 = " + dialect.X86Class },
        ];

    public SourceFile Emit() => EquationFile(layout.Table, dialect.Name, Usings, targets: dialect.Targets, body: code =>
        {
            code.Comment("The equation in vectors. Each lane's result depends on that lane alone.");
            code.Block($"public static class On{dialect.Name}", () =>
            {
                WriteOneGas(code);
                WriteGases(code);
                WriteStates(code);
                foreach (var pass in plan.Gas.Passes)
                {
                    WritePass(code, plan.Gas, GasWork, pass);
                }

                foreach (var pass in plan.State.Passes)
                {
                    WritePass(code, plan.State, StateWork, pass);
                }
            });
        });

    public static string ColumnOf(GasInput input) => GivenColumn + Names.Capitalised(input.Name);

    private static string At(int column) => $"ref {Unsafe}Add(ref block, {Whole(column)} * Length)";

    private static bool ReturnsPending(Pass pass) => pass.Updates is not null || pass.Enters?.OnlyIf is not null;

    private void WriteOneGas(CodeWriter code)
    {
        code.Block("public static void Broadcast(ref double block, in Kept<double> gas)", () =>
        {
            WriteMemory(code, plan.FirstGasInput);
            code.Line($"Lanes.Broadcast(in gas, ref gases, {Whole(layout.FieldsReadAtStates)});");
        });
        code.Blank();
        code.Block("public static void SolveOneGas(ref double block, int count, bool volumetricOnly)", () =>
        {
            WriteMemory(code, plan.FirstGasInput);
            WriteSweeps(code, () => code.Line("SolveStates(ref first, ref gases, 0, ref works, all, volumetricOnly);"));
        });
    }

    private void WriteGases(CodeWriter code)
    {
        code.Blank();
        code.Block("public static void SolveGases(ref double block, int count)", () =>
        {
            WriteMemory(code, plan.FirstGasWork);
            code.Line($"ref var gasWorks = ref {Unsafe}As<{Work(StateWork)}, {Work(GasWork)}>(ref works);");
            WriteSweeps(code, () =>
            {
                code.Line("PrepareGases(ref first, ref gases, -1, ref gasWorks, all);");
                code.Line("SolveStates(ref first, ref gases, -1, ref works, all, volumetricOnly: false);");
            });
        });
        code.Blank();
        code.Block($"private static void PrepareGases({Parameters(GasWork)})", () =>
        {
            WriteCalls(code, plan.Gas, plan.Join, "pending");
            if (layout.Mixing.IsUsed)
            {
                code.Block("for (ulong left = pending; left != 0; left &= left - 1)", () =>
                    code.Line(
                        $"Lanes.Mix(MixingRules, ref {Unsafe}Add(ref gases, LowestBit(left)).{layout.Fields[0]});"
                    )
                );
            }

            WriteCalls(code, plan.Gas, plan.Prepare, "pending");
        });
    }

    private void WriteStates(CodeWriter code)
    {
        code.Blank();
        code.Block($"private static void SolveStates({Parameters(StateWork)}, bool volumetricOnly)", () =>
        {
            WriteCalls(code, plan.State, plan.Volumetric, "pending");
            if (plan.Caloric.Count > 0)
            {
                code.Block("if (!volumetricOnly)", () => WriteCalls(code, plan.State, plan.Caloric, "pending"));
            }
        });
    }

    private static string Work(string name) => $"{name}<doubleVector>";

    // A bit of pending stands for a vector. The mask is zero where all vectors share the first gas.
    private static string Parameters(string work) =>
        $"ref double block, ref {Kept} gases, int gasMask, ref {Work(work)} works, ulong pending";

    private void WriteMemory(CodeWriter code, int firstColumn)
    {
        code.Line($"ref var works = ref {Unsafe}As<double, {Work(StateWork)}>({At(firstColumn)});");
        code.Line($"ref var gases = ref {Unsafe}As<double, {Kept}>({At(firstColumn + plan.WorkColumns)});");
    }

    private void WriteSweeps(CodeWriter code, Action body) =>
        code.Block($"for (int start = 0; start < count; start += {Whole(plan.Sweep)})", () =>
        {
            code.Line($"ref double first = ref {Unsafe}Add(ref block, start);");
            code.Line($"int points = global::System.Math.Min({Whole(plan.Sweep)}, count - start);");
            code.Line($"ulong all = Vectors(points, doubleVector.Count);");
            body();
        });

    private static void WriteCalls(CodeWriter code, PassPlan stage, List<Pass> passes, string pending)
    {
        foreach (var pass in passes)
        {
            string call = $"{pass.Name}(ref block, ref gases, gasMask, ref works, {pending})";
            if (pass.Enters is not { } loop)
            {
                code.Line(pass.Updates is null ? call + ";" : $"{pending} = {call};");
                continue;
            }

            string running = "after" + pass.Name;
            string steps = "stepsAfter" + pass.Name;
            code.Lines(
                ReturnsPending(pass) ? [$"ulong {running} = {call};"] : [call + ";", $"ulong {running} = {pending};"]
            );
            code.Blank();
            code.Comment(loop.Section);
            code.Block($"for (int {steps} = 0; {running} != 0 && {steps} < {Whole(Loop.MostSteps)}; {steps}++)", () =>
                WriteCalls(code, stage, pass.Body, running)
            );
            code.Comment("A lane that is still running has no root. Its bits are all ones, which is NaN.");
            code.Block($"for (; {running} != 0; {running} &= {running} - 1)", () =>
            {
                code.Line($"ref var work = ref {Unsafe}Add(ref works, LowestBit({running}));");
                code.Lines(
                    loop.Variables.Select(each => $"work.{stage.Fields.Of(each)} |= work.{stage.Fields.Running(loop)};")
                );
            });
            code.Blank();
        }
    }

    private void WritePass(CodeWriter code, PassPlan stage, string work, Pass pass)
    {
        code.Blank();
        code.Line(Optimised);
        code.Block($"private static {(ReturnsPending(pass) ? "ulong" : "void")} {pass.Name}({Parameters(work)})", () =>
        {
            code.Lines(ReturnsPending(pass) ? ["ulong unconverged = 0;"] : []);
            code.Block("for (; pending != 0; pending &= pending - 1)", () =>
            {
                code.Line("nint vector = LowestBit(pending);");
                code.Line($"ref double at = ref {Unsafe}Add(ref block, vector * doubleVector.Count);");
                code.Line($"ref var gas = ref {Unsafe}Add(ref gases, vector & gasMask);");
                code.Line($"ref var work = ref {Unsafe}Add(ref works, vector);");
                WriteRound(code, stage, pass);
            });
            code.Lines(ReturnsPending(pass) ? ["return unconverged;"] : []);
        });
    }

    private void WriteRound(CodeWriter code, PassPlan stage, Pass pass)
    {
        // The first pass of the gas also copies the inputs that the states read.
        var copied = pass == plan.Gas.Passes[0] ? plan.GasInputs.FindAll(plan.Stored.Contains) : [];
        code.Lines(copied.Select(input => $"{PlaceOf(stage, input)} = {Load(input).Text};"));

        Code Read(Expr node) =>
            Fetch(stage, node.Op == Op.LoopResult && pass.Nodes.Contains(node) ? Pass.VariableOf(node) : node);
        var body = new Statements(
            code,
            dialect,
            stage.Flow,
            layout.Names,
            new(Read, node => PlaceOf(stage, node)),
            pass.Nodes,
            pass.Tail
        );
        body.Write();
        code.Lines(
            pass.Outputs.Select(output => $"{body.Value(output.Node)}.StoreUnsafe(ref at, Column.{output.Column});")
        );
        if (pass.Enters is { } entered)
        {
            body.Section("The start of an iteration");
            code.Lines(
                entered.Variables.Select(
                    (each, index) => $"{PlaceOf(stage, each)} = {body.Value(entered.Start[index])};"
                )
            );
            code.Line(
                $"var running = {(entered.OnlyIf is null ? "doubleVector.AllBitsSet" : body.Value(entered.OnlyIf))};"
            );
            code.Line($"work.{stage.Fields.Running(entered)} = running;");
        }

        if (pass.Updates is { } loop)
        {
            body.Section("A lane that has converged keeps its value, however long its neighbours take");
            code.Line($"var running = work.{stage.Fields.Running(loop)};");
            var next = loop.Variables.Select(
                (each, index) => $"ConditionalSelect(running, {body.Value(loop.Next[index])}, {PlaceOf(stage, each)})"
            );
            code.Lines(next.Select((value, index) => $"var updated{Whole(index)} = {value};"));
            code.Lines(loop.Variables.Select((each, index) => $"{PlaceOf(stage, each)} = updated{Whole(index)};"));
            code.Line($"running &= {body.Value(loop.Again)};");
            code.Line($"work.{stage.Fields.Running(loop)} = running;");
        }

        code.Lines(ReturnsPending(pass) ? ["unconverged |= (Lanes.Any(running) ? 1UL : 0UL) << (int)vector;"] : []);
    }

    private string? PlaceOf(PassPlan stage, Expr node)
    {
        if (plan.Stored.Contains(node))
        {
            return "gas." + layout.FieldOf(node);
        }

        return stage.Fields.Of(node) is { } field ? "work." + field : null;
    }

    private Code Load(Expr leaf)
    {
        static string From(string column) => $"LoadUnsafe(ref at, Column.{column})";
        if (!layout.Inputs.TryGetValue(leaf, out var input))
        {
            return new(From(Names.Capitalised(leaf.Name!)));
        }

        return input.IsFlag
            ? new($"Lanes.HasBit({From(GivenColumn)}, {Whole(BatchPlan.ColumnOf(input))})")
            : new(From(ColumnOf(input)));
    }

    private Code Fetch(PassPlan stage, Expr node)
    {
        if (PlaceOf(stage, node) is { } place)
        {
            return new(place);
        }

        return node.Stage == Stage.Constant ? VectorDialect.Broadcast(constants.Read(node)) : Load(node);
    }
}
