namespace GasStandards.Metering;

/// <summary>A solution of <see cref="Saturation"/>, with the direction of the line there.</summary>
/// <param name="Unknowns">The logarithms of the density ratios, of the temperature and of the feed's density.</param>
/// <param name="Tangent">Their slopes along the line, whose length is measured in them.</param>
/// <param name="Pressure">In MPa.</param>
/// <param name="LogPressureSlope">The slope of its logarithm along the line.</param>
internal sealed record SaturationPoint(double[] Unknowns, double[] Tangent, double Pressure, double LogPressureSlope)
{
    public double LogTemperature => Unknowns[Components];

    public double LogTemperatureSlope => Tangent[Components];

    public double LogDensitySlope => Tangent[Components + 1];

    public double Temperature => Math.Exp(LogTemperature);

    /// <summary>True past both the line's highest temperature and its highest pressure.</summary>
    public bool IsDescending => LogTemperatureSlope < 0 && LogPressureSlope < 0;

    /// <summary>How far along the tangent the two phases are most alike; negative when that lies behind.</summary>
    public double DistanceToCriticalPoint => -OverComponents(Unknowns, Tangent) / OverComponents(Tangent, Tangent);

    /// <summary>Zero when the new phase is the feed itself.</summary>
    public double Contrast => Math.Sqrt(OverComponents(Unknowns, Unknowns));

    private int Components => Unknowns.Length - 2;

    /// <summary>Whether the two phases have changed places between this point and another.</summary>
    public bool IsAcrossCriticalPointFrom(SaturationPoint other) => OverComponents(Unknowns, other.Unknowns) < 0;

    public double DistanceTo(double[] other) =>
        Math.Sqrt(Unknowns.Zip(other, (own, its) => (own - its) * (own - its)).Sum());

    private double OverComponents(double[] left, double[] right) =>
        left.Take(Components).Zip(right, (a, b) => a * b).Sum();
}
