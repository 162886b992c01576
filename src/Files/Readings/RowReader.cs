using System.Runtime.CompilerServices;
using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

/// <summary>Turns rows of cells into <see cref="ReadingBlock"/>. It keeps no state, so any core may use it.</summary>
internal sealed class RowReader
{
    private static readonly Fault MayBeTotal = TimeReader.NoTime with
    {
        Text = "is not a time, so the row may be a total, and is not summed. Give it a time if it is a reading.",
    };

    private readonly int _width;
    private readonly int _inputWidth;
    private readonly ValueReader? _pressure;
    private readonly ValueReader? _temperature;
    private readonly ValueReader? _atmosphere;
    private readonly ValueReader? _volume;

    // Where volumes are summed: the column in which a reading has its time, and a total has none.
    private readonly Binding? _requiredTime;

    public RowReader(BindingSet bindings)
    {
        var (records, needs) = (bindings.Records, bindings.Needs);
        Values = ValueReader.For(bindings);
        Gas = new GasReader(bindings, Values);
        Errors = new ErrorReader(bindings, Values);
        _width = records.Grid is null ? Values.Count : records.Header.Cells.Length;
        var inputs = bindings.Own.Where(binding => !needs.IsResult(binding.Field) && !bindings.IsOptional(binding));
        _inputWidth = inputs.Select(binding => binding.Column + 1).DefaultIfEmpty().Max();
        _pressure = Find(Field.Pressure);
        _temperature = Find(Field.Temperature);
        _atmosphere = Find(Field.AtmosphericPressure);
        _volume = Find(Field.Volume);

        // The date on a certificate of one sample is that of its issue, and does not say from when it holds.
        var times = new TimeColumns(bindings);
        Time = needs.WithTimes || (needs.IsOfAnalyses && records.Header.Samples?.Count != 1) ? times.Find() : null;
        if (records.Certificate is null && records.SampleRows.Count > 0)
        {
            Notes = new NoteRows(bindings);
            if (_volume is not null)
            {
                _requiredTime = times.FindRequired();
                new VolumeChecks(bindings).Run(_volume, _pressure!, hasTimes: _requiredTime is not null);
            }
        }
    }

    /// <summary>A reader for each column and argument in use.</summary>
    public List<ValueReader> Values { get; }

    public GasReader Gas { get; }

    public ErrorReader Errors { get; }

    /// <summary>Null unless times are wanted and the file has them.</summary>
    public TimeReader? Time { get; }

    /// <summary>Null for a table that can have no totals.</summary>
    public NoteRows? Notes { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadingBlock readings)
    {
        var block = readings.Rows;
        int gas = -1;
        for (int row = 0; row < block.Count; row++)
        {
            // An error names its own line, so it is not handed on.
            if (row == 0 || readings.Gases[gas].Error is not null || !Gas.Repeats(block, row))
            {
                gas++;
                Gas.Read(block, row, out readings.Gases[gas]);
            }

            var error = ReadState(readings, row) ?? readings.Gases[gas].Error;
            bool isNote = row >= readings.FirstFootnote || Notes?.IsTotal(block, row, error is not null) == true;
            if (error is not null && !isNote)
            {
                RefuseSecondTable(block, row);
            }

            readings.GasOfRow[row] = gas;
            readings.IsNote[row] = isNote;
            readings.Errors[row] = isNote ? null : error;
        }
    }

    private static bool ChangesMeaning(Meaning first, Meaning second)
    {
        bool addsTrait = (second.Traits & ~first.Traits & (Traits.Gauge | Traits.Volume)) != Traits.None;
        bool isAbsolute = second is { Traits: Traits.Absolute } or { Traits: Traits.None, Unit: not null };
        bool hasOtherUnit = second.Unit is not null && second.Unit != first.Unit;
        return second.Field != first.Field || hasOtherUnit || addsTrait || (first.Traits == Traits.Gauge && isAbsolute);
    }

    private ValueReader? Find(Field field)
    {
        var found = Values.Find(value => value.Binding.Holds(field));
        return found is { Binding.IsColumn: false } && found.Implausible(found.Constant) is { } fault
            ? throw new FileException($"{found.Binding.Text} {fault.Text}")
            : found;
    }

    private CellError? ReadState(ReadingBlock readings, int row)
    {
        var block = readings.Rows;
        var error = WrongWidth(block, row);
        bool hasSlipped = error is not null;
        if (_pressure is not null && _temperature is not null)
        {
            double reading = _pressure.Require(block, row, ref error);
            double atmosphere = _atmosphere?.Require(block, row, ref error) ?? 0;
            readings.Pressures[row] = Pressure.FromMegapascals(reading + atmosphere);
            readings.Temperatures[row] = Temperature.FromKelvin(_temperature.Require(block, row, ref error));
        }

        if (_volume is not null)
        {
            double volume = _volume.Require(block, row, ref error);

            // A merged cell counts once, in its first row.
            bool isCounted = _volume.Column >= 0 && block.Continues(row, _volume.Column);
            readings.Volumes[row] = hasSlipped ? double.NaN : volume * (isCounted ? 0 : 1);
        }

        if (_requiredTime is { } time && !TimeColumns.MayBeTime(block.Cell(row, time.Column)))
        {
            error ??= CellError.At(time, block, row, MayBeTotal);
        }

        return error ?? Time?.Read(block, row, out readings.Times[row]);
    }

    private CellError? WrongWidth(RowBlock block, int row)
    {
        // Cells beyond the header mean that the others may have slipped into the wrong columns.
        if (!block.IsBlankFrom(row, _width))
        {
            return new CellError(
                "extra_cells",
                $"Line {block.Line(row)} has {block.Width(row)} cells, and the header {_width}. "
                    + "A decimal comma or a delimiter inside a cell needs quotes. "
                    + $"Beyond the header stand '{string.Join("', '", block.Cells(row).Skip(_width))}'."
            );
        }

        if (block.Width(row) < _inputWidth)
        {
            return new CellError(
                "missing_cells",
                $"Line {block.Line(row)} ends before column {Grid.Letter(_inputWidth - 1)}, "
                    + "so it may have been cut off. An empty cell needs its delimiter too."
            );
        }

        return null;
    }

    // The rows of a second table with other columns or units would be read by the first one's header.
    private void RefuseSecondTable(RowBlock block, int row)
    {
        var columns = Values.Select(value => value.Binding).Where(binding => binding.IsColumn);
        foreach (var binding in columns.Where(binding => !binding.Meaning.IsError))
        {
            // A letter or two is more likely an instrument's flag.
            var cell = Numeral.Trim(block.Cell(row, binding.Column));
            if (cell.Length <= 2 || Numeral.Scan(cell).IsNumber || binding.Text.AsSpan().IndexOf(cell) >= 0)
            {
                continue;
            }

            string text = cell.ToString();
            var other = Meaning.Parse(text) ?? new Meaning(binding.Field).With(text);

            // "1*)" is a number with a footnote, though 1 is a unit too.
            if (other is not null && Words.Key(text) != Unit.One.Name && ChangesMeaning(binding.Meaning, other))
            {
                const string Advice =
                    "starts another table, with another quantity or unit in this column. Put it in a file of its own.";
                throw new FileException(CellError.At(binding, block, row, new Fault("", Advice)).Message);
            }
        }
    }
}
