using GasStandards.Validation.Fitting;
using static System.Numerics.Tensors.TensorPrimitives;

namespace GasStandards.Validation.Searching;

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
    private const double PairBudget = 4e8;

    // A column that the members nearly span would only fit rounding errors.
    private const double LeastOwnSquare = 1e-11;

    // So many values tell any three columns from the rest. It is prime, so that no property keeps to its own places.
    private const int FoldedLength = 97;

    // The columns lie across, so that a product with all of them is a few long sums.
    private readonly double[][] _rows;
    private readonly int _count;
    private readonly double[]?[] _knownProducts;

    // With no member, one and two. Each is written over for the next subset of its size.
    private readonly Projection[] _projections;

    /// <summary>A search that may first stretch what little tells the columns apart, down to a share of them.</summary>
    public SubsetSearch(IEnumerable<double[]> columns, double[] target, double? finestShare = null)
    {
        List<double[]> units = [.. columns.Select(Folded).Select(Columns.Unit)];
        double[] aim = Folded(target);
        _count = units.Count;
        _rows = [.. aim.Select((_, row) => units.Select(unit => unit[row]).ToArray())];
        _knownProducts = new double[_count][];
        _projections = [new(_count), new(_count), new(_count)];
        if (finestShare is { } share)
        {
            Stretch(aim, share);
        }

        var start = _projections[0];
        ProductsWith(Columns.Unit(aim), start.Along);
        Array.ForEach(_rows, row => MultiplyAdd<double>(row, row, start.Squares, start.Squares));
    }

    private List<Subset> Pairs => field ??= Search(2, MostTriples / Math.Max(1, _count));

    /// <summary>The best subsets of a size, the very best first.</summary>
    public IEnumerable<Subset> Best(int size, int count) => size == 2 ? Pairs.Take(count) : Search(size, count);

    /// <summary>A short column of sums. Whatever columns add up to the target still do.</summary>
    private static double[] Folded(double[] column)
    {
        double[] folded = new double[Math.Min(FoldedLength, column.Length)];
        for (int index = 0; index < column.Length; index++)
        {
            bool isOddFold = index / FoldedLength % 2 == 1;
            folded[index % FoldedLength] += isOddFold ? -column[index] : column[index];
        }

        return folded;
    }

    private static (int, int, int) Key(Subset subset) =>
        (subset.Members.Min(), subset.Members.Sum(), subset.Members.Max());

    /// <summary>
    /// Makes the rows perpendicular and equally long. The terms of an equation are so alike that any two of them come
    /// near to any target. After this the right ones stand out, and still add up to it.
    /// </summary>
    private void Stretch(double[] target, double finestShare)
    {
        double leastLength = finestShare * Math.Sqrt(_count);
        for (int row = 0; row < _rows.Length; row++)
        {
            for (int earlier = 0; earlier < row; earlier++)
            {
                double along = Columns.Dot(_rows[row], _rows[earlier]);
                MultiplyAdd(_rows[earlier], -along, _rows[row], _rows[row]);
                target[row] -= along * target[earlier];
            }

            double length = double.Hypot(Columns.Length(_rows[row]), leastLength);
            Divide(_rows[row], length, _rows[row]);
            target[row] /= length;
        }
    }

    private List<Subset> Search(int size, int count)
    {
        // The queue has its worst at the head. A pair is met from both its members, so it has room for twice.
        var best = new PriorityQueue<Subset, double>();
        double worst = 1;
        foreach (var projection in Projections(size - 1))
        {
            var (members, left) = projection.Subset;
            var (along, squares) = (projection.Along, projection.Squares);
            for (int column = 0; column < along.Length; column++)
            {
                double leastGain = worst < left ? left - worst : 0;
                if (along[column] * along[column] > leastGain * squares[column] && squares[column] > LeastOwnSquare)
                {
                    var subset = new Subset([.. members, column], projection.LeftWith(column));
                    best.Enqueue(subset, -subset.Left);
                    if (best.Count > size * count)
                    {
                        worst = best.Dequeue().Left;
                    }
                }
            }
        }

        var sorted = best.UnorderedItems.Select(item => item.Element).OrderBy(subset => subset.Left);
        return [.. sorted.DistinctBy(Key).Take(count)];
    }

    private IEnumerable<Projection> Projections(int size)
    {
        var start = _projections[0];
        if (size == 0)
        {
            return [start];
        }

        if (size == 1)
        {
            int firsts = (int)Math.Min(_count, PairBudget / Math.Max(1, _count * _rows.Length));
            return Best(1, firsts).Select(single => Extended(start, single.Members[0]));
        }

        return Pairs
            .GroupBy(pair => pair.Members[0])
            .SelectMany(same =>
            {
                var first = Extended(start, same.Key);
                return same.Select(pair => Extended(first, pair.Members[1]));
            });
    }

    private double[] ProductsWith(double[] column, double[] products)
    {
        Array.Clear(products);
        for (int row = 0; row < _rows.Length; row++)
        {
            MultiplyAdd(_rows[row], column[row], products, products);
        }

        return products;
    }

    /// <summary>Takes one more member out of the target and of all columns, from their products alone.</summary>
    private Projection Extended(Projection from, int member)
    {
        int[] members = [.. from.Subset.Members, member];
        var to = _projections[members.Length];
        double[] Products(double[] into) => ProductsWith(Array.ConvertAll(_rows, row => row[member]), into);

        // The same second member comes with many a first.
        if (members.Length > 1)
        {
            _knownProducts[member] ??= Products(new double[_count]);
        }

        double[] products = _knownProducts[member] ?? Products(to.Direction);
        double length = Math.Sqrt(from.Squares[member]);
        MultiplyAdd(from.Direction, -from.Direction[member], products, to.Direction);
        Multiply(to.Direction, 1 / length, to.Direction);
        MultiplyAdd(to.Direction, -from.Along[member] / length, from.Along, to.Along);
        Multiply<double>(to.Direction, to.Direction, to.Squares);
        Subtract<double>(from.Squares, to.Squares, to.Squares);
        to.Subset = new Subset(members, from.LeftWith(member));
        return to;
    }

    /// <summary>All columns and the target, less what up to two members span.</summary>
    private sealed class Projection(int count)
    {
        public Subset Subset { get; set; } = new([], 1);

        /// <summary>Each column's part along the last member.</summary>
        public double[] Direction { get; } = new double[count];

        /// <summary>Each column's product with the target.</summary>
        public double[] Along { get; } = new double[count];

        /// <summary>Each column's product with itself.</summary>
        public double[] Squares { get; } = new double[count];

        public double LeftWith(int column) => Subset.Left - (Along[column] * Along[column] / Squares[column]);
    }
}
