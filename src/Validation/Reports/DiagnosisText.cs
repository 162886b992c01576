using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>A diagnosis as plain text.</summary>
internal static class DiagnosisText
{
    private const int MostShown = 5;

    public static string Of(Diagnosis diagnosis) =>
        string.Join(
            "\n\n",
            (string[])
                [
                    diagnosis.Summary,
                    .. diagnosis.Mistakes.Select(mistake =>
                        $"{mistake.Description}\n  unexplained   {Percent(100 * mistake.Unexplained)} % of the disagreement"
                    ),
                    .. diagnosis.Suspects.Take(MostShown).Select(Details),
                    .. diagnosis.Suspects.Count > MostShown
                        ?
                        [
                            $"Also: {Listed(diagnosis.Suspects.Skip(MostShown).Select(suspect => suspect.Coefficient.Path))}",
                        ]
                        : Array.Empty<string>(),
                ]
        );

    public static string Of(Suspect suspect) =>
        $"{suspect.Coefficient.Path}, of {suspect.Coefficient.Clause}, is {suspect.Coefficient.Text} in the table, and the values fit {Fitted(suspect)}"
        + (suspect.Slip is { } slip ? $", which suggests {slip.Text}: {slip.Description}." : ".");

    private static string Details(Suspect suspect) =>
        $"""
            {suspect.Coefficient.Path}
              place         {suspect.Coefficient.Clause}; {suspect.Coefficient.Position}
              table value   {suspect.Coefficient.Text}
              fitted value  {Fitted(suspect)}
              likely slip   {(
                suspect.Slip is { } slip ? $"{slip.Text}: {slip.Description}" : "none of the usual kinds"
            )}
              unexplained   {Percent(100 * suspect.Unexplained)} % of the disagreement
            """;

    // As many digits as the precision supports, and one more.
    private static string Fitted(Suspect suspect)
    {
        if (!double.IsFinite(suspect.Precision))
        {
            return $"{Number(suspect.FittedValue, 3)} or any value near it, where its term vanishes";
        }

        double digits =
            Math.Floor(Math.Log10(Math.Abs(suspect.FittedValue))) - Math.Floor(Math.Log10(suspect.Precision)) + 2;
        return $"{Number(suspect.FittedValue, (int)Math.Clamp(double.IsNaN(digits) ? 0 : digits, 3, 15))} ± {Number(suspect.Precision, 2)}";
    }
}
