using GasStandards.Model.Equations.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>
/// Chooses where one pass ends and the next begins. A processor looks about a hundred operations ahead. While it waits
/// on a long chain of dependent ones it can only work on the next vector's if the loop is short, so a pass ends, at the
/// end of a clause, once its chain is long.
/// </summary>
internal static class PassCuts
{
    private const int LongChainInCycles = 40;

    // Each value that crosses a cut costs a store and a load, and each pass a loop.
    private const int MostValuesAcross = 16;
    private const int FewestNodesAfter = 6;

    public static List<List<Expr>> Split(IReadOnlyList<Expr> nodes, IReadOnlyCollection<Expr> results)
    {
        var lastUse = new Dictionary<Expr, int>();
        foreach (var node in nodes)
        {
            foreach (var arg in node.Args)
            {
                lastUse[arg] = node.Id;
            }
        }

        List<List<Expr>> segments =
        [
            [],
        ];
        var readyAt = new Dictionary<Expr, int>();
        int chain = 0;
        for (int index = 0; index < nodes.Count; index++)
        {
            var node = nodes[index];
            if (
                chain >= LongChainInCycles
                && node.Section != nodes[index - 1].Section
                && nodes.Count - index >= FewestNodesAfter
                && readyAt.Keys.Count(made =>
                    lastUse.TryGetValue(made, out int last) && last >= node.Id && !results.Contains(made)
                ) <= MostValuesAcross
            )
            {
                segments.Add([]);
                readyAt.Clear();
                chain = 0;
            }

            segments[segments.Count - 1].Add(node);
            readyAt[node] = Cycles(node.Op) + node.Args.Max(arg => readyAt.TryGetValue(arg, out int ready) ? ready : 0);
            chain = Math.Max(chain, readyAt[node]);
        }

        return segments;
    }

    // Rough latencies on current x64 and Arm cores. A product and its sum fuse, and take four together.
    private static int Cycles(Op op) =>
        op switch
        {
            Op.Cbrt or Op.Log => 60,
            Op.Exp => 45,
            Op.Sqrt => 20,
            Op.Divide => 14,
            _ => 2,
        };
}
