using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Gerg91;

/// <summary>The blocks of a table of GOST 30319.2-2015.</summary>
internal sealed class Gerg91Table(Blocks blocks)
{
    public SecondVirial SecondVirial { get; } = blocks.NamedRows<SecondVirial>("m3/kmol");
    public ThirdVirial ThirdVirial { get; } = blocks.NamedRows<ThirdVirial>("m6/kmol2");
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

internal sealed record SecondVirial(
    [Key("H0")] SecondVirialRow H0,
    [Key("H1")] SecondVirialRow H1,
    [Key("H2")] SecondVirialRow H2,
    [Key("22")] SecondVirialRow B22,
    [Key("23")] SecondVirialRow B23,
    [Key("33")] SecondVirialRow B33
) : ISecondVirial;

internal sealed record ThirdVirial(
    [Key("H0")] ThirdVirialRow H0,
    [Key("H1")] ThirdVirialRow H1,
    [Key("H2")] ThirdVirialRow H2,
    [Key("222")] ThirdVirialRow C222,
    [Key("333")] ThirdVirialRow C333,
    [Key("223")] ThirdVirialRow C223,
    [Key("233")] ThirdVirialRow C233
) : IThirdVirial;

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
