using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>Lines that name the inputs of a gas down one column, with their values beside them.</summary>
internal sealed class CertificateBlock
{
    private const int FewestInputs = 2;
    private const int MostLines = 1000;
    private const int HeaderLevels = 2;
    private const int LeastMethanePercent = 50;

    private CertificateBlock(List<CertificateLine> lines, int labelColumn)
    {
        Lines = lines;
        LabelColumn = labelColumn;
        Width = lines.Max(line => line.Cells.Length);
        var named = lines.FindAll(line => line.IsInput);
        var others = Enumerable.Range(0, Width).Where(column => column != labelColumn);
        Columns = [.. others.Where(column => !NumbersLines(named, column))];
        Inputs = named.FindAll(line => Columns.Exists(line.HasValue));
        Fractions = Inputs.FindAll(line => line.IsFraction);
        First = lines.IndexOf(Fractions.Concat(Inputs).FirstOrDefault(lines[0]));
    }

    public List<CertificateLine> Lines { get; }

    public int LabelColumn { get; }

    public int Width { get; }

    /// <summary>The columns beside the names, but for one that numbers the lines.</summary>
    public List<int> Columns { get; }

    /// <summary>The lines that name an input and have a value.</summary>
    public List<CertificateLine> Inputs { get; }

    /// <summary>Those among them that are components.</summary>
    public List<CertificateLine> Fractions { get; }

    /// <summary>The place of the first line of the analysis proper.</summary>
    public int First { get; }

    private int InputCount => Inputs.DistinctBy(line => line.Meaning!.Field).Count();

    /// <summary>Null when no column names several inputs of a gas.</summary>
    /// <param name="rows">The file's first rows.</param>
    /// <param name="readings">The header of a table of readings among them, whose cells are no part of it.</param>
    /// <param name="mappings">The lines that are named by hand.</param>
    public static CertificateBlock? Find(RowBlock rows, Header? readings, IReadOnlyList<Mapping> mappings)
    {
        if (rows.Count > MostLines && readings is null)
        {
            return null;
        }

        var taken = readings?.Columns.Where(column => Meaning.Parse(readings.Cells[column]) is not null).ToList() ?? [];
        bool IsReading(int row) =>
            taken.Exists(column => Numeral.Scan(rows.Cell(row, column)).IsNumber)
            && !taken.Exists(column => Meaning.Parse(rows.Cell(row, column).ToString()) is not null);
        CertificateLine LineOf(int row)
        {
            bool isOfReadings = row >= readings?.Row && (row < readings.FirstDataRow || IsReading(row));
            Cell CellOf(string text, int column) =>
                new(isOfReadings && taken.Contains(column) ? "" : text, rows.Kind(row, column));
            return new CertificateLine(rows.Line(row), [.. rows.Cells(row).Select(CellOf)]);
        }

        int count = Math.Min(rows.Count, readings is null ? MostLines : readings.Row + Grid.RowsSearched);
        return Find([.. Enumerable.Range(0, count).Select(LineOf)], mappings);
    }

    /// <summary>The samples that stand one below another: each starts where a component comes again.</summary>
    public IEnumerable<CertificateBlock> Sections()
    {
        List<List<CertificateLine>> samples =
        [
            [],
        ];
        foreach (var line in Fractions)
        {
            if (samples[^1].Exists(other => other.Meaning == line.Meaning))
            {
                samples.Add([]);
            }

            samples[^1].Add(line);
        }

        // A component that merely stands twice opens no sample.
        bool isStack = samples.TrueForAll(lines =>
            lines.Exists(line => line.Meaning!.Field.Input == Component.Methane)
        );
        var ends = samples.SkipLast(isStack ? 1 : samples.Count).Select(lines => Lines.IndexOf(lines[^1]) + 1);

        // Between two samples, the second opens with a line like those above the first, or with a new heading.
        static string Kind(CertificateLine line) => Words.Key(line.Texts.FirstOrDefault(text => text.Length > 0, ""));
        var above = Lines[..First].Select(Kind).ToHashSet();
        var below = Lines.Skip(Lines.FindLastIndex(Fractions.Contains)).Select(Kind).ToHashSet();
        bool Opens(CertificateLine line) =>
            above.Contains(Kind(line))
            || Fractions.Contains(line)
            || (line.Meaning is null && !below.Contains(Kind(line)) && !Columns.Exists(line.HasValue));

        List<int> cuts = [0, .. ends.Select(end => Lines.FindIndex(end, Opens)), Lines.Count];
        return cuts.Zip(cuts.Skip(1), (start, end) => new CertificateBlock(Lines[start..end], LabelColumn));
    }

    /// <summary>What stands over a column: the nearest cells above the analysis, the upper one first.</summary>
    public string Over(int column)
    {
        // A number is the value of a line that is not known, unless it is whole and the sample has no better name.
        bool IsNumberOfSample(CertificateLine line) =>
            line.Label.Length == 0 || Vocabulary.Mentions(WordList.Sample, line.Label);
        string Nearest(IEnumerable<CertificateLine> lines) =>
            string.Join(' ', lines.Select(line => line.Text(column)).Distinct().TakeLast(HeaderLevels));

        var above = Lines[..First]
            .Where(line =>
                line.Meaning is null && line.Text(column).Length > 0 && line.NumberIn(column).LastDigit >= 0
            );
        string heading = Nearest(above.Where(line => !line.HasValue(column) || IsNumberOfSample(line)));
        return Phrases.OwnWords(heading).Length > 0 ? heading : Nearest(above);
    }

    public bool HasValues(int column) => Columns.Contains(column) && Inputs.Exists(line => line.HasValue(column));

    /// <summary>The sum of the components in a column, as they are written.</summary>
    public double Sum(int column) =>
        Fractions
            .Where(line => line.HasValue(column) && !line.Texts.Any(IsInOtherUnit))
            .Sum(line => line.NumberIn(column).Value);

    // A trace in ppm or mg/m³ may be a larger number than methane's.
    private static bool IsInOtherUnit(string cell) => Words.Split(cell).Exists(word => word.Text is "ppm" or "m3");

    private static CertificateBlock? Find(List<CertificateLine> lines, IReadOnlyList<Mapping> mappings)
    {
        var blocks = Enumerable
            .Range(0, lines.Max(line => line.Cells.Length))
            .Select(column => (Column: column, Lines: lines.ConvertAll(line => line.NamedBy(column, mappings))))
            .Where(named => named.Lines.Exists(line => line.IsInput))
            .Select(named => new CertificateBlock(named.Lines, named.Column))
            .ToList();
        var left = blocks.Find(block => block.Fractions.Count > 0);
        if (left is not null && blocks.Find(left.HasBeside) is { } right)
        {
            return Find(left.JoinedWith(right), mappings);
        }

        var best = blocks.MaxBy(block => block.InputCount);
        return best?.InputCount >= FewestInputs ? best : null;
    }

    // Another block has names and values of its own, and does not only repeat the names line by line.
    private bool HasBeside(CertificateBlock right)
    {
        bool isRepeat = right.Fractions.TrueForAll(other =>
            Fractions.Exists(line => line.Number == other.Number && line.Meaning!.Field == other.Meaning!.Field)
        );
        var headers = right
            .Columns.Where(column => column > right.LabelColumn)
            .Append(right.LabelColumn)
            .Select(right.Over);
        return HasFractionsBefore(right.LabelColumn)
            && right.HasFractionsBefore(Width)
            && !isRepeat
            && !headers.Any(IsInOtherUnit);
    }

    private bool HasFractionsBefore(int end) =>
        Columns.Exists(column =>
            column > LabelColumn && column < end && Fractions.Exists(line => line.HasValue(column))
        );

    // The right part of each line becomes a line under the names on the left. Other components of the same sample stay
    // with their lines, and another sample goes below.
    private List<CertificateLine> JoinedWith(CertificateBlock right)
    {
        var indent = Enumerable.Repeat(new Cell(""), LabelColumn);
        var onLeft = Lines.Select(line => line with { Cells = [.. line.Cells.Take(right.LabelColumn)] });
        var onRight = Lines.Select(line => line with { Cells = [.. indent, .. line.Cells.Skip(right.LabelColumn)] });
        if (right.Fractions.Exists(other => Fractions.Exists(line => line.Meaning!.Field == other.Meaning!.Field)))
        {
            return [.. onLeft, .. onRight];
        }

        var named = onRight.Skip(Math.Min(First, right.First)).Where(line => line.Text(LabelColumn).Length > 0);
        return [.. onLeft.Concat(named).OrderBy(line => line.Number)];
    }

    private bool NumbersLines(List<CertificateLine> lines, int column)
    {
        // The count may start again with each sample. Percentages such as 1, 2 and 97 rise too, but further.
        var numbers = lines.ConvertAll(line => line.NumberIn(column).Value);
        bool rises = numbers.Zip(numbers.Skip(1)).All(pair => pair.Second > pair.First || pair is (> 1, 1));
        bool countsFromOne = numbers is [1, _, _, ..] && numbers.Max() < Math.Max(Lines.Count + 1, LeastMethanePercent);
        return rises && (column < LabelColumn || countsFromOne);
    }
}
