using GasStandards.Model.Graphs;
using static GasStandards.Model.Graphs.Algebra;

namespace GasStandards.Model.Equations.Iso6976;

/// <summary>
/// Chooses among the columns of a table by temperature. The standard does not interpolate between them.
/// </summary>
internal sealed class TemperatureColumns
{
    private readonly string _name;
    private readonly List<Expr> _isNearest;

    /// <param name="name">What generated code calls the temperature.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="row">The record whose keys, such as 15C, are the tabulated temperatures.</param>
    public TemperatureColumns(string name, Expr temperature, Type row)
    {
        _name = name;
        Keys = KeysOf(row);
        var distances = Keys.Select(key => Abs(temperature - Kelvin(key)).Named($"{name}From{key}")).ToList();
        Mismatch = distances.Aggregate(Min);
        _isNearest = [.. distances.Zip(Keys, (distance, key) => (distance <= Mismatch).Named($"{name}Is{key}"))];
    }

    public IReadOnlyList<string> Keys { get; }

    /// <summary>How far the temperature is from the nearest column, in K, for a limit to refuse.</summary>
    public Expr Mismatch { get; }

    public static List<string> KeysOf(Type row) => [.. Records.Keys(row).Where(key => char.IsDigit(key[0]))];

    /// <summary>The value in the nearest column, which alone is computed.</summary>
    public Expr Choose(string name, Func<int, Expr> valueInColumn)
    {
        Expr[] values =
        [
            .. Keys.Select((key, column) => When(_isNearest[column], valueInColumn(column)).Named(name + key)),
        ];
        var chosen = values.Sum(Mismatch.Graph);
        chosen.SeriesOf = ($"at the {_name} temperature", values);
        return chosen.Named(name);
    }

    private static double Kelvin(string key) => ReferenceConditions.Parse($"{key}/{key}").Metering.Kelvin;
}
