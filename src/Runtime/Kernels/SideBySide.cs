using System.ComponentModel;
using System.Runtime.CompilerServices;
using Four = (double, double, double, double);
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace GasStandards.Kernels;

/// <summary>A function of up to four numbers at once. One vector costs less than one call of the library's.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SideBySide
{
    /// <summary>How many numbers each function takes.</summary>
    public const int Width = 4;

    /// <summary>The exponentials.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Four Exp(double a, double b, double c, double d)
    {
#if NET
        if (Avx2.IsSupported && Fma.IsSupported)
        {
            return Lanes(Vector256Functions.Exp(Vector256.Create(a, b, c, d)));
        }
#endif
        return (Math.Exp(a), Math.Exp(b), Math.Exp(c), Math.Exp(d));
    }

    /// <summary>The natural logarithms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Four Log(double a, double b, double c, double d)
    {
#if NET
        if (Avx2.IsSupported && Fma.IsSupported)
        {
            return Lanes(Vector256Functions.Log(Vector256.Create(a, b, c, d)));
        }
#endif
        return (Math.Log(a), Math.Log(b), Math.Log(c), Math.Log(d));
    }

    /// <summary>The real cube roots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Four Cbrt(double a, double b, double c, double d)
    {
#if NET
        if (Avx2.IsSupported && Fma.IsSupported)
        {
            return Lanes(Vector256Functions.Cbrt(Vector256.Create(a, b, c, d)));
        }
#endif
        return (CubeRoot.Of(a), CubeRoot.Of(b), CubeRoot.Of(c), CubeRoot.Of(d));
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four Lanes(Vector256<double> lanes) => (lanes[0], lanes[1], lanes[2], lanes[3]);
#endif
}
