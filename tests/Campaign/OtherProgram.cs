using System.Globalization;
using GasStandards.Model.Tables;
using GasStandards.Oracle;
using GasStandards.Validation;

namespace GasStandards.Campaign;

/// <summary>
/// Stands for someone else's program: the plain oracle, which shares no code with the product and checks no limits.
/// </summary>
internal sealed class OtherProgram(Table table, string yaml, Type? twin = null)
{
    private readonly PlainTable _numbers = PlainTable.Parse(yaml);

    private delegate Dictionary<string, PlainResult> AtConditions(
        IReadOnlyDictionary<string, double> gas,
        string combustion,
        string metering,
        double pressure
    );

    private PlainMethod OfState => field ??= twin is null ? PlainMethod.For(_numbers) : (PlainMethod)Made(twin);

    private AtConditions OfConditions
    {
        get
        {
            var type = twin ?? typeof(PlainIso6976);
            return field ??= type.GetMethod(nameof(PlainIso6976.At))!.CreateDelegate<AtConditions>(Made(type));
        }
    }

    /// <summary>The program with another class in place of the oracle's.</summary>
    public static OtherProgram Written(Table table, Type twin) => new(table, PlainTable.TextOf(table.Edition.Id), twin);

    /// <summary>The program with some numbers of its table typed otherwise.</summary>
    public static OtherProgram With(Table table, params (Coefficient Coefficient, string Text)[] slips) =>
        new(table, Retyped(Path.GetFileNameWithoutExtension(table.Coefficients[0].Position.File), slips));

    /// <summary>The YAML of a built-in table with some numbers typed otherwise.</summary>
    public static string Retyped(string id, params (Coefficient Coefficient, string Text)[] slips)
    {
        string[] lines = PlainTable.TextOf(id).Split('\n');

        // From the right, so that the others on a line stay where they are.
        foreach (var (coefficient, text) in slips.OrderByDescending(slip => slip.Coefficient.Position.Column))
        {
            int line = coefficient.Position.Line - 1;
            int start = coefficient.Position.Column - 1;
            lines[line] = lines[line].Remove(start, coefficient.Text.Length).Insert(start, text);
        }

        return string.Join('\n', lines);
    }

    public static IReadOnlyDictionary<GasProperty, double> Rounded(
        IReadOnlyDictionary<GasProperty, double> results,
        int digits
    )
    {
        var culture = CultureInfo.InvariantCulture;
        double Round(double value) => double.Parse(value.ToString($"G{digits}", culture), culture);
        return results.ToDictionary(result => result.Key, result => Round(result.Value));
    }

    public IReadOnlyDictionary<GasProperty, double> At(TestPoint point) => At(point, isExact: false);

    /// <summary>An exact result has its iteration run to the end, past the standard's stop criterion.</summary>
    public IReadOnlyDictionary<GasProperty, double> At(TestPoint point, bool isExact)
    {
        var inputs = point.Gas.Given.ToDictionary(input => input.Name, input => point.Gas[input]);
        var properties = table.Edition.Properties.Select(rules => rules.Property);
        if (table.Edition.TakesState)
        {
            var gas = point.Gas.IsByVolume ? ((PlainVnic)OfState).PrepareByVolume(inputs) : OfState.Prepare(inputs);
            var (pressure, temperature) = (point.Pressure.Megapascals, point.Temperature.Kelvin);
            var state = isExact ? gas.ExactlyAt(pressure, temperature) : gas.At(pressure, temperature);
            return properties.ToDictionary(result => result, result => state[result.Name]);
        }

        var conditions = point.Gas.ReferenceConditions!;
        string[] temperatures = conditions.ToString().Split('/');
        var results = OfConditions(inputs, temperatures[0], temperatures[1], conditions.Pressure.Kilopascals);
        return properties.ToDictionary(result => result, result => results[result.Name].Value);
    }

    private object Made(Type type) => Activator.CreateInstance(type, _numbers)!;
}
