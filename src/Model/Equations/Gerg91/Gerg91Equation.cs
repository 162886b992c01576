using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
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

    // The cross terms have no symbols in this standard, and take those of SGERG-88.
    private static readonly Dictionary<string, (string Symbol, string Clause)> Virials = new()
    {
        ["B"] = ("Bm", "(2)"),
        ["C"] = ("Cm", "(3)"),
        ["B11"] = ("B1", "(5)"),
        ["B22"] = ("B2", "(6)"),
        ["B23"] = ("B23", "(7)"),
        ["B33"] = ("B3", "(8)"),
        ["C111"] = ("C1", "(9)"),
        ["C222"] = ("C2", "(10)"),
        ["C333"] = ("C3", "(11)"),
        ["C223"] = ("C223", "(12)"),
        ["C233"] = ("C233", "(13)"),
        ["y12"] = ("B*", "(14)"),
        ["y112"] = ("C*", "(15)"),
    };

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

        formulas.Heading("(26): the densities");
        var molarDensity = Units.Kilo / table.Constants.GasConstant * PressurePerKelvin(formulas) * inverseZ;
        formulas[GasProperty.Z] = z;
        formulas[GasProperty.CompressibilityRatio] = z / standardZ;
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = formulas[Common.MolarMass] * formulas[GasProperty.MolarDensity];
        formulas[GasProperty.IsentropicExponent] = IsentropicExponent(formulas, table.IsentropicExponent, gas);
        var k = formulas[GasProperty.IsentropicExponent];

        formulas.Heading("(32): the speed of sound");
        var soundFactor = table.Constants.SpeedOfSoundFactor / Sqrt(standardZ * gas.Density);
        Label([soundFactor]);
        formulas[GasProperty.SpeedOfSound] = soundFactor * Sqrt(formulas.Temperature * k * z);
        formulas[GasProperty.Viscosity] = Viscosity(formulas, table, gas);
    }

    private static (string Symbol, string Clause) PrintedVirial(string symbol) =>
        Virials.TryGetValue(symbol, out var printed) ? printed : (symbol, Virials[symbol.Substring(0, 1)].Clause);

    private static Expr PressurePerKelvin(Formulas formulas) =>
        (formulas.Pressure / formulas.Temperature).Named("pressurePerKelvin");

    private static ModelGas Characterise(Formulas formulas, Gerg91Table table, Bulk gas)
    {
        var (density, nitrogen, dioxide) = gas;
        var s = table.StandardZ;
        var e = table.Hydrocarbon;

        formulas.Heading("(18), (27): z at standard conditions, and the molar mass");
        var summationFactor = s.Density * density + s.Constant + s.Nitrogen * nitrogen + s.CarbonDioxide * dioxide;
        var standardZ = (1 - Pow(summationFactor, 2)).Is(Common.StandardZ, "zc", "(18)");
        var molarMass = (e.IdealMolarVolume * standardZ * density).Is(Common.MolarMass, "Mm", "(27)");
        formulas[Common.StandardZ] = standardZ;
        formulas[Common.MolarMass] = molarMass;

        formulas.Heading("Table 1, note 2: the superior calorific value");
        formulas[CalorificValue] = table.CalorificValue.At(density, nitrogen, -dioxide);

        formulas.Heading("(4), (16), (17): the equivalent hydrocarbon");
        var fraction = (1 - nitrogen - dioxide).Is(VirialMixture.EquivalentHydrocarbon, "xe", "(4)");
        var itsShare = molarMass - e.NitrogenMolarMass * nitrogen - e.CarbonDioxideMolarMass * dioxide;
        var mass = (itsShare / fraction).Is(VirialMixture.HydrocarbonMolarMass, "Me", "(17)");
        var heat = e.CalorificValueIntercept + e.CalorificValueSlope * mass;
        var hydrocarbonHeat = heat.Is(VirialMixture.HydrocarbonCalorificValue, "He", "(16)");
        formulas[VirialMixture.EquivalentHydrocarbon] = fraction;
        formulas[VirialMixture.HydrocarbonMolarMass] = mass;
        Label([summationFactor]);
        return new ModelGas(hydrocarbonHeat, fraction, nitrogen, dioxide);
    }

    private static (Expr Z, Expr InverseZ) CompressionFactor(Formulas formulas, Gerg91Table table, ModelGas gas)
    {
        // The printed factors include how often each cross term occurs.
        var y = table.Interaction;
        var factors = new CrossFactors(y.B13 / 2, y.C113 / 3, y.C123 / 6);
        var virial = new VirialMixture(table.SecondVirial, table.ThirdVirial, y, factors, PrintedVirial);

        formulas.Heading("(2), (5) to (8), (14): the second virial coefficient");
        var secondVirial = virial.Second("", virial.SecondTerms(gas, formulas.Temperature));

        formulas.Heading("(3), (9) to (13), (15): the third virial coefficient");
        var thirdVirial = virial.Third("", virial.ThirdTerms(gas, formulas.Temperature));
        formulas[VirialMixture.HydrocarbonThirdVirial] = virial.Hydrocarbon(gas, formulas.Temperature);

        formulas.Heading("(20), (22) to (25)");
        var perKelvin = Units.Kilo / table.Constants.ThirdOfGasConstant * PressurePerKelvin(formulas);
        var b = perKelvin.Is("cubic_scale", "b", Units.MolarDensity, "(25)");
        var b0 = (b * secondVirial).Is("cubic_b0", "B0", "", "(23)");
        var c0 = (Pow(b, 2) * thirdVirial).Is("cubic_c0", "C0", "", "(24)");
        var a0LessOne = 1.5 * (b0 + c0);
        var a0 = (1 + a0LessOne).Is("cubic_a0", "A0", "", "(22)");
        var a1 = (1 + b0).Is("cubic_a1", "A1", "", "(20)");

        formulas.Heading("(21), with A0^2 - A1^3 multiplied out so that no ones cancel at low pressure");
        var discriminant = (Pow(a0, 2) - Pow(a1, 3)).OrRearranged(3 * c0 + a0LessOne * a0LessOne - b0 * b0 * (3 + b0));
        var root = Sqrt(discriminant);
        formulas[Discriminant] = discriminant;

        // Either sign of the square root gives the same z. That of A0 avoids 0/0 where A1 vanishes.
        var cube = (a0 - root).ComputedAs(Select(a0 < 0, a0 - root, Pow(a1, 3) / (a0 + root)));
        var printed = Cbrt(cube).Is("cubic_a2", "A2", "", "(21)");
        var a2 = printed.OrRearranged(Cbrt(Select(a0 < 0, a0 - root, a0 + root)).Named("a2OrItsConjugate"));

        formulas.Heading("(19), of which only the gas root counts");
        var realRoot = ((1 + a2 + a1 / a2) / 3).Named("realRoot").Is(Common.NotationOf(GasProperty.Z));
        var inverseZ = Inverse(realRoot);
        var isLiquid = VirialMixture.IsLiquidRoot(b0 / 3, c0 / 9, inverseZ);
        Label([a0LessOne, root, inverseZ]);
        return (formulas.Unless(isLiquid, realRoot), inverseZ);
    }

    private static Expr IsentropicExponent(Formulas formulas, IsentropicExponent a, Bulk gas)
    {
        formulas.Heading("(30): the isentropic exponent");
        var ratio = PressurePerKelvin(formulas);
        var exponentBase = a.A1 * (1 + a.A2 * gas.Nitrogen) - a.A5 * gas.Density;
        var exponentSlope = a.A3 * (1 - a.A4 * gas.Nitrogen);
        var bracket = a.A6 * (1 - gas.Nitrogen) * Pow(ratio, a.N2) + a.A7 * gas.Nitrogen;
        Label([exponentBase, exponentSlope, bracket]);
        return exponentBase - exponentSlope * formulas.Temperature + Pow(ratio, a.N1) * bracket;
    }

    private static Expr Viscosity(Formulas formulas, Gerg91Table table, Bulk gas)
    {
        formulas.Heading("(35) to (38): the reduced state");
        var criticalPressure = table
            .PseudoCriticalPressure.At(gas.Density, gas.Nitrogen, gas.CarbonDioxide)
            .Is("pseudo_critical_pressure", "ppc", "MPa", "(37)");
        var criticalTemperature = table
            .PseudoCriticalTemperature.At(gas.Density, gas.Nitrogen, -gas.CarbonDioxide)
            .Is("pseudo_critical_temperature", "Tpc", "K", "(38)");
        var reducedPressure = (formulas.Pressure / criticalPressure).Is("reduced_pressure", "pr", "", "(35)");
        var reducedTemperature = (formulas.Temperature / criticalTemperature).Is(
            Common.ReducedTemperature,
            "Tr",
            "(36)"
        );
        formulas[Common.ReducedTemperature] = reducedTemperature;

        formulas.Heading("(34): the viscosity");
        var a = table.Viscosity;
        var numerator = Sqrt(formulas.Temperature) + a.A2 - a.A3 * Pow(gas.Density, a.N);
        var denominator = Sqrt(gas.Density) + a.A4 - a.A5 * (gas.Nitrogen + gas.CarbonDioxide);
        var dilute = a.A1 * numerator / denominator;
        var pressureFactor = 1 + Pow(reducedPressure, 2) / (a.A6 * (reducedTemperature - 1));
        Label([numerator, denominator, dilute, pressureFactor]);
        return dilute * pressureFactor;
    }

    private sealed record Bulk(Expr Density, Expr Nitrogen, Expr CarbonDioxide);
}
