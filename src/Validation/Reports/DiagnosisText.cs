using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Reports;

/// <summary>A diagnosis as plain text.</summary>
internal static class DiagnosisText
{
    private const int MostShown = 5;

    public static string Of(Diagnosis diagnosis)
    {
        List<string> paragraphs = [diagnosis.Summary];
        foreach (var mistake in diagnosis.Mistakes)
        {
            paragraphs.Add($"{mistake.Description}\n{Unexplained(mistake.Unexplained)}");
        }

        paragraphs.AddRange(diagnosis.Named.Take(MostShown).Select(Details));
        if (diagnosis.Named.Count > MostShown)
        {
            paragraphs.Add(
                $"Also: {Listed(diagnosis.Named.Skip(MostShown).Select(suspect => suspect.Coefficient.Path))}"
            );
        }

        // A slip's place in the table says more than its step does.
        var steps = diagnosis.Named.Count > 0 && diagnosis.IsExplained ? [] : diagnosis.Steps;
        paragraphs.AddRange(steps.Take(MostShown).Select(Details));
        return string.Join("\n\n", paragraphs);
    }

    public static string Of(Suspect suspect)
    {
        var (path, text, _, clause, _) = suspect.Coefficient;
        string slip = suspect.Slip is null ? "" : $", which suggests {suspect.Slip.Text}: {suspect.Slip.Description}";
        string others = suspect.Alternatives.Count == 0 ? "" : $" As well in its place: {Paths(suspect.Alternatives)}.";
        return $"{path}, of {clause}, is {text} in the table, and the values fit {Fitted(suspect)}{slip}.{others}";
    }

    private static string Details(Suspect suspect)
    {
        string slip = suspect.Slip is null
            ? "none of the usual kinds"
            : $"{suspect.Slip.Text}: {suspect.Slip.Description}";
        string others = suspect.Alternatives.Count == 0 ? "" : $"\n  or else       {Paths(suspect.Alternatives)}";
        return $"""
            {suspect.Coefficient.Path}
              place         {suspect.Coefficient.Clause}; {suspect.Coefficient.Position}
              table value   {suspect.Coefficient.Text}
              fitted value  {Fitted(suspect)}
              likely slip   {slip}{others}
            {Unexplained(suspect.Unexplained)}
            """;
    }

    private static string Details(WrongStep wrong)
    {
        string point = wrong.Point is null ? "" : $"\n  that line is  {Arguments(wrong.Point)}";
        return $"""
            {Title(wrong.Step)}
              should be     {wrong.Step.Formula}
              found         {wrong.Values}{point}
            """;
    }

    private static string Unexplained(double share) =>
        $"  explains      all but {Percent(100 * Math.Min(1, share))} % of the disagreement";

    // As many digits as the precision supports, and one more.
    private static string Fitted(Suspect suspect)
    {
        if (!double.IsFinite(suspect.Precision))
        {
            return $"{Number(suspect.FittedValue, 3)} or any value near it, where its term vanishes";
        }

        static double Magnitude(double value) => Math.Floor(Math.Log10(Math.Abs(value)));
        double digits = double.MaxNumber(3, Magnitude(suspect.FittedValue) - Magnitude(suspect.Precision) + 2);
        return $"{Number(suspect.FittedValue, (int)Math.Min(digits, 15))} ± {Number(suspect.Precision, 2)}";
    }
}
