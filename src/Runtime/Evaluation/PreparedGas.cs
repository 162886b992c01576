using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GasStandards.Kernels;
using static GasStandards.Kernels.Spans;

namespace GasStandards;

/// <summary>
/// A gas with all the work done that depends on the gas alone. It is immutable and thread-safe, and evaluating it
/// allocates nothing. Each edition's generated type derives from it and adds typed results.
/// </summary>
public abstract partial class PreparedGas
{
    private readonly Method _method;
    private readonly GasAnalysis _analysis;
    private Severity _severity;
    private IReadOnlyList<Finding>? _findings;

    /// <summary>Starts a gas. The derived constructor ends with <see cref="SetSeverity"/>.</summary>
    protected PreparedGas(in Preparation preparation)
    {
        _method = preparation.Method;
        _analysis = preparation.Analysis;
        Options = preparation.Options;
        ScreeningFinding = preparation.Finding;
    }

    /// <summary>The edition that computes this gas.</summary>
    public Edition Edition => _method.Edition;

    /// <summary>
    /// The analysis as it was used: with its fractions normalised, at the caller's reference conditions.
    /// </summary>
    public GasAnalysis Analysis => _analysis;

    /// <summary>The choices that it was prepared with.</summary>
    public GasOptions Options { get; }

    /// <summary>The status of the gas itself. No state of it has a better one.</summary>
    public Status Status => StatusOf(Severity.None);

    /// <summary>The reasons for <see cref="Status"/>; empty when it is <see cref="Status.Ok"/>.</summary>
    public IReadOnlyList<Finding> Findings => _findings ??= _severity == Severity.None ? [] : Inspection.OfGas(this);

    internal Finding? ScreeningFinding { get; }

    internal Method Method => _method;

    /// <summary>
    /// One of the edition's <see cref="Edition.GasQuantities"/>, such as <c>molar_mass</c>; NaN for a refused gas.
    /// </summary>
    /// <exception cref="ArgumentException">The edition has no such quantity.</exception>
    public double Characteristic(string name)
    {
        double value = ValueOf(name);
        return Status == Status.Refused ? double.NaN : value;
    }

    /// <summary>Computes every property at one state, in the order of <see cref="Edition.Properties"/>.</summary>
    /// <exception cref="ArgumentException">
    /// <paramref name="values"/> does not have one place for each property.
    /// </exception>
    [SkipLocalsInit]
    public Status Compute(Pressure pressure, Temperature temperature, Span<double> values)
    {
        RequireLength(values.Length, _method.PropertyCount, nameof(values));
        Span<double> all = stackalloc double[_method.ValueCount];
        var status = SolveOne(pressure, temperature, all);
        all.Slice(0, values.Length).CopyTo(values);
        return status;
    }

    /// <summary>
    /// The reasons for the status of one state, the gas's own included; empty when it is <see cref="Status.Ok"/>.
    /// </summary>
    public IReadOnlyList<Finding> Explain(Pressure pressure, Temperature temperature) =>
        Inspection.OfState(this, pressure.Megapascals, temperature.Kelvin);

    /// <summary>
    /// The uncertainty of each property at one state: the method's own, the inputs' part, and both together.
    /// </summary>
    /// <param name="pressure">The absolute pressure.</param>
    /// <param name="temperature">The temperature.</param>
    /// <param name="errors">The errors of the measured inputs; null for the method's uncertainty alone.</param>
    /// <exception cref="RefusedException">
    /// The method refuses the gas or the state, or an error is too large to propagate or is for a derived input.
    /// </exception>
    /// <exception cref="ArgumentException">An error is given for an input that the method does not take.</exception>
    public IReadOnlyList<PropertyUncertainty> UncertaintyAt(
        Pressure pressure,
        Temperature temperature,
        InputErrors? errors = null
    ) => new Propagation(_method, this, pressure, temperature).Run(errors ?? InputErrors.None);

    internal double Compute(GasProperty property, Pressure pressure, Temperature temperature)
    {
        Span<double> values = stackalloc double[_method.PropertyCount];
        Compute(pressure, temperature, values);
        return values[PlaceOf(property)];
    }

    internal double ValueOf(string name)
    {
        int index = Inspection.IndexOf(Edition.GasQuantities, name);
        if (index < 0)
        {
            throw new ArgumentException($"{Edition.Designation} has no gas quantity '{name}'.", nameof(name));
        }

        return GasQuantity(index);
    }

    internal double QuantityAt(int place) => GasQuantity(place);

    /// <summary>Solves one state. Gives every quantity there by name, and those of the state by place too.</summary>
    internal Func<string, double> Inspect(
        double pressure,
        double temperature,
        out Severity severity,
        out Func<int, double> valueAt
    )
    {
        double[] values = new double[_method.ValueCount];
        severity = Solve(pressure, temperature, values);
        valueAt = place => values[_method.PropertyCount + place];
        return name =>
        {
            int index = Inspection.IndexOf(Edition.StateQuantities, name);
            return index < 0 ? ValueOf(name) : values[_method.PropertyCount + index];
        };
    }

    internal Status StatusOf(Severity ofState) => Options.StatusOf(_severity, ofState);

    /// <summary>Returns the gas as its own type.</summary>
    /// <exception cref="RefusedException">It is refused.</exception>
    protected static TGas Accepted<TGas>(PreparedGas gas)
        where TGas : PreparedGas => gas.Status == Status.Refused ? throw new RefusedException(gas.Findings) : (TGas)gas;

    /// <summary>Gives the gas as its own type, or the first reason that it is refused.</summary>
    protected static bool TryAccepted<TGas>(
        PreparedGas gas,
        [NotNullWhen(true)] out TGas? accepted,
        [NotNullWhen(false)] out Finding? refusal
    )
        where TGas : PreparedGas
    {
        if (gas.Status == Status.Refused)
        {
            accepted = null;
            refusal = gas.Findings[0];
            return false;
        }

        accepted = (TGas)gas;
        refusal = null;
        return true;
    }

    /// <summary>
    /// Whether an analysis can go to the equation as it is, without a <see cref="PreparedGas"/> to convert it or to
    /// hold a finding.
    /// </summary>
    protected static bool NeedsNoPreparation(Method method, ref GasAnalysis analysis, GasOptions? options) =>
        method.Passes(ref analysis, options ?? GasOptions.Default);

    /// <summary>Records what the gas's own guards found. Only the constructor calls it.</summary>
    protected void SetSeverity(Severity severity) =>
        _severity = severity == Severity.None && ScreeningFinding is not null ? Severity.Warning : severity;

    /// <summary>Runs <see cref="Solve"/>, and blanks the properties when the state is refused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Status SolveOne(Pressure pressure, Temperature temperature, Span<double> values)
    {
        var status = StatusOf(Solve(pressure.Megapascals, temperature.Kelvin, values));
        if (status == Status.Refused)
        {
            values.Fill(double.NaN);
        }

        return status;
    }

    /// <summary>The value of one of <see cref="Edition.GasQuantities"/>.</summary>
    protected abstract double GasQuantity(int index);

    /// <summary>
    /// Evaluates the equation at one state, in MPa and K, and returns the worst that its guards found.
    /// </summary>
    /// <param name="pressure">The absolute pressure.</param>
    /// <param name="temperature">The temperature.</param>
    /// <param name="values">Receives the properties, then the <see cref="Edition.StateQuantities"/>.</param>
    protected abstract Severity Solve(double pressure, double temperature, Span<double> values);

    private int PlaceOf(GasProperty gasProperty)
    {
        int index = Edition.IndexOf(gasProperty);
        if (index < 0)
        {
            throw new ArgumentException($"{Edition.Designation} does not define {gasProperty}.", nameof(gasProperty));
        }

        return index;
    }
}
