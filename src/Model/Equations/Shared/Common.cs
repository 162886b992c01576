namespace GasStandards.Model.Equations;

/// <summary>Factors between the units that the standards use.</summary>
internal static class Units
{
    /// <summary>Grams in a kilogram, or kilopascals in a megapascal.</summary>
    public const double Kilo = 1000;

    public const double BarPerMegapascal = 10;

    public const double Percent = 100;
}

/// <summary>The quantities that several equations derive.</summary>
internal static class Common
{
    public static Quantity MolarMass { get; } = new("molar_mass", "kg/kmol", "molar mass", QuantityKind.Characteristic);

    public static Quantity StandardZ { get; } =
        new("reference_z", "", "z at 20 °C and 101.325 kPa", QuantityKind.Characteristic);

    public static Quantity ReducedTemperature { get; } =
        new("reduced_temperature", "", "reduced temperature", QuantityKind.Intermediate);

    public static Quantity ReducedDensity { get; } =
        new("reduced_density", "", "reduced density", QuantityKind.Intermediate);
}
