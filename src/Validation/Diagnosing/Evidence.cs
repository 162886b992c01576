using GasStandards.Model.Tables;
using GasStandards.Validation.Checking;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Vectors;

namespace GasStandards.Validation.Diagnosing;

/// <summary>Gathers what a diagnosis works on, row by row, from a file of any length.</summary>
internal sealed class Evidence(Method method, Answers answers)
{
    // As shares of the agreement limit. A standard names a limit on z as its printed iterations leave about that much.
    private const double NoiseOfNamedLimit = 0.2;
    private const double NoiseOfUsualLimit = 0.01;

    private readonly Edition _edition = method.Edition;
    private readonly ColumnRounding[] _roundings = [.. answers.Properties.Select(_ => new ColumnRounding())];
    private readonly Thinned _agreeing = new();
    private readonly Thinned _disagreeing = new();
    private readonly Thinned _refused = new();

    public GasOptions Options => answers.Options;

    /// <summary>How many rows have NaN or text for a value that the standard has.</summary>
    public int RowsWithoutNumber { get; private set; }

    /// <summary>The rows that the standard computes.</summary>
    public List<Observation> Accepted => [.. _disagreeing.Rows.Concat(_agreeing.Rows).Select(Observe)];

    public List<Observation> Refused => [.. _refused.Rows.Select(Observe)];

    /// <summary>A table's own examples, against which the table is the one on trial.</summary>
    public static List<Observation> OfExamples(Table table, IEnumerable<Example> examples)
    {
        var edition = table.Edition;
        var withValues = examples.Where(example => example.Values.Count > 0).ToList();
        var points = withValues.ConvertAll(TestPoint.Of);
        var trial = Subject.TrialOf(table, points, edition.Properties.Select(rules => rules.Property));
        trial.Evaluate([]);
        Observation Observe(Example example, int row)
        {
            double[] ours = [.. edition.Properties.Select(rules => trial[rules.Property][row])];
            var cells = example.Values.Select(value => new Cell(
                value.Property,
                value.Value,
                ours[edition.IndexOf(value.Property)],
                value.Tolerance,
                0,
                0
            ));
            return Observation.Of(edition, points[row], [.. cells], ours).Sound();
        }

        return [.. withValues.Select(Observe)];
    }

    /// <summary>Passes rows on to another reader, and adds each on its way.</summary>
    public IEnumerable<Answer> Watch(IEnumerable<Answer> rows)
    {
        foreach (var answer in rows)
        {
            Add(answer);
            yield return answer;
        }
    }

    public static Evidence Of(Method method, Answers answers)
    {
        var evidence = new Evidence(method, answers);
        foreach (var answer in answers.Rows)
        {
            evidence.Add(answer);
        }

        return evidence;
    }

    private void Add(Answer answer)
    {
        if (answer.Fault is not null)
        {
            return;
        }

        var (gas, pressure, temperature) = answer.Point;
        double[] ours = new double[_edition.Properties.Count];
        bool isRefused = method.Prepare(gas, Options).Compute(pressure, temperature, ours) == Status.Refused;
        foreach (var (rounding, reading) in _roundings.Zip(answer.Readings))
        {
            rounding.Add(reading);
        }

        // The rounding so far is good enough to sort by; the rows that are kept are judged again at the end.
        var row = new Row(answer, ours);
        var cells = CellsOf(row).ToList();
        int givenUp = cells.RemoveAll(IsGivenUp);
        if (!isRefused && (givenUp > 0 || Array.Exists(answer.Readings, reading => reading.IsNotANumber)))
        {
            RowsWithoutNumber++;
        }

        if (cells.Count > 0)
        {
            var ofAccepted = cells.Exists(cell => cell.Disagrees) ? _disagreeing : _agreeing;
            (isRefused ? _refused : ofAccepted).Add(row);
        }
    }

    // A program prints zero for a positive quantity when it gives up, or after an overflow. Any vast slip fits that.
    private static bool IsGivenUp(Cell cell) => cell.Theirs == 0 && cell.Disagrees && !cell.Property.MayBeNegative;

    private Observation Observe(Row row)
    {
        Cell[] cells = [.. CellsOf(row).Where(cell => !IsGivenUp(cell))];
        return Observation.Of(_edition, row.Answer.Point, cells, row.Ours) with { Line = row.Answer.Line };
    }

    private IEnumerable<Cell> CellsOf(Row row)
    {
        double noise = Agreement.IsAbsoluteOnZ(_edition) ? NoiseOfNamedLimit : NoiseOfUsualLimit;
        foreach (var (column, reading) in row.Answer.Readings.Index().Where(entry => entry.Item.IsNumber))
        {
            var gasProperty = answers.Properties[column];
            int place = _edition.IndexOf(gasProperty);
            double theirs = reading.Value;
            double ours = row.Ours[place];
            double limit = double.IsNaN(ours)
                ? _edition.Properties[place].Agreement * Math.Max(Math.Abs(theirs), 1)
                : Agreement.Of(_edition, place, row.Ours);

            // A gross slip can make a value many times larger, and its noise with it.
            double growth = Math.Abs(theirs / ours);
            limit *= growth > 2 && double.IsFinite(growth) ? growth : 1;
            yield return new Cell(gasProperty, theirs, ours, _roundings[column].Of(reading), limit, noise * limit);
        }
    }

    private sealed record Row(Answer Answer, double[] Ours);

    /// <summary>Keeps every row of a short file, and evenly spaced runs of a long one.</summary>
    private sealed class Thinned
    {
        // More would slow every fit, and hardly sharpen one.
        private const int MostRows = 255;

        // Neighbouring rows may be an isotherm.
        private const int RunLength = Isotherms.PressuresEach;

        private long _seen;
        private long _stride = 1;

        public List<Row> Rows { get; private set; } = [];

        public void Add(Row row)
        {
            if (_seen / RunLength % _stride == 0)
            {
                Rows.Add(row);
            }

            _seen++;
            if (Rows.Count > MostRows)
            {
                Rows = [.. Rows.Where((_, index) => index / RunLength % 2 == 0)];
                _stride *= 2;
            }
        }
    }
}
