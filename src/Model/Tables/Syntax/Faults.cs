using System.Globalization;

namespace GasStandards.Model.Tables.Syntax;

/// <summary>Collects the faults of one table, so that all are reported at once.</summary>
internal sealed class Faults
{
    /// <summary>More than any table has numbers, so only a file that is no table at all gets this far.</summary>
    public const int Most = 1000;

    private const int LongestQuote = 60;

    private readonly List<TableDiagnostic> _all = [];

    public IReadOnlyList<TableDiagnostic> All => _all;

    public int Count => _all.Count;

    public bool IsFull => Count >= Most;

    /// <summary>Text from a table, fit to stand in a one-line message.</summary>
    public static string Quote(string text)
    {
        string start = string.Concat(text.Take(LongestQuote).Select(Shown));
        return text.Length > LongestQuote ? $"'{start}...'" : $"'{start}'";
    }

    /// <summary>A space that a word processor or a PDF leaves, and that YAML takes for a letter.</summary>
    public static bool IsOddSpace(char letter) =>
        letter != ' ' && char.GetUnicodeCategory(letter) == UnicodeCategory.SpaceSeparator;

    /// <summary>A number as messages show it: the same in every culture.</summary>
    public static string Show(double number, string format = "G") =>
        number.ToString(format, CultureInfo.InvariantCulture);

    public void Add(TableRule rule, Node node, string message) => Add(rule, node.Position, message);

    public void Add(TableRule rule, Position position, string message) =>
        Add(new TableDiagnostic(rule, position, message));

    public void Add(TableDiagnostic diagnostic)
    {
        if (!IsFull)
        {
            _all.Add(diagnostic with { Message = OneLine(diagnostic.Message) });
        }
    }

    /// <summary>The text without anything that breaks a line, or that a terminal would obey or hide.</summary>
    public static string OneLine(string text) => new([.. text.Select(letter => IsHidden(letter) ? '?' : letter)]);

    private static string Shown(char letter) =>
        IsHidden(letter) || IsOddSpace(letter)
            ? FormattableString.Invariant($"<U+{(int)letter:X4}>")
            : letter.ToString();

    private static bool IsHidden(char letter) =>
        char.GetUnicodeCategory(letter)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.Surrogate
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;
}
