namespace GasStandards.Validation.Proofreading;

/// <summary>The numbers of one file, and where it has the digits of a table's cells.</summary>
internal sealed class NumberIndex(TableLayout layout, ScannedFile file)
{
    // With one number missing in its middle, half of a line still matches at one place.
    private const double LeastShare = 0.3;

    // A line of short numbers is looked for at its rarest ones, unless even those are everywhere.
    private const int RareSeeds = 3;
    private const int MostPlacesOfSeed = 5000;

    private readonly ILookup<string, int> _positions = Enumerable
        .Range(0, file.Literals.Count)
        .Where(position => layout.ByDigits.Contains(file.Literals[position].Figures.Digits))
        .ToLookup(position => file.Literals[position].Figures.Digits);

    public ScannedFile File { get; } = file;

    public List<Literal> Literals => File.Literals;

    public IEnumerable<int> PositionsOf(TableCell cell) =>
        _positions[cell.Figures.Digits].Where(position => cell.HasDigitsOf(Literals[position]));

    public IEnumerable<TableCell> AnchorsAt(int position) =>
        layout.ByDigits[Literals[position].Figures.Digits].Where(cell => cell.IsAnchor);

    public IEnumerable<Anchor> AnchorsOf(Line line) =>
        from cell in line.Cells.Index()
        where cell.Item is { IsAnchor: true }
        from position in PositionsOf(cell.Item)
        select new Anchor(position, line, cell.Index);

    /// <summary>Every copy of a pattern that has one of some anchors.</summary>
    public IEnumerable<Alignment> CopiesOf(Pattern pattern, IEnumerable<Anchor> anchors)
    {
        var slotsOfKey = pattern.Cells.ToLookup(slot => pattern.Slots[slot.Index].Key, slot => slot.Index);
        return CopiesNear(pattern, anchors.SelectMany(at => slotsOfKey[at.Key].Select(slot => at.Position - slot)));
    }

    /// <summary>Every copy of a pattern that has no anchors.</summary>
    public IEnumerable<Alignment> CopiesOf(Pattern pattern)
    {
        int CountOf(TableCell cell) => _positions[cell.Figures.Digits].Count();
        var seeds = pattern
            .Cells.Where(slot => CountOf(slot.Cell) <= MostPlacesOfSeed)
            .OrderBy(slot => CountOf(slot.Cell))
            .Take(RareSeeds);
        var starts = seeds.SelectMany(slot => PositionsOf(slot.Cell).Select(position => position - slot.Index));
        return CopiesNear(pattern, starts, most: 2 * layout.ByColumns.Count);
    }

    private IEnumerable<Alignment> CopiesNear(Pattern pattern, IEnumerable<int> starts, int most = int.MaxValue)
    {
        var promising = starts
            .Distinct()
            .Select(start => (Start: start, Bits: pattern.BitsAt(start, Literals)))
            .OrderByDescending(place => place.Bits)
            .Where((place, rank) => rank == 0 || place.Bits >= LeastShare * pattern.AllBits);
        HashSet<int> searched = [];
        foreach (var (start, _) in promising.Where(place => !searched.Contains(place.Start)).Take(most))
        {
            searched.UnionWith(Enumerable.Range(start - pattern.Reach, (2 * pattern.Reach) + 1));
            if (Aligner.Align(pattern, Literals, start) is { } alignment)
            {
                yield return alignment;
            }
        }
    }
}
