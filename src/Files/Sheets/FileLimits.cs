namespace GasStandards.Files;

/// <summary>The sizes beyond which a file is refused. The first three are Excel's own.</summary>
internal static class FileLimits
{
    public const int CellLength = 32_767;
    public const int Columns = 16_384;
    public const int SheetRows = 1_048_576;
    public const int LineLength = Megabyte;
    public const long UnpackedWorkbook = 1024 * Megabyte;

    /// <summary>For the parts of a workbook that are held in memory: all but its sheets.</summary>
    public const long UnpackedPart = 128 * Megabyte;

    /// <summary>Rows times columns of a sheet, since its empty cells cost time but no space.</summary>
    public const long SheetCells = 100_000_000;

    public const int Megabyte = 1 << 20;

    /// <summary>Refuses a sheet that reaches too far.</summary>
    public static void RequireSheetSize(string name, long width, long height)
    {
        if (width > Columns || height > SheetRows || width * height > SheetCells)
        {
            throw new FileException(
                $"{name} reaches to cell {Sheet.Letter((int)width - 1)}{height}, and the limit is {SheetCells} cells. "
                    + "Remove stray cells, or save it as CSV."
            );
        }
    }
}
