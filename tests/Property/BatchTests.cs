using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

public class BatchTests
{
    private const double Agreement = 1e-11;

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_equals_the_scalar_path_whatever_its_length_and_its_bad_points(string id) =>
        Batches(id)
            .ForAll(150, batch =>
            {
                var gas = Generated(id).Prepare(batch.Gas.ToAnalysis());
                var outcomes = gas.Batch(batch.States);

                Assert.Equal(batch.States.Length, outcomes.Length);
                Assert.All(batch.States.Zip(outcomes), point =>
                    point.Second.AssertAgrees(gas.Scalar(point.First.Pressure, point.First.Temperature), Agreement)
                );
            });

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_of_one_property_equals_that_column(string id) =>
        Batches(id)
            .ForAll(40, batch =>
            {
                var gas = Generated(id).Prepare(batch.Gas.ToAnalysis());
                var expected = batch.States.Select(state => gas.Scalar(state.Pressure, state.Temperature)).ToList();
                foreach (var property in gas.Edition.Properties.Select(rules => rules.Property))
                {
                    double[] values = new double[expected.Count];
                    var statuses = new Status[expected.Count];
                    gas.Evaluate(batch.States.Pressures(), batch.States.Temperatures(), property, values, statuses);

                    Assert.Equal(expected.Select(outcome => outcome.Status), statuses);
                    Assert.Equal(expected.Select(outcome => outcome[property.Name]), values, (one, other) =>
                        one.Equals(other) || Math.Abs(one - other) <= Agreement * Outcome.SizeOf(property, one)
                    );
                }
            });

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_point_has_the_same_result_at_every_position(string id) =>
        Ranges
            .Points(id)
            .Zip(AnyStates(id).ArrayOf(70))
            .ForAll(5, pair =>
            {
                var (point, neighbours) = pair;
                var gas = Generated(id).Prepare(point.Gas.ToAnalysis());
                for (int position = 0; position <= neighbours.Length; position++)
                {
                    gas.Batch([
                            .. neighbours[..position],
                            (point.Pressure, point.Temperature),
                            .. neighbours[position..],
                        ])[position]
                        .AssertAgrees(gas.Scalar(point.Pressure, point.Temperature), Agreement);
                }
            });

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

            gas.Evaluate(
                states.Pressures(),
                states.Temperatures(),
                rows.AsSpan(0, length * width),
                statuses.AsSpan(0, length)
            );

            Assert.Equal(length * width, rows.Count(value => value != 0));
            Assert.Equal(length, statuses.Count(status => status == Status.Ok));
        }
    }

    private static Gen<(double Pressure, double Temperature)> AnyStates(string id) =>
        Gen.Frequency((4, Ranges.States(id)), (1, Ranges.AnyDouble.Zip(Ranges.AnyDouble)));

    private static Gen<(Dictionary<string, double> Gas, (double Pressure, double Temperature)[] States)> Batches(
        string id
    ) =>
        Ranges
            .Gases(id)
            .Zip(Gen.OneOf(Gen.Choose(0, 17), Gen.Choose(60, 135)).SelectMany(length => AnyStates(id).ArrayOf(length)));
}
