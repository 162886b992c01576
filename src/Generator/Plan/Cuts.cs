using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>
/// Chooses where one vector pass ends and the next begins. A processor looks some hundred operations ahead. While it
/// waits on a long chain of dependent ones it can only work on the next vector's if the loop is short, so a pass ends,
/// at the end of a step or before a function, once its chain is long. It also ends before it grows past what the JIT
/// optimises well.
/// </summary>
internal static class Cuts
{
    private const int LongChainInCycles = 40;
    private const int MostOperations = 400;
    private const int LongSum = 80;

    // The JIT keeps a constant that it meets twice in a register. In a longer step, the sums lose theirs.
    private const int MostOperationsInStep = 170;

    // Each value that crosses a cut costs a store and a load, and each pass a loop.
    private const int MostValuesAcross = 16;
    private const int FewestNodesAfter = 6;

    public static List<List<Expr>> Split(IReadOnlyList<Expr> nodes, Flow flow)
    {
        Dictionary<Expr, int> lastUse = [];
        for (int index = 0; index < nodes.Count; index++)
        {
            foreach (var operand in nodes[index].Args)
            {
                lastUse[operand] = index;
            }
        }

        List<List<Expr>> passes = [];
        int start = 0;
        do
        {
            int end = EndOfPass(nodes, start, lastUse, flow);
            passes.Add([.. nodes.Skip(start).Take(end - start)]);
            start = end;
        } while (start < nodes.Count);
        return passes;
    }

    /// <summary>About how many instructions a node takes for one vector.</summary>
    public static int Operations(Expr node) =>
        node.Op switch
        {
            Op.Exp or Op.Cbrt or Op.Log => 20,
            _ => node.Args.Length == 0 ? 0 : 1,
        };

    private static int EndOfPass(IReadOnlyList<Expr> nodes, int start, Dictionary<Expr, int> lastUse, Flow flow)
    {
        Dictionary<Expr, int> readyAt = [];
        int WaitOf(Expr node) =>
            node.Args.Where(readyAt.ContainsKey).Select(arg => readyAt[arg]).DefaultIfEmpty().Max();

        int mostOperations = nodes.ElementAtOrDefault(start)?.Scope is null ? MostOperations : MostOperationsInStep;
        int chain = 0;
        int operations = 0;
        int alive = 0;
        (int End, int Alive) narrowest = (nodes.Count, int.MaxValue);
        for (int index = start; index < nodes.Count - FewestNodesAfter; index++)
        {
            var node = nodes[index];
            bool startsStep = index > start && node.Section != nodes[index - 1].Section;
            bool lengthensChain = IsFunction(node, flow) && WaitOf(node) == chain;
            if (chain >= LongChainInCycles && (startsStep || lengthensChain) && alive <= MostValuesAcross)
            {
                return index;
            }

            if (index > start && EndsFunctions(nodes, index, flow))
            {
                return index;
            }

            if (operations > mostOperations)
            {
                return narrowest.End;
            }

            if (2 * operations > mostOperations && alive <= narrowest.Alive)
            {
                narrowest = (index, alive);
            }

            var operandsHere = node.Args.Distinct().Where(readyAt.ContainsKey).ToList();
            alive += (lastUse.ContainsKey(node) ? 1 : 0) - operandsHere.Count(operand => lastUse[operand] == index);
            readyAt[node] = Cycles(node.Op) + WaitOf(node);
            chain = Math.Max(chain, readyAt[node]);

            // Work that is mostly skipped should not cost many passes, so its functions may be left as calls.
            operations += flow.ConditionOf(node) is null ? Operations(node) : 1;
        }

        return nodes.Count;
    }

    public static bool IsFunction(Expr node, Flow flow) => Operations(node) > 1 && flow.ConditionOf(node) is null;

    // Functions fill the registers with their constants, and a long sum after them needs every one.
    private static bool EndsFunctions(IReadOnlyList<Expr> nodes, int index, Flow flow)
    {
        return IsFunction(nodes[index - 1], flow)
            && nodes.Skip(index).TakeWhile(node => !IsFunction(node, flow)).Count() > LongSum;
    }

    // Rough latencies on current x64 and Arm cores. A product and its sum fuse, and take four together.
    private static int Cycles(Op op) =>
        op switch
        {
            Op.Log => 70,
            Op.Cbrt => 55,
            Op.Exp => 45,
            Op.Sqrt => 20,
            Op.Divide => 14,
            _ => 2,
        };
}
