namespace GasStandards.Validation;

/// <summary>The units and signs in which one file has a table's blocks. What a block shares is no slip.</summary>
internal sealed class Conventions(List<Pairing> sameDigits)
{
    private readonly ILookup<TableCell[], Pairing> _byColumn = sameDigits.ToLookup(pairing => pairing.Cell.Column);
    private readonly ILookup<TableCell[], Pairing> _byRow = sameDigits.ToLookup(pairing => pairing.Cell.Row);
    private readonly Dictionary<(TableCell[], string), Dictionary<int, int>> _tallies = [];

    /// <summary>How many numbers of a cell's column the file has with the right digits.</summary>
    public int CountInColumn(TableCell cell) => _byColumn[cell.Column].Count();

    /// <summary>The power of ten that the file has a cell's column in.</summary>
    public int PowerOf(TableCell cell) => Prevailing(Tally(_byColumn, cell.Column, nameof(Pairing.Power)), 0);

    /// <summary>The sign that the file has a cell's column with.</summary>
    public int SignOf(TableCell cell) => Prevailing(Tally(_byColumn, cell.Column, nameof(Pairing.Sign)), 1);

    public bool ExplainsPower(Pairing pairing)
    {
        // Kilo for mega; and the gas constant comes with any unit of pressure.
        bool isOtherUnit = pairing.Cell.IsGasConstant
            ? Math.Abs(pairing.Power) <= 6
            : pairing.Cell.IsNamedValue && Math.Abs(pairing.Power) is 3 or 6;
        return isOtherUnit
            || pairing.Power == PowerOf(pairing.Cell)
            || IsShared(pairing.Cell, nameof(Pairing.Power), pairing.Power, 0);
    }

    public bool ExplainsSign(Pairing pairing) =>
        pairing.Sign is not { } sign
        || sign == SignOf(pairing.Cell)
        || IsShared(pairing.Cell, nameof(Pairing.Sign), sign, 1);

    private static int Prevailing(Dictionary<int, int> tally, int usual)
    {
        int all = tally.Values.Sum();
        var most = tally.Where(entry => entry.Value >= 2 && 2 * entry.Value > all);
        return most.Select(entry => entry.Key).FirstOrDefault(usual);
    }

    private bool IsShared(TableCell cell, string factor, int value, int usual)
    {
        // A file may have a column twice, in two units.
        var column = Tally(_byColumn, cell.Column, factor);
        int inColumn = column.GetValueOrDefault(value);
        if (inColumn >= 2 && 3 * inColumn >= column.Values.Sum())
        {
            return true;
        }

        // Named values have different units, so any two of them make a convention.
        var row = Tally(_byRow, cell.Row, factor);
        bool isInRow = cell.IsNamedValue ? row.GetValueOrDefault(value) >= 2 : Prevailing(row, usual) == value;
        return value != usual && isInRow;
    }

    private Dictionary<int, int> Tally(ILookup<TableCell[], Pairing> groups, TableCell[] group, string factor)
    {
        if (!_tallies.TryGetValue((group, factor), out var tally))
        {
            var values = groups[group]
                .Where(pairing => pairing.Cell.Coefficient.Value != 0)
                .Select(pairing =>
                    (pairing.Cell, Value: factor == nameof(Pairing.Power) ? pairing.Power : pairing.Sign)
                )
                .Distinct();
            tally = values.Select(entry => entry.Value).OfType<int>().CountBy(value => value).ToDictionary();
            _tallies[(group, factor)] = tally;
        }

        return tally;
    }
}
