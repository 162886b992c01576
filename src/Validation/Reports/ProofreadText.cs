using GasStandards.Validation.Proofreading;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Reports;

/// <summary>A proofreading as plain text.</summary>
internal static class ProofreadText
{
    private const string Note = "note";

    // After so many findings in one block of one file, the slight ones are told in one line.
    private const int MostOfBlock = 10;

    // A finding with more effect always has a line of its own.
    private const double SlightEffectPercent = 0.01;

    private const int MostNames = 6;

    public static string Of(ProofreadResult result)
    {
        List<string> lines =
        [
            .. Lines(result.Findings, "error", "differ in their last digits. Are they of another edition?"),
            .. Lines(result.Roundings, Note, "are rounded."),
            .. Lines(result.OfOtherEditions, Note, "are of another edition, and the source has ours too."),
            result.Summary,
            .. Coverage(result),
        ];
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
        int all = result.Blocks.Sum(block => block.Count);
        int done = result.Blocks.Sum(block => block.Checked);
        var unaligned = result.Blocks.Where(block => block.IsUnaligned).Select(block => block.Name).ToList();
        string found = $"Checked {Whole(done)} of {Whole(all)} coefficients of {designation}.";
        found += unaligned.Count > 0 ? $" Most of {Listed(unaligned)} could not be lined up." : "";
        return result.Verdict switch
        {
            SourceVerdict.NotFound => $"Not found: the source has no trace of {designation}, so nothing was checked.",
            SourceVerdict.Slips => $"{Counted(result.Findings.Count, "finding")}. {found}",
            SourceVerdict.Incomplete => $"Incomplete. {found}",
            _ => $"No slip in the numbers that were found. {found}",
        };
    }

    public static string Of(SourceFinding finding, string severity)
    {
        string place = PlaceOf(finding, severity);
        string text = Printable(finding.Text);
        if (finding.Coefficient is not { } coefficient)
        {
            return $"{place} {text} is {finding.Description}.";
        }

        string right = $"{coefficient.Text}, {coefficient.Path} of {coefficient.Clause}";
        string what = finding.Kind switch
        {
            SlipKind.Missing => $"{finding.Description} here: {right}",
            SlipKind.Extra => $"{text} is {finding.Description}, beside {right}",
            _ => $"{text} stands for {right}: {finding.Description}",
        };
        return $"{place} {what}.{EffectOf(finding, "It")}";
    }

    private static string EffectOf(SourceFinding finding, string subject) =>
        finding.EffectPercent switch
        {
            null => "",
            0 => $" {subject} moves no result of the test vectors.",
            double.PositiveInfinity => $" {subject} leaves some states without a result.",
            var percent => $" {subject} moves results by up to {Percent(percent)} %.",
        };

    /// <summary>A line for each finding, and then one for each group of those that would bury the others.</summary>
    private static IEnumerable<string> Lines(IReadOnlyList<SourceFinding> findings, string severity, string ofSmall)
    {
        static string? BlockOf(SourceFinding finding) => finding.Coefficient?.Path.Split('.')[0];

        List<(List<SourceFinding> Members, string What)> groups = [];
        foreach (var block in findings.GroupBy(finding => (finding.Position.File, BlockOf(finding))))
        {
            var slight = block.Where(finding => finding.EffectPercent < SlightEffectPercent);
            var small = severity == Note ? block : slight.Where(finding => finding.IsSmall);
            groups.Add(([.. block.Except(small).Skip(MostOfBlock).Intersect(slight)], "differ too, with less effect."));
            groups.Add(([.. small], ofSmall));
        }

        groups.RemoveAll(group => group.Members.Count < Ranking.ManySmall);
        var alone = findings.Except(groups.SelectMany(group => group.Members));
        var together =
            from each in groups
            let worst = each.Members[0]
            let count = $"{Whole(each.Members.Count)} numbers of {BlockOf(worst)}"
            select $"{PlaceOf(worst, severity)} {count} {each.What}{EffectOf(worst, "The worst")}";
        return alone.Select(finding => Of(finding, severity)).Concat(together);
    }

    private static string PlaceOf(SourceFinding finding, string severity) =>
        Printable($"{finding.Position}: {severity}:");

    private static IEnumerable<string> Coverage(ProofreadResult result)
    {
        var whole = result.Blocks.Where(block => block.Checked == block.Count).Select(block => block.Name).ToList();
        if (whole.Count > 0)
        {
            yield return $"Checked in full: {Listed(whole)}.";
        }

        foreach (var block in result.Blocks.Where(block => block.Checked > 0 && block.Checked < block.Count))
        {
            string prefix = block.Name + ".";
            var names = result
                .NotFound.Where(number => number.Path.StartsWith(prefix, StringComparison.Ordinal))
                .Select(number => number.Path[prefix.Length..])
                .ToList();
            string rest = names.Count <= MostNames ? $", and not {Listed(names)}" : "";
            yield return $"Checked in {block.Name}: {Whole(block.Checked)} of {Whole(block.Count)}{rest}.";
        }

        var absent = result.Blocks.Where(block => block.Checked == 0).Select(block => block.Name).ToList();
        if (absent.Count > 0)
        {
            yield return $"Not found, and so not checked: {Listed(absent)}.";
        }
    }
}
