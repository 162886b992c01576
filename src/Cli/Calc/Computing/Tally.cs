using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GasStandards.Cli.Calc.Phases;

namespace GasStandards.Cli.Calc.Computing;

/// <summary>The rows with one status and one first cause, with the line and the remark of the first.</summary>
internal sealed record Cause(Status Status, long Line, Remark Remark)
{
    public long Count { get; set; }
}

/// <summary>Counts the rows by status and cause, sums their volumes, and keeps what is to be said once.</summary>
internal sealed class Tally(PhaseSurvey? phases)
{
    /// <summary>The totals of an archive, with their usual units.</summary>
    public static readonly (string Name, string Unit, Func<VolumeTotals, double> Of)[] Sums =
    [
        ("volume", "m3", totals => totals.Volume),
        ("base_volume", "m3", totals => totals.BaseVolume),
        ("mass", "kg", totals => totals.Mass),
        ("energy", "MJ", totals => totals.CountWithoutEnergy < totals.Count ? totals.Energy : double.NaN),
    ];

    private readonly long[] _byStatus = new long[Enum.GetValues<Status>().Length];
    private readonly Dictionary<(Status Status, string Cause), Cause> _causes = [];
    private Gas? _lastGas;

    public long Rows => _byStatus.Sum();

    /// <summary>The worst first, and then the most frequent.</summary>
    public IEnumerable<Cause> Causes =>
        _causes.Values.OrderByDescending(cause => (cause.Status, cause.Count)).ThenBy(cause => cause.Line);

    public VolumeTotals Totals { get; } = new();

    /// <summary>Null unless the phase is checked.</summary>
    public PhaseSurvey? Phases => phases;

    /// <summary>The totals and footnotes that were passed through.</summary>
    public long NoteCount { get; private set; }

    public long FirstNoteLine { get; private set; }

    /// <summary>The components that were somewhere too little to measure.</summary>
    public HashSet<Component> Undetected { get; } = [];

    /// <summary>The inputs that were somewhere derived from the composition.</summary>
    public HashSet<Input> Derived { get; } = [];

    public HashSet<Temperature> CombustionTemperatures { get; } = [];

    public long this[Status status] => _byStatus[(int)status];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Batch batch)
    {
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.Readings.IsNote[row])
            {
                FirstNoteLine = NoteCount == 0 ? batch.Readings.Rows.Line(row) : FirstNoteLine;
                NoteCount++;
                continue;
            }

            var status = batch.Statuses[row];
            _byStatus[(int)status]++;
            Totals.Add(batch.Volumes[row]);
            if (batch.Remarks[row] is { } remark)
            {
                var key = (status, remark.Findings[0].Cause);
                ref var cause = ref CollectionsMarshal.GetValueRefOrAddDefault(_causes, key, out _);
                cause ??= new Cause(status, batch.Readings.Rows.Line(row), remark);
                cause.Count++;
            }

            if (batch.Phases[row] is { } phase)
            {
                Phases!.Add(batch.Readings, row, phase, batch.Gases[row]!.Metered.Envelope!);
            }

            if (batch.Gases[row] is { } gas && !ReferenceEquals(gas, _lastGas))
            {
                AddGas(gas);
            }
        }
    }

    private void AddGas(Gas gas)
    {
        _lastGas = gas;
        Derived.UnionWith(gas.Metered.DerivedInputs);
        Undetected.UnionWith(gas.Traces?.Select(trace => trace.Component) ?? []);
        if (gas.Metered.CombustionTemperature is { } combustion)
        {
            CombustionTemperatures.Add(combustion);
        }
    }
}
