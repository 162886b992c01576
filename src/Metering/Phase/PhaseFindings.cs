namespace GasStandards.Metering;

/// <summary>The wording of the phase check's warnings. They hold no numbers, so a row costs no text.</summary>
internal static class PhaseFindings
{
    private const string Source = "GERG-2008, tangent-plane test";

    private static readonly Finding WaterCondenses = Warning(
        "two_phase",
        $"The fluid is below its water dew point ({Source}), and the method holds for one phase only."
    );

    private static readonly Finding HydrocarbonsSplit = Warning(
        "two_phase",
        $"The fluid is in its hydrocarbon two-phase region ({Source}), and the method holds for one phase only."
    );

    public static Finding LiquidForGasMethod { get; } =
        Warning("wrong_phase", $"The fluid is a liquid ({Source}), and the method is for a gas.");

    public static Finding GasForLiquidMethod { get; } =
        Warning("wrong_phase", $"The fluid is a gas ({Source}), and the method is for a liquid.");

    public static Finding NotSettled { get; } =
        NotCovered("The test did not converge, or the state is outside the range of GERG-2008.");

    public static Finding TwoPhases(Condensate condensate) =>
        condensate == Condensate.Water ? WaterCondenses : HydrocarbonsSplit;

    public static Finding NotCovered(string reason) => Warning("phase_unknown", $"The phase is not known. {reason}");

    private static Finding Warning(string cause, string message) =>
        new(Severity.Warning, Status.Warning, cause, Quantity: "phase", double.NaN, double.NaN, Source, message);
}
