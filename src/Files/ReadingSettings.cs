namespace GasStandards.Files;

/// <summary>The decimal marks that some numbers were seen to have.</summary>
[Flags]
internal enum Marks : byte
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>The orders in which a date's three numbers may stand.</summary>
[Flags]
internal enum DateOrders
{
    None = 0,
    DayFirst = 1,
    MonthFirst = 2,
    YearFirst = 4,
    Any = DayFirst | MonthFirst | YearFirst,
}

/// <summary>What the user said about the input. Whatever is null is found from the file.</summary>
internal sealed record ReadingSettings
{
    public const string StandardInput = "-";

    /// <summary>The file, <see cref="StandardInput"/>, or null when there are only arguments.</summary>
    public string? Path { get; init; }

    /// <summary>The arguments NAME=VALUE, which hold for every row.</summary>
    public IReadOnlyList<string> Assignments { get; init; } = [];

    /// <summary>The values of <c>--column</c>.</summary>
    public IReadOnlyList<string> Mappings { get; init; } = [];

    public string? Encoding { get; init; }

    public char? Delimiter { get; init; }

    public Marks DecimalMark { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The columns of a certificate that hold the analyses, by header, letter or number.</summary>
    public IReadOnlyList<string> ValueColumns { get; init; } = [];

    /// <summary>How to read a date that the file's other dates leave open.</summary>
    public DateOrders DateOrder { get; init; } = DateOrders.Any;

    /// <summary>The zone of times that name none.</summary>
    public TimeZoneInfo? TimeZone { get; init; }

    public bool InPercent { get; init; }

    public bool ByVolume { get; init; }

    /// <summary>What to do with fractions that do not sum to 1.</summary>
    public GasOptions Options { get; init; } = GasOptions.Default;

    /// <summary>The file as messages call it.</summary>
    public string Name => Path is null or StandardInput ? "standard input" : Path;
}
