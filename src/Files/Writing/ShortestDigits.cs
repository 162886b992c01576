using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GasStandards.Files.Writing;

/// <summary>
/// The shortest text that reads back as the same double. Printing is most of calc's work, and for the sizes that
/// properties have, exact integer arithmetic does it several times faster than the general routine.
/// </summary>
internal static class ShortestDigits
{
    /// <summary>The room that <see cref="Write"/> needs.</summary>
    public const int MaxLength = 40;

    private const int MostDecimals = 19;
    private const int MantissaBits = 52;
    private const int ExponentBias = 1023;
    private const ulong HiddenBit = 1UL << MantissaBits;

    private static ReadOnlySpan<ulong> PowersOfTen =>
        [
            1,
            10,
            100,
            1_000,
            10_000,
            100_000,
            1_000_000,
            10_000_000,
            100_000_000,
            1_000_000_000,
            10_000_000_000,
            100_000_000_000,
            1_000_000_000_000,
            10_000_000_000_000,
            100_000_000_000_000,
            1_000_000_000_000_000,
            10_000_000_000_000_000,
            100_000_000_000_000_000,
            1_000_000_000_000_000_000,
            10_000_000_000_000_000_000,
        ];

    public static int Write(double value, char decimalMark, Span<char> text)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong mantissa = (bits & (HiddenBit - 1)) | HiddenBit;

        // A power of two has a nearer neighbour below than above, which the rule below does not allow for.
        if (value is not (>= 1e-3 and < 1e9) || mantissa == HiddenBit || !BitConverter.IsLittleEndian)
        {
            value.TryFormat(text, out int written, provider: CultureInfo.InvariantCulture);
            text[..written].Replace('.', decimalMark);
            return written;
        }

        // The value is mantissa / 2^shift. With this many decimals, its neighbours are between 1 and 10 units away.
        int shift = ExponentBias + MantissaBits - (int)(bits >> MantissaBits);
        int decimals = ((shift * 1233) >> 12) + 1; // 1233 / 4096 is log10(2)
        ulong scale = PowersOfTen[decimals];
        ulong lowest = Halved((2 * mantissa) - 1, scale, shift + 1);
        ulong highest = Halved((2 * mantissa) + 1, scale, shift + 1);

        // Every integer above lowest and up to highest reads back as the value. At most one of them ends in a zero.
        ulong shorter = highest - (highest % 10);
        ulong nearest = (Halved(mantissa, scale, shift - 1) + 1) / 2;
        ulong digits = shorter > lowest ? shorter : nearest;

        uint whole = (uint)value;
        whole.TryFormat(text, out int mark, provider: CultureInfo.InvariantCulture);
        text[mark] = decimalMark;
        ulong fraction = (digits - (whole * scale)) * PowersOfTen[MostDecimals - decimals];
        WriteEight(fraction / 100_000_000_000, text[(mark + 1)..]);
        WriteEight(fraction / 1_000 % 100_000_000, text[(mark + 9)..]);
        WriteEight(fraction % 1_000 * 100_000, text[(mark + 17)..]);
        if (fraction == 0)
        {
            return mark;
        }

        // The shorter number ends in one zero, and seldom in more.
        int zeros = shorter > lowest ? 1 : 0;
        for (ulong rest = highest / 10; rest % 10 == 0 && zeros > 0; rest /= 10)
        {
            zeros++;
        }

        return mark + 1 + decimals - zeros;
    }

    // Splits the number into fours, twos and single digits, each time in all the lanes of one register at once.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteEight(ulong number, Span<char> text)
    {
        ulong fours = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F; // 10486 / 2^20 is 1/100
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F; // 103 / 2^10 is 1/10
        var ones = Vector128.CreateScalar(tens | ((twos - (10 * tens)) << 8)).AsByte();
        (Vector128.WidenLower(ones) + Vector128.Create((ushort)'0')).CopyTo(MemoryMarshal.Cast<char, ushort>(text));
    }

    /// <summary>The whole part of left × right / 2^times, for 0 &lt; times &lt; 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Halved(ulong left, ulong right, int times)
    {
        var product = Math.BigMul(left, right);
        return ((ulong)(product >> 64) << (64 - times)) | ((ulong)product >> times);
    }
}
