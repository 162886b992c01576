using System.Reflection;

namespace GasStandards.Oracle;

/// <summary>
/// A method as its standard prints it: loops over tables, and no range checks. It shares no code with the product,
/// which makes it the oracle of the tests and the baseline of the benchmarks.
/// </summary>
public abstract class PlainMethod
{
    public static PlainMethod BuiltIn(string id) => For(PlainTable.BuiltIn(id));

    /// <summary>The twin of a table's equation: for <c>vnic</c>, the class PlainVnic.</summary>
    public static PlainMethod For(PlainTable table)
    {
        string name = $"{typeof(PlainMethod).Namespace}.Plain{table["equation"].Text}";
        var twin = Type.GetType(name, throwOnError: true, ignoreCase: true)!;
        const BindingFlags Constructor = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DoNotWrapExceptions;
        return (PlainMethod)Activator.CreateInstance(twin, Constructor, binder: null, [table], culture: null)!;
    }

    /// <summary>
    /// Prepares a gas from inputs named as the columns are. Fractions are in parts of one, and are taken as they stand.
    /// </summary>
    public abstract PlainGas Prepare(IReadOnlyDictionary<string, double> inputs);
}
