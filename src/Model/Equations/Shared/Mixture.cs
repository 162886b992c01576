using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations;

/// <summary>The mole fractions that an equation works with, and the sums of its mixing rules.</summary>
internal sealed class Mixture
{
    private readonly Dictionary<Component, Expr> _fractions;
    private readonly Graph _graph;

    public Mixture(IReadOnlyList<Component> components, Notation step, Func<Component, Expr> fraction)
    {
        Components = components;
        _fractions = components.ToDictionary(i => i, i => fraction(i).Is(step, i.Name).Named(NameFor("x", i)));
        _graph = _fractions[components[0]].Graph;
        foreach (var each in Fractions)
        {
            each.IsFraction = true;
        }
    }

    public IReadOnlyList<Component> Components { get; }

    public IEnumerable<Expr> Fractions => Components.Select(component => _fractions[component]);

    public Expr this[Component component] => _fractions[component];

    /// <summary>The fractions as a step, where nothing more than joining was done to them.</summary>
    public static Notation MoleFractions(string clause) => new("mole_fraction", "x", "", clause);

    /// <summary>A pair as the member of a step.</summary>
    public static string Pair(Component first, Component second) => $"{first}+{second}";

    public static string NameFor(string stem, params Component[] components) =>
        stem + string.Concat(components.Select(component => Names.Pascal(component.Name)));

    /// <summary>The volume of a pair whose diameter is the mean of its components'.</summary>
    public static Expr MeanVolume(Expr first, Expr second) =>
        IsPure(first, second) ? first : Pow((Cbrt(first) + Cbrt(second)) / 2, 3);

    public static Expr GeometricMean(Expr first, Expr second) => IsPure(first, second) ? first : Sqrt(first * second);

    public Expr Has(Component component) => (this[component] > 0).Named(NameFor("has", component));

    /// <summary>Σ x_i f(i).</summary>
    public Expr Sum(Func<Component, Expr> value) => Components.Select(i => this[i] * value(i)).Sum(_graph);

    /// <summary>
    /// Σ Σ x_i x_j f(i, j), for several symmetric f at once. A row holds one component's pairs with those before it,
    /// so it is skipped when that component is absent.
    /// </summary>
    /// <param name="names">The name of each sum in generated code.</param>
    /// <param name="values">The value of each f for a pair.</param>
    public Expr[] SumOverPairs(IReadOnlyList<string> names, Func<Component, Component, Expr[]> values)
    {
        Expr[] totals = [.. names.Select(_ => _graph.Zero)];
        List<Expr>[] written = [.. names.Select(_ => new List<Expr>())];
        foreach (var i in Components)
        {
            var isPresent = Has(i);
            Expr[] rows = [.. names.Select(_ => _graph.Zero)];
            foreach (var j in Components.TakeWhile(earlier => earlier != i).Append(i))
            {
                var pair = values(i, j);
                for (int sum = 0; sum < rows.Length; sum++)
                {
                    var value = pair[sum].Named(NameFor(names[sum], j, i));
                    rows[sum] += this[j] * (i == j ? value / 2 : value);
                    if (_graph.IsAsWritten)
                    {
                        var count = _graph.Literal(i == j ? 1 : 2, "(2 - δij)");
                        written[sum].Add(When(isPresent, count * this[j] * this[i] * value));
                    }
                }
            }

            var twice = (2 * this[i]).Named(NameFor("twice", i));
            rows = [.. rows.Select((row, sum) => When(isPresent, twice * row).Named(NameFor(names[sum] + "Row", i)))];
            totals = [.. totals.Zip(rows, Add)];
        }

        for (int sum = 0; sum < totals.Length && _graph.IsAsWritten; sum++)
        {
            totals[sum].SeriesOf = ("Σ(i≤j)", [.. written[sum]]);
        }

        return [.. totals.Select((total, sum) => total.Named(names[sum]))];
    }

    private static bool IsPure(Expr first, Expr second) => first == second && !first.Graph.IsAsWritten;
}
