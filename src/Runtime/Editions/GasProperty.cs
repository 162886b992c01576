namespace GasStandards;

/// <summary>A property that a method computes at a pressure and a temperature.</summary>
public sealed class GasProperty
{
    private GasProperty(string name, string unit, string description, bool isVolumetric)
    {
        Name = name;
        Unit = unit;
        Description = description;
        IsVolumetric = isVolumetric;
    }

    /// <summary>The compression factor, z.</summary>
    public static GasProperty Z { get; } = new("z", "", "compression factor", true);

    /// <summary>K: z over z at the method's reference conditions.</summary>
    public static GasProperty CompressibilityRatio { get; } =
        new("compressibility_ratio", "", "ratio of z to z at the reference conditions", true);

    /// <summary>The mass density, ρ.</summary>
    public static GasProperty Density { get; } = new("density", "kg/m3", "mass density", true);

    /// <summary>The molar density, ρm.</summary>
    public static GasProperty MolarDensity { get; } = new("molar_density", "kmol/m3", "molar density", true);

    /// <summary>The speed of sound, u.</summary>
    public static GasProperty SpeedOfSound { get; } = new("speed_of_sound", "m/s", "speed of sound", false);

    /// <summary>The isentropic exponent, k.</summary>
    public static GasProperty IsentropicExponent { get; } =
        new("isentropic_exponent", "", "isentropic exponent", false);

    /// <summary>The dynamic viscosity, μ.</summary>
    public static GasProperty Viscosity { get; } = new("viscosity", "uPa*s", "dynamic viscosity", false);

    /// <summary>Every property, in the order of the documented columns.</summary>
    public static IReadOnlyList<GasProperty> All { get; } =
    [Z, CompressibilityRatio, Density, MolarDensity, SpeedOfSound, IsentropicExponent, Viscosity];

    /// <summary>The name in tables and in column headers, such as <c>speed_of_sound</c>.</summary>
    public string Name { get; }

    /// <summary>The unit of every result; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Description { get; }

    /// <summary>True when it follows from the density alone. A batch that asks for one of these skips the others' work.</summary>
    public bool IsVolumetric { get; }

    /// <summary>The property with this <see cref="Name"/>, or null.</summary>
    public static GasProperty? Find(string name) => All.FirstOrDefault(property => property.Name == name);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
