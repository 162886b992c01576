using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Plan;

/// <summary>
/// Gives a field to each value that one pass leaves for another. A field is used again once its value is dead, so that
/// the passes stay in the first-level cache.
/// </summary>
internal sealed class WorkFields
{
    // The key is a node, or a loop for the lanes that are still running in it.
    private readonly Dictionary<object, int> _fieldOf = [];

    // For each field, the last pass that needs its present value.
    private readonly List<int> _busyUntil = [];

    public WorkFields(List<Pass> passes, HashSet<Expr> kept, Flow flow)
    {
        var lastReads = LastReads(passes, flow);
        for (int index = 0; index < passes.Count; index++)
        {
            foreach (var node in passes[index].Nodes.Where(kept.Contains))
            {
                Take(node, index, lastReads[node]);
            }

            if (passes[index].Enters is { } loop)
            {
                int end = passes.FindIndex(pass => pass.Updates == loop);
                Take(loop, index, end);
                foreach (var variable in loop.Variables)
                {
                    Take(variable, index, Math.Max(end, lastReads[variable]));
                }
            }
        }
    }

    public int Count => _busyUntil.Count;

    public static string Name(int field) => "v" + Emit.Literals.Whole(field);

    public string? Of(Expr node) => _fieldOf.TryGetValue(node, out int field) ? Name(field) : null;

    /// <summary>The field that says which lanes of an iteration have not converged.</summary>
    public string Running(Loop loop) => Name(_fieldOf[loop]);

    // What a loop reads from outside itself lives until the loop ends, since the next step reads it again.
    private static Dictionary<Expr, int> LastReads(List<Pass> passes, Flow flow)
    {
        Dictionary<Expr, int> lastReads = [];
        for (int index = 0; index < passes.Count; index++)
        {
            foreach (var node in passes[index].Reads(flow))
            {
                lastReads[node] = index;
            }

            if (passes[index].Updates is { } loop)
            {
                int first = passes.FindIndex(pass => pass.Enters == loop) + 1;
                var read = passes.GetRange(first, index + 1 - first).SelectMany(pass => pass.Reads(flow));
                foreach (var node in read.Where(node => (node.Scope?.Depth ?? 0) < loop.Depth))
                {
                    lastReads[node] = index;
                }
            }
        }

        return lastReads;
    }

    private void Take(object value, int from, int until)
    {
        int field = _busyUntil.FindIndex(last => last < from);
        if (field < 0)
        {
            field = _busyUntil.Count;
            _busyUntil.Add(until);
        }

        _busyUntil[field] = until;
        _fieldOf.Add(value, field);
    }
}
