using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Reports;

/// <summary>The tables of a check, headings first, which the text and the HTML report both show.</summary>
internal static class CheckTables
{
    public static string[][] Statistics(CheckResult result) =>
        [
            ["property", "points", "beyond", "systematic %", "std. dev. %", "method %", "combined %"],
            .. result.Properties.Select(check =>
                new[]
                {
                    check.Property.Name,
                    Whole(check.Count),
                    Whole(check.Beyond),
                    Percent(check.SystematicPercent),
                    Percent(check.StandardPercent),
                    Percent(check.MethodPercent),
                    Percent(check.CombinedPercent),
                }
            ),
        ];

    public static string Legend(CheckResult result)
    {
        const string legend =
            "By GOST 30319.3-96, section 6, formulas (23) to (26); "
            + "\"method\" is the largest uncertainty stated for these rows.";
        bool allAreStated = result.Properties.All(check => check.MethodPercent is not null);
        return allAreStated ? legend : legend + " Where none is stated, the combined error leaves it out.";
    }

    public static string[][] Worst(Edition edition, IEnumerable<Deviation> rows)
    {
        string[] State(string pressure, string temperature) => edition.TakesState ? [pressure, temperature] : [];
        string[] Cells(Deviation row) =>
            [
                Whole(row.Line),
                .. State(Number(row.Pressure.Megapascals, 6), Number(row.Temperature.Kelvin, 6)),
                Number(row.Theirs),
                Number(row.Standard),
                Percent(row.Percent),
                Percent(row.Standard == 0 ? null : 100 * row.Allowed / Math.Abs(row.Standard)),
                row.IsBeyond ? "beyond" : "",
            ];

        string[] headings =
        [
            "line",
            .. State("p [MPa]", "T [K]"),
            "theirs",
            "standard",
            "deviation %",
            "allowed %",
            "",
        ];
        return [headings, .. rows.Select(Cells)];
    }

    public static string[][] Steps(CheckResult result)
    {
        static string[] Row(StepCheck check)
        {
            var (step, count, beyond, row) = check;
            return [step.Name, Whole(count), Whole(beyond), Whole(row.Line), Number(row.Theirs), Number(row.Standard)];
        }

        return
        [
            ["step", "values", "beyond", "worst line", "theirs", "standard"],
            .. result.Steps.Select(Row),
        ];
    }
}
