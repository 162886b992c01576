using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;
using static GasStandards.Model.Tables.Schema.CommonShapes;

namespace GasStandards.Model.Tables.Schema;

/// <summary>The format of one group of examples: a gas, and rows of states with their results.</summary>
internal static class ExampleShape
{
    private static readonly RecordShape Detailed = new([
        Required("value", Number, "The printed value."),
        new("within", NotNegative, "Its tolerance, in units of its last digit."),
        new("uncertainty", NotNegative, "Its printed uncertainty: the method's and the group's errors together."),
    ]);

    private static readonly Shape ResultCell = new EitherShape(Number, Detailed) { MayBeBlank = true };

    public static RecordShape For(Equation equation)
    {
        var gasInput = InputName(Input.All.Where(input => input.DescribesGas));
        var units = new RecordShape([.. ExampleReader.Units.Select(kind => Unit(kind.Key, kind.Value.Keys))]);
        var results = equation.Properties.Select(property => property.Name);
        string[] state = [.. equation.StateInputs.Select(input => input.Name)];
        var columns = new ListShape(Choice([.. state, .. results]));
        var rows = new ListShape(new AnyRowShape());
        Field[] fields =
        [
            Clause,
            Required("gas", new DictionaryShape(gasInput, Number), "The inputs that describe the gas."),
            new("errors", new DictionaryShape(gasInput, NotNegative), "Their absolute errors, in the same units."),
            new("reference", Conditions, "The reference conditions, where they are not the edition's own."),
            new("by_volume", Flag, "True when the components are volume fractions."),
            new("extrapolate", Flag, "True when the example lies outside the edition's range."),
            new("within", NotNegative, "The tolerance of every value, in units of its last digit. By default, 0.5."),
            new("units", units, "The printed units, where they are not MPa, K and parts of one."),
            Required("columns", columns, "Pressure, temperature and the printed results, in the printed order."),
            Required("rows", rows, "One row for each state. A result must agree to half a unit of its last digit."),
        ];
        return new RecordShape(fields) { Also = (group, faults) => CheckRows(group, state, faults) };
    }

    private static Field Unit(string kind, IEnumerable<string> units) =>
        new(kind, new ChoiceShape("a unit that can stand here", [.. units], TableRule.WrongUnit), "The printed unit.");

    private static void CheckRows(MapNode group, string[] state, Faults faults)
    {
        if (group["columns"] is not ListNode header)
        {
            return;
        }

        var names = header.Items.Select(column => (column as ScalarNode)?.Text ?? "").ToList();
        var results = names.FindAll(name => !ExampleReader.IsState(name));
        bool hasState = state.All(names.Contains);

        // A misspelt column has been reported, and may be the one that is missing.
        bool isMisspelt = results.Exists(name => GasProperty.Find(name) is null);
        if (!isMisspelt && (!hasState || results.Count == 0))
        {
            const string Message =
                "The columns must be pressure, temperature and at least one result. Add what is missing.";
            faults.Add(TableRule.WrongValue, header, Message);
            return;
        }

        var shape = new RowShape([.. names.Select(name => ExampleReader.IsState(name) ? Number : ResultCell)]);
        foreach (var row in group.Items("rows").OfType<ListNode>())
        {
            shape.Check(row, faults);
        }
    }
}
