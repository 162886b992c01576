namespace GasStandards.Metering;

/// <summary>Single values of a prepared gas. Each is NaN where the gas or the state is refused.</summary>
internal static class PreparedGasExtensions
{
    private const double SameState = 1e-9;

    public static double ValueAt(this PreparedGas gas, GasProperty property, Pressure pressure, Temperature temperature)
    {
        Span<double> values = stackalloc double[gas.Edition.Properties.Count];
        gas.Compute(pressure, temperature, values);
        return values[gas.Edition.IndexOf(property)];
    }

    /// <summary>
    /// The method's uncertainty of z. A standard states it for z, for the ratio of two, or for the density.
    /// </summary>
    public static double? MethodPercentOfZ(this IReadOnlyList<PropertyUncertainty> uncertainties)
    {
        double? Of(GasProperty property) =>
            uncertainties.FirstOrDefault(part => part.Property == property)?.MethodPercent;
        return Of(GasProperty.CompressibilityRatio) ?? Of(GasProperty.Z) ?? Of(GasProperty.Density);
    }

    /// <summary>The amount of gas in a cubic metre, times the gas constant: p / (z T).</summary>
    public static double Amount(Pressure pressure, Temperature temperature, double z) =>
        pressure.Megapascals / (z * temperature.Kelvin);

    public static double AmountAt(this PreparedGas gas, BaseConditions conditions) =>
        Amount(conditions.Pressure, conditions.Temperature, gas.ZAt(conditions));

    /// <summary>A method that starts from the standard density has a formula of its own for z at that state.</summary>
    public static double ZAt(this PreparedGas gas, BaseConditions conditions)
    {
        var standard = BaseConditions.Standard;
        bool isStandard =
            Math.Abs(conditions.Temperature.Kelvin - standard.Temperature.Kelvin) < SameState
            && Math.Abs(conditions.Pressure.Megapascals - standard.Pressure.Megapascals) < SameState;
        return isStandard && gas.Edition.InputSets.Any(set => set.Required.Contains(Input.StandardDensity))
            ? gas.Characteristic("reference_z")
            : gas.ValueAt(GasProperty.Z, conditions.Pressure, conditions.Temperature);
    }
}
