using GasStandards.Files.Records;

namespace GasStandards.Files.Bindings;

/// <summary>Understands each column of a header, with its row of units, its upper levels and <c>--column</c>.</summary>
internal sealed class ColumnBinder
{
    private readonly Dictionary<int, Mapping> _byHand = [];
    private readonly Header _header;

    public ColumnBinder(RecordSet records, Needs needs)
    {
        _header = records.Header;
        foreach (var mapping in records.Settings.Mappings.Select(Mapping.Parse))
        {
            Mapping.Find(mapping.Column, _header.Cells, "--column").ForEach(column => _byHand[column] = mapping);
        }

        Steps = FindSteps(records, needs);
        var others = _header.Columns.Except(Steps.Select(step => step.Column)).ToList();
        Known = [.. others.Select(column => Understand(column, needs.Edition)).OfType<Binding>()];
        Unknown = [.. others.Except(_byHand.Keys).Except(Known.Select(binding => binding.Column))];
    }

    /// <summary>The columns that hold a quantity with a name, whether or not the method takes it.</summary>
    public List<Binding> Known { get; }

    /// <summary>The columns that hold a step, under exactly its name.</summary>
    public List<(int Column, string Name)> Steps { get; }

    /// <summary>The others, but for those that the user has said to ignore.</summary>
    public List<int> Unknown { get; }

    /// <summary>Takes an unknown column for something, by what it holds.</summary>
    public Binding Bind(int column, Meaning meaning) => new(meaning, _header.TextOf(column), _header, column);

    private static Meaning WithUnit(Meaning meaning, string unit) =>
        meaning.IsError || meaning.HasUnknownUnit
            ? meaning
            : meaning.With(unit) ?? meaning with { HasUnknownUnit = true };

    // A laboratory's molar mass beside the results is no step of theirs, so one column must have no other meaning.
    private List<(int Column, string Name)> FindSteps(RecordSet records, Needs needs)
    {
        var columns = _header.Columns.Except(_byHand.Keys).ToList();
        string NameOf(int column) => Words.BeforeAside(_header.Cells[column]).Trim();
        bool HasNoOtherMeaning(int column) => !Field.All.ContainsKey(NameOf(column));

        // Listing the steps takes longer than a check. Their names are in lower case, and hardly any is one word.
        bool MayBeStep(int column)
        {
            string name = NameOf(column);
            bool isLowerCase = name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '_');
            return isLowerCase
                && (name.Contains('_') || (Meaning.Parse(name) is null && records.NumbersIn(column).Any()));
        }

        if (!columns.Where(HasNoOtherMeaning).Any(MayBeStep))
        {
            return [];
        }

        var steps =
            from step in needs.Steps.Value
            from column in columns
            where _header.TextOf(column) == step.Name || _header.TextOf(column) == ColumnName.Of(step.Name, step.Unit)
            select (Column: column, step.Name);
        return steps.Any(step => HasNoOtherMeaning(step.Column)) ? [.. steps] : [];
    }

    private Binding? Understand(int column, Edition edition)
    {
        string text = _header.Cells[column];
        string below = _header.UnitOf(column);
        var mapping = _byHand.GetValueOrDefault(column);
        var meaning = mapping is null ? Meaning.Parse(text) : mapping.Meaning;
        if (meaning is null)
        {
            return null;
        }

        // A unit given by hand overrules the file's.
        if (mapping is null)
        {
            meaning = WithUnit(meaning, below);
        }
        else if (meaning.Unit is null)
        {
            meaning = WithUnit(WithUnit(meaning, Words.Aside(text)), below);
        }

        if (meaning is { Traits: Traits.None, IsError: false, HasUnknownUnit: false })
        {
            meaning = WithTraitsAround(meaning, column);
        }

        if (meaning.Field == Field.ZOrRatio && edition.IndexOf(GasProperty.CompressibilityRatio) < 0)
        {
            meaning = new Meaning(Field.All[GasProperty.Z.Name]);
        }

        string[] units = [Words.Aside(mapping?.Target ?? ""), Words.Aside(text), below];
        return Bind(column, meaning) with
        {
            IsMapped = mapping is not null,
            ValueText = units.FirstOrDefault(unit => unit.Length > 0, ""),
        };
    }

    // What a header says of gauge or volume holds even when its column is named by hand, and so does an upper level.
    private Meaning WithTraitsAround(Meaning meaning, int column)
    {
        var relevant = meaning.Field.Input switch
        {
            Component => Traits.Volume,
            var input when input == Input.Pressure => Traits.Gauge,
            var input when input == Input.CalorificValue => Traits.Standard,
            _ => Traits.None,
        };
        if ((Phrases.TraitsIn(_header.TextOf(column)) & relevant) != Traits.None)
        {
            return meaning with { Traits = relevant };
        }

        var withGroups = _header.GroupsOf(column).Select(meaning.With);
        return withGroups.FirstOrDefault(whole => whole is { Traits: not Traits.None }) ?? meaning;
    }
}
