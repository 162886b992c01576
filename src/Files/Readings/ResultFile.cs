using System.Security.Cryptography;
using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>Another program's result in one cell, in the unit of its property.</summary>
/// <param name="Value">NaN when the cell is blank or no number.</param>
/// <param name="LastDigit">What one unit of its last printed digit is worth.</param>
/// <param name="SignificantDigits">How many digits it has, from the first that is not zero.</param>
/// <param name="Text">The cell as it stands.</param>
internal readonly record struct ResultCell(double Value, double LastDigit, int SignificantDigits, string Text);

/// <summary>
/// One row of a file, with a cell for each of <see cref="ResultFile.Results"/> and <see cref="ResultFile.Steps"/>.
/// With an error, its gas and state mean nothing.
/// </summary>
internal sealed record GasRow(
    long Line,
    GasAnalysis Gas,
    Pressure Pressure,
    Temperature Temperature,
    CellError? Error,
    ResultCell[] Results,
    ResultCell[] Steps
);

/// <summary>A file that holds another program's results beside its inputs.</summary>
internal sealed class ResultFile : IDisposable
{
    private readonly ValueReader[] _results;

    public ResultFile(Stream stream, ReadingSettings settings, Needs needs)
    {
        // A pipe can be read only once, and whoever compares results holds all rows in memory anyway.
        var whole = new PeekedStream(stream).Seekable(settings.Name);
        Sha256 = Convert.ToHexStringLower(SHA256.HashData(whole));
        whole.Position = 0;
        File = new GasFile(whole, settings, needs);
        _results = [.. File.Reader.Values.Where(column => needs.IsResult(column.Field))];
    }

    public GasFile File { get; }

    public string Name => File.Name;

    /// <summary>The hash of the file's bytes.</summary>
    public string Sha256 { get; }

    /// <summary>The properties that the file has columns for.</summary>
    public IReadOnlyList<GasProperty> Results => [.. _results.Select(column => column.Field.Property!)];

    /// <summary>The names of the steps that it has columns for, in the order of computing.</summary>
    public IEnumerable<string> Steps => File.Bindings.Columns.Steps.Select(step => step.Name);

    public IEnumerable<GasRow> Rows()
    {
        foreach (var (block, row) in File.EachReading())
        {
            yield return new GasRow(
                block.Rows.Line(row),
                block.GasOf(row).Analysis,
                block.Pressures[row],
                block.Temperatures[row],
                block.Errors[row],
                Array.ConvertAll(_results, column => Read(column, block.Rows, row)),
                [.. File.Bindings.Columns.Steps.Select(step => ReadStep(step.Column, block.Rows, row))]
            );
        }
    }

    public void Dispose() => File.Dispose();

    private static ResultCell Read(ValueReader column, RowBlock block, int row)
    {
        string text = Numeral.Trim(block.Cell(row, column.Column)).ToString();
        var number = Numeral.Scan(text);
        var fault = column.Settle(ref number, block.Kind(row, column.Column));

        // An ambiguous number is the file's fault, not a gap in the other program's results.
        if (fault is not null && fault != Fault.Empty && fault.Cause != Fault.NotANumber.Cause)
        {
            throw new FileException(CellError.At(column.Binding, block, row, fault).Message);
        }

        if (fault is not null || !double.IsFinite(number.Value))
        {
            return new ResultCell(double.NaN, double.NaN, 0, text);
        }

        double lastDigit = column.Convert(number with { Value = Math.Pow(10, number.LastDigit) });
        return new ResultCell(column.Convert(number), lastDigit, DigitsIn(text), text);
    }

    private static int DigitsIn(string text) =>
        text.TakeWhile(c => !char.IsLetter(c)).Where(char.IsDigit).SkipWhile(c => c == '0').Count();

    // A program prints its steps without grouping the thousands, so any mark is the decimal one.
    private static ResultCell ReadStep(int column, RowBlock block, int row)
    {
        string text = Numeral.Trim(block.Cell(row, column)).ToString();
        var number = Numeral.Scan(text);
        return new ResultCell(number.Value, Math.Pow(10, number.LastDigit), DigitsIn(text), text);
    }
}
