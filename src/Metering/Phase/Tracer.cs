namespace GasStandards.Metering;

/// <summary>
/// Follows a saturation line by steps along its own length, through turning points and the critical point.
/// </summary>
internal static class Tracer
{
    private const int MostAttempts = 200;
    private const double FirstStep = 0.5;
    private const double ShortestStep = 3e-3;
    private const double LongestInLogPressure = 1;
    private const double LongestInLogTemperature = 0.1;

    // How far from the line a guess should land. The error of interpolating between the points follows from it.
    private const double WantedMiss = 0.02;
    private const double LargestMiss = 4 * WantedMiss;
    private const double LargestMissPerStep = 0.3;
    private const double ShrinkAfterFailure = 0.4;
    private const double FastestGrowth = 2;

    /// <summary>
    /// The points up to the first that <paramref name="isLast"/>, or as far as the line can be followed.
    /// </summary>
    public static List<SaturationPoint> Follow(
        Saturation equations,
        SaturationPoint? start,
        Func<SaturationPoint, bool> isLast
    )
    {
        if (start is null)
        {
            return [];
        }

        List<SaturationPoint> points = [start];
        var last = start;
        double step = FirstStep;
        for (int attempt = 0; attempt < MostAttempts && step > ShortestStep; attempt++)
        {
            step = Math.Min(step, LongestInLogPressure / Math.Abs(last.LogPressureSlope));
            step = Math.Min(step, LongestInLogTemperature / Math.Abs(last.LogTemperatureSlope));
            step = ClearOfCriticalPoint(step, last);
            double[] guess = Extrapolate(points, step);
            var next = equations.Solve(guess, heading: last.Tangent);
            double miss = next?.DistanceTo(guess) ?? double.PositiveInfinity;
            if (next is null || miss > Math.Min(LargestMiss, LargestMissPerStep * step))
            {
                step *= ShrinkAfterFailure;
                continue;
            }

            points.Add(next);
            last = next;
            if (!Mixture.Covers(next.Pressure, next.Temperature) || isLast(next))
            {
                break;
            }

            // The miss of a parabola grows with the cube of the step.
            step *= Math.Min(FastestGrowth, Math.Pow(WantedMiss / miss, 1.0 / 3));
        }

        return points;
    }

    // The equations are singular where the two phases become one, so a step stops well short or lands as far beyond.
    private static double ClearOfCriticalPoint(double step, SaturationPoint from)
    {
        const double WellShort = 0.6;
        const double WidestLeapInLogDensity = 0.5;
        double ahead = from.DistanceToCriticalPoint;
        if (ahead <= 0 || step <= WellShort * ahead)
        {
            return step;
        }

        double leap = 2 * ahead;
        bool canLeap = step > ahead && leap * Math.Abs(from.LogDensitySlope) < WidestLeapInLogDensity;
        return canLeap ? leap : WellShort * ahead;
    }

    private static double[] Extrapolate(List<SaturationPoint> points, double step)
    {
        var last = points[points.Count - 1];
        var before = points[Math.Max(0, points.Count - 2)];
        double gap = points.Count > 1 ? last.DistanceTo(before.Unknowns) : 1;
        double[] guess = new double[last.Unknowns.Length];
        for (int index = 0; index < guess.Length; index++)
        {
            double bend = (last.Tangent[index] - before.Tangent[index]) / gap;
            guess[index] = last.Unknowns[index] + (step * last.Tangent[index]) + (step * step * bend / 2);
        }

        return guess;
    }
}
