using System.ComponentModel;
using System.Runtime.CompilerServices;
using static GasStandards.Kernels.Fused;

namespace GasStandards.Kernels;

/// <summary>
/// The real cube root of a normal, finite number, to a few units in the last place. .NET's is a slow call, and absent
/// from netstandard2.0. A guess at x^(-1/3) from the bits of x is mended by a parabola, and then by a series.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CubeRoot
{
    // Subtracting a third of a double's bits from this negates and thirds its exponent.
    internal const long Guess = 0x5541A000L << 32;

    // That leaves t = x guess³ between 1.30 and 1.55, where this parabola gives t^(-1/3) to 3e-5.
    internal const double Level = 1.383464;
    internal const double Slope = -0.486033;
    internal const double Bend = 0.097398;

    // The series of (1 + e)^(-2/3) after its leading 1.
    internal const double First = -2.0 / 3;
    internal const double Second = 5.0 / 9;
    internal const double Third = -40.0 / 81;

    /// <summary>The cube root of one number.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // Inlined copies would hold their constants in too many registers.
    public static double Of(double x)
    {
        double size = Math.Abs(x);
        long third = (long)((ulong)BitConverter.DoubleToInt64Bits(size) / 3);
        double guess = BitConverter.Int64BitsToDouble(Guess - third);
        double t = size * guess * (guess * guess);
        double inverse = guess * MultiplyAddEstimate(t, MultiplyAddEstimate(t, Bend, Slope), Level);
        double square = inverse * inverse;
        double error = MultiplyAddEstimate(size * inverse, square, -1);
        double series = MultiplyAddEstimate(error, MultiplyAddEstimate(error, Third, Second), First);
        double root = x * square;
        return MultiplyAddEstimate(root * error, series, root);
    }
}
