using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>Where a certificate's sample stood before it was turned into a row.</summary>
/// <param name="Place">As messages name it.</param>
/// <param name="Lines">The line that each of its cells was in.</param>
internal sealed record Origin(string Place, long[] Lines);

/// <summary>The header of a file: its row among the first ones, its cells, and the row of units below it.</summary>
internal sealed record Header(int Row, string[] Cells, string[]? Units = null)
{
    private const int UpperLevels = 2;

    /// <summary>The rows above it, the nearest first.</summary>
    public IReadOnlyList<string[]> Titles { get; init; } = [];

    /// <summary>For a certificate. The line of each row is then its place in this list.</summary>
    public IReadOnlyList<Origin>? Samples { get; init; }

    public int FirstDataRow => Row + (Units is null ? 1 : 2);

    public IEnumerable<int> Columns => Enumerable.Range(0, Cells.Length);

    /// <summary>What the row of units says about a column. A header that is merged down into it says nothing.</summary>
    public string UnitOf(int column)
    {
        string unit = Units?.ElementAtOrDefault(column) ?? "";
        return unit == Cells[column] ? "" : unit.Trim();
    }

    /// <summary>A column's header with its unit.</summary>
    public string TextOf(int column) => $"{Cells[column].Trim()} {UnitOf(column)}".Trim();

    /// <summary>What the unit of a column would say about a component; null when no fraction has it.</summary>
    public Meaning? AsFraction(int column) =>
        Meaning.OfFraction(Words.Aside(TextOf(column))) ?? Meaning.OfFraction(UnitOf(column));

    /// <summary>Whether the header of an unknown column suggests a fraction.</summary>
    public bool LooksLikeFraction(int column) =>
        AsFraction(column) is { Traits: not Traits.None } or { Unit.Name: "%" };

    /// <summary>The upper levels of a column's header. Each cell spans to the right, as a merged one does.</summary>
    public IEnumerable<string> GroupsOf(int column) =>
        Titles
            .Take(Samples is null ? UpperLevels : 0)
            .Select(row => row.Take(column + 1).LastOrDefault(cell => !string.IsNullOrWhiteSpace(cell)))
            .OfType<string>();

    /// <summary>Where a column is in the file: its letter, or a certificate's line.</summary>
    public string AddressOf(int column, long line = 0) =>
        Samples is null ? Grid.Letter(column) : $"line {Samples[(int)line].Lines[column]}";

    /// <summary>A column as messages name it, such as <c>column B (p [bar])</c>.</summary>
    public string PlaceOf(int column, long line = 0) =>
        $"{(Samples is null ? "column " : "")}{AddressOf(column, line)} ({Quoting.Brief(TextOf(column))})";

    public string PlaceOfRow(long line) => Samples?[(int)line].Place ?? $"Line {line}";

    /// <summary>The option that says what a column holds.</summary>
    public string OptionFor(int column, string target) =>
        $"--column \"{(Samples is null ? Grid.Letter(column) : Quoting.Printable(Cells[column]))}={target}\"";
}
