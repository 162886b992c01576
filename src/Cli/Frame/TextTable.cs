namespace GasStandards.Cli;

/// <summary>Rows of text in aligned columns, the same on a screen and in a pipe.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, IEnumerable<string[]> rows, string indent = "")
    {
        var all = rows.Select(row => Array.ConvertAll(row, Quoting.Printable)).ToList();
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

    // A Chinese character takes two places.
    private static int Width(string text) =>
        text.Length + text.Count(c => c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF60'));
}
