using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>
/// Proposes causes to add to a guess. Each coefficient's slope is a column, and so, in a thorough search, is the effect
/// of a gross slip or of another formula. The columns that together match what is left are fitted.
/// </summary>
internal sealed class Proposals(Table table, Subject screen, Cause[] guess)
{
    private const int MostGross = 150;
    private const int GrossOfOneCoefficient = 2;
    private const int GrossTriedAlone = 4;

    // A fit finds its way to a value from this near, as a share.
    private const double Reach = 0.1;

    // The operations that the scan of gross slips may take.
    private const long ScanBudget = 3_000_000_000;

    private readonly List<(Cause Cause, double[] Residuals)> _gross = [];

    private List<OtherValue> Unchanged { get; } =
    [
        .. table
            .Coefficients.Where(coefficient => !guess.Has(coefficient))
            .Select(coefficient => new OtherValue(coefficient, coefficient.Value)),
    ];

    private Tangent Tangent { get; } = new(screen, guess, Weighting.Robust);

    private List<double[]> Slopes =>
        field ??= Unchanged.ConvertAll(cause => Tangent.Slope([.. guess, cause], guess.Length));

    /// <summary>Tries other formulas and gross slips one by one, and keeps the most promising.</summary>
    public void ScanGrossOnes(IEnumerable<OtherFormula> formulas)
    {
        List<(Cause Cause, double[] Residuals, double Cost)> tried = [];
        var groups = formulas.Where(formula => !guess.Has(formula.Place)).Select(formula => new Cause[] { formula });
        double unchanged = Misfit.SearchCost(screen.Cells, Tangent.ResidualsOf(guess));
        long limit = screen.Work + ScanBudget;
        foreach (var group in groups.Concat(LikeliestFirst().Select(GrossSlips)).TakeWhile(_ => screen.Work < limit))
        {
            var scored = group
                .Select(cause => (Cause: cause, Residuals: Tangent.ResidualsOf([.. guess, cause])))
                .Select(trial =>
                    (trial.Cause, trial.Residuals, Cost: Misfit.SearchCost(screen.Cells, trial.Residuals))
                );
            tried.AddRange(
                scored.Where(trial => trial.Cost != unchanged).OrderBy(trial => trial.Cost).Take(GrossOfOneCoefficient)
            );
        }

        _gross.AddRange(
            tried.OrderBy(trial => trial.Cost).Take(MostGross).Select(trial => (trial.Cause, trial.Residuals))
        );
    }

    /// <summary>Fitted guesses with so many causes more.</summary>
    public IEnumerable<Cause[]> Adding(int size, int count)
    {
        List<Cause> causes = [.. Unchanged, .. _gross.Select(gross => gross.Cause)];
        List<(Cause[] Start, Weighting Weighting)> starts = [];
        if (size == 1)
        {
            starts.AddRange(
                _gross.Take(Math.Max(GrossTriedAlone, count)).Select(gross => (new[] { gross.Cause }, Weighting.Robust))
            );
        }

        foreach (var (weighting, search) in Searches)
        {
            var subsets = search
                .Best(size, count)
                .Select(subset => Array.ConvertAll(subset.Members, member => causes[member]));
            starts.AddRange(
                subsets
                    .Where(added => added.DistinctBy(cause => cause.Place).Count() == size)
                    .Select(added => (added, weighting))
            );
        }

        foreach (var (added, weighting) in starts)
        {
            Cause[] start = [.. guess, .. added];
            yield return screen.Fit(
                weighting == Weighting.Volumetric ? screen.Fit(start, weighting) : start,
                Weighting.Robust
            );
        }
    }

    private List<(Weighting, SubsetSearch)> Searches => field ??= BuildSearches();

    private List<(Weighting, SubsetSearch)> BuildSearches()
    {
        List<double[]> columns = [.. Slopes, .. _gross.Select(gross => Tangent.Gain(gross.Residuals))];
        var own = Tangent.Slopes();
        SubsetSearch Search(Func<double[], double[]> heeded)
        {
            var basis = Columns.Basis(own.Select(heeded));
            return new(
                columns.Select(column => Columns.Apart(heeded(column), basis)),
                Columns.Apart(heeded(Tangent.Target), basis)
            );
        }

        List<(Weighting, SubsetSearch)> searches = [(Weighting.Robust, Search(column => column))];
        int[] volumetric =
        [
            .. Enumerable.Range(0, screen.Cells.Length).Where(cell => screen.Cells[cell].Property.IsVolumetric),
        ];
        double[] residuals = Tangent.ResidualsOf(guess);
        if (
            volumetric.Length < screen.Cells.Length
            && volumetric.Any(cell => screen.Cells[cell].IsMissedBy(residuals[cell]))
        )
        {
            searches.Add((Weighting.Volumetric, Search(column => Array.ConvertAll(volumetric, cell => column[cell]))));
        }

        return searches;
    }

    // A gross slip in an exponent looks most like a change of some number in its row.
    private IEnumerable<Coefficient> LikeliestFirst()
    {
        var likeness = Unchanged.Zip(Slopes, (cause, slope) =>
            (cause.Coefficient, Size: Math.Abs(Columns.Dot(Columns.Unit(slope), Tangent.Target)))
        );
        return likeness
            .GroupBy(entry => TableLayout.RowOf(entry.Coefficient))
            .OrderByDescending(row => row.Max(entry => entry.Size))
            .SelectMany(row => row.Select(entry => entry.Coefficient));
    }

    private static Cause[] GrossSlips(Coefficient coefficient)
    {
        List<double> values = [coefficient.Value];
        foreach (var slip in Slips.Of(coefficient.Text).Where(slip => Slips.IsPlausible(slip, coefficient.Value)))
        {
            if (!values.Exists(value => Math.Abs(slip.Value - value) <= Reach * Math.Abs(value)))
            {
                values.Add(slip.Value);
            }
        }

        return [.. values.Skip(1).Select(value => new OtherValue(coefficient, value))];
    }
}
