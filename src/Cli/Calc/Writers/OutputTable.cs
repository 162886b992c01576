using GasStandards.Cli.Calc.Computing;
using GasStandards.Files.Records;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>A column that calc adds. It has numbers, with NaN for an empty cell, or else text.</summary>
internal sealed record AddedColumn(
    string Name,
    string Unit,
    Func<Batch, int, double>? Number,
    Func<Batch, int, string>? Text = null
);

/// <summary>The shape of calc's table: the input's own columns, and then those that calc adds.</summary>
internal sealed class OutputTable
{
    public OutputTable(Job job, RowBlock top, Header header)
    {
        Job = job;
        Top = top;
        Header = header;
        Added = [.. Properties(), .. Details(), .. Volumes(), .. Phases(), .. Uncertainties(), .. Outcome()];
        var taken = header.Cells.Select(Words.BeforeAside).ToHashSet(StringComparer.OrdinalIgnoreCase);
        AddedHeaders = Array.ConvertAll(Added, column => ColumnName.Of(Claim(column.Name, taken), column.Unit));
    }

    public Job Job { get; }

    /// <summary>Holds the input's titles, header and units.</summary>
    public RowBlock Top { get; }

    public Header Header { get; }

    public bool IsPoint { get; init; }

    /// <summary>How many columns the input has.</summary>
    public int Width => Header.Cells.Length;

    public AddedColumn[] Added { get; }

    public string[] AddedHeaders { get; }

    private Request Request => Job.Request;

    /// <summary>Where each property's method uncertainty comes from, or why there is none.</summary>
    public static IEnumerable<string> Bases(IReadOnlyList<PropertyUncertainty>? uncertainties) =>
        (uncertainties ?? [])
            .GroupBy(part => part.Basis, part => part.Property)
            .Select(group => $"{string.Join(", ", group)}: {group.Key}");

    /// <summary>The state as it was used, which only JSON repeats.</summary>
    public IEnumerable<AddedColumn> State() =>
        Request.Edition.TakesState
            ?
            [
                Result(Input.Pressure.Name, Input.Pressure.Unit, (batch, row) =>
                    batch.Readings.Pressures[row].Megapascals
                ),
                Result(Input.Temperature.Name, Input.Temperature.Unit, (batch, row) =>
                    batch.Readings.Temperatures[row].Kelvin
                ),
            ]
            : [];

    public IEnumerable<AddedColumn> Properties() =>
        Request.Edition.Properties.Select(
            (rules, index) => Result(rules.Property.Name, rules.Property.Unit, (batch, row) => batch.Value(row, index))
        );

    public IEnumerable<AddedColumn> Details() =>
        Request.Details.Select(detail => Result(detail.Name, detail.Unit, (batch, row) => batch.Detail(row, detail)));

    public IEnumerable<AddedColumn> Volumes()
    {
        if (Request.WithVolume)
        {
            yield return Result("base_volume", "m3", (batch, row) => batch.Volumes[row].BaseVolume);
            yield return Result("mass", "kg", (batch, row) => batch.Volumes[row].Mass);
        }

        if (Job.WithEnergy)
        {
            yield return Result("energy", "MJ", (batch, row) => batch.Volumes[row].Energy);
        }
    }

    public IEnumerable<AddedColumn> Phases()
    {
        if (Request.Meter.ChecksPhase)
        {
            yield return new("phase", "", null, (batch, row) => batch.PhaseOf(row)?.Phase.Name ?? "");
            yield return Result("dew_point", "K", (batch, row) => batch.PhaseOf(row)?.DewPoint?.Kelvin ?? double.NaN);
        }
    }

    private static string Claim(string name, HashSet<string> taken)
    {
        string free = name;
        for (int turn = 1; !taken.Add(free); turn++)
        {
            free = turn == 1 ? $"{name}_calc" : $"{name}_calc{turn}";
        }

        return free;
    }

    private static AddedColumn Percent(string name, Func<Batch, int, double?> value) =>
        new(name, "%", (batch, row) => value(batch, row) ?? double.NaN);

    private AddedColumn Result(string name, string unit, Func<Batch, int, double> value) =>
        Request.Units.IsChosen(name)
            ? new(name, Request.Units.UnitOf(name, unit), (batch, row) =>
                Request.Units.Express(name, value(batch, row))
            )
            : new(name, unit, value);

    private IEnumerable<AddedColumn> Uncertainties()
    {
        if (Request.Errors is null)
        {
            yield break;
        }

        var withErrors = Request.Errors.Entries.Select(entry => entry.Input).Concat(Job.Reader.Errors.Inputs);
        foreach (var (index, rules) in Request.Edition.Properties.Index())
        {
            PropertyUncertainty? Part(Batch batch, int row) => batch.Uncertainties[row]?[index];
            double? Share(Batch batch, int row, Input input) =>
                100 * Part(batch, row)?.Contributions.FirstOrDefault(part => part.Input == input)?.Share;

            yield return Percent($"{rules.Property}_u_method", (batch, row) => Part(batch, row)?.MethodPercent);
            yield return Percent($"{rules.Property}_u_inputs", (batch, row) => Part(batch, row)?.InputsPercent);
            yield return Percent($"{rules.Property}_u_combined", (batch, row) => Part(batch, row)?.CombinedPercent);
            foreach (var input in Input.All.Intersect(withErrors))
            {
                yield return Percent($"{rules.Property}_share_{input}", (batch, row) => Share(batch, row, input));
            }
        }

        if (Request.WithVolume)
        {
            yield return Percent("base_volume_u_method", (batch, row) => batch.VolumeUncertainties[row]?.MethodPercent);
            yield return Percent("base_volume_u_inputs", (batch, row) => batch.VolumeUncertainties[row]?.InputsPercent);
            yield return Percent("base_volume_u_combined", (batch, row) =>
                batch.VolumeUncertainties[row]?.CombinedPercent
            );
        }

        yield return new("uncertainty_basis", "", null, (batch, row) =>
            string.Join(" ", Bases(batch.Uncertainties[row]))
        );
    }

    private IEnumerable<AddedColumn> Outcome() =>
        [new("status", "", null, (batch, row) => batch.StatusName(row)), new("message", "", null, Message)];

    // A footnote may run past the last column, and nothing of it is to be lost.
    private string Message(Batch batch, int row) =>
        batch.Readings.IsNote[row]
            ? string.Join(' ', batch.Readings.Rows.Cells(row).Skip(Width)).Trim()
            : batch.Remarks[row]?.Message ?? "";
}
