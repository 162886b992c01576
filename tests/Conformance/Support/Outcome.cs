namespace GasStandards.Tests;

/// <summary>What the product gave at one state.</summary>
internal sealed record Outcome(Edition Edition, Status Status, double[] Values)
{
    // Where a property passes through zero, its error counts against its usual size: RT, R and 1 K/MPa.
    private static readonly Dictionary<GasProperty, double> UsualSize = new()
    {
        [GasProperty.Enthalpy] = 2500,
        [GasProperty.Entropy] = 8.3,
        [GasProperty.JouleThomson] = 1,
    };

    public double this[string property] => this[GasProperty.Find(property)!];

    public double this[GasProperty property] => Values[Edition.IndexOf(property)];

    public static double SizeOf(GasProperty property, double value) =>
        Math.Max(Math.Abs(value), UsualSize.GetValueOrDefault(property));

    public void AssertAgrees(PlainState expected, double relative)
    {
        Assert.NotEqual(Status.Refused, Status);
        AssertValues(property => expected[property.Name], relative);
    }

    public void AssertAgrees(Outcome expected, double relative)
    {
        Assert.Equal(expected.Status, Status);
        if (Status == Status.Refused)
        {
            Assert.All(Values, value => Assert.Equal(double.NaN, value));
            return;
        }

        AssertValues(property => expected[property], relative);
    }

    private void AssertValues(Func<GasProperty, double> expectedOf, double relative)
    {
        foreach (var property in Edition.Properties.Select(rules => rules.Property))
        {
            double expected = expectedOf(property);
            Expect.Within(expected, this[property], relative * SizeOf(property, expected), property.Name);
        }
    }
}

/// <summary>The ways to evaluate a gas, on plain numbers in MPa and K.</summary>
internal static class Evaluation
{
    public static Outcome Scalar(this PreparedGas gas, double pressure, double temperature)
    {
        double[] values = new double[gas.Edition.Properties.Count];
        var status = gas.Compute(Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature), values);
        return new Outcome(gas.Edition, status, values);
    }

    /// <summary>One state by the scalar path, and as a batch of one.</summary>
    public static Outcome[] BothPaths(this PreparedGas gas, double pressure, double temperature) =>
        [gas.Scalar(pressure, temperature), gas.Batch([(pressure, temperature)])[0]];

    public static Outcome[] Batch(this PreparedGas gas, IReadOnlyList<(double Pressure, double Temperature)> states)
    {
        int width = gas.Edition.Properties.Count;
        double[] rows = new double[states.Count * width];
        var statuses = new Status[states.Count];
        gas.Evaluate(states.Pressures(), states.Temperatures(), rows, statuses);
        return [.. rows.Chunk(width).Zip(statuses, (row, status) => new Outcome(gas.Edition, status, row))];
    }

    /// <summary>With another gas at each state.</summary>
    public static Outcome[] Batch(
        this Method method,
        GasAnalysis[] gases,
        IReadOnlyList<(double Pressure, double Temperature)> states,
        GasOptions? options = null
    )
    {
        int width = method.Edition.Properties.Count;
        double[] rows = new double[states.Count * width];
        var statuses = new Status[states.Count];
        method.Evaluate(gases, states.Pressures(), states.Temperatures(), rows, statuses, options);
        return [.. rows.Chunk(width).Zip(statuses, (row, status) => new Outcome(method.Edition, status, row))];
    }

    public static Pressure[] Pressures(this IEnumerable<(double Pressure, double Temperature)> states) =>
        [.. states.Select(state => Pressure.FromMegapascals(state.Pressure))];

    public static Temperature[] Temperatures(this IEnumerable<(double Pressure, double Temperature)> states) =>
        [.. states.Select(state => Temperature.FromKelvin(state.Temperature))];

    public static IReadOnlyList<Finding> FindingsAt(this PreparedGas gas, double pressure, double temperature) =>
        gas.Explain(Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature));

    public static IReadOnlyList<PropertyUncertainty> Uncertainties(
        this PreparedGas gas,
        double pressure,
        double temperature,
        InputErrors? errors = null
    ) => gas.UncertaintyAt(Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature), errors);

    public static PropertyUncertainty UncertaintyOf(
        this PreparedGas gas,
        string property,
        double pressure,
        double temperature,
        InputErrors? errors = null
    ) => gas.Uncertainties(pressure, temperature, errors).Single(entry => entry.Property.Name == property);
}
