using GasStandards.Model.Tables;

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

    internal Method Method { get; }

    internal Table Table => _table.Value;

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
        return new VectorSet(Table, Method, seed).Take(count);
    }

    /// <summary>Compares one property of an implementation at all <see cref="Points"/>.</summary>
    /// <param name="gasProperty">The property.</param>
    /// <param name="implementation">Gives its value, in <see cref="GasProperty.Unit"/>.</param>
    /// <exception cref="ArgumentException">The edition does not define the property.</exception>
    public CheckResult Check(GasProperty gasProperty, Func<TestPoint, double> implementation) =>
        Check(Ask(gasProperty, implementation));

    /// <summary>Compares every property that an implementation returns, at all <see cref="Points"/>.</summary>
    /// <exception cref="ArgumentException">The edition does not define one of the properties.</exception>
    public CheckResult Check(Func<TestPoint, IReadOnlyDictionary<GasProperty, double>> implementation) =>
        Check(Ask(implementation));

    /// <summary>Looks for the simplest reason that one property of an implementation disagrees.</summary>
    /// <inheritdoc cref="Check(GasProperty, Func{TestPoint, double})"/>
    public Diagnosis Diagnose(GasProperty gasProperty, Func<TestPoint, double> implementation) =>
        Diagnose(Ask(gasProperty, implementation));

    /// <summary>
    /// Looks for the simplest reason that an implementation disagrees. More properties tell more causes apart.
    /// </summary>
    /// <exception cref="ArgumentException">The edition does not define one of the properties.</exception>
    public Diagnosis Diagnose(Func<TestPoint, IReadOnlyDictionary<GasProperty, double>> implementation) =>
        Diagnose(Ask(implementation));

    /// <summary>Looks for mistyped coefficients in the source of an implementation, in any language.</summary>
    /// <param name="files">Its files. They are read as text, and never run.</param>
    public ProofreadResult Proofread(IEnumerable<ProgramFile> files) => Proofreader.Run(this, files);

    /// <summary>Checks rows that can be read only once. A report needs some of them kept, for its diagnosis.</summary>
    internal CheckResult Check(Answers answers, bool mayBeReported = true)
    {
        if (!mayBeReported)
        {
            return new Checker(Method, answers, TolerancePercent).Run();
        }

        var evidence = new Evidence(Method, answers);
        var result = new Checker(Method, answers with { Rows = evidence.Watch(answers.Rows) }, TolerancePercent).Run();
        result.Diagnosis = new(() => Diagnoser.OfAnswers(Table, Method, evidence));
        return result;
    }

    internal Diagnosis Diagnose(Answers answers)
    {
        var evidence = new Evidence(Method, answers);
        foreach (var answer in answers.Rows)
        {
            evidence.Add(answer);
        }

        return Diagnoser.OfAnswers(Table, Method, evidence);
    }

    private Answers Ask(GasProperty gasProperty, Func<TestPoint, double> implementation) =>
        Ask(point => new Dictionary<GasProperty, double> { [gasProperty] = implementation(point) });

    private Answers Ask(Func<TestPoint, IReadOnlyDictionary<GasProperty, double>> implementation)
    {
        // Copied, since an implementation may fill the same dictionary again.
        var results = Points.Select(point => implementation(point).ToDictionary()).ToList();
        var properties = GasProperty.All.Where(property => results.Exists(row => row.ContainsKey(property))).ToList();
        if (properties.Find(property => Edition.IndexOf(property) < 0) is { } undefined)
        {
            throw new ArgumentException($"{Edition.Designation} does not define {undefined}.", nameof(implementation));
        }

        Answer AnswerAt(Dictionary<GasProperty, double> row, int index)
        {
            Reading ReadingOf(GasProperty gasProperty) =>
                row.TryGetValue(gasProperty, out double value) ? Reading.Of(value) : Reading.Blank;
            return new Answer(index + 1, Points[index], [.. properties.Select(ReadingOf)]);
        }

        return new Answers(properties, results.Select(AnswerAt));
    }
}
