using System.Numerics;

namespace GasStandards.Tests.Conformance;

public class PreparedGasTests
{
    private const int Points = 200;

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Evaluating_allocates_nothing_even_for_refused_points(string id)
    {
        var gas = Prepare(id, Typical(id).Gas);
        var pressures = Sweep(id).Pressures();
        var temperatures = Sweep(id).Temperatures();
        int width = gas.Edition.Properties.Count;
        double[] rows = new double[Points * width];
        var statuses = new Status[Points];
        GasAnalysis[] analyses = [.. Enumerable.Repeat(gas.Analysis, Points)];
        analyses[1] = analyses[1].With(Component.CarbonDioxide, -1);
        var method = Generated(id);

        Expect.NoAllocation(() =>
        {
            for (int point = 0; point < Points; point++)
            {
                gas.Compute(pressures[point], temperatures[point], rows.AsSpan(0, width));
            }

            // Without vectors, each gas is prepared alone.
            if (Vector.IsHardwareAccelerated)
            {
                method.Evaluate(analyses, pressures, temperatures, rows, statuses);
            }

            gas.Evaluate(pressures, temperatures, rows, statuses);
            gas.Evaluate(pressures, temperatures, GasProperty.Z, rows.AsSpan(0, Points), statuses);
        });
        Assert.Contains(Status.Ok, statuses);
        Assert.Contains(Status.Refused, statuses);
    }

    [Fact]
    public void Typed_evaluation_allocates_nothing()
    {
        var gas = (Gost30319Part3Amendment1)Prepare(Amended, VnicGas);
        var pressures = Sweep(Amended).Pressures();
        var temperatures = Sweep(Amended).Temperatures();
        var results = new Gost30319Part3Amendment1.Result[Points];

        Expect.NoAllocation(() =>
        {
            results[0] = gas.At(pressures[1], temperatures[1]);
            gas.TryAt(pressures[^1], temperatures[^1], out results[1]);
            gas.Evaluate(pressures, temperatures, results);
        });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Threads_can_share_a_method_and_a_gas(string id)
    {
        var analysis = Inputs.Analysis(Typical(id).Gas);
        var states = Sweep(id);
        foreach (var method in new[] { Generated(id), Interpreted(id) })
        {
            var shared = method.Prepare(analysis);
            var expected = states.ConvertAll(state => shared.Scalar(state.Pressure, state.Temperature));

            Parallel.For(0, 16, task =>
            {
                var gas = task % 4 == 0 ? method.Prepare(analysis) : shared;
                int first = task * 7;
                foreach (var (index, outcome) in gas.Batch(states[first..]).Index())
                {
                    outcome.AssertAgrees(expected[first + index], 1e-11);
                    var (pressure, temperature) = states[first + index];
                    gas.Scalar(pressure, temperature).AssertAgrees(expected[first + index], 0);
                }
            });
        }
    }

    [Fact]
    public void A_gas_keeps_its_own_copy_of_the_analysis()
    {
        var analysis = Inputs.Analysis(Gerg91Gas);
        var gas = Generated(Gerg91).Prepare(analysis);

        analysis[Input.StandardDensity] = 0.9;

        Assert.Equal(0.7, gas.Analysis[Input.StandardDensity]);
        Expect.Within(0.9117, gas.Scalar(5, 300)["z"], 0.5e-4);
    }

    // From zero pressure to well past the range.
    private static List<(double Pressure, double Temperature)> Sweep(string id)
    {
        var (_, pressure, temperature) = Typical(id);
        return [.. Enumerable.Range(0, Points).Select(point => (pressure * point / 50, temperature + (point % 5)))];
    }
}
