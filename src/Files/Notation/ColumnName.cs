namespace GasStandards.Files.Notation;

/// <summary>The header that the tool writes for a quantity.</summary>
internal static class ColumnName
{
    public static string Of(string name, string unit) => unit.Length == 0 ? name : $"{name} [{unit}]";
}
