using System.Globalization;
using static System.FormattableString;

namespace GasStandards.Validation.Mistyping;

/// <summary>How a number differs from the right one.</summary>
internal sealed record Difference(SlipKind Kind, string Description);

/// <summary>The ways to mistype a printed number: all of them, and which one leads to a given number.</summary>
internal static class Slips
{
    // Enough for two digits of an exponent that changed places, as in e-12 and e-21.
    private const int MostPowers = 12;

    private const string AllDigits = "0123456789";

    public static Difference OfSign { get; } = new(SlipKind.Sign, "the sign");

    private static Difference OfExponentSign { get; } = new(SlipKind.ExponentSign, "the sign of the exponent");

    /// <summary>Every slip of a table's number, each value once, under the kind that is likeliest for it.</summary>
    public static IEnumerable<Slip> Of(string text)
    {
        double right = double.Parse(text, CultureInfo.InvariantCulture);
        return Typings(text)
            .Select(typing =>
            {
                double value = double.Parse(typing.Text, CultureInfo.InvariantCulture);
                return new Slip(typing.Difference.Kind, typing.Text, value, typing.Difference.Description);
            })
            .Where(slip => slip.Value != right)
            .DistinctBy(slip => slip.Value);
    }

    /// <summary>The one slip or rounding that turns a number into another; null when there is none.</summary>
    public static Difference? Between(Figures right, Figures typed)
    {
        if (right.Digits == typed.Digits)
        {
            return right.Magnitude == typed.Magnitude ? null : OfMagnitude(right, typed);
        }

        return OfRounding(right, typed) ?? InPlace(right, typed) ?? OfLength(right, typed);
    }

    /// <summary>False for a power of ten that is more than three off.</summary>
    public static bool IsPlausible(Slip slip, double printed) =>
        slip.Kind != SlipKind.PowerOfTen || Math.Abs(Math.Log10(Math.Abs(slip.Value / printed))) < 3.5;

    private static IEnumerable<(string Text, Difference Difference)> Typings(string text)
    {
        var figures = Figures.Of(text);
        string mantissa = text.Split('e', 'E')[0];
        string sign = text[0] == '-' ? "-" : "";
        int[] places = [.. Enumerable.Range(0, mantissa.Length).Where(place => char.IsAsciiDigit(text[place]))];
        yield return (sign == "" ? "-" + text.TrimStart('+') : text[1..], OfSign);
        if (figures.IsWhole && places.Length > 1)
        {
            foreach (int place in places)
            {
                yield return (text.Remove(place, 1), Dropped(text[place]));
            }
        }

        // The value that a lost exponent sign gives depends on where the program has the point.
        if (figures.Exponent != 0)
        {
            yield return (Invariant($"{mantissa}e{-figures.Exponent}"), OfExponentSign);
        }

        foreach (int power in Enumerable.Range(1, MostPowers).SelectMany(power => new[] { power, -power }))
        {
            yield return (Invariant($"{mantissa}e{figures.Exponent + power}"), OfPower(power));
        }

        if (figures.Digits.Length > 0)
        {
            yield return (Invariant($"{sign}0.{figures.Digits}e{-(figures.Magnitude + 1)}"), OfExponentSign);
            yield return (Invariant($"{sign}{figures.Digits.Insert(1, ".")}e{-figures.Magnitude}"), OfExponentSign);
        }

        yield return ("0", new(SlipKind.LeftOut, "zero, as if its term were left out"));
        foreach (var (left, right) in places.Zip(places.Skip(1)))
        {
            yield return (
                Typed(Typed(text, left, text[right]), right, text[left]),
                Transposed(text[left], text[right])
            );
        }

        foreach (var (place, digit) in places.SelectMany(_ => AllDigits, (place, digit) => (place, digit)))
        {
            yield return (Typed(text, place, digit), Replaced(text[place], digit));
        }

        foreach (int place in places.Where(_ => places.Length > 1))
        {
            yield return (text.Remove(place, 1), Dropped(text[place]));
        }

        int[] gaps = [.. Enumerable.Range(places[0], mantissa.Length - places[0] + 1)];
        foreach (var (gap, digit) in gaps.SelectMany(_ => AllDigits, (gap, digit) => (gap, digit)))
        {
            yield return (text.Insert(gap, digit.ToString()), Added(digit));
        }
    }

    private static string Typed(string text, int place, char digit) => text[..place] + digit + text[(place + 1)..];

    private static Difference OfMagnitude(Figures right, Figures typed)
    {
        int power = typed.Magnitude - right.Magnitude;
        if (power == 2 * typed.Exponent || power == -2 * right.Exponent)
        {
            return OfExponentSign;
        }

        if (right.IsWhole && typed.IsWhole && Math.Abs(power) == 1)
        {
            return power < 0 ? Dropped('0') : Added('0');
        }

        return OfPower(power);
    }

    private static Difference? OfRounding(Figures right, Figures typed)
    {
        static bool Shortens(Figures longer, Figures shorter) => longer.RoundedTo(shorter.Printed).Key == shorter.Key;

        if (Shortens(right, typed) || right.CutTo(typed.Printed).Key == typed.Key)
        {
            return new(SlipKind.Rounded, $"rounded to {Wording.Counted(typed.Printed, "digit")}");
        }

        return Shortens(typed, right) ? new(SlipKind.Rounded, "more digits than the standard has") : null;
    }

    // Compared place by place, so that a digit typed into a leading zero counts too.
    private static Difference? InPlace(Figures right, Figures typed)
    {
        int highest = Math.Max(right.Magnitude, typed.Magnitude);
        int lowest = Math.Min(right.Magnitude - right.Digits.Length, typed.Magnitude - typed.Digits.Length);
        List<int> differing = [];
        for (int power = highest; power > lowest && differing.Count <= 2; power--)
        {
            if (right.DigitAt(power) != typed.DigitAt(power))
            {
                differing.Add(power);
            }
        }

        if (differing is [var only])
        {
            return Replaced(right.DigitAt(only), typed.DigitAt(only));
        }

        bool isSwapped =
            differing is [var first, var second]
            && first == second + 1
            && right.DigitAt(first) == typed.DigitAt(second)
            && right.DigitAt(second) == typed.DigitAt(first);
        return isSwapped ? Transposed(right.DigitAt(differing[0]), right.DigitAt(differing[1])) : null;
    }

    private static Difference? OfLength(Figures right, Figures typed)
    {
        if (Surplus(right, typed) is { } dropped)
        {
            return Dropped(dropped);
        }

        return Surplus(typed, right) is { } added ? Added(added) : null;
    }

    /// <summary>The digit without which the longer number reads as the shorter; null when there is none.</summary>
    private static char? Surplus(Figures longer, Figures shorter)
    {
        // A digit before the point takes a power of ten with it, and a first digit may uncover zeros.
        int place = longer.Digits.AsSpan().CommonPrefixLength(shorter.Digits);
        int mostShift = place == 0 ? longer.Digits.Length - shorter.Digits.Length : 1;
        int shift = longer.Magnitude - shorter.Magnitude;
        if (place == longer.Digits.Length || shift < 0 || shift > mostShift)
        {
            return null;
        }

        return longer.Digits.Remove(place, 1).Trim('0') == shorter.Digits ? longer.Digits[place] : null;
    }

    private static Difference OfPower(int power) =>
        new(SlipKind.PowerOfTen, Invariant($"a power of ten, times 1e{power}"));

    private static Difference Replaced(char right, char typed) =>
        new(SlipKind.Digit, $"one digit, {typed} for {right}");

    private static Difference Transposed(char first, char second) =>
        new(SlipKind.Transposition, $"two transposed digits, {second}{first} for {first}{second}");

    private static Difference Dropped(char digit) => new(SlipKind.DroppedDigit, $"one digit less, the {digit}");

    private static Difference Added(char digit) => new(SlipKind.AddedDigit, $"one digit more, the {digit}");
}
