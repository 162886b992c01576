namespace GasStandards.Cli;

/// <summary>A prepared gas, with what was read for it.</summary>
/// <param name="Metered">The gas.</param>
/// <param name="Traces">The components that count as zero; null for none.</param>
/// <param name="Analysis">Its analysis in the file of <c>--gas</c>.</param>
internal sealed record Gas(MeteredGas Metered, Trace[]? Traces, Analysis? Analysis);

/// <summary>
/// One run of calc: a request, joined to the files that it reads. Any core may ask it for a row's gas.
/// </summary>
internal sealed class Job
{
    public const int NoAnalysis = -1;

    // An envelope is many times the size of a gas.
    private const int MostKeptWithEnvelopes = 1024;

    private readonly GasHistory? _history;
    private readonly Gas?[] _prepared;

    public Job(Request request, Layout layout, RowReader reader, string name)
    {
        Request = request;
        Layout = layout;
        Reader = reader;
        if (request.Meter.ChecksPhase && !layout.Intake.HasComposition)
        {
            throw new UserException("--phase needs the whole composition of the gas, as columns, arguments or --gas.");
        }

        Tally = new Tally
        {
            Phases = request.Meter.ChecksPhase ? new PhaseSurvey(request.ReportPath is not null) : null,
        };
        var analyses = request.Analyses;
        _prepared = new Gas?[request.Meter.ChecksPhase ? MostKeptWithEnvelopes : analyses?.All.Count ?? 1];
        if (analyses is not null && analyses.IsJoinedTo(reader.Time, name))
        {
            _history = new GasHistory(
                request.Meter,
                analyses.All.Select(analysis => (analysis.Time, analysis.Gas.Analysis))
            );
        }
    }

    public Request Request { get; }

    public Layout Layout { get; }

    public RowReader Reader { get; }

    public Tally Tally { get; }

    /// <summary>Whether there can be an energy: from a measured calorific value, or from a composition.</summary>
    public bool WithEnergy => Request.WithVolume && (Layout.Intake.HasComposition || Layout.Has(Input.CalorificValue));

    /// <summary>
    /// Whether a row's analysis goes to the method as it is, and nothing but its properties is wanted.
    /// </summary>
    public bool IsPlain =>
        Request is { Analyses: null, Errors: null, WithDetails: false, WithVolume: false, Meter.ChecksPhase: false }
        && (Request.Edition.Composition is not null || !Layout.Intake.HasComposition)
        && !Layout.Has(Field.NormalDensity);

    /// <summary>The place of the analysis that holds for a row, or <see cref="NoAnalysis"/>.</summary>
    public int AnalysisOf(Readings readings, int row) => _history?.IndexAt(readings.Times[row]) ?? 0;

    public Gas GasOf(Readings readings, int row)
    {
        int index = AnalysisOf(readings, row);
        if (index == NoAnalysis)
        {
            return new Gas(_history!.At(readings.Times[row]), null, null);
        }

        ref var own = ref readings.GasOf(row);
        var analysis = Request.Analyses?.All[index];
        if (!Reader.Gas.IsConstant)
        {
            return Prepare(in own, analysis);
        }

        // Two cores may prepare the same gas at once, which is harmless.
        int slot = index % _prepared.Length;
        var gas = _prepared[slot];
        if (gas is null || !ReferenceEquals(gas.Analysis, analysis))
        {
            gas = Prepare(in own, analysis);
            _prepared[slot] = gas;
        }

        return gas;
    }

    /// <summary>Writes the picture of the phase check, if one was asked for.</summary>
    public void WriteReport(Terminal terminal, string subject)
    {
        if (Request.ReportPath is { } path)
        {
            terminal.WriteFile(path, stream => PhaseReport.Write(stream, this, subject));
        }
    }

    private Gas Prepare(in GasReading own, Analysis? analysis)
    {
        var meter = Request.Meter;
        var gas = analysis is null ? own : own.With(analysis.Gas);
        if (gas.NormalDensity is { } density)
        {
            gas.Analysis = meter.WithNormalDensity(gas.Analysis, Density.FromKilogramsPerCubicMetre(density));
        }

        var limits = gas.Traces?.ToDictionary(trace => trace.Component, trace => trace.Bound);
        return new Gas(meter.Prepare(gas.Analysis, limits), gas.Traces, analysis);
    }
}
