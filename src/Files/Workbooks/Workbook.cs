using System.IO.Compression;

namespace GasStandards.Files;

/// <summary>One sheet of a workbook, not yet read.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="IsVisible">False for a hidden sheet.</param>
/// <param name="ReadRows">Reads it from its first row, empty rows included.</param>
internal sealed record Tab(string Name, bool IsVisible, Func<IEnumerable<SheetRow>> ReadRows);

/// <summary>One row of a <see cref="Tab"/>, and the share of the sheet that has been read with it, if known.</summary>
internal readonly record struct SheetRow(Cell[] Cells, double? Progress = null);

/// <summary>
/// What xlsx, xls and ods share: telling them apart, choosing a sheet, and the wording of their faults.
/// </summary>
internal static class Workbook
{
    private static ReadOnlySpan<byte> ZipStart => "PK\x03\x04"u8;

    private static ReadOnlySpan<byte> XlsStart => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Starts(ReadOnlySpan<byte> head) => head.StartsWith(ZipStart) || head.StartsWith(XlsStart);

    public static Sheet OpenSheet(
        Stream stream,
        ReadOnlySpan<byte> head,
        ReadingSettings settings,
        Func<RowBlock, int> headerScore
    )
    {
        try
        {
            var tabs = head.StartsWith(XlsStart) ? XlsWorkbook.Tabs(stream) : TabsOfZip(stream, settings.Name);
            return new WorkbookSheet(Choose(tabs, settings, headerScore), settings.Name);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(settings.Name, error);
        }
    }

    /// <summary>A damaged workbook fails in many ways inside the zip, XML and spreadsheet readers.</summary>
    public static bool IsDamage(Exception error) =>
        error
            is EndOfStreamException
                or not (FileException or IOException or OperationCanceledException or OutOfMemoryException);

    public static FileException Damaged(string name, Exception error) =>
        new(
            $"{name} is damaged, has a password, or is no workbook. {error.Message} "
                + "Save it as xlsx or CSV, without a password."
        );

    private static List<Tab> TabsOfZip(Stream stream, string name)
    {
        var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);

        // A zip reader unpacks no more than an entry declares, so the declared sizes can be trusted.
        RequireSize(name, archive.Entries.Sum(entry => (double)entry.Length), FileLimits.UnpackedWorkbook);
        if (archive.GetEntry("content.xml") is { } content)
        {
            return OdsWorkbook.Tabs(content, name);
        }

        foreach (var part in archive.Entries.Where(entry => !XlsxWorkbook.IsSheet(entry.FullName)))
        {
            RequireSize($"{name}: {part.FullName}", part.Length, FileLimits.UnpackedPart);
        }

        return new XlsxWorkbook(stream, archive, name).Tabs();
    }

    private static void RequireSize(string name, double size, long limit)
    {
        if (size > limit)
        {
            throw new FileException(
                $"{name} unpacks to more than {limit / FileLimits.Megabyte} MB. "
                    + "Save the sheet as CSV, which has no such limit."
            );
        }
    }

    // The sheet that was asked for by name or number, or else the only visible one with a header.
    private static Tab Choose(List<Tab> tabs, ReadingSettings settings, Func<RowBlock, int> headerScore)
    {
        string names = string.Join(", ", tabs.Select(tab => $"'{tab.Name}'"));
        if (settings.Sheet is { } wanted)
        {
            var named = tabs.Find(tab => tab.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
            var numbered = int.TryParse(wanted, out int number) ? tabs.ElementAtOrDefault(number - 1) : null;
            return named
                ?? numbered
                ?? throw new FileException($"{settings.Name} has no sheet '{wanted}'. Its sheets are {names}.");
        }

        var candidates = tabs.FindAll(tab => tab.IsVisible);
        if (candidates.Count > 1)
        {
            candidates.RemoveAll(tab => headerScore(FirstRows(tab, settings.Name)) == 0);
        }

        return candidates.Count == 1
            ? candidates[0]
            : throw new FileException($"{settings.Name} has the sheets {names}. Choose one with --sheet.");
    }

    private static RowBlock FirstRows(Tab tab, string name)
    {
        var rows = new RowBlock();
        using var sheet = new WorkbookSheet(tab, name);
        sheet.Fill(rows, HeaderFinder.RowsSearched);
        return rows;
    }
}
