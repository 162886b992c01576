namespace GasStandards.Tests.Cli;

/// <summary>
/// Joining readings to analyses. The analysis from 13 January at 06:00 is in line 2, the next day's in line 3.
/// </summary>
public sealed class TimeTests : IDisposable
{
    private const string Analyses = "time,standard_density\n2026-01-13 06:00,0.7\n2026-01-14 00:00,0.75\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("time", "2026-01-13 05:59:59", null)]
    [InlineData("time", "2026-01-13T06:00", 2)]
    [InlineData("time", "2026-01-13 23:59:59.9", 2)]
    [InlineData("time", "2026-01-13 24:00", 3)]
    [InlineData("Дата и время", "13.01.2026 6:00", 2)]
    [InlineData("Zeit", "13.01.26 06.00 Uhr", 2)]
    [InlineData("period ending", "1/13/2026 5:00 PM", 2)]
    [InlineData("stamp", "13/01/2026 12:30 AM", null)]
    [InlineData("time", "13-Jan-26 07:00", 2)]
    [InlineData("time", "\"Jan 14, 2026\"", 3)]
    [InlineData("Дата", "14 января 2026 г.", 3)]
    [InlineData("时间", "2026年1月13日 7时", 2)]
    [InlineData("date,hour", "13.01.2026,6", 2)]
    [InlineData("date,hour", "13.01.2026,24", 3)]
    [InlineData("Datum,Uhrzeit", "2026-01-13 00:00:00,24:00", 3)]
    [InlineData("from,day", "05:00,20260113", null)]
    public void A_reading_takes_the_latest_analysis_at_or_before_its_time(string header, string time, int? line) =>
        Assert.Equal([line], LinesTaken(Run(Analyses, $"{header},p [MPa]\n{time},5")));

    [Fact]
    public void Analyses_and_readings_come_in_any_order()
    {
        const string Unsorted = "time,standard_density\n09:00,0.7\n06:00,0.75\n09:00,0.7\n07:00,0.8";

        Assert.Equal([5, 3, null], LinesTaken(Run(Unsorted, "time,p [MPa]\n08:00,5\n06:00,5\n05:00,5")));
    }

    [Fact]
    public void A_duration_is_not_the_hour_and_a_missing_hour_is_warned_of()
    {
        var daily = Run(Analyses, "date,running,p [MPa]\n2026-01-13,24:00,5\n2026-01-14,23:30,5");
        var hourly = Run(Analyses, "date,HE,running,p [MPa]\n2026-01-14,1,1:00,5\n2026-01-14,2,1:00,5");

        Assert.Equal([null, 3], LinesTaken(daily));
        Assert.Contains("repeats its dates and has no hours", hourly.Error);
    }

    [Theory]
    [InlineData("time", "13.01.2026 05:00-06:00", "13.01.2026 06:00-07:00")]
    [InlineData("time", "2026-01-13 05:00-06:00", "2026-01-13 23:00-00:00")]
    [InlineData("date,hour", "13.01.2026,05:00 - 06:00", "13.01.2026,23:00–24:00")]
    public void An_interval_counts_by_its_start_and_is_no_zone(string header, string early, string late)
    {
        string readings = $"{header},p [MPa]\n{early},5\n{late},5";

        Assert.Equal([null, 2], LinesTaken(Run(Analyses, readings)));
        Assert.Equal([null, 2], LinesTaken(Run(Analyses, readings, "--time-zone", "+03:00")));
    }

    [Fact]
    public void A_western_zone_is_no_interval()
    {
        const string Readings = "time,p [MPa]\n2026-01-13 01:00-05:00,5\n2026-06-13 01:00-04:00,5";

        Assert.Equal([2, 3], LinesTaken(Run(Analyses, Readings, "--time-zone", "UTC")));
    }

    [Fact]
    public void One_analysis_without_a_time_holds_for_all_rows() =>
        Assert.Equal([2, 2], LinesTaken(Run("standard_density\n0.7", "time,p [MPa]\n01/02/2026,5\nnever,5")));

    [Fact]
    public void Day_and_month_are_settled_by_the_file_or_asked_for()
    {
        const string Readings = "time,p [MPa]\n01/02/2026,5";

        Run(Analyses, Readings).AssertStopped("Line 2, column A", "--date-order");
        Assert.Equal([3], LinesTaken(Run(Analyses, Readings, "--date-order", "dmy")));
        Assert.Equal([null], LinesTaken(Run(Analyses, Readings, "--date-order", "mdy")));
        Assert.Equal([null, 3], LinesTaken(Run(Analyses, Readings + "\n01/20/2026,5")));
    }

    [Theory]
    [InlineData("time", "2026-01-13T03:00Z")]
    [InlineData("time", "2026-01-13 04:00+01:00")]
    [InlineData("time (UTC)", "2026-01-13 03:00")]
    [InlineData("time (UTC+1)", "2026-01-13 04:00")]
    public void A_zone_in_only_one_file_is_asked_about(string header, string time)
    {
        string readings = $"{header},p [MPa]\n{time},5";

        Run(Analyses, readings).AssertStopped("--time-zone");
        Assert.Equal([2], LinesTaken(Run(Analyses, readings, "--time-zone", "+03:00")));
        Assert.Equal([null], LinesTaken(Run(Analyses, readings, "--time-zone", "+02:00")));
    }

    [Theory]
    [InlineData(Analyses + "2026-01-13 06:00,0.71", "time", "Line 2 and line 4 are different analyses for the same")]
    [InlineData(Analyses + "soon,0.71", "time", "analyses.csv: Line 4, column A (time): 'soon' is not a time")]
    [InlineData("standard_density\n0.7\n0.71", "time", "--gas-column \"HEADER=time\"")]
    [InlineData("time,standard_density\n06:00,0.7\n07:00,0.71", "time", "have dates in standard input")]
    [InlineData("time,standard_density,N2\n2026-01-13,0.7,0", "time", "are both nitrogen")]
    [InlineData("time,note\n2026-01-13,x", "time", "has no input")]
    [InlineData(Analyses, "start,end", "both hold times")]
    public void What_leaves_the_analysis_open_stops_the_run(string analyses, string header, string fault)
    {
        string times = string.Join(',', header.Split(',').Select(_ => "2026-01-13 07:00"));

        Run(analyses, $"{header},p [MPa]\n{times},5").AssertStopped(fault);
    }

    [Fact]
    public void A_bad_time_or_a_bad_analysis_refuses_only_the_readings_that_it_touches()
    {
        const string Readings = "time,p [MPa]\n2026-01-13 07:00,5\n2026-02-30 07:00,5\n2026-01-14 07:00,5";

        var rows = Run(Analyses.Replace("0.75", "O.75"), Readings).Json.GetProperty("rows");

        Assert.Equal("ok", rows[0].GetProperty("status").GetString());
        Assert.Contains("Line 3, column A (time): '2026-02-30 07:00' is not a time", rows[1].ToString());
        Assert.Contains("analyses.csv: Line 3, column B (standard_density): 'O.75'", rows[2].ToString());
    }

    [Fact]
    public void The_results_do_not_replace_the_analyses() =>
        Run(Analyses, "", "-o", _scratch.PathOf("analyses.csv")).AssertStopped("would lose its analyses");

    private static List<int?> LinesTaken(ToolResult result)
    {
        Assert.True(result.ExitCode is 0 or 1, result.Error);
        var places = result
            .Json.GetProperty("rows")
            .EnumerateArray()
            .Select(row => row.GetProperty("analysis").GetString());
        return [.. places.Select(place => place is null ? (int?)null : place[^1] - '0')];
    }

    private ToolResult Run(string analyses, string readings, params string[] options)
    {
        string[] call = "calc gerg91 - T=280K N2=0.003 CO2=0.006 --format json --gas".Split(' ');
        return Tool.Pipe(readings, [.. call, _scratch.Write("analyses.csv", analyses), .. options]);
    }
}
