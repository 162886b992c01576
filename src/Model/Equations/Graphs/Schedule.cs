namespace GasStandards.Model.Equations.Graphs;

/// <summary>The nodes that some results need, in the order to compute them. The emitter and the interpreter both follow it.</summary>
internal sealed class Schedule
{
    private readonly ILookup<Loop?, Expr> _byScope;

    /// <summary>Finds the nodes.</summary>
    /// <param name="results">What is wanted.</param>
    /// <param name="isKnown">Which nodes were computed before.</param>
    /// <param name="first">Which nodes go before the others. It must hold for their operands too.</param>
    public Schedule(IEnumerable<Expr> results, Func<Expr, bool>? isKnown = null, Func<Expr, bool>? first = null)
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
                foreach (
                    var operand in node is { Op: Op.LoopResult, Variable.Loop: var loop }
                        ? loop.Operands.Concat(loop.Results).Concat(loop.Variables)
                        : node.Args
                )
                {
                    pending.Push(operand);
                }
            }
        }

        Nodes = [.. needed.OrderBy(node => first?.Invoke(node) == true ? node.Id - node.Graph.Count : node.Id)];
        Known = [.. known.OrderBy(node => node.Id)];
        _byScope = Nodes.ToLookup(node => node.Scope);
    }

    /// <summary>Every node to compute, inside loops or not.</summary>
    public IReadOnlyList<Expr> Nodes { get; }

    /// <summary>The nodes that it reads and that were computed before.</summary>
    public IReadOnlyList<Expr> Known { get; }

    /// <summary>The loop that runs at this node: a loop runs where its first result stands.</summary>
    public static Loop? LoopAt(Expr node) => node is { Op: Op.LoopResult, Variable: (var loop, 0) } ? loop : null;

    /// <summary>The nodes of one loop's body, or those outside all loops.</summary>
    public IEnumerable<Expr> In(Loop? scope) => _byScope[scope];
}
