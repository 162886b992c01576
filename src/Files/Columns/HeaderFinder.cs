namespace GasStandards.Files;

/// <summary>The header of a file, with what stands above it.</summary>
/// <param name="Row">Its place among the file's first rows.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Units">The row of units below it, if there is one.</param>
internal sealed record Header(int Row, string[] Cells, string[]? Units)
{
    /// <summary>The rows above it, the nearest first.</summary>
    public IReadOnlyList<string[]> Titles { get; init; } = [];

    public int FirstDataRow => Row + (Units is null ? 1 : 2);

    /// <summary>What the row of units says about a column. A header that is merged down into it says nothing.</summary>
    public string UnitOf(int column) =>
        Units?.ElementAtOrDefault(column) is { } unit && unit != Cells[column] ? unit.Trim() : "";

    /// <summary>The upper levels of a column's header. Each cell spans to the right, as a merged one does.</summary>
    public IEnumerable<string> GroupsOf(int column) =>
        Titles
            .Take(2)
            .Select(row => row.Take(column + 1).LastOrDefault(cell => !string.IsNullOrWhiteSpace(cell)))
            .OfType<string>();
}

/// <summary>Finds the header among titles and notes: it is the row that names the most quantities.</summary>
internal sealed class HeaderFinder(IReadOnlyList<Mapping> mappings)
{
    public const int RowsSearched = 100;

    private readonly Dictionary<string, Heading?> _headings = [];

    public int Score(RowBlock rows) => Best(rows).Score;

    public Header Find(RowBlock rows, string name)
    {
        if (rows.Count == 0)
        {
            throw new FileException($"{name} is empty.");
        }

        // Where no name is known, the first of the widest rows is the one that --column and the messages refer to.
        var (row, score) = Best(rows);
        row =
            score > 0
                ? row
                : Enumerable
                    .Range(0, Math.Min(rows.Count, RowsSearched))
                    .MaxBy(index => rows.Cells(index).Count(cell => !string.IsNullOrWhiteSpace(cell)));
        string[] cells = rows.Cells(row);
        if (score == 0 && cells.Any(cell => Numeral.Scan(cell).IsNumber))
        {
            throw new FileException(
                $"{name} has no header in its first {RowsSearched} rows. Add a row that names the columns, such as pressure [MPa], temperature [C]."
            );
        }

        return new Header(
            row,
            cells,
            row + 1 < rows.Count && IsUnitRow(cells, rows.Cells(row + 1)) ? rows.Cells(row + 1) : null
        )
        {
            Titles = [.. Enumerable.Range(0, row).Reverse().Select(rows.Cells)],
        };
    }

    private (int Row, int Score) Best(RowBlock rows)
    {
        var best = (Row: 0, Score: 0);
        for (int row = 0; row < Math.Min(rows.Count, RowsSearched); row++)
        {
            int score = 0;
            for (int column = 0; column < rows.Width(row); column++)
            {
                score += Score(Numeral.Trim(rows.Cell(row, column)));
            }

            best = score > best.Score ? (row, score) : best;
        }

        return best;
    }

    private int Score(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty || (mappings.Count == 0 && char.IsAsciiDigit(cell[0])) || Numeral.Scan(cell).IsNumber)
        {
            return 0;
        }

        string text = cell.ToString();

        // A column's letter may well stand in a cell of data too.
        return mappings.Any(mapping => mapping.Column.Length > 2 && mapping.Names(text))
            ? 3
            : HeadingOf(text) switch
            {
                null => 0,
                { HasUnknownUnit: true } => 1,
                { Unit: null } => 2,
                _ => 3,
            };
    }

    private Heading? HeadingOf(string text) =>
        _headings.TryGetValue(text, out var heading) ? heading : _headings[text] = Heading.Parse(text);

    // A row of units has a unit or a word such as "gauge" somewhere, or only dashes, and no number under any known name.
    private bool IsUnitRow(string[] header, string[] below) =>
        (
            below.All(cell => Words.Key(cell).Length == 0)
            || below.Any(cell =>
                !Numeral.Scan(cell).IsNumber
                && Field.All.Values.Any(field => new Heading(field).With(cell)?.Unit is not null)
            )
            || header
                .Zip(below)
                .Any(pair => HeadingOf(pair.First) is not null && Heading.TraitsIn(pair.Second) != Traits.None)
        )
        && !header
            .Zip(below)
            .Any(pair =>
                HeadingOf(pair.First) is not null && Numeral.Scan(pair.Second) is { IsNumber: true, Value: not 1 }
            );
}
