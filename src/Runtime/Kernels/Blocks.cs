using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics.X86;
#endif

namespace GasStandards.Kernels;

/// <summary>
/// Deals the states of a batch into one <see cref="Block"/> after another, and their results back into rows.
/// </summary>
internal unsafe ref struct Blocks
{
    /// <summary>How many places the order of the points needs.</summary>
    public const int OrderLength = Stretch + Block.WidestVector;

    // The points that are ordered together. Their rows should stay in the second-level cache.
    private const int Stretch = 16 * Block.Length;

    // Temperatures are ordered by their exponent and the first bits after it: 16 bands to an octave.
    private const int BitsBelowBand = 48;
    private const int Bands = 64;

    private const int CacheLine = 64;

    private readonly ReadOnlySpan<double> _pressures;
    private readonly ReadOnlySpan<double> _temperatures;
    private readonly double* _block;
    private readonly int* _order;
    private readonly Method _method;
    private readonly bool _sorts;
    private int _done;

    /// <param name="method">The method.</param>
    /// <param name="pressures">In MPa.</param>
    /// <param name="temperatures">In K.</param>
    /// <param name="block">The columns.</param>
    /// <param name="order">Room for <see cref="OrderLength"/> numbers.</param>
    public Blocks(
        Method method,
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        double* block,
        int* order
    )
    {
        _method = method;
        _pressures = Spans.Numbers(pressures);
        _temperatures = Spans.Numbers(temperatures);
        _block = block;
        _order = order;
        _sorts = method.SortsByTemperature && pressures.Length > Block.WidestVector;
    }

    /// <summary>How many points the block has.</summary>
    public int Count { get; private set; }

    /// <summary>The place in the batch that <see cref="Points"/> count from.</summary>
    public readonly int Origin => _done - _done % Stretch;

    /// <summary>Which points the block has. The last fills its vector, so idle lanes converge with it.</summary>
    public readonly ReadOnlySpan<int> Points => new(_order + _done % Stretch, Block.Padded(Count));

    /// <summary>Loads the next block's pressures and temperatures; false when all are done.</summary>
    [MethodImpl(Block.Optimised)]
    public bool LoadNext()
    {
        _done += Count;
        int left = _pressures.Length - _done;
        Count = Math.Min(Block.Length, left);
        if (left == 0)
        {
            return false;
        }

        if (_done == Origin)
        {
            Arrange(Math.Min(Stretch, left));
        }

        Load(_pressures, Block.Pressure);
        Load(_temperatures, Block.Temperature);
        return true;
    }

    /// <summary>Fetches items into the cache: a sorted stretch's at its first block, else the next block's.</summary>
    [MethodImpl(Block.Optimised)]
    public readonly void Prefetch<T>(ReadOnlySpan<T> items, int itemsPerPoint)
    {
        int start = _sorts ? _done : _done + Count;
        int count = Math.Min(_sorts ? Stretch : Block.Length, _pressures.Length - start);
        if (count == 0 || (_sorts && _done != Origin))
        {
            return;
        }

#if NET
        // The memory need not be pinned, since a stale address does no harm.
        byte* first = (byte*)Unsafe.AsPointer(ref Unsafe.AsRef(in items[start * itemsPerPoint]));
        int size = count * itemsPerPoint * Unsafe.SizeOf<T>();
        for (int offset = 0; Sse.IsSupported && offset < size; offset += CacheLine)
        {
            Sse.Prefetch1(first + offset);
        }
#endif
    }

    /// <summary>Hands back the results of the solved block.</summary>
    /// <param name="statusTable">See <see cref="BlockResults.StatusTable"/>.</param>
    /// <param name="first">The first property of a row. The one after the last property is the status.</param>
    /// <param name="width">How many columns a row has.</param>
    /// <param name="rows">The rows of the whole batch.</param>
    /// <param name="statuses">The statuses of the whole batch, or none.</param>
    [SkipLocalsInit]
    [MethodImpl(Block.Optimised)]
    public readonly void Unload(uint statusTable, int first, int width, Span<double> rows, Span<Status> statuses)
    {
        if (_sorts)
        {
            Prefetch<double>(rows, width);
        }

        byte* found = stackalloc byte[Block.Length];
        BlockResults.Settle(_block, Count, _method.PropertyCount, statusTable, found);
        double* columns = _block + (Block.FirstProperty + first) * Block.Length;
        if (width == 1)
        {
            Spread(new ReadOnlySpan<double>(columns, Count), rows);
        }
        else
        {
            BlockResults.CopyRows(columns, Points.Slice(0, Count), width, rows.Slice(Origin * width));
        }

        if (!statuses.IsEmpty)
        {
            Spread(new ReadOnlySpan<Status>(found, Count), statuses);
        }
    }

    // Any bits give some band, so a temperature need not be sound.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BandOf(double temperature) =>
        (int)(BitConverter.DoubleToInt64Bits(temperature) >> BitsBelowBand) & (Bands - 1);

    [MethodImpl(Block.Optimised)]
    private readonly void Arrange(int length)
    {
        if (_sorts)
        {
            Sort(_temperatures.Slice(_done, length), _order);
        }
        else if (_done == 0)
        {
            for (int point = 0; point < length; point++)
            {
                _order[point] = point;
            }
        }

        new Span<int>(_order + length, Block.WidestVector).Fill(_order[length - 1]);
    }

    // A counting sort.
    [MethodImpl(Block.Optimised)]
    private static void Sort(ReadOnlySpan<double> temperatures, int* order)
    {
        Span<int> nextPlace = stackalloc int[Bands + 1];
        foreach (double temperature in temperatures)
        {
            nextPlace[BandOf(temperature) + 1]++;
        }

        for (int band = 1; band < Bands; band++)
        {
            nextPlace[band] += nextPlace[band - 1];
        }

        for (int point = 0; point < temperatures.Length; point++)
        {
            ref int place = ref nextPlace[BandOf(temperatures[point])];
            order[place] = point;
            place++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Load(ReadOnlySpan<double> values, int column)
    {
        double* target = _block + column * Block.Length;
        if (!_sorts && Count == Block.Length)
        {
            values.Slice(_done, Block.Length).CopyTo(new Span<double>(target, Block.Length));
            return;
        }

        var points = Points;
        values = values.Slice(Origin);
        for (int lane = 0; lane < points.Length; lane++)
        {
            target[lane] = values[points[lane]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Spread<T>(ReadOnlySpan<T> column, Span<T> all)
    {
        if (!_sorts)
        {
            column.CopyTo(all.Slice(_done));
            return;
        }

        var points = Points;
        all = all.Slice(Origin);
        for (int lane = 0; lane < column.Length; lane++)
        {
            all[points[lane]] = column[lane];
        }
    }
}
