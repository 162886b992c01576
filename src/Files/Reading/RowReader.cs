namespace GasStandards.Files;

/// <summary>Another program's result in one cell, in the unit of its property.</summary>
/// <param name="Value">NaN when the cell is blank or no number.</param>
/// <param name="LastDigit">What one unit of its last printed digit is worth.</param>
/// <param name="SignificantDigits">How many digits it has, from the first that is not zero.</param>
/// <param name="Text">The cell as it stands.</param>
internal readonly record struct ResultCell(double Value, double LastDigit, int SignificantDigits, string Text);

/// <summary>Turns the cells of a row into a gas and a state. It keeps no state, so any core may use it.</summary>
internal sealed class RowReader
{
    // In MPa: wider than any barometer on land reads, and narrow enough to catch a wrong unit.
    private const double LowestAtmosphere = 0.04,
        HighestAtmosphere = 0.12;
    private const string NoAtmosphere =
        "is no atmospheric pressure, which lies between 40 and 120 kPa. Check its unit.";

    private readonly Edition _edition;
    private readonly int _width;
    private readonly int _inputWidth;
    private readonly GasAnalysis _fixedGas;
    private readonly Source[] _columns;
    private readonly Source[] _gasColumns;
    private readonly Source[] _errors;
    private readonly Source _pressure;
    private readonly Source _temperature;
    private readonly Source? _atmosphere;
    private readonly Source? _referenceColumn;

    public RowReader(IReadOnlyList<Source> sources, bool isByVolume, int width, Edition edition)
    {
        Source? Find(string name) => sources.FirstOrDefault(source => source.Heading.Name == name);
        (_edition, _width) = (edition, width);
        (_pressure, _temperature, _atmosphere) = (
            Find(Input.Pressure.Name)!,
            Find(Input.Temperature.Name)!,
            Find(Field.AtmosphericPressure.Name)
        );
        _columns = [.. sources.Where(source => source.IsColumn && !source.Heading.IsError)];
        _inputWidth = sources.Where(source => !source.Heading.Field.IsResult).Max(source => source.Column) + 1;
        _errors = [.. sources.Where(source => source.Heading.IsError)];
        Results = [.. sources.Where(source => source.Heading.Field.IsResult)];

        var gas = sources
            .Where(source => source.Heading is { Field.Input.DescribesGas: true, IsError: false })
            .ToLookup(source => source.IsColumn);
        _gasColumns = [.. gas[true]];
        _fixedGas.IsByVolume = isByVolume;
        foreach (var argument in gas[false])
        {
            _fixedGas[argument.Heading.Field.Input!] = argument.ConstantValue;
        }

        var reference = Find(Field.Reference.Name);
        _referenceColumn = reference is { IsColumn: true } ? reference : null;
        if (reference is { IsColumn: false })
        {
            _fixedGas.ReferenceConditions = Assignments.ParseReference(reference.ValueText, edition, out string fault)
                ?? throw new FileException($"'{reference.ValueText}' {fault}");
        }

        if (_atmosphere is { IsColumn: false, ConstantValue: not (>= LowestAtmosphere and <= HighestAtmosphere) })
        {
            throw new FileException($"{_atmosphere.Text} {NoAtmosphere}");
        }

        if (
            _errors.FirstOrDefault(source =>
                !source.IsColumn && Assignments.ParseError(source.ValueText, source, source.Rule) is null
            ) is
            { } wrong
        )
        {
            throw new FileException($"{wrong.Text}: '{wrong.ValueText}' {Assignments.ErrorForms}");
        }
    }

    public IReadOnlyList<Source> Results { get; }

    /// <summary>The inputs that have an error, from a column or an argument. The atmosphere's counts towards the pressure's.</summary>
    public IEnumerable<Input> InputsWithErrors =>
        _errors.Select(source => source.Heading.Field.Input ?? Input.Pressure).Distinct();

    public CellError? ReadState(RowBlock block, int row, out Pressure pressure, out Temperature temperature)
    {
        // Cells beyond the header mean that the others may have slipped into the wrong columns.
        var error =
            !block.IsBlankFrom(row, _width)
                ? new CellError(
                    "extra_cells",
                    $"Line {block.Line(row)} has {block.Width(row)} cells, and the header {_width}. A decimal comma or a delimiter inside a cell needs quotes. "
                        + $"Beyond the header stand '{string.Join("', '", block.Cells(row).Skip(_width))}'."
                )
            : block.Width(row) < _inputWidth
                ? new CellError(
                    "missing_cells",
                    $"Line {block.Line(row)} ends before column {Sheet.Letter(_inputWidth - 1)}, so it may have been cut off. An empty cell needs its delimiter too."
                )
            : null;
        double reading = Required(_pressure, block, row, ref error);
        pressure = _atmosphere is null
            ? Pressure.FromMegapascals(reading)
            : GaugePressure.FromMegapascals(reading).ToAbsolute(Atmosphere(_atmosphere, block, row, ref error));
        temperature = Temperature.FromKelvin(Required(_temperature, block, row, ref error));
        if (error is not null)
        {
            foreach (var source in _columns)
            {
                source.RefuseOtherHeader(block, row);
            }
        }

        return error;
    }

    /// <summary>A blank cell is an input that was not given, which the method may or may not accept.</summary>
    public CellError? ReadGas(RowBlock block, int row, out GasAnalysis gas)
    {
        CellError? error = null;
        bool isBlank = true;
        gas = _fixedGas;
        foreach (var source in _gasColumns)
        {
            if (source.TryRead(block, row, out double value, ref error))
            {
                gas[source.Heading.Field.Input!] = value;
                isBlank = false;
            }
        }

        // With methane as the balance, a row without its analysis would pass for pure methane.
        if (isBlank && _edition.Composition is not null && !_fixedGas.Given.Any(input => input is Component))
        {
            error ??= _gasColumns[0].Error(block, row, "empty_cell", "is empty, as are those of all other components.");
        }

        if (_referenceColumn is { } column)
        {
            gas.ReferenceConditions = Assignments.ParseReference(
                block.Cell(row, column.Column).ToString(),
                _edition,
                out string fault
            );
            error ??= gas.ReferenceConditions is not null
                ? null
                : column.Error(block, row, Field.Reference.Name, fault);
        }

        return error;
    }

    /// <summary>Whether a row's gas is written just like that of the row before, which spares reading it again.</summary>
    public bool RepeatsGas(RowBlock block, int row)
    {
        foreach (var source in _gasColumns)
        {
            if (
                !block.Cell(row, source.Column).SequenceEqual(block.Cell(row - 1, source.Column))
                || block.Kind(row, source.Column) != block.Kind(row - 1, source.Column)
            )
            {
                return false;
            }
        }

        return _referenceColumn is null;
    }

    /// <summary>Adds the row's errors of the inputs to a preset.</summary>
    public CellError? ReadErrors(RowBlock block, int row, ref InputErrors errors)
    {
        CellError? fault = null;
        MeasurementError? ofAtmosphere = null;
        foreach (var source in _errors)
        {
            var cell = source.IsColumn ? block.Cell(row, source.Column) : source.ValueText;
            if (Numeral.IsBlank(cell))
            {
                continue;
            }

            string text =
                source.IsColumn && Numeral.Scan(cell) is { IsNumber: true, IsPercent: false }
                    ? $"{cell.Trim()} {source.ValueText}"
                    : cell.ToString();
            if (
                Assignments.ParseError(
                    text,
                    source,
                    source.IsColumn && block.Kind(row, source.Column) == CellKind.Number ? default : source.Rule
                )
                is not { } error
            )
            {
                return source.Error(block, row, "not_an_error", Assignments.ErrorForms);
            }

            (errors, ofAtmosphere) = source.Heading.Field.Input is { } input
                ? (errors.With(input, error), ofAtmosphere)
                : (errors, error);
        }

        // The gauge and the barometer are two instruments: each error is of its own reading, and they add in quadrature.
        if (_atmosphere is not null)
        {
            double gauge = errors
                .Entries.FirstOrDefault(entry => entry.Input == Input.Pressure)
                .Error.AbsoluteAt(Required(_pressure, block, row, ref fault));
            double total = double.Hypot(
                gauge,
                ofAtmosphere?.AbsoluteAt(Required(_atmosphere, block, row, ref fault)) ?? 0
            );
            errors = total is > 0 and <= double.MaxValue
                ? errors.With(Input.Pressure, MeasurementError.Absolute(total))
                : errors;
        }

        return fault;
    }

    public ResultCell[] ReadResults(RowBlock block, int row) =>
        [
            .. Results.Select(source =>
            {
                CellError? error = null;
                string text = Numeral.Trim(block.Cell(row, source.Column)).ToString();
                if (
                    !source.TryScan(block, row, out var number, out var unit, ref error)
                    || !double.IsFinite(number.Value)
                )
                {
                    // An ambiguous number is the file's fault, not a gap in the other program's results.
                    return error is { Cause: not "not_a_number" }
                        ? throw new FileException(error.Message)
                        : new ResultCell(double.NaN, double.NaN, 0, text);
                }

                unit ??= Unit.One;
                int digits = text.TakeWhile(c => !char.IsLetter(c))
                    .Where(char.IsDigit)
                    .SkipWhile(c => c == '0')
                    .Count();
                return new ResultCell(
                    unit.Convert(number.Value),
                    unit.Convert(Math.Pow(10, number.LastDigit)),
                    digits,
                    text
                );
            }),
        ];

    private static Pressure Atmosphere(Source source, RowBlock block, int row, ref CellError? error)
    {
        double value = Required(source, block, row, ref error);
        if (value is not (>= LowestAtmosphere and <= HighestAtmosphere))
        {
            error ??= source.Error(block, row, Field.AtmosphericPressure.Name, NoAtmosphere);
        }

        return Pressure.FromMegapascals(value);
    }

    private static double Required(Source source, RowBlock block, int row, ref CellError? error)
    {
        if (!source.TryRead(block, row, out double value, ref error))
        {
            error ??= source.Error(block, row, "empty_cell", "is empty.");
        }

        return value;
    }
}
