using GasStandards.Kernels;
using GasStandards.Model;
using GasStandards.Model.Equations;
using GasStandards.Model.Equations.Graphs;

namespace GasStandards.Generator.Emit;

internal enum Phase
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
internal sealed record Pass(
    Phase Phase,
    int Number,
    bool EndsPhase,
    Schedule Schedule,
    List<(Expr Node, string Column)> Stores
);

/// <summary>Cuts the work of a state into passes over a <see cref="Block"/>. A value that a later pass needs waits in a column.</summary>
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

            Expr[] update = [.. Loop.Next, Loop.Again];
            var invariants = new Schedule(update, node => node.Scope is null).Known;
            Add(
                Phase.Start,
                [.. Loop.Start.Select((start, index) => (start, _columnOf[Loop.Variables[index]]))],
                invariants,
                []
            );
            Add(Phase.Step, [], [], update);
        }

        Add(Phase.Volumetric, [.. properties.Take(volumetric), (program.VolumetricSeverity, SeverityColumn)], [], []);
        if (volumetric < properties.Count)
        {
            Add(Phase.Caloric, [.. properties.Skip(volumetric), (program.Severity, SeverityColumn)], [], []);
        }
    }

    /// <summary>The density iteration; null where the standard has a closed form.</summary>
    public Loop? Loop { get; }

    public IReadOnlyList<Pass> Passes => _passes;

    public IReadOnlyList<string> Columns => _columns;

    /// <summary>Where a later pass finds a node. A loop's result is in its variable's column.</summary>
    public string ColumnOf(Expr node) =>
        _columnOf[node is { Op: Op.LoopResult, Variable: var (loop, index) } ? loop.Variables[index] : node];

    private string NewColumn(string? name)
    {
        _columns.Add(_names.Take(name is null ? null : Names.Pascal(name), "V"));
        return _columns[_columns.Count - 1];
    }

    private bool IsKnown(Expr node) =>
        node.Stage < Stage.State || node.Args.Length == 0 || _computedIn.ContainsKey(node);

    /// <summary>Adds the passes of a phase.</summary>
    /// <param name="phase">The phase.</param>
    /// <param name="results">What it leaves in given columns.</param>
    /// <param name="forLater">What else it computes, for a later phase.</param>
    /// <param name="forItsEnd">What its last pass reads when it is done.</param>
    private void Add(
        Phase phase,
        List<(Expr Node, string Column)> results,
        IEnumerable<Expr> forLater,
        Expr[] forItsEnd
    )
    {
        List<Expr> wanted = [.. results.Select(result => result.Node), .. forLater, .. forItsEnd];
        var segments = PassCuts.Split(new Schedule(wanted, IsKnown).Nodes, wanted);
        foreach (var (segment, index) in segments.Select((segment, index) => (segment, index)))
        {
            bool isLast = index == segments.Count - 1;
            var stores = results.FindAll(result => isLast || segment.Contains(result.Node));
            results.RemoveAll(stores.Contains);
            Add(
                new Pass(
                    phase,
                    index + 1,
                    isLast,
                    new Schedule(
                        [.. segment, .. stores.Select(store => store.Node), .. isLast ? forItsEnd : []],
                        IsKnown
                    ),
                    stores
                )
            );

            // A property's column is not written again, so later passes read it there. The start's column is.
            foreach (
                var (node, column) in phase == Phase.Start
                    ? []
                    : stores.Where(store => !_columnOf.ContainsKey(store.Node))
            )
            {
                _columnOf[node] = column;
            }
        }
    }

    private void Add(Pass pass)
    {
        foreach (
            var node in pass.Schedule.Known.Where(node => _computedIn.ContainsKey(node) && !_columnOf.ContainsKey(node))
        )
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
