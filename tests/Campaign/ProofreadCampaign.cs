using System.Globalization;
using GasStandards.Validation;
using GasStandards.Validation.Mistyping;

namespace GasStandards.Campaign;

/// <summary>Types one fault of each kind into sources of every layout, and asks proofread for it.</summary>
internal sealed class ProofreadCampaign(string method, Random random)
{
    public const string Headings =
        "| Method | Slip | Different | Zero, one or exponent | Missing | Extra | Misplaced | False alarms |";

    private const int LongDigits = 5;

    private readonly CrossCheck _check = new(method);
    private readonly Typist _typist = new(random);
    private int _falseAlarms;

    private enum Fault
    {
        Slip,
        Different,
        Short,
        Missing,
        Extra,
        Misplaced,
    }

    public string Run(int count)
    {
        var numbers = new OtherSource(_check.Table, "arrays.cs").Lists.SelectMany(list => list);
        string Named(Fault fault) =>
            numbers.Any(number => CanHave(fault, "arrays.cs", number))
                ? Wording.Whole(Enumerable.Range(0, count).Count(_ => IsNamed(fault)))
                : "none to type";
        var named = Enum.GetValues<Fault>().Select(Named);
        string counts = string.Join(" | ", named);
        return $"| {method} | {counts} | {_falseAlarms} |";
    }

    private static bool IsOfKind(SlipKind kind, Fault fault) =>
        fault switch
        {
            Fault.Missing => kind == SlipKind.Missing,
            Fault.Extra => kind == SlipKind.Extra,
            Fault.Misplaced => kind == SlipKind.Misplaced,
            _ => kind is not (SlipKind.Missing or SlipKind.Extra or SlipKind.Misplaced),
        };

    private bool IsNamed(Fault fault)
    {
        OtherSource source;
        Dictionary<string, string>? typed;
        string name;
        do
        {
            name = _typist.OneOf(OtherSource.Names);
            source = new OtherSource(_check.Table, name, random.Next());
            var (list, place) = _typist.OneOf([.. source.Lists.SelectMany(all => all.Select((_, at) => (all, at)))]);
            typed = CanHave(fault, name, list[place]) ? Typed(fault, list, place) : null;
        } while (typed is null);

        var file = source.With(typed);
        var result = _check.Proofread([file]);
        var changed = ChangedLines(source.With([]).Text, file.Text);

        // In a run of equal numbers nothing tells which one is missing, and of two equal rows either will do.
        var texts = source.Lists.SelectMany(list => list).Where(at => typed.ContainsKey(at.Path)).ToList();
        bool IsThere(SourceFinding finding) =>
            changed.Contains(finding.Position.Line)
            || (
                finding.Kind is SlipKind.Missing or SlipKind.Extra
                && (
                    changed.Exists(line => Math.Abs(line - finding.Position.Line) == 1)
                    || texts.Exists(at => IsLike(at, finding))
                )
            );

        var said = result.Findings.Concat(result.Roundings).Concat(result.OfOtherEditions).ToList();
        bool isNamed = said is [var only] && IsThere(only) && IsOfKind(only.Kind, fault);
        _falseAlarms += result.Findings.Count(finding => !IsThere(finding));
        if (!isNamed)
        {
            string what = string.Join(", ", texts.Select(at => $"{at.Path}: '{typed[at.Path]}' for {at.Text}"));
            Console.Error.WriteLine(string.Join("\n  ", [$"{name} {method} {fault} {what}", .. said]));
        }

        return isNamed;
    }

    private static bool IsLike(Number number, SourceFinding finding) =>
        finding.Coefficient?.Text == number.Text
        && finding.Coefficient.Path.StartsWith(number.Block, StringComparison.Ordinal)
        && finding.Coefficient.Path.EndsWith(number.Column, StringComparison.Ordinal);

    private static List<int> ChangedLines(string right, string typed)
    {
        var lines = right.Split('\n').Zip(typed.Split('\n')).Index();
        return [.. lines.Where(line => line.Item.First != line.Item.Second).Select(line => line.Index + 1)];
    }

    // Only a slip shows where order tells nothing: in named values, and in names that are sorted.
    private static bool CanHave(Fault fault, string name, Number number)
    {
        int digits = Figures.Of(number.Text).Printed;
        bool isInOrder = name != "named.py" && number.Row != "";
        return number.Row != "unused"
            && fault switch
            {
                Fault.Slip => digits >= LongDigits,
                Fault.Different => isInOrder && digits > 2,
                Fault.Short => isInOrder && digits <= 2,
                Fault.Missing => isInOrder && (name != "cells.bas" || number.Text is not ("0" or "1")),
                Fault.Extra => isInOrder && name != "cells.bas",
                _ => isInOrder,
            };
    }

    private Dictionary<string, string>? Typed(Fault fault, Number[] list, int place)
    {
        var number = list[place];
        double value = Typist.ValueOf(number.Text);
        var next = list.ElementAtOrDefault(place + 1);
        double factor = 1.1 + random.NextDouble();
        string other = (value == 0 ? factor : value * factor)
            .ToString("G6", CultureInfo.InvariantCulture)
            .ToLowerInvariant();
        if (fault == Fault.Misplaced)
        {
            bool canSwap = next is { Row: not "unused" } && Typist.ValueOf(next.Text) != value;
            return canSwap ? new() { [number.Path] = next!.Text, [next.Path] = number.Text } : null;
        }

        // Past a list's last number, or in a list of one, there is nothing to line up.
        if (fault is Fault.Extra or Fault.Missing && (list.Length == 1 || (fault == Fault.Extra && next is null)))
        {
            return null;
        }

        string text = fault switch
        {
            Fault.Slip => _typist.Mistype(number.Text),
            Fault.Different => other,
            Fault.Short => value == 1 ? "0" : (value + 1).ToString("G6", CultureInfo.InvariantCulture),
            Fault.Missing => "",
            _ => $"{number.Text} {_typist.OneOf([other, number.Text])}",
        };
        return new() { [number.Path] = text };
    }
}
