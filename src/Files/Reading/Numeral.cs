using System.Buffers;
using System.Globalization;

namespace GasStandards.Files;

/// <summary>What the text of a number shows about its decimal mark.</summary>
internal enum NumeralShape : byte
{
    NotANumber,
    Blank,

    /// <summary>No mark at all.</summary>
    Plain,
    Point,
    Comma,

    /// <summary>Like 1.234, where the point may group thousands.</summary>
    PointOrGroup,

    /// <summary>Like 1,234, where the comma may group thousands.</summary>
    CommaOrGroup,
}

/// <summary>A number as people and spreadsheets write it, read without knowing their locale.</summary>
/// <param name="Shape">What its marks show.</param>
/// <param name="Value">Its value before any percent sign, with a doubtful mark read as the decimal one.</param>
/// <param name="LastDigit">The power of ten of its last digit.</param>
/// <param name="IsPercent">Whether a percent sign follows.</param>
internal readonly record struct Numeral(
    NumeralShape Shape,
    double Value = double.NaN,
    int LastDigit = 0,
    bool IsPercent = false
)
{
    private const int ExactDigits = 15,
        MaxLength = 100;
    private const string Minuses = "-−–‒‐‑－",
        GroupSigns = " \u00A0\u202F\u2009\u2007'’";

    // Fortran writes D, and a Russian keyboard its own Е.
    private static readonly SearchValues<char> ExponentLetters = SearchValues.Create("eEdDеЕ");

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public bool IsNumber => Shape > NumeralShape.Blank;

    /// <summary>The other reading of a number like 1,234.</summary>
    public Numeral AsThousands => this with { Value = Math.Round(Value * 1000), LastDigit = 0 };

    /// <summary>Drops the spaces and the invisible characters around a cell.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (text is [var first, ..] && IsPadding(first))
        {
            text = text[1..];
        }

        while (text is [.., var last] && IsPadding(last))
        {
            text = text[..^1];
        }

        return text;
    }

    public static bool IsBlank(ReadOnlySpan<char> text) => text is not [> ' ' and <= '~', ..] && Trim(text).IsEmpty;

    public static Numeral Scan(ReadOnlySpan<char> text)
    {
        // Nearly every cell is a few digits with one mark. Both factors are then exact, so their quotient rounds right.
        int start = text is ['-', ..] ? 1 : 0,
            mark = -1;
        long digits = 0;
        for (int index = start; index < text.Length; index++)
        {
            uint digit = (uint)(text[index] - '0');
            if (digit <= 9)
            {
                digits = (10 * digits) + digit;
            }
            else if (mark < 0 && text[index] is '.' or ',')
            {
                mark = index;
            }
            else
            {
                return ScanAnyForm(text);
            }
        }

        int count = text.Length - start - (mark < 0 ? 0 : 1),
            decimals = mark < 0 ? 0 : text.Length - mark - 1;
        if (count == 0)
        {
            return new(text.IsEmpty ? NumeralShape.Blank : NumeralShape.NotANumber);
        }

        double value = count <= ExactDigits ? digits / PowersOfTen[decimals] : ScanAnyForm(text[start..]).Value;
        return new(
            mark < 0 ? NumeralShape.Plain : ShapeOf(text[mark], text[start..mark], decimals),
            start == 0 ? value : -value,
            -decimals
        );
    }

    private static bool IsPadding(char c) =>
        c is not (> ' ' and <= '~')
        && (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF' or '\u200E' or '\u200F' or '\x1A' or '\0');

    private static NumeralShape ShapeOf(char mark, ReadOnlySpan<char> whole, int decimals) =>
        decimals == 3 && whole is [not '0', ..] && whole.Length <= 3
            ? (mark == '.' ? NumeralShape.PointOrGroup : NumeralShape.CommaOrGroup)
            : (mark == '.' ? NumeralShape.Point : NumeralShape.Comma);

    private static Numeral ScanAnyForm(ReadOnlySpan<char> original)
    {
        original = Trim(original);
        if (original.Length is 0 or > MaxLength)
        {
            return new(original.IsEmpty ? NumeralShape.Blank : NumeralShape.NotANumber);
        }

        Span<char> plain = stackalloc char[original.Length];
        for (int index = 0; index < plain.Length; index++)
        {
            char c = original[index];
            plain[index] =
                c is > '\'' and <= '~' ? c
                : Minuses.Contains(c) ? '-'
                : GroupSigns.Contains(c) ? ' '
                : Words.Narrow(c);
        }

        bool isPercent = plain is [.., '%'],
            isNegative = plain is ['-', ..];
        ReadOnlySpan<char> text = plain[(plain is ['-' or '+', ..] ? 1 : 0)..(isPercent ? ^1 : ^0)].Trim();
        var number = Unsigned(text);
        return number with { Value = isNegative ? -number.Value : number.Value, IsPercent = isPercent };
    }

    private static Numeral Unsigned(ReadOnlySpan<char> text)
    {
        // These are numbers to the methods, which refuse them by name.
        if (text.Equals("NaN", StringComparison.OrdinalIgnoreCase))
        {
            return new(NumeralShape.Plain);
        }

        if (
            text is "∞"
            || text.Equals("Inf", StringComparison.OrdinalIgnoreCase)
            || text.Equals("Infinity", StringComparison.OrdinalIgnoreCase)
        )
        {
            return new(NumeralShape.Plain, double.PositiveInfinity);
        }

        int exponent = 0,
            letter = text.IndexOfAny(ExponentLetters);
        if (
            letter >= 0
            && !(
                int.TryParse(
                    text[(letter + 1)..],
                    NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture,
                    out exponent
                )
                && Math.Abs((long)exponent) < 10_000
            )
        )
        {
            return new(NumeralShape.NotANumber);
        }

        // The last mark is the decimal one, unless it stands twice.
        var digits = letter < 0 ? text : text[..letter];
        int mark = digits.LastIndexOfAny('.', ',');
        bool onlyGroups = mark >= 0 && digits[..mark].Contains(digits[mark]);
        var whole = mark < 0 || onlyGroups ? digits : digits[..mark];
        var fraction = mark < 0 || onlyGroups ? default : digits[(mark + 1)..];

        Span<char> clean = stackalloc char[text.Length + 8];
        int wholeCount = CopyDigits(whole, clean, groupsEndAtMark: true);
        int decimals = wholeCount < 0 ? -1 : CopyDigits(fraction, clean[wholeCount..], groupsEndAtMark: false);
        if (decimals < 0 || wholeCount + decimals == 0)
        {
            return new(NumeralShape.NotANumber);
        }

        clean[wholeCount + decimals] = 'e';
        (exponent - decimals).TryFormat(
            clean[(wholeCount + decimals + 1)..],
            out int written,
            provider: CultureInfo.InvariantCulture
        );
        var shape =
            mark < 0 ? NumeralShape.Plain
            : onlyGroups ? (digits[mark] == '.' ? NumeralShape.Comma : NumeralShape.Point)
            : ShapeOf(digits[mark], letter < 0 ? whole : default, decimals);
        return new(
            shape,
            double.Parse(
                clean[..(wholeCount + decimals + 1 + written)],
                NumberStyles.AllowExponent,
                CultureInfo.InvariantCulture
            ),
            exponent - decimals
        );
    }

    // Digits may stand in threes counted from the decimal mark, with one kind of sign between: 12 345,678 9.
    private static int CopyDigits(ReadOnlySpan<char> text, Span<char> target, bool groupsEndAtMark)
    {
        int first = text.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            text.CopyTo(target);
            return text.Length;
        }

        char sign = text[first];
        if (
            first == 0
            || text[^1] == sign
            || !(sign == ' ' || (groupsEndAtMark && sign is '.' or ','))
            || (groupsEndAtMark && text[0] == '0')
        )
        {
            return -1;
        }

        int count = 0;
        for (int index = 0; index < text.Length; index++)
        {
            bool isGap = (groupsEndAtMark ? text.Length - index : index + 1) % 4 == 0;
            if (isGap ? text[index] != sign : !char.IsAsciiDigit(text[index]))
            {
                return -1;
            }

            target[count] = text[index];
            count += isGap ? 0 : 1;
        }

        return count;
    }
}
