using FsCheck.Fluent;
using GasStandards.Model.Equations.Graphs;
using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;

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
        ((f, x) => Algebra.Power(f - x, 2) + x.Graph.One, (f, x) => Math.Pow(f - x, 2) + 1),
        ((f, _) => Algebra.Sqrt(f), (f, _) => Math.Sqrt(f)),
        ((f, _) => Algebra.Cbrt(f), (f, _) => Math.Cbrt(f)),
        ((f, _) => Algebra.Abs(-f), (f, _) => f),
        ((f, _) => Algebra.Log(1 + f), (f, _) => Math.Log(f + 1)),
        ((f, _) => Algebra.Power(Algebra.Exp(-(f / (1 + f))), 3), (f, _) => Math.Exp(-3 * f / (f + 1))),
        ((f, _) => Algebra.Power(1 + f, -2.5), (f, _) => Math.Pow(f + 1, -2.5)),
        ((f, _) => Algebra.Power(f, 0.43), (f, _) => Math.Pow(f, 0.43)),
    ];

    [Theory]
    [InlineData(Vnic)]
    [InlineData(Lng)]
    public void The_derived_complexes_match_numeric_derivatives_and_the_printed_sums(string id)
    {
        var formulas = BuiltInTables.Find(id)!.Program.Formulas;
        Expr[] nodes = [formulas["reduced_density"], formulas["a0"], formulas["a1"], formulas["a2"], formulas["a3"]];
        var schedule = new Schedule(nodes);
        var machine = new Machine(1, schedule);

        Ranges
            .Points(id)
            .Where(point => Ranges.HasResult(Plain(id).Prepare(point.Gas), point.Pressure, point.Temperature))
            .ForAll(150, point =>
            {
                machine.Load(0, point.Gas.ToAnalysis());
                machine.Lanes(formulas.Pressure)[0] = point.Pressure;
                machine.Lanes(formulas.Temperature)[0] = point.Temperature;
                machine.Run(schedule, 1);
                double[] values = [.. nodes.Select(node => machine.Lanes(node)[0])];
                var (density, derived) = (values[0], new Complexes(values[1], values[2], values[3], values[4]));
                Func<double, double, Complexes> printed = Plain(id).Prepare(point.Gas) switch
                {
                    PlainVnic.Gas gas => (omega, temperature) =>
                        gas.ComplexesAt(omega, temperature / gas.CriticalTemperature),
                    var other => (omega, temperature) =>
                        ((PlainLng.Gas)other).ComplexesAt(
                            omega,
                            temperature / ((PlainLng.Gas)other).CriticalTemperature
                        ),
                };

                var expected = printed(density, point.Temperature);
                AssertNear(expected.A0, derived.A0, 1e-9);
                AssertNear(expected.A1, derived.A1, 1e-9);
                AssertNear(expected.A2, derived.A2, 1e-9);
                AssertNear(expected.A3, derived.A3, 1e-9);

                // A1 = ∂(ρ A0)/∂ρ and A2 = ∂(T A0)/∂T. A3 is an integral, so its own slope is checked: ρ ∂A3/∂ρ = −T ∂A2/∂T.
                AssertNear(Slope(omega => omega * printed(omega, point.Temperature).A0, density), derived.A1, 1e-7);
                AssertNear(
                    Slope(temperature => temperature * printed(density, temperature).A0, point.Temperature),
                    derived.A2,
                    1e-7
                );
                AssertNear(
                    -point.Temperature * Slope(temperature => printed(density, temperature).A2, point.Temperature),
                    density * Slope(omega => printed(omega, point.Temperature).A3, density),
                    1e-7
                );
            });
    }

    [Fact]
    public void The_derivative_of_any_chain_of_operations_matches_the_numeric_one() =>
        Gen.Choose(0, Links.Length - 1)
            .ArrayOf(4)
            .Zip(Ranges.Between(0.5, 2))
            .ForAll(500, sample =>
            {
                var (chain, at) = sample;
                var x = new Graph().Input(Input.Pressure);
                var derivative = Calculus.Derivative(chain.Aggregate(x, (f, link) => Links[link].Build(f, x)), x);
                var schedule = new Schedule([x, derivative]);
                var machine = new Machine(1, schedule);

                machine.Lanes(x)[0] = at;
                machine.Run(schedule, 1);

                AssertNear(
                    Slope(value => chain.Aggregate(value, (f, link) => Links[link].Compute(f, value)), at),
                    machine.Lanes(derivative)[0],
                    1e-7
                );
            });

    private static void AssertNear(double expected, double actual, double tolerance) =>
        Expect.Within(expected, actual, tolerance * Math.Max(1, Math.Abs(expected)));

    // The five-point formula.
    private static double Slope(Func<double, double> f, double x) =>
        ((8 * (f(x * (1 + Step)) - f(x * (1 - Step)))) - (f(x * (1 + (2 * Step))) - f(x * (1 - (2 * Step)))))
        / (12 * Step * x);
}
