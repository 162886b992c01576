using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Sgerg88;

/// <summary>The blocks of a table of SGERG-88.</summary>
internal sealed class Sgerg88Table(Blocks blocks)
{
    public Constants Constants { get; } = blocks.Values<Constants>();
    public Characterisation Characterisation { get; } = blocks.Values<Characterisation>();
    public SecondVirial SecondVirial { get; } = blocks.NamedRows<SecondVirial>("m3/kmol");
    public ThirdVirial ThirdVirial { get; } = blocks.NamedRows<ThirdVirial>("m6/kmol2");
    public Interaction Interaction { get; } = blocks.Values<Interaction>();
    public ReferenceState ReferenceState { get; } = blocks.Settings.Values<ReferenceState>();
    public Hydrogen Hydrogen { get; } = blocks.Settings.Values<Hydrogen>();
    public Iteration Iteration { get; } = blocks.Settings.Values<Iteration>();
    public Consistency Consistency { get; } = blocks.Settings.Values<Consistency>();
    public InputSets InputSets { get; } = blocks.Settings.Values<InputSets>();
}

internal sealed record Constants(
    Expr HydrogenCalorificValue,
    Expr CarbonMonoxideCalorificValue,
    Expr NitrogenMolarMass,
    Expr CarbonDioxideMolarMass,
    Expr HydrogenMolarMass,
    Expr CarbonMonoxideMolarMass,
    Expr GasConstant,
    Expr IdealMolarVolume,
    Expr AirDensity
);

internal sealed record Characterisation(Expr CarbonMonoxidePerHydrogen, Expr MolarMassIntercept, Expr MolarMassSlope)
{
    /// <summary>(B.5): the equivalent hydrocarbon's molar mass, from its molar calorific value.</summary>
    public Expr MolarMass(Expr calorificValue) => MolarMassIntercept + MolarMassSlope * calorificValue;
}

internal sealed record SecondVirial(
    [Key("H0")] SecondVirialRow H0,
    [Key("H1")] SecondVirialRow H1,
    [Key("H2")] SecondVirialRow H2,
    [Key("22")] SecondVirialRow B22,
    [Key("33")] SecondVirialRow B33,
    [Key("44")] SecondVirialRow B44,
    [Key("55")] SecondVirialRow B55,
    [Key("14")] SecondVirialRow B14,
    [Key("15")] SecondVirialRow B15,
    [Key("23")] SecondVirialRow B23,
    [Key("24")] SecondVirialRow B24
) : ISecondVirial;

internal sealed record ThirdVirial(
    [Key("H0")] ThirdVirialRow H0,
    [Key("H1")] ThirdVirialRow H1,
    [Key("H2")] ThirdVirialRow H2,
    [Key("222")] ThirdVirialRow C222,
    [Key("333")] ThirdVirialRow C333,
    [Key("444")] ThirdVirialRow C444,
    [Key("115")] ThirdVirialRow C115,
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
    Expr C123,
    Expr C114
) : IInteraction;

internal sealed record Hydrogen(Expr Threshold);

internal sealed record Iteration(
    Expr FirstHydrocarbonCalorificValue,
    Expr FirstSecondVirial,
    Expr SecantStep,
    Expr DensityTolerance,
    Expr CalorificValueTolerance,
    Expr PressureTolerance
);

internal sealed record Consistency(Expr Base, Expr Nitrogen, Expr CarbonDioxide, Expr Hydrogen);

internal sealed record InputSets(Expr CarbonDioxideAllowance);
