using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>
/// A laboratory's certificate, with components down the rows, and samples across or one below another. It is turned on
/// its side, so that each sample is a row of an ordinary table.
/// </summary>
internal sealed class Certificate
{
    public Certificate(CertificateBlock whole, ReadingSettings settings, IReadOnlyList<Field> ofState)
    {
        var sections = whole.Sections().Select(block => new CertificateSection(block, settings, ofState)).ToList();
        var columns = sections.SelectMany(section => section.Used.Keys).Distinct().ToList();
        string HeaderOf(object column) =>
            sections.First(section => section.Used.ContainsKey(column)).Used[column].Header;
        string[] names = ["sample", .. columns.Select(HeaderOf)];
        Array.ForEach(names, name => Table.AddCell(name));
        Table.EndRow(0);

        List<Origin> samples = [];
        foreach (var section in sections)
        {
            var lines = columns.ConvertAll(column => section.Used.GetValueOrDefault(column).Line);
            long top = section.Block.Lines[Math.Max(0, section.Block.First - 1)].Number;
            foreach (int column in section.Columns)
            {
                Table.AddCell(section.NameOf(column, isAmongOthers: sections.Count > 1), CellKind.Text);
                foreach (var cell in lines.Select(line => line?.Value(column) ?? new Cell("")))
                {
                    Table.AddCell(cell.Text, cell.Kind);
                }

                Table.EndRow(samples.Count);
                string place = $"Column {Grid.Letter(column)}" + (sections.Count > 1 ? $" from line {top}" : "");
                samples.Add(new Origin(place, [top, .. lines.Select(line => line?.Number ?? top)]));
            }
        }

        Header = new Header(0, names)
        {
            Samples = samples,
            Titles = [.. sections.SelectMany(section => section.Titles)],
        };
        Unused = [.. sections.SelectMany(section => section.Unused).Distinct()];
        Warnings = [.. sections.SelectMany(section => section.Warnings).Distinct()];
        var letters = sections.SelectMany(section => section.Columns).Distinct().Select(Grid.Letter);
        Description = $"a certificate with values in column {string.Join(", ", letters)}";
    }

    /// <summary>The header, and a row for each sample.</summary>
    public RowBlock Table { get; } = new();

    public Header Header { get; }

    /// <summary>The names of the lines that are not part of the analysis.</summary>
    public IReadOnlyList<string> Unused { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string Description { get; }
}
