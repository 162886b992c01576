using GasStandards.Model.Tables.Schema;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>Resolves <c>extends</c>: lays an amendment over its base, key by key.</summary>
internal sealed class Inheritance(Func<string, TableSource?> findBeside, Faults faults)
{
    private const int LongestChain = 16;

    private static readonly string[] OwnKeys = ["format", "id", "alias", "type", "namespace"];
    private static readonly string[] ExampleSections = [ExampleReader.Printed, ExampleReader.Regression];

    private readonly List<string> _chain = [];
    private readonly List<Waiver> _waivers = [];

    public IReadOnlyList<Waiver> Waivers => _waivers;

    /// <summary>Where the outermost file names its base.</summary>
    public Position? Extends { get; private set; }

    /// <summary>The table with everything that it inherits, or null after a fault that leaves nothing to check.</summary>
    public MapNode? Resolve(TableSource source)
    {
        if (YamlTree.Parse(source, faults) is not { } own || !HasKnownFormat(own))
        {
            return null;
        }

        var body = own;
        foreach (var known in TableShape.Amendment.Where(known => own[known.Name] is not null))
        {
            known.Shape.Check(own[known.Name]!, faults);
            body = body.Without(known.Name)!;
        }

        if (own["extends"] is not { } extends)
        {
            foreach (var entry in own.Entries.Where(entry => entry.Name is "drop" or "waive"))
            {
                faults.Add(
                    TableRule.MissingBase,
                    entry.Key,
                    $"'{entry.Name}' acts on inherited entries, and this table extends none. Add 'extends', or remove it."
                );
            }

            return body;
        }

        Extends ??= extends.Position;
        _chain.Add(source.Path);
        if (
            extends is not ScalarNode name
            || FindBase(name, source) is not { } parent
            || Resolve(parent) is not { } inherited
        )
        {
            return null;
        }

        if (own.Text("id") is { } id && id == inherited.Text("id"))
        {
            faults.Add(
                TableRule.NameTaken,
                own["id"]!,
                $"This is the id of the base, so results would pass for the base's. Give the amendment its own."
            );
        }

        return Merge(Prune(inherited, own), Designated(body, inherited), depth: 0, replaceEntries: false);
    }

    // Messages and reports cite the designation, and those of an amended table must not pass for the base's.
    private static MapNode Designated(MapNode own, MapNode inherited) =>
        own["designation"] is null && inherited.Text("designation") is { } designation
            ? new MapNode(
                own.Position,
                [
                    .. own.Entries,
                    new(Word(own, "designation"), Word(own, $"{designation} as amended by {own.Text("id")}")),
                ]
            )
            : own;

    private static ScalarNode Word(Node place, string text) => new(place.Position, text, isQuoted: true);

    private static MapNode Merge(MapNode inherited, MapNode own, int depth, bool replaceEntries) =>
        new(
            own.Position,
            [
                .. inherited.Entries.Select(entry =>
                    own.Find(entry.Name) switch
                    {
                        null => entry,

                        // An example is one printed whole, so a new one replaces the old and takes nothing from it.
                        { Value: MapNode map } changed when entry.Value is MapNode old && !replaceEntries =>
                            changed with
                            {
                                Value = Merge(old, map, depth + 1, depth == 0 && ExampleSections.Contains(entry.Name)),
                            },
                        var changed => changed,
                    }
                ),
                .. own.Entries.Where(entry => inherited[entry.Name] is null),
            ]
        );

    private static bool IsExample(string path) => ExampleSections.Contains(path.Split('.')[0]);

    private bool HasKnownFormat(MapNode table)
    {
        if (table["format"] is null)
        {
            faults.Add(
                TableRule.FormatVersion,
                table,
                $"The file states no format version. Add the line 'format: {TableReader.FormatVersion}'."
            );
            return true;
        }

        bool isKnown = table.Number("format") == TableReader.FormatVersion;
        if (!isKnown)
        {
            faults.Add(
                TableRule.FormatVersion,
                table["format"]!,
                $"This release reads format version {TableReader.FormatVersion}. {(table.Number("format") > TableReader.FormatVersion ? "The file is newer: update the GasStandards packages." : "Write that number here.")}"
            );
        }

        return isKnown;
    }

    private TableSource? FindBase(ScalarNode name, TableSource child)
    {
        // A file that has its base's name means the built-in table, not itself.
        var beside = TableShape.Id.Matches(name.Text) ? findBeside(name.Text) : null;
        var parent = beside is null || beside.Path == child.Path ? BuiltInTables.Source(name.Text) ?? beside : beside;
        if (parent is null)
        {
            Spelling.ReportWord(
                name,
                BuiltInTables.Ids,
                TableRule.MissingBase,
                "a built-in edition, nor the name of a table file beside this one",
                faults
            );

            // A misspelt base need not hide the file's other faults.
            return Spelling.Nearest(name.Text, BuiltInTables.Ids) is { } meant ? BuiltInTables.Source(meant) : null;
        }

        if (_chain.Count > LongestChain || (ReferenceEquals(parent, beside) && _chain.Contains(parent.Path)))
        {
            faults.Add(
                TableRule.CyclicBase,
                name,
                $"These tables extend each other in a circle, or more than {LongestChain} deep: {string.Join(" > ", _chain.Append(parent.Path).Select(path => path.Split('/', '\\').Last()))}. Let the first extend a whole table."
            );
            return null;
        }

        return parent;
    }

    private MapNode Prune(MapNode inherited, MapNode own)
    {
        var table = OwnKeys.Aggregate(inherited, (rest, key) => rest.Without(key) ?? rest);
        foreach (var path in own.Items("drop").OfType<ScalarNode>())
        {
            if (IsExample(path.Text))
            {
                faults.Add(
                    TableRule.WrongValue,
                    path,
                    $"Examples are not dropped in silence. Move this path to 'waive', with a reason."
                );
                continue;
            }

            table = Remove(table, path);
        }

        if (own.Text("waive") is { } reason)
        {
            _waivers.AddRange(
                ExampleSections
                    .Where(section => table[section] is not null)
                    .Select(section => new Waiver(section, reason))
            );
            return ExampleSections.Aggregate(table, (rest, section) => rest.Without(section) ?? rest);
        }

        foreach (var entry in own.Map("waive").Entries)
        {
            if (!IsExample(entry.Name))
            {
                faults.Add(
                    TableRule.WrongValue,
                    entry.Key,
                    $"Only examples and regression points are waived. Move this path to 'drop'."
                );
                continue;
            }

            _waivers.Add(new Waiver(entry.Name, (entry.Value as ScalarNode)?.Text ?? ""));
            table = Remove(table, entry.Key);
        }

        return table;
    }

    private MapNode Remove(MapNode table, ScalarNode path)
    {
        var rest = table.Without(path.Text);
        if (rest is null)
        {
            faults.Add(
                TableRule.UnknownQuantity,
                path,
                $"The base table has nothing at {Faults.Quote(path.Text)}. Write the keys with dots between them, like limits.pressure."
            );
        }

        return rest ?? table;
    }
}
