using GasStandards.Model.Tables.Schema;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>Resolves <c>extends</c>: lays an amendment over its base, key by key.</summary>
internal sealed class Inheritance(Func<string, ParsedFile?> findBeside, Faults faults)
{
    private const int LongestChain = 16;

    private static readonly string[] OwnKeys = ["format", "id", "alias", "type", "namespace"];
    private static readonly string[] ExampleSections = [ExampleReader.Printed, ExampleReader.Regression];

    private readonly List<string> _chain = [];
    private readonly List<Waiver> _waivers = [];

    public IReadOnlyList<Waiver> Waivers => _waivers;

    /// <summary>Where the outermost file names its base.</summary>
    public Position? Extends { get; private set; }

    /// <summary>
    /// The table with everything that it inherits, or null after a fault that leaves nothing to check.
    /// </summary>
    public MapNode? Resolve(ParsedFile file)
    {
        foreach (var fault in file.Faults)
        {
            faults.Add(fault);
        }

        var own = file.Root;
        if (own is null || !HasKnownFormat(own))
        {
            return null;
        }

        var body = WithoutAmendmentKeys(own);
        var extends = own["extends"];
        if (extends is null)
        {
            ReportKeysThatNeedBase(own);
            return body;
        }

        Extends ??= extends.Position;
        _chain.Add(file.Path);
        var parent = extends is ScalarNode name ? FindBase(name, file) : null;
        var inherited = parent is null ? null : Resolve(parent);
        if (inherited is null)
        {
            return null;
        }

        string? id = own.Text("id");
        if (id is not null && id == inherited.Text("id"))
        {
            faults.Add(
                TableRule.NameTaken,
                own["id"]!,
                "This is the id of the base, so results would pass for the base's. Give the amendment its own."
            );
        }

        var kept = Waive(Drop(inherited, own), own);
        return Merge(kept, Designated(body, inherited), parentPath: "");
    }

    // Messages and reports cite the designation, and those of an amended table must not pass for the base's.
    private static MapNode Designated(MapNode own, MapNode inherited)
    {
        const string Key = "designation";
        string? ofBase = inherited.Text(Key);
        if (own.Has(Key) || ofBase is null)
        {
            return own;
        }

        ScalarNode Word(string text) => new(own.Position, text, isQuoted: true);
        var designation = new Entry(Word(Key), Word($"{ofBase} as amended by {own.Text("id")}"));
        return new MapNode(own.Position, [.. own.Entries, designation]);
    }

    private static MapNode Merge(MapNode inherited, MapNode own, string parentPath)
    {
        // An example is one printed whole, so a new one replaces the old and takes nothing from it.
        bool replacesWhole = IsExample(parentPath);
        List<Entry> entries = [];
        foreach (var old in inherited.Entries)
        {
            var changed = own.Find(old.Name);
            if (!replacesWhole && old.Value is MapNode oldMap && changed?.Value is MapNode changedMap)
            {
                changed = changed with { Value = Merge(oldMap, changedMap, $"{parentPath}{old.Name}.") };
            }

            entries.Add(changed ?? old);
        }

        var added = own.Entries.Where(entry => !inherited.Has(entry.Name));
        return new MapNode(own.Position, [.. entries, .. added]);
    }

    private static bool IsExample(string path) => ExampleSections.Contains(path.Split('.')[0]);

    private static MapNode Without(MapNode table, string[] keys) =>
        new(table.Position, [.. table.Entries.Where(entry => !keys.Contains(entry.Name))]);

    private bool HasKnownFormat(MapNode table)
    {
        const int Known = TableReader.FormatVersion;
        var format = table["format"];
        if (format is null)
        {
            faults.Add(
                TableRule.FormatVersion,
                table,
                $"The file states no format version. Add the line 'format: {Known}'."
            );
            return true;
        }

        double? version = table.Number("format");
        if (version == Known)
        {
            return true;
        }

        string mend =
            version > Known ? "The file is newer: update the GasStandards packages." : "Write that number here.";
        faults.Add(TableRule.FormatVersion, format, $"This release reads format version {Known}. {mend}");
        return false;
    }

    /// <summary>Checks the keys that say how a file relates to its base, and returns the rest.</summary>
    private MapNode WithoutAmendmentKeys(MapNode own)
    {
        foreach (var key in TableShape.Amendment.Where(key => own.Has(key.Name)))
        {
            key.Shape.Check(own[key.Name]!, faults);
        }

        return Without(own, [.. TableShape.Amendment.Select(key => key.Name)]);
    }

    private void ReportKeysThatNeedBase(MapNode own)
    {
        foreach (var entry in own.Entries.Where(entry => entry.Name is "drop" or "waive"))
        {
            faults.Add(
                TableRule.MissingBase,
                entry.Key,
                $"'{entry.Name}' acts on inherited entries, and this table extends none. Add 'extends', or remove it."
            );
        }
    }

    private ParsedFile? FindBase(ScalarNode name, ParsedFile child)
    {
        var beside = TableShape.Id.Matches(name.Text) ? findBeside(name.Text) : null;
        var builtIn = BuiltInTables.File(name.Text);

        // A file that has its base's name means the built-in table, not itself.
        bool isBuiltIn = builtIn is not null && (beside is null || beside.Path == child.Path);
        var parent = isBuiltIn ? builtIn : beside;
        if (parent is null)
        {
            const string Wanted = "a built-in edition, nor the name of a table file beside this one";
            Spelling.ReportWord(name, BuiltInTables.Ids, TableRule.MissingBase, Wanted, faults);

            // A misspelt base need not hide the file's other faults.
            string? meant = Spelling.Nearest(name.Text, BuiltInTables.Ids);
            return meant is null ? null : BuiltInTables.File(meant);
        }

        bool isCircle = !isBuiltIn && _chain.Contains(parent.Path);
        if (isCircle || _chain.Count > LongestChain)
        {
            var fileNames = _chain.Append(parent.Path).Select(path => path.Split('/', '\\').Last());
            faults.Add(
                TableRule.CyclicBase,
                name,
                $"These tables extend each other in a circle, or more than {LongestChain} deep: "
                    + $"{string.Join(" > ", fileNames)}. Let the first extend a whole table."
            );
            return null;
        }

        return parent;
    }

    private MapNode Drop(MapNode inherited, MapNode own)
    {
        var table = Without(inherited, OwnKeys);
        foreach (var path in own.Items("drop").OfType<ScalarNode>())
        {
            if (IsExample(path.Text))
            {
                const string Message = "Examples are not dropped in silence. Move this path to 'waive', with a reason.";
                faults.Add(TableRule.WrongValue, path, Message);
                continue;
            }

            table = Remove(table, path);
        }

        return table;
    }

    private MapNode Waive(MapNode table, MapNode own)
    {
        string? reasonForAll = own.Text("waive");
        if (reasonForAll is not null)
        {
            _waivers.AddRange(ExampleSections.Where(table.Has).Select(section => new Waiver(section, reasonForAll)));
            return Without(table, ExampleSections);
        }

        foreach (var (path, reason) in own.Map("waive").Entries)
        {
            if (!IsExample(path.Text))
            {
                const string Message = "Only examples and regression points are waived. Move this path to 'drop'.";
                faults.Add(TableRule.WrongValue, path, Message);
                continue;
            }

            _waivers.Add(new Waiver(path.Text, (reason as ScalarNode)?.Text ?? ""));
            table = Remove(table, path);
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
                $"The base table has nothing at {Faults.Quote(path.Text)}. "
                    + "Write the keys with dots between them, like limits.pressure."
            );
        }

        return rest ?? table;
    }
}
