using System.Text.RegularExpressions;

namespace GasStandards.Model.Tables.Syntax;

/// <summary>Recognises the slips of someone who types from a printed standard, and words their mends.</summary>
internal static class Spelling
{
    private const string Cyrillic = "АВСЕНКМОРТХУаеорсухкіЗ";
    private const string Latin = "ABCEHKMOPTXYaeopcyxki3";
    private const string Dashes = "\u2212\u2010\u2011\u2012\u2013\u2014\uFF0D";
    private const int LongestWord = 80;

    private static readonly Regex Whole = new(@"^[-+\u2212]?[0-9]+\z", RegexOptions.CultureInvariant);
    private static readonly Regex Fraction = new(@"^[0-9]+([eE][-+]?[0-9]+)?\z", RegexOptions.CultureInvariant);

    /// <summary>The number that two values make when only a comma stands between them, or null.</summary>
    public static ScalarNode? JoinAtComma(Node left, Node right) =>
        left is ScalarNode whole
        && right is ScalarNode fraction
        && right.Position.Line == left.Position.Line
        && right.Position.Column == left.Position.Column + left.Position.Length + 1
        && Whole.IsMatch(whole.Text)
        && Fraction.IsMatch(fraction.Text)
            ? new ScalarNode(
                left.Position with
                {
                    Length = left.Position.Length + 1 + right.Position.Length,
                },
                whole.Text + "," + fraction.Text,
                isQuoted: false
            )
            : null;

    /// <summary>Says why a value is no finite number.</summary>
    public static void ReportNumber(ScalarNode node, Faults faults)
    {
        string text = node.Text;
        string mended = new([
            .. ToLatin(text)
                .Select(letter =>
                    Dashes.Contains(letter)
                        ? '-'
                        : letter switch
                        {
                            ',' => '.',
                            'O' or 'o' => '0',
                            _ => letter,
                        }
                ),
        ]);
        string mend = new ScalarNode(node.Position, mended, isQuoted: true).Number is null ? "" : $" Write {mended}.";
        (var rule, string fault) =
            node.LooksLikeNumber || text.Trim('-', '+', '.').ToUpperInvariant() is "INF" or "INFINITY" or "NAN"
                ? (TableRule.NotFinite, "is not a finite number that a double can hold. Copy the printed value again.")
            : text.Any(Dashes.Contains) && text.Any(char.IsDigit)
                ? (TableRule.UnicodeMinus, "has a dash in place of the keyboard's minus.")
            : mend.Length > 0 && ToLatin(text) != text ? (TableRule.LookAlike, "has a Cyrillic letter in it.")
            : mend.Length > 0 && text.Contains(',') ? (TableRule.DecimalComma, "has a decimal comma.")
            : (
                TableRule.WrongValue,
                mend.Length > 0 ? "is not a number." : "is not a number. Write it like -4.25468e-1."
            );
        faults.Add(rule, node, $"{Faults.Quote(text)} {fault}{mend}");
    }

    /// <summary>Says that a word is none of the known ones, and which is nearest.</summary>
    public static void ReportWord(
        ScalarNode node,
        IEnumerable<string> known,
        TableRule rule,
        string what,
        Faults faults
    )
    {
        var words = known.ToList();
        if (!faults.IsFull && !ReportLookAlike(node, words.Contains, faults))
        {
            string mend =
                Nearest(node.Text, words) is { } nearest ? $"Did you mean '{nearest}'?"
                : words.Count == 0 ? "Remove it."
                : $"Use one of: {string.Join(", ", words)}.";
            faults.Add(rule, node, $"{Faults.Quote(node.Text)} is not {what}. {mend}");
        }
    }

    /// <summary>Reports a word that would be right in Latin letters, and says whether it was one.</summary>
    public static bool ReportLookAlike(ScalarNode node, Func<string, bool> isRight, Faults faults)
    {
        string latin = ToLatin(node.Text);
        if (latin == node.Text || !isRight(latin))
        {
            return false;
        }

        faults.Add(
            TableRule.LookAlike,
            node,
            $"{Faults.Quote(node.Text)} has Cyrillic letters that only look Latin. Retype it as '{latin}'."
        );
        return true;
    }

    public static string ToLatin(string text) =>
        new([.. text.Select(letter => Cyrillic.IndexOf(letter) is >= 0 and var index ? Latin[index] : letter)]);

    public static string? Nearest(string word, IEnumerable<string> known) =>
        word.Length > LongestWord
            ? null
            : known
                .Select(candidate =>
                    (
                        Word: candidate,
                        Distance: Distance(ToLatin(word).ToUpperInvariant(), candidate.ToUpperInvariant())
                    )
                )
                .Where(match => match.Distance <= Math.Max(2, match.Word.Length / 3))
                .OrderBy(match => match.Distance)
                .ThenBy(match => word.Except(match.Word).Count()) // Two swapped letters are likelier than two wrong ones.
                .Select(match => match.Word)
                .FirstOrDefault();

    // Levenshtein's, one row at a time.
    private static int Distance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int index = 1; index < row.Length; index++)
            {
                (diagonal, row[index]) = (
                    row[index],
                    Math.Min(diagonal + (letter == second[index - 1] ? 0 : 1), Math.Min(row[index], row[index - 1]) + 1)
                );
            }
        }

        return row[second.Length];
    }
}
