using GasStandards.Validation.Fitting;
using GasStandards.Validation.Mistyping;
using GasStandards.Validation.Searching;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Diagnosing;

/// <summary>
/// Names the causes that are certain although they explain only a part. Each must be a slip as it would be typed, with
/// no fitted value, and must remove nearly all of the deviation from most of the values that it moves.
/// </summary>
internal sealed class PartialExplanation(Judge judge, CauseSearch search)
{
    private const int MostTried = 12;
    private const int LeastRows = 8;

    // A value is mended when its miss, in standard deviations, shrinks by this factor, or from clear to noise.
    private const double Shrinking = 300;
    private const double ClearMiss = 30;
    private const double NoiseMiss = 3;

    private const double LeastMendedShare = 0.5;
    private const double MostHarmedShare = 0.02;

    /// <summary>Null when no cause is certain. What it names is added to a list.</summary>
    public Diagnosis? Find(List<Explanation> named)
    {
        var guesses = search.Attempts.OrderBy(attempt => attempt.Cost).Take(MostTried).Select(attempt => attempt.Guess);
        var parts = guesses.SelectMany(guess => guess.Select(cause => new[] { cause }).Prepend(guess));
        var best = parts
            .Select(part => (Fitted: part, Typed: search.Judged([.. part.Select(AsTyped)])))
            .DistinctBy(part => string.Join(' ', part.Typed.Causes.AsEnumerable()))
            .OrderBy(part => Misfit.SearchCost(judge.Cells, part.Typed.Fit.Residuals))
            .FirstOrDefault(part => part.Typed.Causes.Index().All(cause => IsCertain(part.Typed, cause.Index)));
        if (best.Typed is not { } typed)
        {
            return null;
        }

        named.Add(typed);
        double share = judge.ShareLeft(typed.Fit);
        Suspect Accuse(OtherValue fitted)
        {
            var slip = NearestSlip(fitted);
            double precision = Math.Max(
                Math.Abs(fitted.Value - slip.Value),
                Math.Abs(slip.Value - fitted.Coefficient.Value) / Shrinking
            );
            return new Suspect(fitted.Coefficient, fitted.Value, precision, slip, share);
        }

        return new Diagnosis(Conclusion.PartlyExplained, Summary(typed))
        {
            Slips = [.. best.Fitted.OfType<OtherValue>().Select(Accuse)],
            Mistakes =
            [
                .. typed
                    .Causes.OfType<OtherFormula>()
                    .Select(formula => new Mistake(formula.Id, formula.Description, share)),
            ],
        };
    }

    private static Slip NearestSlip(OtherValue cause) =>
        Slips.Of(cause.Coefficient.Text).MinBy(slip => Math.Abs(slip.Value - cause.Value))!;

    private static Cause AsTyped(Cause cause) =>
        cause is OtherValue fitted ? fitted with { Value = NearestSlip(fitted).Value } : cause;

    private bool IsCertain(Explanation typed, int index)
    {
        double[] after = Array.ConvertAll(typed.Fit.Residuals, Math.Abs);
        double[] signed = typed.Subject.Roughly(typed.Causes.Without(index));
        double[] before = Array.ConvertAll(signed, Math.Abs);
        var cells = Enumerable.Range(0, after.Length).Where(cell => !double.IsNaN(before[cell]));
        var moved = cells.Where(cell => !(Math.Abs(signed[cell] - typed.Fit.Residuals[cell]) < ClearMiss)).ToList();

        // Where their value has all but vanished, whatever makes ours vanish too would shrink the miss.
        double SizeOf(int cell) => Math.Min(before[cell], Math.Abs(judge.Cells[cell].Theirs) / judge.Cells[cell].Sigma);
        var clear = moved.FindAll(cell => SizeOf(cell) > ClearMiss);
        var mended = clear.FindAll(cell => after[cell] < Math.Max(NoiseMiss, SizeOf(cell) / Shrinking));
        int harmed = moved.Count(cell => before[cell] < NoiseMiss);
        return judge.RowsOf(mended) >= LeastRows
            && mended.Count >= LeastMendedShare * moved.Count
            && harmed <= MostHarmedShare * moved.Count;
    }

    private string Summary(Explanation typed)
    {
        string Rest(IGrouping<GasProperty, int> cells)
        {
            double Share(int cell) =>
                Math.Abs(typed.Fit.Residuals[cell] * judge.Cells[cell].Sigma / judge.Cells[cell].Theirs);
            return $"{cells.Key} in {Counted(cells.Count(), "row")}, by up to {Percent(100 * cells.Max(Share))} %";
        }

        var missed = judge.Missed(typed.Fit).GroupBy(cell => judge.Cells[cell].Property).ToList();
        var disagreeing = judge.Cells.Where(cell => cell.Disagrees).Select(cell => cell.Property).Distinct();
        var explained = disagreeing.Except(missed.Select(cells => cells.Key)).ToList();
        string part =
            explained.Count > 0 ? $"all of the disagreement in {Listed(explained)}" : "a part of the disagreement";
        List<string> rests = [.. missed.Select(Rest)];
        if (typed.Fit.Lost > 0)
        {
            rests.Add($"{Counted(typed.Fit.Lost, "value")} for which the equation then has no sound result");
        }

        string rest = rests.Count > 0 ? string.Join("; ", rests) : "a rest that is within the agreement limit";
        return $"{Counted(typed.Causes.Length, "cause explains", "causes explain")} {part}. Still unexplained: {rest}.";
    }
}
