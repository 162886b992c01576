using System.Globalization;
using System.Text.RegularExpressions;

namespace GasStandards.Files.Notation;

/// <summary>Reads numbers with signs, groups of thousands, exponents or many digits.</summary>
internal static partial class UnusualNumerals
{
    private const int MaxLength = 100;
    private const string Minuses = "-−–‒‐‑－";
    private const string GroupSigns = " \u00A0\u202F\u2009\u2007'’";

    // Fortran writes D, and a Russian keyboard its own Е.
    private const string ExponentLetters = "EdDеЕ";

    public static Numeral Scan(ReadOnlySpan<char> original)
    {
        original = Numeral.Trim(original);
        if (original.IsEmpty || Is(original, "NULL") || original.Length > MaxLength)
        {
            return new(original.Length > MaxLength ? NumeralShape.NotANumber : NumeralShape.Blank);
        }

        Span<char> plain = stackalloc char[original.Length];
        for (int index = 0; index < plain.Length; index++)
        {
            plain[index] = Plain(original[index]);
        }

        bool isPercent = plain[^1] == '%';
        int start = plain[0] is '-' or '+' ? 1 : 0;
        var number = Unsigned(plain[start..^(isPercent ? 1 : 0)].Trim());
        return number with { Value = plain[0] == '-' ? -number.Value : number.Value, IsPercent = isPercent };
    }

    private static char Plain(char c) =>
        c switch
        {
            > '\'' and <= '9' => c,
            _ when Minuses.Contains(c) => '-',
            _ when GroupSigns.Contains(c) => ' ',
            _ => ExponentLetters.Contains(Words.Narrow(c)) ? 'e' : Words.Narrow(c),
        };

    private static bool Is(ReadOnlySpan<char> text, string word) =>
        text.Equals(word, StringComparison.OrdinalIgnoreCase);

    // Digits may stand in threes counted from the decimal mark, with one kind of sign between: 12 345,678 9.
    [GeneratedRegex(
        """
            ^(?=[.,]?[0-9])
            ( [0-9]* [.,]? | [1-9][0-9]{0,2} ( (\ [0-9]{3})+ [.,]? | (,[0-9]{3})+ \.? | (\.[0-9]{3})+ ,? ) )
            ( (?<=[.,]) ( [0-9]+ | ([0-9]{3}\ )+ [0-9]{1,3} ) )?
            ( e[+-]?0*[0-9]{1,4} )? \z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Grammar();

    private static Numeral Unsigned(ReadOnlySpan<char> text)
    {
        if (!Grammar().IsMatch(text))
        {
            // These are numbers to the methods, which refuse them by name.
            bool isInfinite = Is(text, "∞") || Is(text, "Inf") || Is(text, "Infinity");
            var shape = isInfinite || Is(text, "NaN") ? NumeralShape.Plain : NumeralShape.NotANumber;
            return new(shape, isInfinite ? double.PositiveInfinity : double.NaN);
        }

        // The last mark is the decimal one, unless it stands twice.
        int letter = text.IndexOf('e');
        var digits = letter < 0 ? text : text[..letter];
        int mark = digits.LastIndexOfAny('.', ',');
        bool hasFraction = mark >= 0 && !digits[..mark].Contains(digits[mark]);
        Span<char> clean = stackalloc char[text.Length];
        int length = 0;
        for (int index = 0; index < text.Length; index++)
        {
            bool isMark = hasFraction && index == mark;
            clean[length] = isMark ? '.' : text[index];
            length += isMark || text[index] is not (' ' or '.' or ',') ? 1 : 0;
        }

        int exponent = letter < 0 ? 0 : int.Parse(text[(letter + 1)..], CultureInfo.InvariantCulture);
        int decimals = hasFraction ? digits.Length - mark - 1 - digits[mark..].Count(' ') : 0;
        double value = double.Parse(clean[..length], NumberStyles.Float, CultureInfo.InvariantCulture);

        // Nobody groups thousands before an exponent. A mark that groups shows that the other is the decimal one.
        return hasFraction
            ? new(
                Numeral.ShapeOf(digits[mark], letter < 0 ? digits[..mark] : default, decimals),
                value,
                exponent - decimals
            )
            : new(
                mark < 0 ? NumeralShape.Plain : (digits[mark] == '.' ? NumeralShape.Comma : NumeralShape.Point),
                value,
                exponent
            );
    }
}
