using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>Checks that limits and uncertainty bands make sense as ranges.</summary>
internal static class RangeChecks
{
    // Far more than the bands of any printed table need; it only stops a damaged one from stalling the build.
    private const int MostComparisons = 2_000_000;

    public static void Ends(MapNode range, Faults faults)
    {
        Node? min = range["min"],
            above = range["above"],
            max = range["max"],
            below = range["below"];
        if ((min ?? above ?? max ?? below) is null)
        {
            faults.Add(TableRule.MissingKey, range, $"A range needs a bound. Add min, above, max or below.");
        }
        else if ((min is not null && above is not null) || (max is not null && below is not null))
        {
            faults.Add(
                TableRule.WrongValue,
                range,
                $"A range has one bound at each end. Keep one of min and above, and one of max and below; 'drop' removes an inherited one."
            );
        }
        else if (
            (min ?? above) is ScalarNode { Number: { } low }
            && (max ?? below) is ScalarNode { Number: { } high }
            && (low > high || (low == high && (above ?? below) is not null))
        )
        {
            faults.Add(
                TableRule.InvertedRange,
                range,
                $"No value is both above {low} and below {high}. Check the two bounds."
            );
        }
    }

    public static void LeastAndMost(ListNode row, Faults faults)
    {
        if (row.Items is [ScalarNode { Number: { } least }, ScalarNode { Number: { } most }] && least > most)
        {
            faults.Add(
                TableRule.InvertedRange,
                row,
                $"The least, {least}, is above the most, {most}. Check the two bounds."
            );
        }
    }

    /// <summary>Each limit must be on a known quantity, in that quantity's unit.</summary>
    public static void Limits(MapNode limits, Equation equation, Faults faults)
    {
        foreach (var (key, limit) in limits.Children)
        {
            Quantity? quantity = null;
            if (
                limit["of"] is not ListNode
                && !equation.KnownQuantities.TryGetValue(limit.Text("of") ?? key.Text, out quantity)
            )
            {
                if (limit["of"] is null)
                {
                    Spelling.ReportWord(
                        key,
                        equation.KnownQuantities.Keys,
                        TableRule.UnknownQuantity,
                        "a quantity of this equation, and no 'of' names one",
                        faults
                    );
                }

                continue;
            }

            string unit = quantity?.Unit ?? "";
            if (
                (limit.Text("unit") ?? "") != unit
                && !(
                    limit["unit"] is ScalarNode written
                    && Spelling.ReportLookAlike(written, latin => latin == unit, faults)
                )
            )
            {
                faults.Add(
                    TableRule.WrongUnit,
                    limit["unit"] ?? key,
                    $"{(unit.Length == 0 ? "This is a pure number, and a fraction is in parts of one. Convert the bounds and remove the unit." : $"These bounds must be in {unit}. Convert them and write 'unit: {unit}'.")}"
                );
            }

            foreach (
                var bound in limit
                    .Entries.Where(entry => entry.Name is "min" or "above" or "max" or "below")
                    .Select(entry => entry.Value)
                    .OfType<ScalarNode>()
            )
            {
                if (
                    equation.KnownQuantities.TryGetValue(bound.Text, out var other)
                    && (
                        other.Unit != unit
                        || (equation.IsOfState(other.Name) && !equation.IsOfState(quantity?.Name ?? ""))
                    )
                )
                {
                    faults.Add(
                        TableRule.WrongUnit,
                        bound,
                        $"{other.Name} cannot bound this quantity: it has another unit, or depends on the state where this does not."
                    );
                }
            }
        }
    }

    /// <summary>Inside the method's range, every property that has a band must have one everywhere.</summary>
    public static void Gaps(
        Node place,
        IReadOnlyList<UncertaintyBand> bands,
        IReadOnlyList<Limit> limits,
        Faults faults
    )
    {
        var domain = limits
            .Where(limit =>
                limit.Severity >= Severity.OutOfRange
                && limit.Range.Lower?.Quantity is null
                && limit.Range.Upper?.Quantity is null
            )
            .Select(limit => limit.Range)
            .ToList();
        int budget = MostComparisons;
        var gaps = bands
            .SelectMany(band => band.Figures)
            .Select(figure => figure.Property)
            .Distinct()
            .Select(result =>
                (
                    Property: result,
                    Gap: FindGap(
                        [.. bands.Where(band => band.Figures.Any(figure => figure.Property == result))],
                        domain,
                        cost => (budget -= cost) > 0
                    )
                )
            )
            .Where(found => found.Gap is not null)
            .GroupBy(found => found.Gap, found => found.Property);
        foreach (var gap in gaps)
        {
            faults.Add(
                TableRule.BandGap,
                place,
                $"No band gives the uncertainty of {string.Join(", ", gap)} at {gap.Key}. Close the gap, or add a band with ~ if the standard has no figure there."
            );
        }

        if (budget <= 0)
        {
            faults.Add(
                TableRule.TooLarge,
                place,
                $"These bands divide the range too finely to be checked for gaps. End them with a band that has no 'where'."
            );
        }
    }

    private static string? FindGap(List<UncertaintyBand> bands, List<Interval> domain, Func<int, bool> affords)
    {
        var ranges = bands.SelectMany(band => band.Where).ToList();
        var axes = ranges
            .Select(range => range.Quantity)
            .Distinct()
            .Select(name => (Name: name, Probes: Probes(name, ranges, domain)))
            .ToList();
        return Search(0, bands, "");

        string? Search(int axis, List<UncertaintyBand> fitting, string where)
        {
            if (fitting.Count == 0)
            {
                return where.TrimStart(',', ' ');
            }

            var open = axes.Skip(axis).Select(next => next.Name).ToList();
            if (fitting.Exists(band => !band.Where.Any(range => open.Contains(range.Quantity))))
            {
                return null;
            }

            var (name, probes) = axes[axis];
            int cost = fitting.Sum(band => band.Where.Count * axes.Count);
            return probes
                .TakeWhile(_ => affords(cost))
                .Select(value =>
                    Search(
                        axis + 1,
                        fitting.FindAll(band => Allow(band.Where, name, value)),
                        FormattableString.Invariant($"{where}, {name} {value:G7}")
                    )
                )
                .FirstOrDefault(gap => gap is not null);
        }
    }

    // Each bound, and a point between each two: whatever holds at these holds everywhere.
    private static List<double> Probes(string name, List<Interval> ranges, List<Interval> domain)
    {
        var edges = ranges
            .Concat(domain)
            .Where(range => range.Quantity == name)
            .SelectMany(range => new[] { range.Lower, range.Upper })
            .OfType<Bound>()
            .Select(bound => bound.Value)
            .Append(0)
            .Distinct()
            .OrderBy(edge => edge)
            .ToList();
        return
        [
            .. edges
                .Zip(edges.Skip(1), (low, high) => (low + high) / 2)
                .Concat(edges)
                .Append(edges[edges.Count - 1] + 1)
                .Where(value => value >= 0 && Allow(domain, name, value)),
        ];
    }

    private static bool Allow(IEnumerable<Interval> ranges, string name, double value) =>
        ranges.All(range => range.Quantity != name || range.Holds(_ => value));
}
