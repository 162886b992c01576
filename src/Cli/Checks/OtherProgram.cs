using GasStandards.Files.Bindings;
using GasStandards.Validation;
using GasStandards.Validation.Checking;

namespace GasStandards.Cli.Checks;

/// <summary>The program on trial: a file of its results, or a command that computes them.</summary>
internal sealed class OtherProgram(CrossCheck reference, ReadingSettings settings, Terminal terminal)
{
    private const string Contract = "It must print the rows that it reads, as CSV with the results filled in.";

    public CrossCheck Reference => reference;

    public ReadingSettings Settings => settings;

    /// <summary>Null for a file.</summary>
    public ShellCommand? Command { get; init; }

    /// <summary>What a command is asked first.</summary>
    public IEnumerable<TestVector> Vectors { get; init; } = [];

    public bool WithSteps { get; init; }

    private Needs Needs =>
        new(reference.Edition)
        {
            WithResults = true,
            Steps = new(() => reference.StepColumns.Select(step => (step.Name, step.Unit))),
        };

    public ResultFile Open() => Command is null ? InputFile.OpenWithResults(settings, Needs, terminal) : Run(Vectors);

    public Answers Read(ResultFile file)
    {
        Answer AnswerOf(GasRow row)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            var point = new TestPoint(row.Gas, row.Pressure, row.Temperature);
            return new Answer(row.Line, point, Array.ConvertAll(row.Results, ReadingOf), row.Error?.Message)
            {
                Steps = Array.ConvertAll(row.Steps, ReadingOf),
            };
        }

        return new Answers(file.Results, file.Rows().Select(AnswerOf))
        {
            Options = settings.Options,
            Steps = [.. file.Steps.Select(name => reference.StepColumns.First(step => step.Name == name))],
        };
    }

    /// <summary>Its answers at further points. A diagnosis does without them if the command fails.</summary>
    public Answers Ask(List<TestVector> further)
    {
        try
        {
            using var file = Run(further);
            var answers = Read(file);
            return answers with { Rows = [.. answers.Rows] };
        }
        catch (UserException fault)
        {
            terminal.Error.WriteLine($"warning: no further points were computed. {fault.Message}");
            return new Answers([], []);
        }
    }

    // People type a dash for "no value".
    private static Reading ReadingOf(ResultCell cell) =>
        cell.Text is "" or "-" or "–" or "—"
            ? Reading.Blank
            : Reading.Printed(cell.Value, cell.LastDigit, cell.SignificantDigits);

    private ResultFile Run(IEnumerable<TestVector> asked)
    {
        var sheet = new VectorSheet(reference, asked, terminal.Cancellation) { IsBlank = true, WithSteps = WithSteps };
        using var blank = new MemoryStream();
        sheet.WriteCsv(blank);
        byte[] printed = Command!.Run(blank.ToArray()).ToArray();
        ResultFile Reopened() => new(new MemoryStream(printed), settings, Needs);
        try
        {
            using var file = Reopened();
            var rows = file.Rows().ToList();
            if (rows.Count != sheet.Written)
            {
                throw new FileException($"It has {rows.Count} rows for {sheet.Written} points.");
            }

            bool isFilled = rows.Exists(row => row.Results.Concat(row.Steps).Any(cell => cell.Text.Length > 0));
            return isFilled ? Reopened() : throw new FileException("No row has a result.");
        }
        catch (FileException fault)
        {
            throw new UserException(
                $"{Command.Name} printed something else than the vectors. {fault.Message} {Contract}"
            );
        }
    }
}
