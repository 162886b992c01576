using System.Runtime.InteropServices;

namespace GasStandards.Kernels;

/// <summary>The checks on the spans that a caller hands in.</summary>
internal static class Spans
{
    public static void RequireLength(int actual, long expected, string name)
    {
        if (actual != expected)
        {
            throw new ArgumentException($"{name} has {actual} places, and {expected} are needed.", name);
        }
    }

    /// <summary>There must be a temperature for each pressure, and both must lie apart from the results.</summary>
    public static void RequireStates(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<double> rows
    )
    {
        RequireLength(temperatures.Length, pressures.Length, nameof(temperatures));
        if (Numbers(pressures).Overlaps(rows) || Numbers(temperatures).Overlaps(rows))
        {
            throw new ArgumentException("The results would overwrite inputs that are still to be read.", nameof(rows));
        }
    }

    /// <summary>Quantities as the plain numbers that they hold.</summary>
    public static ReadOnlySpan<double> Numbers<T>(ReadOnlySpan<T> quantities)
        where T : struct => MemoryMarshal.Cast<T, double>(quantities);
}
