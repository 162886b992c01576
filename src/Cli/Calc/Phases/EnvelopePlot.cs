using System.Globalization;
using GasStandards.Validation;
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

    private static readonly OxyColor Line = OxyColor.FromRgb(0x22, 0x22, 0x22);
    private static readonly OxyColor Faint = OxyColor.FromRgb(0xb4, 0xb4, 0xb4);
    private static readonly OxyColor Water = OxyColor.FromRgb(0x0f, 0x8f, 0x8f);
    private static readonly OxyColor Grid = OxyColor.FromRgb(0xe8, 0xe8, 0xe8);
    private static readonly (Phase Phase, string Title, MarkerType Marker, OxyColor Colour)[] Marks =
    [
        (Phase.Gas, "gas", MarkerType.Circle, OxyColor.FromRgb(0x1f, 0x5f, 0xa8)),
        (Phase.Liquid, "liquid", MarkerType.Square, OxyColor.FromRgb(0x7a, 0x52, 0x00)),
        (Phase.TwoPhase, "two phases", MarkerType.Diamond, OxyColor.FromRgb(0xc0, 0x22, 0x22)),
    ];

    public static string Svg(PhaseSurvey survey)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
        };
        model.Legends.Add(
            new Legend
            {
                LegendPosition = LegendPosition.LeftTop,
                LegendSymbolLength = 28,
                LegendLineSpacing = 8,
            }
        );

        var main = survey.Least?.Envelope ?? survey.Envelopes.First();
        var others = survey.Envelopes.Where(envelope => envelope != main);
        AddLines(
            model,
            "other gases",
            others.SelectMany(envelope => envelope.HydrocarbonLines),
            Faint,
            LineStyle.Solid
        );
        AddLines(
            model,
            "dew line",
            main.HydrocarbonLines.SelectMany(line => Parts(line, isDew: true)),
            Line,
            LineStyle.Solid
        );
        AddLines(
            model,
            "bubble line",
            main.HydrocarbonLines.SelectMany(line => Parts(line, isDew: false)),
            Line,
            LineStyle.Dash
        );

        // Water's line rises to the end of the equation's range, which would flatten the rest.
        var pressures = main.HydrocarbonLines.SelectMany(line => line).Select(point => point.Pressure);
        double highest = pressures
            .Concat(survey.Points.Select(point => point.Pressure))
            .Select(each => each.Megapascals)
            .DefaultIfEmpty(1)
            .Max();
        AddLines(model, "water dew line", [main.WaterLine], Water, LineStyle.Solid);
        if (main.CriticalPoint is { } critical)
        {
            AddMarkers(model, "critical point", [Place(critical)], MarkerType.Triangle, Line, size: 5);
        }

        double size = survey.Points.Count() > ManyMarkers ? 2.2 : 3.5;
        foreach (var (phase, title, marker, colour) in Marks)
        {
            var points = survey.Points.Where(point => point.Phase == phase);
            AddMarkers(
                model,
                title,
                points.Select(point => Place(point.Pressure, point.Temperature)),
                marker,
                colour,
                size
            );
        }

        // The cold tail of the bubble line would take half the width.
        var temperatures = survey.Points.Select(point => point.Temperature.Kelvin);
        double coldest = temperatures.Append(main.CriticalPoint?.Temperature.Kelvin ?? double.NaN).Min();
        model.Axes.Add(Axis(AxisPosition.Bottom, "temperature [K]", minimum: coldest - KelvinBeyond));
        model.Axes.Add(Axis(AxisPosition.Left, "absolute pressure [MPa]", minimum: 0, maximum: 1.08 * highest));

        string drawing = SvgPlot.AfterOpeningTag(model, Width, Height);
        return $"<svg viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"Phase envelope\">{drawing}";
    }

    private static DataPoint Place(Pressure pressure, Temperature temperature) =>
        new(temperature.Kelvin, pressure.Megapascals);

    private static DataPoint Place(EnvelopePoint point) => Place(point.Pressure, point.Temperature);

    // The segments of a line that start at a dew point, or at a bubble point, joined up.
    private static IEnumerable<List<EnvelopePoint>> Parts(IReadOnlyList<EnvelopePoint> line, bool isDew)
    {
        List<EnvelopePoint> part = [];
        foreach (var point in line)
        {
            if (point.IsDew == isDew)
            {
                part.Add(point);
            }
            else if (part.Count > 0)
            {
                yield return [.. part, point];
                part = [];
            }
        }

        yield return part;
    }

    private static void AddLines(
        PlotModel model,
        string title,
        IEnumerable<IEnumerable<EnvelopePoint>> lines,
        OxyColor colour,
        LineStyle style
    )
    {
        var series = new LineSeries
        {
            Title = title + Slack,
            Color = colour,
            LineStyle = style,
            StrokeThickness = 1.6,
        };
        foreach (var line in lines.Where(line => line.Any()))
        {
            series.Points.AddRange([.. line.Select(Place), DataPoint.Undefined]);
        }

        if (series.Points.Count > 0)
        {
            model.Series.Add(series);
        }
    }

    private static void AddMarkers(
        PlotModel model,
        string title,
        IEnumerable<DataPoint> points,
        MarkerType marker,
        OxyColor colour,
        double size
    )
    {
        var series = new ScatterSeries
        {
            Title = title + Slack,
            MarkerType = marker,
            MarkerFill = colour,
            MarkerSize = size,
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        if (series.Points.Count > 0)
        {
            model.Series.Add(series);
        }
    }

    private static LinearAxis Axis(
        AxisPosition position,
        string title,
        double minimum = double.NaN,
        double maximum = double.NaN
    ) =>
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
            MajorGridlineColor = Grid,
        };
}
