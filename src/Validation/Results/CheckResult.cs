using GasStandards.Model.Steps;
using GasStandards.Validation.Reports;

namespace GasStandards.Validation;

/// <summary>The outcome of a check.</summary>
public enum Verdict
{
    /// <summary>Every value that was given is within its limit.</summary>
    Conforms,

    /// <summary>A value is beyond its limit, or is no number where the standard has one.</summary>
    Fails,

    /// <summary>Nothing fails, but there was nothing to compare, too few digits, or an unreadable row.</summary>
    Inconclusive,
}

/// <summary>One of their values beside the standard's.</summary>
/// <param name="Line">Its line in the file, or its number among the points, from 1.</param>
/// <param name="Pressure">The pressure.</param>
/// <param name="Temperature">The temperature.</param>
/// <param name="Theirs">Their value.</param>
/// <param name="Standard">The standard's value.</param>
/// <param name="Allowed">How far they may differ, in the property's unit.</param>
public readonly record struct Deviation(
    long Line,
    Pressure Pressure,
    Temperature Temperature,
    double Theirs,
    double Standard,
    double Allowed
)
{
    /// <summary>δk of GOST 30319.3-96 (25).</summary>
    public double Percent => Theirs == Standard ? 0 : 100 * (Theirs - Standard) / Standard;

    /// <summary>Whether they differ by more than is allowed.</summary>
    public bool IsBeyond => Math.Abs(Theirs - Standard) > Allowed;
}

/// <summary>The comparison of one property. Figures in percent are of the standard's value.</summary>
public sealed class PropertyCheck
{
    internal PropertyCheck(GasProperty gasProperty, IEnumerable<Deviation> all) => (Property, All) = (gasProperty, all);

    /// <summary>The property.</summary>
    public GasProperty Property { get; }

    /// <summary>How many values were compared.</summary>
    public int Count { get; internal init; }

    /// <summary>How many of them differ by more than is allowed.</summary>
    public int Beyond { get; internal init; }

    /// <summary>The mean deviation: GOST 30319.3-96 (23).</summary>
    public double SystematicPercent { get; internal init; }

    /// <summary>The standard deviation, (24); NaN for a single value.</summary>
    public double StandardPercent { get; internal init; }

    /// <summary>δQ: the largest uncertainty that the standard states for these rows; null if it states none.</summary>
    public double? MethodPercent { get; internal init; }

    /// <summary>The error of their method by (26), without δQ where <see cref="MethodPercent"/> is null.</summary>
    public double CombinedPercent =>
        double.Hypot(double.Hypot(SystematicPercent, 2 * StandardPercent), MethodPercent ?? 0);

    /// <summary>The rows that deviate most, those beyond their limit first.</summary>
    public IReadOnlyList<Deviation> Worst { get; internal init; } = [];

    internal IEnumerable<Deviation> All { get; }
}

/// <summary>The comparison of one step that the other side has filled in.</summary>
/// <param name="Step">The step.</param>
/// <param name="Count">How many values were compared.</param>
/// <param name="Beyond">How many of them differ by more than is allowed, or are no number.</param>
/// <param name="Worst">The row that comes nearest to its limit, or passes it furthest.</param>
internal sealed record StepCheck(StepDefinition Step, int Count, int Beyond, Deviation Worst);

/// <summary>A row that was not compared in full, and why.</summary>
/// <param name="Line">Its line in the file, or its number among the points, from 1.</param>
/// <param name="Reason">The reason.</param>
public sealed record ListedRow(long Line, string Reason);

/// <summary>The rows of one kind that were not compared in full.</summary>
public sealed class RowList
{
    private const int MostKept = 1000;

    private readonly List<ListedRow> _first = [];

    internal RowList(string title) => Title = title;

    /// <summary>How many there are.</summary>
    public int Count { get; private set; }

    /// <summary>The first thousand.</summary>
    public IReadOnlyList<ListedRow> First => _first;

    internal string Title { get; }

    internal void Add(long line, Func<string> reason)
    {
        Count++;
        if (Count <= MostKept)
        {
            _first.Add(new ListedRow(line, reason()));
        }
    }
}

/// <summary>What a check found. <see cref="ToString"/> gives it in full, as a failed test should show it.</summary>
public sealed class CheckResult
{
    internal CheckResult(Edition edition, double? tolerancePercent) =>
        (Edition, TolerancePercent) = (edition, tolerancePercent);

    /// <summary>The edition that was taken to be right.</summary>
    public Edition Edition { get; }

    /// <summary>The verdict.</summary>
    public Verdict Verdict { get; internal set; }

    /// <summary>Whether the verdict is <see cref="Verdict.Conforms"/>.</summary>
    public bool Conforms => Verdict == Verdict.Conforms;

    /// <summary>The verdict and its grounds, in a sentence or two.</summary>
    public string Summary { get; internal set; } = "";

    /// <summary>The properties of which at least one value was compared.</summary>
    public IReadOnlyList<PropertyCheck> Properties { get; internal set; } = [];

    /// <summary>What weakens the verdict, such as few points or few digits.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>Rows that they answered and the standard refuses. These do not change the verdict.</summary>
    public RowList Refused { get; } = new("Answered, but refused by the standard");

    /// <summary>Rows that they left blank where the standard has a value. These do not change the verdict.</summary>
    public RowList Blank { get; } = new("Left blank");

    /// <summary>Rows where they gave NaN or text and the standard has a value. These fail.</summary>
    public RowList NotANumber { get; } = new("NaN or not a number");

    /// <summary>Rows whose inputs could not be read.</summary>
    public RowList Unreadable { get; } = new("Inputs unreadable");

    /// <summary>The steps that a file has values of, in the order of computing.</summary>
    internal IReadOnlyList<StepCheck> Steps { get; set; } = [];

    internal int RowCount { get; set; }

    internal double? TolerancePercent { get; }

    internal Lazy<Diagnosis>? Diagnosis { get; set; }

    internal IEnumerable<RowList> Lists =>
        new[] { NotANumber, Blank, Refused, Unreadable }.Where(list => list.Count > 0);

    /// <summary>Writes one self-contained HTML page, fit to print. That of a failed check has a diagnosis.</summary>
    /// <param name="output">Receives the page, which declares UTF-8.</param>
    /// <param name="subject">What was checked, such as a file's name.</param>
    /// <param name="sha256">The hash of the input, if it was a file.</param>
    public void WriteHtml(TextWriter output, string subject, string? sha256 = null) =>
        new HtmlReport(this, output).Write(subject, sha256);

    /// <inheritdoc/>
    public override string ToString() => CheckText.Of(this);
}
