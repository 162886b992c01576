using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace GasStandards.Kernels;

/// <summary>
/// The memory that vector code works in: columns of <see cref="Length"/> doubles, small enough for the first-level
/// cache. Each stage of an equation sweeps the whole block, so the processor always has independent vectors in flight.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Block
{
    /// <summary>The points in a block: one for each bit of a <see cref="ulong"/>.</summary>
    public const int Length = 64;

    /// <summary>The column of pressures, in MPa.</summary>
    public const int Pressure = 0;

    /// <summary>The column of temperatures, in K.</summary>
    public const int Temperature = 1;

    /// <summary>The column that receives each point's <see cref="GasStandards.Severity"/>.</summary>
    public const int Severity = 2;

    /// <summary>The column of the first property. The others follow it, and then the equation's own columns.</summary>
    public const int FirstProperty = 3;

    internal const int Alignment = 64;

    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for: a batch may be called only once.
    /// </summary>
    internal const MethodImplOptions Optimised = (MethodImplOptions)512;

    internal const int WidestVector = Alignment / sizeof(double);

    /// <summary>One column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Column(Span<double> block, int column) => block.Slice(column * Length, Length);

    /// <summary>A bit for the first point of each vector that holds some of <paramref name="count"/> points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong VectorStarts(int count, int width) =>
        (ulong.MaxValue / ((1UL << width) - 1)) & (ulong.MaxValue >> (Length - count));

    /// <summary>A bit for each vector that holds some of <paramref name="count"/> points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Vectors(int count, int width) => ulong.MaxValue >> (Length - (count + width - 1) / width);

    /// <summary>The position of the lowest set bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LowestBit(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(bits);
#else
        int position = 0;
        while (position < Length && (bits & (1UL << position)) == 0)
        {
            position++;
        }

        return position;
#endif
    }

    /// <summary>The first address in some memory that suits the widest vector.</summary>
    internal static unsafe double* Aligned(byte* memory) => (double*)(memory + (-(long)memory & (Alignment - 1)));

    /// <summary>How many lanes the vectors of some points have, at the widest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Padded(int count) => (count + WidestVector - 1) & -WidestVector;
}
