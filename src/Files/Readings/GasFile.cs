using System.Runtime.CompilerServices;
using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;
using GasStandards.Files.Records;

namespace GasStandards.Files.Readings;

/// <summary>
/// A file of gases and states, open and understood: the one reader of calc, check and diagnose. Its bytes become a
/// <see cref="Grid"/>, a <see cref="RecordSet"/>, a <see cref="BindingSet"/>, and blocks of readings.
/// </summary>
internal sealed class GasFile : IDisposable
{
    // The rest of a block is room for footnotes, which are known as such only at the end of the file.
    private const int BlockRows = ReadingBlock.Capacity - 256;
    private const int BlockCharacters = FileLimits.Megabyte / 4;

    private readonly Stream _stream;
    private readonly Grid _grid;
    private bool _hasReadings;

    /// <summary>Reads the header. The stream is closed with the file.</summary>
    public GasFile(Stream stream, ReadingSettings settings, Needs needs)
    {
        _stream = stream;
        var arguments = Assignments.Parse(settings);
        Records = new RecordSet(stream, settings, needs.StateBeside(arguments));
        _grid = Records.Grid!;
        Bindings = BindingSet.Of(Records, arguments, needs);
        Reader = new RowReader(Bindings);
        Dialect = _grid.Dialect is { } own ? own with { DecimalMark = DecimalMark(own) } : Dialect.Chosen(settings);
    }

    public string Name => Records.Settings.Name;

    public RecordSet Records { get; }

    public BindingSet Bindings { get; }

    public RowReader Reader { get; }

    /// <summary>How to write text that opens where this file came from.</summary>
    public Dialect Dialect { get; }

    public bool IsWorkbook => _grid.Dialect is null;

    /// <summary>The share that has been read, where the stream tells it.</summary>
    public double? Progress => _stream.CanSeek && !IsWorkbook ? (double)_stream.Position / _stream.Length : null;

    /// <summary>Fills a block with the cells of the next rows; false at the end of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(ReadingBlock readings)
    {
        var block = readings.Rows;
        block.Clear();
        bool hasMore = true;
        while (hasMore && block.Count < BlockRows && block.Length < BlockCharacters)
        {
            hasMore = Records.ReadRow(block);
        }

        bool MayBeFootnote(int row) => row >= 0 && Reader.Notes?.MayBeFootnote(block, row) == true;
        while (hasMore && block.Count < ReadingBlock.Capacity && MayBeFootnote(block.Count - 1))
        {
            hasMore = Records.ReadRow(block);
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
    public IEnumerable<(ReadingBlock Block, int Row)> EachReading()
    {
        var readings = new ReadingBlock();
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
        _grid.Dispose();
        _stream.Dispose();
    }

    // For what is written beside the file's own cells. Where the inputs are whole numbers, other columns may show it.
    private char DecimalMark(Dialect own)
    {
        var columns = Reader.Values.FindAll(value => value.Binding.IsColumn);
        var marks = Records.Settings.DecimalMark;
        marks = marks == Marks.None && columns.Count > 0 ? columns[0].Rule.InFile : marks;
        var ofAll = Records.Header.Columns.Select(Records.MarksIn);
        marks = marks == Marks.None ? ofAll.Aggregate(marks, (all, shown) => all | shown) : marks;

        // Failing that, semicolons go with a comma.
        bool hasPoints = Records
            .SampleRows.Take(1)
            .Any(row => columns.Exists(value => Records.Sample.Cell(row, value.Column).Contains('.')));
        bool suggestsComma = marks != Marks.Point && own.Delimiter == ';' && !hasPoints;
        return marks == Marks.Comma || suggestsComma ? ',' : '.';
    }
}
