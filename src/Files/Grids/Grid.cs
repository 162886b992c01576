namespace GasStandards.Files.Grids;

/// <summary>The first stage: rows of cells as the sheet shows them, from a text file or a workbook.</summary>
internal abstract class Grid : IDisposable
{
    /// <summary>How far down a header is looked for.</summary>
    public const int RowsSearched = 100;

    private const int Letters = 26;
    private const int LongestColumnName = 4;

    /// <summary>What was found out about the file, such as "Windows-1251, semicolons".</summary>
    public abstract string Description { get; }

    /// <summary>Null for a workbook.</summary>
    public virtual Dialect? Dialect => null;

    /// <summary>Opens a file by its content, whatever its name says.</summary>
    /// <param name="stream">The file, at its start. It stays open.</param>
    /// <param name="settings">The user's choices.</param>
    /// <param name="score">How much some rows look like a table. It settles what the file leaves open.</param>
    public static Grid Open(Stream stream, ReadingSettings settings, Func<RowBlock, int> score)
    {
        var peeked = new PeekedStream(stream);
        if (Workbook.Tabs(peeked, settings.Name) is { } tabs)
        {
            return Workbook.Choose(tabs, settings, score);
        }

        if (settings.Sheet is not null)
        {
            throw new FileException($"{settings.Name} is not a workbook, so --sheet does not apply.");
        }

        var dialect = DialectDetector.Detect(peeked, settings, score);
        return new CsvGrid(peeked, TextEncodings.Marking(dialect.Encoding), dialect, settings.Name);
    }

    /// <summary>The spreadsheet's name of a column: A, B, ..., AA.</summary>
    public static string Letter(int column)
    {
        string before = column < Letters ? "" : Letter((column / Letters) - 1);
        return before + (char)('A' + (column % Letters));
    }

    /// <summary>The column of a reference such as <c>AB12</c>, or -1 when it starts with no letter.</summary>
    public static int ColumnOf(string reference)
    {
        var letters = reference.ToUpperInvariant().TakeWhile(char.IsAsciiLetter).Take(LongestColumnName);
        return letters.Aggregate(0, (number, letter) => (Letters * number) + letter - 'A' + 1) - 1;
    }

    /// <summary>Adds rows until the block holds so many rows or characters, or the file ends.</summary>
    public void Fill(RowBlock block, int rows, int characters = int.MaxValue)
    {
        while (block.Count < rows && block.Length < characters && ReadRow(block)) { }
    }

    /// <summary>Adds the next row, unless it is empty. False at the end of the file.</summary>
    public abstract bool ReadRow(RowBlock block);

    public abstract void Dispose();
}
