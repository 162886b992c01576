namespace GasStandards.Model.Tables;

/// <summary>One kind of fault in a table. Ids never change their meaning.</summary>
public sealed class TableRule
{
    // Before the rules, since each enters itself here.
    private static readonly List<TableRule> Rules = [];

    private TableRule(string id, string title)
    {
        Id = id;
        Title = title;
        Rules.Add(this);
    }

    /// <summary>The file is not valid YAML.</summary>
    public static TableRule Syntax { get; } = new("GAS001", "The file is not valid YAML");

    /// <summary>The file is beyond a limit of size, nesting or alias expansion.</summary>
    public static TableRule TooLarge { get; } =
        new("GAS002", "The file is beyond a limit of size, nesting or alias expansion");

    /// <summary>The format version is missing or unknown.</summary>
    public static TableRule FormatVersion { get; } = new("GAS003", "The format version is missing or unknown");

    /// <summary>A key is unknown.</summary>
    public static TableRule UnknownKey { get; } = new("GAS004", "A key is unknown");

    /// <summary>A key stands twice.</summary>
    public static TableRule DuplicateKey { get; } = new("GAS005", "A key stands twice");

    /// <summary>A required key is missing.</summary>
    public static TableRule MissingKey { get; } = new("GAS006", "A required key is missing");

    /// <summary>A value has the wrong form.</summary>
    public static TableRule WrongValue { get; } = new("GAS007", "A value has the wrong form");

    /// <summary>A row has the wrong length.</summary>
    public static TableRule RowLength { get; } = new("GAS008", "A row has the wrong length");

    /// <summary>A term stands twice.</summary>
    public static TableRule RepeatedTerm { get; } = new("GAS009", "A term stands twice");

    /// <summary>A term is missing.</summary>
    public static TableRule MissingTerm { get; } = new("GAS010", "A term is missing");

    /// <summary>A component is unknown.</summary>
    public static TableRule UnknownComponent { get; } = new("GAS011", "A component is unknown");

    /// <summary>A pair of components conflicts with another.</summary>
    public static TableRule ConflictingPair { get; } = new("GAS012", "A pair of components conflicts with another");

    /// <summary>A number has a decimal comma.</summary>
    public static TableRule DecimalComma { get; } = new("GAS013", "A number has a decimal comma");

    /// <summary>A Cyrillic letter stands for a Latin one or a digit.</summary>
    public static TableRule LookAlike { get; } = new("GAS014", "A Cyrillic letter stands for a Latin one or a digit");

    /// <summary>A number has a dash or a Unicode minus.</summary>
    public static TableRule UnicodeMinus { get; } = new("GAS015", "A number has a dash or a Unicode minus");

    /// <summary>A number is not finite.</summary>
    public static TableRule NotFinite { get; } = new("GAS016", "A number is not finite");

    /// <summary>A range is inverted.</summary>
    public static TableRule InvertedRange { get; } = new("GAS017", "A range is inverted");

    /// <summary>The uncertainty bands leave a gap.</summary>
    public static TableRule BandGap { get; } = new("GAS018", "The uncertainty bands leave a gap");

    /// <summary>A unit is wrong or missing.</summary>
    public static TableRule WrongUnit { get; } = new("GAS019", "A unit is wrong or missing");

    /// <summary>A block cites no clause.</summary>
    public static TableRule MissingCitation { get; } = new("GAS020", "A block cites no clause");

    /// <summary>The table to extend cannot be found.</summary>
    public static TableRule MissingBase { get; } = new("GAS021", "The table to extend cannot be found");

    /// <summary>Tables extend each other in a circle.</summary>
    public static TableRule CyclicBase { get; } = new("GAS022", "Tables extend each other in a circle");

    /// <summary>An example misses its tolerance.</summary>
    public static TableRule ExampleFails { get; } = new("GAS023", "An example misses its tolerance");

    /// <summary>The table has no examples.</summary>
    public static TableRule NoExamples { get; } = new("GAS024", "The table has no examples");

    /// <summary>A quantity or a place is unknown.</summary>
    public static TableRule UnknownQuantity { get; } = new("GAS025", "A quantity or a place is unknown");

    /// <summary>The file cannot be read as text.</summary>
    public static TableRule Unreadable { get; } = new("GAS026", "The file cannot be read as text");

    /// <summary>An id, alias, type or namespace is taken.</summary>
    public static TableRule NameTaken { get; } = new("GAS027", "An id, alias, type or namespace is taken");

    /// <summary>The table could not be processed.</summary>
    public static TableRule Failure { get; } = new("GAS028", "The table could not be processed");

    /// <summary>Every rule, in the order of their ids.</summary>
    public static IReadOnlyList<TableRule> All { get; } = Rules.AsReadOnly();

    /// <summary>The stable id, such as GAS013.</summary>
    public string Id { get; }

    /// <summary>The fault in a line.</summary>
    public string Title { get; }

    /// <inheritdoc/>
    public override string ToString() => Id;
}
