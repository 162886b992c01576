using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Graphs;

/// <summary>
/// Rearranges a sum for speed, so that an equation can write it as it is printed. The result is
/// Σ factor · Σ outer^d · Σ weight · inner^t: all that does not depend on the variables goes into the weights, and an
/// iteration on the outer variable repeats only the outer sums.
/// </summary>
internal sealed class Regrouping
{
    // Decimal exponents down to 0.005 and eighths are all powers of this root.
    private const int FinestRoot = 200;

    private readonly Graph _graph;
    private readonly Expr _outer;
    private readonly Expr? _inner;
    private readonly Expansion _expansion;
    private readonly List<KeyValuePair<Monomial, Expr>> _terms;
    private readonly int _outerRoot;
    private readonly int _innerRoot;
    private readonly List<(Expr Part, string Suffix)> _parts = [];

    private Regrouping(Expr sum, Expr outer, Expr? inner)
    {
        _graph = sum.Graph;
        _outer = outer;
        _inner = inner;
        _expansion = new Expansion(outer, inner);
        _terms = [.. _expansion.Of(sum).Where(term => !term.Value.IsZero)];
        _outerRoot = CommonDenominator(_terms.Select(term => term.Key.OuterPower));
        _innerRoot = CommonDenominator(_terms.Select(term => term.Key.InnerPower));
    }

    /// <summary>The same sum, collected by powers of the variables. A constant has no powers to collect.</summary>
    public static Expr Regroup(Expr sum, Expr outer, Expr? inner = null)
    {
        // As written, only the long sums in two variables are worth it.
        if (outer.Stage == Stage.Constant || sum.Graph.IsSingleUse || (sum.Graph.IsAsWritten && inner is null))
        {
            return sum;
        }

        var regrouped = new Regrouping(sum, outer, inner).Build();
        if (regrouped.Id > sum.Id)
        {
            regrouped.Written = sum;
        }

        return regrouped;
    }

    // Where there is none, every fractional power takes an exponential.
    private static int CommonDenominator(IEnumerable<double> numbers)
    {
        var distinct = numbers.Distinct().ToList();
        var denominators = Enumerable.Range(1, FinestRoot);
        return Math.Max(1, denominators.FirstOrDefault(each => distinct.TrueForAll(number => IsWhole(number * each))));
    }

    private Expr Build()
    {
        bool isPolynomial =
            _outerRoot == 1
            && _terms.TrueForAll(term => term.Key.OuterPower is >= 0 and <= HighestUnrolled)
            && _terms.TrueForAll(term => term.Key.Factor.Logarithm is null);
        var groups = _terms.GroupBy(term => term.Key.Factor).ToList();
        var factors = groups.ConvertAll(group => FromSharedExponentials(group.Key));
        var total = _graph.Zero;
        for (int index = 0; index < groups.Count; index++)
        {
            string group = groups[index].Key.IsOne ? "" : "Group" + Suffix(index);
            var coefficients = new SortedDictionary<double, Expr>();
            foreach (var like in groups[index].GroupBy(term => term.Key.OuterPower))
            {
                coefficients.Add(like.Key, InnerSum(like, group + "Order" + Suffix(like.Key)));
            }

            var sum = isPolynomial ? Horner(coefficients) : Series(coefficients);
            _parts.Add((sum, group + "Sum"));
            _parts.Add((factors[index], group + "Factor"));
            total += factors[index] * sum;
        }

        _parts.ForEach(part => part.Part.NamedAfter(total, part.Suffix));
        return total;
    }

    private Expr InnerSum(IEnumerable<KeyValuePair<Monomial, Expr>> terms, string name)
    {
        var sum = _graph.Zero;
        foreach (var term in terms)
        {
            if (_inner is null)
            {
                sum += term.Value;
                continue;
            }

            _parts.Add((term.Value, name + "Power" + Suffix(term.Key.InnerPower)));
            sum += term.Value * Pow(_inner, term.Key.InnerPower, _innerRoot);
        }

        _parts.Add((sum, name));
        return sum;
    }

    private Expr Series(SortedDictionary<double, Expr> coefficients)
    {
        Expr Term(double power) =>
            coefficients.TryGetValue(power, out var weight) ? weight * Pow(_outer, power, _outerRoot) : _graph.Zero;

        // A power that is missing costs a moment as much as one that is there, so two in three must be there.
        int highest = (int)coefficients.Keys.Last();
        bool isDense = _outerRoot == 1 && coefficients.Keys.First() >= 0 && 2 * highest < 3 * coefficients.Count;
        return isDense
            ? new Moments(_outer, [.. Enumerable.Range(0, highest + 1).Select(power => Term(power))]).Of(0)
            : coefficients.Keys.Select(Term).Sum(_graph);
    }

    private Expr Horner(SortedDictionary<double, Expr> coefficients)
    {
        var sum = _graph.Zero;
        for (int power = (int)coefficients.Keys.Last(); power >= 0; power--)
        {
            sum = (coefficients.TryGetValue(power, out var coefficient) ? coefficient : _graph.Zero) + _outer * sum;
        }

        return sum;
    }

    // exp(a x + b x²) is a product of whole powers of exp(-x/8) and exp(-x²/8), say, which all such factors share.
    private Expr FromSharedExponentials(Expr factor)
    {
        if (_graph.FactoredExponentials.TryGetValue(factor, out var known))
        {
            return known;
        }

        if (!_expansion.Exponentials.TryGetValue(factor, out var coefficients))
        {
            return factor;
        }

        var product = _graph.One;
        foreach (var term in coefficients)
        {
            var all = _expansion.Exponentials.Values.Where(other => other.ContainsKey(term.Key));
            double unit = -1.0 / CommonDenominator(all.Select(other => other[term.Key]));
            double count = term.Value / unit;
            if (!IsWhole(count) || count is < 1 or > HighestUnrolled)
            {
                return factor;
            }

            product *= Pow(Exp(unit * Pow(_outer, term.Key)), Math.Round(count));
        }

        product.PowerOf = null;
        product.Logarithm ??= factor.Logarithm;
        _graph.FactoredExponentials[factor] = product;
        return product;
    }
}
