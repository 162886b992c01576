using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Metering;
using Xunit.Abstractions;
using static System.FormattableString;

namespace GasStandards.Tests.Conformance;

/// <summary>Every method against measured compression factors. docs/reference/accuracy.md must say the same.</summary>
public class AccuracyTests(ITestOutputHelper output)
{
    private const string Suspect = "j.fluid.2016.08.002";

    private static readonly string[] Methods = ["sgerg88", "gerg91", "vnic", "detail", "gerg2008"];
    private static readonly Lazy<List<Deviation>> All = new(() => [.. Deviations()]);

    private static string Page => File.ReadAllText(Repository.PathOf("docs/reference/accuracy.md"));

    [DataFact]
    public void The_page_has_each_methods_deviation_from_the_studies_that_it_names()
    {
        string Cells(IEnumerable<Deviation> points) =>
            string.Join(" | ", Methods.Select(method => Summary(points.Where(point => point.Method == method))));

        foreach (var study in All.Value.GroupBy(point => point.Study))
        {
            output.WriteLine($"| {study.Key} | {Cells(study)} |");
        }

        var rows = Regex.Matches(
            Page,
            @"^\|[^|]+\| (?<studies>`[^|]+`) \| (?<cells>.+) \|\r?$",
            RegexOptions.Multiline
        );
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            string[] studies = row.Groups["studies"].Value.Replace("`", "").Split(", ");
            string cells = Cells(All.Value.Where(point => studies.Contains(point.Study)));
            Assert.True(cells == row.Groups["cells"].Value, $"It should be: {cells}");
        });
    }

    [DataFact]
    public void The_page_says_how_often_each_claim_holds() => Assert.All(Methods, method =>
        {
            var points = All.Value.FindAll(at => at.Method == method && at.Claimed is not null && at.Study != Suspect);
            double share = 100.0 * points.Count(point => point.Percent <= point.Claimed) / points.Count;
            string cells = Invariant($"| {points.Count} | {Summary(points)} | {share:F0} % |");
            Assert.True(Regex.IsMatch(Page, $@"\| `{method}` \|[^|]+{Regex.Escape(cells)}"), $"{method} {cells}");
        });

    [DataFact]
    public void Where_both_equations_of_AGA8_claim_a_figure_they_agree_within_the_two()
    {
        var gases = Csv.ReadData("nist-gases.csv").Select(row => row.Gas());
        var differences = (
            from gas in gases
            let both = new[] { Detail, Gerg08 }.Select(id => Generated(id).Prepare(gas)).ToList()
            from pressure in new[] { 2.0, 6, 8, 12 }
            from temperature in new[] { 263.0, 280, 300, 338 }
            where both.TrueForAll(each => each.Scalar(pressure, temperature).Status != Status.Refused)
            where both.TrueForAll(each => each.UncertaintyOf("z", pressure, temperature).MethodPercent is not null)
            let z = both.ConvertAll(each => each.Scalar(pressure, temperature)["z"])
            select 100 * Math.Abs((z[0] / z[1]) - 1)
        ).ToList();

        output.WriteLine(Invariant($"{differences.Count} states, at most {differences.Max():F3} % apart"));
        Assert.InRange(differences.Max(), 0, 0.2);
    }

    /// <summary>The median and the 95th percentile.</summary>
    private static string Summary(IEnumerable<Deviation> points)
    {
        double[] sorted = [.. points.Select(point => point.Percent).Order()];
        double At(double share) => sorted[(int)Math.Ceiling(share * sorted.Length) - 1];
        return sorted.Length == 0 ? "–" : Invariant($"{At(0.5):F2}/{At(0.95):F2}");
    }

    private static IEnumerable<Deviation> Deviations()
    {
        string[][] lines =
        [
            .. File.ReadLines(Path.Combine(Csv.DataFolder!, "measured-z.csv")).Select(line => line.Split(',')),
        ];
        var meters = Methods.ToDictionary(method => method, method => new Meter(Generated(method)));
        foreach (string[] cells in lines.Skip(1))
        {
            var row = lines[0]
                .Zip(cells)
                .Skip(1)
                .ToDictionary(
                    at => at.First.Split(' ')[0],
                    at => double.Parse(at.Second, CultureInfo.InvariantCulture)
                );
            var (pressure, temperature) = (
                Pressure.FromMegapascals(row["pressure"]),
                Temperature.FromKelvin(row["temperature"])
            );
            foreach (var (method, meter) in meters)
            {
                var gas = meter.Prepare(row.Gas());
                var outcome = gas.Gas.Scalar(row["pressure"], row["temperature"]);
                if (outcome.Status != Status.Refused)
                {
                    // A standard states it for z or for the density.
                    var figures = gas.UncertaintyAt(pressure, temperature, InputErrors.None);
                    double? claimed = figures.Where(each => each.Property.IsVolumetric).Max(each => each.MethodPercent);
                    double percent = 100 * Math.Abs((outcome["z"] / row["measured_z"]) - 1);
                    yield return new Deviation(cells[0].Split('/')[1], method, percent, claimed);
                }
            }
        }
    }

    private sealed record Deviation(string Study, string Method, double Percent, double? Claimed);
}
