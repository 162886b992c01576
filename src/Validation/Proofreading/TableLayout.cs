using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>A table's coefficients, in the arrangements in which a source may have them.</summary>
internal sealed partial class TableLayout
{
    private const int RowsThatTell = 10;

    private readonly HashSet<(string, int)> _numbers;

    public TableLayout(Table table)
    {
        Cells = [.. table.Coefficients.Select(coefficient => new TableCell(coefficient))];
        foreach (var row in Cells.GroupBy(cell => (cell.Block, cell.RowName), (_, cells) => cells.ToArray()))
        {
            Array.ForEach(row, cell => cell.Row = row);
        }

        foreach (var column in Cells.GroupBy(cell => (cell.Block, cell.ColumnName), (_, cells) => cells.ToArray()))
        {
            Array.ForEach(column, cell => cell.Column = column);
        }

        Blocks = [.. Cells.GroupBy(cell => cell.Block, (_, cells) => cells.ToArray())];

        // A program may hold together what the table has of its components in several blocks.
        var joined = Blocks
            .GroupBy(block => block[0].Components.Length == 1 ? RowNames(block) : block[0].Block)
            .Select(blocks => blocks.SelectMany(block => block).ToArray())
            .ToList();
        ByColumns = [.. joined.Where(block => !block[0].IsNamedValue).Select(ColumnsOf)];
        ByRows = [.. Blocks.Concat(joined.Where(IsOfSeveralBlocks)).Select(RowsOf).Where(grid => grid.Keys.Length > 1)];
        ByDigits = Cells.ToLookup(cell => cell.Figures.Digits);
        _numbers = [.. table.Coefficients.Concat(table.Settings).Select(number => Figures.Of(number.Text).Key)];
    }

    public List<TableCell> Cells { get; }

    public List<TableCell[]> Blocks { get; }

    public List<Grid> ByColumns { get; }

    public List<Grid> ByRows { get; }

    public ILookup<string, TableCell> ByDigits { get; }

    /// <summary>Whether a coefficient or a setting has this size.</summary>
    public bool Has(Figures figures) => _numbers.Contains(figures.Key);

    // A block may lack the rows in which all its cells are blank, so its first few rows identify its components.
    private static string RowNames(TableCell[] block) =>
        string.Join(' ', block.Select(cell => cell.RowName).Distinct().Take(RowsThatTell));

    private static bool IsOfSeveralBlocks(TableCell[] cells) => cells[0].Block != cells[^1].Block;

    private static Grid RowsOf(TableCell[] block) => new(block, cell => cell.RowName, ColumnOf);

    private static string ColumnOf(TableCell cell) => $"{cell.Block}.{cell.ColumnName}";

    // The rows methane_1, methane_2 and ethane_1 are the terms of two fluids, each of which has columns of its own.
    private static Grid ColumnsOf(TableCell[] block)
    {
        var terms = block.ToDictionary(cell => cell, cell => TermName().Match(cell.RowName));
        if (!terms.Values.All(term => term.Success))
        {
            return new Grid(block, ColumnOf, cell => cell.RowName);
        }

        Array.ForEach(block, cell => cell.Fluid = terms[cell].Groups["fluid"].Value);
        string TermOf(TableCell cell) => terms[cell].Groups["term"].Value;
        return new Grid(block, cell => $"{cell.Fluid}.{cell.ColumnName}", TermOf) { IsNumbered = true };
    }

    [GeneratedRegex(@"^((?<fluid>.+)_)?(?<term>[0-9]+)$|^(?<term>\w[0-9]+_\w[0-9]+)$")]
    private static partial Regex TermName();
}
