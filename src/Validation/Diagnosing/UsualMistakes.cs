using GasStandards.Validation.Fitting;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Diagnosing;

/// <summary>A mistake to try.</summary>
/// <param name="Id">Its key.</param>
/// <param name="Description">What was done.</param>
/// <param name="Compute">Gives the results that a program with this mistake has at a point.</param>
internal sealed record Misreading(string Id, string Description, Func<TestPoint, double[]> Compute);

/// <summary>The mistakes of units, conditions and editions that are made around a right equation.</summary>
internal sealed class UsualMistakes(Method method, GasOptions options, IReadOnlyList<ReferenceConditions> tabulated)
{
    // A barometer's reading on high ground, in MPa.
    private const double LowestAtmosphere = 0.07;

    private const int BarometerSteps = 3;
    private const string OtherConditions = "reference_conditions";

    private static readonly double Atmosphere = Pressure.StandardAtmosphere.Megapascals;

    private static readonly (string Small, string Large, double Ratio)[] PressureUnits =
    [
        ("bar", "MPa", 10),
        ("kPa", "MPa", 1000),
        ("kPa", "bar", 100),
        (
            "kgf/cm2",
            "bar",
            Pressure.FromBar(1).Megapascals / Pressure.FromKilogramsForcePerSquareCentimetre(1).Megapascals
        ),
        ("atm", "bar", Pressure.FromBar(1).Megapascals / Atmosphere),
    ];

    private readonly Edition _edition = method.Edition;
    private readonly GasOptions _pastLimits = options with { Extrapolate = true };

    /// <summary>The built-in methods that give the same properties as an edition.</summary>
    public static IEnumerable<Method> WithSameResults(Edition edition)
    {
        static IEnumerable<GasProperty> Results(Edition edition) => edition.Properties.Select(rules => rules.Property);
        return BuiltInMethods.All.Where(other => Results(other.Edition).SequenceEqual(Results(edition)));
    }

    /// <summary>Every mistake, with how well it fits some observations.</summary>
    public List<(Misreading Misreading, Misfit Fit)> Fitted(List<Observation> rows, Judge judge)
    {
        (Misreading Misreading, Misfit Fit) Tried(Misreading mistake)
        {
            IEnumerable<double> ResidualsOf(Observation row)
            {
                double[] results = mistake.Compute(row.Point);
                return row.Cells.Select(cell => (cell.Theirs - results[_edition.IndexOf(cell.Property)]) / cell.Sigma);
            }

            return (mistake, judge.Measure([.. rows.SelectMany(ResidualsOf)]));
        }

        // The atmosphere may be the standard one, or what a barometer read.
        (Misreading, Misfit) Gauge(int sign)
        {
            Misfit FitAt(double atmosphere) => Tried(PressureOffset(sign * atmosphere)).Fit;
            double barometer = FitBarometer(atmosphere => FitAt(atmosphere).Residuals);
            bool isBarometer =
                barometer is >= LowestAtmosphere and <= Judge.HighestAtmosphere
                && !judge.FitsAsWell(FitAt(Atmosphere), FitAt(barometer));
            return isBarometer
                ? (PressureOffset(sign * Math.Round(barometer, 4)), FitAt(barometer))
                : Tried(PressureOffset(sign * Atmosphere));
        }

        IEnumerable<Misreading> ofGas =
        [
            .. OfFractions(),
            .. OfRatio(),
            .. OfConversions(),
            .. OfStandardDensity(),
            .. OfEditions(),
        ];
        return _edition.TakesState
            ? [.. OfPressure().Concat(OfTemperature()).Concat(ofGas).Select(Tried), Gauge(-1), Gauge(1)]
            : [.. ofGas.Select(Tried)];
    }

    // The results are nearly straight lines in the pressure, so a few steps of least squares will do.
    private static double FitBarometer(Func<double, double[]> residualsAt)
    {
        const double probe = 1e-5;
        static double OrZero(double value) => double.IsFinite(value) ? value : 0;
        double atmosphere = Atmosphere;
        for (int step = 0; step < BarometerSteps; step++)
        {
            double[] here = residualsAt(atmosphere);
            double[] slopes =
            [
                .. here.Zip(residualsAt(atmosphere + probe), (still, moved) => OrZero((still - moved) / probe)),
            ];
            atmosphere += Columns.Solve([slopes], Array.ConvertAll(here, OrZero))[0];
        }

        return atmosphere;
    }

    private static GasAnalysis Scaled(GasAnalysis gas, double factor, params IEnumerable<Input> inputs) =>
        inputs
            .Where(input => gas.Has(input))
            .Aggregate(gas, (changed, input) => changed.With(input, factor * gas[input]));

    private Misreading PressureOffset(double offset)
    {
        string how =
            offset < 0
                ? "lower, as if the atmosphere's were left out"
                : "higher, as if the given one were a gauge reading";
        string description =
            "Gauge for absolute pressure: their results belong to a pressure "
            + $"{Number(1000 * Math.Abs(offset), 6)} kPa {how}.";
        return AtPressure("gauge_pressure", description, pressure => pressure + offset);
    }

    private IEnumerable<Misreading> OfPressure()
    {
        Misreading Taken(string taken, string meant, double factor)
        {
            string description =
                $"The unit of pressure: a number in {meant} was taken as {taken}, "
                + $"so their results belong to {Number(factor, 6)} times the pressure.";
            return AtPressure("pressure_unit", description, pressure => pressure * factor);
        }

        foreach (var (small, large, ratio) in PressureUnits)
        {
            yield return Taken(small, large, 1 / ratio);
            yield return Taken(large, small, ratio);
        }
    }

    private IEnumerable<Misreading> OfTemperature()
    {
        Misreading Shifted(double zero, string way, double shift)
        {
            string description =
                $"{Number(zero)} for 273.15 in going from {way}: their results belong to a temperature "
                + $"{Number(Math.Abs(shift), 3)} K {(shift > 0 ? "higher" : "lower")}.";
            return At("celsius_zero", description, point =>
                point with
                {
                    Temperature = Temperature.FromKelvin(point.Temperature.Kelvin + shift),
                }
            );
        }

        foreach (double zero in new[] { 273, 273.16, 273.2 })
        {
            double error = zero - Temperature.FromCelsius(0).Kelvin;
            yield return Shifted(zero, "°C to K", error);
            yield return Shifted(zero, "K to °C", -error);
        }
    }

    private IEnumerable<Misreading> OfFractions()
    {
        // One component of a full analysis cannot be a hundred times off, as the sum would show it.
        List<(string Name, Input[] Inputs)> choices = [("every component", [.. Input.All.OfType<Component>()])];
        if (_edition.Composition is null)
        {
            choices.AddRange(
                _edition.Inputs.OfType<Component>().Select(component => (component.Name, new Input[] { component }))
            );
        }

        foreach (var (name, inputs) in choices)
        {
            foreach (var (words, factor) in new[] { ("a hundredth of", 0.01), ("a hundred times", 100) })
            {
                string description =
                    $"Percent for fraction: their results belong to {words} the given amount of {name}.";
                yield return OfGas("percent_for_fraction", description, gas => Scaled(gas, factor, inputs));
            }
        }

        if (_edition.Composition is { TakesVolumeFractions: true })
        {
            const string description = "Volume and mole fractions were taken for each other.";
            yield return OfGas("volume_fractions", description, gas => gas with { IsByVolume = !gas.IsByVolume });
        }
    }

    private IEnumerable<Misreading> OfRatio()
    {
        int z = _edition.IndexOf(GasProperty.Z);
        int ratio = _edition.IndexOf(GasProperty.CompressibilityRatio);
        if (ratio < 0)
        {
            yield break;
        }

        const string kForZ = "K for z: their z is the ratio K of z to z at the reference conditions.";
        const string zForK = "z for K: their compressibility_ratio is z itself.";
        const string swapped = "K for z: the columns z and compressibility_ratio have changed places.";
        yield return Afterwards("k_for_z", kForZ, (_, results) => results[z] = results[ratio]);
        yield return Afterwards("z_for_k", zForK, (_, results) => results[ratio] = results[z]);
        yield return Afterwards("k_for_z", swapped, (_, results) =>
            (results[z], results[ratio]) = (results[ratio], results[z])
        );
        foreach (double celsius in new[] { 0, 15, 20 })
        {
            string description =
                $"Other reference conditions: their K is z over z at {Number(celsius)} °C and 101.325 kPa.";
            yield return Afterwards(OtherConditions, description, (point, results) =>
                results[ratio] = results[z] / AtOneAtmosphere(point.Gas, celsius, GasProperty.Z)
            );
        }
    }

    private IEnumerable<Misreading> OfConversions()
    {
        foreach (var conditions in tabulated)
        {
            string description = $"Other reference conditions: their results belong to {conditions}.";
            yield return OfGas(OtherConditions, description, gas => gas with { ReferenceConditions = conditions });
        }

        foreach (var conditions in _edition.Conversions.Select(conversion => conversion.From))
        {
            string description =
                "Other reference conditions: they took the calorific value and the relative density "
                + $"as stated at {conditions}.";
            yield return OfGas(OtherConditions, description, gas => gas with { ReferenceConditions = conditions });
        }
    }

    private IEnumerable<Misreading> OfStandardDensity()
    {
        const double standardCelsius = 20;
        var density = Input.StandardDensity;
        if (!_edition.InputSets[0].Required.Contains(density))
        {
            yield break;
        }

        foreach (double celsius in new[] { 0, 15 })
        {
            double ideal = Temperature.FromCelsius(celsius).Kelvin / Temperature.FromCelsius(standardCelsius).Kelvin;
            double Real(GasAnalysis gas)
            {
                var near = Scaled(gas, ideal, density);
                return AtOneAtmosphere(near, standardCelsius, GasProperty.Density)
                    / AtOneAtmosphere(near, celsius, GasProperty.Density);
            }

            string taken =
                $"Other reference conditions: they took the standard density as stated at {Number(celsius)} °C";
            string used =
                "Other reference conditions: "
                + $"they computed with the density at {Number(celsius)} °C in place of that at 20 °C.";
            yield return OfGas(OtherConditions, taken + ", and converted it as an ideal gas's.", gas =>
                Scaled(gas, ideal, density)
            );
            yield return OfGas(OtherConditions, taken + ".", gas => Scaled(gas, Real(gas), density));
            yield return OfGas(OtherConditions, used, gas => Scaled(gas, 1 / ideal, density));
        }
    }

    private IEnumerable<Misreading> OfEditions()
    {
        foreach (
            var other in WithSameResults(_edition).Where(other => other.Edition.Fingerprint != _edition.Fingerprint)
        )
        {
            string description =
                $"Another edition: their results are those of {other.Edition.Designation} ({other.Edition.Id}).";
            yield return new Misreading("other_edition", description, point => Compute(other, point));
        }
    }

    private Misreading At(string id, string description, Func<TestPoint, TestPoint> misread) =>
        new(id, description, point => Compute(method, misread(point)));

    private Misreading AtPressure(string id, string description, Func<double, double> misread) =>
        At(id, description, point =>
            point with
            {
                Pressure = Pressure.FromMegapascals(misread(point.Pressure.Megapascals)),
            }
        );

    private Misreading OfGas(string id, string description, Func<GasAnalysis, GasAnalysis> misread) =>
        At(id, description, point => point with { Gas = misread(point.Gas) });

    private Misreading Afterwards(string id, string description, Action<TestPoint, double[]> change) =>
        new(id, description, point =>
        {
            double[] results = Compute(method, point);
            change(point, results);
            return results;
        });

    private double[] Compute(Method by, TestPoint point)
    {
        double[] results = new double[_edition.Properties.Count];
        by.Prepare(point.Gas, _pastLimits).Compute(point.Pressure, point.Temperature, results);
        return results;
    }

    private double AtOneAtmosphere(GasAnalysis gas, double celsius, GasProperty gasProperty)
    {
        var point = new TestPoint(gas, Pressure.StandardAtmosphere, Temperature.FromCelsius(celsius));
        return Compute(method, point)[_edition.IndexOf(gasProperty)];
    }
}
