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
        var standardZ = 1 + A0(fluid, standard.Root, standard.Theta);
        formulas[Common.StandardZ] = standardZ;
        var molarMass = composition.MolarMass(standardZ);
        formulas[Common.MolarMass] = molarMass;

        var (density, theta, excess) = Solve(table, fluid, formulas.Pressure, formulas.Temperature);
        formulas.Step("(1), (2): z and the densities");
        var z = 1 + A0(fluid, density, theta);
        var molarDensity = density / fluid.Volume;
        formulas.DensityRoot = new(density, Inverse(fluid.Volume), excess);
        formulas[Common.ReducedDensity] = density;
        formulas[Common.ReducedTemperature] = formulas.Temperature / fluid.Temperature;
        formulas[GasProperty.Z] = z;
        formulas[GasProperty.CompressibilityRatio] = z / standardZ;
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = molarMass * molarDensity;

        var complexes = Differentiate(fluid, density, theta);
        var idealCp = IdealHeatCapacity(formulas, table, composition.Mixture);
        formulas.Step("(5), (7), (8), (14): the speed of sound and the isentropic exponent");
        complexes.SetAcoustics(formulas, idealCp - 1 + complexes.A3, table.Constants.GasConstant, molarMass);
        formulas[GasProperty.Viscosity] = Viscosity(table, fluid, molarMass, density, theta);
    }

    private static Fluid Mix(Formulas formulas, VnicTable table, Mixture x)
    {
        var main = table.MainComponents;
        var noPair = new Pair(formulas.Graph.Zero, formulas.Graph.Zero);
        Expr Volume(Component i) =>
            (table.Components[i].MolarMass / main[i].CriticalDensity).Named(Mixture.NameFor("volume", i));

        Expr[] Weighted(Component i, Component j)
        {
            var pair = table.Pairs.Pair(i, j) ?? noPair;
            var volume = (1 - pair.Volume) * Mixture.MeanVolume(Volume(i), Volume(j));
            var pitzer =
                (Volume(i) * main[i].PitzerFactor + Volume(j) * main[j].PitzerFactor) / (Volume(i) + Volume(j));
            var squared = Pow(1 - pair.Temperature, 2) * (main[i].CriticalTemperature * main[j].CriticalTemperature);
            return [volume, volume * pitzer, volume * squared];
        }

        formulas.Step("Annex A, PARMIX: the pseudo-critical volume and temperature, and Pitzer's factor");
        var sums = x.SumOverPairs(["criticalVolume", "pitzerSum", "temperatureSum"], Weighted);
        var pitzerFactor = sums[1] / sums[0];
        var criticalTemperature = Sqrt(sums[2] / sums[0]);
        Label([pitzerFactor, criticalTemperature]);

        formulas.Step("The coefficients of (1), c = a + b Omega");
        List<(int, int, Expr)> terms = [];
        foreach (string key in table.Terms.Keys)
        {
            var (k, l) = VnicTable.PowersOf(key);
            var c = table.Terms[key].A + table.Terms[key].B * pitzerFactor;
            terms.Add((k, l, c.Named("c" + Names.Pascal(key))));
        }

        return new Fluid(sums[0], criticalTemperature, pitzerFactor, terms);
    }

    /// <summary>The sum of (1), z − 1, with θ = 1/Tr.</summary>
    private static Expr A0(Fluid fluid, Expr density, Expr theta)
    {
        var terms = fluid.Terms.Select(term => term.C * Pow(density, term.K) * Pow(theta, term.L));
        return Regroup(terms.Sum(theta.Graph), density, theta).Named("a0");
    }

    private static (Expr Root, Expr Theta, Func<Expr, Expr> Excess) Solve(
        VnicTable table,
        Fluid fluid,
        Expr pressure,
        Expr temperature
    )
    {
        var graph = pressure.Graph;
        graph.Step("The inverse reduced temperature, and the reduced density of an ideal gas");
        var theta = Independent(fluid.Temperature * Inverse(temperature));
        var idealDensity = Units.Kilo * fluid.Volume / table.Constants.GasConstant * (pressure * Inverse(temperature));
        Label([theta, idealDensity]);

        graph.Step("(1): a start from the first two virial coefficients");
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
        return (root, theta, Excess);
    }

    // (6), (9) and (10) are these derivatives of (1). A3 is that of its integral over ln(density), whence 1/k.
    private static Complexes Differentiate(Fluid fluid, Expr density, Expr theta)
    {
        theta.Graph.Step("(6), (9), (10): the complexes A1 to A3");
        var terms = fluid.Terms.Select(term => term.C / term.K * Pow(density, term.K) * Pow(theta, term.L));
        var energy = Regroup(terms.Sum(theta.Graph), density, theta);
        var a0 = A0(fluid, density, theta);
        var a1 = a0 + density * Derivative(a0, density);
        var a2 = a0 - LogDerivative(a0, theta);
        var a3 = -(Pow(theta, 2) * Derivative(Derivative(energy, theta), theta));
        Label([energy, a1, a2, a3]);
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

        formulas.Step("(12), (13): cp/R of the ideal gas");
        var rising = Regroup(Series(term => term.Alpha, scale => t / scale), t);
        var falling = Regroup(Series(term => term.Beta, scale => scale * Inverse(t)), Inverse(t));
        var idealCp = rising + falling;
        Label([rising, falling, idealCp]);
        return idealCp;
    }

    private static Expr Viscosity(VnicTable table, Fluid fluid, Expr molarMass, Expr density, Expr theta)
    {
        theta.Graph.Step("(15), (17), (18): the scale of the viscosity, 1 / (10 xi)");
        var criticalPressure = table.Constants.CriticalPressure(fluid.Pitzer, fluid.Temperature, fluid.Volume);
        var viscosityScale = Sqrt(molarMass) * Cbrt(Pow(criticalPressure, 2) / Sqrt(fluid.Temperature)) / 10;

        theta.Graph.Step("(16): the viscosity");
        var terms = table.Viscosity.Select(term =>
            term.Factor * Pow(fluid.Pitzer, term.Pitzer) * Pow(density, term.Density) * Pow(theta, term.Temperature)
        );
        var reducedViscosity = Regroup(terms.Sum(theta.Graph), density, theta);
        Label([criticalPressure, viscosityScale, reducedViscosity]);
        return viscosityScale * reducedViscosity;
    }

    /// <summary>The pseudo-critical parameters, and the terms of (1), c ρ^k θ^l.</summary>
    private sealed record Fluid(Expr Volume, Expr Temperature, Expr Pitzer, List<(int K, int L, Expr C)> Terms);
}
