namespace GasStandards.Cli;

/// <summary>The shape of calc's table: the input's own columns, then the numbers, then the text that calc adds.</summary>
internal sealed class OutputTable
{
    private readonly Input[] _measured;

    public OutputTable(Request request, RowReader reader, RowBlock top, Header header, IReadOnlyList<Source> sources)
    {
        (Request, Top, Header, Sources) = (request, top, header, sources);
        var properties = request.Method.Edition.Properties.Select(rules => rules.Property).ToList();
        _measured =
        [
            .. Input.All.Intersect(
                (request.Errors?.Entries.Select(entry => entry.Input) ?? []).Concat(reader.InputsWithErrors)
            ),
        ];
        string[] parts = request.Errors is null
            ? []
            : ["u_method", "u_inputs", "u_combined", .. _measured.Select(input => "share_" + input.Name)];
        (string Name, string Unit)[] numbers =
        [
            .. properties.Select(property => (property.Name, property.Unit)),
            .. request.Details.Select(quantity => (quantity.Name, quantity.Unit)),
            .. properties.SelectMany(property => parts.Select(part => ($"{property.Name}_{part}", "%"))),
        ];
        string[] texts = request.Errors is null ? ["status", "message"] : ["uncertainty_basis", "status", "message"];
        var taken = header
            .Cells.Select(cell => cell.Split('[', '(', ',')[0].Trim())
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        NumberCount = numbers.Length;
        Added =
        [
            .. numbers.Select(column => ColumnName.Of(Free(column.Name, taken), column.Unit)),
            .. texts.Select(name => Free(name, taken)),
        ];
    }

    public Request Request { get; }

    /// <summary>Holds the input's titles, header and units.</summary>
    public RowBlock Top { get; }

    public Header Header { get; }

    public IReadOnlyList<Source> Sources { get; }

    public bool IsPoint { get; init; }

    /// <summary>How many columns the input has.</summary>
    public int Width => Header.Cells.Length;

    /// <summary>The headers of the added columns.</summary>
    public string[] Added { get; }

    /// <summary>How many of the added columns are numbers.</summary>
    public int NumberCount { get; }

    /// <summary>Where each property's method uncertainty comes from, or why there is none.</summary>
    public static IEnumerable<string> Bases(IReadOnlyList<PropertyUncertainty>? uncertainties) =>
        (uncertainties ?? [])
            .GroupBy(part => part.Basis, part => part.Property)
            .Select(group => $"{string.Join(", ", group)}: {group.Key}");

    /// <summary>A row's added numbers, with NaN for an empty cell. They may be put together in <paramref name="numbers"/>.</summary>
    public ReadOnlySpan<double> Numbers(Batch batch, int row, Span<double> numbers)
    {
        var values = batch.Values(row);
        if (values.Length == NumberCount)
        {
            return values;
        }

        var details = batch.Details(row);
        values.CopyTo(numbers);
        details.CopyTo(numbers[values.Length..]);
        int next = values.Length + details.Length;
        numbers[next..].Fill(double.NaN);
        foreach (var part in batch.Uncertainties[row] ?? [])
        {
            numbers[next++] = part.MethodPercent ?? double.NaN;
            numbers[next++] = part.InputsPercent;
            numbers[next++] = part.CombinedPercent ?? double.NaN;
            foreach (var contribution in part.Contributions)
            {
                numbers[next + Array.IndexOf(_measured, contribution.Input)] = 100 * contribution.Share;
            }

            next += _measured.Length;
        }

        return numbers;
    }

    /// <summary>A row's text in one of the added columns after the numbers.</summary>
    public string GetText(Batch batch, int row, int column) =>
        (Added.Length - column) switch
        {
            1 => batch.Messages[row] ?? "",
            2 => Batch.NameOf(batch.Statuses[row]),
            _ => string.Join(" ", Bases(batch.Uncertainties[row])),
        };

    private static string Free(string name, HashSet<string> taken) =>
        Enumerable
            .Range(0, taken.Count + 1)
            .Select(turn =>
                turn == 0 ? name
                : turn == 1 ? name + "_calc"
                : $"{name}_calc{turn}"
            )
            .First(taken.Add);
}
