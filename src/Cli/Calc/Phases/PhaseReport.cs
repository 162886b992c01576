using System.Net;
using GasStandards.Files.Records;
using GasStandards.Validation.Reports;

namespace GasStandards.Cli.Calc.Phases;

/// <summary>Words what the phase check found: for the summary, and as one HTML page with the envelope.</summary>
internal static class PhaseReport
{
    public static IEnumerable<string> Notes(PhaseSurvey survey, Header header)
    {
        var counts = Enum.GetValues<Phase>()
            .Where(phase => survey[phase] > 0)
            .Select(phase => $"{survey[phase]} {phase.Name}");
        string water = survey.SetByWater > 0 ? $" Water sets the dew point in {survey.SetByWater} of them." : "";
        yield return $"Phase by GERG-2008: {string.Join(", ", counts.DefaultIfEmpty("no reading"))}.{water}";
        if (survey.Least is { } least)
        {
            string place =
                header.Cells.Length == 0 ? "The point" : $"{header.PlaceOfRow(least.Line)} has the least margin: it";
            string distance =
                $"{Rounding.Short(Math.Round(Math.Abs(least.Kelvin), 1))} K {(least.Kelvin < 0 ? "below" : "above")}";
            string pressure = Rounding.Short(least.Pressure.Megapascals);
            yield return $"{place} is {distance} the dew point of {least.SetBy.Name} at {pressure} MPa.";
        }

        yield return PhaseEnvelope.Caveat;
    }

    public static void Write(Stream stream, PhaseSurvey survey, Header header, string subject)
    {
        using var html = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true) { NewLine = "\n" };
        string title = WebUtility.HtmlEncode($"Phase of {subject}");
        html.WriteLine(HtmlReport.Head);
        html.WriteLine($"<title>{title}</title>\n</head>\n<body>\n<h1>{title}</h1>");
        foreach (string note in Notes(survey, header))
        {
            html.WriteLine($"<p>{WebUtility.HtmlEncode(note)}</p>");
        }

        if (survey.Envelopes.Count > 0)
        {
            html.WriteLine(EnvelopePlot.Svg(survey));
            html.WriteLine($"<p class=\"note\">{Legend(survey)}</p>");
        }

        html.WriteLine("</body>\n</html>");
    }

    private static string Legend(PhaseSurvey survey)
    {
        const string Readings = "Readings that lie close together share a mark, and those of unknown phase have none. ";
        const string SeveralGases =
            "The black lines are of the gas with the least margin; a mark shows the phase of its own gas. ";
        return survey.Envelopes.Count == 1
            ? Readings.TrimEnd()
            : $"{Readings}{SeveralGases}The grey ones are of the first gases, {PhaseSurvey.MostEnvelopes} at most.";
    }
}
