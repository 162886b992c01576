using GasStandards.Files.Records;

namespace GasStandards.Files.Bindings;

/// <summary>A column, or an argument that holds for every row, with the quantity and unit that it stands for.</summary>
/// <param name="Meaning">The quantity and its unit.</param>
/// <param name="Text">The column's header, or the whole argument.</param>
/// <param name="Header">The header that a column stands under; null for an argument.</param>
/// <param name="Column">The column's place, or -1 for an argument.</param>
internal sealed record Binding(Meaning Meaning, string Text, Header? Header = null, int Column = -1)
{
    /// <summary>True when <c>--column</c> says what it is.</summary>
    public bool IsMapped { get; init; }

    /// <summary>An argument's number in its own unit; null for errors and conditions, which stay text.</summary>
    public double? Constant { get; init; }

    /// <summary>An argument's value as it was typed; for a column of errors, the unit in its header.</summary>
    public string ValueText { get; init; } = "";

    public Field Field => Meaning.Field;

    public bool IsColumn => Column >= 0;

    /// <summary>As messages name it.</summary>
    public string Place => Header?.PlaceOf(Column) ?? $"the argument {Text}";

    /// <summary>Whether it holds the values of a field, and not their errors.</summary>
    public bool Holds(Field field) => Field == field && !Meaning.IsError;

    /// <summary>The option that says what this column holds.</summary>
    public string OptionFor(string target) => Header!.OptionFor(Column, target);

    /// <summary>For a column of pressures that may be gauge readings.</summary>
    public string GaugeQuestion =>
        $"Say which it is with {OptionFor($"pressure [{Meaning.Unit!.Name}] gauge")} "
        + $"or {OptionFor($"pressure [{Meaning.Unit!.Name}] absolute")}.";
}
