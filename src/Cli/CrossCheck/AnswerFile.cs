using GasStandards.Validation;

namespace GasStandards.Cli;

/// <summary>The method to compare with, and a file as another program's answers.</summary>
internal static class AnswerFile
{
    public static CrossCheck ReferenceFor(string method, double? tolerancePercent = null) =>
        BuiltInMethods.Find(method.ToLowerInvariant()) is { } builtIn
            ? new CrossCheck(builtIn.Edition.Id) { TolerancePercent = tolerancePercent }
            : new CrossCheck(MethodArgument.ResolveTable(method)) { TolerancePercent = tolerancePercent };

    public static Answers Read(ResultFile file, ReadingSettings settings, Terminal terminal)
    {
        Answer AnswerOf(GasRow row)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            var point = new TestPoint(row.Gas, row.Pressure, row.Temperature);
            return new Answer(row.Line, point, Array.ConvertAll(row.Results, ReadingOf), row.Error?.Message);
        }

        return new Answers(file.Results, file.Rows().Select(AnswerOf)) { Options = settings.Options };
    }

    // People type a dash for "no value".
    private static Reading ReadingOf(ResultCell cell) =>
        cell.Text is "" or "-" or "–" or "—"
            ? Reading.Blank
            : Reading.Printed(cell.Value, cell.LastDigit, cell.SignificantDigits);
}
