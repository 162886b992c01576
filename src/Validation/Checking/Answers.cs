using System.Globalization;
using GasStandards.Model.Steps;

namespace GasStandards.Validation.Checking;

/// <summary>What another implementation gave. The rows are read once.</summary>
internal sealed record Answers(IReadOnlyList<GasProperty> Properties, IEnumerable<Answer> Rows)
{
    public GasOptions Options { get; init; } = GasOptions.Default;

    /// <summary>The steps that it gave too, in the order of computing.</summary>
    public IReadOnlyList<StepDefinition> Steps { get; init; } = [];
}

/// <summary>One row of <see cref="Answers"/>.</summary>
/// <param name="Line">Its line in a file, or its number from 1.</param>
/// <param name="Point">Its inputs.</param>
/// <param name="Readings">One for each of <see cref="Answers.Properties"/>.</param>
/// <param name="Fault">Why its inputs could not be read; <paramref name="Point"/> then means nothing.</param>
internal sealed record Answer(long Line, TestPoint Point, Reading[] Readings, string? Fault = null)
{
    /// <summary>One for each of <see cref="Answers.Steps"/>.</summary>
    public Reading[] Steps { get; init; } = [];

    public bool HasValue => Array.Exists(Readings, reading => reading.IsNumber);
}

/// <summary>One of their values, with the digits that it was printed to.</summary>
/// <param name="Value">In the unit of its property; not finite when it is blank or no number.</param>
/// <param name="LastDigit">What one unit of its last digit is worth.</param>
/// <param name="Digits">How many significant digits it has.</param>
/// <param name="IsBlank">True when no answer was given, which differs from an answer that is no number.</param>
internal readonly record struct Reading(double Value, float LastDigit, byte Digits, bool IsBlank = false)
{
    // A double keeps this many digits. Any beyond, as in 0.8408400000000001, are noise of the binary form.
    private const int SoundDigits = 15;

    public static Reading Blank => new(double.NaN, 0, 0, IsBlank: true);

    public bool IsNumber => double.IsFinite(Value);

    /// <summary>An answer was given, and it is NaN or text.</summary>
    public bool IsNotANumber => !IsBlank && !IsNumber;

    public static Reading Printed(double value, double lastDigit, int digits) =>
        digits > SoundDigits || !double.IsFinite(value) ? Of(value) : new(value, Narrow(lastDigit), (byte)digits);

    /// <summary>A value that was never text counts as printed in its shortest form.</summary>
    public static Reading Of(double value)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return new(value, 1, 0);
        }

        Span<char> text = stackalloc char[32];
        Math.Abs(value).TryFormat(text, out int length, "E14", CultureInfo.InvariantCulture);
        int letter = text.IndexOf('E');
        int exponent = int.Parse(text[(letter + 1)..length], CultureInfo.InvariantCulture);
        int digits = text[..letter].TrimEnd('0').Length - ".".Length;
        return new(value, Narrow(Math.Pow(10, exponent + 1 - digits)), (byte)digits);
    }

    // An infinite rounding would excuse any value.
    private static float Narrow(double lastDigit) => (float)Math.Min(lastDigit, float.MaxValue);
}

/// <summary>
/// How a column was rounded. One cell does not tell, since programs drop trailing zeros: 0.84 among values of five
/// decimals is 0.84000. A column has either fixed decimals or fixed digits, and the coarser reading is the true one.
/// </summary>
internal sealed class ColumnRounding
{
    private float _finestDigit = float.PositiveInfinity;
    private int _mostDigits;

    public void Add(Reading reading)
    {
        if (reading.IsNumber)
        {
            _finestDigit = Math.Min(_finestDigit, reading.LastDigit);
            _mostDigits = Math.Max(_mostDigits, reading.Digits);
        }
    }

    /// <summary>The most that rounding can have moved a value: half a unit.</summary>
    public double Of(Reading reading) =>
        Math.Max(_finestDigit, reading.LastDigit * Math.Pow(10, reading.Digits - _mostDigits)) / 2;
}
