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
    public static ScalarNode? JoinAtComma(Node left, Node right)
    {
        if (left is not ScalarNode whole || right is not ScalarNode fraction)
        {
            return null;
        }

        var start = whole.Position;
        bool areAdjacent =
            fraction.Position.Line == start.Line && fraction.Position.Column == start.Column + start.Length + 1;
        if (!areAdjacent || !Whole.IsMatch(whole.Text) || !Fraction.IsMatch(fraction.Text))
        {
            return null;
        }

        var both = start with { Length = start.Length + 1 + fraction.Position.Length };
        return new ScalarNode(both, $"{whole.Text},{fraction.Text}", isQuoted: false);
    }

    /// <summary>Says why a value is no finite number.</summary>
    public static void ReportNumber(ScalarNode node, Faults faults)
    {
        string mended = new([.. ToLatin(node.Text).Select(AsInNumber)]);
        bool canBeMended = new ScalarNode(node.Position, mended, isQuoted: true).Number is not null;
        var (rule, fault) = FaultOfNumber(node, canBeMended);
        string mend = canBeMended ? $" Write {mended}." : "";
        faults.Add(rule, node, $"{Faults.Quote(node.Text)} {fault}{mend}");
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
        if (faults.IsFull || ReportLookAlike(node, words.Contains, faults))
        {
            return;
        }

        string? nearest = Nearest(node.Text, words);
        string otherwise = words.Count == 0 ? "Remove it." : $"Use one of: {string.Join(", ", words)}.";
        string mend = nearest is null ? otherwise : $"Did you mean '{nearest}'?";
        faults.Add(rule, node, $"{Faults.Quote(node.Text)} is not {what}. {mend}");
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

    public static string ToLatin(string text) => new([.. text.Select(ToLatin)]);

    /// <summary>The known word that a typed one most likely stands for, or null when none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        string typed = ToLatin(word).ToUpperInvariant();
        return known
            .Select(candidate => (Word: candidate, Edits: EditDistance.Between(typed, candidate.ToUpperInvariant())))
            .Where(match => match.Edits <= Math.Max(2, match.Word.Length / 3))
            .OrderBy(match => match.Edits)
            .ThenBy(match => word.Except(match.Word).Count()) // A misplaced letter is likelier than a wrong one.
            .Select(match => match.Word)
            .FirstOrDefault();
    }

    private static char ToLatin(char letter)
    {
        int index = Cyrillic.IndexOf(letter);
        return index < 0 ? letter : Latin[index];
    }

    private static char AsInNumber(char letter) =>
        letter switch
        {
            ',' => '.',
            'O' or 'o' => '0',
            _ when Dashes.Contains(letter) => '-',
            _ => letter,
        };

    private static (TableRule Rule, string Fault) FaultOfNumber(ScalarNode node, bool canBeMended)
    {
        string text = node.Text;
        bool namesNoNumber = text.Trim('-', '+', '.').ToUpperInvariant() is "INF" or "INFINITY" or "NAN";
        if (node.LooksLikeNumber || namesNoNumber)
        {
            return (
                TableRule.NotFinite,
                "is not a finite number that a double can hold. Copy the printed value again."
            );
        }

        if (text.Any(Dashes.Contains) && text.Any(char.IsDigit))
        {
            return (TableRule.UnicodeMinus, "has a dash in place of the keyboard's minus.");
        }

        if (!canBeMended)
        {
            return (TableRule.WrongValue, "is not a number. Write it like -4.25468e-1.");
        }

        if (ToLatin(text) != text)
        {
            return (TableRule.LookAlike, "has a Cyrillic letter in it.");
        }

        return text.Contains(',')
            ? (TableRule.DecimalComma, "has a decimal comma.")
            : (TableRule.WrongValue, "is not a number.");
    }
}
