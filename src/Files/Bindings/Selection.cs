namespace GasStandards.Files.Bindings;

/// <summary>Which of the offered columns and arguments a call takes. For some, that depends on the others.</summary>
internal sealed class Selection
{
    private readonly Needs _needs;
    private readonly Edition _edition;
    private readonly List<Binding> _offered;

    public Selection(Needs needs, List<Binding> offered, ReadingSettings settings)
    {
        _needs = needs;
        _edition = needs.Edition;
        _offered = offered;
        bool hasBalance = settings.Options.SumRule == SumRule.MethaneBalance && Offers(Component.Ethane);
        HasComposition =
            _edition.Composition is not null || (needs.CanDerive && (Offers(Component.Methane) || hasBalance));
        IsGauge = needs.State.Count > 0 && offered.Exists(binding => binding.Meaning.Traits == Traits.Gauge);
        IsByVolume =
            settings.ByVolume || offered.Exists(binding => binding.Meaning.Traits == Traits.Volume && Takes(binding));
    }

    /// <summary>Whether the gas is given by all its components.</summary>
    public bool HasComposition { get; }

    /// <summary>Whether the call would do without the composition, since the method's own inputs are there.</summary>
    public bool IsCompositionOptional =>
        HasComposition
        && _edition.Composition is null
        && MissingOfOwnInputs().Count == 0
        && !_needs.WithComposition
        && !_needs.IsOfAnalyses
        && (!_needs.WithVolume || (Offers(Input.CalorificValue) && Takes(Field.Of(Input.CalorificValue))));

    public bool IsGauge { get; }

    public bool IsByVolume { get; }

    public bool Takes(Binding binding) =>
        binding.Meaning.IsError ? TakesErrorOf(binding.Field) : Takes(binding.Field) && !IsSubtotal(binding);

    public bool Takes(Field field)
    {
        if (_needs.IsResult(field))
        {
            return _needs.WithResults && (field.Property is null || _edition.IndexOf(field.Property) >= 0);
        }

        return field.Input switch
        {
            { DescribesGas: true } input => TakesAboutGas(input),
            _ when field == Field.AtmosphericPressure => IsGauge,
            _ when field == Field.NormalDensity => _needs.CanDerive
                && !Offers(Input.RelativeDensity)
                && _edition.Inputs.Contains(Input.RelativeDensity),
            _ when field == Field.Reference => _edition.Conversions.Count > 0
                || _edition.TakesReferenceConditions
                || _needs.WithVolume,
            _ => _needs.State.Contains(field),
        };
    }

    /// <summary>What the nearest of the method's sets of inputs lacks.</summary>
    public List<Input> MissingOfOwnInputs()
    {
        bool IsGiven(Input input) =>
            Offers(input) || (input == Input.RelativeDensity && Offers(Field.NormalDensity) && _needs.CanDerive);
        var lacking = _edition.InputSets.Select(set => set.Required.Where(input => !IsGiven(input)).ToList());
        return lacking.MinBy(inputs => inputs.Count) ?? [];
    }

    /// <summary>Why an argument or a column is of no use.</summary>
    public string WhyNot(Binding binding)
    {
        var field = binding.Field;
        string method = _edition.Designation;
        return field switch
        {
            _ when binding.Meaning.IsError && !_needs.WithErrors => "only calc takes the errors of inputs.",
            _ when field == Field.AtmosphericPressure =>
                "the pressure is absolute. If it is a gauge reading, say so in its unit: barg, kPag, MPag or psig.",
            _ when field == Field.Reference => $"{method} takes no other reference conditions.",
            _ when field == Field.Volume => "a volume is converted only by calc with --base.",
            _ when field == Field.NormalDensity && Offers(Input.RelativeDensity) =>
                "give it or relative_density, not both.",
            _ when IsSubtotal(binding) => "it seems to repeat other columns. If it is a fraction of its own, "
                + $"say so with {binding.OptionFor(field.Name)}.",
            _ when IsForEnergyAlone(field.Input) => "give --reference too, since the energy depends on its conditions.",
            _ when _edition.Inputs.Contains(field.Input) =>
                $"{field} is an input of {method} only beside volume fractions.",
            _ => $"{field} is not an input of {method}. 'gasstd methods {_edition.Alias ?? _edition.Id}' lists them.",
        };
    }

    public bool IsForEnergyAlone(Input? input) =>
        input == Input.CalorificValue && _needs.WithVolume && !_edition.Inputs.Contains(input);

    /// <summary>C7+ is a sum of other columns beside C8, and a part of one beside C6+.</summary>
    public bool IsSubtotal(Binding binding)
    {
        int carbons = binding.Field.Carbons;
        bool Overlaps(Binding other) =>
            other.Field.IsHeavyEnd
                ? other.Field.Carbons < carbons && !IsSubtotal(other)
                : other.Field.Carbons > carbons;
        return binding is { Field.IsHeavyEnd: true, IsColumn: true, IsMapped: false }
            && binding.Field.Input != Component.HexanesPlus
            && _offered.Exists(other => other.Meaning.IsFraction && Overlaps(other));
    }

    private bool Offers(Input input) => Offers(Field.Of(input));

    private bool Offers(Field field) => _offered.Exists(binding => binding.Holds(field));

    private bool TakesAboutGas(Input input)
    {
        // A usual component that the method does not know goes in all the same, to be refused unless it is zero. A rare
        // one such as methanol is as likely to be something else, unless ISO 6976 is to see the whole composition.
        if (input is Component component && HasComposition)
        {
            return Component.All.Contains(component) || _edition.Inputs.Contains(input) || _edition.Composition is null;
        }

        return IsForEnergyAlone(input)
            ? Offers(Field.Reference)
            : _edition.Inputs.Contains(input) && (_edition.Composition is null || IsByVolume);
    }

    private bool TakesErrorOf(Field field)
    {
        bool isOfMethod = field.Input is not { DescribesGas: true } input || _edition.Inputs.Contains(input);
        return _needs.WithErrors && !_needs.IsOfAnalyses && isOfMethod && Takes(field);
    }
}
