namespace GasStandards.Oracle;

/// <summary>A prepared gas. Pressures are in MPa, temperatures in K and molar densities in kmol/m³.</summary>
public abstract class PlainGas
{
    /// <summary>Far more than any listing allows, so that a slow iteration is not taken for a failed one.</summary>
    protected const int MostSteps = 10_000;

    private const double SearchStep = 0.05;
    private const double DensestFluid = 80;

    /// <summary>The properties by the standard's own procedure and stop criterion; NaN where that fails.</summary>
    public PlainState At(double pressure, double temperature) =>
        StateAt(pressure, temperature, Solve(pressure, temperature));

    /// <summary>
    /// The properties at the root itself, found by walking the isotherm and bisecting. Slow, but it cannot land on
    /// another branch: it gives NaN when the isotherm turns before it reaches the pressure.
    /// </summary>
    public PlainState ExactlyAt(double pressure, double temperature) =>
        StateAt(pressure, temperature, pressure == 0 ? 0 : Search(pressure, temperature));

    /// <summary>The equation of state itself.</summary>
    public abstract double PressureAt(double molarDensity, double temperature);

    /// <summary>By how much a molar density misses the equation of state, in MPa.</summary>
    public double Residual(double pressure, double temperature, double molarDensity) =>
        PressureAt(molarDensity, temperature) - pressure;

    protected abstract double Solve(double pressure, double temperature);

    protected abstract PlainState StateAt(double pressure, double temperature, double molarDensity);

    /// <summary>The molar density at the root on the method's branch, which is the gas's unless it says so.</summary>
    protected virtual double Search(double pressure, double temperature) => Walk(pressure, temperature, from: 0);

    /// <summary>The pressure by molar density, for the many steps of a walk.</summary>
    protected virtual Func<double, double> Isotherm(double temperature) => density => PressureAt(density, temperature);

    protected double Walk(double pressure, double temperature, double from)
    {
        var pressureAt = Isotherm(temperature);
        int direction = pressureAt(from) < pressure ? 1 : -1;
        double Shortfall(double density) => direction * (pressure - pressureAt(density));

        double near = from;
        double nearShortfall = Shortfall(near);
        while (true)
        {
            double far = near + direction * SearchStep;
            double farShortfall = far is > 0 and < DensestFluid ? Shortfall(far) : double.NaN;
            if (farShortfall <= 0)
            {
                return Bisect(near, far, density => Shortfall(density) > 0);
            }

            bool isCloser = farShortfall < nearShortfall;
            if (!isCloser)
            {
                return double.NaN;
            }

            near = far;
            nearShortfall = farShortfall;
        }
    }

    private static double Bisect(double near, double far, Func<double, bool> isOnNearSide)
    {
        double middle = (near + far) / 2;
        while (middle != near && middle != far)
        {
            if (isOnNearSide(middle))
            {
                near = middle;
            }
            else
            {
                far = middle;
            }

            middle = (near + far) / 2;
        }

        return far;
    }
}
