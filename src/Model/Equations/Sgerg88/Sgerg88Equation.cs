using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;

namespace GasStandards.Model.Equations.Sgerg88;

/// <summary>SGERG-88: GOST R 8.769-2011 and GB/T 17747.3-2011, annex B.</summary>
internal sealed class Sgerg88Equation : Equation<Sgerg88Table>
{
    private static readonly Quantity Nitrogen = Characteristic("nitrogen", "", "nitrogen (given or derived)");
    private static readonly Quantity RelativeDensity = Characteristic("relative_density", "", "relative_density");
    private static readonly Quantity CarbonDioxide = Characteristic("carbon_dioxide", "", "carbon_dioxide");
    private static readonly Quantity NormalZ = Characteristic("reference_z", "", "z at 0 °C and 101.325 kPa");
    private static readonly Quantity Inerts = Intermediate("inerts", "", "nitrogen + carbon_dioxide");
    private static readonly Quantity Methane = Given("methane", "methane");

    private static readonly Quantity CalorificValue = Characteristic(
        "calorific_value",
        "MJ/m3",
        "calorific_value (at 25C/0C)"
    );

    private static readonly Quantity LeastDensity = Intermediate(
        "least_relative_density",
        "",
        "least that this carbon dioxide and hydrogen allow"
    );

    private static readonly Quantity LeastDensityWithNitrogen = Intermediate(
        "least_relative_density_with_nitrogen",
        "",
        "least that this nitrogen allows"
    );

    private static readonly Quantity NitrogenDisagreement = Intermediate(
        "nitrogen_disagreement",
        "",
        "difference between the given and the derived nitrogen"
    );

    public override string Name => "sgerg88";

    public override Sampling Sampling => VirialSampling.Rules;

    public override IReadOnlyList<InputSet> InputSets { get; } =
    [
        new("A", [Input.CalorificValue, Input.RelativeDensity, Component.CarbonDioxide]),
        new("B", [Component.Nitrogen, Input.CalorificValue, Input.RelativeDensity]),
        new("C", [Component.Nitrogen, Component.CarbonDioxide, Input.RelativeDensity]),
        new("D", [Component.Nitrogen, Component.CarbonDioxide, Input.CalorificValue]),
    ];

    public override IReadOnlyList<Component> OptionalInputs { get; } = [Component.Hydrogen];

    public override IReadOnlyList<GasProperty> Properties { get; } =
    [GasProperty.Z, GasProperty.CompressibilityRatio, GasProperty.Density, GasProperty.MolarDensity];

    public override IReadOnlyList<Quantity> GasQuantities { get; } =
    [
        Nitrogen,
        VirialMixture.EquivalentHydrocarbon,
        VirialMixture.HydrocarbonCalorificValue,
        VirialMixture.HydrocarbonMolarMass,
        CalorificValue,
        RelativeDensity,
        CarbonDioxide,
        NormalZ,
        Inerts,
        LeastDensity,
        LeastDensityWithNitrogen,
        NitrogenDisagreement,
        Methane,
    ];

    public override IReadOnlyList<Quantity> StateQuantities { get; } =
    [VirialMixture.HydrocarbonThirdVirial, VirialMixture.Z];

    protected override void Build(Formulas formulas, Sgerg88Table table)
    {
        var mixture = new Sgerg88Mixture(formulas, table);
        var characterisation = new Sgerg88Characterisation(formulas, table, mixture);
        var inputs = characterisation.CompleteSetA();
        var (gas, normalDensity, normalVolume) = characterisation.Characterise(inputs);
        formulas[CalorificValue] = inputs.CalorificValue;
        formulas[RelativeDensity] = inputs.RelativeDensity;
        formulas[CarbonDioxide] = inputs.CarbonDioxide;
        formulas[VirialMixture.HydrocarbonCalorificValue] = gas.HydrocarbonCalorificValue;
        formulas[VirialMixture.HydrocarbonMolarMass] = table
            .Characterisation.MolarMass(gas.HydrocarbonCalorificValue)
            .Is(VirialMixture.HydrocarbonMolarMass, "MCH", "(B.5)");
        formulas[VirialMixture.EquivalentHydrocarbon] = gas.Hydrocarbon;
        SetConsistency(formulas, table.Consistency, gas, mixture.X4, characterisation.IsSetA);

        // The last round of B.2 has this coefficient already.
        var (normalTemperature, normalPressure) = (table.ReferenceState.Temperature, table.ReferenceState.Pressure);
        var normalB = mixture
            .Second(gas, normalTemperature)
            .OrRearranged(normalVolume - table.Constants.IdealMolarVolume);
        var normal = Solve(table, normalB, mixture.Third(gas, normalTemperature), normalPressure, normalTemperature);
        formulas.Heading("(B.42): z at normal conditions, and the molar mass that it implies");
        var normalZ = (1 / normal.InverseZ).Is(NormalZ, "Zn", "(B.42)");
        var molarMass = (normalDensity * normalZ / normal.IdealDensity).Is(Common.MolarMass, "M", "(B.42)");
        formulas[NormalZ] = normalZ;

        var (pressure, temperature) = (formulas.Pressure, formulas.Temperature);
        var state = Solve(
            table,
            mixture.Second(gas, temperature),
            mixture.Third(gas, temperature),
            pressure,
            temperature
        );
        formulas.Heading("(2), (B.41), (B.42): the results");
        var z = 1 / state.InverseZ;
        var molarDensity = state.IdealDensity * state.InverseZ;
        formulas.DensityRoot = new(state.InverseZ, state.IdealDensity, state.Excess);
        formulas[VirialMixture.HydrocarbonThirdVirial] = mixture.Hydrocarbon(gas, temperature);
        formulas[GasProperty.Z] = z;
        formulas[GasProperty.CompressibilityRatio] = (formulas[GasProperty.Z] / normalZ).OrRearranged(
            normal.InverseZ * z
        );
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = molarMass * molarDensity;
    }

    private static (Expr InverseZ, Expr IdealDensity, Func<Expr, Expr> Excess) Solve(
        Sgerg88Table table,
        Expr secondVirial,
        Expr thirdVirial,
        Expr pressure,
        Expr temperature
    )
    {
        var graph = pressure.Graph;
        graph.Heading("(1), (2) in y = 1/z: y + b y^2 + c y^3 = 1, with b = B p/RT and c = C (p/RT)^2");
        var perKelvin = Units.BarPerMegapascal / table.Constants.GasConstant * (pressure / temperature);
        var idealDensity = perKelvin.Is("ideal_molar_density", "ρ0", Units.MolarDensity, "(2)");
        var b = secondVirial * idealDensity;
        var c = thirdVirial * (idealDensity * idealDensity);
        Expr Excess(Expr y) => y * (1 + y * (b + y * c)) - 1;

        // At normal conditions the series is good enough.
        var start = Newton.VirialStart(b, c);
        if (pressure.Stage == Stage.Point)
        {
            start = Newton.Improved(start, Excess);
        }

        var newton = new Newton(
            "B.4: the density, by Newton's method to the criterion (B.40)",
            pressure.Stage,
            "y",
            start
        );
        var y = newton.Unknown;
        var excess = Excess(y);
        var missesPressure = Abs(excess) * pressure >= table.Iteration.PressureTolerance / Units.BarPerMegapascal;
        var root = newton.SolveWhile(missesPressure, excess, Derivative(excess, y));

        graph.Heading("Only the gas root counts");
        var inverseZ = Select(VirialMixture.IsLiquidRoot(b, c, root), graph.NaN, root)
            .Is("inverse_z", "y", "", "(1), (2)");
        Label([b, c, start, missesPressure]);
        return (inverseZ, idealDensity, Excess);
    }

    private static void SetConsistency(Formulas formulas, Consistency factor, ModelGas gas, Expr hydrogen, Expr isSetA)
    {
        formulas.Heading("B.5: what the consistency checks compare");
        var givenNitrogen = formulas.Input(Component.Nitrogen);

        // A given nitrogen comes back from B.2 some 2e-6 off, which must not carry it across a limit.
        var nitrogen = Select(isSetA, gas.Nitrogen, givenNitrogen);
        var leastDensity = factor.Base + factor.CarbonDioxide * gas.CarbonDioxide - factor.Hydrogen * hydrogen;
        var hasAllFour = formulas.IsGiven(Component.Nitrogen) & isSetA;
        formulas[Nitrogen] = nitrogen;
        formulas[Inerts] = nitrogen + gas.CarbonDioxide;
        formulas[LeastDensity] = leastDensity;
        formulas[LeastDensityWithNitrogen] = leastDensity + factor.Nitrogen * nitrogen;
        formulas[NitrogenDisagreement] = Select(hasAllFour, Abs(givenNitrogen - gas.Nitrogen), formulas.Graph.Zero);

        formulas.Heading("4.4: methane is checked only when it is given");
        var hasMethane = formulas.IsGiven(Component.Methane);
        formulas[Methane] = Select(hasMethane, formulas.Input(Component.Methane), formulas.Graph.One);
    }
}
