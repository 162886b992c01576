namespace GasStandards.Files;

/// <summary>
/// Decides what each column and argument is to a method, and stops at anything that could be misread.
/// </summary>
internal sealed class Layout
{
    // These mark the columns that calc itself adds.
    private static readonly string[] OwnSuffixes = ["_calc", "_u_", "_share_"];

    private readonly ReadingSettings _settings;

    public Layout(Header header, List<Source> arguments, Demand demand, ReadingSettings settings)
    {
        Header = header;
        Demand = demand;
        _settings = settings;
        Columns = new ColumnSources(header, settings, demand.Edition);
        Offered = [.. Columns.Known, .. arguments, .. FromAnalyses];
        Intake = new Intake(demand, Offered, settings);

        // The arguments join a file of analyses later, with each reading.
        var own = demand.IsOfAnalyses ? [] : arguments;
        own.ForEach(RequireUse);
        Sources = [.. Columns.Known.Where(source => Intake.Takes(source.Heading)).Concat(own).Select(Complete)];
        Sources = Sources.ConvertAll(source => source with { NeedsOwnUnit = IsInOtherUnit(source.Field) });
        PassedThrough = [.. Enumerable.Range(0, header.Cells.Length).Where(IsPassedThrough)];
        Warnings = [.. PassedThrough.Select(Suspicion).OfType<string>()];
        new LayoutChecks(this).Run();
    }

    public Header Header { get; }

    public Demand Demand { get; }

    public ColumnSources Columns { get; }

    /// <summary>Every column and argument that has a name, whether or not it is of use.</summary>
    public List<Source> Offered { get; }

    public Intake Intake { get; }

    /// <summary>The columns in use, and then the arguments.</summary>
    public List<Source> Sources { get; }

    /// <summary>The columns in use in a separate file of analyses.</summary>
    public IReadOnlyList<Source> FromAnalyses => Demand.Analyses?.Sources ?? [];

    public List<int> PassedThrough { get; }

    public List<string> Warnings { get; }

    /// <summary>The source of a field's values, in this file, an argument or the analyses.</summary>
    public Source? Find(Field field) => Sources.Concat(FromAnalyses).FirstOrDefault(source => source.Holds(field));

    public bool Has(Field field) => Find(field) is not null;

    public bool Has(Input input) => Has(Field.Of(input));

    /// <summary>A fault of the file as a whole.</summary>
    public FileException Refusal(string fault) => new(Header.Cells.Length == 0 ? fault : $"{_settings.Name}: {fault}");

    private void RequireUse(Source argument)
    {
        if (Demand.IsResult(argument.Field) || !Intake.Takes(argument.Heading))
        {
            throw new FileException($"{argument.Text}: {Intake.WhyNot(argument.Heading)}");
        }
    }

    private Source Complete(Source source)
    {
        if (!source.Heading.IsError && Doubt(source) is { } doubt)
        {
            throw Refusal($"{source.Place} {doubt}");
        }

        bool isBareFraction = source.Heading is { IsFraction: true, Unit: null };
        return _settings.InPercent && isBareFraction
            ? source with
            {
                Heading = source.Heading with { Unit = Unit.Percent },
            }
            : source;
    }

    private string? Doubt(Source source)
    {
        var field = source.Field;
        string units = $"The units are {field.UnitNames}{(field.IsComponent ? ", by mole or by volume" : "")}.";
        if (field == Field.Volume)
        {
            units += " It is what flowed in each interval at line conditions: no rate, and no counter's reading.";
        }

        string WithUnit() => source.OptionFor($"{field} [UNIT]");
        return source.Heading switch
        {
            _ when field == Field.ZOrRatio =>
                "has a name that means z in GOST 30319.2-2015 and K = z/zc in the standards of 1996. "
                    + $"Say which with {source.OptionFor("z")} or {source.OptionFor("compressibility_ratio")}.",
            { HasUnknownUnit: true } => $"is {field}, but its unit is unclear. {units} "
                + $"Say what it is with {WithUnit()}, or {source.OptionFor("ignore")}.",
            { Field.NeedsUnit: true, Unit: null } when source.IsColumn =>
                $"has no unit. Add one to the header, or give {WithUnit()}. {units}",
            { Field.NeedsUnit: true, Unit: null } => $"has no unit. Write it right after the number. {units}",
            { Traits: Traits.Mole } when Intake.IsByVolume =>
                "is by mole, and other components are by volume. Give them all one way.",
            _ => null,
        };
    }

    // Beside values in percent or in kWh, a bare error could be in either unit.
    private bool IsInOtherUnit(Field field)
    {
        var values = Sources
            .Concat(FromAnalyses)
            .Where(source => field.IsComponent ? source.Heading.IsFraction : source.Holds(field));
        bool isPercent = field.IsComponent && _settings.InPercent;
        return isPercent || values.Any(source => source.Heading.Unit is { } unit && unit != field.Units[0]);
    }

    private bool IsPassedThrough(int column) =>
        !Sources.Exists(source => source.Column == column) && !string.IsNullOrWhiteSpace(Header.Cells[column]);

    // A column that is passed through, although its header suggests that it was meant as an input.
    private string? Suspicion(int column)
    {
        string place = Header.PlaceOf(column);
        if (Columns.Known.Find(source => source.Column == column)?.Heading is not { } heading)
        {
            bool isSettled = Columns.IsMapped(column) || OwnSuffixes.Any(Header.Cells[column].Contains);
            return isSettled ? null : SuspicionOfUnknown(column);
        }

        return heading.Field switch
        {
            _ when heading.IsError || Demand.IsResult(heading.Field) => null,
            var field when field == Field.AtmosphericPressure => $"{place} is not used, since {Intake.NotGauge}",
            var field when Intake.IsForEnergyAlone(field.Input) => $"{place} is not used: {Intake.WhyNot(heading)}",
            { Input: not null } => $"{place} is {heading.Name}, which {Demand.Edition.Designation} does not take here.",
            _ => null,
        };
    }

    private string? SuspicionOfUnknown(int column)
    {
        bool IsWanted(Field field) => field.IsComponent && Intake.Takes(field) && !Has(field);
        string header = Header.Cells[column];
        string place = Header.PlaceOf(column);
        if (Spelling.MisspeltComponent(header) is { } nearest && IsWanted(nearest))
        {
            // "Heptanes plus" is nearest to hexanes_plus, which is lighter.
            var meant = Phrases.Mentioned(header, IsWanted) ?? nearest;
            throw Refusal(
                $"{place} looks like {meant}. Say so with {Header.OptionFor(column, meant.Name)}, "
                    + $"or pass it through with {Header.OptionFor(column, "ignore")}."
            );
        }

        if (Phrases.Mentioned(header, IsWanted) is { } mentioned)
        {
            string option = Header.OptionFor(column, mentioned.Name);
            return $"{place} is not used. If it is the fraction of {mentioned}, say so with {option}.";
        }

        var asFraction = new Heading(Field.Of(Component.Methane)).With(Words.Aside(header));
        bool looksLikeFraction = asFraction is { Traits: not Traits.None } or { Unit.Name: "%" };
        return Intake.HasComposition && looksLikeFraction
            ? $"{place} is not used: it looks like a fraction, but of no component that the method knows."
            : null;
    }
}
