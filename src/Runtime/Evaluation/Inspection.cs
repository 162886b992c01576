using System.Collections.ObjectModel;

namespace GasStandards;

/// <summary>
/// Finds which limits a gas or a state broke. Generated guards only say how badly, so that the hot path builds no text.
/// </summary>
internal static class Inspection
{
    public static IReadOnlyList<Finding> OfGas(PreparedGas gas)
    {
        if (gas is RefusedGas)
        {
            return [gas.ScreeningFinding!];
        }

        var edition = gas.Edition;
        var findings = BrokenLimits(gas, edition.GasQuantities, gas.ValueOf);
        if (gas.ScreeningFinding is { } warning)
        {
            findings.Insert(0, warning);
        }

        return Decisive(findings, gas.Status, () => Findings.NoSuchGas(edition, gas.Analysis));
    }

    public static IReadOnlyList<Finding> OfState(PreparedGas gas, double pressure, double temperature)
    {
        var edition = gas.Edition;
        if (gas.Status == Status.Refused || !edition.TakesState)
        {
            return gas.Findings;
        }

        if (pressure < 0 || !NumberText.IsFinite(pressure))
        {
            return [Findings.Impossible(edition, Input.Pressure, pressure)];
        }

        if (temperature <= 0 || !NumberText.IsFinite(temperature))
        {
            return [Findings.Impossible(edition, Input.Temperature, temperature)];
        }

        var valueOf = gas.Inspect(pressure, temperature, out var severity);
        if (severity == Severity.None)
        {
            return gas.Findings;
        }

        List<Finding> findings = [.. gas.Findings, .. BrokenLimits(gas, edition.StateQuantities, valueOf)];
        return Decisive(findings, gas.StatusOf(severity), () => Findings.NoRoot(edition, pressure, temperature));
    }

    private static List<Finding> BrokenLimits(
        PreparedGas gas,
        IReadOnlyList<Quantity> quantities,
        Func<string, double> valueOf
    )
    {
        List<Finding> given = [];
        List<Finding> derived = [];
        foreach (var limit in gas.Edition.Limits)
        {
            var quantity = quantities.FirstOrDefault(quantity => quantity.Name == limit.Range.Quantity);
            if (quantity is null)
            {
                continue;
            }

            // What could not be computed breaks no limit of its own.
            double value = valueOf(quantity.Name);
            var broken = limit.Range.BrokenBound(valueOf);
            if (broken is null || double.IsNaN(value) || double.IsNaN(broken.Edge))
            {
                continue;
            }

            var findings = IsGiven(quantity, gas) ? given : derived;
            findings.Add(Findings.Broken(gas.Edition, limit, quantity, value, broken, gas.Options.Extrapolate));
        }

        // Once an input is refused, what was derived from it only adds noise.
        List<Finding> all = given.Exists(finding => finding.Status == Status.Refused) ? given : [.. given, .. derived];

        // Past the outer limit of a quantity, its inner threshold goes without saying.
        bool IsOutdone(Finding finding) =>
            all.Exists(other => other.Quantity == finding.Quantity && other.Severity > finding.Severity);
        return all.FindAll(finding => !IsOutdone(finding));
    }

    private static bool IsGiven(Quantity quantity, PreparedGas gas)
    {
        var input = Input.Find(quantity.Name);
        return quantity.Kind == QuantityKind.Given || (input is not null && gas.Analysis.Has(input));
    }

    /// <summary>For a refusal, only the reasons that refuse; and one at least.</summary>
    private static ReadOnlyCollection<Finding> Decisive(
        List<Finding> findings,
        Status status,
        Func<Finding> unexplained
    )
    {
        if (status != Status.Refused)
        {
            return findings.AsReadOnly();
        }

        var refusals = findings.FindAll(finding => finding.Status == Status.Refused);
        return new(refusals.Count > 0 ? refusals : [unexplained()]);
    }

    public static int IndexOf(IReadOnlyList<Quantity> quantities, string name)
    {
        for (int index = 0; index < quantities.Count; index++)
        {
            if (quantities[index].Name == name)
            {
                return index;
            }
        }

        return -1;
    }
}
