using System.Text;

namespace GasStandards.Cli;

/// <summary>One form of calc's results.</summary>
internal abstract class ResultWriter
{
    /// <summary>Does ahead what can be done on any core.</summary>
    public virtual void Prepare(Batch batch) { }

    public abstract void Write(Stream stream, IEnumerable<Batch> batches);
}

/// <summary>Where calc's results go, and in what form.</summary>
internal sealed class Destination
{
    private readonly string? _path;
    private readonly string? _format;
    private readonly Terminal _terminal;

    public Destination(string? path, string? format, Terminal terminal)
    {
        (_path, _terminal) = (path == "-" ? null : path, terminal);
        string? extension = Path.GetExtension(_path)?.TrimStart('.').ToLowerInvariant();
        _format = format ?? (extension is "csv" or "tsv" or "xlsx" or "json" ? extension : null);
        if (format is null && extension is "xls" or "xlsm" or "xlsb" or "ods")
        {
            throw new UserException($"Cannot write '{path}': the formats are csv, tsv, xlsx and json.");
        }

        if (_format == "xlsx" && IsScreen)
        {
            throw new UserException("A workbook cannot be shown in a terminal. Name a file with -o.");
        }
    }

    public bool IsJson => _format == "json";

    /// <summary>True when neither the results nor a program that reads them will use the screen.</summary>
    public bool IsQuiet => _path is not null || !(_terminal.OutputIsScreen || _terminal.OutputIsPipe);

    private bool IsScreen => _path is null && _terminal.OutputIsScreen;

    public bool Replaces(string? input) =>
        _path is { Length: > 0 }
        && input is not null
        && OutputFile.Resolve(_path).Equals(OutputFile.Resolve(input), StringComparison.OrdinalIgnoreCase);

    /// <summary>The writer of the chosen form.</summary>
    /// <param name="table">The columns.</param>
    /// <param name="dialect">How the input is written.</param>
    /// <param name="isTyped">True when the input is no text file, so that it has no encoding to keep.</param>
    public ResultWriter WriterFor(OutputTable table, Dialect dialect, bool isTyped)
    {
        var wanted = dialect with
        {
            Delimiter =
                _format == "tsv" ? '\t'
                : _format == "csv" && dialect.Delimiter == '\t' ? (dialect.DecimalMark == ',' ? ';' : ',')
                : dialect.Delimiter,

            // Excel takes a file for UTF-8 only by its mark.
            HasByteOrderMark =
                !IsScreen
                && (
                    dialect.HasByteOrderMark
                    || (
                        isTyped
                        && !table.IsPoint
                        && _path is not null
                        && dialect.Encoding is UTF8Encoding or UnicodeEncoding
                    )
                ),
            Encoding = IsScreen ? Encoding.UTF8 : dialect.Encoding,
        };
        return _format switch
        {
            "json" => new JsonResultWriter(table),
            "xlsx" => new XlsxResultWriter(table),
            "text" when table.IsPoint => new PointWriter(table),
            null when table.IsPoint && IsScreen => new PointWriter(table),

            // A file is a document, and keeps its titles. Standard output is a table for the next program.
            _ => new CsvResultWriter(
                table,
                wanted,
                sameDelimiter: wanted.Delimiter == dialect.Delimiter,
                withTitles: _path is not null
            ),
        };
    }

    public void Write(Action<Stream> write)
    {
        if (_path is null)
        {
            write(_terminal.Output);
        }
        else
        {
            _terminal.WriteFile(_path, write);
        }
    }
}
