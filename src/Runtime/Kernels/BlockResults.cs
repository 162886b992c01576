#if NET
using System.Runtime.CompilerServices;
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
    /// <summary>
    /// Gives each point its status, also as a double in the column after the properties, and blanks the properties of
    /// those that are refused.
    /// </summary>
    /// <param name="block">The block.</param>
    /// <param name="count">How many points it has.</param>
    /// <param name="propertyCount">How many properties each has.</param>
    /// <param name="statusBySeverity">A <see cref="Status"/> in each byte, the mildest severity's lowest.</param>
    /// <param name="statuses">Room for <see cref="Block.Length"/> statuses.</param>
    public static void Settle(double* block, int count, int propertyCount, uint statusBySeverity, byte* statuses)
    {
        double* severities = block + (Block.Severity * Block.Length),
            properties = block + (Block.FirstProperty * Block.Length);
        double* statusColumn = properties + (propertyCount * Block.Length);
        int point = 0;
#if NET
        for (; Avx.IsSupported && point < count; point += Vector256<double>.Count)
        {
            // The upper bytes of each lane select the table's first byte too, so they are cleared.
            var found =
                Ssse3
                    .Shuffle(
                        Vector128.CreateScalar(statusBySeverity).AsByte(),
                        Avx.ConvertToVector128Int32(Avx.LoadVector256(severities + point)).AsByte()
                    )
                    .AsInt32() & Vector128.Create(0xFF);
            Avx.Store(statusColumn + point, Avx.ConvertToVector256Double(found));
            Unsafe.WriteUnaligned(
                statuses + point,
                Ssse3.Shuffle(found.AsByte(), Vector128.CreateScalar(0x0C080400).AsByte()).AsUInt32().ToScalar()
            );
        }
#endif
        for (; point < count; point++)
        {
            statusColumn[point] = statuses[point] = (byte)(statusBySeverity >> (8 * (int)severities[point]));
        }

        for (
            point = new Span<byte>(statuses, count).IndexOf((byte)Status.Refused);
            point >= 0 && point < count;
            point++
        )
        {
            for (int property = 0; statuses[point] == (byte)Status.Refused && property < propertyCount; property++)
            {
                properties[(property * Block.Length) + point] = double.NaN;
            }
        }
    }

    /// <summary>Writes <paramref name="width"/> neighbouring columns as rows.</summary>
    public static void CopyRows(double* columns, int count, int width, double* rows)
    {
        if (width == 1)
        {
            new Span<double>(columns, count).CopyTo(new Span<double>(rows, count));
            return;
        }

        int point = 0;
#if NET
        const int Side = 4;
        for (; Avx.IsSupported && width is >= Side and <= 2 * Side && point + Side <= count; point += Side)
        {
            // Two squares cover a row of five to eight, overlapping where it is shorter.
            Transpose(columns + point, rows + (point * width), width);
            if (width > Side)
            {
                Transpose(
                    columns + ((width - Side) * Block.Length) + point,
                    rows + (point * width) + width - Side,
                    width
                );
            }
        }
#endif
        for (; point < count; point++)
        {
            for (int column = 0; column < width; column++)
            {
                rows[(point * width) + column] = columns[(column * Block.Length) + point];
            }
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(double* columns, double* rows, nint width)
    {
        Vector256<double> a = Avx.LoadVector256(columns),
            b = Avx.LoadVector256(columns + Block.Length);
        Vector256<double> c = Avx.LoadVector256(columns + (2 * Block.Length)),
            d = Avx.LoadVector256(columns + (3 * Block.Length));
        Vector256<double> evenLeft = Avx.UnpackLow(a, b),
            oddLeft = Avx.UnpackHigh(a, b),
            evenRight = Avx.UnpackLow(c, d),
            oddRight = Avx.UnpackHigh(c, d);
        Avx.Store(rows, Avx.Permute2x128(evenLeft, evenRight, 0x20));
        Avx.Store(rows + width, Avx.Permute2x128(oddLeft, oddRight, 0x20));
        Avx.Store(rows + (2 * width), Avx.Permute2x128(evenLeft, evenRight, 0x31));
        Avx.Store(rows + (3 * width), Avx.Permute2x128(oddLeft, oddRight, 0x31));
    }
#endif
}
