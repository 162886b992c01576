using System.Globalization;

namespace GasStandards.Validation.Mistyping;

/// <summary>A written number without its sign, in a form that does not depend on its notation.</summary>
/// <param name="Digits">From the first to the last that is not zero; empty for zero.</param>
/// <param name="Magnitude">The power of ten of the first digit.</param>
internal readonly record struct Figures(string Digits, int Magnitude)
{
    // A double keeps this many digits. Any beyond, as in 0.15383259999999999, are noise of the binary form.
    private const int SoundDigits = 15;

    /// <summary>How many significant digits are written, with the zeros at the end.</summary>
    public int Printed { get; private init; }

    /// <summary>The exponent as it is written; zero when there is none.</summary>
    public int Exponent { get; private init; }

    /// <summary>Whether it has neither a point nor an exponent.</summary>
    public bool IsWhole { get; private init; }

    public bool IsZero => Digits.Length == 0;

    /// <summary>Equal for equal numbers.</summary>
    public (string Digits, int Magnitude) Key => (Digits, Magnitude);

    public double Value =>
        double.Parse(FormattableString.Invariant($"0.{Digits}0e{Magnitude + 1}"), CultureInfo.InvariantCulture);

    /// <summary>Reads a number as tables write it.</summary>
    public static Figures Of(string text)
    {
        string[] parts = text.TrimStart('-', '+').Split('e', 'E');
        return Of(parts[0], parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
    }

    /// <summary>From digits with at most one point, and the power of ten that follows them.</summary>
    public static Figures Of(string mantissa, int exponent)
    {
        int point = mantissa.IndexOf('.');
        string all = point < 0 ? mantissa : mantissa.Remove(point, 1);
        string significant = all.TrimStart('0');
        string digits = significant.TrimEnd('0');
        int decimals = point < 0 ? 0 : all.Length - point;
        int magnitude = digits.Length == 0 ? 0 : significant.Length - 1 - decimals + exponent;
        var figures = new Figures(digits, magnitude)
        {
            Printed = Math.Max(1, significant.Length),
            Exponent = exponent,
            IsWhole = point < 0 && exponent == 0,
        };
        return digits.Length > SoundDigits ? figures.RoundedTo(SoundDigits) : figures;
    }

    /// <summary>Times a power of ten.</summary>
    public Figures Scaled(int power) => IsZero ? this : this with { Magnitude = Magnitude + power };

    public Figures CutTo(int count) =>
        Digits.Length <= count ? this : this with { Digits = Digits[..count].TrimEnd('0'), Printed = count };

    public Figures RoundedTo(int count)
    {
        if (Digits.Length <= count || Digits[count] < '5')
        {
            return CutTo(count);
        }

        string kept = Digits[..count].TrimEnd('9');
        return kept.Length == 0
            ? this with
            {
                Digits = "1",
                Magnitude = Magnitude + 1,
                Printed = count,
            }
            : this with
            {
                Digits = kept[..^1] + (char)(kept[^1] + 1),
                Printed = count,
            };
    }

    /// <summary>The digit that stands for a power of ten.</summary>
    public char DigitAt(int power)
    {
        int index = Magnitude - power;
        return index >= 0 && index < Digits.Length ? Digits[index] : '0';
    }
}
