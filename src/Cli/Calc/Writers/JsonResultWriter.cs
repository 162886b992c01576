using System.Buffers;
using System.Text.Json;
using GasStandards.Cli.Calc.Computing;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>Writes one object for a point. For a file, the same members go into each element of <c>rows</c>.</summary>
internal sealed class JsonResultWriter(OutputTable table) : ResultWriter
{
    private readonly Request _request = table.Job.Request;
    private readonly AddedColumn[] _results =
    [
        .. table.State(),
        .. table.Properties(),
        .. table.Volumes(),
        .. table.Phases(),
    ];
    private readonly AddedColumn[] _details = [.. table.Details()];
    private readonly string[] _ownNames =
    [
        .. table.Header.Columns.Select(each => UniqueName(table.Header.Cells, each)),
    ];

    // A row to a line, each after its comma.
    public override void Prepare(Batch batch)
    {
        using var json = new Utf8JsonWriter(batch.Bytes, Json.Options with { Indented = false });
        var rows = batch.Readings.Rows;
        for (int row = 0; row < batch.Count && !table.IsPoint; row++)
        {
            batch.Bytes.Write(",\n    "u8);
            json.WriteStartObject();
            json.WriteNumber("line", table.Header.Samples?[(int)rows.Line(row)].Lines[0] ?? rows.Line(row));
            json.WriteStartObject("columns");
            for (int column = 0; column < _ownNames.Length; column++)
            {
                json.WriteString(_ownNames[column], rows.Cell(row, column));
            }

            json.WriteEndObject();
            WriteResult(json, batch, row);
            json.WriteEndObject();
            json.Flush();
            json.Reset();
        }
    }

    public override void Write(Stream stream, IEnumerable<Batch> batches) =>
        Json.Write(stream, json => WriteDocument(json, stream, batches));

    // A member's name must be unique, and a header need not be.
    private static string UniqueName(string[] headers, int column)
    {
        string header = headers[column];
        bool isFirst = header.Length > 0 && Array.IndexOf(headers, header) == column;
        return isFirst ? header : $"{header} ({Grid.Letter(column)})".TrimStart();
    }

    private static void WriteRows(Utf8JsonWriter json, Stream stream, IEnumerable<Batch> batches)
    {
        json.WriteStartArray("rows");
        json.Flush();
        foreach (var (index, batch) in batches.Index())
        {
            var bytes = batch.Bytes.WrittenSpan;
            stream.Write(index == 0 ? bytes.TrimStart((byte)',') : bytes);
        }

        stream.Write("\n  "u8);
        json.WriteEndArray();
    }

    private static void WriteColumns(Utf8JsonWriter json, AddedColumn[] columns, Batch batch, int row)
    {
        foreach (var column in columns)
        {
            if (column.Number is null)
            {
                json.WriteString(column.Name, column.Text!(batch, row));
            }
            else
            {
                json.WriteNumberOrNull(column.Name, column.Number(batch, row));
            }
        }
    }

    private static void WriteBudget(Utf8JsonWriter json, Budget budget)
    {
        json.WriteStartObject(budget.Name);
        json.WriteNumberOrNull("method_percent", budget.Method);
        json.WriteNumberOrNull("inputs_percent", budget.Inputs);
        json.WriteNumberOrNull("combined_percent", budget.Combined);
        if (budget.Details is { } details)
        {
            json.WriteString("basis", details.Basis);
            json.WriteObjects("inputs", details.Contributions, contribution =>
            {
                json.WriteString("input", contribution.Input.Name);
                json.WriteNumberOrNull("percent", contribution.Percent);
                json.WriteNumberOrNull("share", contribution.Share);
            });
        }

        json.WriteEndObject();
    }

    private void WriteDocument(Utf8JsonWriter json, Stream stream, IEnumerable<Batch> batches)
    {
        json.WriteStartObject();
        json.WriteString("method", _request.Edition.Id);
        json.WriteString("fingerprint", _request.Edition.Fingerprint);
        WriteUnits(json);
        if (table.IsPoint)
        {
            WriteResult(json, batches.Single(), 0);
        }
        else
        {
            WriteRows(json, stream, batches);
        }

        if (_request.Meter.BaseConditions is { } conditions)
        {
            WriteTotals(json, conditions, table.Job.Tally);
        }

        json.WriteStrings("notes", Summary.Notes(table.Job));
        json.WriteEndObject();
    }

    private void WriteUnits(Utf8JsonWriter json)
    {
        json.WriteStartObject("units");
        if (_request.Units.IsChosen(Field.Volume.Name))
        {
            json.WriteString(Field.Volume.Name, _request.Units.UnitOf(Field.Volume.Name, ""));
        }

        foreach (var column in _results.Concat(_details).DistinctBy(column => column.Name))
        {
            json.WriteString(column.Name, column.Unit);
        }

        json.WriteEndObject();
    }

    private void WriteResult(Utf8JsonWriter json, Batch batch, int row)
    {
        WriteColumns(json, _results, batch, row);
        if (batch.PhaseOf(row) is { } phase)
        {
            json.WriteString("condensate", phase.Condensate.Name);
        }

        json.WriteStartObject("gas");
        WriteColumns(json, _details, batch, row);
        json.WriteEndObject();
        if (batch.Gases[row]?.Metered is { DerivedInputs.Count: > 0 } gas)
        {
            json.WriteStartObject("derived");
            foreach (var input in gas.DerivedInputs)
            {
                json.WriteNumberOrNull(input.Name, gas.Gas.Analysis[input]);
            }

            json.WriteEndObject();
        }

        if (_request.Analyses is not null)
        {
            json.WriteString("analysis", batch.Gases[row]?.Analysis?.Place);
        }

        if (batch.Budgets[row] is { } budgets)
        {
            json.WriteStartObject("uncertainty");
            budgets.ForEach(budget => WriteBudget(json, budget));
            json.WriteEndObject();
        }

        if (_request.Worksheet is not null)
        {
            json.WriteObjects("steps", batch.Statuses[row] == Status.Refused ? [] : batch.StepsOf(row), line =>
            {
                json.WriteStep(line.Step);
                json.WriteNumberOrNull("value", line.Value);
            });
        }

        json.WriteString("status", batch.StatusName(row));
        json.WriteString("message", batch.Remarks[row]?.Message ?? "");
        json.WriteObjects("findings", batch.Remarks[row]?.Findings ?? [], finding =>
        {
            json.WriteString("cause", finding.Cause);
            json.WriteString("quantity", finding.Quantity);
            json.WriteNumberOrNull("value", finding.Value);
            json.WriteNumberOrNull("limit", finding.Bound);
            json.WriteString("clause", finding.Clause);
        });
    }

    private void WriteTotals(Utf8JsonWriter json, BaseConditions conditions, Tally tally)
    {
        var totals = tally.Totals;
        var combustion = tally.CombustionTemperatures;
        json.WriteStartObject("totals");
        json.WriteNumber("base_temperature", conditions.Temperature.Kelvin);
        json.WriteNumber("base_pressure", conditions.Pressure.Megapascals);
        json.WriteNumberOrNull("combustion_temperature", combustion.Count == 1 ? combustion.First().Kelvin : null);
        json.WriteNumber("rows", totals.Count);
        foreach (var (name, _, sum) in Tally.Sums)
        {
            json.WriteNumberOrNull(name, _request.Units.Express(name, sum(totals)));
        }

        json.WriteNumber("rows_without_energy", totals.CountWithoutEnergy);
        json.WriteNumber("rows_left_out", totals.LeftOutCount);
        json.WriteNumberOrNull("volume_left_out", _request.Units.Express(Field.Volume.Name, totals.LeftOutVolume));
        json.WriteNumber("rows_without_volume", totals.LeftOutCountWithoutVolume);
        json.WriteEndObject();
    }
}
