using GasStandards.Model.Tables;
using GasStandards.Validation;
using GasStandards.Validation.Checking;
using GasStandards.Validation.Proofreading;
using Results = System.Collections.Generic.IReadOnlyDictionary<GasStandards.GasProperty, double>;

namespace GasStandards.Campaign;

/// <summary>Types a few slips at once into the other program's table, and asks diagnose for them.</summary>
internal sealed class DiagnosisCampaign(string method, int slipCount, Random random)
{
    public const string Headings =
        "| Method | Slips | Programs | Named | Named among equals | A slip in no number | Partly named | None named | "
        + "Wrongly blamed | Median | Longest |";

    private const int Digits = 8;

    private readonly CrossCheck _check = new(method);
    private readonly Typist _typist = new(random);

    private enum Outcome
    {
        Named,
        NamedAmongEquals,
        SlipInNoNumber,
        PartlyNamed,
        NoneNamed,
        WronglyBlamed,
    }

    private Effects Effects => field ??= new Effects(_check, CrossCheck.DefaultCount);

    public string Run(int count)
    {
        var runs = Enumerable.Range(0, count).Select(_ => RunOne()).ToList();
        var tally = Enum.GetValues<Outcome>().Select(outcome => runs.Count(run => run.Outcome == outcome));
        var seconds = runs.Select(run => run.Seconds).Order().ToList();
        string times = $"{seconds[count / 2]:F1} s | {seconds[^1]:F1} s";
        return $"| {method} | {slipCount} | {count} | {string.Join(" | ", tally)} | {times} |";
    }

    private static Outcome Judge(Diagnosis diagnosis, List<Coefficient> mistyped)
    {
        bool IsRight(Suspect suspect) => mistyped.Contains(suspect.Coefficient);
        bool MayBeRight(Suspect suspect) => IsRight(suspect) || suspect.Alternatives.Any(mistyped.Contains);

        // Of causes that fit equally only the first counts as named, and none as blamed if a right one is among them.
        bool isChoice = diagnosis.Conclusion == Conclusion.SeveralCauses;
        var named = isChoice ? [.. diagnosis.Suspects.Take(1)] : diagnosis.Slips;
        bool isWrong = isChoice
            ? !diagnosis.Suspects.Any(IsRight)
            : !named.All(MayBeRight) || diagnosis.Mistakes.Count > 0;
        if (isWrong)
        {
            return Outcome.WronglyBlamed;
        }

        if (named.Count(IsRight) == mistyped.Count)
        {
            return Outcome.Named;
        }

        if (named.Count == mistyped.Count)
        {
            return Outcome.NamedAmongEquals;
        }

        return named.Count > 0 ? Outcome.PartlyNamed : Outcome.NoneNamed;
    }

    private (Outcome Outcome, double Seconds) RunOne()
    {
        List<(Coefficient Coefficient, string Text)> slips = [];
        while (slips.Count < slipCount)
        {
            var coefficient = _typist.OneOf(_check.Table.Coefficients);
            string typed = _typist.Mistype(coefficient.Text);
            if (!slips.Exists(other => other.Coefficient == coefficient) && FailsCheck(coefficient, typed))
            {
                slips.Add((coefficient, typed));
            }
        }

        var theirs = _check.Points.Distinct().ToDictionary(point => point, Program([.. slips]));
        var start = Environment.CpuUsage.TotalTime;
        var diagnosis = _check.Diagnose(point => theirs[point]);
        double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        var outcome = Judge(diagnosis, slips.ConvertAll(slip => slip.Coefficient));
        bool Shows((Coefficient, string) slip) => DiffersInANumber(theirs, Program([.. slips.Except([slip])]));
        if (outcome is Outcome.PartlyNamed or Outcome.NoneNamed && !slips.TrueForAll(Shows))
        {
            outcome = Outcome.SlipInNoNumber;
        }

        if (outcome != Outcome.Named)
        {
            var truth = slips.Select(slip => $"{slip.Coefficient.Path}={slip.Text} ({slip.Coefficient.Text})");
            var said = diagnosis
                .Named.Take(3)
                .Select(suspect => $"{suspect.Coefficient.Path}={suspect.FittedValue:G6}");
            var mistakes = diagnosis.Mistakes.Select(mistake => mistake.Id);
            Console.Error.WriteLine(
                string.Join(' ', [outcome, method, .. truth, diagnosis.Conclusion, .. said, .. mistakes])
            );
        }

        return (outcome, seconds);
    }

    // A slip may only turn results into NaN, or be swamped by another, so that no number that is printed tells of it.
    private bool DiffersInANumber(Dictionary<TestPoint, Results> theirs, Func<TestPoint, Results> other)
    {
        bool Differs(Results given, Results without)
        {
            double[] row = [.. _check.Edition.Properties.Select(rules => without[rules.Property])];
            bool IsBeyondLimit(GasProperty result) =>
                !(
                    Math.Abs(given[result] - without[result])
                    <= Math.Abs(Agreement.Of(_check.Edition, _check.Edition.IndexOf(result), row))
                );
            return given.Keys.Any(result => double.IsFinite(given[result]) && IsBeyondLimit(result));
        }

        return theirs.Any(point => Differs(point.Value, other(point.Key)));
    }

    // The interpreter spares the slow oracle the slips that change nothing.
    private bool FailsCheck(Coefficient coefficient, string typed) =>
        Effects.Of(coefficient, Typist.ValueOf(typed)).IsBeyondLimit
        && _check.Check(Program((coefficient, typed))).Verdict == Verdict.Fails;

    private Func<TestPoint, Results> Program(params (Coefficient, string)[] slips)
    {
        var program = OtherProgram.With(_check.Table, slips);
        return point => OtherProgram.Rounded(program.At(point), Digits);
    }
}
