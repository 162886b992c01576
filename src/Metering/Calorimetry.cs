namespace GasStandards.Metering;

/// <summary>What ISO 6976 gives for the components of an analysis, at some reference conditions.</summary>
internal sealed class Calorimetry
{
    private readonly PreparedGas _gas;
    private readonly double[] _values;

    public Calorimetry(GasAnalysis analysis, ReferenceConditions conditions, GasOptions options)
    {
        var composition = ComponentsOf(analysis);
        composition.ReferenceConditions = conditions;
        _gas = Iso6976.Method.Prepare(composition, options with { Extrapolate = false });
        _values = new double[Iso6976.Method.Edition.Properties.Count];
        var status = _gas.Compute(default, default, _values);
        IsRefused = status == Status.Refused;
        Findings = status == Status.Ok ? [] : _gas.Explain(default, default);
    }

    /// <summary>
    /// For a calorific value from the composition, unless the analysis states its reference conditions.
    /// </summary>
    public static Temperature UsualCombustion { get; } = Temperature.FromCelsius(25);

    public bool IsRefused { get; }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The components, brought to a sum of 1.</summary>
    public GasAnalysis Composition => _gas.Analysis;

    /// <summary>The value of a bulk input. The standard density is the density, at its own conditions.</summary>
    public double this[Input input] =>
        _values[Iso6976.Method.Edition.IndexOf(GasProperty.Find(input.Name) ?? GasProperty.Density)];

    /// <summary>Whether an analysis is meant to list all components, and not only a method's nitrogen or CO₂.</summary>
    public static bool IsComposition(in GasAnalysis analysis, GasOptions options) =>
        analysis.Has(Component.Methane)
        || (options.SumRule == SumRule.MethaneBalance && analysis.Has(Component.Ethane));

    public static GasAnalysis ComponentsOf(GasAnalysis analysis)
    {
        analysis.ReferenceConditions = null;
        return analysis.Without(Input.CalorificValue).Without(Input.RelativeDensity).Without(Input.StandardDensity);
    }
}
