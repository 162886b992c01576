using GasStandards.Files.Bindings;

namespace GasStandards.Cli.Calc.Computing;

/// <summary>
/// Warnings for a value whose conditions were assumed, where the call itself suggests others. Between the usual
/// conditions a calorific value or a density moves by up to 7 %, far more than any method's uncertainty.
/// </summary>
internal static class Assumptions
{
    private const double LeastUncertainty = 0.001;

    /// <summary>Each is about the input that its <see cref="Finding.Quantity"/> names.</summary>
    public static IEnumerable<Finding> Of(BindingSet bindings, BaseConditions? atBase)
    {
        var edition = bindings.Needs.Edition;
        var calorificValue = bindings.Find(Field.Of(Input.CalorificValue));
        bool isUnstated = calorificValue is not null && !bindings.Has(Field.Reference);
        if (isUnstated && edition.Conversions is [{ From: var usual }, ..])
        {
            var metering = new BaseConditions(usual.Metering, usual.Pressure);
            if (ReasonToDoubt(calorificValue!, metering, atBase) is { } reason)
            {
                yield return Warning(
                    calorificValue!,
                    $"calorific_value is taken at {usual}, but {reason}. State its conditions with --reference: "
                        + $"{string.Join(", ", edition.Conversions.Select(row => row.From))}."
                );
            }
        }

        // Its own name, and the Russian ones, say 20 °C. "Base density" does not.
        var density = bindings.Find(Field.Of(Input.StandardDensity));
        var baseInDoubt = density?.Meaning.Traits == Traits.Standard ? atBase : null;
        if (density is not null && ReasonToDoubt(density, BaseConditions.Standard, baseInDoubt) is { } doubt)
        {
            yield return Warning(
                density,
                $"The density in {density.Place} is taken at {BaseConditions.Standard}, but {doubt}. "
                    + "If it is at 20 °C, name it standard_density and give it in kg/m3. If not, convert it first."
            );
        }
    }

    private static string? ReasonToDoubt(Binding value, BaseConditions assumed, BaseConditions? atBase)
    {
        static double Amount(BaseConditions state) => state.Pressure.Megapascals / state.Temperature.Kelvin;
        if (value.Meaning.Unit?.Name is "Btu/ft3" or "lb/ft3")
        {
            return $"a value in {value.Meaning.Unit.Name} is usually at 60 °F";
        }

        bool isOtherBase = atBase is not null && Math.Abs((Amount(atBase) / Amount(assumed)) - 1) > LeastUncertainty;
        return isOtherBase ? $"the base conditions are {atBase}" : null;
    }

    private static Finding Warning(Binding value, string text) =>
        Remark.Worded(Severity.Warning, "assumed_conditions", value.Field.Name, text);
}
