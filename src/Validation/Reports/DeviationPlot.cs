using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace GasStandards.Validation;

/// <summary>The deviations of one property against pressure or temperature, as SVG of a bounded size.</summary>
internal static class DeviationPlot
{
    private const int Width = 400,
        Height = 230,
        MostMarkers = 300,
        Strips = 60;

    // An axis cannot be laid out up to the largest double.
    private const double LargestPercent = 1e12;

    private static readonly OxyColor Within = OxyColor.FromRgb(0x1f, 0x5f, 0xa8),
        Beyond = OxyColor.FromRgb(0xc0, 0x22, 0x22);

    public static string Legend(PropertyCheck check) =>
        check.Count <= MostMarkers
            ? "Blue dots are within the allowed deviation, red crosses beyond it."
            : "Each bar spans the deviations of all rows in its strip. Blue is within the allowed deviation, red beyond it.";

    public static string Svg(PropertyCheck check, string title, Func<Deviation, double> abscissa)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 11,
            PlotMargins = new OxyThickness(70, 4, 4, 36),
        };
        model.Axes.Add(Axis(AxisPosition.Bottom, title));
        model.Axes.Add(Axis(AxisPosition.Left, "deviation [%]"));
        var (least, most) = check.All.Aggregate((Least: double.MaxValue, Most: double.MinValue), (ends, row) =>
            (Math.Min(ends.Least, abscissa(row)), Math.Max(ends.Most, abscissa(row)))
        );
        double strip = (most - least) / Strips;
        var spans = new Dictionary<(bool IsBeyond, int Strip, bool IsAbove), (double X, double Low, double High)>();
        foreach (var (index, row) in check.All.Index())
        {
            // Rows beyond the limit on either side get a bar each, or one would cover those within it.
            var key = (
                row.IsBeyond,
                check.Count <= MostMarkers ? index
                : strip > 0 ? (int)((abscissa(row) - least) / strip)
                : 0,
                row.IsBeyond && row.Percent > 0
            );
            double percent = Math.Clamp(row.Percent, -LargestPercent, LargestPercent);
            spans[key] = spans.TryGetValue(key, out var span)
                ? (least + (key.Item2 * strip), Math.Min(span.Low, percent), Math.Max(span.High, percent))
                : (abscissa(row), percent, percent);
        }

        // A bar of a pixel or two would not show, so it becomes a marker.
        double shortestBar = 2 * (spans.Values.Max(span => span.High) - spans.Values.Min(span => span.Low)) / Height;
        foreach (var kind in spans.GroupBy(span => span.Key.IsBeyond, span => span.Value).OrderBy(kind => kind.Key))
        {
            var colour = kind.Key ? Beyond : Within;
            var bars = new LineSeries { Color = colour, StrokeThickness = 3 };
            var markers = new ScatterSeries
            {
                MarkerType = kind.Key ? MarkerType.Cross : MarkerType.Circle,
                MarkerSize = kind.Key ? 2.5 : 1.8,
                MarkerFill = colour,
                MarkerStroke = colour,
            };
            bars.Points.AddRange(
                kind.Where(span => span.High - span.Low > shortestBar)
                    .SelectMany(span =>
                        new DataPoint[] { new(span.X, span.Low), new(span.X, span.High), DataPoint.Undefined }
                    )
            );
            markers.Points.AddRange(
                kind.Where(span => span.High - span.Low <= shortestBar)
                    .Select(span => new ScatterPoint(span.X, span.Low))
            );
            model.Series.Add(bars);
            model.Series.Add(markers);
        }

        // The view box lets the page scale the plot, which OxyPlot does not write.
        string svg = SvgExporter.ExportToString(model, Width, Height, isDocument: false);
        return $"<svg viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"Deviation against {title}\"{svg[svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal))..]}";
    }

    private static LinearAxis Axis(AxisPosition position, string title) =>
        new()
        {
            Position = position,
            Title = title,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
            MinorTickSize = 0,
            IntervalLength = position == AxisPosition.Left ? 24 : 40,
            AxisTitleDistance = position == AxisPosition.Left ? 14 : 6,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.FromRgb(0xe4, 0xe4, 0xe4),
            ExtraGridlines = position == AxisPosition.Left ? [0] : [],
            LabelFormatter = value => Wording.Number(value, 6),
        };
}
