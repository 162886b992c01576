using System.Globalization;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>One expected result.</summary>
/// <param name="Property">Which result.</param>
/// <param name="Text">Its printed digits.</param>
/// <param name="Value">Its value.</param>
/// <param name="Tolerance">
/// How far a computed value may lie from it: half a unit of the last digit, unless the table says otherwise.
/// </param>
/// <param name="Position">Where the YAML has it.</param>
public sealed record ExampleValue(GasProperty Property, string Text, double Value, double Tolerance, Position Position)
{
    /// <summary>Whether a computed value agrees. NaN never does.</summary>
    public bool Accepts(double computed) => Math.Abs(computed - Value) <= Tolerance;
}

/// <summary>One state of one gas, with its expected results.</summary>
/// <param name="Name">The path of its group in the table, such as <c>examples.gas_1</c>.</param>
/// <param name="Clause">Where the values come from.</param>
/// <param name="IsPrinted">True for a standard's printed example, false for a computed regression point.</param>
/// <param name="Gas">The gas.</param>
/// <param name="Options">The options to prepare it with.</param>
/// <param name="Pressure">The pressure.</param>
/// <param name="Temperature">The temperature.</param>
/// <param name="Values">The expected results.</param>
public sealed record Example(
    string Name,
    string Clause,
    bool IsPrinted,
    GasAnalysis Gas,
    GasOptions Options,
    Pressure Pressure,
    Temperature Temperature,
    IReadOnlyList<ExampleValue> Values
);

/// <summary>The units that examples may be printed in, each with its way to MPa, K or parts of one.</summary>
internal static class ExampleUnits
{
    public static IReadOnlyDictionary<string, Dictionary<string, Func<double, double>>> All { get; } =
        new Dictionary<string, Dictionary<string, Func<double, double>>>
        {
            ["pressure"] = new()
            {
                ["MPa"] = value => value,
                ["kPa"] = value => Pressure.FromKilopascals(value).Megapascals,
                ["bar"] = value => Pressure.FromBar(value).Megapascals,
            },
            ["temperature"] = new() { ["K"] = value => value, ["C"] = value => Temperature.FromCelsius(value).Kelvin },
            ["components"] = new() { ["%"] = value => MoleFraction.FromPercent(value).Fraction },
        };
}

/// <summary>Reads the examples of a table that has the right shape.</summary>
internal static class ExampleReader
{
    public const string Printed = "examples";
    public const string Regression = "regression";

    private const double HalfUnit = 0.5;

    public static List<Example> Read(MapNode root) => [.. Read(root, Printed), .. Read(root, Regression)];

    public static bool HasValues(MapNode group) =>
        group.Items("rows").OfType<ListNode>().Any(row => row.Items.Count(cell => !cell.IsBlank) > 2);

    /// <summary>The size of one step of a number's last printed digit.</summary>
    public static double UnitOfLastDigit(string text)
    {
        string[] parts = text.Split('e', 'E');
        int decimals = parts[0].IndexOf('.') is >= 0 and var point ? parts[0].Length - point - 1 : 0;
        return Math.Pow(
            10,
            (
                parts.Length > 1
                && int.TryParse(parts[1], NumberStyles.Integer, CultureInfo.InvariantCulture, out int exponent)
                    ? exponent
                    : 0
            ) - (double)decimals
        );
    }

    private static IEnumerable<Example> Read(MapNode root, string section)
    {
        foreach (var (name, group) in root.Map(section).Children)
        {
            double Converted(string kind, Node cell) =>
                ((ScalarNode)cell).Number!.Value is var value && group.Map("units").Text(kind) is { } unit
                    ? ExampleUnits.All[kind][unit](value)
                    : value;

            var gas = new GasAnalysis { IsByVolume = group.Flag("by_volume") };
            if (group.Text("reference") is { } reference)
            {
                gas.ReferenceConditions = ReferenceConditions.Parse(reference);
            }

            foreach (var entry in group.Map("gas").Entries)
            {
                var input = Input.Find(entry.Name)!;
                gas[input] = Converted(input is Component ? "components" : "", entry.Value);
            }

            var options = new GasOptions { Extrapolate = group.Flag("extrapolate") };
            double within = group.Number("within") ?? HalfUnit;
            var columns = group.Items("columns").Select(column => ((ScalarNode)column).Text).ToList();
            foreach (var cells in group.Items("rows").Select(row => ((ListNode)row).Items))
            {
                double State(Input input) => Converted(input.Name, cells[columns.IndexOf(input.Name)]);
                yield return new Example(
                    section + "." + name.Text,
                    group.Text("clause")!,
                    section == Printed,
                    gas,
                    options,
                    Pressure.FromMegapascals(State(Input.Pressure)),
                    Temperature.FromKelvin(State(Input.Temperature)),
                    [
                        .. cells
                            .Select(
                                (cell, index) =>
                                    GasProperty.Find(columns[index]) is { } result && !cell.IsBlank
                                        ? Value(result, cell, within)
                                        : null
                            )
                            .OfType<ExampleValue>(),
                    ]
                );
            }
        }
    }

    private static ExampleValue Value(GasProperty result, Node cell, double within)
    {
        var loose = cell as MapNode;
        var printed = (ScalarNode)(loose?["value"] ?? cell);
        return new ExampleValue(
            result,
            printed.Text,
            printed.Number!.Value,
            (loose?.Number("within") ?? within) * UnitOfLastDigit(printed.Text),
            printed.Position
        );
    }
}
