using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>
/// Draws physically possible gases and states from inside a table's limits. The same table and seed give the same
/// points, and their numbers are short enough to type into a flow computer.
/// </summary>
internal sealed class Sampler
{
    // A range that starts at zero is sampled from here, in MPa: the standards' own listings divide by the pressure.
    private const double LeastPressure = 0.01;

    // The most of a component that has no limit of its own.
    private const double Trace = 0.002;

    // SGERG-88 takes less than this much hydrogen for none, which other programs may rightly not know.
    private const double LeastOptional = 0.001;

    // What 4.4.2 of GOST R 8.769-2011 admits of methane and of ethane to pentanes, whose mean molar mass that gives.
    private const double LeastMethane = 0.5,
        MostHeavier = 0.27,
        MethaneMolarMass = 16.043,
        HeavierMolarMass = 35;

    private const int MostMisses = 5000;

    // Table 2 of GOST R 56851-2016 admits these among the pentanes and heavier, but its table A.6 has no molar mass for them.
    private static readonly Component[] UnlistedInLng =
    [
        Component.Neopentane,
        Component.NNonane,
        Component.NDecane,
        Component.Benzene,
        Component.Toluene,
    ];

    private readonly Table _table;
    private readonly Method _method;
    private readonly Dictionary<string, Component[]> _sums;
    private readonly Halton _halton;
    private readonly Axis[] _gasAxes;

    /// <summary>A sampler of a table's range.</summary>
    /// <param name="table">The table.</param>
    /// <param name="method">Its method, compiled or not.</param>
    /// <param name="seed">Chooses one of many equally even samples.</param>
    /// <param name="withUnlisted">Also draws components that the table takes and the standard has no data for.</param>
    public Sampler(Table table, Method method, int seed = 0, bool withUnlisted = false)
    {
        (_table, _method, _sums) = (table, method, EditionReader.Sums(table.Root));
        var edition = table.Edition;
        var unlisted = edition
            .Limits.Where(limit => limit.Range.Upper?.Value == 0)
            .SelectMany(limit => Members(limit.Range.Quantity))
            .Concat(table.Equation.Name == "lng" ? UnlistedInLng : []);
        var inputs = edition.Composition is null
            ? edition.InputSets[0].Required.Concat(table.Equation.OptionalInputs)
            : edition
                .Inputs.OfType<Component>()
                .Except([Component.Methane, Component.HexanesPlus, .. withUnlisted ? [] : unlisted]);
        _gasAxes = [.. inputs.Select(AxisOf)];
        (Pressures, Temperatures) = (AxisOf(Input.Pressure), AxisOf(Input.Temperature));
        _halton = new Halton(_gasAxes.Length + 2, seed);
    }

    /// <summary>The inputs that every gas has, in the order of the documented columns.</summary>
    public IEnumerable<Input> Inputs =>
        Input.All.Where(input =>
            Array.Exists(_gasAxes, axis => axis.Input == input)
            || (input == Component.Methane && _table.Edition.Composition is not null)
        );

    public Axis Pressures { get; }

    public Axis Temperatures { get; }

    /// <summary>The space-filling sample. It is endless, unless the limits leave next to no room.</summary>
    public IEnumerable<TestPoint> Points() => Points(index => GasAt(index));

    /// <summary>Space-filling states of one gas.</summary>
    public IEnumerable<TestPoint> StatesOf(GasAnalysis gas) => Points(_ => gas);

    /// <summary>Each end of each input's range that a real gas can reach, as such a gas.</summary>
    public IEnumerable<GasAnalysis> GasesOnLimits() =>
        _gasAxes
            .Where(axis => axis.IsStated)
            .SelectMany(axis =>
                _table.Edition.Composition is null
                    ? [(axis.Input, axis.Most), (axis.Input, axis.Least)]
                    : new[] { (axis.Input, axis.Most) }
            )
            .SelectMany(
                (pinned, order) =>
                    Enumerable
                        .Range(order * MostMisses, MostMisses)
                        .Select(index => GasAt(index, pinned))
                        .Where(gas => IsReal(_method.Prepare(gas)))
                        .Take(1)
            );

    /// <summary>Gases from a family of mixtures, with methane as the balance.</summary>
    public IEnumerable<GasAnalysis> GasesOf(TestMixture mixture)
    {
        for (int index = 0; index < MostMisses; index++)
        {
            var gas = new GasAnalysis();
            foreach (var (axis, (component, least, most)) in mixture.Ranges.Index())
            {
                gas[component] = new Axis(component, least, most).At(_halton[index, axis % _gasAxes.Length]);
            }

            gas = Balanced(gas);
            if (
                mixture.Ranges.All(range => gas[range.Component] >= range.Least && gas[range.Component] <= range.Most)
                && IsReal(_method.Prepare(gas))
            )
            {
                yield return gas;
            }
        }
    }

    private static GasAnalysis Balanced(GasAnalysis gas) =>
        gas.With(
            Component.Methane,
            Math.Round(
                1 - Component.All.Where(other => other != Component.Methane).Sum(other => gas[other]),
                Axis.FractionDecimals
            )
        );

    // The limits of the methods that work from bulk properties admit combinations that no mixture has.
    private static bool IsReal(PreparedGas gas)
    {
        if (gas.Status == Status.Refused || gas.Edition.Composition is not null)
        {
            return gas.Status != Status.Refused;
        }

        double hydrocarbon = gas.Characteristic("equivalent_hydrocarbon");
        double heavier =
            hydrocarbon
            * (gas.Characteristic("hydrocarbon_molar_mass") - MethaneMolarMass)
            / (HeavierMolarMass - MethaneMolarMass);
        bool derivesNitrogen = !gas.Analysis.Has(Component.Nitrogen);
        return heavier is >= 0 and <= MostHeavier
            && hydrocarbon - heavier >= LeastMethane
            && (!derivesNitrogen || gas.Characteristic(Component.Nitrogen.Name) >= 0);
    }

    private IEnumerable<TestPoint> Points(Func<int, GasAnalysis> gasAt)
    {
        double[] values = new double[_table.Edition.Properties.Count];
        for (int index = 0, misses = 0; misses < MostMisses; index++, misses++)
        {
            var point = new TestPoint(
                gasAt(index),
                Pressure.FromMegapascals(Pressures.At(_halton[index, 0])),
                Temperature.FromKelvin(Temperatures.At(_halton[index, 1]))
            );
            var gas = _method.Prepare(point.Gas);
            var status = IsReal(gas) ? gas.Compute(point.Pressure, point.Temperature, values) : Status.Refused;
            if (
                status == Status.Ok
                || (
                    status == Status.Warning
                    && gas.Explain(point.Pressure, point.Temperature).All(finding => finding.Cause != "boiling")
                )
            )
            {
                misses = 0;
                yield return point;
            }
        }
    }

    private GasAnalysis GasAt(int index, (Input Input, double Value)? pinned = null)
    {
        var gas = new GasAnalysis();
        foreach (var (order, axis) in _gasAxes.Index())
        {
            gas[axis.Input] = axis.Input == pinned?.Input ? pinned.Value.Value : axis.At(_halton[index, order + 2]);
        }

        return _table.Edition.Composition is null ? gas : Balanced(gas);
    }

    private IEnumerable<Input> Members(string quantity) =>
        _sums.TryGetValue(quantity, out var parts)
            ? parts
            : new[] { Input.Find(quantity.Replace("lumped_", "", StringComparison.Ordinal)) }.OfType<Input>();

    private Axis AxisOf(Input input)
    {
        var ranges = _table
            .Edition.Limits.Where(limit =>
                limit.Severity >= Severity.OutOfRange && Members(limit.Range.Quantity).Contains(input)
            )
            .Select(limit => limit.Range)
            .ToList();
        var printed = _table
            .Examples.Where(example => example.IsPrinted)
            .Select(example =>
                input == Input.Pressure ? example.Pressure.Megapascals
                : input == Input.Temperature ? example.Temperature.Kelvin
                : example.Gas[input]
            )
            .DefaultIfEmpty();
        double? least = ranges.Max(range => range.Lower is { Quantity: null } bound ? bound.Value : (double?)null);
        double? most = ranges.Min(range => range.Upper is { Quantity: null } bound ? bound.Value : (double?)null);
        if (input is not Component)
        {
            return new Axis(input, Math.Max(least ?? printed.Min(), LeastPressure), most ?? printed.Max())
            {
                IsStated = true,
            };
        }

        // Components that share a limit take turns, or few draws would keep it.
        var sharing = ranges.Select(range => Members(range.Quantity).ToList()).MaxBy(members => members.Count) ?? [];
        bool isOptional = _table.Equation.OptionalInputs.Contains(input);
        return new Axis(input, least ?? 0, most ?? Math.Max(Trace, printed.Max()))
        {
            IsStated = most is not null && sharing[0] == input,
            Presence =
                isOptional ? 0.6
                : most is null ? 0.2
                : sharing.Count > 1 ? 1.4 / sharing.Count
                : 0.95,
            LeastPresent = isOptional ? LeastOptional : 0,
        };
    }
}

/// <summary>The range that one input is drawn from.</summary>
internal sealed record Axis(Input Input, double Least, double Most)
{
    public const int FractionDecimals = 6;

    /// <summary>Whether the table states the range, and for a shared limit, whether this input stands for it.</summary>
    public bool IsStated { get; init; }

    /// <summary>The share of draws that have the component at all.</summary>
    public double Presence { get; init; } = 1;

    public double LeastPresent { get; init; }

    /// <summary>The value at a coordinate from 0 to 1.</summary>
    public double At(double coordinate)
    {
        double share = 1 - ((1 - coordinate) / Presence),
            from = Math.Max(Least, LeastPresent);
        int decimals =
            Input is Component ? FractionDecimals
            : Input == Input.Temperature ? 2
            : Most > 2 ? 3
            : 4;
        return share < 0 ? Least : Math.Round(from + (share * (Most - from)), decimals);
    }
}
