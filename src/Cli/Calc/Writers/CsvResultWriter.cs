using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using GasStandards.Cli.Calc.Computing;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>Writes the table as delimited text, in the input's own dialect.</summary>
internal sealed class CsvResultWriter(OutputTable table, Dialect dialect, bool sameDelimiter, bool withTitles)
    : ResultWriter
{
    private const int CharactersPerChunk = 16 * 1024;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Prepare(Batch batch)
    {
        var line = new CsvLine(dialect);
        for (int row = 0; row < batch.Count; row++)
        {
            AddOwnCells(line, batch.Readings.Rows, row, table.Width);
            foreach (var column in table.Added)
            {
                if (column.Number is null)
                {
                    line.AddText(column.Text!(batch, row));
                }
                else
                {
                    line.AddNumber(column.Number(batch, row));
                }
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
        stream.Write(Top().WrittenSpan);
        foreach (var batch in batches)
        {
            stream.Write(batch.Bytes.WrittenSpan);
        }
    }

    private ArrayBufferWriter<byte> Top()
    {
        var bytes = new ArrayBufferWriter<byte>();
        string mark = dialect.HasByteOrderMark ? "\uFEFF" : "";
        string separatorLine = dialect.HasSeparatorLine ? $"sep={dialect.Delimiter}{dialect.NewLine}" : "";
        dialect.Encoding.GetBytes(mark + separatorLine, bytes);

        var line = new CsvLine(dialect);
        for (int title = 0; withTitles && title < table.Header.Row; title++)
        {
            AddOwnCells(line, table.Top, title, table.Top.Width(title));
            line.End();
        }

        for (int row = table.Header.Row; row < table.Header.FirstDataRow; row++)
        {
            AddOwnCells(line, table.Top, row, table.Width);
            foreach (string header in table.AddedHeaders)
            {
                line.AddText(row == table.Header.Row ? header : "");
            }

            line.End();
        }

        line.MoveTo(bytes);
        return bytes;
    }

    private void AddOwnCells(CsvLine line, RowBlock rows, int row, int width)
    {
        var verbatim = rows.Verbatim(row);
        if (sameDelimiter && rows.Width(row) == width && !verbatim.IsEmpty && !CsvLine.HasFormula(rows, row))
        {
            line.AddVerbatim(verbatim);
            return;
        }

        for (int column = 0; column < width; column++)
        {
            var cell = rows.Cell(row, column);
            bool needsComma = dialect.DecimalMark == ',' && rows.Kind(row, column) == CellKind.Number;
            line.AddText(needsComma ? cell.ToString().Replace('.', ',') : cell);
        }
    }
}
