namespace GasStandards.Files.Records;

/// <summary>What the fractions of an analysis lack of 1.</summary>
internal static class Shortfall
{
    // About what a laboratory's rounding explains, and what every method lets pass.
    private const double Rounding = 1e-4;
    private const double Tolerance = 1e-3;

    public static bool Exists(double sum) => sum < 1 - Rounding;

    public static bool IsClosedBy(double sum, double fraction) =>
        Exists(sum) && Math.Abs(1 - sum - fraction) <= Math.Min(Tolerance, (1 - sum) / 4);
}
