using GasStandards.Model.Equations.Graphs;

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

/// <summary>How operations are spelt: for doubles, or for one kind of vector.</summary>
/// <param name="VectorClass">The static class of the vector type; null for scalar code.</param>
/// <param name="Namespace">That class's namespace.</param>
/// <param name="SquareRoot">The name of its square root.</param>
/// <param name="Description">Which processors it serves.</param>
internal sealed record Dialect(string? VectorClass, string Namespace, string SquareRoot, string Description)
{
    public static Dialect Scalar { get; } = new(null, "System", "Sqrt", "");

    /// <summary>Quicker than <see cref="Scalar"/>, and harder to read beside the standard.</summary>
    public static Dialect FusedScalar { get; } = Scalar with { Fuses = true };

    /// <summary>Widest first. Vector&lt;T&gt; stops at 256 bits even where 512 are accelerated, so both are needed.</summary>
    public static IReadOnlyList<Dialect> Vectors { get; } =
    [
        new("Vector512", "System.Runtime.Intrinsics", "Sqrt", "512-bit vectors"),
        new("Vector", "System.Numerics", "SquareRoot", "256-bit or 128-bit vectors, whichever the processor has"),
    ];

    /// <summary>Whether a product and a sum become one call.</summary>
    public bool Fuses { get; private init; } = VectorClass is not null;

    public bool IsVector => VectorClass is not null;

    public string QualifiedClass => $"global::{Namespace}.{VectorClass}";

    public string TypeOf(Expr node) =>
        IsVector ? "var"
        : node.IsCondition ? "bool"
        : "double";

    /// <summary>A value that is the same in every lane.</summary>
    public Code Uniform(Code scalar, bool isCondition) =>
        !IsVector
            ? scalar
            : new(
                isCondition
                    ? $"LessThan<double>(Create(0.0), Create({scalar.AtLeast(Binding.Or)} ? 1.0 : 0.0))"
                    : $"Create({scalar.Text})"
            );

    public Code Apply(Op op, IReadOnlyList<Code> args) =>
        op switch
        {
            Op.Add
                when !IsVector
                    && args[1].Text.StartsWith("-", StringComparison.Ordinal)
                    && args[1].Binding >= Binding.Product => new(
                $"{args[0].AtLeast(Binding.Sum)} - {args[1].Text.Substring(1)}",
                Binding.Sum
            ),
            Op.Add => Infix("+", Binding.Sum, args),
            Op.Subtract => Infix("-", Binding.Sum, args),
            Op.Multiply => Infix("*", Binding.Product, args),
            Op.Divide => Infix("/", Binding.Product, args),
            Op.Negate => Prefix("-", args[0]),
            Op.Not => Prefix(IsVector ? "~" : "!", args[0]),
            Op.And => Infix(IsVector ? "&" : "&&", Binding.And, args),
            Op.Or => Infix(IsVector ? "|" : "||", Binding.Or, args),
            Op.Less => IsVector ? Call("LessThan<double>", args) : Infix("<", Binding.Comparison, args),
            Op.LessOrEqual => IsVector ? Call("LessThanOrEqual<double>", args) : Infix("<=", Binding.Comparison, args),
            Op.Select => IsVector
                ? Call("ConditionalSelect", args)
                : new(
                    $"{args[0].AtLeast(Binding.Or)} ? {args[1].AtLeast(Binding.Or)} : {args[2].AtLeast(Binding.Or)}",
                    Binding.Conditional
                ),
            Op.Sqrt => Call(SquareRoot, args),
            Op.Cbrt or Op.Exp or Op.Log when IsVector => Call("Lanes." + op, args),
            Op.Cbrt => Call("CubeRoot.Of", args),
            Op.Abs or Op.Exp or Op.Log => Call(op.ToString(), args),
            _ => throw new InvalidOperationException($"{op} is no operation."),
        };

    public static Code Call(string function, IEnumerable<Code> args) =>
        new($"{function}({string.Join(", ", args.Select(arg => arg.Text))})");

    public static Code Prefix(string sign, Code arg) => new(sign + arg.AtLeast(Binding.Primary), Binding.Unary);

    // The right operand keeps its brackets even at equal binding, since floating-point arithmetic does not regroup.
    private static Code Infix(string sign, Binding binding, IReadOnlyList<Code> args) =>
        new($"{args[0].AtLeast(binding)} {sign} {args[1].AtLeast(binding + 1)}", binding);
}
