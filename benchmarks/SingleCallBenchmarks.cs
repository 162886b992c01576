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
        _calls = [.. work.DriftingGases().Zip(work.Pressures, work.Temperatures).Select(Call.At)];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Points)]
    public double PlainOracle() =>
        _calls.Sum(call =>
        {
            var gas = _plain.Prepare(call.Heat.MegajoulesPerCubicMetre, call.Density, call.Dioxide.Fraction, 0);
            return gas.At(call.Pressure.Megapascals, call.Temperature.Kelvin).Z;
        });

    [Benchmark(OperationsPerInvoke = Points)]
    public double GasThenAt() =>
        _calls.Sum(call => GostR8769.Gas(call.Heat, call.Density, call.Dioxide).At(call.Pressure, call.Temperature).Z);

    [Benchmark(OperationsPerInvoke = Points)]
    public double Calculate() =>
        _calls.Sum(call =>
            GostR8769.Calculate(call.Pressure, call.Temperature, call.Heat, call.Density, call.Dioxide).Z
        );

    [Benchmark(OperationsPerInvoke = Points)]
    public double CalculateZ() =>
        _calls.Sum(call =>
        {
            GostR8769.CalculateZ(call.Pressure, call.Temperature, call.Heat, call.Density, call.Dioxide, out double z);
            return z;
        });

    private sealed record Call(
        Pressure Pressure,
        Temperature Temperature,
        CalorificValue Heat,
        double Density,
        MoleFraction Dioxide
    )
    {
        public static Call At((GasAnalysis Gas, Pressure Pressure, Temperature Temperature) point) =>
            new(
                point.Pressure,
                point.Temperature,
                CalorificValue.FromMegajoulesPerCubicMetre(point.Gas[Input.CalorificValue]),
                point.Gas[Input.RelativeDensity],
                MoleFraction.FromFraction(point.Gas[Component.CarbonDioxide])
            );
    }
}
