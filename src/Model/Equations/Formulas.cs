using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations;

/// <summary>What an equation builds with, and what it has built: its properties and quantities.</summary>
/// <param name="numbers">The table's numbers.</param>
/// <param name="isOpen">Whether it stands for another program, in which any number may be wrong.</param>
/// <param name="graph">An empty graph, if it is to have other settings than the usual ones.</param>
internal sealed class Formulas(TableNumbers numbers, bool isOpen = false, Graph? graph = null)
{
    private readonly Dictionary<string, Expr> _built = [];
    private readonly Dictionary<string, Expr> _leaves = [];
    private readonly HashSet<string> _exponents = [];
    private readonly Dictionary<GasInput, Expr> _gasInputs = [];

    public Graph Graph { get; } = graph ?? new() { IsAsWritten = isOpen };

    public TableNumbers Numbers { get; } = numbers;

    /// <summary>In MPa.</summary>
    public Expr Pressure => field ??= Graph.Input(GasStandards.Input.Pressure.Name, Stage.Point);

    /// <summary>In K.</summary>
    public Expr Temperature => field ??= Graph.Input(GasStandards.Input.Temperature.Name, Stage.Point);

    /// <summary>Whether the components are volume fractions.</summary>
    public Expr IsByVolume => Leaf(new(GasInputKind.IsByVolume));

    /// <summary>Whether the caller stated reference conditions. Without them, the three that follow are zero.</summary>
    public Expr HasReference => Leaf(new(GasInputKind.HasReference));

    /// <summary>In K.</summary>
    public Expr CombustionTemperature => Leaf(new(GasInputKind.CombustionTemperature));

    /// <summary>In K.</summary>
    public Expr MeteringTemperature => Leaf(new(GasInputKind.MeteringTemperature));

    /// <summary>In MPa.</summary>
    public Expr MeteringPressure => Leaf(new(GasInputKind.MeteringPressure));

    /// <summary>All that the formulas read from an analysis.</summary>
    public IReadOnlyDictionary<GasInput, Expr> GasInputs => _gasInputs;

    /// <summary>Set by an equation that iterates on the density.</summary>
    public DensityRoot? DensityRoot { get; set; }

    /// <summary>Set by an equation that has them, for tests to check.</summary>
    public Complexes? Complexes { get; set; }

    /// <summary>Set by an equation that is fit to tell phases apart: the gas, in the equation's components.</summary>
    public Mixture? Mixture { get; set; }

    /// <summary>
    /// Set with <see cref="Mixture"/>. Only generated code has the potentials, so they wait to be asked for.
    /// </summary>
    public Func<Potentials>? BuildPotentials { get; set; }

    public Expr this[GasProperty result]
    {
        get => _built[result.Name];
        set => _built[result.Name] = value.Is(Common.NotationOf(result));
    }

    public Expr this[Quantity quantity]
    {
        get => _built[quantity.Name];
        set => _built[quantity.Name] = value.Named(Names.Camel(quantity.Name));
    }

    /// <summary>Starts a group of formulas. Generated code shows the clause above them.</summary>
    public void Heading(string clause) => Graph.Heading(clause);

    /// <summary>An input in its own unit; zero when it was not given.</summary>
    public Expr Input(Input input)
    {
        if (input.DescribesGas)
        {
            return Leaf(new(GasInputKind.Value, input));
        }

        return input == GasStandards.Input.Pressure ? Pressure : Temperature;
    }

    public Expr IsGiven(Input input) => Leaf(new(GasInputKind.IsGiven, input));

    /// <summary>What a table's limit names: a built quantity, or else the input of that name.</summary>
    public Expr Named(string quantity) =>
        _built.TryGetValue(quantity, out var built) ? built : Input(GasStandards.Input.Find(quantity)!);

    /// <summary>A table's number. An exponent, a zero or a one becomes a literal, and so shapes the graph.</summary>
    public Expr Number(Coefficient number, bool isStructural)
    {
        if (!isOpen && (isStructural || number.Value is 0 or 1))
        {
            return Graph.Literal(number.Value);
        }

        var leaf = Graph.Number(number.Path, number.Value);
        _leaves.Add(number.Path, leaf);
        if (isStructural)
        {
            _exponents.Add(number.Path);
        }

        return leaf;
    }

    /// <summary>The one node that a number enters by; null when another value would need another graph.</summary>
    public Expr? LeafOf(Coefficient number) => _leaves.TryGetValue(number.Path, out var leaf) ? leaf : null;

    /// <summary>Whether a number with a leaf shapes its term, as an exponent does.</summary>
    public bool IsExponent(Coefficient number) => _exponents.Contains(number.Path);

    /// <summary>A value that is NaN where a condition holds. Another program would print it all the same.</summary>
    public Expr Unless(Expr condition, Expr value) => isOpen ? value : Algebra.Select(condition, Graph.NaN, value);

    /// <summary>Puts an analysis into one lane of the interpreter.</summary>
    public void Load(Machine machine, int lane, in GasAnalysis gas)
    {
        foreach (var input in _gasInputs)
        {
            machine.Lanes(input.Value)[lane] = input.Key.Read(in gas);
        }
    }

    private Expr Leaf(GasInput input)
    {
        if (!_gasInputs.TryGetValue(input, out var leaf))
        {
            leaf = input.IsFlag ? Graph.Flag(input.Name) : Graph.Input(input.Name, Stage.Setup);
            _gasInputs.Add(input, leaf);
        }

        return leaf;
    }
}

/// <summary>The result of a density iteration.</summary>
/// <param name="Root">The one node that all properties of a state are computed from.</param>
/// <param name="MolarDensityPerRoot">What turns it into kmol/m³.</param>
/// <param name="Excess">The mismatch of the pressure at a value, which is zero at a root.</param>
internal sealed record DensityRoot(Expr Root, Expr MolarDensityPerRoot, Func<Expr, Expr> Excess)
{
    /// <summary>That mismatch at <see cref="Root"/>.</summary>
    public Expr Mismatch => field ??= Excess(Root);
}

/// <summary>One phase of any mixture, at <see cref="Formulas.Temperature"/> and a given density.</summary>
/// <param name="Mixture">The mole fractions, as inputs of their own.</param>
/// <param name="MolarDensity">The input for the density, in kmol/m³.</param>
/// <param name="Residual">Each component's residual chemical potential over RT.</param>
/// <param name="MixtureState">The members of <see cref="Kernels.MixtureState"/>.</param>
internal sealed record Potentials(Mixture Mixture, Expr MolarDensity, List<Expr> Residual, List<Expr> MixtureState)
{
    public List<Expr> Results => [.. Residual, .. MixtureState];
}
