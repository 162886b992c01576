namespace GasStandards.Validation.Proofreading;

/// <summary>One row or column of a table.</summary>
/// <param name="cells">One for each key of its grid; null where it has none.</param>
internal sealed class Line(TableCell?[] cells)
{
    public TableCell?[] Cells { get; } = cells;

    public bool IsColumn { get; } = cells.OfType<TableCell>().DistinctBy(cell => cell.ColumnName).Count() == 1;

    public bool IsOfPairs => IsColumn && Cells.Any(cell => cell is { Components.Length: 2 });

    /// <summary>Whose terms it holds, in a block with those of several fluids; otherwise empty.</summary>
    public string Fluid { get; } = cells.First(cell => cell is not null)!.Fluid;
}

/// <summary>A number in a source, by its position among the others, that has the digits of an anchor.</summary>
internal readonly record struct Anchor(int Position, Line Line, int Key);

/// <summary>
/// One way to read a block: as rows whose keys are its columns, or as columns whose keys are its rows. A source may
/// have the lines anywhere and the keys in any order, but it has the same order in every line.
/// </summary>
internal sealed class Grid
{
    public Grid(IEnumerable<TableCell> cells, Func<TableCell, string> lineOf, Func<TableCell, string> keyOf)
    {
        Keys = [.. cells.Select(keyOf).Distinct()];
        BlockOfKey = [.. cells.DistinctBy(keyOf).Select(cell => cell.Block)];
        Components = cells.First().Components.Length;
        Line InKeyOrder(IEnumerable<TableCell> line)
        {
            var byKey = line.ToDictionary(keyOf);
            return new([.. Keys.Select(byKey.GetValueOrDefault)]);
        }

        Lines = [.. cells.GroupBy(lineOf).Select(InKeyOrder)];
        HasAnchors = cells.Any(cell => cell.IsAnchor);
    }

    public string[] Keys { get; }

    public string[] BlockOfKey { get; }

    /// <summary>1 for a block of components, 2 for one of pairs, and 0 for any other.</summary>
    public int Components { get; }

    public Line[] Lines { get; }

    public bool IsJoined => BlockOfKey[0] != BlockOfKey[^1];

    public bool HasAnchors { get; }

    /// <summary>True for columns of terms. A program needs every one, whereas it may do without a component.</summary>
    public bool IsNumbered { get; init; }
}
