namespace GasStandards.Files.Notation;

/// <summary>Reads base and reference conditions, such as 60F/14.73psia and 25C/20C.</summary>
internal static class Conditions
{
    /// <summary>A temperature or an absolute pressure with its unit, in K or MPa; null for anything else.</summary>
    public static double? ReadPart(string text, Field field) =>
        new Meaning(field).Split(text.Trim())
            is ({ IsPercent: false } number, { Unit: { } unit, Traits: not Traits.Gauge })
        && unit.Convert(number.Value) is > 0 and <= double.MaxValue
            ? unit.Convert(number.Value)
            : null;

    /// <summary>Reads reference conditions, or a country of the edition's table.</summary>
    public static Fault? Read(string text, Edition edition, out ReferenceConditions? conditions)
    {
        var ofCountry = edition
            .Countries.FirstOrDefault(entry => Words.Key(entry.Country) == Words.Key(text))
            ?.Conditions;
        conditions = ofCountry is null ? Parse(text) : ofCountry[0];
        var known = edition.Conversions.Select(row => row.From).ToList();
        string? fault = conditions switch
        {
            _ when ofCountry?.Count > 1 => $"is ambiguous: that country uses {string.Join(" and ", ofCountry)}. "
                + "Give the one that your values are stated at.",
            null when known.Count == 0 => "names no reference conditions. Write them like 25C/0C or 60F/60F/101.56kPa.",
            _ when known.Count > 0 && !known.Contains(conditions!) =>
                $"names no reference conditions of {edition.Designation}. It has {string.Join(", ", known)}, "
                    + $"and the countries {string.Join(", ", edition.Countries.Select(entry => entry.Country))}.",
            _ => null,
        };
        return fault is null ? null : new Fault(Field.Reference.Name, fault);
    }

    private static ReferenceConditions? Parse(string text)
    {
        // The library's own form is the usual one, and the quicker to read in each row.
        if (ReferenceConditions.TryParse(text.Replace(',', '.'), out var usual))
        {
            return usual;
        }

        double? Kelvin(string part) => ReadPart(part, Field.Temperature) ?? ReadPart(part + "C", Field.Temperature);
        string[] parts = text.Split('/', 3);
        double? pressure =
            parts.Length == 3 ? ReadPart(parts[2], Field.Pressure) : Pressure.StandardAtmosphere.Megapascals;
        return
            parts.Length > 1
            && (Kelvin(parts[0]), Kelvin(parts[1]), pressure) is ({ } combustion, { } metering, { } megapascals)
            ? new(
                Temperature.FromKelvin(combustion),
                Temperature.FromKelvin(metering),
                Pressure.FromMegapascals(megapascals)
            )
            : null;
    }
}
