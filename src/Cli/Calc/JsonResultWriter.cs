using System.Buffers;
using System.Text.Json;

namespace GasStandards.Cli;

/// <summary>Writes one object for a point. For a file, the same members go into each element of <c>rows</c>, one to a line.</summary>
internal sealed class JsonResultWriter(OutputTable table) : ResultWriter
{
    private readonly Edition _edition = table.Request.Method.Edition;
    private readonly Quantity[] _details = table.Request.Details;

    // A member's name must be unique, and a header need not be.
    private readonly string[] _columns =
    [
        .. table.Header.Cells.Select(
            (cell, column) =>
                cell.Length > 0 && Array.IndexOf(table.Header.Cells, cell) == column
                    ? cell
                    : $"{cell} ({Sheet.Letter(column)})".TrimStart()
        ),
    ];

    public override void Prepare(Batch batch)
    {
        using var json = new Utf8JsonWriter(batch.Bytes, Json.Options with { Indented = false });
        for (int row = 0; row < batch.Rows.Count && !table.IsPoint; row++)
        {
            batch.Bytes.Write(",\n    "u8);
            json.WriteStartObject();
            json.WriteNumber("line", batch.Rows.Line(row));
            json.WriteStartObject("columns");
            for (int column = 0; column < _columns.Length; column++)
            {
                json.WriteString(_columns[column], batch.Rows.Cell(row, column));
            }

            json.WriteEndObject();
            WriteResult(json, batch, row);
            json.WriteEndObject();
            json.Flush();
            json.Reset();
        }
    }

    public override void Write(Stream stream, IEnumerable<Batch> batches) => Json.Write(stream, json =>
        {
            json.WriteStartObject();
            json.WriteString("method", _edition.Id);
            json.WriteString("fingerprint", _edition.Fingerprint);
            json.WriteStartObject("units");
            (string Name, string Unit)[] units =
            [
                (Input.Pressure.Name, Input.Pressure.Unit),
                (Input.Temperature.Name, Input.Temperature.Unit),
                .. _edition.Properties.Select(rules => (rules.Property.Name, rules.Property.Unit)),
                .. _details.Select(quantity => (quantity.Name, quantity.Unit)),
            ];
            Array.ForEach(units, entry => json.WriteString(entry.Name, entry.Unit));
            json.WriteEndObject();
            if (table.IsPoint)
            {
                WriteResult(json, batches.Single(), 0);
            }
            else
            {
                json.WriteStartArray("rows");
                json.Flush();
                int comma = 1;
                foreach (var batch in batches)
                {
                    stream.Write(batch.Bytes.WrittenSpan[comma..]);
                    comma = 0;
                }

                stream.Write("\n  "u8);
                json.WriteEndArray();
            }

            json.WriteEndObject();
        });

    private static void WriteUncertainty(Utf8JsonWriter json, IReadOnlyList<PropertyUncertainty> uncertainties)
    {
        json.WriteStartObject("uncertainty");
        foreach (var part in uncertainties)
        {
            json.WriteStartObject(part.Property.Name);
            json.WriteNumberOrNull("method_percent", part.MethodPercent);
            json.WriteNumberOrNull("inputs_percent", part.InputsPercent);
            json.WriteNumberOrNull("combined_percent", part.CombinedPercent);
            json.WriteString("basis", part.Basis);
            json.WriteObjects("inputs", part.Contributions, contribution =>
            {
                json.WriteString("input", contribution.Input.Name);
                json.WriteNumberOrNull("percent", contribution.Percent);
                json.WriteNumberOrNull("share", contribution.Share);
            });
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteResult(Utf8JsonWriter json, Batch batch, int row)
    {
        json.WriteNumberOrNull(Input.Pressure.Name, batch.Pressures[row].Megapascals);
        json.WriteNumberOrNull(Input.Temperature.Name, batch.Temperatures[row].Kelvin);
        for (int index = 0; index < _edition.Properties.Count; index++)
        {
            json.WriteNumberOrNull(_edition.Properties[index].Property.Name, batch.Values(row)[index]);
        }

        json.WriteStartObject("gas");
        for (int index = 0; index < _details.Length; index++)
        {
            json.WriteNumberOrNull(_details[index].Name, batch.Details(row)[index]);
        }

        json.WriteEndObject();
        if (batch.Uncertainties[row] is { } uncertainties)
        {
            WriteUncertainty(json, uncertainties);
        }

        json.WriteString("status", Batch.NameOf(batch.Statuses[row]));
        json.WriteString("message", batch.Messages[row] ?? "");
        json.WriteObjects("findings", batch.Findings[row] ?? [], finding =>
        {
            json.WriteString("cause", finding.Cause);
            json.WriteString("quantity", finding.Quantity);
            json.WriteNumberOrNull("value", finding.Value);
            json.WriteNumberOrNull("limit", finding.Bound);
            json.WriteString("clause", finding.Clause);
        });
    }
}
