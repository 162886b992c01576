using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables.Schema;
using static GasStandards.Model.Equations.Graphs.Algebra;
using static GasStandards.Model.Tables.Schema.BlockShapes;

namespace GasStandards.Model.Equations.Methods;

/// <summary>GOST 30319.2-2015: GERG's virial equation, from standard density, nitrogen and carbon dioxide.</summary>
internal sealed class Gerg91 : Equation
{
    public override string Name => "gerg91";

    public override IReadOnlyList<Field> Coefficients { get; } =
    [
        .. VirialMixture.Blocks("H0 H1 H2 22 23 33", "H0 H1 H2 222 333 223 233"),
        Values("interaction", VirialMixture.Interactions),
        Values(
            "hydrocarbon",
            "calorific_value_intercept calorific_value_slope ideal_molar_volume nitrogen_molar_mass carbon_dioxide_molar_mass"
        ),
        Values("standard_z", "density constant nitrogen carbon_dioxide"),
        Values("constants", "third_of_gas_constant gas_constant speed_of_sound_factor"),
        Values("isentropic_exponent", "a1 a2 a3 a4 a5 n1 a6 n2 a7"),
        Values("viscosity", "a1 a2 a3 n a4 a5 a6"),
        Values("pseudo_critical_pressure", "factor constant density nitrogen"),
        Values("pseudo_critical_temperature", "factor constant density nitrogen"),
    ];

    public override IReadOnlyList<Field> Settings { get; } =
    [Values("calorific_value", "factor density constant nitrogen")];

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
        Characteristic("molar_mass", "kg/kmol", "molar mass"),
        Characteristic("calorific_value", "MJ/m3", "calorific value (estimated from the inputs)"),
        Characteristic("equivalent_hydrocarbon", "", "mole fraction of the equivalent hydrocarbon"),
        Characteristic("hydrocarbon_molar_mass", "kg/kmol", "molar mass of the equivalent hydrocarbon"),
        Characteristic("reference_z", "", "z at 20 °C and 101.325 kPa"),
    ];

    public override IReadOnlyList<Quantity> StateQuantities { get; } =
    [
        VirialMixture.HydrocarbonThirdVirial,
        Intermediate("discriminant", "", "the term under the square root"),
        Intermediate("reduced_temperature", "", "reduced temperature"),
    ];

    public override void Build(Formulas formulas)
    {
        var graph = formulas.Graph;
        var gas = new Bulk(
            graph.Input(Input.StandardDensity),
            graph.Input(Component.Nitrogen),
            graph.Input(Component.CarbonDioxide)
        );
        var z = BuildZ(formulas, Characterise(formulas, gas));
        var constants = formulas.Block("constants");

        graph.Section("(26): the densities");
        formulas[GasProperty.CompressibilityRatio] = z / formulas["reference_z"];
        formulas[GasProperty.MolarDensity] = 1000 / constants["gas_constant"] * (PressurePerKelvin(formulas) / z);
        formulas[GasProperty.Density] = formulas["molar_mass"] * formulas[GasProperty.MolarDensity];

        var k = BuildIsentropicExponent(formulas, gas);
        graph.Section("(32): the speed of sound");
        formulas[GasProperty.SpeedOfSound] =
            (constants["speed_of_sound_factor"] / Sqrt(formulas["reference_z"] * gas.Density)).Named("soundFactor")
            * Sqrt(formulas.Temperature * k * z);
        BuildViscosity(formulas, gas);
    }

    private static Expr PressurePerKelvin(Formulas formulas) =>
        (formulas.Pressure / formulas.Temperature).Named("pressurePerKelvin");

    // The form that (18), (37), (38) and the calorific value share.
    private static Expr Linear(NumberBlock numbers, Bulk gas) =>
        numbers["constant"] + (numbers["density"] * gas.Density) + (numbers["nitrogen"] * gas.Nitrogen);

    private static ModelGas Characterise(Formulas formulas, Bulk gas)
    {
        var graph = formulas.Graph;
        NumberBlock standard = formulas.Block("standard_z"),
            numbers = formulas.Block("hydrocarbon"),
            heat = formulas.Block("calorific_value");

        graph.Section("(18), (27): z at standard conditions, and the molar mass");
        formulas["reference_z"] =
            1
            - Power(
                (Linear(standard, gas) + (standard["carbon_dioxide"] * gas.CarbonDioxide)).Named("summationFactor"),
                2
            );
        formulas["molar_mass"] = numbers["ideal_molar_volume"] * formulas["reference_z"] * gas.Density;

        graph.Section("Table 1, note 2: the superior calorific value");
        formulas["calorific_value"] = heat["factor"] * (Linear(heat, gas) - gas.CarbonDioxide);

        graph.Section("(4), (16), (17): the equivalent hydrocarbon");
        var hydrocarbon = formulas["equivalent_hydrocarbon"] = 1 - gas.Nitrogen - gas.CarbonDioxide;
        var mass = formulas["hydrocarbon_molar_mass"] =
            (
                formulas["molar_mass"]
                - (numbers["nitrogen_molar_mass"] * gas.Nitrogen)
                - (numbers["carbon_dioxide_molar_mass"] * gas.CarbonDioxide)
            ) / hydrocarbon;
        var calorificValue = (numbers["calorific_value_intercept"] + (numbers["calorific_value_slope"] * mass)).Named(
            "hydrocarbonHeat"
        );
        return new ModelGas(calorificValue, hydrocarbon, gas.Nitrogen, gas.CarbonDioxide, graph.Zero, graph.Zero);
    }

    private static Expr BuildZ(Formulas formulas, ModelGas gas)
    {
        var graph = formulas.Graph;
        var cross = formulas.Block("interaction");
        var virial = new VirialMixture(formulas, (cross["b13"], cross["c113"], graph.Zero, cross["c123"]));
        var second = virial.Second(gas, formulas.Temperature, "");
        (var third, formulas[VirialMixture.HydrocarbonThirdVirial.Name]) = virial.Third(gas, formulas.Temperature, "");

        graph.Section("(20), (22) to (25)");
        var b = (1000 / formulas.Block("constants")["third_of_gas_constant"] * PressurePerKelvin(formulas)).Named(
            "tripleIdealDensity"
        );
        var (b0, c0) = ((b * second).Named("b0"), (b * b * third).Named("c0"));
        var half = (1.5 * (b0 + c0)).Named("a0LessOne");
        var (a0, a1) = ((1 + half).Named("a0"), (1 + b0).Named("a1"));

        // Either sign of the square root gives the same z. That of A0 avoids 0/0 where A1 vanishes.
        graph.Section("(19), (21), with A0^2 - A1^3 expanded so that no ones cancel at low pressure");
        var root = Sqrt(formulas["discriminant"] = (3 * c0) + (half * half) - (b0 * b0 * (3 + b0))).Named("root");
        var a2 = Cbrt(Select(a0 < 0, a0 - root, a0 + root)).Named("a2");
        var z = ((1 + a2 + (a1 / a2)) / 3).Named("realRoot");

        graph.Section("Only the gas root counts");
        return formulas[GasProperty.Z] = Select(VirialMixture.IsLiquidRoot(b0 / 3, c0 / 9, 1 / z), graph.NaN, z);
    }

    private static Expr BuildIsentropicExponent(Formulas formulas, Bulk gas)
    {
        var n = formulas.Block("isentropic_exponent");
        formulas.Graph.Section("(30): the isentropic exponent; its two powers share one logarithm");
        var logarithm = Log(PressurePerKelvin(formulas)).Named("logPressurePerKelvin");
        var lowPressure =
            ((n["a1"] * (1 + (n["a2"] * gas.Nitrogen))) - (n["a5"] * gas.Density)).Named("exponentBase")
            - ((n["a3"] * (1 - (n["a4"] * gas.Nitrogen))).Named("exponentSlope") * formulas.Temperature);
        var bracket =
            ((n["a6"] * (1 - gas.Nitrogen)).Named("exponentRise") * Exp(n["n2"] * logarithm))
            + (n["a7"] * gas.Nitrogen).Named("exponentNitrogen");
        return formulas[GasProperty.IsentropicExponent] = lowPressure + (Exp(n["n1"] * logarithm) * bracket);
    }

    private static void BuildViscosity(Formulas formulas, Bulk gas)
    {
        NumberBlock n = formulas.Block("viscosity"),
            pressure = formulas.Block("pseudo_critical_pressure"),
            temperature = formulas.Block("pseudo_critical_temperature");
        formulas.Graph.Section("(35) to (38): the reduced state");
        var reducedPressure = (
            formulas.Pressure
            / (pressure["factor"] * (Linear(pressure, gas) + gas.CarbonDioxide)).Named("criticalPressure")
        ).Named("reducedPressure");
        formulas["reduced_temperature"] =
            formulas.Temperature
            / (temperature["factor"] * (Linear(temperature, gas) - gas.CarbonDioxide)).Named("criticalTemperature");

        formulas.Graph.Section("(34): the viscosity");
        var scale = (n["a1"] / (Sqrt(gas.Density) + n["a4"] - (n["a5"] * (gas.Nitrogen + gas.CarbonDioxide)))).Named(
            "viscosityScale"
        );
        var dilute =
            scale
            * (
                Sqrt(formulas.Temperature)
                + (n["a2"] - (n["a3"] * Exp(n["n"] * Log(gas.Density)))).Named("viscosityOffset")
            );
        formulas[GasProperty.Viscosity] =
            dilute.Named("diluteViscosity")
            * (1 + (reducedPressure * reducedPressure / (n["a6"] * (formulas["reduced_temperature"] - 1))));
    }

    private sealed record Bulk(Expr Density, Expr Nitrogen, Expr CarbonDioxide);
}
