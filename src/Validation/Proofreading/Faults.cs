using GasStandards.Validation.Mistyping;

namespace GasStandards.Validation.Proofreading;

/// <summary>
/// Reads a file's alignments: which numbers stand for which cells, and which entries are missing, extra or misplaced.
/// What most lines have in the same way is the program's habit, and no fault.
/// </summary>
internal sealed class Faults
{
    private const int ManyWitnesses = 4;

    private readonly NumberIndex _source;
    private readonly HashSet<int> _matched;
    private readonly HashSet<int> _aligned;
    private readonly HashSet<TableCell> _right;

    public Faults(NumberIndex source, List<Listing> listings)
    {
        _source = source;
        var lines = listings.SelectMany(listing => listing.Alignments).ToList();
        var same = lines.SelectMany(line => line.Same).ToList();
        _matched = [.. lines.Where(line => line.IsAnchored).SelectMany(line => line.Same).Select(at => at.Position)];
        _right = [.. same.Select(entry => entry.Cell)];
        _aligned = [.. same.Select(entry => entry.Position)];
        Pairings.AddRange(same.Select(PairingOf));

        var faults = listings.SelectMany(Witnessed).Distinct().ToList();
        _aligned.UnionWith(faults.Where(fault => fault.Outcome != Outcome.Missing).Select(fault => fault.Position));
        faults.RemoveAll(IsElsewhere);
        Sort(faults);
    }

    /// <summary>The numbers that stand in a cell's place, right or wrong.</summary>
    public List<Pairing> Pairings { get; } = [];

    /// <summary>The entries that are missing, extra or misplaced.</summary>
    public List<Misprint> OfOrder { get; } = [];

    /// <summary>The cells that are checked without a pairing: those of such entries, and reciprocals.</summary>
    public List<TableCell> Displaced { get; } = [];

    public static Difference Misplaced(TableCell owner, bool isSwap)
    {
        string ofSwap = isSwap ? ", with which it has changed places" : "";
        return new Difference(SlipKind.Misplaced, $"the number of {owner.Coefficient.Path}{ofSwap}");
    }

    public bool IsAligned(int position) => _aligned.Contains(position);

    private Literal LiteralOf(Entry entry) => _source.Literals[entry.Position];

    private Pairing PairingOf(Entry entry) => new(_source.File, LiteralOf(entry), entry.Cell, entry.IsLone);

    private IEnumerable<Entry> Witnessed(Listing listing)
    {
        var entries = listing.Alignments.SelectMany(line => line.Entries);
        var written = entries.Where(entry => entry.IsFault || !LiteralOf(entry).IsBlank).ToList();
        var byKey = written
            .DistinctBy(entry => (entry.Outcome, entry.Cell))
            .DistinctBy(entry => (entry.Outcome, entry.Key, entry.Position))
            .ToLookup(entry => entry.Key);

        // A program may leave out zeros and ones, unless it has written others.
        var values = written.Where(entry => !entry.IsFault).Select(entry => entry.Cell.Coefficient.Value).ToHashSet();
        foreach (var line in listing.Alignments)
        {
            foreach (var (index, entry) in line.Entries.Index().Where(entry => entry.Item.Outcome != Outcome.Same))
            {
                var fault = Refined(entry, line, index);
                bool mayBeFault = fault.Outcome switch
                {
                    Outcome.Same => false,
                    Outcome.Extra when line.IsInterrupted => false,
                    Outcome.Extra => line.IsList && LiteralOf(fault) is { IsItem: true, IsBlank: false },
                    Outcome.Swapped => line.IsList,
                    Outcome.Missing when line.Pattern.Line.IsColumn && !line.IsList => false,
                    Outcome.Missing => fault.Cell.IsTelling || values.Contains(fault.Cell.Coefficient.Value),
                    _ => true,
                };
                bool isSlip = Slips.Between(fault.Cell.Figures, LiteralOf(fault).Figures) is not null;
                bool isPlain = fault.Cell.IsImplied || (fault.Outcome == Outcome.Near && isSlip);
                if (mayBeFault && (isPlain || IsWitnessed(fault, byKey[fault.Key], listing.IsComplete)))
                {
                    bool isLone = line.HasLoneFault && byKey[fault.Key].Count(other => other.IsFault) <= 1;
                    yield return isLone && fault.Outcome != Outcome.Missing ? fault with { IsLone = true } : fault;
                }
            }
        }
    }

    private Entry Refined(Entry entry, Alignment line, int index)
    {
        if (entry.Outcome is Outcome.Missing or Outcome.Swapped)
        {
            return entry;
        }

        if (entry.Outcome != Outcome.Extra && entry.Cell.IsTurnedIn(LiteralOf(entry)))
        {
            _aligned.Add(entry.Position);
            Displaced.Add(entry.Cell);
            return entry with { Outcome = Outcome.Same };
        }

        // A line that is one short has run into its neighbour.
        if (_matched.Contains(entry.Position))
        {
            bool isAtEnd = entry.Outcome != Outcome.Extra && (index == 0 || index == line.Entries.Count - 1);
            int inside = entry.Position + (index == 0 ? 1 : -1);
            return entry with { Outcome = isAtEnd ? Outcome.Missing : Outcome.Same, Position = inside };
        }

        return entry;
    }

    /// <summary>Whether the file has the right number in a place that it may have chosen for it.</summary>
    private bool IsElsewhere(Entry fault) =>
        fault.Outcome is Outcome.Missing or Outcome.Different
        && (fault.Cell.IsAnchor || fault.Cell.Figures.Digits.Length >= TableCell.LeastDigits)
        && _source.PositionsOf(fault.Cell).Any(position => IsFreeBeside(position, fault));

    // Far away, a component's datum may be in another table.
    private bool IsFreeBeside(int position, Entry fault) =>
        !_aligned.Contains(position)
        && (!fault.Cell.IsCommonKnowledge || Math.Abs(position - fault.Position) <= fault.Cell.Column.Length);

    /// <summary>Joins the faults that are one: a number stands in another's place, and lacks in its own.</summary>
    private void Sort(List<Entry> faults)
    {
        var lacking = faults
            .Where(fault => fault.Outcome is not (Outcome.Extra or Outcome.Swapped))
            .ToLookup(fault => fault.Cell.Figures.Key);
        HashSet<Entry> joined = [];
        foreach (var fault in faults.OrderBy(fault => (fault.Outcome == Outcome.Missing, !fault.Cell.IsTelling)))
        {
            if (!joined.Add(fault))
            {
                continue;
            }

            if (fault.Owner is { } neighbour)
            {
                Report(fault, Misplaced(neighbour, isSwap: true));
                continue;
            }

            var literal = LiteralOf(fault);
            var owners = fault.Outcome is Outcome.Missing or Outcome.Near ? [] : lacking[literal.Figures.Key];
            if (owners.Where(owner => !joined.Contains(owner) && MayOwn(owner, fault)).ToList() is [var owner, ..])
            {
                bool isOneFault = owner.Outcome == Outcome.Missing || fault.Cell.HasDigitsOf(LiteralOf(owner));
                if (isOneFault)
                {
                    joined.Add(owner);
                    Displaced.Add(owner.Cell);
                }

                Report(fault, Misplaced(owner.Cell, isOneFault && owner.Outcome != Outcome.Missing));
            }
            else if (fault.Outcome == Outcome.Missing)
            {
                Report(fault, new Difference(SlipKind.Missing, "an entry is missing"));
            }
            else if (fault.Outcome == Outcome.Extra && !_source.AnchorsAt(fault.Position).All(_right.Contains))
            {
                // It is the number of a cell that the file has nowhere else.
                _aligned.Remove(fault.Position);
            }
            else if (fault.Outcome == Outcome.Extra)
            {
                Report(fault, new Difference(SlipKind.Extra, "an entry too many"));
            }
            else
            {
                Pairings.Add(PairingOf(fault));
            }
        }
    }

    // Short numbers are alike by chance, so they must be of one row or column, and have changed places.
    private bool MayOwn(Entry owner, Entry fault) =>
        owner.Cell.Block == fault.Cell.Block
        && (
            owner.Cell.IsAnchor
            || (Math.Abs(owner.Position - fault.Position) <= Aligner.Band && fault.Outcome == Outcome.Extra)
            || (owner.Outcome != Outcome.Missing && fault.Cell.HasDigitsOf(LiteralOf(owner)))
        );

    private void Report(Entry fault, Difference difference)
    {
        var pairing = PairingOf(fault);
        double size = difference.Kind == SlipKind.Missing ? 0 : pairing.Literal.Figures.Value;
        OfOrder.Add(new Misprint(pairing, difference, pairing.Literal.IsNegative ? -size : size));
        Displaced.Add(fault.Cell);
    }

    /// <summary>Whether the other lines have a key right. What several have alike is the program's habit.</summary>
    private bool IsWitnessed(Entry fault, IEnumerable<Entry> ofKey, bool needsNoWitness)
    {
        var others = ofKey.Where(entry => entry.Cell != fault.Cell).ToList();
        var witnesses = others.FindAll(entry => !entry.IsFault);
        int alike = others.Count(entry => entry.IsFault && entry.Outcome == fault.Outcome);

        // Under a name or in a formula, a short number may well be one for something else.
        bool isLong =
            fault.Cell.IsAnchor && (fault.Outcome == Outcome.Missing || LiteralOf(fault).Figures.Digits.Length > 1);
        if (!LiteralOf(fault).IsItem && !isLong)
        {
            return false;
        }

        // Where many lines have our long numbers, the key is ours, however many others differ.
        bool isOurKey = witnesses.Count(entry => entry.Outcome == Outcome.Same && entry.Cell.IsAnchor) >= ManyWitnesses;
        if (alike > 0 && !(isOurKey && fault.Outcome == Outcome.Different))
        {
            // A line with an extra or a swapped number has the key right too.
            return witnesses.Count - (fault.Outcome is Outcome.Extra or Outcome.Swapped ? alike : 0) > alike + 2;
        }

        return needsNoWitness || witnesses.Count > 1 || witnesses.Exists(entry => entry.Cell.IsAnchor);
    }
}
