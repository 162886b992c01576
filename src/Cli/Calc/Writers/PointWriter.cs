using GasStandards.Cli.Calc.Computing;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>Writes one point for a person to read, rounded as its standard prescribes.</summary>
/// <param name="table">The columns.</param>
/// <param name="withRefusal">False when the reason for a refusal goes to standard error.</param>
internal sealed class PointWriter(OutputTable table, bool withRefusal) : ResultWriter
{
    private const int DigitsOfDetail = 5;
    private const int DigitsOfUncertainty = 2;

    private readonly Edition _edition = table.Job.Request.Edition;

    public override void Write(Stream stream, IEnumerable<Batch> batches)
    {
        var point = batches.Single();
        using var text = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true);
        WriteConditions(text, point);
        text.WriteLine();
        bool isRefused = point.Statuses[0] == Status.Refused;
        if (!isRefused)
        {
            WriteResults(text, point);
        }

        if (point.Uncertainties[0] is { } uncertainties)
        {
            WriteUncertainty(text, uncertainties, point.VolumeUncertainties[0]);
        }

        text.WriteLine($"status: {point.StatusName(0)}");
        if (point.Remarks[0] is { } remark && (withRefusal || !isRefused))
        {
            IEnumerable<string> reasons = isRefused
                ? [remark.Message]
                : remark.Findings.Select(finding => finding.Message);
            foreach (string reason in reasons)
            {
                TextTable.WriteWrapped(text, reason, "  ", "  ");
            }
        }
    }

    private static string Percent(double? value) =>
        value is { } known ? Rounding.Short(known, DigitsOfUncertainty) + " %" : "no figure";

    private static string[] Row(PropertyUncertainty part)
    {
        var shares = part
            .Contributions.OrderByDescending(input => input.Share)
            .Select(input => $"{input.Input} {100 * input.Share:F0} %");
        return
        [
            part.Property.Name,
            Percent(part.MethodPercent),
            Percent(part.InputsPercent),
            Percent(part.CombinedPercent),
            string.Join(", ", shares),
        ];
    }

    private static void WriteUncertainty(
        TextWriter text,
        IReadOnlyList<PropertyUncertainty> parts,
        VolumeUncertainty? ofVolume
    )
    {
        bool hasErrors = parts[0].Contributions.Count > 0;
        string[] header =
        [
            "uncertainty",
            "method",
            "inputs",
            "combined",
            hasErrors ? "shares of the inputs' variance" : "",
        ];
        List<string[]> rows = [header, .. parts.Select(Row)];
        if (ofVolume is not null)
        {
            rows.Add([
                "base_volume",
                Percent(ofVolume.MethodPercent),
                Percent(ofVolume.InputsPercent),
                Percent(ofVolume.CombinedPercent),
            ]);
        }

        TextTable.Write(text, rows);
        text.WriteLine();
        foreach (string basis in OutputTable.Bases(parts))
        {
            text.WriteLine(basis);
        }

        if (!hasErrors)
        {
            text.WriteLine("The inputs count as exact. Give their errors like u_pressure=0.25% or u_methane=0.03mol%.");
        }

        text.WriteLine();
    }

    private static List<string[]> Rows(IEnumerable<AddedColumn> columns, Batch point, int digits)
    {
        string Show(AddedColumn column)
        {
            double? number = column.Number?.Invoke(point, 0);
            return number switch
            {
                null => column.Text!(point, 0),
                double.NaN => "",
                _ => Rounding.Short(number.Value, digits),
            };
        }

        var rows = columns
            .Select(column => new[] { column.Name, Show(column), column.Unit })
            .Where(row => row[1].Length > 0);
        return rows.Any()
            ?
            [
                [],
                .. rows,
            ]
            : [];
    }

    private void WriteConditions(TextWriter text, Batch point)
    {
        var job = table.Job;
        string pressure = Rounding.Short(point.Readings.Pressures[0].Megapascals);
        string temperature = Rounding.Short(point.Readings.Temperatures[0].Kelvin);
        var reference = point.Gases[0]?.Metered.Gas.Analysis.ReferenceConditions ?? job.Reader.Gas.Reference;
        text.WriteLine(
            _edition.TakesState
                ? $"{_edition.Designation} at {pressure} MPa absolute and {temperature} K"
                : $"{_edition.Designation} at the reference conditions {reference}"
        );
        if (_edition.Conversions.Count > 0)
        {
            text.WriteLine(
                $"The inputs are taken at the reference conditions {reference ?? _edition.Conversions[0].From}."
            );
        }

        Summary.WriteNotes(text, job);
        if (job.Request.Meter.BaseConditions is { } conditions)
        {
            string combustion = Summary.Combustion(job.Tally);
            string energy = combustion.Length > 0 ? $" The energy is for combustion at {combustion}." : "";
            text.WriteLine($"The base conditions are {conditions}.{energy}");
        }
    }

    private void WriteResults(TextWriter text, Batch point)
    {
        // A standard prescribes its digits for its own unit.
        string Shown(AddedColumn column, PropertyRules rules) =>
            column.Unit == rules.Property.Unit
                ? Rounding.AsPrescribed(column.Number!(point, 0), rules)
                : Rounding.Short(column.Number!(point, 0), DigitsOfDetail);

        var properties = table
            .Properties()
            .Zip(_edition.Properties, (column, rules) => new[] { column.Name, Shown(column, rules), column.Unit });
        var volumes = Rows(table.Volumes().Concat(table.Phases()), point, Rounding.UsualDigits);
        TextTable.Write(text, [.. properties, .. volumes, .. Rows(table.Details(), point, DigitsOfDetail)]);
        text.WriteLine();
    }
}
