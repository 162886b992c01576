using GasStandards.Files.Grids;

namespace GasStandards.Files.Records;

/// <summary>Finds the columns of a certificate that hold analyses, among norms, uncertainties and the like.</summary>
internal sealed class ValueColumns(CertificateBlock block)
{
    private readonly string[] _headers = [.. Enumerable.Range(0, block.Width).Select(block.Over)];
    private readonly double[] _sums = [.. Enumerable.Range(0, block.Width).Select(block.Sum)];

    public List<int> Find(ReadingSettings settings)
    {
        var chosen = settings.ValueColumns.SelectMany(wanted => Mapping.Find(wanted, _headers, "--values"));
        if (settings.ValueColumns.Count > 0)
        {
            return [.. chosen.Distinct()];
        }

        var withNumbers = block.Columns.FindAll(HasNumbers);
        var columns = withNumbers.FindAll(MayHoldValues);
        columns = Prefer(columns, IsNearWhole);
        columns = Prefer(columns, StandsBesideNames);
        columns = Prefer(columns, column => BasisOf(column) != Traits.Mass);
        if (columns.Exists(column => BasisOf(column) == Traits.Mole))
        {
            columns.RemoveAll(column => BasisOf(column) == Traits.Volume);
        }

        // A column whose header is a fraction's unit wins over one that merely sums to about the whole.
        if (!AreSamples(columns))
        {
            columns = Prefer(columns, column => _headers[column].Contains('%') || BasisOf(column) != Traits.None);
        }

        if (AreSamples(columns))
        {
            return columns;
        }

        var candidates = columns.Count > 0 ? columns : withNumbers;
        var places = candidates.Select(PlaceOf);
        throw new FileException(
            $"{settings.Name} is a certificate, and its values could be in column {string.Join(" or ", places)}. "
                + $"Say which with --values {Grid.Letter(candidates.FirstOrDefault(block.LabelColumn + 1))}, "
                + "and repeat that option for several samples."
        );
    }

    /// <summary>A warning for each other column that is named like a sample, and has too little of a gas.</summary>
    public IEnumerable<string> LeftOut(List<int> samples)
    {
        bool IsNamed(int column) => MayHoldValues(column) && Phrases.OwnWords(_headers[column]).Length > 0;
        var lines = block.Lines.Skip(block.First).Where(line => line.Label.Length > 0);
        return from column in block.Columns.Except(samples)
            where IsNamed(column) && IsNamed(samples[0]) && lines.Any(line => line.HasValue(column))
            where _sums[column] < _sums[samples[0]] / 2
            select $"column {PlaceOf(column)} is not taken for a sample, since its known components are far from "
                + $"the whole. If it is one, give --values {Grid.Letter(column)}.";
    }

    private string PlaceOf(int column) =>
        _headers[column] == "" ? Grid.Letter(column) : $"{Grid.Letter(column)} ({Quoting.Brief(_headers[column])})";

    private static List<int> Prefer(List<int> columns, Predicate<int> isBetter) =>
        columns.Exists(isBetter) ? columns.FindAll(isBetter) : columns;

    private bool MayHoldValues(int column) => !Vocabulary.Mentions(WordList.NoValue, _headers[column]);

    private bool HasNumbers(int column)
    {
        bool IsFilled(CertificateLine line) =>
            line.HasValue(column) || BelowDetection.Matches(line.Text(column), out _);
        return block.HasValues(column)
            && (IsNearWhole(column) || 2 * block.Inputs.Count(IsFilled) > block.Inputs.Count);
    }

    // A column whose numbers mostly stand beside no name belongs to another table.
    private bool StandsBesideNames(int column) =>
        block.Lines.Where(line => line.HasValue(column)).Sum(line => line.Label.Length > 0 ? 1 : -1) >= 0;

    // Loosely, so that a sample with a wrong sum is refused and not skipped. Uncertainties sum to far less.
    private bool IsNearWhole(int column) =>
        IsNear(100, column)
        || (IsNear(1, column) && !block.Columns.Where(MayHoldValues).Any(other => IsNear(100, other)));

    private bool IsNear(double whole, int column) => _sums[column] >= whole / 2 && _sums[column] <= 2 * whole;

    private Traits BasisOf(int column) => Phrases.TraitsIn(_headers[column]) & Traits.Basis;

    // Several samples have names or dates of their own. Two kinds of value for one sample have not.
    private bool AreSamples(List<int> columns)
    {
        var dates = block.Lines.Find(line => line.Meaning?.Field == Field.Time);
        var names = columns.ConvertAll(column => Phrases.OwnWords(_headers[column]) + dates?.Text(column));
        return names.Count == 1 || (names.Count > 1 && !names.Contains("") && names.Distinct().Count() == names.Count);
    }
}
