using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Sgerg88;

/// <summary>The blocks of a table of SGERG-88.</summary>
internal sealed class Sgerg88Table(Blocks blocks)
{
    public Constants Constants { get; } = blocks.Values<Constants>();
    public Characterisation Characterisation { get; } = blocks.Values<Characterisation>();
    public Rows<SecondVirialRow> SecondVirial { get; } =
        blocks.NamedRows<SecondVirialRow>(
            ["H0", "H1", "H2", "22", "33", "44", "55", "14", "15", "23", "24"],
            "m3/kmol"
        );
    public Rows<ThirdVirialRow> ThirdVirial { get; } =
        blocks.NamedRows<ThirdVirialRow>(["H0", "H1", "H2", "222", "333", "444", "115", "223", "233"], "m6/kmol2");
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
