using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;

namespace GasStandards.Model.Equations.Helmholtz;

/// <summary>
/// Finds the reduced density δ at which δ (1 + δ ∂α/∂δ) is that of an ideal gas. A cold isotherm has a gas branch, a
/// liquid branch, and between them loops that mean nothing. So one search starts on each branch, and gives up when it
/// leaves it. If both find a root, the one with the lower Gibbs energy is the stable phase.
/// </summary>
/// <param name="settings">The table's settings.</param>
/// <param name="residual">The residual Helmholtz energy over RT, α, at a reduced density.</param>
/// <param name="tau">The inverse reduced temperature.</param>
/// <param name="ideal">The reduced density of an ideal gas.</param>
/// <param name="stage">How often it runs.</param>
internal sealed class DensitySearch(Iteration settings, Func<Expr, Expr> residual, Expr tau, Expr ideal, Stage stage)
{
    // Short enough not to leap across the unstable stretch at the end of a branch.
    private const double CautiousStep = 0.15;

    // A warm isotherm rises throughout, and only wild steps need stopping.
    private const double FreeStep = 1;
    private const double DensestFreeStart = 1.5;

    // Each search may go a little past the critical density, so that together they cover an isotherm without loops.
    private const double DensestGas = 1.2;
    private const double ThinnestLiquid = 0.8;

    private readonly Graph _graph = tau.Graph;

    public Expr Excess(Expr delta) => delta * (1 + LogDerivative(residual(delta), delta)) - ideal;

    public Expr Solve()
    {
        _graph.Step("Whether the isotherm is cold enough to have two branches");
        var mayCondense = tau > settings.TwoRootsAboveTau;
        var cautious = _graph.Literal(CautiousStep);
        var longestStep = Select(mayCondense, cautious, _graph.Literal(FreeStep));
        var gasStart = Min(ideal, Select(mayCondense, cautious, _graph.Literal(DensestFreeStart)));
        Label([mayCondense, longestStep, gasStart]);

        // On a gas branch, attraction makes pressure rise more slowly than an ideal gas's.
        var (gas, gasEnergy) = Search(
            "The density from the gas side",
            gasStart,
            longestStep,
            onlyIf: null,
            (delta, slope) => !mayCondense | ((slope <= 1) & (delta < DensestGas))
        );
        var (liquid, liquidEnergy) = Search(
            "The density from the liquid side",
            settings.LiquidStart,
            cautious,
            mayCondense,
            (delta, _) => delta > ThinnestLiquid
        );

        // The Gibbs energy over RT is ln(delta) + alpha + z, and terms that both phases share. NaN loses to any number.
        _graph.Step("The root with the lower Gibbs energy");
        var gasAdvantage = When(
            mayCondense,
            Log(liquid / gas) + liquidEnergy - gasEnergy + ideal / liquid - ideal / gas
        );
        var isLiquid = mayCondense & ((gasAdvantage < 0) | !(gas > 0));
        var delta = Select(isLiquid, liquid, gas);
        Label([gasAdvantage, isLiquid, delta]);
        return Independent(delta);
    }

    private (Expr Root, Expr Energy) Search(
        string clause,
        Expr start,
        Expr longestStep,
        Expr? onlyIf,
        Func<Expr, Expr, Expr> isOnBranch
    )
    {
        var loop = new Loop(_graph, stage, clause, onlyIf);
        var delta = loop.Variable(onlyIf is null ? "gasDelta" : "liquidDelta", start);
        var energy = loop.Variable(onlyIf is null ? "gasEnergy" : "liquidEnergy", _graph.Zero);
        var alpha = residual(delta);
        var a0 = LogDerivative(alpha, delta);

        _graph.Step("Newton's step; no root where pressure does not rise with density");
        var excess = Excess(delta);
        var slope = 1 + a0 + LogDerivative(a0, delta);
        var step = Newton.Bounded(excess / slope, longestStep);
        var next = Select((slope > 0) & isOnBranch(delta, slope), delta - step, _graph.NaN);
        var again = Abs(step) > settings.Tolerance * next;
        Label([excess, slope, step, next, again]);
        loop.Set(delta, next);
        loop.Set(energy, alpha - a0 * step / delta);
        loop.RepeatWhile(again);
        return (loop.Last(delta), loop.Last(energy));
    }
}
