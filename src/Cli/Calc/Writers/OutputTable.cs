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

    public bool IsPoint => Job.Request.IsPoint;

    /// <summary>How many columns the input has.</summary>
    public int Width => Header.Cells.Length;

    public AddedColumn[] Added { get; }

    public string[] AddedHeaders { get; }

    private Request Request => Job.Request;

    /// <summary>The state as it was used, which only JSON repeats.</summary>
    public IEnumerable<AddedColumn> State()
    {
        if (Request.Edition.TakesState)
        {
            yield return Result(Input.Pressure.Name, "MPa", (batch, row) => batch.Readings.Pressures[row].Megapascals);
            yield return Result(Input.Temperature.Name, "K", (batch, row) => batch.Readings.Temperatures[row].Kelvin);
        }
    }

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

    private AddedColumn Result(string name, string unit, Func<Batch, int, double> value)
    {
        double InChosenUnit(Batch batch, int row) => Request.Units.Express(name, value(batch, row));
        return new(name, Request.Units.UnitOf(name, unit), Request.Units.IsChosen(name) ? InChosenUnit : value);
    }

    private IEnumerable<AddedColumn> Uncertainties()
    {
        if (Request.Errors is null)
        {
            yield break;
        }

        var withErrors = Request.Errors.Entries.Select(entry => entry.Input).Concat(Job.Reader.Errors.Inputs);
        var names = Request.Edition.Properties.Select(rules => rules.Property.Name);
        foreach (var (index, name) in (Request.WithVolume ? names.Append(Budget.OfVolume) : names).Index())
        {
            AddedColumn Percent(string suffix, Func<Budget, double?> part) =>
                new($"{name}_{suffix}", "%", (batch, row) =>
                    (batch.Budgets[row] is { } all ? part(all[index]) : null) ?? double.NaN
                );

            yield return Percent("u_method", budget => budget.Method);
            yield return Percent("u_inputs", budget => budget.Inputs);
            yield return Percent("u_combined", budget => budget.Combined);
            foreach (var input in Input.All.Intersect(name == Budget.OfVolume ? [] : withErrors))
            {
                yield return Percent($"share_{input}", budget =>
                    100 * budget.Details!.Contributions.FirstOrDefault(part => part.Input == input)?.Share
                );
            }
        }

        yield return new("uncertainty_basis", "", null, (batch, row) =>
            string.Join(" ", Budget.Bases(batch.Budgets[row]))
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
