using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Tables;
using GasStandards.Validation.Fitting;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Locating;

/// <summary>Finds the rows that lie on the standard's isotherm, but not where the density should have ended.</summary>
internal static class SolverFaults
{
    private const string Id = "solver";
    private const int MostListed = 12;

    /// <summary>The rows whose values are those of another root at the same pressure.</summary>
    public static List<Observation> AtOtherRoots(Table table, List<Observation> rows)
    {
        var moved = rows.FindAll(row => row.Cells.Any(cell => cell.IsGross && cell.Property.IsVolumetric));
        return moved.Count > 0 && OpenProgram.Of(table).CanBePinned ? Matched(table, moved) : [];
    }

    /// <summary>
    /// The rows that disagree, if all of them have the values of the pressure that their own z and density imply.
    /// </summary>
    public static List<Observation> Unconverged(Table table, List<Observation> rows)
    {
        static Observation AtOwnPressure(Observation row)
        {
            Cell? CellOf(GasProperty result) => Array.Find(row.Cells, cell => cell.Property == result);
            var z = CellOf(GasProperty.Z);
            var density = CellOf(GasProperty.MolarDensity) ?? CellOf(GasProperty.Density);
            double factor = z?.Theirs / z?.Ours * density?.Theirs / density?.Ours ?? 1;
            var point = row.Point with { Pressure = Pressure.FromMegapascals(factor * row.Point.Pressure.Megapascals) };
            double molarDensity = row.OwnMolarDensity * (density?.Theirs / density?.Ours ?? 1);
            return row with { Point = point, MolarDensity = molarDensity };
        }

        var disagreeing = rows.FindAll(row => row.Disagrees);
        var moved = disagreeing.ConvertAll(AtOwnPressure);
        var judge = new Judge(disagreeing);
        var fit = judge.Measure(new Subject(table, moved, isPinned: true).Exact([]));
        return table.Edition.TakesState && judge.Explains(fit) ? disagreeing : [];
    }

    public static Mistake OfOtherRoots(List<Observation> wrong, List<Observation> all) =>
        new(
            Id,
            $"The solver ends on another root: {OnIsotherm(wrong, all)} at the given pressure, on another branch.",
            0
        );

    public static Mistake OfUnconverged(List<Observation> wrong, List<Observation> all) =>
        new(Id, $"The density has not converged: {OnIsotherm(wrong, all)}, at another pressure than the given one.", 0);

    private static List<Observation> Matched(Table table, List<Observation> rows)
    {
        var subject = new Subject(table, rows, isPinned: true);
        return [.. rows.Except(subject.Missed(subject.Exact([])).Select(cell => rows[subject.RowOf(cell)]))];
    }

    private static string OnIsotherm(List<Observation> wrong, List<Observation> all)
    {
        double lowest = wrong.Min(row => row.Point.Pressure.Megapascals);
        double warmest = wrong.Max(row => row.Point.Temperature.Kelvin);
        bool IsMost(Func<Observation, bool> isOutside) => 2 * all.Count(isOutside) > all.Count;

        string where = IsMost(row => row.Point.Pressure.Megapascals < lowest)
            ? $", at {Number(lowest, 4)} MPa or more"
            : "";
        where += IsMost(row => row.Point.Temperature.Kelvin > warmest) ? $", at {Number(warmest, 4)} K or less" : "";
        string lines = Listed([.. wrong.Select(row => row.Line).Order().Select(Whole)], MostListed);
        string which = $"{Counted(wrong.Count, "row")} ({(wrong.Count == 1 ? "line" : "lines")} {lines}{where})";
        return $"in {which} their values lie on the standard's isotherm";
    }
}
