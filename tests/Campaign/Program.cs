// Seeds each kind of slip into every coefficient of the four methods, and counts what check and diagnose make of it.
// Arguments, all optional: every n-th coefficient only; the digits of the results; the methods.
using System.Globalization;
using GasStandards.Campaign;
using GasStandards.Validation;

const double LeastShareFirst = 0.95,
    MostSeconds = 5;
const int PairsPerMethod = 40;

int every = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 1;
int digits = args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : 8;
string[] methods = args.Length > 2 ? args[2..] : ["sgerg88", "gerg91", "vnic", "lng"];

List<(string Method, int Coefficients, List<Outcome> Outcomes)> runs = [.. methods.Select(Run)];
var all = runs.SelectMany(run => run.Outcomes).ToList();
Console.WriteLine(
    "| Method | Coefficients | Slips | `check` fails | Only NaN | With numbers | Right one first | Listed later | None named | Wrong one | Median | Longest |"
);
Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
foreach (var (method, coefficients, outcomes) in runs.Append(("all", runs.Sum(run => run.Coefficients), all)))
{
    var seconds = outcomes.Select(outcome => outcome.Seconds).DefaultIfEmpty().Order().ToList();
    int numeric = outcomes.Count(outcome => outcome.LeavesNumbers);
    int first = outcomes.Count(outcome => outcome.IsFirst),
        listed = outcomes.Count(outcome => outcome.IsListed),
        wrong = outcomes.Count(outcome => outcome.IsWrong);
    Console.WriteLine(
        $"| {method} | {coefficients} | {outcomes.Count} | {outcomes.Count(outcome => outcome.Caught)} | {outcomes.Count - numeric} | {numeric} | {first} ({100.0 * first / numeric:F1} %) "
            + $"| {listed - first} | {numeric - listed - wrong} | {wrong} | {seconds[seconds.Count / 2]:F2} s | {seconds[^1]:F2} s |"
    );
}

double shareFirst = all.Average(outcome => outcome.IsFirst ? 1.0 : 0);
Console.WriteLine(
    $"Right one first, of all slips: {100 * shareFirst:F1} %. The slip itself was named for {all.Count(outcome => outcome.IsFirst && outcome.First!.Slip?.Value == outcome.Slip.Value)}."
);
return all.TrueForAll(outcome => outcome.Caught && outcome.Seconds < MostSeconds) && shareFirst >= LeastShareFirst
    ? 0
    : 1;

(string, int, List<Outcome>) Run(string method)
{
    var seeder = new Seeder(method, digits);
    var chosen = seeder.Coefficients.Index().Where(entry => entry.Index % every == 0).ToList();
    List<Outcome> outcomes = [];
    foreach (var (index, coefficient) in chosen)
    {
        var random = new Random(index);
        List<Outcome> own =
        [
            .. Enum.GetValues<SlipKind>().Select(kind => seeder.Run(coefficient, kind, random)).OfType<Outcome>(),
        ];
        outcomes.AddRange(own);
        if (own.Count == 0)
        {
            Console.Error.WriteLine($"{method} {coefficient.Path}: no slip shows");
        }

        foreach (var missed in own.Where(outcome => (outcome.LeavesNumbers && !outcome.IsFirst) || !outcome.Caught))
        {
            Console.Error.WriteLine(
                $"{method} {coefficient.Path}: {missed.Slip.Text} for {coefficient.Text}{(missed.Caught ? "" : " PASSES THE CHECK")}{(missed.IsWrong ? " WRONG" : "")}: "
                    + $"{missed.Diagnosis.Conclusion}: {missed.First?.ToString() ?? missed.Diagnosis.Summary}"
            );
        }
    }

    var draw = new Random(0);
    var pairs = Enumerable
        .Range(0, outcomes.Count)
        .Select(_ => draw.GetItems(outcomes.ToArray(), 2))
        .Where(pair => pair[0].Coefficient.Position.Line != pair[1].Coefficient.Position.Line)
        .Take(PairsPerMethod)
        .ToList();
    Console.WriteLine(
        $"{method}: of {pairs.Count} programs with two slips, {pairs.Count(pair => seeder.BlamesThirdParty(pair[0], pair[1]))} had a third cause blamed."
    );
    return (method, chosen.Count, outcomes);
}
