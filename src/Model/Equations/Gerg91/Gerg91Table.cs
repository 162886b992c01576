using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Gerg91;

/// <summary>The blocks of a table of GOST 30319.2-2015.</summary>
internal sealed class Gerg91Table(Blocks blocks)
{
    public Rows<SecondVirialRow> SecondVirial { get; } =
        blocks.NamedRows<SecondVirialRow>(["H0", "H1", "H2", "22", "23", "33"], "m3/kmol");
    public Rows<ThirdVirialRow> ThirdVirial { get; } =
        blocks.NamedRows<ThirdVirialRow>(["H0", "H1", "H2", "222", "333", "223", "233"], "m6/kmol2");
    public Interaction Interaction { get; } = blocks.Values<Interaction>();
    public Hydrocarbon Hydrocarbon { get; } = blocks.Values<Hydrocarbon>();
    public StandardZ StandardZ { get; } = blocks.Values<StandardZ>();
    public Constants Constants { get; } = blocks.Values<Constants>();
    public IsentropicExponent IsentropicExponent { get; } = blocks.Values<IsentropicExponent>();
    public Viscosity Viscosity { get; } = blocks.Values<Viscosity>();
    public LinearFit PseudoCriticalPressure { get; } = blocks.Values<LinearFit>();
    public LinearFit PseudoCriticalTemperature { get; } = blocks.Values<LinearFit>();
    public LinearFit CalorificValue { get; } = blocks.Settings.Values<LinearFit>();
}

internal sealed record Interaction(
    Expr B12Base,
    Expr B12Curvature,
    Expr B12Temperature,
    Expr B13,
    Expr C112Base,
    Expr C112Slope,
    Expr C112Temperature,
    Expr C113,
    Expr C123
) : IInteraction;

internal sealed record Hydrocarbon(
    Expr CalorificValueIntercept,
    Expr CalorificValueSlope,
    Expr IdealMolarVolume,
    Expr NitrogenMolarMass,
    Expr CarbonDioxideMolarMass
);

internal sealed record StandardZ(Expr Density, Expr Constant, Expr Nitrogen, Expr CarbonDioxide);

internal sealed record Constants(Expr ThirdOfGasConstant, Expr GasConstant, Expr SpeedOfSoundFactor);

internal sealed record IsentropicExponent(
    Expr A1,
    Expr A2,
    Expr A3,
    Expr A4,
    Expr A5,
    Expr N1,
    Expr A6,
    Expr N2,
    Expr A7
);

internal sealed record Viscosity(Expr A1, Expr A2, Expr A3, Expr N, Expr A4, Expr A5, Expr A6);

/// <summary>
/// The form that (37), (38) and the calorific value share. Carbon dioxide has no factor, only a sign.
/// </summary>
internal sealed record LinearFit(Expr Factor, Expr Constant, Expr Density, Expr Nitrogen)
{
    public Expr At(Expr density, Expr nitrogen, Expr signedCarbonDioxide) =>
        Factor * (Constant + Density * density + Nitrogen * nitrogen + signedCarbonDioxide);
}
