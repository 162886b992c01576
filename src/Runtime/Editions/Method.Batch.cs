using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GasStandards.Kernels;
using static GasStandards.Kernels.Spans;

namespace GasStandards;

// Many gases, each at its own state: screens them, and cuts the spans into blocks for the generated vector code.
public sealed partial class Method
{
    /// <summary>The vector code for <see cref="Evaluate"/>. Generated code sets it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GasBatch? GasBatch { get; init; }

    /// <summary>
    /// Whether a batch puts like temperatures into one vector, where a cold point would hold up warm ones. Generated
    /// code sets it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool SortsByTemperature { get; init; }

    /// <summary>
    /// Computes every property with another gas at each point, with SIMD and without allocating. A bad point gets NaN
    /// and its status; it never throws. For the reasons, <see cref="Prepare"/> that gas.
    /// </summary>
    /// <remarks>
    /// An analysis by volume, at other reference conditions than the method's, or with methane as the balance is
    /// prepared alone, which is slower and allocates. So is every analysis where there is no vector code.
    /// </remarks>
    /// <param name="analyses">The gases.</param>
    /// <param name="pressures">An absolute pressure for each gas.</param>
    /// <param name="temperatures">A temperature for each gas.</param>
    /// <param name="rows">Receives one row for each point, in the order of <see cref="Edition.Properties"/>.</param>
    /// <param name="statuses">Receives a status for each point.</param>
    /// <param name="options">The choices for all gases.</param>
    /// <exception cref="ArgumentException">The lengths of the spans do not fit together.</exception>
    public void Evaluate(
        ReadOnlySpan<GasAnalysis> analyses,
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<double> rows,
        Span<Status> statuses,
        GasOptions? options = null
    )
    {
        RequireLength(pressures.Length, analyses.Length, nameof(pressures));
        RequireLength(rows.Length, (long)analyses.Length * PropertyCount, nameof(rows));
        RequireLength(statuses.Length, analyses.Length, nameof(statuses));
        RequireStates(pressures, temperatures, rows);
        options ??= GasOptions.Default;

        if (GasBatch.IsSupported && Edition.TakesState && GasBatch is not null)
        {
            EvaluateBlocks(GasBatch, analyses, pressures, temperatures, rows, statuses, options);
            return;
        }

        for (int point = 0; point < analyses.Length; point++)
        {
            var gas = Prepare(analyses[point], options);
            statuses[point] = gas.Compute(pressures[point], temperatures[point], RowOf(point, rows));
        }
    }

    [MethodImpl(Block.Optimised)]
    private static void Worsen(Span<double> severities, ReadOnlySpan<double> others)
    {
        var worst = MemoryMarshal.Cast<double, Vector<long>>(severities);
        var found = MemoryMarshal.Cast<double, Vector<long>>(others);

        // Doubles from zero up are in the order of their bits.
        for (int vector = 0; vector < worst.Length; vector++)
        {
            worst[vector] = Vector.Max(worst[vector], found[vector]);
        }
    }

    private Span<double> RowOf(int point, Span<double> rows) => rows.Slice(point * PropertyCount, PropertyCount);

    [SkipLocalsInit]
    private unsafe void EvaluateBlocks(
        GasBatch batch,
        ReadOnlySpan<GasAnalysis> analyses,
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<double> rows,
        Span<Status> statuses,
        GasOptions options
    )
    {
        int size = batch.ColumnCount * Block.Length;
        byte* memory = stackalloc byte[size * sizeof(double) + Block.Alignment];
        double* columns = Block.Aligned(memory);
        int* order = stackalloc int[Blocks.OrderLength];
        Span<double> screened = stackalloc double[Block.Length];
        var block = new Span<double>(columns, size);
        var blocks = new Blocks(this, pressures, temperatures, columns, order);
        int gasSeverity = Block.FirstProperty + PropertyCount;
        var gases = new GasColumns(Edition, _screening, options, columns + (gasSeverity + 1) * Block.Length);
        uint table = BlockResults.StatusTable(Severity.None, options);
        while (blocks.LoadNext())
        {
            blocks.Prefetch(analyses, itemsPerPoint: 1);
            ulong alone = gases.Load(analyses.Slice(blocks.Origin), blocks.Points, screened);
            batch.Solve(block, blocks.Count);
            Worsen(Block.Column(block, Block.Severity), Block.Column(block, gasSeverity));
            Worsen(Block.Column(block, Block.Severity), screened);
            blocks.Unload(table, first: 0, PropertyCount, rows, statuses);

            for (alone &= Block.Vectors(blocks.Count, width: 1); alone != 0; alone &= alone - 1)
            {
                int point = blocks.Origin + blocks.Points[Block.LowestBit(alone)];
                var gas = Prepare(analyses[point], options);
                statuses[point] = gas.Compute(pressures[point], temperatures[point], RowOf(point, rows));
            }
        }
    }
}
