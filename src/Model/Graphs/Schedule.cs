namespace GasStandards.Model.Graphs;

/// <summary>The nodes that some results need, in the order to compute them.</summary>
internal sealed class Schedule
{
    private readonly ILookup<Loop?, Expr> _byScope;

    /// <summary>Finds the nodes.</summary>
    /// <param name="results">What is wanted.</param>
    /// <param name="isKnown">Which nodes were computed before.</param>
    public Schedule(IEnumerable<Expr> results, Func<Expr, bool>? isKnown = null)
    {
        var needed = new HashSet<Expr>();
        var known = new HashSet<Expr>();
        var pending = new Stack<Expr>(results);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (isKnown?.Invoke(node) == true)
            {
                known.Add(node);
            }
            else if (needed.Add(node))
            {
                foreach (var operand in OperandsOf(node))
                {
                    pending.Push(operand);
                }
            }
        }

        Nodes = [.. needed.OrderBy(node => node.Order)];
        Known = [.. known.OrderBy(node => node.Order)];
        _byScope = Nodes.ToLookup(node => node.Scope);
    }

    /// <summary>Every node to compute, inside loops or not.</summary>
    public IReadOnlyList<Expr> Nodes { get; }

    /// <summary>The nodes that it reads and that were computed before.</summary>
    public IReadOnlyList<Expr> Known { get; }

    /// <summary>The loop that runs at this node: a loop runs where its first result stands.</summary>
    public static Loop? LoopAt(Expr node) =>
        node.Op == Op.LoopResult && node.Variable!.Value.Index == 0 ? node.Variable.Value.Loop : null;

    /// <summary>The nodes of one loop's body, or those outside all loops.</summary>
    public IEnumerable<Expr> In(Loop? scope) => _byScope[scope];

    private static Expr[] OperandsOf(Expr node)
    {
        if (node.Op != Op.LoopResult)
        {
            return node.Args;
        }

        var loop = node.Variable!.Value.Loop;
        return [.. loop.Entry, .. loop.Update, .. loop.Variables, .. loop.Results];
    }
}
