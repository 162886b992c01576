using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>A mistake to try.</summary>
/// <param name="Id">Its key.</param>
/// <param name="Description">What was done.</param>
/// <param name="Compute">Fills the results that a program with this mistake gives at a point.</param>
internal sealed record Misreading(string Id, string Description, Action<TestPoint, Span<double>> Compute);

/// <summary>The mistakes of units, conditions and editions that are made around a right equation.</summary>
internal sealed class UsualMistakes(Method method, GasOptions options)
{
    /// <summary>Barometer readings from high ground to sea level, in MPa.</summary>
    public const double LowestAtmosphere = 0.07,
        HighestAtmosphere = 0.11;

    private static readonly Pressure Atmosphere = Pressure.StandardAtmosphere;

    private readonly Edition _edition = method.Edition;
    private readonly GasOptions _pastLimits = options with { Extrapolate = true };

    public IEnumerable<Misreading> All =>
        [
            .. OfPressure(),
            .. OfTemperature(),
            .. OfFractions(),
            .. OfResults(),
            .. OfReferenceConditions(),
            .. OfEditions(),
        ];

    /// <summary>Gauge and absolute pressure confused, with any barometer reading: the offset is in MPa.</summary>
    public Misreading PressureOffset(double offset) =>
        AtPressure(
            "gauge_pressure",
            offset < 0
                ? $"Gauge for absolute pressure: their results belong to a pressure {Number(-1000 * offset, 6)} kPa lower, as if the atmosphere's were left out."
                : $"Gauge for absolute pressure: their results belong to a pressure {Number(1000 * offset, 6)} kPa higher, as if the given one were a gauge reading.",
            pressure => pressure + offset
        );

    private static GasAnalysis Scaled(GasAnalysis gas, IEnumerable<Input> inputs, double factor) =>
        inputs
            .Where(input => gas.Has(input))
            .Aggregate(gas, (changed, input) => changed.With(input, factor * gas[input]));

    private IEnumerable<Misreading> OfPressure() =>
        new[]
        {
            ("bar", "MPa", 10),
            ("kPa", "MPa", 1000),
            ("kPa", "bar", 100),
            ("kgf/cm2", "bar", 0.1 / Pressure.FromKilogramsForcePerSquareCentimetre(1).Megapascals),
            ("atm", "bar", 0.1 / Atmosphere.Megapascals),
        }
            .SelectMany(
                ((string Small, string Large, double Ratio) units) =>
                    new[] { (units.Small, units.Large, 1 / units.Ratio), (units.Large, units.Small, units.Ratio) }
            )
            .Select(
                ((string Taken, string Meant, double Factor) slip) =>
                    AtPressure(
                        "pressure_unit",
                        $"The unit of pressure: a number in {slip.Meant} was taken as {slip.Taken}, so their results belong to {Number(slip.Factor, 6)} times the pressure.",
                        pressure => pressure * slip.Factor
                    )
            );

    private IEnumerable<Misreading> OfTemperature() =>
        from zero in new[] { 273, 273.16, 273.2 }
        from sign in new[] { 1, -1 }
        let shift = sign * (zero - Temperature.FromCelsius(0).Kelvin)
        select At(
            "celsius_zero",
            $"{Number(zero)} for 273.15 in going from {(sign > 0 ? "°C to K" : "K to °C")}: their results belong to a temperature {Number(Math.Abs(shift), 3)} K {(shift > 0 ? "higher" : "lower")}.",
            point => point with { Temperature = Temperature.FromKelvin(point.Temperature.Kelvin + shift) }
        );

    private IEnumerable<Misreading> OfFractions()
    {
        Component[] taken =
        [
            .. new[] { Component.Nitrogen, Component.CarbonDioxide, Component.Hydrogen }.Where(component =>
                _edition.Composition is null && _edition.Inputs.Contains(component)
            ),
        ];
        foreach (
            var (name, components) in taken
                .Select(component => (component.Name, (IEnumerable<Input>)[component]))
                .Prepend(("every component", Component.All))
        )
        {
            yield return OfGas(
                "percent_for_fraction",
                $"Percent for fraction: their results belong to a hundredth of the given amount of {name}.",
                gas => Scaled(gas, components, 0.01)
            );
            yield return OfGas(
                "percent_for_fraction",
                $"Percent for fraction: their results belong to a hundred times the given amount of {name}.",
                gas => Scaled(gas, components, 100)
            );
        }

        if (_edition.Composition is { TakesVolumeFractions: true })
        {
            yield return OfGas("volume_fractions", "Volume and mole fractions were taken for each other.", gas =>
                gas with
                {
                    IsByVolume = !gas.IsByVolume,
                }
            );
        }
    }

    private IEnumerable<Misreading> OfResults()
    {
        int z = _edition.IndexOf(GasProperty.Z),
            ratio = _edition.IndexOf(GasProperty.CompressibilityRatio);
        if (ratio < 0)
        {
            yield break;
        }

        yield return Afterwards(
            "k_for_z",
            "K for z: their z is the ratio K of z to z at the reference conditions.",
            (_, results) => results[z] = results[ratio]
        );
        yield return Afterwards("z_for_k", "z for K: their compressibility_ratio is z itself.", (_, results) =>
            results[ratio] = results[z]
        );
        yield return Afterwards(
            "k_for_z",
            "K for z: the columns z and compressibility_ratio have changed places.",
            (_, results) => (results[z], results[ratio]) = (results[ratio], results[z])
        );
        foreach (double celsius in new[] { 0, 15, 20 })
        {
            yield return Afterwards(
                "reference_conditions",
                $"Other reference conditions: their K is z over z at {Number(celsius)} °C and 101.325 kPa.",
                (point, results) => results[ratio] = results[z] / AtOneAtmosphere(point.Gas, celsius, GasProperty.Z)
            );
        }
    }

    private IEnumerable<Misreading> OfReferenceConditions()
    {
        foreach (var conditions in _edition.Conversions.Select(conversion => conversion.From))
        {
            yield return OfGas(
                "reference_conditions",
                $"Other reference conditions: they took the calorific value and the relative density as stated at {conditions}.",
                gas => gas with { ReferenceConditions = conditions }
            );
        }

        if (_edition.InputSets[0].Required.Contains(Input.StandardDensity))
        {
            foreach (double celsius in new[] { 0, 15 })
            {
                double ideal = Temperature.FromCelsius(celsius).Kelvin / Temperature.FromCelsius(20).Kelvin;
                string taken =
                    $"Other reference conditions: they took the standard density as stated at {Number(celsius)} °C";
                yield return OfGas("reference_conditions", taken + ", and converted it as an ideal gas's.", gas =>
                    Scaled(gas, [Input.StandardDensity], ideal)
                );
                yield return OfGas("reference_conditions", taken + ".", gas =>
                {
                    var near = Scaled(gas, [Input.StandardDensity], ideal);
                    return Scaled(
                        gas,
                        [Input.StandardDensity],
                        AtOneAtmosphere(near, 20, GasProperty.Density)
                            / AtOneAtmosphere(near, celsius, GasProperty.Density)
                    );
                });
                yield return OfGas(
                    "reference_conditions",
                    $"Other reference conditions: they computed with the density at {Number(celsius)} °C in place of that at 20 °C.",
                    gas => Scaled(gas, [Input.StandardDensity], 1 / ideal)
                );
            }
        }
    }

    private IEnumerable<Misreading> OfEditions() =>
        BuiltInMethods
            .All.Where(other =>
                other.Edition.Fingerprint != _edition.Fingerprint
                && other
                    .Edition.Properties.Select(rules => rules.Property)
                    .SequenceEqual(_edition.Properties.Select(rules => rules.Property))
            )
            .Select(other => new Misreading(
                "other_edition",
                $"Another edition: their results are those of {other.Edition.Designation} ({other.Edition.Id}).",
                (point, results) => Compute(other, point, results)
            ));

    private Misreading At(string id, string description, Func<TestPoint, TestPoint> misread) =>
        new(id, description, (point, results) => Compute(method, misread(point), results));

    private Misreading AtPressure(string id, string description, Func<double, double> misread) =>
        At(id, description, point =>
            point with
            {
                Pressure = Pressure.FromMegapascals(misread(point.Pressure.Megapascals)),
            }
        );

    private Misreading OfGas(string id, string description, Func<GasAnalysis, GasAnalysis> misread) =>
        At(id, description, point => point with { Gas = misread(point.Gas) });

    private Misreading Afterwards(string id, string description, Action<TestPoint, Span<double>> change) =>
        new(id, description, (point, results) =>
        {
            Compute(method, point, results);
            change(point, results);
        });

    private void Compute(Method by, TestPoint point, Span<double> results) =>
        by.Prepare(point.Gas, _pastLimits).Compute(point.Pressure, point.Temperature, results);

    private double AtOneAtmosphere(GasAnalysis gas, double celsius, GasProperty gasProperty)
    {
        Span<double> results = stackalloc double[_edition.Properties.Count];
        Compute(method, new TestPoint(gas, Atmosphere, Temperature.FromCelsius(celsius)), results);
        return results[_edition.IndexOf(gasProperty)];
    }
}
