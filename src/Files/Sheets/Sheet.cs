using System.Text;

namespace GasStandards.Files;

/// <summary>How a text file is written. Output repeats it, so that it opens where the input came from.</summary>
internal sealed record Dialect(Encoding Encoding, char Delimiter)
{
    public bool HasByteOrderMark { get; init; }

    /// <summary>Whether Excel's <c>sep=</c> line comes first.</summary>
    public bool HasSeparatorLine { get; init; }

    public string NewLine { get; init; } = "\n";

    public char DecimalMark { get; init; } = '.';

    /// <summary>For input that is no text file: plain CSV, unless the options say otherwise.</summary>
    public static Dialect Chosen(ReadingSettings settings) =>
        new(
            settings.Encoding is null ? Encoding.UTF8 : TextEncodings.Named(settings.Encoding),
            settings.Delimiter ?? (settings.DecimalMark == Marks.Comma ? ';' : ',')
        )
        {
            DecimalMark = settings.DecimalMark == Marks.Comma ? ',' : '.',
        };
}

/// <summary>The sizes beyond which a file is refused. The first three are Excel's own.</summary>
internal static class FileLimits
{
    public const int CellLength = 32_767;
    public const int Columns = 16_384;
    public const int SheetRows = 1_048_576;
    public const int LineLength = 1 << 20;
    public const long UnpackedWorkbook = 1L << 30;

    /// <summary>For the parts of a workbook that are held in memory: all but its sheets.</summary>
    public const long UnpackedPart = 128L << 20;

    /// <summary>Rows times columns of a sheet, since its empty cells cost time but no space.</summary>
    public const long SheetCells = 100_000_000;
}

/// <summary>Rows of cells, from a text file or a workbook.</summary>
internal abstract class Sheet : IDisposable
{
    /// <summary>What was found out about the file, such as "Windows-1251, semicolons".</summary>
    public abstract string Description { get; }

    /// <summary>Null for a workbook.</summary>
    public virtual Dialect? Dialect => null;

    /// <summary>The share that has been read, when the length is known.</summary>
    public abstract double? Progress { get; }

    /// <summary>Opens a file by its content, whatever its name says.</summary>
    /// <param name="stream">The file, at its start. It stays open.</param>
    /// <param name="settings">The user's choices.</param>
    /// <param name="headerScore">How much like a header the best of some rows is. It settles what the file leaves open.</param>
    public static Sheet Open(Stream stream, ReadingSettings settings, Func<RowBlock, int> headerScore)
    {
        var peeked = new PeekedStream(stream);
        if (peeked.Head.StartsWith("PK\x03\x04"u8))
        {
            return new Workbook(
                stream.CanSeek ? stream : peeked.ToMemory(FileLimits.UnpackedWorkbook, settings.Name),
                settings.Name
            ).Choose(settings.Sheet, headerScore);
        }

        return peeked.Head.StartsWith((ReadOnlySpan<byte>)[0xD0, 0xCF, 0x11, 0xE0])
                ? throw new FileException(
                    $"{settings.Name} is an Excel 97-2003 workbook, or has a password. Save it as xlsx or CSV without one."
                )
            : settings.Sheet is not null
                ? throw new FileException($"{settings.Name} is not a workbook, so --sheet does not apply.")
            : CsvSheet.Open(peeked, DialectDetector.Detect(peeked, settings, headerScore), settings.Name);
    }

    /// <summary>The spreadsheet's name of a column: A, B, ..., AA.</summary>
    public static string Letter(int column) =>
        (column < 26 ? "" : Letter((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>The column of a reference such as <c>AB12</c>, or -1 when it starts with no letter.</summary>
    public static int ColumnOf(string reference) =>
        reference
            .TakeWhile(char.IsAsciiLetter)
            .Take(4)
            .Aggregate(0, (number, letter) => (26 * number) + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    /// <summary>Adds rows until the block holds so many rows or characters, or the file ends.</summary>
    public void Fill(RowBlock block, int rows, int characters)
    {
        while (block.Count < rows && block.Length < characters && ReadRow(block)) { }
    }

    public abstract void Dispose();

    protected abstract bool ReadRow(RowBlock block);
}
