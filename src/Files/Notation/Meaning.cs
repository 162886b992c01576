namespace GasStandards.Files.Notation;

/// <summary>What a header, or the name and unit of an argument, was understood to say.</summary>
/// <param name="Field">The quantity.</param>
/// <param name="Unit">Its unit, when one is stated.</param>
/// <param name="Traits">Gauge or absolute; by mole or by volume.</param>
internal sealed record Meaning(Field Field, Unit? Unit = null, Traits Traits = Traits.None)
{
    private const string ErrorPrefix = "u_";
    private const int LongestNumber = 100;

    /// <summary>True when the name is known and what stands in the place of its unit is not.</summary>
    public bool HasUnknownUnit { get; init; }

    /// <summary>True for <c>u_pressure</c> and its like: the error of the quantity, not its value.</summary>
    public bool IsError { get; init; }

    public string Name => (IsError ? ErrorPrefix : "") + Field.Name;

    /// <summary>Whether it holds a component's fraction.</summary>
    public bool IsFraction => Field.IsComponent && !IsError;

    /// <summary>Reads a header whose every word is a name of one quantity, its unit, or goes with them.</summary>
    public static Meaning? Parse(string text)
    {
        text = Numeral.Trim(text).ToString();
        if (text.Length <= Words.MaxLength && ErrorOf(text) is { } measured)
        {
            return new Meaning(measured) { IsError = true };
        }

        var words = Words.Split(text);
        if (words is [{ Text: "k" }] or [{ Text: "k" }, { Text: "1" }])
        {
            var property = text.Any(char.IsUpper) ? GasProperty.CompressibilityRatio : GasProperty.IsentropicExponent;
            return new Meaning(Field.All[property.Name]);
        }

        return Phrases.Explain(words) ?? WithUnknownUnit(words) ?? ByFormula(text, words);
    }

    /// <summary>Reads a name that the user typed, or says what is wrong with it.</summary>
    public static Meaning Require(string text, string place)
    {
        if (Parse(text) is not { } meaning)
        {
            string hint = Spelling.Hint(Words.BeforeAside(text), Field.All.Keys);
            throw new FileException(
                $"{place}: '{text}' is not the name of a column.{hint} 'gasstd methods METHOD' lists the inputs."
            );
        }

        if (meaning.HasUnknownUnit)
        {
            string units = meaning.Field.UnitNames;
            throw new FileException($"{place}: the unit is not one of {meaning.Name}'s, which are {units}.");
        }

        return meaning;
    }

    /// <summary>What a unit would say about a component; null when no fraction has it.</summary>
    public static Meaning? OfFraction(string unit) => new Meaning(Field.Of(Component.Methane)).With(unit);

    /// <summary>Cuts a text after the longest beginning that is a number and leaves one of the units.</summary>
    public (Numeral Number, Meaning Meaning)? Split(string text)
    {
        for (int length = Math.Min(text.Length, LongestNumber); length > 0; length--)
        {
            var number = Numeral.Scan(text.AsSpan(0, length));
            string rest = text[length..].TrimStart();
            bool mayBeUnit = rest.Length == 0 || char.IsLetter(rest[0]) || rest[0] is '°' or '℃' or '℉' or '[' or '(';
            if (number.IsNumber && mayBeUnit && With(rest) is { } withUnit)
            {
                return (number, withUnit);
            }
        }

        return null;
    }

    /// <summary>Adds a unit that stands apart, in a second row or after a number. Null when it does not fit.</summary>
    public Meaning? With(string unit)
    {
        var both = unit.Length > Words.MaxLength ? null : Phrases.Explain(Words.Split(unit), new(Field, null, Traits));
        bool unitsDiffer = Unit is not null && both?.Unit is not null && both.Unit != Unit;
        return both is null || unitsDiffer ? null : both with { Unit = both.Unit ?? Unit, IsError = IsError };
    }

    /// <summary>As the notes on a file show it, such as <c>pressure [bar], gauge</c>.</summary>
    public override string ToString()
    {
        string named = ColumnName.Of(Name, Unit is null || Unit == Unit.One ? "" : Unit.Name);
        return Traits switch
        {
            Traits.Gauge => named + ", gauge",
            Traits.Volume => named + ", by volume",
            _ => named,
        };
    }

    private static Field? ErrorOf(string text)
    {
        bool hasPrefix = text.StartsWith(ErrorPrefix, StringComparison.OrdinalIgnoreCase);
        var field = hasPrefix ? Parse(text[ErrorPrefix.Length..])?.Field : null;
        bool isMeasured = field?.Input is not null || field == Field.AtmosphericPressure || field == Field.Volume;
        return isMeasured ? field : null;
    }

    // A misspelt name is none, unless the formula beside it agrees: "Carbon dioxid, CO2".
    private static Meaning? ByFormula(string text, List<Word> words)
    {
        var aside = Phrases.Explain(words.FindAll(word => word.IsAside));
        return aside is { IsFraction: true } && aside.Field == Spelling.MisspeltComponent(text) ? aside : null;
    }

    private static Meaning? WithUnknownUnit(List<Word> words)
    {
        // One Latin, Greek or Cyrillic letter with a strange unit, such as t [s], is more likely another quantity.
        var name = words.FindAll(word => !word.IsAside);
        bool isOneLetter = name is [{ Text: [<= 'я'] }];
        var named = isOneLetter ? null : Phrases.Explain(name);
        return named is null ? null : named with { HasUnknownUnit = true };
    }
}
