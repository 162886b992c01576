using System.Globalization;
using System.Text.Json;
using GasStandards.Validation;

namespace GasStandards.Cli;

/// <summary>Test vectors as CSV or JSON, written as they are drawn.</summary>
internal sealed class VectorSheet(
    CrossCheck reference,
    int count,
    int seed,
    bool isBlank,
    CancellationToken cancellation
)
{
    private readonly List<SheetColumn> _columns = ColumnsOf(reference, isBlank);

    public int Written { get; private set; }

    public void WriteCsv(Stream stream)
    {
        using var csv = new StreamWriter(stream, Terminal.Utf8, leaveOpen: true) { NewLine = "\n" };
        csv.WriteLine(string.Join(',', _columns.Select(column => ColumnName.Of(column.Name, column.Unit))));
        foreach (var vector in Vectors())
        {
            var cells = _columns.Select(column =>
                Convert.ToString(column.ValueOf(vector), CultureInfo.InvariantCulture)
            );
            csv.WriteLine(string.Join(',', cells));
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteEdition(reference.Edition);
        json.WriteNumber("seed", seed);
        json.WriteStartObject("units");
        foreach (var column in _columns.Where(column => column.Unit.Length > 0))
        {
            json.WriteString(column.Name, column.Unit);
        }

        json.WriteEndObject();
        json.WriteObjects("vectors", Vectors(), vector =>
        {
            json.WriteString("kind", vector.Kind.InSnakeCase());
            _columns.ForEach(column => WriteValue(json, column.Name, column.ValueOf(vector)));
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

    private static List<SheetColumn> ColumnsOf(CrossCheck reference, bool isBlank)
    {
        SheetColumn OfInput(Input input) => new(input.Name, input.Unit, vector => vector.Point.ValueOf(input));
        SheetColumn OfResult(GasProperty result) =>
            new(result.Name, result.Unit, vector => isBlank ? null : vector.Results[result]);

        var edition = reference.Edition;
        var sampler = new Sampler(reference.Table, reference.Method);
        List<SheetColumn> columns = edition.TakesState ? [OfInput(Input.Pressure), OfInput(Input.Temperature)] : [];
        if (sampler.HasConditions)
        {
            columns.Add(new(Field.Reference.Name, "", vector => vector.Point.Gas.ReferenceConditions));
        }

        return
        [
            .. columns,
            .. sampler.Inputs.Select(OfInput),
            .. edition.Properties.Select(rules => OfResult(rules.Property)),
        ];
    }

    private IEnumerable<TestVector> Vectors()
    {
        foreach (var vector in reference.Vectors(count, seed))
        {
            cancellation.ThrowIfCancellationRequested();
            Written++;
            yield return vector;
        }
    }

    private sealed record SheetColumn(string Name, string Unit, Func<TestVector, object?> ValueOf);
}
