namespace GasStandards.Validation.Fitting;

/// <summary>Fits the values of a guess, by Gauss and Newton.</summary>
internal static class Fitter
{
    private const int MostSteps = 12;

    // A step that gains less than this share of the merit is the last.
    private const double LeastGain = 0.02;
    private const double LeastPlainGain = 1e-3;

    // A step that leaves less than this share of a value was meant to leave none.
    private const double Vanished = 1e-5;

    private static readonly double[] StepShares = [1, 0.3, 0.05];

    /// <summary>Descends to the nearest minimum. One value may be held as it is.</summary>
    public static Cause[] Fit(this Subject subject, Cause[] guess, Weighting weighting, int? held = null)
    {
        int[] free = [.. Tangent.FreeIn(guess, weighting).Where(index => index != held)];
        double leastGain = weighting == Weighting.Plain ? LeastPlainGain : LeastGain;
        for (int step = 0; step < MostSteps && free.Length > 0; step++)
        {
            var tangent = new Tangent(subject, guess, weighting);
            double[] changes = Columns.Solve([.. free.Select(index => tangent.Slope(guess, index))], tangent.Target);
            double before = tangent.Merit();
            var (better, after) = StepShares
                .Select(share => Moved(guess, free, changes, share))
                .Select(moved => (Guess: moved, Merit: tangent.Merit(tangent.ResidualsOf(moved))))
                .FirstOrDefault(tried => tried.Merit < before, (Guess: guess, Merit: before));
            guess = better;
            if (after >= (1 - leastGain) * before)
            {
                break;
            }
        }

        return guess;
    }

    private static Cause[] Moved(Cause[] guess, int[] free, double[] changes, double share)
    {
        Cause[] moved = [.. guess];
        foreach (var (index, change) in free.Zip(changes))
        {
            var cause = (OtherValue)guess[index];
            double value = cause.Value + (share * change);

            // What is left of a vast term that was left out would still swamp the others.
            bool vanishes = Math.Abs(value) < Vanished * Math.Abs(cause.Value);
            moved[index] = cause with { Value = vanishes ? 0 : value };
        }

        return moved;
    }
}
