using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GasStandards.Files;

/// <summary>An OpenDocument workbook, as LibreOffice saves it. All its sheets are in one XML file.</summary>
internal static class OdsWorkbook
{
    private const string Prefix = "urn:oasis:names:tc:opendocument:xmlns:";

    private static readonly XNamespace Office = Prefix + "office:1.0";
    private static readonly XNamespace Style = Prefix + "style:1.0";
    private static readonly XNamespace Table = Prefix + "table:1.0";
    private static readonly XNamespace Text = Prefix + "text:1.0";
    private static readonly XNamespace Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    public static List<Tab> Tabs(ZipArchiveEntry content, string name)
    {
        HashSet<string?> hiddenStyles = [];
        List<Tab> tabs = [];
        string? style = null;
        using var xml = Open(content);
        while (xml.Read())
        {
            if (IsAt(xml, Style + "style"))
            {
                style = Attribute(xml, Style + "name");
            }
            else if (IsAt(xml, Style + "table-properties") && Attribute(xml, Table + "display") == "false")
            {
                hiddenStyles.Add(style);
            }
            else if (IsAt(xml, Table + "table"))
            {
                int sheet = tabs.Count;
                string title = Attribute(xml, Table + "name") ?? "";
                bool isVisible = !hiddenStyles.Contains(Attribute(xml, Table + "style-name"));
                tabs.Add(new Tab(title, isVisible, () => Rows(content, sheet, $"{name}, sheet '{title}'")));
            }
        }

        return tabs;
    }

    private static XmlReader Open(ZipArchiveEntry content) =>
        XmlReader.Create(content.Open(), new XmlReaderSettings { CloseInput = true });

    private static bool IsAt(XmlReader xml, XName element) =>
        xml.NodeType == XmlNodeType.Element
        && xml.LocalName == element.LocalName
        && xml.NamespaceURI == element.NamespaceName;

    private static string? Attribute(XmlReader xml, XName name) => xml.GetAttribute(name.LocalName, name.NamespaceName);

    private static int Count(XElement element, XName attribute) => Math.Max(1, (int?)element.Attribute(attribute) ?? 1);

    private static IEnumerable<XElement> RowElements(ZipArchiveEntry content, int sheet)
    {
        using var xml = Open(content);
        for (int passed = 0; passed <= sheet; passed++)
        {
            xml.ReadToFollowing("table", Table.NamespaceName);
        }

        using var table = xml.ReadSubtree();
        while (table.ReadToFollowing("table-row", Table.NamespaceName))
        {
            using var row = table.ReadSubtree();
            yield return XElement.Load(row);
        }
    }

    // Empty rows and cells are written as repeats up to the edge of the sheet, so they count only before content.
    private static IEnumerable<SheetRow> Rows(ZipArchiveEntry content, int sheet, string name)
    {
        long height = 0;
        long given = 0;
        int width = 0;
        foreach (var row in RowElements(content, sheet))
        {
            var cells = Cells(row, height + 1, name);
            long start = height;
            height += Count(row, Table + "number-rows-repeated");
            if (cells.Count == 0)
            {
                continue;
            }

            width = Math.Max(width, cells.Count);
            FileLimits.RequireSheetSize(name, width, height);
            Cell[] padded = [.. cells, .. Enumerable.Repeat(Cell.Empty, width - cells.Count)];
            for (; given < height; given++)
            {
                yield return new SheetRow(given < start ? [] : padded);
            }
        }
    }

    private static List<Cell> Cells(XElement row, long line, string name)
    {
        List<Cell> cells = [];
        long width = 0;
        foreach (var element in row.Elements())
        {
            var cell = Show(element) with { RowsBelow = Count(element, Table + "number-rows-spanned") - 1 };
            int repeats = Count(element, Table + "number-columns-repeated");
            width += repeats;
            if (cell.Text.Length > 0)
            {
                FileLimits.RequireSheetSize(name, width, line);
                cells.AddRange(Enumerable.Repeat(Cell.Empty, (int)width - repeats - cells.Count));
                cells.AddRange(Enumerable.Repeat(cell, repeats));
            }
        }

        return cells;
    }

    private static Cell Show(XElement cell)
    {
        // A formula that failed keeps the value 0 beside the text of its error.
        bool isError = (string?)cell.Attribute(Calc + "value-type") == "error";
        string? type = isError ? "string" : (string?)cell.Attribute(Office + "value-type");
        string text = string.Join('\n', cell.Elements(Text + "p").Select(paragraph => TextOf(paragraph)));
        object? value = type switch
        {
            "float" or "percentage" or "currency" => (double?)cell.Attribute(Office + "value"),
            "date" => (DateTime?)cell.Attribute(Office + "date-value"),
            "time" => (TimeSpan?)cell.Attribute(Office + "time-value"),
            null when text.Length == 0 => null,
            _ => text,
        };
        bool hasLeadingZeros = text.StartsWith('0') && text.Length > 1 && text.All(char.IsAsciiDigit);
        var format = new CellFormat(
            IsPercent: type == "percentage",
            Digits: hasLeadingZeros ? text.Length : 0,
            IsUncalculated: cell.Attribute(Table + "formula") is not null && !cell.HasElements
        );
        return format.Show(value);
    }

    // Runs of spaces, tabs and line breaks are empty elements.
    private static string TextOf(XElement paragraph) =>
        string.Concat(
            paragraph
                .DescendantNodes()
                .Select(node =>
                    node switch
                    {
                        XText text => text.Value,
                        XElement { Name.LocalName: "s" or "tab" or "line-break" } => " ",
                        _ => "",
                    }
                )
        );
}
