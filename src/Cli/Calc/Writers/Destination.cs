using System.Text;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>Where calc's results go, and in what form.</summary>
internal sealed class Destination
{
    private readonly string? _path;
    private readonly string? _format;
    private readonly Terminal _terminal;

    public Destination(string? path, string? format, Terminal terminal)
    {
        _path = path == "-" ? null : path;
        _terminal = terminal;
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

    /// <summary>True when the results go where standard error goes.</summary>
    public bool IsWithErrors => _path is null && _terminal.OutputIsWithErrors;

    private bool IsScreen => _path is null && _terminal.OutputIsScreen;

    /// <summary>Refuses to write over an input of which the results do not repeat everything.</summary>
    public void RequireApartFrom(string? input, string lost)
    {
        if (OutputFile.Replaces(_path, input))
        {
            throw new UserException($"Writing over '{input}' would lose {lost}. Give -o another name.");
        }
    }

    /// <summary>The writer of the chosen form.</summary>
    /// <param name="table">The columns.</param>
    /// <param name="dialect">How the input is written.</param>
    /// <param name="isTyped">True when the input is no text file, so that it has no encoding to keep.</param>
    public ResultWriter WriterFor(OutputTable table, Dialect dialect, bool isTyped)
    {
        bool hasSteps = table.Job.Request.Worksheet is not null;
        if (table.IsPoint && (_format == "text" || (_format is null && (IsScreen || hasSteps))))
        {
            return new PointWriter(table, withRefusal: IsWithErrors);
        }

        if (hasSteps && !IsJson)
        {
            throw new UserException("--steps is written as text or JSON. 'vectors --steps' gives steps as columns.");
        }

        return _format switch
        {
            "json" => new JsonResultWriter(table),
            "xlsx" => new XlsxResultWriter(table),
            _ => CsvWriterFor(table, dialect, isTyped),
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

    private CsvResultWriter CsvWriterFor(OutputTable table, Dialect input, bool isTyped)
    {
        // Excel takes a file for UTF-8 only by its mark.
        bool isNewFile = isTyped && !table.IsPoint && _path is not null;
        bool needsMark = isNewFile && input.Encoding is UTF8Encoding or UnicodeEncoding;
        var dialect = input with
        {
            Encoding = IsScreen ? Encoding.UTF8 : input.Encoding,
            HasByteOrderMark = !IsScreen && (input.HasByteOrderMark || needsMark),
            Delimiter = _format switch
            {
                "tsv" => '\t',
                "csv" when input.Delimiter == '\t' => Dialect.DelimiterBeside(input.DecimalMark),
                _ => input.Delimiter,
            },
        };

        // A file is a document, and keeps its titles. Standard output is a table for the next program.
        return new CsvResultWriter(table, dialect, dialect.Delimiter == input.Delimiter, withTitles: _path is not null);
    }
}
