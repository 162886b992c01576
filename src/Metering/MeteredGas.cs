namespace GasStandards.Metering;

/// <summary>A gas that a <see cref="Meter"/> has prepared, ready for its readings. It is thread-safe.</summary>
public sealed class MeteredGas
{
    private readonly Meter _meter;
    private readonly List<Finding> _findings;
    private readonly Finding? _voiding;
    private readonly Status _ownStatus;
    private readonly BaseState? _base;
    private readonly DetectionLimits? _limits;
    private readonly int _placeOfZ;
    private readonly int _placeOfDensity;
    private OtherMethods? _others;

    internal MeteredGas(Meter meter, GasAnalysis given, IReadOnlyDictionary<Component, double>? detectionLimits)
    {
        var edition = meter.Method.Edition;
        var inputs = new MethodInputs(edition, given, meter.Options);
        _meter = meter;
        _findings = inputs.Findings;
        _voiding = inputs.Voiding;
        _placeOfZ = edition.IndexOf(GasProperty.Z);
        _placeOfDensity = edition.IndexOf(GasProperty.Density);
        Given = given;
        DerivedInputs = inputs.Derived;
        Gas = meter.Method.Prepare(inputs.Analysis, meter.Options);
        if (meter.BaseConditions is { } conditions)
        {
            _base = new BaseState(Gas, given, conditions);
            _findings.AddRange(_base.Findings);
        }

        if (detectionLimits is not null && detectionLimits.Values.Any(bound => bound > 0))
        {
            _limits = new DetectionLimits(meter, Gas, given, detectionLimits);
        }

        Envelope = meter.ChecksPhase ? meter.EnvelopeOf(given) : null;
        _ownStatus = _findings.Aggregate(Status.Ok, (worst, finding) => Worse(worst, finding.Status));
    }

    internal MeteredGas(Meter meter, Finding refusal)
        : this(meter, default, null)
    {
        Envelope = null;
        _findings = [refusal];
        _ownStatus = Status.Refused;
    }

    /// <summary>The analysis as it was given.</summary>
    public GasAnalysis Given { get; }

    /// <summary>The method's own gas. Its analysis has the inputs that were used.</summary>
    public PreparedGas Gas { get; }

    /// <summary>The inputs that were derived from the composition by ISO 6976.</summary>
    public IReadOnlyList<Input> DerivedInputs { get; }

    /// <summary>The envelope of the composition; null unless the meter checks the phase.</summary>
    public PhaseEnvelope? Envelope { get; }

    /// <summary>The temperature of combustion that the energy is for; null when there is no energy.</summary>
    public Temperature? CombustionTemperature => _base?.Combustion;

    /// <summary>Converts what flowed in one interval. A bad reading is refused; it never throws for one.</summary>
    /// <param name="pressure">The absolute pressure in the line.</param>
    /// <param name="temperature">The temperature in the line.</param>
    /// <param name="volume">In m³ at those conditions: no rate, and no counter's reading.</param>
    /// <exception cref="InvalidOperationException">The meter has no base conditions.</exception>
    public ConvertedVolume Convert(Pressure pressure, Temperature temperature, double volume)
    {
        Span<double> values = stackalloc double[Gas.Edition.Properties.Count];
        var status = Compute(pressure, temperature, values);
        return Convert(pressure, temperature, volume, values, status);
    }

    /// <summary>Converts a reading whose row of properties and status <see cref="Evaluate"/> has given.</summary>
    /// <exception cref="InvalidOperationException">The meter has no base conditions.</exception>
    public ConvertedVolume Convert(
        Pressure pressure,
        Temperature temperature,
        double volume,
        ReadOnlySpan<double> row,
        Status status
    )
    {
        var atBase = RequireBase();
        if (status == Status.Refused || !IsVolume(volume))
        {
            return ConvertedVolume.Refused(volume);
        }

        double baseVolume =
            volume * PreparedGasExtensions.Amount(pressure, temperature, row[_placeOfZ]) / atBase.Amount;
        return new(volume, baseVolume, volume * row[_placeOfDensity], baseVolume * atBase.CalorificValue, status);
    }

    /// <summary>Computes every property at one state, as the method's own gas does.</summary>
    /// <exception cref="ArgumentException">There is not one place for each property.</exception>
    public Status Compute(Pressure pressure, Temperature temperature, Span<double> values)
    {
        var status = Gas.Compute(pressure, temperature, values);
        if (_ownStatus == Status.Refused)
        {
            values.Fill(double.NaN);
        }

        return Worse(status, OwnStatusAt(pressure, temperature));
    }

    /// <summary>Computes every property at many states with SIMD, as the method's own gas does.</summary>
    /// <exception cref="ArgumentException">The lengths of the spans do not fit together.</exception>
    public void Evaluate(
        ReadOnlySpan<Pressure> pressures,
        ReadOnlySpan<Temperature> temperatures,
        Span<double> rows,
        Span<Status> statuses
    )
    {
        Gas.Evaluate(pressures, temperatures, rows, statuses);
        if (_ownStatus == Status.Refused)
        {
            rows.Fill(double.NaN);
        }

        for (int state = 0; state < statuses.Length; state++)
        {
            statuses[state] = Worse(statuses[state], OwnStatusAt(pressures[state], temperatures[state]));
        }
    }

    /// <summary>The reasons for the status of a reading; empty when it is <see cref="Status.Ok"/>.</summary>
    public IReadOnlyList<Finding> Explain(Pressure pressure, Temperature temperature, double volume = 0)
    {
        if (!IsVolume(volume))
        {
            return [Remarks.NoVolume(volume)];
        }

        if (_ownStatus == Status.Refused)
        {
            return _findings.FindAll(finding => finding.Status == Status.Refused);
        }

        var ofMethod = Gas.Explain(pressure, temperature);
        bool isRefused = ofMethod.Count > 0 && ofMethod[0].Status == Status.Refused;
        if (isRefused || OwnStatusAt(pressure, temperature) == Status.Ok)
        {
            return ofMethod;
        }

        Finding?[] all =
        [
            PhaseFinding(pressure, temperature),
            .. _findings,
            _limits?.At(pressure, temperature),
            .. ofMethod,
        ];
        return [.. all.OfType<Finding>()];
    }

    /// <summary>The other built-in editions that give a result for this gas at a state, inside their ranges.</summary>
    public IReadOnlyList<Edition> OtherMethodsCovering(Pressure pressure, Temperature temperature)
    {
        _others ??= new OtherMethods(Gas.Edition, Given, _meter.Options);
        return _others.Covering(pressure, temperature);
    }

    /// <summary>The uncertainty of each property. The errors are those of the method's own inputs.</summary>
    /// <exception cref="RefusedException">The state is refused, or an error cannot be propagated.</exception>
    public IReadOnlyList<PropertyUncertainty> UncertaintyAt(
        Pressure pressure,
        Temperature temperature,
        InputErrors errors
    )
    {
        if (_ownStatus == Status.Refused)
        {
            throw new RefusedException(Explain(pressure, temperature));
        }

        var voiding = PhaseFinding(pressure, temperature) ?? _voiding;
        return [.. Gas.UncertaintyAt(pressure, temperature, errors).Select(each => each.VoidedBy(voiding))];
    }

    /// <summary>The uncertainty of a volume at base conditions.</summary>
    /// <param name="pressure">The absolute pressure in the line.</param>
    /// <param name="temperature">The temperature in the line.</param>
    /// <param name="errors">The errors of the method's inputs.</param>
    /// <param name="volumePercent">The relative error of the measured volume.</param>
    /// <exception cref="RefusedException">The state is refused, or an error cannot be propagated.</exception>
    /// <exception cref="InvalidOperationException">The meter has no base conditions.</exception>
    public VolumeUncertainty VolumeUncertaintyAt(
        Pressure pressure,
        Temperature temperature,
        InputErrors errors,
        double volumePercent = 0
    )
    {
        RequireBase();
        var propagation = new VolumePropagation(_meter, Gas.Analysis, pressure, temperature);
        return propagation.Run(UncertaintyAt(pressure, temperature, errors), errors, volumePercent);
    }

    private static Status Worse(Status one, Status other) => one > other ? one : other;

    private static bool IsVolume(double volume) => volume is >= 0 and <= double.MaxValue;

    private BaseState RequireBase() =>
        _base ?? throw new InvalidOperationException("The meter has no base conditions.");

    private Finding? PhaseFinding(Pressure pressure, Temperature temperature) =>
        Envelope?.FindingFor(Envelope.At(pressure, temperature), Gas.Edition);

    private Status OwnStatusAt(Pressure pressure, Temperature temperature)
    {
        if (_ownStatus != Status.Ok)
        {
            return _ownStatus;
        }

        var warning = PhaseFinding(pressure, temperature) ?? _limits?.At(pressure, temperature);
        return warning is null ? Status.Ok : Status.Warning;
    }
}
