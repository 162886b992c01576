namespace GasStandards;

/// <summary>The errors of a set of measured inputs. An input that is not listed counts as exact.</summary>
/// <example><c>InputErrors.None.With(Input.Pressure, MeasurementError.Relative(0.25))</c></example>
public sealed class InputErrors
{
    private readonly Input[] _fromPreset;

    private InputErrors(IReadOnlyList<(Input Input, MeasurementError Error)> entries, Input[] fromPreset)
    {
        Entries = entries;
        _fromPreset = fromPreset;
    }

    /// <summary>Every input is exact.</summary>
    public static InputErrors None { get; } = new([], []);

    /// <summary>Each input with its error.</summary>
    public IReadOnlyList<(Input Input, MeasurementError Error)> Entries { get; }

    /// <summary>
    /// The typical errors that a standard lists, such as table 2 of GOST R 8.769-2011. Those of inputs that a gas lacks
    /// are skipped.
    /// </summary>
    /// <exception cref="ArgumentException">The standard lists none.</exception>
    public static InputErrors Typical(Edition edition)
    {
        if (edition.TypicalErrors.Count == 0)
        {
            throw new ArgumentException($"{edition.Designation} gives no typical input errors.", nameof(edition));
        }

        var entries = edition.TypicalErrors.Select(error => (error.Input, MeasurementError.Absolute(error.Absolute)));
        return new([.. entries], [.. edition.TypicalErrors.Select(error => error.Input)]);
    }

    /// <summary>A copy with the error of one input added or replaced.</summary>
    public InputErrors With(Input input, MeasurementError measurementError)
    {
        var others = Entries.Where(entry => entry.Input != input);
        return new([.. others, (input, measurementError)], [.. _fromPreset.Where(other => other != input)]);
    }

    internal bool IsFromPreset(Input input) => _fromPreset.Contains(input);
}
