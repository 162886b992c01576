namespace GasStandards.Files;

/// <summary>Finds the columns of a certificate that hold analyses, among norms, uncertainties and the like.</summary>
internal sealed class ValueColumns(CertificateGrid grid, ReadingSettings settings)
{
    public List<int> Find()
    {
        if (settings.ValueColumns.Count > 0)
        {
            string[] headers = [.. Enumerable.Range(0, grid.Width).Select(grid.Over)];
            return
            [
                .. settings.ValueColumns.SelectMany(wanted => Mapping.Find(wanted, headers, "--values")).Distinct(),
            ];
        }

        var withNumbers = grid.Columns.Where(HasNumbers).ToList();
        var columns = withNumbers.FindAll(column => !Vocabulary.Mentions(WordList.NoValue, grid.Over(column)));
        columns = Prefer(columns, IsNearWhole);
        columns = Prefer(columns, column => BasisOf(column) != Traits.Mass);
        if (columns.Exists(column => BasisOf(column) == Traits.Mole))
        {
            columns.RemoveAll(column => BasisOf(column) == Traits.Volume);
        }

        if (columns.Count == 1 || (columns.Count > 1 && AreSamples(columns)))
        {
            return columns;
        }

        var candidates = columns.Count > 0 ? columns : withNumbers;
        var places = candidates.Select(column => $"{Sheet.Letter(column)} ({Quoting.Brief(grid.Over(column))})");
        throw new FileException(
            $"{settings.Name} is a certificate, and its values could be in column {string.Join(" or ", places)}. "
                + $"Say which with --values {Sheet.Letter(candidates.FirstOrDefault(grid.LabelColumn + 1))}, "
                + "and repeat that option for several samples."
        );
    }

    private static List<int> Prefer(List<int> columns, Predicate<int> isBetter) =>
        columns.Exists(isBetter) ? columns.FindAll(isBetter) : columns;

    // The words of a header that do not only say what kind of value is below.
    private static string SampleName(string header)
    {
        static bool IsAboutValue(Word word) =>
            Vocabulary.IsIn(WordList.Value, word.Text)
            || (word.Text.Length > 1 && Vocabulary.Find(word.Text).Count > 0);

        return Words.Join(Words.Split(header).Where(word => word.Text != "%" && !IsAboutValue(word)));
    }

    private bool HasNumbers(int column)
    {
        bool IsFilled(Entry entry) =>
            grid.HasValue(entry.Row, column) || BelowDetection.Matches(grid.Rows.Cell(entry.Row, column), out _);

        bool hasNumber = grid.Inputs.Exists(entry => grid.HasValue(entry.Row, column));
        return hasNumber && (IsNearWhole(column) || 2 * grid.Inputs.Count(IsFilled) > grid.Inputs.Count);
    }

    // Loosely, so that a sample with a wrong sum is refused and not skipped. Uncertainties sum to far less.
    private bool IsNearWhole(int column)
    {
        double largest = grid.Columns.Select(grid.Sum).Where(sum => sum <= 200).DefaultIfEmpty().Max();
        double sum = grid.Sum(column);
        return sum is >= 50 and <= 200 || (largest < 50 && sum is >= 0.5 and <= 2);
    }

    private Traits BasisOf(int column) => Phrases.TraitsIn(grid.Over(column)) & Traits.Basis;

    // Samples have names or dates of their own. Two kinds of value for one sample have not.
    private bool AreSamples(List<int> columns)
    {
        var dates = grid.Entries.Find(entry => entry.Heading?.Field == Field.Time);
        string NameOf(int column) =>
            SampleName(grid.Over(column)) + (dates is null ? "" : grid.Text(dates.Row, column));
        var names = columns.ConvertAll(NameOf);
        return !names.Contains("") && names.Distinct().Count() == names.Count;
    }
}
