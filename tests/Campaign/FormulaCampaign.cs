using System.Globalization;
using GasStandards.Validation;
using GasStandards.Validation.Vectors;
using Results = System.Collections.Generic.IReadOnlyDictionary<GasStandards.GasProperty, double>;

namespace GasStandards.Campaign;

/// <summary>Writes one wrong formula into the other program, and asks diagnose for its step.</summary>
internal sealed class FormulaCampaign(string method, Random random)
{
    public const string Headings =
        "| Method | Programs | Right step first | Of those, with a change named | No step | Another step first | "
        + "Of those, the right one among equals | A coefficient blamed | "
        + "Of those, a slip gives the same numbers | Median | Longest |";

    private const int Digits = 8;
    private const int MostSeconds = 10;

    private readonly CrossCheck _check = new(method);
    private readonly OracleMutants _mutants = new(method, random);

    public string Run(int count)
    {
        var runs = Enumerable.Range(0, count).Select(_ => RunOne()).ToList();
        var seconds = runs.Select(run => run.Seconds).Order().ToList();
        int[] tally =
        [
            runs.Count(run => run.IsRight),
            runs.Count(run => run.IsRight && run.Diagnosis.Mistakes.Count > 0),
            runs.Count(run => run.Diagnosis.Steps.Count == 0),
            runs.Count(run => !run.IsRight && run.Diagnosis.Steps.Count > 0),
            runs.Count(run => !run.IsRight && run.IsListed),
            runs.Count(run => run.Diagnosis.Named.Count > 0),
            runs.Count(run => run.IsLikeASlip),
        ];
        return $"| {method} | {count} | {string.Join(" | ", tally)} | {seconds[count / 2]:F1} s | {seconds[^1]:F1} s |";
    }

    private Outcome RunOne()
    {
        var (mutant, program) = DrawFailing();
        var ofProgram = TimeSpan.Zero;
        var start = Environment.CpuUsage.TotalTime;
        var diagnosis = _check.Diagnose(point =>
        {
            var asked = Environment.CpuUsage.TotalTime;
            var results = program(point);
            ofProgram += Environment.CpuUsage.TotalTime - asked;
            return results;
        });
        double seconds = (Environment.CpuUsage.TotalTime - start - ofProgram).TotalSeconds;
        bool isRight = diagnosis.Steps.Take(1).Any(wrong => mutant.Steps.Contains(wrong.Step.Name));
        if (!isRight || diagnosis.Named.Count > 0 || seconds > MostSeconds)
        {
            var said = diagnosis.Steps.Take(3).Select(wrong => wrong.Step.Name);
            var blamed = diagnosis
                .Named.Take(2)
                .Select(suspect => $"{suspect.Coefficient.Path}={suspect.FittedValue:G6}");
            var mistakes = diagnosis.Mistakes.Take(1).Select(mistake => mistake.Description);
            string truth = $"{seconds:F0} s {mutant.Change} ({mutant.Steps[0]}):";
            Console.Error.WriteLine(string.Join(' ', [truth, diagnosis.Conclusion, .. said, .. blamed, .. mistakes]));
        }

        bool isListed = diagnosis.Steps.Any(wrong => mutant.Steps.Contains(wrong.Step.Name));
        return new Outcome(diagnosis, isRight, isListed, IsLikeASlip(diagnosis, program), seconds);
    }

    /// <summary>
    /// Whether the plain implementation with the blamed value in its table prints what the program does, as after
    /// the other sign before a coefficient. No diagnosis could tell the two apart.
    /// </summary>
    private bool IsLikeASlip(Diagnosis diagnosis, Func<TestPoint, Results> program)
    {
        const double alike = 1e-6;
        if (diagnosis.Suspects is not [var blamed, ..])
        {
            return false;
        }

        string typed = blamed.Slip?.Text ?? blamed.FittedValue.ToString(CultureInfo.InvariantCulture);
        var slipped = OtherProgram.With(_check.Table, (blamed.Coefficient, typed));
        bool IsAlike(TestPoint point) =>
            slipped.At(point).All(result => !(Math.Abs((program(point)[result.Key] / result.Value) - 1) > alike));
        return _check.Points.All(IsAlike);
    }

    /// <summary>A program that runs, gives numbers at most points, and disagrees at more than a few.</summary>
    private (Mutant Mutant, Func<TestPoint, Results> Program) DrawFailing()
    {
        const int leastBeyond = 10;
        while (true)
        {
            if (_mutants.Draw() is not { } mutant)
            {
                continue;
            }

            var program = OtherProgram.Written(_check.Table, mutant.Twin);
            Dictionary<TestPoint, Results> known = [];
            Results At(TestPoint point) => known.GetValueOrDefault(point) ?? Remembered(point);
            Results Remembered(TestPoint point)
            {
                known[point] = OtherProgram.Rounded(program.At(point), Digits);
                return known[point];
            }

            try
            {
                // A program without numbers is found out early, since each of its points takes all its iterations.
                var firstFew = VectorSet.Spread(_check.Points, leastBeyond);
                bool hasNumbers = 2 * firstFew.Count(point => At(point).Values.All(double.IsFinite)) > leastBeyond;
                if (hasNumbers && _check.Check(At).Properties.Any(result => result.Beyond >= leastBeyond))
                {
                    return (mutant, At);
                }
            }
            catch (SystemException)
            {
                // Its author would have noticed.
            }
        }
    }

    private sealed record Outcome(Diagnosis Diagnosis, bool IsRight, bool IsListed, bool IsLikeASlip, double Seconds);
}
