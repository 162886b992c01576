namespace GasStandards.Validation.Proofreading;

/// <summary>One place of a pattern. Without a cell, any number may stand there.</summary>
internal readonly record struct Slot(TableCell? Cell, int Key)
{
    public const int NoKey = -1;

    /// <summary>A place for a number of the source's own.</summary>
    public static Slot Own => new(null, NoKey);
}

/// <summary>The sequence of numbers that a source has for a line, if it is right.</summary>
internal sealed class Pattern
{
    // A run of equal numbers tells little more than one of them.
    private const double BitsOfRepeat = 0.3;

    private readonly bool _startsWithBlank;
    private readonly bool _endsWithBlank;

    public Pattern(Line line, IEnumerable<Slot> slots)
        : this(line, [.. slots], Margins.None) { }

    private Pattern(Line line, Slot[] slots, Margins margins)
    {
        int first = Math.Max(0, Array.FindIndex(slots, slot => slot.Cell is not null));
        int last = Array.FindLastIndex(slots, slot => slot.Cell is not null);
        (_startsWithBlank, _endsWithBlank) = (first > 0, last < slots.Length - 1);
        Line = line;
        Margins = margins;
        Slots =
        [
            .. Enumerable.Repeat(Slot.Own, margins.Before ?? 0),
            .. slots[first..(last + 1)],
            .. Enumerable.Repeat(Slot.Own, margins.After ?? 0),
        ];
        Bits = new double[Slots.Length];
        double? previous = null;
        foreach (var (index, cell) in Cells)
        {
            Bits[index] = cell.Coefficient.Value == previous && !cell.IsAnchor ? BitsOfRepeat : cell.Bits;
            previous = cell.Coefficient.Value;
        }

        AllBits = Bits.Sum();
    }

    public Line Line { get; }

    public Slot[] Slots { get; }

    public Margins Margins { get; }

    /// <summary>What a match at each slot tells.</summary>
    public double[] Bits { get; }

    public double AllBits { get; }

    /// <summary>How far from a given place it is looked for. Further off, the next line may be just like it.</summary>
    public int Reach => Math.Min(Aligner.Band, Slots.Length / 2);

    public IEnumerable<(int Index, TableCell Cell)> Cells =>
        Slots.Index().Where(slot => slot.Item.Cell is not null).Select(slot => (slot.Index, slot.Item.Cell!));

    /// <summary>With the source's own numbers around it. For a blank cell, it may have a zero or nothing.</summary>
    public Pattern Within(Margins margins) =>
        new(
            Line,
            Slots,
            margins with
            {
                Before = _startsWithBlank ? null : margins.Before,
                After = _endsWithBlank && (Line.Fluid == "" || !Line.IsColumn) ? null : margins.After,
            }
        );

    /// <summary>What matches when it is simply laid over a source's numbers.</summary>
    public double BitsAt(int start, List<Literal> literals)
    {
        double bits = 0;
        for (int index = Math.Max(0, -start); index < Math.Min(Slots.Length, literals.Count - start); index++)
        {
            bits += Slots[index].Cell?.HasDigitsOf(literals[start + index]) == true ? Bits[index] : 0;
        }

        return bits;
    }
}
