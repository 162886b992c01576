namespace GasStandards.Validation.Proofreading;

/// <summary>
/// The order in which a source has the keys of a grid: an offset for each key that it has, and between them the
/// places of its own numbers. The lines vote on it, so a fault in one line does not change it.
/// </summary>
internal sealed class Template
{
    // Anchors that are further apart do not belong to one list.
    private const int Reach = 40;

    // Each anchor is linked to so many after it, so that a wrong one does not break the chain.
    private const int LinksOfAnchor = 3;

    // A source that mostly keeps our order is taken to mean it, unless two lines say otherwise.
    private const double MostlyInOrder = 0.6;
    private const double VotesOfOurOrder = 1.5;
    private const double TieBreak = 0.25;
    private const int LongList = 10;

    // Where many lines vote, a link with few votes is chance.
    private const int ManyVotes = 5;
    private const double LeastShareOfVotes = 0.1;

    // What the numbers at an offset must tell, to place a key where its neighbours do not expect it.
    private const double EnoughBits = 8;

    private readonly Grid _grid;
    private readonly int?[] _offsets;
    private readonly HashSet<int> _taken = [];

    private Template(Grid grid, int step)
    {
        _grid = grid;
        _offsets = new int?[grid.Keys.Length];
        Step = step;
    }

    /// <summary>The usual distance between keys: 1 in a plain list.</summary>
    public int Step { get; }

    /// <summary>Whether a fault needs no witness: the source keeps our order, in terms or in a long list.</summary>
    public bool IsBinding =>
        (_grid.IsNumbered || _taken.Count >= LongList)
        && _offsets.Select((offset, key) => offset - (key * Step)).OfType<int>().Distinct().Count() == 1;

    /// <summary>The names of the keys in the source's order, with null for each place of its own.</summary>
    public string?[] Order => [.. Places().Select(key => key < 0 ? null : _grid.Keys[key])];

    public static Template InOurOrder(Grid grid, int step)
    {
        var template = new Template(grid, step);
        for (int key = 0; key < grid.Keys.Length; key++)
        {
            template.Place(key, key * step);
        }

        return template;
    }

    /// <summary>Whether most anchors of a line follow each other with no other number between.</summary>
    public static bool IsPlainList(List<Anchor> anchors)
    {
        var steps = Steps(anchors).ToList();
        return steps.Count(step => step == 1) > MostlyInOrder * steps.Count;
    }

    /// <summary>Learns it from anchors, of which there is at least one.</summary>
    public static Template Learn(Grid grid, List<Anchor> anchors, List<Literal> literals)
    {
        var template = new Template(grid, Steps(anchors).MostCommon(otherwise: 1));
        template.Chain(template.Votes(anchors), first: anchors.Select(anchor => anchor.Key).MostCommon(0));
        template.Complete([.. template.Origins(anchors)], literals);
        return template;
    }

    /// <summary>A line as the source should have it.</summary>
    public Pattern PatternOf(Line line) =>
        new(line, Places().Select(key => new Slot(key < 0 ? null : line.Cells[key], key)));

    private int[] Places()
    {
        int first = _taken.Min();
        int[] places = [.. Enumerable.Repeat(-1, _taken.Max() - first + 1)];
        foreach (var (key, offset) in _offsets.Index().Where(entry => entry.Item is not null))
        {
            places[offset!.Value - first] = key;
        }

        return places;
    }

    // Between two anchors may stand a key or two that are none.
    private static IEnumerable<int> Steps(List<Anchor> anchors) =>
        Links(anchors, 1)
            .Select(link => link.To - link.From is 2 or 3 ? link.Pace : link.Distance)
            .Where(step => step > 0);

    private static IEnumerable<Link> Links(List<Anchor> anchors, int count)
    {
        foreach (var line in anchors.GroupBy(anchor => anchor.Line))
        {
            // One number may be the anchor of several keys, as the butanes' molar mass is.
            var numbers = line.GroupBy(anchor => anchor.Position).OrderBy(number => number.Key).ToList();
            var links =
                from number in numbers.Index()
                from later in numbers.Skip(number.Index + 1).Take(count)
                where later.Key - number.Item.Key <= Reach
                from first in number.Item
                from second in later
                where first.Key != second.Key
                select new Link(first.Key, second.Key, later.Key - number.Item.Key);
            foreach (var link in links.Distinct())
            {
                yield return link;
            }
        }
    }

    private Dictionary<Link, double> Votes(List<Anchor> anchors)
    {
        var counts = Links(anchors, LinksOfAnchor).CountBy(link => link).ToDictionary();
        int most = counts.Values.DefaultIfEmpty().Max();
        double enough = most >= ManyVotes ? Math.Max(2, LeastShareOfVotes * most) : 0;
        bool IsInOneBlock(Link link) => _grid.BlockOfKey[link.From] == _grid.BlockOfKey[link.To];
        var votes = counts
            .Where(count => count.Value >= enough && (count.Value > 1 || IsInOneBlock(count.Key)))
            .ToDictionary(count => count.Key, count => count.Value + (count.Key.Pace == Step ? TieBreak : 0));
        int[] linked = [.. votes.Keys.SelectMany(link => new[] { link.From, link.To }).Distinct().Order()];
        var ours = linked
            .Zip(linked.Skip(1), (from, to) => new Link(from, to, (to - from) * Step))
            .Where(IsInOneBlock)
            .ToList();
        int kept = ours.Count(counts.ContainsKey);
        if (kept > MostlyInOrder * ours.Count)
        {
            foreach (var link in ours.Where(link => link.To - link.From <= LinksOfAnchor))
            {
                votes[link] = votes.GetValueOrDefault(link) + VotesOfOurOrder;
            }
        }

        return votes;
    }

    /// <summary>Places the anchored keys, always by the link with the most votes.</summary>
    private void Chain(Dictionary<Link, double> votes, int first)
    {
        var linksFrom = votes
            .SelectMany(vote => new[] { (Link: vote.Key, vote.Value), (Link: vote.Key.Reversed, vote.Value) })
            .ToLookup(vote => vote.Link.From);
        var queue = new PriorityQueue<(int Key, int Offset), (double, int)>([((first, 0), (0, 0))]);
        while (queue.TryDequeue(out var next, out _))
        {
            if (_offsets[next.Key] is null && !_taken.Contains(next.Offset))
            {
                Place(next.Key, next.Offset);
                foreach (var (link, count) in linksFrom[next.Key])
                {
                    queue.Enqueue((link.To, next.Offset + link.Distance), (-count, Math.Abs(link.Distance)));
                }
            }
        }
    }

    private IEnumerable<(Line Line, int Origin)> Origins(List<Anchor> anchors) =>
        anchors
            .Where(anchor => _offsets[anchor.Key] is not null)
            .GroupBy(anchor => anchor.Line, anchor => anchor.Position - _offsets[anchor.Key]!.Value)
            .Select(origins => (origins.Key, origins.MostCommon(0)));

    /// <summary>Places the other keys: where most lines have their numbers, or else where our order has them.</summary>
    private void Complete(List<(Line Line, int Origin)> lines, List<Literal> literals)
    {
        int[] others = [.. Enumerable.Range(0, _offsets.Length).Where(key => _offsets[key] is null)];
        Support SupportOf(int key, int offset) => Support.Of(lines, key, offset, literals);

        int first = _taken.Min() - (Reach / 2);
        var vacant = Enumerable.Range(first, _taken.Max() + (Reach / 2) - first).Except(_taken).ToList();
        var supported =
            from key in others
            from offset in vacant
            let support = SupportOf(key, offset)
            where support.IsMajority && support.Bits >= EnoughBits
            orderby support.Bits descending, Expecting(key, offset) descending, Math.Abs(offset)
            select (key, offset);
        foreach (var (key, offset) in supported)
        {
            TryPlace(key, offset);
        }

        foreach (var (key, side) in others.Select(key => (key, -1)).Concat(others.Reverse().Select(key => (key, 1))))
        {
            // A program needs every term, so one beside the others is there, whatever it has in its place.
            bool isNextTerm = _grid.IsNumbered && 2 * others.Length < _offsets.Length && !others.Contains(key + side);
            bool Fits(int offset) => isNextTerm || Expecting(key, offset) == 2 || SupportOf(key, offset).IsNearlyAll;
            if (OffsetOfNeighbour(key, side) - (side * Step) is { } offset && Fits(offset))
            {
                TryPlace(key, offset);
            }
        }
    }

    /// <summary>How many of a key's two neighbours in our order expect it at an offset.</summary>
    private int Expecting(int key, int offset) =>
        (OffsetOfNeighbour(key, -1) == offset - Step ? 1 : 0) + (OffsetOfNeighbour(key, 1) == offset + Step ? 1 : 0);

    private int? OffsetOfNeighbour(int key, int side) =>
        _grid.BlockOfKey.ElementAtOrDefault(key + side) == _grid.BlockOfKey[key] ? _offsets[key + side] : null;

    private void TryPlace(int key, int offset)
    {
        if (_offsets[key] is null && !_taken.Contains(offset))
        {
            Place(key, offset);
        }
    }

    private void Place(int key, int offset)
    {
        _offsets[key] = offset;
        _taken.Add(offset);
    }

    /// <summary>Two keys, and how far the second stands behind the first.</summary>
    private readonly record struct Link(int From, int To, int Distance)
    {
        public Link Reversed => new(To, From, -Distance);

        /// <summary>The step that it has if the source keeps our order; zero if there is none.</summary>
        public int Pace => Distance % (To - From) == 0 ? Distance / (To - From) : 0;
    }

    /// <summary>How many lines have a key, how many have its number at an offset, and what that tells.</summary>
    private readonly record struct Support(int Lines, int Agreeing, double Bits)
    {
        public bool IsMajority => 2 * Agreeing > Lines;

        public bool IsNearlyAll => Agreeing > 0 && Lines - Agreeing <= (Bits > 0 ? 1 : 0) + (Lines / 10);

        public static Support Of(List<(Line Line, int Origin)> lines, int key, int offset, List<Literal> literals)
        {
            var (count, agreeing, bits) = (0, 0, 0.0);
            foreach (var (line, origin) in lines)
            {
                if (line.Cells[key] is not { } cell)
                {
                    continue;
                }

                int position = origin + offset;
                bool agrees = position >= 0 && position < literals.Count && cell.HasDigitsOf(literals[position]);
                count++;
                agreeing += agrees ? 1 : 0;

                // Zeros agree with any column of zeros.
                double told = cell.IsDefault ? 0 : Math.Max(cell.Bits, EnoughBits / 2);
                bits += agrees ? told : -Math.Max(1, told / 2);
            }

            return new Support(count, agreeing, bits);
        }
    }
}

internal static class Counting
{
    /// <summary>The value that occurs most often, and of several the smallest.</summary>
    public static int MostCommon(this IEnumerable<int> values, int otherwise) =>
        values
            .CountBy(value => value)
            .OrderBy(count => (-count.Value, count.Key))
            .Select(count => count.Key)
            .FirstOrDefault(otherwise);
}
