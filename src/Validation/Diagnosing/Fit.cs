namespace GasStandards.Validation;

/// <summary>Least squares in one unknown, by Gauss and Newton with secant slopes.</summary>
internal static class Fit
{
    /// <summary>Costs that differ by less are equal: no implementation is exact to a hundredth of its noise.</summary>
    public const double Resolution = 1e-4;

    private const int MostSteps = 14,
        MostRetreats = 3;

    // The first probe, as a share of the unknown. Much less would drown in the jumps of SGERG-88's iterations.
    private const double Probe = 1e-4;

    // A step that promises less than this share of the cost is not worth taking.
    private const double LeastGain = 0.01;

    /// <summary>Descends from a start to the nearest minimum.</summary>
    public static Misfit From(Subject subject, Hypothesis hypothesis, Misfit start)
    {
        if (!double.IsFinite(start.Cost))
        {
            return start;
        }

        var (best, other) = (start, Neighbour(subject, hypothesis, start));
        for (int step = 0, retreats = 0; step < MostSteps && retreats <= MostRetreats; step++)
        {
            var (change, gain, _) = Line(best, other);

            // A secant over a long way says little about the slope here, so it cannot end the search.
            bool isLocal = Math.Abs(other.Value - best.Value) <= 0.1 * Scale(best.Value);
            if (!(gain > (best.Cost < 10 ? 0.01 / best.Count : LeastGain) * best.Cost))
            {
                if (isLocal || retreats++ > 0)
                {
                    break;
                }

                other = Neighbour(subject, hypothesis, best);
                continue;
            }

            var next = subject.Score(hypothesis, best.Value + (change * Math.Pow(0.3, retreats)));
            (best, other, retreats) = next.Cost < best.Cost ? (next, best, 0) : (best, other, retreats + 1);
        }

        return best;
    }

    /// <summary>The root mean square of the residuals' slopes: standard deviations for each unit of the unknown.</summary>
    public static double Sensitivity(Subject subject, Hypothesis hypothesis, Misfit at) =>
        Line(at, Neighbour(subject, hypothesis, at)).Sensitivity;

    private static double Scale(double value) => value == 0 ? 1 : Math.Abs(value);

    private static Misfit Neighbour(Subject subject, Hypothesis hypothesis, Misfit at) =>
        subject.Score(hypothesis, at.Value + (Probe * Scale(at.Value)));

    // The best step if the residuals were straight lines through two fits, and the cost that it would remove.
    private static (double Change, double Gain, double Sensitivity) Line(Misfit from, Misfit other)
    {
        double along = 0,
            squares = 0,
            distance = other.Value - from.Value;
        for (int index = 0; index < from.Residuals.Length; index++)
        {
            double difference = other.Residuals[index] - from.Residuals[index];
            if (!double.IsNaN(difference))
            {
                (along, squares) = (along + (difference * from.Residuals[index]), squares + (difference * difference));
            }
        }

        return (
            -distance * along / squares,
            along * along / squares / from.Count,
            Math.Sqrt(squares / from.Count) / Math.Abs(distance)
        );
    }
}
