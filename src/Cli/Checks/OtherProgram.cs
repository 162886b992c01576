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

    /// <summary>The hash of its file, or of what it first printed, once that is read.</summary>
    public string? Sha256 { get; private set; }

    private Needs Needs =>
        new(reference.Edition)
        {
            WithResults = true,
            Steps = new(() => reference.StepColumns.Select(step => (step.Name, step.Unit))),
        };

    /// <summary>Has its answers judged. Those of a file are read only meanwhile.</summary>
    public T Judge<T>(Func<Answers, T> judge)
    {
        if (Command is not null)
        {
            return judge(Run(Vectors));
        }

        using var file = InputFile.OpenWithResults(settings, Needs, terminal);
        return judge(AnswersIn(file, file.Rows()));
    }

    /// <summary>Its answers at further points. A diagnosis does without them if the command fails.</summary>
    public Answers Ask(List<TestVector> further)
    {
        try
        {
            return Run(further);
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

    private Answers AnswersIn(ResultFile file, IEnumerable<GasRow> rows)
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

        Sha256 ??= file.Sha256;
        return new Answers(file.Results, rows.Select(AnswerOf))
        {
            Options = settings.Options,
            Steps = [.. file.Steps.Select(name => reference.StepColumns.First(step => step.Name == name))],
        };
    }

    private Answers Run(IEnumerable<TestVector> asked)
    {
        var sheet = new VectorSheet(reference, asked, terminal.Cancellation) { IsBlank = true, WithSteps = WithSteps };
        using var blank = new MemoryStream();
        sheet.WriteCsv(blank);
        using var printed = Command!.Run(blank.ToArray());
        try
        {
            using var file = new ResultFile(printed, settings, Needs);
            var rows = file.Rows().ToList();
            if (rows.Count != sheet.Written)
            {
                throw new FileException($"It has {rows.Count} rows for {sheet.Written} points.");
            }

            bool isFilled = rows.Exists(row => row.Results.Concat(row.Steps).Any(cell => cell.Text.Length > 0));
            return isFilled ? AnswersIn(file, rows) : throw new FileException("No row has a result.");
        }
        catch (FileException fault)
        {
            throw new UserException(
                $"{Command.Name} printed something else than the vectors. {fault.Message} {Contract}"
            );
        }
    }
}
