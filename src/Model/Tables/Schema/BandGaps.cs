using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>Inside the method's range, every property that has an uncertainty band must have one everywhere.</summary>
internal sealed class BandGaps
{
    // Far more than the bands of any printed table need; it only stops a damaged one from stalling the build.
    private const int MostComparisons = 2_000_000;

    private readonly List<Interval> _methodRange;
    private int _comparisonsLeft = MostComparisons;

    private BandGaps(IEnumerable<Limit> limits)
    {
        var refusing = limits.Where(limit => limit.Severity >= Severity.OutOfRange).Select(limit => limit.Range);
        _methodRange = [.. refusing.Where(range => range.Lower?.Quantity is null && range.Upper?.Quantity is null)];
    }

    public static void Check(
        Node place,
        IReadOnlyList<UncertaintyBand> bands,
        IReadOnlyList<Limit> limits,
        Faults faults
    )
    {
        var search = new BandGaps(limits);
        var properties = bands.SelectMany(band => band.Figures).Select(figure => figure.Property).Distinct();
        var byGap = properties.GroupBy(property => search.FirstGap(property, bands));
        foreach (var gap in byGap.Where(gap => gap.Key is not null))
        {
            faults.Add(
                TableRule.BandGap,
                place,
                $"No band gives the uncertainty of {string.Join(", ", gap)} at {gap.Key}. "
                    + "Close the gap, or add a band with ~ if the standard has no figure there."
            );
        }

        if (search._comparisonsLeft <= 0)
        {
            faults.Add(
                TableRule.TooLarge,
                place,
                "These bands divide the range too finely to be checked for gaps. "
                    + "End them with a band that has no 'where'."
            );
        }
    }

    private static bool Allow(IEnumerable<Interval> ranges, string quantity, double value) =>
        ranges.All(range => range.Quantity != quantity || range.Holds(_ => value));

    /// <summary>A point without a band, such as "pressure 5, temperature 300"; null when there is none.</summary>
    private string? FirstGap(GasProperty property, IReadOnlyList<UncertaintyBand> allBands)
    {
        var bands = allBands.Where(band => band.Figures.Any(figure => figure.Property == property)).ToList();
        var byQuantity = bands.SelectMany(band => band.Where).GroupBy(range => range.Quantity);
        var mostUsedFirst = byQuantity.OrderByDescending(ranges => ranges.Count());
        return Search([.. mostUsedFirst.Select(ranges => AxisOf(ranges.Key, ranges))], bands, point: []);
    }

    /// <summary>Fixes one more quantity of a point at each of its probes, and keeps the bands that still fit.</summary>
    private string? Search(List<Axis> axes, List<UncertaintyBand> fitting, string[] point)
    {
        if (fitting.Count == 0)
        {
            return string.Join(", ", point);
        }

        var openQuantities = axes.Skip(point.Length).Select(axis => axis.Quantity).ToList();
        bool FitsWhateverFollows(UncertaintyBand band) =>
            !band.Where.Any(range => openQuantities.Contains(range.Quantity));
        if (fitting.Exists(FitsWhateverFollows))
        {
            return null;
        }

        var (quantity, probes) = axes[point.Length];
        int comparisonsPerProbe = fitting.Sum(band => band.Where.Count * axes.Count);
        foreach (double value in probes)
        {
            _comparisonsLeft -= comparisonsPerProbe;
            if (_comparisonsLeft <= 0)
            {
                return null;
            }

            var stillFitting = fitting.FindAll(band => Allow(band.Where, quantity, value));
            string? gap = Search(axes, stillFitting, [.. point, $"{quantity} {Faults.Show(value, "G7")}"]);
            if (gap is not null)
            {
                return gap;
            }
        }

        return null;
    }

    // Each bound, and a point between each two: whatever holds at these holds everywhere.
    private Axis AxisOf(string quantity, IEnumerable<Interval> ofBands)
    {
        var ranges = ofBands.Concat(_methodRange.Where(range => range.Quantity == quantity));
        var bounds = ranges.SelectMany(range => new[] { range.Lower, range.Upper }).OfType<Bound>();
        var edges = bounds.Select(bound => bound.Value).Append(0).Distinct().OrderBy(edge => edge).ToList();
        var midpoints = edges.Zip(edges.Skip(1), (low, high) => (low + high) / 2);
        double[] probes = [.. midpoints, .. edges, edges.Last() + 1];
        return new Axis(quantity, [.. probes.Where(value => value >= 0 && Allow(_methodRange, quantity, value))]);
    }

    private sealed record Axis(string Quantity, List<double> Probes);
}
