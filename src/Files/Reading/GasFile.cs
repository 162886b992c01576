namespace GasStandards.Files;

/// <summary>One row of a file. With an <paramref name="Error"/>, its gas and state mean nothing.</summary>
/// <param name="Line">Its line in a text file, or its row in a sheet.</param>
/// <param name="Gas">The gas, from its cells and the arguments.</param>
/// <param name="Pressure">The absolute pressure.</param>
/// <param name="Temperature">The temperature.</param>
/// <param name="Error">Why its inputs could not be read.</param>
/// <param name="Results">A cell for each of <see cref="GasFile.Results"/>.</param>
internal sealed record GasRow(
    long Line,
    GasAnalysis Gas,
    Pressure Pressure,
    Temperature Temperature,
    CellError? Error,
    ResultCell[] Results
);

/// <summary>A file of gases and states, open and understood: the one reader of calc, check and diagnose.</summary>
internal sealed class GasFile : IDisposable
{
    /// <summary>How far the reader looks ahead to settle the decimal mark of each column.</summary>
    public const int SampleRows = 10_000;

    /// <summary>The most rows that <see cref="Read"/> puts into a block.</summary>
    public const int BlockRows = 2048;

    private const int SampleCharacters = 4 << 20,
        BlockCharacters = 256 << 10;

    private readonly Stream _stream;
    private readonly Sheet _sheet;
    private int _nextSampleRow;

    /// <summary>Reads the header. The stream is closed with the file.</summary>
    public GasFile(Stream stream, ReadingSettings settings, Edition edition, Extras extras)
    {
        (Name, _stream) = (settings.Name, stream);
        var arguments = Assignments.Parse(settings);
        var finder = new HeaderFinder([.. settings.Mappings.Select(Mapping.Parse)]);
        _sheet = Sheet.Open(stream, settings, finder.Score);
        _sheet.Fill(Sample, SampleRows, SampleCharacters);
        Header = finder.Find(Sample, Name);
        _nextSampleRow = Header.FirstDataRow;

        var layout = new Layout(Header, arguments, edition, settings, extras);
        var inColumn = layout.Sources.ConvertAll(source => MarksIn(source.Column));
        var inFile = inColumn.Aggregate(Marks.None, (all, marks) => all | marks);
        Sources =
        [
            .. layout.Sources.Select(
                (source, index) =>
                    source.IsColumn
                        ? source with
                        {
                            Rule = new DecimalRule(settings.DecimalMark, inColumn[index], inFile),
                        }
                        : source
            ),
        ];
        Reader = new RowReader(Sources, layout.IsByVolume, Header.Cells.Length, edition);

        var dialect = _sheet.Dialect ?? Dialect.Chosen(settings);
        Dialect = dialect with
        {
            DecimalMark = OutputMark(
                settings.DecimalMark != Marks.None ? settings.DecimalMark
                    : IsWorkbook ? Marks.Point
                    : inFile,
                dialect.Delimiter
            ),
        };
        WarnOfDataAboveHeader(layout);
        string form =
            _sheet.Description
            + (
                IsWorkbook ? ""
                : Dialect.DecimalMark == ',' ? ", decimal comma"
                : ", decimal point"
            );
        Summary = $"{Name}: {form}, header in line {Sample.Line(Header.Row)}";
        Layout = layout;
    }

    public string Summary { get; }

    public Layout Layout { get; }

    public string Name { get; }

    /// <summary>The hash of the file's bytes, when it was opened with its results.</summary>
    public string Sha256 { get; set; } = "";

    /// <summary>The properties that the file has columns for, when it was opened with its results.</summary>
    public IReadOnlyList<GasProperty> Results => [.. Reader.Results.Select(source => source.Heading.Field.Property!)];

    /// <summary>The file's first rows, with the titles and the header.</summary>
    public RowBlock Sample { get; } = new();

    public Header Header { get; }

    public IReadOnlyList<Source> Sources { get; }

    public RowReader Reader { get; }

    /// <summary>How to write text that opens where this file came from.</summary>
    public Dialect Dialect { get; }

    public bool IsWorkbook => _sheet.Dialect is null;

    public double? Progress => _sheet.Progress;

    /// <summary>Fills a block with the next rows; false at the end of the file.</summary>
    public bool Read(RowBlock block)
    {
        block.Clear();
        while (_nextSampleRow < Sample.Count && block.Count < BlockRows && block.Length < BlockCharacters)
        {
            block.AddRow(Sample, _nextSampleRow++);
        }

        _sheet.Fill(block, BlockRows, BlockCharacters);
        return block.Count > 0;
    }

    public IEnumerable<GasRow> Rows()
    {
        var block = new RowBlock();
        while (Read(block))
        {
            for (int row = 0; row < block.Count; row++)
            {
                var stateError = Reader.ReadState(block, row, out var pressure, out var temperature);
                var gasError = Reader.ReadGas(block, row, out var gas);
                yield return new GasRow(
                    block.Line(row),
                    gas,
                    pressure,
                    temperature,
                    stateError ?? gasError,
                    Reader.ReadResults(block, row)
                );
            }
        }
    }

    public void Dispose()
    {
        _sheet.Dispose();
        _stream.Dispose();
    }

    private void WarnOfDataAboveHeader(Layout layout)
    {
        var columns = Sources.Where(source => source.IsColumn).ToList();
        if (
            columns.Count > 1
            && Enumerable
                .Range(0, Header.Row)
                .Count(row => columns.TrueForAll(source => Numeral.Scan(Sample.Cell(row, source.Column)).IsNumber))
                is > 0
                    and var count
        )
        {
            layout.Warnings.Add(
                $"{count} of the rows above the header look like data. They count as titles and are not computed."
            );
        }
    }

    private Marks MarksIn(int column)
    {
        var marks = Marks.None;
        for (int row = Header.FirstDataRow; column >= 0 && row < Sample.Count; row++)
        {
            marks |=
                Sample.Kind(row, column) == CellKind.Number
                    ? Marks.None
                    : DecimalRule.MarkOf(Numeral.Scan(Sample.Cell(row, column)));
        }

        return marks;
    }

    // Where the inputs are whole numbers, other columns may show the mark. Failing that, semicolons go with a comma.
    private char OutputMark(Marks ofInputs, char delimiter)
    {
        var marks =
            ofInputs != Marks.None
                ? ofInputs
                : Enumerable
                    .Range(0, Header.Cells.Length)
                    .Aggregate(Marks.None, (all, column) => all | MarksIn(column));
        bool hasPoints =
            Sample.Count > Header.FirstDataRow
            && Sources.Any(source => source.IsColumn && Sample.Cell(Header.FirstDataRow, source.Column).Contains('.'));
        return marks == Marks.Comma || (marks != Marks.Point && delimiter == ';' && !hasPoints) ? ',' : '.';
    }
}
