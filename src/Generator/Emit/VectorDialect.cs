using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Emit;

/// <summary>How operations are spelt for one kind of vector.</summary>
/// <param name="Class">The static class of the vector type, with its namespace.</param>
/// <param name="X86Class">What <c>x86</c> stands for, where .NET 8 has no portable fused multiply-add.</param>
/// <param name="MultiplyAdd">The name of the fused multiply-add.</param>
/// <param name="Extreme">The name of the processor's own minimum or maximum, with {0} for Min or Max.</param>
/// <param name="SquareRoot">The name of the square root.</param>
/// <param name="Targets">Where it is compiled, as a condition of the preprocessor.</param>
/// <param name="IsSupported">Whether the processor has it, in C#.</param>
internal sealed record VectorDialect(
    string Class,
    string? X86Class,
    string MultiplyAdd,
    string Extreme,
    string SquareRoot,
    string Targets,
    string IsSupported
) : Dialect(MultiplyAdd)
{
    /// <summary>The targets that have any vector code.</summary>
    public const string AnyTarget = "NET8_0_OR_GREATER";

    private const string Intrinsics = "global::System.Runtime.Intrinsics";
    private const string Zero = "Create<double>(0.0)";
    private const string NaN = "Create<double>(double.NaN)";

    /// <summary>
    /// Widest first. Vector&lt;T&gt; stops at 256 bits even where 512 are accelerated, and before .NET 10 it lacks
    /// operations, so AVX2 stands in for it there.
    /// </summary>
    public static IReadOnlyList<VectorDialect> All { get; } =
    [
        new(
            Class: $"{Intrinsics}.Vector512",
            X86Class: $"{Intrinsics}.X86.Avx512F",
            MultiplyAdd: "x86.FusedMultiplyAdd",
            Extreme: "x86.{0}",
            SquareRoot: "Sqrt",
            Targets: AnyTarget,
            IsSupported: $"{Intrinsics}.Vector512.IsHardwareAccelerated && {Intrinsics}.X86.Avx512F.IsSupported"
        ),
        new(
            Class: "global::System.Numerics.Vector",
            X86Class: null,
            MultiplyAdd: "MultiplyAddEstimate",
            Extreme: "{0}Native",
            SquareRoot: "SquareRoot",
            Targets: "NET10_0_OR_GREATER",
            IsSupported: "global::System.Numerics.Vector.IsHardwareAccelerated"
        ),
        new(
            Class: $"{Intrinsics}.Vector256",
            X86Class: $"{Intrinsics}.X86.Fma",
            MultiplyAdd: "x86.MultiplyAdd",
            Extreme: "x86.{0}",
            SquareRoot: "Sqrt",
            Targets: $"{AnyTarget} && !NET10_0_OR_GREATER",
            IsSupported: $"{Intrinsics}.X86.Avx2.IsSupported && {Intrinsics}.X86.Fma.IsSupported"
        ),
    ];

    /// <summary>The class's name alone, such as Vector512.</summary>
    public string Name => Class.Substring(Class.LastIndexOf('.') + 1);

    // The type argument spares the compiler a choice among some fifty overloads.
    public static Code Broadcast(Code scalar) => Call("Create<double>", scalar);

    public override string TypeOf(Expr node) => "var";

    public override string Skipped(Expr node) => Zero;

    public override string Test(Code condition) => Call("Lanes.Any", condition).Text;

    public override Code Tested(Code condition, Code value) => Apply(Op.When, [condition, value]);

    public override Code Apply(Op op, Code[] args) =>
        op switch
        {
            Op.Not => Prefix("~", args[0]),
            Op.And or Op.When => Infix("&", Binding.And, args),
            Op.Or => Infix("|", Binding.Or, args),
            Op.Less => Call("LessThan<double>", args),
            Op.LessOrEqual => Call("LessThanOrEqual<double>", args),
            Op.Select => Select(args[0], args[1], args[2]),
            Op.Sqrt => Call(SquareRoot, args),
            Op.Cbrt or Op.Exp or Op.Log => Call("Lanes." + op, args),
            _ => base.Apply(op, args),
        };

    // A condition is all ones, which is NaN, or all zeros. So these choices are one operation, where a blend is three.
    private Code Select(Code condition, Code then, Code otherwise) =>
        (then.Text, otherwise.Text) switch
        {
            (NaN, _) => Infix("|", Binding.Or, otherwise, condition),
            (Zero, _) => Call("AndNot", otherwise, condition),
            (_, Zero) => Infix("&", Binding.And, condition, then),
            _ when condition == Apply(Op.Less, [then, otherwise]) => Call(NameOf("Min"), then, otherwise),
            _ when condition == Apply(Op.Less, [otherwise, then]) => Call(NameOf("Max"), then, otherwise),
            _ => Call("ConditionalSelect", condition, then, otherwise),
        };

    private string NameOf(string extreme) => Extreme.Replace("{0}", extreme);
}
