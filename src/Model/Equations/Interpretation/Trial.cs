using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations.Interpretation;

/// <summary>A table's number with another value, or a node with a substitute.</summary>
internal readonly record struct Change(Expr Node, double Value, Substitute? Substitute = null)
{
    public static Change To(Expr node, Expr formula) => new(node, 0, new Substitute(formula));
}

/// <summary>A gas as the equation gets it, and a state. The state is NaN if the gas cannot be prepared.</summary>
internal sealed record TrialPoint(GasAnalysis Gas, double Pressure, double Temperature)
{
    private static readonly GasOptions PastLimits = new() { Extrapolate = true, SumRule = SumRule.Normalise };

    public static TrialPoint Of(Table table, GasAnalysis gas, Pressure pressure, Temperature temperature) =>
        Of(table.ToMethod().Prepare(gas, PastLimits), pressure, temperature);

    public static TrialPoint Of(PreparedGas gas, Pressure pressure, Temperature temperature) =>
        gas is InterpretedGas prepared
            ? new(prepared.Inputs, pressure.Megapascals, temperature.Kelvin)
            : new(default, double.NaN, double.NaN);
}

/// <summary>
/// Evaluates fixed points again and again with a few things changed, as fits and sensitivity studies do. It computes
/// only what differs from the time before. Limits are not applied: a result is NaN only where the equation has no
/// value. One thread uses a trial at a time.
/// </summary>
internal sealed class Trial
{
    private readonly Expr[] _wanted;
    private readonly Machine _machine;
    private readonly Schedule _beforeRoot;
    private readonly Schedule _results;
    private readonly DensityRoot? _root;
    private List<Change> _changes = [];

    /// <summary>A trial of some nodes. A pinned one takes densities in place of solving for them.</summary>
    public Trial(OpenProgram program, TrialPoint[] points, Expr[] wanted, bool isPinned)
    {
        Program = program;
        _wanted = wanted;
        var formulas = program.Formulas;
        _root = isPinned ? formulas.DensityRoot : null;
        _beforeRoot = new Schedule(_root is null ? [] : [_root.MolarDensityPerRoot]);
        HashSet<Expr> known = [.. _beforeRoot.Nodes];
        _results = new Schedule(_root is null ? wanted : wanted.Append(program.Excess!), node =>
            node == _root?.Root || known.Contains(node)
        );
        _machine = new Machine(Math.Max(1, points.Length), program.Basics, _beforeRoot, _results);
        _machine.Watch(_beforeRoot, _results);
        Load(points);
    }

    public OpenProgram Program { get; }

    public TrialPoint[] Points { get; private set; } = [];

    public bool IsPinned => _root is not null;

    /// <summary>Whether it has no iteration, so that <see cref="Differentiate"/> works.</summary>
    public bool HasSlopes => !_beforeRoot.Nodes.Concat(_results.Nodes).Any(node => node.Op == Op.LoopResult);

    /// <summary>How many nodes it has.</summary>
    public int Size => _beforeRoot.Nodes.Count + _results.Nodes.Count;

    /// <summary>How many lanes of nodes it has computed.</summary>
    public long Work => _machine.Work;

    /// <summary>For a pinned trial, the mismatch of the pressure at each point. It is zero at a root.</summary>
    public ReadOnlySpan<double> Excess => Lanes(Program.Excess!);

    /// <summary>A result at each point.</summary>
    public ReadOnlySpan<double> this[GasProperty result] => Lanes(Program.Formulas[result]);

    /// <summary>A node at each point.</summary>
    public ReadOnlySpan<double> this[Expr node] => Lanes(node);

    /// <summary>Whether the nodes that it is a trial of depend on a node.</summary>
    public bool Has(Expr node) => _machine.Has(node) && node != _root?.Root;

    /// <summary>A trial of the same, on fewer points or on others.</summary>
    public Trial On(TrialPoint[] points) => new(Program, points, _wanted, IsPinned);

    /// <summary>Takes as many other points as it has, which is much quicker than a new trial.</summary>
    public void Load(TrialPoint[] points)
    {
        if (points == Points)
        {
            return;
        }

        Points = points;
        var formulas = Program.Formulas;
        for (int lane = 0; lane < points.Length; lane++)
        {
            formulas.Load(_machine, lane, points[lane].Gas);
            _machine.Lanes(formulas.Pressure)[lane] = points[lane].Pressure;
            _machine.Lanes(formulas.Temperature)[lane] = points[lane].Temperature;
        }

        foreach (var input in formulas.GasInputs.Values.Append(formulas.Pressure).Append(formulas.Temperature))
        {
            _machine.Touch(input);
        }
    }

    /// <summary>Computes the results, with these changes to the table's equation and no others.</summary>
    public void Evaluate(IEnumerable<Change> changes, double[]? molarDensities = null)
    {
        List<Change> wanted = [.. changes];
        foreach (var old in _changes.Except(wanted))
        {
            Apply(old.Node, old.Node.Value, null);
        }

        foreach (var (node, value, substitute) in wanted.Except(_changes))
        {
            Apply(node, value, substitute);
        }

        _changes = wanted;
        _machine.Update(_beforeRoot, Points.Length);
        if (_root is not null)
        {
            Pin(_root, molarDensities!);
        }

        _machine.Update(_results, Points.Length);
    }

    /// <summary>Finds the slopes of one node by every coefficient, at the last evaluation.</summary>
    public void Differentiate(Expr result)
    {
        _machine.Differentiate(result);
        _machine.PassBack(_results);
        if (_root is not null)
        {
            // The given density stays, so the root moves against its factor.
            var byFactor = _machine.SlopesBy(_root.MolarDensityPerRoot);
            for (int lane = 0; lane < Points.Length; lane++)
            {
                double rootByFactor = -Lanes(_root.Root)[lane] / Lanes(_root.MolarDensityPerRoot)[lane];
                byFactor[lane] += _machine.SlopesBy(_root.Root)[lane] * rootByFactor;
            }
        }

        _machine.PassBack(_beforeRoot);
    }

    /// <summary>At each point, the slope by a coefficient of the node that was last differentiated.</summary>
    public ReadOnlySpan<double> SlopesBy(Coefficient coefficient) =>
        Program.Formulas.LeafOf(coefficient) is { } leaf ? _machine.SlopesBy(leaf) : new double[Points.Length];

    private Span<double> Lanes(Expr node) => _machine.Lanes(node).Slice(0, Points.Length);

    private void Apply(Expr node, double value, Substitute? substitute)
    {
        if (!Has(node))
        {
            return;
        }

        if (node.Op == Op.Constant)
        {
            Lanes(node).Fill(value);
            _machine.Touch(node);
            return;
        }

        _machine.Replace(node, substitute);
    }

    private void Pin(DensityRoot root, double[] molarDensities)
    {
        var lanes = Lanes(root.Root);
        var perRoot = Lanes(root.MolarDensityPerRoot);
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            double value = molarDensities[lane] / perRoot[lane];
            if (!value.Equals(lanes[lane]))
            {
                lanes[lane] = value;
                _machine.Touch(root.Root);
            }
        }
    }
}
