using System.ComponentModel;
using System.Runtime.CompilerServices;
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
    [SkipLocalsInit]
    public unsafe void Evaluate(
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

        var batch = GasBatch.IsSupported && Edition.TakesState ? GasBatch : null;
        int size = (batch?.ColumnCount ?? 0) * Block.Length;
        byte* memory = stackalloc byte[size * sizeof(double) + Block.Alignment];
        var block = new Span<double>(Block.Aligned(memory), size);
        Span<Severity> screened = stackalloc Severity[Block.Length];
        for (int start = 0; start < analyses.Length; start += Block.Length)
        {
            int count = Math.Min(Block.Length, analyses.Length - start);
            ulong alone = Block.Vectors(count, width: 1);
            if (batch is not null)
            {
                Block.Load(block, Numbers(pressures.Slice(start, count)), Numbers(temperatures.Slice(start, count)));
                alone = Load(batch, block, analyses.Slice(start, count), options.SumRule, screened);
                batch.Solve(block, count);
                Unload(block, screened, options, rows.Slice(start * PropertyCount), statuses.Slice(start, count));
            }

            for (; alone != 0; alone &= alone - 1)
            {
                int point = start + Block.LowestBit(alone);
                var row = rows.Slice(point * PropertyCount, PropertyCount);
                statuses[point] = Prepare(analyses[point], options).Compute(pressures[point], temperatures[point], row);
            }
        }
    }

    /// <summary>Fills the columns of the gases, and returns a bit for each that must be prepared alone.</summary>
    [SkipLocalsInit]
    [MethodImpl(Block.Optimised)]
    private ulong Load(
        GasBatch batch,
        Span<double> block,
        ReadOnlySpan<GasAnalysis> analyses,
        SumRule sumRule,
        Span<Severity> screened
    )
    {
        ulong alone = 0;
        Span<double> sums = stackalloc double[Block.Length];
        int padded = (analyses.Length + Block.WidestVector - 1) / Block.WidestVector * Block.WidestVector;
        for (int point = 0; point < padded; point++)
        {
            // The last gas fills its vector, so idle lanes converge with it.
            ref readonly var gas = ref analyses[Math.Min(point, analyses.Length - 1)];
            bool isGraded = _screening.TryGrade(in gas, sumRule, out screened[point], out sums[point]);
            if (point < analyses.Length && (!isGraded || HasConditionsToConvert(in gas)))
            {
                alone |= 1UL << point;
            }

            batch.Load(in gas, block, point);
        }

        batch.Normalise(block, sums.Slice(0, padded));
        return alone;
    }

    [SkipLocalsInit]
    [MethodImpl(Block.Optimised)]
    private unsafe void Unload(
        Span<double> block,
        Span<Severity> screened,
        GasOptions options,
        Span<double> rows,
        Span<Status> statuses
    )
    {
        var ofStates = Block.Column(block, Block.Severity);
        var ofGases = Block.Column(block, Block.FirstProperty + PropertyCount);
        for (int point = 0; point < statuses.Length; point++)
        {
            double ofEquation = ofStates[point] > ofGases[point] ? ofStates[point] : ofGases[point];
            ofStates[point] =
                screened[point] == Severity.None ? ofEquation : Math.Max(ofEquation, (int)screened[point]);
        }

        uint table = BlockResults.StatusTable(
            Status.Ok,
            Status.Warning,
            options.Extrapolate ? Status.Warning : Status.Refused
        );
        byte* found = stackalloc byte[Block.Length];
        fixed (
            double* columns = block,
                firstRow = rows
        )
        {
            BlockResults.Settle(columns, statuses.Length, PropertyCount, table, found);
            BlockResults.CopyRows(
                columns + Block.FirstProperty * Block.Length,
                statuses.Length,
                PropertyCount,
                firstRow
            );
        }

        new Span<Status>(found, statuses.Length).CopyTo(statuses);
    }
}
