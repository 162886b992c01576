namespace GasStandards.Files;

/// <summary>Understands each column of a header, with its row of units, its upper levels and <c>--column</c>.</summary>
internal sealed class ColumnSources
{
    private readonly Dictionary<int, Mapping> _byHand = [];
    private readonly Header _header;
    private readonly Edition _edition;

    public ColumnSources(Header header, ReadingSettings settings, Edition edition)
    {
        _header = header;
        _edition = edition;
        foreach (var mapping in settings.Mappings.Select(Mapping.Parse))
        {
            foreach (int column in Mapping.Find(mapping.Column, header.Cells, "--column"))
            {
                _byHand[column] = mapping;
            }
        }

        Known = [.. Enumerable.Range(0, header.Cells.Length).Select(Understand).OfType<Source>()];
    }

    /// <summary>The columns that hold a quantity with a name, whether or not the method takes it.</summary>
    public List<Source> Known { get; }

    /// <summary>Whether the user has said what a column is, or that it is to be ignored.</summary>
    public bool IsMapped(int column) => _byHand.ContainsKey(column);

    private static Heading WithUnit(Heading heading, string unit) =>
        heading.IsError || heading.HasUnknownUnit
            ? heading
            : heading.With(unit) ?? heading with { HasUnknownUnit = true };

    private Source? Understand(int column)
    {
        string text = _header.Cells[column];
        string below = _header.UnitOf(column);
        var mapping = _byHand.GetValueOrDefault(column);
        var heading = mapping is null ? Heading.Parse(text) : mapping.Heading;
        if (heading is null)
        {
            return null;
        }

        // A unit given by hand overrules the file's.
        if (mapping is null)
        {
            heading = WithUnit(heading, below);
        }
        else if (heading.Unit is null)
        {
            heading = WithUnit(WithUnit(heading, Words.Aside(text)), below);
        }

        if (heading is { Traits: Traits.None, IsError: false, HasUnknownUnit: false })
        {
            heading = WithTraitsAround(heading, column);
        }

        if (heading.Field == Field.ZOrRatio && _edition.IndexOf(GasProperty.CompressibilityRatio) < 0)
        {
            heading = new Heading(Field.All[GasProperty.Z.Name]);
        }

        string[] units = [Words.Aside(mapping?.Target ?? ""), Words.Aside(text), below];
        return Source.OfColumn(heading, _header, column) with
        {
            IsMapped = mapping is not null,
            ValueText = units.FirstOrDefault(unit => unit.Length > 0, ""),
        };
    }

    // What a header says of gauge or volume holds even when its column is named by hand, and so does an upper level.
    private Heading WithTraitsAround(Heading heading, int column)
    {
        var relevant = heading.Field.Input switch
        {
            Component => Traits.Volume,
            var input when input == Input.Pressure => Traits.Gauge,
            var input when input == Input.CalorificValue => Traits.Standard,
            _ => Traits.None,
        };
        if ((Phrases.TraitsIn(_header.TextOf(column)) & relevant) != Traits.None)
        {
            return heading with { Traits = relevant };
        }

        var withGroups = _header.GroupsOf(column).Select(heading.With);
        return withGroups.FirstOrDefault(whole => whole is { Traits: not Traits.None }) ?? heading;
    }
}
