namespace GasStandards.Files;

/// <summary>What a header, or the name and unit of an argument, was understood to say.</summary>
/// <param name="Field">The quantity.</param>
/// <param name="Unit">Its unit, when one is stated.</param>
/// <param name="Traits">Gauge or absolute; by mole or by volume.</param>
internal sealed record Heading(Field Field, Unit? Unit = null, Traits Traits = Traits.None)
{
    private const int MaxWords = 20,
        MaxLength = 200;

    /// <summary>True when the name is known and what stands in the place of its unit is not.</summary>
    public bool HasUnknownUnit { get; init; }

    /// <summary>True for <c>u_pressure</c> and its like: the error of the quantity, not its value.</summary>
    public bool IsError { get; init; }

    public string Name => (IsError ? "u_" : "") + Field.Name;

    /// <summary>Reads a header in which every word is a name of one quantity, its unit, or a word that goes with them.</summary>
    public static Heading? Parse(string text)
    {
        text = Numeral.Trim(text).ToString();
        if (text.Length is 0 or > MaxLength)
        {
            return null;
        }

        if (
            text is ['u' or 'U', '_', ..]
            && Parse(text[2..]) is { Field.IsResult: false } measured
            && measured.Field != Field.Reference
        )
        {
            return new Heading(measured.Field) { IsError = true };
        }

        var words = Words.Split(text);
        if (words is [{ Text: "k" }] or [{ Text: "k" }, { Text: "1" }])
        {
            return new Heading(
                Field.All[
                    (text.Any(char.IsUpper) ? GasProperty.CompressibilityRatio : GasProperty.IsentropicExponent).Name
                ]
            );
        }

        // One letter with a strange unit, such as t [s], is more likely another quantity.
        var lead = words.FindAll(word => !word.IsAside);
        return Match(words, 0, new Term(null, null, Traits.None))
            ?? (
                lead is not [{ Text: [<= 'я'] }] && Match(lead, 0, new Term(null, null, Traits.None)) is { } named
                    ? named with
                    {
                        HasUnknownUnit = true,
                    }
                    : null
            );
    }

    /// <summary>Reads a name that the user typed, or says what is wrong with it.</summary>
    public static Heading Require(string text, string place) =>
        Parse(text) switch
        {
            null => throw new FileException(
                $"{place}: '{text}' is not the name of a column.{Spelling.Hint(text.Split('[', '(', ',')[0].Trim(), Field.All.Keys)} 'gasstd methods METHOD' lists the inputs."
            ),
            { HasUnknownUnit: true } heading => throw new FileException(
                $"{place}: the unit is not one of {heading.Name}'s, which are {heading.Field.UnitNames}."
            ),
            var heading => heading,
        };

    /// <summary>Adds a unit that stands apart: in a second header row, or after a number. Null when it does not fit.</summary>
    public Heading? With(string unit)
    {
        var both = Match(Words.Split(unit), 0, new Term(Field, null, Traits));
        return both is null || (Unit is not null && both.Unit is not null && both.Unit != Unit)
            ? null
            : both with
            {
                Unit = both.Unit ?? Unit,
                IsError = IsError,
            };
    }

    /// <summary>The component that a header misspells, if any.</summary>
    public static Field? MisspeltComponent(string text)
    {
        var lead = Words.Split(text.Length > MaxLength ? "" : text).FindAll(word => !word.IsAside && word.Text != "%");
        string key = string.Concat(lead.Select(word => word.Text));
        return Vocabulary
            .Names.Where(name =>
                name.Field.Input is Component
                && Math.Abs(name.Key.Length - key.Length) <= 2
                && Vocabulary.Find(key).Count == 0
            )
            .Select(name =>
                (
                    name.Field,
                    Length: Math.Min(key.Length, name.Key.Length),
                    Distance: name.Key.Replace('0', 'o') == key.Replace('0', 'o') ? 0 : Spelling.Distance(key, name.Key)
                )
            )
            .Where(near =>
                near.Distance
                <= (
                    near.Length >= 8 ? 2
                    : near.Length >= 6 || (near.Length == 5 && near.Field.Input != Component.Water) ? 1
                    : 0
                )
            )
            .OrderBy(near => near.Distance)
            .Select(near => near.Field)
            .FirstOrDefault();
    }

    /// <summary>A quantity whose name stands among other words, as in "inlet pressure".</summary>
    public static Field? Mentioned(string text, Func<Field, bool> wanted) =>
        TermsIn(text).Select(term => term.Field).FirstOrDefault(field => field is not null && wanted(field));

    /// <summary>What the words of any text say, whatever stands around them. A lone letter says too little.</summary>
    public static Traits TraitsIn(string text) =>
        TermsIn(text, shortest: 2).Aggregate(Traits.None, (all, term) => all | term.Traits)
        | (text.Contains("(g)", StringComparison.OrdinalIgnoreCase) ? Traits.Gauge : Traits.None);

    /// <summary>As the notes on a file show it, such as <c>pressure [bar], gauge</c>.</summary>
    public override string ToString() =>
        Name
        + (Unit is null || Unit == Unit.One ? "" : $" [{Unit.Name}]")
        + (
            Traits.HasFlag(Traits.Gauge) ? ", gauge"
            : Traits.HasFlag(Traits.Volume) ? ", by volume"
            : ""
        );

    private static IEnumerable<Term> TermsIn(string text, int shortest = 1)
    {
        var words = Words.Split(text.Length > MaxLength ? "" : text);
        return Enumerable
            .Range(0, words.Count)
            .SelectMany(start =>
                Phrases(words, start)
                    .Where(phrase => words[start..phrase.End].Sum(word => word.Text.Length) >= shortest)
            )
            .Select(phrase => phrase.Term);
    }

    private static IEnumerable<(Term Term, int End)> Phrases(List<Word> words, int start)
    {
        for (int end = Math.Min(words.Count, start + MaxWords); end > start; end--)
        {
            // "p [atm]" is a pressure in atmospheres, and "p_atm" the atmosphere's: a name does not run into an aside.
            bool crosses = words[start].IsAside != words[end - 1].IsAside;
            foreach (var term in Vocabulary.Find(string.Concat(words[start..end].Select(word => word.Text))))
            {
                if (!(crosses && term.Field is { NeedsUnit: true }))
                {
                    yield return (term, end);
                }
            }
        }
    }

    private static Heading? Match(List<Word> words, int start, Term found)
    {
        if (start == words.Count || words.Count > MaxWords)
        {
            return start == words.Count ? Checked(found) : null;
        }

        foreach (var (term, end) in Phrases(words, start))
        {
            bool fits =
                (term.Field is null || found.Field is null || term.Field == found.Field)
                && (term.Unit is null || found.Unit is null);
            if (
                fits
                && Match(
                    words,
                    end,
                    new Term(found.Field ?? term.Field, found.Unit ?? term.Unit, found.Traits | term.Traits)
                )
                    is { } heading
            )
            {
                return heading;
            }
        }

        return null;
    }

    private static Heading? Checked(Term found)
    {
        if (found.Field is not { } field)
        {
            return null;
        }

        var unit = field.Units.FirstOrDefault(unit => unit.Name == found.Unit);
        bool traitsFit = found.Traits switch
        {
            Traits.None => true,
            Traits.Gauge => field.Input == Input.Pressure,
            Traits.Absolute => field.NeedsUnit,
            Traits.Mole or Traits.Volume => field.Input is Component,
            Traits.Standard => field.Input == Input.CalorificValue,
            _ => false,
        };
        return traitsFit && (unit is not null || found.Unit is null) ? new Heading(field, unit, found.Traits) : null;
    }
}
