namespace GasStandards.Cli;

/// <summary>Says once how a file was understood, so that a misreading can be seen.</summary>
internal static class ReadingNotes
{
    public static void Write(TextWriter notes, GasFile file)
    {
        var layout = file.Layout;
        var times = file.Reader.Time?.Sources.ToList() ?? [];
        string[] Row(Source source) =>
            [source.Header?.AddressOf(source.Column) ?? "", source.Text, "-> " + Meaning(source.Heading, layout)];

        notes.WriteLine(Quoting.Printable($"{file.Name}: {file.Description}"));
        var shown = layout.Sources.Where(source => source.IsColumn || source.Field != Field.Reference);
        TextTable.Write(notes, times.Concat(shown).Select(Row), "  ");

        var unused = layout.PassedThrough.Except(times.Select(source => source.Column));
        var ofCertificate = file.Certificate is null ? unused : unused.Where(column => column > 0);
        List<string> names =
        [
            .. ofCertificate.Select(column => file.Header.Cells[column]),
            .. file.Certificate?.Unused ?? [],
        ];
        if (names.Count > 0)
        {
            bool isWritten = file.Certificate is null && !layout.Demand.IsOfAnalyses;
            notes.WriteLine($"  {(isWritten ? "passed through" : "not used")}: {Quoting.List(names)}");
        }

        layout.Warnings.ForEach(warning => notes.WriteLine("warning: " + warning));
    }

    // What was assumed matters more than what was written.
    private static string Meaning(Heading heading, Layout layout)
    {
        var field = heading.Field;
        var unit = heading.Unit ?? field.Units[0];
        string named = new Heading(field, unit).ToString();
        if (heading.IsError)
        {
            return $"the error of {field}";
        }

        if (field.IsComponent)
        {
            string basis = layout.Intake.IsByVolume ? "volume" : "mole";
            return $"{field}, {basis} {(unit == Unit.One ? "fraction" : unit.Name)}";
        }

        if (field.Input == Input.Pressure)
        {
            return named + (layout.Intake.IsGauge ? ", gauge" : ", absolute");
        }

        if (field == Field.Volume)
        {
            return named + " in each interval, at line conditions";
        }

        bool hasConditions = field.Input == Input.CalorificValue || field.Input == Input.RelativeDensity;
        return hasConditions && ConditionsOf(layout) is { } conditions ? $"{named} at {conditions}" : named;
    }

    private static string? ConditionsOf(Layout layout)
    {
        var reference = layout.Offered.Find(source => source.Holds(Field.Reference));
        if (reference is not null)
        {
            return reference.IsColumn ? null : reference.ValueText;
        }

        return layout.Demand.Edition.Conversions.Select(row => row.From.ToString()).FirstOrDefault();
    }
}
