using System.Text;

namespace GasStandards.Files;

/// <summary>One word of a header.</summary>
/// <param name="Text">Its letters, in the form in which spellings are compared.</param>
/// <param name="IsAside">True after a bracket, a comma or a slash, where a unit is expected.</param>
internal readonly record struct Word(string Text, bool IsAside);

/// <summary>Cuts text into words, and takes out every difference that a reader would not see or mind.</summary>
internal static class Words
{
    private const string Lookalikes = "авсеёнкмортхуіµ²³¹₀₁₂₃₄₅₆₇₈₉";
    private const string Originals = "abceehkmoptxyiμ2310123456789";

    /// <summary>The ASCII form of a full-width character, as a Chinese keyboard types it.</summary>
    public static char Narrow(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c;

    /// <summary>All the words run together.</summary>
    public static string Key(string text) => string.Concat(Split(text).Select(word => word.Text));

    public static List<Word> Split(string text)
    {
        List<Word> words = [];
        var letters = new StringBuilder();
        bool isAside = false;

        // Some programs write й and ё as a letter and an accent, and the degree with its letter as one sign.
        foreach (
            char original in text.Replace("и\u0306", "й")
                .Replace("\u0308", "")
                .Replace("℃", " C")
                .Replace("℉", " F")
                .Replace('º', '°')
        )
        {
            char c = char.ToLowerInvariant(Narrow(original));
            c = c > '~' && Lookalikes.IndexOf(c) is >= 0 and int index ? Originals[index] : c;
            bool standsAlone = c is '%' or '+' or 'Δ' or 'δ' or '∆' or '±' or (>= '\u4E00' and <= '\u9FFF');
            if (standsAlone || !char.IsLetterOrDigit(c))
            {
                EndWord();
                isAside |= c is '[' or '(' or '{' or ',' or '/' or '【';
            }

            if (standsAlone || char.IsLetterOrDigit(c))
            {
                letters.Append(c);
            }

            if (standsAlone)
            {
                EndWord();
            }
        }

        EndWord();
        return words;

        void EndWord()
        {
            if (letters.Length > 0)
            {
                words.Add(new Word(letters.ToString(), isAside));
                letters.Clear();
            }
        }
    }
}
