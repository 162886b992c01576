using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GasStandards.Kernels;
using static GasStandards.Kernels.Spans;

namespace GasStandards;

// Many states of one gas: cuts the spans into blocks for the generated vector code, and hands its columns back.
public abstract partial class PreparedGas
{
    // Large enough to hide the cost of handing out work, small enough to keep the cores evenly loaded.
    private const int PointsPerTask = 16 * 1024;

    /// <summary>How many columns of a <see cref="Block"/> <see cref="SolveBlock"/> uses.</summary>
    protected virtual int ColumnCount => Block.FirstProperty + _method.PropertyCount;

    /// <summary>
    /// Computes one property at many states with SIMD. A bad point gets NaN and its status; it never throws.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The spans differ in length, or the edition does not define the property.
    /// </exception>
    public void Evaluate(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        GasProperty gasProperty,
        Span<double> values,
        Span<Status> statuses
    )
    {
        RequireLength(values.Length, pressures.Length, nameof(values));
        RequireLength(statuses.Length, pressures.Length, nameof(statuses));
        Run(pressures, temperatures, PlaceOf(gasProperty), 1, values, statuses);
    }

    /// <summary>
    /// Computes every property at many states with SIMD. A bad point gets NaN and its status; it never throws.
    /// </summary>
    /// <param name="pressures">The absolute pressures.</param>
    /// <param name="temperatures">A temperature for each pressure.</param>
    /// <param name="rows">Receives one row for each state, in the order of <see cref="Edition.Properties"/>.</param>
    /// <param name="statuses">Receives a status for each state.</param>
    /// <exception cref="ArgumentException">The lengths of the spans do not fit together.</exception>
    public void Evaluate(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<double> rows,
        Span<Status> statuses
    )
    {
        int width = _method.PropertyCount;
        RequireLength(rows.Length, (long)pressures.Length * width, nameof(rows));
        RequireLength(statuses.Length, pressures.Length, nameof(statuses));
        Run(pressures, temperatures, 0, width, rows, statuses);
    }

    /// <summary>Fills typed results, which hold the properties and then the status, all as doubles.</summary>
    protected void EvaluateResults<TResult>(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<TResult> results
    )
        where TResult : unmanaged
    {
        int width = _method.PropertyCount;
        RequireLength(results.Length, pressures.Length, nameof(results));
        RequireLength(Unsafe.SizeOf<TResult>(), (width + 1) * sizeof(double), nameof(TResult));
        Run(pressures, temperatures, 0, width + 1, MemoryMarshal.Cast<TResult, double>(results), default);
    }

    /// <summary>As <see cref="EvaluateResults"/>, on all cores.</summary>
    protected unsafe void EvaluateResultsInParallel<TResult>(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<TResult> results
    )
        where TResult : unmanaged
    {
        int count = pressures.Length;
        RequireLength(temperatures.Length, count, nameof(temperatures));
        RequireLength(results.Length, count, nameof(results));
        if (count <= PointsPerTask)
        {
            EvaluateResults(pressures, temperatures, results);
            return;
        }

        // A span cannot cross to another thread, but its pinned memory can, since this call outlives the tasks.
        fixed (
            void* pinnedPressures = pressures,
                pinnedTemperatures = temperatures,
                pinnedResults = results
        )
        {
            var firstPressure = (Pressure*)pinnedPressures;
            var firstTemperature = (Temperature*)pinnedTemperatures;
            var firstResult = (TResult*)pinnedResults;
            Parallel.For(0, (count / PointsPerTask) + 1, task =>
            {
                int start = task * PointsPerTask;
                int length = Math.Min(PointsPerTask, count - start);
                EvaluateResults(
                    new(firstPressure + start, length),
                    new(firstTemperature + start, length),
                    new Span<TResult>(firstResult + start, length)
                );
            });
        }
    }

    /// <summary>Puts into a <see cref="Block"/> what stays the same for a whole batch.</summary>
    protected virtual void StartBatch(Span<double> block) { }

    /// <summary>
    /// Evaluates the first <paramref name="count"/> points of a <see cref="Block"/>; here, one at a time.
    /// </summary>
    /// <param name="block">The columns, padded to whole vectors.</param>
    /// <param name="count">How many points there are.</param>
    /// <param name="volumetricOnly">
    /// True when only the <see cref="GasProperty.IsVolumetric"/> columns will be read.
    /// </param>
    protected virtual void SolveBlock(Span<double> block, int count, bool volumetricOnly)
    {
        Span<double> values = stackalloc double[_method.ValueCount];
        for (int point = 0; point < count; point++)
        {
            var severity = Solve(
                Block.Column(block, Block.Pressure)[point],
                Block.Column(block, Block.Temperature)[point],
                values
            );
            Block.Column(block, Block.Severity)[point] = (int)severity;
            for (int property = 0; property < _method.PropertyCount; property++)
            {
                Block.Column(block, Block.FirstProperty + property)[point] = values[property];
            }
        }
    }

    /// <summary>
    /// Fills rows of <paramref name="width"/> columns from a property on. The one after the last property is the
    /// status.
    /// </summary>
    [SkipLocalsInit]
    private unsafe void Run(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        int first,
        int width,
        Span<double> rows,
        Span<Status> statuses
    )
    {
        RequireStates(pressures, temperatures, rows);
        int size = Math.Max(ColumnCount, Block.FirstProperty + _method.PropertyCount + 1) * Block.Length;
        byte* memory = stackalloc byte[size * sizeof(double) + Block.Alignment];
        double* columns = Block.Aligned(memory);
        int* order = stackalloc int[Blocks.OrderLength];
        var block = new Span<double>(columns, size);
        var blocks = new Blocks(_method, pressures, temperatures, columns, order);
        uint table = BlockResults.StatusTable(_severity, Options);
        bool volumetricOnly = width == 1 && Edition.Properties[first].Property.IsVolumetric;

        StartBatch(block);
        while (blocks.LoadNext())
        {
            SolveBlock(block, blocks.Count, volumetricOnly);
            blocks.Unload(table, first, width, rows, statuses);
        }
    }
}
