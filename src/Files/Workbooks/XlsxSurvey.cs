using System.Globalization;
using System.Xml;

namespace GasStandards.Files;

/// <summary>One pass over a sheet of an xlsx file for its true size, its formats and its merged cells.</summary>
internal sealed class XlsxSurvey
{
    // For each column, the rows at which its format changes.
    private readonly Dictionary<int, (List<int> Rows, List<CellFormat> Formats)> _changes = [];
    private readonly Dictionary<(int Row, int Column), int> _rowsMergedBelow = [];

    public XlsxSurvey(Stream part, CellFormat[] formats)
    {
        using var xml = XmlReader.Create(part);
        int row = -1;
        int column = -1;
        CellFormat format = default;
        bool mayBeEmpty = false;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "row":
                    row = xml.GetAttribute("r") is { } number ? RowOf(number) : row + 1;
                    column = -1;
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } place ? Sheet.ColumnOf(place) : column + 1;
                    bool hasStyle = int.TryParse(xml.GetAttribute("s"), out int style);
                    format = hasStyle ? formats.ElementAtOrDefault(style) : default;
                    mayBeEmpty = xml.GetAttribute("t") == "str"; // a formula that gives text
                    break;
                case "f":
                    // The formula's value follows, and takes the mark off again.
                    Note(row, column, format with { IsUncalculated = true });
                    break;
                case "is":
                case "v" when mayBeEmpty || HasContent(xml):
                    Note(row, column, format);
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var first, var last]:
                    _rowsMergedBelow[(RowOf(first), Sheet.ColumnOf(first))] = RowOf(last) - RowOf(first);
                    break;
            }
        }
    }

    public int Width { get; private set; }

    public int Height { get; private set; }

    public CellFormat FormatAt(int row, int column)
    {
        if (!_changes.TryGetValue(column, out var changes))
        {
            return default;
        }

        int found = changes.Rows.BinarySearch(row);
        if (found >= 0)
        {
            return changes.Formats[found];
        }

        int before = ~found - 1;
        return before < 0 ? default : changes.Formats[before] with { IsUncalculated = false };
    }

    public int RowsMergedBelow(int row, int column) => _rowsMergedBelow.GetValueOrDefault((row, column));

    private static bool HasContent(XmlReader xml) =>
        !xml.IsEmptyElement && xml.Read() && xml.NodeType == XmlNodeType.Text;

    private static int RowOf(string reference) =>
        int.Parse(reference.AsSpan(reference.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture) - 1;

    private void Note(int row, int column, CellFormat format)
    {
        Height = Math.Max(Height, row + 1);
        Width = Math.Max(Width, column + 1);
        if (!_changes.TryGetValue(column, out var changes))
        {
            changes = ([], []);
            _changes[column] = changes;
        }

        if (changes.Rows.Count > 0 && changes.Rows[^1] == row)
        {
            changes.Rows.RemoveAt(changes.Rows.Count - 1);
            changes.Formats.RemoveAt(changes.Formats.Count - 1);
        }

        if (format.IsUncalculated || format != changes.Formats.LastOrDefault())
        {
            changes.Rows.Add(row);
            changes.Formats.Add(format);
        }
    }
}
