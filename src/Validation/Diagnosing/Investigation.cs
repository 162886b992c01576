using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Locating;
using GasStandards.Validation.Vectors;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Diagnosing;

/// <summary>Has the other program compute isotherms of some gases. It may give none back.</summary>
internal delegate List<Observation> AskMore(List<GasAnalysis> gases);

/// <summary>
/// Why an equation's results are wrong, in an engineer's order: a glance for plain slips, then where it goes wrong,
/// then what is wrong there, and last the long search for several slips.
/// </summary>
internal sealed class Investigation(Table table, List<Observation> rows, AskMore? askMore)
{
    private const int MostShown = 5;
    private const string WantsIsotherms =
        " Several pressures at one temperature would tell more: have it compute 'vectors --isotherms'.";

    public static Diagnosis OfSolver(Mistake mistake) =>
        new(Conclusion.OneCause, "The equation is right, and the density solver is at fault.") { Mistakes = [mistake] };

    /// <summary>Where results alone leave the step in doubt, the steps that they printed decide.</summary>
    public static Diagnosis WithPrintedSteps(Diagnosis diagnosis, List<StepCheck> checks)
    {
        bool isOpen = diagnosis.Conclusion is Conclusion.Located or Conclusion.Unexplained;
        var first = checks.Find(check => check.Beyond > 0);
        if (!isOpen || first is null)
        {
            return diagnosis;
        }

        var (step, _, _, row) = first;
        string values = Beside(step.Symbol, row.Line, row.Theirs, row.Standard);
        var wrong = new WrongStep(step, $"{Title(step)} is wrong. {values}", row.Line, row.Theirs, row.Standard, null);
        return new Diagnosis(Conclusion.Located, $"Of the steps that it gives, the first to differ is {Title(step)}.")
        {
            Steps = [wrong with { Values = values }],
        };
    }

    public Diagnosis Run()
    {
        var sound = rows.ConvertAll(row => row.Sound());
        var inquiry = new Inquiry(table, sound.Exists(row => row.Disagrees) ? sound : rows);
        inquiry.Glance();
        if (inquiry.IsSettled)
        {
            return WithSteps(inquiry.Conclude(), inquiry);
        }

        var locator = rows.Count(row => row.Disagrees) < Judge.LeastRows ? null : new Locator(table, rows);
        var unconverged = locator?.IsSharp == true ? [] : SolverFaults.Unconverged(table, rows);
        if (unconverged.Count > 0 && inquiry.Search.Explanations.Count == 0)
        {
            return OfSolver(SolverFaults.OfUnconverged(unconverged, rows));
        }

        if (locator is null)
        {
            return WithSteps(inquiry.Conclude(), inquiry);
        }

        locator = Sharpened(locator);
        inquiry.Search.Suggest(Naming.Guesses(table, inquiry.Search.Subject, locator.Suspected));
        inquiry.SearchOn(isLocated: locator.IsDecided);
        var diagnosis = WithSteps(inquiry.Conclude(), inquiry);

        // One wrong step looks like a change in every formula that reads it.
        bool isOneStep = locator.Located.FirstOrDefault()?.Freedom.Steps.Length == 1;
        bool blamesReaders = diagnosis is { Conclusion: Conclusion.SeveralSlips, Slips.Count: 0, Steps.Count: > 1 };
        if (diagnosis.IsExplained && !inquiry.IsFarFetched && !(isOneStep && blamesReaders))
        {
            return diagnosis;
        }

        diagnosis = WithLocation(diagnosis, locator);
        diagnosis.Summary += locator.NeedsIsotherms && !diagnosis.IsExplained ? WantsIsotherms : "";
        return diagnosis;
    }

    private static Diagnosis WithSteps(Diagnosis diagnosis, Inquiry inquiry)
    {
        var causes = inquiry.Named.Take(MostShown).SelectMany(named => named.Causes);
        var steps = causes.SelectMany(cause => StepText.Of(cause, inquiry.Search.Subject));
        diagnosis.Steps = [.. steps.DistinctBy(wrong => wrong.Step)];
        return diagnosis;
    }

    /// <summary>Locates again on isotherms of gases that their program has answered for, if that can help.</summary>
    private Locator Sharpened(Locator locator)
    {
        const int gasCount = 20;
        if (!locator.NeedsIsotherms || askMore is null)
        {
            return locator;
        }

        var gases = rows.GroupBy(row => row.Point.Gas)
            .ToLookup(same => same.Any(row => row.Disagrees), same => same.Key);
        var agreeing = VectorSet.Spread([.. gases[false]], gasCount / 4).ToList();
        var isotherms = askMore([.. VectorSet.Spread([.. gases[true]], gasCount - agreeing.Count), .. agreeing]);
        return isotherms.Count(row => row.Disagrees) < Judge.LeastRows ? locator : new Locator(table, isotherms);
    }

    private Diagnosis WithLocation(Diagnosis diagnosis, Locator locator)
    {
        var located = locator.Located.SelectMany(fit => StepText.Of(fit, locator.Subject));
        var steps = located.DistinctBy(wrong => wrong.Step).ToList();
        if (steps.Count == 0 && ResultAlone() is { } result)
        {
            steps = [result];
        }

        if (steps.Count == 0)
        {
            return diagnosis;
        }

        // Beside a step that explains all, a part of an explanation stands only if it is a slip which that step reads.
        bool isRead = diagnosis.Slips.Count > 0 && diagnosis.Steps.Any(wrong => locator.IsBehind(wrong.Step));
        if (diagnosis.Conclusion == Conclusion.PartlyExplained && (isRead || !locator.IsDecided))
        {
            diagnosis.Steps = [.. diagnosis.Steps.Concat(steps).DistinctBy(wrong => wrong.Step)];
            return diagnosis;
        }

        int together = locator.Located.FirstOrDefault()?.Freedom.Steps.Length ?? 1;
        string where = string.Join(" and in ", steps.Take(together).Select(wrong => Title(wrong.Step)));
        var others = steps.Skip(together).Select(wrong => wrong.Step.Name).ToList();
        string rivals = others.Count > 0 ? $", or else in {Listed(others, MostShown)}" : "";
        string how = locator.Located.FirstOrDefault()?.ShareMatched < 1 ? "most of" : "all";
        string summary =
            $"It goes wrong in {where}{rivals}. With other values there, {how} the results agree. "
            + "No slip and no single change of a formula gives those values.";
        return new Diagnosis(Conclusion.Located, summary) { Steps = steps };
    }

    /// <summary>The one result that disagrees, if others agree.</summary>
    private WrongStep? ResultAlone()
    {
        var results = rows.SelectMany(row => row.Cells).GroupBy(cell => cell.Property).ToList();
        var wrong = results.FindAll(cells => cells.Any(cell => cell.Disagrees));
        if (wrong.Count != 1 || results.Count == 1)
        {
            return null;
        }

        var step = OpenProgram.Of(table).Steps.First(step => step.Notation.Name == wrong[0].Key.Name);
        return StepText.OfResult(step, rows);
    }
}
