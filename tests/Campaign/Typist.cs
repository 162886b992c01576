using System.Globalization;
using GasStandards.Validation;

namespace GasStandards.Campaign;

/// <summary>Mistypes numbers at random. It shares no code with the product's own list of slips.</summary>
internal sealed class Typist(Random random)
{
    public static SlipKind[] Kinds { get; } =
    [
        SlipKind.Sign,
        SlipKind.ExponentSign,
        SlipKind.PowerOfTen,
        SlipKind.Digit,
        SlipKind.DroppedDigit,
        SlipKind.AddedDigit,
        SlipKind.Transposition,
    ];

    public static double ValueOf(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public T OneOf<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>A number with one slip of any kind that it can have, and another value.</summary>
    public string Mistype(string text)
    {
        while (true)
        {
            string typed = Mistype(text, OneOf(Kinds));
            if (double.TryParse(typed, CultureInfo.InvariantCulture, out double value) && value != ValueOf(text))
            {
                return typed;
            }
        }
    }

    private string Mistype(string text, SlipKind kind)
    {
        string[] parts = text.Split('e', 'E');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;

        // The zero before the point of a fraction is no significant digit, and nobody mistypes it.
        int first = parts[0].TrimStart('-').StartsWith("0.", StringComparison.Ordinal) ? parts[0].IndexOf('.') : 0;
        int[] places = [.. Enumerable.Range(first, parts[0].Length - first).Where(at => char.IsDigit(text[at]))];
        int place = OneOf(places);
        int next = places.FirstOrDefault(other => other > place, place);
        string digit = random.Next(10).ToString(CultureInfo.InvariantCulture);
        char[] swapped = text.ToCharArray();
        (swapped[place], swapped[next]) = (swapped[next], swapped[place]);
        return kind switch
        {
            SlipKind.Sign => text[0] == '-' ? text[1..] : "-" + text,
            SlipKind.ExponentSign => FormattableString.Invariant($"{parts[0]}e{-exponent}"),
            SlipKind.PowerOfTen => FormattableString.Invariant($"{parts[0]}e{exponent + OneOf([-1, 1])}"),
            SlipKind.Digit => text.Remove(place, 1).Insert(place, digit),
            SlipKind.DroppedDigit => text.Remove(place, 1),
            SlipKind.AddedDigit => text.Insert(place + random.Next(2), digit),
            _ => new string(swapped),
        };
    }
}
