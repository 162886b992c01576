using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace GasStandards.Files.Grids;

/// <summary>A page of HTML as Excel opens it: its headings and tables, one below another on one sheet.</summary>
internal static partial class HtmlWorkbook
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.Singleline;

    public static List<Tab> Tabs(byte[] bytes)
    {
        var charset = Charset().Match(Encoding.Latin1.GetString(bytes));
        string page =
            charset.Success && !TextEncodings.IsUtf8(bytes) && TextEncodings.Declared(bytes) is null
                ? TextEncodings.Named(charset.Groups[1].Value).GetString(bytes)
                : TextEncodings.Decode(bytes) ?? "";
        return [new Tab("HTML", IsVisible: true, Cells(Unseen().Replace(page, "")))];
    }

    private static IEnumerable<PlacedCell> Cells(string page)
    {
        Dictionary<long, long> lastRowCovered = [];
        long row = -1;
        long column = 0;
        for (var match = RowOrCell().Match(page); match.Success; match = match.NextMatch())
        {
            if (!match.Groups["cell"].Success || row < 0)
            {
                row++;
                column = 0;
            }

            if (match.Groups["row"].Success)
            {
                continue;
            }

            while (lastRowCovered.GetValueOrDefault(column, -1) >= row)
            {
                column++;
            }

            int Span(string name) => int.TryParse(match.Groups[name].Value, out int count) ? Math.Max(1, count) : 1;
            string shown = WebUtility.HtmlDecode(Tag().Replace(Space().Replace(match.Groups["text"].Value, " "), ""));
            yield return new PlacedCell(row, column, new Cell(shown.Trim(), CellKind.Untyped), Span("rows") - 1);
            for (long end = column + Span("columns"); column < end; column++)
            {
                lastRowCovered[column] = row + Span("rows") - 1;
            }
        }
    }

    // End tags may be left out, so a cell's text runs to the next tag of a table.
    [GeneratedRegex(
        """
            <(?: (?<row>tr) | (?<cell>t[dh]) | caption | h[1-6] )\b
            (?> rowspan\W+(?<rows>\d{1,4}) | colspan\W+(?<columns>\d{1,4}) | [^<>] )* >
            (?<text> (?> [^<]+ | <(?! /?(?:t[dhr]|table|caption)\b | /h[1-6] ) )* )
            """,
        Options | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex RowOrCell();

    [GeneratedRegex(@"<!--.*?(-->|\z)|<(script|style)\b.*?(</\2|\z)", Options)]
    private static partial Regex Unseen();

    [GeneratedRegex(@"(\s|<br\b[^<>]*>)+", Options)]
    private static partial Regex Space();

    // "<0.001" is no tag.
    [GeneratedRegex("</?[a-z][^<>]*>", Options)]
    private static partial Regex Tag();

    [GeneratedRegex(@"charset=\W?([\w-]+)", Options)]
    private static partial Regex Charset();
}
