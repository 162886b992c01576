using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Equations;

/// <summary>
/// An equation with one table's numbers and guards: what the generator emits and the interpreter runs.
/// </summary>
internal sealed class EquationProgram
{
    private readonly Graph _graph;
    private readonly IReadOnlyDictionary<string, Component[]> _sums;

    /// <summary>Adds the guards to formulas that an equation has built.</summary>
    public EquationProgram(Formulas formulas, Edition edition, IReadOnlyDictionary<string, Component[]> sums)
    {
        Formulas = formulas;
        _graph = formulas.Graph;
        _sums = sums;
        var results = edition.Properties.Select(rules => rules.Property).ToList();
        Properties = results.ConvertAll(result => formulas[result]);
        VolumetricProperties = [.. results.Where(result => result.IsVolumetric).Select(result => formulas[result])];

        _graph.Heading("Sums that the limits are on");
        GasQuantities = [.. edition.GasQuantities.Select(quantity => ValueOf(quantity.Name))];
        StateQuantities = [.. edition.StateQuantities.Select(quantity => ValueOf(quantity.Name))];
        var limitsOfState = edition.Limits.Where(limit => IsOfState(edition, limit)).ToList();

        _graph.Heading("Guard: the gas has finite characteristics");
        var characteristics = edition.GasQuantities.Where(quantity => quantity.Kind == QuantityKind.Characteristic);
        var ofGas = edition.TakesState ? characteristics.Select(quantity => ValueOf(quantity.Name)) : Properties;
        GasIsPhysical = AreFinite(ofGas);
        GasSeverity = Guard(edition.Limits.Except(limitsOfState), GasIsPhysical).Named("gasSeverity");
        if (!edition.TakesState)
        {
            (VolumetricSeverity, Severity, ZSeverity) = (_graph.Zero, _graph.Zero, GasSeverity);
            return;
        }

        _graph.Heading("Guard: the state is physical and its results are finite");
        var z = formulas[GasProperty.Z];
        var isPositive = (formulas.Pressure >= 0) & (formulas.Temperature > 0) & (z > 0);
        var resultsAreFinite = formulas.Temperature + VolumetricProperties.Sum(_graph) <= Largest;
        var zIsFinite = formulas.Pressure + formulas.Temperature + z <= Largest;
        Label([isPositive]);
        StateIsPhysical = isPositive & resultsAreFinite;
        VolumetricSeverity = Guard(limitsOfState, StateIsPhysical).Named("severity");
        ZSeverity = Guard(edition.Limits, isPositive & zIsFinite).Named("severity");
        Severity = GuardOthers(results.FindAll(result => !result.IsVolumetric));
    }

    public Formulas Formulas { get; }

    /// <summary>In the order of <see cref="Edition.Properties"/>.</summary>
    public IReadOnlyList<Expr> Properties { get; }

    /// <summary>Those of <see cref="Properties"/> that follow from the density alone. They come first.</summary>
    public IReadOnlyList<Expr> VolumetricProperties { get; }

    public IReadOnlyList<Expr> GasQuantities { get; }

    public IReadOnlyList<Expr> StateQuantities { get; }

    /// <summary>What the guards ask of a gas beside its limits.</summary>
    public Expr GasIsPhysical { get; }

    /// <summary>The same for a state, with all properties; null for a method that takes none.</summary>
    public Expr? StateIsPhysical { get; private set; }

    /// <summary>The worst that the gas's guards find, as the number of a <see cref="GasStandards.Severity"/>.</summary>
    public Expr GasSeverity { get; }

    /// <summary>The same for a state, when only <see cref="VolumetricProperties"/> are computed.</summary>
    public Expr VolumetricSeverity { get; }

    /// <summary>The same for a gas and a state together, when only z is computed.</summary>
    public Expr ZSeverity { get; }

    /// <summary>The same for a state, with all properties.</summary>
    public Expr Severity { get; }

    /// <summary>
    /// What is computed at each state. Its known nodes are what a prepared gas keeps: numbers only, since a condition
    /// is as quickly tested again.
    /// </summary>
    public Schedule State =>
        field ??= new([.. Properties, .. StateQuantities, Severity], node => IsNumberBefore(node, Stage.Point));

    /// <summary>What a prepared gas is asked for, beside what its states read.</summary>
    public IEnumerable<Expr> KeptForCallers => GasQuantities.Concat(Formulas.Mixture?.Fractions ?? []);

    /// <summary>What is computed once for each gas.</summary>
    public Schedule Gas =>
        field ??= new([.. State.Known, .. KeptForCallers, GasSeverity], node => IsNumberBefore(node, Stage.Setup));

    /// <summary>What is computed from the table's numbers alone.</summary>
    public Schedule Constants => field ??= new(Gas.Known);

    private Expr Largest => _graph.Literal(double.MaxValue, "double.MaxValue");

    public static bool IsNumberBefore(Expr node, Stage stage) => node.Stage < stage && !node.IsCondition;

    private static bool IsOfState(Edition edition, Limit limit) =>
        edition.StateQuantities.Any(quantity => quantity.Name == limit.Range.Quantity);

    // A sum is finite only if all its terms are, so one comparison guards them all.
    private Expr AreFinite(IEnumerable<Expr> values) => Abs(values.Sum(_graph)) <= Largest;

    private Expr Level(Severity severity) => _graph.Literal((int)severity);

    private Expr ValueOf(string quantity) =>
        _sums.TryGetValue(quantity, out var parts)
            ? parts.Select(Formulas.Input).Sum(_graph).Named(Names.Camel(parts[0].Name) + "Group")
            : Formulas.Named(quantity);

    private Expr GuardOthers(List<GasProperty> others)
    {
        if (others.Count == 0)
        {
            return VolumetricSeverity;
        }

        _graph.Heading("Guard: the other results are finite, and positive where they must be");
        var othersAreSound = AreFinite(others.Select(result => Formulas[result]));
        foreach (var result in others.Where(result => !result.MayBeNegative))
        {
            othersAreSound &= Formulas[result] > 0;
        }

        StateIsPhysical = StateIsPhysical! & othersAreSound;
        var fullSeverity = Select(othersAreSound, VolumetricSeverity, Level(GasStandards.Severity.Impossible));
        Label([othersAreSound, fullSeverity]);
        return fullSeverity;
    }

    private Expr Guard(IEnumerable<Limit> limits, Expr isPhysical)
    {
        Label([isPhysical]);
        var inside = new SortedDictionary<Severity, Expr> { [GasStandards.Severity.Impossible] = isPhysical };
        foreach (var limit in limits)
        {
            _graph.Heading($"Limit '{limit.Id}': {limit.Clause}");
            var holds = Holds(limit.Range).Named(Names.Camel(limit.Id) + "Holds");
            inside[limit.Severity] = inside.TryGetValue(limit.Severity, out var others) ? others & holds : holds;
        }

        _graph.Heading("The worst of the guards: 0 none, 1 warning, 2 out of range, 3 impossible");
        return inside.Aggregate(_graph.Zero, (milder, level) => Select(level.Value, milder, Level(level.Key)));
    }

    private Expr Holds(Interval range)
    {
        var value = ValueOf(range.Quantity);
        if (range.Upper is null)
        {
            return Holds(value, range.Lower!, isUpper: false);
        }

        var belowUpper = Holds(value, range.Upper, isUpper: true);
        return range.Lower is null ? belowUpper : Holds(value, range.Lower, isUpper: false) & belowUpper;
    }

    private Expr Holds(Expr value, Bound bound, bool isUpper)
    {
        var edge = bound.Quantity is null ? _graph.Literal(bound.Value) : ValueOf(bound.Quantity);
        double slack = Limit.SlackFor(bound, isUpper);
        if (slack != 1)
        {
            edge *= _graph.Literal(slack, slack > 1 ? nameof(Limit.SlackUp) : nameof(Limit.SlackDown));
        }

        var (low, high) = isUpper ? (value, edge) : (edge, value);
        return bound.IsInclusive ? low <= high : low < high;
    }
}
