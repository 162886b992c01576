namespace GasStandards.Files;

/// <summary>The header of a file, with what stands above it.</summary>
/// <param name="Row">Its place among the file's first rows.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Units">The row of units below it, if there is one.</param>
internal sealed record Header(int Row, string[] Cells, string[]? Units = null)
{
    private const int UpperLevels = 2;

    /// <summary>The rows above it, the nearest first.</summary>
    public IReadOnlyList<string[]> Titles { get; init; } = [];

    /// <summary>For a certificate, which was turned on its side: the line that each column was.</summary>
    public IReadOnlyList<long>? Lines { get; init; }

    public int FirstDataRow => Row + (Units is null ? 1 : 2);

    /// <summary>What the row of units says about a column. A header that is merged down into it says nothing.</summary>
    public string UnitOf(int column)
    {
        string unit = Units?.ElementAtOrDefault(column) ?? "";
        return unit == Cells[column] ? "" : unit.Trim();
    }

    /// <summary>A column's header with its unit.</summary>
    public string TextOf(int column) => $"{Cells[column].Trim()} {UnitOf(column)}".Trim();

    /// <summary>The upper levels of a column's header. Each cell spans to the right, as a merged one does.</summary>
    public IEnumerable<string> GroupsOf(int column) =>
        Titles
            .Take(Lines is null ? UpperLevels : 0)
            .Select(row => row.Take(column + 1).LastOrDefault(cell => !string.IsNullOrWhiteSpace(cell)))
            .OfType<string>();

    /// <summary>Where a column is in the file: its letter, or a certificate's line.</summary>
    public string AddressOf(int column) => Lines is null ? Sheet.Letter(column) : $"line {Lines[column]}";

    /// <summary>A column as messages name it, such as <c>column B (p [bar])</c>.</summary>
    public string PlaceOf(int column) =>
        $"{(Lines is null ? "column " : "")}{AddressOf(column)} ({Quoting.Brief(TextOf(column))})";

    /// <summary>A row as messages name it. A certificate's rows carry the number of their column.</summary>
    public string PlaceOfRow(long line) => Lines is null ? $"Line {line}" : $"Column {Sheet.Letter((int)line - 1)}";

    /// <summary>The option that says what a column holds.</summary>
    public string OptionFor(int column, string target) =>
        $"--column \"{(Lines is null ? Sheet.Letter(column) : Cells[column])}={target}\"";
}
