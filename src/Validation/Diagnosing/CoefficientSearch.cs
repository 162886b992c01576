using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>A coefficient with its best fit to all observations.</summary>
internal sealed record Candidate(Coefficient Coefficient, Misfit Fit);

/// <summary>Fits every coefficient to a few telling rows, and the promising ones to all.</summary>
internal sealed class CoefficientSearch(Table table, Subject all)
{
    private const int ScreenRows = 8, AlwaysRefined = 6, MostRefined = 60, StartsFollowed = 2;

    // Up to this deviation results still move smoothly with a coefficient, so a fit finds its way from afar.
    private const double Moderate = 0.05;

    private readonly Subject _screen = new(table, Telling(all.Observations));

    /// <summary>Fits from the table's own values, which finds all but gross slips.</summary>
    public List<Candidate> FromTableValues() => Refine(coefficient => Descend(_screen, coefficient, coefficient.Value));

    /// <summary>Fits from the best of each coefficient's gross slips.</summary>
    public List<Candidate> FromGrossSlips() => Refine(coefficient =>
    {
        var changed = _screen.Changing(coefficient);
        return GrossValues(coefficient).Select(value => _screen.Score(changed, value)).OrderBy(start => start.Cost).Take(StartsFollowed)
            .Select(start => Fit.From(_screen, changed, start)).MinBy(fit => fit.Cost)!;
    });

    private static Misfit Descend(Subject subject, Coefficient coefficient, double start) =>
        Fit.From(subject, subject.Changing(coefficient), subject.Score(subject.Changing(coefficient), start));

    // The sign, three powers of ten each way, and the slips of the first two significant digits or of a zero before them.
    private static IEnumerable<double> GrossValues(Coefficient coefficient) => Slips.Of(coefficient.Text)
        .Where(slip => slip.Kind == SlipKind.PowerOfTen
            ? Math.Abs(Math.Log10(slip.Value / coefficient.Value)) < 3.5
            : Math.Abs(slip.Value - coefficient.Value) >= 0.01 * Math.Abs(coefficient.Value))
        .Select(slip => slip.Value);

    // Disagreeing rows from the mildest to the worst moderate one, and one that agrees.
    private static List<Observation> Telling(IReadOnlyList<Observation> rows)
    {
        var disagreeing = rows.Where(row => row.Disagrees).OrderBy(row => row.Deviation).ToList();
        var agreeing = rows.Where(row => !row.Disagrees).ToList();
        int wanted = ScreenRows - Math.Min(1, agreeing.Count);
        List<Observation> chosen = [.. VectorSet.Spread(disagreeing[..Math.Max(Math.Min(wanted, disagreeing.Count), disagreeing.Count(row => row.Deviation < Moderate))], wanted)];
        return [.. chosen, .. VectorSet.Spread(agreeing, ScreenRows - chosen.Count)];
    }

    private List<Candidate> Refine(Func<Coefficient, Misfit> screen) =>
    [
        .. table.Coefficients.Select(coefficient => new Candidate(coefficient, screen(coefficient)))
            .Where(candidate => candidate.Fit.Cost < _screen.Disagreement)
            .OrderBy(candidate => candidate.Fit.Cost)
            .Where((candidate, rank) => rank < AlwaysRefined || _screen.Conforms(candidate.Fit))
            .Take(MostRefined)
            .Select(candidate => candidate with { Fit = Descend(all, candidate.Coefficient, candidate.Fit.Value) }),
    ];
}
