using System.Numerics.Tensors;

namespace GasStandards.Validation.Fitting;

/// <summary>The little linear algebra that least squares in a few unknowns needs.</summary>
internal static class Columns
{
    // What is left of a column that others span, as a share of its length.
    private const double Dependent = 1e-9;

    public static double Dot(double[] first, double[] second) => TensorPrimitives.Dot<double>(first, second);

    public static double Length(double[] column) => Math.Sqrt(Dot(column, column));

    /// <summary>The column at a length of one; all zeros if it has no length.</summary>
    public static double[] Unit(double[] column)
    {
        double length = Length(column);
        double[] unit = new double[column.Length];
        if (length > 0 && double.IsFinite(length))
        {
            TensorPrimitives.Divide(column, length, unit);
        }

        return unit;
    }

    /// <summary>Perpendicular unit columns that span the same as the given ones, by Gram and Schmidt.</summary>
    public static List<double[]> Basis(IEnumerable<double[]> columns)
    {
        List<double[]> basis = [];
        foreach (double[] column in columns)
        {
            basis.Add(Unit(Apart(column, basis)));
        }

        return basis;
    }

    /// <summary>The part of a column that a basis does not span.</summary>
    public static double[] Apart(double[] column, List<double[]> basis)
    {
        double[] rest = [.. column];
        foreach (double[] unit in basis)
        {
            TensorPrimitives.MultiplyAdd(unit, -Dot(rest, unit), rest, rest);
        }

        return Length(rest) > Dependent * Length(column) ? rest : new double[rest.Length];
    }

    /// <summary>The part of one column that the others do not span. It alone tells that column's factor.</summary>
    public static double[] OwnPart(IReadOnlyList<double[]> columns, int index) =>
        Apart(columns[index], Basis(columns.Where((_, other) => other != index)));

    /// <summary>The factors of the columns whose sum comes nearest to a target; zero where none can be told.</summary>
    public static double[] Solve(IReadOnlyList<double[]> columns, double[] target)
    {
        double FactorOf(int index)
        {
            double[] own = OwnPart(columns, index);
            double factor = Dot(own, target) / Dot(own, own);
            return double.IsFinite(factor) ? factor : 0;
        }

        return [.. Enumerable.Range(0, columns.Count).Select(FactorOf)];
    }
}
