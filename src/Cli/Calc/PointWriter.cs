namespace GasStandards.Cli;

/// <summary>Writes one point for a person to read, rounded as its standard prescribes.</summary>
internal sealed class PointWriter(OutputTable table) : ResultWriter
{
    public override void Write(Stream stream, IEnumerable<Batch> batches)
    {
        var (point, edition) = (batches.Single(), table.Request.Method.Edition);
        using var text = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true);
        text.WriteLine(
            $"{edition.Designation} at {Rounding.Short(point.Pressures[0].Megapascals)} MPa absolute and {Rounding.Short(point.Temperatures[0].Kelvin)} K"
        );
        if (edition.Conversions.Count > 0)
        {
            string? stated = table.Sources.FirstOrDefault(source => source.Heading.Field == Field.Reference)?.ValueText;
            text.WriteLine(
                $"The inputs are taken at the reference conditions {(stated is null ? edition.Conversions[0].From : Assignments.ParseReference(stated, edition, out _))}."
            );
        }

        text.WriteLine();
        if (point.Statuses[0] == Status.Refused)
        {
            text.WriteLine("status: refused");
            return;
        }

        var properties = edition.Properties.Select(
            (rules, index) =>
                new[] { rules.Property.Name, Rounding.AsPrescribed(point.Values(0)[index], rules), rules.Property.Unit }
        );
        var details = table
            .Request.Details.Index()
            .Where(detail => !double.IsNaN(point.Details(0)[detail.Index]))
            .Select(detail =>
                new[] { detail.Item.Name, Rounding.Short(point.Details(0)[detail.Index], digits: 5), detail.Item.Unit }
            )
            .ToList();
        TextTable.Write(text, [.. properties, .. details.Count == 0 ? [] : details.Prepend([])]);
        text.WriteLine();
        if (point.Uncertainties[0] is { } uncertainties)
        {
            WriteUncertainty(text, uncertainties);
        }

        text.WriteLine($"status: {Batch.NameOf(point.Statuses[0])}");
        foreach (var finding in point.Findings[0] ?? [])
        {
            text.WriteLine("  " + finding.Message);
        }
    }

    private static void WriteUncertainty(TextWriter text, IReadOnlyList<PropertyUncertainty> uncertainties)
    {
        static string Percent(double? value) =>
            value is { } known ? Rounding.Short(known, digits: 2) + " %" : "no figure";
        static string Shares(PropertyUncertainty part) =>
            string.Join(
                ", ",
                part.Contributions.OrderByDescending(input => input.Share)
                    .Select(input => $"{input.Input} {100 * input.Share:F0} %")
            );

        bool hasErrors = uncertainties[0].Contributions.Count > 0;
        TextTable.Write(
            text,
            uncertainties
                .Select(part =>
                    new[]
                    {
                        part.Property.Name,
                        Percent(part.MethodPercent),
                        Percent(part.InputsPercent),
                        Percent(part.CombinedPercent),
                        Shares(part),
                    }
                )
                .Prepend([
                    "uncertainty",
                    "method",
                    "inputs",
                    "combined",
                    hasErrors ? "shares of the inputs' variance" : "",
                ])
        );
        text.WriteLine();
        foreach (string basis in OutputTable.Bases(uncertainties))
        {
            text.WriteLine(basis);
        }

        if (!hasErrors)
        {
            text.WriteLine(
                "The inputs count as exact. Give their errors like u_pressure=0.25% or u_temperature=0.15K."
            );
        }

        text.WriteLine();
    }
}
