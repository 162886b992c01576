using System.Buffers;

namespace GasStandards.Cli;

/// <summary>A block of rows on its way through calc: their cells, their results, and the bytes to write.</summary>
internal sealed class Batch(Request request, RowReader reader)
{
    private const int Capacity = GasFile.BlockRows;

    private readonly int _width = request.Method.Edition.Properties.Count;
    private readonly Quantity[] _details = request.Details;
    private readonly double[] _values = new double[Capacity * request.Method.Edition.Properties.Count];
    private readonly double[] _detailValues = new double[Capacity * request.Details.Length];
    private readonly CellError?[] _cellErrors = new CellError?[Capacity];

    public Request Request => request;

    public RowBlock Rows { get; } = new();

    public Pressure[] Pressures { get; } = new Pressure[Capacity];

    public Temperature[] Temperatures { get; } = new Temperature[Capacity];

    public Status[] Statuses { get; } = new Status[Capacity];

    /// <summary>Null for a row that is ok.</summary>
    public string?[] Messages { get; } = new string?[Capacity];

    /// <summary>The reasons for each status, a bad cell's included; null for a row that is ok.</summary>
    public IReadOnlyList<Finding>?[] Findings { get; } = new IReadOnlyList<Finding>?[Capacity];

    /// <summary>For each row, one for each property; null when refused or not asked for.</summary>
    public IReadOnlyList<PropertyUncertainty>?[] Uncertainties { get; } =
        new IReadOnlyList<PropertyUncertainty>?[Capacity];

    /// <summary>What a writer made of the rows, while it was still on the core that computed them.</summary>
    public ArrayBufferWriter<byte> Bytes { get; } = new();

    public static string NameOf(Status status) =>
        status switch
        {
            Status.Ok => "ok",
            Status.Warning => "warning",
            _ => "refused",
        };

    /// <summary>A row's properties; NaN when it is refused.</summary>
    public Span<double> Values(int row) => _values.AsSpan(row * _width, _width);

    /// <summary>A row's <see cref="Request.Details"/>; NaN when it is refused.</summary>
    public Span<double> Details(int row) => _detailValues.AsSpan(row * _details.Length, _details.Length);

    /// <summary>Reads the rows, and evaluates each run of rows with one gas in a single call.</summary>
    public void Compute()
    {
        Array.Clear(Messages);
        Array.Clear(Findings);
        Array.Clear(Uncertainties);
        GasAnalysis gas = default;
        CellError? gasError = null;
        int start = 0;
        for (int row = 0; row < Rows.Count; row++)
        {
            if (row == 0 || gasError is not null || !reader.RepeatsGas(Rows, row))
            {
                gasError = reader.ReadGas(Rows, row, out var next);
                if (row == 0 || !next.Equals(gas))
                {
                    Evaluate(in gas, start, row);
                    gas = next;
                    start = row;
                }
            }

            _cellErrors[row] = reader.ReadState(Rows, row, out Pressures[row], out Temperatures[row]) ?? gasError;
        }

        Evaluate(in gas, start, Rows.Count);
    }

    private static Finding AsFinding(CellError error) =>
        new(Severity.Impossible, Status.Refused, error.Cause, "", double.NaN, double.NaN, "", error.Message);

    // The library says what to do; this adds how the tool spells it.
    private static string Describe(IReadOnlyList<Finding> findings)
    {
        string text = findings.Count == 1 ? findings[0].Message : Joined(findings);
        return findings[0] switch
        {
            { Status: not Status.Refused } => text,
            { Value: > 1, Bound: 1, Severity: Severity.Impossible } when IsFraction(findings[0]) => text
                + " Use a unit such as [%], or --percent.",
            { Cause: "sum", Bound: not 1 } => text + " The options are --normalise and --methane-balance.",
            _ when findings.All(finding => finding.Severity == Severity.OutOfRange) => text
                + " To compute past the standard's range, give --extrapolate.",
            _ => text,
        };
    }

    // Advice follows the clause. Where several findings give the same, only the last keeps it.
    private static string Joined(IReadOnlyList<Finding> findings)
    {
        var parts = findings
            .Select(finding =>
                finding.Message.Split($"({finding.Clause}). ", 2) is [var fault, var advice]
                    ? (Fault: $"{fault}({finding.Clause}).", Advice: " " + advice)
                    : (Fault: finding.Message, Advice: "")
            )
            .ToList();
        return string.Join(
            " ",
            parts.Select(
                (part, index) =>
                    part.Fault + (parts.FindLastIndex(other => other.Advice == part.Advice) == index ? part.Advice : "")
            )
        );
    }

    private static bool IsFraction(Finding finding) =>
        Input.Find(finding.Quantity) is Component && double.IsFinite(finding.Value);

    private void Evaluate(in GasAnalysis analysis, int start, int end)
    {
        int count = end - start;
        if (count == 0)
        {
            return;
        }

        var gas = request.Method.Prepare(analysis, request.Options);
        gas.Evaluate(
            Pressures.AsSpan(start, count),
            Temperatures.AsSpan(start, count),
            _values.AsSpan(start * _width, count * _width),
            Statuses.AsSpan(start, count)
        );
        for (int detail = 0; detail < _details.Length; detail++)
        {
            double value = gas.Characteristic(_details[detail].Name);
            for (int row = start; row < end; row++)
            {
                Details(row)[detail] = value;
            }
        }

        for (int row = start; row < end; row++)
        {
            if (_cellErrors[row] is { } error)
            {
                Remark(row, Status.Refused, [AsFinding(error)]);
                continue;
            }

            if (Statuses[row] != Status.Ok)
            {
                Remark(row, Statuses[row], gas.Explain(Pressures[row], Temperatures[row]));
            }

            if (request.Errors is { } errors && Statuses[row] != Status.Refused)
            {
                AddUncertainty(gas, row, errors);
            }
        }
    }

    private void AddUncertainty(PreparedGas gas, int row, InputErrors errors)
    {
        if (reader.ReadErrors(Rows, row, ref errors) is { } error)
        {
            Remark(row, Status.Refused, [AsFinding(error)]);
            return;
        }

        try
        {
            Uncertainties[row] = gas.UncertaintyAt(Pressures[row], Temperatures[row], errors);
        }
        catch (RefusedException refusal)
        {
            Remark(row, Status.Refused, refusal.Findings);
        }
    }

    private void Remark(int row, Status status, IReadOnlyList<Finding> findings)
    {
        // The rows of a refused gas share its findings, and so can share their text.
        Messages[row] =
            row > 0 && ReferenceEquals(findings, Findings[row - 1]) ? Messages[row - 1]
            : findings.Count == 0 ? null
            : Describe(findings);
        (Statuses[row], Findings[row]) = (status, findings);
        if (status == Status.Refused)
        {
            Values(row).Fill(double.NaN);
            Details(row).Fill(double.NaN);
        }
    }
}
