using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

public class RobustnessTests
{
    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Any_state_gives_a_finite_result_or_a_reasoned_refusal(string id)
    {
        var gases = Ranges
            .Gases(id)
            .Zip(Gen.Elements(GasOptions.Default, Extrapolating), (gas, options) =>
                (Analysis: gas.ToAnalysis(), Options: options)
            );
        var cases = gases.Zip(AnyStates(id).ArrayOf(40));
        cases.ForAll(60, (gas, states) => AssertSound(Generated(id).Prepare(gas.Analysis, gas.Options), states));
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Any_gas_gives_a_finite_result_or_a_reasoned_refusal(string id)
    {
        var cases = AnyGases(id).Zip(Ranges.States(id).ArrayOf(2));
        cases.ForAll(1000, (gas, states) => AssertSound(Generated(id).Prepare(gas.Analysis, gas.Options), states));
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_batch_of_any_gases_says_what_each_says_alone(string id)
    {
        var usual = Ranges.Gases(id).Select(gas => gas.ToAnalysis());
        var any = Gen.OneOf(usual, usual, AnyGases(id).Select(gas => gas.Analysis));
        var anyPoint = any.Zip(Ranges.States(id), (gas, state) => (Gas: gas, State: state));
        var batches = Gen.Choose(0, 140).SelectMany(length => anyPoint.ArrayOf(length));
        var cases = batches.Zip(AnyGases(id).Select(gas => gas.Options));
        cases.ForAll(20, (points, options) =>
        {
            GasAnalysis[] gases = [.. points.Select(point => point.Gas)];
            var states = points.Select(point => point.State).ToList();

            var outcomes = Generated(id).Batch(gases, states, options);

            foreach (var (gas, (pressure, temperature), outcome) in gases.Zip(states, outcomes))
            {
                outcome.AssertAgrees(Generated(id).Prepare(gas, options).Scalar(pressure, temperature), 1e-9);
            }
        });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void An_extrapolated_result_is_never_ok(string id)
    {
        var cases = Ranges.Gases(id).Zip(AnyStates(id).ArrayOf(40));
        cases.ForAll(50, (gas, states) =>
        {
            IEnumerable<bool> AreOk(GasOptions? options) =>
                Generated(id).Prepare(gas.ToAnalysis(), options).Batch(states).Select(at => at.Status == Status.Ok);

            Assert.Equal(AreOk(null), AreOk(Extrapolating));
        });
    }

    private static Gen<(double Pressure, double Temperature)> AnyStates(string id) =>
        from state in Ranges.States(id)
        from pressure in Gen.OneOf(Gen.Constant(state.Pressure), Ranges.AnyDouble)
        from temperature in Gen.OneOf(Gen.Constant(state.Temperature), Ranges.AnyDouble)
        select (pressure, temperature);

    private static Gen<(GasAnalysis Analysis, GasOptions Options)> AnyGases(string id)
    {
        var edition = Generated(id).Edition;
        ReferenceConditions?[] knownConditions = [null, .. edition.Conversions.Select(row => row.From)];
        return from gas in Ranges.Gases(id)
            from changed in Gen.OneOf(
                Gen.Elements(gas.Keys.Select(name => Input.Find(name)!)),
                Gen.Elements(edition.Inputs.Where(input => input.DescribesGas))
            )
            from value in Ranges.AnyDouble
            from replaced in Gen.Elements<string?>([null, .. gas.Keys])
            from nitrogen in Ranges.Between(0, 1)
            from conditions in Gen.Elements(knownConditions)
            from byVolume in Gen.Elements(false, edition.Composition is { TakesVolumeFractions: true })
            from extrapolate in Gen.Elements(false, true, true)
            from sumRule in Gen.Elements(Enum.GetValues<SumRule>())
            let analysis = replaced is null
                ? gas.ToAnalysis()
                : gas.ToAnalysis().Without(Input.Find(replaced)!).With(Component.Nitrogen, nitrogen)
            let spoilt = analysis.With(changed, value) with
            {
                ReferenceConditions = conditions,
                IsByVolume = byVolume,
            }
            select (spoilt, new GasOptions { Extrapolate = extrapolate, SumRule = sumRule });
    }

    private static void AssertSound(PreparedGas gas, (double Pressure, double Temperature)[] states)
    {
        foreach (var ((pressure, temperature), batch) in states.Zip(gas.Batch(states)))
        {
            var scalar = gas.Scalar(pressure, temperature);
            var findings = gas.FindingsAt(pressure, temperature);
            string place = $"{gas.Analysis} at {pressure:R} MPa and {temperature:R} K";
            var worst = findings.Select(finding => finding.Status).DefaultIfEmpty(Status.Ok).Max();

            Assert.True(scalar.Status == worst, $"{scalar.Status} is not explained: {place}");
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

        var mustBePositive = outcome.Edition.Properties.Where(rules => !rules.Property.MayBeNegative);
        return outcome.Values.All(double.IsFinite) && mustBePositive.All(rules => outcome[rules.Property] >= 0);
    }
}
