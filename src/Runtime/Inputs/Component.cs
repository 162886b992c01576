namespace GasStandards;

/// <summary>A component of natural gas. As an input, its value is its fraction in parts of one.</summary>
public sealed partial class Component : Input
{
    /// <summary>How many <see cref="All"/> holds.</summary>
    internal const int Count = 28;

    private Component(int index, string name)
        : base(index, name, "") { }

    /// <summary>CH₄.</summary>
    public static Component Methane { get; } = new(0, "methane");

    /// <summary>C₂H₆.</summary>
    public static Component Ethane { get; } = new(1, "ethane");

    /// <summary>C₃H₈.</summary>
    public static Component Propane { get; } = new(2, "propane");

    /// <summary>n-C₄H₁₀.</summary>
    public static Component NButane { get; } = new(3, "n_butane");

    /// <summary>i-C₄H₁₀.</summary>
    public static Component Isobutane { get; } = new(4, "isobutane");

    /// <summary>n-C₅H₁₂.</summary>
    public static Component NPentane { get; } = new(5, "n_pentane");

    /// <summary>i-C₅H₁₂.</summary>
    public static Component Isopentane { get; } = new(6, "isopentane");

    /// <summary>neo-C₅H₁₂.</summary>
    public static Component Neopentane { get; } = new(7, "neopentane");

    /// <summary>n-C₆H₁₄.</summary>
    public static Component NHexane { get; } = new(8, "n_hexane");

    /// <summary>n-C₇H₁₆.</summary>
    public static Component NHeptane { get; } = new(9, "n_heptane");

    /// <summary>n-C₈H₁₈.</summary>
    public static Component NOctane { get; } = new(10, "n_octane");

    /// <summary>n-C₉H₂₀.</summary>
    public static Component NNonane { get; } = new(11, "n_nonane");

    /// <summary>n-C₁₀H₂₂.</summary>
    public static Component NDecane { get; } = new(12, "n_decane");

    /// <summary>C₂H₂.</summary>
    public static Component Acetylene { get; } = new(13, "acetylene");

    /// <summary>C₂H₄.</summary>
    public static Component Ethylene { get; } = new(14, "ethylene");

    /// <summary>C₃H₆.</summary>
    public static Component Propylene { get; } = new(15, "propylene");

    /// <summary>C₆H₆.</summary>
    public static Component Benzene { get; } = new(16, "benzene");

    /// <summary>C₇H₈.</summary>
    public static Component Toluene { get; } = new(17, "toluene");

    /// <summary>N₂.</summary>
    public static Component Nitrogen { get; } = new(18, "nitrogen");

    /// <summary>CO₂.</summary>
    public static Component CarbonDioxide { get; } = new(19, "carbon_dioxide");

    /// <summary>H₂S.</summary>
    public static Component HydrogenSulfide { get; } = new(20, "hydrogen_sulfide");

    /// <summary>He.</summary>
    public static Component Helium { get; } = new(21, "helium");

    /// <summary>H₂.</summary>
    public static Component Hydrogen { get; } = new(22, "hydrogen");

    /// <summary>CO.</summary>
    public static Component CarbonMonoxide { get; } = new(23, "carbon_monoxide");

    /// <summary>O₂.</summary>
    public static Component Oxygen { get; } = new(24, "oxygen");

    /// <summary>Ar.</summary>
    public static Component Argon { get; } = new(25, "argon");

    /// <summary>H₂O.</summary>
    public static Component Water { get; } = new(26, "water");

    /// <summary>A chromatograph's C₆+ lump. Every method counts it as n-hexane.</summary>
    public static Component HexanesPlus { get; } = new(27, "hexanes_plus");

    /// <summary>
    /// Every component that the equations of state take, in the order of the documented columns. ISO 6976 also takes
    /// the <see cref="Rare"/> ones.
    /// </summary>
    public static new IReadOnlyList<Component> All { get; } =
    [
        Methane,
        Ethane,
        Propane,
        NButane,
        Isobutane,
        NPentane,
        Isopentane,
        Neopentane,
        NHexane,
        NHeptane,
        NOctane,
        NNonane,
        NDecane,
        Acetylene,
        Ethylene,
        Propylene,
        Benzene,
        Toluene,
        Nitrogen,
        CarbonDioxide,
        HydrogenSulfide,
        Helium,
        Hydrogen,
        CarbonMonoxide,
        Oxygen,
        Argon,
        Water,
        HexanesPlus,
    ];
}
