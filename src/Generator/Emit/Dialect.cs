using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>A piece of an expression, with how tightly its outermost operator binds.</summary>
internal readonly record struct Code(string Text, Binding Binding = Binding.Primary)
{
    public string AtLeast(Binding binding) => Binding >= binding ? Text : $"({Text})";
}

internal enum Binding
{
    Conditional,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Unary,
    Primary,
}

/// <summary>How operations are spelt for doubles.</summary>
/// <param name="MultiplyAdd">The function that a product and a sum become; null to leave them as printed.</param>
internal record Dialect(string? MultiplyAdd)
{
    public static Dialect Scalar { get; } = new(MultiplyAdd: null);

    /// <summary>Quicker than <see cref="Scalar"/>, and harder to read beside the standard.</summary>
    public static Dialect FusedScalar { get; } = new("MultiplyAddEstimate");

    public static Code Call(string function, params Code[] args) =>
        new($"{function}({string.Join(", ", args.Select(arg => arg.Text))})");

    public static Code Prefix(string sign, Code arg) => new(sign + arg.AtLeast(Binding.Primary), Binding.Unary);

    public virtual string TypeOf(Expr node) => node.IsCondition ? "bool" : "double";

    /// <summary>What a variable holds when the work for it is skipped.</summary>
    public virtual string Skipped(Expr node) => node.IsCondition ? "false" : "0.0";

    /// <summary>Whether there is any work to do under a condition.</summary>
    public virtual string Test(Code condition) => condition.Text;

    public virtual Code Apply(Op op, Code[] args) =>
        op switch
        {
            Op.Add when args[1].Text[0] == '-' && args[1].Binding >= Binding.Product => new(
                $"{args[0].AtLeast(Binding.Sum)} - {args[1].Text.Substring(1)}",
                Binding.Sum
            ),
            Op.Add => Infix("+", Binding.Sum, args),
            Op.Subtract => Infix("-", Binding.Sum, args),
            Op.Multiply => Infix("*", Binding.Product, args),
            Op.Divide => Infix("/", Binding.Product, args),
            Op.Negate => Prefix("-", args[0]),
            Op.Not => Prefix("!", args[0]),
            Op.And => Infix("&&", Binding.And, args),
            Op.Or => Infix("||", Binding.Or, args),
            Op.Less => Infix("<", Binding.Comparison, args),
            Op.LessOrEqual => Infix("<=", Binding.Comparison, args),
            Op.Select => Conditional(args[0], args[1], args[2]),
            Op.When => Conditional(args[0], args[1], new("0.0")),
            Op.Cbrt => Call("CubeRoot.Of", args),
            Op.Abs or Op.Sqrt or Op.Exp or Op.Log => Call(op.ToString(), args),
            _ => throw new InvalidOperationException($"{op} is no operation."),
        };

    /// <summary>The value of <see cref="Op.When"/> inside its own test.</summary>
    public virtual Code Tested(Code condition, Code value) => value;

    // The right operand keeps its brackets even at equal binding, since floating-point arithmetic does not regroup.
    protected static Code Infix(string sign, Binding binding, params Code[] args) =>
        new($"{args[0].AtLeast(binding)} {sign} {args[1].AtLeast(binding + 1)}", binding);

    private static Code Conditional(Code condition, Code then, Code otherwise) =>
        new(
            $"{condition.AtLeast(Binding.Or)} ? {then.AtLeast(Binding.Or)} : {otherwise.AtLeast(Binding.Or)}",
            Binding.Conditional
        );
}
