using System.Globalization;

namespace GasStandards.Validation;

/// <summary>The ways to mistype a printed number.</summary>
internal static class Slips
{
    // Enough for two digits of an exponent that changed places, as in e-12 and e-21.
    private const int MostPowers = 12;

    /// <summary>Every slip, each value once. Those of the digits run from the left, so the grossest come first.</summary>
    public static IEnumerable<Slip> Of(string text)
    {
        int end = text.IndexOfAny(['e', 'E']) is >= 0 and var letter ? letter : text.Length;
        int exponent = end < text.Length ? int.Parse(text[(end + 1)..], CultureInfo.InvariantCulture) : 0;
        int[] places = [.. Enumerable.Range(0, end).Where(place => char.IsAsciiDigit(text[place]))];
        IEnumerable<Slip> all =
        [
            Make(SlipKind.Sign, text[0] == '-' ? text[1..] : "-" + text.TrimStart('+'), "the sign"),
            .. Enumerable
                .Range(1, MostPowers)
                .SelectMany(power => new[] { power, -power })
                .Select(power =>
                    Make(
                        SlipKind.PowerOfTen,
                        FormattableString.Invariant($"{text[..end]}e{exponent + power}"),
                        FormattableString.Invariant($"a power of ten, times 1e{power}")
                    )
                ),
            .. places.Zip(places.Skip(1), (left, right) =>
                Make(
                    SlipKind.Transposition,
                    Typed(Typed(text, left, text[right]), right, text[left]),
                    $"two transposed digits, {text[right]}{text[left]} for {text[left]}{text[right]}"
                )
            ),
            .. places.SelectMany(place =>
                "0123456789".Select(digit =>
                    Make(SlipKind.Digit, Typed(text, place, digit), $"one digit, {digit} for {text[place]}")
                )
            ),
        ];
        double printed = double.Parse(text, CultureInfo.InvariantCulture);
        return all.Where(slip => slip.Value != printed).DistinctBy(slip => slip.Value);
    }

    /// <summary>Whether a slip is within three powers of ten of the printed value.</summary>
    public static bool IsNear(Slip slip, double printed) => Math.Abs(Math.Log10(Math.Abs(slip.Value / printed))) < 3.5;

    private static string Typed(string text, int place, char digit) => text[..place] + digit + text[(place + 1)..];

    private static Slip Make(SlipKind kind, string text, string description) =>
        new(kind, text, double.Parse(text, CultureInfo.InvariantCulture), description);
}
