#if NET
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace GasStandards.Kernels;

/// <summary>
/// Functions of each lane, good to a few units in the last place. .NET has no vector cube root, and its exponential and
/// logarithm are calls, which spill every register. The build makes the class for the other widths from this source.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Vector512Functions
{
    private const int MantissaBits = 52;
    private const double Bias = 1023;

    // A whole number added to this lands in the lowest bits of the sum.
    private const double Shifter = 1L << MantissaBits;

    // ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact.
    private const double Ln2High = 2977044471.0 / (1L << 32),
        Ln2Low = 1.9082149292705877e-10;

    // The bits of 1 less those of the square root of one half.
    private const long HalfOctave = 0x3FF0000000000000 - 0x3FE6A09E667F3BCD;

    /// <summary>The real cube root, as <see cref="CubeRoot.Of"/> takes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Cbrt(Vector512<double> x)
    {
        // There is no vector division of integers: 1/3 is 0.010101... in binary.
        var size = Abs(x);
        var third = size.As<double, long>() >>> 2;
        third += third >>> 2;
        third += third >>> 4;
        third += third >>> 8;
        var r = Refine(size, Refine(size, (Create(CubeRoot.Guess) - third).As<long, double>()));
        return x * r * r;
    }

    /// <summary>The exponential. Below e^-708 it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        // e^x = 2^k e^r with |r| <= ln 2 / 2, where Taylor's series needs twelve terms. Its even and odd halves run side by side.
        var shifted = MultiplyAddEstimate(x, Create(1 / (Ln2High + Ln2Low)), Create((1.5 * Shifter) + Bias));
        var k = shifted - Create((1.5 * Shifter) + Bias);
        var r = MultiplyAddEstimate(k, Create(-Ln2Low), MultiplyAddEstimate(k, Create(-Ln2High), x));
        var square = r * r;
        var even = Cubic(
            square,
            1.0 / 2,
            1.0 / 24,
            1.0 / 720,
            MultiplyAddEstimate(
                square,
                MultiplyAddEstimate(square, Create(1.0 / 479001600), Create(1.0 / 3628800)),
                Create(1.0 / 40320)
            )
        );
        var odd = Cubic(
            square,
            1.0 / 6,
            1.0 / 120,
            1.0 / 5040,
            MultiplyAddEstimate(square, Create(1.0 / 39916800), Create(1.0 / 362880))
        );
        var scale = (shifted.As<double, long>() << MantissaBits).As<long, double>();
        var value = MultiplyAddEstimate(
            MultiplyAddEstimate(square, MultiplyAddEstimate(r, odd, even), r),
            scale,
            scale
        );
        return ConditionalSelect(
            LessThan<double>(x, Create(-708.0)),
            Vector512<double>.Zero,
            ConditionalSelect(LessThan<double>(Create(709.0), x), Create(double.PositiveInfinity), value)
        );
    }

    /// <summary>The natural logarithm of a normal, finite number or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Log(Vector512<double> x)
    {
        // x = 2^k m with m between the square roots of 1/2 and 2, and ln m = 2 artanh s with s = (m - 1) / (m + 1).
        var biased = (x.As<double, long>() + Create(HalfOctave)) >>> MantissaBits;
        var m = (x.As<double, long>() - ((biased - Create((long)Bias)) << MantissaBits)).As<long, double>();
        var k = (biased.As<long, double>() | Create(Shifter)) - Create(Shifter + Bias);
        var s = (m - Vector512<double>.One) / (m + Vector512<double>.One);
        var square = s * s;
        var fourth = square * square;
        var even = Cubic(
            fourth,
            2.0 / 3,
            2.0 / 7,
            2.0 / 11,
            MultiplyAddEstimate(fourth, Create(2.0 / 19), Create(2.0 / 15))
        );
        var odd = Cubic(fourth, 2.0 / 5, 2.0 / 9, 2.0 / 13, Create(2.0 / 17));
        var value = MultiplyAddEstimate(
            k,
            Create(Ln2High + Ln2Low),
            MultiplyAddEstimate(s * square, MultiplyAddEstimate(square, odd, even), s + s)
        );
        var otherwise = ConditionalSelect(
            LessThanOrEqual<double>(Vector512<double>.Zero, x),
            Create(double.NegativeInfinity),
            Create(double.NaN)
        );
        return ConditionalSelect(LessThan<double>(Vector512<double>.Zero, x), value, otherwise);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Cubic(
        Vector512<double> x,
        double constant,
        double linear,
        double quadratic,
        Vector512<double> cubic
    ) =>
        MultiplyAddEstimate(
            x,
            MultiplyAddEstimate(x, MultiplyAddEstimate(x, cubic, Create(quadratic)), Create(linear)),
            Create(constant)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Refine(Vector512<double> x, Vector512<double> r)
    {
        var e = MultiplyAddEstimate(-(x * r), r * r, Vector512<double>.One);
        var series = MultiplyAddEstimate(
            e,
            MultiplyAddEstimate(e, Create(CubeRoot.Third), Create(CubeRoot.Second)),
            Create(CubeRoot.First)
        );
        return MultiplyAddEstimate(r * e, series, r);
    }
}
#endif
