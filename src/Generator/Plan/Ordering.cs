using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>Reorders the nodes between two loops to suit the processor.</summary>
internal static class Ordering
{
    public static List<Expr> ForVectors(List<Expr> nodes, Flow flow) =>
        PutOffProducts(StartWithDivisions(nodes, flow), flow);

    // The divider is slow, and works beside the other units. Started early, it is done before its results are needed.
    private static List<Expr> StartWithDivisions(List<Expr> nodes, Flow flow)
    {
        HashSet<Expr> own = [.. nodes];
        var divisions = nodes.Where(node => node.Op is Op.Divide or Op.Sqrt && flow.ConditionOf(node) is null);
        return [.. divisions.Where(node => !node.Args.Any(own.Contains)).Union(nodes)];
    }

    // The graph builds the factors of a long sum before the sum. There they would fill the registers, or be stored by
    // one pass for the next, so each product waits for its first use.
    private static List<Expr> PutOffProducts(List<Expr> nodes, Flow flow)
    {
        HashSet<Expr> isRead = [.. nodes.SelectMany(node => node.Args)];
        HashSet<Expr> waiting = [];
        List<Expr> ordered = [];
        void Release(Expr node)
        {
            if (waiting.Remove(node))
            {
                Array.ForEach(node.Args, Release);
                ordered.Add(node);
            }
        }

        foreach (var run in flow.Runs(nodes))
        {
            // Nothing may come between the nodes that one test skips.
            if (flow.ConditionOf(run[0]) is not null)
            {
                run.SelectMany(flow.Reads).ToList().ForEach(Release);
                ordered.AddRange(run);
                continue;
            }

            foreach (var node in run)
            {
                waiting.Add(node);
                if (node.Op is not (Op.Multiply or Op.Negate) || !isRead.Contains(node))
                {
                    Release(node);
                }
            }
        }

        return ordered;
    }
}
