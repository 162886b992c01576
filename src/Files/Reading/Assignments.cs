namespace GasStandards.Files;

/// <summary>Reads values that carry their own unit: the arguments NAME=VALUE, errors and reference conditions.</summary>
internal static class Assignments
{
    public const string ErrorForms =
        "is not an error with a clear unit. Write it like 0.25% (relative), 0.15K or 0.02mol% (absolute), or 0.1%of10MPa (reduced).";

    public static List<Source> Parse(ReadingSettings settings)
    {
        var sources = settings
            .Assignments.Select(text => (Text: text, Parts: text.Split('=', 2)))
            .Select(argument => new Source(Heading.Require(argument.Parts[0], argument.Text), argument.Text)
            {
                ValueText = argument.Parts[1].Trim(),
            })
            .ToList();
        var seen = sources.Aggregate(Marks.None, (marks, source) =>
            marks
            | (Split(source.ValueText, source.Heading) is var (number, _) ? DecimalRule.MarkOf(number) : Marks.None)
        );
        var rule = new DecimalRule(settings.DecimalMark, Marks.None, seen);
        return sources.ConvertAll(source =>
            source.Heading.IsError || source.Heading.Field == Field.Reference
                ? source with
                {
                    Rule = rule,
                }
                : WithNumber(source, rule)
        );
    }

    /// <summary>Reads 0.25%, 0.15K or 0.1%of10MPa as the error of a quantity.</summary>
    public static MeasurementError? ParseError(string text, Source source, DecimalRule rule)
    {
        var field = source.Heading.Field;
        string[] parts = text.Split(["of", "OF", "от"], StringSplitOptions.TrimEntries);
        var amounts = parts
            .Select(part =>
                Split(part, new Heading(field)) is var (number, heading)
                && rule.Settle(ref number) is null
                && number.Value is >= 0 and <= 1e100
                    ? (
                        number.Value,
                        IsRelative: number.IsPercent && heading.Traits == Traits.None,
                        Unit: number.IsPercent
                            ? Unit.Percent
                            : heading.Unit ?? (field.NeedsUnit || source.NeedsOwnUnit ? null : Unit.One)
                    )
                    : default
            )
            .ToList();
        return amounts switch
        {
            [{ IsRelative: true } relative] => MeasurementError.Relative(relative.Value),
            [{ Unit: { } unit } absolute] when unit != Unit.Percent || field.Input is Component =>
                MeasurementError.Absolute(unit.ConvertDifference(absolute.Value)),
            [{ IsRelative: true } reduced, { Unit: { } unit } span]
                when unit != Unit.Percent || field.Input is Component => MeasurementError.Reduced(
                reduced.Value,
                unit.ConvertDifference(span.Value)
            ),
            _ => null,
        };
    }

    /// <summary>Reads conditions such as 25C/20C, or a country of the edition's table. Null comes with the fault.</summary>
    public static ReferenceConditions? ParseReference(string text, Edition edition, out string fault)
    {
        var country = edition.Countries.FirstOrDefault(entry => Words.Key(entry.Country) == Words.Key(text));
        var wanted =
            country?.Conditions is [var only] ? only
            : ReferenceConditions.TryParse(
                text.Replace('С', 'C').Replace('с', 'C').Replace("℃", "C").Replace(',', '.'),
                out var stated
            )
                ? stated
            : null;
        var conditions = edition.Conversions.Any(row => row.From == wanted) ? wanted : null;
        fault =
            conditions is not null ? ""
            : edition.Conversions.Count == 0
                ? $"does not apply: {edition.Designation} takes no other reference conditions."
            : country is not null
                ? $"is ambiguous: that country uses {string.Join(" and ", country.Conditions)}. Give the one that your values are stated at."
            : $"names no reference conditions of {edition.Designation}. It has {string.Join(", ", edition.Conversions.Select(row => row.From))}, "
                + $"and the countries {string.Join(", ", edition.Countries.Select(entry => entry.Country))}.";
        return conditions;
    }

    private static Source WithNumber(Source source, DecimalRule rule)
    {
        var field = source.Heading.Field;
        if (
            Split(source.ValueText, source.Heading) is not var (number, stated)
            || (number.IsPercent ? stated.With("%") : stated) is not { } heading
        )
        {
            throw new FileException(
                $"{source.Text}: '{source.ValueText}' is not a number with one of the units of {field.Name}, which are {field.UnitNames}."
            );
        }

        // --decimal may be there for the file, so an argument that is clear in itself may have either mark.
        return
            number.Shape is NumeralShape.PointOrGroup or NumeralShape.CommaOrGroup
            && ForArgument(number, rule).Settle(ref number) is { } fault
            ? throw new FileException($"{source.Text}: '{source.ValueText}' {fault.Fault}")
            : source with
            {
                Heading = heading,
                Constant = number.Value,
            };
    }

    // Nobody types a point between thousands, whatever the file does.
    private static DecimalRule ForArgument(Numeral number, DecimalRule rule) =>
        number.Shape == NumeralShape.PointOrGroup ? default : rule;

    // The longest beginning that is a number, and leaves a unit.
    private static (Numeral Number, Heading Heading)? Split(string text, Heading heading)
    {
        for (int length = Math.Min(text.Length, 100); length > 0; length--)
        {
            string rest = text[length..].TrimStart();
            if (
                Numeral.Scan(text.AsSpan(0, length)) is { IsNumber: true } number
                && (rest.Length == 0 || char.IsLetter(rest[0]) || rest[0] is '°' or '℃' or '℉' or '[' or '(')
                && heading.With(rest) is { } whole
            )
            {
                return (number, whole);
            }
        }

        return null;
    }
}
