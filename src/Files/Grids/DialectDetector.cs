using System.Text;
using System.Text.RegularExpressions;

namespace GasStandards.Files.Grids;

/// <summary>Finds a text file's encoding, delimiter and line end. Where it does not say, the best table wins.</summary>
internal static partial class DialectDetector
{
    private const string Delimiters = ",;\t|";

    public static Dialect Detect(PeekedStream stream, ReadingSettings settings, Func<RowBlock, int> score)
    {
        Guess GuessWith(Encoding encoding) => BestGuess(stream, encoding, settings.Delimiter, score);

        var declared = TextEncodings.Declared(stream.Head);
        var named = settings.Encoding is null ? null : TextEncodings.Named(settings.Encoding);
        var known = declared ?? named ?? TextEncodings.UnmarkedUtf16(stream.Head);
        if (known is not null)
        {
            return GuessWith(known).Dialect with { HasByteOrderMark = declared is not null };
        }

        if (TextEncodings.HoldsZeros(stream.Head))
        {
            throw new FileException(
                $"{settings.Name} holds zero bytes, so it is neither text nor a workbook. "
                    + "If it is text all the same, name its encoding with --encoding."
            );
        }

        var guesses = TextEncodings.Likely(stream.FirstBeyondAscii().ToArray()).Select(GuessWith);
        return guesses.MaxBy(guess => guess.Score)!.Dialect;
    }

    private static Guess BestGuess(PeekedStream stream, Encoding encoding, char? given, Func<RowBlock, int> score)
    {
        string text = encoding.GetString(stream.Head).TrimStart('\uFEFF');
        char? stated = SeparatorLine().Match(text) is { Success: true } line ? line.Groups[1].Value[0] : null;
        Guess GuessWith(char delimiter)
        {
            var dialect = new Dialect(encoding, delimiter)
            {
                HasSeparatorLine = stated is not null,
                NewLine = text.Contains("\r\n") ? "\r\n" : "\n",
            };
            var rows = FirstRows(stream.Head.ToArray(), dialect);
            return new Guess(dialect, score(rows), CommonWidth(rows));
        }

        // Between equal headers, prefer rows that are as wide as the first, and then more columns. So one column of
        // numbers with decimal commas is not split.
        string delimiters = (given ?? stated)?.ToString() ?? Delimiters;
        return delimiters.Select(GuessWith).MaxBy(guess => (guess.Score, guess.CommonWidth))!;
    }

    // Excel pads the line with delimiters when it saves the file again.
    [GeneratedRegex("""^[" ]*sep=([^\0\r\n" ])[",;\t|]*[" ]*(\r|\n|$)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    private static int CommonWidth(RowBlock rows)
    {
        var widths = Enumerable.Range(0, rows.Count).Select(rows.Width).Distinct().ToList();
        return widths.Count == 1 ? widths[0] : 0;
    }

    private static RowBlock FirstRows(byte[] head, Dialect dialect)
    {
        var rows = new RowBlock();
        using var grid = new CsvGrid(new MemoryStream(head), dialect.Encoding, dialect, "");
        try
        {
            grid.Fill(rows, Grid.RowsSearched);
        }
        catch (FileException)
        {
            // A wrong delimiter, or the end of the sample, may break a quote. The real reading reports real faults.
        }

        return rows;
    }

    private sealed record Guess(Dialect Dialect, int Score, int CommonWidth);
}
