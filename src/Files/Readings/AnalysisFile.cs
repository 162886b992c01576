using GasStandards.Files.Bindings;

namespace GasStandards.Files.Readings;

/// <summary>One analysis, with its place as messages name it, and the time from which it holds.</summary>
internal sealed record Analysis(string Place, DateTime Time, GasReading Gas);

/// <summary>A file of analyses for the readings of another, held in memory.</summary>
internal sealed class AnalysisFile
{
    public AnalysisFile(GasFile file)
    {
        Name = file.Name;
        Bindings = file.Bindings;
        Time = file.Reader.Time;
        if (!Bindings.Own.Exists(binding => binding.Field.DescribesGas))
        {
            throw new FileException(
                $"{Name} has no input of {file.Bindings.Needs.Edition.Designation} about the gas. "
                    + $"Its headers are {Quoting.List(file.Records.Header.Cells)}. Name a column with --column."
            );
        }

        All = [.. file.EachReading().Select(reading => Read(file, reading.Block, reading.Row))];
        if (All.Count == 0)
        {
            throw new FileException($"{Name} has a header and no analysis.");
        }

        if (All is [{ Gas.Error: { } error }])
        {
            throw new FileException(error.Message);
        }

        RequireOneAtATime(file.Records.Certificate is not null);
    }

    public string Name { get; }

    public BindingSet Bindings { get; }

    /// <summary>Null when the file has no times.</summary>
    public TimeReader? Time { get; }

    public IReadOnlyList<Analysis> All { get; }

    /// <summary>Whether readings are joined to the analyses by time. Stops if times cannot be compared.</summary>
    public bool IsJoinedTo(TimeReader? readings, string name)
    {
        if (Time is null || (readings is null && All.Count == 1))
        {
            return false;
        }

        string OnlyOne(bool isThis) => isThis ? $"{Name}, and not in {name}" : $"{name}, and not in {Name}";
        string? fault = readings switch
        {
            null => $"{Name} has {All.Count} analyses, and {name} has no times to choose among them by. "
                + "Name the column with --column \"HEADER=time\".",
            _ when readings.HasDate != Time.HasDate => $"The times have dates in {OnlyOne(Time.HasDate)}. Add them.",
            _ when readings.HasZone != Time.HasZone => $"The times have a zone in {OnlyOne(Time.HasZone)}. "
                + "Name the missing one with --time-zone, as in +03:00, UTC or Europe/Berlin.",
            _ => null,
        };
        return fault is null ? true : throw new FileException(fault);
    }

    private Analysis Read(GasFile file, ReadingBlock block, int row)
    {
        // A bad value refuses the readings that need it. Without its time, nobody can say which those are.
        if (Time?.Read(block.Rows, row, out block.Times[row]) is { } noTime)
        {
            throw new FileException($"{Name}: {noTime.Message}");
        }

        var gas = block.GasOf(row);
        gas.Error = block.Errors[row] is { } error ? error with { Message = $"{Name}: {error.Message}" } : null;
        gas.LostFractions = gas
            .LostFractions?.Replace("--column", "--gas-column")
            .Replace(" may be in ", $" may be in {Name}, ");
        return new Analysis(file.Records.Header.PlaceOfRow(block.Rows.Line(row)), block.Times[row], gas);
    }

    private void RequireOneAtATime(bool isCertificate)
    {
        static bool Differ(GasReading one, GasReading other) =>
            one.Analysis != other.Analysis || one.NormalDensity != other.NormalDensity;

        foreach (var atOneTime in All.GroupBy(analysis => analysis.Time))
        {
            var first = atOneTime.First();
            if (atOneTime.FirstOrDefault(other => Differ(first.Gas, other.Gas)) is not { } second)
            {
                continue;
            }

            string choice = isCertificate
                ? "choose one with --values"
                : "name their column with --column \"HEADER=time\"";
            string fault = Time is null ? $"without times. Add them, or {choice}" : "for the same time. Keep one";
            string other = char.ToLowerInvariant(second.Place[0]) + second.Place[1..];
            throw new FileException($"{Name}: {first.Place} and {other} are different analyses {fault}.");
        }
    }
}
