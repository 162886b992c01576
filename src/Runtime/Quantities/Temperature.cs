namespace GasStandards;

/// <summary>A thermodynamic temperature.</summary>
public readonly record struct Temperature
{
    private const double IcePoint = 273.15;

    private Temperature(double value) => Kelvin = value;

    /// <summary>The value in K.</summary>
    public double Kelvin { get; }

    /// <summary>The value in °C.</summary>
    public double Celsius => Kelvin - IcePoint;

    /// <summary>From K.</summary>
    public static Temperature FromKelvin(double value) => new(value);

    /// <summary>From °C.</summary>
    public static Temperature FromCelsius(double value) => new(value + IcePoint);

    /// <summary>From °F.</summary>
    public static Temperature FromFahrenheit(double value) => new(((value - 32) / 1.8) + IcePoint);

    /// <summary>From °R.</summary>
    public static Temperature FromRankine(double value) => new(value / 1.8);

    /// <inheritdoc/>
    public override string ToString() => NumberText.WithUnit(Kelvin, "K");
}
