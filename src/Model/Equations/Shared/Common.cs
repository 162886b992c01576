using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations;

/// <summary>Factors between the units that the standards use.</summary>
internal static class Units
{
    /// <summary>Grams in a kilogram, or kilopascals in a megapascal.</summary>
    public const double Kilo = 1000;

    public const double BarPerMegapascal = 10;

    public const double Percent = 100;

    public const string MolarVolume = "m3/kmol";

    public const string MolarDensity = "kmol/m3";
}

/// <summary>The kinds of quantity, and those that several equations derive.</summary>
internal static class Common
{
    private static readonly Dictionary<GasProperty, string> Symbols = new()
    {
        [GasProperty.Z] = "z",
        [GasProperty.CompressibilityRatio] = "Kz",
        [GasProperty.Density] = "ρ",
        [GasProperty.MolarDensity] = "ρm",
        [GasProperty.SpeedOfSound] = "u",
        [GasProperty.IsentropicExponent] = "κ",
        [GasProperty.Viscosity] = "μ",
        [GasProperty.IsochoricHeatCapacity] = "cv",
        [GasProperty.IsobaricHeatCapacity] = "cp",
        [GasProperty.JouleThomson] = "μJT",
        [GasProperty.Enthalpy] = "h",
        [GasProperty.Entropy] = "s",
        [GasProperty.MolarMass] = "M",
        [GasProperty.RelativeDensity] = "G",
        [GasProperty.CalorificValue] = "Hv,G",
        [GasProperty.NetCalorificValue] = "Hv,N",
        [GasProperty.WobbeIndex] = "WG",
        [GasProperty.NetWobbeIndex] = "WN",
        [GasProperty.MolarCalorificValue] = "Hc,G",
        [GasProperty.NetMolarCalorificValue] = "Hc,N",
        [GasProperty.MassCalorificValue] = "Hm,G",
        [GasProperty.NetMassCalorificValue] = "Hm,N",
    };

    public static Quantity MolarMass { get; } = Characteristic("molar_mass", "kg/kmol", "molar mass");

    public static Quantity StandardZ { get; } = Characteristic("reference_z", "", "z at 20 °C and 101.325 kPa");

    public static Quantity ReducedTemperature { get; } = Intermediate("reduced_temperature", "", "reduced temperature");

    public static Quantity ReducedDensity { get; } = Intermediate("reduced_density", "", "reduced density");

    /// <summary>A result that depends on the gas alone. The generated type has a property for it.</summary>
    public static Quantity Characteristic(string name, string unit, string description) =>
        new(name, unit, description, QuantityKind.Characteristic);

    /// <summary>A value that is only there for limits to check.</summary>
    public static Quantity Intermediate(string name, string unit, string description) =>
        new(name, unit, description, QuantityKind.Intermediate);

    /// <summary>An input, or a sum of inputs, as limits see it.</summary>
    public static Quantity Given(string name, string description) => new(name, "", description, QuantityKind.Given);

    /// <summary>A result as a step. Its clause stands in the table.</summary>
    public static Notation NotationOf(GasProperty result) =>
        new(result.Name, Symbols.TryGetValue(result, out string? symbol) ? symbol : result.Name, result.Unit, "");

    /// <summary>Declares a step that limits or callers see too.</summary>
    public static Expr Is(this Expr value, Quantity quantity, string symbol, string clause) =>
        value.Is(quantity.Name, symbol, quantity.Unit, clause);
}
