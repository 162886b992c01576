using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Model.Equations.Graphs.Algebra;

namespace GasStandards.Model.Equations;

/// <summary>An equation with one table's numbers and guards: all that the generator emits and the interpreter runs.</summary>
internal sealed class EquationProgram
{
    private EquationProgram(Formulas formulas, Edition edition, Func<string, Expr> quantity)
    {
        Formulas = formulas;
        var graph = formulas.Graph;
        var largest = graph.Literal(double.MaxValue, "double.MaxValue");
        Properties = [.. edition.Properties.Select(rules => formulas[rules.Property])];
        var byKind = edition.Properties.ToLookup(
            rules => rules.Property.IsVolumetric,
            rules => formulas[rules.Property]
        );
        VolumetricProperties = [.. byKind[true]];

        graph.Section("Sums that the limits are on");
        GasQuantities = [.. edition.GasQuantities.Select(known => quantity(known.Name))];
        StateQuantities = [.. edition.StateQuantities.Select(known => quantity(known.Name))];
        var limits = edition.Limits.ToLookup(limit =>
            edition.StateQuantities.Any(known => known.Name == limit.Range.Quantity)
        );

        // A sum is finite only if all its terms are, so one comparison guards them all.
        graph.Section("Guard: the gas has finite characteristics");
        var characteristics = GasQuantities.Where(
            (_, index) => edition.GasQuantities[index].Kind == QuantityKind.Characteristic
        );
        GasSeverity = Guard(limits[false], Abs(characteristics.Sum(graph)) <= largest, quantity).Named("gasSeverity");

        graph.Section("Guard: the state is physical and its results are finite");
        var positive = (formulas.Pressure >= graph.Zero) & (formulas.Temperature > 0) & (formulas[GasProperty.Z] > 0);
        var finiteZ = formulas.Pressure + formulas.Temperature + formulas[GasProperty.Z] <= largest;
        VolumetricSeverity = Guard(
                limits[true],
                positive & (formulas.Temperature + VolumetricProperties.Sum(graph) <= largest),
                quantity
            )
            .Named("severity");
        ZSeverity = Guard(edition.Limits, positive & finiteZ, quantity).Named("severity");

        graph.Section("Guard: the other results are positive and finite");
        Severity = byKind[false].Any()
            ? Select(
                    byKind[false].Aggregate(byKind[false].Sum(graph) <= largest, (all, result) => all & (result > 0)),
                    VolumetricSeverity,
                    Level(graph, GasStandards.Severity.Impossible)
                )
                .Named("fullSeverity")
            : VolumetricSeverity;
    }

    public Formulas Formulas { get; }

    /// <summary>In the order of <see cref="Edition.Properties"/>.</summary>
    public IReadOnlyList<Expr> Properties { get; }

    /// <summary>Those of <see cref="Properties"/> that follow from the density alone. They come first.</summary>
    public IReadOnlyList<Expr> VolumetricProperties { get; }

    public IReadOnlyList<Expr> GasQuantities { get; }

    public IReadOnlyList<Expr> StateQuantities { get; }

    /// <summary>The worst that the gas's guards find, as the number of a <see cref="GasStandards.Severity"/>.</summary>
    public Expr GasSeverity { get; }

    /// <summary>The same for a state, when only <see cref="VolumetricProperties"/> are computed.</summary>
    public Expr VolumetricSeverity { get; }

    /// <summary>The same for a gas and a state together, when only z is computed.</summary>
    public Expr ZSeverity { get; }

    /// <summary>The same for a state, with all properties.</summary>
    public Expr Severity { get; }

    /// <summary>What is computed at each state. Its known nodes are what a prepared gas keeps.</summary>
    public Schedule State =>
        field ??= new Schedule([.. Properties, .. StateQuantities, Severity], node => node.Stage < Stage.State);

    /// <summary>What is computed once for each gas.</summary>
    public Schedule Gas =>
        field ??= new Schedule([.. State.Known, .. GasQuantities, GasSeverity], node => node.Stage < Stage.Gas);

    /// <summary>What is computed from the table's numbers alone.</summary>
    public Schedule Constants => field ??= new Schedule(Gas.Known);

    public static EquationProgram Build(
        Equation equation,
        TableNumbers numbers,
        Edition edition,
        IReadOnlyDictionary<string, Component[]> sums,
        string? openRow = null
    )
    {
        var formulas = new Formulas(numbers, openRow);
        equation.Build(formulas);
        return new EquationProgram(formulas, edition, name =>
            sums.TryGetValue(name, out var parts)
                ? parts.Select(formulas.Graph.Input).Sum(formulas.Graph).Named(Names.Camel(parts[0].Name) + "Group")
                : formulas[name]
        );
    }

    private static Expr Level(Graph graph, Severity severity) => graph.Literal((int)severity);

    private static Expr Guard(IEnumerable<Limit> limits, Expr physical, Func<string, Expr> quantity)
    {
        var graph = physical.Graph;
        var inside = new SortedDictionary<Severity, Expr>
        {
            [GasStandards.Severity.Impossible] = physical.Named("isPhysical"),
        };
        foreach (var limit in limits)
        {
            graph.Section($"Limit '{limit.Id}': {limit.Clause}");
            var value = quantity(limit.Range.Quantity);
            var holds = new[]
            {
                Holds(value, limit.Range.Lower, isUpper: false),
                Holds(value, limit.Range.Upper, isUpper: true),
            }
                .OfType<Expr>()
                .Aggregate((lower, upper) => lower & upper)
                .Named(Names.Camel(limit.Id) + "Holds");
            inside[limit.Severity] = inside.TryGetValue(limit.Severity, out var others) ? others & holds : holds;
        }

        graph.Section("The worst of the guards: 0 none, 1 warning, 2 out of range, 3 impossible");
        return inside.Aggregate(graph.Zero, (milder, level) => Select(level.Value, milder, Level(graph, level.Key)));

        Expr? Holds(Expr value, Bound? bound, bool isUpper)
        {
            if (bound is null)
            {
                return null;
            }

            double slack = Limit.SlackFor(bound, isUpper);
            var edge =
                (bound.Quantity is null ? graph.Literal(bound.Value) : quantity(bound.Quantity))
                * graph.Literal(
                    slack,
                    slack == 1 ? null
                        : slack > 1 ? "SlackUp"
                        : "SlackDown"
                );
            var (low, high) = isUpper ? (value, edge) : (edge, value);
            return bound.IsInclusive ? low <= high : low < high;
        }
    }
}
