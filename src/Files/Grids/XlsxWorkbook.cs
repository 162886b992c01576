using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GasStandards.Files.Grids;

/// <summary>
/// An xlsx file. No library reads it here, since those at hand hide what matters: ExcelDataReader gives a formula
/// without a value, and an error such as #SPILL!, as an empty cell, and reads text as a date in the computer's zone.
/// </summary>
internal sealed partial class XlsxWorkbook
{
    private readonly ZipArchive _archive;
    private readonly string _name;
    private readonly ILookup<string, XElement> _book;
    private readonly Dictionary<string, string> _parts;
    private readonly string[] _strings;
    private readonly CellFormat[] _formats;
    private readonly DateTime _epoch;

    // A program that writes formulas gives each the value 0, and asks the spreadsheet to calculate them.
    private readonly bool _awaitsCalculation;

    public XlsxWorkbook(ZipArchive archive, string name)
    {
        _archive = archive;
        _name = name;
        string book = LinksOf("").GetValueOrDefault("officeDocument", "xl/workbook.xml");
        _book = ElementsOf(book);
        _parts = LinksOf(book);
        _epoch = IsSet("workbookPr", "date1904") ? CellFormat.Epoch1904 : CellFormat.Epoch1900;
        _awaitsCalculation = IsSet("calcPr", "fullCalcOnLoad");

        var strings = Read(_parts.GetValueOrDefault("sharedStrings", "xl/sharedStrings.xml"), "si");
        _strings = [.. strings.Select(TextOf)];

        static int Id(XElement element) => element.Integer("numFmtId") ?? 0;
        var styles = ElementsOf(_parts.GetValueOrDefault("styles", "xl/styles.xml"));
        var codes = styles["numFmts"].Elements().ToLookup(Id, format => format.Text("formatCode"));
        var ids = styles["cellXfs"].Elements().Select(Id);
        _formats = [.. ids.Select(id => CellFormat.Of(id, codes[id].FirstOrDefault()))];
    }

    public List<Tab> Tabs()
    {
        Tab TabOf(XElement sheet) =>
            new(sheet.Text("name")!, sheet.Text("state") is null or "visible", Cells(_parts[sheet.Text("id")!]));

        var sheets = _book["sheet"].Where(sheet => !_parts[sheet.Text("id")!].Contains("chartsheets/"));
        return _book.Count > 0 ? [.. sheets.Select(TabOf)] : throw new InvalidDataException("It lists no sheets.");
    }

    // Without the phonetic guides of East Asian text.
    private static string TextOf(XElement text) =>
        Unescaped(
            string.Concat(text.Children("r").Prepend(text).SelectMany(run => run.Children("t")).Select(t => t.Value))
        );

    private static string Unescaped(string text) =>
        Escape().Replace(text, code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}");

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private static int RowOf(string reference) =>
        int.Parse(reference.AsSpan(reference.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture) - 1;

    private bool IsSet(string element, string flag) => _book[element].Any(found => found.Text(flag) is "1" or "true");

    private ZipArchiveEntry? Find(string path) =>
        _archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    // The elements of a part that is held in memory; none if it is missing.
    private IEnumerable<XElement> Read(string path, string? name = null)
    {
        var entry = Find(path);
        FileLimits.Require($"{_name}: {path} unpacks to", entry?.Length ?? 0, FileLimits.InMemory);
        var elements = entry is null ? [] : Markup.Elements(entry.Open);
        return elements.Where(xml => name is null || xml.LocalName == name).Select(Markup.Load);
    }

    private ILookup<string, XElement> ElementsOf(string path) =>
        Read(path).Descendants().ToLookup(element => element.Name.LocalName);

    // The parts that a part refers to, by the id of each relationship and by its type.
    private Dictionary<string, string> LinksOf(string path)
    {
        int name = path.LastIndexOf('/') + 1;
        Dictionary<string, string> links = [];
        foreach (var link in Read($"{path[..name]}_rels/{path[name..]}.rels", "Relationship"))
        {
            var target = new Uri(new Uri("zip://book/" + path), link.Text("Target"));
            string part = Uri.UnescapeDataString(target.AbsolutePath).TrimStart('/');
            links[link.Text("Id")!] = part;
            links[link.Text("Type")?.Split('/')[^1] ?? ""] = part;
        }

        return links;
    }

    private IEnumerable<PlacedCell> Cells(string path)
    {
        int row = -1;
        int column = -1;
        foreach (var xml in Markup.Elements((Find(path) ?? throw new InvalidDataException($"It has no {path}.")).Open))
        {
            if (xml.LocalName == "row")
            {
                row = xml.GetAttribute("r") is { } number ? RowOf(number) : row + 1;
                column = -1;
            }
            else if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } place ? Grid.ColumnOf(place) : column + 1;
                if (!xml.IsEmptyElement && Show(xml.Load()) is { } cell)
                {
                    yield return new PlacedCell(row, column, cell);
                }
            }
            else if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var first, var last])
            {
                int top = RowOf(first);
                yield return new PlacedCell(top, Grid.ColumnOf(first), new Cell(""), RowOf(last) - top);
            }
        }
    }

    private Cell? Show(XElement cell)
    {
        var space = cell.Name.Namespace;
        string? type = (string?)cell.Attribute("t");
        string? value = cell.Element(space + "is") is { } text ? TextOf(text) : cell.Element(space + "v")?.Value;
        bool hasValue = value is not null && (value.Length > 0 || type is "str" or "inlineStr");
        if (cell.Element(space + "f") is not null && (!hasValue || (_awaitsCalculation && value == "0")))
        {
            return CellFormat.Uncalculated;
        }

        var format = _formats.ElementAtOrDefault(cell.Integer("s") ?? -1) ?? CellFormat.General;
        return type switch
        {
            _ when !hasValue => null,
            "s" => format.Show(_strings[int.Parse(value!, CultureInfo.InvariantCulture)]),
            "b" => new Cell(value == "1" ? "TRUE" : "FALSE"),
            "d" => CellFormat.ShowIsoDate(value!),
            null
            or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                format.Show(number, _epoch),
            _ => format.Show(Unescaped(value!)),
        };
    }
}
