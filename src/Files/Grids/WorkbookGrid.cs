namespace GasStandards.Files.Grids;

/// <summary>One sheet of any workbook. Its rows are equally wide, and a merged cell holds for all its rows.</summary>
internal sealed class WorkbookGrid : Grid
{
    private readonly string _name;
    private readonly Dictionary<(long Row, long Column), int> _rowsMergedBelow = [];
    private readonly IEnumerator<PlacedCell> _cells;
    private readonly (Cell Cell, long FirstRow, long LastRow)[] _latest;
    private long _width;
    private long _height;
    private long _row;
    private bool _hasCell;

    public WorkbookGrid(Tab tab, string fileName)
    {
        Description = $"sheet '{tab.Name}'";
        _name = $"{fileName}, {Description}";

        // The size that a sheet declares is often wrong, and xlsx lists its merged cells last.
        _cells = tab.Cells.GetEnumerator();
        using (_cells)
        {
            while (Advance())
            {
                Measure(_cells.Current);
            }
        }

        _latest = new (Cell, long, long)[_width];
        Array.Fill(_latest, (default, -1, -1));
        _cells = tab.Cells.GetEnumerator();
        _hasCell = Advance();
    }

    public override string Description { get; }

    public override void Dispose() => _cells.Dispose();

    public override bool ReadRow(RowBlock block)
    {
        for (; _hasCell && _cells.Current.Row <= _row; _hasCell = Advance())
        {
            // What a merged cell covers is hidden.
            var (row, column, cell, _) = _cells.Current;
            if (cell.Text.Length > 0 && row > _latest[column].LastRow)
            {
                _latest[column] =
                    row == _row
                        ? (cell, row, row + _rowsMergedBelow.GetValueOrDefault((row, column)))
                        : throw new FileException($"{_name} is damaged: its rows are out of order.");
            }
        }

        foreach (var (cell, firstRow, lastRow) in _latest)
        {
            bool isShown = _row <= lastRow;
            block.AddCell(isShown ? cell.Text : "", isShown ? cell.Kind : CellKind.Text, isShown && _row > firstRow);
        }

        _row++;
        block.EndRow(_row);
        return _row <= _height;
    }

    private bool Advance() => Workbook.Guarded(_name, _cells.MoveNext);

    private void Measure(PlacedCell placed)
    {
        _width = Math.Max(_width, placed.Column + 1);
        _height = Math.Max(_height, placed.Row + 1);
        if (_width > FileLimits.Columns || _height > FileLimits.SheetRows || _width * _height > FileLimits.SheetCells)
        {
            throw new FileException(
                $"{_name} reaches to cell {Letter((int)Math.Min(_width - 1, int.MaxValue))}{_height}, "
                    + $"and the limit is {FileLimits.SheetCells} cells. Remove stray cells, or save it as CSV."
            );
        }

        if (placed.Cell.Text.Length > FileLimits.CellLength || placed.Row < 0 || placed.Column < 0)
        {
            throw new FileException(
                $"{_name}: a cell of row {placed.Row + 1} has no place, or over {FileLimits.CellLength} characters."
            );
        }

        if (placed.RowsBelow > 0)
        {
            _rowsMergedBelow[(placed.Row, placed.Column)] = placed.RowsBelow;
        }
    }
}
