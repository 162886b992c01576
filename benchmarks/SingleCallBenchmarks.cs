using BenchmarkDotNet.Attributes;
using GasStandards.Oracle;

namespace GasStandards.Benchmarks;

/// <summary>SGERG-88's z when every call has a new gas.</summary>
public class SingleCallBenchmarks
{
    private const int Points = 16_384;

    private readonly PlainSgerg88 _plain = (PlainSgerg88)PlainMethod.BuiltIn(GostR8769.EditionId);
    private Call[] _calls = [];

    [GlobalSetup]
    public void Setup()
    {
        var work = new Workload("sgerg88", Points);
        _calls =
        [
            .. work.DriftingGases()
                .Select(
                    (gas, point) =>
                        new Call(
                            work.Pressures[point],
                            work.Temperatures[point],
                            CalorificValue.FromMegajoulesPerCubicMetre(gas[Input.CalorificValue]),
                            gas[Input.RelativeDensity],
                            MoleFraction.FromFraction(gas[Component.CarbonDioxide])
                        )
                ),
        ];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Points)]
    public double PlainOracle() =>
        Sum(_plain, static (plain, call) =>
            plain
                .Prepare(call.Heat.MegajoulesPerCubicMetre, call.Density, call.Dioxide.Fraction, 0)
                .At(call.Pressure.Megapascals, call.Temperature.Kelvin)
                .Z
        );

    [Benchmark(OperationsPerInvoke = Points)]
    public double GasThenAt() =>
        Sum(_plain, static (_, call) =>
            GostR8769.Gas(call.Heat, call.Density, call.Dioxide).At(call.Pressure, call.Temperature).Z
        );

    [Benchmark(OperationsPerInvoke = Points)]
    public double Calculate() =>
        Sum(_plain, static (_, call) =>
            GostR8769.Calculate(call.Pressure, call.Temperature, call.Heat, call.Density, call.Dioxide).Z
        );

    [Benchmark(OperationsPerInvoke = Points)]
    public double CalculateZ() =>
        Sum(_plain, static (_, call) =>
            GostR8769.CalculateZ(call.Pressure, call.Temperature, call.Heat, call.Density, call.Dioxide, out double z)
            == Status.Refused
                ? 0
                : z
        );

    private double Sum(PlainSgerg88 plain, Func<PlainSgerg88, Call, double> z)
    {
        double sum = 0;
        foreach (var call in _calls)
        {
            sum += z(plain, call);
        }

        return sum;
    }

    private sealed record Call(
        Pressure Pressure,
        Temperature Temperature,
        CalorificValue Heat,
        double Density,
        MoleFraction Dioxide
    );
}
