using GasStandards.Generator.Emit;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Export;

/// <summary>The examples of a table that a module can compute, as its templates write them.</summary>
internal sealed class SelfTest(Table table, List<Input> inputs)
{
    private readonly Edition _edition = table.Edition;

    private List<IGrouping<string, Example>> Groups =>
        field ??= [.. table.Examples.Where(CanBeRun).GroupBy(example => example.Name)];

    public IEnumerable<object> Gases =>
        Groups.Select(group => new
        {
            Source = CodeWriter.Remark($"{group.Key}: {group.First().Clause}"),
            Values = ValuesOf(group.First().Gas).Select(each => new { each.Name, Value = Literals.Number(each.Value) }),
            SetIndex = _edition.InputSets.TakeWhile(set => !set.Required.All(group.First().Gas.Has)).Count(),
        });

    public IEnumerable<object> Examples =>
        from gas in Enumerable.Range(0, Groups.Count)
        from example in Groups[gas]
        from value in example.Values
        select new
        {
            Gas = gas,
            Pressure = Tidy(example.Pressure.Megapascals),
            Temperature = Tidy(example.Temperature.Kelvin),
            value.Property.Name,
            Index = _edition.IndexOf(value.Property),
            Expected = Language.Printed(value.Text),
            Tolerance = Tidy(value.Tolerance),
        };

    // Converting a unit leaves noise in the last digits.
    private static string Tidy(double value) =>
        Literals.Printed(value.ToString("G14", System.Globalization.CultureInfo.InvariantCulture));

    private IEnumerable<(string Name, double Value)> ValuesOf(GasAnalysis gas)
    {
        if (gas.ReferenceConditions is { } conditions)
        {
            yield return (Functions.CombustionTemperature, conditions.Combustion.Kelvin);
            yield return (Functions.MeteringTemperature, conditions.Metering.Kelvin);
            yield return (Functions.MeteringPressure, conditions.Pressure.Megapascals);
        }

        foreach (var input in inputs.Where(gas.Has))
        {
            yield return (input.Name, gas[input]);
        }
    }

    // A module has no options, so an example must hold without its own.
    private bool CanBeRun(Example example)
    {
        var gas = example.Gas;
        if (
            gas.IsByVolume
            || !gas.Given.All(inputs.Contains)
            || (gas.ReferenceConditions is null) != _edition.TakesState
        )
        {
            return false;
        }

        double[] results = new double[_edition.Properties.Count];
        return table.ToMethod().Prepare(gas).Compute(example.Pressure, example.Temperature, results) != Status.Refused;
    }
}
