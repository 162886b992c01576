using GasStandards.Validation;

namespace GasStandards.Campaign;

/// <summary>Types one slip into a number of five or more digits, and asks proofread for it.</summary>
internal static class ProofreadCampaign
{
    private const int LeastDigits = 5;

    public const string Headings = "| Method | Slips | Finding | Reported as rounded | Missed | False alarms |";

    public static string Run(string method, int count, Random random)
    {
        var check = new CrossCheck(method);
        var typist = new Typist(random);
        var candidates = check
            .Table.Coefficients.Where(number => Figures.Of(number.Text).Printed >= LeastDigits)
            .ToList();
        int findings = 0;
        int rounded = 0;
        int falseAlarms = 0;
        for (int trial = 0; trial < count; trial++)
        {
            var coefficient = typist.OneOf(candidates);
            string typed = typist.Mistype(coefficient.Text);
            var source = OtherSource.Of(check.Table, typist.OneOf(OtherSource.Names), (coefficient, typed));
            var result = check.Proofread([source]);

            // Of two equal numbers, such as the butanes' molar masses, either will do.
            bool IsRight(SourceFinding finding) => finding.Coefficient?.Value == coefficient.Value;
            findings += result.Findings.Any(IsRight) ? 1 : 0;
            rounded += result.Roundings.Any(IsRight) ? 1 : 0;
            falseAlarms += result.Findings.Count(finding => !IsRight(finding));
            if (!result.Findings.Concat(result.Roundings).Any(IsRight) || !result.Findings.All(IsRight))
            {
                string said = string.Join("\n  ", result.Findings);
                Console.Error.WriteLine(
                    $"{method} {source.Name} {coefficient.Path}: {typed} for {coefficient.Text}\n  {said}"
                );
            }
        }

        return $"| {method} | {count} | {findings} | {rounded} | {count - findings - rounded} | {falseAlarms} |";
    }
}
