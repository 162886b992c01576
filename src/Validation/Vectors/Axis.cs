namespace GasStandards.Validation.Vectors;

/// <summary>The range that one input is drawn from.</summary>
internal sealed record Axis(Input Input, double Least, double Most)
{
    public const int FractionDecimals = 6;

    /// <summary>Whether the table states the range, and for a shared limit, whether this input stands for it.</summary>
    public bool IsStated { get; init; }

    /// <summary>The share of draws that have the component at all.</summary>
    public double Presence { get; init; } = 1;

    public double LeastPresent { get; init; }

    // Few enough to type into a flow computer.
    private int Decimals =>
        Input switch
        {
            Component => FractionDecimals,
            _ when Input == Input.Temperature => 2,
            _ => Most > 2 ? 3 : 4,
        };

    /// <summary>The value at a coordinate from 0 to 1.</summary>
    public double At(double coordinate)
    {
        double share = 1 - ((1 - coordinate) / Presence);
        double from = Math.Max(Least, LeastPresent);
        return share < 0 ? Least : Math.Round(from + (share * (Most - from)), Decimals);
    }
}
