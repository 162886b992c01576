namespace GasStandards.Files;

/// <summary>Which quantities a call takes. For some, that depends on what else is offered.</summary>
internal sealed class Intake
{
    public const string NotGauge =
        "the pressure is absolute. If it is a gauge reading, say so in its unit: barg, kPag, MPag or psig.";

    private readonly Demand _demand;
    private readonly Edition _edition;
    private readonly bool _hasReference;
    private readonly bool _hasRelativeDensity;

    public Intake(Demand demand, List<Source> offered, ReadingSettings settings)
    {
        bool Offers(Field field) => offered.Exists(source => source.Holds(field));

        _demand = demand;
        _edition = demand.Edition;
        _hasReference = Offers(Field.Reference);
        _hasRelativeDensity = Offers(Field.Of(Input.RelativeDensity));
        bool hasBalance = settings.SumRule == SumRule.MethaneBalance && Offers(Field.Of(Component.Ethane));
        bool hasMethane = Offers(Field.Of(Component.Methane)) || hasBalance;
        HasComposition = _edition.Composition is not null || (demand.CanDerive && hasMethane);
        IsGauge = demand.WithState && offered.Exists(source => source.Heading.Traits == Traits.Gauge);
        IsByVolume =
            settings.ByVolume
            || offered.Exists(source => source.Heading.Traits == Traits.Volume && Takes(source.Heading));
    }

    /// <summary>Whether the gas is given by all its components.</summary>
    public bool HasComposition { get; }

    public bool IsGauge { get; }

    public bool IsByVolume { get; }

    public bool Takes(Heading heading) => heading.IsError ? TakesErrorOf(heading.Field) : Takes(heading.Field);

    public bool Takes(Field field)
    {
        if (_demand.IsResult(field))
        {
            return _demand.WithResults && (field.Property is null || _edition.IndexOf(field.Property) >= 0);
        }

        return field.Input switch
        {
            { DescribesGas: false } => _demand.WithState,
            { } input => TakesAboutGas(input),
            _ when field == Field.AtmosphericPressure => IsGauge,
            _ when field == Field.Volume => _demand.WithVolume && _demand.WithState,
            _ when field == Field.NormalDensity => _demand.CanDerive
                && !_hasRelativeDensity
                && _edition.Inputs.Contains(Input.RelativeDensity),
            _ when field == Field.Reference => _edition.Conversions.Count > 0
                || _edition.TakesReferenceConditions
                || _demand.WithVolume,
            _ => false,
        };
    }

    /// <summary>Why an argument is of no use.</summary>
    public string WhyNot(Heading heading)
    {
        var field = heading.Field;
        string method = _edition.Designation;
        return field switch
        {
            _ when heading.IsError && !_demand.WithErrors => "only calc takes the errors of inputs.",
            _ when field == Field.AtmosphericPressure => NotGauge,
            _ when field == Field.Reference => $"{method} takes no other reference conditions.",
            _ when field == Field.Volume => "a volume is converted only by calc with --base.",
            _ when field == Field.NormalDensity && _hasRelativeDensity => "give it or relative_density, not both.",
            _ when IsForEnergyAlone(field.Input) => "give --reference too, since the energy depends on its conditions.",
            _ when _edition.Inputs.Contains(field.Input) =>
                $"{field} is an input of {method} only beside volume fractions.",
            _ => $"{field} is not an input of {method}. 'gasstd methods {_edition.Alias ?? _edition.Id}' lists them.",
        };
    }

    public bool IsForEnergyAlone(Input? input) =>
        input == Input.CalorificValue && _demand.WithVolume && !_edition.Inputs.Contains(input);

    private bool TakesAboutGas(Input input)
    {
        // A usual component that the method does not know goes in all the same, to be refused unless it is zero. A rare
        // one such as methanol is as likely to be something else, unless ISO 6976 is to see the whole composition.
        if (input is Component component && HasComposition)
        {
            return Component.All.Contains(component) || _edition.Inputs.Contains(input) || _edition.Composition is null;
        }

        if (IsForEnergyAlone(input))
        {
            return _hasReference;
        }

        return _edition.Inputs.Contains(input) && (_edition.Composition is null || IsByVolume);
    }

    private bool TakesErrorOf(Field field)
    {
        bool isOfMethod = field.Input is not { DescribesGas: true } input || _edition.Inputs.Contains(input);
        return _demand.WithErrors && !_demand.IsOfAnalyses && isOfMethod && Takes(field);
    }
}
