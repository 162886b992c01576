using GasStandards.Cli.Calc.Computing;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>Writes the table as a workbook.</summary>
internal sealed class XlsxResultWriter(OutputTable table) : ResultWriter
{
    private readonly TypedColumn[] _own =
    [
        .. table.Header.Columns.Select(column => new TypedColumn(
            column,
            table.Top,
            table.Header.FirstDataRow,
            table.Job.Reader.Values
        )),
    ];

    public override void Write(Stream stream, IEnumerable<Batch> batches)
    {
        var widthsOfTitles = Enumerable.Range(0, table.Header.Row).Select(table.Top.Width);
        int width = widthsOfTitles.Append(table.Width + table.Added.Length).Max();
        string?[] formats = [.. Enumerable.Range(0, width).Select(column => _own.ElementAtOrDefault(column)?.Format)];
        var top = Enumerable.Range(0, table.Header.FirstDataRow).Select(TopRow);
        var rows = batches.SelectMany(batch => Enumerable.Range(0, batch.Count).Select(row => Row(batch, row)));
        XlsxWriter.Write(stream, formats, table.Header.FirstDataRow, top.Concat(rows));
    }

    private static object? Value(AddedColumn column, Batch batch, int row) =>
        column.Number?.Invoke(batch, row) is { } number && double.IsFinite(number)
            ? number
            : column.Text?.Invoke(batch, row);

    private object?[] TopRow(int row) =>
        row == table.Header.Row ? [.. table.Header.Cells, .. table.AddedHeaders] : [.. table.Top.Cells(row)];

    private object?[] Row(Batch batch, int row) =>
        [
            .. _own.Select(column => column.ValueIn(batch.Readings.Rows, row)),
            .. table.Added.Select(column => Value(column, batch, row)),
        ];
}
