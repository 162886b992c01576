using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>Weighs the causes that could explain a disagreement. It would rather name none than a wrong one.</summary>
internal sealed class Diagnoser(Table table, List<Observation> rows)
{
    private const int MostRounds = 9;

    // The operations after which no round of a search starts.
    private const long Budget = 6_000_000_000;

    // Several values can be made to fit much, so together they must leave a smaller share than one may.
    private const double MostLeftByMany = 0.05;

    // A table that differs from a built-in edition in more numbers is another edition, and no copy with slips.
    private const int MostDifferences = 12;

    private readonly Judge _judge = new(rows);
    private readonly List<CauseSearch> _searches = [];
    private List<(Misreading Misreading, Misfit Fit)> _mistakes = [];

    private bool IsMistaken => _mistakes.Exists(mistake => _judge.Explains(mistake.Fit));

    /// <summary>Finds why a table misses its own examples. A suspect's slip then leads to the right value.</summary>
    public static Diagnosis OfExamples(Table table)
    {
        // Regression points sharpen the fit, unless they were computed with the slip already in the table.
        var ofAll = OfExamples(table, table.Examples);
        if (ofAll.IsExplained || table.Examples.All(example => example.IsPrinted))
        {
            return ofAll;
        }

        var ofPrinted = OfExamples(table, table.Examples.Where(example => example.IsPrinted));
        return ofPrinted.IsExplained ? ofPrinted : ofAll;
    }

    public static Diagnosis OfAnswers(Table table, Method method, Evidence evidence)
    {
        // A wrong unit can put nearly every row out of range. Those rows are then the evidence, but only for that.
        var accepted = evidence.Accepted;
        var refused = evidence.Refused;
        bool isMostlyRefused = accepted.Count < Judge.LeastRows && refused.Count > accepted.Count;
        if (!isMostlyRefused && !accepted.Exists(row => row.Disagrees))
        {
            return WithoutDisagreement(accepted.Count, evidence.RowsWithoutNumber);
        }

        var diagnoser = new Diagnoser(table, isMostlyRefused ? [.. accepted, .. refused] : accepted);
        diagnoser.TryMistakes(new UsualMistakes(method, evidence.Options, table.Equation.Sampling.Conditions));
        if (!isMostlyRefused)
        {
            diagnoser = diagnoser.IsMistaken ? diagnoser : new Diagnoser(table, WithoutRatio(table, accepted));
            diagnoser.Search(hint: [], triesFormulas: true);
        }

        var diagnosis = diagnoser.Conclude();
        if (evidence.RowsWithoutNumber > 0)
        {
            string rowsHave = Counted(evidence.RowsWithoutNumber, "row has", "rows have");
            diagnosis.Summary += $" {rowsHave} no number for some value, and a further slip may be behind that.";
        }

        return isMostlyRefused && !diagnosis.IsExplained
            ? TooLittle(
                "The standard refuses nearly all rows, and no usual mistake explains their values. "
                    + "A check lists the reasons."
            )
            : diagnosis;
    }

    // K takes an iteration at the reference state, which cannot be pinned, and tells no more than z or a density does.
    private static List<Observation> WithoutRatio(Table table, List<Observation> rows)
    {
        static bool IsOther(Cell cell) => cell.Property != GasProperty.CompressibilityRatio;
        var others = rows.ConvertAll(row => row with { Cells = Array.FindAll(row.Cells, IsOther) });
        bool suffice =
            others.Exists(row => row.Disagrees)
            && others.Exists(row => row.Cells.Any(cell => cell.Property.IsVolumetric));
        return suffice && OpenProgram.Of(table).CanBePinned ? others.FindAll(row => row.Cells.Length > 0) : rows;
    }

    private static Diagnosis TooLittle(string summary) => new(Conclusion.TooLittleEvidence, summary);

    private static Diagnosis WithoutDisagreement(int compared, int withoutNumber)
    {
        if (withoutNumber > 0)
        {
            string rowsHave = Counted(withoutNumber, "row has", "rows have");
            return TooLittle(
                $"No number disagrees, but {rowsHave} none where the standard has one. "
                    + "Nothing can be fitted to that. If you have the source, proofread it."
            );
        }

        return compared == 0
            ? TooLittle("There is nothing to compare: no row has both readable inputs and a result.")
            : new Diagnosis(
                Conclusion.Agrees,
                "The values agree with the standard, within their rounding and the agreement limit. "
                    + "There is nothing to explain."
            );
    }

    private static Diagnosis OfExamples(Table table, IEnumerable<Example> examples)
    {
        var rows = Evidence.OfExamples(table, examples);
        if (!rows.Exists(row => row.Disagrees))
        {
            return new Diagnosis(Conclusion.Agrees, "The equation reproduces every example.");
        }

        var diagnoser = new Diagnoser(table, WithoutRatio(table, rows));
        diagnoser.Search(DifferencesFromBuiltIn(table), triesFormulas: false);
        return diagnoser.Conclude();
    }

    /// <summary>The values that the nearest built-in edition has otherwise: the first thing to try.</summary>
    private static Cause[] DifferencesFromBuiltIn(Table table)
    {
        Cause[] From(Table other)
        {
            var pairs = table.Coefficients.Join(
                other.Coefficients,
                own => own.Path,
                its => its.Path,
                (own, its) => new OtherValue(own, its.Value)
            );
            return [.. pairs.Where(pair => pair.Value != pair.Coefficient.Value)];
        }

        var alike = UsualMistakes
            .WithSameResults(table.Edition)
            .Select(method => BuiltInTables.Find(method.Edition.Id)!);
        var differences = alike
            .Where(other => other.Equation == table.Equation)
            .Select(From)
            .MinBy(causes => causes.Length);
        return differences is { Length: <= MostDifferences } ? differences : [];
    }

    private void TryMistakes(UsualMistakes usual) => _mistakes = usual.Fitted(rows, _judge);

    private void Search(Cause[] hint, bool triesFormulas)
    {
        // A mistake that fits, or a row or two that disagree, leave room for one plain cause at most.
        bool isBrief = IsMistaken || rows.Count(row => row.Disagrees) < Judge.LeastRows;
        CauseSearch Run(bool isPinned, int rounds)
        {
            var search = new CauseSearch(table, _judge, rows, isPinned) { TriesFormulas = triesFormulas };
            _searches.Add(search);
            if (hint.Length > 0)
            {
                search.Consider(hint);
            }

            search.Run(isBrief ? 1 : rounds, Budget);
            return search;
        }

        // Their densities mislead where a wrong constant stands between them and the root.
        var first = Run(isPinned: true, MostRounds);
        bool isAffordable = OpenProgram.Of(table).CanBePinned && first.IsSmall;
        if (isAffordable && !isBrief && first.Explanations.Count == 0)
        {
            Run(isPinned: false, rounds: 1);
        }
    }

    private bool IsCredible(Explanation found)
    {
        bool leavesLittle =
            found.Causes.Length == 1
            || _judge.LeavesRounding(found.Fit)
            || _judge.ShareLeft(found.Fit) <= MostLeftByMany;
        return leavesLittle && _judge.Support(found.Fit) >= Judge.LeastRows * found.Causes.Length;
    }

    private Diagnosis Conclude()
    {
        // A mistake has no unknown to fit, so one row will do if it is matched to enough digits.
        var mistakes = _mistakes.FindAll(mistake =>
            _judge.Explains(mistake.Fit)
            && (_judge.IsBeyondChance(mistake.Fit) || _judge.Support(mistake.Fit) >= Judge.LeastRows)
        );
        var found = _searches.SelectMany(search => search.Explanations).Where(IsCredible).ToList();
        List<(int Causes, Misfit Fit)> fits =
        [
            .. mistakes.Select(mistake => (1, mistake.Fit)),
            .. found.Select(explanation => (explanation.Causes.Length, explanation.Fit)),
        ];
        if (fits.Count == 0)
        {
            return WithoutCause();
        }

        var closest = fits.MinBy(entry => (entry.Fit.Lost, entry.Fit.Cost)).Fit;
        int fewest = fits.Where(entry => _judge.Suffices(entry.Fit, closest)).Min(entry => entry.Causes);
        var best = fits.Where(entry => entry.Causes == fewest).MinBy(entry => (entry.Fit.Lost, entry.Fit.Cost)).Fit;

        // Two wordings of a mistake may come to the very same numbers, such as "every component" where there is one.
        var usual = mistakes
            .Where(mistake => _judge.FitsAsWell(mistake.Fit, best))
            .OrderBy(mistake => mistake.Fit.Cost)
            .DistinctBy(mistake => mistake.Fit.Cost)
            .Select(mistake => new Mistake(
                mistake.Misreading.Id,
                mistake.Misreading.Description,
                _judge.ShareLeft(mistake.Fit)
            ))
            .ToList();
        var simplest = found
            .Where(explanation => explanation.Causes.Length == fewest && _judge.FitsAsWell(explanation.Fit, best))
            .MinBy(explanation => (explanation.Accusations.Count(cause => !cause.IsPlain), explanation.Fit.Cost));
        string lost =
            best.Lost == 0
                ? ""
                : $" {Counted(best.Lost, "value was", "values were")} set aside, "
                    + "where that leaves the equation no sound result.";
        if (simplest is { Causes.Length: > 1 })
        {
            return OfSeveral(simplest, lost);
        }

        var accused = simplest is null ? [] : Choices(simplest, 0).Select(choice => choice.Accusation).ToList();
        return OfOne(
            [.. accused.Select(cause => cause.Suspect).OfType<Suspect>()],
            [.. usual, .. accused.Select(cause => cause.Mistake).OfType<Mistake>()],
            lost
        );
    }

    /// <summary>One cause of an explanation and all that fit as well in its place, the likeliest first.</summary>
    private List<(Explanation Explanation, Accusation Accusation)> Choices(Explanation best, int index)
    {
        var search = _searches.Find(search => search.Explanations.Exists(found => found.Subject == best.Subject))!;
        var choices = search
            .Rivals(best, index)
            .Prepend(best)
            .Select(choice => (Explanation: choice, Accusation: choice.Accuse(index)));

        // Of the wordings of one wrong formula, the first is the most general.
        return
        [
            .. choices
                .OrderBy(choice => choice.Accusation.Oddness)
                .DistinctBy(choice =>
                    choice.Accusation.Mistake is null ? choice.Explanation : (object)choice.Explanation.Fit.Cost
                ),
        ];
    }

    private static Diagnosis OfOne(List<Suspect> suspects, List<Mistake> mistakes, string lost)
    {
        int count = suspects.Count + mistakes.Count;
        if (count > 1)
        {
            string summary =
                $"{Whole(count)} causes fit equally, and these values cannot tell them apart. "
                + "The likeliest comes first. More digits, more properties or more varied gases may decide.";
            return new Diagnosis(Conclusion.SeveralCauses, summary + lost) { Suspects = suspects, Mistakes = mistakes };
        }

        string only =
            mistakes.Count == 1
                ? "One mistake explains the disagreement, and no coefficient does as well."
                : "One coefficient explains the disagreement, and nothing else does as well: "
                    + $"{suspects[0].Coefficient.Path}.";
        return new Diagnosis(Conclusion.OneCause, only + lost)
        {
            Suspects = suspects,
            Slips = suspects,
            Mistakes = mistakes,
        };
    }

    private Diagnosis OfSeveral(Explanation best, string lost)
    {
        List<Suspect> slips = [];
        List<Mistake> mistakes = [];
        for (int index = 0; index < best.Causes.Length; index++)
        {
            var choices = Choices(best, index);
            var others = choices
                .Skip(1)
                .Select(choice => choice.Accusation.Suspect?.Coefficient)
                .OfType<Coefficient>()
                .ToList();
            best = choices[0].Explanation;
            var (suspect, mistake, _, _) = choices[0].Accusation;
            if (suspect is not null)
            {
                slips.Add(suspect with { Alternatives = others });
            }
            else
            {
                string orElse = others.Count == 0 ? "" : $" Or else: {DiagnosisText.Paths(others)}.";
                mistakes.Add(mistake! with { Description = mistake.Description + orElse });
            }
        }

        string summary = $"{Whole(best.Causes.Length)} causes together explain the disagreement, and no fewer do.";
        return new Diagnosis(Conclusion.SeveralSlips, summary + lost) { Slips = slips, Mistakes = mistakes };
    }

    private Diagnosis WithoutCause()
    {
        int disagreeing = rows.Count(row => row.Disagrees);
        if (disagreeing < Judge.LeastRows)
        {
            string only = Counted(disagreeing, "row disagrees", "rows disagree");
            return TooLittle(
                $"Only {only}, too few to name a cause. Look for a typing error there, or add points like them."
            );
        }

        var partial = _searches.Select(search => new PartialExplanation(_judge, search).Find()).OfType<Diagnosis>();
        return partial.FirstOrDefault()
            ?? new Diagnosis(
                Conclusion.Unexplained,
                "No usual mistake, and no one, two or three slips, explain the disagreement. "
                    + "Look for a wrong formula, or proofread the source."
            );
    }
}
