using GasStandards.Cli.Calc.Computing;

namespace GasStandards.Cli.Methods;

/// <summary>An edition as a page of text.</summary>
internal sealed class EditionText(Edition edition, TextWriter output)
{
    private const int ParagraphWidth = 100;

    /// <summary>What a state beyond a limit gets.</summary>
    public static string Outcome(Severity severity) =>
        severity switch
        {
            Severity.Warning => "warning",
            Severity.OutOfRange => "out of range",
            _ => "impossible",
        };

    /// <summary>The unit of a quantity that a limit or a band names.</summary>
    public static string UnitOf(Edition edition, string quantity) =>
        edition.GasQuantities.Concat(edition.StateQuantities).FirstOrDefault(known => known.Name == quantity)?.Unit
        ?? "";

    public static IEnumerable<string> CountriesWith(Edition edition, ReferenceConditions conditions) =>
        edition.Countries.Where(country => country.Conditions.Contains(conditions)).Select(country => country.Country);

    public void Write()
    {
        string alias = edition.Alias is null ? "" : $", alias {edition.Alias}";
        output.WriteLine($"{edition.Designation}: {edition.Title}");
        output.WriteLine($"id {edition.Id}{alias}, fingerprint {edition.Fingerprint}");
        if (edition.Replacement is { } replacement)
        {
            Section("No longer in force", Hanging(replacement.ToString()));
        }

        Section($"Inputs ({edition.InputsClause})", Inputs().SelectMany(Hanging));
        Section("Results", edition.Properties.Select(Result));
        Section("Results for the gas alone (--details)", edition.Characteristics.Select(Detail));
        Limits("Range: a state outside it is refused, unless --extrapolate is given", Severity.OutOfRange);
        Limits("A state outside these gets a warning", Severity.Warning);
        Limits("Outside these there is no result", Severity.Impossible);
        Section(
            "Uncertainty of the method: the first band that fits applies",
            edition.UncertaintyBands.SelectMany(Band)
        );
        Section("Typical errors of the inputs (--typical-errors)", edition.TypicalErrors.Select(TypicalError));
        Section(
            "Reference conditions, as combustion/metering (--reference): the first is the default",
            edition.Conversions.Select(Conversion)
        );
        Section("Errata of the source copies", edition.Errata.SelectMany(Erratum));
    }

    private static string List(IEnumerable<Input> inputs) =>
        string.Join(", ", inputs.Select(input => ColumnName.Of(input.Name, input.Unit)));

    private static IEnumerable<string[]> Hanging(string text) =>
        TextTable.Wrap(text, ParagraphWidth).Select((line, index) => new[] { index == 0 ? line : "  " + line });

    private static IEnumerable<string[]> Titled(string title, string text)
    {
        var indented = TextTable.Wrap(text.Trim(), ParagraphWidth).Select(line => "  " + line);
        return TextTable.Wrap(title, ParagraphWidth).Concat(indented).Select(line => new[] { line });
    }

    private static string[] Result(PropertyRules rules) =>
        [
            ColumnName.Of(rules.Property.Name, rules.Property.Unit),
            rules.Property.Description,
            $"{rules.Digits} {(rules.DigitsAreSignificant ? "digits" : "decimals")}",
            rules.Clause,
        ];

    private static string[] Detail(Quantity quantity) =>
        [ColumnName.Of(quantity.Name, quantity.Unit), quantity.Description];

    private static string[] TypicalError(TypicalError error) =>
        [error.Input.Name, $"{Rounding.Exact(error.Absolute)} {error.Input.Unit}"];

    private static IEnumerable<string[]> Erratum(Erratum erratum)
    {
        string copy = erratum.Copy is null ? "" : $"; the copy has {erratum.Copy}";
        return Titled($"{erratum.Place}: {(erratum.IsInferred ? "inferred" : "corrected")}{copy}", erratum.Reason);
    }

    private static string Figure(BandFigure figure) =>
        figure switch
        {
            { Percent: { } percent } => $"{figure.Property} {Rounding.Exact(percent)} %",
            { Quantity: not null } => $"{figure.Property} computed for each gas",
            _ => $"{figure.Property} no figure",
        };

    private IEnumerable<string> Inputs()
    {
        yield return edition.TakesState
            ? "pressure and temperature, each with its unit"
            : "--reference: the temperatures of combustion and of metering, as in 25C/0C or 60F/60F/101.56kPa";
        foreach (var set in edition.InputSets.Where(set => set.Required.Count > 0))
        {
            yield return (set.Name.Length == 0 ? "" : $"set {set.Name}: ") + List(set.Required);
        }

        var required = edition.InputSets.SelectMany(set => set.Required);
        var optional = edition.Inputs.Where(input => input.DescribesGas).Except(required).ToList();
        foreach (
            string line in edition.Composition is { } rules ? CompositionInputs(rules, optional) : BulkInputs(optional)
        )
        {
            yield return line;
        }

        if (edition is { TakesState: true, TakesReferenceConditions: true })
        {
            yield return $"optional: --reference, for compressibility_ratio, else at {Summary.UsualMetering}";
        }
    }

    private static IEnumerable<string> CompositionInputs(CompositionRules rules, List<Input> optional)
    {
        string basis = rules.TakesVolumeFractions ? "mole or volume" : "mole";
        string tolerance = Rounding.Exact(rules.SumTolerance);
        yield return $"{basis} fractions that sum to 1 within {tolerance}: {List(optional.OfType<Component>())}";
        foreach (var input in optional.Where(input => input is not Component))
        {
            yield return $"beside volume fractions: {List([input])}";
        }
    }

    private IEnumerable<string> BulkInputs(List<Input> optional)
    {
        if (edition.Inputs.Contains(Input.RelativeDensity))
        {
            yield return "in place of relative_density: normal_density [kg/m3], at 0 °C and 101.325 kPa";
        }

        yield return "or a whole composition, from which ISO 6976 gives what was not measured";
        if (optional.Count > 0)
        {
            yield return $"optional: {List(optional)}";
        }
    }

    private string Describe(Interval range) => range.Describe(UnitOf(edition, range.Quantity));

    private void Limits(string title, Severity severity)
    {
        var limits = edition.Limits.Where(limit => limit.Severity == severity);
        string Clause(Limit limit) => limit.Clause + (limit.VoidsUncertainty ? "; no uncertainty outside it" : "");
        Section(title, limits.Select(limit => new[] { limit.Range.Quantity, Describe(limit.Range), Clause(limit) }));
    }

    private IEnumerable<string[]> Band(UncertaintyBand band)
    {
        var ranges = band.Where.Select(range => $"{range.Quantity} {Describe(range)}");
        string where = string.Join("; ", ranges.DefaultIfEmpty("anywhere else in the range"));
        return Titled($"{string.Join(", ", band.Figures.Select(Figure))} ({band.Clause})", $"{where}. {band.Note}");
    }

    private string[] Conversion(ReferenceConversion row)
    {
        string countries = string.Join(", ", CountriesWith(edition, row.From));
        return [row.From.ToString(), countries.Length == 0 ? row.Clause : $"{row.Clause}; {countries}"];
    }

    private void Section(string title, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        if (all.Count > 0)
        {
            output.WriteLine();
            output.WriteLine(title);
            TextTable.Write(output, all, "  ");
        }
    }
}
