using System.IO.Compression;
using System.Text;

namespace GasStandards.Files.Grids;

/// <summary>A cell of a sheet in its place, which counts from zero. A merged one holds for some rows below.</summary>
internal readonly record struct PlacedCell(long Row, long Column, Cell Cell, int RowsBelow = 0);

/// <summary>One sheet of a workbook. Its cells come row by row, and may be read more than once.</summary>
internal sealed record Tab(string Name, bool IsVisible, IEnumerable<PlacedCell> Cells);

/// <summary>What all workbooks share: telling them apart, choosing a sheet, and the wording of their faults.</summary>
internal static class Workbook
{
    /// <summary>Null for a file that is no workbook. Meter software calls all of these .xls.</summary>
    public static List<Tab>? Tabs(PeekedStream stream, string name)
    {
        var encoding = TextEncodings.Declared(stream.Head) ?? Encoding.Latin1;
        string text = encoding.GetString(stream.Head).TrimStart('\uFEFF').TrimStart();
        bool HasTag(string tag) => text.StartsWith('<') && text.Contains(tag, StringComparison.OrdinalIgnoreCase);
        byte[] BytesOf(Stream whole, long limit)
        {
            FileLimits.Require($"{name} has", whole.Length, limit);
            return new BinaryReader(whole).ReadBytes((int)whole.Length);
        }

        Func<Stream, List<Tab>>? read = stream.Head switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] => whole => new XlsWorkbook(BytesOf(whole, FileLimits.Workbook)).Tabs(),
            [(byte)'P', (byte)'K', 3, 4, ..] => whole => TabsOfZip(whole, name),
            _ when HasTag(XmlWorkbook.Namespace) && !HasTag("<html") => XmlWorkbook.Tabs,
            _ when HasTag("<table") || HasTag("<html") => whole =>
                HtmlWorkbook.Tabs(BytesOf(whole, FileLimits.InMemory)),
            _ => null,
        };
        return read is null ? null : Guarded(name, () => read(stream.Seekable(name)));
    }

    /// <summary>The sheet that was asked for by name or number, or else the only visible one with a table.</summary>
    public static Grid Choose(List<Tab> tabs, ReadingSettings settings, Func<RowBlock, int> score)
    {
        bool HasTable(Tab tab)
        {
            var rows = new RowBlock();
            using var grid = new WorkbookGrid(tab, settings.Name);
            grid.Fill(rows, Grid.RowsSearched);
            return score(rows) > 0;
        }

        string names = string.Join(", ", tabs.Select(tab => $"'{tab.Name}'"));
        if (settings.Sheet is { } wanted)
        {
            var named = tabs.Find(tab => tab.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
            named ??= int.TryParse(wanted, out int number) ? tabs.ElementAtOrDefault(number - 1) : null;
            return named is null
                ? throw new FileException($"{settings.Name} has no sheet '{wanted}'. Its sheets are {names}.")
                : new WorkbookGrid(named, settings.Name);
        }

        var visible = tabs.FindAll(tab => tab.IsVisible);
        var candidates = visible.Count > 1 ? visible.FindAll(HasTable) : visible;
        return candidates.Count == 1
            ? new WorkbookGrid(candidates[0], settings.Name)
            : throw new FileException($"{settings.Name} has the sheets {names}. Choose one with --sheet.");
    }

    /// <summary>A damaged workbook fails in many ways inside the zip, XML and spreadsheet readers.</summary>
    public static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is EndOfStreamException || !IsOwnOrOfSystem(error))
        {
            throw new FileException(
                $"{name} is damaged, has a password, or is no workbook. {error.Message} "
                    + "Save it as xlsx or CSV, without a password."
            );
        }
    }

    private static bool IsOwnOrOfSystem(Exception error) =>
        error is FileException or IOException or OperationCanceledException or OutOfMemoryException;

    private static List<Tab> TabsOfZip(Stream stream, string name)
    {
        // A zip reader unpacks no more than an entry declares, so the declared sizes can be trusted.
        var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        double size = archive.Entries.Sum(entry => (double)entry.Length);
        FileLimits.Require($"{name} unpacks to", size, FileLimits.Workbook);
        return archive.GetEntry("content.xml") is { } content
            ? OdsWorkbook.Tabs(content)
            : new XlsxWorkbook(archive, name).Tabs();
    }
}
