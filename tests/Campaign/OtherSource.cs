using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Campaign;

/// <summary>One number of a table, or the zero or one of a pair that the table does not list.</summary>
internal sealed record Number(string Block, string Row, string Column, string Text)
{
    public string Path => Row == "" ? $"{Block}.{Column}" : $"{Block}.{Row}.{Column}";

    /// <summary>For the row methane_1 of a block with the terms of several fluids, methane.</summary>
    public string Fluid => IsOfComponent ? "" : Regex.Match(Row, "^.+(?=_[0-9]+$)").Value;

    public bool IsOfComponent => Input.Find(Row) is not null;

    public bool IsOfPair => Row.Split('+') is [_, var second] && Input.Find(second) is not null;
}

/// <summary>Stands for someone else's source: a table's numbers, laid out as in one of several languages.</summary>
internal sealed class OtherSource
{
    private const int LargestMatrix = 21;

    private readonly string _name;
    private readonly int _seed;
    private readonly List<Number> _numbers;

    /// <param name="table">The table.</param>
    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="seed">Draws the order of the components and the program's own numbers, where it has them.</param>
    public OtherSource(Table table, string name, int seed = 0)
    {
        (_name, _seed) = (name, seed);
        _numbers = [.. table.Coefficients.Select(Read)];
        var random = new Random(seed);
        var ranks = _numbers.Select(number => number.Row).Distinct().ToDictionary(row => row, _ => random.Next());
        var blocks = _numbers.GroupBy(number => number.Block).ToList();
        if (name is "records.js" or "arrays.cs")
        {
            _numbers = [.. blocks.SelectMany(block => block.OrderBy(at => at.IsOfComponent ? ranks[at.Row] : 0))];
        }

        var rows = _numbers.GroupBy(number => (number.Block, number.Row), (_, row) => row.ToArray());
        var columns = _numbers
            .GroupBy(number => (number.Block, number.Fluid))
            .SelectMany(block => block.GroupBy(number => number.Column, (_, column) => Filled(column, block)));
        Lists = name switch
        {
            "columns.f90" or "cells.bas" => [.. columns],
            "arrays.cs" => [.. columns.SelectMany(column => column[0].IsOfPair ? MatrixOf(column) : [column])],
            _ => [.. rows],
        };
    }

    public static string[] Names { get; } =
    ["rows.c", "columns.f90", "cells.bas", "table.csv", "records.js", "arrays.cs", "named.py"];

    /// <summary>Its numbers, as it groups them.</summary>
    public List<Number[]> Lists { get; }

    /// <summary>The source of one of <see cref="Names"/>, with some numbers typed otherwise.</summary>
    public static ProgramFile Of(Table table, string name, params (Coefficient Coefficient, string Text)[] slips) =>
        new OtherSource(table, name).With(slips.ToDictionary(slip => slip.Coefficient.Path, slip => slip.Text));

    /// <summary>Its text, with what stands in the place of some numbers: none, one, or two with a space.</summary>
    public ProgramFile With(Dictionary<string, string> typed)
    {
        var random = new Random(_seed);
        string Own() => random.NextDouble().ToString("0.0000", CultureInfo.InvariantCulture);
        string[] Texts(IEnumerable<Number> numbers) =>
            [
                .. numbers.SelectMany(at =>
                    typed.GetValueOrDefault(at.Path, at.Text).Split(' ').Where(text => text != "")
                ),
            ];
        string Listed(IEnumerable<Number> numbers) => string.Join(", ", Texts(numbers));
        string Wrapped(Number[] list, string lineEnd, Func<string, string> write) =>
            string.Join(lineEnd, list.Chunk(5).Select(line => string.Join(", ", Texts(line).Select(write))));

        string Write(Number[] list, int index)
        {
            string name = $"{list[0].Block}_{list[0].Column}";
            return _name switch
            {
                "rows.c" => $"{{{Listed(list)}}}, // {list[0].Row}",
                "columns.f90" => $"data {name} / {Wrapped(list, ", &\n  ", AsFortran)} /",
                "cells.bas" => string.Join('\n', list.Select((at, i) => Assigned($"{name}({i})", Texts([at])))),
                "table.csv" => $"{index};{string.Join(';', Texts(list)).Replace('.', ',')}",
                "records.js" => $"  [{index}, {Own()}, {Listed(list)}, {Own()}, {Own()}],",
                "arrays.cs" => $"double[] {name} = {{ {Wrapped(list, ",\n  ", text => text)} }};",
                _ => string.Join(
                    '\n',
                    list.Select(at => Assigned($"{at.Column}_of_{at.Row.Replace('+', '_')}", Texts([at])))
                ),
            };
        }

        var lines = Lists.Select(Write).SelectMany(text => text.Split('\n'));
        return new ProgramFile(
            _name,
            string.Join('\n', _name == "named.py" ? lines.Order(StringComparer.Ordinal) : lines)
        );
    }

    private static string Assigned(string name, string[] texts) => texts.Length == 0 ? "" : $"{name} = {texts[0]}";

    private static Number Read(Coefficient coefficient)
    {
        string[] steps = coefficient.Path.Split('.');
        return new Number(steps[0], steps.Length > 2 ? steps[1] : "", steps[^1], coefficient.Text);
    }

    /// <summary>A column, with a zero for each cell that the table leaves blank.</summary>
    private static Number[] Filled(IEnumerable<Number> column, IEnumerable<Number> block)
    {
        var byRow = column.ToDictionary(number => number.Row);
        var blank = column.First() with { Row = "unused", Text = "0" };
        return [.. block.Select(number => number.Row).Distinct().Select(row => byRow.GetValueOrDefault(row, blank))];
    }

    private static string AsFortran(string text) =>
        text.Contains('e', StringComparison.OrdinalIgnoreCase)
            ? text.ToUpperInvariant().Replace('E', 'D')
            : text + "D0";

    /// <summary>The rows of a square matrix, whose upper half holds the pairs.</summary>
    private IEnumerable<Number[]> MatrixOf(Number[] pairs)
    {
        var blocks = _numbers.Where(number => number.IsOfComponent).GroupBy(number => number.Block);
        var named = pairs.SelectMany(pair => pair.Row.Split('+')).ToHashSet();
        var components = blocks.Select(block => block.Select(at => at.Row).Distinct().ToList()).Where(named.IsSubsetOf);
        var order = components.First(block => block.Count <= LargestMatrix);
        string unlisted = pairs[0].Column is "temperature" or "volume" or "f" ? "0" : "1";
        Number At(int row, int column)
        {
            var (first, second) = (order[row], order[column]);
            var listed = pairs.FirstOrDefault(pair =>
                pair.Row == $"{first}+{second}" || pair.Row == $"{second}+{first}"
            );
            var blank = pairs[0] with { Row = row < column ? $"{first}+{second}" : "unused", Text = unlisted };
            return row < column ? listed ?? blank : blank;
        }

        return order.Select((_, row) => order.Select((_, column) => At(row, column)).ToArray());
    }
}
