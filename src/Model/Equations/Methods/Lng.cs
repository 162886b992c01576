using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Schema;
using static GasStandards.Model.Equations.Graphs.Algebra;
using static GasStandards.Model.Equations.Methods.CorrespondingStates;
using static GasStandards.Model.Tables.Schema.BlockShapes;

namespace GasStandards.Model.Equations.Methods;

/// <summary>GOST R 56851-2016: LNG, by extended corresponding states on methane's equation.</summary>
internal sealed class Lng : Equation
{
    private const string ShapeColumns = "a1 a2 a3 a4 a5 a6";
    private const string HeatCapacityColumns = "b0 b1 b2 b3 b4";

    private static readonly Component[] Main =
    [
        Component.Methane,
        Component.Ethane,
        Component.Propane,
        Component.Isobutane,
        Component.NButane,
        Component.Isopentane,
        Component.NPentane,
        Component.Nitrogen,
        Component.CarbonDioxide,
    ];

    private static readonly string[] MainNames = [.. Main.Select(main => main.Name)];

    public override string Name => "lng";

    public override bool TakesComposition => true;

    public override IReadOnlyList<Field> Coefficients { get; } =
    [
        Rows(
            "main_components",
            "kg/kmol, K, kg/m3, 1",
            Numbers("molar_mass critical_temperature critical_density pitzer_factor"),
            MainNames,
            TableRule.UnknownComponent
        ),
        Pairs("pairs", "alpha beta", Main),
        CountedRows("terms", null, Numbers("b r t g l"), TermNumber, CheckDistinct),
        CountedRows("gaussian_terms", null, Numbers("b r t alpha beta epsilon gamma"), TermNumber, CheckDistinct),
        Rows("shape_factors", null, Numbers(ShapeColumns), ["delta", .. MainNames], TableRule.UnknownComponent),
        Rows("heat_capacity", null, Numbers(HeatCapacityColumns), MainNames, TableRule.UnknownComponent),
        CountedRows(
            "components",
            "kg/kmol",
            [("molar_mass", Number), ("joins", Components(Main))],
            AnyComponent with
            {
                Words = [.. AnyComponent.Words.Except(MainNames)],
            }
        ),
        Values("constants", "gas_constant critical_z critical_z_slope"),
    ];

    public override IReadOnlyList<Field> Settings { get; } =
    [
        Values("iteration", "first_density density_tolerance"),
        Values("closer_start", "constant linear quadratic compression below_tau"),
        Values("bubble_point", "wilson nitrogen_activity nitrogen_ideal_at"),
    ];

    public override IReadOnlyList<GasProperty> Properties { get; } =
    [
        GasProperty.Z,
        GasProperty.Density,
        GasProperty.MolarDensity,
        GasProperty.SpeedOfSound,
        GasProperty.IsentropicExponent,
    ];

    public override IReadOnlyList<Quantity> GasQuantities { get; } =
    [Characteristic("molar_mass", "kg/kmol", "molar mass")];

    public override IReadOnlyList<Quantity> StateQuantities { get; } =
    [
        Intermediate("bubble_pressure", "MPa", "estimated bubble-point pressure"),
        Intermediate("reduced_density", "", "reduced density"),
    ];

    public override IEnumerable<Input> Inputs(TableNumbers numbers) =>
        numbers.RowKeys("components").Select(name => Input.Find(name)!).Concat(Main);

    public override void Build(Formulas formulas)
    {
        var graph = formulas.Graph;
        NumberBlock main = formulas.Block("main_components"),
            others = formulas.Block("components"),
            shapes = formulas.Block("shape_factors"),
            iteration = formulas.Block("iteration");
        Expr Given(string name) => graph.Input(Input.Find(name)!);

        graph.Section($"(2): the molar mass, from all components; {main.Clause}; {others.Clause}");
        formulas["molar_mass"] = main
            .Rows.Concat(others.Rows)
            .Select(row => row["molar_mass"] * Given(row.Key))
            .Sum(graph);
        var x = Main.Select(component =>
                (graph.Input(component) + Joining(others, component, Given)).Named("x" + Names.Pascal(component.Name))
            )
            .ToList();
        var (volume, temperature) = MixParameters(formulas, x);

        graph.Section($"(15): the shape factors; {shapes.Clause}");
        var psi = ShapeColumns
            .Split(' ')
            .Select(column =>
                (
                    shapes.Row("delta")[column]
                    + Main.Select((component, i) => shapes.Row(component.Name)[column] * x[i]).Sum(graph)
                ).Named("psi" + column[1])
            )
            .ToList();

        // z_pc stands on both sides of (3), once through (8), so it cancels.
        graph.Section("(3), (4), (6), (8): the reduced temperature, and the reduced density of an ideal gas");
        var tau = (formulas.Temperature / temperature).Named("tau");
        var residual = new LngResidual(formulas, psi, tau);
        var reciprocal = (1 / formulas.Temperature).Named("temperatureInverse");
        var ideal = (
            (1000 * volume / formulas.Block("constants")["gas_constant"]).Named("idealDensityFactor")
            * (formulas.Pressure * reciprocal)
        ).Named("idealDensity");
        var omega = new Newton(
            "omega",
            "5.2.4, (30), (31): the density, by Newton's method from the liquid side",
            Start(formulas, tau, ideal),
            density => residual.At(density) is var (a0, a1, _, _) ? (((1 + a0) * density) - ideal, 1 + a1) : default,
            Newton.UntilRelativeStep(iteration["density_tolerance"])
        )
        {
            LongestStep = Newton.ReducedDensityStep,
        }.Solve(Stage.State);

        // At the root this is (16), without the cancellation in 1 + A0 that costs a liquid's z three digits.
        graph.Section("(1), (3), (5): z and the densities");
        formulas["reduced_density"] = omega;
        formulas[GasProperty.Z] = ideal / omega;
        formulas[GasProperty.MolarDensity] = omega / volume;
        formulas[GasProperty.Density] = formulas["molar_mass"] * formulas[GasProperty.MolarDensity];
        BuildBubblePressure(formulas, x, reciprocal);

        var complexes = residual.At(omega);
        var heatCapacity = IdealHeatCapacity(formulas, x);
        graph.Section("(17), (18): the speed of sound and the isentropic exponent");
        BuildAcoustics(formulas, complexes, heatCapacity);
    }

    // The root is the same from any start on the liquid side. This one saves half of the steps.
    private static Expr Start(Formulas formulas, Expr tau, Expr ideal)
    {
        var fit = formulas.Block("closer_start");
        var printed = formulas.Block("iteration")["first_density"];
        formulas.Graph.Section($"The start: the printed one, or a closer one ({fit.Clause})");
        var estimate = (
            new Polynomial(tau, [fit["constant"], fit["linear"], fit["quadratic"]]).Value
            + (fit["compression"] * ideal * Power(tau, 4))
        ).Named("estimate");
        return Select((tau < fit["below_tau"]) & (estimate < printed), estimate, printed).Named("firstOmega");
    }

    private static Expr Own(Formulas formulas, int i, string column) =>
        formulas.Block("main_components").Row(Main[i].Name)[column];

    private static Expr CriticalVolume(Formulas formulas, int i) =>
        (Own(formulas, i, "molar_mass") / Own(formulas, i, "critical_density")).Named(
            "volume" + Names.Pascal(Main[i].Name)
        );

    private static (Expr Volume, Expr Temperature) MixParameters(Formulas formulas, List<Expr> x)
    {
        var pairs = formulas.Block("pairs");
        formulas.Graph.Section($"(9), (10): the pseudo-critical molar volume and temperature; {pairs.Clause}");
        Expr Factor(int i, int j, string column) =>
            PairParameter(pairs, Main[i], Main[j], column) ?? formulas.Graph.One;
        Expr Volume(int i, int j) =>
            (Factor(i, j, "alpha") * MeanVolume(CriticalVolume(formulas, i), CriticalVolume(formulas, j))).Named(
                PairName("volume", Main[i], Main[j])
            );
        Expr Temperature(int i, int j) =>
            Factor(i, j, "beta")
            * GeometricMean(Own(formulas, i, "critical_temperature"), Own(formulas, j, "critical_temperature"));

        var volume = Mix(x, Volume, "criticalVolume");
        var weighted = Mix(
            x,
            (i, j) => (Volume(i, j) * Temperature(i, j)).Named(PairName("temperature", Main[i], Main[j])),
            "temperatureSum"
        );
        return (volume, (weighted / volume).Named("criticalTemperature"));
    }

    private static Expr IdealHeatCapacity(Formulas formulas, List<Expr> x)
    {
        var table = formulas.Block("heat_capacity");
        formulas.Graph.Section($"(26), (27): cp/R of the ideal gas, collected by powers of T; {table.Clause}");
        var collected = HeatCapacityColumns
            .Split(' ')
            .Select(
                (column, power) =>
                    Main.Select(
                            (component, i) =>
                                x[i]
                                * (
                                    table.Row(component.Name)[column]
                                    * Power(Own(formulas, i, "critical_temperature"), -power)
                                )
                        )
                        .Sum(formulas.Graph)
            );
        return new Polynomial(formulas.Temperature, collected).Named("heatCapacity").Value.Named("idealHeatCapacity");
    }

    // Below 140 K, ethane and all heavier components add less than 0.1 % to the bubble pressure.
    private static void BuildBubblePressure(Formulas formulas, List<Expr> x, Expr reciprocalTemperature)
    {
        NumberBlock constants = formulas.Block("constants"),
            estimate = formulas.Block("bubble_point");
        formulas.Graph.Section(
            $"The bubble point, from the partial pressures of methane and nitrogen, with critical pressures by (7) and (8): {estimate.Clause}"
        );
        formulas["bubble_pressure"] = new[] { Component.Methane, Component.Nitrogen }
            .Select(component =>
            {
                int i = Array.IndexOf(Main, component);
                string name = Names.Pascal(component.Name);
                Expr pitzer = Own(formulas, i, "pitzer_factor"),
                    temperature = Own(formulas, i, "critical_temperature");
                var criticalPressure =
                    constants["gas_constant"]
                    / 1000
                    * temperature
                    * (constants["critical_z"] + (constants["critical_z_slope"] * pitzer))
                    / CriticalVolume(formulas, i);
                var exponent = estimate["wilson"] * (1 + pitzer) * (1 - (temperature * reciprocalTemperature));
                var activity =
                    component == Component.Nitrogen
                        ? estimate["nitrogen_activity"] * ((estimate["nitrogen_ideal_at"] * reciprocalTemperature) - 1)
                        : formulas.Graph.Zero;
                return (x[i] * criticalPressure.Named("criticalPressure" + name)).Named("partialPressure" + name)
                    * Exp(exponent + activity);
            })
            .Sum(formulas.Graph);
    }
}
