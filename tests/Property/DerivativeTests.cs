using FsCheck.Fluent;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Model.Graphs.Algebra;
using static GasStandards.Model.Graphs.Calculus;
using static GasStandards.Model.Graphs.Powers;

namespace GasStandards.Tests.Properties;

public class DerivativeTests
{
    private const double Step = 1e-4;

    // Each keeps a positive argument positive, so that any chain of them is smooth.
    private static readonly (Func<Expr, Expr, Expr> Build, Func<double, double, double> Compute)[] Links =
    [
        ((f, x) => f + x, (f, x) => f + x),
        ((f, x) => f * x, (f, x) => f * x),
        ((f, x) => x / (1 + f), (f, x) => x / (f + 1)),
        ((f, x) => Pow(f - x, 2) + x.Graph.One, (f, x) => Math.Pow(f - x, 2) + 1),
        ((f, _) => Sqrt(f), (f, _) => Math.Sqrt(f)),
        ((f, _) => Cbrt(f), (f, _) => Math.Cbrt(f)),
        ((f, _) => Abs(-f), (f, _) => f),
        ((f, _) => Log(1 + f), (f, _) => Math.Log(f + 1)),
        ((f, _) => Pow(Exp(-(f / (1 + f))), 3), (f, _) => Math.Exp(-3 * f / (f + 1))),
        ((f, _) => Pow(1 + f, -2.5), (f, _) => Math.Pow(f + 1, -2.5)),
        ((f, _) => Pow(f, 0.43), (f, _) => Math.Pow(f, 0.43)),
        ((f, x) => f * Exp(-0.25 * Pow(x - 0.5, 2)), (f, x) => f * Math.Exp(-0.25 * Math.Pow(x - 0.5, 2))),
        ((f, x) => f + Pow(x, 1.125) * Exp(-x), (f, x) => f + Math.Pow(x, 1.125) * Math.Exp(-x)),
    ];

    [Theory]
    [InlineData(Vnic)]
    [InlineData(Lng)]
    public void The_derived_complexes_match_numeric_derivatives_and_the_printed_sums(string id)
    {
        var formulas = BuiltInTables.Find(id)!.Program.Formulas;
        var (a0, a1, a2, a3) = formulas.Complexes!;
        var density = formulas.DensityRoot!.Root;
        var schedule = new Schedule([density, a0, a1, a2, a3]);
        var machine = new Machine(1, schedule);
        double ValueOf(Expr node) => machine.Lanes(node)[0];

        var points = Ranges.Points(id);
        points = points.Where(point =>
            Ranges.HasResult(Plain(id).Prepare(point.Gas), point.Pressure, point.Temperature)
        );
        points.ForAll(150, point =>
        {
            formulas.Load(machine, 0, point.Gas.ToAnalysis());
            machine.Lanes(formulas.Pressure)[0] = point.Pressure;
            machine.Lanes(formulas.Temperature)[0] = point.Temperature;
            machine.Run(schedule, 1);
            var derived = new Complexes(ValueOf(a0), ValueOf(a1), ValueOf(a2), ValueOf(a3));

            AssertAgree(PrintedComplexes(Plain(id).Prepare(point.Gas)), derived, ValueOf(density), point.Temperature);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_chain_of_operations_has_its_value_and_the_numeric_derivatives(bool isRegrouped)
    {
        var chains = Gen.Choose(0, Links.Length - 1).ArrayOf(4);
        var cases = chains.Zip(Ranges.Between(0.5, 2));
        cases.ForAll(500, (chain, at) =>
        {
            double Computed(double value) => chain.Aggregate(value, (f, link) => Links[link].Compute(f, value));
            var x = new Graph().Input("x", Stage.Point);
            var function = chain.Aggregate(x, (f, link) => Links[link].Build(f, x));
            function = isRegrouped ? Regrouping.Regroup(function, x) : function;

            double[] values = Run(x, at, function, Derivative(function, x), LogDerivative(function, x));

            AssertNear(Computed(at), values[0], 1e-9);
            AssertNear(Slope(Computed, at), values[1], 1e-7);
            AssertNear(at * Slope(Computed, at), values[2], 1e-7);
        });
    }

    [Fact]
    public void The_moments_of_a_series_give_its_third_derivative()
    {
        double[] weights = [7, 2, -3, 0, 5];
        var x = new Graph().Input("x", Stage.Point);
        var series = new Moments(x, [.. weights.Select((weight, power) => weight * Powers.Pow(x, power))]).Of(0);

        double[] values = Run(x, 2, series, LogDerivative(LogDerivative(LogDerivative(series, x), x), x));

        Assert.Equal([7 + 4 - 12 + 80, 4 - (8 * 12) + (64 * 80)], values);
    }

    [Fact]
    public void A_fit_keeps_a_function_and_two_derivatives_to_rounding_error_inside_its_range_and_outside() =>
        Ranges
            .Between(0.05, 30)
            .ForAll(60, at =>
            {
                var x = new Graph { IsForGeneratedCode = true }.Input("x", Stage.Point);
                WeightedFunction term = new("f", x.Graph.One, value => Log(1 - Exp(-value)));
                var fitted = Fitting.Sum([term], usualCount: 1, x, from: 1, to: 12);
                var slope = LogDerivative(fitted, x);

                double[] values = Run(x, at, fitted, slope, LogDerivative(slope, x));

                double ratio = at / (Math.Exp(at) - 1);
                AssertNear(Math.Log(1 - Math.Exp(-at)), values[0], 1e-13);
                AssertNear(ratio, values[1], 1e-13);
                AssertNear(ratio - ratio * ratio * Math.Exp(at), values[2], 1e-13);
            });

    private static double[] Run(Expr x, double at, params Expr[] results)
    {
        var schedule = new Schedule([x, .. results]);
        var machine = new Machine(1, schedule);
        machine.Lanes(x)[0] = at;
        machine.Run(schedule, 1);
        return [.. results.Select(result => machine.Lanes(result)[0])];
    }

    /// <summary>The oracle's complexes, by reduced density and temperature in K.</summary>
    private static Func<double, double, Complexes> PrintedComplexes(PlainGas gas)
    {
        if (gas is PlainVnic.Gas vnic)
        {
            return (density, temperature) => vnic.ComplexesAt(density, temperature / vnic.CriticalTemperature);
        }

        var lng = (PlainLng.Gas)gas;
        return (density, temperature) => lng.ComplexesAt(density, temperature / lng.CriticalTemperature);
    }

    private static void AssertAgree(
        Func<double, double, Complexes> printed,
        Complexes derived,
        double density,
        double t
    )
    {
        var expected = printed(density, t);
        AssertNear(expected.A0, derived.A0, 1e-9);
        AssertNear(expected.A1, derived.A1, 1e-9);
        AssertNear(expected.A2, derived.A2, 1e-9);
        AssertNear(expected.A3, derived.A3, 1e-9);

        // A1 = ∂(ρ A0)/∂ρ and A2 = ∂(T A0)/∂T.
        AssertNear(Slope(moved => moved * printed(moved, t).A0, density), derived.A1, 1e-7);
        AssertNear(Slope(moved => moved * printed(density, moved).A0, t), derived.A2, 1e-7);

        // A3 is an integral, so its own slope is checked: ρ ∂A3/∂ρ = −T ∂A2/∂T.
        double byTemperature = -t * Slope(moved => printed(density, moved).A2, t);
        AssertNear(byTemperature, density * Slope(moved => printed(moved, t).A3, density), 1e-7);
    }

    private static void AssertNear(double expected, double actual, double tolerance) =>
        Expect.Within(expected, actual, tolerance * Math.Max(1, Math.Abs(expected)));

    // The five-point formula.
    private static double Slope(Func<double, double> f, double x)
    {
        double Rise(double step) => f(x * (1 + step)) - f(x * (1 - step));
        return ((8 * Rise(Step)) - Rise(2 * Step)) / (12 * Step * x);
    }
}
