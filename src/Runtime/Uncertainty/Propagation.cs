namespace GasStandards;

/// <summary>
/// The uncertainty at one state. The GOST standards share one rule for the inputs' part: move one input at a time by
/// half its error each way, without normalising again, and add the changes in quadrature (GOST 30319.2-2015 A.3,
/// GOST 30319.3-96 section 5, GOST R 56851-2016 6.3 and 6.4). SGERG-88 prints no formula and gets the same. It is also
/// the first-order rule of ISO 6976 annex B, for fractions that are not correlated.
/// </summary>
internal sealed class Propagation(Method method, PreparedGas gas, Pressure pressure, Temperature temperature)
{
    private readonly Edition _edition = method.Edition;

    public IReadOnlyList<PropertyUncertainty> Run(InputErrors errors)
    {
        double[] values = new double[method.PropertyCount];
        var status = gas.Compute(pressure, temperature, values);
        var findings = status == Status.Ok ? [] : gas.Explain(pressure, temperature);
        if (status == Status.Refused)
        {
            throw new RefusedException(findings);
        }

        var effects = Effects(errors, values);
        bool isExtrapolated = findings.Any(finding => finding.Severity == Severity.OutOfRange);
        var voiding = findings.FirstOrDefault(finding => finding.VoidsUncertainty);
        var valueOf = gas.Inspect(pressure.Megapascals, temperature.Kelvin, out _, out _);
        List<PropertyUncertainty> uncertainties = [];
        for (int index = 0; index < values.Length; index++)
        {
            var property = _edition.Properties[index].Property;
            var (percent, basis) = isExtrapolated
                ? (null, "No figure: the result is extrapolated.")
                : MethodPart(property, valueOf);
            uncertainties.Add(new(property, percent, basis, Contributions(effects, index, values[index])));
        }

        return uncertainties.ConvertAll(uncertainty => uncertainty.VoidedBy(voiding));
    }

    private static List<InputContribution> Contributions(List<Effect> effects, int propertyIndex, double value)
    {
        double variance = effects.Sum(effect => effect.Changes[propertyIndex] * effect.Changes[propertyIndex]);
        return effects.ConvertAll(effect =>
        {
            double change = effect.Changes[propertyIndex];
            double percent = change == 0 ? 0 : 100 * Math.Abs(change / value);
            double share = variance == 0 ? 0 : change * change / variance;
            return new InputContribution(effect.Input, percent, share);
        });
    }

    private static double[] Difference(double[] from, double[] to, double scale) =>
        [.. from.Zip(to, (start, end) => (end - start) * scale)];

    private (double? Percent, string Basis) MethodPart(GasProperty property, Func<string, double> valueOf)
    {
        foreach (var band in _edition.UncertaintyBands)
        {
            var figure = band.Figures.FirstOrDefault(figure => figure.Property == property);
            if (figure is null || !band.Where.All(range => range.Holds(valueOf)))
            {
                continue;
            }

            string clause = Findings.Cite(_edition, band.Clause);
            double? percent = figure.Quantity is null ? figure.Percent : valueOf(figure.Quantity);
            string basis = percent is null ? $"No figure in {clause}." : $"{clause}.";
            basis += band.Note is null ? "" : " " + band.Note;
            return (percent, percent is null ? basis + Passed(property, valueOf) : basis);
        }

        return (null, $"No figure: {_edition.Designation} gives none for {property}.");
    }

    /// <summary>The limits that keep a state out of the nearest band with a figure, as a sentence to append.</summary>
    private string Passed(GasProperty property, Func<string, double> valueOf)
    {
        string Describe(Interval range)
        {
            var quantity = _edition.GasQuantities.Concat(_edition.StateQuantities).First(q => q.Name == range.Quantity);
            return $"{quantity.Description} {range.Describe(quantity.Unit)}";
        }

        var nearest = _edition
            .UncertaintyBands.Where(band => band.Figures.Any(each => each.Property == property && each.Percent > 0))
            .Select(band => band.Where.Where(range => !range.Holds(valueOf)).ToList())
            .OrderBy(broken => broken.Count)
            .FirstOrDefault();
        return nearest is not { Count: > 0 }
            ? ""
            : $" The nearest figure needs {string.Join("; ", nearest.Select(Describe))}.";
    }

    private List<Effect> Effects(InputErrors errors, double[] centre)
    {
        foreach (var (input, _) in errors.Entries)
        {
            if (!IsMeasured(input) && !errors.IsFromPreset(input))
            {
                throw new RefusedException([Findings.NotMeasured(_edition, input)]);
            }
        }

        var measured = errors.Entries.Where(entry => IsMeasured(entry.Input));
        return [.. measured.Select(entry => new Effect(entry.Input, Changes(entry.Input, entry.Error, centre)))];
    }

    private bool IsMeasured(Input input)
    {
        if (!input.DescribesGas || gas.Analysis.Has(input))
        {
            return true;
        }

        if (!_edition.Inputs.Contains(input))
        {
            string message = $"{input} is not an input of {_edition.Designation}, so it has no error there.";
            throw new ArgumentException(message, nameof(input));
        }

        // An absent input that some set requires was derived. Any other absent component was measured, as zero.
        bool isDerived = _edition.InputSets.Any(set => set.Required.Contains(input));
        return input is Component && !isDerived;
    }

    private double[] Changes(Input input, MeasurementError error, double[] centre)
    {
        double value = ValueOf(input);
        double width = error.AbsoluteAt(value);

        // A fraction or a pressure cannot go below zero, so there the same interval starts at zero.
        double low = Math.Max(0, value - (width / 2));
        double high = low + width;
        double[]? below = ResultsWith(input, low);
        double[]? above = ResultsWith(input, high);
        if (below is not null && above is not null)
        {
            return Difference(below, above, scale: 1);
        }

        // Where one end has no physical result, the other half of the interval stands for the whole.
        if (above is not null)
        {
            return Difference(centre, above, width / (high - value));
        }

        if (below is not null && low < value)
        {
            return Difference(below, centre, width / (value - low));
        }

        throw new RefusedException([Findings.ErrorTooLarge(_edition, input, width)]);
    }

    private double ValueOf(Input input)
    {
        if (input.DescribesGas)
        {
            return gas.Analysis[input];
        }

        return input == Input.Pressure ? pressure.Megapascals : temperature.Kelvin;
    }

    /// <summary>Every property with one input moved to a value; null when that is refused.</summary>
    private double[]? ResultsWith(Input input, double value)
    {
        var movedAnalysis = input.DescribesGas ? gas.Analysis.With(input, value) : gas.Analysis;
        var movedPressure = input == Input.Pressure ? Pressure.FromMegapascals(value) : pressure;
        var movedTemperature = input == Input.Temperature ? Temperature.FromKelvin(value) : temperature;
        var movedGas = method.Build(movedAnalysis, GasOptions.PastLimits, warning: null);
        double[] values = new double[method.PropertyCount];
        return movedGas.Compute(movedPressure, movedTemperature, values) == Status.Refused ? null : values;
    }

    /// <summary>How far the error of one input moves each property.</summary>
    private sealed record Effect(Input Input, double[] Changes);
}
