namespace GasStandards.Files;

/// <summary>One sheet of any workbook. A merged cell holds for all its rows.</summary>
internal sealed class WorkbookSheet(Tab tab, string fileName) : Sheet
{
    private readonly Dictionary<int, (Cell Cell, int LastLine)> _mergedByColumn = [];
    private IEnumerator<SheetRow>? _rows;
    private double? _progress;
    private int _line;

    public override string Description => $"sheet '{tab.Name}'";

    public override double? Progress => _progress;

    public override void Dispose() => _rows?.Dispose();

    public override bool ReadRow(RowBlock block)
    {
        if (NextRow() is not { } row)
        {
            return false;
        }

        _line++;
        _progress = row.Progress;
        for (int column = 0; column < row.Cells.Length; column++)
        {
            var cell = Merged(row.Cells[column], column);
            if (cell.Text.Length > FileLimits.CellLength)
            {
                throw new FileException(
                    $"{fileName}: cell {Letter(column)}{_line} is longer than {FileLimits.CellLength} characters."
                );
            }

            block.AddCell(cell.Text, cell.Kind);
        }

        block.EndRow(_line);
        return true;
    }

    private SheetRow? NextRow()
    {
        try
        {
            _rows ??= tab.ReadRows().GetEnumerator();
            return _rows.MoveNext() ? _rows.Current : null;
        }
        catch (Exception error) when (Workbook.IsDamage(error))
        {
            throw Workbook.Damaged(fileName, error);
        }
    }

    private Cell Merged(Cell cell, int column)
    {
        if (_mergedByColumn.TryGetValue(column, out var above) && _line <= above.LastLine)
        {
            return above.Cell;
        }

        if (cell.RowsBelow > 0)
        {
            _mergedByColumn[column] = (cell, _line + cell.RowsBelow);
        }

        return cell;
    }
}
