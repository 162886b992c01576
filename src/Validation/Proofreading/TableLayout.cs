using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>A coefficient with its place among the others, as the standard prints them.</summary>
internal sealed class TableCell(Coefficient coefficient)
{
    // Above and below, in the same column.
    private const int Reach = 2;

    public Coefficient Coefficient { get; } = coefficient;

    public Figures Figures { get; } = Figures.Of(coefficient.Text);

    /// <summary>The cells of its row, itself included. All values of a block without rows are one row.</summary>
    public TableCell[] Row { get; set; } = [];

    /// <summary>The cells of its column, itself included.</summary>
    public TableCell[] Column { get; set; } = [];

    /// <summary>True outside a block of rows. Such a number has a unit of its own, and a formula may sign it.</summary>
    public bool IsNamedValue { get; } = coefficient.Path.AsSpan().Count('.') == 1;

    /// <summary>True for what other programs have too: the data of a pure component, and the gas constant.</summary>
    public bool IsCommonKnowledge =>
        IsGasConstant
        || Coefficient.Path.EndsWith("molar_mass", StringComparison.Ordinal)
        || Input.Find(Coefficient.Path.Split('.')[1]) is not null;

    public bool IsGasConstant => Coefficient.Path.EndsWith(".gas_constant", StringComparison.Ordinal);

    /// <summary>The cells that a program is likely to have near it.</summary>
    public TableCell[] Neighbours => field ??= [.. Row.Concat(Near()).Where(other => other != this)];

    private IEnumerable<TableCell> Near()
    {
        // Zeros and ones tell nothing, and programs leave them out.
        var telling = Array.FindAll(Column, other => other == this || other.Figures.Digits.Length > 1);
        int place = Array.IndexOf(telling, this);
        return telling.Take(place + Reach + 1).Skip(place - Reach);
    }
}

/// <summary>A table's coefficients, to be looked up by their digits.</summary>
internal sealed class TableLayout
{
    private readonly HashSet<(string, int)> _numbers;

    public TableLayout(Table table)
    {
        Cells = [.. table.Coefficients.Select(coefficient => new TableCell(coefficient))];
        Rows = [.. Cells.GroupBy(cell => RowOf(cell.Coefficient)).Select(row => row.ToArray())];
        Columns = [.. Cells.GroupBy(ColumnOf).Select(column => column.ToArray())];
        Rows.ForEach(row => Array.ForEach(row, cell => cell.Row = row));
        Columns.ForEach(column => Array.ForEach(column, cell => cell.Column = column));
        ByDigits = Cells.ToLookup(cell => cell.Figures.Digits);
        _numbers = [.. table.Coefficients.Concat(table.Settings).Select(number => Figures.Of(number.Text).Key)];
    }

    public List<TableCell> Cells { get; }

    public List<TableCell[]> Rows { get; }

    public List<TableCell[]> Columns { get; }

    public ILookup<string, TableCell> ByDigits { get; }

    /// <summary>The path of a coefficient's row, or of its block where that has no rows.</summary>
    public static string RowOf(Coefficient coefficient) => coefficient.Path[..coefficient.Path.LastIndexOf('.')];

    /// <summary>Whether a coefficient or a setting has this size.</summary>
    public bool Has(Figures figures) => _numbers.Contains(figures.Key);

    private static (string Block, string Column) ColumnOf(TableCell cell)
    {
        string[] steps = cell.Coefficient.Path.Split('.');
        return (steps[0], steps[^1]);
    }
}
