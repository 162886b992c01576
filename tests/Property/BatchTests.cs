using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

public class BatchTests
{
    private const double Agreement = 1e-11;

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_equals_the_scalar_path_whatever_its_length_and_its_bad_points(string id)
    {
        Batches(id)
            .ForAll(150, (inputs, states) =>
            {
                var gas = Generated(id).Prepare(inputs.ToAnalysis());
                var outcomes = gas.Batch(states);

                Assert.Equal(states.Length, outcomes.Length);
                foreach (var (state, outcome) in states.Zip(outcomes))
                {
                    outcome.AssertAgrees(gas.Scalar(state.Pressure, state.Temperature), Agreement);
                }
            });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_of_one_property_equals_that_column(string id)
    {
        Batches(id)
            .ForAll(40, (inputs, states) =>
            {
                var gas = Generated(id).Prepare(inputs.ToAnalysis());
                var expected = states.Select(state => gas.Scalar(state.Pressure, state.Temperature)).ToList();
                foreach (var property in Editions.Properties(id))
                {
                    double[] values = new double[expected.Count];
                    var statuses = new Status[expected.Count];
                    gas.Evaluate(states.Pressures(), states.Temperatures(), property, values, statuses);

                    Assert.Equal(expected.Select(outcome => outcome.Status), statuses);
                    Assert.Equal(expected.Select(outcome => outcome[property.Name]), values, (one, other) =>
                        one.Equals(other) || Math.Abs(one - other) <= Agreement * Outcome.SizeOf(property, one)
                    );
                }
            });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_point_has_the_same_result_at_every_position(string id)
    {
        var cases = Ranges.Points(id).Zip(AnyStates(id).ArrayOf(70));
        cases.ForAll(5, (point, neighbours) =>
        {
            var gas = Generated(id).Prepare(point.Gas.ToAnalysis());
            var expected = gas.Scalar(point.Pressure, point.Temperature);
            for (int position = 0; position <= neighbours.Length; position++)
            {
                var states = neighbours.ToList();
                states.Insert(position, (point.Pressure, point.Temperature));
                gas.Batch(states)[position].AssertAgrees(expected, Agreement);
            }
        });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_writes_nothing_past_its_spans(string id)
    {
        var (inputs, pressure, temperature) = Typical(id);
        var gas = Prepare(id, inputs);
        int width = gas.Edition.Properties.Count;
        for (int length = 0; length <= 70; length++)
        {
            var states = Enumerable.Repeat((pressure, temperature), length).ToList();
            double[] rows = new double[(length + 8) * width];
            Status[] statuses = [.. Enumerable.Repeat(Status.Refused, length + 8)];

            var ownRows = rows.AsSpan(0, length * width);
            gas.Evaluate(states.Pressures(), states.Temperatures(), ownRows, statuses.AsSpan(0, length));

            Assert.Equal(length * width, rows.Count(value => value != 0));
            Assert.Equal(length, statuses.Count(status => status == Status.Ok));
        }
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_long_batch_gives_each_point_its_own_row(string id)
    {
        // A batch may reorder its points, about a thousand at a time.
        const int Length = 2100;
        var cases = Ranges.Gases(id).ArrayOf(7).Zip(AnyStates(id).ArrayOf(Length));
        cases.ForAll(1, (few, states) =>
        {
            var method = Generated(id);
            var gases = Array.ConvertAll(few, inputs => method.Prepare(inputs.ToAnalysis()));
            GasAnalysis[] analyses = [.. states.Select((_, point) => few[point % few.Length].ToAnalysis())];

            var ofOneGas = gases[0].Batch(states);
            var ofEachGas = method.Batch(analyses, states);

            foreach (var (point, (pressure, temperature)) in states.Index())
            {
                ofOneGas[point].AssertAgrees(gases[0].Scalar(pressure, temperature), 1e-9);
                ofEachGas[point].AssertAgrees(gases[point % few.Length].Scalar(pressure, temperature), 1e-9);
            }
        });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_of_gases_counts_the_lump_as_hexane(string id)
    {
        var (inputs, pressure, temperature) = Typical(id);
        var plain = Inputs.Analysis(inputs);
        GasAnalysis[] gases = [plain, plain.With(Component.HexanesPlus, 0.002), plain];
        var options = new GasOptions { SumRule = SumRule.Normalise };

        var outcomes = Generated(id).Batch(gases, [.. gases.Select(_ => (pressure, temperature))], options);

        foreach (var (gas, outcome) in gases.Zip(outcomes))
        {
            outcome.AssertAgrees(Generated(id).Prepare(gas, options).Scalar(pressure, temperature), Agreement);
        }
    }

    private static Gen<(double Pressure, double Temperature)> AnyStates(string id) =>
        Gen.Frequency((4, Ranges.States(id)), (1, Ranges.AnyDouble.Zip(Ranges.AnyDouble)));

    private static Gen<(Dictionary<string, double>, (double Pressure, double Temperature)[])> Batches(string id)
    {
        var lengths = Gen.OneOf(Gen.Choose(0, 17), Gen.Choose(60, 135));
        return Ranges.Gases(id).Zip(lengths.SelectMany(length => AnyStates(id).ArrayOf(length)));
    }
}
