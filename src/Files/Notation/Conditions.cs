namespace GasStandards.Files.Notation;

/// <summary>Reads base and reference conditions, such as 60F/14.73psia and 25C/20C.</summary>
internal static class Conditions
{
    /// <summary>Null for anything but a temperature with its unit.</summary>
    public static Temperature? TemperatureIn(string text) =>
        ReadPart(text, Field.Temperature) is { } kelvin ? Temperature.FromKelvin(kelvin) : null;

    /// <summary>Null for anything but an absolute pressure with its unit.</summary>
    public static Pressure? PressureIn(string text) =>
        ReadPart(text, Field.Pressure) is { } megapascals ? Pressure.FromMegapascals(megapascals) : null;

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

    private static double? ReadPart(string text, Field field)
    {
        var parts = new Meaning(field).Split(text.Trim());
        bool isPlain = parts is { Number.IsPercent: false, Meaning.Traits: not Traits.Gauge };
        double? value = parts?.Meaning.Unit?.Convert(parts.Value.Number.Value);
        return isPlain && value is > 0 and <= double.MaxValue ? value : null;
    }

    private static ReferenceConditions? Parse(string text)
    {
        // The library's own form is the usual one, and the quicker to read in each row.
        if (ReferenceConditions.TryParse(text.Replace(',', '.'), out var usual))
        {
            return usual;
        }

        string[] parts = text.Split('/', 3);
        var pressure = parts.Length == 3 ? PressureIn(parts[2]) : Pressure.StandardAtmosphere;
        static Temperature? Degrees(string part) => TemperatureIn(part) ?? TemperatureIn(part + "C");
        return parts.Length > 1 && (Degrees(parts[0]), Degrees(parts[1]), pressure) is ({ } burnt, { } metered, { } at)
            ? new(burnt, metered, at)
            : null;
    }
}
