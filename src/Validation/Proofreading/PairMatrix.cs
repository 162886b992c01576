using GasStandards.Model.Tables;

namespace GasStandards.Validation.Proofreading;

/// <summary>A column of pairs as programs hold it: a whole matrix, with the pairs that we do not list.</summary>
internal sealed class PairMatrix(Line column, NumberIndex source)
{
    private const int AnchorsForFault = 30;
    private const double MostAnchors = 0.7;

    private readonly List<Anchor> _anchors = [.. source.AnchorsOf(column)];
    private readonly Dictionary<(string, string, int), TableCell> _implied = [];

    private Dictionary<(string, string), int> Keys =>
        field ??= column
            .Cells.Index()
            .Where(cell => cell.Item is not null)
            .ToDictionary(cell => (cell.Item!.Components[0], cell.Item.Components[1]), cell => cell.Index);

    /// <summary>Each half of a matrix that a file has, with its components in an order.</summary>
    public IEnumerable<Alignment> HalvesIn(string?[] order)
    {
        var anchors = column
            .Cells.Where(cell => cell is { IsAnchor: true } && cell.Components.All(order.Contains))
            .ToList();
        bool Fits(Alignment half) =>
            half.Same.Count(entry => entry.Cell.IsAnchor) >= Math.Max(2, MostAnchors * anchors.Count)
            && !anchors.Except(half.Entries.Select(entry => entry.Cell)).Any()
            && half.Faults <= 2 + (anchors.Count / AnchorsForFault);

        // A pair that is not listed has zeros or ones, as the equation has it.
        return from shape in _anchors.Count > 1 ? Shapes(order) : []
            from unlisted in Enumerable.Range(0, 2)
            let pattern = new Pattern(column, shape.Select(place => SlotAt(place, order, unlisted)))
            from half in source.CopiesOf(pattern, _anchors)
            where Fits(half)
            select half;
    }

    /// <summary>Each is a sequence of places, with null for one that is not in its half.</summary>
    private IEnumerable<IEnumerable<(int, int)?>> Shapes(string?[] order)
    {
        var all = Enumerable.Range(0, order.Length);
        foreach (bool isUpper in new[] { true, false })
        {
            (int, int)? Place(int row, int place) => row != place && row < place == isUpper ? (row, place) : null;

            int width = WidthOf(order, isUpper);
            var square = all.SelectMany(row => Enumerable.Range(0, width).Select(place => Place(row, place)));
            var triangle = all.SelectMany(row => all.Select(place => Place(row, place)).Where(at => at is not null));
            var withDiagonal = all.SelectMany(row =>
                all.Where(place => place == row || Place(row, place) is not null).Select(place => Place(row, place))
            );
            yield return square;
            yield return triangle;
            yield return withDiagonal;
        }
    }

    /// <summary>The length of a square's rows, which need not be the number of components.</summary>
    private int WidthOf(string?[] order, bool isUpper)
    {
        (int Row, int Start) RowOf(Anchor anchor)
        {
            int[] pair = [.. column.Cells[anchor.Key]!.Components.Select(name => Array.IndexOf(order, name)).Order()];
            return isUpper ? (pair[0], anchor.Position - pair[1]) : (pair[1], anchor.Position - pair[0]);
        }

        var rows = _anchors.OrderBy(anchor => anchor.Position).Select(RowOf).ToList();
        var widths =
            from first in rows.Index()
            from second in rows.Skip(first.Index + 1).Take(order.Length)
            let count = second.Row - first.Item.Row
            let distance = second.Start - first.Item.Start
            where count > 0 && distance % count == 0
            select distance / count;
        return widths.Where(width => width > 1 && width < 2 * order.Length).MostCommon(otherwise: order.Length);
    }

    private Slot SlotAt((int Row, int Column)? place, string?[] order, int unlisted)
    {
        if (place is not var (row, other) || order[row] is not { } first)
        {
            return new Slot(null, Slot.NoKey);
        }

        if (order.ElementAtOrDefault(other) is not { } second)
        {
            return new Slot(null, Slot.NoKey);
        }

        bool isListed = Keys.TryGetValue((first, second), out int key) || Keys.TryGetValue((second, first), out key);
        return isListed ? new Slot(column.Cells[key], key) : new Slot(Implied(first, second, unlisted), Slot.NoKey);
    }

    private TableCell Implied(string first, string second, int value)
    {
        if (!_implied.TryGetValue((first, second, value), out var cell))
        {
            var listed = column.Cells.First(cell => cell is not null)!;
            string path = $"{listed.Block}.{first}+{second}.{listed.ColumnName}";
            Coefficient coefficient = listed.Coefficient with
            {
                Path = path,
                Text = Wording.Whole(value),
                Value = value,
            };
            cell = new TableCell(coefficient) { IsImplied = true, Column = listed.Column };
            _implied[(first, second, value)] = cell;
        }

        return cell;
    }
}
