using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations.Vnic;

/// <summary>GOST 30319.3-96: the VNIC SMV equation of state.</summary>
internal sealed class VnicEquation : Equation<VnicTable>
{
    // Below the unstable stretch of every isotherm that has one, or inside it: never on its liquid side.
    private const double DensestStart = 0.8;

    private const string Parmix = "annex A, PARMIX";

    private static readonly Notation PureVolume = new("critical_volume", "Vc", Units.MolarVolume, Parmix);
    private static readonly Notation PairVolume = new("pair_critical_volume", "Vc", Units.MolarVolume, Parmix);
    private static readonly Notation PairPitzer = new("pair_pitzer_factor", "Ω", "", Parmix);
    private static readonly Notation PairTemperature = new("pair_critical_temperature", "Tc", "K", Parmix);
    private static readonly Notation TermFactor = new("term_coefficient", "c", "", "(1)");

    public override string Name => "vnic";

    public override bool TakesComposition => true;

    public override Sampling Sampling { get; } =
        new() { StandIns = VnicTable.Main.ToDictionary(main => VnicComposition.Lumped(main).Name) };

    public override IReadOnlyList<string> VolumeFractionRules { get; } =
    [VnicComposition.ByDensity, VnicComposition.ByCompressionFactor];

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
        VnicComposition.StandardDensity,
        VnicComposition.CalorificValue,
        Common.StandardZ,
        VnicComposition.DensityDisagreement,
        .. VnicTable.Main.Select(VnicComposition.Lumped),
        VnicComposition.OtherComponents,
    ];

    public override IReadOnlyList<Quantity> StateQuantities { get; } =
    [Common.ReducedTemperature, Common.ReducedDensity];

    protected override void Build(Formulas formulas, VnicTable table)
    {
        var composition = new VnicComposition(formulas, table);
        var fluid = Mix(formulas, table, composition.Mixture);
        var standard = Solve(table, fluid, table.ReferenceState.Pressure, table.ReferenceState.Temperature);
        var standardZ = (1 + A0(fluid, standard.Root, standard.Theta)).Is(Common.StandardZ, "zc", "(4)");
        formulas[Common.StandardZ] = standardZ;
        var molarMass = composition.MolarMass(standardZ).Is(Common.MolarMass, "M", "(3)");
        formulas[Common.MolarMass] = molarMass;

        var (density, theta, excess) = Solve(table, fluid, formulas.Pressure, formulas.Temperature);
        formulas.Heading("(1), (2): z and the densities");
        formulas[GasProperty.Z] = 1 + A0(fluid, density, theta);
        var molarDensity = density / fluid.Volume;
        formulas.DensityRoot = new(density, Inverse(fluid.Volume), excess);
        formulas[Common.ReducedDensity] = density;
        formulas[Common.ReducedTemperature] = formulas.Temperature / fluid.Temperature;
        formulas[GasProperty.CompressibilityRatio] = formulas[GasProperty.Z] / standardZ;
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = molarMass * molarDensity;

        var complexes = Differentiate(fluid, density, theta);
        var idealCp = IdealHeatCapacity(formulas, table, composition.Mixture);
        formulas.Heading("(5), (7), (8), (14): the speed of sound and the isentropic exponent");
        var reducedCv = (idealCp - 1 + complexes.A3).Is("reduced_isochoric_heat_capacity", "cv/R", "", "(8), (11)");
        complexes.SetAcoustics(formulas, reducedCv, table.Constants.GasConstant, molarMass);
        formulas[GasProperty.Viscosity] = Viscosity(table, fluid, molarMass, density, theta);
    }

    private static Fluid Mix(Formulas formulas, VnicTable table, Mixture x)
    {
        var main = table.MainComponents;
        var noPair = new Pair(formulas.Graph.Unlisted(0), formulas.Graph.Unlisted(0));
        Expr Volume(Component i) =>
            (table.Components[i].MolarMass / main[i].CriticalDensity)
                .Is(PureVolume, i.Name)
                .Named(Mixture.NameFor("volume", i));

        Expr[] Weighted(Component i, Component j)
        {
            var pair = table.Pairs.Pair(i, j) ?? noPair;
            string member = Mixture.Pair(j, i);
            var volume = ((1 - pair.Volume) * Mixture.MeanVolume(Volume(j), Volume(i))).Is(PairVolume, member);
            var pitzerByVolume = Volume(j) * main[j].PitzerFactor + Volume(i) * main[i].PitzerFactor;
            var pitzer = (pitzerByVolume / (Volume(j) + Volume(i))).Is(PairPitzer, member);
            var mean = Mixture.GeometricMean(main[j].CriticalTemperature, main[i].CriticalTemperature);
            var temperature = ((1 - pair.Temperature) * mean).Is(PairTemperature, member);
            return [volume, volume * pitzer, volume * Pow(temperature, 2)];
        }

        formulas.Heading("Annex A, PARMIX: the pseudo-critical volume and temperature, and Pitzer's factor");
        var sums = x.SumOverPairs(["criticalVolume", "pitzerSum", "temperatureSum"], Weighted);
        var criticalVolume = sums[0].Is("pseudo_critical_volume", "Vpc", Units.MolarVolume, Parmix);
        var pitzerFactor = (sums[1] / criticalVolume).Is("pitzer_factor", "Ω", "", Parmix);
        var criticalTemperature = Sqrt(sums[2] / criticalVolume).Is("pseudo_critical_temperature", "Tpc", "K", Parmix);

        formulas.Heading("The coefficients of (1), c = a + b Omega");
        List<(int, int, Expr)> terms = [];
        foreach (string key in table.Terms.Keys)
        {
            var (k, l) = VnicTable.PowersOf(key);
            var c = table.Terms[key].A + table.Terms[key].B * pitzerFactor;
            terms.Add((k, l, c.Is(TermFactor, key).Named("c" + Names.Pascal(key))));
        }

        return new Fluid(criticalVolume, criticalTemperature, pitzerFactor, terms);
    }

    /// <summary>The sum of (1), z − 1, with θ = 1/Tr.</summary>
    private static Expr A0(Fluid fluid, Expr density, Expr theta)
    {
        var terms = fluid.Terms.Select(term => term.C * Pow(density, term.K) * Pow(theta, term.L));
        return Regroup(terms.Sum(theta.Graph), density, theta).Is("complex_a0", "A0", "", "(1)");
    }

    private static (Expr Root, Expr Theta, Func<Expr, Expr> Excess) Solve(
        VnicTable table,
        Fluid fluid,
        Expr pressure,
        Expr temperature
    )
    {
        var graph = pressure.Graph;
        graph.Heading("The inverse reduced temperature, and the reduced density of an ideal gas");
        var theta = Independent(
            (fluid.Temperature * Inverse(temperature)).Named("theta").Is("inverse_reduced_temperature", "θ", "", "(1)")
        );
        var idealDensity = Units.Kilo * fluid.Volume / table.Constants.GasConstant * (pressure * Inverse(temperature));
        Label([idealDensity]);

        graph.Heading("(1): a start from the first two virial coefficients");
        Expr Virial(int k) =>
            fluid.Terms.Where(term => term.K == k).Select(term => term.C * Pow(theta, term.L)).Sum(graph);
        var secondVirial = Virial(1);
        var thirdVirial = Virial(2);
        var virialStart =
            idealDensity * Newton.VirialStart(secondVirial * idealDensity, thirdVirial * Pow(idealDensity, 2));
        var start = Select((virialStart >= 0) & (virialStart < DensestStart), virialStart, graph.Literal(DensestStart));
        Label([secondVirial, thirdVirial, virialStart, start]);

        var newton = new Newton(
            "4.1.1: the density, by Newton's method from the gas side",
            pressure.Stage,
            "density",
            start
        );
        Expr Excess(Expr density) => density * (1 + A0(fluid, density, theta)) - idealDensity;
        var excess = Excess(newton.Unknown);
        var root = newton.SolveToRelativeStep(
            table.Iteration.DensityTolerance,
            excess,
            Derivative(excess, newton.Unknown)
        );
        return (root.Is(Common.ReducedDensity, "ρr", "4.1.1"), theta, Excess);
    }

    // (6), (9) and (10) are these derivatives of (1). A3 is that of its integral over ln(density), whence 1/k.
    private static Complexes Differentiate(Fluid fluid, Expr density, Expr theta)
    {
        theta.Graph.Heading("(6), (9), (10): the complexes A1 to A3");
        Expr Divisor(int k) => theta.Graph.Literal(k, theta.Graph.IsAsWritten ? nameof(k) : null);
        var terms = fluid.Terms.Select(term => term.C / Divisor(term.K) * Pow(density, term.K) * Pow(theta, term.L));
        var energy = Regroup(terms.Sum(theta.Graph), density, theta).Is("residual_energy", "αr", "", "(10)");
        var a0 = A0(fluid, density, theta);
        var a1 = (a0 + density * Derivative(a0, density)).Is("complex_a1", "A1", "", "(6)");
        var a2 = (a0 - LogDerivative(a0, theta)).Is("complex_a2", "A2", "", "(9)");
        var curvature = Pow(theta, 2) * Derivative(Derivative(energy, theta), theta);
        var a3 = (-curvature).Is("complex_a3", "A3", "", "(10)");
        return new Complexes(a0, a1, a2, a3);
    }

    private static Expr IdealHeatCapacity(Formulas formulas, VnicTable table, Mixture x)
    {
        var t = formulas.Temperature;
        Expr Series(Func<HeatCapacityTerm, Expr> factor, Func<Expr, Expr> reduced) =>
            x.Sum(i =>
            {
                var theta = reduced(table.MainComponents[i].HeatCapacityTemperature);
                var terms = table.HeatCapacity.Of(i.Name).Select(term => factor(term.Row) * Pow(theta, term.Number));
                return table.HeatCapacity.Has($"{i}_0")
                    ? terms.Sum(t.Graph)
                    : throw table.HeatCapacity.Missing($"{i}_0");
            });

        formulas.Heading("(12), (13): cp/R of the ideal gas");
        var rising = Regroup(Series(term => term.Alpha, scale => t / scale), t);
        var falling = Regroup(Series(term => term.Beta, scale => scale * Inverse(t)), Inverse(t));
        Label([rising, falling]);
        return (rising + falling).Is("ideal_heat_capacity", "cp0/R", "", "(12), (13)");
    }

    private static Expr Viscosity(VnicTable table, Fluid fluid, Expr molarMass, Expr density, Expr theta)
    {
        theta.Graph.Heading("(17), (18): the scale of the viscosity");
        var criticalPressure = table
            .Constants.CriticalPressure(fluid.Pitzer, fluid.Temperature, fluid.Volume)
            .Is("pseudo_critical_pressure", "ppc", "MPa", "(18)");
        var scale = Cbrt(Sqrt(fluid.Temperature) / Pow(criticalPressure, 2)) / Sqrt(molarMass);
        var xi = scale.Is("viscosity_scale", "ξ", "", "(17)");

        theta.Graph.Heading("(15), (16): the viscosity");
        var terms = table.Viscosity.Select(term =>
            term.Factor * Pow(fluid.Pitzer, term.Pitzer) * Pow(density, term.Density) * Pow(theta, term.Temperature)
        );
        var reducedViscosity = Regroup(terms.Sum(theta.Graph), density, theta)
            .Is("reduced_viscosity", "μ0", "", "(16)");
        return reducedViscosity / (10 * xi);
    }

    /// <summary>The pseudo-critical parameters, and the terms of (1), c ρ^k θ^l.</summary>
    private sealed record Fluid(Expr Volume, Expr Temperature, Expr Pitzer, List<(int K, int L, Expr C)> Terms);
}
