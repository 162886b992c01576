using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace GasStandards.Kernels;

/// <summary>
/// Functions of each lane, good to a few units in the last place. .NET has no vector cube root, and its exponential and
/// logarithm are calls, which spill every register. The build makes the classes for the other widths from this source.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Vector512Functions
{
    private const int MantissaBits = 52;
    private const double Bias = 1023;

    // A whole number added to this lands in the lowest bits of the sum.
    private const double Shifter = 1L << MantissaBits;

    // ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact.
    private const double Ln2High = 2977044471.0 / (1L << 32);
    private const double Ln2Low = 1.9082149292705877e-10;

    // The bits of 1 less those of the square root of one half.
    private const long HalfOctave = 0x3FF0000000000000 - 0x3FE6A09E667F3BCD;

    // Beyond these, an exponential is no normal double.
    private const double LowestExponent = -708;
    private const double HighestExponent = 709;

    /// <summary>Whether a condition holds in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Vector512<double> condition) => condition.As<double, long>() != Vector512<long>.Zero;

    /// <summary>Copies the first fields of a struct of doubles into all lanes of a like struct of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Broadcast<TDoubles, TVectors>(in TDoubles doubles, ref TVectors vectors, int count)
        where TDoubles : struct
        where TVectors : struct
    {
        ref double from = ref Unsafe.As<TDoubles, double>(ref Unsafe.AsRef(in doubles));
        ref var to = ref Unsafe.As<TVectors, Vector512<double>>(ref vectors);
        for (nint field = 0; field < count; field++)
        {
            Unsafe.Add(ref to, field) = Create(Unsafe.Add(ref from, field));
        }
    }

    /// <summary>The real cube root, as <see cref="CubeRoot.Of"/> takes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Cbrt(Vector512<double> x)
    {
        // There is no vector division of integers, so the upper half of the bits is divided as a double.
        var size = Abs<double>(x);
        var upperHalf = (size.As<double, long>() >>> 32).As<long, double>() | Create(Shifter);
        var guessBits = MultiplyAddEstimate(
            upperHalf,
            Create(-1.0 / 3),
            Create(Shifter + Shifter / 3 + (CubeRoot.Guess >> 32))
        );
        var guess = (guessBits.As<double, long>() << 32).As<long, double>();
        var t = size * guess * (guess * guess);
        var slope = MultiplyAddEstimate(t, Create(CubeRoot.Bend), Create(CubeRoot.Slope));
        var inverse = guess * MultiplyAddEstimate(t, slope, Create(CubeRoot.Level));
        var square = inverse * inverse;
        var error = MultiplyAddEstimate(size * inverse, square, Create(-1.0));
        var series = MultiplyAddEstimate(error, Create(CubeRoot.Third), Create(CubeRoot.Second));
        series = MultiplyAddEstimate(error, series, Create(CubeRoot.First));
        var root = x * square;
        return MultiplyAddEstimate(root * error, series, root);
    }

    /// <summary>The exponential. Below e^-708 it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        // e^x = 2^k e^r with |r| <= ln 2 / 2, where Taylor's series needs twelve terms.
        var shifted = MultiplyAddEstimate(x, Create(1 / (Ln2High + Ln2Low)), Create(1.5 * Shifter + Bias));
        var k = shifted - Create(1.5 * Shifter + Bias);
        var r = MultiplyAddEstimate(k, Create(-Ln2Low), MultiplyAddEstimate(k, Create(-Ln2High), x));

        // The even and the odd half of the series run side by side.
        var square = r * r;
        var even = MultiplyAddEstimate(square, Create(1.0 / 479001600), Create(1.0 / 3628800));
        var odd = MultiplyAddEstimate(square, Create(1.0 / 39916800), Create(1.0 / 362880));
        even = MultiplyAddEstimate(square, even, Create(1.0 / 40320));
        odd = MultiplyAddEstimate(square, odd, Create(1.0 / 5040));
        even = MultiplyAddEstimate(square, even, Create(1.0 / 720));
        odd = MultiplyAddEstimate(square, odd, Create(1.0 / 120));
        even = MultiplyAddEstimate(square, even, Create(1.0 / 24));
        odd = MultiplyAddEstimate(square, odd, Create(1.0 / 6));
        even = MultiplyAddEstimate(square, even, Create(1.0 / 2));
        var lessOne = MultiplyAddEstimate(square, MultiplyAddEstimate(r, odd, even), r);

        var scale = (shifted.As<double, long>() << MantissaBits).As<long, double>();
        var value = MultiplyAddEstimate(lessOne, scale, scale);
        value = ConditionalSelect(LessThan<double>(Create(HighestExponent), x), Create(double.PositiveInfinity), value);
        return AndNot(value, LessThan<double>(x, Create(LowestExponent)));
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
        var even = MultiplyAddEstimate(fourth, Create(2.0 / 19), Create(2.0 / 15));
        var odd = MultiplyAddEstimate(fourth, Create(2.0 / 17), Create(2.0 / 13));
        even = MultiplyAddEstimate(fourth, even, Create(2.0 / 11));
        odd = MultiplyAddEstimate(fourth, odd, Create(2.0 / 9));
        even = MultiplyAddEstimate(fourth, even, Create(2.0 / 7));
        odd = MultiplyAddEstimate(fourth, odd, Create(2.0 / 5));
        even = MultiplyAddEstimate(fourth, even, Create(2.0 / 3));
        var logM = MultiplyAddEstimate(s * square, MultiplyAddEstimate(square, odd, even), s + s);
        var value = MultiplyAddEstimate(k, Create(Ln2High + Ln2Low), logM);

        // All ones is NaN.
        var isNegativeOrNaN = ~LessThanOrEqual<double>(Vector512<double>.Zero, x);
        var isPositive = LessThan<double>(Vector512<double>.Zero, x);
        return ConditionalSelect(isPositive, value, Create(double.NegativeInfinity) | isNegativeOrNaN);
    }
}
