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
        int mark = -1;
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
                return UnusualNumerals.Scan(text);
            }
        }

        int count = text.Length - start - (mark < 0 ? 0 : 1);
        if (count is 0 or > ExactDigits)
        {
            return UnusualNumerals.Scan(text);
        }

        int decimals = mark < 0 ? 0 : text.Length - mark - 1;
        double size = digits / PowersOfTen[decimals];
        var shape = mark < 0 ? NumeralShape.Plain : ShapeOf(text[mark], text[start..mark], decimals);
        return new(shape, start == 0 ? size : -size, -decimals);
    }

    /// <summary>The shape of a number with one mark.</summary>
    public static NumeralShape ShapeOf(char mark, ReadOnlySpan<char> whole, int decimals)
    {
        bool mayGroup = decimals == 3 && whole.Length is >= 1 and <= 3 && whole[0] != '0';
        if (mayGroup)
        {
            return mark == '.' ? NumeralShape.PointOrGroup : NumeralShape.CommaOrGroup;
        }

        return mark == '.' ? NumeralShape.Point : NumeralShape.Comma;
    }

    private static bool IsPadding(char c) =>
        c is not (> ' ' and <= '~')
        && (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF' or '\u200E' or '\u200F' or '\x1A' or '\0');
}
