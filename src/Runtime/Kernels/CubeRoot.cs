using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace GasStandards.Kernels;

/// <summary>
/// The real cube root of a normal, finite number, to a few units in the last place. .NET has none for vectors and none
/// on netstandard2.0. A guess at x^(-1/3) from the bits of x is 3.5 % off, and two fourth-order steps finish it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CubeRoot
{
    // Subtracting a third of a double's bits from this negates and thirds its exponent.
    private const long Guess = 0x553EF0FF289DD796;

    // The series of (1 - e)^(-1/3) after its leading 1.
    private const double First = 1.0 / 3, Second = 2.0 / 9, Third = 14.0 / 81;

    /// <summary>The cube root of one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double x)
    {
        double size = Math.Abs(x);
        double r = Refine(size, Refine(size, BitConverter.Int64BitsToDouble(Guess - (long)((ulong)BitConverter.DoubleToInt64Bits(size) / 3))));
        return x * r * r;
    }

#if NET
    /// <summary>The cube root of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Of(Vector512<double> x)
    {
        // There is no vector division of integers: 1/3 is 0.010101... in binary.
        var size = Vector512.Abs(x);
        var third = size.AsInt64() >>> 2;
        third += third >>> 2;
        third += third >>> 4;
        third += third >>> 8;
        var r = Refine(size, Refine(size, (Vector512.Create(Guess) - third).AsDouble()));
        return x * r * r;
    }

    /// <summary>The cube root of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Of(Vector<double> x)
    {
        var size = Vector.Abs(x);
        var third = Vector.AsVectorInt64(size) >>> 2;
        third += third >>> 2;
        third += third >>> 4;
        third += third >>> 8;
        var r = Refine(size, Refine(size, Vector.AsVectorDouble(Vector.Create(Guess) - third)));
        return x * r * r;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Refine(Vector512<double> x, Vector512<double> r)
    {
        var e = Vector512.MultiplyAddEstimate(-(x * r), r * r, Vector512<double>.One);
        var series = Vector512.MultiplyAddEstimate(e, Vector512.MultiplyAddEstimate(e, Vector512.Create(Third), Vector512.Create(Second)), Vector512.Create(First));
        return Vector512.MultiplyAddEstimate(r * e, series, r);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Refine(Vector<double> x, Vector<double> r)
    {
        var e = Vector.MultiplyAddEstimate(-(x * r), r * r, Vector<double>.One);
        var series = Vector.MultiplyAddEstimate(e, Vector.MultiplyAddEstimate(e, Vector.Create(Third), Vector.Create(Second)), Vector.Create(First));
        return Vector.MultiplyAddEstimate(r * e, series, r);
    }
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Refine(double x, double r)
    {
        double e = 1 - (x * r * (r * r));
        return r + (r * e * (First + (e * Second) + (e * e * Third)));
    }
}
