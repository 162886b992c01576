using GasStandards.Files.Records;

namespace GasStandards.Files.Bindings;

/// <summary>The third stage: which column or argument is which quantity, in which unit. A doubt stops it.</summary>
internal sealed class BindingSet
{
    // These mark the columns that calc itself adds.
    private static readonly string[] OwnSuffixes = ["_calc", "_u_", "_share_"];

    private BindingSet(RecordSet records, List<Binding> arguments, Needs needs)
    {
        Records = records;
        Needs = needs;
        Columns = new ColumnBinder(records, needs);
        Offered = [.. Columns.Known, .. arguments, .. needs.Analyses?.Own ?? []];
        Selection = new Selection(needs, Offered, records.Settings);

        // The arguments join a file of analyses later, with each reading.
        Own = [.. Columns.Known.Where(Selection.Takes), .. needs.IsOfAnalyses ? [] : arguments];
    }

    public RecordSet Records { get; }

    public Header Header => Records.Header;

    public Needs Needs { get; }

    public ColumnBinder Columns { get; }

    /// <summary>Every column and argument that has a name, whether or not it is of use.</summary>
    public List<Binding> Offered { get; }

    public Selection Selection { get; }

    /// <summary>This file's columns in use, and then the arguments.</summary>
    public List<Binding> Own { get; private set; }

    /// <summary>Those, and then the columns in use in a separate file of analyses.</summary>
    public IEnumerable<Binding> All => Own.Concat(Needs.Analyses?.Own ?? []);

    /// <summary>The columns with a header that are not in use.</summary>
    public IEnumerable<int> PassedThrough =>
        Header
            .Columns.Except(Own.Select(binding => binding.Column))
            .Except(Columns.Steps.Select(step => step.Column))
            .Where(column => !string.IsNullOrWhiteSpace(Header.Cells[column]));

    public List<string> Warnings { get; } = [];

    public static BindingSet Of(RecordSet records, List<Binding> arguments, Needs needs)
    {
        // A composition that the method does not need cannot stop the run, nor make its own inputs volume fractions.
        var bindings = new BindingSet(records, arguments, needs);
        bool isOptional =
            bindings.Selection.IsCompositionOptional
            && !arguments.Exists(bindings.IsOptional)
            && needs.Analyses is null;
        try
        {
            if (!isOptional || !bindings.Selection.IsByVolume)
            {
                return bindings.Checked();
            }
        }
        catch (FileException) when (isOptional)
        {
            // If the fault is in what the method needs, it is met again below.
        }

        return new BindingSet(records, arguments, needs with { CanDerive = false }).Checked();
    }

    public Binding? Find(Field field) => All.FirstOrDefault(binding => binding.Holds(field));

    public bool Has(Field field) => Find(field) is not null;

    /// <summary>Whether it is a component that only serves to check the method's own inputs.</summary>
    public bool IsOptional(Binding binding) =>
        binding.Meaning.IsFraction
        && !Needs.Edition.Inputs.Contains(binding.Field.Input)
        && Selection.IsCompositionOptional;

    private BindingSet Checked()
    {
        Own = Own.ConvertAll(Complete);
        Warnings.AddRange(Records.Certificate?.Warnings ?? []);
        Warnings.AddRange(PassedThrough.Select(Suspicion).OfType<string>());
        new BindingChecks(this).Run();
        return this;
    }

    private Binding Complete(Binding binding)
    {
        if (!binding.IsColumn && (Needs.IsResult(binding.Field) || !Selection.Takes(binding)))
        {
            throw new FileException($"{binding.Text}: {Selection.WhyNot(binding)}");
        }

        if (!binding.Meaning.IsError && Doubt(binding) is { } doubt)
        {
            throw Records.Refusal($"{binding.Place} {doubt}");
        }

        bool isPercent = Records.Settings.InPercent && binding.Meaning is { IsFraction: true, Unit: null };
        var meaning = isPercent ? binding.Meaning with { Unit = Unit.Percent } : binding.Meaning;
        return binding with { Meaning = meaning };
    }

    private string? Doubt(Binding binding)
    {
        var field = binding.Field;
        string units = $"The units are {field.UnitNames}{(field.IsComponent ? ", by mole or by volume" : "")}.";
        if (field == Field.Volume)
        {
            units += " It is what flowed in each interval at line conditions: no rate, and no counter's reading.";
        }

        string WithUnit() => binding.OptionFor($"{field} [UNIT]");
        return binding.Meaning switch
        {
            _ when field == Field.ZOrRatio =>
                "has a name that means z in GOST 30319.2-2015 and K = z/zc in the standards of 1996. "
                    + $"Say which with {binding.OptionFor("z")} or {binding.OptionFor("compressibility_ratio")}.",
            { HasUnknownUnit: true } => $"is {field}, but its unit is unclear. {units} "
                + $"Say what it is with {WithUnit()}, or {binding.OptionFor("ignore")}.",
            { Field.NeedsUnit: true, Unit: null } when binding.IsColumn =>
                $"has no unit. Add one to the header, or give {WithUnit()}. {units}",
            { Field.NeedsUnit: true, Unit: null } => $"has no unit. Write it right after the number. {units}",
            { Traits: Traits.Mole } when Selection.IsByVolume =>
                "is by mole, and other components are by volume. Give them all one way.",
            _ => null,
        };
    }

    // A column that is passed through, although its header suggests that it was meant as an input.
    private string? Suspicion(int column)
    {
        if (Columns.Known.Find(binding => binding.Column == column) is not { Field: var field } known)
        {
            bool isSettled = !Columns.Unknown.Contains(column) || OwnSuffixes.Any(Header.Cells[column].Contains);
            return isSettled ? null : SuspicionOfUnknown(column);
        }

        return field switch
        {
            _ when known.Meaning.IsError || Needs.IsResult(field) => null,
            _ when field == Field.AtmosphericPressure || Selection.IsSubtotal(known) =>
                $"{known.Place} is not used, since {Selection.WhyNot(known)}",
            _ when Selection.IsForEnergyAlone(field.Input) => $"{known.Place} is not used: {Selection.WhyNot(known)}",
            { Input: not null } => $"{known.Place} is {field}, which {Needs.Edition.Designation} does not take here.",
            _ => null,
        };
    }

    private string? SuspicionOfUnknown(int column)
    {
        bool IsWanted(Field field) => field.IsComponent && Selection.Takes(field) && !Has(field);
        string place = Header.PlaceOf(column);
        if (Spelling.MisspeltComponent(Header.Cells[column]) is { } meant && IsWanted(meant))
        {
            throw Records.Refusal(
                $"{place} looks like {meant}. Say so with {Header.OptionFor(column, meant.Name)}, "
                    + $"or pass it through with {Header.OptionFor(column, "ignore")}."
            );
        }

        if (Phrases.Mentioned(Header.Cells[column], IsWanted) is { } mentioned)
        {
            string option = Header.OptionFor(column, mentioned.Name);
            return $"{place} is not used. If it is the fraction of {mentioned}, say so with {option}.";
        }

        return Selection.HasComposition && Header.LooksLikeFraction(column) && !Records.AnalysisColumns.Contains(column)
            ? $"{place} is not used: it looks like a fraction, but of no component that the method knows."
            : null;
    }
}
