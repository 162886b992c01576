using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;
using GasStandards.Files.Records;

namespace GasStandards.Files.Readings;

/// <summary>What a row and the arguments say of the gas. With an <see cref="Error"/>, the rest means nothing.</summary>
internal struct GasReading
{
    public GasAnalysis Analysis;

    /// <summary>In kg/m³, where it stands in for the relative density.</summary>
    public double? NormalDensity;

    /// <summary>The components that were too little to measure, and so count as zero; null for none.</summary>
    public Trace[]? Traces;

    /// <summary>Where the fractions fall short: the unused columns that would close their sum, in words.</summary>
    public string? LostFractions;

    public CellError? Error;

    /// <summary>Joins what two files say about one gas.</summary>
    public readonly GasReading With(in GasReading other)
    {
        var both = this;
        foreach (var input in other.Analysis.Given)
        {
            both.Analysis[input] += other.Analysis[input];
        }

        both.Analysis.IsByVolume |= other.Analysis.IsByVolume;
        both.Analysis.ReferenceConditions ??= other.Analysis.ReferenceConditions;
        both.NormalDensity ??= other.NormalDensity;
        both.Traces = other.Traces is null ? Traces : [.. Traces ?? [], .. other.Traces];
        both.LostFractions ??= other.LostFractions;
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
    private readonly double _sumOfArguments;
    private readonly ValueReader[] _columns;
    private readonly Binding[] _optional;
    private readonly Binding? _referenceColumn;
    private readonly LostFractions? _lost;
    private readonly bool _needsFraction;

    public GasReader(BindingSet bindings, List<ValueReader> values)
    {
        _edition = bindings.Needs.Edition;
        var ofGas = values.Where(value =>
            value.Field.DescribesGas && !value.Binding.Meaning.IsError && !bindings.Needs.IsResult(value.Field)
        );
        _columns = [.. ofGas.Where(value => value.Binding.IsColumn)];
        _optional = [.. bindings.Own.Where(bindings.IsOptional)];
        _ofArguments.Analysis.IsByVolume = bindings.Selection.IsByVolume;
        foreach (var argument in ofGas.Except(_columns))
        {
            _sumOfArguments += Add(ref _ofArguments, argument.Field, argument.Constant);
        }

        var reference = bindings.Own.Find(binding => binding.Holds(Field.Reference));
        _referenceColumn = reference is { IsColumn: true } ? reference : null;
        if (reference is { IsColumn: false })
        {
            var fault = Conditions.Read(reference.ValueText, _edition, out var conditions);
            _ofArguments.Analysis.ReferenceConditions = fault is null
                ? conditions
                : throw new FileException($"'{reference.ValueText}' {fault.Text}");
        }

        if (bindings.Selection.HasComposition)
        {
            var fractions = bindings.All.Where(binding => binding.Meaning.IsFraction).ToList();
            _needsFraction = fractions.Count > 0 && !fractions.Except(_columns.Select(value => value.Binding)).Any();
            _lost = new LostFractions(bindings);
        }
    }

    /// <summary>True when the file's cells say nothing about the gas, so that every row has the same.</summary>
    public bool IsConstant => _columns.Length == 0 && _referenceColumn is null;

    /// <summary>The reference conditions that an argument states for every row.</summary>
    public ReferenceConditions? Reference => _ofArguments.Analysis.ReferenceConditions;

    /// <summary>A blank cell is an input that was not given, which the method may or may not accept.</summary>
    public void Read(RowBlock block, int row, out GasReading gas)
    {
        gas = _ofArguments;
        double sum = _sumOfArguments;
        bool isBlank = true;
        CellError? ofOptional = null;
        foreach (var column in _columns)
        {
            var fault = column.Read(block, row, out double value);
            if (fault is null)
            {
                sum += Add(ref gas, column.Field, value);
                isBlank = false;
            }
            else if (fault != Fault.Empty && !AddTrace(ref gas, column, block, row))
            {
                ref var error = ref _optional.Contains(column.Binding) ? ref ofOptional : ref gas.Error;
                error ??= CellError.At(column.Binding, block, row, fault);
            }
        }

        // With methane as the balance, a row without its analysis would pass for pure methane.
        if (isBlank && _needsFraction)
        {
            gas.Error ??= ofOptional ?? CellError.At(_columns[0].Binding, block, row, AllEmpty);
        }

        if (ofOptional is not null)
        {
            // The method does without the composition, if this row has its own inputs.
            gas.Analysis = _optional.Aggregate(gas.Analysis, (rest, binding) => rest.Without(binding.Field.Input!));
            gas.Error ??= HasInputSet(gas) ? null : ofOptional;
        }
        else if (_lost is not null && Shortfall.Exists(sum) && !isBlank && gas.Analysis.Has(Component.Methane))
        {
            gas.LostFractions = _lost.Closing(block, row, sum);
        }

        if (gas.Traces is not null && _lost is null && !HasInputSet(gas))
        {
            gas.Error ??= RequiredTraceIn(gas.Traces, block, row);
        }

        if (_referenceColumn is { } reference)
        {
            var fault = Conditions.Read(block.Cell(row, reference.Column).ToString(), _edition, out var conditions);
            gas.Analysis.ReferenceConditions = conditions;
            gas.Error ??= fault is null ? null : CellError.At(reference, block, row, fault);
        }
    }

    /// <summary>Whether a row's gas is written just like the one before, which spares reading it again.</summary>
    public bool Repeats(RowBlock block, int row)
    {
        foreach (var column in _columns)
        {
            if (!block.RepeatsCell(row, column.Column))
            {
                return false;
            }
        }

        return _referenceColumn is null || block.RepeatsCell(row, _referenceColumn.Column);
    }

    // A heavy end adds to its lightest member. Returns what the value adds to the sum of the fractions.
    private static double Add(ref GasReading gas, Field field, double value)
    {
        if (field.Input is { } input)
        {
            gas.Analysis[input] += value;
        }
        else
        {
            gas.NormalDensity = value;
        }

        return field.IsComponent ? value : 0;
    }

    private static bool AddTrace(ref GasReading gas, ValueReader column, RowBlock block, int row)
    {
        var cell = block.Cell(row, column.Column);
        if (column.Field.Input is not Component component || !BelowDetection.Matches(cell, out var bound))
        {
            return false;
        }

        // No bound is in the thousands, so its mark is the decimal one.
        gas.Traces = [.. gas.Traces ?? [], new Trace(component, column.Convert(bound))];
        return true;
    }

    private bool HasInputSet(GasReading gas) =>
        _edition.InputSets.Any(set =>
            set.Required.All(input =>
                gas.Analysis.Has(input) || (input == Input.RelativeDensity && gas.NormalDensity is not null)
            )
        );

    private CellError? RequiredTraceIn(Trace[] traces, RowBlock block, int row)
    {
        var required = _edition.InputSets.SelectMany(set => set.Required);
        var lacking = required.Intersect(traces.Select(trace => trace.Component)).FirstOrDefault();
        return lacking is null
            ? null
            : CellError.At(_columns.First(column => column.Field.Input == lacking).Binding, block, row, RequiredTrace);
    }
}
