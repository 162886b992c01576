using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>A line of a certificate, with the name that stands in the column of names, if any.</summary>
internal sealed record CertificateLine(long Number, Cell[] Cells, string Label = "", Meaning? Meaning = null)
{
    public bool IsInput => Meaning is { Field.DescribesGas: true, IsError: false };

    public bool IsFraction => Meaning is { IsFraction: true };

    public IEnumerable<string> Texts => Cells.Select((_, column) => Text(column));

    public string Text(int column) => column < Cells.Length ? Numeral.Trim(Cells[column].Text).ToString() : "";

    /// <summary>A cell without the uncertainty that may follow its value, as in (95.71 ± 0.07).</summary>
    public Cell Value(int column)
    {
        var cell = column < Cells.Length ? Cells[column] : new Cell("", CellKind.Untyped);
        string[] parts = cell.Text.Split('±', 2);
        bool isBare =
            parts is [not "", var error] && Numeral.Scan(error.Trim(')', ' ')) is { IsNumber: true, IsPercent: false };
        return isBare ? cell with { Text = parts[0].Trim('(', ' ') } : cell;
    }

    public Numeral NumberIn(int column) => Numeral.Scan(Value(column).Text);

    public bool HasValue(int column) => NumberIn(column).IsNumber;

    public CertificateLine NamedBy(int column, IReadOnlyList<Mapping> mappings)
    {
        string label = Numeral.Scan(Text(column)).IsNumber ? "" : Text(column);
        var byHand = mappings.LastOrDefault(mapping => mapping.Names(label));
        return this with
        {
            Label = label,
            Meaning = label.Length == 0 ? null : byHand?.Meaning ?? Meaning.Parse(label),
        };
    }
}
