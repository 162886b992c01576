using System.Text.RegularExpressions;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables.Schema;

/// <summary>What a node of a table must look like. The validator and the JSON schema both come from these.</summary>
internal abstract record Shape
{
    /// <summary>Whether <c>~</c> may stand here.</summary>
    public bool MayBeBlank { get; init; }

    /// <summary>What is expected, to finish the sentence "This must be ...".</summary>
    public abstract string Expected { get; }

    public void Check(Node node, Faults faults)
    {
        bool isRightKind = node.IsBlank ? MayBeBlank : TryCheck(node, faults);
        if (!isRightKind)
        {
            faults.Add(TableRule.WrongValue, node, $"This must be {Expected}.");
        }
    }

    /// <summary>Checks a node of the right kind; returns false for another kind.</summary>
    public abstract bool TryCheck(Node node, Faults faults);
}

internal sealed record NumberShape(bool MayBeNegative = true, bool IsWhole = false) : Shape
{
    public const int LargestWhole = 1000;

    public bool MayBeZero { get; init; } = true;

    public override string Expected =>
        this switch
        {
            { IsWhole: true } => $"a whole number from {(MayBeZero ? 0 : 1)} to {LargestWhole}",
            { MayBeNegative: true } => "a number",
            { MayBeZero: true } => "a number that is not negative",
            _ => "a number above zero",
        };

    public override bool TryCheck(Node node, Faults faults)
    {
        if (node is not ScalarNode scalar)
        {
            return false;
        }

        if (scalar.Number is null)
        {
            Spelling.ReportNumber(scalar, faults);
            return true;
        }

        double value = scalar.Number.Value;
        bool hasRightSign = (MayBeNegative || value >= 0) && (MayBeZero || value != 0);
        bool isSmallWhole = value == Math.Floor(value) && value <= LargestWhole;
        return hasRightSign && (isSmallWhole || !IsWhole);
    }
}

/// <summary>Free text, or text that must match a pattern.</summary>
internal sealed record TextShape(string Description = "text", string? Pattern = null) : Shape
{
    public override string Expected => Description;

    public override bool TryCheck(Node node, Faults faults) =>
        node is ScalarNode scalar && (Matches(scalar.Text) || Spelling.ReportLookAlike(scalar, Matches, faults));

    // In .NET, $ also matches before a last line feed.
    public bool Matches(string text) =>
        Pattern is null
            ? text.Trim().Length > 0
            : !text.Contains('\n') && Regex.IsMatch(text, Pattern, RegexOptions.CultureInvariant);
}

/// <summary>One word of a fixed list.</summary>
internal sealed record ChoiceShape(string What, IReadOnlyList<string> Words, TableRule Rule) : Shape
{
    public override string Expected => What;

    public override bool TryCheck(Node node, Faults faults)
    {
        if (node is ScalarNode scalar && !Words.Contains(scalar.Text))
        {
            Spelling.ReportWord(scalar, Words, Rule, What, faults);
        }

        return node is ScalarNode;
    }
}

/// <summary>A list that is not empty and has no word twice.</summary>
internal sealed record ListShape(Shape Item) : Shape
{
    public override string Expected => "a list in square brackets, with at least one item";

    public override bool TryCheck(Node node, Faults faults)
    {
        if (node is not ListNode { Items.Count: > 0 } list)
        {
            return false;
        }

        var words = new HashSet<string>();
        foreach (var item in list.Items)
        {
            Item.Check(item, faults);
            if (item is ScalarNode word && !words.Add(word.Text))
            {
                faults.Add(
                    TableRule.DuplicateKey,
                    item,
                    $"{Faults.Quote(word.Text)} already stands in this list. Remove one of the two."
                );
            }
        }

        return true;
    }
}

/// <summary>A list with one cell for each column.</summary>
internal sealed record RowShape(IReadOnlyList<Shape> Cells) : Shape
{
    /// <summary>A check between the cells of a row that has the right length.</summary>
    public Action<ListNode, Faults>? Also { get; init; }

    public override string Expected => "a row in square brackets";

    public override bool TryCheck(Node node, Faults faults)
    {
        if (node is not ListNode row)
        {
            return false;
        }

        var cells = WithSplitNumbersJoined(row);
        if (cells.Count != Cells.Count)
        {
            faults.Add(
                TableRule.RowLength,
                row,
                $"This row has {row.Items.Count} values for {Cells.Count} columns. Compare it with the printed row."
            );
            return true;
        }

        for (int index = 0; index < cells.Count; index++)
        {
            Cells[index].Check(cells[index], faults);
        }

        Also?.Invoke(row, faults);
        return true;
    }

    // In a row that is too long, 0,72 was meant as one cell. That explains twice the length at most.
    private List<Node> WithSplitNumbersJoined(ListNode row)
    {
        var cells = row.Items.ToList();
        if (cells.Count > 2 * Cells.Count)
        {
            return cells;
        }

        for (int index = 0; cells.Count > Cells.Count && index + 1 < cells.Count; index++)
        {
            if (Spelling.JoinAtComma(cells[index], cells[index + 1]) is { } number)
            {
                cells[index] = number;
                cells.RemoveAt(index + 1);
            }
        }

        return cells;
    }
}

/// <summary>One of several kinds of node: a word or a list, say.</summary>
internal sealed record EitherShape(Shape First, Shape Second) : Shape
{
    public override string Expected => $"{First.Expected}, or {Second.Expected}";

    public override bool TryCheck(Node node, Faults faults) =>
        First.TryCheck(node, faults) || Second.TryCheck(node, faults);
}

/// <summary>A key of a <see cref="RecordShape"/>.</summary>
/// <param name="Name">The key.</param>
/// <param name="Shape">Its value.</param>
/// <param name="Description">What it is for, as an editor shows it.</param>
/// <param name="WhenMissing">The fault when it is absent from the resolved table; null when it is optional.</param>
internal sealed record Field(string Name, Shape Shape, string Description, TableRule? WhenMissing = null);

/// <summary>A mapping with fixed keys.</summary>
internal sealed record RecordShape(IReadOnlyList<Field> Fields) : Shape
{
    /// <summary>The fault for a key that is not one of the fields.</summary>
    public TableRule WhenUnknown { get; init; } = TableRule.UnknownKey;

    /// <summary>A check between the fields. It also runs when some of them are faulty.</summary>
    public Action<MapNode, Faults>? Also { get; init; }

    public override string Expected =>
        "a mapping with the keys " + string.Join(", ", Fields.Select(known => known.Name));

    public override bool TryCheck(Node node, Faults faults)
    {
        if (node is not MapNode map)
        {
            return false;
        }

        var absent = Fields.Where(known => !map.Has(known.Name)).ToList();
        foreach (var entry in map.Entries)
        {
            var match = Fields.FirstOrDefault(known => known.Name == entry.Name);
            if (match is null)
            {
                // A misspelt key is one fault, not also a missing key.
                Spelling.ReportWord(entry.Key, Fields.Select(known => known.Name), WhenUnknown, "known here", faults);
                string? meant = faults.IsFull ? null : Spelling.Nearest(entry.Name, absent.Select(known => known.Name));
                absent.RemoveAll(known => known.Name == meant);
            }
            else if (entry.Value.IsBlank && match.WhenMissing is not null)
            {
                absent.Add(match);
            }
            else
            {
                match.Shape.Check(entry.Value, faults);
            }
        }

        foreach (var missing in absent.Where(known => known.WhenMissing is not null))
        {
            faults.Add(
                missing.WhenMissing!,
                map.Find(missing.Name)?.Key ?? node,
                $"'{missing.Name}' is missing here. Add it: {missing.Description}"
            );
        }

        Also?.Invoke(map, faults);
        return true;
    }
}

/// <summary>A mapping whose keys the author chooses.</summary>
internal sealed record DictionaryShape(Shape Key, Shape Value) : Shape
{
    /// <summary>A check between the entries. It also runs when some of them are faulty.</summary>
    public Action<MapNode, Faults>? Also { get; init; }

    public override string Expected => "a mapping of names to entries";

    public override bool TryCheck(Node node, Faults faults)
    {
        if (node is not MapNode map)
        {
            return false;
        }

        foreach (var entry in map.Entries)
        {
            Key.Check(entry.Key, faults);
            Value.Check(entry.Value, faults);
        }

        Also?.Invoke(map, faults);
        return true;
    }
}

/// <summary>A number, or the name of a quantity that supplies it.</summary>
internal sealed record NumberOrQuantityShape(NumberShape Number, ChoiceShape Quantity) : Shape
{
    // Anything shorter, such as o.5 or nan, is a slip in a number.
    private const int ShortestName = 4;

    public override string Expected => $"{Number.Expected} or the name of a quantity";

    public override bool TryCheck(Node node, Faults faults)
    {
        string text = (node as ScalarNode)?.Text ?? "";
        bool isName = text.Length >= ShortestName && text[0] is >= 'a' and <= 'z' && text != "infinity";
        return isName ? Quantity.TryCheck(node, faults) : Number.TryCheck(node, faults);
    }
}

/// <summary>A row of an example, whose cells are checked once its columns are known.</summary>
internal sealed record AnyRowShape : Shape
{
    public override string Expected => "a row in square brackets";

    public override bool TryCheck(Node node, Faults faults) => node is ListNode;
}
