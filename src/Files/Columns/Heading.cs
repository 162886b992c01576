namespace GasStandards.Files;

/// <summary>What a header, or the name and unit of an argument, was understood to say.</summary>
/// <param name="Field">The quantity.</param>
/// <param name="Unit">Its unit, when one is stated.</param>
/// <param name="Traits">Gauge or absolute; by mole or by volume.</param>
internal sealed record Heading(Field Field, Unit? Unit = null, Traits Traits = Traits.None)
{
    private const string ErrorPrefix = "u_";

    /// <summary>True when the name is known and what stands in the place of its unit is not.</summary>
    public bool HasUnknownUnit { get; init; }

    /// <summary>True for <c>u_pressure</c> and its like: the error of the quantity, not its value.</summary>
    public bool IsError { get; init; }

    public string Name => (IsError ? ErrorPrefix : "") + Field.Name;

    /// <summary>Whether it holds a component's fraction.</summary>
    public bool IsFraction => Field.IsComponent && !IsError;

    /// <summary>Reads a header whose every word is a name of one quantity, its unit, or goes with them.</summary>
    public static Heading? Parse(string text)
    {
        text = Numeral.Trim(text).ToString();
        if (text.Length <= Words.MaxLength && ErrorOf(text) is { } measured)
        {
            return new Heading(measured) { IsError = true };
        }

        var words = Words.Split(text);
        if (words is [{ Text: "k" }] or [{ Text: "k" }, { Text: "1" }])
        {
            var property = text.Any(char.IsUpper) ? GasProperty.CompressibilityRatio : GasProperty.IsentropicExponent;
            return new Heading(Field.All[property.Name]);
        }

        return Phrases.Explain(words) ?? WithUnknownUnit(words);
    }

    /// <summary>Reads a name that the user typed, or says what is wrong with it.</summary>
    public static Heading Require(string text, string place)
    {
        if (Parse(text) is not { } heading)
        {
            string hint = Spelling.Hint(Words.BeforeAside(text), Field.All.Keys);
            throw new FileException(
                $"{place}: '{text}' is not the name of a column.{hint} 'gasstd methods METHOD' lists the inputs."
            );
        }

        if (heading.HasUnknownUnit)
        {
            string units = heading.Field.UnitNames;
            throw new FileException($"{place}: the unit is not one of {heading.Name}'s, which are {units}.");
        }

        return heading;
    }

    /// <summary>Adds a unit that stands apart, in a second row or after a number. Null when it does not fit.</summary>
    public Heading? With(string unit)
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

    private static Heading? WithUnknownUnit(List<Word> words)
    {
        // One Latin, Greek or Cyrillic letter with a strange unit, such as t [s], is more likely another quantity.
        var name = words.FindAll(word => !word.IsAside);
        bool isOneLetter = name is [{ Text: [<= 'я'] }];
        var named = isOneLetter ? null : Phrases.Explain(name);
        return named is null ? null : named with { HasUnknownUnit = true };
    }
}
