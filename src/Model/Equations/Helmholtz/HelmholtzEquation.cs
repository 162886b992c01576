using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations.Helmholtz;

/// <summary>A mixture's residual Helmholtz energy, and the scales of its variables.</summary>
/// <param name="Volume">In m³/kmol: the reduced density δ is the molar density times this.</param>
/// <param name="Temperature">In K: τ is this over the temperature.</param>
/// <param name="Residual">The energy over RT, at δ and τ.</param>
internal sealed record Fluid(Expr Volume, Expr Temperature, Func<Expr, Expr, Expr> Residual);

/// <summary>
/// An equation of AGA Report No. 8: it gives one Helmholtz energy, and every property is derived from that.
/// </summary>
internal abstract class HelmholtzEquation<TTable> : Equation<TTable>
    where TTable : HelmholtzTable
{
    public override bool TakesComposition => true;

    public override bool TakesReferenceConditions => true;

    public override bool IsSlowWhenCold => true;

    // In a colder or denser fluid, a program that follows NIST's code may rightly stop at another root.
    public override Sampling Sampling { get; } =
        new() { LeastZ = 0.6, Spans = [(Input.Pressure, 0.1, 35), (Input.Temperature, 250, 450)] };

    public override IReadOnlyList<GasProperty> Properties { get; } =
    [
        GasProperty.Z,
        GasProperty.CompressibilityRatio,
        GasProperty.Density,
        GasProperty.MolarDensity,
        GasProperty.SpeedOfSound,
        GasProperty.IsentropicExponent,
        GasProperty.IsochoricHeatCapacity,
        GasProperty.IsobaricHeatCapacity,
        GasProperty.JouleThomson,
        GasProperty.Enthalpy,
        GasProperty.Entropy,
    ];

    public override IReadOnlyList<Quantity> GasQuantities => [Common.MolarMass, ReferenceZ];

    public override IReadOnlyList<Quantity> StateQuantities =>
        [Common.ReducedTemperature, Common.ReducedDensity, RelativeCv];

    private Quantity ReferenceZ { get; } =
        Characteristic("reference_z", "", "z at the metering conditions, by default 15 °C and 101.325 kPa");

    private Quantity RelativeCv { get; } =
        Intermediate("relative_cv", "", "isochoric heat capacity over that of the ideal gas");

    protected abstract Fluid Mix(TTable table, Mixture x);

    /// <summary>The reduced density of the phase that the equation is for.</summary>
    protected abstract Expr Root(TTable table, DensitySearch search, Expr tau);

    protected override void Build(Formulas formulas, TTable table)
    {
        var x = Join(formulas, table);
        formulas.Heading("The molar mass");
        var molarMass = x.Sum(table.MolarMass).Is(Common.MolarMass, "M", "NIST code, Mm");
        formulas[Common.MolarMass] = molarMass;
        var fluid = Mix(table, x);

        formulas.Heading("The conditions of the compressibility ratio");
        var basePressure = Select(formulas.HasReference, formulas.MeteringPressure, table.ReferenceState.Pressure);
        var baseTemperature = Select(
            formulas.HasReference,
            formulas.MeteringTemperature,
            table.ReferenceState.Temperature
        );
        Label([basePressure, baseTemperature]);
        var referenceZ = Solve(table, fluid, basePressure, baseTemperature).Z.Is(ReferenceZ, "zb", "NIST code, Z");

        // Without a root it is zero, so that a limit can give the reason.
        formulas[ReferenceZ] = Select(referenceZ > 0, referenceZ, formulas.Graph.Zero);

        var state = Solve(table, fluid, formulas.Pressure, formulas.Temperature);
        var molarDensity = state.Delta / fluid.Volume;
        formulas.DensityRoot = new(state.Delta, Inverse(fluid.Volume), state.Excess);
        formulas[Common.ReducedDensity] = state.Delta;
        formulas[Common.ReducedTemperature] = formulas.Temperature / fluid.Temperature;
        formulas[GasProperty.Z] = state.Z;
        formulas[GasProperty.CompressibilityRatio] = formulas[GasProperty.Z] / referenceZ;
        formulas[GasProperty.MolarDensity] = molarDensity;
        formulas[GasProperty.Density] = molarMass * molarDensity;
        SetCaloricProperties(formulas, table, x, fluid, state);
        Complete(formulas, table, x, fluid);
    }

    /// <summary>Sets whatever else the equation has, once the properties are built.</summary>
    protected abstract void Complete(Formulas formulas, TTable table, Mixture x, Fluid fluid);

    private static Mixture Join(Formulas formulas, TTable table)
    {
        var traces = table.TraceComponents;
        Expr Fraction(Component main) =>
            traces
                .Components.Where(i => traces[i].Joins == main)
                .Prepend(main)
                .Select(formulas.Input)
                .Sum(formulas.Graph);

        formulas.Heading("A component that the equation lacks joins a neighbour");
        return new Mixture(HelmholtzTable.Main, Mixture.MoleFractions("NIST code, x"), Fraction);
    }

    private State Solve(TTable table, Fluid fluid, Expr pressure, Expr temperature)
    {
        pressure.Graph.Heading("The inverse reduced temperature, and the reduced density of an ideal gas");
        var perKelvin = Independent(Inverse(temperature));
        var tau = Independent(
            (fluid.Temperature * perKelvin).Named("tau").Is("inverse_reduced_temperature", "τ", "", "NIST code, tau")
        );
        var idealDelta = Units.Kilo * fluid.Volume / table.Constants.GasConstant * (pressure * perKelvin);
        Label([perKelvin, idealDelta]);

        var search = new DensitySearch(table, density => fluid.Residual(density, tau), tau, idealDelta, pressure.Stage);
        var delta = Independent(
            Root(table, search, tau).Named("delta").Is(Common.ReducedDensity, "δ", "NIST code, del")
        );

        // At the root this is 1 + δ ∂α/∂δ, without the cancellation that costs a liquid's z its digits.
        pressure.Graph.Heading("z and the densities");
        return new State(delta, tau, perKelvin, idealDelta / delta, search.Excess);
    }

    private void SetCaloricProperties(Formulas formulas, TTable table, Mixture x, Fluid fluid, State state)
    {
        var (delta, tau, perKelvin, _, _) = state;
        var z = formulas[GasProperty.Z];
        var gasConstant = table.Constants.GasConstant;
        var molarDensity = formulas[GasProperty.MolarDensity];
        var residual = fluid.Residual(delta, tau);

        formulas.Heading("The derivatives of the residual energy");
        var byDelta = HelmholtzSteps.ByDelta(residual, delta);
        var inDelta = LogDerivative(residual, delta);
        var inTau = LogDerivative(residual, tau);
        var byDeltaTwice = (LogDerivative(inDelta, delta) - inDelta).Is(HelmholtzSteps.ByDeltaTwice);
        var byTau = inTau.Is(HelmholtzSteps.ByTau);
        var byTauTwice = (LogDerivative(inTau, tau) - inTau).Is(HelmholtzSteps.ByTauTwice);
        var byBoth = LogDerivative(inDelta, tau).Is(HelmholtzSteps.ByBoth);
        var a1 = (2 * byDelta + byDeltaTwice).Is("complex_a1", "A1", "", "NIST code, dPdD");
        var a2 = (byDelta - byBoth).Is("complex_a2", "A2", "", "NIST code, dPdT");
        var complexes = new Complexes(byDelta, a1, a2, -byTauTwice);

        // The density is held while the temperature varies.
        var ideal = IdealGas.Energy(table, x, molarDensity, perKelvin).Is("ideal_energy", "α0", "", "NIST code, a0(0)");

        formulas.Heading("Internal energy over RT, and the heat capacities over R");
        var inPerKelvin = LogDerivative(ideal, perKelvin);
        var idealInternalEnergy = inPerKelvin.Is("ideal_internal_energy", "u0/RT", "", "NIST code, a0(1)");
        var internalEnergy = idealInternalEnergy + byTau;
        var idealCv = (inPerKelvin - LogDerivative(inPerKelvin, perKelvin)).Is(
            "ideal_heat_capacity",
            "cv0/R",
            "",
            "NIST code, a0(2)"
        );
        var reducedCv = (idealCv - byTauTwice).Is("reduced_isochoric_heat_capacity", "cv/R", "", "NIST code, Cv");
        var reducedCp = reducedCv + Pow(1 + a2, 2) / (1 + a1);
        Label([internalEnergy, reducedCp]);
        formulas[RelativeCv] = reducedCv / idealCv;

        formulas.Heading("The caloric properties");
        complexes.SetAcoustics(formulas, reducedCv, gasConstant, formulas[Common.MolarMass]);
        formulas[GasProperty.IsochoricHeatCapacity] = gasConstant * reducedCv;
        formulas[GasProperty.IsobaricHeatCapacity] = gasConstant * reducedCp;
        var cp = formulas[GasProperty.IsobaricHeatCapacity];
        formulas[GasProperty.JouleThomson] = Units.Kilo * (a2 - a1) / ((1 + a1) * cp * molarDensity);
        formulas[GasProperty.Enthalpy] = gasConstant * formulas.Temperature * (internalEnergy + z);
        formulas[GasProperty.Entropy] = gasConstant * (internalEnergy - ideal - residual);
    }

    private sealed record State(Expr Delta, Expr Tau, Expr PerKelvin, Expr Z, Func<Expr, Expr> Excess);
}
