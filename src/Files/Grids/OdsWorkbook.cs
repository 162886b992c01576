using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GasStandards.Files.Grids;

/// <summary>An OpenDocument workbook. Each cell has its value and the text that it shows.</summary>
internal static class OdsWorkbook
{
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    private static readonly CellFormat Percentage = new("0%");
    private static readonly CellFormat ElapsedTime = new("[h]");

    public static List<Tab> Tabs(ZipArchiveEntry content)
    {
        HashSet<string?> hiddenStyles = [];
        List<Tab> tabs = [];
        var epoch = CellFormat.Epoch1900;
        foreach (var xml in Markup.Elements(content.Open))
        {
            var style = xml.LocalName == "style" ? xml.Load() : null;
            if (style is not null && style.Elements().Any(IsHidden))
            {
                hiddenStyles.Add(style.Text("name"));
            }
            else if (xml.LocalName == "null-date" && xml.GetAttribute("date-value", Table) is { } day)
            {
                epoch = XmlConvert.ToDateTime(day, XmlDateTimeSerializationMode.Unspecified);
            }
            else if (xml.LocalName == "table")
            {
                var rows = Markup.Elements(content.Open).Rows("table", tabs.Count, "table-row");
                bool isVisible = !hiddenStyles.Contains(xml.GetAttribute("style-name", Table));
                tabs.Add(new Tab(xml.GetAttribute("name", Table) ?? "", isVisible, Cells(rows, epoch)));
            }
        }

        return tabs;
    }

    private static bool IsHidden(XElement properties) => properties.Text("display") == "false";

    private static int Count(XElement element, string what) => Math.Max(1, element.Integer("number-" + what) ?? 1);

    // Empty rows and cells are written as repeats up to the edge of the sheet.
    private static IEnumerable<PlacedCell> Cells(IEnumerable<XElement> rows, DateTime epoch)
    {
        long top = 0;
        foreach (var row in rows)
        {
            List<(Cell Cell, long Left, int Repeats, int Rows)> runs = [];
            long left = 0;
            foreach (var element in row.Elements())
            {
                int repeats = Count(element, "columns-repeated");
                if (element.Name.LocalName == "table-cell" && Show(element, epoch) is { Text.Length: > 0 } cell)
                {
                    runs.Add((cell, left, repeats, Count(element, "rows-spanned")));
                }

                left += repeats;
            }

            int height = Count(row, "rows-repeated");
            var cells =
                from down in Enumerable.Range(0, runs.Count > 0 ? height : 0)
                from run in runs
                from across in Enumerable.Range(0, run.Repeats)
                select new PlacedCell(top + down, run.Left + across, run.Cell, run.Rows - 1);
            foreach (var cell in cells)
            {
                yield return cell;
            }

            top += height;
        }
    }

    private static Cell Show(XElement cell, DateTime epoch)
    {
        string text = string.Join(
            '\n',
            cell.Children("p").Select(paragraph => string.Concat(paragraph.DescendantNodes().Select(TextOf)))
        );
        double Value() => XmlConvert.ToDouble(cell.Text("value")!);

        // A formula that failed keeps the value 0 beside the text of its error.
        bool hasFailed = text.Any(char.IsLetter) && text.AsSpan().ContainsAny("#:：");
        return cell.Text("value-type") switch
        {
            null when cell.Text("formula") is not null && !cell.HasElements => CellFormat.Uncalculated,
            "float" or "percentage" or "currency" when hasFailed => new Cell(text),
            "float" or "currency" => FormatThatShows(text, Value()).Show(Value(), epoch),
            "percentage" => Percentage.Show(Value(), epoch),
            "date" => CellFormat.ShowIsoDate(cell.Text("date-value")!),
            "time" => ElapsedTime.Show(XmlConvert.ToTimeSpan(cell.Text("time-value")!).TotalDays, epoch),
            _ => new Cell(text),
        };
    }

    // The shown text tells what the cell's style does: leading zeros, a percent sign, or a scale of thousands.
    private static CellFormat FormatThatShows(string text, double value)
    {
        if (text.StartsWith('0') && text.Length > 1 && text.All(char.IsAsciiDigit))
        {
            return new CellFormat(new string('0', text.Length));
        }

        var shown = Numeral.Scan(text);
        bool IsNear(Numeral number, double exact) => Math.Abs(number.Value - exact) <= Math.Pow(10, number.LastDigit);
        bool Shows(double exact) => IsNear(shown, exact) || (shown.MayGroup && IsNear(shown.AsThousands, exact));
        return shown switch
        {
            { IsPercent: true } => new CellFormat("0\\%"),
            _ when Shows(value) => CellFormat.General,
            _ when Shows(value / 1e3) => new CellFormat("0,"),
            _ when Shows(value / 1e6) => new CellFormat("0,,"),
            _ => CellFormat.General,
        };
    }

    // Runs of spaces, tabs and line breaks are empty elements.
    private static string TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { Name.LocalName: "s" or "tab" or "line-break" } => " ",
            _ => "",
        };
}
