namespace GasStandards.Files;

/// <summary>A line of a certificate that has a name.</summary>
/// <param name="Row">Its place among the rows.</param>
/// <param name="Label">Its name.</param>
/// <param name="Heading">The same understood, if it is known.</param>
internal sealed record Entry(int Row, string Label, Heading? Heading)
{
    public bool IsInput => Heading is { Field.DescribesGas: true, IsError: false };

    public bool IsFraction => Heading is { IsFraction: true };
}

/// <summary>The cells of a certificate, around the column that names the components.</summary>
internal sealed class CertificateGrid
{
    private const int FewestInputs = 2;
    private const int MostRows = 1000;
    private const int LastLabelColumn = 8;
    private const int HeaderLevels = 2;

    private CertificateGrid(RowBlock rows, int labelColumn, List<Entry> entries)
    {
        Rows = rows;
        LabelColumn = labelColumn;
        Entries = entries;
        Width = Enumerable.Range(0, rows.Count).Max(rows.Width);
        var named = entries.FindAll(entry => entry.IsInput);
        Columns =
        [
            .. Enumerable.Range(0, Width).Where(column => column != labelColumn && !NumbersLines(named, column)),
        ];
        Inputs = named.FindAll(entry => Columns.Any(column => HasValue(entry.Row, column)));
        Fractions = Inputs.FindAll(entry => entry.IsFraction);
    }

    public RowBlock Rows { get; }

    public int LabelColumn { get; }

    public int Width { get; }

    public List<Entry> Entries { get; }

    /// <summary>The lines that name an input and have a value.</summary>
    public List<Entry> Inputs { get; }

    /// <summary>Those among them that are components.</summary>
    public List<Entry> Fractions { get; }

    /// <summary>The columns beside the names, but for one that numbers the lines.</summary>
    public List<int> Columns { get; }

    /// <summary>The first row of the analysis proper.</summary>
    public int FirstRow => (Fractions.Count > 0 ? Fractions : Inputs)[0].Row;

    /// <summary>Null when no column names several inputs of a gas.</summary>
    public static CertificateGrid? Find(RowBlock rows, IReadOnlyList<Mapping> mappings)
    {
        if (rows.Count > MostRows)
        {
            return null;
        }

        var grids = Enumerable
            .Range(0, LastLabelColumn)
            .Select(column => new CertificateGrid(rows, column, EntriesIn(rows, column, mappings)))
            .ToList();
        var left = grids.Find(grid => grid.Fractions.Count > 0);
        if (left is not null && grids.Find(left.IsContinuedBy) is { } right)
        {
            return Find(left.StackedWith(right), mappings);
        }

        var best = grids.MaxBy(grid => grid.InputCount)!;
        return best.InputCount >= FewestInputs ? best : null;
    }

    private int InputCount => Inputs.DistinctBy(entry => entry.Heading!.Field).Count();

    public string Text(int row, int column) => Numeral.Trim(Rows.Cell(row, column)).ToString();

    /// <summary>A cell without the uncertainty that may follow its value, as in (95.71 ± 0.07).</summary>
    public ReadOnlySpan<char> Value(int row, int column)
    {
        var cell = Rows.Cell(row, column);
        int sign = cell.IndexOf('±');
        bool isBare = sign > 0 && Numeral.Scan(cell[(sign + 1)..].Trim(") ")) is { IsNumber: true, IsPercent: false };
        return isBare ? cell[..sign].Trim("( ") : cell;
    }

    public bool HasValue(int row, int column) => Numeral.Scan(Value(row, column)).IsNumber;

    /// <summary>What stands over a column: the nearest cells above the analysis, the upper one first.</summary>
    public string Over(int column)
    {
        var entryRows = Entries.Where(entry => entry.Heading is not null).Select(entry => entry.Row);
        var above = Enumerable.Range(0, FirstRow).Except(entryRows).Select(row => Text(row, column));

        // A number with decimals is the value of a line that is not known, and no sample's name.
        static bool IsName(string text) => text.Length > 0 && Numeral.Scan(text).LastDigit >= 0;
        return string.Join(' ', above.Where(IsName).Distinct().TakeLast(HeaderLevels));
    }

    /// <summary>The sum of the components in a column, as they are written.</summary>
    public double Sum(int column)
    {
        var numbers = Fractions
            .Where(entry => !Rows.Cells(entry.Row).Any(IsInOtherUnit))
            .Select(entry => Numeral.Scan(Value(entry.Row, column)));
        return numbers.Where(number => number.IsNumber).Sum(number => number.Value);
    }

    // A trace in ppm or mg/m³ may be a larger number than methane's.
    private static bool IsInOtherUnit(string cell) => Words.Split(cell).Exists(word => word.Text is "ppm" or "m3");

    // Hydrocarbons may stand on the left, and the other components beside them with names and values of their own.
    private bool IsContinuedBy(CertificateGrid right)
    {
        bool IsOnLeft(Entry other) => Fractions.Exists(entry => entry.Heading!.Field == other.Heading!.Field);

        var headers = Enumerable.Range(right.LabelColumn, Math.Max(0, Width - right.LabelColumn)).Select(right.Over);
        return HasFractionsBefore(right.LabelColumn)
            && right.HasFractionsBefore(Width)
            && !right.Fractions.Exists(IsOnLeft)
            && !headers.Any(IsInOtherUnit);
    }

    private bool HasFractionsBefore(int end)
    {
        var columns = Columns.FindAll(column => column > LabelColumn && column < end);
        return Fractions.Exists(entry => columns.Exists(column => HasValue(entry.Row, column)));
    }

    // Each line's right part becomes a row of its own, under the names on the left.
    private RowBlock StackedWith(CertificateGrid right)
    {
        var stacked = new RowBlock();
        void AddPart(int row, int start, int end)
        {
            for (int column = start; column < end; column++)
            {
                stacked.AddCell(Rows.Cell(row, column), Rows.Kind(row, column));
            }

            stacked.EndRow(Rows.Line(row));
        }

        for (int row = 0; row < Rows.Count; row++)
        {
            AddPart(row, 0, right.LabelColumn);
            if (row >= Math.Min(FirstRow, right.FirstRow) && Text(row, right.LabelColumn).Length > 0)
            {
                for (int indent = 0; indent < LabelColumn; indent++)
                {
                    stacked.AddCell("");
                }

                AddPart(row, right.LabelColumn, Width);
            }
        }

        return stacked;
    }

    private bool NumbersLines(List<Entry> entries, int column)
    {
        var numbers = entries.ConvertAll(entry => Numeral.Scan(Rows.Cell(entry.Row, column)));
        bool rises = numbers.Zip(numbers.Skip(1)).All(pair => pair.Second.Value > pair.First.Value);
        return rises && (column < LabelColumn || (numbers.Count > FewestInputs && numbers[0].Value == 1));
    }

    private static List<Entry> EntriesIn(RowBlock rows, int column, IReadOnlyList<Mapping> mappings)
    {
        List<Entry> entries = [];
        for (int row = 0; row < rows.Count; row++)
        {
            var cell = Numeral.Trim(rows.Cell(row, column));
            if (!cell.IsEmpty && !Numeral.Scan(cell).IsNumber)
            {
                string label = cell.ToString();
                var byHand = mappings.LastOrDefault(mapping => mapping.Names(label));
                entries.Add(new Entry(row, label, byHand?.Heading ?? Heading.Parse(label)));
            }
        }

        return entries;
    }
}
