namespace GasStandards.Oracle;

internal static class Pairs
{
    /// <summary>One column of a table of binary parameters, as a symmetric matrix.</summary>
    public static double[,] Matrix(
        PlainTable block,
        string column,
        int size,
        Func<string, int> indexOf,
        double unlisted
    )
    {
        double[,] matrix = new double[size, size];
        for (int cell = 0; cell < size * size; cell++)
        {
            matrix[cell / size, cell % size] = unlisted;
        }

        foreach (var (pair, cells) in block.Rows)
        {
            string[] names = pair.Split('+');
            int i = indexOf(names[0]);
            int j = indexOf(names[1]);
            matrix[i, j] = cells[column].Number;
            matrix[j, i] = matrix[i, j];
        }

        return matrix;
    }
}
