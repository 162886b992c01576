namespace GasStandards.Files.Notation;

/// <summary>A component that the laboratory looked for and could not measure.</summary>
/// <param name="Component">Which one.</param>
/// <param name="Bound">The fraction that it is known to be below; zero when none is stated.</param>
internal readonly record struct Trace(Component Component, double Bound);

/// <summary>Reads what laboratories write in place of a very small number.</summary>
internal static class BelowDetection
{
    private const string Dashes = "-−–—‒－";

    private static readonly string[] LessThan =
    [
        "<=",
        "<",
        "≤",
        "＜",
        "less than",
        "below",
        "менее",
        "меньше",
        "ниже",
        "unter",
        "小于",
        "低于",
    ];

    /// <summary>Whether the text says "too little to measure".</summary>
    /// <param name="text">Such as "&lt;0.001", "n.d." or a dash.</param>
    /// <param name="bound">The number in it, which is blank where there is none.</param>
    public static bool Matches(ReadOnlySpan<char> text, out Numeral bound)
    {
        text = Numeral.Trim(text);
        bound = new Numeral(NumeralShape.Blank);
        foreach (string start in LessThan)
        {
            if (text.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            {
                text = text[start.Length..];
                var number = Numeral.Scan(text);
                if (number.Value is >= 0 and <= double.MaxValue)
                {
                    bound = number;
                    return true;
                }

                break;
            }
        }

        bool isDash = !text.IsEmpty && text.Trim(Dashes).IsEmpty;
        return isDash || Vocabulary.IsIn(WordList.Undetected, Words.Key(text.ToString()));
    }
}
