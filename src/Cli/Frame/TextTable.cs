namespace GasStandards.Cli.Frame;

/// <summary>Text in aligned columns and wrapped lines, the same on a screen and in a pipe.</summary>
internal static class TextTable
{
    private const int LineWidth = 120;
    private const int Gap = 2;

    public static void Write(TextWriter output, IEnumerable<string[]> rows, string indent = "")
    {
        var all = rows.Select(row => Array.ConvertAll(row, Quoting.Printable)).ToList();
        int count = all.Select(row => row.Length).DefaultIfEmpty().Max();
        int WidthOf(int column) => all.Max(row => Width(row.ElementAtOrDefault(column) ?? ""));
        int[] widths = [.. Enumerable.Range(0, count).Select(WidthOf)];
        string Padded(string cell, int column) =>
            widths[column] == 0 ? "" : cell + new string(' ', widths[column] - Width(cell) + Gap);

        foreach (string[] row in all)
        {
            output.WriteLine((indent + string.Concat(row.Select(Padded))).TrimEnd());
        }
    }

    /// <summary>Writes a paragraph, or nothing for an empty one.</summary>
    public static void WriteWrapped(TextWriter output, string text, string firstIndent, string laterIndent)
    {
        foreach (var (index, line) in Wrap(Quoting.Printable(text), LineWidth - laterIndent.Length).Index())
        {
            output.WriteLine((index == 0 ? firstIndent : laterIndent) + line);
        }
    }

    /// <summary>Cuts a text between words.</summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        while (text.Length > width)
        {
            int space = text.LastIndexOf(' ', width);
            int end = space > 0 ? space : width;
            yield return text[..end];
            text = text[end..].TrimStart();
        }

        if (text.Length > 0)
        {
            yield return text;
        }
    }

    // A Chinese character takes two places.
    private static int Width(string text) =>
        text.Length + text.Count(c => c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF60'));
}
