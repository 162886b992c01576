using System.Globalization;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>Reads the examples of a table that has the right shape.</summary>
internal static class ExampleReader
{
    public const string Printed = "examples";
    public const string Regression = "regression";

    private const string Components = "components";
    private const double HalfUnit = 0.5;

    /// <summary>The units that examples may be printed in, each with its way to MPa, K or parts of one.</summary>
    public static IReadOnlyDictionary<string, Dictionary<string, Func<double, double>>> Units { get; } =
        new Dictionary<string, Dictionary<string, Func<double, double>>>
        {
            [Input.Pressure.Name] = new()
            {
                ["MPa"] = value => value,
                ["kPa"] = value => Pressure.FromKilopascals(value).Megapascals,
                ["bar"] = value => Pressure.FromBar(value).Megapascals,
            },
            [Input.Temperature.Name] = new()
            {
                ["K"] = value => value,
                ["C"] = value => Temperature.FromCelsius(value).Kelvin,
            },
            [Components] = new() { ["%"] = value => MoleFraction.FromPercent(value).Fraction },
        };

    public static List<Example> Read(MapNode root) => [.. Read(root, Printed), .. Read(root, Regression)];

    public static bool IsState(string? column) => column == Input.Pressure.Name || column == Input.Temperature.Name;

    /// <summary>Whether a group, of any shape, has a row with more than its state in it.</summary>
    public static bool HasValues(MapNode group)
    {
        int stateColumns = group.Items("columns").OfType<ScalarNode>().Count(column => IsState(column.Text));
        var rows = group.Items("rows").OfType<ListNode>();
        return rows.Any(row => row.Items.Count(cell => !cell.IsBlank) > stateColumns);
    }

    /// <summary>The size of one step of a number's last printed digit.</summary>
    public static double UnitOfLastDigit(string text)
    {
        string[] parts = text.Split('e', 'E');
        int point = parts[0].IndexOf('.');
        int decimals = point < 0 ? 0 : parts[0].Length - point - 1;
        double exponent = parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return Math.Pow(10, exponent - decimals);
    }

    private static IEnumerable<Example> Read(MapNode root, string section)
    {
        foreach (var (name, group) in root.Map(section).Children)
        {
            var gas = Gas(group);
            var errors = Errors(group);
            var options = new GasOptions { Extrapolate = group.Flag("extrapolate") };
            var columns = group.Items("columns").Select(column => column.AsText()).ToList();
            foreach (var row in group.Items("rows").Cast<ListNode>())
            {
                double State(Input input) =>
                    columns.Contains(input.Name) ? InOwnUnit(group, input, row.Items[columns.IndexOf(input.Name)]) : 0;
                yield return new Example(
                    Name: $"{section}.{name.Text}",
                    Clause: group.Text("clause")!,
                    IsPrinted: section == Printed,
                    gas,
                    options,
                    Pressure.FromMegapascals(State(Input.Pressure)),
                    Temperature.FromKelvin(State(Input.Temperature)),
                    Values: [.. Values(columns, row, group.Number("within") ?? HalfUnit)]
                )
                {
                    Errors = errors,
                };
            }
        }
    }

    private static GasAnalysis Gas(MapNode group)
    {
        string? reference = group.Text("reference");
        var gas = new GasAnalysis
        {
            IsByVolume = group.Flag("by_volume"),
            ReferenceConditions = reference is null ? null : ReferenceConditions.Parse(reference),
        };
        foreach (var entry in group.Map("gas").Entries)
        {
            var input = Input.Find(entry.Name)!;
            gas[input] = InOwnUnit(group, input, entry.Value);
        }

        return gas;
    }

    private static InputErrors Errors(MapNode group)
    {
        var errors = InputErrors.None;
        foreach (var entry in group.Map("errors").Entries)
        {
            var input = Input.Find(entry.Name)!;
            errors = errors.With(input, MeasurementError.Absolute(InOwnUnit(group, input, entry.Value)));
        }

        return errors;
    }

    private static double InOwnUnit(MapNode group, Input input, Node cell)
    {
        string kind = input is Component ? Components : input.Name;
        string? unit = group.Map("units").Text(kind);
        return unit is null ? cell.AsNumber() : Units[kind][unit](cell.AsNumber());
    }

    private static IEnumerable<ExampleValue> Values(List<string> columns, ListNode row, double groupWithin)
    {
        for (int index = 0; index < columns.Count; index++)
        {
            var cell = row.Items[index];
            if (IsState(columns[index]) || cell.IsBlank)
            {
                continue;
            }

            // A cell is a number, or {value: ..., within: ..., uncertainty: ...}.
            var detailed = cell as MapNode;
            var property = GasProperty.Find(columns[index])!;
            double within = detailed?.Number("within") ?? groupWithin;
            var uncertainty = detailed?["uncertainty"];
            yield return Value(property, detailed?["value"] ?? cell, within) with
            {
                Uncertainty = uncertainty is null ? null : Value(property, uncertainty, within),
            };
        }
    }

    private static ExampleValue Value(GasProperty property, Node printed, double within)
    {
        double tolerance = within * UnitOfLastDigit(printed.AsText());
        return new ExampleValue(property, printed.AsText(), printed.AsNumber(), tolerance, printed.Position);
    }
}
