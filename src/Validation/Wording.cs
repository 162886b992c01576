using System.Globalization;
using GasStandards.Model.Steps;
using GasStandards.Model.Tables;
using static System.FormattableString;

namespace GasStandards.Validation;

/// <summary>Numbers and lists as the results of a cross-check show them, the same in every culture.</summary>
internal static class Wording
{
    private const int MostPaths = 5;

    public static string Number(double value, int digits = 9) =>
        value
            .ToString($"G{digits}", CultureInfo.InvariantCulture)
            .Replace("E-0", "E-", StringComparison.Ordinal)
            .Replace('E', 'e');

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Three significant digits, with no exponent down to a hundredth of the usual agreement limit.</summary>
    public static string Percent(double? value)
    {
        if (value is not { } percent || double.IsNaN(percent))
        {
            return "-";
        }

        if (Math.Abs(percent) is < 1e-5 or >= 1e6)
        {
            return Number(percent, 2);
        }

        double rounded = double.Parse(Number(percent, 3), CultureInfo.InvariantCulture);
        return rounded.ToString("0.#######", CultureInfo.InvariantCulture);
    }

    public static string Counted(int count, string one, string? many = null) =>
        $"{Whole(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Listed<T>(IEnumerable<T> items) => string.Join(", ", items);

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Listed<T>(IReadOnlyCollection<T> items, int most) =>
        Listed(items.Take(most)) + (items.Count > most ? $" and {Whole(items.Count - most)} more" : "");

    public static string Paths(IEnumerable<Coefficient> numbers) =>
        Listed([.. numbers.Select(number => number.Path)], MostPaths);

    public static string Heading(GasProperty gasProperty) =>
        gasProperty.Unit.Length == 0 ? gasProperty.Name : $"{gasProperty.Name} [{gasProperty.Unit}]";

    public static string Title(StepDefinition step) => $"{step.Name}, {step.Symbol} of {step.Clause}";

    public static string Beside(string symbol, long line, double theirs, double standard) =>
        $"In line {Whole(line)} their {symbol} is {Number(theirs, 7)}, and the standard's {Number(standard, 7)}.";

    /// <summary>A point as calc takes it, so that it can be looked into. A composition leaves out its zeros.</summary>
    public static string Arguments(TestPoint point)
    {
        var gas = point.Gas;
        var inputs = gas.Given.Where(input => gas[input] != 0 || !gas.Has(Component.Methane));
        string state = gas.ReferenceConditions is { } conditions
            ? $"--reference {conditions}"
            : Invariant($"pressure={point.Pressure.Megapascals}MPa temperature={point.Temperature.Kelvin}K");
        return string.Join(" ", [state, .. inputs.Select(input => Invariant($"{input}={gas[input]:0.##########}"))]);
    }

    /// <summary>Text from a file, on one line and without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
