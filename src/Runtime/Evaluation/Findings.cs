using static GasStandards.NumberText;

namespace GasStandards;

/// <summary>The wording of every warning and refusal.</summary>
internal static class Findings
{
    public static Finding Broken(
        Edition edition,
        PlacedLimit placed,
        double value,
        BrokenBound broken,
        bool extrapolate
    )
    {
        var (limit, quantity, _) = placed;
        bool isExtrapolated = extrapolate && limit.Severity == Severity.OutOfRange;

        // An archive breaks one bound in row after row, and only the value differs.
        var words = placed.LastWords;
        if (words is null || words.Broken != broken)
        {
            string clause = Cite(edition, limit.Clause);
            words = new(
                broken,
                Short(broken.Edge),
                clause,
                $" {Breach(edition, limit, broken, quantity.Unit)} ({clause})."
            );
            placed.LastWords = words;
        }

        // As many digits as it takes to tell the value from the bound.
        string digits = Short(value);
        string shown = digits == words.Edge ? WithUnit(value, quantity.Unit) : Join(digits, quantity.Unit);
        string message = isExtrapolated
            ? $"Extrapolated: {quantity.Description} {shown}{words.Breach}"
            : $"{quantity.Description} {shown}{words.Breach}{(limit.Advice is null ? "" : " ")}{limit.Advice}";
        var status = limit.Severity == Severity.Warning || isExtrapolated ? Status.Warning : Status.Refused;
        return new Finding(limit.Severity, status, limit.Id, quantity.Name, value, broken.Edge, words.Clause, message)
        {
            VoidsUncertainty = limit.VoidsUncertainty,
        };
    }

    public static Finding Impossible(Edition edition, Input input, double value)
    {
        var (fault, bound, advice) = value switch
        {
            _ when !IsFinite(value) => ("is not a finite number", double.NaN, ""),
            > 1 when input is Component => ("is above 1", 1, " If it is in percent, say so."),
            < 0 => ("is negative", 0, ""),
            _ => ("is not above zero", 0, ""),
        };
        var limit = edition.Limits.FirstOrDefault(limit =>
            limit.Range.Quantity == input.Name && limit.Severity == Severity.OutOfRange
        );
        string possibleRange = input is Component ? "0 to 1" : "above 0";
        string range = limit?.Range.Describe(input.Unit) ?? possibleRange;
        string clause = Cite(edition, limit?.Clause ?? edition.InputsClause);
        string message = $"{input} {WithUnit(value, input.Unit)} {fault}; the limit is {range} ({clause}).{advice}";
        return Refusal("impossible_" + input.Name, input.Name, value, bound, clause, message);
    }

    public static Finding NotTaken(Edition edition, Input input, double value) =>
        AboutInputs(
            edition,
            "unsupported_" + input.Name,
            input.Name,
            value,
            0,
            $"{input} {WithUnit(value, input.Unit)} is not an input of this method",
            "Leave it out, or use a method that takes it."
        );

    public static Finding VolumeFractionsNotTaken(Edition edition) =>
        AboutInputs(
            edition,
            "volume_fractions",
            "composition",
            double.NaN,
            double.NaN,
            "This method takes mole fractions, not volume fractions",
            "Divide each by its component's z at 20 °C and 101.325 kPa, and normalise: (12) of GOST 30319.1-96."
        );

    public static Finding DensityWithoutVolumeFractions(Edition edition, double value) =>
        AboutInputs(
            edition,
            "unsupported_standard_density",
            Input.StandardDensity.Name,
            value,
            double.NaN,
            $"standard_density {WithUnit(value, Input.StandardDensity.Unit)} is an input only beside volume fractions",
            "Leave it out: mole fractions fix it."
        );

    public static Finding MissingInputs(Edition edition, GasAnalysis analysis)
    {
        var missing = edition
            .InputSets.Select(set => set.Required.Where(input => !analysis.Has(input)).ToList())
            .OrderBy(list => list.Count)
            .First();
        string sets = string.Join("; or ", edition.InputSets.Select(set => string.Join(", ", set.Required)));
        return AboutInputs(
            edition,
            "missing_input",
            missing[0].Name,
            double.NaN,
            double.NaN,
            $"No value for {string.Join(", ", missing)}",
            $"Give {sets}."
        );
    }

    public static Finding SumRefused(Edition edition, double sum, double tolerance) =>
        AboutInputs(
            edition,
            "sum",
            "sum",
            sum,
            BoundOnSideOf(sum, tolerance),
            $"The fractions sum to {Short(sum)}, more than {Short(tolerance)} from 1",
            "Check the analysis for a missing component or a wrong unit, "
                + "or ask to normalise it or to take methane as the balance."
        );

    public static Finding SumNormalised(Edition edition, double sum, CompositionRules rules)
    {
        // A chromatograph's raw sum is within a few percent. Beyond that, the analysis is not of the whole gas.
        const double FarOff = 0.05;
        bool isFarOff = Math.Abs(sum - 1) > FarOff;
        return new(
            Severity.Warning,
            Status.Warning,
            isFarOff ? "sum_far_off" : "normalised",
            "sum",
            sum,
            BoundOnSideOf(sum, isFarOff ? FarOff : rules.NoticeableGap),
            Cite(edition, edition.InputsClause),
            isFarOff
                ? $"The fractions sum to {Short(sum)}, far from the whole: part of the analysis may be missing, or in "
                    + "another unit. They were normalised as asked, so the result may be of another gas."
                : $"The fractions sum to {Short(sum)} and were normalised to 1."
        )
        {
            VoidsUncertainty = isFarOff,
        };
    }

    public static Finding MethaneReplaced(Edition edition, double given, double balance) =>
        new(
            Severity.Warning,
            Status.Warning,
            "methane_balance",
            Component.Methane.Name,
            given,
            balance,
            Cite(edition, edition.InputsClause),
            $"The given methane {Short(given)} was replaced by the balance {Short(balance)}."
        );

    public static Finding NoRoomForMethane(Edition edition, double others) =>
        AboutInputs(
            edition,
            "sum",
            "sum",
            others,
            1,
            $"The components other than methane sum to {Short(others)}, above 1, which leaves no balance",
            "Check their unit."
        );

    public static Finding NoConversion(Edition edition, ReferenceConditions stated) =>
        AboutInputs(
            edition,
            "reference_conditions",
            "reference_conditions",
            double.NaN,
            double.NaN,
            $"There is no conversion from the reference conditions {stated}",
            edition.Conversions.Count == 0
                ? "This method takes none."
                : $"Use one of {string.Join(", ", edition.Conversions.Select(row => row.From))}."
        );

    public static Finding MissingConditions(Edition edition) =>
        AboutInputs(
            edition,
            "reference_conditions",
            "reference_conditions",
            double.NaN,
            double.NaN,
            "No reference conditions are given",
            "State the combustion and the metering temperature, like 25C/0C or 15C/15C."
        );

    public static Finding NoSuchGas(Edition edition, GasAnalysis analysis) =>
        AboutInputs(
            edition,
            "no_such_gas",
            "gas",
            double.NaN,
            double.NaN,
            $"The equation describes no gas with {analysis}",
            "Check the inputs and their units."
        );

    public static Finding ErrorTooLarge(Edition edition, Input input, double error) =>
        AboutInputs(
            edition,
            "error_too_large",
            input.Name,
            error,
            double.NaN,
            $"An error of {WithUnit(error, input.Unit)} in {input} leads to states that have no physical result",
            "Check its unit."
        );

    public static Finding NotMeasured(Edition edition, Input input) =>
        AboutInputs(
            edition,
            "error_not_measured",
            input.Name,
            double.NaN,
            double.NaN,
            $"An error is given for {input}, which was derived and not measured",
            "Give errors for the inputs that the analysis has."
        );

    public static Finding NoRoot(Edition edition, double pressure, double temperature)
    {
        string clause = Cite(edition, edition.Properties[0].Clause);
        string message =
            $"At pressure {Short(pressure)} MPa and temperature {Short(temperature)} K "
            + $"the equation has no physical root in the method's phase ({clause}). "
            + "The fluid may be in another phase there.";
        return Refusal("no_root", Input.Pressure.Name, pressure, double.NaN, clause, message);
    }

    public static string Cite(Edition edition, string clause) => $"{edition.Designation}, {clause}";

    private static string Breach(Edition edition, Limit limit, BrokenBound broken, string unit)
    {
        var bound = broken.Bound;
        bool allowsNone = broken.IsUpper && bound.IsInclusive && bound.Value == 0;
        if (allowsNone && limit.Severity == Severity.Warning)
        {
            return "is present";
        }

        string relation = (broken.IsUpper, bound.IsInclusive) switch
        {
            (true, true) => "is above",
            (false, true) => "is below",
            (true, false) => "is not below",
            (false, false) => "is not above",
        };
        string edgeName = limit.Severity == Severity.Warning ? "threshold" : "limit";
        if (bound.Quantity is not null)
        {
            var quantities = edition.GasQuantities.Concat(edition.StateQuantities);
            edgeName = quantities.First(quantity => quantity.Name == bound.Quantity).Description + ",";
        }

        return $"{relation} the {edgeName} {Join(Short(broken.Edge), unit)}";
    }

    private static double BoundOnSideOf(double sum, double tolerance) => sum < 1 ? 1 - tolerance : 1 + tolerance;

    private static Finding AboutInputs(
        Edition edition,
        string cause,
        string quantity,
        double value,
        double bound,
        string fault,
        string advice
    )
    {
        string clause = Cite(edition, edition.InputsClause);
        return Refusal(cause, quantity, value, bound, clause, $"{fault} ({clause}). {advice}");
    }

    private static Finding Refusal(
        string cause,
        string quantity,
        double value,
        double bound,
        string clause,
        string message
    ) => new(Severity.Impossible, Status.Refused, cause, quantity, value, bound, clause, message);
}
