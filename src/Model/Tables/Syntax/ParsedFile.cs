namespace GasStandards.Model.Tables.Syntax;

/// <summary>A table file that is parsed once, when first needed. Two with the same path and text are equal.</summary>
internal sealed record ParsedFile(TableSource Source)
{
    private readonly Lazy<(MapNode? Root, Faults Faults)> _parsed = new(() =>
    {
        var faults = new Faults();
        return (YamlTree.Parse(Source, faults), faults);
    });

    public string Path => Source.Path;

    /// <summary>The top-level mapping, or null after a fault that leaves nothing to check.</summary>
    public MapNode? Root => _parsed.Value.Root;

    public IReadOnlyList<TableDiagnostic> Faults => _parsed.Value.Faults.All;

    public bool Equals(ParsedFile? other) => Source == other?.Source;

    public override int GetHashCode() => Source.GetHashCode();
}
