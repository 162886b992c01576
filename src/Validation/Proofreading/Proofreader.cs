using GasStandards.Model.Tables;

namespace GasStandards.Validation;

/// <summary>Holds the numbers in a program's source against a table. Nothing that it reads is run.</summary>
internal static class Proofreader
{
    // A source has a method when it has this many of its own numbers, or this share of all its long ones.
    private const int LeastTraces = 3;
    private const double LeastShare = 0.2;
    private const double NearlyAll = 0.9;

    public static ProofreadResult Run(CrossCheck reference, IEnumerable<ProgramFile> sources)
    {
        var layout = new TableLayout(reference.Table);
        var runs = new RunFinder(layout);
        List<FileMatcher> matchers = [];
        List<SourceFinding> divisions = [];
        HashSet<string> longNumbers = [];
        foreach (var file in sources.Select(source => new ScannedFile(source)))
        {
            var matcher = new FileMatcher(layout, file);
            matcher.PairPlainOnes(runs);
            matchers.Add(matcher);
            divisions.AddRange(file.IntegerDivisions());
            longNumbers.UnionWith(LongOnes(file.Literals.Select(literal => literal.Figures)));
        }

        var editions = BestEditions(reference.Table, longNumbers);
        if (!HasMethod(layout, [.. matchers.SelectMany(matcher => matcher.Traces)]))
        {
            return new ProofreadResult(reference.Edition)
            {
                Verdict = SourceVerdict.NotFound,
                NotFound = Telling(layout.Cells),
                BestEditions = editions,
            };
        }

        var missing = Missing(layout, matchers.SelectMany(matcher => matcher.Pairings));
        matchers.ForEach(matcher => matcher.PairScaledOnes(missing));
        var conventions = new Conventions([
            .. matchers.SelectMany(matcher => matcher.Pairings).Where(pairing => pairing.HasSameDigits),
        ]);
        var misses = conventions.WithoutOtherForms([
            .. matchers.SelectMany(matcher => matcher.NearMisses(missing, conventions)),
        ]);
        var (slips, roundings) = Ranked(misses, new Effects(reference));
        var found = matchers.SelectMany(matcher => matcher.Pairings).Select(pairing => pairing.Cell).ToHashSet();
        return new ProofreadResult(reference.Edition)
        {
            Verdict = slips.Count + divisions.Count > 0 ? SourceVerdict.Slips : SourceVerdict.Clean,
            Findings = [.. slips, .. divisions],
            Roundings = roundings,
            Found = [.. layout.Cells.Where(found.Contains).Select(cell => cell.Coefficient)],
            NotFound = Telling(layout.Cells.Except(found)),
            BestEditions = editions,
        };
    }

    private static IEnumerable<string> LongOnes(IEnumerable<Figures> numbers) =>
        numbers.Select(figures => figures.Digits).Where(digits => digits.Length >= Pairing.LongDigits);

    // Programs leave zeros and ones out.
    private static List<Coefficient> Telling(IEnumerable<TableCell> cells) =>
        [.. cells.Select(cell => cell.Coefficient).Where(coefficient => coefficient.Value is not (0 or 1))];

    private static bool HasMethod(TableLayout layout, HashSet<TableCell> traces) =>
        traces.Count(cell => !cell.IsCommonKnowledge) >= LeastTraces
        || traces.Count > LeastShare * LongOnes(layout.Cells.Select(cell => cell.Figures)).Count();

    /// <summary>The cells whose number the source has right less often than the table has it.</summary>
    private static HashSet<TableCell> Missing(TableLayout layout, IEnumerable<Pairing> pairings)
    {
        var copies = pairings
            .Where(pairing => pairing.IsExact)
            .DistinctBy(pairing => (pairing.File, pairing.Literal.Start))
            .CountBy(pairing => pairing.Cell.Coefficient.Value)
            .ToDictionary();
        var twins = layout.Cells.GroupBy(cell => cell.Coefficient.Value);
        return [.. twins.Where(same => copies.GetValueOrDefault(same.Key) < same.Count()).SelectMany(same => same)];
    }

    private static (List<SourceFinding> Slips, List<SourceFinding> Roundings) Ranked(
        List<NearMiss> misses,
        Effects effects
    )
    {
        List<SourceFinding> slips = [];
        List<SourceFinding> roundings = [];
        var weighed = misses
            .DistinctBy(miss => (miss.Pairing.File, miss.Pairing.Literal.Start))
            .Select(miss => (Miss: miss, Effect: effects.Of(miss.Pairing.Cell.Coefficient, miss.Value)));
        foreach (var (miss, effect) in weighed.OrderByDescending(item => item.Effect.Percent))
        {
            var (file, literal, cell) = miss.Pairing;
            var difference = miss.Difference;
            var position = file.PositionAt(literal.Start, literal.Length);
            string text = file.TextAt(literal.Start, literal.Length);
            var finding = new SourceFinding(position, text, difference.Kind, difference.Description)
            {
                Coefficient = cell.Coefficient,
                EffectPercent = effect.Percent,
            };
            bool isHarmless = difference.Kind == SlipKind.Rounded && !effect.IsBeyondLimit;
            (isHarmless ? roundings : slips).Add(finding);
        }

        return (slips, roundings);
    }

    private static List<Edition> BestEditions(Table asked, HashSet<string> longNumbers)
    {
        (Edition Edition, int Count, double Share) Fit(Edition edition, IEnumerable<Coefficient> coefficients)
        {
            var own = LongOnes(coefficients.Select(coefficient => Figures.Of(coefficient.Text))).ToHashSet();
            int count = own.Count(longNumbers.Contains);
            return (edition, count, (double)count / Math.Max(1, own.Count));
        }

        // Where the source has nearly all of this method, only its other editions are worth reading.
        var ofAsked = Fit(asked.Edition, asked.Coefficients);
        var methods = ofAsked.Share > NearlyAll ? UsualMistakes.WithSameResults(asked.Edition) : BuiltInMethods.All;
        var others = methods
            .Select(method => method.Edition)
            .Where(edition => edition.Id != asked.Edition.Id)
            .Select(edition => Fit(edition, CoefficientsOf(edition.Id)));

        // A fragment is a larger share of a smaller table, so another edition must also have more of its numbers.
        var rivals = others.Where(fit =>
            fit.Count > ofAsked.Count || (fit.Count, fit.Share) == (ofAsked.Count, ofAsked.Share)
        );
        var fits = rivals.Prepend(ofAsked).ToList();
        double best = Math.Max(LeastShare, fits.Max(fit => fit.Share));
        return [.. fits.Where(fit => fit.Share >= best).Select(fit => fit.Edition)];
    }

    // Read without building its equation, which takes several times as long.
    private static IEnumerable<Coefficient> CoefficientsOf(string builtIn)
    {
        var root = BuiltInTables.File(builtIn)!.Root!;
        if (root.Text("extends") is not { } inherited)
        {
            return new TableNumbers(root).Coefficients;
        }

        return root.Has("coefficients") ? BuiltInTables.Find(builtIn)!.Coefficients : CoefficientsOf(inherited);
    }
}
