using GasStandards.Cli.Calc.Phases;
using GasStandards.Files.Bindings;

namespace GasStandards.Cli.Calc.Computing;

/// <summary>A prepared gas, with what was read for it.</summary>
/// <param name="Metered">The gas.</param>
/// <param name="Traces">The components that count as zero; null for none.</param>
/// <param name="Analysis">Its analysis in the file of <c>--gas</c>.</param>
internal sealed record Gas(MeteredGas Metered, Trace[]? Traces, Analysis? Analysis)
{
    /// <summary>As <see cref="GasReading.LostFractions"/>.</summary>
    public string? LostFractions { get; init; }

    /// <summary>The warnings about conditions that were assumed for its inputs.</summary>
    public Finding[] Assumptions { get; init; } = [];
}

/// <summary>One run of calc: a request, joined to its files. Any core may ask it for a row's gas.</summary>
internal sealed class Job
{
    public const int NoAnalysis = -1;

    // An envelope is many times the size of a gas.
    private const int MostKeptWithEnvelopes = 1024;

    private readonly GasHistory? _history;
    private readonly Gas?[] _prepared;
    private readonly Finding[] _assumptions;

    public Job(Request request, BindingSet bindings, RowReader reader, string name)
    {
        Request = request;
        Bindings = bindings;
        _assumptions = [.. Assumptions.Of(bindings, request.Meter.BaseConditions)];
        Reader = reader;
        if (request.Meter.ChecksPhase && !bindings.Selection.HasComposition)
        {
            throw new UserException("--phase needs the whole composition of the gas, as columns, arguments or --gas.");
        }

        Tally = new Tally(request.Meter.ChecksPhase ? new PhaseSurvey(request.ReportPath is not null) : null);
        var analyses = request.Analyses;
        _prepared = new Gas?[request.Meter.ChecksPhase ? MostKeptWithEnvelopes : analyses?.All.Count ?? 1];
        if (analyses is not null && analyses.IsJoinedTo(reader.Time, name))
        {
            _history = new GasHistory(request.Meter, analyses.All.Select(each => (each.Time, each.Gas.Analysis)));
        }
    }

    public Request Request { get; }

    public BindingSet Bindings { get; }

    public RowReader Reader { get; }

    public Tally Tally { get; }

    /// <summary>Whether there can be an energy: from a measured calorific value, or from a composition.</summary>
    public bool WithEnergy =>
        Request.WithVolume && (Bindings.Selection.HasComposition || Bindings.Has(Field.Of(Input.CalorificValue)));

    /// <summary>Whether a row's analysis goes to the method as it is, and only its properties are wanted.</summary>
    public bool IsPlain =>
        Request is { Analyses: null, Errors: null, WithDetails: false, WithVolume: false, Meter.ChecksPhase: false }
        && (Request.Edition.Composition is not null || !Bindings.Selection.HasComposition)
        && !Bindings.Has(Field.NormalDensity)
        && Request.Meter.Split is null
        && _assumptions.Length == 0;

    /// <summary>The place of the analysis that holds for a row, or <see cref="NoAnalysis"/>.</summary>
    public int AnalysisOf(ReadingBlock readings, int row) => _history?.IndexAt(readings.Times[row]) ?? 0;

    public Gas GasOf(ReadingBlock readings, int row)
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
            terminal.WriteFile(path, stream => PhaseReport.Write(stream, Tally.Phases!, Bindings.Header, subject));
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

        var limits = gas
            .Traces?.GroupBy(trace => trace.Component)
            .ToDictionary(same => same.Key, same => same.Sum(trace => trace.Bound));
        var metered = meter.Prepare(gas.Analysis, limits);
        return new Gas(metered, gas.Traces, analysis)
        {
            LostFractions = gas.LostFractions,
            Assumptions = Array.FindAll(_assumptions, assumed => metered.Given.Has(Input.Find(assumed.Quantity)!)),
        };
    }
}
