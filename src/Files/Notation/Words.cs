using System.Globalization;

namespace GasStandards.Files.Notation;

/// <summary>One word of a header.</summary>
/// <param name="Text">Its letters, in the form in which spellings are compared.</param>
/// <param name="IsAside">True after a bracket, a comma or a slash, where a unit is expected.</param>
internal readonly record struct Word(string Text, bool IsAside);

/// <summary>Cuts text into words, and takes out every difference that a reader would not see or mind.</summary>
internal static class Words
{
    /// <summary>A longer text is a sentence, and has no words that could name something.</summary>
    public const int MaxLength = 200;

    private const string Lookalikes = "авсеёнкмортхуіµ²³¹₀₁₂₃₄₅₆₇₈₉äöüáàâãéèêíîóôõúç";
    private const string Originals = "abceehkmoptxyiμ2310123456789aouaaaaeeeiiooouc";
    private const int FullWidthShift = 0xFEE0;

    /// <summary>The ASCII form of a full-width character, as a Chinese keyboard types it.</summary>
    public static char Narrow(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - FullWidthShift) : c;

    /// <summary>All the words run together.</summary>
    public static string Key(string text) => Join(Split(text));

    public static string Join(IEnumerable<Word> words) => string.Concat(words.Select(word => word.Text));

    /// <summary>A header without its unit.</summary>
    public static string BeforeAside(string header) => header.Split('[', '(', ',')[0].Trim();

    /// <summary>The part of a header where a unit would stand.</summary>
    public static string Aside(string header)
    {
        int start = header.AsSpan().IndexOfAny("[(,");
        string bare = header.Contains('%') ? "%" : "";
        return start >= 0 ? header[(start + 1)..].Trim(' ', ']', ')') : bare;
    }

    public static List<Word> Split(string text)
    {
        List<Word> words = [];
        bool isAside = false;
        bool isInWord = false;
        foreach (char original in text.Length > MaxLength ? "" : Composed(text))
        {
            char c = Folded(original);
            bool isLetter = char.IsLetterOrDigit(c) && !StandsAlone(c);
            if (isLetter && isInWord)
            {
                words[^1] = new Word(words[^1].Text + c, isAside);
            }
            else if (isLetter || StandsAlone(c))
            {
                words.Add(new Word(c.ToString(), isAside));
            }

            isInWord = isLetter || (isInWord && char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark);
            isAside |= c is '[' or '(' or '{' or ',' or '/' or '【';
        }

        return words;
    }

    // Some programs write й as a letter and an accent, and the degree with its letter as one sign.
    private static string Composed(string text) =>
        text.Replace("и\u0306", "й").Replace("℃", " C").Replace("℉", " F").Replace('º', '°');

    private static char Folded(char original)
    {
        char c = char.ToLowerInvariant(Narrow(original));
        int lookalike = char.IsAscii(c) ? -1 : Lookalikes.IndexOf(c);
        return lookalike < 0 ? c : Originals[lookalike];
    }

    private static bool StandsAlone(char c) =>
        c is '%' or '+' or 'Δ' or 'δ' or '∆' or '±' or (>= '\u4E00' and <= '\u9FFF');
}
