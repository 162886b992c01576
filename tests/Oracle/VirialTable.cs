namespace GasStandards.Oracle;

/// <summary>A table of virial coefficients: a quadratic in temperature on each row.</summary>
internal sealed class VirialTable(PlainTable block, params string[] rows)
{
    private static readonly string[] HydrocarbonRows = ["H0", "H1", "H2"];

    private readonly double[][] _rows = [.. HydrocarbonRows.Concat(rows).Select(row => Numbers(block["rows"][row]))];

    /// <summary>
    /// The coefficient of the equivalent hydrocarbon, which is a quadratic in its calorific value too.
    /// </summary>
    public double Hydrocarbon(double temperature, double calorificValue)
    {
        double sum = 0;
        for (int power = 0; power < HydrocarbonRows.Length; power++)
        {
            sum += Quadratic(_rows[power], temperature) * Math.Pow(calorificValue, power);
        }

        return sum;
    }

    /// <summary>The other coefficients, in the order in which their rows were named.</summary>
    public Span<double> Others(double temperature, Span<double> values)
    {
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = Quadratic(_rows[HydrocarbonRows.Length + row], temperature);
        }

        return values;
    }

    private static double[] Numbers(PlainTable row) => [.. row.Items.Select(cell => cell.Number)];

    private static double Quadratic(double[] row, double temperature) =>
        row[0] + (row[1] * temperature) + (row[2] * temperature * temperature);
}

/// <summary>The interaction factors that SGERG-88 and GOST 30319.2-2015 print alike.</summary>
internal sealed class Interaction(PlainTable block)
{
    private readonly double _b12 = block.Value("b12_base");
    private readonly double _curvature = block.Value("b12_curvature");
    private readonly double _b12Temperature = block.Value("b12_temperature");
    private readonly double _c112 = block.Value("c112_base");
    private readonly double _slope = block.Value("c112_slope");
    private readonly double _c112Temperature = block.Value("c112_temperature");

    public double B13 { get; } = block.Value("b13");

    public double C113 { get; } = block.Value("c113");

    public double C123 { get; } = block.Value("c123");

    public double B12(double temperature) => _b12 + (_curvature * Math.Pow(_b12Temperature - temperature, 2));

    public double C112(double temperature) => _c112 + (_slope * (temperature - _c112Temperature));

    /// <summary>The geometric mean of three; NaN for a negative product, where annex F stops too.</summary>
    public static double Mean(double first, double second, double third) => Math.Pow(first * second * third, 1.0 / 3);
}
