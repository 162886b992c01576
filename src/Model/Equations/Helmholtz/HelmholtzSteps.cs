using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations.Helmholtz;

/// <summary>The residual energy over RT and its derivatives, each times its variables.</summary>
internal static class HelmholtzSteps
{
    public static readonly Notation Residual = new("residual_energy", "αr", "", "NIST code, ar(0,0)");
    public static readonly Notation ByDeltaTwice = new("residual_by_density_twice", "δ²αδδ", "", "NIST code, ar(0,2)");
    public static readonly Notation ByTau = new("residual_by_tau", "τατ", "", "NIST code, ar(1,0)");
    public static readonly Notation ByBoth = new("residual_by_density_and_tau", "δταδτ", "", "NIST code, ar(1,1)");
    public static readonly Notation ByTauTwice = new("residual_by_tau_twice", "τ²αττ", "", "NIST code, ar(2,0)");

    /// <summary>This one is z − 1.</summary>
    public static Expr ByDelta(Expr residual, Expr delta) =>
        Calculus.LogDerivative(residual, delta).Is("residual_by_density", "δαδ", "", "NIST code, ar(0,1)");
}
