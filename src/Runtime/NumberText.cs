using System.Globalization;

namespace GasStandards;

/// <summary>Numbers as messages show them: the same in every culture.</summary>
internal static class NumberText
{
    public static string Short(double value) => value.ToString("G7", CultureInfo.InvariantCulture);

    public static string WithUnit(double value, string unit) =>
        Join(value.ToString("G15", CultureInfo.InvariantCulture), unit);

    /// <summary>Shows as many digits as it takes to tell the value from the bound that it broke.</summary>
    public static string Beside(double value, double bound, string unit) =>
        Short(value) == Short(bound) ? WithUnit(value, unit) : Join(Short(value), unit);

    public static string Join(string number, string unit) => unit.Length == 0 ? number : number + " " + unit;

    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;
}
