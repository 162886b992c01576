using System.Globalization;
using System.Runtime.CompilerServices;

namespace GasStandards.Files.Writing;

/// <summary>
/// The shortest text that reads back as the same double. For the sizes that properties have, exact integer arithmetic
/// does it several times faster than the general routine.
/// </summary>
internal static class ShortestDigits
{
    /// <summary>The room that <see cref="Write"/> needs.</summary>
    public const int MaxLength = 40;

    private const int MantissaBits = 52;
    private const int ExponentBias = 1023;
    private const ulong HiddenBit = 1UL << MantissaBits;

    // A double holds these powers exactly.
    private static readonly ulong[] PowersOfTen =
    [
        .. Enumerable.Range(0, 20).Select(power => (ulong)Math.Pow(10, power)),
    ];

    public static int Write(double value, char decimalMark, Span<char> text)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong mantissa = (bits & (HiddenBit - 1)) | HiddenBit;

        // A power of two has a nearer neighbour below than above, which the rule below does not allow for.
        if (value is not (>= 1e-3 and < 1e9) || mantissa == HiddenBit)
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

        // A leading 1 keeps the zeros after the mark, which then takes its place.
        (scale + digits - (whole * scale)).TryFormat(text[mark..], out _, provider: CultureInfo.InvariantCulture);
        text[mark] = decimalMark;
        return text[..(mark + 1 + decimals)].TrimEnd('0').TrimEnd(decimalMark).Length;
    }

    /// <summary>The whole part of left × right / 2^times, for 0 &lt; times &lt; 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Halved(ulong left, ulong right, int times)
    {
        ulong high = Math.BigMul(left, right, out ulong low);
        return (high << (64 - times)) | (low >> times);
    }
}
