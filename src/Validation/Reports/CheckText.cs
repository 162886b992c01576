using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>A check as plain text.</summary>
internal static class CheckText
{
    private const int MostListed = 20,
        WorstWhenWithin = 3;

    public static string Of(CheckResult result) => string.Join('\n', Lines(result));

    private static IEnumerable<string> Lines(CheckResult result) =>
        [
            result.Summary,
            $"Checked against {result.Edition.Designation}, fingerprint {result.Edition.Fingerprint}.",
            .. result.Warnings.Select(warning => "Warning: " + warning),
            .. result.Properties.Count == 0
                ? []
                : (string[])["", .. Aligned(CheckTables.Statistics(result)), CheckTables.Legend(result)],
            .. result.Properties.SelectMany(check =>
                (string[])
                    [
                        "",
                        $"Worst rows of {Heading(check.Property)}:",
                        .. Aligned(
                                CheckTables.Worst(check.Beyond > 0 ? check.Worst : check.Worst.Take(WorstWhenWithin))
                            )
                            .Select(line => "  " + line),
                    ]
            ),
            .. result.Lists.SelectMany(list =>
                (string[])
                    [
                        "",
                        $"{list.Title}: {Counted(list.Count, "row")}",
                        .. list
                            .First.Take(MostListed)
                            .Select(row => $"  line {Number(row.Line, 15)}: {Printable(row.Reason)}"),
                        .. list.Count > MostListed
                            ? [$"  and {Number(list.Count - MostListed)} more"]
                            : Array.Empty<string>(),
                    ]
            ),
        ];

    private static IEnumerable<string> Aligned(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row =>
            string.Join(
                    "  ",
                    row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]))
                )
                .TrimEnd()
        );
    }
}
