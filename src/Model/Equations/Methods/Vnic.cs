using System.Globalization;
using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Tables;
using GasStandards.Model.Tables.Schema;
using static GasStandards.Model.Equations.Graphs.Algebra;
using static GasStandards.Model.Equations.Graphs.Calculus;
using static GasStandards.Model.Equations.Methods.CorrespondingStates;
using static GasStandards.Model.Tables.Schema.BlockShapes;

namespace GasStandards.Model.Equations.Methods;

/// <summary>GOST 30319.3-96: the VNIC SMV equation of state.</summary>
internal sealed class Vnic : Equation
{
    // The keys of rows hold powers of one or two digits, and these are the highest that they may name.
    private const string PowerPattern = "(1?[0-9])";
    private const int HighestPower = 19;

    // Below the unstable stretch of every isotherm that has one, or inside it: never on its liquid side.
    private const double DensestStart = 0.8;

    private static readonly Component[] Main = VnicComposition.Main;

    public override string Name => "vnic";

    public override bool TakesComposition => true;

    public override IReadOnlyList<string> VolumeFractionRules { get; } =
    [VnicComposition.ByDensity, "by_compression_factor"];

    public override IReadOnlyList<Field> Coefficients { get; } =
    [
        CountedRows(
            "terms",
            null,
            Numbers("a b"),
            new TextShape("the powers of a term, like k3_l0", $"^k(?!0){PowerPattern}_l{PowerPattern}$"),
            CheckDistinct
        ),
        CountedRows("components", "kg/kmol", [("molar_mass", Number), ("joins", Components(Main))], AnyComponent),
        Rows(
            "main_components",
            "K, kg/m3, 1, kg/m3, K",
            Numbers("critical_temperature critical_density pitzer_factor standard_density heat_capacity_temperature"),
            Main.Select(main => main.Name),
            TableRule.UnknownComponent
        ),
        Pairs("pairs", "temperature volume", Main),
        CountedRows(
            "heat_capacity",
            null,
            [("alpha", Number), ("beta", Number with { MayBeBlank = true })],
            new TextShape(
                "a main component and a power, like methane_3",
                $"^({string.Join("|", Main.AsEnumerable())})_{PowerPattern}$"
            ),
            CheckDistinct
        ),
        CountedRows("viscosity", null, Numbers("factor pitzer density temperature"), TermNumber, CheckDistinct),
        Values("constants", "gas_constant critical_z critical_z_slope"),
    ];

    public override IReadOnlyList<Field> Settings { get; } =
    [
        Values("reference_state", "temperature pressure"),
        Values("isobutane", "alone_below together_at_most"),
        Values("iteration", "density_tolerance"),
        Rows(
            "standard_state",
            "kg/m3, 1, 1, MJ/m3",
            [.. Numbers("ideal_density z summation_factor"), ("calorific_value", Number with { MayBeBlank = true })],
            AnyComponent.Words,
            TableRule.UnknownComponent
        ),
    ];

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
        Characteristic("standard_density", "kg/m3", "standard density"),
        Characteristic("calorific_value", "MJ/m3", "calorific value (at 25C/20C)"),
        Characteristic("reference_z", "", "z at 20 °C and 101.325 kPa"),
        Intermediate(
            "density_disagreement",
            "%",
            "difference between the measured standard_density and that of the analysis"
        ),
        .. Main.Select(main => new Quantity(
            "lumped_" + main,
            "",
            main + VnicComposition.Joiners(main),
            QuantityKind.Given
        )),
        new(
            "other_components",
            "",
            "other_components (pentanes and heavier, helium, hydrogen and all other minor ones)",
            QuantityKind.Given
        ),
    ];

    public override IReadOnlyList<Quantity> StateQuantities { get; } =
    [
        Intermediate("reduced_temperature", "", "reduced temperature"),
        Intermediate("reduced_density", "", "reduced density"),
    ];

    public override IEnumerable<Input> Inputs(TableNumbers numbers) =>
        numbers
            .RowKeys("components")
            .Select(name => Input.Find(name)!)
            .Concat(numbers.VolumeFractionRule == VnicComposition.ByDensity ? [Input.StandardDensity] : []);

    public override void Build(Formulas formulas)
    {
        var graph = formulas.Graph;
        var composition = new VnicComposition(formulas);
        var mixture = MixParameters(formulas, composition.Fractions);
        var reference = formulas.Block("reference_state");
        var standard = Solve(formulas, mixture, reference["pressure"], reference["temperature"], Stage.Gas, "Standard");
        formulas["reference_z"] = 1 + standard.Complexes.A0;
        composition.BuildMolarMass();

        var (density, inverseTemperature, complexes) = Solve(
            formulas,
            mixture,
            formulas.Pressure,
            formulas.Temperature,
            Stage.State,
            ""
        );
        graph.Section("(1), (2): z and the densities");
        formulas["reduced_density"] = density;
        formulas["reduced_temperature"] = formulas.Temperature / mixture.Temperature;
        formulas[GasProperty.Z] = 1 + complexes.A0;
        formulas[GasProperty.CompressibilityRatio] = formulas[GasProperty.Z] / formulas["reference_z"];
        formulas[GasProperty.MolarDensity] = density / mixture.Volume;
        formulas[GasProperty.Density] = formulas["molar_mass"] * formulas[GasProperty.MolarDensity];

        var heatCapacity = IdealHeatCapacity(formulas, composition.Fractions);
        graph.Section("(5), (7), (8), (14): the speed of sound and the isentropic exponent");
        BuildAcoustics(formulas, complexes, heatCapacity);
        BuildViscosity(formulas, mixture, density, inverseTemperature);
    }

    private static IEnumerable<int> Powers(int lowest) => Enumerable.Range(lowest, HighestPower + 1 - lowest);

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static Mixture MixParameters(Formulas formulas, IReadOnlyList<Expr> x)
    {
        NumberBlock main = formulas.Block("main_components"),
            pairs = formulas.Block("pairs"),
            terms = formulas.Block("terms");
        formulas.Graph.Section(
            $"Annex A, PARMIX: the pseudo-critical volume and temperature, and Pitzer's factor; {main.Clause}; {pairs.Clause}"
        );
        Expr Own(int i, string column) => main.Row(Main[i].Name)[column];
        Expr Factor(int i, int j, string column) =>
            1 - (PairParameter(pairs, Main[i], Main[j], column) ?? formulas.Graph.Zero);
        Expr Volume(int i) =>
            (formulas.Block("components").RequiredRow(Main[i].Name)["molar_mass"] / Own(i, "critical_density")).Named(
                "volume" + Names.Pascal(Main[i].Name)
            );
        Expr PairVolume(int i, int j) =>
            (Factor(i, j, "volume") * MeanVolume(Volume(i), Volume(j))).Named(PairName("volume", Main[i], Main[j]));
        Expr PairPitzer(int i, int j) =>
            ((Volume(i) * Own(i, "pitzer_factor")) + (Volume(j) * Own(j, "pitzer_factor"))) / (Volume(i) + Volume(j));
        Expr PairTemperatureSquared(int i, int j) =>
            Power(Factor(i, j, "temperature"), 2) * (Own(i, "critical_temperature") * Own(j, "critical_temperature"));

        var volume = Mix(x, PairVolume, "criticalVolume");
        var pitzer = (
            Mix(
                x,
                (i, j) => (PairVolume(i, j) * PairPitzer(i, j)).Named(PairName("pitzer", Main[i], Main[j])),
                "pitzerSum"
            ) / volume
        ).Named("pitzer");
        var temperature = Sqrt(
                Mix(
                    x,
                    (i, j) =>
                        (PairVolume(i, j) * PairTemperatureSquared(i, j)).Named(
                            PairName("temperature", Main[i], Main[j])
                        ),
                    "temperatureSum"
                ) / volume
            )
            .Named("criticalTemperature");

        formulas.Graph.Section($"The coefficients of (1), c = a + b Omega: {terms.Clause}");
        var coefficients = terms.Rows.ToDictionary(
            row => row.Key,
            row => (row["a"] + (row["b"] * pitzer)).Named("c" + Names.Pascal(row.Key))
        );
        Expr Coefficient(int k, int l) =>
            coefficients.TryGetValue($"k{Digits(k)}_l{Digits(l)}", out var c) ? c : formulas.Graph.Zero;
        return new Mixture(
            volume,
            temperature,
            pitzer,
            [.. Powers(1).Select(k => Powers(0).Select(l => Coefficient(k, l)).ToArray())]
        );
    }

    private static (Expr Density, Expr InverseTemperature, Complexes Complexes) Solve(
        Formulas formulas,
        Mixture mixture,
        Expr pressure,
        Expr temperature,
        Stage stage,
        string at
    )
    {
        var graph = formulas.Graph;
        graph.Section(
            $"(1){(stage == Stage.Gas ? " at standard conditions" : "")}: the sums over l, which depend on temperature alone"
        );
        var reciprocal = (1 / temperature).NamedAfter(temperature, "Inverse");

        // Named before anything multiplies it, so that every later formula is a function of this very node.
        var theta = (mixture.Temperature * reciprocal).Named("theta" + at);
        var rows = mixture.Rows.Select(row => new Polynomial(theta, row)).ToList();
        var sums = rows.Select((row, index) => row.Value.Named($"sum{Digits(index + 1)}{at}")).ToList();

        graph.Section("The reduced density of an ideal gas, and a start from the first two virial coefficients");
        var ideal = (
            1000 * mixture.Volume / formulas.Block("constants")["gas_constant"] * (pressure * reciprocal)
        ).Named("idealDensity" + at);
        var start = (ideal * Newton.VirialStart(sums[0] * ideal, sums[1] * (ideal * ideal))).Named(
            "virialDensity" + at
        );
        var root = new Newton(
            "reducedDensity" + at,
            "4.1.1: the density, by Newton's method from the gas side",
            Select((start >= graph.Zero) & (start < DensestStart), start, graph.Literal(DensestStart))
                .Named("firstDensity" + at),
            density =>
            {
                var excess = new Polynomial(density, [-ideal, graph.One, .. sums]).Value;
                return (excess, Derivative(excess, density));
            },
            Newton.UntilRelativeStep(formulas.Block("iteration")["density_tolerance"])
        )
        {
            LongestStep = Newton.ReducedDensityStep,
        }.Solve(stage);

        // (6), (9) and (10) are these derivatives of (1), with theta = 1/Tr. A3 is that of its integral over
        // ln(density), whence 1/k.
        graph.Section("(1), (6), (9), (10): the complexes A0 to A3");
        Expr Series(IEnumerable<Expr> factors) => new Polynomial(root, [graph.Zero, .. factors]).Value;
        Expr Sum(Polynomial row, string name, int index) =>
            row.Named(name + Digits(index + 1)).Value.Named($"{name}{Digits(index + 1)}{at}");
        var a0 = Series(sums).Named("a0" + at);
        var a1 = (a0 + (root * Derivative(a0, root))).Named("a1" + at);
        var a2 = (a0 - (theta * Series(rows.Select((row, index) => Sum(row.Derivative(), "slope", index))))).Named(
            "a2" + at
        );
        var a3 = (
            -(
                Power(theta, 2)
                * Series(
                    rows.Select(
                        (row, index) => Sum(graph.One / (index + 1) * row.Derivative().Derivative(), "curvature", index)
                    )
                )
            )
        ).Named("a3" + at);
        return (root, theta, new Complexes(a0, a1, a2, a3));
    }

    private static Expr IdealHeatCapacity(Formulas formulas, IReadOnlyList<Expr> x)
    {
        var graph = formulas.Graph;
        var table = formulas.Block("heat_capacity");
        graph.Section($"(12), (13): cp/R of the ideal gas, collected by powers of T; {table.Clause}");
        Expr Collected(string column, int power, int sign) =>
            Main.Select(
                    (main, i) =>
                    {
                        var row = power == 0 ? table.RequiredRow($"{main}_0") : table.Row($"{main}_{Digits(power)}");
                        var scale = formulas
                            .Block("main_components")
                            .Row(main.Name)["heat_capacity_temperature"]
                            .Named("scale");
                        return row[column].IsZero ? graph.Zero : x[i] * (row[column] * Power(scale, -sign * power));
                    }
                )
                .Sum(graph);

        var rising = new Polynomial(
            formulas.Temperature,
            Powers(0).Select(power => Collected("alpha", power, 1))
        ).Named("alpha");
        var falling = new Polynomial(
            1 / formulas.Temperature,
            Powers(0).Select(power => Collected("beta", power, -1))
        ).Named("beta");
        return (rising.Value.Named("risingTerms") + falling.Value.Named("fallingTerms")).Named("idealHeatCapacity");
    }

    private static void BuildViscosity(Formulas formulas, Mixture mixture, Expr density, Expr theta)
    {
        var graph = formulas.Graph;
        var constants = formulas.Block("constants");
        graph.Section("(15), (17), (18): the scale of the viscosity, 1 / (10 xi)");
        var pressure = (
            constants["gas_constant"]
            / 1000
            * (constants["critical_z"] + (constants["critical_z_slope"] * mixture.Pitzer))
            * mixture.Temperature
            / mixture.Volume
        ).Named("criticalPressure");
        var scale = (Sqrt(formulas["molar_mass"]) * Cbrt(Power(pressure, 2) / Sqrt(mixture.Temperature)) / 10).Named(
            "viscosityScale"
        );

        graph.Section("(16): the viscosity");
        var terms = formulas
            .Block("viscosity")
            .Rows.GroupBy(row => (Density: row.Structural("density"), Temperature: row.Structural("temperature")))
            .Select(same =>
                same.Select(row => row["factor"] * Power(mixture.Pitzer, row.Structural("pitzer")))
                    .Sum(graph)
                    .Named("viscosityTerm" + same.First().Key)
                * (Power(density, same.Key.Density) * Power(theta, same.Key.Temperature))
            );
        formulas[GasProperty.Viscosity] = scale * terms.Sum(graph).Named("reducedViscosity");
    }

    /// <summary>
    /// The pseudo-critical parameters, and the coefficients of (1): a row for each k from 1, with l from 0.
    /// </summary>
    private sealed record Mixture(Expr Volume, Expr Temperature, Expr Pitzer, Expr[][] Rows);
}
