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
    public IEnumerable<Alignment> HalvesIn(string[] order)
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
            let pattern = new Pattern(
                column,
                shape.Select(pair => pair is var (a, b) ? SlotOf(a, b, unlisted) : Slot.Own)
            )
            from half in source.CopiesOf(pattern, _anchors)
            where Fits(half)
            select half;
    }

    /// <summary>A square, a triangle, and one with its diagonal. A place outside the half is null.</summary>
    private static IEnumerable<IEnumerable<(string, string)?>> Shapes(string[] order)
    {
        var all = Enumerable.Range(0, order.Length);
        var square = all.SelectMany(_ => all, (row, place) => (Row: row, Place: place)).ToList();
        foreach (bool isUpper in new[] { true, false })
        {
            bool IsInHalf((int Row, int Place) at) => isUpper ? at.Row < at.Place : at.Row > at.Place;
            (string, string)? PairAt((int Row, int Place) at) => IsInHalf(at) ? (order[at.Row], order[at.Place]) : null;

            yield return square.Select(PairAt);
            yield return square.Where(IsInHalf).Select(PairAt);
            yield return square.Where(at => IsInHalf(at) || at.Row == at.Place).Select(PairAt);
        }
    }

    private Slot SlotOf(string first, string second, int unlisted)
    {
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
