namespace GasStandards.Metering;

/// <summary>
/// Michelsen's test of stability at one state. The feed splits if some trial phase has a Gibbs energy below the plane
/// that touches the feed's. Successive substitution moves each trial to its nearest minimum.
/// </summary>
internal sealed class TangentPlane
{
    // In units of RT: a distance that rounding cannot explain.
    private const double ClearlyBelow = -1e-6;
    private const double Tolerance = 1e-6;

    // In the logarithms of fractions and density: a trial this close to the feed will become the feed.
    private const double SameAsFeed = 1e-3;
    private const double SmallChange = 0.05;
    private const int MostSteps = 500;
    private const int StepsBetweenLeaps = 5;
    private const double LongestLeap = 1;

    // These can form a liquid of their own, far from any that Raoult's law suggests.
    private static readonly Component[] Immiscible = [Component.CarbonDioxide, Component.HydrogenSulfide];

    private readonly Mixture _mixture;
    private readonly double _temperature;
    private readonly double _pressure;
    private readonly double[] _potentials;

    // The plane itself: the logarithm of each fugacity over RT.
    private readonly double[] _plane;

    /// <summary>Lays the plane on the feed's root of lowest Gibbs energy.</summary>
    public TangentPlane(Mixture mixture, double pressure, double temperature)
    {
        _mixture = mixture;
        _pressure = pressure;
        _temperature = temperature;
        _potentials = new double[mixture.Count];
        _plane = new double[mixture.Count];
        Consider(mixture.Root(mixture.Feed, temperature, pressure, isLiquid: false, _potentials));
        Consider(mixture.Root(mixture.Feed, temperature, pressure, isLiquid: true, _potentials));
    }

    /// <summary>The feed as one phase; null when it has no root.</summary>
    public Fluid? Feed { get; private set; }

    /// <summary>Whether the feed splits; null when a trial did not converge and no other shows a split.</summary>
    public bool? Splits()
    {
        if (Feed is null)
        {
            return null;
        }

        bool hasConverged = true;
        foreach (var (fractions, isLiquid) in Trials())
        {
            double? distance = Descend(fractions, isLiquid);
            if (distance < ClearlyBelow)
            {
                return true;
            }

            hasConverged &= distance is not null;
        }

        return hasConverged ? false : null;
    }

    /// <summary>A vapour and a liquid by Raoult's law, then the nearly pure liquids.</summary>
    private IEnumerable<(double[] Fractions, bool IsLiquid)> Trials()
    {
        yield return (_mixture.ByRaoult(_temperature, isLiquid: true), true);
        yield return (_mixture.ByRaoult(_temperature, isLiquid: false), false);
        foreach (int component in Immiscible.Select(_mixture.IndexOf).Where(index => index >= 0))
        {
            yield return (_mixture.NearlyPure(component), true);
        }
    }

    /// <summary>
    /// Moves a trial phase, in place, until it is below the plane or as low as it gets; null when that fails.
    /// </summary>
    private double? Descend(double[] fractions, bool isLiquid)
    {
        double[] changes = new double[fractions.Length];
        double previousSize = 0;
        Fluid? root = null;
        for (int step = 1; step <= MostSteps; step++)
        {
            // After a small change the last density is a safe start.
            bool isNear = root is not null && previousSize < SmallChange;
            root = isNear
                ? _mixture.RootFrom(root!.Value.Density, fractions, _temperature, _pressure, _potentials)
                : null;
            root ??= Root(fractions, isLiquid) ?? Root(fractions, !isLiquid);
            if (root is null)
            {
                return null;
            }

            var fluid = root.Value;
            double distance = Distance(fractions, fluid, changes);
            double size = changes.Max(Math.Abs);
            if (size < Tolerance || distance < ClearlyBelow || IsFeed(fractions, fluid))
            {
                return distance;
            }

            // The changes shrink by a steady ratio, so now and then their whole series is taken at once.
            double ratio = size / previousSize;
            bool leaps = step % StepsBetweenLeaps == 0 && ratio < 1;
            double factor = leaps ? Math.Max(1, Math.Min(1 / (1 - ratio), LongestLeap / size)) : 1;
            Scale(fractions, changes, factor);
            previousSize = size;
        }

        return null;
    }

    private static void Scale(double[] fractions, double[] logChanges, double factor)
    {
        for (int component = 0; component < fractions.Length; component++)
        {
            fractions[component] *= Math.Exp(factor * logChanges[component]);
        }

        Mixture.Normalise(fractions);
    }

    private void Consider(Fluid? root)
    {
        if (root is null)
        {
            return;
        }

        bool isLowest = Feed is null || Distance(_mixture.Feed, root.Value, new double[_plane.Length]) < 0;
        if (!isLowest)
        {
            return;
        }

        Feed = root;
        for (int component = 0; component < _plane.Length; component++)
        {
            _plane[component] = Math.Log(_mixture.Feed[component] * root.Value.Density) + _potentials[component];
        }
    }

    private Fluid? Root(double[] fractions, bool isLiquid) =>
        _mixture.Root(fractions, _temperature, _pressure, isLiquid, _potentials);

    /// <summary>
    /// The height of the phase last evaluated above the plane, and the change that levels each component.
    /// </summary>
    private double Distance(double[] fractions, Fluid fluid, double[] logChanges)
    {
        double distance = 0;
        for (int component = 0; component < fractions.Length; component++)
        {
            double height = Math.Log(fractions[component] * fluid.Density) + _potentials[component] - _plane[component];
            distance += fractions[component] * height;
            logChanges[component] = -height;
        }

        for (int component = 0; component < fractions.Length; component++)
        {
            logChanges[component] += distance;
        }

        return distance;
    }

    private bool IsFeed(double[] fractions, Fluid fluid)
    {
        bool IsNear(double one, double other) => Math.Abs((one / other) - 1) < SameAsFeed;
        return IsNear(fluid.Density, Feed!.Value.Density) && fractions.Zip(_mixture.Feed, IsNear).All(near => near);
    }
}
