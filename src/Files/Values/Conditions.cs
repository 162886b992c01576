namespace GasStandards.Files;

/// <summary>Reads reference conditions such as 25C/20C, or a country of the edition's table.</summary>
internal static class Conditions
{
    /// <summary>With a Latin C and a decimal point, whatever keyboard typed it.</summary>
    public static string Plain(string text) =>
        text.Replace('С', 'C').Replace('с', 'C').Replace("℃", "C").Replace("кПа", "kPa").Replace(',', '.');

    public static Fault? Read(string text, Edition edition, out ReferenceConditions? conditions)
    {
        var ofCountry = edition
            .Countries.FirstOrDefault(entry => Words.Key(entry.Country) == Words.Key(text))
            ?.Conditions;
        if (ofCountry is { Count: > 1 })
        {
            conditions = null;
            string both = string.Join(" and ", ofCountry);
            return Wrong($"is ambiguous: that country uses {both}. Give the one that your values are stated at.");
        }

        conditions = ofCountry?[0] ?? (ReferenceConditions.TryParse(Plain(text), out var stated) ? stated : null);
        var known = edition.Conversions.Select(row => row.From).ToList();
        if (known.Count == 0)
        {
            return conditions is null
                ? Wrong("names no reference conditions. Write them like 25C/0C or 60F/60F/101.56kPa.")
                : null;
        }

        if (conditions is not null && known.Contains(conditions))
        {
            return null;
        }

        return Wrong(
            $"names no reference conditions of {edition.Designation}. It has {string.Join(", ", known)}, "
                + $"and the countries {string.Join(", ", edition.Countries.Select(entry => entry.Country))}."
        );
    }

    private static Fault Wrong(string text) => new(Field.Reference.Name, text);
}
