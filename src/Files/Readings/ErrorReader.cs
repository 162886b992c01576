using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;

namespace GasStandards.Files.Readings;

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

    private readonly ValueReader[] _columns;
    private readonly Dictionary<Field, MeasurementError> _ofArguments = [];
    private readonly HashSet<Field> _inOtherUnit;
    private readonly ValueReader? _pressure;
    private readonly ValueReader? _atmosphere;

    public ErrorReader(BindingSet bindings, List<ValueReader> values)
    {
        // Beside values in percent or in kWh, a bare error could be in either unit.
        bool IsInOtherUnit(Field field) =>
            (field.IsComponent && bindings.Records.Settings.InPercent)
            || bindings.All.Any(binding =>
                (field.IsComponent ? binding.Meaning.IsFraction : binding.Holds(field))
                && binding.Meaning.Unit is { } unit
                && unit != field.Units[0]
            );

        var errors = values.FindAll(value => value.Binding.Meaning.IsError);
        _columns = [.. errors.Where(error => error.Binding.IsColumn)];
        _inOtherUnit = [.. errors.Select(error => error.Field).Where(IsInOtherUnit)];
        _pressure = values.Find(value => value.Binding.Holds(Field.Pressure));
        _atmosphere = values.Find(value => value.Binding.Holds(Field.AtmosphericPressure));
        foreach (var argument in errors.Except(_columns))
        {
            string text = argument.Binding.ValueText;
            _ofArguments[argument.Field] = Parse(text, argument.Field, argument.Rule)
                ?? throw new FileException($"{argument.Binding.Text}: '{text}' {NoError.Text}");
        }

        var ofInputs = errors.Where(error => error.Field != Field.Volume);
        Inputs = [.. ofInputs.Select(error => error.Field.Input ?? Input.Pressure).Distinct()];
    }

    /// <summary>The inputs that have an error. The atmosphere's counts towards the pressure's.</summary>
    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>Adds a row's errors to a preset, and gives that of its volume apart.</summary>
    public CellError? Read(RowBlock block, int row, ref InputErrors errors, out MeasurementError ofVolume)
    {
        Dictionary<Field, MeasurementError> given = [];
        ofVolume = default;
        foreach (var column in _columns)
        {
            var cell = block.Cell(row, column.Column);
            var number = Numeral.Scan(cell);
            string text = number is { IsNumber: true, IsPercent: false }
                ? $"{cell.Trim()} {column.Binding.ValueText}"
                : cell.ToString();
            var rule = block.Kind(row, column.Column) == CellKind.Number ? default : column.Rule;
            if (Parse(text, column.Field, rule) is { } error)
            {
                given[column.Field] = error;
            }
            else if (!number.IsEmpty)
            {
                return CellError.At(column.Binding, block, row, NoError);
            }
        }

        given = given.Concat(_ofArguments).ToDictionary();
        foreach (var (field, error) in given)
        {
            errors = field.Input is null ? errors : errors.With(field.Input, error);
        }

        ofVolume = given.GetValueOrDefault(Field.Volume);
        errors = WithAtmosphere(errors, given.GetValueOrDefault(Field.AtmosphericPressure), block, row);
        return null;
    }

    // 0.25%, 0.15K or 0.1%of10MPa.
    private MeasurementError? Parse(string text, Field field, DecimalRule rule)
    {
        var amounts = text.Split(Of, StringSplitOptions.TrimEntries).Select(part => ParseAmount(part, field, rule));
        return amounts.ToList() switch
        {
            [{ Percent: { } percent }] => MeasurementError.Relative(percent),
            [{ Absolute: { } absolute }] => MeasurementError.Absolute(absolute),
            [{ Percent: { } percent }, { Absolute: { } span }] => MeasurementError.Reduced(percent, span),
            _ => null,
        };
    }

    // What a part can mean: a share of something, an amount in the library's unit, both or neither.
    private (double? Percent, double? Absolute) ParseAmount(string text, Field field, DecimalRule rule)
    {
        var (number, meaning) = new Meaning(field).Split(text).GetValueOrDefault();
        if (meaning is null || rule.Settle(ref number) is not null || number.Value is not (>= 0 and <= Largest))
        {
            return default;
        }

        if (number.IsPercent)
        {
            double? percent = meaning.Traits == Traits.None ? number.Value : null;
            return (percent, field.IsComponent ? Unit.Percent.Convert(number.Value) : null);
        }

        var assumed = field.NeedsUnit || _inOtherUnit.Contains(field) ? null : Unit.One;
        return (null, (meaning.Unit ?? assumed)?.ConvertDifference(number.Value));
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
