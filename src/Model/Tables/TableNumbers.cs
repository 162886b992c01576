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
        ((ScalarNode)Block(block).Map("rows").Items(row)[Columns(Block(block)).IndexOf(column)]).Text;

    private static List<string> Columns(MapNode block) =>
        [.. block.Items("columns").Select(column => ((ScalarNode)column).Text)];

    private static IEnumerable<Coefficient> Read(MapNode section)
    {
        foreach (var (name, block) in section.Children)
        {
            var columns = Columns(block);
            var cells = block
                .Map("values")
                .Entries.Select(entry => (Path: entry.Name, Cell: entry.Value))
                .Concat(
                    block
                        .Map("rows")
                        .Entries.SelectMany(row =>
                            ((ListNode)row.Value).Items.Select(
                                (cell, index) => (Path: row.Name + "." + columns[index], Cell: cell)
                            )
                        )
                );
            foreach (var (path, cell) in cells)
            {
                if (cell is ScalarNode { Number: { } value } scalar)
                {
                    yield return new Coefficient(
                        name.Text + "." + path,
                        scalar.Text,
                        value,
                        block.Text("clause")!,
                        cell.Position
                    );
                }
            }
        }
    }
}
