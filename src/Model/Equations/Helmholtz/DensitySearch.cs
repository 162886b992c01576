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

    private Expr WarmStart =>
        Min(table.GasStart.Delta(ideal, tau), _graph.Literal(DensestFreeStart)).Named("warmStart");

    public Expr Excess(Expr delta) => delta * (1 + HelmholtzSteps.ByDelta(residual(delta), delta)) - ideal;

    /// <summary>The root that is reached from zero density with pressure rising all the way.</summary>
    public Expr GasRoot() =>
        FromGasSide((IsCold | (tau < HottestTau)).Named("isColdOrHot"), onlyIf: null, (_, slope) => slope > 0);

    /// <summary>Of the roots on the two branches, the one with the lower Gibbs energy.</summary>
    public Expr StableRoot(Expr liquidStart)
    {
        // On a gas branch, attraction makes pressure rise more slowly than an ideal gas's. So its root is at least as
        // far ahead as the pressure falls short.
        Expr IsGasLike(Expr delta, Expr slope) => (slope <= 1) & (Max(delta, delta - Excess(delta)) < DensestGas);
        var mayBeGas = (!IsCold | (ideal < DensestGas)).Named("mayBeGas");
        var found = FromGasSide(IsCold, mayBeGas, (delta, slope) => (slope > 0) & (!IsCold | IsGasLike(delta, slope)));
        var gas = Select(mayBeGas, found, _graph.NaN).Named("gasRoot");

        // A fluid that is compressed far beyond its loops is as easily found as a warm one.
        var isCompressed = (!mayBeGas & (WarmStart > liquidStart)).Named("isCompressed");
        var loop = new Loop(_graph, stage, "The density from the liquid side", onlyIf: IsCold);
        var liquid = Search(
            loop,
            loop.Variable("liquidDelta", Select(isCompressed, WarmStart, liquidStart)),
            _ => Select(isCompressed, _graph.Literal(FreeStep), _graph.Literal(CautiousStep)),
            (delta, slope) => (slope > 0) & (delta > ThinnestLiquid)
        );

        var gasAdvantage = GibbsDifference(gas, liquid);
        _graph.Heading("The root with the lower Gibbs energy");
        var isLiquid = IsCold & ((gasAdvantage < 0) | !(gas > 0));
        return Select(isLiquid.Named("isLiquid"), liquid, gas);
    }

    // The liquid's energy less the gas's. Few states have both roots, and for the others it is zero and costs nothing.
    private Expr GibbsDifference(Expr gas, Expr liquid)
    {
        var loop = new Loop(_graph, stage, "The Gibbs energy at each root in turn", onlyIf: IsCold & (gas < liquid));
        var delta = loop.Variable("rootDelta", gas);
        var difference = loop.Variable("gasAdvantage", _graph.Zero);

        // Over RT, and without the terms that both phases share.
        var energy = (residual(delta) + Log(delta) + ideal / delta).Named("gibbsEnergy");
        loop.Set(difference, energy - difference);
        loop.Set(delta, liquid);
        loop.RepeatWhile((delta < liquid).Named("isGas"));
        return loop.Last(difference);
    }

    // Whole multiples, so that near a loop the search visits the very densities that short steps would.
    private Expr GasStep(Expr slope, Expr mayHaveLoops)
    {
        Expr Steps(int count) => _graph.Literal(count * CautiousStep);
        var stride = Select(slope > SlopeForThreeSteps, Steps(3), Select(slope > SlopeForTwoSteps, Steps(2), Steps(1)));
        return Select(mayHaveLoops, stride, _graph.Literal(FreeStep)).Named("longestStep");
    }

    private Expr FromGasSide(Expr mayHaveLoops, Expr? onlyIf, Func<Expr, Expr, Expr> isOnBranch)
    {
        _graph.Heading(
            "An isotherm that may have loops is climbed from zero density in short steps; others from a rough z"
        );
        var gasStart = Select(mayHaveLoops, Min(ideal, _graph.Literal(CautiousStep)), WarmStart).Named("gasStart");
        var loop = new Loop(_graph, stage, "The density from the gas side", onlyIf);
        return Search(loop, loop.Variable("gasDelta", gasStart), slope => GasStep(slope, mayHaveLoops), isOnBranch);
    }

    private Expr Search(Loop loop, Expr delta, Func<Expr, Expr> longestStep, Func<Expr, Expr, Expr> isOnBranch)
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
        var next = Select(isOnBranch(delta, slope), delta - step, _graph.NaN);

        // The error after a step is about its cube.
        var again = Abs(step) * (step * step) > table.Iteration.Tolerance * next;
        Label([excess, slope, straight, bent, step, next, again]);
        loop.Set(delta, next);
        loop.RepeatWhile(again);
        return loop.Last(delta);
    }
}
