using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace GasStandards.Kernels;

/// <summary>The fused multiply-add under one name on every target.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Fused
{
    /// <summary>A product and a sum, in one operation where the processor has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MultiplyAddEstimate(double left, double right, double addend) =>
#if NET10_0_OR_GREATER
        double.MultiplyAddEstimate(left, right, addend);
#elif NET
        System.Runtime.Intrinsics.X86.Fma.IsSupported
            ? Math.FusedMultiplyAdd(left, right, addend)
            : left * right + addend;
#else
        (left * right) + addend;
#endif
}
