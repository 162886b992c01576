using System.Runtime.CompilerServices;

namespace GasStandards.Files.Notation;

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
    private const int ExactDigits = 15;

    public bool IsNumber => Shape > NumeralShape.Blank;

    /// <summary>The other reading of a number like 1,234.</summary>
    public Numeral AsThousands => this with { Value = Math.Round(Value * 1000), LastDigit = 0 };

    /// <summary>The decimal mark that it shows beyond doubt, if any.</summary>
    public Marks Mark =>
        Shape switch
        {
            NumeralShape.Point => Marks.Point,
            NumeralShape.Comma => Marks.Comma,
            _ => Marks.None,
        };

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Drops the spaces and the invisible characters around a cell.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsPadding(text[0]))
        {
            text = text[1..];
        }

        while (!text.IsEmpty && IsPadding(text[^1]))
        {
            text = text[..^1];
        }

        return text;
    }

    public static bool IsBlank(ReadOnlySpan<char> text) => text.IsEmpty || (IsPadding(text[0]) && Trim(text).IsEmpty);

    public static Numeral Scan(ReadOnlySpan<char> text)
    {
        // Nearly every cell is a few digits with one mark. Both factors are then exact, so their quotient rounds right.
        int start = text.StartsWith('-') ? 1 : 0;
        long digits = 0;
        int mark = AddDigits(text, start, ref digits);
        bool hasMark = mark < text.Length && text[mark] is '.' or ',';
        int end = hasMark ? AddDigits(text, mark + 1, ref digits) : mark;
        int decimals = hasMark ? end - mark - 1 : 0;
        if (end < text.Length || mark - start + decimals is 0 or > ExactDigits)
        {
            return UnusualNumerals.Scan(text);
        }

        double size = digits / PowersOfTen[decimals];
        var shape = hasMark ? ShapeOf(text[mark], text[start..mark], decimals) : NumeralShape.Plain;
        return new(shape, start == 0 ? size : -size, -decimals);
    }

    /// <summary>The shape of a number with one mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NumeralShape ShapeOf(char mark, ReadOnlySpan<char> whole, int decimals)
    {
        bool mayGroup = decimals == 3 && whole.Length is >= 1 and <= 3 && whole[0] != '0';
        if (mayGroup)
        {
            return mark == '.' ? NumeralShape.PointOrGroup : NumeralShape.CommaOrGroup;
        }

        return mark == '.' ? NumeralShape.Point : NumeralShape.Comma;
    }

    // Returns where the digits end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddDigits(ReadOnlySpan<char> text, int index, ref long digits)
    {
        for (; (uint)index < (uint)text.Length && char.IsAsciiDigit(text[index]); index++)
        {
            digits = (10 * digits) + (text[index] - '0');
        }

        return index;
    }

    private static bool IsPadding(char c) =>
        c is not (> ' ' and <= '~')
        && (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF' or '\u200E' or '\u200F' or '\x1A' or '\0');
}
