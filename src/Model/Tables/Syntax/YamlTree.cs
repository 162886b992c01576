using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GasStandards.Model.Tables.Syntax;

/// <summary>
/// Turns the text of a table into nodes, within limits that keep a damaged file from stalling a build.
/// </summary>
internal sealed class YamlTree
{
    public const int MaxCharacters = 1_000_000;
    public const int MaxDepth = 16;

    /// <summary>An alias counts as all the nodes that it stands for.</summary>
    public const int MaxNodes = 50_000;

    /// <summary>
    /// The most entries of a mapping or items of a list. It also bounds how deep a generated formula gets.
    /// </summary>
    public const int MaxEntries = 250;

    private readonly TableSource _source;
    private readonly Faults _faults;
    private readonly Parser _parser;
    private readonly Dictionary<string, (Node Node, int Size, int Height)> _anchors = [];
    private readonly Stack<Position> _openBrackets = new();
    private int _nodes;
    private int _deepest;

    private YamlTree(TableSource source, Faults faults)
    {
        _source = source;
        _faults = faults;
        _parser = new Parser(new StringReader(source.Text.TrimStart('\uFEFF')));
    }

    private Position Start => new(_source.Path, 1, 1);

    private Position? OpenBracket => _openBrackets.Count > 0 ? _openBrackets.Peek() : null;

    /// <summary>The top-level mapping, or null after a fault that leaves nothing to check.</summary>
    public static MapNode? Parse(TableSource source, Faults faults)
    {
        var tree = new YamlTree(source, faults);
        try
        {
            return tree.ReadDocument();
        }
        catch (TableFaultException fault)
        {
            faults.Add(fault.Diagnostic);
        }
        catch (YamlException error)
        {
            var position = tree.At(error.Start, error.Start);
            faults.Add(SyntaxErrors.Explain(source.Text, position, error.Message, tree.OpenBracket));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // YamlDotNet's scanner throws these at an unclosed bracket or a bad escape, without a position.
            const string Problem = "The text cannot be read from here on.";
            faults.Add(SyntaxErrors.Explain(source.Text, tree.OpenBracket ?? tree.Start, Problem, tree.OpenBracket));
        }

        return null;
    }

    private static TableFaultException Stop(TableRule rule, Position position, string message) =>
        new(new TableDiagnostic(rule, position, message));

    private static void RequireRoom(int entries, Position position)
    {
        if (entries > MaxEntries)
        {
            throw Stop(
                TableRule.TooLarge,
                position,
                $"A mapping or a list may have {MaxEntries} entries. Split long examples into groups."
            );
        }
    }

    private MapNode ReadDocument()
    {
        if (_source.Text.Length > MaxCharacters)
        {
            throw Stop(
                TableRule.TooLarge,
                Start,
                $"A table may have {MaxCharacters} characters. Check that this is the right file."
            );
        }

        int damage = _source.Text.IndexOfAny(['\0', '\uFFFD']);
        if (damage >= 0)
        {
            throw Stop(TableRule.Unreadable, At(damage), "This is not UTF-8 text. Save the file as UTF-8.");
        }

        _parser.Consume<StreamStart>();
        var content = _parser.TryConsume<DocumentStart>(out _) ? Read(depth: 0, parentKey: null) : null;
        if (content is not MapNode root)
        {
            throw Stop(
                TableRule.Syntax,
                Start,
                "The file holds no table. "
                    + $"A table starts with the lines 'format: {TableReader.FormatVersion}' and 'id: ...'."
            );
        }

        _parser.Consume<DocumentEnd>();
        if (_parser.TryConsume<DocumentStart>(out var second))
        {
            var position = At(second.Start, second.Start);
            throw Stop(TableRule.Syntax, position, "A second document starts here. Keep one table in each file.");
        }

        return root;
    }

    private Node Read(int depth, ScalarNode? parentKey)
    {
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Expand(alias, depth);
        }

        var start = _parser.Consume<NodeEvent>();
        int nodesBefore = _nodes;
        int deepestBefore = _deepest;
        _deepest = 0;
        var node = ReadContent(start, depth, parentKey);
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = (node, Size: _nodes - nodesBefore, Height: _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private Node Expand(AnchorAlias alias, int depth)
    {
        var position = At(alias.Start, alias.End);
        if (!_anchors.TryGetValue(alias.Value.Value, out var anchored))
        {
            throw Stop(
                TableRule.Syntax,
                position,
                $"The alias {Faults.Quote(alias.Value.Value)} has no finished anchor before it. "
                    + "Check its spelling, or put text that starts with * in quotes."
            );
        }

        Count(anchored.Size, depth + anchored.Height, position);
        return anchored.Node;
    }

    private Node ReadContent(NodeEvent start, int depth, ScalarNode? parentKey)
    {
        var position = At(start.Start, start.End);
        Count(1, depth, position);
        if (start is Scalar scalar)
        {
            return new ScalarNode(position, scalar.Value, isQuoted: scalar.Style != ScalarStyle.Plain);
        }

        bool hasBrackets =
            start is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
        if (hasBrackets)
        {
            _openBrackets.Push(position);
        }

        // A mapping as a whole is best pointed at by its key.
        Node node =
            start is SequenceStart
                ? ReadList(position, depth)
                : ReadMap(parentKey?.Position ?? position, depth, holdsRows: parentKey?.Text == "rows");
        if (hasBrackets)
        {
            _openBrackets.Pop();
        }

        return node;
    }

    private ListNode ReadList(Position position, int depth)
    {
        var items = new List<Node>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1, parentKey: null));
            RequireRoom(items.Count, position);
        }

        return new ListNode(position, items);
    }

    private MapNode ReadMap(Position position, int depth, bool holdsRows)
    {
        var entries = new List<Entry>();
        var keys = new Dictionary<string, ScalarNode>();
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var key = ReadKey(depth + 1);
            var value = Read(depth + 1, key);

            // Inside braces, 0,55 reads as the value 0 and a key 55.
            int last = entries.Count - 1;
            var splitNumber = value.IsBlank && last >= 0 ? Spelling.JoinAtComma(entries[last].Value, key) : null;
            if (splitNumber is not null)
            {
                entries[last] = entries[last] with { Value = splitNumber };
            }
            else if (keys.TryGetValue(key.Text, out var earlier))
            {
                _faults.Add(
                    holdsRows ? TableRule.RepeatedTerm : TableRule.DuplicateKey,
                    key,
                    $"{Faults.Quote(key.Text)} already stands on line {earlier.Position.Line}. "
                        + "Remove or rename one of the two."
                );
            }
            else
            {
                keys.Add(key.Text, key);
                entries.Add(new Entry(key, value));
                RequireRoom(entries.Count, position);
            }
        }

        return new MapNode(position, entries);
    }

    private ScalarNode ReadKey(int depth)
    {
        const string Message = "A key must be a word, not a list or a mapping. Check the brackets and the colon here.";
        var key = Read(depth, parentKey: null);
        return key as ScalarNode ?? throw Stop(TableRule.Syntax, key.Position, Message);
    }

    private void Count(int nodes, int depth, Position position)
    {
        _nodes += nodes;
        _deepest = Math.Max(_deepest, depth);
        if (depth > MaxDepth || _nodes > MaxNodes)
        {
            throw Stop(
                TableRule.TooLarge,
                position,
                $"A table may nest {MaxDepth} levels deep and hold {MaxNodes} values, with its aliases expanded. "
                    + "Check that this is the right file."
            );
        }
    }

    private Position At(int index)
    {
        string[] before = _source.Text.Remove(index).Split('\n');
        return new(_source.Path, before.Length, before[before.Length - 1].Length + 1, 1);
    }

    private Position At(Mark start, Mark end) =>
        new(
            _source.Path,
            (int)start.Line,
            (int)start.Column,
            start.Line == end.Line ? (int)(end.Column - start.Column) : 0
        );
}
