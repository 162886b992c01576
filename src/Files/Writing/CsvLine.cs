using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace GasStandards.Files;

/// <summary>Collects lines of delimited text. Each cell is followed by a delimiter, and the line's end replaces the last.</summary>
internal sealed class CsvLine(Dialect dialect)
{
    private readonly char _delimiter = dialect.Delimiter;
    private readonly char _mark = dialect.DecimalMark;
    private char[] _text = new char[20 * 1024];

    public int Length { get; private set; }

    /// <summary>Whether a spreadsheet would run the text. A signed number is no formula, nor is a dash for "no value".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFormula(ReadOnlySpan<char> cell) =>
        cell is [not ((>= '0' and <= '9') or (>= 'A' and <= 'z')), ..] && StartsLikeFormula(Numeral.Trim(cell));

    /// <summary>Adds cells that are delimited already and need no quotes.</summary>
    public void AddVerbatim(ReadOnlySpan<char> cells)
    {
        cells.CopyTo(Room(cells.Length + 1));
        Length += cells.Length;
        _text[Length++] = _delimiter;
    }

    public void AddText(ReadOnlySpan<char> cell)
    {
        cell = IsFormula(cell) ? $"'{cell}" : cell;
        if (cell.IsEmpty || !(cell.ContainsAny(_delimiter, '"', '\n') || cell.Contains('\r')))
        {
            AddVerbatim(cell);
            return;
        }

        Room(1)[0] = '"';
        Length++;
        AddVerbatim(cell.Contains('"') ? cell.ToString().Replace("\"", "\"\"") : cell);
        _text[Length - 1] = '"';
        AddVerbatim("");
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

    private static bool StartsLikeFormula(ReadOnlySpan<char> text) =>
        text is ['=' or '+' or '-' or '@', _, ..]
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
