namespace GasStandards.Validation.Fitting;

/// <summary>How well some causes fit all the values.</summary>
/// <param name="Residuals">Their values less the computed ones, in standard deviations; NaN without one.</param>
/// <param name="Cost">Their mean square: about 1 when only noise is left; infinite when too many are NaN.</param>
/// <param name="Count">How many are numbers.</param>
internal sealed record Misfit(double[] Residuals, double Cost, int Count)
{
    /// <summary>How many values were set aside, as the causes leave the equation no sound result for them.</summary>
    public int Lost => Residuals.Length - Count;

    /// <summary>
    /// The mean logarithm of the misses. Unlike a sum of squares, it falls when any one of several slips is mended,
    /// and rises when a value that agreed is disturbed.
    /// </summary>
    public static double SearchCost(Cell[] cells, double[] residuals)
    {
        double sum = 0;
        for (int index = 0; index < cells.Length; index++)
        {
            // A value that is lost counts as wrong many times over.
            double worst =
                10 * (1 + Math.Abs(cells[index].Residual) + (Math.Abs(cells[index].Theirs) / cells[index].Sigma));
            sum += Math.Log(1 + double.MinNumber(Math.Abs(residuals[index]), worst));
        }

        return sum / cells.Length;
    }
}
