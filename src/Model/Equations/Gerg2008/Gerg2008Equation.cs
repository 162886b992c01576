using GasStandards.Model.Equations.Helmholtz;
using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations.Gerg2008;

/// <summary>
/// AGA Report No. 8, part 2: GERG-2008, a sum of pure fluids' equations and departures of pairs from them.
/// </summary>
internal sealed class Gerg2008Equation : HelmholtzEquation<Gerg2008Table>
{
    // Most gases lack these, and their equations share few terms with the others', so each has a sum that is skipped.
    private static readonly Component[] Occasional = [Component.Hydrogen, Component.Water, Component.Helium];

    private static readonly Notation PairVolume = new(
        "pair_critical_volume",
        "Vc",
        Units.MolarVolume,
        "NIST code, gvij"
    );
    private static readonly Notation PairTemperature = new("pair_critical_temperature", "Tc", "K", "NIST code, gtij");
    private static readonly Notation PairWeight = new("departure_weight", "w", "", "NIST code, xijf");

    public override string Name => "gerg2008";

    public override FluidKind Describes => FluidKind.GasOrLiquid;

    protected override Fluid Mix(Gerg2008Table table, Mixture x)
    {
        table.Constants.GasConstant.Graph.Heading("The reducing volume and temperature");
        var reducing = x.SumOverPairs(["reducingVolume", "reducingTemperature"], (i, j) => Reducing(table, x, i, j));
        var volume = reducing[0].Is("reducing_volume", "Vr", Units.MolarVolume, "NIST code, Vr");
        var temperature = reducing[1].Is("reducing_temperature", "Tr", "K", "NIST code, Tr");
        return new Fluid(volume, temperature, (delta, tau) => Residual(table, x, delta, tau));
    }

    protected override Expr Root(Gerg2008Table table, DensitySearch search, Expr tau) =>
        search.StableRoot((table.LiquidStart.Densest - table.LiquidStart.Thinning / tau).Named("liquidStart"));

    protected override void Complete(Formulas formulas, Gerg2008Table table, Mixture x, Fluid fluid)
    {
        formulas.Mixture = x;
        formulas.BuildPotentials = () => Differentiate(formulas, table);
    }

    private static Expr[] Reducing(Gerg2008Table table, Mixture x, Component i, Component j)
    {
        Expr Volume(Component pure) =>
            (1 / table.Components[pure].CriticalDensity).Named(Mixture.NameFor("criticalVolume", pure));

        Expr Temperature(Component pure) => table.Components[pure].CriticalTemperature;

        if (i == j)
        {
            return [Volume(i), Temperature(i)];
        }

        var volume = Mixture.MeanVolume(Volume(j), Volume(i)).Is(PairVolume, Mixture.Pair(j, i));
        var temperature = Mixture.GeometricMean(Temperature(j), Temperature(i)).Is(PairTemperature, Mixture.Pair(j, i));

        var (first, second) = table.Reducing.Has($"{i}+{j}") ? (i, j) : (j, i);
        var pair = table.Reducing[$"{first}+{second}"];
        Expr Skewed(Expr beta, Expr gamma, Expr mean, string name)
        {
            var symmetric = (beta * gamma * mean).Named(Mixture.NameFor(name, first, second));
            return symmetric * ((x[first] + x[second]) / (Pow(beta, 2) * x[first] + x[second]));
        }

        return
        [
            Skewed(pair.BetaV, pair.GammaV, volume, "volume"),
            Skewed(pair.BetaT, pair.GammaT, temperature, "temperature"),
        ];
    }

    private static Expr Residual(Gerg2008Table table, Mixture x, Expr delta, Expr tau)
    {
        var graph = delta.Graph;
        Expr Pure(PureTerm k) => k.N * Pow(delta, k.D) * Pow(tau, k.T) * Decay.Of(delta, k.C);
        Expr Departure(DepartureTerm k) =>
            k.N
            * Pow(delta, k.D)
            * Pow(tau, k.T)
            * Exp(-k.Eta * Pow(delta - k.Epsilon, 2) - k.Beta * (delta - k.Gamma));

        // The departures of a component's pairs with the components before it.
        IEnumerable<Expr> Departures(Component i)
        {
            foreach (var j in x.Components.TakeWhile(earlier => earlier != i))
            {
                if (table.DepartureWeights.Pair(i, j) is { } weight)
                {
                    var pair = (weight.F * (x[j] * x[i])).Is(PairWeight, Mixture.Pair(j, i));
                    var departure = table.DepartureOf(j, i).Select(Departure).Sum(graph);
                    yield return pair.Named(Mixture.NameFor("pair", j, i)) * departure;
                }
            }
        }

        Expr Own(Component i) => x[i] * table.TermsOf(i).Select(Pure).Sum(graph);
        Expr Shares(Component[] some) =>
            Regroup(some.Select(Own).Sum(graph) + some.SelectMany(Departures).Sum(graph), delta, tau);

        graph.Heading("The residual Helmholtz energy over RT: the pure fluids and the departure functions");
        Component[] occasional = graph.IsAsWritten ? [] : Occasional;
        var residual = Shares([.. x.Components.Except(occasional)]).Named("usual");
        foreach (var i in occasional)
        {
            graph.Heading($"The residual Helmholtz energy over RT: {i}");
            var isPresent = x.Has(i);
            var share = Shares([i]).Named(Names.Camel(i.Name) + "Share");
            residual += When(isPresent, share).Named(Mixture.NameFor("of", i));
        }

        return residual.Is(HelmholtzSteps.Residual);
    }

    /// <summary>The residual potentials over RT, ∂(nα)/∂n_i at constant temperature and total volume.</summary>
    private Potentials Differentiate(Formulas formulas, Gerg2008Table table)
    {
        var graph = formulas.Graph;
        var x = new Mixture(HelmholtzTable.Main, Mixture.MoleFractions(""), i =>
            graph.Input(Mixture.NameFor("x", i), Stage.Point)
        );
        var molarDensity = graph.Input("molarDensity", Stage.Point);
        var fluid = Mix(table, x);

        formulas.Heading("The reduced state");
        var delta = Independent(molarDensity * fluid.Volume);
        var tau = Independent(fluid.Temperature / formulas.Temperature);
        Label([delta, tau]);
        var residual = fluid.Residual(delta, tau);

        formulas.Heading("The change with each fraction at constant density and temperature, by the chain rule");
        var a0 = LogDerivative(residual, delta);
        var throughVolume = a0 / fluid.Volume;
        var throughTemperature = LogDerivative(residual, tau) / fluid.Temperature;
        Expr Partial(Component i) =>
            Derivative(residual, x[i])
            + throughVolume * Derivative(fluid.Volume, x[i])
            + throughTemperature * Derivative(fluid.Temperature, x[i]);
        var partials = x.Components.ToDictionary(i => i, i => Partial(i).Named(Mixture.NameFor("partial", i)));

        formulas.Heading("Adding some of one component raises the density, and lowers every other fraction");
        var common = residual + a0 - x.Sum(i => partials[i]);
        var pressurePerDensity = table.Constants.GasConstant / Units.Kilo * formulas.Temperature;
        var pressure = pressurePerDensity * molarDensity * (1 + a0);
        var slope = pressurePerDensity * (1 + a0 + LogDerivative(a0, delta));
        Label([throughVolume, throughTemperature, common, pressurePerDensity, pressure, slope]);
        return new Potentials(
            x,
            molarDensity,
            [.. x.Components.Select(i => (common + partials[i]).Named(Mixture.NameFor("potential", i)))],
            [pressure, slope, residual, Inverse(fluid.Volume), fluid.Temperature]
        );
    }
}
