namespace GasStandards.Validation.Fitting;

/// <summary>One value that a cause must explain.</summary>
/// <param name="Property">What it is a value of.</param>
/// <param name="Theirs">Their value.</param>
/// <param name="Ours">The table's value; NaN where it has none.</param>
/// <param name="Rounding">The most that rounding can have moved their value.</param>
/// <param name="Agreement">How far a right implementation may differ beyond that.</param>
/// <param name="Noise">How far one typically does, from stopping its iterations elsewhere.</param>
internal sealed record Cell(
    GasProperty Property,
    double Theirs,
    double Ours,
    double Rounding,
    double Agreement,
    double Noise
)
{
    private const double GrossShare = 0.01;

    // A fitted value is not quite the true one, and may push a value that was just inside its rounding just outside.
    private const double FitSlack = 1.3;

    /// <summary>The standard deviation of a right value.</summary>
    public double Sigma { get; } = Math.Max(double.Hypot(Rounding / Math.Sqrt(3), Noise), double.Epsilon);

    /// <summary>Their value less the table's, in standard deviations. All of it, if the table has none.</summary>
    public double Residual => (Theirs - (double.IsNaN(Ours) ? 0 : Ours)) / Sigma;

    public bool Disagrees => !(Math.Abs(Theirs - Ours) <= (Rounding + Agreement) * (1 + 1e-6));

    /// <summary>So far off that their program may have left the range in which the equation has a root.</summary>
    public bool IsGross => Disagrees && !(Math.Abs(Theirs - Ours) <= GrossShare * Math.Abs(Ours));

    /// <summary>Whether a residual, in standard deviations, would fail a check.</summary>
    public bool IsMissedBy(double residual) => Math.Abs(residual) * Sigma > (FitSlack * Rounding) + Agreement;
}

/// <summary>One point with the values that were given for it.</summary>
/// <param name="Point">The point.</param>
/// <param name="Cells">The values.</param>
/// <param name="MolarDensity">About the density that their program found; else the table's own, or NaN.</param>
internal sealed record Observation(TestPoint Point, Cell[] Cells, double MolarDensity = double.NaN)
{
    // In MPa m³/(kmol K). Five digits will do, since the density is only a place to start from.
    private const double GasConstant = 8.3145e-3;

    // Times the limit. Another gas constant alone parts z from the molar density by a little.
    private const double Clearly = 10;

    /// <summary>Its line in their file, or its number from 1.</summary>
    public long Line { get; init; }

    /// <summary>The table's own molar density.</summary>
    public double OwnMolarDensity { get; private init; }

    /// <summary>How many things it tells. z and the densities tell one, or two if they clearly part ways.</summary>
    public int Facts
    {
        get
        {
            var volumetric = Array.FindAll(Cells, cell => cell.Property.IsVolumetric);
            bool partWays =
                volumetric.Any(cell => !cell.Disagrees)
                && volumetric.Any(cell => cell.IsMissedBy(cell.Residual / Clearly));
            return Cells.Length - volumetric.Length + Math.Min(volumetric.Length, partWays ? 2 : 1);
        }
    }

    public bool Disagrees => Array.Exists(Cells, cell => cell.Disagrees);

    public static Observation Of(Edition edition, TestPoint point, Cell[] cells, double[] ours)
    {
        int place = edition.IndexOf(GasProperty.MolarDensity);
        if (place < 0)
        {
            return new Observation(point, cells);
        }

        // A slip in the molar mass is hidden in the density, and one in the reference z in the ratio.
        (double Density, double Doubt) Implied(Cell cell)
        {
            double doubt = cell.Sigma / Math.Abs(cell.Theirs);
            return cell.Property switch
            {
                var given when given == GasProperty.MolarDensity => (cell.Theirs, doubt),
                var given when given == GasProperty.Z => (IdealDensity(point) / cell.Theirs, 3 * doubt),
                var given when given == GasProperty.Density => (ours[place] * cell.Theirs / cell.Ours, 10 * doubt),
                _ => (ours[place] * cell.Ours / cell.Theirs, 30 * doubt),
            };
        }

        var implied = cells
            .Where(cell => cell.Property.IsVolumetric)
            .Select(Implied)
            .Where(from => double.IsFinite(from.Density));
        double density = implied.OrderBy(from => from.Doubt).Select(from => from.Density).FirstOrDefault(ours[place]);
        return new Observation(point, cells, density) { OwnMolarDensity = ours[place] };
    }

    /// <summary>The same without the values that a gross slip has robbed of their digits.</summary>
    public Observation Sound() => this with { Cells = WithoutSpoilt(Cells) };

    private static double IdealDensity(TestPoint point) =>
        point.Pressure.Megapascals / (GasConstant * point.Temperature.Kelvin);

    // A gross slip can make the terms of z = 1 + A0 so large that it loses its digits, and the isentropic exponent too.
    private static Cell[] WithoutSpoilt(Cell[] cells)
    {
        Cell? Gross(GasProperty gasProperty) => Array.Find(cells, cell => cell.IsGross && cell.Property == gasProperty);

        var z = Gross(GasProperty.Z);
        var density = Array.Find(cells, cell => cell.Property == GasProperty.MolarDensity)
            ?? Gross(GasProperty.Density);
        if (z is null || density is null)
        {
            return cells;
        }

        double contradiction = Math.Abs((z.Theirs / z.Ours * density.Theirs / density.Ours) - 1);
        double noise = Math.Abs(z.Sigma / z.Theirs) + Math.Abs(density.Sigma / density.Theirs);
        var exponent = Gross(GasProperty.IsentropicExponent);
        return contradiction > 3 * noise ? Array.FindAll(cells, cell => cell != z && cell != exponent) : cells;
    }
}
