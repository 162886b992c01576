using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>Reorders nodes to suit the processor.</summary>
internal static class Ordering
{
    public static List<Expr> Arrange(List<Expr> nodes, Flow flow) =>
        PutOffProducts(StartWithDivisions(GatherFunctions(nodes, flow), flow), flow);

    // Like functions share a vector or their constants, so one brings forward those that wait for arithmetic alone.
    private static List<Expr> GatherFunctions(List<Expr> nodes, Flow flow)
    {
        HashSet<Expr> left = [.. nodes];
        List<Expr> ordered = [];
        IReadOnlyList<Expr> Awaited(Expr node) => new Schedule(node.Args, each => !left.Contains(each)).Nodes;
        bool IsArithmetic(Expr node) => flow.ConditionOf(node) is null && Cuts.Operations(node) == 1;

        foreach (var node in nodes.Where(left.Contains))
        {
            var alike = nodes.Where(each => each.Op == node.Op && left.Contains(each) && Cuts.IsFunction(each, flow));
            var ready = alike.Where(each => Awaited(each).All(IsArithmetic));
            List<Expr> group = Cuts.IsFunction(node, flow) ? [.. ready] : [node];
            List<Expr> next = [.. group.SelectMany(Awaited).Distinct(), .. group];
            ordered.AddRange(next);
            left.ExceptWith(next);
        }

        return ordered;
    }

    // The divider is slow, and works beside the other units. Started early, it is done before its results are needed.
    private static List<Expr> StartWithDivisions(List<Expr> nodes, Flow flow)
    {
        HashSet<Expr> own = [.. nodes];
        var divisions = nodes.Where(node => node.Op is Op.Divide or Op.Sqrt && flow.ConditionOf(node) is null);
        return [.. divisions.Where(node => !node.Args.Any(own.Contains)).Union(nodes)];
    }

    // The graph builds the factors of a long sum before the sum. There they would fill the registers, or be stored by
    // one pass for the next, so each product, and each sum of two, waits for its first use.
    private static List<Expr> PutOffProducts(List<Expr> nodes, Flow flow)
    {
        HashSet<Expr> isRead = [.. nodes.SelectMany(node => node.Args)];
        HashSet<Expr> waiting = [];
        List<Expr> ordered = [];
        void Release(Expr node)
        {
            if (waiting.Remove(node))
            {
                flow.WithBody(node).SelectMany(flow.Reads).ToList().ForEach(Release);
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
                bool isPair = node.Op is Op.Add or Op.Subtract && node.Args.All(IsProduct);
                if (!(IsProduct(node) || isPair) || !isRead.Contains(node))
                {
                    Release(node);
                }
            }
        }

        return ordered;
    }

    private static bool IsProduct(Expr node) => node.Op is Op.Multiply or Op.Negate;
}
