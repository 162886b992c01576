using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>The blocks under <c>coefficients</c> and <c>settings</c>, which is all that an equation reads.</summary>
internal sealed class TableNumbers
{
    private readonly MapNode _root;
    private readonly Dictionary<string, Coefficient> _byPath;

    public TableNumbers(MapNode root)
    {
        _root = root;
        Coefficients = [.. Read(root.Map("coefficients"))];
        Settings = [.. Read(root.Map("settings"))];
        _byPath = Coefficients.Concat(Settings).ToDictionary(number => number.Path);
    }

    public IReadOnlyList<Coefficient> Coefficients { get; }

    public IReadOnlyList<Coefficient> Settings { get; }

    public string? VolumeFractionRule => _root.Map("inputs").Text("volume_fractions");

    /// <summary>The number at a path; null for a blank cell or an absent row.</summary>
    public Coefficient? Find(string path) => _byPath.TryGetValue(path, out var number) ? number : null;

    public MapNode Block(string name) => _root.Map("coefficients")[name] as MapNode ?? _root.Map("settings").Map(name);

    public IEnumerable<string> RowKeys(string block) => Block(block).Map("rows").Entries.Select(entry => entry.Name);

    /// <summary>The text of a cell that holds a word, such as the component that another joins.</summary>
    public string Word(string block, string row, string column) =>
        Block(block).Map("rows").Items(row)[Columns(Block(block)).IndexOf(column)].AsText();

    private static List<string> Columns(MapNode block) => [.. block.Items("columns").Select(column => column.AsText())];

    private static IEnumerable<Coefficient> Read(MapNode section)
    {
        foreach (var (name, block) in section.Children)
        {
            foreach (var (path, cell) in Cells(block))
            {
                if (cell is ScalarNode { Number: { } value } scalar)
                {
                    yield return new($"{name.Text}.{path}", scalar.Text, value, block.Text("clause")!, cell.Position);
                }
            }
        }
    }

    private static IEnumerable<(string Path, Node Cell)> Cells(MapNode block)
    {
        foreach (var entry in block.Map("values").Entries)
        {
            yield return (entry.Name, entry.Value);
        }

        var columns = Columns(block);
        foreach (var row in block.Map("rows").Entries)
        {
            var cells = ((ListNode)row.Value).Items;
            for (int column = 0; column < cells.Count; column++)
            {
                yield return ($"{row.Name}.{columns[column]}", cells[column]);
            }
        }
    }
}
