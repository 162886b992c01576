using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>
/// A schedule as generated code runs it. A node that only <see cref="Op.When"/> nodes of one condition need is computed
/// under that condition, and such nodes are moved together so that one test skips them all.
/// </summary>
internal sealed class Flow
{
    private readonly Dictionary<Expr, Expr?> _conditionOf = [];

    public Flow(Schedule schedule, IEnumerable<Expr> results)
    {
        Schedule = schedule;
        var loops = schedule.Nodes.Select(Schedule.LoopAt).OfType<Loop>();
        foreach (var node in results.Concat(loops.SelectMany(loop => loop.Entry.Concat(loop.Update))))
        {
            _conditionOf[node] = null;
        }

        foreach (var node in schedule.Nodes.Reverse())
        {
            var condition = node.Op == Op.When ? node.Args[0] : ConditionOf(node);
            condition = condition is not null && CanWaitFor(node, condition) ? condition : null;
            _conditionOf[node] = condition;
            foreach (var operand in node.Args)
            {
                bool isAlsoNeededOtherwise = _conditionOf.TryGetValue(operand, out var other) && other != condition;
                _conditionOf[operand] = isAlsoNeededOtherwise ? null : condition;
            }
        }
    }

    public Schedule Schedule { get; }

    /// <summary>The condition without which a node is skipped; null if it is always computed.</summary>
    public Expr? ConditionOf(Expr node) => _conditionOf.TryGetValue(node, out var condition) ? condition : null;

    /// <summary>What the statement of a node reads.</summary>
    public IEnumerable<Expr> Reads(Expr node)
    {
        if (Schedule.LoopAt(node) is { } loop)
        {
            return loop.Entry.Concat(loop.Update);
        }

        return ConditionOf(node) is { } condition && node.Op != Op.When ? [.. node.Args, condition] : node.Args;
    }

    /// <summary>The nodes of one loop's body, or those outside all loops, in the order of their statements.</summary>
    public List<Expr> In(Loop? scope)
    {
        List<Expr> ordered = [.. Schedule.In(scope).Where(IsInput)];
        List<Expr> waiting = [];
        HashSet<Expr> isWaiting = [];
        void Release(Predicate<Expr> which)
        {
            var released = waiting.FindAll(which);
            ordered.AddRange(released.GroupBy(ConditionOf).SelectMany(same => same));
            isWaiting.ExceptWith(released);
            waiting.RemoveAll(which);
        }

        foreach (var node in Schedule.In(scope).Where(node => !IsInput(node) && node.Op != Op.LoopVariable))
        {
            var condition = ConditionOf(node);
            if (node.Op == Op.LoopResult)
            {
                Release(_ => true);
            }

            foreach (var operand in node.Args.Where(arg => isWaiting.Contains(arg) && ConditionOf(arg) != condition))
            {
                Release(each => ConditionOf(each) == ConditionOf(operand));
            }

            if (condition is null)
            {
                ordered.Add(node);
                continue;
            }

            waiting.Add(node);
            isWaiting.Add(node);
        }

        Release(_ => true);
        return ordered;
    }

    /// <summary>Cuts nodes into the stretches that are computed under one condition, or under none.</summary>
    public IEnumerable<List<Expr>> Runs(List<Expr> nodes)
    {
        for (int start = 0; start < nodes.Count; )
        {
            var condition = ConditionOf(nodes[start]);
            var run = nodes.Skip(start).TakeWhile(node => ConditionOf(node) == condition).ToList();
            start += run.Count;
            yield return run;
        }
    }

    /// <summary>A node, after all that runs inside it if it stands for a loop.</summary>
    public IEnumerable<Expr> WithBody(Expr node) =>
        Schedule.LoopAt(node) is { } loop ? [.. loop.Variables, .. In(loop).SelectMany(WithBody), node] : [node];

    private static bool IsInput(Expr node) => node.Op is Op.Input or Op.Flag;

    private static bool CanWaitFor(Expr node, Expr condition) =>
        node.Args.Length > 0
        && condition.Order < node.Order
        && (condition.Scope is null || condition.Scope == node.Scope);
}
