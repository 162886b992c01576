using System.Buffers;
using System.Globalization;

namespace GasStandards.Files;

/// <summary>Reads numbers with signs, groups of thousands, exponents or many digits.</summary>
internal static class UnusualNumerals
{
    private const int MaxLength = 100;
    private const int LargestExponent = 9999;
    private const int RoomForExponent = 8;
    private const int NoDigits = -1;
    private const string Minuses = "-−–‒‐‑－";
    private const string GroupSigns = " \u00A0\u202F\u2009\u2007'’";

    // Fortran writes D, and a Russian keyboard its own Е.
    private static readonly SearchValues<char> ExponentLetters = SearchValues.Create("eEdDеЕ");

    private static readonly Numeral NoNumber = new(NumeralShape.NotANumber);

    public static Numeral Scan(ReadOnlySpan<char> original)
    {
        original = Numeral.Trim(original);
        if (original.Length is 0 or > MaxLength)
        {
            return original.IsEmpty ? new(NumeralShape.Blank) : NoNumber;
        }

        Span<char> plain = stackalloc char[original.Length];
        for (int index = 0; index < plain.Length; index++)
        {
            plain[index] = Plain(original[index]);
        }

        bool isPercent = plain[^1] == '%';
        int start = plain[0] is '-' or '+' ? 1 : 0;
        int end = isPercent ? plain.Length - 1 : plain.Length;
        var number = Unsigned(plain[start..end].Trim());
        return number with { Value = plain[0] == '-' ? -number.Value : number.Value, IsPercent = isPercent };
    }

    private static char Plain(char c) =>
        c switch
        {
            > '\'' and <= '~' => c,
            _ when Minuses.Contains(c) => '-',
            _ when GroupSigns.Contains(c) => ' ',
            _ => Words.Narrow(c),
        };

    private static bool Is(ReadOnlySpan<char> text, string word) =>
        text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static Numeral Unsigned(ReadOnlySpan<char> text)
    {
        // These are numbers to the methods, which refuse them by name.
        if (Is(text, "NaN"))
        {
            return new(NumeralShape.Plain);
        }

        if (Is(text, "∞") || Is(text, "Inf") || Is(text, "Infinity"))
        {
            return new(NumeralShape.Plain, double.PositiveInfinity);
        }

        int letter = text.IndexOfAny(ExponentLetters);
        if (letter < 0)
        {
            return FromDigits(text, exponent: null);
        }

        var power = text[(letter + 1)..];
        bool isWhole = int.TryParse(
            power,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out int exponent
        );
        return isWhole && Math.Abs((long)exponent) <= LargestExponent ? FromDigits(text[..letter], exponent) : NoNumber;
    }

    private static Numeral FromDigits(ReadOnlySpan<char> digits, int? exponent)
    {
        // The last mark is the decimal one, unless it stands twice.
        int mark = digits.LastIndexOfAny('.', ',');
        bool hasFraction = mark >= 0 && !digits[..mark].Contains(digits[mark]);
        var whole = hasFraction ? digits[..mark] : digits;
        var fraction = hasFraction ? digits[(mark + 1)..] : default;

        Span<char> clean = stackalloc char[digits.Length + RoomForExponent];
        int wholeCount = CopyDigits(whole, clean, isWholePart: true);
        int decimals =
            wholeCount == NoDigits ? NoDigits : CopyDigits(fraction, clean[wholeCount..], isWholePart: false);
        int count = wholeCount + decimals;
        if (decimals == NoDigits || count == 0)
        {
            return NoNumber;
        }

        int lastDigit = (exponent ?? 0) - decimals;
        clean[count..].TryWrite(CultureInfo.InvariantCulture, $"e{lastDigit}", out int written);
        double value = double.Parse(
            clean[..(count + written)],
            NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture
        );

        var shape = NumeralShape.Plain;
        if (hasFraction)
        {
            // Nobody groups thousands before an exponent.
            shape = Numeral.ShapeOf(digits[mark], exponent is null ? whole : default, decimals);
        }
        else if (mark >= 0)
        {
            // A mark that groups shows that the other one is the decimal mark.
            shape = digits[mark] == '.' ? NumeralShape.Comma : NumeralShape.Point;
        }

        return new(shape, value, lastDigit);
    }

    // Digits may stand in threes counted from the decimal mark, with one kind of sign between: 12 345,678 9.
    private static int CopyDigits(ReadOnlySpan<char> text, Span<char> target, bool isWholePart)
    {
        int firstGap = text.IndexOfAnyExceptInRange('0', '9');
        if (firstGap < 0)
        {
            text.CopyTo(target);
            return text.Length;
        }

        char sign = text[firstGap];
        bool isGroupSign = sign == ' ' || (isWholePart && sign is '.' or ',');
        bool isAtEdge = firstGap == 0 || text[^1] == sign;
        if (!isGroupSign || isAtEdge || (isWholePart && text[0] == '0'))
        {
            return NoDigits;
        }

        int count = 0;
        for (int index = 0; index < text.Length; index++)
        {
            int fromMark = isWholePart ? text.Length - index : index + 1;
            bool isGap = fromMark % 4 == 0;
            if (isGap ? text[index] != sign : !char.IsAsciiDigit(text[index]))
            {
                return NoDigits;
            }

            if (!isGap)
            {
                target[count] = text[index];
                count++;
            }
        }

        return count;
    }
}
