namespace GasStandards.Cli;

/// <summary>Rows of text in aligned columns, the same on a screen and in a pipe.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, IEnumerable<string[]> rows, string indent = "")
    {
        var all = rows.Select(row => Array.ConvertAll(row, Printable)).ToList();
        int count = all.Count == 0 ? 0 : all.Max(row => row.Length);
        int[] widths =
        [
            .. Enumerable
                .Range(0, count)
                .Select(column => all.Max(row => column < row.Length ? Width(row[column]) : 0)),
        ];
        foreach (string[] row in all)
        {
            var cells = row.Select(
                (cell, column) => widths[column] == 0 ? "" : cell + new string(' ', widths[column] - Width(cell) + 2)
            );
            output.WriteLine((indent + string.Concat(cells)).TrimEnd());
        }
    }

    /// <summary>Text from a file, on one line and without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    // A Chinese character takes two places.
    private static int Width(string text) =>
        text.Length + text.Count(c => c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF60'));
}
