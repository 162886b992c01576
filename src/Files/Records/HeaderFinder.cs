using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>Finds the header among titles and notes: it is the row that names the most quantities.</summary>
internal sealed class HeaderFinder(IReadOnlyList<Mapping> mappings)
{
    private const int WithUnknownUnit = 1;
    private const int WithoutUnit = 2;
    private const int Certain = 3;

    // Titles speak of dates and times as often as headers do, so those count for nothing.
    private readonly Memo<Meaning?> _meanings = new(text =>
        Meaning.Parse(text) is { } said && said.Field != Field.Time ? said : null
    );

    /// <summary>How much of a table some rows are, with names across or down; zero when they name nothing.</summary>
    public int Score(RowBlock rows)
    {
        var withNumbers = Searched(rows).Where(row => rows.Cells(row).Any(IsNumber));
        int down = withNumbers.Sum(row => rows.Cells(row).Max(Score));
        return Searched(rows).Select(row => Score(rows, row)).Append(down).Max();
    }

    public Header Find(RowBlock rows)
    {
        // Where none names anything, the first of the widest is the one that --column and the messages refer to.
        // The first column does not count, since an index or a time often has no heading.
        int best = Searched(rows).MaxBy(row => Score(rows, row));
        if (Score(rows, best) == 0)
        {
            best = Searched(rows).MaxBy(row => rows.Cells(row).Skip(1).Count(cell => !string.IsNullOrWhiteSpace(cell)));
        }

        string[] cells = rows.Cells(best);
        string[]? below = best + 1 < rows.Count ? rows.Cells(best + 1) : null;
        return new Header(best, cells, below is not null && IsUnitRow(cells, below) ? below : null)
        {
            Titles = [.. Enumerable.Range(0, best).Reverse().Select(rows.Cells)],
        };
    }

    /// <summary>Whether a row of data was taken for want of a header.</summary>
    public bool IsData(Header header) => header.Cells.Sum(Score) == 0 && header.Cells.Any(IsNumber);

    private static IEnumerable<int> Searched(RowBlock rows) =>
        Enumerable.Range(0, Math.Min(rows.Count, Grid.RowsSearched));

    private static bool IsNumber(string cell) => Numeral.Scan(cell).IsNumber;

    private static bool IsUnit(string cell) => !IsNumber(cell) && Field.All.Values.Any(field => field.IsUnit(cell));

    private int Score(RowBlock rows, int row) => rows.Cells(row).Sum(Score);

    private int Score(string cell)
    {
        if (Numeral.Scan(cell) is { IsNumber: true } or { IsEmpty: true })
        {
            return 0;
        }

        // A column's letter may well stand in a cell of data too.
        bool isNamedByHand = mappings.Any(mapping => mapping.Column.Length > 2 && mapping.Names(cell));
        return _meanings.Of(cell) switch
        {
            _ when isNamedByHand => Certain,
            null => 0,
            { HasUnknownUnit: true } => WithUnknownUnit,
            { Unit: null } => WithoutUnit,
            _ => Certain,
        };
    }

    // A row of units has a unit or a word such as "gauge" somewhere, or only dashes, and no number under a known name.
    private bool IsUnitRow(string[] header, string[] below)
    {
        var underNames = below.Where((_, column) => column < header.Length && _meanings.Of(header[column]) is not null);
        if (underNames.Any(cell => Numeral.Scan(cell) is { IsNumber: true, Value: not 1 }))
        {
            return false;
        }

        bool hasOnlyDashes = below.All(cell => Words.Key(cell).Length == 0);
        return hasOnlyDashes || below.Any(IsUnit) || underNames.Any(cell => Phrases.TraitsIn(cell) != Traits.None);
    }
}
