namespace GasStandards.Oracle;

/// <summary>
/// A method as its standard prints it: loops over tables, and no range checks. It shares no code with the product,
/// which makes it the oracle of the tests and the baseline of the benchmarks.
/// </summary>
public abstract class PlainMethod
{
    public static PlainMethod BuiltIn(string id) => For(PlainTable.BuiltIn(id));

    public static PlainMethod For(PlainTable table) =>
        table["equation"].Text switch
        {
            "sgerg88" => new PlainSgerg88(table),
            "gerg91" => new PlainGerg91(table),
            "vnic" => new PlainVnic(table),
            "lng" => new PlainLng(table),
            var other => throw new ArgumentException(
                $"There is no plain version of the equation {other}.",
                nameof(table)
            ),
        };

    /// <summary>Prepares a gas from inputs named as the columns are. Fractions are in parts of one, and are taken as they stand.</summary>
    public abstract PlainGas Prepare(IReadOnlyDictionary<string, double> inputs);
}
