namespace GasStandards.Files;

/// <summary>The sizes beyond which a file is refused. The first three are Excel's own.</summary>
internal static class FileLimits
{
    public const int CellLength = 32_767;
    public const int Columns = 16_384;
    public const int SheetRows = 1_048_576;
    public const int LineLength = Megabyte;
    public const long Workbook = 1024 * Megabyte;

    /// <summary>For what is held in memory: a page of HTML, and a workbook's parts other than sheets.</summary>
    public const long InMemory = 128 * Megabyte;

    /// <summary>Rows times columns of a sheet, since its empty cells cost time but no space.</summary>
    public const long SheetCells = 100_000_000;

    public const int Megabyte = 1 << 20;

    public static void Require(string subject, double bytes, long limit)
    {
        if (bytes > limit)
        {
            throw new FileException(
                $"{subject} more than {limit / Megabyte} MB. Save the sheet as a CSV file, which has no such limit."
            );
        }
    }
}
