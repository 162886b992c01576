namespace GasStandards;

/// <summary>A pressure above the atmosphere. Methods take it only through <see cref="ToAbsolute"/>.</summary>
public readonly record struct GaugePressure
{
    private GaugePressure(double value) => Megapascals = value;

    /// <summary>The value in MPa.</summary>
    public double Megapascals { get; }

    /// <summary>From MPa.</summary>
    public static GaugePressure FromMegapascals(double value) => new(value);

    /// <summary>From kPa.</summary>
    public static GaugePressure FromKilopascals(double value) => new(Pressure.FromKilopascals(value).Megapascals);

    /// <summary>From bar.</summary>
    public static GaugePressure FromBar(double value) => new(Pressure.FromBar(value).Megapascals);

    /// <summary>From kgf/cm².</summary>
    public static GaugePressure FromKilogramsForcePerSquareCentimetre(double value) =>
        new(Pressure.FromKilogramsForcePerSquareCentimetre(value).Megapascals);

    /// <summary>From psig.</summary>
    public static GaugePressure FromPsi(double value) => new(Pressure.FromPsi(value).Megapascals);

    /// <summary>Adds the atmospheric pressure: GOST R 56851-2016 (28), GOST R 8.769-2011 table D.2.</summary>
    public Pressure ToAbsolute(Pressure atmospheric) => Pressure.FromMegapascals(Megapascals + atmospheric.Megapascals);

    /// <inheritdoc/>
    public override string ToString() => NumberText.WithUnit(Megapascals, "MPa gauge");
}
