namespace GasStandards.Files;

/// <summary>Text from a file, made fit to stand in a message.</summary>
internal static class Quoting
{
    private const int LongestQuote = 60;
    private const int LongestList = 30;

    /// <summary>On one line, and without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    /// <summary>Printable, and cut short.</summary>
    public static string Brief(ReadOnlySpan<char> text) =>
        Printable(text.Length > LongestQuote ? $"{text[..(LongestQuote - 3)]}..." : text.Trim().ToString());

    public static string Quote(ReadOnlySpan<char> text) => $"'{Brief(text)}'";

    public static string List(IReadOnlyCollection<string> cells)
    {
        string first = string.Join(", ", cells.Take(LongestList).Select(cell => Quote(cell)));
        return cells.Count > LongestList ? first + ", ..." : first;
    }
}
