namespace GasStandards.Cli;

/// <summary>What calc says about a run as a whole.</summary>
internal static class Summary
{
    /// <summary>What an equation that takes reference conditions uses without them.</summary>
    public const string UsualMetering = "15 °C and 101.325 kPa";

    private const int DigitsOfTotal = 9;

    public static void Write(TextWriter notes, Job job)
    {
        var tally = job.Tally;
        WriteNotes(notes, job);
        notes.WriteLine(
            $"{Rows(tally.Rows)}: {tally[Status.Ok]} ok, {tally[Status.Warning]} with a warning, "
                + $"{tally[Status.Refused]} refused"
        );
        foreach (var cause in tally.Causes)
        {
            WriteCause(notes, cause, job.Layout.Header);
        }

        if (job.Request.WithVolume)
        {
            WriteTotals(notes, job);
        }
    }

    public static void WriteNotes(TextWriter notes, Job job)
    {
        foreach (string note in Notes(job))
        {
            TextTable.WriteWrapped(notes, note, "", "  ");
        }
    }

    /// <summary>What was assumed or derived, once for all rows.</summary>
    public static IEnumerable<string> Notes(Job job)
    {
        var tally = job.Tally;
        var edition = job.Request.Edition;
        if (edition.TakesReferenceConditions && edition.IndexOf(GasProperty.CompressibilityRatio) >= 0)
        {
            yield return $"compressibility_ratio is z over z at {MeteringConditions(job)}.";
        }

        if (tally.Derived.Count > 0)
        {
            yield return $"Derived from the composition by ISO 6976:2016: {string.Join(", ", tally.Derived)}.";
        }

        if (tally.Undetected.Count > 0)
        {
            var components = Input.All.Intersect(tally.Undetected);
            yield return $"Counted as zero where below detection: {string.Join(", ", components)}.";
        }

        foreach (string note in tally.Phases is null ? [] : PhaseReport.Notes(tally.Phases, job.Layout.Header))
        {
            yield return note;
        }

        if (tally.NoteCount > 0)
        {
            string rows = Rows(tally.NoteCount);
            yield return $"Passed through as totals or footnotes: {rows}, from line {tally.FirstNoteLine}.";
        }
    }

    /// <summary>Such as "25 °C".</summary>
    public static string Combustion(Tally tally) =>
        string.Join(
            " and ",
            tally.CombustionTemperatures.Select(each => $"{Rounding.Short(Math.Round(each.Celsius, 2))} °C")
        );

    private static string MeteringConditions(Job job)
    {
        if (job.Reader.Gas.Reference is { } stated)
        {
            return new BaseConditions(stated.Metering, stated.Pressure).ToString();
        }

        return job.Layout.Has(Field.Reference) ? "each row's reference conditions" : UsualMetering;
    }

    private static string Rows(long count) => count == 1 ? "1 row" : $"{count} rows";

    // The first reason of the first row stands for all. Each row's own message has the rest.
    private static void WriteCause(TextWriter notes, Cause cause, Header header)
    {
        const string Indent = "      ";
        var remark = cause.Remark;
        var first = remark.Findings[0];
        string lead = $"{cause.Count} {cause.Status.Name}  {first.Cause}  ";
        string text = remark.IsOfCell ? first.Message : $"{header.PlaceOfRow(cause.Line)}: {Remark.Split(first).Fault}";

        // Advice starts on a line of its own.
        int end = remark.IsOfCell ? text.LastIndexOf(". ", StringComparison.Ordinal) + 1 : 0;
        bool hasAdvice = end > 0 && !text.AsSpan(end).Contains("): ", StringComparison.Ordinal); // not inside a header
        string advice = hasAdvice ? text[end..].Trim() : remark.Hint;
        TextTable.WriteWrapped(notes, lead + (hasAdvice ? text[..end] : text), "  ", Indent);
        TextTable.WriteWrapped(notes, advice, Indent, Indent);
    }

    private static void WriteTotals(TextWriter notes, Job job)
    {
        static string[] Row(string name, double value, string unit) =>
            [name, Rounding.Short(value, DigitsOfTotal), unit];

        var totals = job.Tally.Totals;
        List<string[]> rows =
        [
            Row("volume", totals.Volume, "m3 at line conditions"),
            Row("base_volume", totals.BaseVolume, $"m3 at {job.Request.Meter.BaseConditions}"),
            Row("mass", totals.Mass, "kg"),
        ];
        if (totals.CountWithoutEnergy < totals.Count)
        {
            string lacking = totals.CountWithoutEnergy > 0 ? $", without {Rows(totals.CountWithoutEnergy)}" : "";
            rows.Add(Row("energy", totals.Energy, $"MJ, superior, for combustion at {Combustion(job.Tally)}{lacking}"));
        }

        notes.WriteLine($"Totals of {Rows(totals.Count)}:");
        TextTable.Write(notes, rows, "  ");
        string volume = Rounding.Short(totals.LeftOutVolume, DigitsOfTotal);
        string unknown =
            totals.LeftOutCountWithoutVolume > 0
                ? $", and an unknown volume in {totals.LeftOutCountWithoutVolume} of them"
                : "";
        notes.WriteLine(
            totals.LeftOutCount == 0
                ? "They leave out no row."
                : $"They leave out {Rows(totals.LeftOutCount)} with {volume} m3 at line conditions{unknown}."
        );
    }
}
