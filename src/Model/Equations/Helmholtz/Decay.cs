using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Model.Equations.Helmholtz;

internal static class Decay
{
    /// <summary>
    /// exp(−δ^c), the factor of an exponential term. A polynomial term has c = 0, and no such factor.
    /// </summary>
    public static Expr Of(Expr delta, Expr c)
    {
        var isExponential = c * c > 0;
        return Exp(-Select(isExponential, Pow(delta, c), delta.Graph.Zero));
    }
}
