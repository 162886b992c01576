using GasStandards.Model.Tables;

namespace GasStandards.Validation.Mistyping;

/// <summary>What a coefficient's path tells of its place in the table.</summary>
internal static class CoefficientPaths
{
    /// <summary>The path of its row, or of its block where that has no rows.</summary>
    public static string RowPath(this Coefficient coefficient) => coefficient.Path[..coefficient.Path.LastIndexOf('.')];

    /// <summary>Its block and its column.</summary>
    public static (string Block, string Column) ColumnPath(this Coefficient coefficient)
    {
        string[] names = coefficient.Path.Split('.');
        return (names[0], names[^1]);
    }

    /// <summary>True outside a block of rows. Such a number has a unit of its own, and a formula may sign it.</summary>
    public static bool IsNamedValue(this Coefficient coefficient) => coefficient.Path.AsSpan().Count('.') == 1;
}
