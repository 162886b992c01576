using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace GasStandards.Kernels;

/// <summary>
/// Turns the columns of a solved <see cref="Block"/> into the caller's rows and statuses. Done a value at a time this
/// would cost a third of a whole batch, so it has an AVX form beside the plain one.
/// </summary>
internal static unsafe class BlockResults
{
    private const int BitsPerByte = 8;

    // The doubles in an AVX vector.
    private const int Side = 4;

    /// <summary>Packs the status of each severity of a state into a byte, the mildest lowest.</summary>
    public static uint StatusTable(Severity ofGas, GasOptions options)
    {
        uint table = 0;
        for (var ofState = Severity.None; ofState <= Severity.Impossible; ofState++)
        {
            table |= (uint)options.StatusOf(ofGas, ofState) << (BitsPerByte * (int)ofState);
        }

        return table;
    }

    /// <summary>
    /// Gives each point its status, also as a double in the column after the properties, and blanks the properties of
    /// those that are refused.
    /// </summary>
    /// <param name="block">The block.</param>
    /// <param name="count">How many points it has.</param>
    /// <param name="propertyCount">How many properties each has.</param>
    /// <param name="statusTable">See <see cref="StatusTable"/>.</param>
    /// <param name="statuses">Room for <see cref="Block.Length"/> statuses.</param>
    [MethodImpl(Block.Optimised)]
    public static void Settle(double* block, int count, int propertyCount, uint statusTable, byte* statuses)
    {
        double* properties = block + Block.FirstProperty * Block.Length;
        double* statusColumn = properties + propertyCount * Block.Length;
        LookUp(block + Block.Severity * Block.Length, count, statusTable, statuses, statusColumn);

        int firstRefused = new Span<byte>(statuses, count).IndexOf((byte)Status.Refused);
        for (int point = firstRefused; point >= 0 && point < count; point++)
        {
            if (statuses[point] != (byte)Status.Refused)
            {
                continue;
            }

            for (int property = 0; property < propertyCount; property++)
            {
                properties[property * Block.Length + point] = double.NaN;
            }
        }
    }

    /// <summary>Writes <paramref name="width"/> neighbouring columns as the rows of these points.</summary>
    [MethodImpl(Block.Optimised)]
    public static void CopyRows(double* columns, ReadOnlySpan<int> points, int width, Span<double> rows)
    {
        int lane = 0;
#if NET
        // The last square overlaps the one before it, where a row is no multiple of the side.
        nint last = width - Side;
        fixed (double* origin = rows)
        {
            for (; Avx.IsSupported && last >= 0 && lane <= points.Length - Side; lane += Side)
            {
                double* first = origin + (nint)points[lane] * width;
                double* second = origin + (nint)points[lane + 1] * width;
                double* third = origin + (nint)points[lane + 2] * width;
                double* fourth = origin + (nint)points[lane + 3] * width;
                for (nint left = 0; left < last; left += Side)
                {
                    double* square = columns + left * Block.Length + lane;
                    Transpose(square, first + left, second + left, third + left, fourth + left);
                }

                double* lastSquare = columns + last * Block.Length + lane;
                Transpose(lastSquare, first + last, second + last, third + last, fourth + last);
            }
        }
#endif
        for (; lane < points.Length; lane++)
        {
            for (int column = 0; column < width; column++)
            {
                rows[points[lane] * width + column] = columns[column * Block.Length + lane];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LookUp(double* severities, int count, uint statusTable, byte* statuses, double* statusColumn)
    {
#if NET
        if (Avx.IsSupported)
        {
            var table = Vector128.CreateScalar(statusTable).AsByte();
            var lowestByteOfEachLane = Vector128.CreateScalar(0x0C080400).AsByte();
            for (int point = 0; point < count; point += Side)
            {
                // The upper bytes of each lane select the table's first byte too, so they are cleared.
                var severity = Avx.ConvertToVector128Int32(Avx.LoadVector256(severities + point));
                var status = Ssse3.Shuffle(table, severity.AsByte()).AsInt32() & Vector128.Create((int)byte.MaxValue);
                Avx.Store(statusColumn + point, Avx.ConvertToVector256Double(status));
                var packed = Ssse3.Shuffle(status.AsByte(), lowestByteOfEachLane);
                Unsafe.WriteUnaligned(statuses + point, packed.AsUInt32().ToScalar());
            }

            return;
        }
#endif
        for (int point = 0; point < count; point++)
        {
            statuses[point] = (byte)(statusTable >> (BitsPerByte * (int)severities[point]));
            statusColumn[point] = statuses[point];
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(double* columns, double* row1, double* row2, double* row3, double* row4)
    {
        const byte LowerHalves = 0x20;
        const byte UpperHalves = 0x31;
        var first = Avx.LoadVector256(columns);
        var second = Avx.LoadVector256(columns + Block.Length);
        var third = Avx.LoadVector256(columns + 2 * Block.Length);
        var fourth = Avx.LoadVector256(columns + 3 * Block.Length);
        var evenLeft = Avx.UnpackLow(first, second);
        var oddLeft = Avx.UnpackHigh(first, second);
        var evenRight = Avx.UnpackLow(third, fourth);
        var oddRight = Avx.UnpackHigh(third, fourth);
        Avx.Store(row1, Avx.Permute2x128(evenLeft, evenRight, LowerHalves));
        Avx.Store(row2, Avx.Permute2x128(oddLeft, oddRight, LowerHalves));
        Avx.Store(row3, Avx.Permute2x128(evenLeft, evenRight, UpperHalves));
        Avx.Store(row4, Avx.Permute2x128(oddLeft, oddRight, UpperHalves));
    }
#endif
}
