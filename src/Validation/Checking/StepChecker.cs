using GasStandards.Model.Equations.Interpretation;
using GasStandards.Model.Steps;
using GasStandards.Model.Tables;

namespace GasStandards.Validation.Checking;

/// <summary>Compares the steps that another program has filled in with those of the worksheet.</summary>
internal sealed class StepChecker(Table table, Method method, Answers answers, double? tolerancePercent)
{
    // As a share of the step's largest value. A step may pass through zero, and may come out of an iteration.
    private const double Agreement = 2e-5;

    private readonly List<Answer> _rows = [];

    /// <summary>Keeps a row for the comparison, unless the standard refuses it.</summary>
    public void Add(Answer answer)
    {
        if (answer.Fault is not null || Array.TrueForAll(answer.Steps, reading => reading.IsBlank))
        {
            return;
        }

        var (gas, pressure, temperature) = answer.Point;
        double[] results = new double[method.Edition.Properties.Count];
        if (method.Prepare(gas, answers.Options).Compute(pressure, temperature, results) != Status.Refused)
        {
            _rows.Add(answer);
        }
    }

    /// <summary>The steps of which a value was given, in the order of computing.</summary>
    public List<StepCheck> Run()
    {
        var worksheet = new Worksheet(table);
        var points = _rows.Select(row => PreparedAt(row.Point));
        var lines = worksheet.Lines.ToList();
        var ours = worksheet.Values(points).ToList();
        StepCheck? OfColumn(StepDefinition step, int column)
        {
            int line = lines.IndexOf(step);
            return Compare(step, column, ours.ConvertAll(values => values[line]));
        }

        return [.. answers.Steps.Select(OfColumn).OfType<StepCheck>()];
    }

    private TrialPoint PreparedAt(TestPoint point) =>
        TrialPoint.Of(table.ToMethod().Prepare(point.Gas, answers.Options), point.Pressure, point.Temperature);

    private StepCheck? Compare(StepDefinition step, int column, List<double> ours)
    {
        var rounding = new ColumnRounding();
        _rows.ForEach(row => rounding.Add(row.Steps[column]));
        double largest = ours.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        double share = tolerancePercent / 100 ?? Agreement;
        Deviation DeviationOf(Answer row, double standard)
        {
            var theirs = row.Steps[column];
            double allowed = (share * largest) + (theirs.IsNumber ? rounding.Of(theirs) : 0);
            return new(row.Line, row.Point.Pressure, row.Point.Temperature, theirs.Value, standard, allowed);
        }

        static double Excess(Deviation row) =>
            double.IsFinite(row.Theirs) ? Math.Abs(row.Theirs - row.Standard) - row.Allowed : double.MaxValue;

        var given = _rows.Zip(ours).Where(row => !row.First.Steps[column].IsBlank && double.IsFinite(row.Second));
        var deviations = given.Select(row => DeviationOf(row.First, row.Second)).ToList();
        return deviations.Count == 0
            ? null
            : new StepCheck(step, deviations.Count, deviations.Count(row => Excess(row) > 0), deviations.MaxBy(Excess));
    }
}
