#nullable enable // The copies for the other widths count as generated code, where it is off.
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

    // At these, the power of two in an exponential has the bits of zero and of infinity.
    private const double LowestExponent = -709;
    private const double HighestExponent = 710;

    /// <summary>Whether a condition holds in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Vector512<double> condition) => condition.As<double, long>() != Vector512<long>.Zero;

    /// <summary>Whether a bit is set, in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> HasBit(Vector512<double> bits, int bit) =>
        Equals<long>(bits.As<double, long>() & Create(1L << bit), Create(1L << bit)).As<long, double>();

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

    /// <summary><see cref="Mixing.Sum"/> for another gas in each lane.</summary>
    [MethodImpl(Block.Optimised)]
    public static void Mix(Mixing mixing, ref Vector512<double> fractions)
    {
        int used = mixing.FractionCount;
        while (used > 0 && !Any(Unsafe.Add(ref fractions, used - 1)))
        {
            used--;
        }

        // Half a strip at a time, since AVX2 has no more registers.
        const int Half = Mixing.Width / 2;
        ref var sums = ref Unsafe.Add(ref fractions, mixing.FractionCount);
        for (int half = 0; half < 2 * mixing.Strips.Length; half++)
        {
            ref double weights = ref Unsafe.Add(ref mixing.WeightsOf(half / 2), half % 2 * Half);

            // Variables, so that they stay in registers.
            var zero = Vector512<double>.Zero;
            var (s0, s1, s2, s3, s4, s5, s6, s7) = (zero, zero, zero, zero, zero, zero, zero, zero);
            foreach (var run in mixing.Strips[half / 2])
            {
                if (run.Factor >= used)
                {
                    break;
                }

                var factor = run.Factor == Mixing.NoFactor ? Create(1.0) : Unsafe.Add(ref fractions, run.Factor);
                nint count = Any(factor) ? Math.Min(run.Count, used - run.First) : 0;
                ref var partners = ref Unsafe.Add(ref fractions, run.First);
                for (nint term = 0; term < count; term++)
                {
                    var product = factor * Unsafe.Add(ref partners, term);
                    ref double weight = ref Unsafe.Add(ref weights, term * Mixing.Width);
                    s0 = MultiplyAddEstimate(product, Create(weight), s0);
                    s1 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 1)), s1);
                    s2 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 2)), s2);
                    s3 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 3)), s3);
                    s4 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 4)), s4);
                    s5 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 5)), s5);
                    s6 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 6)), s6);
                    s7 = MultiplyAddEstimate(product, Create(Unsafe.Add(ref weight, 7)), s7);
                }

                weights = ref Unsafe.Add(ref weights, run.Count * Mixing.Width);
            }

            sums = s0;
            Unsafe.Add(ref sums, 1) = s1;
            Unsafe.Add(ref sums, 2) = s2;
            Unsafe.Add(ref sums, 3) = s3;
            Unsafe.Add(ref sums, 4) = s4;
            Unsafe.Add(ref sums, 5) = s5;
            Unsafe.Add(ref sums, 6) = s6;
            Unsafe.Add(ref sums, 7) = s7;
            sums = ref Unsafe.Add(ref sums, Half);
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

    /// <summary>The exponential. From e^-709 down it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        // e^x = 2^k e^r with |r| <= ln 2 / 2. NaN passes the bounds, as their second operand.
        x = MinNative(Create(HighestExponent), MaxNative(Create(LowestExponent), x));
        var shifted = MultiplyAddEstimate(x, Create(1 / (Ln2High + Ln2Low)), Create(1.5 * Shifter + Bias));
        var k = shifted - Create(1.5 * Shifter + Bias);
        var r = MultiplyAddEstimate(k, Create(-Ln2Low), MultiplyAddEstimate(k, Create(-Ln2High), x));

        // Taylor's series, levelled to an error of 3e-16. Its terms go in pairs, which keeps the chain short.
        var square = r * r;
        var series = MultiplyAddEstimate(
            square,
            Create(2.747680994795022e-7),
            MultiplyAddEstimate(r, Create(2.7634994770788393e-6), Create(2.4801931709230843e-5))
        );
        series = MultiplyAddEstimate(
            square,
            series,
            MultiplyAddEstimate(r, Create(1.984118522758417e-4), Create(1.3888888516208142e-3))
        );
        series = MultiplyAddEstimate(
            square,
            series,
            MultiplyAddEstimate(r, Create(8.333333370875797e-3), Create(4.1666666668136655e-2))
        );
        series = MultiplyAddEstimate(
            square,
            series,
            MultiplyAddEstimate(r, Create(0.16666666666611543), Create(0.49999999999998324))
        );
        series = MultiplyAddEstimate(square, series, r + Create(1.0));
        return series * (shifted.As<double, long>() << MantissaBits).As<long, double>();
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

        // The series 2/3 + 2/5 s² + 2/7 s⁴ ..., levelled so that seven terms do.
        var square = s * s;
        var fourth = square * square;
        var even = MultiplyAddEstimate(fourth, Create(0.14795987664889637), Create(0.18183564459593965));
        var odd = MultiplyAddEstimate(fourth, Create(0.15314046945679202), Create(0.22222198570763074));
        even = MultiplyAddEstimate(fourth, even, Create(0.28571428742409766));
        odd = MultiplyAddEstimate(fourth, odd, Create(0.39999999999414587));
        even = MultiplyAddEstimate(fourth, even, Create(0.6666666666666734));
        var logM = MultiplyAddEstimate(s * square, MultiplyAddEstimate(square, odd, even), s + s);
        var value = MultiplyAddEstimate(k, Create(Ln2High + Ln2Low), logM);

        // All ones is NaN.
        var isNegativeOrNaN = ~LessThanOrEqual<double>(Vector512<double>.Zero, x);
        var isPositive = LessThan<double>(Vector512<double>.Zero, x);
        return ConditionalSelect(isPositive, value, Create(double.NegativeInfinity) | isNegativeOrNaN);
    }
}
