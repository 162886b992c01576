using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>
/// Holds the numbers in a program's source against a table. Nothing that it reads is run.
/// <para>
/// A file's numbers (<see cref="ScannedFile"/>) show in which order it has a block (<see cref="Template"/>). Each row
/// or column is lined up in that order (<see cref="Aligner"/>, <see cref="Listing"/>). What is out of line is a fault
/// (<see cref="Faults"/>), and each number in its place is judged in the source's units (<see cref="Conventions"/>).
/// </para>
/// </summary>
internal sealed class Proofreader(CrossCheck reference)
{
    // A source has a method or a block when it has this many of its own numbers.
    private const int LeastTraces = 3;

    private readonly TableLayout _layout = new(reference.Table);
    private readonly List<FileReading> _files = [];

    private IEnumerable<Pairing> Pairings => _files.SelectMany(file => file.Pairings);

    public ProofreadResult Run(IEnumerable<ProgramFile> sources)
    {
        var finder = new ListingFinder(_layout);
        List<SourceFinding> divisions = [];
        HashSet<string> longNumbers = [];
        foreach (var file in sources.Select(source => new ScannedFile(source)))
        {
            _files.Add(new FileReading(_layout, finder, file));
            divisions.AddRange(file.IntegerDivisions());
            longNumbers.UnionWith(OtherEditions.LongOnes(file.Literals.Select(literal => literal.Figures)));
        }

        if (!HasMethod())
        {
            return new ProofreadResult(reference.Edition)
            {
                Verdict = SourceVerdict.NotFound,
                NotFound = [.. _layout.Cells.Where(cell => cell.IsTelling).Select(cell => cell.Coefficient)],
                BestEditions = OtherEditions.FittingBest(reference.Table, longNumbers),
            };
        }

        var misprints = Misprints();
        var displaced = _files.SelectMany(file => file.Faults.Displaced);
        var found = Pairings.Select(pairing => pairing.Cell).Concat(displaced).ToHashSet();
        misprints.AddRange(LostTerms(found));
        var ranking = new Ranking(reference, misprints, Pairings.Where(pairing => pairing.IsExact).ToList());
        var blocks = _layout.Blocks.Select(block => Check(block, found)).Where(block => block.Count > 0).ToList();
        var withoutFinding = blocks.Exists(block => block.IsUnaligned) ? SourceVerdict.Incomplete : SourceVerdict.Clean;
        return new ProofreadResult(reference.Edition)
        {
            Verdict = ranking.Findings.Count + divisions.Count > 0 ? SourceVerdict.Slips : withoutFinding,
            Findings = [.. ranking.Findings, .. divisions],
            Roundings = ranking.Roundings,
            OfOtherEditions = ranking.OfOtherEditions,
            Blocks = blocks,
            Found = [.. _layout.Cells.Where(found.Contains).Select(cell => cell.Coefficient)],
            NotFound = [.. _layout.Cells.Except(found).Where(cell => cell.IsTelling).Select(cell => cell.Coefficient)],
            BestEditions = OtherEditions.FittingBest(reference.Table, longNumbers),
        };
    }

    private bool HasMethod()
    {
        var traces = _files.SelectMany(file => file.Traces).ToHashSet();
        int longOnes = OtherEditions.LongOnes(_layout.Cells.Select(cell => cell.Figures)).Count();
        return traces.Count(cell => !cell.IsCommonKnowledge) >= LeastTraces
            || traces.Count > OtherEditions.LeastShare * longOnes;
    }

    // Loose numbers with the right digits come first, since they show the units in which the others are read.
    private List<Misprint> Misprints()
    {
        var lacking = Lacking();
        static bool HasSameDigits(Literal literal, TableCell cell) => literal.Figures.Digits == cell.Figures.Digits;
        _files.ForEach(file => file.PairLoose(lacking, HasSameDigits));
        lacking.ExceptWith(Pairings.Where(pairing => !pairing.IsExact).Select(pairing => pairing.Cell));
        var ofAllFiles = new Conventions([.. Pairings.Where(pairing => pairing.HasSameDigits)]);
        var ofMethod = _files.Where(file => !file.HasOnlyCommonKnowledge).SelectMany(file => file.Pairings);
        var right = ofMethod.Where(pairing => pairing.IsExact).Select(pairing => pairing.Cell).ToHashSet();
        List<Misprint> misprints = [];
        foreach (var file in _files)
        {
            var conventions = new Conventions(file.Pairings.FindAll(pairing => pairing.HasSameDigits), ofAllFiles);
            file.PairLoose(lacking, conventions.IsSlip);
            var own = file.Pairings.Select(conventions.Judge).OfType<Misprint>().ToList();
            var unjudged = conventions.InOtherForms(own).Select(misprint => misprint.Pairing).ToHashSet();
            file.Pairings.RemoveAll(unjudged.Contains);
            own.RemoveAll(misprint => unjudged.Contains(misprint.Pairing));
            own.AddRange(file.OfOrder);

            // Beside the method's own data, another list of the components' data is no copy of them.
            bool IsForeign(Misprint misprint) =>
                misprint.Pairing.Cell.IsCommonKnowledge && right.Contains(misprint.Pairing.Cell);
            misprints.AddRange(own.Where(misprint => !file.HasOnlyCommonKnowledge || !IsForeign(misprint)));
        }

        return misprints;
    }

    /// <summary>The cells whose number the source has right less often than the table has it.</summary>
    private HashSet<TableCell> Lacking()
    {
        var copies = Pairings
            .Where(pairing => pairing.IsExact)
            .DistinctBy(pairing => (pairing.File, pairing.Literal.Start))
            .CountBy(pairing => pairing.Cell.Coefficient.Value)
            .ToDictionary();
        var twins = _layout.Cells.GroupBy(cell => cell.Coefficient.Value);
        var lacking = twins.Where(same => copies.GetValueOrDefault(same.Key) < same.Count()).SelectMany(same => same);
        return [.. lacking.Except(_files.SelectMany(file => file.Faults.Displaced))];
    }

    /// <summary>A term that is in no line at all, although the source has the terms before and after it.</summary>
    private List<Misprint> LostTerms(HashSet<TableCell> found)
    {
        var places = Pairings.Where(pairing => pairing.Cell.IsAnchor).ToLookup(pairing => pairing.Cell);
        var lost =
            from column in _layout.ByColumns.Where(grid => grid.IsNumbered).SelectMany(grid => grid.Lines)
            from three in column.Cells.Zip(column.Cells.Skip(1), column.Cells.Skip(2))
            where three.Second is { IsAnchor: true } cell && !found.Contains(cell)
            where places.Contains(three.First!) && places.Contains(three.Third!)
            let before = places[three.First!].First()
            select new Pairing(before.File, before.Literal, three.Second!);
        var missing = new Difference(SlipKind.Missing, "a term is missing");
        return [.. lost.DistinctBy(pairing => pairing.Cell.Row).Select(pairing => new Misprint(pairing, missing, 0))];
    }

    private BlockCheck Check(TableCell[] block, HashSet<TableCell> found)
    {
        var telling = Array.FindAll(block, cell => cell.IsTelling);
        var present = Array.FindAll(telling, found.Contains);

        // A program may do without a column or a component. A fragment has no numbers that could be the rest.
        var columns = present.Select(cell => cell.Column).ToHashSet();
        static string SubjectOf(TableCell cell) => cell.Components.Length > 0 ? cell.RowName : cell.Fluid;
        var subjects = present.Select(SubjectOf).ToHashSet();
        int expected = telling.Count(cell => columns.Contains(cell.Column) && subjects.Contains(SubjectOf(cell)));
        var holders = _files.Where(file => file.Traces.Count(trace => trace.Block == block[0].Block) >= LeastTraces);
        int lacking = expected - present.Length;
        bool isUnaligned =
            !block[0].IsNamedValue && lacking > present.Length && holders.Any(file => 2 * file.Unplaced > lacking);
        return new BlockCheck(block[0].Block, present.Length, telling.Length, isUnaligned);
    }
}
