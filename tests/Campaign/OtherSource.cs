using System.Globalization;
using GasStandards.Model.Tables;
using GasStandards.Validation;

namespace GasStandards.Campaign;

/// <summary>Stands for someone else's source: a table's numbers, laid out as in several languages.</summary>
internal static class OtherSource
{
    public static string[] Names { get; } = ["rows.c", "columns.f90", "cells.bas", "table.csv", "named.py"];

    /// <summary>The source of one of <see cref="Names"/>, with some numbers typed otherwise.</summary>
    public static ProgramFile Of(Table table, string name, params (Coefficient Coefficient, string Text)[] slips)
    {
        var typed = slips.ToDictionary(slip => slip.Coefficient, slip => slip.Text);
        Number Read(Coefficient coefficient)
        {
            string[] steps = coefficient.Path.Split('.');
            string row = steps.Length > 2 ? steps[1] : "";
            return new Number(steps[0], row, steps[^1], typed.GetValueOrDefault(coefficient, coefficient.Text));
        }

        var numbers = table.Coefficients.Select(Read).ToList();
        var rows = numbers.GroupBy(number => (number.Block, number.Row));
        var columns = numbers.GroupBy(number => $"{number.Block}_{number.Column}");
        var lines = Path.GetExtension(name) switch
        {
            ".c" => rows.Select(row => $"{{{Joined(row, ", ", number => number.Text)}}}, // {row.Key}"),
            ".f90" => columns.Select(column => $"data {column.Key} / {Joined(column, ", &\n  ", AsFortran)} /"),
            ".bas" => columns.SelectMany(column =>
                column.Select((number, index) => $"{column.Key}({index}) = {number.Text}#")
            ),
            ".csv" => rows.Select(
                (row, index) => $"{index};{Joined(row, ";", number => number.Text.Replace('.', ','))}"
            ),
            _ => numbers
                .Select(number => $"{number.Column}_of_{number.Row.Replace('+', '_')} = {number.Text}")
                .Order(StringComparer.Ordinal),
        };
        return new ProgramFile(name, string.Join('\n', lines));
    }

    private static string Joined(IEnumerable<Number> numbers, string separator, Func<Number, string> write) =>
        string.Join(separator, numbers.Select(write));

    private static string AsFortran(Number number) =>
        number.Text.Contains('e', StringComparison.OrdinalIgnoreCase)
            ? number.Text.ToUpper(CultureInfo.InvariantCulture).Replace('E', 'D')
            : number.Text + "D0";

    private sealed record Number(string Block, string Row, string Column, string Text);
}
