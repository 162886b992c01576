using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;

namespace GasStandards.Model.Graphs;

/// <summary>One term of a <see cref="Fitting"/>: a weight that is known early, times a costly function.</summary>
internal sealed record WeightedFunction(string Name, Expr Weight, Func<Expr, Expr> Function);

/// <summary>
/// Replaces a weighted sum of smooth functions of x by one polynomial in ln x, inside a range. Each function is fitted
/// here, to rounding error, so the weights mix the polynomials' coefficients once and no function is left at a point.
/// </summary>
internal static class Fitting
{
    private const int Samples = 64;
    private const int MostTerms = 48;

    // A Chebyshev coefficient below this share of the function's size is hardly more than rounding error.
    private const double Negligible = 4e-15;

    /// <summary>
    /// The sum at x. It keeps its accuracy through two logarithmic derivatives. No weight is negative, and those after
    /// the usual ones cost nothing while they are all zero.
    /// </summary>
    public static Expr Sum(IReadOnlyList<WeightedFunction> terms, int usualCount, Expr x, double from, double to)
    {
        var graph = x.Graph;
        Expr Exact() => terms.Select(term => term.Weight * term.Function(x).Named(term.Name)).Sum(graph);
        if (!graph.IsForGeneratedCode || !(from > 0 && to > from))
        {
            return Exact();
        }

        double middle = Math.Log(from * to) / 2;
        double halfWidth = Math.Log(to / from) / 2;
        var polynomials = terms.Select(term => Fit(graph, term.Function, middle, halfWidth)).ToList();
        if (polynomials.Contains(null))
        {
            return Exact();
        }

        var isOutsideFit = (x < from) | (x > to);
        var exact = When(isOutsideFit, Exact());

        graph.Heading("The same sum inside its usual range, from a polynomial that was fitted to each function");
        var fitArgument = (Log(x) - middle) / halfWidth;
        var hasOccasional = terms.Skip(usualCount).Select(term => term.Weight).Sum(graph) > 0;
        Expr WeightOf(int power)
        {
            var shares = terms.Select((term, index) => polynomials[index]!.ElementAtOrDefault(power) * term.Weight);
            var sum = shares.Take(usualCount).Sum(graph) + When(hasOccasional, shares.Skip(usualCount).Sum(graph));
            return sum.Named("fitOrder" + Powers.Suffix(power));
        }

        int length = polynomials.Max(polynomial => polynomial!.Length);
        var fitted = Powers.Polynomial(fitArgument, [.. Enumerable.Range(0, length).Select(WeightOf)]);
        Label([isOutsideFit, exact, fitArgument, hasOccasional, fitted]);
        return Select(isOutsideFit, exact, fitted);
    }

    // Differentiating a fit magnifies its error, so the second derivative is fitted, and integrated twice.
    private static double[]? Fit(Graph graph, Func<Expr, Expr> function, double middle, double halfWidth)
    {
        var x = graph.Input("sample", Stage.Point);
        var value = function(x);
        var slope = LogDerivative(value, x);
        var curvature = LogDerivative(slope, x);
        var schedule = new Schedule([x, value, slope, curvature]);
        var machine = new Machine(Samples + 1, schedule);
        for (int sample = 0; sample < Samples; sample++)
        {
            machine.Lanes(x)[sample] = Math.Exp(middle + halfWidth * Chebyshev(1, sample));
        }

        machine.Lanes(x)[Samples] = Math.Exp(middle);
        machine.Run(schedule, Samples + 1);
        if (Interpolate([.. machine.Lanes(curvature).Slice(0, Samples)]) is not { } second)
        {
            return null;
        }

        return
        [
            machine.Lanes(value)[Samples],
            machine.Lanes(slope)[Samples] * halfWidth,
            .. second.Select((coefficient, power) => coefficient * halfWidth * halfWidth / ((power + 1) * (power + 2))),
        ];
    }

    // The polynomial of a degree at a sample. The angle is reduced in whole numbers, where it loses no digit.
    private static double Chebyshev(int degree, int sample) =>
        Math.Cos(Math.PI * (degree * (2 * sample + 1) % (4 * Samples)) / (2 * Samples));

    /// <summary>The coefficients by power, from the constant on; null if the series does not converge.</summary>
    private static double[]? Interpolate(double[] values)
    {
        double[] series = new double[Samples];
        for (int degree = 0; degree < Samples; degree++)
        {
            double sum = values.Select((value, sample) => value * Chebyshev(degree, sample)).Sum();
            series[degree] = (degree == 0 ? sum : 2 * sum) / Samples;
        }

        double noise = Negligible * Math.Max(1, values.Max(Math.Abs));
        int length = Array.FindLastIndex(series, coefficient => !(Math.Abs(coefficient) <= noise)) + 1;
        return length > MostTerms ? null : ByPowers(series, length);
    }

    // T(n + 1) = 2 u T(n) - T(n - 1), with T(-1) = u.
    private static double[] ByPowers(double[] series, int length)
    {
        double[] sum = new double[length];
        double[] previous = [0, 1];
        double[] current = [1];
        for (int degree = 0; degree < length; degree++)
        {
            double[] next = new double[degree + 2];
            for (int power = 0; power < next.Length; power++)
            {
                next[power] = 2 * current.ElementAtOrDefault(power - 1) - previous.ElementAtOrDefault(power);
            }

            for (int power = 0; power <= degree; power++)
            {
                sum[power] += series[degree] * current[power];
            }

            (previous, current) = (current, next);
        }

        return sum;
    }
}
