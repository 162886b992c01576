namespace GasStandards.Files;

/// <summary>Finds the header among titles and notes: it is the row that names the most quantities.</summary>
internal sealed class HeaderFinder(IReadOnlyList<Mapping> mappings)
{
    public const int RowsSearched = 100;

    private const int WithUnknownUnit = 1;
    private const int WithoutUnit = 2;
    private const int Certain = 3;

    private readonly Dictionary<string, Heading?> _headings = [];

    /// <summary>How much like a header the best of some rows is; zero when none names anything.</summary>
    public int Score(RowBlock rows) => Searched(rows).Select(row => Score(rows, row)).DefaultIfEmpty().Max();

    public Header Find(RowBlock rows, string name)
    {
        if (rows.Count == 0)
        {
            throw new FileException($"{name} is empty.");
        }

        int best = Searched(rows).MaxBy(row => Score(rows, row));
        if (Score(rows, best) == 0)
        {
            // The first of the widest rows is then the one that --column and the messages refer to.
            best = Searched(rows).MaxBy(row => rows.Cells(row).Count(cell => !string.IsNullOrWhiteSpace(cell)));
        }

        string[] cells = rows.Cells(best);
        string[]? below = best + 1 < rows.Count ? rows.Cells(best + 1) : null;
        return new Header(best, cells, below is not null && IsUnitRow(cells, below) ? below : null)
        {
            Titles = [.. Enumerable.Range(0, best).Reverse().Select(rows.Cells)],
        };
    }

    /// <summary>Refuses a row of data that was taken for want of a header.</summary>
    public void RequireNames(RowBlock rows, Header header, string name)
    {
        if (Score(rows, header.Row) == 0 && header.Cells.Any(cell => Numeral.Scan(cell).IsNumber))
        {
            throw new FileException(
                $"{name} has no header in its first {RowsSearched} rows. "
                    + "Add a row that names the columns, such as pressure [MPa], temperature [C]."
            );
        }
    }

    private static IEnumerable<int> Searched(RowBlock rows) => Enumerable.Range(0, Math.Min(rows.Count, RowsSearched));

    private static bool IsUnit(string cell) =>
        !Numeral.Scan(cell).IsNumber && Field.All.Values.Any(field => new Heading(field).With(cell)?.Unit is not null);

    private int Score(RowBlock rows, int row) =>
        Enumerable.Range(0, rows.Width(row)).Sum(column => Score(Numeral.Trim(rows.Cell(row, column))));

    private int Score(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty || Numeral.Scan(cell).IsNumber)
        {
            return 0;
        }

        // A column's letter may well stand in a cell of data too.
        string text = cell.ToString();
        if (mappings.Any(mapping => mapping.Column.Length > 2 && mapping.Names(text)))
        {
            return Certain;
        }

        return HeadingOf(text) switch
        {
            null => 0,
            { HasUnknownUnit: true } => WithUnknownUnit,
            { Unit: null } => WithoutUnit,
            _ => Certain,
        };
    }

    // Titles speak of dates and times as often as headers do, so those count for nothing.
    private Heading? HeadingOf(string text)
    {
        if (!_headings.TryGetValue(text, out var heading))
        {
            heading = Heading.Parse(text);
            _headings[text] = heading;
        }

        return heading?.Field == Field.Time ? null : heading;
    }

    // A row of units has a unit or a word such as "gauge" somewhere, or only dashes, and no number under a known name.
    private bool IsUnitRow(string[] header, string[] below)
    {
        var underNames = below.Where((_, column) => column < header.Length && HeadingOf(header[column]) is not null);
        bool hasNumber = underNames.Select(cell => Numeral.Scan(cell)).Any(cell => cell.IsNumber && cell.Value != 1);
        if (hasNumber)
        {
            return false;
        }

        bool hasOnlyDashes = below.All(cell => Words.Key(cell).Length == 0);
        return hasOnlyDashes || below.Any(IsUnit) || underNames.Any(cell => Phrases.TraitsIn(cell) != Traits.None);
    }
}
