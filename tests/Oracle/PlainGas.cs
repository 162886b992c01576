namespace GasStandards.Oracle;

/// <summary>A prepared gas. Pressures are in MPa, temperatures in K and molar densities in kmol/m³.</summary>
public abstract class PlainGas
{
    /// <summary>Far more than any listing allows, so that a slow iteration is not taken for a failed one.</summary>
    protected const int MostSteps = 10_000;

    private const double SearchStep = 0.05,
        DensestFluid = 40;

    /// <summary>The properties by the standard's own procedure and stop criterion; NaN where that fails.</summary>
    public PlainState At(double pressure, double temperature) =>
        StateAt(pressure, temperature, Solve(pressure, temperature));

    /// <summary>
    /// The properties at the root itself, found by walking the isotherm and bisecting. Slow, but it cannot land on another
    /// branch: it gives NaN when the isotherm turns before it reaches the pressure.
    /// </summary>
    public PlainState ExactlyAt(double pressure, double temperature) =>
        StateAt(pressure, temperature, pressure == 0 ? 0 : Search(pressure, temperature));

    /// <summary>The equation of state itself.</summary>
    public abstract double PressureAt(double molarDensity, double temperature);

    /// <summary>By how much a molar density misses the equation of state, in MPa.</summary>
    public double Residual(double pressure, double temperature, double molarDensity) =>
        PressureAt(molarDensity, temperature) - pressure;

    /// <summary>Where the walk along an isotherm starts: zero for a gas, a compressed liquid for LNG.</summary>
    protected virtual double SearchStart => 0;

    protected abstract double Solve(double pressure, double temperature);

    protected abstract PlainState StateAt(double pressure, double temperature, double molarDensity);

    private double Search(double pressure, double temperature)
    {
        double near = SearchStart,
            nearMiss = Residual(pressure, temperature, near);
        int side = nearMiss < 0 ? -1 : 1;
        for (
            double far = near - (side * SearchStep);
            far is > 0 and < DensestFluid;
            near = far, far -= side * SearchStep
        )
        {
            double farMiss = Residual(pressure, temperature, far);
            if (side * farMiss <= 0)
            {
                return Bisect(near, far, density => side * Residual(pressure, temperature, density) > 0);
            }

            if (!(side * farMiss < side * nearMiss))
            {
                break;
            }

            nearMiss = farMiss;
        }

        return double.NaN;
    }

    private static double Bisect(double near, double far, Func<double, bool> isOnNearSide)
    {
        for (double middle = (near + far) / 2; middle != near && middle != far; middle = (near + far) / 2)
        {
            (near, far) = isOnNearSide(middle) ? (middle, far) : (near, middle);
        }

        return far;
    }
}
