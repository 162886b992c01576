using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Steps;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>
/// Finds where a program goes wrong from its results alone: it lets each step go free in turn, and asks whether that
/// explains them. What is wrong with the step does not matter yet.
/// </summary>
internal sealed class Locator
{
    private const int MostTogether = 4;

    // With fewer facts than unknowns and this many, the values could not have shown a step to be innocent.
    private const int LeastSpare = 2 * Judge.LeastRows;

    // For some gases a gross fault takes a step further than a fit can follow.
    private const double LeastMatched = 0.75;

    // A few free steps follow any smooth curve to a few digits, so they must leave no more than this share.
    private const double MostLeftByMany = 2e-4;

    // Or they must match most rows, with this many spare facts for each value.
    private const int LeastSpareOfEach = 2;

    // Fewer isotherms with this many pressures do not tell B from C, or either from what follows them.
    private const int LeastIsotherms = 8;
    private const int LeastPressures = 3;

    private readonly OpenProgram _program;
    private readonly Judge _judge;
    private readonly Residuals _residualsOf;
    private readonly List<FreedomFit> _fitting;

    public Locator(Table table, List<Observation> rows)
    {
        _program = OpenProgram.Of(table);
        _judge = new Judge(rows);
        Subject = new Subject(table, rows, isPinned: true);
        var tangent = Subject.TangentAt([]);
        _residualsOf = guess => Subject.Nearer(tangent(guess));
        var singles = Freedom.OfEachStep(_program, Subject.DependsOn).Select(Fit).ToList();
        if (!singles.Exists(IsDecisive))
        {
            var far = singles.FindAll(fit => IsTested(fit) && fit.Freedom.IsNarrow);
            far.ForEach(fit => fit.SearchFar());
        }

        _fitting = singles.FindAll(Explains);
        if (!singles.Exists(IsDecisive))
        {
            var ofGases = singles.FindAll(fit => fit.Freedom.Dependence == Dependence.Gas);
            var ofIsotherms = singles.FindAll(fit => !fit.Freedom.IsOfEachPoint);
            _fitting.AddRange([.. Several(ofGases), .. Several(ofIsotherms)]);
        }

        Located = StepRanking.Best(_fitting.FindAll(IsTested), Subject);
    }

    public Subject Subject { get; }

    /// <summary>The freedoms that explain the values best, and could have failed to. The likeliest is first.</summary>
    public List<FreedomFit> Located { get; }

    /// <summary>Whether a step is located that has one value for several pressures.</summary>
    public bool IsSharp => Located.Count > 0 && !Located[0].Freedom.IsOfEachPoint;

    /// <summary>Whether one step is located, and not just a part of the equation.</summary>
    public bool IsDecided => Located.Count > 0 && Located[0].Freedom.Steps.Length == 1 && IsDecisive(Located[0]);

    /// <summary>The steps whose formula alone may be at fault: all of them, where no single step is located.</summary>
    public IEnumerable<StepNodes> Suspected =>
        IsDecided ? _fitting.SelectMany(fit => fit.Freedom.Steps).Distinct() : _program.Steps;

    /// <summary>Whether isotherms could narrow it down, and the rows have few.</summary>
    public bool NeedsIsotherms
    {
        get
        {
            var disagreeing = Subject.Rows.Where(row => row.Disagrees && row.Point.Pressure.Megapascals > 0);
            var isotherms = disagreeing.GroupBy(row => (row.Point.Gas, row.Point.Temperature)).ToList();
            int full = isotherms.Count(rows => rows.Count() >= LeastPressures);
            bool isOfPoints = Located.Count > 0 && _fitting.TrueForAll(fit => fit.Freedom.IsOfEachPoint);
            bool isSettled = isOfPoints || (Located.Count == 1 && IsSharp);
            return !isSettled && full < Math.Max(LeastIsotherms, isotherms.Count / 2) && isotherms.Count > 0;
        }
    }

    /// <summary>Whether a step is one of the located ones, or they read it.</summary>
    public bool IsBehind(StepDefinition step)
    {
        var nodes = _program.Steps.First(each => each.Step == step);
        return Located.SelectMany(fit => fit.Freedom.Steps).Any(own => own == nodes || _program.Follows(own, nodes));
    }

    private static bool IsTested(FreedomFit fit) => fit.Spare >= LeastSpare;

    private static bool MatchesMost(FreedomFit fit) => IsTested(fit) && fit.ShareMatched >= LeastMatched;

    private bool IsDecisive(FreedomFit fit) => Explains(fit) && IsTested(fit) && fit.Freedom.IsNarrow;

    private FreedomFit Fit(Freedom freedom) => new(freedom, Subject, _residualsOf);

    private bool Explains(FreedomFit fit) => _judge.IsExplainedFreely(fit.Residuals, fit.Unknowns) || MatchesMost(fit);

    private bool ExplainsFinely(FreedomFit fit)
    {
        bool isBorneOut = MatchesMost(fit) && fit.Spare >= LeastSpareOfEach * fit.Unknowns;
        return isBorneOut || (Explains(fit) && _judge.ShareLeft(_judge.Measure(fit.Residuals)) <= MostLeftByMany);
    }

    /// <summary>Adds the step that helps most until they explain the values, then drops one to spare.</summary>
    private List<FreedomFit> Several(List<FreedomFit> singles)
    {
        FreedomFit FitAll(IEnumerable<Freedom> some) => Fit(Freedom.Together(some));

        var parts = singles.Where(fit => fit.Freedom.Steps[0].IsListed).OrderBy(fit => fit.Length).ToList();
        List<Freedom> free = [.. parts.Take(1).Select(fit => fit.Freedom)];
        while (free.Count < Math.Min(MostTogether, parts.Count))
        {
            // Of those that do as well, the later step claims less.
            var others = singles.Select(fit => fit.Freedom).Where(other => other.Steps[0].IsListed).Except(free);
            var tried = others.Select(other => (Added: other, Fit: FitAll([.. free, other]))).ToList();
            double shortest = tried.Min(each => each.Fit.Length);
            var (added, fit) = tried.FindLast(each => each.Fit.Length <= StepRanking.AsShort * shortest);
            free.Add(added);
            if (ExplainsFinely(fit))
            {
                var fewer = free.Select(spared => FitAll(free.Except([spared])));
                return [fewer.FirstOrDefault(ExplainsFinely) ?? fit];
            }
        }

        return [];
    }
}
