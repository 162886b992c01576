namespace GasStandards;

/// <summary>An absolute pressure. A gauge reading is a <see cref="GaugePressure"/>.</summary>
public readonly record struct Pressure
{
    private Pressure(double value) => Megapascals = value;

    /// <summary>The value in MPa.</summary>
    public double Megapascals { get; }

    /// <summary>The value in kPa.</summary>
    public double Kilopascals => Megapascals * 1000;

    /// <summary>The value in bar.</summary>
    public double Bar => Megapascals * 10;

    /// <summary>101.325 kPa.</summary>
    public static Pressure StandardAtmosphere => new(0.101325);

    /// <summary>From MPa.</summary>
    public static Pressure FromMegapascals(double value) => new(value);

    /// <summary>From Pa.</summary>
    public static Pressure FromPascals(double value) => new(value / 1e6);

    /// <summary>From kPa.</summary>
    public static Pressure FromKilopascals(double value) => new(value / 1000);

    /// <summary>From bar.</summary>
    public static Pressure FromBar(double value) => new(value / 10);

    /// <summary>From standard atmospheres.</summary>
    public static Pressure FromAtmospheres(double value) => new(value * StandardAtmosphere.Megapascals);

    /// <summary>From kgf/cm², the technical atmosphere.</summary>
    public static Pressure FromKilogramsForcePerSquareCentimetre(double value) => new(value * 0.0980665);

    /// <summary>From mmHg, of which a standard atmosphere has 760.</summary>
    public static Pressure FromMillimetresOfMercury(double value) => new(value * StandardAtmosphere.Megapascals / 760);

    /// <summary>From psia: the weight of 0.45359237 kg on a square inch, 6894.757293168 Pa.</summary>
    public static Pressure FromPsi(double value) => new(value * (0.45359237 * 9.80665 / (25.4 * 25.4)));

    /// <inheritdoc/>
    public override string ToString() => NumberText.WithUnit(Megapascals, "MPa");
}
