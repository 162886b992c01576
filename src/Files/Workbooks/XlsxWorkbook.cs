using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace GasStandards.Files;

/// <summary>
/// An xlsx file. MiniExcel reads the values; this adds the few things about them that it does not tell.
/// </summary>
internal sealed class XlsxWorkbook(Stream stream, ZipArchive archive, string name)
{
    private const int DaysFrom1900To1904 = 1462;

    public static bool IsSheet(string path) => path.Contains("worksheets/");

    public List<Tab> Tabs()
    {
        var book = Elements("xl/workbook.xml") ?? throw new InvalidDataException("It has no xl/workbook.xml.");
        var links = Elements("xl/_rels/workbook.xml.rels")!["Relationship"];
        var paths = links.ToDictionary(link => Text(link, "Id")!, link => Text(link, "Target")!);
        bool countsFrom1904 = book["workbookPr"].Any(settings => Text(settings, "date1904") is "1" or "true");
        int daysAdded = countsFrom1904 ? DaysFrom1900To1904 : 0;
        var formats = Formats();

        List<Tab> tabs = [];
        foreach (var sheet in book["sheet"])
        {
            string title = Text(sheet, "name")!;
            string path = paths[Text(sheet, "id")!];
            if (IsSheet(path))
            {
                var survey = new Lazy<XlsxSurvey>(() => Survey(title, path, formats));
                bool isVisible = Text(sheet, "state") is null or "visible";
                tabs.Add(new Tab(title, isVisible, () => Rows(title, survey.Value, daysAdded)));
            }
        }

        return tabs;
    }

    private static string? Text(XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(found => found.Name.LocalName == attribute)?.Value;

    private XlsxSurvey Survey(string title, string path, CellFormat[] formats)
    {
        using var part = Open(path.StartsWith('/') ? path[1..] : "xl/" + path)!;
        var survey = new XlsxSurvey(part, formats);
        FileLimits.RequireSheetSize($"{name}, sheet '{title}'", survey.Width, survey.Height);
        return survey;
    }

    private IEnumerable<SheetRow> Rows(string title, XlsxSurvey survey, int daysAdded)
    {
        if (survey.Height == 0)
        {
            yield break;
        }

        // The range is the survey's, since the size that a sheet declares is often wrong.
        string[] letters = [.. Enumerable.Range(0, survey.Width).Select(Sheet.Letter)];
        string lastCell = $"{letters[^1]}{survey.Height}";
        var options = new OpenXmlConfiguration { EnableSharedStringCache = false, EnableConvertByteArray = false };
        var rows = MiniExcel.QueryRange(stream, useHeaderRow: false, title, ExcelType.XLSX, "A1", lastCell, options);
        foreach (var (row, values) in rows.Cast<IDictionary<string, object?>>().Take(survey.Height).Index())
        {
            var cells = new Cell[letters.Length];
            for (int column = 0; column < cells.Length; column++)
            {
                values.TryGetValue(letters[column], out object? value);
                var cell = survey.FormatAt(row, column).Show(value, daysAdded);
                cells[column] = cell with { RowsBelow = survey.RowsMergedBelow(row, column) };
            }

            yield return new SheetRow(cells, (double)row / survey.Height);
        }
    }

    private Stream? Open(string path) => (archive.GetEntry(path) ?? archive.GetEntry("/" + path))?.Open();

    // By local name, since the strict and the transitional format differ only in their namespaces.
    private ILookup<string, XElement>? Elements(string path)
    {
        using var part = Open(path);
        if (part is null)
        {
            return null;
        }

        using var reader = XmlReader.Create(part);
        return XDocument.Load(reader).Descendants().ToLookup(element => element.Name.LocalName);
    }

    private CellFormat[] Formats()
    {
        if (Elements("xl/styles.xml") is not { } styles)
        {
            return [];
        }

        static int Id(XElement element) => int.TryParse(Text(element, "numFmtId"), out int id) ? id : 0;
        var codes = styles["numFmts"].Elements().ToLookup(Id, format => Text(format, "formatCode"));
        return [.. styles["cellXfs"].Elements().Select(Id).Select(id => CellFormat.Of(id, codes[id].FirstOrDefault()))];
    }
}
