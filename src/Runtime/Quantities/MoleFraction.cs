namespace GasStandards;

/// <summary>The share of one component in a gas, by amount of substance.</summary>
public readonly record struct MoleFraction
{
    private MoleFraction(double value) => Fraction = value;

    /// <summary>The value in parts of one.</summary>
    public double Fraction { get; }

    /// <summary>The value in mole percent.</summary>
    public double Percent => Fraction * 100;

    /// <summary>From parts of one.</summary>
    public static MoleFraction FromFraction(double value) => new(value);

    /// <summary>From mole percent.</summary>
    public static MoleFraction FromPercent(double value) => new(value / 100);

    /// <inheritdoc/>
    public override string ToString() => NumberText.WithUnit(Fraction, "");
}
