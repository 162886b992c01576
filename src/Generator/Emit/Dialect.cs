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

/// <summary>How statements and operations are spelt. This is C# for doubles, and the others differ from it.</summary>
/// <param name="MultiplyAdd">The function that a product and a sum become; null to leave them as printed.</param>
internal record Dialect(string? MultiplyAdd)
{
    public static Dialect Scalar { get; } = new(MultiplyAdd: null);

    /// <summary>Quicker than <see cref="Scalar"/>, and not for reading.</summary>
    public static Dialect FusedScalar { get; } = new("MultiplyAddEstimate");

    /// <summary>Whether values keep the names that the equation gave them.</summary>
    public bool ShowsNames { get; init; } = MultiplyAdd is null;

    /// <summary>The names that no variable may take.</summary>
    public virtual string Reserved =>
        "at block fractions gas gases gasMask inputs pending result residualPotentials running shared stands "
        + "unconverged values vector work works";

    public static Code Call(string function, params Code[] args) =>
        new($"{function}({string.Join(", ", args.Select(arg => arg.Text))})");

    public static Code Prefix(string sign, Code arg) => new(sign + arg.AtLeast(Binding.Primary), Binding.Unary);

    public virtual string Spell(string camelCase) => camelCase;

    public virtual string Number(double value) => Literals.Number(value);

    public virtual string Literal(Expr constant) => constant.Text ?? Number(constant.Value);

    public virtual string Flag(bool holds) => Literals.Flag(holds);

    public virtual string Statement(string text) => text + ";";

    /// <summary>What stands before the name of a new variable.</summary>
    public virtual string Declarator(Expr node, bool changes) => TypeOf(node) + " ";

    public virtual string If(string test) => $"if ({test})";

    /// <summary>The header of an endless loop that counts from 1.</summary>
    public virtual string Repeat(string counter) => $"for (int {counter} = 1; ; {counter}++)";

    public virtual string TypeOf(Expr node) => node.IsCondition ? "bool" : "double";

    /// <summary>What a variable holds when the work for it is skipped.</summary>
    public virtual string Skipped(Expr node) => node.IsCondition ? Flag(false) : "0.0";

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

    protected virtual Code Conditional(Code condition, Code then, Code otherwise) =>
        new(
            $"{condition.AtLeast(Binding.Or)} ? {then.AtLeast(Binding.Or)} : {otherwise.AtLeast(Binding.Or)}",
            Binding.Conditional
        );
}
