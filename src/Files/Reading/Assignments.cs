namespace GasStandards.Files;

/// <summary>Reads the arguments NAME=VALUE, whose values carry their own unit.</summary>
internal static class Assignments
{
    private const int LongestNumber = 100;

    public static List<Source> Parse(ReadingSettings settings)
    {
        var sources = settings.Assignments.Select(Named).ToList();
        var seen = Marks.None;
        foreach (var source in sources)
        {
            seen |= Split(source.ValueText, source.Heading)?.Number.Mark ?? Marks.None;
        }

        var rule = new DecimalRule(settings.DecimalMark, Marks.None, seen);
        return sources.ConvertAll(source => IsNumeric(source) ? WithNumber(source, rule) : source with { Rule = rule });
    }

    /// <summary>False for errors and reference conditions, which stay text.</summary>
    public static bool IsNumeric(Source source) => !source.Heading.IsError && source.Field != Field.Reference;

    /// <summary>
    /// Cuts a text after the longest beginning that is a number and leaves one of the heading's units.
    /// </summary>
    public static (Numeral Number, Heading Heading)? Split(string text, Heading heading)
    {
        for (int length = Math.Min(text.Length, LongestNumber); length > 0; length--)
        {
            var number = Numeral.Scan(text.AsSpan(0, length));
            string rest = text[length..].TrimStart();
            bool mayBeUnit = rest.Length == 0 || char.IsLetter(rest[0]) || rest[0] is '°' or '℃' or '℉' or '[' or '(';
            if (number.IsNumber && mayBeUnit && heading.With(rest) is { } withUnit)
            {
                return (number, withUnit);
            }
        }

        return null;
    }

    private static Source Named(string text)
    {
        string[] parts = text.Split('=', 2);
        return new Source(Heading.Require(parts[0], text), text) { ValueText = parts[1].Trim() };
    }

    private static Source WithNumber(Source source, DecimalRule rule)
    {
        FileException Refusal(string fault) => new($"{source.Text}: '{source.ValueText}' {fault}");
        FileException NoNumber() =>
            Refusal($"is not a number with one of the units of {source.Field}, which are {source.Field.UnitNames}.");

        var (number, heading) = Split(source.ValueText, source.Heading) ?? throw NoNumber();
        if (number.IsPercent)
        {
            heading = heading.With("%") ?? throw NoNumber();
        }

        // --decimal may be there for the file, so an argument that is clear in itself may have either mark. That
        // includes 1.234, since nobody types a point between thousands.
        if (number.Shape == NumeralShape.CommaOrGroup && rule.Settle(ref number) is { } ambiguous)
        {
            throw Refusal(ambiguous.Text);
        }

        return source with
        {
            Heading = heading,
            Constant = number.Value,
        };
    }
}
