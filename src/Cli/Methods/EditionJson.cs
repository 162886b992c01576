using System.Text.Json;

namespace GasStandards.Cli.Methods;

/// <summary>Editions as JSON.</summary>
internal static class EditionJson
{
    /// <summary>Everything about one edition, or without one the list of all.</summary>
    public static void Write(Utf8JsonWriter json, Edition? edition, IEnumerable<Edition> all)
    {
        json.WriteStartObject();
        if (edition is null)
        {
            json.WriteObjects("methods", all, each => WriteIdentity(json, each));
        }
        else
        {
            WriteIdentity(json, edition);
            WriteInputs(json, edition);
            WriteResults(json, edition);
            WriteRanges(json, edition);
        }

        json.WriteEndObject();
    }

    private static void WriteIdentity(Utf8JsonWriter json, Edition edition)
    {
        json.WriteString("id", edition.Id);
        json.WriteString("alias", edition.Alias);
        json.WriteString("designation", edition.Designation);
        json.WriteString("title", edition.Title);
        json.WriteString("fingerprint", edition.Fingerprint);
        if (edition.Replacement is { } replacement)
        {
            json.WriteStartObject("replaced");
            json.WriteString("by", replacement.By);
            json.WriteString("since", replacement.Since);
            json.WriteString("order", replacement.Order);
            json.WriteString("nearest", replacement.Nearest);
            json.WriteEndObject();
        }
    }

    private static void WriteInputs(Utf8JsonWriter json, Edition edition)
    {
        json.WriteObjects("inputs", edition.StateInputs.Union(edition.Inputs), input =>
        {
            WriteNamed(json, input.Name, input.Unit);
            var typical = edition.TypicalErrors.FirstOrDefault(error => error.Input == input);
            json.WriteNumberOrNull("typical_error", typical?.Absolute);
        });
        json.WriteObjects("input_sets", edition.InputSets, set =>
        {
            json.WriteString("name", set.Name);
            json.WriteStrings("required", set.Required.Select(input => input.Name));
        });
        json.WriteNumberOrNull("sum_tolerance", edition.Composition?.SumTolerance);
        json.WriteBoolean("volume_fractions", edition.Composition?.TakesVolumeFractions ?? false);
        json.WriteBoolean("takes_any_reference_conditions", edition.TakesReferenceConditions);
        json.WriteObjects("reference_conditions", edition.Conversions, row =>
        {
            json.WriteString("conditions", row.From.ToString());
            json.WriteString("clause", row.Clause);
            json.WriteStrings("countries", EditionText.CountriesWith(edition, row.From));
        });
    }

    private static void WriteResults(Utf8JsonWriter json, Edition edition)
    {
        json.WriteObjects("properties", edition.Properties, rules =>
        {
            WriteNamed(json, rules.Property.Name, rules.Property.Unit);
            json.WriteNumber(rules.DigitsAreSignificant ? "digits" : "decimals", rules.Digits);
            json.WriteString("clause", rules.Clause);
        });
        json.WriteObjects("details", edition.Characteristics, quantity =>
            WriteNamed(json, quantity.Name, quantity.Unit)
        );
        json.WriteObjects("errata", edition.Errata, erratum =>
        {
            json.WriteString("place", erratum.Place);
            json.WriteString("copy", erratum.Copy);
            json.WriteBoolean("inferred", erratum.IsInferred);
            json.WriteString("reason", erratum.Reason);
        });
    }

    private static void WriteRanges(Utf8JsonWriter json, Edition edition)
    {
        json.WriteObjects("limits", edition.Limits, limit =>
        {
            json.WriteString("id", limit.Id);
            WriteRange(json, edition, limit.Range);
            json.WriteString("outside", EditionText.Outcome(limit.Severity));
            json.WriteBoolean("voids_uncertainty", limit.VoidsUncertainty);
            json.WriteString("clause", limit.Clause);
            json.WriteString("advice", limit.Advice);
        });
        json.WriteObjects("uncertainty", edition.UncertaintyBands, band =>
        {
            json.WriteObjects("where", band.Where, range => WriteRange(json, edition, range));
            json.WriteStartObject("percent");
            foreach (var figure in band.Figures)
            {
                json.WriteNumberOrNull(figure.Property.Name, figure.Percent);
            }

            json.WriteEndObject();
            var computed = band.Figures.Where(figure => figure.Quantity is not null);
            json.WriteStrings("computed_for_each_gas", computed.Select(figure => figure.Property.Name));
            json.WriteString("clause", band.Clause);
            json.WriteString("note", band.Note);
        });
    }

    // The keys are those of the table format.
    private static void WriteRange(Utf8JsonWriter json, Edition edition, Interval range)
    {
        json.WriteString("quantity", range.Quantity);
        json.WriteString("unit", EditionText.UnitOf(edition, range.Quantity));
        WriteBound(json, range.Lower, inclusive: "min", exclusive: "above");
        WriteBound(json, range.Upper, inclusive: "max", exclusive: "below");
    }

    private static void WriteBound(Utf8JsonWriter json, Bound? bound, string inclusive, string exclusive)
    {
        if (bound is null)
        {
            return;
        }

        string key = bound.IsInclusive ? inclusive : exclusive;
        if (bound.Quantity is null)
        {
            json.WriteNumberOrNull(key, bound.Value);
        }
        else
        {
            json.WriteString(key, bound.Quantity);
        }
    }

    private static void WriteNamed(Utf8JsonWriter json, string name, string unit)
    {
        json.WriteString("name", name);
        json.WriteString("unit", unit);
    }
}
