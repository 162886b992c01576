using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Equations.Helmholtz;

/// <summary>
/// The ideal gas's Helmholtz energy over RT. Enthalpy and entropy are zero for a pure gas in its reference state.
/// </summary>
internal static class IdealGas
{
    public static Expr Energy(HelmholtzTable table, Mixture x, Expr molarDensity, Expr perKelvin)
    {
        var graph = perKelvin.Graph;
        var (gasConstant, fittedWith) = table.Constants;
        var (temperature, pressure) = table.IdealGasState;
        var n = table.IdealGas;

        graph.Heading("The ideal gas: what depends on density and composition");
        var referenceDensity = Units.Kilo * pressure / (gasConstant * temperature);

        // Most analyses end at hexane. The logarithms are skipped all together, so that they can go side by side.
        var usual = x.Components.TakeWhile(i => i != Component.NHeptane).ToList();
        var occasional = x.Components.Except(usual).ToList();
        var hasOccasional = (occasional.Select(i => x[i]).Sum(graph) > 0).Named("hasOccasional");
        Expr Mixed(IEnumerable<Component> some) =>
            some.Select(i => x[i] * Log(Select(x.Has(i), x[i], graph.One))).Sum(graph);
        var mixing = graph.IsAsWritten
            ? x.Components.Select(i => When(x.Has(i), x[i] * Log(x[i]))).Sum(graph)
            : Mixed(usual) + When(hasOccasional, Mixed(occasional));
        var ofDensity = Log(molarDensity / referenceDensity) + mixing;

        // ln sinh y and ln cosh y are y and a bounded rest, so their y joins the term in 1/T.
        graph.Heading("The ideal gas: the terms in 1, 1/T and ln T");
        var scale = fittedWith / gasConstant;
        var constantTerm = scale * x.Sum(i => n[i].N1);
        var inverseTerm = scale * x.Sum(i => n[i].N2 + temperature + Linear(n[i], table.Vibrations[i])) - temperature;
        var logarithmTerm = scale * x.Sum(i => n[i].N3 - 1);
        var ofTemperature = constantTerm + inverseTerm * perKelvin + logarithmTerm * Log(perKelvin);

        graph.Heading("The ideal gas: the rest of each ln sinh(theta/T) and ln cosh(theta/T)");
        var terms = x.Components.Select(i => new WeightedFunction(Mixture.NameFor("vibrations", i), x[i], inverse =>
            Bounded(n[i], table.Vibrations[i], inverse)
        ));
        var (coldest, warmest) = table.FittedRange;
        var vibrations = Fitting.Sum(
            [.. terms],
            usual.Count,
            perKelvin,
            from: 1 / warmest.Value,
            to: 1 / coldest.Value
        );
        Label([
            referenceDensity,
            mixing,
            ofDensity,
            scale,
            constantTerm,
            inverseTerm,
            logarithmTerm,
            ofTemperature,
            vibrations,
        ]);
        return ofDensity + ofTemperature + scale * vibrations;
    }

    private static Expr Linear(IdealGasRow n, Vibrations v) =>
        n.N4 * v.Theta4 - n.N5 * v.Theta5 + n.N6 * v.Theta6 - n.N7 * v.Theta7;

    private static Expr Bounded(IdealGasRow n, Vibrations v, Expr perKelvin)
    {
        // A blank theta stands for a term that is not there.
        Expr Rest(Expr theta, int sign)
        {
            var rest = theta.IsZero ? theta : Log(0.5 + 0.5 * sign * Exp(-2 * theta * perKelvin));
            return When(Abs(theta) > 0, rest).OrRearranged(rest);
        }

        var hyperbolicSines = n.N4 * Rest(v.Theta4, -1) + n.N6 * Rest(v.Theta6, -1);
        var hyperbolicCosines = n.N5 * Rest(v.Theta5, 1) + n.N7 * Rest(v.Theta7, 1);
        return hyperbolicSines - hyperbolicCosines;
    }
}
