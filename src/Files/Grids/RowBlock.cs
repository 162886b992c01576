using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GasStandards.Files.Grids;

/// <summary>What a spreadsheet said a cell is. Every cell of a text file is <see cref="Untyped"/>.</summary>
internal enum CellKind : byte
{
    Untyped,
    Text,

    /// <summary>Text in a cell that is formatted as a percentage, which the format does not scale.</summary>
    TextAsPercent,

    /// <summary>Written with a decimal point, and with a percent sign where the sheet shows one.</summary>
    Number,

    /// <summary>Written as yyyy-MM-dd, with HH:mm:ss where it has a time.</summary>
    Date,
}

/// <summary>A cell's text, and what the workbook says that it is.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text);

/// <summary>Some rows of a file, in a buffer that is used again: the unit of work for another core.</summary>
internal sealed class RowBlock
{
    private const char NotVerbatim = '\0';

    private readonly List<char> _text = [];
    private readonly List<Place> _cells = [];
    private readonly List<Row> _rows = [];
    private int _firstOpenCell;

    public int Count => _rows.Count;

    /// <summary>The characters in use, with one more for each cell.</summary>
    public int Length => _text.Count;

    private ReadOnlySpan<char> Text => CollectionsMarshal.AsSpan(_text);

    public long Line(int row) => _rows[row].Line;

    public int Width(int row) => _rows[row].Width;

    /// <summary>A cell's text; empty beyond the end of the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Cell(int row, int column)
    {
        var place = PlaceOf(row, column);
        return Text[place.Start..place.End];
    }

    public CellKind Kind(int row, int column) => PlaceOf(row, column).Kind;

    /// <summary>Whether a cell is the lower part of a merged one, whose text it repeats.</summary>
    public bool Continues(int row, int column) => PlaceOf(row, column).Continues;

    /// <summary>Whether a cell is just like the one above it.</summary>
    public bool RepeatsCell(int row, int column) =>
        Cell(row, column).SequenceEqual(Cell(row - 1, column)) && Kind(row, column) == Kind(row - 1, column);

    public string[] Cells(int row) =>
        [.. Enumerable.Range(0, Width(row)).Select(column => Cell(row, column).ToString())];

    /// <summary>The row just as its file had it, when it had no quotes; otherwise empty.</summary>
    public ReadOnlySpan<char> Verbatim(int row) =>
        _rows[row].Delimiter == NotVerbatim ? default : Text[PlaceOf(row, 0).Start..PlaceOf(row, Width(row) - 1).End];

    public void Clear()
    {
        _text.Clear();
        _cells.Clear();
        _rows.Clear();
        _firstOpenCell = 0;
    }

    public void AddCell(ReadOnlySpan<char> text, CellKind kind = CellKind.Untyped, bool continues = false)
    {
        _cells.Add(new Place(Length, Length + text.Length, kind, continues));
        _text.AddRange(text);
        _text.Add(' ');
    }

    /// <summary>Closes the row of the cells added since the last one. A row with nothing in it is dropped.</summary>
    public void EndRow(long line, char delimiter = NotVerbatim)
    {
        _rows.Add(new Row(line, _firstOpenCell, _cells.Count - _firstOpenCell, delimiter));
        if (IsBlankFrom(Count - 1, 0))
        {
            CollectionsMarshal.SetCount(_cells, _firstOpenCell);
            CollectionsMarshal.SetCount(_text, _cells.Count == 0 ? 0 : _cells[^1].End + 1);
            _rows.RemoveAt(Count - 1);
        }

        _firstOpenCell = _cells.Count;
    }

    /// <summary>Adds a whole line of text that has no quotes.</summary>
    public void AddVerbatimRow(long line, ReadOnlySpan<char> text, char delimiter)
    {
        int start = Length;
        int width = Vector128<ushort>.Count;
        _text.AddRange(text);
        _text.Add(delimiter);
        int end = Length;

        // Cells are short, so one comparison finds several delimiters, in under half the time of a search for each.
        CollectionsMarshal.SetCount(_text, end + width);
        CollectionsMarshal.AsSpan(_text)[end..].Clear();
        var characters = MemoryMarshal.Cast<char, ushort>(Text);
        for (int offset = start; offset < end; offset += width)
        {
            var found = Vector128.Equals(Vector128.Create(characters[offset..]), Vector128.Create<ushort>(delimiter));
            for (uint bits = found.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                _cells.Add(new Place(start, offset + BitOperations.TrailingZeroCount(bits)));
                start = _cells[^1].End + 1;
            }
        }

        CollectionsMarshal.SetCount(_text, end);
        EndRow(line, delimiter);
    }

    public bool IsBlankFrom(int row, int firstColumn)
    {
        for (int column = firstColumn; column < Width(row); column++)
        {
            if (!Numeral.IsBlank(Cell(row, column)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Adds a row of another block. One that was verbatim stays so.</summary>
    public void AddRow(RowBlock source, int row)
    {
        char delimiter = source._rows[row].Delimiter;
        for (int column = 0; column < source.Width(row); column++)
        {
            AddCell(source.Cell(row, column), source.Kind(row, column), source.Continues(row, column));
            _text[^1] = delimiter;
        }

        EndRow(source.Line(row), delimiter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Place PlaceOf(int row, int column) => column < Width(row) ? _cells[_rows[row].FirstCell + column] : default;

    private readonly record struct Place(int Start, int End, CellKind Kind = CellKind.Untyped, bool Continues = false);

    private readonly record struct Row(long Line, int FirstCell, int Width, char Delimiter);
}
