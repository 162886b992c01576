using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>One short loop over some vectors.</summary>
internal sealed class Pass(string name, List<Expr> nodes)
{
    public string Name { get; } = name;

    public List<Expr> Nodes { get; } = nodes;

    /// <summary>What it writes to columns of the block when it is done.</summary>
    public List<(Expr Node, string Column)> Outputs { get; } = [];

    /// <summary>The iteration that it sets up, and whose <see cref="Body"/> follows it.</summary>
    public Loop? Enters { get; set; }

    public List<Pass> Body { get; set; } = [];

    /// <summary>The iteration whose step it ends.</summary>
    public Loop? Updates { get; set; }

    /// <summary>What it reads after its last node.</summary>
    public IEnumerable<Expr> Tail =>
        [.. Outputs.Select(output => output.Node), .. Enters?.Entry ?? [], .. Updates?.Update ?? []];

    /// <summary>All that it reads. A loop's result reads the loop's variable.</summary>
    public IEnumerable<Expr> Reads(Flow flow) =>
        Nodes.SelectMany(node => node.Op == Op.LoopResult ? [VariableOf(node)] : flow.Reads(node)).Concat(Tail);

    public static Expr VariableOf(Expr result)
    {
        var (loop, index) = result.Variable!.Value;
        return loop.Variables[index];
    }
}

/// <summary>
/// Cuts the work of one stage into passes. A value that a later pass needs waits in a field of a struct.
/// </summary>
internal sealed class PassPlan(Flow flow)
{
    private readonly HashSet<Expr> _planned = [];
    private readonly List<Pass> _passes = [];
    private readonly HashSet<Expr> _kept = [];

    public Flow Flow { get; } = flow;

    public IReadOnlyList<Pass> Passes => _passes;

    /// <summary>Where the values wait. Ask for it once all phases are planned.</summary>
    public WorkFields Fields => field ??= new(_passes, _kept, Flow);

    /// <summary>Plans what some results need and no earlier phase has computed.</summary>
    /// <param name="phase">The start of the passes' names.</param>
    /// <param name="outputs">The results that go to columns.</param>
    /// <param name="isStoredElsewhere">Which nodes have a place of their own, and so are results too.</param>
    public List<Pass> AddPhase(
        string phase,
        List<(Expr Node, string Column)> outputs,
        Func<Expr, bool> isStoredElsewhere
    )
    {
        var results = outputs.Select(output => output.Node).Concat(Flow.Schedule.Nodes.Where(isStoredElsewhere));
        HashSet<Expr> known = [.. Flow.Schedule.Known, .. _planned];
        HashSet<Expr> needed = [.. new Schedule(results, known.Contains).Nodes];
        _planned.UnionWith(needed);

        int first = _passes.Count;
        var sequence = Sequence(null, needed, () => phase + Emit.Literals.Whole(_passes.Count - first + 1));
        foreach (var output in outputs)
        {
            var pass = sequence.Find(each => each.Nodes.Contains(output.Node)) ?? sequence[sequence.Count - 1];
            pass.Outputs.Add(output);
        }

        foreach (var pass in _passes.Skip(first))
        {
            var fromOthers = pass.Reads(Flow).Except(pass.Nodes).Where(_planned.Contains);

            // An input is in its column anyway.
            _kept.UnionWith(fromOthers.Where(node => !isStoredElsewhere(node) && node.Op is not (Op.Input or Op.Flag)));
        }

        return sequence;
    }

    private List<Pass> Sequence(Loop? scope, HashSet<Expr> needed, Func<string> nextName)
    {
        List<Pass> sequence = [];
        List<Expr> straight = [];
        Pass EndStraight()
        {
            foreach (var nodes in Cuts.Split(Ordering.Arrange(straight, Flow), Flow))
            {
                sequence.Add(new Pass(nextName(), nodes));
                _passes.Add(sequence[sequence.Count - 1]);
            }

            straight = [];
            return sequence[sequence.Count - 1];
        }

        foreach (
            var node in Flow.In(scope).Where(node => needed.Contains(node) && node.Op is not (Op.Input or Op.Flag))
        )
        {
            if (Schedule.LoopAt(node) is { } loop)
            {
                var before = EndStraight();
                before.Enters = loop;
                before.Body = Sequence(loop, needed, nextName);
            }

            straight.Add(node);
        }

        EndStraight().Updates = scope;
        return sequence;
    }
}
