using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace GasStandards;

/// <summary>
/// The conditions at which a calorific value and a density are stated (GOST R 8.769-2011 annex D, ISO 6976).
/// As text they read <c>25C/0C</c> or <c>60F/60F/101.560kPa</c>: combustion, metering and, unless it is one
/// atmosphere, pressure.
/// </summary>
public sealed record ReferenceConditions
{
    private const int KelvinDecimals = 2;
    private const int MegapascalDecimals = 6;
    private const double KelvinStep = 0.01;

    private static readonly Temperature SixtyFahrenheit = Temperature.FromFahrenheit(60);

    /// <summary>Conditions at 101.325 kPa.</summary>
    public ReferenceConditions(Temperature combustion, Temperature metering)
        : this(combustion, metering, Pressure.StandardAtmosphere) { }

    /// <summary>Conditions at any metering pressure.</summary>
    public ReferenceConditions(Temperature combustion, Temperature metering, Pressure pressure)
    {
        // Rounded, so that the same conditions compare equal whatever unit they came in.
        Combustion = Rounded(combustion);
        Metering = Rounded(metering);
        Pressure = Pressure.FromMegapascals(Math.Round(pressure.Megapascals, MegapascalDecimals));
    }

    /// <summary>The combustion temperature, t₁.</summary>
    public Temperature Combustion { get; }

    /// <summary>The temperature of the metered volume, t₂.</summary>
    public Temperature Metering { get; }

    /// <summary>The pressure of the metered volume, p₂.</summary>
    public Pressure Pressure { get; }

    /// <summary>Reads conditions such as <c>15C/15C</c>. A temperature without a letter is in °C.</summary>
    /// <exception cref="FormatException">The text has another form.</exception>
    public static ReferenceConditions Parse(string text) =>
        TryParse(text, out var conditions)
            ? conditions
            : throw new FormatException(
                $"'{text}' names no reference conditions. Write them like 25C/0C or 60F/60F/101.560kPa."
            );

    /// <summary>Reads conditions such as <c>15C/15C</c>, or returns false.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out ReferenceConditions? conditions)
    {
        conditions = null;
        string[] parts = (text ?? "").Replace("°", "").Replace(" ", "").Split('/');
        if (parts.Length is not (2 or 3))
        {
            return false;
        }

        var combustion = ReadTemperature(parts[0]);
        var metering = ReadTemperature(parts[1]);
        double? kilopascals = parts.Length == 3 ? Read(parts[2], "kPa") : Pressure.StandardAtmosphere.Kilopascals;
        if (combustion is null || metering is null || kilopascals is null)
        {
            return false;
        }

        conditions = new(combustion.Value, metering.Value, Pressure.FromKilopascals(kilopascals.Value));
        return true;
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        string temperatures = $"{Show(Combustion)}/{Show(Metering)}";
        return Pressure == Pressure.StandardAtmosphere
            ? temperatures
            : $"{temperatures}/{NumberText.Short(Pressure.Kilopascals)}kPa";
    }

    // 60 °F is 15 5/9 °C, which standards print as 15.55 or 15.56. Both mean the exact value.
    private static Temperature Rounded(Temperature temperature)
    {
        double kelvin = Math.Round(temperature.Kelvin, KelvinDecimals);
        bool isSixtyFahrenheit = Math.Abs(kelvin - SixtyFahrenheit.Kelvin) < KelvinStep;
        return isSixtyFahrenheit ? SixtyFahrenheit : Temperature.FromKelvin(kelvin);
    }

    private static string Show(Temperature temperature) =>
        temperature == SixtyFahrenheit
            ? "60F"
            : NumberText.Short(Math.Round(temperature.Celsius, KelvinDecimals)) + "C";

    private static Temperature? ReadTemperature(string text)
    {
        if (Read(text, "F") is { } fahrenheit)
        {
            return Temperature.FromFahrenheit(fahrenheit);
        }

        double? celsius = Read(text, "C") ?? Read(text, "");
        return celsius is null ? null : Temperature.FromCelsius(celsius.Value);
    }

    private static double? Read(string text, string unit)
    {
        if (!text.EndsWith(unit, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        string number = text.Remove(text.Length - unit.Length, unit.Length);
        bool isNumber = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && NumberText.IsFinite(value) ? value : null;
    }
}
