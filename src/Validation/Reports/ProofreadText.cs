using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>A proofreading as plain text.</summary>
internal static class ProofreadText
{
    private const int MostRoundings = 10;
    private const int MostNotFound = 20;

    public static string Of(ProofreadResult result)
    {
        List<string> lines = [.. result.Findings.Select(finding => finding.ToString())];
        lines.AddRange(result.Roundings.Take(MostRoundings).Select(rounding => Of(rounding, "note")));
        if (result.Roundings.Count > MostRoundings)
        {
            lines.Add($"And {Counted(result.Roundings.Count - MostRoundings, "more rounding")} with less effect.");
        }

        lines.Add(result.Summary);
        if (result.Verdict != SourceVerdict.NotFound && result.NotFound.Count > 0)
        {
            var paths = result.NotFound.Select(coefficient => coefficient.Path).ToList();
            lines.Add($"Not found, and so not checked: {Listed(paths, MostNotFound)}.");
        }

        var best = result.BestEditions.Select(edition => edition.Id).ToList();
        if (best.Count > 0)
        {
            lines.Add(
                best.Count == 1
                    ? $"The edition that fits best is {best[0]}."
                    : $"These editions fit best, and equally: {Listed(best)}."
            );
        }

        return string.Join('\n', lines);
    }

    public static string Summary(ProofreadResult result)
    {
        string designation = result.Edition.Designation;
        int all = result.Found.Count + result.NotFound.Count;
        string found = $"Found {Whole(result.Found.Count)} of {Whole(all)} coefficients of {designation}.";
        return result.Verdict switch
        {
            SourceVerdict.NotFound => $"Not found: the source has no trace of {designation}, so nothing was checked.",
            SourceVerdict.Slips => $"{Counted(result.Findings.Count, "finding")}. {found}",
            _ => $"No slip in the numbers that were found. {found}",
        };
    }

    public static string Of(SourceFinding finding, string severity)
    {
        string start = Printable($"{finding.Position}: {severity}: {finding.Text}");
        if (finding.Coefficient is not { } coefficient)
        {
            return $"{start} is {finding.Description}.";
        }

        string effect = finding.EffectPercent switch
        {
            0 => "It moves no result of the test vectors.",
            double.PositiveInfinity => "It leaves some states without a result.",
            var percent => $"It moves results by up to {Percent(percent)} %.",
        };
        string right = $"{coefficient.Text}, {coefficient.Path} of {coefficient.Clause}";
        return $"{start} stands for {right}: {finding.Description}. {effect}";
    }
}
