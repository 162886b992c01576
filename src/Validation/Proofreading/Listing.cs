namespace GasStandards.Validation.Proofreading;

/// <summary>The lines of a grid that a file has in one order of keys. They bear witness for each other.</summary>
/// <param name="Alignments">In no order. A line may have several.</param>
/// <param name="IsComplete">Whether a program needs every key, so that a fault needs no witness.</param>
internal sealed record Listing(List<Alignment> Alignments, bool IsComplete)
{
    // What a line must tell to be no accident: with an anchor, and of short numbers alone.
    private const double EnoughBits = 14;
    private const double EnoughShortBits = 30;

    private const int MatchesForFault = 3;
    private const int ShortMatchesForFault = 20;
    private const int LeastShortLine = 4;
    private const int LeastFaultyList = 12;

    /// <summary>Whether it has rows that hold several blocks.</summary>
    public bool IsJoined => Alignments.Exists(line => line.Entries.DistinctBy(at => at.Cell.Block).Count() > 1);

    /// <summary>Lines up every line that a file has in the order of a template.</summary>
    public static Listing Of(Grid grid, Template template, List<Anchor> anchors, NumberIndex source)
    {
        var anchorsOf = anchors.ToLookup(anchor => anchor.Line);
        Pattern[] patterns = [.. grid.Lines.Select(template.PatternOf).Where(pattern => pattern.Slots.Length > 1)];
        List<Alignment> sure = [];
        List<Alignment> unsure = [];
        var fluids = anchors.Select(anchor => anchor.Line.Fluid).ToHashSet();
        foreach (var pattern in patterns)
        {
            var near = source.CopiesOf(pattern, anchorsOf[pattern.Line]);
            var copies = near.Where(copy => copy.IsAnchored || !grid.HasAnchors).ToLookup(IsSure);
            sure.AddRange(copies[true]);
            unsure.AddRange(copies[false].Where(copy => copy.IsWhole && copy.Matches >= copy.Faults));
            bool mayBeHere = pattern.Line.IsColumn && (pattern.Line.Fluid == "" || fluids.Contains(pattern.Line.Fluid));
            sure.AddRange(mayBeHere ? ShortCopiesOf(pattern, source) : []);
        }

        // A line with many faults is still ours if it stands among the others.
        if (sure.DistinctBy(line => line.Pattern).Count() > 1)
        {
            int reach = 2 * (patterns.Max(pattern => pattern.Slots.Length) + Math.Abs(GapBetween(sure)));
            var (first, last) = (sure.Min(line => line.First) - reach, sure.Max(line => line.Last) + reach);
            sure.AddRange(unsure.Where(line => line.First >= first && line.Last <= last));
            sure.AddRange(ByNeighbours(patterns, sure, source.Literals));
        }

        var lines = template.Step == 1 ? Margins.Respected(sure, source.Literals) : sure;

        // A few exponents with a fault among them may be any others.
        bool IsChance(Alignment line) => line is { IsAnchored: false, Faults: > 0, Matches: < LeastShortLine - 1 };
        return new Listing(lines.FindAll(line => !line.Pattern.Line.IsColumn || !IsChance(line)), template.IsBinding);
    }

    private static bool IsSure(Alignment line) =>
        line.Score >= EnoughBits && line.Matches > 1 && MatchesForFault * line.Faults <= line.Matches;

    /// <summary>A column of exponents or flags. Other equations have similar ones, so it must fit closely.</summary>
    private static List<Alignment> ShortCopiesOf(Pattern pattern, NumberIndex source)
    {
        var values = pattern.Cells.Select(slot => slot.Cell.Coefficient.Value).ToList();
        if (values.Count < LeastShortLine || pattern.Cells.Count(slot => slot.Cell.IsAnchor) > 1)
        {
            return [];
        }

        double usual = values.CountBy(value => value).MaxBy(count => count.Value).Key;
        static bool IsLongList(Alignment copy) => copy.FillsList && copy.Entries.Count >= LeastFaultyList;
        bool Fits(Alignment copy) =>
            copy.IsWhole
            && copy.Faults <= 1 + (copy.Matches / ShortMatchesForFault)
            && copy.Same.Count(entry => entry.Cell.Coefficient.Value != usual) > copy.Faults
            && (copy.Faults == 0 ? IsTelling(copy) : copy.Score >= EnoughShortBits || IsLongList(copy));

        var copies = source.CopiesOf(pattern).Where(Fits).ToList();
        return copies.Exists(copy => copy.Faults == 0) ? copies.FindAll(copy => copy.Faults == 0) : copies;
    }

    private static bool IsTelling(Alignment line) => line.Score >= EnoughBits || line.FillsList;

    private static int GapBetween(List<Alignment> lines)
    {
        var inOrder = lines.DistinctBy(line => line.First).OrderBy(line => line.First).ToList();
        var gaps = inOrder.Zip(inOrder.Skip(1), (before, after) => after.First - before.Last);
        return gaps.MostCommon(otherwise: 1);
    }

    /// <summary>Lines that tell too little by themselves, where our order has them, beside found ones.</summary>
    private static List<Alignment> ByNeighbours(Pattern[] patterns, List<Alignment> found, List<Literal> literals)
    {
        int gap = GapBetween(found);
        var copies = patterns.ToDictionary(pattern => pattern, _ => new List<Alignment>());
        found.ForEach(line => copies[line.Pattern].Add(line));
        var taken = found.Where(line => line.IsAnchored).Select(line => line.First).ToHashSet();
        var starts = found.Select(line => line.First).ToHashSet();
        List<Alignment> added = [];
        void Try(Pattern pattern, int start)
        {
            if (copies[pattern].Find(copy => copy.First == start) is { } known)
            {
                known.Neighbours++;
                return;
            }

            if (taken.Contains(start) || Aligner.Align(pattern, literals, start) is not { } line)
            {
                return;
            }

            // An entry too many may so far be taken for a wrong one.
            bool isEnclosed = starts.Contains(line.Last + gap) || starts.Contains(line.Last + gap + 1);
            int written = line.Same.Count(entry => !literals[entry.Position].IsBlank);
            int leastMatches = isEnclosed ? line.Faults : MatchesForFault * line.Faults;
            bool isTelling = written >= LeastShortLine - 1 && (isEnclosed || IsTelling(line));
            bool mayHaveFault = line.Matches >= leastMatches && (isTelling || !pattern.Line.IsColumn);
            bool isNew = !taken.Contains(line.First) && !copies[pattern].Exists(copy => copy.First == line.First);
            if (line.IsWhole && line.Faults <= (mayHaveFault ? 1 : 0) && isNew)
            {
                copies[pattern].Add(line);
                added.Add(line);
            }
        }

        foreach (var (before, pattern) in patterns.Zip(patterns.Skip(1)))
        {
            copies[before].ForEach(line => Try(pattern, line.Last + gap));
        }

        starts.Clear();
        foreach (var (pattern, after) in patterns.Zip(patterns.Skip(1)).Reverse())
        {
            copies[after].ForEach(line => Try(pattern, line.First - gap - pattern.Slots.Length + 1));
        }

        return added;
    }
}
