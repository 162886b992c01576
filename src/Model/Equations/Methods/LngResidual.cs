using GasStandards.Model.Equations.Graphs;
using static GasStandards.Model.Equations.Graphs.Algebra;
using static GasStandards.Model.Equations.Graphs.Calculus;

namespace GasStandards.Model.Equations.Methods;

/// <summary>
/// GOST R 56851-2016 (12) to (14) and (19) to (25): the complexes, as sums over the terms of methane's equation. Only
/// (13) is written here; X, Y and their derivatives are derived from its logarithm.
/// </summary>
internal sealed class LngResidual(Formulas formulas, IReadOnlyList<Expr> psi, Expr tau)
{
    private readonly Graph _graph = formulas.Graph;
    private readonly Expr _logTau = Log(tau).Named("logTau");

    public Complexes At(Expr omega)
    {
        _graph.Section(
            "(13): methane's corresponding state, D = psi1 omega^psi2 tau^psi3 and 1/Theta = 1 / (psi4 omega^psi5 tau^psi6)"
        );
        var logOmega = Log(omega).Named("logOmega");
        var logD = ((Log(psi[0]).Named("logPsi1") + (psi[2] * _logTau)).Named("logDOfTau") + (psi[1] * logOmega)).Named(
            "logD"
        );
        var logTheta = (
            (Log(psi[3]).Named("logPsi4") + (psi[5] * _logTau)).Named("logThetaOfTau") + (psi[4] * logOmega)
        ).Named("logTheta");

        _graph.Section("(13): D and 1/Theta from their logarithms");
        var state = new State(logOmega, logD, logTheta, Exp(logD).Named("d"), Exp(-logTheta).Named("thetaInverse"));

        var plain = formulas
            .Block("terms")
            .Rows.Select(row => (Row: row, Exponent: row.Structural("g") * Power(state.D, row.Structural("l"))));
        var gaussian = formulas
            .Block("gaussian_terms")
            .Rows.Select(row =>
                (
                    Row: row,
                    Exponent: (row.Structural("alpha") * Power(state.D - row.Structural("epsilon"), 2))
                        + (row.Structural("beta") * Power(state.InverseTheta - row.Structural("gamma"), 2))
                )
            );

        var total = new Complexes(_graph.Zero, _graph.Zero, _graph.Zero, _graph.Zero);
        foreach (var group in plain.Concat(gaussian).GroupBy(term => term.Exponent, term => term.Row).ToList())
        {
            total = AddGroup(total, state, group.Key, [.. group]);
        }

        return total;
    }

    /// <summary>Adds the terms that share one exponential, which is factored out of their sums.</summary>
    private Complexes AddGroup(Complexes total, State state, Expr exponent, List<NumberBlock> rows)
    {
        string span = $"{rows[0].Key}To{rows[rows.Count - 1].Key}",
            title = $"{rows[0].Clause}, n = {rows[0].Key} to {rows[rows.Count - 1].Key}";
        _graph.Section($"(13), (14), (22) to (25): what the terms of {title} share");
        var factor = Exp(exponent.Named("exponent" + span)).Named("exponential" + span);
        Expr sharedX = Derivative(exponent, state.LogOmega),
            sharedY = Derivative(exponent, _logTau);
        Expr xByOmega = Derivative(sharedX, state.LogOmega),
            xByTau = Derivative(sharedX, _logTau),
            yByTau = Derivative(sharedY, _logTau);

        Expr sum = _graph.Zero,
            sumX = sum,
            sumXX = sum,
            sumY = sum,
            sumXY = sum,
            sumYY = sum;
        foreach (var row in rows)
        {
            string n = row.Key;
            _graph.Section($"(13), (14), (24): {row.Clause}, n = {n}");
            Expr r = row.Structural("r"),
                t = row.Structural("t");
            var logPowers = (r * state.LogD) - (t * state.LogTheta);
            var phi = (row["b"] * Power(state.D, r) * Power(state.InverseTheta, t)).Named("phi" + n);
            var x = (Derivative(logPowers, state.LogOmega).Named("powersX" + n) + sharedX).Named("x" + n);
            var y = (Derivative(logPowers, _logTau).Named("powersY" + n) + sharedY).Named("y" + n);
            Expr phiX = (phi * x).Named("phiX" + n),
                phiY = (phi * y).Named("phiY" + n);
            (sum, sumX, sumXX) = (
                (sum + phi).Named("sum" + n),
                (sumX + phiX).Named("sumX" + n),
                (sumXX + (phiX * x)).Named("sumXX" + n)
            );
            (sumY, sumXY, sumYY) = (
                (sumY + phiY).Named("sumY" + n),
                (sumXY + (phiX * y)).Named("sumXY" + n),
                (sumYY + (phiY * y)).Named("sumYY" + n)
            );
        }

        _graph.Section($"(12), (19) to (21): the complexes, up to {title}");
        string last = "To" + rows[rows.Count - 1].Key;
        return new Complexes(
            (total.A0 + (factor * sumX)).Named("a0" + last),
            (total.A1 + (factor * (sumXX + sumX + (xByOmega * sum)))).Named("a1" + last),
            (total.A2 + (factor * (sumXY + sumX + (xByTau * sum)))).Named("a2" + last),
            (total.A3 - (factor * (sumYY + sumY + (yByTau * sum)))).Named("a3" + last)
        );
    }

    private sealed record State(Expr LogOmega, Expr LogD, Expr LogTheta, Expr D, Expr InverseTheta);
}
