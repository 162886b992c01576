namespace GasStandards.Oracle;

/// <summary>One printed value.</summary>
/// <param name="Property">Its column.</param>
/// <param name="Value">The number; NaN for a cell that the copy lost.</param>
/// <param name="LastDigit">One unit of its last printed digit.</param>
/// <param name="Within">How many such units a result may be off.</param>
public sealed record PrintedValue(string Property, double Value, double LastDigit, double Within);

/// <summary>One row of a table's examples, in MPa, K and parts of one.</summary>
public sealed record PrintedExample(
    string Group,
    IReadOnlyDictionary<string, double> Gas,
    bool Extrapolate,
    double Pressure,
    double Temperature,
    IReadOnlyList<PrintedValue> Values
)
{
    private const double HalfAUnit = 0.5;

    /// <summary>The reference conditions, such as 15C/15C; null for the method's own.</summary>
    public string? Reference { get; private init; }

    public static IReadOnlyList<PrintedExample> Of(PlainTable table) =>
        [
            .. from set in table["examples"].Entries
            from row in set.Value["rows"].Items
            select Read(set.Key, set.Value, set.Value.ByColumn(row)),
        ];

    private static PrintedExample Read(string name, PlainTable group, PlainTable row)
    {
        double whole = IsIn("components", "%") ? 100 : 1;
        var gas = group["gas"].Entries.ToDictionary(input => input.Key, input => input.Value.Number / whole);
        double pressure = row["pressure"].NumberOrZero() / (IsIn("pressure", "bar") ? 10 : 1);
        double temperature = row["temperature"].NumberOrZero() + (IsIn("temperature", "C") ? 273.15 : 0);
        var results = row.Entries.Where(cell => cell.Key is not ("pressure" or "temperature"));
        var values = results.Select(cell => ValueOf(cell.Key, cell.Value)).ToList();
        return new PrintedExample(name, gas, group["extrapolate"].Exists, pressure, temperature, values)
        {
            Reference = group["reference"].Exists ? group["reference"].Text : null,
        };

        bool IsIn(string quantity, string unit) =>
            group["units"][quantity].Exists && group["units"][quantity].Text == unit;
    }

    private static PrintedValue ValueOf(string property, PlainTable cell)
    {
        if (!cell.Exists)
        {
            return new PrintedValue(property, double.NaN, double.NaN, HalfAUnit);
        }

        var value = cell.IsMap ? cell["value"] : cell;
        int decimals = value.Text.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        double within = cell["within"].Exists ? cell["within"].Number : HalfAUnit;
        return new PrintedValue(property, value.Number, Math.Pow(10, -decimals), within);
    }
}
