using GasStandards.Cli.Calc.Computing;
using GasStandards.Model.Steps;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>Writes one point for a person to read, rounded as its standard prescribes.</summary>
/// <param name="table">The columns.</param>
/// <param name="withRefusal">False when the reason for a refusal goes to standard error.</param>
internal sealed class PointWriter(OutputTable table, bool withRefusal) : ResultWriter
{
    private const int DigitsOfDetail = 5;
    private const int DigitsOfStep = 9;
    private const int DigitsOfUncertainty = 2;

    private readonly Edition _edition = table.Job.Request.Edition;

    public override void Write(Stream stream, IEnumerable<Batch> batches)
    {
        var point = batches.Single();
        using var text = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true);
        WriteConditions(text, point);
        text.WriteLine();
        bool isRefused = point.Statuses[0] == Status.Refused;
        if (!isRefused)
        {
            WriteSteps(text, point.StepsOf(0));
            WriteResults(text, point);
        }

        if (point.Budgets[0] is { } budgets)
        {
            WriteUncertainty(text, budgets);
        }

        text.WriteLine($"status: {point.StatusName(0)}");
        if (point.Remarks[0] is { } remark && (withRefusal || !isRefused))
        {
            foreach (string reason in isRefused ? [remark.Message] : remark.Findings.Select(each => each.Message))
            {
                TextTable.WriteWrapped(text, reason, "  ", "  ");
            }
        }
    }

    private static string Percent(double? value) =>
        value is { } known ? Rounding.Short(known, DigitsOfUncertainty) + " %" : "no figure";

    private static string[] Row(Budget budget)
    {
        var inputs = (budget.Details?.Contributions ?? []).OrderByDescending(input => input.Share);
        string shares = string.Join(", ", inputs.Select(input => $"{input.Input} {100 * input.Share:F0} %"));
        return [budget.Name, Percent(budget.Method), Percent(budget.Inputs), Percent(budget.Combined), shares];
    }

    private static void WriteUncertainty(TextWriter text, List<Budget> budgets)
    {
        bool hasErrors = budgets[0].Details!.Contributions.Count > 0;
        string shares = hasErrors ? "shares of the inputs' variance" : "";
        TextTable.Write(text, budgets.Select(Row).Prepend(["uncertainty", "method", "inputs", "combined", shares]));
        text.WriteLine();
        foreach (string basis in Budget.Bases(budgets))
        {
            text.WriteLine(basis);
        }

        if (!hasErrors)
        {
            text.WriteLine("The inputs count as exact. Give their errors like u_pressure=0.25% or u_methane=0.03mol%.");
        }

        text.WriteLine();
    }

    private static void WriteSteps(TextWriter text, IReadOnlyList<StepValue> steps)
    {
        static string[] Line(StepValue line)
        {
            var (step, value) = line;
            return [step.Name, step.Symbol, Rounding.Short(value, DigitsOfStep), step.Unit, step.Clause];
        }

        if (steps.Count > 0)
        {
            TextTable.Write(text, steps.Select(Line).Prepend(["step", "symbol", "value", "unit", "clause"]));
            text.WriteLine();
        }
    }

    // The results that have a value, after an empty line.
    private static IEnumerable<string[]> Rows(IEnumerable<AddedColumn> columns, Batch point, int digits)
    {
        string Show(AddedColumn column) =>
            column.Number is null ? column.Text!(point, 0) : Rounding.Short(column.Number(point, 0), digits);

        var rows = columns.Select(column => new[] { column.Name, Show(column), column.Unit });
        var known = rows.Where(row => row[1] is not ("" or "NaN"));
        return known.Any() ? known.Prepend([]) : [];
    }

    private void WriteConditions(TextWriter text, Batch point)
    {
        var job = table.Job;
        string pressure = Rounding.Short(point.Readings.Pressures[0].Megapascals);
        string temperature = Rounding.Short(point.Readings.Temperatures[0].Kelvin);
        var reference = point.Gases[0]?.Metered.Gas.Analysis.ReferenceConditions ?? job.Reader.Gas.Reference;
        string state = $"{pressure} MPa absolute and {temperature} K";
        string where = _edition.TakesState ? state : $"the reference conditions {reference}";
        text.WriteLine($"{_edition.Designation} at {where}");
        if (_edition.Conversions is [var usual, ..])
        {
            text.WriteLine($"The inputs are taken at the reference conditions {reference ?? usual.From}.");
        }

        Summary.WriteNotes(text, job);
        if (job.Request.Meter.BaseConditions is { } conditions)
        {
            string combustion = Summary.Combustion(job.Tally);
            string energy = combustion.Length > 0 ? $" The energy is for combustion at {combustion}." : "";
            text.WriteLine($"The base conditions are {conditions}.{energy}");
        }
    }

    private void WriteResults(TextWriter text, Batch point)
    {
        // A standard prescribes its digits for its own unit.
        string Shown(AddedColumn column, PropertyRules rules) =>
            column.Unit == rules.Property.Unit
                ? Rounding.AsPrescribed(column.Number!(point, 0), rules)
                : Rounding.Short(column.Number!(point, 0), DigitsOfDetail);

        var properties = table
            .Properties()
            .Zip(_edition.Properties, (column, rules) => new[] { column.Name, Shown(column, rules), column.Unit });
        var volumes = Rows(table.Volumes().Concat(table.Phases()), point, Rounding.UsualDigits);
        TextTable.Write(text, [.. properties, .. volumes, .. Rows(table.Details(), point, DigitsOfDetail)]);
        text.WriteLine();
    }
}
