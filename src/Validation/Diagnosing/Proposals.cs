using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>
/// Proposes causes to add to a guess. Each coefficient's slope is a column, and so, in a thorough search, is the effect
/// of a gross slip or of another formula. The columns that together match what is left are fitted.
/// </summary>
internal sealed class Proposals
{
    // Of the gross slips that do best alone: how many are kept, how many of one coefficient, and how many are fitted.
    private const int MostPromising = 150;
    private const int PromisingOfOneCoefficient = 2;
    private const int FittedAlone = 4;

    // Of those that give the pressure a shape of their own, as a wrong exponent does.
    private const int MostShapes = 3000;
    private const double SameShape = 1 - 1e-9;

    // A fit finds its way to a value from this near, as a share. Small whole numbers are all tried.
    private const double Reach = 0.1;
    private const int SmallWholeNumber = 30;

    private readonly Subject _screen;
    private readonly Cause[] _guess;
    private readonly Tangent _tangent;
    private readonly int[] _volumetric;
    private readonly List<Candidate> _slopes;
    private readonly List<Candidate> _promising = [];
    private readonly List<Candidate> _shapes = [];

    public Proposals(Table table, Subject screen, Cause[] guess)
    {
        _screen = screen;
        _guess = guess;
        _tangent = new Tangent(screen, guess, Weighting.Robust);

        // One volumetric value of a row says all about its pressure.
        var cells = Enumerable.Range(0, screen.Cells.Length);
        _volumetric = [.. cells.Where(cell => screen.Cells[cell].Property.IsVolumetric).DistinctBy(screen.RowOf)];
        var others = table.Coefficients.Where(number => !guess.Has(number));
        List<OtherValue> unchanged = [.. others.Select(number => new OtherValue(number, number.Value))];
        _slopes =
        [
            .. unchanged.Zip(_tangent.SlopesOfOthers(unchanged), (cause, slopes) => new Candidate(cause, slopes)),
        ];
    }

    private List<View> Views => field ??= [.. BuildViews()];

    /// <summary>Tries other formulas and gross slips for so many operations, and keeps the most telling.</summary>
    public void ScanGrossOnes(IEnumerable<OtherFormula> formulas, long budget)
    {
        List<(Candidate Candidate, double Cost)> promising = [];
        double unchanged = Misfit.SearchCost(_screen.Cells, _tangent.ResidualsOf(_guess));
        void Scan(IEnumerable<Cause> causes, List<double[]> knownShapes)
        {
            var tried = Tried(causes);
            tried.ForEach(trial => KeepShape(trial.Candidate, knownShapes));
            promising.AddRange(
                tried
                    .Where(trial => trial.Cost != unchanged)
                    .OrderBy(trial => trial.Cost)
                    .Take(PromisingOfOneCoefficient)
            );
        }

        long start = _screen.Work;
        foreach (
            var formula in formulas
                .Where(formula => !_guess.Has(formula.Place))
                .TakeWhile(_ => _screen.Work - start < budget / 3)
        )
        {
            Scan([formula], []);
        }

        foreach (var slope in LikeliestFirst().TakeWhile(_ => _screen.Work - start < budget))
        {
            Scan(GrossSlips(CoefficientOf(slope)), [Columns.Unit(Volumetric(slope.Column))]);
        }

        _promising.AddRange(
            promising.OrderBy(trial => trial.Cost).Take(MostPromising).Select(trial => trial.Candidate)
        );
    }

    /// <summary>Tries the gross slips in a coefficient's row, where another number may do the very same.</summary>
    public void ScanRowOf(Coefficient coefficient)
    {
        var row = _slopes
            .Select(CoefficientOf)
            .Where(other => TableLayout.RowOf(other) == TableLayout.RowOf(coefficient));
        _promising.InsertRange(
            0,
            row.SelectMany(other => Tried(GrossSlips(other)).OrderBy(trial => trial.Cost).Take(1))
                .Select(trial => trial.Candidate)
        );
    }

    /// <summary>Fitted guesses with so many causes more.</summary>
    public IEnumerable<Cause[]> Adding(int size, int count)
    {
        foreach (var candidate in _promising.Take(size == 1 ? Math.Max(FittedAlone, count) : 0))
        {
            yield return _screen.Fit([.. _guess, candidate.Cause], Weighting.Robust);
        }

        foreach (var (weighting, causes, search) in Views)
        {
            foreach (var subset in search.Best(size, count))
            {
                Cause[] start = [.. _guess, .. subset.Members.Select(member => causes[member])];
                if (start.DistinctBy(cause => cause.Place).Count() == start.Length)
                {
                    var near = weighting == Weighting.Volumetric ? _screen.Fit(start, weighting) : start;
                    yield return _screen.Fit(near, Weighting.Robust);
                }
            }
        }
    }

    private static Coefficient CoefficientOf(Candidate slope) => ((OtherValue)slope.Cause).Coefficient;

    private static IEnumerable<Cause> GrossSlips(Coefficient coefficient)
    {
        bool isWhole = Figures.Of(coefficient.Text).IsWhole;
        List<double> values = [coefficient.Value];
        foreach (var slip in Slips.Of(coefficient.Text).Where(slip => Slips.IsPlausible(slip, coefficient.Value)))
        {
            bool isSmallWhole = isWhole && Math.Abs(slip.Value) <= SmallWholeNumber;
            if (isSmallWhole || !values.Exists(value => Math.Abs(slip.Value - value) <= Reach * Math.Abs(value)))
            {
                values.Add(slip.Value);
            }
        }

        return values.Skip(1).Select(value => new OtherValue(coefficient, value));
    }

    private List<(Candidate Candidate, double Cost)> Tried(IEnumerable<Cause> causes)
    {
        List<(Candidate, double)> tried = [];
        foreach (var cause in causes)
        {
            double[] residuals = _tangent.ResidualsOf([.. _guess, cause]);
            tried.Add((new Candidate(cause, _tangent.Gain(residuals)), Misfit.SearchCost(_screen.Cells, residuals)));
        }

        return tried;
    }

    private double[] Volumetric(double[] column) => Array.ConvertAll(_volumetric, cell => column[cell]);

    private void KeepShape(Candidate candidate, List<double[]> known)
    {
        double[] shape = Columns.Unit(Volumetric(candidate.Column));
        bool isNew =
            Columns.Length(shape) > 0 && !known.Exists(other => Math.Abs(Columns.Dot(shape, other)) > SameShape);
        if (isNew && _shapes.Count < MostShapes)
        {
            known.Add(shape);
            _shapes.Add(candidate);
        }
    }

    // At their densities the pressure is a sum of terms, so there the effects of gross slips add up exactly.
    private IEnumerable<View> BuildViews()
    {
        yield return ViewOf(Weighting.Robust, [.. _slopes, .. _promising], column => column);
        double[] residuals = _tangent.ResidualsOf(_guess);
        bool addsToFirst = _volumetric.Length < residuals.Length || _shapes.Count > 0;
        if (addsToFirst && _volumetric.Any(cell => _screen.Cells[cell].IsMissedBy(residuals[cell])))
        {
            yield return ViewOf(Weighting.Volumetric, [.. _slopes, .. _shapes], Volumetric);
        }
    }

    // The guess's own values may move too, so what they could do is taken out of every column.
    private View ViewOf(Weighting weighting, List<Candidate> candidates, Func<double[], double[]> heeded)
    {
        var basis = Columns.Basis(_tangent.Slopes().Select(heeded));
        var columns = candidates.Select(candidate => Columns.Apart(heeded(candidate.Column), basis));
        var search = new SubsetSearch(columns, Columns.Apart(heeded(_tangent.Target), basis));
        return new View(weighting, candidates.ConvertAll(candidate => candidate.Cause), search);
    }

    // A gross slip in an exponent looks most like a change of some number in its row.
    private IEnumerable<Candidate> LikeliestFirst()
    {
        double Likeness(Candidate slope) => Math.Abs(Columns.Dot(Columns.Unit(slope.Column), _tangent.Target));
        var rows = _slopes.GroupBy(slope => TableLayout.RowOf(CoefficientOf(slope)));
        return rows.OrderByDescending(row => row.Max(Likeness)).SelectMany(row => row);
    }

    /// <summary>A cause, and how much of each weighted value it would explain.</summary>
    private sealed record Candidate(Cause Cause, double[] Column);

    /// <summary>A search among some causes, on some of the values.</summary>
    private sealed record View(Weighting Weighting, List<Cause> Causes, SubsetSearch Search);
}
