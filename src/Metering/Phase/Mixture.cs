namespace GasStandards.Metering;

/// <summary>
/// GERG-2008 for any phase that can form from one feed. Arrays hold only the feed's components, in the equation's
/// order. Pressures are in MPa, temperatures in K and densities in kmol/m³. It is not thread-safe.
/// </summary>
internal sealed class Mixture
{
    // In MPa·m³/(kmol·K). Like all that is called rough, it only starts iterations, and no result depends on it.
    private const double RoughGasConstant = 0.0083;
    private const double RoughCriticalZ = 0.28;

    // Above any liquid's density at the lowest temperature, in units of the critical density.
    private const double DensestLiquid = 3.8;

    // In the same units: too short to leap over the unstable part of an isotherm, where the equation has false roots.
    private const double LongestStep = 0.2;
    private const double DensityTolerance = 1e-10;
    private const double LeastFraction = 1e-100;
    private const int MostSteps = 60;

    // The reducing values are the same at every state.
    private const double AnyTemperature = 300;
    private const double AnyDensity = 1;

    public static readonly int Width = Gerg2008.MixtureComponents.Count;
    public static readonly int WaterPlace = Gerg2008.MixtureComponents.ToList().IndexOf(Component.Water);
    public static readonly double HighestPressure = RangeOf(Input.Pressure).Upper!.Value;
    public static readonly double LowestTemperature = RangeOf(Input.Temperature).Lower!.Value;

    private static readonly double HighestTemperature = RangeOf(Input.Temperature).Upper!.Value;
    private static readonly (double Density, double Temperature)[] CriticalPoints =
    [
        .. Enumerable.Range(0, Width).Select(CriticalPoint),
    ];

    private readonly int[] _places;
    private readonly double[] _allFractions = new double[Width];
    private readonly double[] _allPotentials = new double[Width];

    /// <param name="amounts">Of each of <see cref="Gerg2008.MixtureComponents"/>; they need not sum to 1.</param>
    public Mixture(double[] amounts)
    {
        double total = amounts.Sum();
        _places = [.. Enumerable.Range(0, Width).Where(place => amounts[place] > 0)];
        Feed = [.. _places.Select(place => amounts[place] / total)];
    }

    /// <summary>The mole fractions of the fluid as a whole.</summary>
    public double[] Feed { get; }

    public int Count => Feed.Length;

    /// <summary>Whether a state is inside the range of the equation.</summary>
    public static bool Covers(double pressure, double temperature) =>
        pressure > 0
        && pressure <= HighestPressure
        && temperature >= LowestTemperature
        && temperature <= HighestTemperature;

    /// <summary>Scales amounts to a sum of 1, in place, and returns the sum that they had.</summary>
    public static double Normalise(double[] amounts)
    {
        double total = amounts.Sum();
        for (int component = 0; component < amounts.Length; component++)
        {
            // The equation skips an absent component, and a trace that underflowed still needs its potential.
            amounts[component] = Math.Max(amounts[component] / total, LeastFraction);
        }

        return total;
    }

    /// <summary>The place of a component among those of the feed; -1 when it is absent.</summary>
    public int IndexOf(Component component) =>
        Array.FindIndex(_places, place => Gerg2008.MixtureComponents[place] == component);

    public double PseudoCriticalTemperature() =>
        AnyTemperature / At(Feed, AnyTemperature, AnyDensity, new double[Count]).ReducedTemperature;

    public double[] NearlyPure(int component)
    {
        const double Trace = 1e-6;
        double[] fractions = Array.ConvertAll(Feed, fraction => Trace * fraction);
        fractions[component] += 1 - Trace;
        return fractions;
    }

    /// <summary>Where Raoult's law puts the dew point at a fifth of an atmosphere.</summary>
    public double RoughLowDewPoint()
    {
        const double Pressure = 0.02;
        const double Step = 5;
        double Saturation(double temperature) =>
            Feed.Select((fraction, component) => fraction * Pressure / RoughVapourPressure(component, temperature))
                .Sum();

        double dewPoint = LowestTemperature;
        while (Saturation(dewPoint + Step) > 1)
        {
            dewPoint += Step;
        }

        return dewPoint;
    }

    /// <summary>The first drop or the first bubble that Raoult's law would give.</summary>
    public double[] ByRaoult(double temperature, bool isLiquid)
    {
        double[] fractions = new double[Count];
        for (int component = 0; component < Count; component++)
        {
            double volatility = RoughVapourPressure(component, temperature);
            fractions[component] = isLiquid ? Feed[component] / volatility : Feed[component] * volatility;
        }

        Normalise(fractions);
        return fractions;
    }

    /// <summary>
    /// One phase at a density. <paramref name="potentials"/> receives each residual chemical potential over RT.
    /// </summary>
    public Fluid At(double[] fractions, double temperature, double density, double[] potentials)
    {
        for (int component = 0; component < Count; component++)
        {
            _allFractions[_places[component]] = fractions[component];
        }

        var state = Gerg2008.Potentials(_allFractions, temperature, density, _allPotentials);
        for (int component = 0; component < Count; component++)
        {
            potentials[component] = _allPotentials[_places[component]];
        }

        return new Fluid(
            density,
            state.Pressure,
            state.PressureSlope,
            state.ReducingDensity,
            temperature / state.ReducingTemperature
        );
    }

    /// <summary>
    /// The root that is reached from a compressed liquid or from the ideal gas; null when the isotherm turns before it.
    /// </summary>
    public Fluid? Root(double[] fractions, double temperature, double pressure, bool isLiquid, double[] potentials)
    {
        double critical = RoughCriticalDensity(fractions);
        double ideal = pressure / (RoughGasConstant * temperature);
        double start = isLiquid ? DensestLiquid * critical : Math.Min(ideal, LongestStep * critical);
        return RootFrom(start, fractions, temperature, pressure, potentials);
    }

    /// <summary>The root next to a density, by Newton's method; null when the isotherm turns before it.</summary>
    public Fluid? RootFrom(double density, double[] fractions, double temperature, double pressure, double[] potentials)
    {
        double below = 0;
        double above = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            var fluid = At(fractions, temperature, density, potentials);
            if (!fluid.CanExist)
            {
                return null;
            }

            double change = (pressure - fluid.Pressure) / fluid.PressureSlope;
            if (Math.Abs(change) <= DensityTolerance * density)
            {
                return fluid;
            }

            (below, above) = change > 0 ? (density, above) : (below, density);
            density += Math.Sign(change) * Math.Min(Math.Abs(change), LongestStep * fluid.ReducingDensity);
            if (density <= below || density >= above)
            {
                density = (below + above) / 2;
            }
        }

        return null;
    }

    private static Interval RangeOf(Input input) =>
        Gerg2008.Method.Edition.Limits.First(limit => limit.Id == input.Name).Range;

    private static (double, double) CriticalPoint(int place)
    {
        double[] pure = new double[Width];
        pure[place] = 1;

        // A pure component is reduced by its critical point.
        var state = Gerg2008.Potentials(pure, AnyTemperature, AnyDensity, new double[Width]);
        return (state.ReducingDensity, state.ReducingTemperature);
    }

    // As in Wilson's correlation, ln p is straight in Tc/T, and steeper for the heavier components.
    private double RoughVapourPressure(int component, double temperature)
    {
        const double LeastSlope = 5;
        const double SlopePerKelvin = 0.006;
        var critical = CriticalPoints[_places[component]];
        double criticalPressure = RoughCriticalZ * critical.Density * RoughGasConstant * critical.Temperature;
        double slope = LeastSlope + (SlopePerKelvin * critical.Temperature);
        return criticalPressure * Math.Exp(slope * (1 - (critical.Temperature / temperature)));
    }

    private double RoughCriticalDensity(double[] fractions)
    {
        double volume = 0;
        for (int component = 0; component < Count; component++)
        {
            volume += fractions[component] / CriticalPoints[_places[component]].Density;
        }

        return 1 / volume;
    }
}

/// <summary>One phase at one temperature.</summary>
internal readonly record struct Fluid(
    double Density,
    double Pressure,
    double PressureSlope,
    double ReducingDensity,
    double ReducedTemperature
)
{
    /// <summary>Near 0 for a thin gas, near 1 at the critical point, and near 3 for a cold liquid.</summary>
    public double ReducedDensity => Density / ReducingDensity;

    /// <summary>
    /// Pressure must rise with density, and not on a false loop of the equation between vapour and liquid.
    /// </summary>
    public bool CanExist => PressureSlope > 0 && !IsBetweenVapourAndLiquid;

    // Well below the critical temperature, no phase has a density near the critical one.
    private bool IsBetweenVapourAndLiquid => ReducedTemperature < 0.95 && ReducedDensity is > 0.6 and < 1.45;
}
