using GasStandards.Model.Steps;
using GasStandards.Model.Tables;
using GasStandards.Validation.Checking;
using GasStandards.Validation.Diagnosing;
using GasStandards.Validation.Fitting;
using GasStandards.Validation.Proofreading;
using GasStandards.Validation.Vectors;
using Implementation = System.Func<
    GasStandards.Validation.TestPoint,
    System.Collections.Generic.IReadOnlyDictionary<GasStandards.GasProperty, double>
>;

namespace GasStandards.Validation;

/// <summary>Holds another implementation against one edition of a standard.</summary>
/// <example>
/// <code>
/// var result = new CrossCheck("sgerg88").Check(GasProperty.Z, point => MyFlowComputer.Z(point));
/// Assert.True(result.Conforms, result.ToString());
/// </code>
/// </example>
public sealed class CrossCheck
{
    internal const int DefaultCount = 200;

    private readonly Lazy<Table> _table;

    /// <summary>Checks against a built-in edition.</summary>
    /// <exception cref="ArgumentException">No edition has this id or alias.</exception>
    public CrossCheck(string idOrAlias)
    {
        Method = BuiltInMethods.Find(idOrAlias)
            ?? throw new ArgumentException(
                $"'{idOrAlias}' is not an edition. Use one of {string.Join(", ", BuiltInMethods.All)}.",
                nameof(idOrAlias)
            );

        // A check needs no table, and reading one takes longer than a small check does.
        _table = new(() => BuiltInTables.Find(idOrAlias)!);
    }

    /// <summary>Checks against any table.</summary>
    public CrossCheck(Table table)
    {
        var compiled = BuiltInMethods.Find(table.Edition.Id);
        Method = compiled?.Edition.Fingerprint == table.Edition.Fingerprint ? compiled : table.ToMethod();
        _table = new(table);
    }

    /// <summary>The edition that is taken to be right.</summary>
    public Edition Edition => Method.Edition;

    /// <summary>The points that a delegate is asked about: those of <see cref="Vectors"/> by default.</summary>
    public IReadOnlyList<TestPoint> Points
    {
        get => field ??= [.. Vectors().Select(vector => vector.Point)];
        init;
    }

    /// <summary>
    /// How far a value may differ in a check, in percent. Null allows the rounding of its column plus the edition's
    /// agreement limit, which a diagnosis always uses.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative or not finite.</exception>
    public double? TolerancePercent
    {
        get;
        init
        {
            if (value is { } percent && !(double.IsFinite(percent) && percent >= 0))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    value,
                    "A tolerance is a finite number, zero or more."
                );
            }

            field = value;
        }
    }

    /// <summary>The components that an implementation has, for the vectors to keep to; null for all.</summary>
    public IReadOnlyCollection<Component>? Components { get; init; }

    /// <summary>
    /// How long a delegate may take over all the points that it is asked about at once. With a limit it is called on
    /// another thread, and a check or diagnosis throws <see cref="TimeoutException"/> once that has passed.
    /// </summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>The edition's steps, and their values at any point.</summary>
    public Worksheet Worksheet => field ??= new Worksheet(Table);

    internal Method Method { get; }

    internal Table Table => _table.Value;

    /// <summary>The steps that a sheet has beside its inputs and results.</summary>
    internal IEnumerable<StepDefinition> StepColumns =>
        Worksheet
            .Lines.ExceptBy(Input.All.Select(input => input.Name), step => step.Name)
            .ExceptBy(Edition.Properties.Select(rules => rules.Property.Name), step => step.Name);

    /// <summary>
    /// Test points with the standard's results: printed examples, limits, attestation mixtures and a space-filling
    /// sample.
    /// </summary>
    /// <param name="count">How many in all.</param>
    /// <param name="seed">Chooses the sample. The same seed gives the same points.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is not positive.</exception>
    public IEnumerable<TestVector> Vectors(int count = DefaultCount, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return VectorSetOf(seed).Take(count);
    }

    /// <summary>Test points that help to locate a fault: each gas at three temperatures and four pressures.</summary>
    /// <inheritdoc cref="Vectors"/>
    public IEnumerable<TestVector> Isotherms(int count = DefaultCount, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return VectorSetOf(seed).TakeIsotherms(count);
    }

    /// <summary>Compares one property of an implementation at all <see cref="Points"/>.</summary>
    /// <param name="gasProperty">The property.</param>
    /// <param name="implementation">Gives its value, in <see cref="GasProperty.Unit"/>.</param>
    /// <exception cref="ArgumentException">The edition does not define the property.</exception>
    public CheckResult Check(GasProperty gasProperty, Func<TestPoint, double> implementation) =>
        Check(Alone(gasProperty, implementation));

    /// <summary>Compares every property that an implementation returns, at all <see cref="Points"/>.</summary>
    /// <exception cref="ArgumentException">The edition does not define one of the properties.</exception>
    public CheckResult Check(Func<TestPoint, IReadOnlyDictionary<GasProperty, double>> implementation) =>
        Check(Ask(implementation, Points));

    /// <summary>Looks for the simplest reason that one property of an implementation disagrees.</summary>
    /// <inheritdoc cref="Check(GasProperty, Func{TestPoint, double})"/>
    public Diagnosis Diagnose(GasProperty gasProperty, Func<TestPoint, double> implementation) =>
        Diagnose(Alone(gasProperty, implementation));

    /// <summary>
    /// Looks for the simplest reason that an implementation disagrees. More properties tell more causes apart. It may
    /// ask about further states of the same gases, and does without those for which the implementation throws.
    /// </summary>
    /// <exception cref="ArgumentException">The edition does not define one of the properties.</exception>
    public Diagnosis Diagnose(Func<TestPoint, IReadOnlyDictionary<GasProperty, double>> implementation)
    {
        Answers AskMore(List<TestVector> vectors) =>
            Ask(Forgiven(implementation), vectors.ConvertAll(vector => vector.Point));

        return Diagnose(Ask(implementation, Points), AskMore);
    }

    /// <summary>Looks for mistyped coefficients in the source of an implementation, in any language.</summary>
    /// <param name="files">Its files. They are read as text, and never run.</param>
    public ProofreadResult Proofread(IEnumerable<ProgramFile> files) => new Proofreader(this).Run(files);

    /// <summary>Checks rows that can be read only once. A report needs some of them kept, for its diagnosis.</summary>
    internal CheckResult Check(Answers answers, bool mayBeReported = true)
    {
        var steps = answers.Steps.Count > 0 ? new StepChecker(Table, Method, answers, TolerancePercent) : null;
        if (!mayBeReported)
        {
            return new Checker(Method, answers, TolerancePercent, steps).Run();
        }

        var evidence = new Evidence(Method, answers);
        var watched = answers with { Rows = evidence.Watch(answers.Rows) };
        var result = new Checker(Method, watched, TolerancePercent, steps).Run();
        result.Diagnosis = new(() => Diagnoser.OfAnswers(Table, Method, evidence));
        return result;
    }

    /// <summary>Diagnoses rows that can be read only once.</summary>
    /// <param name="answers">The rows.</param>
    /// <param name="ask">Has the program compute further points, if it can be asked.</param>
    internal Diagnosis Diagnose(Answers answers, Func<List<TestVector>, Answers>? ask = null)
    {
        List<Observation> AskMore(List<GasAnalysis> gases) =>
            Evidence.Of(Method, ask([.. VectorSetOf(0).IsothermsOf(gases)])).Accepted;

        var steps = new StepChecker(Table, Method, answers, tolerancePercent: null);
        var evidence = new Evidence(Method, answers);
        foreach (var answer in evidence.Watch(answers.Rows))
        {
            steps.Add(answer);
        }

        var diagnosis = Diagnoser.OfAnswers(Table, Method, evidence, ask is null ? null : AskMore);
        return Investigation.WithPrintedSteps(diagnosis, answers.Steps.Count > 0 ? steps.Run() : []);
    }

    /// <summary>For each point, the value of each of the worksheet's lines.</summary>
    internal IEnumerable<double[]> StepsAt(IEnumerable<TestPoint> points) =>
        Worksheet.Values(points.Select(point => point.ForTrial(Table)));

    internal VectorSet VectorSetOf(int seed) => new(Table, Method, seed, Components);

    private static Implementation Alone(GasProperty gasProperty, Func<TestPoint, double> implementation) =>
        point => new Dictionary<GasProperty, double> { [gasProperty] = implementation(point) };

    // An implementation may know only the points that its owner set, as a look-up of recorded results does.
    private static Implementation Forgiven(Implementation implementation) =>
        point =>
        {
            try
            {
                return implementation(point);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                return new Dictionary<GasProperty, double>();
            }
        };

    private T InTime<T>(Func<T> ask)
    {
        if (Timeout is not { } limit)
        {
            return ask();
        }

        var answers = Task.Factory.StartNew(
            ask,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return Task.WaitAny([answers], limit) == 0
            ? answers.GetAwaiter().GetResult()
            : throw new TimeoutException(
                $"The implementation has not answered within {Wording.Number(limit.TotalSeconds)} s."
            );
    }

    private Answers Ask(Implementation implementation, IReadOnlyList<TestPoint> points)
    {
        // Copied, since an implementation may fill the same dictionary again.
        var results = InTime(() => points.Select(point => implementation(point).ToDictionary()).ToList());
        var properties = GasProperty.All.Where(property => results.Exists(row => row.ContainsKey(property))).ToList();
        if (properties.Find(property => Edition.IndexOf(property) < 0) is { } undefined)
        {
            throw new ArgumentException($"{Edition.Designation} does not define {undefined}.", nameof(implementation));
        }

        Answer AnswerAt(Dictionary<GasProperty, double> row, int index)
        {
            Reading ReadingOf(GasProperty gasProperty) =>
                row.TryGetValue(gasProperty, out double value) ? Reading.Of(value) : Reading.Blank;
            return new Answer(index + 1, points[index], [.. properties.Select(ReadingOf)]);
        }

        return new Answers(properties, results.Select(AnswerAt));
    }
}
