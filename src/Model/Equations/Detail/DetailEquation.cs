using GasStandards.Model.Equations.Helmholtz;
using GasStandards.Model.Graphs;
using static GasStandards.Model.Equations.Common;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations.Detail;

/// <summary>AGA Report No. 8, part 1: the DETAIL equation, AGA8-92DC, with its caloric properties.</summary>
internal sealed class DetailEquation : HelmholtzEquation<DetailTable>
{
    private static readonly Quantity VapourPressure = Intermediate(
        "vapour_pressure",
        "MPa",
        "estimated vapour pressure"
    );

    private static readonly Notation PairEnergy = new("pair_energy", "E", "K", "NIST code, Eij");
    private static readonly Notation PairOrientation = new("pair_orientation", "G", "", "NIST code, Gij");
    private static readonly Notation VirialTerm = new("second_virial_term", "B*", "", "NIST code, Bs");
    private static readonly Notation SeriesTerm = new("series_term", "C*", "", "NIST code, Csn over U^u");

    public override string Name => "detail";

    public override IReadOnlyList<Quantity> StateQuantities => [.. base.StateQuantities, VapourPressure];

    protected override Fluid Mix(DetailTable table, Mixture x)
    {
        var graph = table.Constants.GasConstant.Graph;
        var own = table.Components;
        var virialTerms = table.TermsBetween(0, table.TermRanges.LastVirial.Value);
        var seriesTerms = table.TermsBetween(table.TermRanges.FirstOfSeries.Value, double.MaxValue);

        graph.Heading("The sums over pairs: for the mixture's size, energy and orientation, and for each term of B");
        var sums = x.SumOverPairs(
            ["sizeOfPairs", "energyOfPairs", "orientationOfPairs", .. virialTerms.Select(n => "virial" + n.Number)],
            (i, j) => PairValues(table, i, j, virialTerms.Select(n => n.Term))
        );

        graph.Heading("The mixture's size K, energy U, orientation G, quadrupole Q and high-temperature parameter F");
        var sizeToFifth = Pow(x.Sum(i => Pow(own[i].Size, 2.5)), 2) + sums[0];
        var energyToFifth = Pow(x.Sum(i => Pow(own[i].Energy, 2.5)), 2) + sums[1];
        var size = Pow(sizeToFifth, 1.0 / 5).Is("size", "K", "(m3/kmol)^(1/3)", "NIST code, K3");
        var volume = Pow(size, 3);
        var energy = Pow(energyToFifth, 1.0 / 5).Is("conformal_energy", "U", "K", "NIST code, U");
        var orientation = (x.Sum(i => own[i].Orientation) + sums[2]).Is("orientation", "G", "", "NIST code, G");
        var quadrupole = x.Sum(i => own[i].Quadrupole).Is("quadrupole", "Q", "", "NIST code, Q");
        var highTemperature = x.Sum(i => x[i] * own[i].HighTemperature).Is("high_temperature", "F", "", "NIST code, F");
        Label([sizeToFifth, energyToFifth, volume]);

        // With tau = U / T, each T^-u is tau^u / U^u.
        graph.Heading("The coefficients of B and of the density series, for powers of tau = U / T");
        var virial = virialTerms
            .Select(
                (n, index) =>
                    (n.Term, Weight: (n.Term.A * sums[3 + index]).Is(VirialTerm, n.Number) * Pow(energy, -n.Term.U))
            )
            .ToList();
        Expr Weight(Term n) =>
            n.A * Switch(n.G, orientation) * Switch(n.Q, Pow(quadrupole, 2)) * Switch(n.F, highTemperature);
        var weights = seriesTerms.ToDictionary(n => n.Term, n => Weight(n.Term).Is(SeriesTerm, n.Number));

        Expr Residual(Expr delta, Expr tau)
        {
            graph.Heading("The residual Helmholtz energy over RT");
            var secondVirial = virial
                .Select(n => n.Weight * Pow(tau, n.Term.U))
                .Sum(graph)
                .Is("second_virial", "B", Units.MolarVolume, "NIST code, SumB");
            var countedTwice = virialTerms
                .Intersect(seriesTerms)
                .Select(n => weights[n.Term] * Pow(tau, n.Term.U))
                .Sum(graph);
            var series = seriesTerms
                .Select(each => each.Term)
                .Select(n => weights[n] * Pow(tau, n.U) * Pow(delta, n.B) * Decay.Of(delta, n.K));
            var sum = delta * (secondVirial * Inverse(volume) - countedTwice) + series.Sum(graph);
            return Regroup(sum, delta, tau).Is(HelmholtzSteps.Residual);
        }

        return new Fluid(volume, energy, Residual);
    }

    protected override Expr Root(DetailTable table, DensitySearch search, Expr tau) => search.GasRoot();

    // The equation has no liquid branch to compare with, so Wilson's correlation says where the gas ends.
    protected override void Complete(Formulas formulas, DetailTable table, Mixture x, Fluid fluid)
    {
        formulas.Heading(
            "The vapour pressure of a pure fluid with the mixture's parameters; none above its critical point"
        );
        var (criticalTau, criticalZ, wilson) = table.VapourPressure;
        var criticalTemperature = fluid.Temperature / criticalTau;
        var criticalPressure =
            criticalZ * table.Constants.GasConstant / Units.Kilo * criticalTemperature / fluid.Volume;
        var acentricFactor = x.Sum(i => table.Components[i].Orientation);
        var canCondense = formulas.Temperature < criticalTemperature;
        var exponent = wilson * (1 + acentricFactor) * (1 - criticalTemperature / formulas.Temperature);
        var estimate = When(canCondense, criticalPressure * Exp(exponent));
        Label([criticalTemperature, criticalPressure, acentricFactor, canCondense, exponent, estimate]);
        formulas[VapourPressure] = Select(canCondense, estimate, formulas.Graph.Literal(double.PositiveInfinity));
    }

    /// <summary>The parameter where the term's switch is 1, and 1 where it is 0.</summary>
    private static Expr Switch(Expr isOn, Expr parameter) => WholePower(parameter + (1 - isOn), isOn);

    private static Expr[] PairValues(DetailTable table, Component i, Component j, IEnumerable<Term> virialTerms)
    {
        var first = table.Components[j];
        var second = table.Components[i];
        var one = first.Size.Graph.Unlisted(1);
        var pair = table.Pairs.Pair(i, j) ?? new Pair(one, one, one, one);

        var sizes = (first.Size * second.Size).Named(Mixture.NameFor("sizes", j, i));
        var energies = (first.Energy * second.Energy).Named(Mixture.NameFor("energies", j, i));
        var meanOrientation = (first.Orientation + second.Orientation) / 2;
        var energy = (pair.Energy * Sqrt(energies))
            .Is(PairEnergy, Mixture.Pair(j, i))
            .Named(Mixture.NameFor("energy", j, i));
        var orientation = (pair.Orientation * meanOrientation).Is(PairOrientation, Mixture.Pair(j, i));
        Expr Virial(Term n) =>
            Switch(n.G, orientation)
            * Switch(n.Q, first.Quadrupole * second.Quadrupole)
            * Switch(n.F, first.HighTemperature * second.HighTemperature)
            * Switch(n.S, first.Dipole * second.Dipole)
            * Switch(n.W, first.Association * second.Association)
            * Pow(sizes, 1.5)
            * Pow(energy, n.U);

        return
        [
            (Pow(pair.Size, 5) - 1) * Pow(sizes, 2.5),
            (Pow(pair.ConformalEnergy, 5) - 1) * Pow(energies, 2.5),
            (pair.Orientation - 1) * meanOrientation,
            .. virialTerms.Select(Virial),
        ];
    }
}
