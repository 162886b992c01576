using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GasStandards.Model.Tables.Syntax;

/// <summary>Turns the text of a table into nodes, within limits that keep a damaged file from stalling a build.</summary>
internal sealed class YamlTree
{
    public const int MaxCharacters = 1_000_000;
    public const int MaxDepth = 16;

    /// <summary>An alias counts as all the nodes that it stands for.</summary>
    public const int MaxNodes = 50_000;

    /// <summary>The most entries of a mapping or items of a list. It also bounds how deep a generated formula gets.</summary>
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
            tree.ReportSyntax(tree.At(error.Start, error.Start), error.Message);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // YamlDotNet's scanner throws these at an unclosed bracket or a bad escape, without a position.
            tree.ReportSyntax(
                tree._openBrackets.Count > 0 ? tree._openBrackets.Peek() : tree.Start,
                "The text cannot be read from here on."
            );
        }

        return null;
    }

    private static TableFaultException Stop(TableRule rule, Position position, FormattableString message) =>
        new(new TableDiagnostic(rule, position, FormattableString.Invariant(message)));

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

        if (_source.Text.IndexOfAny(['\0', '\uFFFD']) is >= 0 and var damage)
        {
            throw Stop(TableRule.Unreadable, At(damage), $"This is not UTF-8 text. Save the file as UTF-8.");
        }

        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _) || Read(0, null) is not MapNode root)
        {
            throw Stop(
                TableRule.Syntax,
                Start,
                $"The file holds no table. A table starts with the lines 'format: {TableReader.FormatVersion}' and 'id: ...'."
            );
        }

        _parser.Consume<DocumentEnd>();
        return _parser.TryConsume<DocumentStart>(out var second)
            ? throw Stop(
                TableRule.Syntax,
                At(second.Start, second.Start),
                $"A second document starts here. Keep one table in each file."
            )
            : root;
    }

    private Node Read(int depth, ScalarNode? parentKey)
    {
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            var at = At(alias.Start, alias.End);
            var (target, size, height) = _anchors.TryGetValue(alias.Value.Value, out var anchored)
                ? anchored
                : throw Stop(
                    TableRule.Syntax,
                    at,
                    $"The alias {Faults.Quote(alias.Value.Value)} has no finished anchor before it. Check its spelling, or put text that starts with * in quotes."
                );
            Count(size, depth + height, at);
            return target;
        }

        var start = _parser.Consume<NodeEvent>();
        var position = At(start.Start, start.End);
        int nodesBefore = _nodes,
            deepestBefore = _deepest;
        _deepest = 0;
        Count(1, depth, position);
        Node node = start switch
        {
            Scalar scalar => new ScalarNode(position, scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart list => InBrackets(list.Style == SequenceStyle.Flow, position, () =>
                ReadList(position, depth)
            ),

            // A mapping as a whole is best pointed at by its key.
            _ => InBrackets(start is MappingStart { Style: MappingStyle.Flow }, position, () =>
                ReadMap(parentKey?.Position ?? position, depth, parentKey?.Text == "rows")
            ),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = (node, _nodes - nodesBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private Node InBrackets(bool isFlow, Position position, Func<Node> read)
    {
        if (!isFlow)
        {
            return read();
        }

        _openBrackets.Push(position);
        var node = read();
        _openBrackets.Pop();
        return node;
    }

    private ListNode ReadList(Position position, int depth)
    {
        var items = new List<Node>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1, null));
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
            var first = Read(depth + 1, null);
            var key =
                first as ScalarNode
                ?? throw Stop(
                    TableRule.Syntax,
                    first.Position,
                    $"A key must be a word, not a list or a mapping. Check the brackets and the colon here."
                );
            var value = Read(depth + 1, key);
            if (
                value.IsBlank
                && entries.Count > 0
                && Spelling.JoinAtComma(entries[entries.Count - 1].Value, key) is { } number
            )
            {
                // Inside braces, 0,55 reads as the value 0 and a key 55.
                entries[entries.Count - 1] = entries[entries.Count - 1] with { Value = number };
            }
            else if (keys.TryGetValue(key.Text, out var earlier))
            {
                _faults.Add(
                    holdsRows ? TableRule.RepeatedTerm : TableRule.DuplicateKey,
                    key,
                    $"{Faults.Quote(key.Text)} already stands on line {earlier.Position.Line}. Remove or rename one of the two."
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

    private void Count(int nodes, int depth, Position position)
    {
        _nodes += nodes;
        _deepest = Math.Max(_deepest, depth);
        if (depth > MaxDepth || _nodes > MaxNodes)
        {
            throw Stop(
                TableRule.TooLarge,
                position,
                $"A table may nest {MaxDepth} levels deep and hold {MaxNodes} values, with its aliases expanded. Check that this is the right file."
            );
        }
    }

    private void ReportSyntax(Position position, string problem)
    {
        // YamlDotNet reports tab indentation at the start of the file.
        string[] lines = _source.Text.Split('\n');
        int tabbed = Array.FindIndex(lines, line => line.TrimStart(' ') is ['\t', ..] && line.Trim() is [not '#', ..]);
        if (tabbed >= 0 && problem.Contains("tab"))
        {
            _faults.Add(
                new TableDiagnostic(
                    TableRule.Syntax,
                    new Position(_source.Path, tabbed + 1, lines[tabbed].IndexOf('\t') + 1, 1),
                    "This line is indented with a tab. Use spaces."
                )
            );
            return;
        }

        // The parser only notices a line or two later that such a space has joined a key to its value.
        for (int line = Math.Min(position.Line, lines.Length); line > Math.Max(0, position.Line - 3); line--)
        {
            if (Array.FindIndex(lines[line - 1].Split('#')[0].ToCharArray(), Faults.IsOddSpace) is >= 0 and var column)
            {
                _faults.Add(
                    TableRule.Syntax,
                    new Position(_source.Path, line, column + 1, 1),
                    $"This is a no-break or wide space. Retype it as a plain one."
                );
                return;
            }
        }

        string hint =
            _openBrackets.Count > 0
                ? FormattableString.Invariant($" Check that the bracket on line {_openBrackets.Peek().Line} is closed.")
                : " Check the indentation, and put text that holds ': ' in quotes.";
        _faults.Add(new TableDiagnostic(TableRule.Syntax, position, problem + hint));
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
