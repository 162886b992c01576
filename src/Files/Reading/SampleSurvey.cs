namespace GasStandards.Files;

/// <summary>What the first rows of a file show about its columns: decimal marks and percent signs.</summary>
internal sealed class SampleSurvey(RowBlock sample, Layout layout, ReadingSettings settings)
{
    // No gas has much more of a component other than methane. As percentages, few have so little of all.
    private const double LargestMinorFraction = 0.3;

    private IEnumerable<int> Rows => Enumerable.Range(0, sample.Count).Skip(layout.Header.FirstDataRow);

    /// <summary>The layout's sources, each with how its numbers are to be read.</summary>
    public List<Source> Sources()
    {
        var marks = layout
            .Sources.Where(source => source.IsColumn)
            .ToDictionary(source => source.Column, source => MarksIn(source.Column));
        var inFile = marks.Values.Aggregate(Marks.None, (all, own) => all | own);
        bool mayHoldHundredths = layout.Sources.Exists(HasPercentFormat) || AreAllSmallTexts();
        Source Completed(Source source) =>
            source with
            {
                Rule = new DecimalRule(settings.DecimalMark, marks[source.Column], inFile),
                HasPercentSigns = source.Heading.IsFraction && !source.IsMapped && HasMostlyPercentSigns(source.Column),
                MayHoldHundredths = mayHoldHundredths && !source.IsMapped,
            };

        return layout.Sources.ConvertAll(source => source.IsColumn ? Completed(source) : source);
    }

    /// <summary>The decimal mark for what is written beside the file's own cells.</summary>
    public char OutputMark(IReadOnlyList<Source> sources, char delimiter)
    {
        // Where the inputs are whole numbers, other columns may show the mark.
        var columns = sources.Where(source => source.IsColumn).ToList();
        var marks =
            settings.DecimalMark != Marks.None
                ? settings.DecimalMark
                : columns.FirstOrDefault()?.Rule.InFile ?? Marks.None;
        if (marks == Marks.None)
        {
            marks = Enumerable
                .Range(0, layout.Header.Cells.Length)
                .Aggregate(marks, (all, column) => all | MarksIn(column));
        }

        // Failing that, semicolons go with a comma.
        bool hasPoints = Rows.Take(1)
            .Any(row => columns.Exists(source => sample.Cell(row, source.Column).Contains('.')));
        bool suggestsComma = marks != Marks.Point && delimiter == ';' && !hasPoints;
        return marks == Marks.Comma || suggestsComma ? ',' : '.';
    }

    /// <summary>How many rows above the header have a number in every column in use.</summary>
    public int DataRowsAboveHeader()
    {
        var columns = layout.Sources.FindAll(source => source.IsColumn);
        bool IsData(int row) => columns.TrueForAll(source => Numeral.Scan(sample.Cell(row, source.Column)).IsNumber);
        return columns.Count > 1 ? Enumerable.Range(0, layout.Header.Row).Count(IsData) : 0;
    }

    private Marks MarksIn(int column)
    {
        var marks = Marks.None;
        for (int row = layout.Header.FirstDataRow; row < sample.Count; row++)
        {
            if (sample.Kind(row, column) != CellKind.Number)
            {
                marks |= Numeral.Scan(sample.Cell(row, column)).Mark;
            }
        }

        return marks;
    }

    private bool HasPercentFormat(Source source)
    {
        bool IsFormatted(int row) => sample.Kind(row, source.Column) == CellKind.Number && HasSign(row, source.Column);
        return source.IsColumn && source.Heading.IsFraction && Rows.Any(IsFormatted);
    }

    // When every cell has lost its format, only the size of the numbers is left to show it.
    private bool AreAllSmallTexts()
    {
        bool IsSmallText(int row, int column)
        {
            var number = Numeral.Scan(sample.Cell(row, column));
            return !number.IsNumber
                || (sample.Kind(row, column) == CellKind.Text && number.Value <= LargestMinorFraction);
        }

        var fractions = layout.Sources.Where(source => source.IsColumn && source.Heading.IsFraction);
        return fractions.All(source => Rows.All(row => IsSmallText(row, source.Column)));
    }

    private bool HasMostlyPercentSigns(int column)
    {
        int signs = Rows.Count(row => HasSign(row, column));
        return signs > 0 && 2 * signs >= Rows.Count(row => Numeral.Scan(sample.Cell(row, column)).IsNumber);
    }

    private bool HasSign(int row, int column) => sample.Cell(row, column).TrimEnd().EndsWith('%');
}
