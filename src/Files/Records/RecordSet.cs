using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>The second stage: a header and its rows, whichever way they lay in the grid.</summary>
internal sealed class RecordSet
{
    // How far the reader looks ahead to settle each column's decimal mark and the order of its dates.
    private const int MostSampleRows = 10_000;
    private const int MostSampleCharacters = 4 * FileLimits.Megabyte;

    private int _rowsGiven;

    /// <summary>The records of a call without a file.</summary>
    public RecordSet(ReadingSettings settings) => Settings = settings;

    /// <summary>Finds the records of a file.</summary>
    /// <param name="stream">The file, at its start. It stays open.</param>
    /// <param name="settings">The user's choices.</param>
    /// <param name="ofState">The quantities of a state that are wanted from the file; null where none can be.</param>
    public RecordSet(Stream stream, ReadingSettings settings, IReadOnlyList<Field>? ofState)
        : this(settings)
    {
        var mappings = settings.Mappings.Select(Mapping.Parse).ToList();
        var finder = new HeaderFinder(mappings);
        Grid = Grid.Open(stream, settings, finder.Score);
        Grid.Fill(Sample, MostSampleRows, MostSampleCharacters);
        Header = Sample.Count > 0 ? finder.Find(Sample) : throw new FileException($"{settings.Name} is empty.");

        // A table may name pure gases down a column, or repeat its analysis among the titles. But one column alone,
        // such as the demand of oxygen, is no table of gases.
        var across = Header.Columns.Where(HasNumberBelow).Select(column => Meaning.Parse(Header.Cells[column])?.Field);
        bool hasStates = across.Any(field => field is { Input.DescribesGas: false });
        int ofGas = across.Count(field => field is { DescribesGas: true });
        bool hasGases = hasStates ? ofGas > 0 : ofGas > 1 && across.Any(field => field is { IsComponent: true });
        var block = hasGases ? null : CertificateBlock.Find(Sample, hasStates ? Header : null, mappings);
        if (block is not null && hasStates && ofState is not null)
        {
            AnalysisColumns = [block.LabelColumn, .. block.Columns.Where(block.HasValues)];
        }
        else if (block is not null)
        {
            Certificate = new Certificate(block, settings, ofState ?? []);
            (Sample, Header) = (Certificate.Table, Certificate.Header);
        }
        else if (finder.IsData(Header))
        {
            throw new FileException(
                $"{settings.Name} has no header in its first {Grid.RowsSearched} rows. "
                    + "Add a row that names the columns, such as pressure [MPa], temperature [C]."
            );
        }

        SampleRows = [.. Enumerable.Range(0, Sample.Count).Skip(Header.FirstDataRow)];
    }

    public ReadingSettings Settings { get; }

    public Grid? Grid { get; }

    public Header Header { get; } = new(0, []);

    /// <summary>The first rows, with the titles and the header.</summary>
    public RowBlock Sample { get; } = new();

    /// <summary>The rows of <see cref="Sample"/> that are below the header.</summary>
    public List<int> SampleRows { get; } = [];

    /// <summary>Set when the file is a certificate. <see cref="Sample"/> then holds it turned on its side.</summary>
    public Certificate? Certificate { get; }

    /// <summary>Where the file has an analysis beside its readings, the columns of that.</summary>
    public List<int> AnalysisColumns { get; } = [];

    /// <summary>Adds the next row below the header, unless it is empty. False at the end of the file.</summary>
    public bool ReadRow(RowBlock block)
    {
        if (_rowsGiven == SampleRows.Count)
        {
            return Certificate is null && Grid!.ReadRow(block);
        }

        block.AddRow(Sample, SampleRows[_rowsGiven]);
        _rowsGiven++;
        return true;
    }

    /// <summary>The numbers among a column's first cells, with what the workbook says that they are.</summary>
    public IEnumerable<(Numeral Number, CellKind Kind)> NumbersIn(int column) =>
        SampleRows
            .Select(row => (Number: Numeral.Scan(Sample.Cell(row, column)), Sample.Kind(row, column)))
            .Where(cell => cell.Number.IsNumber);

    /// <summary>The decimal marks that they show. A workbook's own numbers show none.</summary>
    public Marks MarksIn(int column) =>
        NumbersIn(column)
            .Where(cell => cell.Kind != CellKind.Number)
            .Aggregate(Marks.None, (all, cell) => all | cell.Number.ClearMark);

    /// <summary>A fault of the file as a whole.</summary>
    public FileException Refusal(string fault) => new(Grid is null ? fault : $"{Settings.Name}: {fault}");

    private bool HasNumberBelow(int column) =>
        Header.FirstDataRow < Sample.Count && Numeral.Scan(Sample.Cell(Header.FirstDataRow, column)).IsNumber;
}
