using System.Text;

namespace GasStandards.Files.Grids;

/// <summary>How a text file is written. Output repeats it, so that it opens where the input came from.</summary>
internal sealed record Dialect(Encoding Encoding, char Delimiter)
{
    public bool HasByteOrderMark { get; init; }

    /// <summary>Whether Excel's <c>sep=</c> line comes first.</summary>
    public bool HasSeparatorLine { get; init; }

    public string NewLine { get; init; } = "\n";

    public char DecimalMark { get; init; } = '.';

    /// <summary>For input that is no text file: plain CSV, unless the options say otherwise.</summary>
    public static Dialect Chosen(ReadingSettings settings)
    {
        var encoding = settings.Encoding is null ? Encoding.UTF8 : TextEncodings.Named(settings.Encoding);
        char mark = settings.DecimalMark == Marks.Comma ? ',' : '.';
        return new Dialect(encoding, settings.Delimiter ?? DelimiterBeside(mark)) { DecimalMark = mark };
    }

    /// <summary>The delimiter that Excel uses with a decimal mark.</summary>
    public static char DelimiterBeside(char decimalMark) => decimalMark == ',' ? ';' : ',';

    /// <summary>A cell that may hold delimiters, quotes and line ends, as every dialect writes it.</summary>
    public static string Quoted(ReadOnlySpan<char> cell) =>
        string.Concat("\"", cell.Contains('"') ? cell.ToString().Replace("\"", "\"\"") : cell, "\"");
}
