namespace GasStandards.Metering;

/// <summary>
/// Makes a method's inputs from whatever is known about a gas. A method that works from bulk properties gets those that
/// were not measured from the composition, by ISO 6976, as the note to 4.2.1 of GOST 30319.2-2015 allows.
/// </summary>
internal sealed class MethodInputs
{
    // Neither is from a standard. The first is well above what instruments differ by, and below the 5 % between the
    // usual reference conditions. The second is well above what pipeline gas holds.
    private const double LargestDisagreement = 0.02;
    private const double MostForeignComponents = 0.01;

    // So much of them moves z by up to half of the smallest figure that these methods state.
    private const double MostForeignForFigure = 0.001;

    private static readonly Input[] Bulk = [Input.CalorificValue, Input.RelativeDensity, Input.StandardDensity];
    private static readonly Component[] NoHydrocarbons =
    [
        Component.HydrogenSulfide,
        Component.Helium,
        Component.Hydrogen,
        Component.CarbonMonoxide,
        Component.Oxygen,
        Component.Argon,
        Component.Water,
    ];

    private readonly Edition _edition;
    private readonly GasAnalysis _given;
    private GasAnalysis _analysis;

    public MethodInputs(Edition edition, GasAnalysis given, GasOptions options)
    {
        _edition = edition;
        _given = given;
        _analysis = Taken(given);
        if (edition.Composition is null && Calorimetry.IsComposition(given, options))
        {
            UseComposition(options);
        }
    }

    public GasAnalysis Analysis => _analysis;

    public List<Input> Derived { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>Why the method's uncertainty does not hold for the composition; null if it does.</summary>
    public Finding? Voiding { get; private set; }

    /// <summary>Whether an analysis has one of the combinations of inputs that a method needs.</summary>
    public static bool Suffices(Edition edition, GasAnalysis analysis) =>
        edition.InputSets.Any(set => set.Required.All(analysis.Has));

    // A composition method is left to refuse a component that it does not know.
    private GasAnalysis Taken(GasAnalysis analysis)
    {
        bool Takes(Input input) =>
            _edition.Composition is null
                ? _edition.Inputs.Contains(input)
                : input is Component || (_given.IsByVolume && _edition.Inputs.Contains(input));

        var taken = analysis
            .Given.Where(input => !Takes(input))
            .Aggregate(analysis, (rest, input) => rest.Without(input));
        if (_edition.Conversions.Count == 0 && !_edition.TakesReferenceConditions)
        {
            taken.ReferenceConditions = null;
        }

        return taken;
    }

    private void UseComposition(GasOptions options)
    {
        bool isNeeded = !Suffices(_edition, _analysis);
        var conditions = ConditionsOfInputs();
        var calorimetry = new Calorimetry(_given, conditions, options);
        if (isNeeded)
        {
            Findings.AddRange(calorimetry.Findings);
        }

        if (calorimetry.IsRefused)
        {
            return;
        }

        if (isNeeded)
        {
            Derive(calorimetry, conditions);
        }

        foreach (var input in Bulk.Where(input => _given.Has(input) && _analysis.Has(input)))
        {
            if (Math.Abs((_given[input] / calorimetry[input]) - 1) > LargestDisagreement)
            {
                Findings.Add(Remarks.Disagreement(input, _given[input], calorimetry[input], conditions));
            }
        }

        var foreign = NoHydrocarbons.Where(component => _given[component] > 0 && !_edition.Inputs.Contains(component));
        double sum = foreign.Sum(component => _given[component]);
        if (sum > MostForeignForFigure)
        {
            Voiding = Remarks.TakenForHydrocarbon(_edition, foreign, sum, MostForeignForFigure);
        }

        if (sum > MostForeignComponents)
        {
            Findings.Add(Remarks.TakenForHydrocarbon(_edition, foreign, sum, MostForeignComponents));
        }
    }

    // What is derived must be at the conditions of what is measured. If nothing is, the method's own will do.
    private ReferenceConditions ConditionsOfInputs()
    {
        if (_edition.Conversions.Count == 0)
        {
            return BaseConditions.Standard.WithCombustion(Calorimetry.UsualCombustion);
        }

        var stated = Bulk.Any(_analysis.Has) ? _given.ReferenceConditions : null;
        return stated ?? _edition.Conversions[0].From;
    }

    private void Derive(Calorimetry calorimetry, ReferenceConditions conditions)
    {
        var analysis = calorimetry.Composition;
        analysis.ReferenceConditions = conditions;
        foreach (var input in Bulk.Where(_given.Has))
        {
            analysis[input] = _given[input];
        }

        foreach (var input in _edition.InputSets[0].Required.Where(input => !analysis.Has(input)).ToList())
        {
            if (input is Component)
            {
                analysis[input] = 0;
            }
            else
            {
                analysis[input] = calorimetry[input];
                Derived.Add(input);
            }
        }

        _analysis = Taken(analysis);
    }
}
