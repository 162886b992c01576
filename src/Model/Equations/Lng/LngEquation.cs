using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations.Lng;

/// <summary>GOST R 56851-2016: LNG, by extended corresponding states on methane's equation.</summary>
internal sealed class LngEquation : Equation<LngTable>
{
    private static readonly Quantity BubblePressure = Intermediate(
        "bubble_pressure",
        "MPa",
        "estimated bubble-point pressure"
    );

    private static readonly Notation PairVolume = new("pair_critical_volume", "Vc", Units.MolarVolume, "(9)");
    private static readonly Notation PairTemperature = new("pair_critical_temperature", "Tc", "K", "(10)");

    public override string Name => "lng";

    public override FluidKind Describes => FluidKind.Liquid;

    public override bool TakesComposition => true;

    // Table 2 admits these among the pentanes and heavier, but table A.6 has no molar mass for them.
    public override Sampling Sampling { get; } =
        new()
        {
            Unlisted =
            [
                Component.Neopentane,
                Component.NNonane,
                Component.NDecane,
                Component.Benzene,
                Component.Toluene,
            ],
        };

    public override IReadOnlyList<GasProperty> Properties { get; } =
    [
        GasProperty.Z,
        GasProperty.Density,
        GasProperty.MolarDensity,
        GasProperty.SpeedOfSound,
        GasProperty.IsentropicExponent,
    ];

    public override IReadOnlyList<Quantity> GasQuantities { get; } = [Common.MolarMass];

    public override IReadOnlyList<Quantity> StateQuantities { get; } = [BubblePressure, Common.ReducedDensity];

    protected override void Build(Formulas formulas, LngTable table)
    {
        var graph = formulas.Graph;
        var others = table.Components;

        formulas.Heading("(2): the molar mass, from all components");
        var massOfMain = LngTable.Main.Select(i => table.MainComponents[i].MolarMass * formulas.Input(i)).Sum(graph);
        var massOfOthers = others.Components.Select(i => others[i].MolarMass * formulas.Input(i)).Sum(graph);
        var molarMass = (massOfMain + massOfOthers).Is(Common.MolarMass, "M", "(2)");
        formulas[Common.MolarMass] = molarMass;
        Label([massOfMain, massOfOthers]);

        formulas.Heading("Table 2: every other component joins a main one");
        var x = new Mixture(LngTable.Main, Mixture.MoleFractions("table 2"), main =>
            others.Components.Where(i => others[i].Joins == main).Prepend(main).Select(formulas.Input).Sum(graph)
        );
        var (criticalVolume, criticalTemperature) = Mix(formulas, table, x);

        formulas.Heading("(3), (4), (6) to (8), (11): the reduced state, and the reduced density of an ideal gas");
        var constants = table.Constants;
        var pitzer = x.Sum(i => table.MainComponents[i].PitzerFactor).Is("pitzer_factor", "Ω", "", "(11)");
        var criticalZ = constants.Z(pitzer).Is("pseudo_critical_z", "zpc", "", "(7)");
        var criticalPressure = constants
            .Pressure(criticalZ, criticalTemperature, criticalVolume)
            .Is("pseudo_critical_pressure", "ppc", "MPa", "(8)");
        var pi = (formulas.Pressure / criticalPressure).Is("reduced_pressure", "π", "", "(4)");
        var tau = (formulas.Temperature / criticalTemperature).Named("tau").Is(Common.ReducedTemperature, "τ", "(6)");

        // z_pc stands on both sides of (3), once through (8), so it cancels.
        var pressurePerKelvin = formulas.Pressure * Inverse(formulas.Temperature);
        var withoutZ = Units.Kilo * criticalVolume / constants.GasConstant * pressurePerKelvin;
        var idealDensity = (pi * criticalZ / tau).OrRearranged(withoutZ);
        Label([pressurePerKelvin, idealDensity]);

        var residual = new LngResidual(table, x, tau);
        Expr Excess(Expr density) => (1 + residual.At(density).A0) * density - idealDensity;
        var start = Start(table, tau, idealDensity);
        var newton = new Newton(
            "5.2.4, (30), (31): the density, by Newton's method from the liquid side",
            Stage.Point,
            "omega",
            start
        );
        var slope = 1 + residual.At(newton.Unknown).A1;
        var root = newton.SolveToRelativeStep(table.Iteration.DensityTolerance, Excess(newton.Unknown), slope);
        var omega = root.Is(Common.ReducedDensity, "ω", "(3), (30), (31)");

        // At the root this is (16), without the cancellation in 1 + A0 that costs a liquid's z three digits.
        formulas.Heading("(1), (3), (5): z and the densities");
        var molarDensity = omega / criticalVolume;
        formulas.DensityRoot = new(omega, Inverse(criticalVolume), Excess);
        formulas[Common.ReducedDensity] = omega;
        formulas[GasProperty.Z] = idealDensity / omega;
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = molarMass * molarDensity;

        // Below 140 K, ethane and all heavier components add less than 0.1 % to the bubble pressure.
        formulas.Heading("The bubble point, from the partial pressures of methane and nitrogen");
        formulas[BubblePressure] =
            PartialPressure(formulas, table, x, Component.Methane)
            + PartialPressure(formulas, table, x, Component.Nitrogen);

        var complexes = residual.At(omega);
        var idealCp = IdealHeatCapacity(formulas, table, x);
        formulas.Heading("(17), (18): the speed of sound and the isentropic exponent");
        var reducedCv = (idealCp - 1 + complexes.A3).Is("reduced_isochoric_heat_capacity", "cv/R", "", "(17), (18)");
        complexes.SetAcoustics(formulas, reducedCv, table.Constants.GasConstant, molarMass);
    }

    private static (Expr Volume, Expr Temperature) Mix(Formulas formulas, LngTable table, Mixture x)
    {
        var main = table.MainComponents;
        var noPair = new Pair(formulas.Graph.Unlisted(1), formulas.Graph.Unlisted(1));
        Expr[] Weighted(Component i, Component j)
        {
            var pair = table.Pairs.Pair(i, j) ?? noPair;
            var meanVolume = Mixture.MeanVolume(table.CriticalVolume(j), table.CriticalVolume(i));
            var meanTemperature = Mixture.GeometricMean(main[j].CriticalTemperature, main[i].CriticalTemperature);
            var volume = (pair.Alpha * meanVolume).Is(PairVolume, Mixture.Pair(j, i));
            var temperature = (pair.Beta * meanTemperature).Is(PairTemperature, Mixture.Pair(j, i));
            return [volume, volume * temperature];
        }

        formulas.Heading("(9), (10): the pseudo-critical molar volume and temperature");
        var sums = x.SumOverPairs(["criticalVolume", "temperatureSum"], Weighted);
        var criticalVolume = sums[0].Is("pseudo_critical_volume", "Vpc", Units.MolarVolume, "(9)");
        return (criticalVolume, (sums[1] / criticalVolume).Is("pseudo_critical_temperature", "Tpc", "K", "(10)"));
    }

    // The root is the same from any start on the liquid side. This one saves half of the steps.
    private static Expr Start(LngTable table, Expr tau, Expr idealDensity)
    {
        tau.Graph.Heading("The start: the printed one, or a closer one that is not in the standard");
        var fit = table.CloserStart;
        var printed = table.Iteration.FirstDensity;
        var saturated = fit.Constant + tau * (fit.Linear + fit.Quadratic * tau);
        var estimate = saturated + fit.Compression * idealDensity * Pow(tau, 4);
        var start = Select((tau < fit.BelowTau) & (estimate < printed), estimate, printed);
        Label([saturated, estimate, start]);
        return start;
    }

    private static Expr IdealHeatCapacity(Formulas formulas, LngTable table, Mixture x)
    {
        Expr Pure(Component i)
        {
            var b = table.HeatCapacity[i];
            var theta = formulas.Temperature / table.MainComponents[i].CriticalTemperature;
            return b.B0 + b.B1 * theta + b.B2 * Pow(theta, 2) + b.B3 * Pow(theta, 3) + b.B4 * Pow(theta, 4);
        }

        formulas.Heading("(26), (27): cp/R of the ideal gas");
        return Regroup(x.Sum(Pure), formulas.Temperature).Is("ideal_heat_capacity", "cp0r", "", "(26), (27)");
    }

    // Wilson's correlation, with the critical pressure by (7) and (8).
    private static Expr PartialPressure(Formulas formulas, LngTable table, Mixture x, Component i)
    {
        var (_, temperature, _, pitzer) = table.MainComponents[i];
        var fit = table.BubblePoint;
        var perKelvin = Inverse(formulas.Temperature);
        var criticalPressure = table.Constants.CriticalPressure(pitzer, temperature, table.CriticalVolume(i));
        var exponent = fit.Wilson * (1 + pitzer) * (1 - temperature * perKelvin);
        if (i == Component.Nitrogen)
        {
            exponent += fit.NitrogenActivity * (fit.NitrogenIdealAt * perKelvin - 1);
        }

        var atCriticalPoint = x[i] * criticalPressure.Named(Mixture.NameFor("criticalPressure", i));
        return (atCriticalPoint * Exp(exponent)).Named(Mixture.NameFor("partialPressure", i));
    }
}
