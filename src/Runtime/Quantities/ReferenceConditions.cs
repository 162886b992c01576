using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace GasStandards;

/// <summary>
/// The conditions at which a calorific value and a relative density are stated (GOST R 8.769-2011 annex D).
/// As text they read <c>25C/0C</c> or <c>60F/60F/101.560kPa</c>: combustion, metering and, unless it is one
/// atmosphere, pressure.
/// </summary>
public sealed record ReferenceConditions
{
    /// <summary>Conditions at 101.325 kPa.</summary>
    public ReferenceConditions(Temperature combustion, Temperature metering)
        : this(combustion, metering, Pressure.StandardAtmosphere) { }

    /// <summary>Conditions at any metering pressure.</summary>
    public ReferenceConditions(Temperature combustion, Temperature metering, Pressure pressure)
    {
        // Rounded, so that the same conditions compare equal whatever unit they came in.
        Combustion = Temperature.FromKelvin(Math.Round(combustion.Kelvin, 2));
        Metering = Temperature.FromKelvin(Math.Round(metering.Kelvin, 2));
        Pressure = Pressure.FromMegapascals(Math.Round(pressure.Megapascals, 6));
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
        string[] parts = (text ?? "").Replace("°", "").Replace(" ", "").Split('/');
        double kilopascals = Pressure.StandardAtmosphere.Kilopascals;
        conditions =
            parts.Length is 2 or 3
            && ReadTemperature(parts[0]) is { } combustion
            && ReadTemperature(parts[1]) is { } metering
            && (parts.Length == 2 || TryRead(parts[2], "kPa", out kilopascals))
                ? new ReferenceConditions(combustion, metering, Pressure.FromKilopascals(kilopascals))
                : null;
        return conditions is not null;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Show(Combustion)}/{Show(Metering)}"
        + (Pressure == Pressure.StandardAtmosphere ? "" : $"/{NumberText.Short(Pressure.Kilopascals)}kPa");

    // 60 °F is better known by that name than as 15.56 °C.
    private static string Show(Temperature temperature) =>
        temperature.Kelvin == Math.Round(Temperature.FromFahrenheit(60).Kelvin, 2)
            ? "60F"
            : NumberText.Short(Math.Round(temperature.Celsius, 2)) + "C";

    private static Temperature? ReadTemperature(string text) =>
        TryRead(text, "F", out double value) ? Temperature.FromFahrenheit(value)
        : TryRead(text, "C", out value) || TryRead(text, "", out value) ? Temperature.FromCelsius(value)
        : null;

    private static bool TryRead(string text, string unit, out double value)
    {
        value = 0;
        return text.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
            && double.TryParse(
                text.Remove(text.Length - unit.Length, unit.Length),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out value
            )
            && NumberText.IsFinite(value);
    }
}
