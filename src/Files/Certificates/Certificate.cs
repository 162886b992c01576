namespace GasStandards.Files;

/// <summary>
/// A laboratory's certificate, with components down the rows and samples across. It is turned on its side, so that each
/// sample is a row of an ordinary table.
/// </summary>
internal sealed class Certificate
{
    // Fractions of one cannot sum to this, so they are in percent.
    private const double SumBeyondFractions = 2;

    private readonly CertificateGrid _grid;
    private readonly ReadingSettings _settings;
    private readonly List<int> _columns;
    private readonly int? _unitColumn;

    private Certificate(CertificateGrid grid, ReadingSettings settings)
    {
        _grid = grid;
        _settings = settings;
        _columns = new ValueColumns(grid, settings).Find();
        _unitColumn = grid.Columns.Except(_columns).Where(HoldsUnits).Cast<int?>().FirstOrDefault();

        var lines = grid.Entries.FindAll(entry => _columns.Exists(column => grid.Text(entry.Row, column).Length > 0));

        // A calorific value or a density may be repeated in another unit. A component twice is a fault.
        var bulk = lines.FindAll(entry => entry.IsInput && !entry.IsFraction);
        var repeats = bulk.Except(bulk.DistinctBy(entry => entry.Heading!.Field));
        var used = lines.Except(repeats).Where(IsUsed).ToList();
        Unused = [.. lines.Except(used).Where(entry => entry.Row > grid.FirstRow).Select(entry => entry.Label)];
        Header = new Header(0, ["sample", .. used.Select(HeaderOf)])
        {
            Lines =
            [
                grid.Rows.Line(Math.Max(0, grid.FirstRow - 1)),
                .. used.Select(entry => grid.Rows.Line(entry.Row)),
            ],
            Titles = [.. Enumerable.Range(0, grid.FirstRow).Select(TitleIn)],
        };
        Turn(used);
    }

    /// <summary>The header, and a row for each sample. A row's line is the number of the column that it was.</summary>
    public RowBlock Table { get; } = new();

    public Header Header { get; }

    public int SampleCount => _columns.Count;

    /// <summary>The names of the lines that are not part of the analysis.</summary>
    public IReadOnlyList<string> Unused { get; }

    public string Description =>
        $"a certificate with values in column {string.Join(", ", _columns.Select(Sheet.Letter))}";

    /// <summary>Null for an ordinary table.</summary>
    /// <param name="rows">The file's first rows.</param>
    /// <param name="best">The row among them that is most like a header.</param>
    /// <param name="settings">The user's choices.</param>
    public static Certificate? Find(RowBlock rows, Header best, ReadingSettings settings)
    {
        var mappings = settings.Mappings.Select(Mapping.Parse).ToList();
        var grid = HasInputsAcross(rows, best) ? null : CertificateGrid.Find(rows, mappings);
        return grid is null ? null : new Certificate(grid, settings);
    }

    // A table may name pure gases down a column, or repeat its analysis among the titles.
    private static bool HasInputsAcross(RowBlock rows, Header header)
    {
        bool NamesInput(int column) =>
            Heading.Parse(header.Cells[column])?.Field is { IsComponent: true } or { Input.DescribesGas: false };

        bool HasNumberBelow(int column) =>
            header.FirstDataRow < rows.Count && Numeral.Scan(rows.Cell(header.FirstDataRow, column)).IsNumber;

        return Enumerable.Range(0, header.Cells.Length).Any(column => HasNumberBelow(column) && NamesInput(column));
    }

    private static bool IsUnitOfFraction(string unit) =>
        new Heading(Field.Of(Component.Methane)).With(unit) is not null;

    private bool HoldsUnits(int column)
    {
        bool HasUnit(Entry entry) =>
            !_grid.HasValue(entry.Row, column)
            && new Heading(entry.Heading!.Field).With(_grid.Text(entry.Row, column))?.Unit is not null;

        return Vocabulary.Mentions(WordList.Unit, _grid.Over(column)) || _grid.Inputs.Exists(HasUnit);
    }

    private string UnitIn(Entry entry) =>
        _unitColumn is { } column && Words.Key(_grid.Text(entry.Row, column)).Length > 0
            ? _grid.Text(entry.Row, column)
            : "";

    private string WithOwnUnit(Entry entry) => ColumnName.Of(entry.Label, UnitIn(entry));

    private bool IsUsed(Entry entry)
    {
        if (entry.Heading is null)
        {
            // An unknown line among the components is kept, so that it is warned of and can be named by hand.
            bool isAmongFractions =
                entry.Row > _grid.FirstRow && _grid.Fractions.Exists(other => other.Row >= entry.Row - 1);
            bool isLump = entry.Row > _grid.FirstRow && entry.Label.Contains('+'); // such as C7+ or O2+Ar
            return (isAmongFractions || isLump) && !NoteRows.SumsUp(entry.Label) && IsUnitOfFraction(UnitOf(entry));
        }

        return entry.IsFraction ? !IsConcentration(entry) : entry.IsInput || entry.Heading.Field == Field.Time;
    }

    private string UnitOf(Entry entry) => UnitIn(entry).Length > 0 ? UnitIn(entry) : Words.Aside(entry.Label);

    // Such as g/m³ or lb/MMscf: an amount per something that is no fraction.
    private bool IsConcentration(Entry entry) => UnitOf(entry).Contains('/') && !IsUnitOfFraction(UnitOf(entry));

    private string HeaderOf(Entry entry)
    {
        string own = WithOwnUnit(entry);
        if (entry.Heading is not null && !entry.IsFraction)
        {
            return own;
        }

        // What a line does not say itself, the header of its column says, or the line that opens the composition.
        string around = $"{_grid.Over(_columns[0])} {OpeningLine()}";
        var basis = Phrases.TraitsIn(own) & Traits.Basis;
        string basisWord = basis == Traits.None ? BasisWord(around) : "";
        bool hasUnit = UnitIn(entry).Length > 0 || entry.Heading?.Unit is not null;
        bool isPercent = around.Contains('%') || _grid.Sum(_columns[0]) > SumBeyondFractions;
        string unit = isPercent && !hasUnit ? "%" : UnitIn(entry);
        return ColumnName.Of(entry.Label, $"{basisWord} {unit}".Trim());
    }

    private string BasisWord(string around) =>
        (Phrases.TraitsIn(around) & Traits.Basis) switch
        {
            Traits.Mole => "mol",
            Traits.Volume => "vol",
            Traits.Mass => throw new FileException(
                $"{_settings.Name} gives fractions by mass: {Quoting.Quote(around)}. No method takes them."
            ),
            _ => "",
        };

    // Such as "Composition, mole fraction; %", just above the first component and without a value.
    private string OpeningLine()
    {
        int row = _grid.FirstRow - 1;
        bool isOpening = row >= 0 && _columns.TrueForAll(column => _grid.Text(row, column).Length == 0);
        return isOpening ? string.Join(' ', _grid.Rows.Cells(row)) : "";
    }

    // The headers of other columns, such as one in mass percent, say nothing about the chosen ones.
    private string[] TitleIn(int row)
    {
        bool HasValues(int column) =>
            _grid.Columns.Contains(column) && _grid.Inputs.Exists(entry => _grid.HasValue(entry.Row, column));
        return [.. _grid.Rows.Cells(row).Where((_, column) => !HasValues(column))];
    }

    private void Turn(List<Entry> entries)
    {
        foreach (string name in Header.Cells)
        {
            Table.AddCell(name);
        }

        Table.EndRow(0);
        foreach (int column in _columns)
        {
            Table.AddCell(_grid.Over(column), CellKind.Text);
            foreach (var entry in entries)
            {
                Table.AddCell(_grid.Value(entry.Row, column), _grid.Rows.Kind(entry.Row, column));
            }

            Table.EndRow(column + 1);
        }
    }
}
