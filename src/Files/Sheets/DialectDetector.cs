using System.Text;

namespace GasStandards.Files;

/// <summary>Finds a text file's encoding, delimiter and line end. Where the file does not say, the best header decides.</summary>
internal static class DialectDetector
{
    private const string Delimiters = ",;\t|";

    public static Dialect Detect(PeekedStream stream, ReadingSettings settings, Func<RowBlock, int> headerScore)
    {
        var declared = TextEncodings.Declared(stream.Head);
        var named = settings.Encoding is null ? null : TextEncodings.Named(settings.Encoding);
        var known = declared ?? named ?? TextEncodings.UnmarkedUtf16(stream.Head);
        if (known is null && stream.Head.TrimEnd((byte)0).Contains((byte)0))
        {
            throw new FileException(
                $"{settings.Name} holds zero bytes, so it is neither text nor an xlsx workbook. If it is text all the same, name its encoding with --encoding."
            );
        }

        var sample = known is null ? stream.FirstBeyondAscii() : default;
        if (TextEncodings.IsUtf8(sample))
        {
            return Shape(stream, known ?? Encoding.UTF8, settings, headerScore).Dialect with
            {
                HasByteOrderMark = declared is not null,
            };
        }

        byte[] bytes = sample.ToArray();
        return TextEncodings
            .Candidates.Select(encoding => Shape(stream, encoding, settings, headerScore))
            .MaxBy(shape => (shape.Score, TextEncodings.Plausibility(shape.Dialect.Encoding, bytes)))
            .Dialect;
    }

    private static (Dialect Dialect, int Score) Shape(
        PeekedStream stream,
        Encoding encoding,
        ReadingSettings settings,
        Func<RowBlock, int> headerScore
    )
    {
        string text = encoding.GetString(stream.Head).TrimStart('\uFEFF');
        int lineEnd = text.AsSpan().IndexOfAny('\r', '\n');
        char? stated = SeparatorOf(lineEnd < 0 ? text : text[..lineEnd]);
        var dialect = new Dialect(encoding, ',')
        {
            HasSeparatorLine = stated is not null,
            NewLine = text.Contains("\r\n") ? "\r\n" : "\n",
        };
        var best = (Dialect: dialect, Score: -1, Fit: 0);
        foreach (char delimiter in (settings.Delimiter ?? stated)?.ToString() ?? Delimiters)
        {
            var rows = FirstRows(text, dialect with { Delimiter = delimiter });
            var (score, fit) = (headerScore(rows), Fit(rows));
            if ((score, fit).CompareTo((best.Score, best.Fit)) > 0)
            {
                best = (dialect with { Delimiter = delimiter }, score, fit);
            }
        }

        return (best.Dialect, best.Score);
    }

    // Excel pads the line with delimiters when it saves the file again.
    private static char? SeparatorOf(string line) =>
        line.Trim('"', ' ') is { Length: > 4 } rest
        && rest.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        && rest[5..].All(c => c == '"' || Delimiters.Contains(c))
            ? rest[4]
            : null;

    // Between equal headers, prefer rows that are as wide as the first, and then more columns. So one column of
    // numbers with decimal commas is not split.
    private static int Fit(RowBlock rows) =>
        rows.Count > 0 && Enumerable.Range(0, rows.Count).All(row => rows.Width(row) == rows.Width(0))
            ? rows.Width(0)
            : 0;

    private static RowBlock FirstRows(string text, Dialect dialect)
    {
        var rows = new RowBlock();
        using var sheet = new CsvSheet(new StringReader(text), dialect, "", () => null);
        try
        {
            sheet.Fill(rows, HeaderFinder.RowsSearched, int.MaxValue);
        }
        catch (FileException)
        {
            // A wrong delimiter, or the end of the sample, may break a quote. The real reading reports real faults.
        }

        return rows;
    }
}
