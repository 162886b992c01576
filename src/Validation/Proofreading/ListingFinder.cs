namespace GasStandards.Validation.Proofreading;

/// <summary>Finds the blocks of a table in the files of one source, whichever way each lies.</summary>
internal sealed class ListingFinder(TableLayout layout)
{
    // A file may have a block in several parts, or in several orders.
    private const int MostOrders = 4;

    // The most numbers in a row of exponents, or between two entries of a row.
    private const int WidestRow = 8;

    // The orders of components that the source has shown so far. Its matrices have one of them.
    private List<string[]> _orders =
    [
        .. layout.ByColumns.Where(grid => grid.Components == 1).Select(grid => grid.Keys),
    ];

    public List<Listing> In(NumberIndex source)
    {
        var search = new Search(source);
        var byColumns = layout.ByColumns.ToLookup(grid => grid.Components == 2);
        Find(search, byColumns[false], layout.ByRows.Where(grid => grid.Components != 2));
        foreach (var column in byColumns[true].SelectMany(grid => grid.Lines))
        {
            var matrix = new PairMatrix(column, source);
            search.Add(new Listing([.. _orders.SelectMany(matrix.HalvesIn)], IsComplete: true));
        }

        Find(search, byColumns[true], layout.ByRows.Where(grid => grid.Components == 2));
        return Rivals.Settled(search.Listings);
    }

    // Rows also read as columns with a wide step, and the other way round. Plain lists are the surer reading.
    private void Find(Search search, IEnumerable<Grid> byColumns, IEnumerable<Grid> byRows)
    {
        foreach (var grid in byColumns)
        {
            var templates = search.Learn(grid, onlyPlainLists: true);
            Remember(grid.Components == 1 ? templates.Select(found => found.Template.Order) : []);
        }

        foreach (var grid in byRows.Where(grid => !grid.IsJoined))
        {
            var listings = search.Learn(grid, onlyPlainLists: false);
            Remember(grid.Components == 1 ? listings.Select(found => OrderOfRows(found.Listing)) : []);
        }

        // In a row that holds several blocks, the right numbers of one show whose the wrong ones of another are.
        foreach (var grid in byRows.Where(grid => grid.IsJoined))
        {
            var readings = new Search(search.Source).Learn(grid, onlyPlainLists: false);
            var ofRows = readings.FindAll(found => found.Listing.IsJoined && found.Template.Step <= WidestRow);
            ofRows.ForEach(found => search.Add(found.Listing));
        }

        foreach (var grid in byColumns)
        {
            search.Learn(grid, onlyPlainLists: false);
            int widest = grid.HasAnchors ? 1 : WidestRow;
            foreach (int step in Enumerable.Range(1, widest).TakeWhile(_ => grid.IsNumbered && !search.Has(grid)))
            {
                var columns = Listing.Of(grid, Template.InOurOrder(grid, step), [], search.Source);
                search.Add(step > 1 && columns.Alignments.Count > 0 ? AsRows(columns, grid, search.Source) : columns);
            }
        }
    }

    // Exponents show only as long columns. Where those are interleaved, an entry too many or too few shows in its row.
    private Listing AsRows(Listing columns, Grid grid, NumberIndex source)
    {
        var rows = layout.ByRows.First(other => other.BlockOfKey[0] == grid.BlockOfKey[0]);
        var anchors = columns
            .Alignments.SelectMany(column => column.Same)
            .Select(at => new Anchor(at.Position, rows.Lines[at.Key], Array.IndexOf(at.Cell.Row, at.Cell)))
            .ToList();
        return Listing.Of(rows, Template.Learn(rows, anchors, source.Literals), anchors, source);
    }

    private static string?[] OrderOfRows(Listing rows) =>
        [.. rows.Alignments.OrderBy(row => row.First).Select(row => row.Entries[0].Cell.RowName).Distinct()];

    private void Remember(IEnumerable<string?[]> orders)
    {
        foreach (string?[] order in orders.Where(order => order.Length > 2 && !order.Contains(null)))
        {
            var others = _orders.Where(known => !known.SequenceEqual(order)).Take(layout.ByColumns.Count + MostOrders);
            _orders =
            [
                [.. order.OfType<string>()],
                .. others,
            ];
        }
    }

    /// <summary>The listings of one file so far. The anchors that they have used are not used again.</summary>
    private sealed class Search(NumberIndex source)
    {
        private readonly HashSet<(string Block, int Position)> _used = [];
        private readonly HashSet<string> _blocks = [];

        public NumberIndex Source => source;

        public List<Listing> Listings { get; } = [];

        public bool Has(Grid grid) => _blocks.Contains(grid.BlockOfKey[0]);

        public void Add(Listing listing)
        {
            var entries = listing.Alignments.SelectMany(line => line.Entries).ToList();
            Listings.Add(listing);
            _used.UnionWith(entries.Select(entry => (entry.Cell.Block, entry.Position)));
            _blocks.UnionWith(listing.Alignments.Count > 1 ? entries.Select(entry => entry.Cell.Block) : []);
        }

        public List<(Template Template, Listing Listing)> Learn(Grid grid, bool onlyPlainLists)
        {
            bool IsUsed(Anchor anchor) => _used.Contains((anchor.Line.Cells[anchor.Key]!.Block, anchor.Position));

            // A line of which most has been found in another way is not looked for again.
            List<Anchor> UnusedOf(Line line)
            {
                var all = source.AnchorsOf(line).ToList();
                var unused = all.FindAll(anchor => !IsUsed(anchor));
                bool isOpen =
                    2 * unused.DistinctBy(anchor => anchor.Key).Count() >= all.DistinctBy(anchor => anchor.Key).Count();
                return (isOpen || !line.IsColumn) && (!onlyPlainLists || Template.IsPlainList(unused)) ? unused : [];
            }

            var anchors = grid.Lines.SelectMany(UnusedOf).ToList();
            List<(Template, Listing)> found = [];
            for (int round = 0; round < MostOrders && anchors.Count > 1; round++)
            {
                var template = Template.Learn(grid, anchors, source.Literals);
                var listing = Listing.Of(grid, template, anchors, source);
                Add(listing);
                found.Add((template, listing));
                if (anchors.RemoveAll(IsUsed) == 0)
                {
                    break;
                }
            }

            return found;
        }
    }
}
