using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Iso6976;

/// <summary>The blocks of a table of ISO 6976.</summary>
internal sealed class Iso6976Table(Blocks blocks)
{
    public static readonly Component[] Components =
    [
        .. Component.All.Except([Component.HexanesPlus]),
        .. Component.Rare,
    ];

    private static readonly string[] Names = [.. Components.Select(component => component.Name)];

    public Rows<Molecule> Molecules { get; } = blocks.ComponentRows<Molecule>(Names, "kg/kmol");
    public Rows<ByMeteringTemperature> SummationFactors { get; } = blocks.ComponentRows<ByMeteringTemperature>(Names);
    public Rows<ByCombustionTemperature> CalorificValues { get; } =
        blocks.ComponentRows<ByCombustionTemperature>(Names, "kJ/mol");
    public ByMeteringTemperature AirZ { get; } = blocks.Values<ByMeteringTemperature>();
    public Constants Constants { get; } = blocks.Values<Constants>();
    public Uncertainties Uncertainties { get; } = blocks.Settings.Values<Uncertainties>();
}

/// <summary>A molar mass, and the number of atoms of each element.</summary>
internal sealed record Molecule(
    Expr MolarMass,
    [Key("C")] [Structural] Expr Carbon,
    [Key("H")] [Structural] Expr Hydrogen,
    [Key("N")] [Structural] Expr Nitrogen,
    [Key("O")] [Structural] Expr Oxygen,
    [Key("S")] [Structural] Expr Sulfur,
    [Key("He")] [Structural] Expr Helium,
    [Key("Ne")] [Structural] Expr Neon,
    [Key("Ar")] [Structural] Expr Argon
)
{
    public Expr[] Atoms => [Carbon, Hydrogen, Nitrogen, Oxygen, Sulfur, Helium, Neon, Argon];
}

internal sealed record ByMeteringTemperature(
    [Key("0C")] Expr At0C,
    [Key("15C")] Expr At15C,
    [Key("60F")] Expr At60F,
    [Key("20C")] Expr At20C,
    [Key("u")] Expr Uncertainty
)
{
    public Expr[] Values => [At0C, At15C, At60F, At20C];
}

internal sealed record ByCombustionTemperature(
    [Key("0C")] Expr At0C,
    [Key("15C")] Expr At15C,
    [Key("60F")] Expr At60F,
    [Key("20C")] Expr At20C,
    [Key("25C")] Expr At25C,
    [Key("u")] Expr Uncertainty
)
{
    public Expr[] Values => [At0C, At15C, At60F, At20C, At25C];
}

internal sealed record Constants(Expr GasConstant, Expr AirMolarMass, Expr ReferencePressure);

/// <summary>The standard uncertainties of the constants, and of each element's atomic weight.</summary>
internal sealed record Uncertainties(
    Expr GasConstant,
    Expr AirMolarMass,
    Expr Carbon,
    Expr Hydrogen,
    Expr Nitrogen,
    Expr Oxygen,
    Expr Sulfur,
    Expr Helium,
    Expr Neon,
    Expr Argon
)
{
    public Expr[] AtomicWeights => [Carbon, Hydrogen, Nitrogen, Oxygen, Sulfur, Helium, Neon, Argon];
}
