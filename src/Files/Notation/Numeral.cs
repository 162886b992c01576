using System.Runtime.CompilerServices;

namespace GasStandards.Files.Notation;

/// <summary>A number as people and spreadsheets write it, read without knowing their locale.</summary>
/// <param name="Value">Its value before any percent sign, with a doubtful mark read as the decimal one.</param>
/// <param name="LastDigit">The power of ten of its last digit.</param>
/// <param name="Mark">The decimal mark that this value was read with.</param>
/// <param name="MayGroup">True for a number like 1,234 or 1.234, whose mark may as well group thousands.</param>
internal readonly record struct Numeral(double Value, int LastDigit = 0, Marks Mark = Marks.None, bool MayGroup = false)
{
    private const int ExactDigits = 15;

    // White space, and what is invisible: zero-width spaces, marks of direction, and the end of a DOS file.
    private const string Padding =
        " \t\n\v\f\r\u0085\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A"
        + "\u2028\u2029\u202F\u205F\u3000\u200B\uFEFF\u200E\u200F\u001A\0";

    /// <summary>False for text and for an empty cell. Their value is NaN.</summary>
    public bool IsNumber { get; init; } = true;

    public bool IsEmpty { get; init; }

    public bool IsPercent { get; init; }

    /// <summary>The other reading of a number like 1,234.</summary>
    public Numeral AsThousands => this with { Value = Math.Round(Value * 1000), LastDigit = 0 };

    /// <summary>The decimal mark that it shows beyond doubt, if any.</summary>
    public Marks ClearMark => MayGroup ? Marks.None : Mark;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Drops the spaces and the invisible characters around a cell.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) => text.Trim(Padding);

    public static bool IsBlank(ReadOnlySpan<char> text) =>
        text.IsEmpty || (Padding.Contains(text[0]) && Trim(text).IsEmpty);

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
        var written = text[mark..].StartsWith('.') ? Marks.Point : Marks.Comma;
        bool mayGroup = AreGroups(text[start..mark], decimals);
        return new(start == 0 ? size : -size, -decimals, hasMark ? written : Marks.None, mayGroup);
    }

    /// <summary>Whether the digits before and after a mark could be groups of thousands.</summary>
    public static bool AreGroups(ReadOnlySpan<char> before, int digitsAfter) =>
        digitsAfter == 3 && before.Length is >= 1 and <= 3 && before[0] != '0';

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
}
