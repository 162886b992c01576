using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Searching;

/// <summary>A cause, and how much of each weighted value it would explain: as it is, or for each unit of it.</summary>
internal sealed record Candidate(Cause Cause, double[] Column, bool IsSlope);

/// <summary>
/// Proposes causes to add to a guess. Each coefficient's slope is a column, and so, after a scan, is the effect of a
/// gross slip or of another formula. The columns that together match what is left are fitted.
/// </summary>
internal sealed class Proposals
{
    // So many of the gross slips that do best alone are fitted.
    private const int FittedAlone = 4;

    // No difference between columns counts that is a smaller share of them.
    private const double FinestShare = 1e-5;

    private readonly Subject _screen;
    private readonly Cause[] _guess;
    private readonly Tangent _tangent;
    private readonly List<Candidate> _slopes;

    public Proposals(Table table, Subject screen, Cause[] guess)
    {
        _screen = screen;
        _guess = guess;
        _tangent = new Tangent(screen, guess, Weighting.Robust);
        var others = table.Coefficients.Where(number => !guess.Has(number));
        List<OtherValue> unchanged = [.. others.Select(number => new OtherValue(number, number.Value))];
        var columns = _tangent.SlopesOfOthers(unchanged);
        _slopes = [.. unchanged.Zip(columns, (cause, column) => new Candidate(cause, column, IsSlope: true))];
        Scan = new GrossScan(screen, _tangent, _slopes);
    }

    /// <summary>What it has tried before the first proposal is proposed too.</summary>
    public GrossScan Scan { get; }

    private List<View> Views => field ??= [.. BuildViews()];

    /// <summary>Fitted guesses with so many causes more.</summary>
    public IEnumerable<Cause[]> Adding(int size, int count)
    {
        foreach (var candidate in Scan.Promising.Take(size == 1 ? Math.Max(FittedAlone, count) : 0))
        {
            yield return _screen.Fit([.. _guess, candidate.Cause], Weighting.Robust);
        }

        List<Cause[]> proposed = [];
        foreach (var view in Views)
        {
            foreach (var causes in view.Best(size).Take(count).Where(next => !proposed.Exists(next.SequenceEqual)))
            {
                proposed.Add(causes);
                Cause[] start = [.. _guess, .. causes];
                var near = view.Weighting == Weighting.Volumetric ? _screen.Fit(start, view.Weighting) : start;
                yield return _screen.Fit(near, Weighting.Robust);
            }
        }
    }

    private IEnumerable<View> BuildViews()
    {
        // One volumetric value of a row says all about its pressure, and at their densities that is a sum of terms.
        // There the effects of gross slips add up exactly.
        double[] residuals = _tangent.OwnResiduals;
        int[] all = [.. Enumerable.Range(0, residuals.Length)];
        int[] volumetric = [.. all.Where(cell => _screen.Cells[cell].Property.IsVolumetric).DistinctBy(_screen.RowOf)];
        if (volumetric.Any(cell => _screen.Cells[cell].IsMissedBy(residuals[cell])))
        {
            var (candidates, target) = BeyondGuess([.. _slopes, .. Scan.Terms], volumetric);
            yield return new View(Weighting.Volumetric, candidates, target, finestShare: null);

            double noise = volumetric
                .Select(cell => 1 / (1 + Math.Abs(residuals[cell])))
                .Order()
                .ElementAt(volumetric.Length / 2);
            yield return new View(Weighting.Volumetric, candidates, target, double.MaxNumber(FinestShare, noise));
        }

        var ofAll = BeyondGuess([.. _slopes, .. Scan.Promising], all);
        yield return new View(Weighting.Robust, ofAll.Candidates, ofAll.Target, finestShare: null);
    }

    // The guess's own values may move too, so what they could do is taken out of every column.
    private (List<Candidate> Candidates, double[] Target) BeyondGuess(List<Candidate> candidates, int[] cells)
    {
        double[] Heeded(double[] column) => Array.ConvertAll(cells, cell => column[cell]);

        var basis = Columns.Basis(_tangent.Slopes().Select(Heeded));
        var beyond = candidates.Select(each => each with { Column = Columns.Apart(Heeded(each.Column), basis) });
        return (
            [.. beyond.Where(each => Columns.Length(each.Column) > 0)],
            Columns.Apart(Heeded(_tangent.Target), basis)
        );
    }

    /// <summary>A search among some causes, on some of the values.</summary>
    private sealed class View(Weighting weighting, List<Candidate> candidates, double[] target, double? finestShare)
    {
        private const int SubsetsWeighed = 200;

        // The search scales every column freely, but a gross slip has a size of its own. It may be off by this factor.
        private const double MostScaling = 3;

        private readonly SubsetSearch _search = new(candidates.Select(each => each.Column), target, finestShare);

        public Weighting Weighting => weighting;

        public IEnumerable<Cause[]> Best(int size) =>
            _search
                .Best(size, SubsetsWeighed)
                .Select(subset => Array.ConvertAll(subset.Members, member => candidates[member]))
                .Where(members => members.DistinctBy(member => member.Cause.Place).Count() == size)
                .Where(IsOfRightSize)
                .Select(members => Array.ConvertAll(members, member => member.Cause));

        private bool IsOfRightSize(Candidate[] members)
        {
            double[] factors = Columns.Solve(Array.ConvertAll(members, member => member.Column), target);
            return members
                .Zip(factors)
                .All(each => each.First.IsSlope || each.Second is > 1 / MostScaling and < MostScaling);
        }
    }
}
