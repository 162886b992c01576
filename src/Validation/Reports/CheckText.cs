using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Reports;

/// <summary>A check as plain text.</summary>
internal static class CheckText
{
    private const int MostListed = 20;
    private const int WorstWhenWithin = 3;

    public static string Of(CheckResult result)
    {
        List<string> lines =
        [
            result.Summary,
            $"Checked against {result.Edition.Designation}, fingerprint {result.Edition.Fingerprint}.",
            .. result.Warnings.Select(warning => "Warning: " + warning),
        ];
        if (result.Properties.Count > 0)
        {
            lines.Add("");
            lines.AddRange(Aligned(CheckTables.Statistics(result)));
            lines.Add(CheckTables.Legend(result));
        }

        foreach (var check in result.Properties)
        {
            var worst = check.Beyond > 0 ? check.Worst : check.Worst.Take(WorstWhenWithin);
            lines.Add("");
            lines.Add($"Worst rows of {Heading(check.Property)}:");
            lines.AddRange(Aligned(CheckTables.Worst(result.Edition, worst)).Select(line => "  " + line));
        }

        if (result.Steps.Count > 0)
        {
            lines.Add("");
            lines.AddRange(Aligned(CheckTables.Steps(result)));
        }

        foreach (var list in result.Lists)
        {
            lines.Add("");
            lines.Add($"{list.Title}: {Counted(list.Count, "row")}");
            lines.AddRange(
                list.First.Take(MostListed).Select(row => $"  line {Whole(row.Line)}: {Printable(row.Reason)}")
            );
            if (list.Count > MostListed)
            {
                lines.Add($"  and {Whole(list.Count - MostListed)} more");
            }
        }

        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Aligned(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Padded(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        return rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());
    }
}
