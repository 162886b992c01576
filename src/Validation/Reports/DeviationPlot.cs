using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace GasStandards.Validation.Reports;

/// <summary>The deviations of one property against pressure or temperature, as SVG of a bounded size.</summary>
internal static class DeviationPlot
{
    private const int Width = 400;
    private const int Height = 230;
    private const int MostMarkers = 300;
    private const int Strips = 60;

    // An axis cannot be laid out up to the largest double.
    private const double LargestPercent = 1e12;

    private static readonly OxyColor Within = OxyColor.FromRgb(0x1f, 0x5f, 0xa8);
    private static readonly OxyColor Beyond = OxyColor.FromRgb(0xc0, 0x22, 0x22);
    private static readonly OxyColor Grid = OxyColor.FromRgb(0xe4, 0xe4, 0xe4);

    public static string Legend(PropertyCheck check) =>
        check.Count <= MostMarkers
            ? "Blue dots are within the allowed deviation, red crosses beyond it."
            : "Each bar spans the deviations of all rows in its strip. "
                + "Blue is within the allowed deviation, red beyond it.";

    public static string Svg(PropertyCheck check, string title, Func<Deviation, double> abscissa)
    {
        // The titles stand at the edge of the margins, since OxyPlot can only guess how wide the numbers will be.
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 11,
            PlotMargins = new OxyThickness(78, 4, 4, 40),
        };
        model.Axes.Add(Axis(AxisPosition.Bottom));
        model.Axes.Add(Axis(AxisPosition.Left));
        var marks =
            check.Count <= MostMarkers
                ? [.. check.All.Select(row => MarkOf(row, abscissa(row)))]
                : Stripped(check, abscissa);

        // A bar of a pixel or two would not show, so it becomes a marker.
        double shortestBar = 2 * (marks.Max(mark => mark.High) - marks.Min(mark => mark.Low)) / Height;
        Draw(model, marks.FindAll(mark => !mark.IsBeyond), shortestBar, isBeyond: false);
        Draw(model, marks.FindAll(mark => mark.IsBeyond), shortestBar, isBeyond: true);

        string drawing = SvgPlot.AfterOpeningTag(model, Width, Height);
        return $"""
            <svg viewBox="0 0 {Width} {Height}" role="img" aria-label="Deviation against {title}">
            <g font-size="11" text-anchor="middle">
            <text x="58%" y="{Height - 8}">{title}</text>
            <text transform="translate(12 {Height * 2 / 5}) rotate(-90)">deviation [%]</text>
            </g>{drawing}
            """;
    }

    private static Mark MarkOf(Deviation row, double x)
    {
        double percent = Math.Clamp(row.Percent, -LargestPercent, LargestPercent);
        return new Mark(row.IsBeyond, x, percent, percent);
    }

    private static List<Mark> Stripped(PropertyCheck check, Func<Deviation, double> abscissa)
    {
        double least = check.All.Min(abscissa);
        double width = (check.All.Max(abscissa) - least) / Strips;
        double StripOf(Deviation row) => width > 0 ? least + (width * (int)((abscissa(row) - least) / width)) : least;

        // Rows beyond the limit on either side get a bar each, or one would cover those within it.
        var strips = check
            .All.Select(row => MarkOf(row, StripOf(row)))
            .AggregateBy(
                mark => (mark.IsBeyond, mark.X, IsAbove: mark.IsBeyond && mark.Low > 0),
                strip => new Mark(strip.IsBeyond, strip.X, double.MaxValue, double.MinValue),
                (bar, mark) => bar with { Low = Math.Min(bar.Low, mark.Low), High = Math.Max(bar.High, mark.High) }
            );
        return [.. strips.Select(strip => strip.Value)];
    }

    private static void Draw(PlotModel model, List<Mark> marks, double shortestBar, bool isBeyond)
    {
        var colour = isBeyond ? Beyond : Within;
        var bars = new LineSeries { Color = colour, StrokeThickness = 3 };
        var markers = new ScatterSeries
        {
            MarkerType = isBeyond ? MarkerType.Cross : MarkerType.Circle,
            MarkerSize = isBeyond ? 2.5 : 1.8,
            MarkerFill = colour,
            MarkerStroke = colour,
        };
        foreach (var (_, x, low, high) in marks)
        {
            if (high - low > shortestBar)
            {
                bars.Points.AddRange([new(x, low), new(x, high), DataPoint.Undefined]);
            }
            else
            {
                markers.Points.Add(new ScatterPoint(x, low));
            }
        }

        model.Series.Add(bars);
        model.Series.Add(markers);
    }

    private static LinearAxis Axis(AxisPosition position) =>
        new()
        {
            Position = position,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
            MinorTickSize = 0,
            IntervalLength = position == AxisPosition.Left ? 24 : 40,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = Grid,
            ExtraGridlines = position == AxisPosition.Left ? [0] : [],
            LabelFormatter = value => Wording.Number(value, 6),
        };

    /// <summary>The range of deviations, in percent, of one row or of a strip of rows.</summary>
    private readonly record struct Mark(bool IsBeyond, double X, double Low, double High);
}
