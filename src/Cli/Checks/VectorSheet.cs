using System.Globalization;
using System.Text.Json;
using GasStandards.Model.Steps;
using GasStandards.Validation;

namespace GasStandards.Cli.Checks;

/// <summary>Test vectors as CSV or JSON, written as they are drawn.</summary>
internal sealed class VectorSheet(CrossCheck reference, IEnumerable<TestVector> vectors, CancellationToken cancellation)
{
    private const int BlockRows = 1024;

    /// <summary>Whether the results and steps are left empty.</summary>
    public bool IsBlank { get; init; }

    public bool WithSteps { get; init; }

    public int Written { get; private set; }

    private List<SheetColumn> Columns => field ??= ChooseColumns();

    public void WriteCsv(Stream stream)
    {
        using var csv = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true) { NewLine = "\n" };
        csv.WriteLine(string.Join(',', Columns.Select(column => ColumnName.Of(column.Name, column.Unit))));
        foreach (var row in Rows())
        {
            var cells = Columns.Select(column => Convert.ToString(column.ValueOf(row), CultureInfo.InvariantCulture));
            csv.WriteLine(string.Join(',', cells));
        }
    }

    public void WriteJson(Utf8JsonWriter json, int seed)
    {
        json.WriteStartObject();
        json.WriteEdition(reference.Edition);
        json.WriteNumber("seed", seed);
        json.WriteStartObject("units");
        foreach (var column in Columns.Where(column => column.Unit.Length > 0))
        {
            json.WriteString(column.Name, column.Unit);
        }

        json.WriteEndObject();
        json.WriteObjects("vectors", Rows(), row =>
        {
            json.WriteString("kind", row.Vector.Kind.InSnakeCase());
            Columns.ForEach(column => WriteValue(json, column.Name, column.ValueOf(row)));
            json.Flush();
        });
        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, string name, object? value)
    {
        if (value is ReferenceConditions conditions)
        {
            json.WriteString(name, conditions.ToString());
        }
        else
        {
            json.WriteNumberOrNull(name, (double?)value);
        }
    }

    private List<SheetColumn> ChooseColumns()
    {
        SheetColumn OfInput(Input input) => new(input.Name, input.Unit, row => row.Vector.Point.ValueOf(input));
        SheetColumn OfResult(GasProperty result) =>
            new(result.Name, result.Unit, row => IsBlank ? null : row.Vector.Results[result]);
        SheetColumn OfStep(StepDefinition step)
        {
            int line = reference.Worksheet.Lines.ToList().IndexOf(step);
            return new(step.Name, step.Unit, row => IsBlank ? null : row.Steps[line]);
        }

        var edition = reference.Edition;
        var set = reference.VectorSetOf(0);
        List<SheetColumn> columns = edition.TakesState ? [OfInput(Input.Pressure), OfInput(Input.Temperature)] : [];
        if (set.HasConditions)
        {
            columns.Add(new(Field.Reference.Name, "", row => row.Vector.Point.Gas.ReferenceConditions));
        }

        columns.AddRange(set.Inputs.Select(OfInput));
        columns.AddRange(edition.Properties.Select(rules => OfResult(rules.Property)));
        columns.AddRange(WithSteps ? reference.StepColumns.Select(OfStep) : []);
        return columns;
    }

    private IEnumerable<SheetRow> Rows()
    {
        foreach (var block in vectors.Chunk(BlockRows))
        {
            cancellation.ThrowIfCancellationRequested();
            var points = block.Select(vector => vector.Point);
            var steps = WithSteps && !IsBlank ? reference.StepsAt(points) : block.Select(_ => Array.Empty<double>());
            foreach (var (vector, values) in block.Zip(steps))
            {
                Written++;
                yield return new SheetRow(vector, values);
            }
        }
    }

    private sealed record SheetRow(TestVector Vector, double[] Steps);

    private sealed record SheetColumn(string Name, string Unit, Func<SheetRow, object?> ValueOf);
}
