using static GasStandards.Model.Equations.Graphs.Algebra;

namespace GasStandards.Model.Equations.Graphs;

/// <summary>
/// The density iteration of every method. Pressure rises with density in a stable phase, so the root is NaN as soon as
/// a step finds that it does not; and a bounded step cannot leap across such a stretch to another phase's root.
/// </summary>
/// <param name="Name">The unknown's name.</param>
/// <param name="Clause">The clause that prescribes the iteration.</param>
/// <param name="Start">The first value.</param>
/// <param name="Equation">Gives, at a value, the reduced pressure's excess over the given one, and its slope.</param>
/// <param name="Again">The printed stop criterion, negated, from the excess, the step and the new value.</param>
internal sealed record Newton(
    string Name,
    string Clause,
    Expr Start,
    Func<Expr, (Expr Excess, Expr Slope)> Equation,
    Func<Expr, Expr, Expr, Expr> Again
)
{
    /// <summary>In reduced density, well under the width of the unstable stretch of any isotherm 2 % below the critical.</summary>
    public const double ReducedDensityStep = 0.25;

    public double? LongestStep { get; init; }

    /// <summary>The criterion of GOST 30319.3-96 and GOST R 56851-2016.</summary>
    public static Func<Expr, Expr, Expr, Expr> UntilRelativeStep(Expr tolerance) =>
        (_, step, next) => Abs(step) > tolerance * Abs(next);

    /// <summary>
    /// A start for 1/z from the virial series to second order, with b = B p/RT and c = C (p/RT)². Where a gas can condense
    /// the terms of that series are positive, so it stays below the gas root.
    /// </summary>
    public static Expr VirialStart(Expr b, Expr c) => 1 - c + (b * ((2 * b) - 1));

    public Expr Solve(Stage stage) => Start.Graph.Iterate(stage, Clause, [(Name, Start)], variables =>
        {
            var graph = Start.Graph;
            var (excess, slope) = Equation(variables[0]);
            graph.Section("Newton's step; no root where pressure does not rise with density");
            var step = (excess.Named("excess") / slope.Named("slope")).Named("step");
            if (LongestStep is { } longest)
            {
                step = Select(
                        step > longest,
                        graph.Literal(longest),
                        Select(step < -longest, graph.Literal(-longest), step)
                    )
                    .Named("boundedStep");
            }

            var next = Select(slope > 0, variables[0] - step, graph.NaN).Named("next");
            return ([next], Again(excess, step, next));
        })[0];
}
