namespace GasStandards;

/// <summary>A superior calorific value per volume. Its <see cref="ReferenceConditions"/> are stated apart.</summary>
public readonly record struct CalorificValue
{
    private CalorificValue(double value) => MegajoulesPerCubicMetre = value;

    /// <summary>The value in MJ/m³.</summary>
    public double MegajoulesPerCubicMetre { get; }

    /// <summary>From MJ/m³.</summary>
    public static CalorificValue FromMegajoulesPerCubicMetre(double value) => new(value);

    /// <summary>From kWh/m³.</summary>
    public static CalorificValue FromKilowattHoursPerCubicMetre(double value) => new(value * 3.6);

    /// <summary>From kcal/m³ (International Table calories).</summary>
    public static CalorificValue FromKilocaloriesPerCubicMetre(double value) => new(value * 4.1868e-3);

    /// <summary>From Btu/ft³ (International Table Btu, of 1055.05585262 J).</summary>
    public static CalorificValue FromBtuPerCubicFoot(double value) =>
        new(value * (1055.05585262e-6 / (0.3048 * 0.3048 * 0.3048)));

    /// <inheritdoc/>
    public override string ToString() => NumberText.WithUnit(MegajoulesPerCubicMetre, "MJ/m3");
}
