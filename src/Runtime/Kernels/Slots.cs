using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GasStandards.Kernels;

/// <summary>
/// Reads an analysis by constant positions, which saves generated code three loads for each input. A position is
/// compiled into consumers, so it never changes: a new input gets a new one.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Slots
{
    /// <summary>The position of an input.</summary>
    public static int Of(Input input) => input.Index;

    /// <summary>The value at a position; zero when it was not given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Value(in GasAnalysis analysis, int slot) =>
        (uint)slot < Input.GasInputCount ? analysis.ValueAt(slot) : analysis.RareValueAt(slot) ?? 0;

    /// <summary>Whether any gas could have this value at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPossible(int slot, double value) =>
        slot is < Component.Count or >= Component.FirstRareSlot
            ? value is >= 0 and <= 1
            : value is > 0 and <= double.MaxValue;

    /// <summary><see cref="IsPossible"/> in each lane, for a component that is not rare or a bulk property.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector<long> ArePossible(int slot, Vector<double> values) =>
        slot < Component.Count
            ? Vector.GreaterThanOrEqual(values, default) & Vector.LessThanOrEqual(values, Vector<double>.One)
            : Vector.GreaterThan(values, default) & Vector.LessThanOrEqual(values, new(double.MaxValue));

    /// <summary>Whether the input at a position was given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(in GasAnalysis analysis, int slot) =>
        slot < Input.GasInputCount ? (analysis.GivenBits & (1UL << slot)) != 0 : analysis.RareValueAt(slot) is not null;
}
