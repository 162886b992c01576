using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace GasStandards.Files;

/// <summary>What a cell's format adds to its value.</summary>
/// <param name="IsPercent">The sheet shows a hundred times the value.</param>
/// <param name="IsDate">The value counts days, in a format that MiniExcel takes for a number.</param>
/// <param name="Digits">The digits that leading zeros fill up to, as in a meter's number.</param>
/// <param name="IsUncalculated">The cell is a formula that was saved without its value.</param>
internal readonly record struct CellFormat(
    bool IsPercent = false,
    bool IsDate = false,
    byte Digits = 0,
    bool IsUncalculated = false
)
{
    public static CellFormat Of(string? id, string? code)
    {
        // Quoted text, escaped signs and colours are only decoration: 0.0"%" does not scale.
        string pattern = code is null ? "" : Regex.Replace(code, @"""[^""]*""|[\\_*].|\[[^\[\]]*\]", "").Split(';')[0];
        int builtIn = code is null && int.TryParse(id, out int number) ? number : 0;
        return new(
            IsPercent: builtIn is 9 or 10 || pattern.Contains('%'),
            IsDate: builtIn is 17 or (>= 27 and <= 36) or (>= 50 and <= 57),
            Digits: (byte)(pattern.Length is > 1 and < 32 && pattern.All(c => c == '0') ? pattern.Length : 0)
        );
    }
}

/// <summary>One pass over a sheet for its true size, its formats and its merged cells.</summary>
internal sealed class SheetSurvey
{
    // For each column, the rows at which its format changes.
    private readonly Dictionary<int, (List<int> Rows, List<CellFormat> Formats)> _changes = [];
    private readonly Dictionary<(int Row, int Column), int> _mergedDownTo = [];

    public SheetSurvey(Stream part, CellFormat[] formats, string name)
    {
        using var xml = XmlReader.Create(part);
        int row = -1,
            column = -1;
        var format = default(CellFormat);
        bool isText = false;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "row":
                    (row, column) = (xml.GetAttribute("r") is { } number ? Number(number) - 1 : row + 1, -1);
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } place ? Sheet.ColumnOf(place) : column + 1;
                    format = int.TryParse(xml.GetAttribute("s"), out int style)
                        ? formats.ElementAtOrDefault(style)
                        : default;
                    isText = xml.GetAttribute("t") == "str";
                    break;
                case "f" or "v" or "is" when isText || xml.LocalName != "v" || HasContent(xml):
                    // A value follows its formula and takes the mark off again. Only a text result may be empty.
                    Note(row, column, format with { IsUncalculated = xml.LocalName == "f" });
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var first, var last]:
                    _mergedDownTo[(RowOf(first), Sheet.ColumnOf(first))] = RowOf(last);
                    break;
            }
        }

        if (Width > FileLimits.Columns || Height > FileLimits.SheetRows || (long)Width * Height > FileLimits.SheetCells)
        {
            throw new FileException(
                $"{name} reaches to cell {Sheet.Letter(Width - 1)}{Height}, and the limit is {FileLimits.SheetCells} cells. Remove stray cells, or save it as CSV."
            );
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

        int index = changes.Rows.BinarySearch(row);
        return index >= 0 ? changes.Formats[index]
            : ~index == 0 ? default
            : changes.Formats[~index - 1] with { IsUncalculated = false };
    }

    /// <summary>The last row of the merged cell that starts here, if one does.</summary>
    public int? MergedDownTo(int row, int column) =>
        _mergedDownTo.Count > 0 && _mergedDownTo.TryGetValue((row, column), out int last) ? last : null;

    private static bool HasContent(XmlReader xml) =>
        !xml.IsEmptyElement && xml.Read() && xml.NodeType == XmlNodeType.Text;

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static int RowOf(string reference) => Number(string.Concat(reference.Where(char.IsAsciiDigit))) - 1;

    private void Note(int row, int column, CellFormat format)
    {
        (Height, Width) = (Math.Max(Height, row + 1), Math.Max(Width, column + 1));
        if (!_changes.TryGetValue(column, out var changes))
        {
            _changes[column] = changes = ([], []);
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
