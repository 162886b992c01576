using System.Runtime.CompilerServices;

namespace GasStandards.Model.Graphs;

/// <summary>
/// The operations of a graph, simplified as they are built. A table's numbers are never folded together, so generated
/// code shows each of them; the C# compiler folds them.
/// </summary>
internal static class Algebra
{
    private static readonly char[] ListPunctuation = ['[', ']', ',', ' ', '\r', '\n'];

    public static Expr Add(Expr left, Expr right)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.IsZero ? right : left;
        }

        if (left.IsLiteral && right.IsLiteral)
        {
            return left.Graph.Literal(left.Value + right.Value);
        }

        return right.Op == Op.Negate ? left - right.Args[0] : left.Graph.Node(Op.Add, left, right);
    }

    public static Expr Subtract(Expr left, Expr right)
    {
        if (left.IsZero || right.IsZero)
        {
            return right.IsZero ? left : -right;
        }

        if (left.IsLiteral && right.IsLiteral)
        {
            return left.Graph.Literal(left.Value - right.Value);
        }

        return right.Op == Op.Negate ? left + right.Args[0] : left.Graph.Node(Op.Subtract, left, right);
    }

    public static Expr Negate(Expr value)
    {
        if (value.IsLiteral)
        {
            return value.Graph.Literal(-value.Value);
        }

        if (IsOpen(value, Op.Multiply) && value.Args[0].IsLiteral)
        {
            return -value.Args[0] * value.Args[1];
        }

        return IsOpen(value, Op.Negate) ? value.Args[0] : value.Graph.Node(Op.Negate, value);
    }

    public static Expr Multiply(Expr left, Expr right)
    {
        if (left.Graph.KeepsForm && !IsNeutral(left) && !IsNeutral(right))
        {
            return left.Graph.Node(Op.Multiply, left, right);
        }

        // What is known earlier goes first, which also makes a·b and b·a one node.
        if (Precedence(right).CompareTo(Precedence(left)) < 0)
        {
            (left, right) = (right, left);
        }

        if (left.IsZero || (left.IsLiteral && right.IsLiteral))
        {
            return left.Graph.Literal(left.IsZero ? 0 : left.Value * right.Value);
        }

        if (left.IsLiteral && Math.Abs(left.Value) == 1)
        {
            return left.IsOne ? right : -right;
        }

        if (left.Stage < right.Stage && IsOpen(right, Op.Negate))
        {
            return -left * right.Args[0];
        }

        // Two early factors of a late value meet early, and cost one multiplication there in place of two.
        bool hasEarlyFactor = IsOpen(right, Op.Multiply) && right.Args[0].Stage < right.Stage;
        if (left.Stage < right.Stage && hasEarlyFactor && !(left.IsLiteral && IsWeightedPower(right)))
        {
            return left * right.Args[0] * right.Args[1];
        }

        return left.Graph.Node(Op.Multiply, left, right);
    }

    public static Expr Divide(Expr left, Expr right)
    {
        if (left.IsZero || right.IsOne)
        {
            return left;
        }

        if (left == right)
        {
            return left.Graph.One;
        }

        // A multiplication is cheaper, and the reciprocal is taken once.
        if (left.Stage > right.Stage && !left.Graph.KeepsForm)
        {
            return Inverse(right) * left;
        }

        return left.Graph.Node(Op.Divide, left, right);
    }

    /// <summary>The reciprocal. Products with it cost one division between them.</summary>
    public static Expr Inverse(Expr value) => (1 / value).NamedAfter(value, "Inverse");

    public static Expr Abs(Expr value) => value.Graph.Node(Op.Abs, value);

    public static Expr Sqrt(Expr value) =>
        value.IsZero || value.IsOne ? value : value.Graph.Node(Op.Sqrt, value).NamedAfter(value, "Root");

    /// <summary>The real cube root, negative for a negative number.</summary>
    public static Expr Cbrt(Expr value) =>
        value.IsZero ? value : value.Graph.Node(Op.Cbrt, value).NamedAfter(value, "CubeRoot");

    /// <summary>The geometric mean of three. Each factor's root is taken once for all the means that have it.</summary>
    public static Expr GeometricMean(Expr first, Expr second, Expr third) =>
        Cbrt(first * second * third).OrRearranged(Cbrt(first) * Cbrt(second) * Cbrt(third));

    public static Expr Exp(Expr value)
    {
        if (value.IsZero)
        {
            return value.Graph.One;
        }

        var exponential = value.Graph.Node(Op.Exp, value);
        exponential.Logarithm = value;
        return exponential;
    }

    public static Expr Log(Expr value) => value.Graph.Node(Op.Log, value).NamedAfter(value, "Log");

    public static Expr Select(Expr condition, Expr then, Expr otherwise)
    {
        if (condition.Op == Op.Less && condition.Args[0].IsLiteral && condition.Args[1].IsLiteral)
        {
            return condition.Args[0].Value < condition.Args[1].Value ? then : otherwise;
        }

        return then == otherwise ? then : condition.Graph.Node(Op.Select, condition, then, otherwise);
    }

    /// <summary>
    /// A value where the condition holds and zero elsewhere, at no cost there. Build the condition first.
    /// </summary>
    public static Expr When(Expr condition, Expr value) =>
        value.IsZero ? value : value.Graph.Node(Op.When, condition, value);

    public static Expr Min(Expr first, Expr second) => Select(second < first, second, first);

    public static Expr Max(Expr first, Expr second) => Select(second > first, second, first);

    public static Expr Sum(this IEnumerable<Expr> terms, Graph graph)
    {
        if (!graph.IsAsWritten)
        {
            return terms.Aggregate(graph.Zero, Add);
        }

        Expr[] written = [.. terms.Where(term => !term.IsZero)];
        var sum = written.Aggregate(graph.Zero, Add);
        if (written.Length > 1)
        {
            sum.SeriesOf = ("Σ", written);
        }

        return sum;
    }

    /// <summary>
    /// Gives local variables their own names in generated code: <c>Label([numerator, denominator])</c>.
    /// </summary>
    public static void Label(Expr[] nodes, [CallerArgumentExpression(nameof(nodes))] string list = "")
    {
        string[] names = list.Split(ListPunctuation, StringSplitOptions.RemoveEmptyEntries);
        for (int index = 0; index < nodes.Length; index++)
        {
            nodes[index].Named(Names.Camel(names[index]));
        }
    }

    private static bool IsNeutral(Expr factor) => factor.IsZero || factor.IsOne;

    // A variable of derivatives must stay in one piece.
    private static bool IsOpen(Expr node, Op op) => node.Op == op && !node.IsIndependent;

    // Its derivatives are multiples of it. Were each to have a weight of its own, a gas would keep three times as many.
    private static bool IsWeightedPower(Expr product) =>
        product.Args[0].Stage == Stage.Setup && product.Args[1].PowerOf is not null;

    private static (Stage, bool, int) Precedence(Expr node) => (node.Stage, !node.IsLiteral, node.Id);
}
