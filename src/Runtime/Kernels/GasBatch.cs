using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GasStandards.Kernels;

/// <summary>An edition's vector code for a <see cref="Block"/> that has another gas at each point.</summary>
/// <param name="columnCount">How many columns a block needs.</param>
/// <param name="firstFraction">The column of a composition's first fraction.</param>
/// <param name="fractionCount">How many fractions follow from there; none for a method without a composition.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class GasBatch(int columnCount, int firstFraction, int fractionCount)
{
    /// <summary>How many columns a block needs.</summary>
    public int ColumnCount => columnCount;

    /// <summary>Whether generated code has vectors for this processor.</summary>
    internal static bool IsSupported =>
#if NET10_0_OR_GREATER
        Vector.IsHardwareAccelerated;
#elif NET
        System.Runtime.Intrinsics.X86.Avx2.IsSupported && System.Runtime.Intrinsics.X86.Fma.IsSupported;
#else
        false;
#endif

    /// <summary>Puts an analysis into the columns of its inputs.</summary>
    public abstract void Load(in GasAnalysis inputs, Span<double> block, int point);

    /// <summary>Evaluates the first points. The column after the properties receives each gas's severity.</summary>
    public abstract void Solve(Span<double> block, int count);

    /// <summary>Divides each point's fractions by their sum.</summary>
    [MethodImpl(Block.Optimised)]
    internal void Normalise(Span<double> block, ReadOnlySpan<double> sums)
    {
        var divisors = MemoryMarshal.Cast<double, Vector<double>>(sums);
        for (int column = firstFraction; column < firstFraction + fractionCount; column++)
        {
            var fractions = MemoryMarshal.Cast<double, Vector<double>>(Block.Column(block, column));
            for (int vector = 0; vector < divisors.Length; vector++)
            {
                // Most components are absent, and a division is slow.
                if (fractions[vector] != Vector<double>.Zero)
                {
                    fractions[vector] /= divisors[vector];
                }
            }
        }
    }
}
