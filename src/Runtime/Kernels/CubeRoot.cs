using System.ComponentModel;
using System.Runtime.CompilerServices;
using static GasStandards.Kernels.Fused;

namespace GasStandards.Kernels;

/// <summary>
/// The real cube root of a normal, finite number, to a few units in the last place. .NET's is a slow call, and absent
/// from netstandard2.0. A guess at x^(-1/3) from the bits of x is 3.5 % off, and two fourth-order steps finish it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CubeRoot
{
    // Subtracting a third of a double's bits from this negates and thirds its exponent.
    internal const long Guess = 0x553EF0FF289DD796;

    // The series of (1 - e)^(-1/3) after its leading 1.
    internal const double First = 1.0 / 3;
    internal const double Second = 2.0 / 9;
    internal const double Third = 14.0 / 81;

    /// <summary>The cube root of one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double x)
    {
        double size = Math.Abs(x);
        long third = (long)((ulong)BitConverter.DoubleToInt64Bits(size) / 3);
        double guess = BitConverter.Int64BitsToDouble(Guess - third);
        double inverseRoot = Refine(size, Refine(size, guess));
        return x * inverseRoot * inverseRoot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Refine(double x, double inverseRoot)
    {
        double error = MultiplyAddEstimate(-(x * inverseRoot), inverseRoot * inverseRoot, 1);
        double series = MultiplyAddEstimate(error, MultiplyAddEstimate(error, Third, Second), First);
        return MultiplyAddEstimate(inverseRoot * error, series, inverseRoot);
    }
}
