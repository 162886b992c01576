using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>A coefficient with its best fit.</summary>
internal sealed record Candidate(Coefficient Coefficient, Hypothesis Changed, Misfit Fit);

/// <summary>Fits every coefficient to a few telling rows, and the promising ones to all.</summary>
internal sealed class CoefficientSearch(Table table, Subject all)
{
    private const int ScreenRows = 8,
        AlwaysRefined = 6,
        MostRefined = 60,
        StartsFollowed = 2;

    // Up to this deviation results still move smoothly with a coefficient, so a fit finds its way from afar.
    private const double Moderate = 0.05;

    private readonly Subject _screen = new(table, Telling(all.Observations));

    /// <summary>The searches, the quickest first. Each runs only when it is asked for.</summary>
    public IEnumerable<List<Candidate>> Rounds()
    {
        yield return Search(table.Coefficients, fromTheirDensities: false, coefficient => [coefficient.Value]);

        // A gross slip gives an equation other roots, and their program may have found any. Their densities show which.
        if (all.HasDensities)
        {
            yield return Search(table.Coefficients, fromTheirDensities: true, coefficient =>
                GrossValues(coefficient).Prepend(coefficient.Value)
            );
        }

        // The densities mislead only where a constant stands between them and the root, and no exponent does.
        yield return Search(
            table.Coefficients.Where(coefficient => !all.HasDensities || !all.IsStructural(coefficient)),
            fromTheirDensities: false,
            GrossValues
        );
    }

    // The sign, three powers of ten each way, and the slips of the first two significant digits or of a zero before them.
    private static IEnumerable<double> GrossValues(Coefficient coefficient) =>
        Slips
            .Of(coefficient.Text)
            .Where(slip =>
                slip.Kind == SlipKind.PowerOfTen
                    ? Slips.IsNear(slip, coefficient.Value)
                    : Math.Abs(slip.Value - coefficient.Value) >= 0.01 * Math.Abs(coefficient.Value)
            )
            .Select(slip => slip.Value);

    // Disagreeing rows from the mildest to the worst moderate one, then the nearest to disagreeing, and one that agrees well.
    private static List<Observation> Telling(IReadOnlyList<Observation> rows)
    {
        var disagreeing = rows.Where(row => row.Disagrees).OrderBy(row => row.Deviation).ToList();
        var agreeing = rows.Where(row => !row.Disagrees).OrderByDescending(row => row.Deviation).ToList();
        int wanted = ScreenRows - Math.Min(1, agreeing.Count);
        List<Observation> chosen =
        [
            .. VectorSet.Spread(
                disagreeing[
                    ..Math.Max(Math.Min(wanted, disagreeing.Count), disagreeing.Count(row => row.Deviation < Moderate))
                ],
                wanted
            ),
        ];
        return [.. chosen, .. agreeing.SkipLast(1).Take(wanted - chosen.Count), .. agreeing.TakeLast(1)];
    }

    private List<Candidate> Search(
        IEnumerable<Coefficient> coefficients,
        bool fromTheirDensities,
        Func<Coefficient, IEnumerable<double>> starts
    ) =>
        [
            .. coefficients
                .Select(coefficient => Descend(_screen, coefficient, fromTheirDensities, starts(coefficient)))
                .Where(candidate => candidate.Fit.Cost < _screen.Disagreement)
                .OrderBy(candidate => candidate.Fit.Cost)
                .Where((candidate, rank) => rank < AlwaysRefined || _screen.Conforms(candidate.Fit))
                .Take(MostRefined)
                .Select(candidate => Descend(all, candidate.Coefficient, fromTheirDensities, [candidate.Fit.Value])),
        ];

    private static Candidate Descend(
        Subject subject,
        Coefficient coefficient,
        bool fromTheirDensities,
        IEnumerable<double> starts
    )
    {
        var changed = subject.Changing(coefficient, fromTheirDensities);
        var best = starts
            .Select(value => subject.Score(changed, value))
            .OrderBy(start => start.Cost)
            .Take(StartsFollowed)
            .Select(start => Fit.From(subject, changed, start))
            .MinBy(fit => fit.Cost)!;
        return new Candidate(coefficient, changed, best);
    }
}
