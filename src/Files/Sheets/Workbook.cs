using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GasStandards.Files;

/// <summary>An xlsx file: its sheets, and the few things about them that MiniExcel does not tell.</summary>
internal sealed class Workbook(Stream stream, string name)
{
    public Stream Stream => stream;

    public string Name => name;

    /// <summary>A damaged workbook fails in many ways inside the zip, XML and spreadsheet readers.</summary>
    public static bool IsDamage(Exception error) =>
        error is not (FileException or IOException or OperationCanceledException or OutOfMemoryException);

    public FileException Damaged(Exception error) =>
        new($"{name} is damaged, or is not an xlsx workbook. {error.Message}");

    /// <summary>The sheet that was asked for by name or number, or else the only visible one with a header.</summary>
    public Sheet Choose(string? wanted, Func<RowBlock, int> headerScore)
    {
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            RefuseIfTooLarge(archive);
            var book = Elements(archive, "xl/workbook.xml")
                ?? throw new InvalidDataException("It has no xl/workbook.xml.");
            var targets = Elements(archive, "xl/_rels/workbook.xml.rels")!
                ["Relationship"]
                .ToDictionary(link => Text(link, "Id")!, link => Text(link, "Target")!);
            var sheets = book["sheet"]
                .Select(sheet =>
                    (
                        Name: Text(sheet, "name")!,
                        Part: targets[Text(sheet, "id")!],
                        IsVisible: Text(sheet, "state") is null or "visible"
                    )
                )
                .Where(sheet => sheet.Part.Contains("worksheets/"))
                .ToList();
            var formats = Formats(Elements(archive, "xl/styles.xml"));
            bool from1904 = book["workbookPr"].Any(settings => Text(settings, "date1904") is "1" or "true");
            string names = string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'"));

            var candidates = wanted is null
                ? sheets.FindAll(sheet => sheet.IsVisible)
                : sheets.FindAll(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
            if (candidates.Count == 0)
            {
                candidates =
                    int.TryParse(wanted, out int number) && number >= 1 && number <= sheets.Count
                        ? [sheets[number - 1]]
                        : throw new FileException($"{name} has no sheet '{wanted}'. Its sheets are {names}.");
            }

            var opened = candidates.ConvertAll(sheet =>
            {
                using var part = Entry(archive, sheet.Part.StartsWith('/') ? sheet.Part[1..] : "xl/" + sheet.Part)!
                    .Open();
                return new XlsxSheet(
                    this,
                    sheet.Name,
                    new SheetSurvey(part, formats, $"{name}, sheet '{sheet.Name}'"),
                    from1904
                );
            });
            var withHeader = opened.Count == 1 ? opened : opened.FindAll(sheet => headerScore(sheet.FirstRows()) > 0);
            return withHeader is [var only]
                ? only
                : throw new FileException($"{name} has the sheets {names}. Choose one with --sheet.");
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(error);
        }
    }

    private static string? Text(XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(found => found.Name.LocalName == attribute)?.Value;

    private static ZipArchiveEntry? Entry(ZipArchive archive, string path) =>
        archive.GetEntry(path) ?? archive.GetEntry("/" + path);

    // By local name, since the strict and the transitional format differ only in their namespaces.
    private static ILookup<string, XElement>? Elements(ZipArchive archive, string path)
    {
        using var part = Entry(archive, path)?.Open();
        using var reader = part is null ? null : XmlReader.Create(part);
        return reader is null ? null : XDocument.Load(reader).Descendants().ToLookup(element => element.Name.LocalName);
    }

    private static CellFormat[] Formats(ILookup<string, XElement>? styles)
    {
        if (styles is null)
        {
            return [];
        }

        var codes = styles["numFmts"]
            .Elements()
            .ToLookup(format => Text(format, "numFmtId"), format => Text(format, "formatCode"));
        return
        [
            .. styles["cellXfs"]
                .Elements()
                .Select(style => Text(style, "numFmtId"))
                .Select(id => CellFormat.Of(id, codes[id].FirstOrDefault())),
        ];
    }

    // A zip reader unpacks no more than an entry declares, so the declared sizes can be trusted.
    private void RefuseIfTooLarge(ZipArchive archive)
    {
        if (archive.Entries.Sum(entry => (double)entry.Length) > FileLimits.UnpackedWorkbook)
        {
            throw new FileException(
                $"{name} unpacks to more than {FileLimits.UnpackedWorkbook >> 20} MB. Save the sheet as CSV, which has no such limit."
            );
        }

        if (
            archive.Entries.FirstOrDefault(entry =>
                entry.Length > FileLimits.UnpackedPart && !entry.FullName.Contains("worksheets/")
            ) is
            { } large
        )
        {
            throw new FileException(
                $"{name}: {large.FullName} unpacks to more than {FileLimits.UnpackedPart >> 20} MB. Save the sheet as CSV, which has no such limit."
            );
        }
    }
}
