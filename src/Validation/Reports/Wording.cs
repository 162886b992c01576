using System.Globalization;

namespace GasStandards.Validation;

/// <summary>Numbers and lists as the results of a cross-check show them, the same in every culture.</summary>
internal static class Wording
{
    public static string Number(double value, int digits = 9) =>
        value
            .ToString($"G{digits}", CultureInfo.InvariantCulture)
            .Replace("E-0", "E-", StringComparison.Ordinal)
            .Replace('E', 'e');

    /// <summary>Three significant digits, without an exponent down to a hundredth of the usual agreement limit.</summary>
    public static string Percent(double? value) =>
        value switch
        {
            null or double.NaN => "-",
            { } percent when Math.Abs(percent) is >= 1e-5 and < 1e6 => double.Parse(
                    Number(percent, 3),
                    CultureInfo.InvariantCulture
                )
                .ToString("0.#######", CultureInfo.InvariantCulture),
            { } percent => Number(percent, 2),
        };

    public static string Counted(int count, string one, string? many = null) =>
        $"{Number(count, 10)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Listed<T>(IEnumerable<T> items) => string.Join(", ", items);

    public static string Heading(GasProperty gasProperty) =>
        gasProperty.Unit.Length == 0 ? gasProperty.Name : $"{gasProperty.Name} [{gasProperty.Unit}]";

    /// <summary>Text from a file, on one line and without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
