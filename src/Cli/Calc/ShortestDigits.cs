using System.Globalization;

namespace GasStandards.Cli;

/// <summary>
/// The shortest text that reads back as the same double. Printing is most of calc's work, and for the sizes that
/// properties have, exact integer arithmetic does it several times faster than the general routine.
/// </summary>
internal static class ShortestDigits
{
    /// <summary>The room that <see cref="Write"/> needs.</summary>
    public const int MaxLength = 32;

    private const ulong HiddenBit = 1UL << 52;

    private static ReadOnlySpan<ulong> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    public static int Write(double value, char decimalMark, Span<char> text)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value), mantissa = (bits & (HiddenBit - 1)) | HiddenBit;

        // A power of two has a nearer neighbour below than above, which the rule below does not allow for.
        if (value is not (>= 1e-3 and < 1e9) || mantissa == HiddenBit)
        {
            value.TryFormat(text, out int written, provider: CultureInfo.InvariantCulture);
            text[..written].Replace('.', decimalMark);
            return written;
        }

        // The value is mantissa / 2^shift. With this many decimals, its neighbours are between 1 and 10 units away.
        int shift = 1075 - (int)(bits >> 52), decimals = ((shift * 1233) >> 12) + 1; // 1233 / 4096 is log10(2)
        ulong scale = PowersOfTen[decimals];
        ulong lowest = Halved((2 * mantissa) - 1, scale, shift + 1), highest = Halved((2 * mantissa) + 1, scale, shift + 1);

        // Every integer above lowest and up to highest reads back as the value. At most one of them ends in a zero.
        ulong digits = highest - (highest % 10);
        digits = digits > lowest ? digits : (Halved(mantissa, scale, shift - 1) + 1) / 2;

        // The digits go one place to the right, and then the whole part moves back to make room for the mark.
        int zeros = value < 1 ? 1 + (value < 0.1 ? 1 : 0) + (value < 0.01 ? 1 : 0) : 0;
        "000".CopyTo(text[1..]);
        digits.TryFormat(text[(1 + zeros)..], out int count, provider: CultureInfo.InvariantCulture);
        int end = 1 + zeros + count, mark = zeros + count - decimals;
        for (int index = 0; index < mark; index++)
        {
            text[index] = text[index + 1];
        }

        text[mark] = decimalMark;
        while (text[end - 1] == '0')
        {
            end--;
        }

        return end == mark + 1 ? mark : end;
    }

    /// <summary>The whole part of left × right / 2^times, for 0 &lt; times &lt; 64.</summary>
    private static ulong Halved(ulong left, ulong right, int times)
    {
        var product = Math.BigMul(left, right);
        return ((ulong)(product >> 64) << (64 - times)) | ((ulong)product >> times);
    }
}
