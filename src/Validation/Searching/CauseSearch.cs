using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Vectors;

namespace GasStandards.Validation.Searching;

/// <summary>
/// Searches for up to three causes. It starts from the table, and goes on from each guess that mends much, so that a
/// gross slip is out of the way when the small one behind it is looked for.
/// </summary>
internal sealed class CauseSearch
{
    // In nodes. Each trial of a larger equation is so slow that fewer guesses are fitted.
    private const int LargestSmall = 8000;
    private const int ProposalsIfSmall = 5;
    private const int ProposalsIfLarge = 3;

    private const int TablesTurn = 2;
    private const int MostRivals = 24;
    private const int GuessesFollowed = 3;

    // The operations that a scan of gross slips may take, in a round and for the rivals of one cause.
    private const long ScanBudget = 1_500_000_000;
    private const long RivalScanBudget = 300_000_000;

    // Those for fitting the rivals of one cause.
    private const long RivalBudget = 700_000_000;

    // A cause that leaves less than this share of the search cost is followed before larger guesses are tried.
    private const double Dominant = 0.3;

    // A guess is followed when it removes this share of the search cost of the one before.
    private const double LeastProgress = 0.03;

    // Of the many ways to miswrite a formula some always help a little, and would take the turns of true slips.
    private const double MostLeftBySuggestion = 0.8;

    // Any further value makes a guess fit better, so each must divide the search cost by this to be followed first.
    private const double WeightOfACause = 1.3;

    // A guess without one of its causes does as well if its search cost is at most this many times as high.
    private const double AsWell = 1.02;

    // A thorough round waits for the quick ones of guesses that are no more than this much worse.
    private const double ThoroughDelay = 1;

    // The rows that proposals are tried on: as many as keep an evaluation near this many operations.
    private const int ScreenOperations = 600_000;
    private const int LeastScreenRows = 48;
    private const int MostScreenRows = 64;

    private readonly Table _table;
    private readonly Judge _judge;
    private readonly Subject _all;
    private readonly List<(Cause[] Guess, double Cost)> _followed = [];
    private readonly PriorityQueue<(Cause[] Guess, double Cost, bool IsThorough), double> _queue = new();
    private int _round;

    public CauseSearch(Table table, Judge judge, IReadOnlyList<Observation> rows)
    {
        _table = table;
        _judge = judge;
        _all = new Subject(table, rows, isPinned: true);
        Enqueue([]);
    }

    /// <summary>The guesses that explain the values.</summary>
    public List<Explanation> Explanations { get; } = [];

    /// <summary>Those that only come nearer, with their search cost.</summary>
    public List<(Cause[] Guess, double Cost)> Attempts { get; } = [];

    private bool IsSmall => _all.Size <= LargestSmall;

    /// <summary>The operations so far.</summary>
    public long Work => _all.Work;

    /// <summary>Whether one explanation is so plain and complete that no other could be better.</summary>
    public bool IsSettled => Explanations.Exists(found => _judge.IsComplete(found.Fit) && found.IsBeyondDoubt);

    /// <summary>False where the formulas are ours, as for a table's own examples.</summary>
    public bool TriesFormulas { get; init; }

    public Subject Subject => _all;

    private List<OtherFormula> Formulas => field ??= TriesFormulas ? [.. new FormulaMistakes(_table).All] : [];

    public Explanation Judged(Cause[] guess) => new(_judge, _all, guess);

    /// <summary>Weighs guesses from elsewhere, the best first. It goes on from them, and they may be rivals.</summary>
    public void Suggest(List<Cause[]> guesses)
    {
        double unchanged = _all.SearchCost([]);
        var helpful = guesses.FindAll(guess => _all.SearchCost(guess) < MostLeftBySuggestion * unchanged);
        Formulas.InsertRange(0, helpful.SelectMany(guess => guess).OfType<OtherFormula>().Distinct());
        foreach (var guess in helpful.Take(GuessesFollowed).TakeWhile(next => !IsExplainedBy(next.Length)))
        {
            Consider(guess);
            Attempts.Add((guess, _all.SearchCost(guess)));
            Enqueue(guess);
        }
    }

    /// <summary>Searches on until it is settled. No round starts once a number of operations is spent.</summary>
    public void Run(int mostRounds, long budget)
    {
        for (; _round < mostRounds && Work < budget && !IsSettled; _round++)
        {
            // However well other guesses do, the table's own gross slips get an early turn.
            if (_round == TablesTurn)
            {
                _queue.Enqueue(([], _all.SearchCost([]), true), 0);
            }

            if (!_queue.TryDequeue(out var turn, out _))
            {
                continue;
            }

            var (guess, cost, isThorough) = turn;
            if (IsExplainedBy(guess.Length))
            {
                continue;
            }

            var better = Extend(guess, cost, isThorough, budget - Work).Where(tried => Progresses(cost, tried.Cost));
            var followed = better.OrderBy(Priority).Where(IsNew).Take(GuessesFollowed);
            foreach (var (next, nextCost) in followed)
            {
                _followed.Add((next, nextCost));
                _queue.Enqueue((next, nextCost, false), Priority((next, nextCost)));
            }

            if (!isThorough && guess.Length > 0)
            {
                _queue.Enqueue((ToSearchFrom(guess), cost, true), Priority((guess, cost)) + ThoroughDelay);
            }
        }
    }

    /// <summary>Keeps a guess, if it explains the values once it is fitted to all of them.</summary>
    public void Consider(Cause[] guess)
    {
        var fitted = _all.Fit(guess, Weighting.Plain);
        var found = Judged([.. fitted.Where(cause => cause is not OtherValue { IsTheTables: true })]);
        if (found.Causes.Length > 0 && _judge.Explains(found.Fit))
        {
            found = found.Pruned();
            if (found.Causes.Length <= Cause.MostAtOnce)
            {
                Explanations.Add(found);
            }
        }
    }

    /// <summary>The explanations that have another cause in place of one, and fit as well.</summary>
    public IEnumerable<Explanation> Rivals(Explanation best, int index)
    {
        var others = best.Causes.Without(index);
        var screen = Screen(others);
        var proposals = new Proposals(_table, screen, others);
        if (!best.Accusations[index].IsPlain || best.Causes[index] is OtherFormula)
        {
            proposals.Scan.Run(Formulas, RivalScanBudget);
        }

        if (best.Causes[index] is OtherValue accused)
        {
            proposals.Scan.RunOnRowOf(accused.Coefficient);
        }

        var borrowed = new FormulaMistakes(_table).Borrowed(best.Accusations[index]).Where(_ => TriesFormulas);
        double ceiling = NearCost(screen.SearchCost(best.Causes));
        long start = Work;
        return proposals
            .Adding(1, MostRivals)
            .TakeWhile(_ => Work - start < RivalBudget)
            .Concat(borrowed.Select(formula => others.Append(formula).ToArray()))
            .Where(guess => !best.Causes.Has(guess[^1].Place))
            .Where(guess => screen.SearchCost(guess) <= ceiling)
            .DistinctBy(guess => guess[^1].Place)
            .Select(guess => best.Refitted([.. guess[..index], guess[^1], .. guess[index..^1]]))
            .Where(rival => _judge.Explains(rival.Fit) && _judge.FitsAsWell(rival.Fit, best.Fit));
    }

    // A guess that is this near the best may equal it, once it is fitted to its last digits.
    private static double NearCost(double cost) => (1.2 * cost) + 0.1;

    private static bool Progresses(double before, double after) => after < (1 - LeastProgress) * before;

    private static double Priority((Cause[] Guess, double Cost) tried) =>
        tried.Cost * Math.Pow(WeightOfACause, tried.Guess.Length);

    private void Enqueue(Cause[] guess)
    {
        double cost = _all.SearchCost(guess);
        _queue.Enqueue((guess, cost, false), Priority((guess, cost)));
    }

    /// <summary>Whether so many causes explain the values down to their rounding, so that more cannot help.</summary>
    private bool IsExplainedBy(int causes) =>
        Explanations.Exists(found =>
            found.Causes.Length <= causes && _judge.IsComplete(found.Fit) && _judge.LeavesRounding(found.Fit)
        );

    /// <summary>A full guess gives up the fitted value that it needs least, which may hide a gross slip.</summary>
    private Cause[] ToSearchFrom(Cause[] guess)
    {
        var shorter = Tangent.FreeIn(guess, Weighting.Robust).Select(guess.Without);
        return guess.Length < Cause.MostAtOnce ? guess : shorter.MinBy(_all.SearchCost) ?? guess;
    }

    // The same coefficients are followed again only with much better values.
    private bool IsNew((Cause[] Guess, double Cost) tried) =>
        _followed.TrueForAll(other => !other.Guess.HasPlacesOf(tried.Guess) || Progresses(other.Cost, tried.Cost));

    /// <summary>Tries to add one cause, then two, then three, with about so many operations left.</summary>
    private List<(Cause[] Guess, double Cost)> Extend(Cause[] guess, double cost, bool isThorough, long left)
    {
        var screen = Screen(guess);
        var proposals = new Proposals(_table, screen, guess);
        if (isThorough)
        {
            proposals.Scan.Run(Formulas, ScanBudget, withExponents: Math.Max(ScanBudget, left));
        }

        // A full guess takes a fourth cause on trial, which may push a wrong one out.
        List<(Cause[] Guess, double Cost)> tried = [];
        for (int size = 1; size <= Math.Max(1, Cause.MostAtOnce - guess.Length) && !IsSettled; size++)
        {
            var fitted = proposals
                .Adding(size, IsSmall ? ProposalsIfSmall : ProposalsIfLarge)
                .Select(next => Shortened(screen, next));
            var ranked = fitted
                .Select(next => (Guess: next, Cost: _all.SearchCost(next)))
                .OrderBy(next => next.Cost)
                .ToList();
            tried.AddRange(ranked);
            foreach (var (next, _) in ranked.Where(next => next.Cost <= NearCost(ranked[0].Cost)).Take(GuessesFollowed))
            {
                if (!IsSettled && !Explanations.Exists(found => found.Causes.HasPlacesOf(next)))
                {
                    Consider(_all.Fit(next, Weighting.Robust));
                }
            }

            if (!isThorough && ranked.Exists(next => next.Cost < Dominant * cost))
            {
                break;
            }
        }

        Attempts.AddRange(tried);
        return tried;
    }

    /// <summary>A guess without the cause that matters least, if it has too many or does as well without.</summary>
    private static Cause[] Shortened(Subject screen, Cause[] guess)
    {
        if (guess.Length < 2)
        {
            return guess;
        }

        var shorter = guess.Select((_, index) => guess.Without(index)).MinBy(screen.SearchCost)!;
        if (guess.Length > Cause.MostAtOnce)
        {
            return screen.Fit(shorter, Weighting.Robust);
        }

        bool doesAsWell = screen.SearchCost(shorter) <= AsWell * screen.SearchCost(guess);
        return doesAsWell ? Shortened(screen, shorter) : guess;
    }

    /// <summary>Rows that a guess misses, from the mildest to the worst, and some that it does not.</summary>
    private Subject Screen(Cause[] guess)
    {
        double[] residuals = _all.Roughly(guess);
        double Size(int cell) => double.IsNaN(residuals[cell]) ? double.MaxValue : Math.Abs(residuals[cell]);
        bool IsMissed(int cell) => _all.Cells[cell].IsMissedBy(Size(cell));

        var mildestFirst = Enumerable.Range(0, residuals.Length).GroupBy(_all.RowOf).OrderBy(cells => cells.Max(Size));
        var rows = mildestFirst.ToLookup(cells => cells.Any(IsMissed), cells => cells.Key);
        int wanted = Math.Clamp(ScreenOperations / _all.Size, LeastScreenRows, MostScreenRows);
        var missed = VectorSet.Spread([.. rows[true]], wanted - Math.Min(wanted / 4, rows[false].Count())).ToList();
        return _all.Part([.. missed, .. VectorSet.Spread([.. rows[false]], wanted - missed.Count)]);
    }
}
