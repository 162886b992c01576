using System.ComponentModel;

namespace GasStandards;

/// <summary>How bad it is to be outside a <see cref="Limit"/>, in rising order.</summary>
public enum Severity
{
    /// <summary>Inside every limit.</summary>
    None,

    /// <summary>The result stands, with a warning.</summary>
    Warning,

    /// <summary>Outside the standard's range: refused, unless the caller asked to extrapolate.</summary>
    OutOfRange,

    /// <summary>No physical result exists: always refused.</summary>
    Impossible,
}

/// <summary>One end of a range.</summary>
/// <param name="Value">The bound, or NaN when <paramref name="Quantity"/> supplies it.</param>
/// <param name="IsInclusive">Whether the bound itself is inside.</param>
/// <param name="Quantity">The quantity whose value is the bound, where that depends on the gas or the state.</param>
public sealed record Bound(double Value, bool IsInclusive, string? Quantity = null);

/// <summary>A range of one quantity.</summary>
/// <param name="Quantity">The name of the quantity.</param>
/// <param name="Lower">The lower end, if there is one.</param>
/// <param name="Upper">The upper end, if there is one.</param>
public sealed record Interval(string Quantity, Bound? Lower, Bound? Upper)
{
    /// <summary>Whether a value is inside. <paramref name="valueOf"/> gives the value of any named quantity.</summary>
    public bool Holds(Func<string, double> valueOf) => BrokenBound(valueOf(Quantity), valueOf) is null;

    /// <summary>The range in words, such as "0 to 12 MPa" or "below 0.2".</summary>
    public string Describe(string unit) => NumberText.Join(InWords(), unit);

    internal BrokenBound? BrokenBound(double value, Func<string, double> valueOf) =>
        Check(value, Lower, isUpper: false, valueOf) ?? Check(value, Upper, isUpper: true, valueOf);

    private static string Show(Bound bound) => bound.Quantity ?? NumberText.Short(bound.Value);

    private string InWords()
    {
        if (Lower is { IsInclusive: true } && Upper is { IsInclusive: true })
        {
            return $"{Show(Lower)} to {Show(Upper)}";
        }

        List<string> ends = [];
        if (Lower is not null)
        {
            ends.Add((Lower.IsInclusive ? "at least " : "above ") + Show(Lower));
        }

        if (Upper is not null)
        {
            ends.Add((Upper.IsInclusive ? "at most " : "below ") + Show(Upper));
        }

        return ends.Count == 0 ? "any value" : string.Join(" and ", ends);
    }

    private static BrokenBound? Check(double value, Bound? bound, bool isUpper, Func<string, double> valueOf)
    {
        if (bound is null)
        {
            return null;
        }

        double edge = bound.Quantity is null ? bound.Value : valueOf(bound.Quantity);
        double reach = edge * Limit.SlackFor(bound, isUpper);
        bool isWithin = isUpper ? value < reach : value > reach;
        bool isOnEdge = bound.IsInclusive && value == reach;
        return isWithin || isOnEdge ? null : new BrokenBound(bound, edge, isUpper);
    }
}

/// <summary>The end of a range that a value lies beyond.</summary>
/// <param name="Bound">That end, as the table states it.</param>
/// <param name="Edge">Its value for this gas and state.</param>
/// <param name="IsUpper">True for the upper end.</param>
internal sealed record BrokenBound(Bound Bound, double Edge, bool IsUpper);

/// <summary>One limit of a method.</summary>
/// <param name="Id">Its key in the table, which is also the <see cref="Finding.Cause"/> when it is broken.</param>
/// <param name="Range">The quantity and the range that it must keep.</param>
/// <param name="Severity">What being outside means.</param>
/// <param name="Clause">The clause that states it.</param>
/// <param name="Advice">What a user outside it should know or do.</param>
public sealed record Limit(string Id, Interval Range, Severity Severity, string Clause, string? Advice)
{
    /// <summary>An inclusive bound reaches one part in 10¹² further, so that −23.15 °C still counts as 250 K.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public const double SlackUp = 1 + 1e-12;

    /// <summary>The counterpart of <see cref="SlackUp"/> towards zero.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public const double SlackDown = 1 - 1e-12;

    /// <summary>True where the method does not describe a gas outside it, although that gets only a warning.</summary>
    public bool VoidsUncertainty { get; init; }

    /// <summary>The factor that widens a bound: 1 unless it is a printed, inclusive number.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static double SlackFor(Bound bound, bool isUpper)
    {
        if (!bound.IsInclusive || bound.Quantity is not null || bound.Value == 0)
        {
            return 1;
        }

        bool widensAwayFromZero = isUpper == (bound.Value > 0);
        return widensAwayFromZero ? SlackUp : SlackDown;
    }
}
