namespace GasStandards.Cli;

/// <summary>What calc was asked to compute.</summary>
internal sealed record Request(Meter Meter)
{
    public bool WithDetails { get; init; }

    /// <summary>The errors that each row's own are added to; null when no uncertainty is wanted.</summary>
    public InputErrors? Errors { get; init; }

    /// <summary>The file of <c>--gas</c>.</summary>
    public AnalysisFile? Analyses { get; init; }

    /// <summary>Where the picture of the phase check goes.</summary>
    public string? ReportPath { get; init; }

    public Edition Edition => Meter.Method.Edition;

    public bool WithVolume => Meter.BaseConditions is not null;

    /// <summary>What must be read for it.</summary>
    public Demand Demand =>
        new(Edition)
        {
            WithErrors = Errors is not null,
            WithVolume = WithVolume,
            CanDerive = true,
            Analyses = Analyses,
        };

    /// <summary>The results that depend on the gas alone, as far as they are wanted.</summary>
    public Quantity[] Details => WithDetails ? [.. Edition.Characteristics] : [];
}
