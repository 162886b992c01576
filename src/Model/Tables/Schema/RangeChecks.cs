using GasStandards.Model.Equations;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>Checks that limits and uncertainty bands make sense as ranges.</summary>
internal static class RangeChecks
{
    private static readonly string[] BoundKeys = ["min", "above", "max", "below"];

    public static void Ends(MapNode range, Faults faults)
    {
        if (!BoundKeys.Any(range.Has))
        {
            faults.Add(TableRule.MissingKey, range, "A range needs a bound. Add min, above, max or below.");
            return;
        }

        bool hasTwoLower = range.Has("min") && range.Has("above");
        bool hasTwoUpper = range.Has("max") && range.Has("below");
        if (hasTwoLower || hasTwoUpper)
        {
            faults.Add(
                TableRule.WrongValue,
                range,
                "A range has one bound at each end. Keep one of min and above, and one of max and below; "
                    + "'drop' removes an inherited one."
            );
            return;
        }

        double low = range.Number("min") ?? range.Number("above") ?? double.NegativeInfinity;
        double high = range.Number("max") ?? range.Number("below") ?? double.PositiveInfinity;
        bool isOpen = range.Has("above") || range.Has("below");
        if (low > high || (low == high && isOpen))
        {
            faults.Add(
                TableRule.InvertedRange,
                range,
                $"No value is both above {Faults.Show(low)} and below {Faults.Show(high)}. Check the two bounds."
            );
        }
    }

    public static void LeastAndMost(ListNode row, Faults faults)
    {
        double least = (row.Items[0] as ScalarNode)?.Number ?? double.NegativeInfinity;
        double most = (row.Items[1] as ScalarNode)?.Number ?? double.PositiveInfinity;
        if (least > most)
        {
            faults.Add(
                TableRule.InvertedRange,
                row,
                $"The least, {Faults.Show(least)}, is above the most, {Faults.Show(most)}. Check the two bounds."
            );
        }
    }

    /// <summary>Each limit must be on a known quantity, in that quantity's unit.</summary>
    public static void Limits(MapNode limits, Equation equation, Faults faults)
    {
        foreach (var (key, limit) in limits.Children)
        {
            var quantity = QuantityOf(key, limit, equation);
            if (quantity is not null)
            {
                CheckUnit(key, limit, quantity.Unit, faults);
                CheckNamedBounds(limit, quantity, equation, faults);
            }
            else if (!limit.Has("of"))
            {
                const string Wanted = "a quantity of this equation, and no 'of' names one";
                Spelling.ReportWord(key, equation.KnownQuantities.Keys, TableRule.UnknownQuantity, Wanted, faults);
            }
        }
    }

    /// <summary>Each range of a band must be on a known quantity, or on a sum of components.</summary>
    public static void Band(MapNode ranges, Equation equation, Faults faults)
    {
        var known = equation.KnownQuantities;
        foreach (var (key, _) in ranges.Children.Where(at => !at.Map.Has("of") && !known.ContainsKey(at.Key.Text)))
        {
            Spelling.ReportWord(key, known.Keys, TableRule.UnknownQuantity, "a quantity of this equation", faults);
        }
    }

    private static Quantity? QuantityOf(ScalarNode key, MapNode limit, Equation equation)
    {
        if (limit["of"] is ListNode)
        {
            return new Quantity("sum", Unit: "", "a sum of components", QuantityKind.Given);
        }

        return equation.KnownQuantities.TryGetValue(limit.Text("of") ?? key.Text, out var known) ? known : null;
    }

    private static void CheckUnit(ScalarNode key, MapNode limit, string unit, Faults faults)
    {
        if ((limit.Text("unit") ?? "") == unit)
        {
            return;
        }

        if (limit["unit"] is ScalarNode written && Spelling.ReportLookAlike(written, latin => latin == unit, faults))
        {
            return;
        }

        string message =
            unit.Length == 0
                ? "This is a pure number, and a fraction is in parts of one. Convert the bounds and remove the unit."
                : $"These bounds must be in {unit}. Convert them and write 'unit: {unit}'.";
        faults.Add(TableRule.WrongUnit, limit["unit"] ?? key, message);
    }

    private static void CheckNamedBounds(MapNode limit, Quantity quantity, Equation equation, Faults faults)
    {
        foreach (var bound in BoundKeys.Select(key => limit[key]).OfType<ScalarNode>())
        {
            if (!equation.KnownQuantities.TryGetValue(bound.Text, out var other))
            {
                continue;
            }

            bool isKnownTooLate = equation.IsOfState(other.Name) && !equation.IsOfState(quantity.Name);
            if (other.Unit != quantity.Unit || isKnownTooLate)
            {
                faults.Add(
                    TableRule.WrongUnit,
                    bound,
                    $"{other.Name} cannot bound this quantity: "
                        + "it has another unit, or depends on the state where this does not."
                );
            }
        }
    }
}
