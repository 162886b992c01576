using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Campaign;

/// <summary>What became of one seeded slip.</summary>
/// <param name="Coefficient">The coefficient.</param>
/// <param name="Slip">How it was mistyped.</param>
/// <param name="LeavesNumbers">False when every result that the slip changed became NaN, which leaves nothing to fit.</param>
/// <param name="Caught">Whether the check failed.</param>
/// <param name="Diagnosis">What the diagnosis said.</param>
/// <param name="Seconds">The processor time of the diagnosis.</param>
internal sealed record Outcome(
    Coefficient Coefficient,
    Slip Slip,
    bool LeavesNumbers,
    bool Caught,
    Diagnosis Diagnosis,
    double Seconds
)
{
    public Suspect? First => Diagnosis.Suspects is [var first, ..] ? first : null;

    public bool IsFirst => First?.Coefficient == Coefficient;

    public bool IsListed => Diagnosis.Suspects.Any(suspect => suspect.Coefficient == Coefficient);

    /// <summary>Other causes were named, and the right one was not.</summary>
    public bool IsWrong => !IsListed && Diagnosis.Conclusion is Conclusion.OneCause or Conclusion.SeveralCauses;
}

/// <summary>Seeds slips into the other program's table, and puts its results to check and diagnose.</summary>
internal sealed class Seeder(string method, int digits)
{
    // A slip of a late digit changes nothing, so a few are drawn until one does.
    private const int MostDraws = 4;

    private const double AgreementLimit = 1e-5;

    private readonly CrossCheck _check = new(method);

    public IReadOnlyList<Coefficient> Coefficients => _check.Table.Coefficients;

    private List<IReadOnlyDictionary<GasProperty, double>> Right =>
        field ??= [.. _check.Points.Select(OtherProgram.With(_check.Table).At)];

    /// <summary>Null when no slip that was drawn changes a result beyond the agreement limit.</summary>
    public Outcome? Run(Coefficient coefficient, SlipKind kind, Random random)
    {
        // No more than one power of ten, and no digit typed into a leading zero.
        Slip[] slips =
        [
            .. Slips
                .Of(coefficient.Text)
                .Where(slip =>
                    slip.Kind == kind
                    && (
                        coefficient.Value == 0
                        || slip.Value == 0
                        || Math.Abs(Math.Log10(Math.Abs(slip.Value / coefficient.Value))) < 1.001
                    )
                ),
        ];
        random.Shuffle(slips);
        foreach (var slip in slips.Take(MostDraws))
        {
            var theirs = _check.Points.Select(OtherProgram.With(_check.Table, (coefficient, slip.Text)).At).ToList();
            var changed = theirs.Zip(Right, BeyondLimit).SelectMany(values => values).ToList();
            if (changed.Count > 0)
            {
                var printed = _check
                    .Points.Zip(theirs)
                    .DistinctBy(pair => pair.First)
                    .ToDictionary(pair => pair.First, pair => OtherProgram.Rounded(pair.Second, digits));
                bool caught = _check.Check(point => printed[point]).Verdict == Verdict.Fails;
                var start = Environment.CpuUsage.TotalTime;
                var diagnosis = _check.Diagnose(point => printed[point]);
                return new Outcome(
                    coefficient,
                    slip,
                    changed.Exists(double.IsFinite),
                    caught,
                    diagnosis,
                    (Environment.CpuUsage.TotalTime - start).TotalSeconds
                );
            }
        }

        return null;
    }

    /// <summary>Seeds two slips at once, and tells whether a cause was named that is neither of them.</summary>
    public bool BlamesThirdParty(Outcome first, Outcome second)
    {
        var program = OtherProgram.With(
            _check.Table,
            (first.Coefficient, first.Slip.Text),
            (second.Coefficient, second.Slip.Text)
        );
        var diagnosis = _check.Diagnose(point => OtherProgram.Rounded(program.At(point), digits));
        return (first with { Diagnosis = diagnosis }).IsWrong && (second with { Diagnosis = diagnosis }).IsWrong;
    }

    // SGERG-88's limit is absolute on z, and all its other results follow from z.
    private IEnumerable<double> BeyondLimit(
        IReadOnlyDictionary<GasProperty, double> theirs,
        IReadOnlyDictionary<GasProperty, double> right
    ) =>
        theirs
            .Where(result =>
                !(
                    Math.Abs((result.Value / right[result.Key]) - 1)
                    <= AgreementLimit / (method == "sgerg88" ? Math.Min(1, right[GasProperty.Z]) : 1)
                )
            )
            .Select(result => result.Value);
}
