using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;

namespace GasStandards.Model.Equations.Helmholtz;

/// <summary>
/// Finds the reduced density δ at which δ (1 + δ ∂α/∂δ) is that of an ideal gas. A cold isotherm has a gas branch, a
/// liquid branch, and between them loops that mean nothing. So a search starts on a branch, and gives up on leaving it.
/// </summary>
/// <param name="table">The table, for its settings.</param>
/// <param name="residual">The residual Helmholtz energy over RT, α, at a reduced density.</param>
/// <param name="tau">The inverse reduced temperature.</param>
/// <param name="ideal">The reduced density of an ideal gas.</param>
/// <param name="stage">How often it runs.</param>
internal sealed class DensitySearch(HelmholtzTable table, Func<Expr, Expr> residual, Expr tau, Expr ideal, Stage stage)
{
    // Short enough not to leap across the unstable stretch at the end of a branch.
    private const double CautiousStep = 0.15;

    // Where pressure rises this steeply, as a share of an ideal gas's rise, the gas branch cannot end so soon.
    private const double SlopeForTwoSteps = 0.3;
    private const double SlopeForThreeSteps = 0.6;

    // Below this tau, which only hydrogen and helium reach, DETAIL's negative powers of tau make loops again.
    private const double HottestTau = 0.1;

    // A warm isotherm rises throughout, and only wild steps need stopping.
    private const double FreeStep = 1;
    private const double DensestFreeStart = 2.5;

    // Each search may go a little past the critical density, so that together they cover an isotherm without loops.
    private const double DensestGas = 1.2;
    private const double ThinnestLiquid = 0.8;

    private readonly Graph _graph = tau.Graph;

    private Expr IsCold => (tau > table.Iteration.LoopsAboveTau).Named("mayHaveLoops");

    public Expr Excess(Expr delta) => delta * (1 + HelmholtzSteps.ByDelta(residual(delta), delta)) - ideal;

    /// <summary>The root that is reached from zero density with pressure rising all the way.</summary>
    public Expr GasRoot()
    {
        var mayHaveLoops = (IsCold | (tau < HottestTau)).Named("isColdOrHot");
        var (loop, delta) = FromGasSide(mayHaveLoops);
        loop.RepeatWhile(Advance(loop, delta, slope => GasStep(slope, mayHaveLoops), slope => slope > 0).Again);
        return loop.Last(delta);
    }

    /// <summary>Of the roots on the two branches, the one with the lower Gibbs energy.</summary>
    public Expr StableRoot(Expr liquidStart)
    {
        // On a gas branch, attraction makes pressure rise more slowly than an ideal gas's. So its root is at least as
        // far ahead as the pressure falls short.
        var (gasLoop, gasDelta) = FromGasSide(IsCold);
        var (gas, gasEnergy) = Finish(
            gasLoop,
            gasDelta,
            slope => GasStep(slope, IsCold),
            slope =>
                (slope > 0) & (!IsCold | ((slope <= 1) & (Max(gasDelta, gasDelta - Excess(gasDelta)) < DensestGas)))
        );

        var liquidLoop = new Loop(_graph, stage, "The density from the liquid side", onlyIf: IsCold);
        var liquidDelta = liquidLoop.Variable("liquidDelta", liquidStart);
        var (liquid, liquidEnergy) = Finish(
            liquidLoop,
            liquidDelta,
            _ => _graph.Literal(CautiousStep),
            slope => (slope > 0) & (liquidDelta > ThinnestLiquid)
        );

        // The Gibbs energy over RT is ln(delta) + alpha + z, and terms that both phases share. NaN loses to any number.
        _graph.Heading("The root with the lower Gibbs energy");
        var difference = Log(liquid / gas) + liquidEnergy - gasEnergy + ideal / liquid - ideal / gas;
        var gasAdvantage = When(IsCold, difference);
        var isLiquid = IsCold & ((gasAdvantage < 0) | !(gas > 0));
        Label([gasAdvantage, isLiquid]);
        return Select(isLiquid, liquid, gas);
    }

    // Whole multiples, so that near a loop the search visits the very densities that short steps would.
    private Expr GasStep(Expr slope, Expr mayHaveLoops)
    {
        Expr Steps(int count) => _graph.Literal(count * CautiousStep);
        var stride = Select(slope > SlopeForThreeSteps, Steps(3), Select(slope > SlopeForTwoSteps, Steps(2), Steps(1)));
        return Select(mayHaveLoops, stride, _graph.Literal(FreeStep)).Named("longestStep");
    }

    private (Loop Loop, Expr Delta) FromGasSide(Expr mayHaveLoops)
    {
        _graph.Heading(
            "An isotherm that may have loops is climbed from zero density in short steps; others from a rough z"
        );
        var warmStart = Min(table.GasStart.Delta(ideal, tau), _graph.Literal(DensestFreeStart));
        var gasStart = Select(mayHaveLoops, Min(ideal, _graph.Literal(CautiousStep)), warmStart);
        Label([warmStart, gasStart]);
        var loop = new Loop(_graph, stage, "The density from the gas side");
        return (loop, loop.Variable("gasDelta", gasStart));
    }

    private (Expr Root, Expr Energy) Finish(
        Loop loop,
        Expr delta,
        Func<Expr, Expr> longestStep,
        Func<Expr, Expr> isOnBranch
    )
    {
        var energy = loop.Variable(delta.Name + "Energy", _graph.Zero);
        var (step, again) = Advance(loop, delta, longestStep, isOnBranch);

        // Only a cold state has two roots to compare.
        var alpha = residual(delta);
        _graph.Heading("The energy after that step");
        loop.Set(energy, When(IsCold, alpha - LogDerivative(alpha, delta) * step / delta).Named("nextEnergy"));
        loop.RepeatWhile(again);
        return (loop.Last(delta), loop.Last(energy));
    }

    private (Expr Step, Expr Again) Advance(
        Loop loop,
        Expr delta,
        Func<Expr, Expr> longestStep,
        Func<Expr, Expr> isOnBranch
    )
    {
        var first = LogDerivative(residual(delta), delta);
        var second = LogDerivative(first, delta);
        var third = LogDerivative(second, delta);

        _graph.Heading("Halley's step, at most twice Newton's; no root once the search has left its branch");
        var excess = Excess(delta);
        var slope = 1 + first + second;
        var straight = delta * slope * slope;
        var bent = Max(straight - 0.5 * excess * (second + third), 0.5 * straight);
        var step = Newton.Bounded(excess * (delta * slope) / bent, longestStep(slope));
        var next = Select(isOnBranch(slope), delta - step, _graph.NaN);

        // The error after a step is about its cube.
        var again = Abs(step) * (step * step) > table.Iteration.Tolerance * next;
        Label([excess, slope, straight, bent, step, next, again]);
        loop.Set(delta, next);
        return (step, again);
    }
}
