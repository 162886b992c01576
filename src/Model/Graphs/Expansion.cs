namespace GasStandards.Model.Graphs;

/// <summary>The part of a term that depends on the variables: a power of each, and a factor that is no power.</summary>
internal readonly record struct Monomial(Expr Factor, double OuterPower, double InnerPower)
{
    // Sums of decimal exponents must meet again as keys.
    private const int PowerDecimals = 12;

    public static Monomial operator *(Monomial left, Monomial right) =>
        new(
            left.Factor * right.Factor,
            Math.Round(left.OuterPower + right.OuterPower, PowerDecimals),
            Math.Round(left.InnerPower + right.InnerPower, PowerDecimals)
        );
}

/// <summary>Multiplies an expression out in one or two variables, and adds up the weights of like terms.</summary>
internal sealed class Expansion(Expr outer, Expr? inner)
{
    private readonly Dictionary<Expr, bool> _varies = [];
    private readonly Monomial _unit = new(outer.Graph.One, 0, 0);

    /// <summary>The exponentials of a polynomial in the outer variable, each with its coefficients by power.</summary>
    public Dictionary<Expr, SortedDictionary<double, double>> Exponentials { get; } = [];

    /// <summary>The weight of each monomial. No weight depends on a variable.</summary>
    public Dictionary<Monomial, Expr> Of(Expr node)
    {
        Dictionary<Monomial, Expr> terms = [];
        AddTo(terms, node, isNegated: false);
        return terms;
    }

    private static void Add(Dictionary<Monomial, Expr> terms, Monomial monomial, Expr weight) =>
        terms[monomial] = terms.TryGetValue(monomial, out var earlier) ? earlier + weight : weight;

    private void AddTo(Dictionary<Monomial, Expr> terms, Expr node, bool isNegated)
    {
        if (node.Op is Op.Add or Op.Subtract or Op.Negate && Varies(node) && !IsVariable(node))
        {
            AddTo(terms, node.Args[0], isNegated ^ (node.Op == Op.Negate));
            if (node.Op != Op.Negate)
            {
                AddTo(terms, node.Args[1], isNegated ^ (node.Op == Op.Subtract));
            }

            return;
        }

        foreach (var (monomial, weight) in Product(node))
        {
            Add(terms, monomial, isNegated ? -weight : weight);
        }
    }

    private List<(Monomial Monomial, Expr Weight)> Product(Expr node)
    {
        var one = node.Graph.One;
        if (!Varies(node))
        {
            return [(_unit, node)];
        }

        var (root, exponent) = IsVariable(node) || node.PowerOf is null ? (node, 1) : node.PowerOf.Value;
        if (IsVariable(root))
        {
            return [(root == outer ? new(one, exponent, 0) : new(one, 0, exponent), one)];
        }

        if (node.Op == Op.Multiply)
        {
            var right = Of(node.Args[1]);
            return
            [
                .. from first in Of(node.Args[0])
                from second in right
                select (first.Key * second.Key, first.Value * second.Value),
            ];
        }

        return [node.Op == Op.Exp ? Exponential(node) : (new(node, 0, 0), one)];
    }

    // Exponents that differ only in how they are written, or by a constant, become one exponential.
    private (Monomial, Expr) Exponential(Expr node)
    {
        var graph = node.Graph;
        var terms = Of(node.Args[0]);
        if (!terms.All(term => term.Key.Factor.IsOne && term.Key.InnerPower == 0 && term.Value.IsLiteral))
        {
            return (new(node, 0, 0), graph.One);
        }

        var coefficients = new SortedDictionary<double, double>(
            terms
                .Where(term => term.Key != _unit && !term.Value.IsZero)
                .ToDictionary(term => term.Key.OuterPower, term => term.Value.Value)
        );
        var factor = Algebra.Exp(coefficients.Select(term => term.Value * Powers.Pow(outer, term.Key)).Sum(graph));
        Exponentials[factor] = coefficients;
        return (new(factor, 0, 0), Algebra.Exp(terms.TryGetValue(_unit, out var constant) ? constant : graph.Zero));
    }

    private bool IsVariable(Expr node) => node == outer || node == inner;

    private bool Varies(Expr node)
    {
        // Most of a mixture's nodes are known before the variables, and need not be walked.
        if (node.Stage < outer.Stage && node.Stage < (inner ?? outer).Stage)
        {
            return false;
        }

        if (!_varies.TryGetValue(node, out bool varies))
        {
            varies = IsVariable(node) || (!node.IsIndependent && Array.Exists(node.Args, Varies));
            _varies.Add(node, varies);
        }

        return varies;
    }
}
