namespace GasStandards.Metering;

/// <summary>
/// A small square matrix, factored once by Gauss's elimination and then solved for several right sides.
/// </summary>
internal sealed class LinearSystem(int size)
{
    private readonly double[][] _rows = [.. Enumerable.Range(0, size).Select(_ => new double[size])];
    private readonly int[] _pivots = new int[size];

    public double this[int row, int column]
    {
        get => _rows[row][column];
        set => _rows[row][column] = value;
    }

    public void Clear() => Array.ForEach(_rows, row => Array.Clear(row, 0, size));

    /// <summary>
    /// Replaces the matrix by its triangular factors. A singular one gives solutions that are not finite.
    /// </summary>
    public void Factor()
    {
        for (int step = 0; step < size; step++)
        {
            int pivot = step;
            for (int row = step + 1; row < size; row++)
            {
                pivot = Math.Abs(this[row, step]) > Math.Abs(this[pivot, step]) ? row : pivot;
            }

            _pivots[step] = pivot;
            (_rows[step], _rows[pivot]) = (_rows[pivot], _rows[step]);
            double[] pivotRow = _rows[step];
            for (int row = step + 1; row < size; row++)
            {
                double[] cells = _rows[row];
                cells[step] /= pivotRow[step];
                for (int column = step + 1; column < size; column++)
                {
                    cells[column] -= cells[step] * pivotRow[column];
                }
            }
        }
    }

    /// <summary>Replaces a right side by its solution.</summary>
    public void Solve(double[] values)
    {
        for (int row = 0; row < size; row++)
        {
            (values[row], values[_pivots[row]]) = (values[_pivots[row]], values[row]);
            for (int column = 0; column < row; column++)
            {
                values[row] -= this[row, column] * values[column];
            }
        }

        for (int row = size - 1; row >= 0; row--)
        {
            for (int column = row + 1; column < size; column++)
            {
                values[row] -= this[row, column] * values[column];
            }

            values[row] /= this[row, row];
        }
    }
}
