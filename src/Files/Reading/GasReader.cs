namespace GasStandards.Files;

/// <summary>
/// What a row and the arguments say about the gas. With an <see cref="Error"/>, the rest means nothing.
/// </summary>
internal struct GasReading
{
    public GasAnalysis Analysis;

    /// <summary>In kg/m³, where it stands in for the relative density.</summary>
    public double? NormalDensity;

    /// <summary>
    /// The components that were too little to measure, and so are not in the analysis; null for none.
    /// </summary>
    public Trace[]? Traces;

    public CellError? Error;

    /// <summary>Joins what two files say about one gas. No input is in both.</summary>
    public readonly GasReading With(in GasReading other)
    {
        var both = this;
        foreach (var input in other.Analysis.Given)
        {
            both.Analysis[input] = other.Analysis[input];
        }

        both.Analysis.IsByVolume |= other.Analysis.IsByVolume;
        both.Analysis.ReferenceConditions ??= other.Analysis.ReferenceConditions;
        both.NormalDensity ??= other.NormalDensity;
        both.Traces = other.Traces is null ? Traces : [.. Traces ?? [], .. other.Traces];
        both.Error ??= other.Error;
        return both;
    }
}

/// <summary>Turns the cells of a row into a gas. It keeps no state, so any core may use it.</summary>
internal sealed class GasReader
{
    private static readonly Fault AllEmpty = Fault.Empty with
    {
        Text = "is empty, as are those of all other components.",
    };
    private static readonly Fault RequiredTrace = new(
        "below_detection",
        "is no measured value, and the method requires this input. Write 0 if that is meant."
    );

    private readonly Edition _edition;
    private readonly GasReading _ofArguments;
    private readonly Source[] _columns;
    private readonly Source? _referenceColumn;
    private readonly bool _hasComposition;
    private readonly bool _needsFraction;

    public GasReader(Layout layout, IReadOnlyList<Source> sources)
    {
        _edition = layout.Demand.Edition;
        var ofGas = sources.Where(source =>
            source.Field.DescribesGas && !source.Heading.IsError && !layout.Demand.IsResult(source.Field)
        );
        _columns = [.. ofGas.Where(source => source.IsColumn)];
        _ofArguments.Analysis.IsByVolume = layout.Intake.IsByVolume;
        foreach (var argument in ofGas.Where(source => !source.IsColumn))
        {
            Set(ref _ofArguments, argument.Field, argument.ConstantValue);
        }

        var reference = sources.FirstOrDefault(source => source.Holds(Field.Reference));
        _referenceColumn = reference is { IsColumn: true } ? reference : null;
        if (reference is { IsColumn: false })
        {
            var fault = Conditions.Read(reference.ValueText, _edition, out var conditions);
            _ofArguments.Analysis.ReferenceConditions = fault is null
                ? conditions
                : throw new FileException($"'{reference.ValueText}' {fault.Text}");
        }

        var fractions = sources.Concat(layout.FromAnalyses).Where(source => source.Heading.IsFraction).ToList();
        _hasComposition = layout.Intake.HasComposition;
        _needsFraction = _hasComposition && fractions.Count > 0 && fractions.TrueForAll(_columns.Contains);
    }

    /// <summary>True when the file's cells say nothing about the gas, so that every row has the same.</summary>
    public bool IsConstant => _columns.Length == 0 && _referenceColumn is null;

    /// <summary>The reference conditions that an argument states for every row.</summary>
    public ReferenceConditions? Reference => _ofArguments.Analysis.ReferenceConditions;

    /// <summary>A blank cell is an input that was not given, which the method may or may not accept.</summary>
    public void Read(RowBlock block, int row, out GasReading gas)
    {
        gas = _ofArguments;
        bool isBlank = true;
        foreach (var source in _columns)
        {
            var fault = source.Read(block, row, out double value);
            if (fault is null)
            {
                Set(ref gas, source.Field, value);
                isBlank = false;
            }
            else if (fault != Fault.Empty && !AddTrace(ref gas, source, block, row))
            {
                gas.Error ??= source.Error(block, row, fault);
            }
        }

        // With methane as the balance, a row without its analysis would pass for pure methane.
        if (isBlank && _needsFraction)
        {
            gas.Error ??= _columns[0].Error(block, row, AllEmpty);
        }

        if (gas.Traces is not null)
        {
            gas.Error ??= RequiredTraceIn(gas, block, row);
        }

        if (_referenceColumn is { } column)
        {
            var fault = Conditions.Read(block.Cell(row, column.Column).ToString(), _edition, out var conditions);
            gas.Analysis.ReferenceConditions = conditions;
            gas.Error ??= fault is null ? null : column.Error(block, row, fault);
        }
    }

    /// <summary>
    /// Whether a row's gas is written just like that of the row before, which spares reading it again.
    /// </summary>
    public bool Repeats(RowBlock block, int row)
    {
        foreach (var source in _columns)
        {
            if (!block.RepeatsCell(row, source.Column))
            {
                return false;
            }
        }

        return _referenceColumn is null || block.RepeatsCell(row, _referenceColumn.Column);
    }

    private static void Set(ref GasReading gas, Field field, double value)
    {
        if (field.Input is { } input)
        {
            gas.Analysis[input] = value;
        }
        else
        {
            gas.NormalDensity = value;
        }
    }

    private static bool AddTrace(ref GasReading gas, Source source, RowBlock block, int row)
    {
        var cell = block.Cell(row, source.Column);
        if (source.Field.Input is not Component component || !BelowDetection.Matches(cell, out var bound))
        {
            return false;
        }

        // No bound is in the thousands, so its mark is the decimal one.
        gas.Traces = [.. gas.Traces ?? [], new Trace(component, bound.IsNumber ? source.Convert(bound) : 0)];
        return true;
    }

    private CellError? RequiredTraceIn(GasReading gas, RowBlock block, int row)
    {
        bool IsGiven(Input input) =>
            gas.Analysis.Has(input) || (input == Input.RelativeDensity && gas.NormalDensity is not null);
        if (_hasComposition || _edition.InputSets.Any(set => set.Required.All(IsGiven)))
        {
            return null;
        }

        var required = _edition.InputSets.SelectMany(set => set.Required);
        var lacking = required.Intersect(gas.Traces!.Select(trace => trace.Component)).FirstOrDefault();
        return lacking is null
            ? null
            : _columns.First(source => source.Field.Input == lacking).Error(block, row, RequiredTrace);
    }
}
