using GasStandards.Files.Bindings;

namespace GasStandards.Cli.Inputs;

/// <summary>Says once how a file was understood, so that a misreading can be seen.</summary>
internal static class ReadingNotes
{
    public static void Write(TextWriter notes, GasFile file)
    {
        var bindings = file.Bindings;
        var times = file.Reader.Time?.Columns.ToList() ?? [];
        string[] Row(Binding binding) =>
            [binding.Header?.AddressOf(binding.Column) ?? "", binding.Text, "-> " + InWords(binding.Meaning, bindings)];

        var records = file.Records;
        string mark = file.IsWorkbook ? "" : $", decimal {(file.Dialect.DecimalMark == ',' ? "comma" : "point")}";
        string shape = records.Certificate?.Description ?? $"header in line {records.Sample.Line(records.Header.Row)}";
        notes.WriteLine(Quoting.Printable($"{file.Name}: {records.Grid!.Description}{mark}, {shape}"));
        var shown = bindings.Own.Where(binding => binding.IsColumn || binding.Field != Field.Reference);
        TextTable.Write(notes, times.Concat(shown).Select(Row), "  ");

        var unused = bindings.PassedThrough.Except(times.Select(binding => binding.Column));
        var ofCertificate = records.Certificate is null ? unused : unused.Where(column => column > 0);
        var headers = ofCertificate.Select(column => bindings.Header.Cells[column]);
        List<string> names = [.. headers, .. records.Certificate?.Unused ?? []];
        if (names.Count > 0)
        {
            bool isWritten = records.Certificate is null && !bindings.Needs.IsOfAnalyses;
            notes.WriteLine($"  {(isWritten ? "passed through" : "not used")}: {Quoting.List(names)}");
        }

        bindings.Warnings.ForEach(warning => notes.WriteLine("warning: " + warning));
    }

    // What was assumed matters more than what was written.
    private static string InWords(Meaning meaning, BindingSet bindings)
    {
        var field = meaning.Field;
        var unit = meaning.Unit ?? field.Units[0];
        string named = new Meaning(field, unit).ToString();
        string basis = bindings.Selection.IsByVolume ? "volume" : "mole";
        bool hasConditions = field.Input == Input.CalorificValue || field.Input == Input.RelativeDensity;
        return field switch
        {
            _ when meaning.IsError => $"the error of {field}",
            { IsComponent: true } => $"{field}, {basis} {(unit == Unit.One ? "fraction" : unit.Name)}",
            _ when field == Field.Pressure => named + (bindings.Selection.IsGauge ? ", gauge" : ", absolute"),
            _ when field == Field.Volume => named + " in each interval, at line conditions",
            _ => hasConditions && ConditionsOf(bindings) is { } conditions ? $"{named} at {conditions}" : named,
        };
    }

    private static string? ConditionsOf(BindingSet bindings)
    {
        var reference = bindings.Offered.Find(binding => binding.Holds(Field.Reference));
        if (reference is not null)
        {
            return reference.IsColumn ? null : reference.ValueText;
        }

        return bindings.Needs.Edition.Conversions.Select(row => row.From.ToString()).FirstOrDefault();
    }
}
