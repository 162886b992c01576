using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

public class RobustnessTests
{
    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Any_state_gives_a_finite_result_or_a_reasoned_refusal(string id) =>
        Ranges
            .Gases(id)
            .Zip(Gen.Elements(GasOptions.Default, Extrapolating))
            .Zip(AnyStates(id).ArrayOf(40))
            .ForAll(60, sample =>
                AssertSound(Generated(id).Prepare(sample.Item1.Item1.ToAnalysis(), sample.Item1.Item2), sample.Item2)
            );

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Any_gas_gives_a_finite_result_or_a_reasoned_refusal(string id) =>
        AnyGases(id)
            .Zip(Ranges.States(id).ArrayOf(2))
            .ForAll(1000, sample =>
                AssertSound(Generated(id).Prepare(sample.Item1.Analysis, sample.Item1.Options), sample.Item2)
            );

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_of_any_gases_says_what_each_says_alone(string id)
    {
        var usual = Ranges.Gases(id).Select(gas => gas.ToAnalysis());
        var any = Gen.OneOf(usual, usual, AnyGases(id).Select(gas => gas.Analysis));
        var batches = Gen.Choose(0, 140).SelectMany(length => any.Zip(Ranges.States(id)).ArrayOf(length));
        batches
            .Zip(AnyGases(id).Select(gas => gas.Options))
            .ForAll(20, sample =>
            {
                var (points, options) = sample;
                GasAnalysis[] gases = [.. points.Select(point => point.Item1)];
                var states = points.Select(point => point.Item2).ToList();

                var outcomes = Generated(id).Batch(gases, states, options);

                foreach (var (gas, (pressure, temperature), outcome) in gases.Zip(states, outcomes))
                {
                    outcome.AssertAgrees(Generated(id).Prepare(gas, options).Scalar(pressure, temperature), 1e-9);
                }
            });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void An_extrapolated_result_is_never_ok(string id) =>
        Ranges
            .Gases(id)
            .Zip(AnyStates(id).ArrayOf(40))
            .ForAll(50, sample =>
            {
                var strict = Generated(id).Prepare(sample.Item1.ToAnalysis()).Batch(sample.Item2);
                var lenient = Generated(id).Prepare(sample.Item1.ToAnalysis(), Extrapolating).Batch(sample.Item2);

                Assert.Equal(
                    strict.Select(outcome => outcome.Status == Status.Ok),
                    lenient.Select(outcome => outcome.Status == Status.Ok)
                );
            });

    private static Gen<(double Pressure, double Temperature)> AnyStates(string id) =>
        from state in Ranges.States(id)
        from pressure in Gen.OneOf(Gen.Constant(state.Pressure), Ranges.AnyDouble)
        from temperature in Gen.OneOf(Gen.Constant(state.Temperature), Ranges.AnyDouble)
        select (pressure, temperature);

    private static Gen<(GasAnalysis Analysis, GasOptions Options)> AnyGases(string id)
    {
        var edition = Generated(id).Edition;
        return from gas in Ranges.Gases(id)
            from changed in Gen.OneOf(
                Gen.Elements(gas.Keys.Select(name => Input.Find(name)!)),
                Gen.Elements(edition.Inputs.Where(input => input.DescribesGas))
            )
            from value in Ranges.AnyDouble
            from replaced in Gen.Elements<string?>([null, .. gas.Keys])
            from nitrogen in Ranges.Between(0, 1)
            from conditions in Gen.Elements<ReferenceConditions?>([
                null,
                .. edition.Conversions.Select(row => row.From),
            ])
            from byVolume in Gen.Elements(false, edition.Composition is { TakesVolumeFractions: true })
            from extrapolate in Gen.Elements(false, true, true)
            from sumRule in Gen.Elements(Enum.GetValues<SumRule>())
            let analysis = replaced is null
                ? gas.ToAnalysis()
                : gas.ToAnalysis().Without(Input.Find(replaced)!).With(Component.Nitrogen, nitrogen)
            select (
                analysis.With(changed, value) with
                {
                    ReferenceConditions = conditions,
                    IsByVolume = byVolume,
                },
                new GasOptions { Extrapolate = extrapolate, SumRule = sumRule }
            );
    }

    private static void AssertSound(PreparedGas gas, (double Pressure, double Temperature)[] states)
    {
        foreach (var ((pressure, temperature), batch) in states.Zip(gas.Batch(states)))
        {
            var scalar = gas.Scalar(pressure, temperature);
            var findings = gas.FindingsAt(pressure, temperature);
            string place = $"{gas.Analysis} at {pressure:R} MPa and {temperature:R} K";

            Assert.True(
                scalar.Status == findings.Select(finding => finding.Status).DefaultIfEmpty(Status.Ok).Max(),
                $"{scalar.Status} is not explained: {place}"
            );
            Assert.All(findings, finding => Assert.Contains(gas.Edition.Designation, finding.Clause));
            Assert.All([scalar, batch], outcome =>
                Assert.True(IsSound(outcome), $"{outcome.Status} with {string.Join(", ", outcome.Values)}: {place}")
            );
        }
    }

    private static bool IsSound(Outcome outcome)
    {
        if (outcome.Status == Status.Refused)
        {
            return outcome.Values.All(double.IsNaN);
        }

        var signed = outcome.Edition.Properties.Select(rules => rules.Property.MayBeNegative);
        return outcome.Values.Zip(signed).All(cell => double.IsFinite(cell.First) && (cell.First >= 0 || cell.Second));
    }
}
