using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Equations;

/// <summary>
/// A density iteration. Pressure rises with density in a stable phase, so the root is NaN as soon as a step finds that
/// it does not; and a bounded step cannot leap across such a stretch to another phase's root.
/// </summary>
internal sealed class Newton
{
    // In reduced density, well under the width of the unstable stretch of any isotherm 2 % below the critical.
    private const double LongestStep = 0.25;

    private readonly Graph _graph;
    private readonly Loop _loop;

    public Newton(string clause, Stage stage, string unknown, Expr start)
    {
        _graph = start.Graph;
        _loop = new Loop(_graph, stage, clause);
        Unknown = _loop.Variable(unknown, start);
    }

    /// <summary>Build the excess of the reduced pressure over the given one from this, and its slope.</summary>
    public Expr Unknown { get; }

    /// <summary>
    /// A start for 1/z from the virial series to second order, with b = B p/RT and c = C (p/RT)². Where a gas can
    /// condense the terms of that series are positive, so it stays below the gas root.
    /// </summary>
    public static Expr VirialStart(Expr b, Expr c) => 1 - c + b * (2 * b - 1);

    /// <summary>Householder's step of the fourth order: as good as two of Newton's, with one division.</summary>
    public static Expr Improved(Expr start, Func<Expr, Expr> excessAt)
    {
        var excess = excessAt(Calculus.Independent(start));
        var slope = Calculus.Derivative(excess, start);
        var bend = Calculus.Derivative(slope, start);
        var twist = Calculus.Derivative(bend, start);
        var numerator = excess * (slope * slope - 0.5 * excess * bend);
        var denominator = slope * (slope * slope - excess * bend) + 1.0 / 6 * twist * (excess * excess);
        return Select(slope > 0, start - numerator / denominator, start.Graph.NaN);
    }

    public static Expr Bounded(Expr step, Expr longest) => Max(Min(step, longest), -longest);

    /// <summary>The root, by unbounded steps for as long as a condition holds.</summary>
    public Expr SolveWhile(Expr again, Expr excess, Expr slope)
    {
        Advance(Step(excess, slope), slope);
        _loop.RepeatWhile(again);
        return _loop.Last(Unknown);
    }

    /// <summary>The root in reduced density, to the criterion of GOST 30319.3-96 and GOST R 56851-2016.</summary>
    public Expr SolveToRelativeStep(Expr tolerance, Expr excess, Expr slope)
    {
        var boundedStep = Bounded(Step(excess, slope), _graph.Literal(LongestStep));
        var next = Advance(boundedStep, slope);
        Label([boundedStep]);
        _loop.RepeatWhile((Abs(boundedStep) > tolerance * Abs(next)).Named("again"));
        return _loop.Last(Unknown);
    }

    private Expr Step(Expr excess, Expr slope)
    {
        _graph.Heading("Newton's step; no root where pressure does not rise with density");
        var step = excess / slope;
        Label([excess, slope, step]);
        return step;
    }

    private Expr Advance(Expr step, Expr slope)
    {
        var next = Select(slope > 0, Unknown - step, _graph.NaN);
        Label([next]);
        _loop.Set(Unknown, next);
        return next;
    }
}
