using System.Runtime.CompilerServices;

namespace GasStandards.Files;

/// <summary>A file of gases and states, open and understood: the one reader of calc, check and diagnose.</summary>
internal sealed class GasFile : IDisposable
{
    // How far the reader looks ahead to settle each column's decimal mark and the order of its dates.
    private const int SampleRows = 10_000;
    private const int SampleCharacters = 4 * FileLimits.Megabyte;

    // The rest of a block is room for footnotes, which are known as such only at the end of the file.
    private const int BlockRows = Readings.Capacity - 256;
    private const int BlockCharacters = FileLimits.Megabyte / 4;

    private readonly Stream _stream;
    private readonly Sheet _sheet;
    private int _nextSampleRow;
    private bool _hasReadings;

    /// <summary>Reads the header. The stream is closed with the file.</summary>
    public GasFile(Stream stream, ReadingSettings settings, Demand demand)
    {
        Name = settings.Name;
        _stream = stream;
        var arguments = Assignments.Parse(settings);
        var finder = new HeaderFinder([.. settings.Mappings.Select(Mapping.Parse)]);
        _sheet = Sheet.Open(stream, settings, finder.Score);
        _sheet.Fill(Sample, SampleRows, SampleCharacters);
        var header = finder.Find(Sample, Name);
        Certificate = Certificate.Find(Sample, header, settings);
        if (Certificate is null)
        {
            finder.RequireNames(Sample, header, Name);
        }
        else
        {
            (Sample, header) = (Certificate.Table, Certificate.Header);
        }

        _nextSampleRow = header.FirstDataRow;
        Layout = new Layout(header, arguments, demand, settings);
        var survey = new SampleSurvey(Sample, Layout, settings);
        Sources = survey.Sources();

        // The date on a certificate of one sample is that of its issue, and does not say from when it holds.
        bool wantsTimes = demand.IsOfAnalyses ? Certificate?.SampleCount != 1 : demand.Analyses?.Time is not null;
        bool isArchive = Certificate is null && !demand.IsOfAnalyses;
        Reader = new RowReader(Layout, Sources, header.Cells.Length)
        {
            Time = wantsTimes ? new TimeColumns(Sample, Layout).Find(settings) : null,
            RequiredTime = demand.WithVolume && isArchive ? new ArchiveChecks(Sample, Layout, Sources).Run() : null,
            Notes = Certificate is null ? new NoteRows(Sample, Layout) : null,
        };

        Dialect = _sheet.Dialect is { } own
            ? own with
            {
                DecimalMark = survey.OutputMark(Sources, own.Delimiter),
            }
            : Dialect.Chosen(settings);
        int lost = survey.DataRowsAboveHeader();
        if (lost > 0)
        {
            Layout.Warnings.Add(
                $"{lost} of the rows above the header look like data. They count as titles and are not computed."
            );
        }
    }

    public string Name { get; }

    /// <summary>The file's first rows, with the titles and the header.</summary>
    public RowBlock Sample { get; } = new();

    /// <summary>Set when the file is a certificate. <see cref="Sample"/> then holds it turned on its side.</summary>
    public Certificate? Certificate { get; }

    public Layout Layout { get; }

    public Header Header => Layout.Header;

    public IReadOnlyList<Source> Sources { get; }

    public RowReader Reader { get; }

    /// <summary>How to write text that opens where this file came from.</summary>
    public Dialect Dialect { get; }

    public bool IsWorkbook => _sheet.Dialect is null;

    public double? Progress => _sheet.Progress;

    /// <summary>What was found out about the file, such as "UTF-8, commas, decimal point, header in line 1".</summary>
    public string Description
    {
        get
        {
            string mark = Dialect.DecimalMark == ',' ? ", decimal comma" : ", decimal point";
            string shape = Certificate?.Description ?? $"header in line {Sample.Line(Header.Row)}";
            return $"{_sheet.Description}{(IsWorkbook ? "" : mark)}, {shape}";
        }
    }

    /// <summary>Fills a block with the cells of the next rows; false at the end of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(Readings readings)
    {
        var block = readings.Rows;
        block.Clear();
        bool hasMore = true;
        while (hasMore && block.Count < BlockRows && block.Length < BlockCharacters)
        {
            hasMore = AddRow(block);
        }

        bool MayBeFootnote(int row) => row >= 0 && Reader.Notes?.MayBeFootnote(block, row) == true;
        while (hasMore && block.Count < Readings.Capacity && MayBeFootnote(block.Count - 1))
        {
            hasMore = AddRow(block);
        }

        int lastReading = block.Count - 1;
        while (!hasMore && MayBeFootnote(lastReading))
        {
            lastReading--;
        }

        // Rows that are all unreadable stand below no table.
        _hasReadings |= lastReading >= 0;
        readings.FirstFootnote = _hasReadings ? lastReading + 1 : block.Count;
        return block.Count > 0;
    }

    /// <summary>Every row that is a reading. The block is valid until the next row is asked for.</summary>
    public IEnumerable<(Readings Block, int Row)> EachReading()
    {
        var readings = new Readings();
        while (Fill(readings))
        {
            Reader.Read(readings);
            foreach (int row in Enumerable.Range(0, readings.Count).Where(row => !readings.IsNote[row]))
            {
                yield return (readings, row);
            }
        }
    }

    public void Dispose()
    {
        _sheet.Dispose();
        _stream.Dispose();
    }

    private bool AddRow(RowBlock block)
    {
        if (_nextSampleRow == Sample.Count)
        {
            return _sheet.ReadRow(block);
        }

        block.AddRow(Sample, _nextSampleRow);
        _nextSampleRow++;
        return true;
    }
}
