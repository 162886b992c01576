using GasStandards.Model.Tables;

namespace GasStandards.Validation.Vectors;

/// <summary>The range of each input, from a table's limits, or else from its mixtures or examples.</summary>
/// <param name="table">The table.</param>
/// <param name="isWhole">True for all that the table takes, false for what other programs must take too.</param>
internal sealed class Ranges(Table table, bool isWhole)
{
    // A range that starts at zero is sampled from here, in MPa: the standards' own listings divide by the pressure.
    private const double LeastPressure = 0.01;

    // The most of a component that has no limit of its own.
    private const double Trace = 0.002;

    // The share of gases that have a component: an optional one, one without a limit, and one with its own.
    private const double OptionalPresence = 0.6;
    private const double TracePresence = 0.2;
    private const double UsualPresence = 0.95;

    // Where no component has a limit: the range of one, wide enough for its coefficients to show, and the share of
    // gases with one that a test mixture has.
    private const double FreeTrace = 0.01;
    private const double FreeMost = 0.15;
    private const double MixturePresence = 0.7;

    // Components that share a limit take turns, or few draws would keep it. About this many are present at once.
    private const double SharersPresent = 1.4;

    private readonly Dictionary<string, Component[]> _sums = EditionReader.Sums(table.Root);

    private IEnumerable<Interval> Refusing =>
        table.Edition.Limits.Where(limit => limit.Severity >= Severity.OutOfRange).Select(limit => limit.Range);

    /// <summary>The inputs that are drawn. Methane is the balance of a composition.</summary>
    public IEnumerable<Input> GasInputs()
    {
        var edition = table.Edition;
        if (edition.Composition is null)
        {
            return edition.InputSets[0].Required.Concat(table.Equation.OptionalInputs);
        }

        var excluded = edition
            .Limits.Where(limit => limit.Range.Upper?.Value == 0)
            .SelectMany(limit => Members(limit.Range));
        var unlisted = isWhole ? [] : excluded.Concat(table.Equation.Sampling.Unlisted);
        return edition.Inputs.OfType<Component>().Except([Component.Methane, Component.HexanesPlus, .. unlisted]);
    }

    public Axis AxisOf(Input input)
    {
        var span = table.Equation.Sampling.Spans.FirstOrDefault(span => span.Input == input);
        if (!isWhole && span.Input is not null)
        {
            return Within(span.Least, span.Most, new Ranges(table, isWhole: true).AxisOf(input));
        }

        var ranges = Refusing.Where(range => Members(range).Contains(input)).ToList();
        var printed = table
            .Examples.Where(example => example.IsPrinted)
            .Select(example => TestPoint.Of(example).ValueOf(input))
            .DefaultIfEmpty();
        double? least = ranges.Max(range => Fixed(range.Lower));
        double? most = ranges.Min(range => Fixed(range.Upper));
        if (input is not Component)
        {
            return new Axis(input, Math.Max(least ?? printed.Min(), LeastPressure), most ?? printed.Max())
            {
                IsStated = true,
            };
        }

        if (!Refusing.Any(range => Members(range).OfType<Component>().Any()))
        {
            var ofMixtures = table
                .TestMixtures.SelectMany(mixture => mixture.Ranges)
                .Where(range => range.Component == input)
                .ToList();
            double usual = ofMixtures.Count > 0 ? ofMixtures.Max(range => range.Most) : printed.Max();
            return new Axis(input, 0, Math.Clamp(usual, FreeTrace, FreeMost))
            {
                Presence = ofMixtures.Count > 0 ? MixturePresence : TracePresence,
            };
        }

        if (most is null)
        {
            return new Axis(input, least ?? 0, Math.Max(Trace, printed.Max())) { Presence = TracePresence };
        }

        var sharing = ranges.Select(Members).MaxBy(members => members.Length)!;
        var axis = new Axis(input, least ?? 0, most.Value) { IsStated = sharing[0] == input };
        if (table.Equation.OptionalInputs.Contains(input))
        {
            return axis with { Presence = OptionalPresence, LeastPresent = table.Equation.Sampling.LeastOptional };
        }

        return axis with
        {
            Presence = sharing.Length > 1 ? SharersPresent / sharing.Length : UsualPresence,
        };
    }

    // An amendment may leave none of the span.
    private static Axis Within(double least, double most, Axis whole) =>
        least < whole.Most && most > whole.Least
            ? whole with
            {
                Least = Math.Max(least, whole.Least),
                Most = Math.Min(most, whole.Most),
            }
            : whole;

    private static double? Fixed(Bound? bound) => bound is { Quantity: null } ? bound.Value : null;

    /// <summary>The inputs that a range is on.</summary>
    private Input[] Members(Interval range)
    {
        if (_sums.TryGetValue(range.Quantity, out var parts))
        {
            return [.. parts];
        }

        var input = table.Equation.Sampling.StandIns.GetValueOrDefault(range.Quantity) ?? Input.Find(range.Quantity);
        return input is null ? [] : [input];
    }
}
