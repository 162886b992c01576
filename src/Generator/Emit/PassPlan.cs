using GasStandards.Kernels;
using GasStandards.Model;
using GasStandards.Model.Equations;
using GasStandards.Model.Equations.Graphs;

namespace GasStandards.Generator.Emit;

internal enum PassKind
{
    /// <summary>What the density iteration does not change, and its start.</summary>
    Start,

    /// <summary>One step of the iteration, for the vectors that have not converged.</summary>
    Step,

    /// <summary>What follows from the density alone, and the guards.</summary>
    Volumetric,

    /// <summary>The other properties. A batch that does not ask for them skips it.</summary>
    Caloric,
}

/// <summary>One sweep over a block: the nodes that it computes, and the columns that it writes.</summary>
internal sealed record Pass(PassKind Kind, Schedule Schedule, List<(Expr Node, string Column)> Stores);

/// <summary>
/// Cuts the work of a state into passes over a <see cref="Block"/>. Each pass is a short loop whose rounds are
/// independent, so the processor overlaps them, and a value that a later pass needs waits in a column.
/// </summary>
internal sealed class PassPlan
{
    public const string RunningColumn = "Running";

    private const string SeverityColumn = "Severity";

    private readonly NameTable _names = new("Column");
    private readonly Dictionary<Expr, string> _columnOf = [];
    private readonly Dictionary<Expr, Pass> _computedIn = [];
    private readonly List<string> _columns = [];
    private readonly List<Pass> _passes = [];

    public PassPlan(EquationProgram program)
    {
        // In the order that Block gives them.
        _columnOf[program.Formulas.Pressure] = NewColumn("Pressure");
        _columnOf[program.Formulas.Temperature] = NewColumn("Temperature");
        NewColumn(SeverityColumn);
        var properties = program.Properties.Select(node => (Node: node, Column: NewColumn(node.Name))).ToList();
        int volumetric = program.VolumetricProperties.Count;

        Loop = program.State.Nodes.Select(Schedule.LoopAt).OfType<Loop>().SingleOrDefault();
        if (Loop is not null)
        {
            NewColumn(RunningColumn);
            foreach (var variable in Loop.Variables)
            {
                _columnOf[variable] = NewColumn(variable.Name);
            }

            var body = new Schedule([.. Loop.Next, Loop.Again], node => node.Scope is null || node.Op == Op.LoopVariable);
            Add(PassKind.Start, [.. Loop.Start.Select((start, index) => (start, _columnOf[Loop.Variables[index]]))], body.Known.Where(node => node.Scope is null));
            Add(new Pass(PassKind.Step, body, []));
        }

        Add(PassKind.Volumetric, [.. properties.Take(volumetric), (program.VolumetricSeverity, SeverityColumn)], []);
        if (volumetric < properties.Count)
        {
            Add(PassKind.Caloric, [.. properties.Skip(volumetric), (program.Severity, SeverityColumn)], []);
        }
    }

    /// <summary>The density iteration; null where the standard has a closed form.</summary>
    public Loop? Loop { get; }

    public IReadOnlyList<Pass> Passes => _passes;

    public IReadOnlyList<string> Columns => _columns;

    /// <summary>Where a later pass finds a node. A loop's result is in its variable's column.</summary>
    public string ColumnOf(Expr node) => _columnOf[node is { Op: Op.LoopResult, Variable: var (loop, index) } ? loop.Variables[index] : node];

    private string NewColumn(string? name)
    {
        _columns.Add(_names.Take(name is null ? null : Names.Pascal(name), "V"));
        return _columns[_columns.Count - 1];
    }

    private void Add(PassKind kind, List<(Expr Node, string Column)> stores, IEnumerable<Expr> alsoComputed)
    {
        var schedule = new Schedule(
            stores.Select(store => store.Node).Concat(alsoComputed),
            node => node.Stage < Stage.State || node.Op is Op.Input or Op.LoopResult || _computedIn.ContainsKey(node));
        Add(new Pass(kind, schedule, stores));

        // A result's column is not written again, so later passes read it there. The start's column is.
        foreach (var (node, column) in kind == PassKind.Start ? [] : stores.Where(store => !_columnOf.ContainsKey(store.Node)))
        {
            _columnOf[node] = column;
        }
    }

    private void Add(Pass pass)
    {
        foreach (var node in pass.Schedule.Known.Where(node => _computedIn.ContainsKey(node) && !_columnOf.ContainsKey(node)))
        {
            _computedIn[node].Stores.Add((node, _columnOf[node] = NewColumn(node.Name)));
        }

        foreach (var node in pass.Schedule.Nodes)
        {
            _computedIn[node] = pass;
        }

        _passes.Add(pass);
    }
}
