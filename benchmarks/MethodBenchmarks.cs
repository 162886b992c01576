using BenchmarkDotNet.Attributes;
using GasStandards.Oracle;

namespace GasStandards.Benchmarks;

/// <summary>The cost of one point on each path, beside the plain test oracle.</summary>
public class MethodBenchmarks
{
    // Too many for the branch predictor to learn.
    private const int Points = 16_384;
    private const int OraclePoints = 1_024;

    private Workload _work = null!;
    private PlainGas _plain = null!;
    private PreparedGas _gas = null!;
    private GasAnalysis[] _gases = [];
    private double[] _row = [];
    private double[] _rows = [];
    private Status[] _statuses = [];

    public static IEnumerable<string> Aliases => Workload.Aliases;

    [ParamsSource(nameof(Aliases))]
    public string Edition { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        _work = new Workload(Edition, Points);
        var inputs = _work.Analysis.Given.ToDictionary(input => input.Name, input => _work.Analysis[input]);
        _plain = PlainMethod.BuiltIn(_work.Method.Edition.Id).Prepare(inputs);
        _gas = _work.Method.Prepare(_work.Analysis);
        _gases = _work.DriftingGases();
        _row = new double[_gas.Edition.Properties.Count];
        _rows = new double[Points * _row.Length];
        _statuses = new Status[Points];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = OraclePoints)]
    public double PlainOracle()
    {
        double sum = 0;
        for (int point = 0; point < OraclePoints; point++)
        {
            sum += _plain.At(_work.Pressures[point].Megapascals, _work.Temperatures[point].Kelvin).Z;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public void Scalar()
    {
        for (int point = 0; point < Points; point++)
        {
            _gas.Compute(_work.Pressures[point], _work.Temperatures[point], _row);
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public void NewGasEachPoint()
    {
        for (int point = 0; point < Points; point++)
        {
            _work.Method.Prepare(_gases[point]).Compute(_work.Pressures[point], _work.Temperatures[point], _row);
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public void BatchAll() => _gas.Evaluate(_work.Pressures, _work.Temperatures, _rows, _statuses);

    [Benchmark(OperationsPerInvoke = Points)]
    public void BatchOfGases() => _work.Method.Evaluate(_gases, _work.Pressures, _work.Temperatures, _rows, _statuses);

    [Benchmark(OperationsPerInvoke = Points)]
    public void BatchZ() =>
        _gas.Evaluate(_work.Pressures, _work.Temperatures, GasProperty.Z, _rows.AsSpan(0, Points), _statuses);
}
