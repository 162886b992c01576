namespace GasStandards.Validation.Proofreading;

/// <summary>Decides between alignments that claim the same numbers, or the same cells. The better one wins.</summary>
internal sealed class Rivals
{
    // What a second copy of a line must tell. One or two of its numbers may recur by chance, or in another use.
    private const double BitsOfCopy = 36;
    private const double BitsOfNeighbour = 8;

    // A line that is one short runs into its neighbour.
    private const int MatchesForShared = 3;

    private readonly HashSet<int> _taken = [];
    private readonly HashSet<TableCell> _placed = [];
    private readonly HashSet<Alignment> _kept = [];

    /// <summary>Joined rows are a second reading of the same numbers, and compete among themselves.</summary>
    public static List<Listing> Settled(List<Listing> listings)
    {
        var readings = listings.GroupBy(listing => listing.IsJoined);
        var kept = readings.SelectMany(reading => new Rivals().Choose(reading)).ToHashSet();
        return [.. listings.Select(listing => listing with { Alignments = listing.Alignments.FindAll(kept.Contains) })];
    }

    private bool IsPlaced(Alignment line) => line.Entries.Exists(entry => _placed.Contains(entry.Cell));

    private HashSet<Alignment> Choose(IEnumerable<Listing> listings)
    {
        var all = listings.SelectMany(listing => listing.Alignments);
        var lines = all.OrderByDescending(line => (Math.Round(line.Score), line.Neighbours)).ToList();

        // Every line gets a copy before any gets a second one, since those of two isomers are equal.
        // Their neighbours tell which is whose.
        foreach (var line in lines.Where(line => !IsPlaced(line) || (!line.IsAnchored && line.Faults == 0)))
        {
            KeepIfFree(line);
        }

        // They may also share one copy.
        var twins = lines.Where(line => !IsPlaced(line) && line.Same.Count() == line.Entries.Count).ToList();
        lines.FindAll(line => line.Score + (BitsOfNeighbour * line.Neighbours) >= BitsOfCopy).ForEach(KeepIfFree);
        return [.. _kept, .. twins];
    }

    private void KeepIfFree(Alignment line)
    {
        if (MatchesForShared * line.Same.Count(entry => _taken.Contains(entry.Position)) <= line.Matches)
        {
            _kept.Add(line);
            _taken.UnionWith(line.Same.Select(entry => entry.Position));
            _placed.UnionWith(line.Same.Select(entry => entry.Cell).Where(cell => cell.IsAnchor || !line.IsAnchored));
        }
    }
}
