using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Writing;

/// <summary>Collects lines of text. A delimiter follows each cell, and the line's end replaces the last.</summary>
internal sealed class CsvLine(Dialect dialect)
{
    private static readonly SearchValues<char> FormulaSigns = SearchValues.Create("=+-@");

    private readonly char _delimiter = dialect.Delimiter;
    private readonly char _mark = dialect.DecimalMark;
    private char[] _text = new char[20 * 1024];

    public int Length { get; private set; }

    /// <summary>Whether a spreadsheet would run any cell of a row that has no quotes.</summary>
    public static bool HasFormula(RowBlock rows, int row)
    {
        int suspects = rows.Verbatim(row).ContainsAny(FormulaSigns) ? rows.Width(row) : 0;
        for (int column = 0; column < suspects; column++)
        {
            if (IsFormula(rows.Cell(row, column)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds cells that are delimited already and need no quotes.</summary>
    public void AddVerbatim(ReadOnlySpan<char> cells)
    {
        cells.CopyTo(Room(cells.Length + 1));
        _text[Length + cells.Length] = _delimiter;
        Length += cells.Length + 1;
    }

    public void AddText(ReadOnlySpan<char> cell)
    {
        cell = IsFormula(cell) ? $"'{cell}" : cell;
        bool needsQuotes = !cell.IsEmpty && (cell.ContainsAny(_delimiter, '"', '\n') || cell.Contains('\r'));
        AddVerbatim(needsQuotes ? Dialect.Quoted(cell) : cell);
    }

    /// <summary>Adds the shortest digits that read back as the same number, or an empty cell for NaN.</summary>
    public void AddNumber(double number)
    {
        var room = Room(ShortestDigits.MaxLength + 1);
        int length = double.IsNaN(number) ? 0 : ShortestDigits.Write(number, _mark, room);
        if (_mark == _delimiter)
        {
            AddText(room[..length].ToString());
            return;
        }

        room[length] = _delimiter;
        Length += length + 1;
    }

    public void End()
    {
        Length--;
        dialect.NewLine.CopyTo(Room(2));
        Length += dialect.NewLine.Length;
    }

    /// <summary>Encodes what was collected, and starts afresh.</summary>
    public void MoveTo(IBufferWriter<byte> bytes)
    {
        dialect.Encoding.GetBytes(_text.AsSpan(0, Length), bytes);
        Length = 0;
    }

    // A signed number is no formula, nor is a dash for "no value".
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFormula(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && !char.IsAsciiLetterOrDigit(cell[0]) && StartsLikeFormula(Numeral.Trim(cell));

    private static bool StartsLikeFormula(ReadOnlySpan<char> text) =>
        text.Length > 1
        && FormulaSigns.Contains(text[0])
        && text.ContainsAnyExcept('-')
        && !double.IsFinite(Numeral.Scan(text).Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Room(int length)
    {
        if (Length + length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (Length + length));
        }

        return _text.AsSpan(Length);
    }
}
