namespace GasStandards.Cli.Calc.Computing;

/// <summary>The uncertainty of one result in percent. That of the base volume has no details.</summary>
internal sealed record Budget(string Name, double? Method, double Inputs, double? Combined)
{
    public const string OfVolume = "base_volume";

    /// <summary>The clause of the method's figure, and the share of each input.</summary>
    public PropertyUncertainty? Details { get; private init; }

    public static Budget Of(PropertyUncertainty part) =>
        new(part.Property.Name, part.MethodPercent, part.InputsPercent, part.CombinedPercent) { Details = part };

    public static Budget Of(VolumeUncertainty part) =>
        new(OfVolume, part.MethodPercent, part.InputsPercent, part.CombinedPercent);

    /// <summary>Where each method's figure comes from, or why there is none.</summary>
    public static IEnumerable<string> Bases(List<Budget>? budgets) =>
        from budget in budgets ?? []
        where budget.Details is not null
        group budget.Name by budget.Details!.Basis into names
        select $"{string.Join(", ", names)}: {names.Key}";
}
