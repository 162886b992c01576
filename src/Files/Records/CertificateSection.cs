namespace GasStandards.Files.Records;

/// <summary>Decides which lines of a block belong to its samples, and words each as a header with its unit.</summary>
internal sealed class CertificateSection
{
    // Fractions of one cannot sum to this, so they are in percent.
    private const double SumBeyondFractions = 2;

    private readonly IReadOnlyList<Field> _ofState;
    private readonly int _unitColumn;
    private readonly double _whole;
    private readonly Traits _basis;

    public CertificateSection(CertificateBlock block, ReadingSettings settings, IReadOnlyList<Field> ofState)
    {
        Block = block;
        var values = new ValueColumns(block);
        Columns = values.Find(settings);
        Warnings = settings.ValueColumns.Count > 0 ? [] : [.. values.LeftOut(Columns)];
        _ofState = ofState;
        _unitColumn = block.Columns.Except(Columns).FirstOrDefault(HoldsUnits, block.Width);

        // What a line does not say itself, the header of its column says, or the line that opens the composition.
        var opening = block.Lines[..block.First].TakeLast(1).Where(line => !IsFilled(line));
        string around = $"{block.Over(Columns[0])} {string.Join(' ', opening.SelectMany(line => line.Texts))}";
        _whole = around.Contains('%') || block.Sum(Columns[0]) > SumBeyondFractions ? 100 : 1;
        _basis = Phrases.TraitsIn(around) & Traits.Basis;
        if (_basis == Traits.Mass && block.Fractions.Exists(line => !HasBasis(line)))
        {
            throw new FileException(
                $"{settings.Name} gives fractions by mass: {Quoting.Quote(around)}. No method takes them."
            );
        }

        // A calorific value or a density may be repeated in another unit. A component twice is a fault.
        var lines = block.Lines.FindAll(line => line.Label.Length > 0 && IsFilled(line));
        var bulk = lines.FindAll(line => line.IsInput && !line.IsFraction);
        var used = lines.Except(bulk.Except(bulk.DistinctBy(line => line.Meaning!.Field))).Where(IsUsed).ToList();
        foreach (var line in used)
        {
            string header = HeaderOf(line);
            object key = Meaning.Parse(header) ?? (object)header;
            Used[Used.ContainsKey(key) ? line : key] = (header, line);
        }

        Unused = [.. lines.Except(used).Where(IsBelowFirst).Select(line => line.Label)];
    }

    public CertificateBlock Block { get; }

    /// <summary>The column of each sample.</summary>
    public List<int> Columns { get; }

    /// <summary>The lines in use, by a key that the same line of another section shares.</summary>
    public OrderedDictionary<object, (string Header, CertificateLine Line)> Used { get; } = [];

    public List<string> Unused { get; }

    public List<string> Warnings { get; }

    /// <summary>The lines above. The header of another column, such as one in mass percent, is left out.</summary>
    public IEnumerable<string[]> Titles =>
        Block.Lines[..Block.First].Select(line => line.Texts.Where((_, column) => !Block.HasValues(column)).ToArray());

    /// <summary>A sample's heading. Samples one below another may have their names in any column of a title.</summary>
    public string NameOf(int column, bool isAmongOthers)
    {
        var texts = Block
            .Lines[..Block.First]
            .Where(line => line.Meaning is null)
            .Select(line => line.Texts.Where(text => text.Length > 0).ToList());
        bool NamesSample(List<string> cells) => cells.Count is 1 or 2 && Vocabulary.Mentions(WordList.Sample, cells[0]);
        var title = texts.LastOrDefault(NamesSample)
            ?? texts.LastOrDefault(cells => cells.Count == 1 && Phrases.OwnWords(cells[0]).Length > 0);
        return isAmongOthers && Columns.Count == 1 && title is not null ? title[^1] : Block.Over(column);
    }

    private bool IsFilled(CertificateLine line) => Columns.Exists(column => line.Text(column).Length > 0);

    private bool IsBelowFirst(CertificateLine line) => Block.Lines.IndexOf(line) > Block.First;

    private bool HasBasis(CertificateLine line) =>
        (Phrases.TraitsIn($"{line.Label} {UnitIn(line)}") & Traits.Basis) != Traits.None;

    // Beyond an empty column another table may stand, whose header says nothing about this one.
    private bool HoldsUnits(int column)
    {
        bool IsEmpty(int other) => Block.Lines.Skip(Block.First).All(line => line.Text(other).Length == 0);
        bool isApart = Block.Columns.Exists(other => other > Columns.Max() && other < column && IsEmpty(other));
        bool hasPercent = Block.Fractions.Exists(line => line.Text(column).Contains('%'));
        return (Vocabulary.Mentions(WordList.Unit, Block.Over(column)) && (!isApart || hasPercent))
            || Block.Inputs.Exists(line => !line.HasValue(column) && line.Meaning!.Field.IsUnit(line.Text(column)));
    }

    // The lines of a state are often laid out in their own way, above the analysis.
    private string UnitIn(CertificateLine line)
    {
        string inColumn = Words.Key(line.Text(_unitColumn)).Length > 0 ? line.Text(_unitColumn) : "";
        return line.Meaning?.Field is { NeedsUnit: true } field
            ? line.Texts.FirstOrDefault(text => text != line.Label && field.IsUnit(text), inColumn)
            : inColumn;
    }

    private bool IsUsed(CertificateLine line)
    {
        string unit = UnitIn(line).Length > 0 ? UnitIn(line) : Words.Aside(line.Label);
        if (line.Meaning is { Field: var field, IsError: var isError })
        {
            // Such as g/m³ or lb/MMscf: an amount per something that is no fraction.
            bool isConcentration = line.IsFraction && unit.Contains('/') && Meaning.OfFraction(unit) is null;
            return (line.IsInput && !isConcentration) || field == Field.Time || (_ofState.Contains(field) && !isError);
        }

        // An unknown line that may be a fraction is kept, so that it is warned of and can be named by hand.
        int place = Block.Lines.IndexOf(line);
        bool isAmongFractions =
            IsBelowFirst(line)
            && (line.Label.Contains('+') || Block.Lines.Skip(place - 1).Any(Block.Fractions.Contains));
        bool ClosesSum(int column) =>
            Shortfall.IsClosedBy(Block.Sum(column) / _whole, line.NumberIn(column).Value / _whole);
        return ((isAmongFractions && Meaning.OfFraction(unit) is not null) || Columns.Exists(ClosesSum))
            && !Phrases.SumsUp(line.Label);
    }

    private string HeaderOf(CertificateLine line)
    {
        if (line.Meaning is not null && !line.IsFraction)
        {
            return ColumnName.Of(line.Label, UnitIn(line));
        }

        string basis = (HasBasis(line) ? Traits.None : _basis) switch
        {
            Traits.Mole => "mol",
            Traits.Volume => "vol",
            _ => "",
        };
        bool hasUnit = UnitIn(line).Length > 0 || line.Meaning?.Unit is not null;
        return ColumnName.Of(line.Label, $"{basis} {(_whole > 1 && !hasUnit ? "%" : UnitIn(line))}".Trim());
    }
}
