using System.Globalization;

namespace GasStandards.Cli.Frame;

/// <summary>Numbers as reports show them.</summary>
internal static class Rounding
{
    public const int UsualDigits = 7;

    /// <summary>The shortest digits that read back as the same number.</summary>
    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>At most so many significant digits.</summary>
    public static string Short(double value, int digits = UsualDigits) => Exact(ToDigits(value, digits));

    /// <summary>With the digits that the standard reports, trailing zeros included.</summary>
    public static string AsPrescribed(double value, PropertyRules rules)
    {
        int decimals = rules.Digits;
        if (rules.DigitsAreSignificant && value != 0)
        {
            // Rounding comes first, since it may carry 99.96 to 100.
            value = ToDigits(value, rules.Digits);
            decimals = Math.Max(0, rules.Digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
        }

        return value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    private static double ToDigits(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
