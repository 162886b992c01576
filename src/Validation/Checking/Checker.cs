using static System.FormattableString;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation;

/// <summary>Compares their answers with a method's, and gives the verdict.</summary>
internal sealed class Checker(Method method, Answers answers, double? tolerancePercent)
{
    // GOST 30319.3-96, section 6, step 2.
    private const int RecommendedPoints = 100;

    private readonly CheckResult _result = new(method.Edition, tolerancePercent);
    private readonly ChunkedList<(long Line, Pressure Pressure, Temperature Temperature)> _rows = new();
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
            List(_result.NotANumber, offered, row, reading => !reading.IsBlank && !reading.IsNumber);
        }

        var compared = Array.FindAll(offered, column => column.Deviations().Any());
        _result.Properties = [.. compared.Select(column => column.Statistics())];
        _result.Warnings = [.. Warnings(columns, compared)];
        (_result.Verdict, _result.Summary) = Judge(compared);
        return _result;
    }

    private void Read(Column[] columns)
    {
        double[] results = new double[method.Edition.Properties.Count];
        PreparedGas? gas = null;
        GasAnalysis last = default;
        foreach (var answer in answers.Rows)
        {
            _result.RowCount++;
            if (answer.Fault is not null)
            {
                _result.Unreadable.Add(answer.Line, () => answer.Fault);
                _hasUnreadAnswers |= answer.HasValue;
                continue;
            }

            var (analysis, pressure, temperature) = answer.Point;
            var prepared = gas is not null && analysis == last ? gas : method.Prepare(analysis, answers.Options);
            (gas, last) = (prepared, analysis);
            if (prepared.Compute(pressure, temperature, results) == Status.Refused)
            {
                if (answer.HasValue)
                {
                    // An input that is blank or NaN is a hole in the file, not a point outside the range.
                    var refusal = prepared.Explain(pressure, temperature)[0];
                    bool isHole =
                        refusal.Cause == "missing_input"
                        || (
                            refusal.Cause.StartsWith("impossible_", StringComparison.Ordinal)
                            && !double.IsFinite(refusal.Value)
                        );
                    (isHole ? _result.Unreadable : _result.Refused).Add(answer.Line, () => refusal.Message);
                    _hasUnreadAnswers |= isHole;
                }

                continue;
            }

            _rows.Add((answer.Line, pressure, temperature));
            IReadOnlyList<PropertyUncertainty>? stated = null;
            for (int index = 0; index < columns.Length; index++)
            {
                columns[index].Add(answer.Readings[index], results);
                if (answer.Readings[index].IsNumber && columns[index].MayGetLessCertain)
                {
                    columns[index].AddUncertainty(stated ??= prepared.UncertaintyAt(pressure, temperature));
                }
            }
        }
    }

    private void List(RowList list, Column[] columns, int row, Func<Reading, bool> belongs)
    {
        if (Array.Exists(columns, column => belongs(column[row])))
        {
            list.Add(_rows[row].Line, () =>
                string.Join(", ", columns.Where(column => belongs(column[row])).Select(column => column.Property))
            );
        }
    }

    private IEnumerable<string> Warnings(Column[] columns, Column[] compared)
    {
        foreach (
            var few in _result
                .Properties.Where(property => property.Count < RecommendedPoints)
                .GroupBy(property => property.Count, property => property.Property)
        )
        {
            yield return Invariant(
                $"Only {Counted(few.Key, "point")} of {Listed(few)}; GOST 30319.3-96, section 6, recommends at least {RecommendedPoints}."
            );
        }

        foreach (var column in compared.Where(column => column.Precision != Precision.Enough))
        {
            yield return $"Too few digits in {column.Property}: rounding alone moves a value by up to {Percent(column.RoundingPercent)} %, "
                + (
                    tolerancePercent is not null ? "which is more than the tolerance."
                    : column.Precision == Precision.BelowReport ? "and the standard's own results have more digits."
                    : "so a deviation as small as the agreement limit would not show."
                );
        }

        if (
            compared.Length > 0
            && columns.Where(column => !column.IsOffered).Select(column => column.Property).ToList() is [_, ..] empty
        )
        {
            yield return $"Not checked, as the column is empty: {Listed(empty)}.";
        }
    }

    private (Verdict, string) Judge(Column[] compared)
    {
        int count = _result.Properties.Sum(property => property.Count),
            beyond = _result.Properties.Sum(property => property.Beyond);
        string limit = tolerancePercent is { } tolerance
            ? Invariant($"the tolerance of {tolerance:0.##########} %")
            : "rounding plus the agreement limit";
        string notNumbers =
            _result.NotANumber.Count == 0
                ? ""
                : $" {Counted(_result.NotANumber.Count, "row has", "rows have")} no number where the standard has one.";
        string leftOut = _result.Blank.Count + _result.Refused.Count + _result.Unreadable.Count is > 0 and var rows
            ? $" {Counted(rows, "row was", "rows were")} not compared in full."
            : "";
        if (beyond > 0)
        {
            var worst = _result
                .Properties.Where(property => property.Beyond > 0)
                .MaxBy(property => Math.Abs(property.Worst[0].Percent))!;
            return (
                Verdict.Fails,
                Invariant(
                    $"Fails: {beyond} of {Counted(count, "value")} beyond {limit}, by up to {Percent(Math.Abs(worst.Worst[0].Percent))} % in {worst.Property}.{notNumbers}{leftOut}"
                )
            );
        }

        var coarse = compared
            .Where(column => tolerancePercent is null && column.Precision == Precision.BelowReport)
            .Select(column => column.Property)
            .ToList();
        string within = $"{Counted(count, "value")} within {limit}";
        return notNumbers.Length > 0 ? (Verdict.Fails, $"Fails:{notNumbers}{leftOut}")
            : count == 0
                ? (
                    Verdict.Inconclusive,
                    "Inconclusive: there is nothing to compare. "
                        + (
                            answers.Properties.Count == 0
                                ? $"No column holds a result: give any of {Listed(method.Edition.Properties.Select(rules => rules.Property))}."
                            : _rows.Count == 0 ? "No row is one that the standard computes."
                            : "The results are blank."
                        )
                )
            : coarse.Count > 0
                ? (
                    Verdict.Inconclusive,
                    $"Inconclusive: too few digits to judge {Listed(coarse)}. Give more digits, or set a tolerance.{leftOut}"
                )
            : _hasUnreadAnswers
                ? (
                    Verdict.Inconclusive,
                    $"Inconclusive: {within}, but some results belong to inputs that could not be read."
                )
            : (Verdict.Conforms, $"Conforms: {within}.{leftOut}");
    }
}
