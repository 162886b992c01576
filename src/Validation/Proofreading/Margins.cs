namespace GasStandards.Validation.Proofreading;

/// <summary>
/// How many numbers of its own a source has between the start of a list and a line, and between the line and the
/// list's end. They tell a wrong last entry from a missing one, and show an entry too many at either end.
/// </summary>
/// <param name="End">The least gap that ends a list.</param>
/// <param name="Before">Null where the lines do not agree.</param>
/// <param name="After">Null where the lines do not agree.</param>
internal sealed record Margins(Gap End, int? Before, int? After)
{
    private const int Widest = 8;
    private const double MostLines = 0.7;

    public static Margins None { get; } = new(Gap.ListEnd, null, null);

    /// <summary>Lines up again each line that has a fault, or other margins than most.</summary>
    public static List<Alignment> Respected(List<Alignment> lines, List<Literal> literals)
    {
        // The end of a line of text ends a list only if the lists are not wrapped.
        bool IsWrapped(Alignment line) => line.Entries.Skip(1).Any(entry => literals[entry.Position].Gap != Gap.None);
        var any = None with { End = 2 * lines.Count(IsWrapped) > lines.Count ? Gap.ListEnd : Gap.LineEnd };
        var exact = lines.Where(line => line is { Faults: 0, IsList: true }).DistinctBy(line => line.First).ToList();
        var usual = any with
        {
            Before = Agreed([.. exact.Select(line => any.WidthAt(line.First, -1, literals))]),
            After = Agreed([.. exact.Select(line => any.WidthAt(line.Last + 1, 1, literals))]),
        };
        return lines.ConvertAll(line => usual.Realigned(line, literals));
    }

    /// <summary>Whether a list ends before the number at a position.</summary>
    public bool IsEnd(int position, List<Literal> literals) =>
        position <= 0 || position >= literals.Count || literals[position].Gap >= End || literals[position].IsBlank;

    // Of two lines, the wider one has the extra entry.
    private static int? Agreed(List<int> widths)
    {
        int usual = widths.MostCommon(otherwise: Widest);
        int others = widths.Count(width => width != usual);
        return usual < Widest && others <= Math.Max(1, (1 - MostLines) * widths.Count) ? usual : null;
    }

    private int WidthAt(int position, int direction, List<Literal> literals) =>
        Enumerable.Range(0, Widest).TakeWhile(width => !IsEnd(position + (direction * width), literals)).Count();

    private Alignment Realigned(Alignment line, List<Literal> literals)
    {
        var pattern = line.Pattern.Within(this);
        var own = pattern.Margins;
        bool fitsBefore = own.Before is null || own.Before == WidthAt(line.First, -1, literals);
        bool fitsAfter = own.After is null || own.After == WidthAt(line.Last + 1, 1, literals);
        if (!line.IsWhole || (fitsBefore && fitsAfter && line.Faults == 0))
        {
            return line;
        }

        var again = Aligner.Align(pattern, literals, line.First - (own.Before ?? 0)) ?? line;
        List<Entry> entries = [.. again.Entries];

        // Among the program's own numbers, only a repeat of ours is known to be the one too many.
        bool IsExtra(Entry beside, int position, int? margin) =>
            literals[position] is { IsItem: true, IsBlank: false } item
            && (margin == 0 || beside.Cell.HasDigitsOf(item));

        if (WidthAt(again.First, -1, literals) == own.Before + 1 && IsExtra(entries[0], again.First - 1, own.Before))
        {
            entries.Insert(0, entries[0] with { Outcome = Outcome.Extra, Position = again.First - 1 });
        }

        if (WidthAt(again.Last + 1, 1, literals) == own.After + 1 && IsExtra(entries[^1], again.Last + 1, own.After))
        {
            entries.Add(entries[^1] with { Outcome = Outcome.Extra, Position = again.Last + 1 });
        }

        return new Alignment(again.Pattern, literals, entries, line.Score) { Neighbours = line.Neighbours };
    }
}
