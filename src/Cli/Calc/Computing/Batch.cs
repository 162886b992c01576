using System.Buffers;
using System.Runtime.CompilerServices;
using GasStandards.Model.Steps;

namespace GasStandards.Cli.Calc.Computing;

/// <summary>A block of rows on its way through calc: their cells, their results, and the bytes to write.</summary>
internal sealed class Batch(Job job)
{
    private const int Capacity = ReadingBlock.Capacity;

    // Below this many rows for each gas, preparing it costs more than it saves.
    private const int ShortestRun = 8;
    private const int FewestGases = 64;
    private const int GasesPerCall = 128;

    private readonly GasAnalysis[] _analyses = new GasAnalysis[GasesPerCall];
    private readonly Request _request = job.Request;
    private readonly int _width = job.Request.Edition.Properties.Count;
    private readonly double[] _values = new double[Capacity * job.Request.Edition.Properties.Count];

    public ReadingBlock Readings { get; } = new();

    public int Count => Readings.Count;

    /// <summary>A note, which is no reading, counts as refused here.</summary>
    public Status[] Statuses { get; } = new Status[Capacity];

    /// <summary>Null for a row that is ok, and for a note.</summary>
    public Remark?[] Remarks { get; } = new Remark?[Capacity];

    /// <summary>Null for a row that was not read, or needed no gas of its own.</summary>
    public Gas?[] Gases { get; } = new Gas?[Capacity];

    /// <summary>Set where the phase is checked, for a row that the method refuses too.</summary>
    public PhaseResult?[] Phases { get; } = new PhaseResult?[Capacity];

    public ConvertedVolume[] Volumes { get; } = new ConvertedVolume[Capacity];

    /// <summary>One for each property, and then one for the volume; null when refused or not asked for.</summary>
    public List<Budget>?[] Budgets { get; } = new List<Budget>?[Capacity];

    /// <summary>What a writer made of the rows, while it was still on the core that computed them.</summary>
    public ArrayBufferWriter<byte> Bytes { get; } = new();

    /// <summary>One of a row's properties; NaN when it is refused.</summary>
    public double Value(int row, int property) => _values[(row * _width) + property];

    /// <summary>A result that depends on the row's gas alone; NaN when the row is refused.</summary>
    public double Detail(int row, Quantity quantity) =>
        Statuses[row] == Status.Refused ? double.NaN : Gases[row]!.Metered.Gas.Characteristic(quantity.Name);

    /// <summary>The worked calculation of a row that is not refused, if it is wanted.</summary>
    public IReadOnlyList<StepValue> StepsOf(int row)
    {
        var gas = Gases[row]!.Metered.Gas;
        var (pressure, temperature) = (Readings.Pressures[row], Readings.Temperatures[row]);
        return _request.Worksheet?.At(gas.Analysis, pressure, temperature, gas.Options) ?? [];
    }

    /// <summary>The phase as it is written: none for a refused row.</summary>
    public PhaseResult? PhaseOf(int row) => Statuses[row] == Status.Refused ? null : Phases[row];

    /// <summary>The row's status as it is written: empty for a note.</summary>
    public string StatusName(int row) => Readings.IsNote[row] ? "" : Statuses[row].Name;

    /// <summary>Reads the rows and computes them.</summary>
    public void Compute()
    {
        Array.Clear(Remarks);
        Array.Clear(Gases);
        Array.Clear(Phases);
        Array.Clear(Budgets);
        job.Reader.Read(Readings);
        if (job.IsPlain && Readings.GasCount >= FewestGases && Count < ShortestRun * Readings.GasCount)
        {
            EvaluateAcrossGases();
        }
        else
        {
            EvaluateByRuns();
        }
    }

    // With a new gas in nearly every row, a gas is prepared only to say what is wrong with its row.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateAcrossGases()
    {
        var meter = _request.Meter;
        for (int start = 0; start < Count; start += _analyses.Length)
        {
            int end = Math.Min(Count, start + _analyses.Length);
            for (int row = start; row < end; row++)
            {
                _analyses[row - start] = Readings.GasOf(row).Analysis;
            }

            var rows = start..end;
            meter.Method.Evaluate(
                _analyses.AsSpan(0, end - start),
                Readings.Pressures.AsSpan(rows),
                Readings.Temperatures.AsSpan(rows),
                Values(start, end),
                Statuses.AsSpan(rows),
                meter.Options
            );
        }

        for (int row = 0; row < Count; row++)
        {
            bool hasMoreToSay = IsUnread(row) || Readings.GasOf(row) is not { Traces: null, LostFractions: null };
            if (hasMoreToSay || Statuses[row] == Status.Refused)
            {
                EvaluateRun(row, row + 1);
            }
            else if (Statuses[row] == Status.Warning)
            {
                var gas = meter.Method.Prepare(Readings.GasOf(row).Analysis, meter.Options);
                var findings = gas.Explain(Readings.Pressures[row], Readings.Temperatures[row]);
                Remarks[row] = findings.Count == 0 ? null : new Remark(findings);
            }
        }
    }

    // Each run of rows with one gas is a single call.
    private void EvaluateByRuns()
    {
        for (int start = 0, end; start < Count; start = end)
        {
            end = IsUnread(start) ? start + 1 : EndOfRun(start);
            EvaluateRun(start, end);
        }
    }

    private bool IsUnread(int row) => Readings.IsNote[row] || Readings.Errors[row] is not null;

    // A row without an analysis has a message of its own.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EndOfRun(int start)
    {
        int gas = Readings.GasOfRow[start];
        int analysis = job.AnalysisOf(Readings, start);
        bool HasSameGas(int row) => Readings.GasOfRow[row] == gas && job.AnalysisOf(Readings, row) == analysis;

        int end = start + 1;
        while (analysis != Job.NoAnalysis && end < Count && !IsUnread(end) && HasSameGas(end))
        {
            end++;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateRun(int start, int end)
    {
        var gas = IsUnread(start) ? null : job.GasOf(Readings, start);
        var error = gas is null ? Readings.Errors[start] : gas.Analysis?.Gas.Error;
        var refusal = error is null ? null : Remark.Of(error);
        var rows = start..end;
        var pressures = Readings.Pressures.AsSpan(rows);
        var temperatures = Readings.Temperatures.AsSpan(rows);
        if (gas is not null && _request.IsPoint)
        {
            // Compiling the vector code would take longer than all the rest of the run.
            Statuses[start] = gas.Metered.Compute(pressures[0], temperatures[0], Values(start, end));
        }
        else
        {
            gas?.Metered.Evaluate(pressures, temperatures, Values(start, end), Statuses.AsSpan(rows));
        }

        Gases.AsSpan(rows).Fill(gas);
        for (int row = start; row < end; row++)
        {
            if (gas is null || refusal is not null)
            {
                Refuse(row, refusal);
            }
            else
            {
                Complete(row, gas, Readings.Pressures[row], Readings.Temperatures[row]);
            }
        }
    }

    private void Complete(int row, Gas whole, Pressure pressure, Temperature temperature)
    {
        var gas = whole.Metered;
        if (whole.Assumptions.Length > 0 && Statuses[row] == Status.Ok)
        {
            Statuses[row] = Status.Warning;
        }

        Phases[row] = gas.Envelope?.At(pressure, temperature);
        if (_request.WithVolume)
        {
            var values = Values(row, row + 1);
            Volumes[row] = gas.Convert(pressure, temperature, Readings.Volumes[row], values, Statuses[row]);
        }

        if (Statuses[row] != Status.Ok)
        {
            Remarks[row] = Remark.On(whole, pressure, temperature, above: row > 0 ? Remarks[row - 1] : null);
        }

        if (_request.Errors is { } errors && Statuses[row] != Status.Refused)
        {
            AddUncertainty(row, gas, errors);
        }
    }

    private void AddUncertainty(int row, MeteredGas gas, InputErrors errors)
    {
        if (job.Reader.Errors.Read(Readings.Rows, row, ref errors, out var ofVolume) is { } error)
        {
            Refuse(row, Remark.Of(error));
            return;
        }

        var pressure = Readings.Pressures[row];
        var temperature = Readings.Temperatures[row];
        try
        {
            List<Budget> budgets = [.. gas.UncertaintyAt(pressure, temperature, errors).Select(Budget.Of)];
            if (_request.WithVolume)
            {
                double volumePercent = ofVolume.PercentAt(Readings.Volumes[row]);
                budgets.Add(Budget.Of(gas.VolumeUncertaintyAt(pressure, temperature, errors, volumePercent)));
            }

            Budgets[row] = budgets;
        }
        catch (RefusedException refusal)
        {
            Refuse(row, new Remark(refusal.Findings));
        }
    }

    private void Refuse(int row, Remark? remark)
    {
        Statuses[row] = Status.Refused;
        Remarks[row] = remark;
        Volumes[row] = ConvertedVolume.Refused(Readings.Volumes[row]);
        Values(row, row + 1).Fill(double.NaN);
    }

    private Span<double> Values(int start, int end) => _values.AsSpan((start * _width)..(end * _width));
}
