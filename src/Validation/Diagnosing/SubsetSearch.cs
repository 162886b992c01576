namespace GasStandards.Validation;

/// <summary>A few columns, by their indices, and the share of the target's square that they leave.</summary>
internal sealed record Subset(int[] Members, double Left);

/// <summary>
/// Finds the one, two or three columns that come nearest to a target. Picking one after another would fail, since an
/// equation's terms resemble each other, so it tries all pairs, and every third with the best of those.
/// </summary>
internal sealed class SubsetSearch
{
    // About this many triples are tried, and the pairs may take this many multiplications.
    private const int MostTriples = 10_000_000;
    private const double PairBudget = 6e8;

    // A column that the members nearly span would only fit rounding errors.
    private const double LeastOwnSquare = 1e-11;

    private readonly List<double[]> _columns;
    private readonly double[]?[] _products;
    private readonly Projection _start;

    public SubsetSearch(IEnumerable<double[]> columns, double[] target)
    {
        _columns = [.. columns.Select(Columns.Unit)];
        _products = new double[_columns.Count][];
        double[] unit = Columns.Unit(target);
        double[] along = [.. _columns.Select(column => Columns.Dot(column, unit))];
        double[] squares = [.. _columns.Select(column => Columns.Dot(column, column))];
        _start = new Projection(new Subset([], 1), [], along, squares);
    }

    private List<Subset> Pairs => field ??= Search(2, MostTriples / Math.Max(1, _columns.Count));

    /// <summary>The best subsets of a size, the very best first.</summary>
    public IEnumerable<Subset> Best(int size, int count) => size == 2 ? Pairs.Take(count) : Search(size, count);

    private List<Subset> Search(int size, int count)
    {
        var best = new PriorityQueue<Subset, double>();
        foreach (var projection in Projections(size - 1))
        {
            for (int column = 0; column < _columns.Count; column++)
            {
                // The queue has its worst at the head. A pair is met from both its members, so it has room for twice.
                double left = projection.LeftWith(column);
                if (left < projection.Subset.Left && (best.Count < size * count || left < best.Peek().Left))
                {
                    var subset = new Subset([.. projection.Subset.Members, column], left);
                    best.Enqueue(subset, -left);
                    if (best.Count > size * count)
                    {
                        best.Dequeue();
                    }
                }
            }
        }

        var sorted = best.UnorderedItems.Select(item => item.Element).OrderBy(subset => subset.Left);
        return [.. sorted.DistinctBy(Key).Take(count)];
    }

    private static (int, int, int) Key(Subset subset) =>
        (subset.Members.Min(), subset.Members.Sum(), subset.Members.Max());

    private IEnumerable<Projection> Projections(int size)
    {
        if (size == 0)
        {
            return [_start];
        }

        if (size == 1)
        {
            int firsts = (int)Math.Min(_columns.Count, PairBudget / Math.Max(1, _columns.Sum(column => column.Length)));
            return Best(1, firsts).Select(single => Extended(_start, single.Members[0]));
        }

        return Pairs
            .GroupBy(pair => pair.Members[0])
            .SelectMany(same =>
            {
                var first = Extended(_start, same.Key);
                return same.Select(pair => Extended(first, pair.Members[1]));
            });
    }

    /// <summary>Takes one more member out of the target and of all columns, from their products alone.</summary>
    private Projection Extended(Projection from, int member)
    {
        double[] products = _products[member] ??= [.. _columns.Select(column => Columns.Dot(column, _columns[member]))];
        double length = Math.Sqrt(from.Squares[member]);
        double targetAlong = from.Along[member] / length;
        double[] direction = new double[products.Length];
        double[] along = new double[products.Length];
        double[] squares = new double[products.Length];
        for (int column = 0; column < products.Length; column++)
        {
            double spanned = from.Direction.Length == 0 ? 0 : from.Direction[member] * from.Direction[column];
            direction[column] = (products[column] - spanned) / length;
            along[column] = from.Along[column] - (direction[column] * targetAlong);
            squares[column] = from.Squares[column] - (direction[column] * direction[column]);
        }

        return new Projection(
            new Subset([.. from.Subset.Members, member], from.LeftWith(member)),
            direction,
            along,
            squares
        );
    }

    /// <summary>All columns and the target, less what up to two members span.</summary>
    /// <param name="Subset">The members.</param>
    /// <param name="Direction">Each column's part along the last member.</param>
    /// <param name="Along">Each column's product with the target.</param>
    /// <param name="Squares">Each column's product with itself.</param>
    private sealed record Projection(Subset Subset, double[] Direction, double[] Along, double[] Squares)
    {
        public double LeftWith(int column) =>
            Squares[column] > LeastOwnSquare
                ? Subset.Left - (Along[column] * Along[column] / Squares[column])
                : Subset.Left;
    }
}
