using System.Buffers;
using System.Text;

namespace GasStandards.Cli;

/// <summary>Writes the table as delimited text, in the input's own dialect.</summary>
internal sealed class CsvResultWriter(OutputTable table, Dialect dialect, bool sameDelimiter, bool withTitles)
    : ResultWriter
{
    private const int CharactersPerChunk = 16 * 1024;

    public override void Prepare(Batch batch)
    {
        var line = new CsvLine(dialect);
        double[] room = new double[table.NumberCount];
        for (int row = 0; row < batch.Rows.Count; row++)
        {
            AddOwnCells(line, batch.Rows, row, table.Width);
            var numbers = table.Numbers(batch, row, room);
            foreach (double number in numbers)
            {
                line.AddNumber(number);
            }

            for (int column = numbers.Length; column < table.Added.Length; column++)
            {
                line.AddText(table.GetText(batch, row, column));
            }

            line.End();
            if (line.Length > CharactersPerChunk)
            {
                line.MoveTo(batch.Bytes);
            }
        }

        line.MoveTo(batch.Bytes);
    }

    public override void Write(Stream stream, IEnumerable<Batch> batches)
    {
        var top = new ArrayBufferWriter<byte>();
        dialect.Encoding.GetBytes(
            (dialect.HasByteOrderMark ? "\uFEFF" : "")
                + (dialect.HasSeparatorLine ? $"sep={dialect.Delimiter}{dialect.NewLine}" : ""),
            top
        );
        var line = new CsvLine(dialect);
        for (int row = withTitles ? 0 : table.Header.Row; row < table.Header.FirstDataRow; row++)
        {
            AddOwnCells(line, table.Top, row, row < table.Header.Row ? table.Top.Width(row) : table.Width);
            foreach (string name in row < table.Header.Row ? [] : table.Added)
            {
                line.AddText(row == table.Header.Row ? name : "");
            }

            line.End();
        }

        line.MoveTo(top);
        stream.Write(top.WrittenSpan);
        foreach (var batch in batches)
        {
            stream.Write(batch.Bytes.WrittenSpan);
        }
    }

    private void AddOwnCells(CsvLine line, RowBlock rows, int row, int width)
    {
        bool isVerbatim = sameDelimiter && rows.Width(row) == width && !rows.Verbatim(row).IsEmpty;
        for (int column = 0; isVerbatim && column < width; column++)
        {
            isVerbatim = !CsvLine.IsFormula(rows.Cell(row, column));
        }

        if (isVerbatim)
        {
            line.AddVerbatim(rows.Verbatim(row));
            return;
        }

        for (int column = 0; column < width; column++)
        {
            var cell = rows.Cell(row, column);
            line.AddText(
                dialect.DecimalMark == ',' && rows.Kind(row, column) == CellKind.Number
                    ? cell.ToString().Replace('.', ',')
                    : cell
            );
        }
    }
}
