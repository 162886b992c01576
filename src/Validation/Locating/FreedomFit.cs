using System.Numerics.Tensors;
using GasStandards.Validation.Fitting;

namespace GasStandards.Validation.Locating;

/// <summary>The values of free steps that come nearest to their results, by Gauss and Newton.</summary>
internal sealed class FreedomFit
{
    private const int MostRounds = 12;
    private const double Probe = 1e-6;

    // A round that lowers the length of the description by less than this share is the last.
    private const double LeastGain = 0.02;

    // An unknown whose effect the others match to this share is no unknown of its own.
    private const double Dependent = 1e-5;

    // In standard deviations.
    private const double Noise = 2;
    private const double Clear = 5;

    private readonly Subject _subject;
    private readonly Residuals _residualsOf;
    private readonly Group[] _groups;
    private readonly double[] _probes;

    /// <summary>Fits a freedom. The residuals are those of <see cref="Subject.TangentAt"/>.</summary>
    public FreedomFit(Freedom freedom, Subject subject, Residuals residualsOf)
    {
        Freedom = freedom;
        _subject = subject;
        _residualsOf = residualsOf;
        Residuals = residualsOf([]);
        _probes = [.. freedom.Unknowns.Select(nodes => Probe * SizeOf(subject.ValuesOf(nodes[0], [])))];
        var cellsOf = Enumerable.Range(0, Residuals.Length).ToLookup(subject.RowOf);
        var alike = Enumerable.Range(0, subject.Rows.Count).GroupBy(row => freedom.KeyOf(subject.Rows[row].Point));
        Group GroupOf(IEnumerable<int> rows) =>
            new([.. rows], [.. rows.SelectMany(row => cellsOf[row])], _probes.Length);
        _groups = [.. alike.Select(GroupOf)];
        Descend();
    }

    public Freedom Freedom { get; }

    public double[] Residuals { get; private set; }

    public Cause[] Causes => Shifted((group, unknown) => group.Offsets[unknown]);

    /// <summary>How many values were fitted.</summary>
    public int Unknowns => _groups.Sum(group => group.Rank);

    /// <summary>How many more facts than unknowns there are where their results disagree.</summary>
    public int Spare => Disagreeing.Sum(SpareOf);

    /// <summary>The share of those groups of rows that it explains, by their number or their spare facts.</summary>
    public double ShareMatched
    {
        get
        {
            var matched = Disagreeing.Where(group => group.Cells.All(IsMatched)).ToList();
            return Math.Min(matched.Count / (double)Disagreeing.Count(), matched.Sum(SpareOf) / (double)Spare);
        }
    }

    /// <summary>
    /// How many digits it takes to describe their results this way, as a logarithm: each unknown has as many as it
    /// mends, and each miss its own. The shortest description is the best one.
    /// </summary>
    public double Length => LengthOf(Residuals) + Disagreeing.Sum(LengthOfUnknowns);

    private IEnumerable<Group> Disagreeing =>
        _groups.Where(group => group.Rows.Any(row => _subject.Rows[row].Disagrees));

    private static double SizeOf(double[] values) =>
        values.Where(double.IsNormal).Select(Math.Abs).DefaultIfEmpty(1).Max();

    private static double Digits(double miss) => Math.Log(Math.Max(1, Math.Abs(miss) / Noise));

    private int SpareOf(Group group) => group.Rows.Sum(row => _subject.Rows[row].Facts) - group.Rank;

    private bool IsMatched(int cell) => Math.Abs(Residuals[cell]) < Clear;

    private double LengthOfUnknowns(Group group) =>
        group.Rank * group.Cells.Max(cell => Digits(_subject.Cells[cell].Residual));

    private double LengthOf(double[] residuals) =>
        residuals.Select((miss, cell) => Digits(double.IsNaN(miss) ? _subject.Cells[cell].Residual : miss)).Sum();

    private Cause[] Shifted(Func<Group, int, double> offsetOf)
    {
        double[] ByRow(int unknown)
        {
            double[] offsets = new double[_subject.Rows.Count];
            foreach (var group in _groups)
            {
                Array.ForEach(group.Rows, row => offsets[row] = offsetOf(group, unknown));
            }

            return offsets;
        }

        return [.. Freedom.Unknowns.Select((nodes, unknown) => new Shift(nodes, ByRow(unknown)))];
    }

    private double[] Probed(int moved)
    {
        double NudgeOf(int unknown) => unknown == moved ? _probes[moved] : 0;
        return _residualsOf(Shifted((group, unknown) => group.Offsets[unknown] + NudgeOf(unknown)));
    }

    private void Descend()
    {
        for (int round = 0; round < MostRounds; round++)
        {
            double[][] probed = [.. Enumerable.Range(0, _probes.Length).Select(Probed)];
            Array.ForEach(_groups, group => Aim(group, probed));
            double[] tried = _residualsOf(Shifted((group, unknown) => group.Offsets[unknown] + group.Moves[unknown]));
            double before = LengthOf(Residuals);
            double[] kept = [.. Residuals];
            int overshot = _groups.Count(group => !group.Advance(tried, kept));
            Residuals = kept;
            bool hasStalled = LengthOf(kept) >= (1 - LeastGain) * before;
            if (LengthOf(kept) == 0 || (hasStalled && (overshot == 0 || round > MostRounds / 3)))
            {
                return;
            }
        }
    }

    private void Aim(Group group, double[][] probed)
    {
        static double OrZero(double value) => double.IsFinite(value) ? value : 0;

        List<(int Unknown, double[] Slopes)> telling = [];
        for (int unknown = 0; unknown < probed.Length; unknown++)
        {
            double[] slopes = [.. group.Cells.Select(cell => OrZero(Residuals[cell] - probed[unknown][cell]))];
            double[] own = Columns.Apart(slopes, Columns.Basis(telling.Select(other => other.Slopes)));
            if (Columns.Length(own) > Dependent * Columns.Length(slopes))
            {
                telling.Add((unknown, slopes));
            }
        }

        double[] target = [.. group.Cells.Select(cell => OrZero(Residuals[cell]))];
        double[] counts = Columns.Solve(telling.ConvertAll(each => each.Slopes), target);
        group.Rank = Math.Max(group.Rank, telling.Count);
        Array.Clear(group.Moves);
        foreach (var ((unknown, _), count) in telling.Zip(counts))
        {
            group.Moves[unknown] = group.Boldness * count * _probes[unknown];
        }
    }

    /// <summary>Rows that share the unknowns' values.</summary>
    private sealed class Group(int[] rows, int[] cells, int unknowns)
    {
        private const double Retreat = 0.3;

        // A move that leaves more than this many times the squares went too far.
        private const double Overshooting = 1.1;

        public int[] Rows => rows;

        public int[] Cells => cells;

        public double[] Offsets { get; } = new double[unknowns];

        public double[] Moves { get; } = new double[unknowns];

        /// <summary>The share of the way to the linear solution that it tries next.</summary>
        public double Boldness { get; private set; } = 1;

        public int Rank { get; set; }

        /// <summary>Keeps its move, and what that left, unless it went too far.</summary>
        public bool Advance(double[] tried, double[] residuals)
        {
            double Squares(double[] of) =>
                cells.Where(cell => !double.IsNaN(residuals[cell])).Sum(cell => of[cell] * of[cell]);

            if (!(Squares(tried) <= (Overshooting * Squares(residuals)) + cells.Length))
            {
                Boldness *= Retreat;
                return false;
            }

            Boldness = Math.Min(1, Boldness / Retreat);
            Array.ForEach(cells, cell => residuals[cell] = tried[cell]);
            TensorPrimitives.Add<double>(Offsets, Moves, Offsets);
            return true;
        }
    }
}
