using GasStandards.Files.Bindings;
using GasStandards.Model.Steps;

namespace GasStandards.Cli.Calc.Computing;

/// <summary>What calc was asked to compute.</summary>
internal sealed record Request(Meter Meter, ResultUnits Units)
{
    public bool WithDetails { get; init; }

    /// <summary>Whether there is one state, and no file.</summary>
    public bool IsPoint { get; init; }

    /// <summary>The errors that each row's own are added to; null when no uncertainty is wanted.</summary>
    public InputErrors? Errors { get; init; }

    /// <summary>The file of <c>--gas</c>.</summary>
    public AnalysisFile? Analyses { get; init; }

    /// <summary>Null unless the worked calculation is wanted.</summary>
    public Worksheet? Worksheet { get; init; }

    /// <summary>Where the picture of the phase check goes.</summary>
    public string? ReportPath { get; init; }

    public Edition Edition => Meter.Method.Edition;

    public bool WithVolume => Meter.BaseConditions is not null;

    /// <summary>What must be read for it.</summary>
    public Needs Needs =>
        new(Edition)
        {
            WithErrors = Errors is not null,
            WithVolume = WithVolume,
            CanDerive = true,
            WithComposition = Meter.ChecksPhase,
            Analyses = Analyses?.Bindings,
            WithTimes = Analyses?.Time is not null,
        };

    /// <summary>The results that depend on the gas alone, as far as they are wanted.</summary>
    public Quantity[] Details => WithDetails ? [.. Edition.Characteristics] : [];

    /// <summary>What a meter gives, in the units that the library gives it in.</summary>
    public static IEnumerable<(string Name, string Unit)> ResultsOf(Meter meter) =>
        [
            .. meter.Method.Edition.StateInputs.Select(input => (input.Name, input.Unit)),
            .. meter.Method.Edition.Properties.Select(rules => (rules.Property.Name, rules.Property.Unit)),
            .. meter.Method.Edition.Characteristics.Select(detail => (detail.Name, detail.Unit)),
            .. meter.BaseConditions is null ? [] : Tally.Sums.Select(sum => (sum.Name, sum.Unit)),
            .. meter.ChecksPhase ? [("dew_point", "K")] : Array.Empty<(string, string)>(),
        ];
}
