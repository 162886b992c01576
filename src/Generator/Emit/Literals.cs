using System.Globalization;

namespace GasStandards.Generator.Emit;

/// <summary>Numbers and a table's text as C#. The result is the same in every culture, and text stays text.</summary>
internal static class Literals
{
    public static string Whole(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Number(double? number) =>
        number switch
        {
            null => "null",
            double.NaN => "double.NaN",
            double.PositiveInfinity => "double.PositiveInfinity",
            double.NegativeInfinity => "double.NegativeInfinity",
            _ => Printed(RoundTrip(number.Value)),
        };

    /// <summary>A table's own digits, with only what C# needs to read them as a double.</summary>
    public static string Printed(string digits)
    {
        string text = digits.TrimStart('+').Replace('E', 'e').Replace(".e", ".0e");
        if (text.EndsWith(".", StringComparison.Ordinal))
        {
            return text + "0";
        }

        return text.Contains('.') || text.Contains('e') ? text : text + ".0";
    }

    public static string Flag(bool value) => value ? "true" : "false";

    public static string Text(string? text) => text is null ? "null" : $"\"{string.Concat(text.Select(Escaped))}\"";

    /// <summary>For a line comment: nothing that ends the line or hides what follows.</summary>
    public static string Plain(string text) =>
        new string([.. text.Select(letter => IsVisible(letter) ? letter : ' ')]).TrimEnd();

    public static string Xml(string text) =>
        Plain(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    // "R" gives other digits on .NET Framework, where an editor may run the generator.
    private static string RoundTrip(double value)
    {
        var invariant = CultureInfo.InvariantCulture;
        string shorter = value.ToString("G15", invariant);
        bool isExact = double.TryParse(shorter, NumberStyles.Float, invariant, out double read) && read == value;
        return isExact ? shorter : value.ToString("G17", invariant);
    }

    private static string Escaped(char letter)
    {
        if (letter is '"' or '\\')
        {
            return "\\" + letter;
        }

        return IsVisible(letter)
            ? letter.ToString()
            : "\\u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture);
    }

    private static bool IsVisible(char letter) =>
        char.GetUnicodeCategory(letter)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.Surrogate
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.OtherNotAssigned
                or UnicodeCategory.PrivateUse
            );
}
