using System.Collections.ObjectModel;

namespace GasStandards;

/// <summary>A limit, with its quantity and the place of that among those of the gas or of the state.</summary>
internal sealed record PlacedLimit(Limit Limit, Quantity Quantity, int Place)
{
    public BreachWords? LastWords { get; set; }
}

/// <summary>What a finding says about a bound, whatever the value that broke it.</summary>
internal sealed record BreachWords(BrokenBound Broken, string Edge, string Clause, string Breach);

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
        var findings = BrokenLimits(gas, gas.Method.GasLimits, gas.QuantityAt, gas.ValueOf);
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

        var valueOf = gas.Inspect(pressure, temperature, out var severity, out var valueAt);
        if (severity == Severity.None)
        {
            return gas.Findings;
        }

        var findings = BrokenLimits(gas, gas.Method.StateLimits, valueAt, valueOf);
        findings.InsertRange(0, gas.Findings);
        return Decisive(findings, gas.StatusOf(severity), () => Findings.NoRoot(edition, pressure, temperature));
    }

    /// <summary>The edition's limits on some of its quantities.</summary>
    public static PlacedLimit[] LimitsOn(Edition edition, IReadOnlyList<Quantity> quantities)
    {
        var placed =
            from limit in edition.Limits
            let place = IndexOf(quantities, limit.Range.Quantity)
            where place >= 0
            select new PlacedLimit(limit, quantities[place], place);
        return [.. placed];
    }

    private static List<Finding> BrokenLimits(
        PreparedGas gas,
        PlacedLimit[] limits,
        Func<int, double> valueAt,
        Func<string, double> valueOf
    )
    {
        List<Finding> given = [];
        List<Finding> derived = [];
        foreach (var placed in limits)
        {
            var (limit, quantity, place) = placed;

            // What could not be computed breaks no limit of its own.
            double value = valueAt(place);
            var broken = limit.Range.BrokenBound(value, valueOf);
            if (broken is null || double.IsNaN(value) || double.IsNaN(broken.Edge))
            {
                continue;
            }

            var findings = IsGiven(quantity, gas) ? given : derived;
            findings.Add(Findings.Broken(gas.Edition, placed, value, broken, gas.Options.Extrapolate));
        }

        // Once an input is refused, what was derived from it only adds noise.
        bool isRefused = given.Exists(finding => finding.Status == Status.Refused);
        var all = isRefused || derived.Count == 0 ? given : [.. given, .. derived];

        // Past the outer limit of a quantity, its inner threshold goes without saying.
        bool IsOutdone(Finding finding) =>
            all.Exists(other => other.Quantity == finding.Quantity && other.Severity > finding.Severity);
        return all.Count < 2 ? all : all.FindAll(finding => !IsOutdone(finding));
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
