namespace GasStandards.Files.Bindings;

/// <summary>Reads the arguments NAME=VALUE, whose values carry their own unit.</summary>
internal static class Assignments
{
    public static List<Binding> Parse(ReadingSettings settings)
    {
        var rule = RuleOf(settings);
        bool IsNumeric(Binding argument) => !argument.Meaning.IsError && argument.Field != Field.Reference;
        var arguments = settings.Assignments.Select(Named).ToList();
        return arguments.ConvertAll(argument => IsNumeric(argument) ? WithNumber(argument, rule) : argument);
    }

    /// <summary>How an argument reads a number like 1,234: the others may show the decimal mark.</summary>
    public static DecimalRule RuleOf(ReadingSettings settings)
    {
        var marks = settings
            .Assignments.Select(Named)
            .Select(argument => argument.Meaning.Split(argument.ValueText)?.Number.ClearMark ?? Marks.None);
        return new DecimalRule(settings.DecimalMark, Marks.None, marks.Aggregate(Marks.None, (all, own) => all | own));
    }

    private static Binding Named(string text)
    {
        string[] parts = text.Split('=', 2);
        return new Binding(Meaning.Require(parts[0], text), text) { ValueText = parts[1].Trim() };
    }

    private static Binding WithNumber(Binding argument, DecimalRule rule)
    {
        FileException Refusal(string fault) => new($"{argument.Text}: '{argument.ValueText}' {fault}");
        var field = argument.Field;
        string noNumber = $"is not a number with one of the units of {field}, which are {field.UnitNames}.";
        var (number, meaning) = argument.Meaning.Split(argument.ValueText) ?? throw Refusal(noNumber);
        meaning = number.IsPercent ? meaning.With("%") ?? throw Refusal(noNumber) : meaning;

        // --decimal may be there for the file, so an argument that is clear in itself may have either mark. That
        // includes 1.234, since nobody types a point between thousands.
        var doubt = number is { MayGroup: true, Mark: Marks.Comma } ? rule.Settle(ref number) : null;
        return doubt is null ? argument with { Meaning = meaning, Constant = number.Value } : throw Refusal(doubt.Text);
    }
}
