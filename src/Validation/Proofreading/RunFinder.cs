namespace GasStandards.Validation;

/// <summary>
/// Finds stretches of a table's columns and rows in a file, at any even spacing. Order is all that tells which short
/// number belongs where: in 8, 9, 1 between 4, 4 and 1, 1, the 1 stands for a 10.
/// </summary>
internal sealed class RunFinder
{
    private const int SeedLength = 4;
    private const int WidestSpacing = 12;

    // What a run must tell, in bits, to be no accident, and to blame a number unless it is a whole column or row.
    // A rare number tells more than a common or a repeated one.
    private const double EnoughBits = 32;
    private const double BitsToBlame = 60;
    private const double BitsOfLongNumber = 20;
    private const double BitsOfRepeat = 0.7;
    private const int MostRepeats = 6;
    private const int LongDigits = 4;

    private const int NotInTable = -1;

    // The ids of zero and one.
    private static readonly int[] Fillers = [0, 1];

    private readonly Dictionary<(string, int), int> _ids = Fillers.ToDictionary(id =>
        Figures.Of(Wording.Whole(id)).Key
    );
    private readonly ILookup<(int, int, int, int), (Sequence Sequence, int Start)> _seeds;

    public RunFinder(TableLayout layout)
    {
        layout.Cells.ForEach(cell => _ids.TryAdd(cell.Figures.Key, _ids.Count));
        Sequence Of(TableCell[] cells, bool isRow) =>
            new(cells, [.. cells.Select(cell => _ids[cell.Figures.Key])], isRow);

        var sequences = layout
            .Columns.Select(column => Of(column, false))
            .Concat(layout.Rows.Select(row => Of(row, true)));
        var seeds =
            from sequence in sequences
            from start in Enumerable.Range(0, Math.Max(0, sequence.Ids.Length - SeedLength + 1))
            where IsSeed(sequence.Ids, start)
            select (Sequence: sequence, Start: start);
        _seeds = seeds.ToLookup(seed => SeedAt(seed.Sequence.Ids, seed.Start, 1));
    }

    /// <summary>For each number that a run places, by its index, the cells that it stands for.</summary>
    public ILookup<int, TableCell> Place(List<Literal> literals)
    {
        int[] ids = [.. literals.Select(literal => _ids.GetValueOrDefault(literal.Figures.Key, NotInTable))];
        var bits = ids.CountBy(id => id)
            .ToDictionary(count => count.Key, count => Math.Log2((double)ids.Length / count.Value));
        var found = Runs(ids, bits)
            .SelectMany(run => run.Placements())
            .Where(placed => placed.Bits >= EnoughBits)
            .ToList();

        // A number that breaks a run is a slip only if no better run has another use for it, or has its cell.
        var exact = found.FindAll(placed => placed.IsExact);
        var bitsOfLiteral = exact.AggregateBy(placed => placed.Literal, 0.0, Most).ToDictionary();
        var bitsOfCell = exact.AggregateBy(placed => placed.Cell, 0.0, Most).ToDictionary();
        var breaking = found
            .Where(placed => !placed.IsExact && placed.Bits > bitsOfLiteral.GetValueOrDefault(placed.Literal))
            .Where(placed => 1.1 * placed.Bits > bitsOfCell.GetValueOrDefault(placed.Cell))
            .Where(placed => IsSlip(placed.Cell.Figures, literals[placed.Literal].Figures))
            .OrderByDescending(placed => placed.Bits)
            .DistinctBy(placed => placed.Literal)
            .ToDictionary(placed => placed.Literal);
        return exact
            .Where(placed => placed.Bits == bitsOfLiteral[placed.Literal] && !breaking.ContainsKey(placed.Literal))
            .Concat(breaking.Values)
            .DistinctBy(placed => (placed.Literal, placed.Cell))
            .ToLookup(placed => placed.Literal, placed => placed.Cell);

        static double Most(double most, Placement placed) => Math.Max(most, placed.Bits);
    }

    // A 1 for 1.00779 is no rounding: the program has its rows in another order, and a default here.
    private static bool IsSlip(Figures right, Figures typed) =>
        Slips.Between(right, typed) is { } difference
        && (difference.Kind != SlipKind.Rounded || Math.Min(right.Digits.Length, typed.Digits.Length) > 1);

    private static bool IsSeed(int[] ids, int start) => ids.AsSpan(start, SeedLength).ContainsAnyExcept(ids[start]);

    private static (int, int, int, int) SeedAt(int[] ids, int start, int spacing) =>
        (ids[start], ids[start + spacing], ids[start + (2 * spacing)], ids[start + (3 * spacing)]);

    private IEnumerable<Run> Runs(int[] ids, Dictionary<int, double> bits)
    {
        for (int spacing = 1; spacing <= WidestSpacing; spacing++)
        {
            for (int first = 0; first + ((SeedLength - 1) * spacing) < ids.Length; first++)
            {
                if (ids[first] == NotInTable || ids[first + spacing] == NotInTable)
                {
                    continue;
                }

                foreach (var (sequence, start) in _seeds[SeedAt(ids, first, spacing)])
                {
                    var run = new Run(sequence, ids, bits, first - (start * spacing), spacing, start);
                    bool isFoundAlready = run.Matches(start - 1) && IsSeed(sequence.Ids, start - 1);
                    if (!isFoundAlready && (spacing == 1 || !sequence.IsRow))
                    {
                        yield return run;
                    }
                }
            }
        }
    }

    private sealed record Sequence(TableCell[] Cells, int[] Ids, bool IsRow);

    private readonly record struct Placement(int Literal, TableCell Cell, double Bits, bool IsExact);

    /// <summary>A sequence laid over a file's numbers, its first cell at <paramref name="Origin"/>.</summary>
    private readonly record struct Run(
        Sequence Sequence,
        int[] Ids,
        Dictionary<int, double> Bits,
        int Origin,
        int Spacing,
        int Seed
    )
    {
        public bool Matches(int index) => IsInside(index) && Ids[LiteralAt(index)] == Sequence.Ids[index];

        /// <summary>The matches around the seed, and the number at either end that breaks them.</summary>
        public IEnumerable<Placement> Placements()
        {
            var (before, bitsBefore) = Follow(Seed - 1, -1);
            var (after, bitsAfter) = Follow(Seed, 1);
            double bits = bitsBefore + bitsAfter;
            for (int index = before + 1; index < after; index++)
            {
                // Where a run breaks, its last short number may match by chance, and then with either sign.
                bool isAtBreak =
                    (index == before + 1 && !IsPastEnd(before)) || (index == after - 1 && !IsPastEnd(after));
                if (!isAtBreak || Sequence.Cells[index].Figures.Digits.Length > 1)
                {
                    yield return new Placement(LiteralAt(index), Sequence.Cells[index], bits, IsExact: true);
                }
            }

            foreach (var (index, step) in new[] { (before, -1), (after, 1) })
            {
                if (IsInside(index) && GoesOn(index, step))
                {
                    double bothSides = bits + Follow(index + step, step).Bits;
                    if (bothSides >= BitsToBlame || SpansAll(index))
                    {
                        yield return new Placement(LiteralAt(index), Sequence.Cells[index], bothSides, IsExact: false);
                    }
                }
            }
        }

        // One match beyond a break may be chance. Anything may follow a row, but a column may end with the slip.
        private bool GoesOn(int index, int step)
        {
            if (IsPastEnd(index + step))
            {
                // Programs leave out zeros and ones, and fill their matrices with them.
                bool meetsFiller = Fillers.Contains(Ids[LiteralAt(index)]) && !SpansAll(index);
                return !Sequence.IsRow && !Fillers.Contains(Sequence.Ids[index]) && !meetsFiller;
            }

            return Matches(index + step) && (Matches(index + (2 * step)) || IsPastEnd(index + (2 * step)));
        }

        private bool SpansAll(int index) => IsPastEnd(Follow(index - 1, -1).End) && IsPastEnd(Follow(index + 1, 1).End);

        private bool IsPastEnd(int index) => index < 0 || index >= Sequence.Ids.Length;

        private int LiteralAt(int index) => Origin + (index * Spacing);

        private bool IsInside(int index) => !IsPastEnd(index) && LiteralAt(index) >= 0 && LiteralAt(index) < Ids.Length;

        /// <summary>The first place that does not match, and what the matches up to it tell.</summary>
        private (int End, double Bits) Follow(int index, int step)
        {
            double bits = 0;
            for (; Matches(index); index += step)
            {
                bits += BitsAt(index);
            }

            return (index, bits);
        }

        private double BitsAt(int index)
        {
            int repeats = index - 1 - Sequence.Ids.AsSpan(0, index).LastIndexOfAnyExcept(Sequence.Ids[index]);
            if (repeats > 0)
            {
                return repeats <= MostRepeats ? BitsOfRepeat : 0;
            }

            return Sequence.Cells[index].Figures.Digits.Length >= LongDigits
                ? BitsOfLongNumber
                : Bits[Sequence.Ids[index]];
        }
    }
}
