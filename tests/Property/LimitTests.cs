using static GasStandards.Tests.Properties.LimitCases;

namespace GasStandards.Tests.Properties;

/// <summary>Every limit of every edition, from both sides.</summary>
public class LimitTests
{
    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_stated_limit_accepts_its_bound_and_not_a_hair_more(string id)
    {
        Assert.All(StatedLimits.Where(limit => limit.IsOf(id)), limit =>
        {
            double hair = 1e-9 * Math.Max(limit.Bound, 0.01);
            AssertEdge(id, limit, limit.Bound, limit.Bound + (limit.Side * hair));
        });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void A_limit_on_a_derived_value_lies_where_the_oracle_puts_it(string id) =>
        Assert.All(DerivedLimits.Where(limit => limit.IsOf(id)), limit =>
        {
            double inside = limit.Inside;
            double outside = limit.Outside;
            Assert.True(Margin(inside) > 0 && Margin(outside) < 0, "The edge is not between the two values.");
            while (Math.Abs((outside / inside) - 1) > 1e-6)
            {
                double middle = (inside + outside) / 2;
                if (Margin(middle) > 0)
                {
                    inside = middle;
                }
                else
                {
                    outside = middle;
                }
            }

            AssertEdge(id, limit, inside - (outside - inside), outside + (outside - inside));

            double Margin(double value)
            {
                var point = limit.At(id, value);
                return limit.Margin(Plain(id).Prepare(point.Gas), point.Gas.With("temperature", point.Temperature));
            }
        });

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Every_limit_has_a_case(string id)
    {
        var lines = StatedLimits.Concat<Line>(DerivedLimits).Where(line => line.IsOf(id));
        var tested = lines.Select(line => line.Cause).Concat(TestedByExample);

        Assert.Empty(Generated(id).Edition.Limits.Select(limit => limit.Id).Except(tested));
    }

    [Fact]
    public void Zero_pressure_is_inside_SGERG_88_and_outside_GOST_30319_3()
    {
        Assert.Equal(Status.Ok, Prepare(Sgerg, SgergGas).Scalar(0, 300).Status);
        Expect.Finding(Prepare(Sgerg, SgergGas).FindingsAt(-1e-300, 300), "impossible_pressure", Status.Refused);
        Expect.Finding(Prepare(Amended, VnicGas).FindingsAt(0, 300), "pressure", Status.Refused);
    }

    [Fact]
    public void A_bound_given_in_another_unit_is_still_inside()
    {
        double pressure = Pressure.FromBar(75).Megapascals;
        double temperature = Temperature.FromCelsius(-23.15).Kelvin;

        Assert.Equal(Status.Ok, Prepare(Gerg91, Gerg91Gas).Scalar(pressure, temperature).Status);
    }

    private static void AssertEdge(string id, Line line, double inside, double outside)
    {
        foreach (var method in new[] { Generated(id), Interpreted(id) })
        {
            var (status, findings) = Judge(method, line.At(id, inside));
            bool isAccepted = status != Status.Refused && findings.All(finding => finding.Cause != line.Cause);
            Assert.True(isAccepted, $"At {inside:R}: {string.Join(' ', findings)}");

            var beyond = Judge(method, line.At(id, outside));
            var finding = Expect.Finding(beyond.Findings, line.Cause, line.Beyond);
            Assert.Equal(line.Beyond, beyond.Status);
            Assert.True(double.IsFinite(finding.Value) && double.IsFinite(finding.Bound), finding.Message);
            Assert.Contains(finding.Clause, finding.Message);
        }
    }

    private static (Status Status, IReadOnlyList<Finding> Findings) Judge(Method method, Point point)
    {
        var gas = method.Prepare(point.Gas.ToAnalysis());
        var status = gas.Scalar(point.Pressure, point.Temperature).Status;
        Assert.Equal(status, gas.Batch([(point.Pressure, point.Temperature)])[0].Status);
        return (status, gas.FindingsAt(point.Pressure, point.Temperature));
    }
}
