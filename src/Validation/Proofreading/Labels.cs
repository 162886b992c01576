namespace GasStandards.Validation.Proofreading;

/// <summary>
/// Reads the names of components beside their numbers, in code or in comments. Without them, two rows that have changed
/// places are only another order. Spellings vary too much to trust one name, so each must stand by the other's number.
/// </summary>
internal static class Labels
{
    // A longer line holds more than one row.
    private const int LongestLine = 400;

    public static IEnumerable<Misprint> Exchanged(ScannedFile file, List<Pairing> pairings)
    {
        var right = pairings.FindAll(at => at.IsExact && at.Cell is { IsAnchor: true, Components.Length: 1 });
        var keys = right.Select(at => at.Cell.RowName).Distinct().ToDictionary(name => name, KeyOfRow);

        // The longest name counts, since methane has ethane in it.
        string? NameBeside(Pairing pairing)
        {
            var line = file.LineAt(pairing.Literal.Start);
            string text = line.Length <= LongestLine ? Key(line.ToString()) : "";
            return keys.Keys.Where(name => text.Contains(keys[name])).MaxBy(name => keys[name].Length);
        }

        var byLabel = right.ToLookup(pairing =>
            (pairing.Cell.Column, Owner: pairing.Cell.RowName, NameBeside(pairing))
        );
        var exchanges =
            from pairing in right
            let name = NameBeside(pairing)
            where name is not null && string.CompareOrdinal(name, pairing.Cell.RowName) < 0
            from other in byLabel[(pairing.Cell.Column, name, pairing.Cell.RowName)].Take(1)
            where other.Cell.Coefficient.Value != pairing.Cell.Coefficient.Value
            let difference = Faults.Misplaced(pairing.Cell, isSwap: true)
            select new Misprint(pairing with { Cell = other.Cell }, difference, pairing.Cell.Coefficient.Value);
        return exchanges.DistinctBy(misprint => file.PositionAt(misprint.Pairing.Literal.Start, 0).Line);
    }

    // A plain butane is the normal one.
    private static string KeyOfRow(string name) =>
        Key(name.StartsWith("n_", StringComparison.Ordinal) ? name[2..] : name);

    private static string Key(string text) =>
        string.Concat(text.ToLowerInvariant().Split(' ', '-', '_')).Replace("iso", "i");
}
