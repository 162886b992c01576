namespace GasStandards.Metering;

/// <summary>The state to which a volume is converted.</summary>
/// <param name="Temperature">The base temperature.</param>
/// <param name="Pressure">The base pressure.</param>
public sealed record BaseConditions(Temperature Temperature, Pressure Pressure)
{
    /// <summary>Conditions at 101.325 kPa.</summary>
    public BaseConditions(Temperature temperature)
        : this(temperature, Pressure.StandardAtmosphere) { }

    /// <summary>20 °C and 101.325 kPa, at which a standard density is stated.</summary>
    public static BaseConditions Standard { get; } = new(Temperature.FromCelsius(20));

    /// <summary>0 °C and 101.325 kPa, at which a normal density is stated.</summary>
    public static BaseConditions Normal { get; } = new(Temperature.FromCelsius(0));

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{Temperature.Celsius:0.##} °C and {Pressure.Kilopascals:0.###} kPa");

    internal static BaseConditions Of(ReferenceConditions conditions) => new(conditions.Metering, conditions.Pressure);

    internal ReferenceConditions WithCombustion(Temperature combustion) => new(combustion, Temperature, Pressure);
}
