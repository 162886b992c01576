using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>Why a row could not be read: a stable key to count by, and what is wrong in which cell.</summary>
internal sealed record CellError(string Cause, string Message)
{
    public static CellError At(Binding column, RowBlock block, int row, Fault fault)
    {
        var cell = Numeral.Trim(block.Cell(row, column.Column));
        long line = block.Line(row);
        string place = $"{column.Header!.PlaceOfRow(line)}, {column.Header.PlaceOf(column.Column, line)}";
        string text = cell.SequenceEqual(CellFormat.Uncalculated.Text)
            ? "is a formula that was never calculated. Open the workbook in a spreadsheet, and save it."
            : fault.Text;
        return new(fault.Cause, $"{place}: {(cell.IsEmpty ? "the cell" : Quoting.Quote(cell))} {text}");
    }
}
