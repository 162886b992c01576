using OxyPlot;

namespace GasStandards.Validation.Reports;

internal static class SvgPlot
{
    /// <summary>
    /// A plot as SVG without its opening tag. OxyPlot's has no view box, which a page needs to scale the plot.
    /// </summary>
    public static string AfterOpeningTag(PlotModel model, int width, int height)
    {
        string svg = SvgExporter.ExportToString(model, width, height, isDocument: false);
        int openingTag = svg.IndexOf("<svg", StringComparison.Ordinal);
        return svg[(svg.IndexOf('>', openingTag) + 1)..];
    }
}
