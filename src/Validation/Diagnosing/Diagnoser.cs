using GasStandards.Model.Tables;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>Weighs the causes that could explain a disagreement. It would rather name none than a wrong one.</summary>
internal sealed class Diagnoser
{
    // Fewer disagreeing rows may be typing errors in the results, and one unknown fits so few by chance.
    private const int LeastRows = 3;

    // A cause explains the values when what it leaves is rounding, or noise and a minor share, or a negligible share.
    private const double NoiseCost = 2,
        MinorShare = 0.25,
        NegligibleShare = 0.02,
        ChanceShare = 0.002;

    // Sums of squares that differ by less than four standard deviations cannot be told apart.
    private const double Indistinguishable = 16;

    private readonly Table _table;
    private readonly Subject _subject;
    private readonly List<(Misreading Misreading, Misfit Fit)> _mistakes = [];
    private readonly List<Candidate> _candidates = [];

    private Diagnoser(Table table, List<Observation> observations) =>
        (_table, _subject) = (table, new Subject(table, observations));

    /// <summary>Finds the coefficient that makes a table miss its own examples. A suspect's slip then leads to the right value.</summary>
    public static Diagnosis OfExamples(Table table)
    {
        // Regression points sharpen the fit, unless they were computed with the slip already in the table.
        var ofAll = OfExamples(table, table.Examples);
        return
            ofAll.Suspects.Count == 0
            && table.Examples.Any(example => !example.IsPrinted)
            && OfExamples(table, table.Examples.Where(example => example.IsPrinted))
                is { Suspects.Count: > 0 } ofPrinted
            ? ofPrinted
            : ofAll;
    }

    public static Diagnosis OfAnswers(Table table, Method method, Answers answers)
    {
        var (accepted, refused, notNumbers) = Evidence.OfAnswers(method, answers);

        // A wrong unit can put nearly every row out of range. Those rows are then the evidence, but only for such a mistake.
        if (accepted.Count < LeastRows && refused.Count > accepted.Count)
        {
            var ofUnits = new Diagnoser(table, [.. accepted, .. refused]);
            ofUnits.TryMistakes(method, answers.Options);
            return ofUnits.Conclude() is { Mistakes.Count: > 0 } found
                ? found
                : new Diagnosis(
                    Conclusion.TooLittleEvidence,
                    "The standard refuses nearly all rows, and no usual mistake explains their values. A check lists the reasons."
                );
        }

        if (!accepted.Exists(row => row.Disagrees))
        {
            return notNumbers > 0
                    ? new Diagnosis(
                        Conclusion.TooLittleEvidence,
                        $"No number disagrees, but {Counted(notNumbers, "row has", "rows have")} none where the standard has one. Nothing can be fitted to that."
                    )
                : accepted.Count == 0
                    ? new Diagnosis(
                        Conclusion.TooLittleEvidence,
                        "There is nothing to compare: no row has both readable inputs and a result."
                    )
                : new Diagnosis(
                    Conclusion.Agrees,
                    "The values agree with the standard, within their rounding and the agreement limit. There is nothing to explain."
                );
        }

        var diagnoser = new Diagnoser(table, accepted);
        diagnoser.TryMistakes(method, answers.Options);
        diagnoser.TryCoefficients();
        return diagnoser.Conclude();
    }

    private static Diagnosis OfExamples(Table table, IEnumerable<Example> examples)
    {
        var observations = Evidence.OfExamples(table, [.. examples.Where(example => example.Values.Count > 0)]);
        if (!observations.Exists(row => row.Disagrees))
        {
            return new Diagnosis(Conclusion.Agrees, "The equation reproduces every example.");
        }

        var diagnoser = new Diagnoser(table, observations);
        diagnoser.TryCoefficients();
        return diagnoser.Conclude();
    }

    // A blunt fit lands on some slip by chance.
    private static bool IsPlainSlip(Suspect suspect) =>
        suspect.Slip is not null
        && suspect.Precision < 0.1 * Math.Abs(suspect.FittedValue - suspect.Coefficient.Value)
        && (suspect.Slip.Value == 0 || suspect.Precision < 0.01 * Math.Abs(suspect.FittedValue));

    private void TryMistakes(Method method, GasOptions options)
    {
        var usual = new UsualMistakes(method, options);
        Hypothesis Making(Func<double, Misreading> mistake) =>
            (value, rows) =>
            {
                var (compute, width) = (mistake(value).Compute, method.Edition.Properties.Count);
                foreach (var (index, row) in _subject.Observations.Index())
                {
                    compute(row.Point, rows.Slice(index * width, width));
                }
            };

        _mistakes.AddRange(usual.All.Select(mistake => (mistake, _subject.Score(Making(_ => mistake), 0))));
        foreach (int sign in new[] { -1, 1 })
        {
            var offset = Making(usual.PressureOffset);
            var standard = _subject.Score(offset, sign * Pressure.StandardAtmosphere.Megapascals);
            var fitted = Fit.From(_subject, offset, standard);
            bool isBarometer =
                sign * fitted.Value is >= UsualMistakes.LowestAtmosphere and <= UsualMistakes.HighestAtmosphere
                && !FitsAsWell(standard, fitted);
            _mistakes.Add(
                isBarometer
                    ? (usual.PressureOffset(Math.Round(fitted.Value, 4)), fitted)
                    : (usual.PressureOffset(standard.Value), standard)
            );
        }
    }

    private void TryCoefficients()
    {
        bool IsExact(Misfit fit) => Explains(fit) && fit.Count == fit.Residuals.Length && fit.Cost <= NoiseCost;
        foreach (var (round, found) in new CoefficientSearch(_table, _subject).Rounds().Index())
        {
            _candidates.AddRange(found);

            // The long searches are spared once a plain slip or mistake leaves nothing but noise.
            var exact = found.FindAll(candidate => IsExact(candidate.Fit));
            var best = exact.Where(candidate => exact.TrueForAll(other => FitsAsWell(candidate.Fit, other.Fit)));
            if (
                _mistakes.Exists(mistake => IsExact(mistake.Fit))
                || best.Any(candidate => round > 0 || IsPlainSlip(Accuse(candidate).Suspect))
            )
            {
                return;
            }
        }
    }

    private Diagnosis Conclude()
    {
        List<Misfit> fits =
        [
            .. _mistakes.Select(mistake => mistake.Fit),
            .. _candidates.Select(candidate => candidate.Fit),
        ];
        int disagreeing = _subject.Observations.Count(row => row.Disagrees);
        if (fits.Where(Explains).MinBy(fit => (-fit.Count, fit.Cost)) is not { } best)
        {
            return WithoutCause(fits, disagreeing);
        }

        bool IsEqual(Misfit fit) => Explains(fit) && FitsAsWell(fit, best);
        List<Mistake> mistakes =
        [
            .. _mistakes
                .Where(mistake => IsEqual(mistake.Fit))
                .OrderBy(mistake => mistake.Fit.Cost)
                // Two wordings of one mistake may come to the very same numbers, such as "every component" where there is one.
                .DistinctBy(mistake => mistake.Fit.Cost)
                .Select(mistake => new Mistake(
                    mistake.Misreading.Id,
                    mistake.Misreading.Description,
                    ShareLeft(mistake.Fit)
                )),
        ];
        List<Suspect> suspects =
        [
            .. _candidates
                .Where(candidate => IsEqual(candidate.Fit))
                .Select(Accuse)
                .OrderBy(accused => accused.Oddness)
                .Select(accused => accused.Suspect)
                .DistinctBy(suspect => suspect.Coefficient),
        ];

        // A mistake has no unknown to fit, so one row will do if it is matched to so many digits that chance is ruled out.
        bool isBeyondChance =
            mistakes.Count > 0
            && Math.Max(best.Cost, _subject.RoundingCost) < ChanceShare * ChanceShare * _subject.Disagreement;
        if (!isBeyondChance && _subject.Support(best) < LeastRows)
        {
            return WithoutCause(fits, disagreeing);
        }

        int count = mistakes.Count + suspects.Count;
        string lost =
            best.Count < best.Residuals.Length
                ? $" {Counted(best.Residuals.Length - best.Count, "value was", "values were")} set aside, where that cause leaves the equation no sound result."
                : "";
        string summary =
            count > 1
                ? $"{count} causes fit equally, and these values cannot tell them apart. The likeliest comes first. More digits, more properties or more varied gases may decide."
            : mistakes.Count == 1 ? "One usual mistake explains the disagreement, and no coefficient does as well."
            : $"One coefficient explains the disagreement, and nothing else does as well: {suspects[0].Coefficient.Path}.";
        return new Diagnosis(count > 1 ? Conclusion.SeveralCauses : Conclusion.OneCause, summary + lost)
        {
            Mistakes = mistakes,
            Suspects = suspects,
        };
    }

    private Diagnosis WithoutCause(List<Misfit> fits, int disagreeing)
    {
        if (disagreeing < LeastRows)
        {
            return new Diagnosis(
                Conclusion.TooLittleEvidence,
                $"Only {Counted(disagreeing, "row disagrees", "rows disagree")}, too few to name a cause. Look for a typing error there, or add points like them."
            );
        }

        var closest = fits.Where(fit => fit.Count == fit.Residuals.Length && fit.Cost < _subject.Disagreement)
            .MinBy(fit => fit.Cost);
        return new Diagnosis(
            Conclusion.Unexplained,
            "No single coefficient and no usual mistake explains the disagreement"
                + (closest is null ? "." : $": the closest leaves {Percent(100 * ShareLeft(closest))} % of it.")
                + " Look for a wrong formula, or for more than one slip."
        );
    }

    private double ShareLeft(Misfit fit) => Math.Sqrt(fit.Cost / _subject.Disagreement);

    // Passing a check is not enough: almost any coefficient can push a narrow miss back inside the limit.
    private bool Explains(Misfit fit) =>
        _subject.Conforms(fit)
        && (
            fit.Cost <= NoiseCost * _subject.RoundingCost
            || ShareLeft(fit) <= (fit.Cost <= NoiseCost ? MinorShare : NegligibleShare)
        )
        && (_subject.Disagreement - fit.Cost) * fit.Count > Indistinguishable;

    // What is left beyond rounding need not be random, so averaging over many values does not reduce it.
    private double Systematic(Misfit fit) => Math.Max(0, fit.Cost - (1.5 * _subject.RoundingCost));

    private bool FitsAsWell(Misfit fit, Misfit best) =>
        fit.Count >= best.Count
        && fit.Cost
            <= best.Cost
                + (Indistinguishable * Math.Max(best.Cost, _subject.RoundingCost) / best.Count)
                + (3 * Systematic(best))
                + Fit.Resolution;

    /// <summary>Words a candidate, and rates how odd it is. Among equal fits, one that lands on a slip is the likeliest.</summary>
    private (Suspect Suspect, (bool, double) Oddness) Accuse(Candidate candidate)
    {
        var (coefficient, changed, fit) = candidate;
        double precision =
            Math.Sqrt((9 * Math.Max(fit.Cost, _subject.RoundingCost) / fit.Count) + Systematic(fit) + Fit.Resolution)
            / Fit.Sensitivity(_subject, changed, fit);
        var fitting = Slips
            .Of(coefficient.Text)
            .Where(slip => Math.Abs(slip.Value - fit.Value) <= 3 * precision)
            .OrderBy(slip => Math.Abs(slip.Value - fit.Value))
            .Take(4)
            .Select(slip => (Slip: slip, Fit: _subject.Score(changed, slip.Value)))
            .Where(tried => FitsAsWell(tried.Fit, fit))
            .ToList();

        // Where several slips fit, the fit is too blunt to name one. A slip has no freedom, so it is judged at its own value.
        var suspect = new Suspect(
            coefficient,
            fit.Value,
            precision,
            fitting is [var only] && double.IsFinite(precision) ? only.Slip : null,
            ShareLeft(fit)
        );

        // A term that has vanished fits any great power of ten, but an exponent is the likelier way to lose it.
        bool isSlip =
            suspect.Slip is not null
            || fitting.Exists(tried =>
                tried.Slip.Kind != SlipKind.PowerOfTen || Slips.IsNear(tried.Slip, coefficient.Value)
            );
        return (suspect, (!isSlip, fitting.Select(tried => tried.Fit.Cost).DefaultIfEmpty(fit.Cost).Min()));
    }
}
