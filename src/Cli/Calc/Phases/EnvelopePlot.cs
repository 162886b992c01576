using System.Globalization;
using GasStandards.Validation.Reports;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GasStandards.Cli.Calc.Phases;

/// <summary>The envelope of the gas with the least margin and the readings on it, as SVG.</summary>
internal static class EnvelopePlot
{
    private const int Width = 800;
    private const int Height = 500;
    private const int KelvinBeyond = 40;
    private const int ManyMarkers = 300;

    // OxyPlot guesses the width of a text, and clips the legend to its guess.
    private const string Slack = "         ";

    private static readonly OxyColor Black = OxyColor.Parse("#222222");

    public static string Svg(PhaseSurvey survey)
    {
        var main = survey.Least?.Envelope ?? survey.Envelopes.First();
        var others = survey.Envelopes.Where(envelope => envelope != main);
        var critical = main.CriticalPoint is { } point ? Place(point) : DataPoint.Undefined;
        double size = survey.Points.Count() > ManyMarkers ? 2.2 : 3.5;
        IEnumerable<DataPoint> In(Phase phase) => survey.Points.Where(each => each.Phase == phase).Select(Place);
        LineSeries[] all =
        [
            Line("other gases", others.SelectMany(Border), OxyColor.Parse("#b4b4b4"), LineStyle.Solid),
            Line("dew line", Parts(main, isDew: true), Black, LineStyle.Solid),
            Line("bubble line", Parts(main, isDew: false), Black, LineStyle.Dash),
            Line("water dew line", main.WaterLine.Select(Place), OxyColor.Parse("#0f8f8f"), LineStyle.Solid),
            Marks("critical point", [critical], Black, MarkerType.Triangle, size: 5),
            Marks("gas", In(Phase.Gas), OxyColor.Parse("#1f5fa8"), MarkerType.Circle, size),
            Marks("liquid", In(Phase.Liquid), OxyColor.Parse("#7a5200"), MarkerType.Square, size),
            Marks("two phases", In(Phase.TwoPhase), OxyColor.Parse("#c02222"), MarkerType.Diamond, size),
        ];

        // Water's line rises to the end of the equation's range, and the bubble line's cold tail is half the width.
        var readings = survey.Points.Select(Place).ToList();
        double highest = Border(main)
            .Concat(readings)
            .Select(each => each.Y)
            .Where(double.IsFinite)
            .DefaultIfEmpty(1)
            .Max();
        double coldest = readings.Append(critical).Min(each => each.X);
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
        };
        model.Axes.Add(Axis(AxisPosition.Bottom, "temperature [K]", coldest - KelvinBeyond, double.NaN));
        model.Axes.Add(Axis(AxisPosition.Left, "absolute pressure [MPa]", 0, 1.08 * highest));
        model.Legends.Add(new Legend { LegendPosition = LegendPosition.LeftTop, LegendLineSpacing = 8 });
        foreach (var series in all.Where(series => series.Points.Exists(each => each.IsDefined())))
        {
            model.Series.Add(series);
        }

        string drawing = SvgPlot.AfterOpeningTag(model, Width, Height);
        return $"<svg viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"Phase envelope\">{drawing}";
    }

    private static DataPoint Place(PhasePoint point) => new(point.Temperature.Kelvin, point.Pressure.Megapascals);

    private static DataPoint Place(EnvelopePoint point) => new(point.Temperature.Kelvin, point.Pressure.Megapascals);

    // An undefined point breaks a line.
    private static IEnumerable<DataPoint> Border(PhaseEnvelope envelope) =>
        envelope.HydrocarbonLines.SelectMany(line => line.Select(Place).Append(DataPoint.Undefined));

    // The segments that start at a dew point, or those that start at a bubble point.
    private static IEnumerable<DataPoint> Parts(PhaseEnvelope envelope, bool isDew)
    {
        DataPoint Shown(EnvelopePoint point, EnvelopePoint before) =>
            point.IsDew == isDew || before.IsDew == isDew ? Place(point) : DataPoint.Undefined;

        var lines = envelope.HydrocarbonLines.Select(line => line.Zip(line.Take(1).Concat(line), Shown));
        return lines.SelectMany(line => line.Append(DataPoint.Undefined));
    }

    private static LineSeries Line(string title, IEnumerable<DataPoint> points, OxyColor colour, LineStyle style)
    {
        var series = new LineSeries
        {
            Title = title + Slack,
            Color = colour,
            LineStyle = style,
            StrokeThickness = 1.6,
        };
        series.Points.AddRange(points);
        return series;
    }

    private static LineSeries Marks(
        string title,
        IEnumerable<DataPoint> points,
        OxyColor fill,
        MarkerType mark,
        double size
    )
    {
        var series = Line(title, points, OxyColors.Transparent, LineStyle.None);
        series.MarkerType = mark;
        series.MarkerFill = fill;
        series.MarkerSize = size;
        return series;
    }

    private static LinearAxis Axis(AxisPosition position, string title, double minimum, double maximum) =>
        new()
        {
            Position = position,
            Title = title,
            AxisTitleDistance = 14,
            Minimum = minimum,
            Maximum = maximum,
            MinimumPadding = 0.03,
            MaximumPadding = 0.03,
            MinorTickSize = 0,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#e8e8e8"),
        };
}
