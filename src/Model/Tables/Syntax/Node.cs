using System.Globalization;
using System.Text.RegularExpressions;

namespace GasStandards.Model.Tables.Syntax;

/// <summary>
/// A piece of a YAML file that remembers where it stood, also after an amendment is merged into its base.
/// </summary>
internal abstract class Node(Position position)
{
    public Position Position { get; } = position;

    public virtual bool IsBlank => false;

    /// <summary>The text of a node that the table's shape has shown to be a single value.</summary>
    public string AsText() => ((ScalarNode)this).Text;

    /// <summary>The value of a node that the table's shape has shown to be a number.</summary>
    public double AsNumber() => ((ScalarNode)this).Number!.Value;
}

internal sealed class ScalarNode(Position position, string text, bool isQuoted) : Node(position)
{
    // Far more digits than a double holds.
    private const int LongestNumber = 64;

    private static readonly Regex Decimal = new(
        @"^[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?\z",
        RegexOptions.CultureInvariant
    );

    /// <summary>The text, with YAML's other spellings of a flag brought to one.</summary>
    public string Text { get; } =
        !isQuoted && text is "True" or "TRUE" or "False" or "FALSE" ? text.ToLowerInvariant() : text;

    public override bool IsBlank => !isQuoted && Text is "" or "~" or "null" or "Null" or "NULL";

    public bool LooksLikeNumber => IsDecimal(Text);

    /// <summary>The value, or null unless the text is a decimal number that a double can hold.</summary>
    public double? Number { get; } = Parse(text);

    // A word starts past '9', so most text never reaches the pattern.
    private static bool IsDecimal(string text) =>
        text.Length is > 0 and <= LongestNumber && text[0] <= '9' && Decimal.IsMatch(text);

    private static double? Parse(string text)
    {
        if (
            !IsDecimal(text)
            || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        )
        {
            return null;
        }

        bool hasUnderflowed = value == 0 && text.Split('e', 'E')[0].Any(digit => digit > '0');
        return double.IsInfinity(value) || hasUnderflowed ? null : value;
    }
}

internal sealed class ListNode(Position position, IReadOnlyList<Node> items) : Node(position)
{
    public IReadOnlyList<Node> Items { get; } = items;
}

internal sealed record Entry(ScalarNode Key, Node Value)
{
    public string Name => Key.Text;

    /// <summary>What follows this key in a dotted path; null when the path does not lead through it.</summary>
    public string? RestOf(string path) =>
        path.StartsWith(Name + ".", StringComparison.Ordinal) ? path.Substring(Name.Length + 1) : null;
}

internal sealed class MapNode(Position position, IReadOnlyList<Entry> entries) : Node(position)
{
    private readonly Dictionary<string, Entry> _byName = entries.ToDictionary(entry => entry.Name);

    public IReadOnlyList<Entry> Entries { get; } = entries;

    public Node? this[string key] => Find(key)?.Value;

    public bool Has(string key) => _byName.ContainsKey(key);

    public Entry? Find(string key) => _byName.TryGetValue(key, out var entry) ? entry : null;

    public string? Text(string key) => this[key] is ScalarNode { IsBlank: false } scalar ? scalar.Text : null;

    public double? Number(string key) => (this[key] as ScalarNode)?.Number;

    public bool Flag(string key) => Text(key) == "true";

    /// <summary>The mapping under a key; an empty one when there is none.</summary>
    public MapNode Map(string key) => this[key] as MapNode ?? new MapNode(Position, []);

    /// <summary>The items under a key. A single value counts as a list of one.</summary>
    public IReadOnlyList<Node> Items(string key) =>
        this[key] switch
        {
            ListNode list => list.Items,
            null or { IsBlank: true } => [],
            var single => [single],
        };

    /// <summary>The entries whose values are mappings.</summary>
    public IEnumerable<(ScalarNode Key, MapNode Map)> Children =>
        Entries.Where(entry => entry.Value is MapNode).Select(entry => (entry.Key, (MapNode)entry.Value));

    /// <summary>
    /// A copy without the entry at a dotted path, or null when there is none. Keys may hold dots themselves.
    /// </summary>
    public MapNode? Without(string path)
    {
        if (Find(path) is { } found)
        {
            return new MapNode(Position, [.. Entries.Where(entry => entry != found)]);
        }

        foreach (var parent in Entries)
        {
            string? rest = parent.RestOf(path);
            var smaller = rest is null ? null : (parent.Value as MapNode)?.Without(rest);
            if (smaller is not null)
            {
                var replaced = parent with { Value = smaller };
                return new MapNode(Position, [.. Entries.Select(entry => entry == parent ? replaced : entry)]);
            }
        }

        return null;
    }
}
