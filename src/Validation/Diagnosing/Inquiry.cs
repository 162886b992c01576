using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Searching;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Diagnosing;

/// <summary>Weighs the causes that could explain some rows. It would rather name none than a wrong one.</summary>
internal sealed class Inquiry(Table table, List<Observation> rows, UsualMistakes? usual = null)
{
    private const int MostRounds = 16;

    // The operations after which no round of a search starts.
    private const long Budget = 9_000_000_000;

    // Several values can be made to fit much, so together they must leave a smaller share than one may.
    private const double MostLeftByMany = 0.05;

    // Times the table's value. Any coefficient of a step can make the step vast.
    private const double Vast = 1e4;

    private readonly Judge _judge = new(rows);

    /// <summary>False where the formulas are ours, as for a table's own examples.</summary>
    public bool TriesFormulas { get; init; } = true;

    /// <summary>Whether a usual mistake explains the rows.</summary>
    public bool IsMistaken => Mistakes.Count > 0;

    private List<(Misreading Misreading, Misfit Fit)> Mistakes =>
        field ??= usual?.Fitted(rows, _judge).FindAll(mistake => _judge.Explains(mistake.Fit)) ?? [];

    /// <summary>Whether it is explained by slips that no one change of a formula could mimic.</summary>
    public bool IsSettled =>
        Search.IsSettled
        && Search.Explanations.TrueForAll(found => found.Accusations.Exists(cause => cause.IsOfDigits));

    /// <summary>What <see cref="Conclude"/> has named. Of equal causes, each is a guess of its own.</summary>
    public List<Explanation> Named { get; } = [];

    /// <summary>Whether what it named has values that no one would type, and is no better for them.</summary>
    public bool IsFarFetched
    {
        get
        {
            var causes = Named.FirstOrDefault()?.Accusations ?? [];
            int bent = causes.Count(cause => cause.Oddness.Kind == Oddness.NoSlip);
            if (bent == 1 && causes.Count == 1)
            {
                var (coefficient, fitted, _, _, _) = causes[0].Suspect!;
                bool isVast = Math.Abs(fitted) > Vast * Math.Max(1, Math.Abs(coefficient.Value));
                return isVast || !causes[0].IsSharp || !Judge.LeavesNoise(Named[0].Fit);
            }

            bool hasFormula = causes.Exists(cause => cause.Mistake is not null);
            bool isBorneOut = bent == 1 && Judge.LeavesNoise(Named[0].Fit) && causes.Exists(cause => cause.IsOfDigits);
            return (bent > 0 && !isBorneOut) || (hasFormula && !causes.TrueForAll(cause => cause.IsPlain));
        }
    }

    public CauseSearch Search => field ??= new CauseSearch(table, _judge, rows) { TriesFormulas = TriesFormulas };

    /// <summary>Looks for plain slips.</summary>
    public void Glance() => Search.Run(1, Budget);

    /// <summary>The long search. Where the step is known, a third of it finds what there is.</summary>
    public void SearchOn(bool isLocated = false)
    {
        // A mistake that fits, or a row or two that disagree, leave room for one plain cause at most.
        bool isBrief = IsMistaken || rows.Count(row => row.Disagrees) < Judge.LeastRows;
        Search.Run(isBrief ? 1 : MostRounds, isLocated ? Budget / 3 : Budget);
    }

    public Diagnosis Conclude()
    {
        // A mistake has no unknown to fit, so one row will do if it is matched to enough digits.
        var mistakes = Mistakes.FindAll(mistake =>
            _judge.IsBeyondChance(mistake.Fit) || _judge.Support(mistake.Fit) >= Judge.LeastRows
        );
        var found = Search.Explanations.Where(IsCredible).ToList();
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

        var simplest = found
            .Where(explanation => explanation.Causes.Length == fewest && _judge.FitsAsWell(explanation.Fit, best))
            .MinBy(explanation => (explanation.Accusations.Count(cause => !cause.IsPlain), explanation.Fit.Cost));
        var diagnosis = simplest is { Causes.Length: > 1 }
            ? OfSeveral(simplest)
            : OfOne(simplest, Worded(mistakes, best));
        if (best.Lost > 0)
        {
            string valuesWere = Counted(best.Lost, "value was", "values were");
            diagnosis.Summary += $" {valuesWere} set aside, where that leaves the equation no sound result.";
        }

        return diagnosis;
    }

    private bool IsCredible(Explanation found)
    {
        bool leavesLittle =
            found.Causes.Length == 1
            || _judge.LeavesRounding(found.Fit)
            || _judge.ShareLeft(found.Fit) <= MostLeftByMany;

        // A coefficient that is fitted to its own value has explained nothing.
        bool isIdle = _judge.FitsAsWell(Search.Judged([]).Fit, found.Fit);
        return leavesLittle && !isIdle && _judge.Support(found.Fit) >= Judge.LeastRows * found.Causes.Length;
    }

    // Two wordings of a mistake may come to the very same numbers, such as "every component" where there is one.
    private IEnumerable<Mistake> Worded(List<(Misreading Misreading, Misfit Fit)> mistakes, Misfit best)
    {
        var equal = mistakes
            .Where(mistake => _judge.FitsAsWell(mistake.Fit, best))
            .OrderBy(mistake => mistake.Fit.Cost);
        foreach (var (misreading, fit) in equal.DistinctBy(mistake => mistake.Fit.Cost))
        {
            yield return new Mistake(misreading.Id, misreading.Description, _judge.ShareLeft(fit));
        }
    }

    /// <summary>One cause of an explanation and all that fit as well in its place, the likeliest first.</summary>
    private List<(Explanation Explanation, Accusation Accusation)> Choices(Explanation best, int index)
    {
        var choices = Search
            .Rivals(best, index)
            .Prepend(best)
            .Select(choice => (Explanation: choice, Accusation: choice.Accuse(index)))
            .ToList();

        // Beside a wrong formula, a coefficient with a value that no one would type is innocent.
        bool hasFormula = choices.Exists(choice => choice.Accusation.Mistake is not null);
        choices.RemoveAll(choice => hasFormula && choice.Accusation.Oddness.Kind == Oddness.NoSlip);

        // Of the wordings of one wrong formula, the first is the most general.
        List<(Explanation Explanation, Accusation Accusation)> distinct = [];
        foreach (var choice in choices.OrderBy(choice => choice.Accusation.Oddness))
        {
            bool IsSame((Explanation Explanation, Accusation Accusation) other) =>
                other.Accusation.Mistake is not null
                && Math.Abs(other.Explanation.Fit.Cost - choice.Explanation.Fit.Cost) <= Judge.EqualCosts;

            if (choice.Accusation.Mistake is null || !distinct.Exists(IsSame))
            {
                distinct.Add(choice);
            }
        }

        return distinct;
    }

    private Diagnosis OfOne(Explanation? best, IEnumerable<Mistake> usualOnes)
    {
        var choices = best is null ? [] : Choices(best, 0);
        var accused = choices.ConvertAll(choice => choice.Accusation);
        Named.AddRange(choices.Select(choice => choice.Explanation));
        List<Suspect> suspects = [.. accused.Select(cause => cause.Suspect).OfType<Suspect>()];
        List<Mistake> mistakes = [.. usualOnes, .. accused.Select(cause => cause.Mistake).OfType<Mistake>()];
        int count = suspects.Count + mistakes.Count;
        if (count > 1)
        {
            string summary =
                $"{Whole(count)} causes fit equally, and these values cannot tell them apart. "
                + "The likeliest comes first. More digits, more properties or more varied gases may decide.";
            return new Diagnosis(Conclusion.SeveralCauses, summary) { Suspects = suspects, Mistakes = mistakes };
        }

        string only =
            mistakes.Count == 1
                ? "One mistake explains the disagreement, and no mistyped coefficient fits as closely."
                : "One coefficient explains the disagreement, and nothing else does as well: "
                    + $"{suspects[0].Coefficient.Path}.";
        return new Diagnosis(Conclusion.OneCause, only)
        {
            Suspects = suspects,
            Slips = suspects,
            Mistakes = mistakes,
        };
    }

    private Diagnosis OfSeveral(Explanation best)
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
                string orElse = others.Count == 0 ? "" : $" Or else: {Paths(others)}.";
                mistakes.Add(mistake! with { Description = mistake.Description + orElse });
            }
        }

        Named.Add(best);
        string summary = $"{Whole(best.Causes.Length)} causes together explain the disagreement, and no fewer do.";
        return new Diagnosis(Conclusion.SeveralSlips, summary) { Slips = slips, Mistakes = mistakes };
    }

    private Diagnosis WithoutCause()
    {
        int disagreeing = rows.Count(row => row.Disagrees);
        if (disagreeing < Judge.LeastRows)
        {
            string only = Counted(disagreeing, "row disagrees", "rows disagree");
            string summary =
                $"Only {only}, too few to name a cause. Look for a typing error there, or add points like them.";
            return new Diagnosis(Conclusion.TooLittleEvidence, summary);
        }

        return new PartialExplanation(_judge, Search).Find(Named)
            ?? new Diagnosis(
                Conclusion.Unexplained,
                "No usual mistake, no step, and no one, two or three slips explain the disagreement. "
                    + "Compare the steps that 'vectors --steps' gives, or proofread the source."
            );
    }
}
