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
    private const CellKind Continuation = (CellKind)0x80;

    private char[] _text = new char[4096];
    private int[] _cellStarts = new int[512];
    private CellKind[] _kinds = new CellKind[512];
    private Row[] _rows = new Row[64];
    private int _cellCount;
    private int _firstOpenCell;

    public int Count { get; private set; }

    /// <summary>The characters in use. Each cell is followed by one that separates it from the next.</summary>
    public int Length => _cellStarts[_cellCount];

    public long Line(int row) => _rows[row].Line;

    public int Width(int row) => _rows[row].Width;

    /// <summary>A cell's text; empty beyond the end of the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Cell(int row, int column)
    {
        ref var place = ref _rows[row];
        int cell = place.FirstCell + column;
        return column < place.Width
            ? _text.AsSpan(_cellStarts[cell], _cellStarts[cell + 1] - _cellStarts[cell] - 1)
            : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellKind Kind(int row, int column) => MarkedKind(row, column) & ~Continuation;

    /// <summary>Whether a cell is the lower part of a merged one, whose text it repeats.</summary>
    public bool Continues(int row, int column) => MarkedKind(row, column) >= Continuation;

    /// <summary>Whether a cell is just like the one above it.</summary>
    public bool RepeatsCell(int row, int column) =>
        Cell(row, column).SequenceEqual(Cell(row - 1, column)) && Kind(row, column) == Kind(row - 1, column);

    public string[] Cells(int row) =>
        [.. Enumerable.Range(0, Width(row)).Select(column => Cell(row, column).ToString())];

    /// <summary>The row just as its file had it, when it had no quotes; otherwise empty.</summary>
    public ReadOnlySpan<char> Verbatim(int row)
    {
        ref var place = ref _rows[row];
        return place.IsVerbatim
            ? _text.AsSpan()[_cellStarts[place.FirstCell]..(_cellStarts[place.FirstCell + place.Width] - 1)]
            : default;
    }

    public void Clear()
    {
        Count = 0;
        _cellCount = 0;
        _firstOpenCell = 0;
    }

    public void AddCell(ReadOnlySpan<char> text, CellKind kind = CellKind.Untyped, bool continues = false)
    {
        Append(text, cells: 1);
        EndCell(Length + text.Length, continues ? kind | Continuation : kind);
    }

    /// <summary>Closes the row of the cells added since the last one. A row with nothing in it is dropped.</summary>
    public void EndRow(long line) => EndRow(line, isVerbatim: false);

    /// <summary>Adds a whole line of text that has no quotes.</summary>
    public void AddVerbatimRow(long line, ReadOnlySpan<char> text, char delimiter)
    {
        int start = Length;
        int width = Vector128<ushort>.Count;
        Append(text, cells: text.Length + 1);

        // Cells are short, so one comparison finds several delimiters where a search would find one.
        var characters = MemoryMarshal.Cast<char, ushort>(_text.AsSpan(start));
        for (int offset = 0; offset < text.Length; offset += width)
        {
            var found = Vector128.Equals(
                Vector128.Create<ushort>(characters[offset..]),
                Vector128.Create((ushort)delimiter)
            );
            uint inText = (1u << Math.Min(width, text.Length - offset)) - 1;
            for (uint bits = found.ExtractMostSignificantBits() & inText; bits != 0; bits &= bits - 1)
            {
                EndCell(start + offset + BitOperations.TrailingZeroCount(bits), CellKind.Untyped);
            }
        }

        EndCell(start + text.Length, CellKind.Untyped);
        EndRow(line, isVerbatim: true);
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

    /// <summary>Adds a row of another block.</summary>
    public void AddRow(RowBlock source, int row)
    {
        var verbatim = source.Verbatim(row);
        int start = Length;
        for (int column = 0; column < source.Width(row); column++)
        {
            AddCell(source.Cell(row, column), source.MarkedKind(row, column));
        }

        // The cells are in their places; this brings the delimiters between them.
        verbatim.CopyTo(_text.AsSpan(start));
        EndRow(source.Line(row), !verbatim.IsEmpty);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CellKind MarkedKind(int row, int column) =>
        column < _rows[row].Width ? _kinds[_rows[row].FirstCell + column] : CellKind.Untyped;

    private void Append(ReadOnlySpan<char> text, int cells)
    {
        // With room to read a whole vector at the end.
        int needed = Length + text.Length + Vector128<ushort>.Count;
        if (needed > _text.Length)
        {
            Array.Resize(ref _text, 2 * needed);
        }

        if (_cellCount + cells >= _cellStarts.Length)
        {
            Array.Resize(ref _cellStarts, 2 * (_cellCount + cells));
            Array.Resize(ref _kinds, _cellStarts.Length);
        }

        text.CopyTo(_text.AsSpan(Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndCell(int end, CellKind kind)
    {
        _kinds[_cellCount] = kind;
        _cellCount++;
        _cellStarts[_cellCount] = end + 1;
    }

    private void EndRow(long line, bool isVerbatim)
    {
        if (Count == _rows.Length)
        {
            Array.Resize(ref _rows, 2 * Count);
        }

        _rows[Count] = new Row(line, _firstOpenCell, _cellCount - _firstOpenCell, isVerbatim);
        if (IsBlankFrom(Count, 0))
        {
            _cellCount = _firstOpenCell;
            return;
        }

        _firstOpenCell = _cellCount;
        Count++;
    }

    private readonly record struct Row(long Line, int FirstCell, int Width, bool IsVerbatim);
}
