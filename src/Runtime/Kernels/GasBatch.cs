using System.ComponentModel;

namespace GasStandards.Kernels;

/// <summary>
/// An edition's vector code for a <see cref="Block"/> that has another gas at each point. After the properties, the
/// block has a column for the gas's severity, and then the analysis: one for each of <see cref="Slots"/>, and these.
/// </summary>
/// <param name="columnCount">How many columns a block needs.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class GasBatch(int columnCount)
{
    /// <summary>The column that has a bit for each column of the analysis that was given.</summary>
    public const int Given = Input.GasInputCount;

    /// <summary>The column of the combustion temperature, in K. These three count only where given.</summary>
    public const int CombustionTemperature = Given + 1;

    /// <summary>The column of the metering temperature, in K.</summary>
    public const int MeteringTemperature = Given + 2;

    /// <summary>The column of the metering pressure, in MPa.</summary>
    public const int MeteringPressure = Given + 3;

    /// <summary>A column of zeros that is never given. It stands for all that a batch does not take.</summary>
    public const int Absent = Given + 4;

    /// <summary>How many columns a block needs.</summary>
    public int ColumnCount => columnCount;

    /// <summary>Whether generated code has vectors for this processor.</summary>
    internal static bool IsSupported =>
#if NET10_0_OR_GREATER
        System.Numerics.Vector.IsHardwareAccelerated;
#elif NET
        System.Runtime.Intrinsics.X86.Avx2.IsSupported && System.Runtime.Intrinsics.X86.Fma.IsSupported;
#else
        false;
#endif

    /// <summary>Evaluates the first points of a block.</summary>
    public abstract void Solve(Span<double> block, int count);
}
