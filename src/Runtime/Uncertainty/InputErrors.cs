namespace GasStandards;

/// <summary>The errors of a set of measured inputs. An input that is not listed counts as exact.</summary>
/// <example><c>InputErrors.None.With(Input.Pressure, MeasurementError.Relative(0.25))</c></example>
public sealed class InputErrors
{
    private readonly ulong _fromPreset;

    private InputErrors(IReadOnlyList<(Input Input, MeasurementError Error)> entries, ulong fromPreset)
    {
        Entries = entries;
        _fromPreset = fromPreset;
    }

    /// <summary>Every input is exact.</summary>
    public static InputErrors None { get; } = new([], 0);

    /// <summary>Each input with its error.</summary>
    public IReadOnlyList<(Input Input, MeasurementError Error)> Entries { get; }

    /// <summary>The typical errors that a standard lists, such as table 2 of GOST R 8.769-2011. Those of inputs that a gas lacks are skipped.</summary>
    /// <exception cref="ArgumentException">The standard lists none.</exception>
    public static InputErrors Typical(Edition edition) =>
        edition.TypicalErrors.Count > 0
            ? new(
                [.. edition.TypicalErrors.Select(error => (error.Input, MeasurementError.Absolute(error.Absolute)))],
                ulong.MaxValue
            )
            : throw new ArgumentException($"{edition.Designation} gives no typical input errors.", nameof(edition));

    /// <summary>A copy with the error of one input added or replaced.</summary>
    public InputErrors With(Input input, MeasurementError measurementError) =>
        new([.. Entries.Where(entry => entry.Input != input), (input, measurementError)], _fromPreset & ~input.Bit);

    internal bool IsFromPreset(Input input) => (_fromPreset & input.Bit) != 0;
}
