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

    /// <summary>Packs the status of each severity into a byte, the mildest lowest.</summary>
    public static uint StatusTable(Status none, Status warning, Status outOfRange) =>
        (uint)none
        | ((uint)warning << BitsPerByte)
        | ((uint)outOfRange << (2 * BitsPerByte))
        | ((uint)Status.Refused << (3 * BitsPerByte));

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

    /// <summary>Writes <paramref name="width"/> neighbouring columns as rows.</summary>
    [MethodImpl(Block.Optimised)]
    public static void CopyRows(double* columns, int count, int width, double* rows)
    {
        if (width == 1)
        {
            new Span<double>(columns, count).CopyTo(new Span<double>(rows, count));
            return;
        }

        int done = 0;
#if NET
        if (Avx.IsSupported && width >= Side)
        {
            done = count - count % Side;
            for (int column = 0; column < width; column += Side)
            {
                // The last square overlaps the one before it, where a row is no multiple of the side.
                int left = Math.Min(column, width - Side);
                for (int point = 0; point < done; point += Side)
                {
                    Transpose(columns + left * Block.Length + point, rows + point * width + left, width);
                }
            }
        }
#endif
        for (int point = done; point < count; point++)
        {
            for (int column = 0; column < width; column++)
            {
                rows[point * width + column] = columns[column * Block.Length + point];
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
    private static void Transpose(double* columns, double* rows, nint width)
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
        Avx.Store(rows, Avx.Permute2x128(evenLeft, evenRight, LowerHalves));
        Avx.Store(rows + width, Avx.Permute2x128(oddLeft, oddRight, LowerHalves));
        Avx.Store(rows + 2 * width, Avx.Permute2x128(evenLeft, evenRight, UpperHalves));
        Avx.Store(rows + 3 * width, Avx.Permute2x128(oddLeft, oddRight, UpperHalves));
    }
#endif
}
