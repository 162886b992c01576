using GasStandards.Model.Tables;
using GasStandards.Validation;
using Case = System.Collections.Generic.Dictionary<string, double>;

namespace GasStandards.Tests.Cli.Export;

/// <summary>Inputs by name: an edition's vectors, and seeded changes of them across and beyond its range.</summary>
internal static class Cases
{
    private const int Seed = 23;
    private const int VectorCount = 120;

    private static readonly double[] Specials =
    [
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
        -1e-9,
        0,
        1.5,
        1e-300,
        1e300,
    ];

    public static List<Case> Of(Table table)
    {
        var random = new Random(Seed);
        var method = table.ToMethod();
        var vectors = new CrossCheck(table)
            .Vectors(VectorCount, Seed)
            .Select(vector => Named(vector.Point, table.Edition));
        return [.. vectors.SelectMany(vector => Changes(vector, method, random).Prepend(vector))];
    }

    public static GasAnalysis AnalysisOf(Case inputs)
    {
        var gas = new GasAnalysis();
        foreach (var input in Input.All.Where(input => input.DescribesGas && inputs.ContainsKey(input.Name)))
        {
            gas[input] = inputs[input.Name];
        }

        if (inputs.TryGetValue("metering_temperature", out double metering))
        {
            gas.ReferenceConditions = new(
                Temperature.FromKelvin(inputs["combustion_temperature"]),
                Temperature.FromKelvin(metering),
                Pressure.FromMegapascals(inputs.GetValueOrDefault("metering_pressure", 0.101325))
            );
        }

        return gas;
    }

    private static Case Named(TestPoint point, Edition edition)
    {
        var inputs = point.Gas.Given.ToDictionary(input => input.Name, input => point.Gas[input]);
        if (edition.TakesState)
        {
            inputs["pressure"] = point.Pressure.Megapascals;
            inputs["temperature"] = point.Temperature.Kelvin;
        }
        else
        {
            inputs["combustion_temperature"] = point.Gas.ReferenceConditions!.Combustion.Kelvin;
            inputs["metering_temperature"] = point.Gas.ReferenceConditions.Metering.Kelvin;
        }

        return inputs;
    }

    private static IEnumerable<Case> Changes(Case vector, Method method, Random random)
    {
        var edition = method.Edition;
        T OneOf<T>(IEnumerable<T> items) => random.GetItems([.. items], 1)[0];
        double Factor(double most) => Math.Pow(most, 2 * random.NextDouble() - 1);
        Case With(string name, double value) => new(vector) { [name] = value };

        if (edition.TakesState)
        {
            yield return With("pressure", vector["pressure"] * Factor(10));
            yield return With("temperature", vector["temperature"] * Factor(1.3));
            yield return new(With("pressure", Factor(100))) { ["temperature"] = 200 * Factor(4) };
            yield return With(OneOf(["pressure", "temperature"]), OneOf(Specials));
        }
        else
        {
            yield return With("metering_pressure", Math.Round(0.1 * Factor(1.2), 4));
            yield return With(OneOf(["combustion_temperature", "metering_temperature"]), 280);
        }

        var taken = edition.Inputs.Where(input => input is Component || edition.Composition is null).ToList();
        yield return With(OneOf(taken).Name, OneOf(Specials));
        yield return With(OneOf(taken.OfType<Component>()).Name, 1e-3 * Factor(10));
        if (edition.Composition is not null)
        {
            string other = OneOf(taken.Except([Component.Methane])).Name;
            double moved = vector["methane"] * Math.Pow(random.NextDouble(), 4);
            yield return new(With("methane", vector["methane"] - moved))
            {
                [other] = vector.GetValueOrDefault(other) + moved,
            };
            yield break;
        }

        string changed = OneOf(edition.InputSets[0].Required).Name;
        yield return With(changed, vector[changed] * Factor(1.3));
        yield return vector.Where(input => input.Key != changed).ToDictionary();
        foreach (var set in edition.InputSets.Skip(1))
        {
            var gas = method.Prepare(AnalysisOf(vector));
            var inputs = vector.Where(input => !edition.InputSets[0].Required.Contains(Input.Find(input.Key)));
            yield return inputs
                .Concat(set.Required.ToDictionary(each => each.Name, each => gas.Characteristic(each.Name)))
                .ToDictionary();
        }
    }
}
