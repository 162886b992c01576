using System.Numerics.Tensors;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Vectors;

namespace GasStandards.Validation.Locating;

/// <summary>The values of free steps that come nearest to their results, by Gauss and Newton.</summary>
internal sealed class FreedomFit
{
    private const int MostRounds = 12;
    private const int MostLent = 12;
    private const double Probe = 1e-6;

    // A round that lowers the length of the description by less than this share is the last.
    private const double LeastGain = 0.02;

    // The multiples of its own value that a step starts again from: eight for each power of ten.
    private static readonly double[] Factors = [.. Enumerable.Range(-24, 49).Select(n => Math.Pow(10, n / 8.0))];

    private readonly Subject _subject;
    private readonly Residuals _residualsOf;
    private readonly double[] _probes;

    /// <summary>Fits a freedom. The residuals are those of <see cref="Subject.TangentAt"/>.</summary>
    public FreedomFit(Freedom freedom, Subject subject, Residuals residualsOf)
    {
        Freedom = freedom;
        _subject = subject;
        _residualsOf = residualsOf;
        Residuals = residualsOf([]);
        Ours = subject.ValuesOf(freedom.Unknowns.Select(nodes => nodes[0]), []);
        _probes = Array.ConvertAll(Ours, values => Probe * SizeOf(values));
        var alike = Enumerable.Range(0, subject.Rows.Count).GroupBy(row => freedom.KeyOf(subject.Rows[row].Point));
        Groups = [.. alike.Select(rows => new RowGroup(subject, [.. rows], _probes.Length, Residuals))];
        Descend();
    }

    private delegate double[] Start(RowGroup group);

    public Freedom Freedom { get; }

    /// <summary>The standard's value of each unknown in each row.</summary>
    public double[][] Ours { get; }

    public double[] Residuals { get; }

    public RowGroup[] Groups { get; }

    public Cause[] Causes => Shifted(group => group.Offsets);

    /// <summary>How many values were fitted.</summary>
    public int Unknowns => Groups.Sum(group => group.Rank);

    /// <summary>How many more facts than unknowns there are where their results disagree.</summary>
    public int Spare => Disagreeing.Sum(group => group.Spare);

    /// <summary>The share of those groups of rows that it explains, by their number or their spare facts.</summary>
    public double ShareMatched
    {
        get
        {
            var matched = Disagreeing.Where(group => group.IsMatched).ToList();
            double ofSpare = matched.Sum(group => group.Spare) / (double)Spare;
            return Math.Min(matched.Count / (double)Disagreeing.Count(), ofSpare);
        }
    }

    /// <summary>
    /// How many digits it takes to describe their results this way, as a logarithm: each unknown has as many as it
    /// mends, and each miss its own. The shortest description is the best one.
    /// </summary>
    public double Length => LengthOfMisses + Disagreeing.Sum(group => group.LengthOfUnknowns);

    public double LengthOfMisses => Groups.Sum(group => group.LengthOfMisses);

    private IEnumerable<RowGroup> Disagreeing => Groups.Where(group => group.Disagrees);

    /// <summary>Starts again from other values, for a step that is too far off to follow.</summary>
    public void SearchFar()
    {
        Start Times(double[] factors) =>
            group => [.. factors.Zip(Ours, (factor, ours) => (factor - 1) * ours[group.Rows[0]])];
        double[] FirstAlone(double factor) => [factor, .. Ours.Skip(1).Select(_ => 1.0)];
        double[] FactorsOf(RowGroup group) =>
            [.. group.Offsets.Zip(Ours, (offset, ours) => 1 + (offset / ours[group.Rows[0]]))];

        // A square has a root on the other side too.
        Restart([group => Array.ConvertAll(group.Offsets, offset => -offset)]);
        Restart(Factors.Select(FirstAlone).Select(Times));

        // One fault moves a step much alike for all gases, so the rest start from those that are matched.
        var matched = Disagreeing.Where(group => group.IsMatched).ToList();
        if (matched.Count > 0)
        {
            Restart([.. VectorSet.Spread(matched, MostLent).Select(FactorsOf).Select(Times)]);
        }
    }

    private static double SizeOf(double[] values) =>
        values.Where(double.IsNormal).Select(Math.Abs).DefaultIfEmpty(1).Max();

    private Cause[] Shifted(Func<RowGroup, double[]> offsetsOf)
    {
        double[][] byRow = [.. _probes.Select(_ => new double[_subject.Rows.Count])];
        foreach (var group in Groups)
        {
            foreach (var (column, offset) in byRow.Zip(offsetsOf(group)))
            {
                Array.ForEach(group.Rows, row => column[row] = offset);
            }
        }

        return [.. Freedom.Unknowns.Zip(byRow, (nodes, offsets) => new Shift(nodes, offsets))];
    }

    private double[] Tried() => _residualsOf(Shifted(group => group.Aim));

    /// <summary>How fast one unknown lowers each residual.</summary>
    private double[] SlopesBy(int unknown)
    {
        double[] Nudged(RowGroup group)
        {
            double[] offsets = [.. group.Offsets];
            offsets[unknown] += _probes[unknown];
            return offsets;
        }

        double[] slopes = _residualsOf(Shifted(Nudged));
        TensorPrimitives.Subtract<double>(Residuals, slopes, slopes);
        TensorPrimitives.Divide(slopes, _probes[unknown], slopes);
        return slopes;
    }

    private void Restart(IEnumerable<Start> starts)
    {
        var before = Array.ConvertAll(Groups, group => group.Offsets);
        double[] residualsBefore = [.. Residuals];
        Array.ForEach(Groups, group => group.Forget());
        foreach (var start in starts)
        {
            Array.ForEach(Groups, group => group.AimAt(start(group)));
            double[] tried = Tried();
            Array.ForEach(Groups, group => group.KeepIfBetter(group.Aim, tried));
        }

        Descend();
        foreach (var (group, offsets) in Groups.Zip(before))
        {
            group.KeepIfBetter(offsets, residualsBefore);
        }
    }

    private void Descend()
    {
        for (int round = 0; round < MostRounds && LengthOfMisses > 0; round++)
        {
            double before = LengthOfMisses;
            double[][] slopes = [.. _probes.Select((_, unknown) => SlopesBy(unknown))];
            Array.ForEach(Groups, group => group.AimBy(slopes));
            double[] first = Tried();
            Array.ForEach(Groups, group => group.AimAgain(first));
            double[] second = Tried();
            int overshot = Groups.Count(group => !group.Advance(second));
            bool hasStalled = LengthOfMisses >= (1 - LeastGain) * before;
            if (hasStalled && (overshot == 0 || round > MostRounds / 3))
            {
                return;
            }
        }
    }
}
