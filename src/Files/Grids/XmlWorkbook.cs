using System.Xml;
using System.Xml.Linq;

namespace GasStandards.Files.Grids;

/// <summary>A workbook in the XML of Excel 2003.</summary>
internal static class XmlWorkbook
{
    public const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    public static List<Tab> Tabs(Stream stream)
    {
        Stream Rewound()
        {
            stream.Position = 0;
            return stream;
        }

        TextEncodings.Register();
        var elements = Markup.Elements(Rewound, closes: false);
        Dictionary<string, CellFormat> formats = [];
        List<Tab> tabs = [];
        foreach (var xml in elements)
        {
            if (xml.LocalName == "Style")
            {
                // Some formats have a name for a code. Dates need none, since their cells are typed.
                var style = xml.Load();
                string code = style.Children("NumberFormat").FirstOrDefault()?.Text("Format") ?? "";
                bool isNamed = code.All(c => char.IsLetter(c) || c is ' ' or '/');
                formats[style.Text("ID")!] = new CellFormat(code == "Percent" ? "0%" : (isNamed ? "" : code));
            }
            else if (xml.LocalName == "Worksheet")
            {
                var cells = Cells(elements.Rows("Worksheet", tabs.Count, "Row"), formats);
                tabs.Add(new Tab(xml.GetAttribute("Name", Namespace) ?? "", IsVisible: true, cells));
            }
            else if (xml.LocalName == "Visible" && tabs.Count > 0)
            {
                tabs[^1] = tabs[^1] with { IsVisible = !xml.Load().Value.Contains("Hidden") };
            }
        }

        return tabs;
    }

    private static bool HasValue(XElement data) => data.Value.Length > 0 || data.Text("Type") == "String";

    private static IEnumerable<PlacedCell> Cells(IEnumerable<XElement> rows, Dictionary<string, CellFormat> formats)
    {
        long line = 0;
        foreach (var row in rows)
        {
            line = row.Integer("Index") ?? line + 1;
            long column = 0;
            foreach (var element in row.Children("Cell"))
            {
                column = element.Integer("Index") ?? column + 1;
                string style = element.Text("StyleID") ?? row.Text("StyleID") ?? "";
                var format = formats.GetValueOrDefault(style, CellFormat.General);
                var data = element.Children("Data").FirstOrDefault(HasValue);
                var cell = data?.Text("Type") switch
                {
                    null => element.Text("Formula") is null ? new Cell("") : CellFormat.Uncalculated,
                    "Number" => format.Show(XmlConvert.ToDouble(data.Value), CellFormat.Epoch1900),
                    "DateTime" => CellFormat.ShowIsoDate(data.Value),
                    _ => format.Show(data.Value),
                };
                yield return new PlacedCell(line - 1, column - 1, cell, element.Integer("MergeDown") ?? 0);
                column += element.Integer("MergeAcross") ?? 0;
            }

            line += row.Integer("Span") ?? 0;
        }
    }
}
