namespace GasStandards.Cli;

/// <summary>An edition as a page of text.</summary>
internal sealed class EditionText(Edition edition, TextWriter output)
{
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

    public void Write()
    {
        output.WriteLine($"{edition.Designation}: {edition.Title}");
        output.WriteLine(
            $"id {edition.Id}{(edition.Alias is null ? "" : $", alias {edition.Alias}")}, fingerprint {edition.Fingerprint}"
        );
        Section($"Inputs ({edition.InputsClause})", Inputs());
        Section(
            "Results",
            edition.Properties.Select(rules =>
                new[]
                {
                    ColumnName.Of(rules.Property.Name, rules.Property.Unit),
                    rules.Property.Description,
                    $"{rules.Digits} {(rules.DigitsAreSignificant ? "digits" : "decimals")}",
                    rules.Clause,
                }
            )
        );
        Section(
            "Results for the gas alone (--details)",
            edition
                .GasQuantities.Where(quantity => quantity.Kind == QuantityKind.Characteristic)
                .Select(quantity => new[] { ColumnName.Of(quantity.Name, quantity.Unit), quantity.Description })
        );
        Limits("Range: a state outside it is refused, unless --extrapolate is given", Severity.OutOfRange);
        Limits("A state outside these gets a warning", Severity.Warning);
        Limits("Outside these there is no result", Severity.Impossible);
        Section(
            "Uncertainty of the method: the first band that fits applies",
            edition.UncertaintyBands.SelectMany(Band)
        );
        Section(
            "Typical errors of the inputs (--typical-errors)",
            edition.TypicalErrors.Select(error =>
                new[] { error.Input.Name, $"{Rounding.Exact(error.Absolute)} {error.Input.Unit}" }
            )
        );
        Section(
            "Reference conditions, as combustion/metering (--reference): the first is the default",
            edition.Conversions.Select(row => new[] { row.From.ToString(), row.Clause + Countries(row.From) })
        );
        Section("Errata of the source copies", edition.Errata.SelectMany(Erratum));
    }

    private static IEnumerable<string[]> Erratum(Erratum erratum) =>
        [
            [
                $"{erratum.Place}: {(erratum.IsInferred ? "inferred" : "corrected")}{(erratum.Copy is null ? "" : $"; the copy has {erratum.Copy}")}",
            ],
            .. Wrapped(erratum.Reason),
        ];

    private static IEnumerable<string[]> Wrapped(string text, string indent = "  ")
    {
        string line = "";
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length + word.Length > 100)
            {
                yield return [indent + line];
                line = "";
            }

            line += word + " ";
        }

        yield return [indent + line];
    }

    private IEnumerable<string[]> Inputs()
    {
        static string List(IEnumerable<Input> inputs) =>
            string.Join(", ", inputs.Select(input => ColumnName.Of(input.Name, input.Unit)));
        var optional = edition
            .Inputs.Where(input => input.DescribesGas)
            .Except(edition.InputSets.SelectMany(set => set.Required))
            .ToList();
        List<string> lines = ["pressure and temperature, each with its unit"];
        lines.AddRange(
            edition
                .InputSets.Where(set => set.Required.Count > 0)
                .Select(set => (set.Name.Length == 0 ? "" : $"set {set.Name}: ") + List(set.Required))
        );
        if (edition.Composition is { } rules)
        {
            lines.Add(
                $"{(rules.TakesVolumeFractions ? "mole or volume" : "mole")} fractions that sum to 1 within {Rounding.Exact(rules.SumTolerance)}: {List(optional.OfType<Component>())}"
            );
            lines.AddRange(
                optional
                    .Where(input => input is not Component)
                    .Select(input => $"beside volume fractions: {List([input])}")
            );
        }
        else if (optional.Count > 0)
        {
            lines.Add($"optional: {List(optional)}");
        }

        return lines.SelectMany(line =>
            Wrapped(line, "").Select((part, index) => new[] { (index == 0 ? "" : "  ") + part[0] })
        );
    }

    private void Limits(string title, Severity severity) =>
        Section(
            title,
            edition
                .Limits.Where(limit => limit.Severity == severity)
                .Select(limit =>
                    new[]
                    {
                        limit.Range.Quantity,
                        limit.Range.Describe(UnitOf(edition, limit.Range.Quantity)),
                        limit.Clause,
                    }
                )
        );

    private IEnumerable<string[]> Band(UncertaintyBand band)
    {
        string figures = string.Join(
            ", ",
            band.Figures.Select(figure =>
                $"{figure.Property} {(figure.Percent is { } percent ? Rounding.Exact(percent) + " %" : "no figure")}"
            )
        );
        string where = string.Join(
            "; ",
            band.Where.Select(range => $"{range.Quantity} {range.Describe(UnitOf(edition, range.Quantity))}")
        );
        return
        [
            [$"{figures} ({band.Clause})"],
            .. Wrapped($"{(where.Length == 0 ? "anywhere else in the range" : where)}. {band.Note}"),
        ];
    }

    private string Countries(ReferenceConditions conditions) =>
        string.Join(
            ", ",
            edition
                .Countries.Where(country => country.Conditions.Contains(conditions))
                .Select(country => country.Country)
        )
            is { Length: > 0 } names
            ? $"; {names}"
            : "";

    private void Section(string title, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            output.WriteLine();
            output.WriteLine(title);
            TextTable.Write(output, all, "  ");
        }
    }
}
