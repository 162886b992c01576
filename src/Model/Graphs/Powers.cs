using System.Globalization;
using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Graphs;

/// <summary>Powers as products of one root, or by the logarithm that all other powers of a base share.</summary>
internal static class Powers
{
    public const int HighestUnrolled = 64;

    private const int HighestUnrolledConstant = 5;

    // A decimal exponent such as 0.65 is not a double, so its multiples miss a whole number by rounding.
    private const double Rounding = 1e-12;

    public static Expr Pow(Expr value, double exponent)
    {
        if (!value.Graph.KeepsForm || exponent is not (0 or 1))
        {
            return Pow(value, exponent, denominator: 2);
        }

        // As written, the terms of a series are all alike.
        var power = value.Graph.Node(Op.Power, value, value.Graph.Literal(exponent));
        power.PowerOf = (value, exponent);
        return power;
    }

    /// <summary>A power whose exponent is a table's number.</summary>
    public static Expr Pow(Expr value, Expr exponent) =>
        exponent.IsLiteral ? Pow(value, exponent.Value) : Exp(exponent * Log(value));

    /// <summary>A power whose base may be zero or negative, and whose exponent is a whole number of a table.</summary>
    public static Expr WholePower(Expr value, Expr exponent) =>
        exponent.IsLiteral ? Pow(value, exponent.Value) : value.Graph.Node(Op.Power, value, exponent);

    /// <summary>A power by multiplications, if the exponent is a multiple of one over the denominator.</summary>
    public static Expr Pow(Expr value, double exponent, int denominator)
    {
        if (exponent == 0 || value.IsOne)
        {
            return value.Graph.One;
        }

        // A constant is computed once, and a chain of products for each would only lengthen the code.
        int highest = value.Stage == Stage.Constant ? HighestUnrolledConstant : HighestUnrolled;
        bool isUnrolled = Math.Abs(exponent) <= highest && IsWhole(exponent * denominator);
        var power = isUnrolled ? Unrolled(value, exponent, denominator) : Exp(exponent * Log(value));

        // The inverse of an independent variable may be one too, and its powers must then stay its own.
        if (power != value && power.Args.Length > 0 && power.PowerOf?.Base.IsIndependent != true)
        {
            power.PowerOf = (value, exponent);
        }

        return power.NamedAfter(value, "Pow" + Suffix(exponent));
    }

    public static Expr Quadratic(Expr value, Expr constant, Expr linear, Expr square)
    {
        var byHorner = constant + value * (linear + square * value);
        return value.Graph.IsAsWritten ? constant + linear * value + square * Pow(value, 2) : byHorner;
    }

    /// <summary>A long polynomial, by Horner's rule for its even and its odd half side by side.</summary>
    public static Expr Polynomial(Expr value, Expr[] coefficients)
    {
        Expr[] halves = [value.Graph.Zero, value.Graph.Zero];
        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            halves[power % 2] = coefficients[power] + value * value * halves[power % 2];
        }

        var sum = halves[0] + value * halves[1];
        if (coefficients.Length > 2)
        {
            sum.PolynomialOf = (value, coefficients);
        }

        return sum;
    }

    public static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) < Rounding;

    /// <summary>A number as the end of a name: -0.5 is Minus0_5.</summary>
    public static string Suffix(double number) =>
        number.ToString("G6", CultureInfo.InvariantCulture).Replace("-", "Minus").Replace('.', '_').Replace("+", "");

    private static Expr Unrolled(Expr value, double exponent, int denominator)
    {
        int whole = (int)Math.Floor(exponent + Rounding);
        int numerator = (int)Math.Round((exponent - whole) * denominator);
        var wholePower = whole < 0 ? Whole(Inverse(value), -whole) : Whole(value, whole);
        return numerator == 0 ? wholePower : wholePower * Whole(Root(value, denominator), numerator);
    }

    private static Expr Root(Expr value, int degree)
    {
        if (degree == 1)
        {
            return value;
        }

        bool isPowerOfTwo = (degree & (degree - 1)) == 0;
        return isPowerOfTwo
            ? Sqrt(Root(value, degree / 2))
            : Exp(Log(value) / degree).NamedAfter(value, "Root" + Suffix(degree));
    }

    private static Expr Whole(Expr value, int exponent)
    {
        if (exponent < 2)
        {
            return exponent == 0 ? value.Graph.One : value;
        }

        if (!value.Graph.WholePowers.TryGetValue(value, out var known))
        {
            known = new() { [1] = value };
            value.Graph.WholePowers.Add(value, known);
        }

        if (!known.TryGetValue(exponent, out var power))
        {
            // Two powers that exist already, if there are any; else the two halves.
            int part = known.Keys.LastOrDefault(low => 2 * low <= exponent && known.ContainsKey(exponent - low));
            part = part > 0 ? part : exponent / 2;
            power = Whole(value, part) * Whole(value, exponent - part);
            known.Add(exponent, power.NamedAfter(value, "Pow" + Suffix(exponent)));
        }

        return power;
    }
}
