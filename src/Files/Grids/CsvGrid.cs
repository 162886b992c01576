using System.Diagnostics.CodeAnalysis;
using System.Text;
using Sylvan.Data.Csv;

namespace GasStandards.Files.Grids;

/// <summary>A text file of delimited cells, read as a stream.</summary>
internal sealed class CsvGrid(Stream stream, Encoding decoding, Dialect dialect, string name) : Grid
{
    private const int BufferLength = 64 * 1024;

    private CsvDataReader? _reader;
    private long _line = 1;

    public override Dialect Dialect => dialect;

    public override string Description =>
        $"{TextEncodings.NameOf(dialect.Encoding)}, "
        + dialect.Delimiter switch
        {
            ',' => "commas",
            ';' => "semicolons",
            '\t' => "tabs",
            char other => $"delimiter '{other}'",
        };

    public override void Dispose() => _reader?.Dispose();

    public override bool ReadRow(RowBlock block)
    {
        if (!Advance())
        {
            return false;
        }

        var raw = _reader.GetRawRecordSpan();
        bool isVerbatim = !raw.ContainsAny('"', TextEncodings.Undecodable);
        if (!isVerbatim && raw.Contains(TextEncodings.Undecodable))
        {
            throw Refusal(
                $"the text is not {TextEncodings.NameOf(dialect.Encoding)}. "
                    + "Mend the line, or name the file's encoding, as in --encoding windows-1251."
            );
        }

        int count = _reader.RowFieldCount;
        if (count > FileLimits.Columns)
        {
            throw Refusal($"the row has {count} cells, and the limit is {FileLimits.Columns}.");
        }

        // Nearly every row has no quotes, and is copied in one piece.
        if (isVerbatim && raw.Length <= FileLimits.CellLength)
        {
            block.AddVerbatimRow(_line, raw.TrimEnd("\r\n"), dialect.Delimiter);
            _line++;
            return true;
        }

        for (int column = 0; column < count; column++)
        {
            var cell = _reader.GetFieldSpan(column);
            if (cell.Length > FileLimits.CellLength)
            {
                throw TooLong($"the cell in column {Letter(column)}", FileLimits.CellLength);
            }

            // A stray quote swallows the rows after it into one cell. A real cell of several lines is quoted whole.
            if (cell.ContainsAny('\r', '\n') && raw.IndexOf(Dialect.Quoted(cell)) < 0)
            {
                throw Refusal(
                    "a quote is opened and not closed, which would swallow the rows after it. Close it or remove it."
                );
            }

            block.AddCell(cell);
        }

        block.EndRow(_line);
        raw = raw.TrimEnd("\r\n");
        _line += 1 + raw.Count('\n') + raw.Count('\r') - raw.Count("\r\n");
        return true;
    }

    [MemberNotNull(nameof(_reader))]
    private bool Advance()
    {
        try
        {
            _reader ??= Start();
            return _reader.Read();
        }
        catch (CsvRecordTooLargeException)
        {
            throw TooLong("the row", FileLimits.LineLength);
        }
    }

    private CsvDataReader Start()
    {
        // The reader skips the encoding's own byte-order mark.
        var text = new StreamReader(stream, decoding, detectEncodingFromByteOrderMarks: false, BufferLength);
        if (dialect.HasSeparatorLine)
        {
            text.ReadLine();
            _line++;
        }

        return CsvDataReader.Create(
            text,
            new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = dialect.Delimiter,
                CsvStyle = CsvStyle.Lax, // as Excel reads a name like "North" station
                Comment = '\uFFFF', // no comments: a row may start with #N/A
                BufferSize = BufferLength,
                MaxBufferSize = FileLimits.LineLength,
            }
        );
    }

    private FileException TooLong(string what, int limit) =>
        Refusal($"{what} is longer than {limit} characters. Is a quote left open?");

    private FileException Refusal(string fault) => new($"{name}, line {_line}: {fault}");
}
