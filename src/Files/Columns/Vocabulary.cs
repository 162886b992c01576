namespace GasStandards.Files;

/// <summary>What a header says about its quantity, apart from the unit.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Gauge = 1,
    Absolute = 2,
    Mole = 4,
    Volume = 8,
    Mass = 16,

    /// <summary>Per "standard" volume, whose conditions differ from country to country.</summary>
    Standard = 32,
}

/// <summary>One meaning of a spelling: a name, a unit, or neither for a word that only carries traits.</summary>
internal sealed record Term(Field? Field, string? Unit, Traits Traits);

/// <summary>The names, words and units of vocabulary.txt.</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, List<Term>> Terms = Load();

    /// <summary>Every spelling of a name, with what it names.</summary>
    public static IEnumerable<(string Key, Field Field)> Names =>
        Terms.SelectMany(entry =>
            entry.Value.Where(term => term.Field is not null).Select(term => (entry.Key, term.Field!))
        );

    public static IReadOnlyList<Term> Find(string key) => Terms.TryGetValue(key, out var terms) ? terms : [];

    private static Dictionary<string, List<Term>> Load()
    {
        Dictionary<string, List<Term>> terms = [];
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream("vocabulary.txt")!);
        string section = "";
        while (reader.ReadLine() is { } line)
        {
            section = line.StartsWith('[') ? line : section;
            if (line.StartsWith('#') || line.Split(':') is not [var left, var right])
            {
                continue;
            }

            string[] meaning = left.Split(' ');
            var traits = meaning.Length == 1 ? Traits.None : Enum.Parse<Traits>(meaning[1], ignoreCase: true);
            var term = new Term(
                section == "[names]" ? Field.All[meaning[0]] : null,
                section == "[units]" ? meaning[0] : null,
                traits
            );
            foreach (
                string spelling in (meaning.Length == 1 && section != "[words]" ? $"{left};{right}" : right).Split(
                    ';',
                    StringSplitOptions.RemoveEmptyEntries
                )
            )
            {
                string key = Words.Key(spelling);
                terms.TryAdd(key, []);
                terms[key].Add(term);
            }
        }

        return terms;
    }
}
