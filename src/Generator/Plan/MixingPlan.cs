using GasStandards.Kernels;
using GasStandards.Model.Graphs;
using Polynomial = System.Collections.Generic.Dictionary<(int Factor, int Partner), double>;

namespace GasStandards.Generator.Plan;

/// <summary>
/// Finds the work of a gas that is a weighted sum of mole fractions or of their pairs, and lays it out as the data of a
/// <see cref="Mixing"/>. The other work of the gas then reads those sums as it reads an input.
/// </summary>
internal sealed class MixingPlan
{
    // Anything shorter is as quick written out.
    private const int FewestTermsInSum = 4;
    private const int FewestTermsInAll = 500;

    private readonly Func<Expr, double> _valueOf;
    private readonly Dictionary<Expr, Polynomial> _polynomials = [];

    /// <param name="gas">The work of the gas.</param>
    /// <param name="results">What is wanted of it.</param>
    /// <param name="valueOf">The value of a constant.</param>
    public MixingPlan(Schedule gas, IEnumerable<Expr> results, Func<Expr, double> valueOf)
    {
        _valueOf = valueOf;
        Fractions = [.. gas.Nodes.Where(node => node.IsFraction)];
        HashSet<Expr> beforeMixing = [.. new Schedule(Fractions).Nodes];
        foreach (var node in gas.Nodes.Where(node => node.IsFraction || !beforeMixing.Contains(node)))
        {
            if (Expand(node) is { } polynomial)
            {
                _polynomials.Add(node, polynomial);
            }
        }

        var sums = LongSums(results);
        if (sums.Sum(sum => _polynomials[sum].Count) < FewestTermsInAll)
        {
            Fractions = [];
            return;
        }

        foreach (var strip in IntoStrips(sums))
        {
            Add(strip);
        }
    }

    /// <summary>What the sums are made of. There are none if the equation mixes too little to need a plan.</summary>
    public List<Expr> Fractions { get; }

    /// <summary>The sums, strip by strip. A place that a strip leaves free is null.</summary>
    public List<Expr?> Sums { get; } = [];

    /// <summary>The members of each <see cref="Mixing.Run"/>, strip by strip.</summary>
    public List<List<(int Factor, int First, int Count)>> Strips { get; } = [];

    /// <summary>A row for each term.</summary>
    public List<double[]> Weights { get; } = [];

    public bool IsUsed => Strips.Count > 0;

    private static bool IsLinear(Polynomial polynomial) => polynomial.Keys.All(term => term.Factor == Mixing.NoFactor);

    private static Polynomial Times(double factor, Polynomial polynomial) =>
        polynomial.ToDictionary(term => term.Key, term => factor * term.Value);

    private static Polynomial Plus(Polynomial left, Polynomial right)
    {
        Polynomial sum = new(left);
        foreach (var term in right)
        {
            sum[term.Key] = sum.TryGetValue(term.Key, out double earlier) ? earlier + term.Value : term.Value;
        }

        return sum;
    }

    // The product of two sums is quicker as it stands.
    private static Polynomial? Product(Polynomial left, Polynomial right)
    {
        if (Math.Min(left.Count, right.Count) > 1 || !IsLinear(left) || !IsLinear(right))
        {
            return null;
        }

        var terms =
            from first in left
            from second in right
            let i = first.Key.Partner
            let j = second.Key.Partner
            select (Pair: (Math.Max(i, j), Math.Min(i, j)), Weight: first.Value * second.Value);
        return terms.ToDictionary(term => term.Pair, term => term.Weight);
    }

    // A multiple of a sum costs one product, where a sum of its own would cost one for each term.
    private static Expr Unscaled(Expr node) =>
        !node.IsFraction && (node.Op == Op.Negate || (node.Op == Op.Multiply && node.Args[0].Stage == Stage.Constant))
            ? Unscaled(node.Args[node.Args.Length - 1])
            : node;

    private Polynomial? Known(Expr? node) =>
        node is not null && _polynomials.TryGetValue(node, out var polynomial) ? polynomial : null;

    private Polynomial? Expand(Expr node)
    {
        if (node.IsFraction)
        {
            return new() { [(Mixing.NoFactor, Fractions.IndexOf(node))] = 1 };
        }

        if (Known(node.Args.LastOrDefault()) is not { } right)
        {
            return null;
        }

        var first = node.Args[0];
        var left = Known(first);
        var expanded = node.Op switch
        {
            Op.Negate => Times(-1, right),
            Op.Add when left is not null => Plus(left, right),
            Op.Subtract when left is not null => Plus(left, Times(-1, right)),
            Op.Multiply when left is not null => Product(left, right),
            Op.Multiply when first.Stage == Stage.Constant => Times(_valueOf(first), right),
            Op.When when VanishesUnless(first, right) => right,
            _ => null,
        };

        // An absent component must add nothing, and zero times infinity is not nothing.
        return expanded?.Values.All(weight => Math.Abs(weight) <= double.MaxValue) == true ? expanded : null;
    }

    // Whether the condition only asks for one of some components, without which every term is zero anyway.
    private bool VanishesUnless(Expr condition, Polynomial polynomial)
    {
        if (condition.Op != Op.Less || !condition.Args[0].IsZero || Known(condition.Args[1]) is not { } present)
        {
            return false;
        }

        bool IsAskedFor(int fraction) => present.ContainsKey((Mixing.NoFactor, fraction));
        return present.Values.All(weight => weight > 0)
            && polynomial.Keys.All(term => IsAskedFor(term.Factor) || IsAskedFor(term.Partner));
    }

    private List<Expr> LongSums(IEnumerable<Expr> results)
    {
        bool IsLongSum(Expr node) => Known(node)?.Count >= FewestTermsInSum && Unscaled(node) == node;
        return [.. new Schedule(results, node => IsLongSum(node) || Layout.IsConstant(node)).Known.Where(IsLongSum)];
    }

    // A sum joins the first strip that has room and most of its terms.
    private List<List<Expr>> IntoStrips(List<Expr> sums)
    {
        List<(List<Expr> Sums, HashSet<(int, int)> Terms)> strips = [];
        foreach (var sum in sums.OrderByDescending(sum => _polynomials[sum].Count))
        {
            var terms = _polynomials[sum].Keys;
            int index = strips.FindIndex(strip =>
                strip.Sums.Count < Mixing.Width && 2 * terms.Count(strip.Terms.Contains) >= terms.Count
            );
            if (index < 0)
            {
                index = strips.Count;
                strips.Add(([], []));
            }

            strips[index].Sums.Add(sum);
            strips[index].Terms.UnionWith(terms);
        }

        return strips.ConvertAll(strip => strip.Sums);
    }

    private void Add(List<Expr> strip)
    {
        var places = Enumerable.Range(0, Mixing.Width).Select(strip.ElementAtOrDefault).ToList();
        var terms = strip.SelectMany(sum => _polynomials[sum].Keys).Distinct().OrderBy(term => term);
        List<(int Factor, int First, int Count)> runs = [];
        foreach (var term in terms)
        {
            var last = runs.LastOrDefault();
            if (last.Count > 0 && (last.Factor, last.First + last.Count) == term)
            {
                runs[runs.Count - 1] = last with { Count = last.Count + 1 };
            }
            else
            {
                runs.Add((term.Factor, term.Partner, 1));
            }

            Weights.Add([
                .. places.Select(sum => Known(sum)?.TryGetValue(term, out double weight) == true ? weight : 0),
            ]);
        }

        Sums.AddRange(places);
        Strips.Add(runs);
    }
}
