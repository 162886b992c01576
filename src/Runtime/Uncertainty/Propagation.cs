namespace GasStandards;

/// <summary>
/// The uncertainty at one state. The GOST standards share one rule for the inputs' part: move one input at a time by
/// half its error each way, without normalising again, and add the changes in quadrature (GOST 30319.2-2015 A.3,
/// GOST 30319.3-96 section 5, GOST R 56851-2016 6.3 and 6.4). SGERG-88 prints no formula and gets the same.
/// </summary>
internal sealed class Propagation(Method method, PreparedGas gas, Pressure pressure, Temperature temperature)
{
    // A moved input may fall outside the range although the measured one is inside.
    private static readonly GasOptions PastLimits = new() { Extrapolate = true };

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

        if (
            errors
                .Entries.FirstOrDefault(entry => !IsMeasured(entry.Input) && !errors.IsFromPreset(entry.Input))
                .Input is
            { } derived
        )
        {
            throw new RefusedException([Findings.NotMeasured(_edition, derived)]);
        }

        bool extrapolated = findings.Any(finding => finding.Severity == Severity.OutOfRange);
        var valueOf = gas.Inspect(pressure.Megapascals, temperature.Kelvin, out _);
        var changes = errors
            .Entries.Where(entry => IsMeasured(entry.Input))
            .Select(entry => (entry.Input, Change: Change(entry.Input, entry.Error, values)))
            .ToList();
        return
        [
            .. _edition.Properties.Select(
                (rules, index) =>
                {
                    double variance = changes.Sum(entry => entry.Change[index] * entry.Change[index]);
                    var contributions = changes.ConvertAll(entry => new InputContribution(
                        entry.Input,
                        entry.Change[index] == 0 ? 0 : 100 * Math.Abs(entry.Change[index] / values[index]),
                        variance == 0 ? 0 : entry.Change[index] * entry.Change[index] / variance
                    ));
                    var (percent, basis) = extrapolated
                        ? (null, "No figure: the result is extrapolated.")
                        : MethodPart(rules.Property, valueOf);
                    return new PropertyUncertainty(rules.Property, percent, basis, contributions);
                }
            ),
        ];
    }

    private (double? Percent, string Basis) MethodPart(GasProperty property, Func<string, double> valueOf)
    {
        foreach (var band in _edition.UncertaintyBands)
        {
            if (
                band.Figures.FirstOrDefault(figure => figure.Property == property) is { } found
                && band.Where.All(range => range.Holds(valueOf))
            )
            {
                string clause = Findings.Cite(_edition, band.Clause);
                return (
                    found.Percent,
                    $"{(found.Percent is null ? "No figure in " : "")}{clause}.{(band.Note is null ? "" : " " + band.Note)}"
                );
            }
        }

        return (null, $"No figure: {_edition.Designation} gives none for {property}.");
    }

    // An input that the method derives in this input set was not measured. Any other absent component was, as zero.
    private bool IsMeasured(Input input) =>
        !input.DescribesGas
        || gas.Analysis.Has(input)
        || (
            _edition.Inputs.Contains(input)
                ? input is Component && !_edition.InputSets.Any(set => set.Required.Contains(input))
                : throw new ArgumentException(
                    $"{input} is not an input of {_edition.Designation}, so it has no error there.",
                    nameof(input)
                )
        );

    private double[] Change(Input input, MeasurementError error, double[] centre)
    {
        double value =
            input == Input.Pressure ? pressure.Megapascals
            : input == Input.Temperature ? temperature.Kelvin
            : gas.Analysis[input];
        double width = error.AbsoluteAt(value);

        // A fraction or a pressure cannot go below zero, so there the same interval starts at zero.
        double low = Math.Max(0, value - (width / 2));
        double[]? below = At(input, low),
            above = At(input, low + width);
        var (from, to, scale) = (below, above) switch
        {
            (not null, not null) => (below, above, 1),
            (null, not null) => (centre, above, width / (low + width - value)),
            (not null, null) when low < value => (below, centre, width / (value - low)),
            _ => throw new RefusedException([Findings.ErrorTooLarge(_edition, input, width)]),
        };
        return [.. to.Select((end, index) => (end - from[index]) * scale)];
    }

    private double[]? At(Input input, double value)
    {
        var moved = method.Build(input.DescribesGas ? gas.Analysis.With(input, value) : gas.Analysis, PastLimits, null);
        double[] values = new double[method.PropertyCount];
        var status = moved.Compute(
            input == Input.Pressure ? Pressure.FromMegapascals(value) : pressure,
            input == Input.Temperature ? Temperature.FromKelvin(value) : temperature,
            values
        );
        return status == Status.Refused ? null : values;
    }
}
