using System.CommandLine;
using System.Globalization;
using GasStandards.Validation;

namespace GasStandards.Cli;

/// <summary><c>gasstd vectors</c>: test points for another implementation.</summary>
internal static class VectorsCommand
{
    private const int MostVectors = 10_000_000;

    public static Command Create(Terminal terminal)
    {
        var method = new MethodArgument();
        var count = new Option<int>("--count")
        {
            HelpName = "N",
            Description = "How many points in all.",
            DefaultValueFactory = _ => CrossCheck.DefaultCount,
        };
        var seed = new Option<int>("--seed")
        {
            HelpName = "S",
            Description = "Chooses another sample. The same seed gives the same points.",
        };
        var blank = new Option<bool>("--blank")
        {
            Description = "Leave the outputs empty, for the other side to fill in.",
        };
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "OUT",
            Description = "Write to this file, not to standard output.",
        };
        var format = new FormatOption();
        var command = new ToolCommand(
            "vectors",
            "Write test points with the standard's results, as CSV: printed examples, limits and a space-filling sample.",
            "gasstd vectors sgerg88 --count 200 --blank -o points.csv"
        )
        {
            method,
            count,
            seed,
            blank,
            output,
            format,
        };
        command.SetAction(call =>
        {
            if (call.GetValue(count) is < 1 or > MostVectors)
            {
                throw new UserException($"--count takes a number from 1 to {MostVectors}.");
            }

            if (Path.GetExtension(call.GetValue(output))?.ToLowerInvariant() is ".xlsx" or ".xls")
            {
                throw new UserException(
                    "Vectors are written as CSV, which a spreadsheet opens. Give a name that ends in .csv."
                );
            }

            var reference = AnswerFile.ReferenceFor(call.GetRequiredValue(method));
            var sheet = new VectorSheet(
                reference,
                call.GetValue(count),
                call.GetValue(seed),
                call.GetValue(blank),
                terminal.Cancellation
            );
            Action<Stream> write = format.IsJson(call) ? sheet.WriteJson : sheet.WriteCsv;
            if (call.GetValue(output) is { } path and not "-")
            {
                terminal.WriteFile(path, write);
            }
            else
            {
                write(terminal.Output);
            }

            if (sheet.Written < call.GetValue(count))
            {
                throw new UserException(
                    $"The table's limits leave room for only {sheet.Written} points.",
                    ExitCode.Finding
                );
            }

            return ExitCode.Ok;
        });
        return command;
    }

    private sealed class VectorSheet(
        CrossCheck reference,
        int count,
        int seed,
        bool isBlank,
        CancellationToken cancellation
    )
    {
        private readonly Input[] _inputs =
        [
            Input.Pressure,
            Input.Temperature,
            .. new Sampler(reference.Table, reference.Method).Inputs,
        ];
        private readonly GasProperty[] _outputs = [.. reference.Edition.Properties.Select(rules => rules.Property)];

        public int Written { get; private set; }

        public void WriteCsv(Stream stream)
        {
            static string Text(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";
            using var csv = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true) { NewLine = "\n" };
            csv.WriteLine(
                string.Join(
                    ',',
                    [
                        .. _inputs.Select(input => ColumnName.Of(input.Name, input.Unit)),
                        .. _outputs.Select(result => ColumnName.Of(result.Name, result.Unit)),
                    ]
                )
            );
            foreach (var vector in Vectors())
            {
                csv.WriteLine(
                    string.Join(
                        ',',
                        [
                            .. _inputs.Select(input => Text(ValueOf(vector.Point, input))),
                            .. _outputs.Select(result => Text(ValueOf(vector, result))),
                        ]
                    )
                );
            }
        }

        public void WriteJson(Stream stream) => Json.Write(stream, json =>
            {
                json.WriteStartObject();
                json.WriteString("method", reference.Edition.Id);
                json.WriteString("fingerprint", reference.Edition.Fingerprint);
                json.WriteNumber("seed", seed);
                json.WriteStartObject("units");
                foreach (
                    var (name, unit) in _inputs
                        .Select(input => (input.Name, input.Unit))
                        .Concat(_outputs.Select(result => (result.Name, result.Unit)))
                        .Where(column => column.Unit.Length > 0)
                )
                {
                    json.WriteString(name, unit);
                }

                json.WriteEndObject();
                json.WriteObjects("vectors", Vectors(), vector =>
                {
                    json.WriteString("kind", vector.Kind.ToString().ToLowerInvariant());
                    Array.ForEach(_inputs, input => json.WriteNumberOrNull(input.Name, ValueOf(vector.Point, input)));
                    Array.ForEach(_outputs, result => json.WriteNumberOrNull(result.Name, ValueOf(vector, result)));
                    json.Flush();
                });
                json.WriteEndObject();
            });

        private static double ValueOf(TestPoint point, Input input) =>
            input == Input.Pressure ? point.Pressure.Megapascals
            : input == Input.Temperature ? point.Temperature.Kelvin
            : point.Gas[input];

        private double? ValueOf(TestVector vector, GasProperty result) => isBlank ? null : vector.Results[result];

        private IEnumerable<TestVector> Vectors()
        {
            foreach (var vector in reference.Vectors(count, seed))
            {
                cancellation.ThrowIfCancellationRequested();
                Written++;
                yield return vector;
            }
        }
    }
}
