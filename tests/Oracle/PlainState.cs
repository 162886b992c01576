namespace GasStandards.Oracle;

/// <summary>
/// The properties at one state, in the units of the columns. One that a method does not define is NaN.
/// </summary>
public readonly record struct PlainState(
    double Z,
    double CompressibilityRatio,
    double Density,
    double MolarDensity,
    double SpeedOfSound = double.NaN,
    double IsentropicExponent = double.NaN,
    double Viscosity = double.NaN
)
{
    public double IsochoricHeatCapacity { get; init; } = double.NaN;
    public double IsobaricHeatCapacity { get; init; } = double.NaN;
    public double JouleThomson { get; init; } = double.NaN;
    public double Enthalpy { get; init; } = double.NaN;
    public double Entropy { get; init; } = double.NaN;

    public double this[string column] =>
        column switch
        {
            "z" => Z,
            "compressibility_ratio" => CompressibilityRatio,
            "density" => Density,
            "molar_density" => MolarDensity,
            "speed_of_sound" => SpeedOfSound,
            "isentropic_exponent" => IsentropicExponent,
            "viscosity" => Viscosity,
            "isochoric_heat_capacity" => IsochoricHeatCapacity,
            "isobaric_heat_capacity" => IsobaricHeatCapacity,
            "joule_thomson" => JouleThomson,
            "enthalpy" => Enthalpy,
            "entropy" => Entropy,
            _ => throw new ArgumentException($"{column} is no property.", nameof(column)),
        };
}

/// <summary>The dimensionless complexes of GOST 30319.3-96 and GOST R 56851-2016.</summary>
public readonly record struct Complexes(double A0, double A1, double A2, double A3);

/// <summary>A result with its standard uncertainty from the tables, in percent.</summary>
public readonly record struct PlainResult(double Value, double UncertaintyPercent);
