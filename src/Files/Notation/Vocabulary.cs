using System.Globalization;

namespace GasStandards.Files.Notation;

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

    /// <summary>At "standard" or "base" conditions, which differ from country to country.</summary>
    Standard = 32,

    /// <summary>What a fraction may be of.</summary>
    Basis = Mole | Volume | Mass,
}

/// <summary>The lists of words that name no quantity. vocabulary.txt says what each is for.</summary>
internal enum WordList
{
    Undetected,
    Total,
    Statistic,
    NoValue,
    Value,
    Unit,
    Volume,
    Line,
    Base,
    Sample,
    Fraction,
}

/// <summary>One meaning of a spelling: a name, a unit, or neither for a word that only carries traits.</summary>
internal readonly record struct Term(Field? Field, string? Unit, Traits Traits);

/// <summary>The names, words and units of vocabulary.txt.</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, List<Term>> Terms = [];
    private static readonly List<(string Key, Term Term)> Unmarked = [];
    private static readonly Dictionary<string, int> Months = [];
    private static readonly HashSet<(WordList List, string Key)> Listed = [];

    static Vocabulary()
    {
        // A documented name or unit needs no line of its own.
        foreach (var field in Field.All.Values)
        {
            Add(field.Name, new Term(field, null, Traits.None));
        }

        var units = Field.All.Values.SelectMany(field => field.Units).Concat(Unit.OfResults);
        foreach (string unit in units.Select(unit => unit.Name).Distinct())
        {
            Add(unit, new Term(null, unit, Traits.None));
        }

        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream("vocabulary.txt")!);
        string section = "";
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith('['))
            {
                section = line;
            }
            else if (!line.StartsWith('#') && line.Split(':') is [var meaning, var spellings])
            {
                AddLine(section, meaning.Split(',', StringSplitOptions.TrimEntries), [.. spellings.Split(';')]);
            }
        }
    }

    /// <summary>Every spelling, with each of its meanings.</summary>
    public static IEnumerable<(string Key, Term Term)> Spellings =>
        Terms.SelectMany(entry => entry.Value.Select(term => (entry.Key, term)));

    public static IReadOnlyList<Term> Find(string key) => Terms.TryGetValue(key, out var terms) ? terms : [];

    public static bool IsIn(WordList list, string key) => Listed.Contains((list, key));

    /// <summary>The number of the month that a word starts like, or -1.</summary>
    public static int MonthOf(ReadOnlySpan<char> word) =>
        Months.GetValueOrDefault(
            word[..Math.Min(word.Length, 4)].ToString().ToLowerInvariant(),
            Months.GetValueOrDefault(word[..3].ToString().ToLowerInvariant(), -1)
        );

    /// <summary>Whether a word of the text, or a few in a row, is in a list.</summary>
    public static bool Mentions(WordList list, string text)
    {
        const int LongestPhrase = 4;
        var words = Words.Split(text);
        var phrases =
            from start in Enumerable.Range(0, words.Count)
            from length in Enumerable.Range(1, LongestPhrase)
            select Words.Join(words.Skip(start).Take(length));
        return phrases.Any(phrase => IsIn(list, phrase));
    }

    /// <summary>Whether any part of the text is in a list, as the stem of a word may be.</summary>
    public static bool Contains(WordList list, string text) =>
        Listed.Any(entry => entry.List == list && Words.Key(text).Contains(entry.Key));

    private static void AddLine(string section, string[] meaning, List<string> spellings)
    {
        Traits TraitsOfLine() => meaning.Length == 1 ? Traits.None : Enum.Parse<Traits>(meaning[1], ignoreCase: true);
        switch (section)
        {
            case "[months]":
                spellings.ForEach(start => Months[start.Trim()] = int.Parse(meaning[0], CultureInfo.InvariantCulture));
                break;
            case "[lists]":
                var list = Enum.Parse<WordList>(meaning[0], ignoreCase: true);
                Listed.UnionWith(spellings.Select(spelling => (list, Words.Key(spelling))));
                break;
            case "[marks]":
                AddMarked(meaning[0], meaning[1], spellings.ConvertAll(Words.Key));
                break;
            default:
                var field = section == "[names]" ? Field.All[meaning[0]] : null;
                var term = new Term(field, section == "[units]" ? meaning[0] : null, TraitsOfLine());
                spellings.ForEach(spelling => Add(spelling, term));
                break;
        }
    }

    // Each mark goes with every plain spelling of a name, on either side, or after every unit of pressure.
    private static void AddMarked(string plain, string marked, List<string> marks)
    {
        var field = Field.All.GetValueOrDefault(marked);
        var traits = field is null ? Enum.Parse<Traits>(marked, ignoreCase: true) : Traits.None;
        HashSet<string?> pressures = [.. Unit.Pressures.Select(unit => unit.Name)];
        bool IsPlain(Term term) =>
            term.Traits == Traits.None && (field is null ? pressures.Contains(term.Unit) : term.Field?.Name == plain);

        string documented = Words.Key(plain);
        foreach (var (key, term) in Unmarked.FindAll(each => IsPlain(each.Term) && each.Key != documented))
        {
            var keys = marks.Select(mark => key + mark).Concat(field is null ? [] : marks.Select(mark => mark + key));
            foreach (string both in keys)
            {
                Terms.TryAdd(both, [new Term(field, term.Unit, traits)]);
            }
        }
    }

    private static void Add(string spelling, Term term)
    {
        string key = Words.Key(spelling);
        Unmarked.Add((key, term));
        Terms.TryAdd(key, []);
        Terms[key].Add(term);
    }
}
