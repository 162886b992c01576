using static System.FormattableString;

namespace GasStandards.Metering;

/// <summary>The wording of the warnings and refusals that arise between methods.</summary>
internal static class Remarks
{
    public static Finding AtBase(Finding refusal, BaseConditions conditions) =>
        refusal with
        {
            Cause = "base_conditions",
            Message = $"At the base conditions, {conditions}: {refusal.Message}",
        };

    public static Finding NoEnergy(Finding refusal) =>
        Warning("no_energy", refusal.Quantity, refusal.Value, refusal.Bound, $"There is no energy. {refusal.Message}");

    public static Finding NoCalorificValue(double value, ReferenceConditions conditions) =>
        Warning(
            "no_energy",
            Input.CalorificValue.Name,
            value,
            double.NaN,
            Invariant($"There is no energy: calorific_value {value} MJ/m3 at {conditions} cannot be converted.")
        );

    public static Finding Disagreement(Input input, double measured, double derived, ReferenceConditions conditions) =>
        Warning(
            "measured_and_derived",
            input.Name,
            measured,
            derived,
            Invariant($"The measured {input} {measured:G5} is used, but the composition gives {derived:G5} ")
                + $"at {conditions}. Check its unit and its reference conditions."
        );

    public static Finding TakenForHydrocarbon(
        Edition edition,
        IEnumerable<Component> components,
        double sum,
        double most
    ) =>
        Warning(
            "foreign_components",
            "composition",
            sum,
            most,
            Invariant($"{string.Join(" + ", components)} is {100 * sum:G3} % of the gas, ")
                + $"and {edition.Designation} can only take it for hydrocarbon. "
                + "Use a method that works from the composition."
        ) with
        {
            VoidsUncertainty = true,
        };

    public static Finding LiquidAtBase(double z, double least, BaseConditions conditions) =>
        Warning(
            "liquid_at_base",
            GasProperty.Z.Name,
            z,
            least,
            $"At {conditions} the fluid is a liquid, so a volume there is that of the liquid, with no energy."
        );

    public static Finding LargeBound(IEnumerable<Component> components, double shift, double allowed) =>
        Warning(
            "detection_limit",
            GasProperty.Z.Name,
            shift,
            allowed,
            $"{string.Join(", ", components)} counted as zero, but at the stated bound could move z "
                + Invariant($"by {shift:G2} %, more than the method's uncertainty of {allowed:G2} %.")
        );

    public static Finding NoVolume(double volume) =>
        Refusal("volume", volume, Invariant($"volume {volume} m3 is negative or not finite."));

    public static Finding NoAnalysis(DateTime time, DateTime first) =>
        Refusal(
            "no_analysis",
            double.NaN,
            Invariant($"There is no analysis yet: the first is {(first - time).TotalHours:0.###} h later.")
        );

    private static Finding Warning(string cause, string quantity, double value, double bound, string text) =>
        new(Severity.Warning, Status.Warning, cause, quantity, value, bound, "", text);

    private static Finding Refusal(string cause, double value, string text) =>
        new(Severity.Impossible, Status.Refused, cause, "", value, double.NaN, "", text);
}
