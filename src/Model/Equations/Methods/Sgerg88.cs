using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables.Schema;
using static GasStandards.Model.Equations.Graphs.Algebra;
using static GasStandards.Model.Tables.Schema.BlockShapes;

namespace GasStandards.Model.Equations.Methods;

/// <summary>SGERG-88: GOST R 8.769-2011 and GB/T 17747.3-2011, annex B.</summary>
internal sealed class Sgerg88 : Equation
{
    private const double BarPerMegapascal = 10;

    public override string Name => "sgerg88";

    public override IReadOnlyList<Field> Coefficients { get; } =
    [
        Values(
            "constants",
            "hydrogen_calorific_value carbon_monoxide_calorific_value nitrogen_molar_mass carbon_dioxide_molar_mass hydrogen_molar_mass "
                + "carbon_monoxide_molar_mass gas_constant ideal_molar_volume air_density"
        ),
        Values("characterisation", "carbon_monoxide_per_hydrogen molar_mass_intercept molar_mass_slope"),
        .. VirialMixture.Blocks("H0 H1 H2 22 33 44 55 14 15 23 24", "H0 H1 H2 222 333 444 115 223 233"),
        Values("interaction", VirialMixture.Interactions + " c114"),
    ];

    public override IReadOnlyList<Field> Settings { get; } =
    [
        Values("reference_state", "temperature pressure"),
        Values("hydrogen", "threshold"),
        Values(
            "iteration",
            "first_hydrocarbon_calorific_value first_second_virial secant_step density_tolerance calorific_value_tolerance pressure_tolerance"
        ),
        Values("consistency", "base nitrogen carbon_dioxide hydrogen"),
        Values("input_sets", "carbon_dioxide_allowance"),
    ];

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
        Characteristic("nitrogen", "", "nitrogen (given or derived)"),
        Characteristic("equivalent_hydrocarbon", "", "mole fraction of the equivalent hydrocarbon"),
        Characteristic("hydrocarbon_calorific_value", "MJ/kmol", "molar calorific value of the equivalent hydrocarbon"),
        Characteristic("hydrocarbon_molar_mass", "kg/kmol", "molar mass of the equivalent hydrocarbon"),
        Characteristic("calorific_value", "MJ/m3", "calorific_value (at 25C/0C)"),
        Characteristic("relative_density", "", "relative_density"),
        Characteristic("carbon_dioxide", "", "carbon_dioxide"),
        Characteristic("reference_z", "", "z at 0 °C and 101.325 kPa"),
        Intermediate("inerts", "", "nitrogen + carbon_dioxide"),
        Intermediate("least_relative_density", "", "least that this carbon dioxide and hydrogen allow"),
        Intermediate("least_relative_density_with_nitrogen", "", "least that this nitrogen allows"),
        Intermediate("nitrogen_disagreement", "", "difference between the given and the derived nitrogen"),
        new("methane", "", "methane", QuantityKind.Given),
    ];

    public override IReadOnlyList<Quantity> StateQuantities { get; } = [VirialMixture.HydrocarbonThirdVirial];

    public override void Build(Formulas formulas)
    {
        var graph = formulas.Graph;
        NumberBlock constants = formulas.Block("constants"),
            reference = formulas.Block("reference_state"),
            y = formulas.Block("interaction");
        var virial = new VirialMixture(formulas, (2 * y["b13"], 3 * y["c113"], 3 * y["c114"], 6 * y["c123"]));
        var gas = new Sgerg88Characterisation(formulas, virial).Build();
        BuildConsistency(formulas, gas);

        var normal = Solve(reference["pressure"], reference["temperature"], Stage.Gas, "Normal");
        formulas["reference_z"] = 1 / normal.InverseZ;
        var state = Solve(formulas.Pressure, formulas.Temperature, Stage.State, "");

        graph.Section("(2), (B.41), (B.42): the results");
        formulas[VirialMixture.HydrocarbonThirdVirial.Name] = state.HydrocarbonThirdVirial;
        formulas[GasProperty.Z] = 1 / state.InverseZ;
        formulas[GasProperty.CompressibilityRatio] = normal.InverseZ * formulas[GasProperty.Z];
        formulas[GasProperty.MolarDensity] = state.IdealDensity * state.InverseZ;
        var molarMass =
            formulas["relative_density"]
            * constants["air_density"]
            * formulas["reference_z"]
            * (1 / normal.IdealDensity);
        formulas[GasProperty.Density] = molarMass.Named("molarMass") * formulas[GasProperty.MolarDensity];

        (Expr InverseZ, Expr IdealDensity, Expr HydrocarbonThirdVirial) Solve(
            Expr pressure,
            Expr temperature,
            Stage stage,
            string at
        )
        {
            var second = virial.Second(gas, temperature, at);
            var (third, hydrocarbon) = virial.Third(gas, temperature, at);

            graph.Section("(1), (2) in y = 1/z: y + b y^2 + c y^3 = 1, with b = B p/RT and c = C (p/RT)^2");
            var ideal = (BarPerMegapascal / constants["gas_constant"] * (pressure / temperature)).Named(
                "idealDensity" + at
            );
            var b = (second * ideal).Named("reducedB" + at);
            var c = (third * (ideal * ideal)).Named("reducedC" + at);
            var root = new Newton(
                "y" + at,
                "B.4: the density, by Newton's method to the criterion (B.40)",
                Newton.VirialStart(b, c).Named("firstY" + at),
                unknown =>
                    new Polynomial(unknown, [-graph.One, graph.One, b, c]) is var excess
                        ? (excess.Value, excess.Derivative().Value)
                        : default,
                (excess, _, _) =>
                    Abs(excess) * pressure >= formulas.Block("iteration")["pressure_tolerance"] / BarPerMegapascal
            ).Solve(stage);

            graph.Section("Only the gas root counts");
            return (
                Select(VirialMixture.IsLiquidRoot(b, c, root), graph.NaN, root).Named("inverseZ" + at),
                ideal,
                hydrocarbon
            );
        }
    }

    private static void BuildConsistency(Formulas formulas, ModelGas gas)
    {
        var graph = formulas.Graph;
        var factor = formulas.Block("consistency");
        graph.Section("B.5: what the consistency checks compare");
        formulas["inerts"] = formulas["nitrogen"] + gas.CarbonDioxide;
        formulas["least_relative_density"] =
            factor["base"] + (factor["carbon_dioxide"] * gas.CarbonDioxide) - (factor["hydrogen"] * gas.Hydrogen);
        formulas["least_relative_density_with_nitrogen"] =
            formulas["least_relative_density"] + (factor["nitrogen"] * formulas["nitrogen"]);
        var allFour = graph.Given(Component.Nitrogen) & Sgerg88Characterisation.IsSetA(graph);
        formulas["nitrogen_disagreement"] = Select(
            allFour,
            Abs(graph.Input(Component.Nitrogen) - gas.Nitrogen),
            graph.Zero
        );

        graph.Section("4.4: methane is checked only when it is given");
        formulas["methane"] = Select(graph.Given(Component.Methane), graph.Input(Component.Methane), graph.One);
    }
}
