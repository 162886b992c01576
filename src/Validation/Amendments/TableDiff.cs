using GasStandards.Model.Tables;
using GasStandards.Validation.Vectors;

namespace GasStandards.Validation;

/// <summary>How one property moves, over the sampled states that both tables accept.</summary>
/// <param name="Property">The property.</param>
/// <param name="Typical">The median size of the change, as a share of the old value.</param>
/// <param name="Largest">The largest change, with its sign, as a share of the old value.</param>
/// <param name="Where">Where the largest occurs.</param>
/// <param name="Old">The old value there.</param>
/// <param name="New">The new value there.</param>
public sealed record PropertyChange(
    GasProperty Property,
    double Typical,
    double Largest,
    TestPoint Where,
    double Old,
    double New
);

/// <summary>How the status of a state can change.</summary>
public enum Transition
{
    /// <summary>It had a value, and is now refused.</summary>
    BecameInvalid,

    /// <summary>It was refused, and now has a value.</summary>
    BecameValid,

    /// <summary>Its value now comes with a warning.</summary>
    GainedWarning,

    /// <summary>Its value no longer comes with a warning.</summary>
    LostWarning,
}

/// <summary>The sampled states whose status changes in one way, for one cause.</summary>
/// <param name="Transition">How it changes.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Example">One of them.</param>
/// <param name="Reason">What the stricter of the two tables says about that one.</param>
public sealed record StatusChange(Transition Transition, int Count, TestPoint Example, Finding Reason);

/// <summary>What a change of table does to the results, on a sample of both tables' ranges.</summary>
/// <param name="IsByVolume">True when the sampled compositions were given as volume fractions.</param>
/// <param name="Sampled">How many states were tried.</param>
/// <param name="Compared">How many of them both tables accept.</param>
/// <param name="Properties">Each property that changes at any of those.</param>
/// <param name="Statuses">The states that became valid or invalid, or gained or lost their warning.</param>
public sealed record ResultChanges(
    bool IsByVolume,
    int Sampled,
    int Compared,
    IReadOnlyList<PropertyChange> Properties,
    IReadOnlyList<StatusChange> Statuses
);

/// <summary>What an amendment does.</summary>
/// <param name="Entries">Each entry that differs.</param>
/// <param name="Results">The effect on results; a second time for volume fractions, if the method takes them.</param>
public sealed record TableDiff(IReadOnlyList<TableChange> Entries, IReadOnlyList<ResultChanges> Results)
{
    private const int PointsPerTable = 2000;

    // Another order of the same sums moves a result by less than this share.
    private const double Rounding = 1e-12;

    /// <summary>Compares two tables of one equation. The sample is the same at every call.</summary>
    /// <exception cref="ArgumentException">The tables are of different equations.</exception>
    public static TableDiff Between(Table old, Table changed)
    {
        if (old.Equation != changed.Equation)
        {
            throw new ArgumentException(
                $"{old} is a table of the equation {old.Equation.Name}, and {changed} of {changed.Equation.Name}."
            );
        }

        var points = Sample(old).Concat(Sample(changed)).Distinct().ToList();
        List<ResultChanges> results = [Compare(old, changed, points, isByVolume: false)];
        if (old.Edition.Composition is { TakesVolumeFractions: true })
        {
            var byVolume = points.ConvertAll(point => point with { Gas = point.Gas with { IsByVolume = true } });
            results.Add(Compare(old, changed, byVolume, isByVolume: true));
        }

        return new([.. TableChanges.Between(old, changed)], results);
    }

    // The corners and limits are there so that the smallest move of a limit shows.
    private static IEnumerable<TestPoint> Sample(Table table)
    {
        var sampler = new Sampler(table, table.ToMethod(), isWhole: true);
        var inside = sampler.Points().Take(PointsPerTable).ToList();
        var gases = sampler.GasesOnLimits().Concat(inside.Take(1).Select(point => point.Gas));
        var corners =
            from gas in gases
            from corner in sampler.Corners
            select new TestPoint(gas, corner.Pressure, corner.Temperature);
        return inside.Concat(corners);
    }

    private static ResultChanges Compare(Table old, Table changed, List<TestPoint> points, bool isByVolume)
    {
        var pairs = points.ConvertAll(point => new Pair(point, Outcome.Of(old, point), Outcome.Of(changed, point)));
        var accepted = pairs.FindAll(pair => pair.Old.Status != Status.Refused && pair.New.Status != Status.Refused);
        var properties = old
            .Edition.Properties.Select((rules, index) => Change(rules.Property, index, accepted))
            .OfType<PropertyChange>();
        var statuses = pairs
            .Where(pair => pair.Old.Status != pair.New.Status)
            .Select(pair => new StatusChange(pair.Transition, 1, pair.Point, pair.Stricter.Reason(pair.Point)))
            .GroupBy(change => (change.Transition, change.Reason.Cause))
            .Select(same => same.First() with { Count = same.Count() })
            .OrderByDescending(change => change.Count);
        return new(isByVolume, points.Count, accepted.Count, [.. properties], [.. statuses]);
    }

    /// <summary>Null when the property changes nowhere.</summary>
    private static PropertyChange? Change(GasProperty property, int index, List<Pair> pairs)
    {
        if (pairs.Count == 0)
        {
            return null;
        }

        // Beside its zero, any change of such a property would be a large share.
        var sizes = pairs.Select(pair => Math.Abs(pair.Old.Values[index])).Order();
        double leastSize = property.MayBeNegative ? sizes.ElementAt(pairs.Count / 2) : 0;
        double Share(Pair pair)
        {
            double change = pair.New.Values[index] - pair.Old.Values[index];
            return change == 0 ? 0 : change / Math.Max(leastSize, Math.Abs(pair.Old.Values[index]));
        }

        var bySize = pairs.OrderBy(pair => Math.Abs(Share(pair))).ToList();
        var worst = bySize[^1];
        double median = Math.Abs(Share(bySize[bySize.Count / 2]));
        return Math.Abs(Share(worst)) > Rounding
            ? new(property, median, Share(worst), worst.Point, worst.Old.Values[index], worst.New.Values[index])
            : null;
    }

    private sealed record Pair(TestPoint Point, Outcome Old, Outcome New)
    {
        public Outcome Stricter => New.Status > Old.Status ? New : Old;

        public Transition Transition =>
            (Old.Status, New.Status) switch
            {
                (_, Status.Refused) => Transition.BecameInvalid,
                (Status.Refused, _) => Transition.BecameValid,
                (_, Status.Warning) => Transition.GainedWarning,
                _ => Transition.LostWarning,
            };
    }

    private sealed record Outcome(PreparedGas Gas, Status Status, double[] Values)
    {
        public static Outcome Of(Table table, TestPoint point)
        {
            var gas = table.ToMethod().Prepare(point.Gas);
            double[] values = new double[table.Edition.Properties.Count];
            return new(gas, gas.Compute(point.Pressure, point.Temperature, values), values);
        }

        public Finding Reason(TestPoint point) =>
            Gas.Explain(point.Pressure, point.Temperature).First(finding => finding.Status == Status);
    }
}
