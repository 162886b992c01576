using GasStandards.Model;

namespace GasStandards.Files.Notation;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    private const int MostEdits = 2;

    /// <summary>" Did you mean 'x'?", or nothing when no word is close.</summary>
    public static string Hint(string typed, IEnumerable<string> words)
    {
        int Distance(string word) => EditDistance.Between(typed.ToLowerInvariant(), word);
        string? nearest = words.Where(word => Distance(word) <= word.Length / 3).MinBy(Distance);
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    /// <summary>The component that a header misspells, if any.</summary>
    public static Field? MisspeltComponent(string header)
    {
        var name = Words.Split(header).Where(word => !word.IsAside && word.Text != "%");
        string key = Words.Join(name);
        if (Vocabulary.Find(key).Count > 0)
        {
            return null;
        }

        // C02 for CO2 is no edit at all to the eye.
        int Distance(string known) =>
            known.Replace('0', 'o') == key.Replace('0', 'o') ? 0 : EditDistance.Between(key, known);

        // "Pentanes plus" is no slip for "hexanes plus".
        var near =
            from known in Vocabulary.Spellings
            where known.Term.Field is { IsComponent: true, IsHeavyEnd: false }
            where Math.Abs(known.Key.Length - key.Length) <= MostEdits
            where Distance(known.Key) <= EditsAllowed(Math.Min(key.Length, known.Key.Length), known.Term.Field)
            orderby Distance(known.Key)
            select known.Term.Field;
        return near.FirstOrDefault();
    }

    private static int EditsAllowed(int length, Field? field) =>
        length switch
        {
            >= 8 => MostEdits,
            >= 6 => 1,
            5 when field?.Input != Component.Water => 1, // too many words are one letter from "water"
            _ => 0,
        };
}
