namespace GasStandards.Model.Equations.Graphs;

/// <summary>
/// The operations of a graph, simplified as they are built. A table's numbers are never folded together, so generated
/// code shows their printed digits; the C# compiler folds them.
/// </summary>
internal static class Algebra
{
    private const int HighestUnrolledPower = 64;

    public static Expr Add(Expr left, Expr right) =>
        left.IsZero ? right
        : right.IsZero ? left
        : left.IsLiteral && right.IsLiteral ? left.Graph.Literal(left.Value + right.Value)
        : right.Op == Op.Negate ? left - right.Args[0]
        : left.Graph.Node(Op.Add, left, right);

    public static Expr Subtract(Expr left, Expr right) =>
        right.IsZero ? left
        : left.IsZero ? -right
        : left.IsLiteral && right.IsLiteral ? left.Graph.Literal(left.Value - right.Value)
        : right.Op == Op.Negate ? left + right.Args[0]
        : left.Graph.Node(Op.Subtract, left, right);

    public static Expr Negate(Expr value) =>
        value.IsLiteral ? value.Graph.Literal(-value.Value)
        : value.Op == Op.Negate ? value.Args[0]
        : value.Graph.Node(Op.Negate, value);

    public static Expr Multiply(Expr left, Expr right)
    {
        // What is known earlier goes first, which also makes a·b and b·a one node.
        if (Order(right).CompareTo(Order(left)) < 0)
        {
            (left, right) = (right, left);
        }

        return left.IsZero || right.IsZero ? left.Graph.Zero
            : left.IsLiteral && right.IsLiteral ? left.Graph.Literal(left.Value * right.Value)
            : left is { IsLiteral: true, Value: 1 } ? right
            : left is { IsLiteral: true, Value: -1 } ? -right
            : left.Stage < right.Stage && right.Op == Op.Negate ? -left * right.Args[0]
            // Two early factors of a late value meet early, and cost one multiplication there in place of two.
            : left.Stage < right.Stage
            && right is { Op: Op.Multiply, Name: null, Args: [var early, var late] }
            && early.Stage < right.Stage
                ? left * early * late
            : left.Graph.Node(Op.Multiply, left, right);
    }

    public static Expr Divide(Expr left, Expr right) =>
        left.IsZero || right is { IsLiteral: true, Value: 1 } ? left
        // At each state a multiplication is cheaper, and the reciprocal is taken once.
        : left.Stage == Stage.State && right.Stage < Stage.State ? (1 / right).NamedAfter(right, "Inverse") * left
        : left.Graph.Node(Op.Divide, left, right);

    public static Expr Abs(Expr value) => value.Graph.Node(Op.Abs, value);

    public static Expr Sqrt(Expr value) => value.IsZero ? value : value.Graph.Node(Op.Sqrt, value);

    /// <summary>The real cube root, negative for a negative number.</summary>
    public static Expr Cbrt(Expr value) => value.IsZero ? value : value.Graph.Node(Op.Cbrt, value);

    public static Expr Exp(Expr value) => value.IsZero ? value.Graph.One : value.Graph.Node(Op.Exp, value);

    public static Expr Log(Expr value) => value.Graph.Node(Op.Log, value);

    public static Expr Select(Expr condition, Expr then, Expr otherwise) =>
        then == otherwise ? then : condition.Graph.Node(Op.Select, condition, then, otherwise);

    public static Expr Sum(this IEnumerable<Expr> terms, Graph graph) => terms.Aggregate(graph.Zero, Add);

    /// <summary>A power by multiplications and at most one square root, or by the logarithm that all other powers share.</summary>
    public static Expr Power(Expr value, double exponent) =>
        Math.Abs(exponent) > HighestUnrolledPower || exponent * 2 != Math.Floor(exponent * 2)
            ? Exp(exponent * Log(value))
        : exponent < 0 ? Power((1 / value).NamedAfter(value, "Inverse"), -exponent)
        : exponent != Math.Floor(exponent) ? WholePower(value, (int)exponent) * Sqrt(value).NamedAfter(value, "Root")
        : WholePower(value, (int)exponent);

    /// <summary>A power whose exponent is a table's number.</summary>
    public static Expr Power(Expr value, Expr exponent) =>
        exponent.IsLiteral ? Power(value, exponent.Value) : Exp(exponent * Log(value));

    /// <summary>Names a node after the one that it comes from, if that has a name.</summary>
    public static Expr NamedAfter(this Expr node, Expr origin, string suffix) =>
        (origin.Name ?? origin.Input?.Name) is { } name ? node.Named(Names.Camel(name) + suffix) : node;

    private static Expr WholePower(Expr value, int exponent)
    {
        if (exponent < 2)
        {
            return exponent == 0 ? value.Graph.One : value;
        }

        if (!value.Graph.Powers.TryGetValue(value, out var known))
        {
            value.Graph.Powers[value] = known = new() { [1] = value };
        }

        if (!known.TryGetValue(exponent, out var power))
        {
            int part = known.Keys.LastOrDefault(low => 2 * low <= exponent && known.ContainsKey(exponent - low))
                is > 0
                    and var found
                ? found
                : exponent / 2;
            known[exponent] = power = (WholePower(value, part) * WholePower(value, exponent - part)).NamedAfter(
                value,
                FormattableString.Invariant($"Pow{exponent}")
            );
            power.PowerOf ??= (value, exponent);
        }

        return power;
    }

    private static (Stage, bool, int) Order(Expr node) => (node.Stage, !node.IsLiteral, node.Id);
}
