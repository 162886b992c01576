using FsCheck;
using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

/// <summary>The calls that take a gas and a state together have their own code, and must say what a prepared gas says.</summary>
public class SingleCallTests
{
    private delegate (Status Status, double Z) Call(GasAnalysis gas, Pressure pressure, Temperature temperature);

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void They_give_the_oracles_z_and_the_status_of_a_prepared_gas(string id) =>
        Ranges
            .Points(id)
            .ForAll(300, point =>
            {
                foreach (var (status, z) in Results(id, point).Where(result => result.Status != Status.Refused))
                {
                    Expect.Close(
                        Plain(id).Prepare(point.Gas).ExactlyAt(point.Pressure, point.Temperature).Z,
                        z,
                        id is Sgerg or Chinese ? 1e-7 : 1e-9,
                        $"z with status {status}"
                    );
                }
            });

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Any_double_in_any_input_gives_a_finite_z_or_a_refusal(string id) =>
        Spoilt(id)
            .ForAll(1000, point =>
                Assert.All(Results(id, point), result =>
                    Assert.Equal(result.Status != Status.Refused, double.IsFinite(result.Z))
                )
            );

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void They_allocate_nothing(string id)
    {
        var (gas, pressure, temperature) = Typical(id);
        var analysis = Inputs.Parse(gas).ToAnalysis();
        Assert.All(Calls(id), call =>
        {
            call(analysis, Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature));
            long before = GC.GetAllocatedBytesForCurrentThread();
            call(analysis, Pressure.FromMegapascals(pressure), Temperature.FromKelvin(temperature));
            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        });
    }

    [Fact]
    public void The_throwing_form_gives_the_printed_example_or_the_reason()
    {
        static GostR8769.Result At(double bar, GasOptions? options = null) =>
            GostR8769.Calculate(
                Pressure.FromBar(bar),
                Temperature.FromCelsius(-3.15),
                CalorificValue.FromMegajoulesPerCubicMetre(40.66),
                0.581,
                MoleFraction.FromPercent(0.6),
                options: options
            );

        Expect.Within(0.84084, At(60).Z, 0.5e-5);
        Expect.Finding(Assert.Throws<RefusedException>(() => At(121)).Findings, "pressure", Status.Refused);
        Assert.Equal(Status.Warning, At(121, Extrapolating).Status);
    }

    private static Gen<Point> Spoilt(string id) =>
        from point in Ranges.Points(id)
        from name in Gen.Elements<string>([.. point.Gas.Keys, "pressure", "temperature"])
        from value in Ranges.AnyDouble
        select name switch
        {
            "pressure" => point with { Pressure = value },
            "temperature" => point with { Temperature = value },
            _ => point with { Gas = point.Gas.With(name, value) },
        };

    private static List<(Status Status, double Z)> Results(string id, Point point)
    {
        var analysis = point.Gas.ToAnalysis();
        var results = Calls(id)
            .Select(call =>
                call(analysis, Pressure.FromMegapascals(point.Pressure), Temperature.FromKelvin(point.Temperature))
            )
            .ToList();
        var prepared = Generated(id).Prepare(analysis).Scalar(point.Pressure, point.Temperature);
        Assert.All(results, result => Assert.Equal(prepared.Status, result.Status));
        return results;
    }

    private static Call[] Calls(string id) =>
        id switch
        {
            Sgerg =>
            [
                (gas, p, t) => Tried(GostR8769.TryCalculateFrom(p, t, gas, out var result), result.Status, result.Z),
                (gas, p, t) =>
                    (
                        GostR8769.CalculateZ(
                            p,
                            t,
                            Heat(gas),
                            gas[Input.RelativeDensity],
                            Part(gas, Component.CarbonDioxide),
                            out double z,
                            Part(gas, Component.Hydrogen)
                        ),
                        z
                    ),
            ],
            Chinese =>
            [
                (gas, p, t) =>
                    Tried(GbT17747Part3.TryCalculateFrom(p, t, gas, out var result), result.Status, result.Z),
                (gas, p, t) =>
                    (
                        GbT17747Part3.CalculateZ(
                            p,
                            t,
                            Heat(gas),
                            gas[Input.RelativeDensity],
                            Part(gas, Component.CarbonDioxide),
                            out double z,
                            Part(gas, Component.Hydrogen)
                        ),
                        z
                    ),
            ],
            Gerg91 =>
            [
                (gas, p, t) =>
                    Tried(Gost30319Part2.TryCalculateFrom(p, t, gas, out var result), result.Status, result.Z),
                (gas, p, t) =>
                    (
                        Gost30319Part2.CalculateZ(
                            p,
                            t,
                            Density.FromKilogramsPerCubicMetre(gas[Input.StandardDensity]),
                            Part(gas, Component.Nitrogen),
                            Part(gas, Component.CarbonDioxide),
                            out double z
                        ),
                        z
                    ),
            ],
            Vnic =>
            [
                (gas, p, t) =>
                    Tried(Gost30319Part3.TryCalculateFrom(p, t, gas, out var result), result.Status, result.Z),
            ],
            Amended =>
            [
                (gas, p, t) =>
                    Tried(
                        Gost30319Part3Amendment1.TryCalculateFrom(p, t, gas, out var result),
                        result.Status,
                        result.Z
                    ),
            ],
            _ =>
            [
                (gas, p, t) => Tried(GostR56851.TryCalculateFrom(p, t, gas, out var result), result.Status, result.Z),
            ],
        };

    private static (Status, double) Tried(bool succeeded, Status status, double z) =>
        succeeded == (status != Status.Refused)
            ? (status, z)
            : throw new InvalidOperationException($"The Try form returned {succeeded} with the status {status}.");

    private static CalorificValue Heat(in GasAnalysis gas) =>
        CalorificValue.FromMegajoulesPerCubicMetre(gas[Input.CalorificValue]);

    private static MoleFraction Part(in GasAnalysis gas, Component component) =>
        MoleFraction.FromFraction(gas[component]);
}
