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

    private static readonly Numeral NoNumber = new(double.NaN) { IsNumber = false };
    private static readonly NumberFormatInfo WithComma = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    public static Numeral Scan(ReadOnlySpan<char> original)
    {
        original = Numeral.Trim(original);
        if (original.IsEmpty || Is(original, "NULL") || original.Length > MaxLength)
        {
            return NoNumber with { IsEmpty = original.Length <= MaxLength };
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
            return isInfinite ? new(double.PositiveInfinity) : NoNumber with { IsNumber = Is(text, "NaN") };
        }

        // The last mark is the decimal one, unless it stands twice. Then it groups, and the other is the decimal one.
        text = text.Contains(' ') ? text.ToString().Replace(" ", "") : text;
        int letter = text.IndexOf('e');
        var digits = letter < 0 ? text : text[..letter];
        int last = digits.LastIndexOfAny('.', ',');
        bool hasFraction = last >= 0 && !digits[..last].Contains(digits[last]);
        var mark = last >= 0 && (digits[last] == ',') == hasFraction ? Marks.Comma : Marks.Point;
        var format = mark == Marks.Comma ? WithComma : NumberFormatInfo.InvariantInfo;
        double value = double.Parse(text, NumberStyles.Float | NumberStyles.AllowThousands, format);
        int exponent = letter < 0 ? 0 : int.Parse(text[(letter + 1)..], format);
        int decimals = hasFraction ? digits.Length - last - 1 : 0;

        // Nobody groups thousands before an exponent.
        bool mayGroup = hasFraction && letter < 0 && Numeral.AreGroups(digits[..last], decimals);
        return new(value, exponent - decimals, last < 0 ? Marks.None : mark, mayGroup);
    }
}
