using System.Runtime.CompilerServices;

namespace GasStandards.Files;

/// <summary>Turns rows of cells into <see cref="Readings"/>. It keeps no state, so any core may use it.</summary>
internal sealed class RowReader
{
    // In MPa: wider than any barometer on land reads, and narrow enough to catch a wrong unit.
    private const double LowestAtmosphere = 0.04;
    private const double HighestAtmosphere = 0.12;

    private static readonly Fault NoAtmosphere = new(
        Field.AtmosphericPressure.Name,
        "is no atmospheric pressure, which lies between 40 and 120 kPa. Check its unit."
    );
    private static readonly Fault NoVolume = new(Field.Volume.Name, "is no volume: it is negative or not finite.");
    private static readonly Fault MayBeTotal = TimeReader.NoTime with
    {
        Text = "is not a time, so the row may be a total, and is not summed. Give it a time if it is a reading.",
    };

    private readonly int _width;
    private readonly int _inputWidth;
    private readonly Source[] _columns;
    private readonly Source? _pressure;
    private readonly Source? _temperature;
    private readonly Source? _atmosphere;
    private readonly Source? _volume;

    /// <summary>
    /// Makes a reader for rows of a width, from the layout's sources with all that a sample adds to them.
    /// </summary>
    public RowReader(Layout layout, IReadOnlyList<Source> sources, int width)
    {
        Source? Find(Field field) => sources.FirstOrDefault(source => source.Holds(field));

        _width = width;
        _columns = [.. sources.Where(source => source.IsColumn && !source.Heading.IsError)];
        var inputs = sources.Where(source => !layout.Demand.IsResult(source.Field));
        _inputWidth = inputs.Select(source => source.Column + 1).DefaultIfEmpty().Max();
        _pressure = Find(Field.Of(Input.Pressure));
        _temperature = Find(Field.Of(Input.Temperature));
        _atmosphere = Find(Field.AtmosphericPressure);
        _volume = Find(Field.Volume);
        Gas = new GasReader(layout, sources);
        Errors = new ErrorReader(sources);
        if (_atmosphere is { IsColumn: false } && !IsAtmosphere(_atmosphere.ConstantValue))
        {
            throw new FileException($"{_atmosphere.Text} {NoAtmosphere.Text}");
        }

        if (_volume is { IsColumn: false } && !IsVolume(_volume.ConstantValue))
        {
            throw new FileException($"{_volume.Text} {NoVolume.Text}");
        }
    }

    public GasReader Gas { get; }

    public ErrorReader Errors { get; }

    /// <summary>Null unless times are wanted and the file has them.</summary>
    public TimeReader? Time { get; init; }

    /// <summary>Where volumes are summed: the column in which a reading has its time, and a total has none.</summary>
    public Source? RequiredTime { get; init; }

    /// <summary>Null for a table that can have no totals.</summary>
    public NoteRows? Notes { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Readings readings)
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

    private static bool IsAtmosphere(double megapascals) => megapascals is >= LowestAtmosphere and <= HighestAtmosphere;

    private static bool IsVolume(double cubicMetres) => cubicMetres is >= 0 and <= double.MaxValue;

    private static bool ChangesMeaning(Heading first, Heading second)
    {
        bool addsTrait = (second.Traits & ~first.Traits & (Traits.Gauge | Traits.Volume)) != Traits.None;
        bool isAbsolute = second is { Traits: Traits.Absolute } or { Traits: Traits.None, Unit: not null };
        bool hasOtherUnit = second.Unit is not null && second.Unit != first.Unit;
        return second.Field != first.Field || hasOtherUnit || addsTrait || (first.Traits == Traits.Gauge && isAbsolute);
    }

    private CellError? ReadState(Readings readings, int row)
    {
        var block = readings.Rows;
        var error = WrongWidth(block, row);
        bool hasSlipped = error is not null;
        if (_pressure is not null && _temperature is not null)
        {
            readings.Pressures[row] = ToAbsolute(_pressure.Require(block, row, ref error), block, row, ref error);
            readings.Temperatures[row] = Temperature.FromKelvin(_temperature.Require(block, row, ref error));
        }

        if (_volume is not null)
        {
            double volume = _volume.Require(block, row, ref error);
            error ??= IsVolume(volume) ? null : _volume.Error(block, row, NoVolume);
            readings.Volumes[row] = IsVolume(volume) && !hasSlipped ? volume : double.NaN;
        }

        if (RequiredTime is { } time && !ArchiveChecks.MayBeTime(block.Cell(row, time.Column)))
        {
            error ??= time.Error(block, row, MayBeTotal);
        }

        return error ?? Time?.Read(block, row, out readings.Times[row]);
    }

    private Pressure ToAbsolute(double reading, RowBlock block, int row, ref CellError? error)
    {
        if (_atmosphere is null)
        {
            return Pressure.FromMegapascals(reading);
        }

        double atmosphere = _atmosphere.Require(block, row, ref error);
        error ??= IsAtmosphere(atmosphere) ? null : _atmosphere.Error(block, row, NoAtmosphere);
        return GaugePressure.FromMegapascals(reading).ToAbsolute(Pressure.FromMegapascals(atmosphere));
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
                $"Line {block.Line(row)} ends before column {Sheet.Letter(_inputWidth - 1)}, "
                    + "so it may have been cut off. An empty cell needs its delimiter too."
            );
        }

        return null;
    }

    // The rows of a second table with other columns or units would be read by the first one's header.
    private void RefuseSecondTable(RowBlock block, int row)
    {
        foreach (var source in _columns)
        {
            // A letter or two is more likely an instrument's flag.
            var cell = Numeral.Trim(block.Cell(row, source.Column));
            if (cell.Length <= 2 || Numeral.Scan(cell).IsNumber || source.Text.AsSpan().IndexOf(cell) >= 0)
            {
                continue;
            }

            string text = cell.ToString();
            var other = Heading.Parse(text) ?? new Heading(source.Field).With(text);
            if (other is not null && ChangesMeaning(source.Heading, other))
            {
                const string Advice =
                    "starts another table, with another quantity or unit in this column. Put it in a file of its own.";
                throw new FileException(source.Error(block, row, new Fault("", Advice)).Message);
            }
        }
    }
}
