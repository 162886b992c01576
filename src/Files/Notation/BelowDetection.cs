namespace GasStandards.Files.Notation;

/// <summary>A component that the laboratory looked for and could not measure.</summary>
/// <param name="Component">Which one.</param>
/// <param name="Bound">The fraction that it is known to be below; zero when none is stated.</param>
internal readonly record struct Trace(Component Component, double Bound);

/// <summary>Reads what laboratories write in place of a very small number.</summary>
internal static class BelowDetection
{
    private const string Dashes = "-−–—‒－";

    private static readonly string[] LessThan = "<=;<;≤;＜;less than;below;менее;меньше;ниже;unter;小于;低于".Split(
        ';'
    );

    /// <summary>Whether the text says "too little to measure".</summary>
    /// <param name="text">Such as "&lt;0.001", "n.d." or a dash.</param>
    /// <param name="bound">The number in it, which is zero where there is none.</param>
    public static bool Matches(ReadOnlySpan<char> text, out Numeral bound)
    {
        var whole = Numeral.Trim(text);
        text = whole;
        foreach (string start in LessThan)
        {
            text = text.StartsWith(start, StringComparison.OrdinalIgnoreCase) ? text[start.Length..] : text;
        }

        var number = Numeral.Scan(text);
        bool hasBound = text.Length < whole.Length && number.Value is >= 0 and <= double.MaxValue;
        bound = hasBound ? number : new Numeral(0);
        bool isDash = !text.IsEmpty && text.Trim(Dashes).IsEmpty;
        return hasBound || isDash || Vocabulary.IsIn(WordList.Undetected, Words.Key(text.ToString()));
    }
}
