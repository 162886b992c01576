using GasStandards.Model.Steps;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Vectors;

namespace GasStandards.Validation.Locating;

/// <summary>Asks what is wrong with some steps: tries each way to miswrite their formulas on a few rows.</summary>
internal static class Naming
{
    private const int Rows = 16;
    private const int MostKept = 12;

    // In operations.
    private const long Budget = 1_500_000_000;

    // A miswriting that leaves less than this share of the search cost is kept while a further one is sought.
    private const double Mending = 0.9;
    private const double Matching = 0.1;

    /// <summary>The best guesses first: of one miswriting, and of several where one mends a part.</summary>
    public static List<Cause[]> Guesses(Table table, Subject subject, IEnumerable<StepNodes> steps)
    {
        var byAgreement = subject.Rows.ToLookup(row => row.Disagrees);
        var agreeing = VectorSet.Spread([.. byAgreement[false]], Rows / 4).ToList();
        var disagreeing = VectorSet.Spread([.. byAgreement[true]], Rows - agreeing.Count);
        var screen = new Subject(table, [.. disagreeing, .. agreeing], isPinned: true);
        var smallestFirst = steps.OrderBy(step => step.Formula.Places.Sum(place => place.Nodes.Length)).ToList();
        var ways = smallestFirst.ConvertAll(step => new Miswritings(table, step));
        var likeliestFirst = ways.SelectMany(way => way.OfOperations).Concat(ways.SelectMany(way => way.OfOperands));
        List<Cause[]> guesses = [];
        Cause[] start = [];
        while (start.Length < Cause.MostAtOnce)
        {
            var best = Extended(start, screen, likeliestFirst);
            guesses.InsertRange(0, best);
            bool mends = best.Count > 0 && screen.SearchCost(best[0]) <= Mending * screen.SearchCost(start);
            if (!mends || screen.IsMatchedBy(best[0]))
            {
                break;
            }

            start = best[0];
        }

        return guesses;
    }

    private static List<Cause[]> Extended(Cause[] start, Subject screen, IEnumerable<OtherFormula> miswritings)
    {
        var taken = start
            .Cast<OtherFormula>()
            .SelectMany(formula => formula.Changes)
            .Select(change => change.Node)
            .ToHashSet();
        var residualsOf = screen.TangentAt(start);
        double unchanged = screen.SearchCostOfLast(residualsOf(start));
        List<(Cause[] Guess, double Cost)> best = [];
        // Once one leaves nothing, only its equals are left to find.
        bool IsFound() => best.Count > 0 && best[0].Cost < Matching * unchanged;
        var affordable = miswritings.TakeWhile(_ => screen.Work < (IsFound() ? Budget / 5 : Budget));
        foreach (var miswriting in affordable.Where(other => !taken.Contains(other.Changes[0].Node)))
        {
            Cause[] guess = [.. start, miswriting];
            double cost = screen.SearchCostOfLast(residualsOf(guess));

            // Of two wordings with the same effect on one step, the first is the likelier.
            bool IsSame((Cause[] Guess, double Cost) other) =>
                Math.Abs(other.Cost - cost) <= Judge.EqualCosts
                && ((OtherFormula)other.Guess[^1]).Changes[0].Node == miswriting.Changes[0].Node;
            if (cost < unchanged && !best.Exists(IsSame))
            {
                best = [.. best.Append((Guess: guess, Cost: cost)).OrderBy(tried => tried.Cost).Take(MostKept)];
            }
        }

        return best.ConvertAll(tried => tried.Guess);
    }
}
