namespace GasStandards;

/// <summary>A property that a method computes: at a pressure and a temperature, or at reference conditions.</summary>
public sealed class GasProperty
{
    private GasProperty(string name, string unit, string description)
    {
        Name = name;
        Unit = unit;
        Description = description;
    }

    /// <summary>The compression factor, z.</summary>
    public static GasProperty Z { get; } = new("z", "", "compression factor") { IsVolumetric = true };

    /// <summary>K: z over z at the method's reference conditions.</summary>
    public static GasProperty CompressibilityRatio { get; } =
        new("compressibility_ratio", "", "ratio of z to z at the reference conditions") { IsVolumetric = true };

    /// <summary>The mass density, ρ.</summary>
    public static GasProperty Density { get; } = new("density", "kg/m3", "mass density") { IsVolumetric = true };

    /// <summary>The molar density, ρm.</summary>
    public static GasProperty MolarDensity { get; } =
        new("molar_density", "kmol/m3", "molar density") { IsVolumetric = true };

    /// <summary>The speed of sound, u.</summary>
    public static GasProperty SpeedOfSound { get; } = new("speed_of_sound", "m/s", "speed of sound");

    /// <summary>The isentropic exponent, k.</summary>
    public static GasProperty IsentropicExponent { get; } = new("isentropic_exponent", "", "isentropic exponent");

    /// <summary>The dynamic viscosity, μ.</summary>
    public static GasProperty Viscosity { get; } = new("viscosity", "uPa*s", "dynamic viscosity");

    /// <summary>The molar heat capacity at constant volume, cv.</summary>
    public static GasProperty IsochoricHeatCapacity { get; } =
        new("isochoric_heat_capacity", "J/(mol*K)", "molar heat capacity at constant volume");

    /// <summary>The molar heat capacity at constant pressure, cp.</summary>
    public static GasProperty IsobaricHeatCapacity { get; } =
        new("isobaric_heat_capacity", "J/(mol*K)", "molar heat capacity at constant pressure");

    /// <summary>The Joule-Thomson coefficient: the change of temperature with pressure in a throttle.</summary>
    public static GasProperty JouleThomson { get; } =
        new("joule_thomson", "K/MPa", "Joule-Thomson coefficient") { MayBeNegative = true };

    /// <summary>The molar enthalpy, h, above that of the method's reference state.</summary>
    public static GasProperty Enthalpy { get; } = new("enthalpy", "J/mol", "molar enthalpy") { MayBeNegative = true };

    /// <summary>The molar entropy, s, above that of the method's reference state.</summary>
    public static GasProperty Entropy { get; } = new("entropy", "J/(mol*K)", "molar entropy") { MayBeNegative = true };

    /// <summary>The molar mass, M.</summary>
    public static GasProperty MolarMass { get; } = new("molar_mass", "kg/kmol", "molar mass") { IsVolumetric = true };

    /// <summary>The density relative to dry air at the same conditions, G.</summary>
    public static GasProperty RelativeDensity { get; } =
        new("relative_density", "", "density relative to dry air") { IsVolumetric = true };

    /// <summary>The gross, or superior, calorific value by volume.</summary>
    public static GasProperty CalorificValue { get; } =
        new("calorific_value", "MJ/m3", "gross calorific value by volume");

    /// <summary>The net, or inferior, calorific value by volume.</summary>
    public static GasProperty NetCalorificValue { get; } =
        new("net_calorific_value", "MJ/m3", "net calorific value by volume");

    /// <summary>The gross calorific value by volume over the root of the relative density.</summary>
    public static GasProperty WobbeIndex { get; } = new("wobbe_index", "MJ/m3", "gross Wobbe index");

    /// <summary>The net calorific value by volume over the root of the relative density.</summary>
    public static GasProperty NetWobbeIndex { get; } = new("net_wobbe_index", "MJ/m3", "net Wobbe index");

    /// <summary>The gross calorific value by amount of substance.</summary>
    public static GasProperty MolarCalorificValue { get; } =
        new("molar_calorific_value", "kJ/mol", "gross calorific value by mole");

    /// <summary>The net calorific value by amount of substance.</summary>
    public static GasProperty NetMolarCalorificValue { get; } =
        new("net_molar_calorific_value", "kJ/mol", "net calorific value by mole");

    /// <summary>The gross calorific value by mass.</summary>
    public static GasProperty MassCalorificValue { get; } =
        new("mass_calorific_value", "MJ/kg", "gross calorific value by mass");

    /// <summary>The net calorific value by mass.</summary>
    public static GasProperty NetMassCalorificValue { get; } =
        new("net_mass_calorific_value", "MJ/kg", "net calorific value by mass");

    /// <summary>Every property, in the order of the documented columns.</summary>
    public static IReadOnlyList<GasProperty> All { get; } =
    [
        Z,
        CompressibilityRatio,
        Density,
        MolarDensity,
        SpeedOfSound,
        IsentropicExponent,
        Viscosity,
        IsochoricHeatCapacity,
        IsobaricHeatCapacity,
        JouleThomson,
        Enthalpy,
        Entropy,
        MolarMass,
        RelativeDensity,
        CalorificValue,
        NetCalorificValue,
        WobbeIndex,
        NetWobbeIndex,
        MolarCalorificValue,
        NetMolarCalorificValue,
        MassCalorificValue,
        NetMassCalorificValue,
    ];

    /// <summary>The name in tables and in column headers, such as <c>speed_of_sound</c>.</summary>
    public string Name { get; }

    /// <summary>The unit of every result; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Description { get; }

    /// <summary>
    /// True when it follows from the density alone. A batch that asks for one of these skips the others' work.
    /// </summary>
    public bool IsVolumetric { get; private init; }

    /// <summary>True when it can pass through zero, where a relative difference means nothing.</summary>
    public bool MayBeNegative { get; private init; }

    /// <summary>The property with this <see cref="Name"/>, or null.</summary>
    public static GasProperty? Find(string name) => All.FirstOrDefault(property => property.Name == name);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
