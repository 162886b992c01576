using System.Runtime.CompilerServices;

namespace GasStandards.Kernels;

/// <summary>Turns the columns of a solved <see cref="Block"/> into the caller's rows and statuses.</summary>
internal static unsafe class BlockResults
{
    /// <summary>Gives each point its status, and blanks the properties of those that are refused.</summary>
    public static void Settle(Span<double> block, int propertyCount, ReadOnlySpan<Status> statusBySeverity, Span<Status> statuses)
    {
        var severities = Block.Column(block, Block.Severity);
        for (int point = 0; point < statuses.Length; point++)
        {
            var status = statusBySeverity[Truncate(severities[point])];
            statuses[point] = status;
            for (int property = 0; status == Status.Refused && property < propertyCount; property++)
            {
                Block.Column(block, Block.FirstProperty + property)[point] = double.NaN;
            }
        }
    }

    public static void CopyRows(Span<double> block, int first, int count, int stride, Span<double> rows, ReadOnlySpan<Status> statuses)
    {
        if (stride == 1)
        {
            Block.Column(block, Block.FirstProperty + first).Slice(0, rows.Length).CopyTo(rows);
            return;
        }

        fixed (double* columns = block.Slice((Block.FirstProperty + first) * Block.Length, count * Block.Length), firstRow = rows)
        {
            double* row = firstRow;
            for (int point = 0; point < statuses.Length; point++, row += stride)
            {
                for (int property = 0; property < count; property++)
                {
                    row[property] = columns[(property * Block.Length) + point];
                }

                if (stride > count)
                {
                    row[count] = (int)statuses[point];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Truncate(double value) =>
#if NET
        double.ConvertToIntegerNative<int>(value);
#else
        (int)value;
#endif
}
