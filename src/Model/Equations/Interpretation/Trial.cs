using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Model.Equations.Interpretation;

/// <summary>
/// Evaluates fixed points again and again with one coefficient changed, as fits and sensitivity studies do. Limits are
/// not applied: a result is NaN only where the equation has no value. One thread uses a trial at a time.
/// </summary>
internal sealed class Trial
{
    // Enough lanes to pay for decoding an instruction, few enough to keep every column in the cache.
    private const int LanesPerRun = 32;

    private static readonly GasOptions PastLimits = new() { Extrapolate = true, SumRule = SumRule.Normalise };

    private readonly Table _table;
    private readonly (GasAnalysis? Gas, double Pressure, double Temperature)[] _points;
    private readonly Bench _unchanged;
    private Bench? _opened;

    public Trial(Table table, IEnumerable<(GasAnalysis Gas, Pressure Pressure, Temperature Temperature)> points)
    {
        _table = table;
        _points =
        [
            .. points.Select(point =>
                (
                    (table.ToMethod().Prepare(point.Gas, PastLimits) as InterpretedGas)?.Inputs,
                    point.Pressure.Megapascals,
                    point.Temperature.Kelvin
                )
            ),
        ];
        _unchanged = new Bench(table.Program, Math.Min(LanesPerRun, Math.Max(1, _points.Length)));
    }

    public int Count => _points.Length;

    /// <summary>
    /// Whether the equation iterates on the density, so that <see cref="Evaluate(Coefficient, double, Span{double},
    /// double[])"/> can start from given ones.
    /// </summary>
    public bool TakesDensities => DensityIteration(_table.Program) is not null;

    /// <summary>
    /// True for an exponent, a zero or a one. The first trial of one builds a graph for its row, which takes
    /// milliseconds.
    /// </summary>
    public bool IsStructural(Coefficient coefficient) => _table.Program.Formulas.LeafOf(coefficient) is null;

    /// <summary>Fills one row of properties for each point, from the first, for as many rows as fit.</summary>
    public void Evaluate(Span<double> rows) => Run(_unchanged, rows, null);

    /// <summary>The same with one coefficient changed.</summary>
    /// <param name="coefficient">The coefficient.</param>
    /// <param name="value">Its value.</param>
    /// <param name="rows">Receives the results.</param>
    /// <param name="molarDensities">
    /// One for each point, to take a single unguarded Newton step from. That is quick, and it stays on whichever root
    /// another program found, physical or not. The results are exact only where the density is a root.
    /// </param>
    public void Evaluate(Coefficient coefficient, double value, Span<double> rows, double[]? molarDensities = null)
    {
        var bench =
            !IsStructural(coefficient) ? _unchanged
            : _table.ProgramOpening(coefficient) is var program && _opened?.Program == program ? _opened
            : _opened = new Bench(program, _unchanged.Lanes);
        var leaf = bench.Program.Formulas.LeafOf(coefficient);
        if (leaf is not null)
        {
            bench.Machine.Lanes(leaf).Fill(value);
        }

        Run(bench, rows, molarDensities);
        if (leaf is not null)
        {
            bench.Machine.Lanes(leaf).Fill(leaf.Value);
        }
    }

    // The molar density is a factor of the gas times the root of a Newton iteration, whose last node guards the step.
    private (Loop Loop, Expr Unguarded, Expr Factor)? DensityIteration(EquationProgram program) =>
        program.Properties[_table.Edition.IndexOf(GasProperty.MolarDensity)]
            is { Op: Op.Multiply, Args: [{ Stage: Stage.Setup } factor, { Variable: (var loop, 0) }] }
        && loop.Next is [{ Op: Op.Select, Args: [_, var unguarded, _] }]
            ? (loop, unguarded, factor)
            : null;

    private void Run(Bench bench, Span<double> rows, double[]? molarDensities)
    {
        var (program, machine) = (bench.Program, bench.Machine);
        int width = program.Properties.Count,
            count = Math.Min(Count, rows.Length / width);
        machine.Run(program.Constants, Math.Min(bench.Lanes, count));
        for (int start = 0; start < count; start += bench.Lanes)
        {
            int lanes = Math.Min(bench.Lanes, count - start);
            for (int lane = 0; lane < lanes; lane++)
            {
                ref var point = ref _points[start + lane];
                program.Formulas.Load(machine, lane, point.Gas.GetValueOrDefault());
                machine.Lanes(program.Formulas.Pressure)[lane] = point.Gas is null ? double.NaN : point.Pressure;
                machine.Lanes(program.Formulas.Temperature)[lane] = point.Temperature;
            }

            machine.Run(program.Gas, lanes);
            machine.SingleStep = null;
            if (molarDensities is not null && DensityIteration(program) is var (loop, unguarded, factor))
            {
                machine.SingleStep = (loop, unguarded);
                for (int lane = 0; lane < lanes; lane++)
                {
                    machine.Lanes(loop.Variables[0])[lane] = molarDensities[start + lane] / machine.Lanes(factor)[lane];
                }
            }

            machine.Run(program.State, lanes);
            for (int index = 0; index < width; index++)
            {
                var results = machine.Lanes(program.Properties[index]);
                for (int lane = 0; lane < lanes; lane++)
                {
                    rows[((start + lane) * width) + index] = results[lane];
                }
            }
        }
    }

    private sealed class Bench(EquationProgram program, int lanes)
    {
        public EquationProgram Program { get; } = program;

        public int Lanes { get; } = lanes;

        public Machine Machine { get; } = new(lanes, program.Constants, program.Gas, program.State);
    }
}
