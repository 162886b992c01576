using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations.Gerg91;

/// <summary>GOST 30319.2-2015: GERG's virial equation, from standard density, nitrogen and carbon dioxide.</summary>
internal sealed class Gerg91Equation : Equation<Gerg91Table>
{
    private static readonly Quantity CalorificValue = Characteristic(
        "calorific_value",
        "MJ/m3",
        "calorific value (estimated from the inputs)"
    );

    private static readonly Quantity Discriminant = Intermediate("discriminant", "", "the term under the square root");

    public override string Name => "gerg91";

    public override Sampling Sampling => VirialSampling.Rules;

    public override IReadOnlyList<InputSet> InputSets { get; } =
    [new("", [Input.StandardDensity, Component.Nitrogen, Component.CarbonDioxide])];

    public override IReadOnlyList<GasProperty> Properties { get; } =
    [
        GasProperty.Z,
        GasProperty.CompressibilityRatio,
        GasProperty.Density,
        GasProperty.MolarDensity,
        GasProperty.SpeedOfSound,
        GasProperty.IsentropicExponent,
        GasProperty.Viscosity,
    ];

    public override IReadOnlyList<Quantity> GasQuantities { get; } =
    [
        Common.MolarMass,
        CalorificValue,
        VirialMixture.EquivalentHydrocarbon,
        VirialMixture.HydrocarbonMolarMass,
        Common.StandardZ,
    ];

    public override IReadOnlyList<Quantity> StateQuantities { get; } =
    [VirialMixture.HydrocarbonThirdVirial, Discriminant, Common.ReducedTemperature, VirialMixture.Z];

    protected override void Build(Formulas formulas, Gerg91Table table)
    {
        var gas = new Bulk(
            formulas.Input(Input.StandardDensity),
            formulas.Input(Component.Nitrogen),
            formulas.Input(Component.CarbonDioxide)
        );
        var (z, inverseZ) = CompressionFactor(formulas, table, Characterise(formulas, table, gas));
        var standardZ = formulas[Common.StandardZ];

        formulas.Step("(26): the densities");
        var molarDensity = Units.Kilo / table.Constants.GasConstant * PressurePerKelvin(formulas) * inverseZ;
        formulas[GasProperty.Z] = z;
        formulas[GasProperty.CompressibilityRatio] = z / standardZ;
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = formulas[Common.MolarMass] * molarDensity;

        var k = IsentropicExponent(formulas, table.IsentropicExponent, gas);
        formulas[GasProperty.IsentropicExponent] = k;

        formulas.Step("(32): the speed of sound");
        var soundFactor = table.Constants.SpeedOfSoundFactor / Sqrt(standardZ * gas.Density);
        Label([soundFactor]);
        formulas[GasProperty.SpeedOfSound] = soundFactor * Sqrt(formulas.Temperature * k * z);
        formulas[GasProperty.Viscosity] = Viscosity(formulas, table, gas);
    }

    private static Expr PressurePerKelvin(Formulas formulas) =>
        (formulas.Pressure / formulas.Temperature).Named("pressurePerKelvin");

    private static ModelGas Characterise(Formulas formulas, Gerg91Table table, Bulk gas)
    {
        var (density, nitrogen, dioxide) = gas;
        var s = table.StandardZ;
        var e = table.Hydrocarbon;

        formulas.Step("(18), (27): z at standard conditions, and the molar mass");
        var summationFactor = s.Density * density + s.Constant + s.Nitrogen * nitrogen + s.CarbonDioxide * dioxide;
        var standardZ = 1 - Pow(summationFactor, 2);
        var molarMass = e.IdealMolarVolume * standardZ * density;
        formulas[Common.StandardZ] = standardZ;
        formulas[Common.MolarMass] = molarMass;

        formulas.Step("Table 1, note 2: the superior calorific value");
        formulas[CalorificValue] = table.CalorificValue.At(density, nitrogen, -dioxide);

        formulas.Step("(4), (16), (17): the equivalent hydrocarbon");
        var fraction = 1 - nitrogen - dioxide;
        var mass = (molarMass - e.NitrogenMolarMass * nitrogen - e.CarbonDioxideMolarMass * dioxide) / fraction;
        var hydrocarbonHeat = e.CalorificValueIntercept + e.CalorificValueSlope * mass;
        formulas[VirialMixture.EquivalentHydrocarbon] = fraction;
        formulas[VirialMixture.HydrocarbonMolarMass] = mass;
        Label([summationFactor, hydrocarbonHeat]);
        return new ModelGas(hydrocarbonHeat, fraction, nitrogen, dioxide);
    }

    private static (Expr Z, Expr InverseZ) CompressionFactor(Formulas formulas, Gerg91Table table, ModelGas gas)
    {
        var graph = formulas.Graph;
        var y = table.Interaction;
        var virial = new VirialMixture(table.SecondVirial, table.ThirdVirial, y, new(y.B13, y.C113, y.C123));

        formulas.Step("(2), (5) to (8), (14): the second virial coefficient");
        var secondVirial = virial.Second(gas, formulas.Temperature);

        formulas.Step("(3), (9) to (13), (15): the third virial coefficient");
        var thirdVirial = virial.Third(gas, formulas.Temperature);
        formulas[VirialMixture.HydrocarbonThirdVirial] = virial.Hydrocarbon(gas, formulas.Temperature);

        formulas.Step("(20), (22) to (25)");
        var b = Units.Kilo / table.Constants.ThirdOfGasConstant * PressurePerKelvin(formulas);
        var b0 = b * secondVirial;
        var c0 = b * b * thirdVirial;
        var a0LessOne = 1.5 * (b0 + c0);
        var a0 = 1 + a0LessOne;
        var a1 = 1 + b0;

        formulas.Step("(21), with A0^2 - A1^3 multiplied out so that no ones cancel at low pressure");
        var discriminant = 3 * c0 + a0LessOne * a0LessOne - b0 * b0 * (3 + b0);
        var root = Sqrt(discriminant);
        formulas[Discriminant] = discriminant;

        // Either sign of the square root gives the same z. That of A0 avoids 0/0 where A1 vanishes.
        var a2 = Cbrt(Select(a0 < 0, a0 - root, a0 + root));

        formulas.Step("(19), of which only the gas root counts");
        var realRoot = (1 + a2 + a1 / a2) / 3;
        var inverseZ = Inverse(realRoot);
        var isLiquid = VirialMixture.IsLiquidRoot(b0 / 3, c0 / 9, inverseZ);
        Label([b, b0, c0, a0LessOne, a0, a1, root, a2, realRoot, inverseZ]);
        return (formulas.Unless(isLiquid, realRoot), inverseZ);
    }

    private static Expr IsentropicExponent(Formulas formulas, IsentropicExponent a, Bulk gas)
    {
        formulas.Step("(30): the isentropic exponent");
        var ratio = PressurePerKelvin(formulas);
        var exponentBase = a.A1 * (1 + a.A2 * gas.Nitrogen) - a.A5 * gas.Density;
        var exponentSlope = a.A3 * (1 - a.A4 * gas.Nitrogen);
        var bracket = a.A6 * (1 - gas.Nitrogen) * Pow(ratio, a.N2) + a.A7 * gas.Nitrogen;
        Label([exponentBase, exponentSlope, bracket]);
        return exponentBase - exponentSlope * formulas.Temperature + Pow(ratio, a.N1) * bracket;
    }

    private static Expr Viscosity(Formulas formulas, Gerg91Table table, Bulk gas)
    {
        formulas.Step("(35) to (38): the reduced state");
        var criticalPressure = table.PseudoCriticalPressure.At(gas.Density, gas.Nitrogen, gas.CarbonDioxide);
        var criticalTemperature = table.PseudoCriticalTemperature.At(gas.Density, gas.Nitrogen, -gas.CarbonDioxide);
        var reducedPressure = formulas.Pressure / criticalPressure;
        var reducedTemperature = formulas.Temperature / criticalTemperature;
        formulas[Common.ReducedTemperature] = reducedTemperature;

        formulas.Step("(34): the viscosity");
        var a = table.Viscosity;
        var numerator = Sqrt(formulas.Temperature) + a.A2 - a.A3 * Pow(gas.Density, a.N);
        var denominator = Sqrt(gas.Density) + a.A4 - a.A5 * (gas.Nitrogen + gas.CarbonDioxide);
        var dilute = a.A1 * numerator / denominator;
        var pressureFactor = 1 + Pow(reducedPressure, 2) / (a.A6 * (reducedTemperature - 1));
        Label([criticalPressure, criticalTemperature, reducedPressure, numerator, denominator, dilute, pressureFactor]);
        return dilute * pressureFactor;
    }

    private sealed record Bulk(Expr Density, Expr Nitrogen, Expr CarbonDioxide);
}
