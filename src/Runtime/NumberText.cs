using System.Globalization;

namespace GasStandards;

/// <summary>Numbers as messages show them: the same in every culture.</summary>
internal static class NumberText
{
    public static string Short(double value) => value.ToString("G7", CultureInfo.InvariantCulture);

    public static string WithUnit(double value, string unit) =>
        Join(value.ToString("G15", CultureInfo.InvariantCulture), unit);

    public static string Join(string number, string unit) => unit.Length == 0 ? number : number + " " + unit;

    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;
}
