using GasStandards.Cli.Calc.Phases;
using GasStandards.Files.Records;

namespace GasStandards.Cli.Calc.Computing;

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
            WriteCause(notes, cause, job.Bindings.Header);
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

        var split = job.Request.Meter.Split;
        var heavyEnds = job.Bindings.All.Where(binding => binding.Meaning.IsFraction && binding.Field.IsHeavyEnd);
        foreach (var end in heavyEnds.Select(binding => binding.Field).Distinct())
        {
            string member =
                end.Input == Component.HexanesPlus ? split?.ToString() ?? Component.NHexane.Name : end.Input!.Name;
            yield return $"C{end.Carbons}+ counts as {member}.";
        }

        if (split is not null && !job.Bindings.Has(Field.Of(Component.HexanesPlus)))
        {
            yield return "--split has no effect, since the gas has no C6+.";
        }

        if (tally.Undetected.Count > 0)
        {
            var components = Input.All.Intersect(tally.Undetected);
            yield return $"Counted as zero where below detection: {string.Join(", ", components)}.";
        }

        foreach (string note in tally.Phases is null ? [] : PhaseReport.Notes(tally.Phases, job.Bindings.Header))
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
        string.Join(" and ", tally.CombustionTemperatures.Select(each => $"{each.Celsius:0.##} °C"));

    private static string MeteringConditions(Job job) =>
        job.Reader.Gas.Reference switch
        {
            { } stated => new BaseConditions(stated.Metering, stated.Pressure).ToString(),
            null => job.Bindings.Has(Field.Reference) ? "each row's reference conditions" : UsualMetering,
        };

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
        var totals = job.Tally.Totals;
        var units = job.Request.Units;
        string lacking = totals.CountWithoutEnergy > 0 ? $", without {Rows(totals.CountWithoutEnergy)}" : "";
        string[] meanings =
        [
            " at line conditions",
            $" at {job.Request.Meter.BaseConditions}",
            "",
            $", superior, for combustion at {Combustion(job.Tally)}{lacking}",
        ];
        string Shown(string name, double value) => Rounding.Short(units.Express(name, value), DigitsOfTotal);
        var rows = Tally.Sums.Zip(meanings, (sum, meaning) =>
            new[] { sum.Name, Shown(sum.Name, sum.Of(totals)), units.UnitOf(sum.Name, sum.Unit) + meaning }
        );

        notes.WriteLine($"Totals of {Rows(totals.Count)}:");
        TextTable.Write(notes, rows.Where(row => row[1] != "NaN"), "  ");
        string volume = $"{Shown("volume", totals.LeftOutVolume)} {units.UnitOf("volume", "m3")}";
        long without = totals.LeftOutCountWithoutVolume;
        string unknown = without > 0 ? $", and an unknown volume in {without} of them" : "";
        string leftOut = $"{Rows(totals.LeftOutCount)} with {volume} at line conditions{unknown}";
        notes.WriteLine($"They leave out {(totals.LeftOutCount == 0 ? "no row" : leftOut)}.");
    }
}
