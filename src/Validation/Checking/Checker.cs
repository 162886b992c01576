using static System.FormattableString;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Checking;

/// <summary>Compares their answers with a method's, and gives the verdict.</summary>
internal sealed class Checker(Method method, Answers answers, double? tolerancePercent, StepChecker? steps)
{
    // GOST 30319.3-96, section 6, step 2.
    private const int RecommendedPoints = 100;

    private readonly CheckResult _result = new(method.Edition, tolerancePercent);
    private readonly ChunkedList<ComparedRow> _rows = new();
    private readonly List<string> _warnings = [];
    private readonly List<GasProperty> _tooCoarse = [];
    private bool _hasUnreadAnswers;

    public CheckResult Run()
    {
        Column[] columns =
        [
            .. answers.Properties.Select(property => new Column(method.Edition, property, _rows, tolerancePercent)),
        ];
        Read(columns);

        // A column without one entry is a property that their program does not offer.
        var offered = Array.FindAll(columns, column => column.IsOffered);
        for (int row = 0; row < _rows.Count; row++)
        {
            List(_result.Blank, offered, row, reading => reading.IsBlank);
            List(_result.NotANumber, offered, row, reading => reading.IsNotANumber);
        }

        var compared = Array.FindAll(offered, column => column.Deviations().Any());
        _result.Properties = [.. compared.Select(column => column.Statistics())];
        WarnOfFewPoints();
        Array.ForEach(compared, WarnOfFewDigits);
        if (compared.Length > 0 && offered.Length < columns.Length)
        {
            var empty = columns.Except(offered).Select(column => column.Property);
            _warnings.Add($"Not checked, as the column is empty: {Listed(empty)}.");
        }

        _result.Steps = steps?.Run() ?? [];
        if (steps is not null && _result.Steps.Count == 0)
        {
            _warnings.Add("No step was compared, as their columns are empty.");
        }

        _result.Warnings = _warnings;
        (_result.Verdict, _result.Summary) = WithSteps(Judge());
        return _result;
    }

    // An input that is blank or NaN is a hole in the file, not a point outside the range.
    private static bool IsHole(Finding refusal) =>
        refusal.Cause == "missing_input"
        || (refusal.Cause.StartsWith("impossible_", StringComparison.Ordinal) && !double.IsFinite(refusal.Value));

    private void Read(Column[] columns)
    {
        double[] results = new double[method.Edition.Properties.Count];
        PreparedGas? gas = null;
        GasAnalysis lastAnalysis = default;
        foreach (var answer in answers.Rows)
        {
            _result.RowCount++;
            steps?.Add(answer);
            if (answer.Fault is not null)
            {
                _result.Unreadable.Add(answer.Line, () => answer.Fault);
                _hasUnreadAnswers |= answer.HasValue;
                continue;
            }

            var (analysis, pressure, temperature) = answer.Point;
            if (gas is null || analysis != lastAnalysis)
            {
                gas = method.Prepare(analysis, answers.Options);
                lastAnalysis = analysis;
            }

            if (gas.Compute(pressure, temperature, results) != Status.Refused)
            {
                Compare(answer, gas, results, columns);
            }
            else if (answer.HasValue)
            {
                var refusal = gas.Explain(pressure, temperature)[0];
                var list = IsHole(refusal) ? _result.Unreadable : _result.Refused;
                list.Add(answer.Line, () => refusal.Message);
                _hasUnreadAnswers |= IsHole(refusal);
            }
        }
    }

    private void Compare(Answer answer, PreparedGas gas, double[] results, Column[] columns)
    {
        var (_, pressure, temperature) = answer.Point;
        _rows.Add(new ComparedRow(answer.Line, pressure, temperature));
        IReadOnlyList<PropertyUncertainty>? stated = null;
        foreach (var (column, reading) in columns.Zip(answer.Readings))
        {
            column.Add(reading, results);
            if (reading.IsNumber && column.MayGetLessCertain)
            {
                stated ??= gas.UncertaintyAt(pressure, temperature);
                column.AddUncertainty(stated);
            }
        }
    }

    private void List(RowList list, Column[] columns, int row, Func<Reading, bool> belongs)
    {
        var concerned = columns.Where(column => belongs(column[row])).Select(column => column.Property);
        if (concerned.Any())
        {
            list.Add(_rows[row].Line, () => Listed(concerned));
        }
    }

    private void WarnOfFewPoints()
    {
        var scarce = _result.Properties.Where(check => check.Count < RecommendedPoints);
        foreach (var few in scarce.GroupBy(check => check.Count, check => check.Property))
        {
            _warnings.Add(
                $"Only {Counted(few.Key, "point")} of {Listed(few)}; "
                    + $"GOST 30319.3-96, section 6, recommends at least {Whole(RecommendedPoints)}."
            );
        }
    }

    private void WarnOfFewDigits(Column column)
    {
        var (precision, roundingPercent) = column.JudgeDigits();
        if (precision == Precision.Enough)
        {
            return;
        }

        string consequence = "so a deviation as small as the agreement limit would not show.";
        if (tolerancePercent is not null)
        {
            consequence = "which is more than the tolerance.";
        }
        else if (precision == Precision.BelowReport)
        {
            consequence = "and the standard's own results have more digits.";
            _tooCoarse.Add(column.Property);
        }

        _warnings.Add(
            $"Too few digits in {column.Property}: "
                + $"rounding alone moves a value by up to {Percent(roundingPercent)} %, {consequence}"
        );
    }

    private (Verdict, string) WithSteps((Verdict Verdict, string Summary) ofResults)
    {
        if (_result.Steps.FirstOrDefault(check => check.Beyond > 0) is not { } first)
        {
            string agree =
                _result.Steps.Count == 0 ? "" : $" {Counted(_result.Steps.Count, "step agrees", "steps agree")}.";
            return (ofResults.Verdict, ofResults.Summary + agree);
        }

        string start = ofResults.Verdict == Verdict.Fails ? ofResults.Summary : "Fails in a step, and in no result.";
        string values = Beside(first.Step.Symbol, first.Worst.Line, first.Worst.Theirs, first.Worst.Standard);
        return (Verdict.Fails, $"{start} The first step that differs is {Title(first.Step)}. {values}");
    }

    private (Verdict, string) Judge()
    {
        int count = _result.Properties.Sum(check => check.Count);
        string values = Counted(count, "value");
        string limit = tolerancePercent is { } tolerance
            ? Invariant($"the tolerance of {tolerance:0.##########} %")
            : "rounding plus the agreement limit";
        int withoutNumber = _result.NotANumber.Count;
        int notCompared = _result.Blank.Count + _result.Refused.Count + _result.Unreadable.Count;
        string remarks =
            Remark(withoutNumber, "row has", "rows have", "no number where the standard has one")
            + Remark(notCompared, "row was", "rows were", "not compared in full");

        var failed = _result.Properties.Where(check => check.Beyond > 0).ToList();
        if (failed.MaxBy(check => Math.Abs(check.Worst[0].Percent)) is { } worst)
        {
            string beyond = Whole(failed.Sum(check => check.Beyond));
            string largest = $"{Percent(Math.Abs(worst.Worst[0].Percent))} % in {worst.Property}";
            return (Verdict.Fails, $"Fails: {beyond} of {values} beyond {limit}, by up to {largest}.{remarks}");
        }

        if (withoutNumber > 0)
        {
            return (Verdict.Fails, $"Fails:{remarks}");
        }

        if (count == 0)
        {
            return Inconclusive($"there is nothing to compare. {WhyNothingIsCompared()}");
        }

        if (_tooCoarse.Count > 0)
        {
            return Inconclusive(
                $"too few digits to judge {Listed(_tooCoarse)}. Give more digits, or set a tolerance.{remarks}"
            );
        }

        return _hasUnreadAnswers
            ? Inconclusive($"{values} within {limit}, but some results belong to inputs that could not be read.")
            : (Verdict.Conforms, $"Conforms: {values} within {limit}.{remarks}");

        static (Verdict, string) Inconclusive(string reason) => (Verdict.Inconclusive, "Inconclusive: " + reason);

        static string Remark(int rows, string one, string many, string what) =>
            rows == 0 ? "" : $" {Counted(rows, one, many)} {what}.";
    }

    private string WhyNothingIsCompared()
    {
        if (answers.Properties.Count == 0)
        {
            var defined = method.Edition.Properties.Select(rules => rules.Property);
            return $"No column holds a result: give any of {Listed(defined)}.";
        }

        return _rows.Count == 0 ? "No row is one that the standard computes." : "The results are blank.";
    }
}
