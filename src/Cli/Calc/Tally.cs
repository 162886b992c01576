namespace GasStandards.Cli;

/// <summary>Counts the rows by status, and the refusals and warnings by their first cause.</summary>
internal sealed class Tally
{
    private readonly long[] _byStatus = new long[3];
    private readonly Dictionary<(Status Status, string Cause), (long Count, long Line, string Message)> _byCause = [];

    public long Rows => _byStatus.Sum();

    public long Refused => _byStatus[(int)Status.Refused];

    public void Add(Batch batch)
    {
        for (int row = 0; row < batch.Rows.Count; row++)
        {
            _byStatus[(int)batch.Statuses[row]]++;
            if (batch.Findings[row] is [var first, ..])
            {
                var key = (batch.Statuses[row], first.Cause);
                _byCause[key] = _byCause.TryGetValue(key, out var seen)
                    ? seen with
                    {
                        Count = seen.Count + 1,
                    }
                    : (1, batch.Rows.Line(row), batch.Messages[row]!);
            }
        }
    }

    public void Write(TextWriter notes)
    {
        notes.WriteLine(
            $"{Rows} row{(Rows == 1 ? "" : "s")}: {_byStatus[(int)Status.Ok]} ok, {_byStatus[(int)Status.Warning]} with a warning, {Refused} refused"
        );
        var causes = _byCause
            .OrderByDescending(entry => entry.Key.Status)
            .ThenByDescending(entry => entry.Value.Count)
            .ThenBy(entry => entry.Value.Line);
        TextTable.Write(
            notes,
            causes.Select(entry =>
                new[]
                {
                    $"{entry.Value.Count} {Batch.NameOf(entry.Key.Status)}",
                    entry.Key.Cause,
                    First(entry.Value.Line, entry.Value.Message),
                }
            ),
            "  "
        );
    }

    private static string First(long line, string message) =>
        (message.StartsWith("Line ", StringComparison.Ordinal) ? "" : $"Line {line}: ")
        + (message.Length > 500 ? message[..497] + "..." : message);
}
