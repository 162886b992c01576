namespace GasStandards;

/// <summary>A mass density.</summary>
public readonly record struct Density
{
    private Density(double value) => KilogramsPerCubicMetre = value;

    /// <summary>The value in kg/m³.</summary>
    public double KilogramsPerCubicMetre { get; }

    /// <summary>From kg/m³.</summary>
    public static Density FromKilogramsPerCubicMetre(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => NumberText.WithUnit(KilogramsPerCubicMetre, "kg/m3");
}
