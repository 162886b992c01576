using System.IO.Compression;
using System.Xml.Linq;

namespace GasStandards.Tests.Cli;

/// <summary>Makes and reads small xlsx files without the tool's libraries.</summary>
internal static class Xlsx
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = Schemas + "/spreadsheetml/2006/main";
    private const string Links = Schemas + "/officeDocument/2006/relationships";

    // Styles 1 to 6: a percentage, five digits, a date with its time, a percent sign that is only text, h:mm and hh:mm.
    // Style 7 is the caller's.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
        <numFmts>
          <numFmt numFmtId="164" formatCode="00000"/>
          <numFmt numFmtId="165" formatCode="0.0&quot;%&quot;"/>
          <numFmt numFmtId="166" formatCode="hh:mm"/>
          <numFmt numFmtId="167" formatCode="CODE"/>
        </numFmts>
        <cellXfs>
          <xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="22"/><xf numFmtId="165"/>
          <xf numFmtId="20"/><xf numFmtId="166"/><xf numFmtId="167"/>
        </cellXfs>
        </styleSheet>
        """;

    public static string Text(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    public static string Number(string value, int style = 0) => $"<c s=\"{style}\"><v>{value}</v></c>";

    public static string Row(int number, params string[] cells)
    {
        string Placed(string cell, int column) => cell.Insert("<c".Length, $" r=\"{(char)('A' + column)}{number}\"");
        return $"<row r=\"{number}\">{string.Concat(cells.Select(Placed))}</row>";
    }

    public static byte[] Book(string rows) => Book([rows]);

    public static byte[] Book(string[] sheets, string merges = "", string code = "0", string settings = "")
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        string tabs = string.Concat(numbers.Select(n => $"<sheet name=\"Лист{n}\" sheetId=\"{n}\" r:id=\"r{n}\"/>"));
        string links = string.Concat(
            numbers.Select(n => $"<Relationship Id=\"r{n}\" Target=\"worksheets/sheet{n}.xml\"/>")
        );

        // Each sheet declares a wrong size, as some programs write it.
        string SheetOf(string rows) =>
            $"<worksheet xmlns=\"{Main}\"><dimension ref=\"A1\"/><sheetData>{rows}</sheetData>{merges}</worksheet>";

        return Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\">{settings}<sheets>{tabs}</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns=\"{Schemas}/package/2006/relationships\">{links}</Relationships>"
            ),
            ("xl/styles.xml", Styles.Replace("CODE", System.Security.SecurityElement.Escape(code))),
            .. numbers.Select(n => ($"xl/worksheets/sheet{n}.xml", SheetOf(sheets[n - 1]))),
        ]);
    }

    public static byte[] Zip((string Path, string Xml)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>The cells of a book's last row. It asserts that the book has no formula.</summary>
    public static List<(string Value, bool IsNumber)> Cells(byte[] book)
    {
        using var zip = new ZipArchive(new MemoryStream(book));
        var sheet = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.Empty(sheet.Descendants(XName.Get("f", Main)));
        var cells = sheet.Descendants(XName.Get("row", Main)).Last().Elements();
        return [.. cells.Select(cell => (cell.Value, (string?)cell.Attribute("t") is null or "n"))];
    }
}
