using System.Runtime.CompilerServices;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Searching;

/// <summary>Tries what no slope leads to, one at a time on top of a guess: gross slips and other formulas.</summary>
internal sealed class GrossScan(Subject screen, Tangent tangent, List<Candidate> slopes)
{
    // Of those that do best alone: how many are kept, and how many of one coefficient.
    private const int MostPromising = 150;
    private const int PromisingOfOneCoefficient = 2;

    // A fit finds its way to a value from this near, as a share. The slips of a whole number are all tried.
    private const double Reach = 0.1;

    private static readonly ConditionalWeakTable<Coefficient, Cause[]> KnownSlips = [];

    /// <summary>The causes that do best alone, the very best first.</summary>
    public List<Candidate> Promising { get; } = [];

    /// <summary>Those that only add a term to the pressure, as another exponent or formula does.</summary>
    public List<Candidate> Terms { get; } = [];

    /// <summary>Tries the likeliest for so many operations, and then exponents up to a larger number of them.</summary>
    public void Run(IEnumerable<OtherFormula> formulas, long budget, long withExponents = 0)
    {
        long start = screen.Work;
        var areLater = LikeliestFirst().ToLookup(number => withExponents > 0 && screen.IsExponent(number));
        var otherFormulas = formulas
            .Where(formula => !tangent.Guess.Has(formula.Place))
            .TakeWhile(_ => screen.Work - start < budget / 3)
            .Select(formula => new Cause[] { formula });
        var exponents = areLater[true].TakeWhile(_ => screen.Work - start < withExponents);
        var slips = areLater[false].TakeWhile(_ => screen.Work - start < budget).Concat(exponents).Select(SlipsOf);

        double unchanged = screen.SearchCostOfLast(tangent.ResidualsOf(tangent.Guess));
        List<(Candidate Candidate, double Cost)> promising = [];
        foreach (var alternatives in otherFormulas.Concat(slips))
        {
            var tried = alternatives.Select(Tried).Where(trial => trial.Cost != unchanged).ToList();
            Terms.AddRange(tried.Select(trial => trial.Candidate).Where(IsTerm));
            promising.AddRange(tried.OrderBy(trial => trial.Cost).Take(PromisingOfOneCoefficient));
        }

        var best = promising.OrderBy(trial => trial.Cost).Take(MostPromising).Select(trial => trial.Candidate);
        Promising.AddRange(best.OrderBy(candidate => CostWith(candidate.Cause)));
    }

    /// <summary>Tries the slips in a coefficient's row, where another number may do the very same.</summary>
    public void RunOnRowOf(Coefficient coefficient)
    {
        var row = slopes.Select(NumberOf).Where(other => other.RowPath() == coefficient.RowPath());
        Promising.InsertRange(0, row.Select(other => Tried(SlipsOf(other).MinBy(CostWith)!).Candidate));
    }

    private static Coefficient NumberOf(Candidate slope) => ((OtherValue)slope.Cause).Coefficient;

    private static Cause[] SlipsOf(Coefficient coefficient) => KnownSlips.GetValue(coefficient, FindSlips);

    private static Cause[] FindSlips(Coefficient coefficient)
    {
        bool isWhole = Figures.Of(coefficient.Text).IsWhole;
        List<double> values = [coefficient.Value];
        foreach (var slip in Slips.Of(coefficient.Text).Where(slip => Slips.IsPlausible(slip, coefficient.Value)))
        {
            if (isWhole || !values.Exists(value => Math.Abs(slip.Value - value) <= Reach * Math.Abs(value)))
            {
                values.Add(slip.Value);
            }
        }

        return [.. values.Skip(1).Select(value => new OtherValue(coefficient, value) { IsHeld = isWhole })];
    }

    private bool IsTerm(Candidate gross) => gross.Cause is not OtherValue slip || screen.IsExponent(slip.Coefficient);

    // By its own slopes, which takes the whole equation twice. The guess's slopes take only the nodes that it changes.
    private double CostWith(Cause cause) => screen.SearchCost([.. tangent.Guess, cause]);

    private (Candidate Candidate, double Cost) Tried(Cause cause)
    {
        double[] residuals = tangent.ResidualsOf([.. tangent.Guess, cause]);
        return (new Candidate(cause, tangent.Gain(residuals), IsSlope: false), screen.SearchCostOfLast(residuals));
    }

    // A gross slip looks most like a change of some number in its row, or else it spoils the values that it reaches.
    private IEnumerable<Coefficient> LikeliestFirst()
    {
        double[] residuals = tangent.OwnResiduals;
        double[] misses = Array.ConvertAll(residuals, miss => double.MaxNumber(0, Math.Log(1 + Math.Abs(miss))));
        double mean = misses.Average();
        double Likeness(Candidate slope) => Math.Abs(Columns.Dot(Columns.Unit(slope.Column), tangent.Target));
        double Spoiling(Candidate slope)
        {
            double[] reached = [.. misses.Where((_, cell) => slope.Column[cell] != 0)];
            return reached.Sum(miss => miss - mean) / Math.Sqrt(reached.Length + 1);
        }

        var rows = slopes.GroupBy(slope => NumberOf(slope).RowPath()).ToList();
        var byLikeness = rows.OrderByDescending(row => row.Max(Likeness));
        var bySpoiling = rows.OrderByDescending(row => row.Max(Spoiling));
        var inTurns = byLikeness.Zip(bySpoiling).SelectMany(two => two.First.Concat(two.Second));
        return inTurns.Select(NumberOf).Distinct();
    }
}
