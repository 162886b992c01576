using BenchmarkDotNet.Attributes;

namespace GasStandards.Benchmarks;

/// <summary>How the cost of a whole batch grows with its length, on one core and on all.</summary>
public class SizeBenchmarks
{
    private Workload _work = null!;
    private Gost30319Part3Amendment1 _gas = null!;
    private Gost30319Part3Amendment1.Result[] _results = [];

    [Params(1, 10, 100, 1_000, 100_000, 10_000_000)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _work = new Workload("vnic", Points);
        _gas = Gost30319Part3Amendment1.GasFrom(_work.Analysis);
        _results = new Gost30319Part3Amendment1.Result[Points];
    }

    [Benchmark(Baseline = true)]
    public void OneCore() => _gas.Evaluate(_work.Pressures, _work.Temperatures, _results);

    [Benchmark]
    public void AllCores() => _gas.EvaluateInParallel(_work.Pressures, _work.Temperatures, _results);
}
