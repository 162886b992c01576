using System.Net;
using System.Reflection;
using static GasStandards.Validation.Wording;

namespace GasStandards.Validation.Reports;

/// <summary>
/// A check as one HTML page with no script and no outside resource. It has no date, so the same check gives the same
/// page.
/// </summary>
internal sealed class HtmlReport(CheckResult result, TextWriter output)
{
    private const int MostListed = 100;

    internal const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <style>
        @page { margin: 16mm; }
        body { font: 10.5pt/1.4 Arial, Helvetica, sans-serif; color: #111; background: #fff; }
        body { max-width: 52em; margin: 2em auto; padding: 0 1em; }
        h1 { font-size: 16pt; }
        h2 { font-size: 12pt; margin: 1.6em 0 .4em; break-after: avoid; }
        .verdict { border: 1px solid; border-left-width: 8px; padding: .7em 1em; font-size: 12pt; font-weight: bold; }
        .Conforms { color: #14602c; } .Fails { color: #a51d1d; } .Inconclusive { color: #7a5200; }
        dl { display: grid; grid-template-columns: max-content 1fr; gap: .2em 1.5em; }
        dt, .note { color: #555; }
        dd { margin: 0; }
        dd, li { overflow-wrap: anywhere; }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
        th, td { padding: .2em .5em; text-align: right; border-bottom: 1px solid #ccc; }
        th:first-child, td:first-child { text-align: left; }
        section { break-inside: avoid; }
        .plots { display: grid; grid-template-columns: 1fr 1fr; gap: 1em; }
        svg { width: 100%; height: auto; }
        .note { font-size: 9pt; }
        @media print { body { margin: 0; padding: 0; max-width: none; } }
        </style>
        """;

    public void Write(string subject, string? sha256)
    {
        output.WriteLine(Head);
        Element("title", $"Cross-check of {subject}");
        output.WriteLine("</head>\n<body>");
        Element("h1", $"Cross-check against {result.Edition.Designation}");
        Element("p", result.Summary, $"verdict {result.Verdict}");
        WriteFacts(subject, sha256);
        WriteList("Warnings", result.Warnings);
        if (result is { Verdict: Verdict.Fails, Diagnosis: { } diagnosis })
        {
            WriteDiagnosis(diagnosis.Value);
        }

        if (result.Properties.Count > 0)
        {
            Element("h2", "Statistics");
            WriteTable(CheckTables.Statistics(result));
            Element("p", CheckTables.Legend(result), "note");
        }

        if (result.Steps.Count > 0)
        {
            Element("h2", "Steps");
            WriteTable(CheckTables.Steps(result));
        }

        foreach (var check in result.Properties)
        {
            WriteProperty(check);
        }

        foreach (var list in result.Lists)
        {
            string more = list.Count > MostListed ? $", of which the first {MostListed} follow" : "";
            WriteList(
                $"{list.Title}: {Counted(list.Count, "row")}{more}",
                [.. list.First.Take(MostListed).Select(row => $"Line {Whole(row.Line)}: {row.Reason}")]
            );
        }

        Element("p", "This report records a comparison of numbers. It is not a certificate.", "note");
        output.WriteLine("</body>\n</html>");
    }

    private static string Encoded(string text) => WebUtility.HtmlEncode(Printable(text));

    private void WriteFacts(string subject, string? sha256)
    {
        var version = typeof(HtmlReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        string allowed = result.TolerancePercent is { } tolerance
            ? $"{Number(tolerance)} %, as set for this check"
            : "Half a unit of the column's last digit, plus the edition's agreement limit";
        (string Name, string? Value)[] facts =
        [
            ("Checked", $"{subject}, {Counted(result.RowCount, "row")}"),
            ("SHA-256 of the input", sha256),
            ("Edition", $"{result.Edition.Id}: {result.Edition.Title}"),
            ("Fingerprint", result.Edition.Fingerprint),
            ("Allowed deviation", allowed),
            ("Software", $"GasStandards {version?.InformationalVersion}"),
        ];
        output.WriteLine("<dl>");
        foreach (var (name, value) in facts.Where(fact => fact.Value is not null))
        {
            Element("dt", name);
            Element("dd", value!);
        }

        output.WriteLine("</dl>");
    }

    private void WriteDiagnosis(Diagnosis diagnosis)
    {
        var mistakes = diagnosis.Mistakes.Select(mistake => mistake.Description);
        var suspects = diagnosis.Named.Select(suspect => suspect.ToString());
        Element("h2", "Diagnosis");
        Element("p", diagnosis.Summary);
        var steps = diagnosis.Conclusion == Conclusion.Located ? diagnosis.Steps : [];
        WriteItems([.. mistakes, .. suspects, .. steps.Select(wrong => wrong.Description)]);
    }

    private void WriteProperty(PropertyCheck check)
    {
        output.WriteLine("<section>");
        Element("h2", $"{Heading(check.Property)}: deviations and worst rows");
        output.WriteLine("<div class=\"plots\">");
        if (result.Edition.TakesState)
        {
            output.WriteLine(DeviationPlot.Svg(check, "pressure [MPa]", row => row.Pressure.Megapascals));
            output.WriteLine(DeviationPlot.Svg(check, "temperature [K]", row => row.Temperature.Kelvin));
        }
        else
        {
            output.WriteLine(DeviationPlot.Svg(check, "the standard's value", row => row.Standard));
            output.WriteLine(DeviationPlot.Svg(check, "line", row => row.Line));
        }

        output.WriteLine("</div>");
        Element("p", DeviationPlot.Legend(check), "note");
        WriteTable(CheckTables.Worst(result.Edition, check.Worst));
        output.WriteLine("</section>");
    }

    private void WriteTable(string[][] rows)
    {
        output.WriteLine("<table>");
        foreach (var (index, row) in rows.Index())
        {
            string tag = index == 0 ? "th" : "td";
            var cells = row.Select(cell => $"<{tag}>{Encoded(cell)}</{tag}>");
            output.WriteLine($"<tr>{string.Concat(cells)}</tr>");
        }

        output.WriteLine("</table>");
    }

    private void WriteList(string title, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            Element("h2", title);
            WriteItems(items);
        }
    }

    private void WriteItems(IReadOnlyList<string> items)
    {
        output.WriteLine("<ul>");
        foreach (string item in items)
        {
            Element("li", item);
        }

        output.WriteLine("</ul>");
    }

    private void Element(string tag, string text, string? style = null)
    {
        string attribute = style is null ? "" : $" class=\"{style}\"";
        output.WriteLine($"<{tag}{attribute}>{Encoded(text)}</{tag}>");
    }
}
