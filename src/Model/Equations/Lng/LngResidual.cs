using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;
using static GasStandards.Model.Graphs.Powers;
using static GasStandards.Model.Graphs.Regrouping;

namespace GasStandards.Model.Equations.Lng;

/// <summary>
/// GOST R 56851-2016 (12) to (15) and (19) to (25): the complexes, from methane's equation at the corresponding state.
/// Only the sum of (13) is written here; X, Y and the rest are its derivatives.
/// </summary>
internal sealed class LngResidual
{
    // Below this exponent a term and its derivatives vanish beside the rounding error of the others.
    private const double VanishingExponent = -50;

    private static readonly Notation ShapeFactor = new("shape_factor", "ψ", "", "(15)");

    private readonly LngTable _table;
    private readonly Expr _tau;
    private readonly ShapeFactors _psi;

    public LngResidual(LngTable table, Mixture x, Expr tau)
    {
        Expr Psi(Func<ShapeFactors, Expr> a, string index) =>
            (a(table.ShapeFactors[LngTable.Delta]) + x.Sum(i => a(table.ShapeFactors[i])))
                .Is(ShapeFactor, index)
                .Named("psi" + index);

        tau.Graph.Heading("(15): the shape factors");
        _table = table;
        _tau = tau;
        _psi = new ShapeFactors(
            Psi(row => row.A1, "1"),
            Psi(row => row.A2, "2"),
            Psi(row => row.A3, "3"),
            Psi(row => row.A4, "4"),
            Psi(row => row.A5, "5"),
            Psi(row => row.A6, "6")
        );
    }

    public Complexes At(Expr omega)
    {
        var graph = omega.Graph;
        var (psi1, psi2, psi3, psi4, psi5, psi6) = _psi;

        graph.Heading("(13): the logarithms of D = psi1 omega^psi2 tau^psi3 and Theta = psi4 omega^psi5 tau^psi6");
        var logD = Log(psi1) + psi3 * Log(_tau) + psi2 * Log(omega);
        var logTheta = Log(psi4) + psi6 * Log(_tau) + psi5 * Log(omega);

        graph.Heading("(13): methane's corresponding state");
        var d = Independent(Exp(logD).Named("d").Is("corresponding_density", "D", "", "(13)"));
        var inverseTheta = Independent(Exp(-logTheta).Is("inverse_corresponding_temperature", "Θ⁻¹", "", "(13)"));
        Label([logD, logTheta]);

        graph.Heading("(13): the sum of b phi over the terms of table A.3");
        var terms = _table.Terms.Select(n => n.B * Pow(d, n.R) * Pow(inverseTheta, n.T) * Exp(n.G * Pow(d, n.L)));
        var plainTerms = Regroup(terms.Sum(graph), d, inverseTheta);
        Label([plainTerms]);
        var gaussianTerms = _table.GaussianTerms.Select(n => Gaussian(n, d, inverseTheta)).Sum(graph);
        var energy = (plainTerms + gaussianTerms).Is("residual_energy", "αr", "", "(13)");

        graph.Heading("(12), (14), (19) to (25): the complexes, by the chain rule through D and Theta");
        Expr ByLogOmega(Expr f) => psi2 * LogDerivative(f, d) - psi5 * LogDerivative(f, inverseTheta);
        Expr ByLogTau(Expr f) => psi3 * LogDerivative(f, d) - psi6 * LogDerivative(f, inverseTheta);
        var energyByLogTau = ByLogTau(energy).Is("energy_by_temperature", "AY", "", "(21), (24)");
        var a0 = ByLogOmega(energy).Is("complex_a0", "A0", "", "(12)");
        var a1 = (a0 + ByLogOmega(a0)).Is("complex_a1", "A1", "", "(19)");
        var a2 = (a0 + ByLogTau(a0)).Is("complex_a2", "A2", "", "(20)");
        var a3 = (-(energyByLogTau + ByLogTau(energyByLogTau))).Is("complex_a3", "A3", "", "(21)");
        return new Complexes(a0, a1, a2, a3);
    }

    private static Expr Gaussian(GaussianTerm n, Expr d, Expr inverseTheta)
    {
        d.Graph.Heading("(13): a Gaussian term, which only counts near the critical point");
        var exponent = n.Alpha * Pow(d - n.Epsilon, 2) + n.Beta * Pow(inverseTheta - n.Gamma, 2);
        var counts = exponent > VanishingExponent;
        var gaussian = When(counts, n.B * Pow(d, n.R) * Pow(inverseTheta, n.T) * Exp(exponent));
        Label([exponent, counts, gaussian]);
        return gaussian;
    }
}
