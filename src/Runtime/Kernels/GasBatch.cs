using System.ComponentModel;

namespace GasStandards.Kernels;

/// <summary>An edition's vector code for a <see cref="Block"/> that has another gas at each point.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class GasBatch
{
    /// <summary>How many columns a block needs.</summary>
    public abstract int ColumnCount { get; }

    /// <summary>Whether generated code has vectors for this processor.</summary>
    internal static bool IsSupported =>
#if NET10_0_OR_GREATER
        System.Numerics.Vector.IsHardwareAccelerated;
#elif NET
        System.Runtime.Intrinsics.X86.Avx2.IsSupported && System.Runtime.Intrinsics.X86.Fma.IsSupported;
#else
        false;
#endif

    /// <summary>Puts a screened analysis into the columns of its inputs.</summary>
    public abstract void Load(in GasAnalysis inputs, Span<double> block, int point);

    /// <summary>Evaluates the first points. The column after the properties receives each gas's severity.</summary>
    public abstract void Solve(Span<double> block, int count);
}
