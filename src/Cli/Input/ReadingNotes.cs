namespace GasStandards.Cli;

/// <summary>Says once how a file was understood, so that a misreading can be seen.</summary>
internal static class ReadingNotes
{
    public static void Write(TextWriter notes, string summary, Header header, Layout layout, Edition edition)
    {
        notes.WriteLine(Quoting.Printable(summary));
        var rows = layout
            .Sources.Where(source => source.Heading.Field != Field.Reference || source.IsColumn)
            .Select(source =>
                new[]
                {
                    source.IsColumn ? Sheet.Letter(source.Column) : "",
                    source.Text,
                    "-> " + Meaning(source.Heading, layout, edition),
                }
            );
        TextTable.Write(notes, rows, "  ");
        if (layout.PassedThrough.Count > 0)
        {
            notes.WriteLine(
                "  passed through: " + Quoting.List(layout.PassedThrough.ConvertAll(column => header.Cells[column]))
            );
        }

        layout.Warnings.ForEach(warning => notes.WriteLine("warning: " + warning));
    }

    // What was assumed matters more than what was written.
    private static string Meaning(Heading heading, Layout layout, Edition edition)
    {
        var field = heading.Field;
        string text = (heading with { Unit = heading.Unit ?? field.Units[0], Traits = Traits.None }).ToString();
        var reference = layout.Sources.Find(source => source.Heading.Field == Field.Reference);
        return heading.IsError ? $"the error of {field.Name}"
            : field.Input is Component
                ? $"{field.Name}, {(layout.IsByVolume ? "volume" : "mole")} {(heading.Unit is { Name: not "1" } unit ? unit.Name : "fraction")}"
            : field.Input == Input.Pressure ? text + (layout.IsGauge ? ", gauge" : ", absolute")
            : (field.Input == Input.CalorificValue || field.Input == Input.RelativeDensity)
            && edition.Conversions.Count > 0
            && reference is not { IsColumn: true }
                ? $"{text} at {reference?.ValueText ?? edition.Conversions[0].From.ToString()}"
            : text;
    }
}
