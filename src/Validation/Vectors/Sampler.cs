using GasStandards.Model.Tables;

namespace GasStandards.Validation.Vectors;

/// <summary>
/// Draws physically possible gases and states from inside a table's limits. The same table and seed give the same
/// points.
/// </summary>
internal sealed class Sampler
{
    private const int MostMisses = 5000;

    // The first axes of the sequence are the state's.
    private const int StateAxes = 2;

    private readonly Table _table;
    private readonly Method _method;
    private readonly Halton _halton;
    private readonly Axis[] _gasAxes;
    private readonly Axis _pressures;
    private readonly Axis _temperatures;

    /// <summary>A sampler of a table's range.</summary>
    /// <param name="table">The table.</param>
    /// <param name="method">Its method, compiled or not.</param>
    /// <param name="seed">Chooses one of many equally even samples.</param>
    /// <param name="isWhole">Draws from all that the table takes, whether or not other programs must.</param>
    /// <param name="components">The only components to draw beside methane; null for all.</param>
    public Sampler(
        Table table,
        Method method,
        int seed = 0,
        bool isWhole = false,
        IReadOnlyCollection<Component>? components = null
    )
    {
        _table = table;
        _method = method;
        var ranges = new Ranges(table, isWhole);
        var required = table.Edition.InputSets[0].Required;
        bool IsDrawn(Input input) =>
            input is not Component component || components?.Contains(component) != false || required.Contains(input);
        _gasAxes = [.. ranges.GasInputs().Where(IsDrawn).Select(ranges.AxisOf)];
        _halton = new Halton(_gasAxes.Length + StateAxes, seed);
        _pressures = StateAxis(Input.Pressure);
        _temperatures = StateAxis(Input.Temperature);

        Axis StateAxis(Input input) => table.Edition.TakesState ? ranges.AxisOf(input) : new Axis(input, 0, 0);
    }

    /// <summary>The inputs that every gas has, in the order of the documented columns.</summary>
    public IEnumerable<Input> Inputs =>
        Input.All.Where(input =>
            Array.Exists(_gasAxes, axis => axis.Input == input) || (input == Component.Methane && IsComposition)
        );

    /// <summary>Whether every gas has reference conditions.</summary>
    public bool HasConditions => _table.Equation.Sampling.Conditions.Count > 0;

    /// <summary>The corners of the range of states, the densest first.</summary>
    public (Pressure Pressure, Temperature Temperature)[] Corners =>
        [
            .. from pressure in new[] { _pressures.Most, _pressures.Least }
            from temperature in new[] { _temperatures.Least, _temperatures.Most }
            select (Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature)),
        ];

    private bool IsComposition => _table.Edition.Composition is not null;

    /// <summary>The space-filling sample. It is endless, unless the limits leave next to no room.</summary>
    public IEnumerable<TestPoint> Points() => Points(index => GasAt(index));

    /// <summary>A gas at some shares of the ranges of pressure and temperature.</summary>
    public TestPoint At(GasAnalysis gas, double pressure, double temperature) =>
        new(
            gas,
            Pressure.FromMegapascals(_pressures.At(pressure)),
            Temperature.FromKelvin(_temperatures.At(temperature))
        );

    /// <summary>Space-filling states of one gas.</summary>
    public IEnumerable<TestPoint> StatesOf(GasAnalysis gas) => Points(_ => gas);

    /// <summary>Each end of each input's range that a real gas can reach, as such a gas.</summary>
    public IEnumerable<GasAnalysis> GasesOnLimits()
    {
        // A composition is at its lower limits wherever a component is absent.
        (Input, double)[] Ends(Axis axis) =>
            IsComposition ? [(axis.Input, axis.Most)] : [(axis.Input, axis.Most), (axis.Input, axis.Least)];

        IEnumerable<GasAnalysis> FirstReal((Input, double) end, int order) =>
            Enumerable
                .Range(order * MostMisses, MostMisses)
                .Select(index => GasAt(index, end))
                .Where(gas => IsReal(_method.Prepare(gas)))
                .Take(1);

        return _gasAxes.Where(axis => axis.IsStated).SelectMany(Ends).SelectMany(FirstReal);
    }

    /// <summary>Gases from a family of mixtures, with methane as the balance.</summary>
    public IEnumerable<GasAnalysis> GasesOf(TestMixture mixture)
    {
        for (int index = 0; index < MostMisses; index++)
        {
            var gas = new GasAnalysis();
            foreach (var (axis, (component, least, most)) in mixture.Ranges.Index())
            {
                bool isDrawn = Array.Exists(_gasAxes, drawn => drawn.Input == component);
                gas[component] = isDrawn
                    ? new Axis(component, least, most).At(_halton[index, axis % _gasAxes.Length])
                    : 0;
            }

            gas = Balanced(gas);
            bool isInFamily = mixture.Ranges.All(range =>
                gas[range.Component] >= range.Least && gas[range.Component] <= range.Most
            );
            if (isInFamily && IsReal(_method.Prepare(gas)))
            {
                yield return gas;
            }
        }
    }

    private static GasAnalysis Balanced(GasAnalysis gas)
    {
        double others = gas
            .Given.OfType<Component>()
            .Where(other => other != Component.Methane)
            .Sum(other => gas[other]);
        return gas.With(Component.Methane, Math.Round(1 - others, Axis.FractionDecimals));
    }

    private bool IsReal(PreparedGas gas) => gas.Status != Status.Refused && _table.Equation.Sampling.IsReal(gas);

    private IEnumerable<TestPoint> Points(Func<int, GasAnalysis> gasAt)
    {
        int misses = 0;
        for (int index = 0; misses < MostMisses; index++)
        {
            var point = At(gasAt(index), _halton[index, 0], _halton[index, 1]);
            misses++;
            if (CanExist(point))
            {
                misses = 0;
                yield return point;
            }
        }
    }

    public bool CanExist(TestPoint point)
    {
        var gas = _method.Prepare(point.Gas);
        Span<double> values = stackalloc double[_table.Edition.Properties.Count];
        var status = IsReal(gas) ? gas.Compute(point.Pressure, point.Temperature, values) : Status.Refused;
        if (status != Status.Warning)
        {
            return status == Status.Ok;
        }

        // A bound that the equation computes, such as a bubble point, is one of nature and not of the standard's range.
        var natural = _table.Edition.Limits.Where(limit =>
            (limit.Range.Lower?.Quantity ?? limit.Range.Upper?.Quantity) is not null
        );
        return !gas.Explain(point.Pressure, point.Temperature)
            .Any(finding => natural.Any(limit => limit.Id == finding.Cause));
    }

    private GasAnalysis GasAt(int index, (Input Input, double Value)? pinned = null)
    {
        var gas = new GasAnalysis();
        foreach (var (order, axis) in _gasAxes.Index())
        {
            gas[axis.Input] =
                axis.Input == pinned?.Input ? pinned.Value.Value : axis.At(_halton[index, order + StateAxes]);
        }

        // An equation with reference conditions of its own has no state, whose axis is then free.
        if (HasConditions)
        {
            var conditions = _table.Equation.Sampling.Conditions;
            gas.ReferenceConditions = conditions[(int)(_halton[index, 0] * conditions.Count)];
        }

        return IsComposition ? Balanced(gas) : gas;
    }
}
