namespace GasStandards.Model.Tables.Syntax;

/// <summary>Collects the faults of one table, so that all are reported at once.</summary>
internal sealed class Faults
{
    private const int LongestQuote = 60;

    private readonly List<TableDiagnostic> _all = [];

    public IReadOnlyList<TableDiagnostic> All => _all;

    public int Count => _all.Count;

    /// <summary>Text from a table, fit to stand in a one-line message.</summary>
    public static string Quote(string text) => "'" + OneLine(text.Length > LongestQuote ? text.Remove(LongestQuote) + "..." : text) + "'";

    public static string OneLine(string text) => new([.. text.Select(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029' ? ' ' : letter)]);

    public void Add(TableDiagnostic diagnostic) => _all.Add(diagnostic);

    public void Add(TableRule rule, Node node, FormattableString message) => Add(rule, node.Position, message);

    public void Add(TableRule rule, Position position, FormattableString message) =>
        _all.Add(new TableDiagnostic(rule, position, OneLine(FormattableString.Invariant(message))));
}
