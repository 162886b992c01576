namespace GasStandards.Files.Notation;

/// <summary>Finds the vocabulary's terms among the words of a text. A term may be several words long.</summary>
internal static class Phrases
{
    private const int MaxWords = 20;

    /// <summary>Explains every word as a name of one quantity, its unit, or a word that goes with them.</summary>
    public static Meaning? Explain(List<Word> words, Term known = default) =>
        words.Count > MaxWords ? null : Explain(words, 0, known);

    /// <summary>A quantity whose name stands among other words, as in "inlet pressure".</summary>
    public static Field? Mentioned(string text, Func<Field, bool> wanted) =>
        TermsIn(text, shortest: 1).Select(term => term.Field).OfType<Field>().FirstOrDefault(wanted);

    /// <summary>What the words of any text say, whatever stands around them. A lone letter says too little.</summary>
    public static Traits TraitsIn(string text)
    {
        var traits = text.Contains("(g)", StringComparison.OrdinalIgnoreCase) ? Traits.Gauge : Traits.None;
        return TermsIn(text, shortest: 2).Aggregate(traits, (all, term) => all | term.Traits);
    }

    /// <summary>The words of a heading that do not only say what kind of value is below: a sample's name.</summary>
    public static string OwnWords(string heading)
    {
        static bool FitsFraction(Term term) =>
            term.Field is null && (term.Unit is null || Unit.Fractions.Any(unit => unit.Name == term.Unit));
        static bool IsAboutValue(string word) =>
            word == "%"
            || Vocabulary.IsIn(WordList.Value, word)
            || (word.Length > 1 && Vocabulary.Find(word).Any(FitsFraction));

        return Words.Join(Words.Split(heading).Where(word => !IsAboutValue(word.Text)));
    }

    /// <summary>Whether a label says "total", "average" or the like.</summary>
    public static bool SumsUp(string label)
    {
        var words = Words.Split(label);
        bool Starts(WordList list) => Vocabulary.IsIn(list, Words.Join(words)) || Vocabulary.IsIn(list, words[0].Text);
        bool Ends(WordList list) => Vocabulary.IsIn(list, words[^1].Text);
        return words.Count > 0 && (Starts(WordList.Total) || Starts(WordList.Statistic) || Ends(WordList.Total));
    }

    private static IEnumerable<Term> TermsIn(string text, int shortest)
    {
        var words = Words.Split(text);
        return from start in Enumerable.Range(0, words.Count)
            from phrase in StartingAt(words, start)
            where Words.Join(words[start..phrase.End]).Length >= shortest
            select phrase.Term;
    }

    // The longest first.
    private static IEnumerable<(Term Term, int End)> StartingAt(List<Word> words, int start)
    {
        for (int end = Math.Min(words.Count, start + MaxWords); end > start; end--)
        {
            // "p [atm]" is a pressure in atmospheres, and "p_atm" the atmosphere's: a name does not run into an aside.
            bool crosses = words[start].IsAside != words[end - 1].IsAside;
            foreach (var term in Vocabulary.Find(Words.Join(words[start..end])))
            {
                if (!(crosses && term.Field is { NeedsUnit: true }))
                {
                    yield return (term, end);
                }
            }
        }
    }

    private static Meaning? Explain(List<Word> words, int start, Term found)
    {
        if (start == words.Count)
        {
            return AsMeaning(found);
        }

        foreach (var (term, end) in StartingAt(words, start))
        {
            bool isOtherField = term.Field is not null && found.Field is not null && term.Field != found.Field;
            bool isSecondUnit = term.Unit is not null && found.Unit is not null;
            var both = new Term(found.Field ?? term.Field, found.Unit ?? term.Unit, found.Traits | term.Traits);
            if (!isOtherField && !isSecondUnit && Explain(words, end, both) is { } meaning)
            {
                return meaning;
            }
        }

        return null;
    }

    private static Meaning? AsMeaning(Term found)
    {
        if (found.Field is not { } field)
        {
            return null;
        }

        var unit = field.Units.FirstOrDefault(unit => unit.Name == found.Unit);
        bool unitFits = unit is not null || found.Unit is null;
        bool traitsFit = found.Traits switch
        {
            Traits.None => true,
            Traits.Gauge => field.Input == Input.Pressure,
            Traits.Absolute => field.NeedsUnit && field != Field.Volume,
            Traits.Mole or Traits.Volume => field.IsComponent,
            Traits.Standard => field.Input == Input.CalorificValue || field.Input == Input.StandardDensity,
            _ => false,
        };
        return unitFits && traitsFit ? new Meaning(field, unit, found.Traits) : null;
    }
}
