namespace GasStandards.Files;

/// <summary>Reads the errors of the inputs, from <c>u_pressure</c> and its like.</summary>
internal sealed class ErrorReader
{
    private const double Largest = 1e100;

    private static readonly string[] Of = ["of", "OF", "от"];
    private static readonly Fault NoError = new(
        "not_an_error",
        "is not an error with a clear unit. "
            + "Write it like 0.25% (relative), 0.15K or 0.02mol% (absolute), or 0.1%of10MPa (reduced)."
    );

    private readonly Source[] _columns;
    private readonly Dictionary<Field, MeasurementError> _ofArguments = [];
    private readonly Source? _pressure;
    private readonly Source? _atmosphere;

    public ErrorReader(IReadOnlyList<Source> sources)
    {
        var errors = sources.Where(source => source.Heading.IsError).ToList();
        _columns = [.. errors.Where(source => source.IsColumn)];
        _pressure = sources.FirstOrDefault(source => source.Holds(Field.Of(Input.Pressure)));
        _atmosphere = sources.FirstOrDefault(source => source.Holds(Field.AtmosphericPressure));
        foreach (var argument in errors.Where(source => !source.IsColumn))
        {
            _ofArguments[argument.Field] = Parse(argument.ValueText, argument, argument.Rule)
                ?? throw new FileException($"{argument.Text}: '{argument.ValueText}' {NoError.Text}");
        }

        var ofInputs = errors.Where(source => source.Field != Field.Volume);
        Inputs = [.. ofInputs.Select(source => source.Field.Input ?? Input.Pressure).Distinct()];
    }

    /// <summary>The inputs that have an error. The atmosphere's counts towards the pressure's.</summary>
    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>Adds a row's errors to a preset, and gives that of its volume apart.</summary>
    public CellError? Read(RowBlock block, int row, ref InputErrors errors, out MeasurementError ofVolume)
    {
        Dictionary<Field, MeasurementError> given = [];
        ofVolume = default;
        foreach (var source in _columns.Where(source => !Numeral.IsBlank(block.Cell(row, source.Column))))
        {
            if (ParseCell(source, block, row) is not { } error)
            {
                return source.Error(block, row, NoError);
            }

            given[source.Field] = error;
        }

        MeasurementError ofAtmosphere = default;
        foreach (var (field, error) in given.Concat(_ofArguments))
        {
            errors = field.Input is null ? errors : errors.With(field.Input, error);
            ofVolume = field == Field.Volume ? error : ofVolume;
            ofAtmosphere = field == Field.AtmosphericPressure ? error : ofAtmosphere;
        }

        errors = WithAtmosphere(errors, ofAtmosphere, block, row);
        return null;
    }

    private static MeasurementError? ParseCell(Source source, RowBlock block, int row)
    {
        var cell = block.Cell(row, source.Column);
        bool isBare = Numeral.Scan(cell) is { IsNumber: true, IsPercent: false };
        string text = isBare ? $"{cell.Trim()} {source.ValueText}" : cell.ToString();
        return Parse(text, source, block.Kind(row, source.Column) == CellKind.Number ? default : source.Rule);
    }

    // 0.25%, 0.15K or 0.1%of10MPa.
    private static MeasurementError? Parse(string text, Source source, DecimalRule rule)
    {
        var amounts = text.Split(Of, StringSplitOptions.TrimEntries).Select(part => ParseAmount(part, source, rule));
        return amounts.ToList() switch
        {
            [{ Percent: { } percent }] => MeasurementError.Relative(percent),
            [{ Absolute: { } absolute }] => MeasurementError.Absolute(absolute),
            [{ Percent: { } percent }, { Absolute: { } span }] => MeasurementError.Reduced(percent, span),
            _ => null,
        };
    }

    // What a part can mean: a share of something, an amount in the library's unit, both or neither.
    private static (double? Percent, double? Absolute) ParseAmount(string text, Source source, DecimalRule rule)
    {
        if (Assignments.Split(text, new Heading(source.Field)) is not { } parts)
        {
            return default;
        }

        var (number, heading) = parts;
        if (rule.Settle(ref number) is not null || number.Value is not (>= 0 and <= Largest))
        {
            return default;
        }

        if (number.IsPercent)
        {
            double? percent = heading.Traits == Traits.None ? number.Value : null;
            return (percent, source.Field.IsComponent ? Unit.Percent.Convert(number.Value) : null);
        }

        var assumed = source.Field.NeedsUnit || source.NeedsOwnUnit ? null : Unit.One;
        return (null, (heading.Unit ?? assumed)?.ConvertDifference(number.Value));
    }

    // The gauge and the barometer are two instruments: each error is of its own reading, and they add in quadrature.
    private InputErrors WithAtmosphere(InputErrors errors, MeasurementError ofAtmosphere, RowBlock block, int row)
    {
        if (_pressure is null || _atmosphere is null)
        {
            return errors;
        }

        _pressure.Read(block, row, out double gauge);
        _atmosphere.Read(block, row, out double atmosphere);
        var ofGauge = errors.Entries.FirstOrDefault(entry => entry.Input == Input.Pressure).Error;
        double total = double.Hypot(ofGauge.AbsoluteAt(gauge), ofAtmosphere.AbsoluteAt(atmosphere));
        return total is > 0 and <= double.MaxValue
            ? errors.With(Input.Pressure, MeasurementError.Absolute(total))
            : errors;
    }
}
