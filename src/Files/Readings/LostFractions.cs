using GasStandards.Files.Bindings;
using GasStandards.Files.Grids;
using GasStandards.Files.Records;

namespace GasStandards.Files.Readings;

/// <summary>Looks among the unused columns for what the fractions of a row lack of the whole.</summary>
internal sealed class LostFractions
{
    private readonly Header _header;
    private readonly List<Spare> _spares = [];

    public LostFractions(BindingSet bindings)
    {
        _header = bindings.Header;
        var fractions = bindings.Own.Where(binding => binding.IsColumn && binding.Meaning.IsFraction);
        var usual = fractions.Select(binding => binding.Meaning.Unit).FirstOrDefault() ?? Unit.One;
        var known = bindings.Columns.Known.Where(binding => binding.Meaning.IsFraction).Select(each => each.Column);
        foreach (int column in known.Concat(bindings.Columns.Unknown).Except(fractions.Select(each => each.Column)))
        {
            string header = _header.TextOf(column);
            var unit = Meaning.Parse(header)?.Unit ?? _header.AsFraction(column)?.Unit ?? usual;
            bool isLikely =
                header.Contains('+')
                || _header.LooksLikeFraction(column)
                || Phrases.Mentioned(header, field => field.IsComponent) is not null;
            _spares.Add(new Spare(column, unit, isLikely));
        }
    }

    /// <summary>Names the columns that would close a sum, and the option that uses them; null for none.</summary>
    public string? Closing(RowBlock block, int row, double sum)
    {
        double FractionIn(Spare spare)
        {
            var number = Numeral.Scan(block.Cell(row, spare.Column));
            return (number.IsPercent ? Unit.Percent : spare.Unit).Convert(number.Value);
        }

        bool Close(List<Spare> spares) => Shortfall.IsClosedBy(sum, spares.Sum(FractionIn));

        // Columns that look like fractions are named even where the laboratory's own sum was a little off.
        var helpful = _spares.FindAll(spare => FractionIn(spare) > 0 && FractionIn(spare) < 2 * (1 - sum));
        var likely = helpful.FindAll(spare => spare.IsLikely);
        List<List<Spare>> choices = [likely, .. helpful.Select(spare => new List<Spare> { spare }), helpful];
        var lost = choices.Find(Close) ?? (likely.Sum(FractionIn) > (1 - sum) / 4 ? likely : []);
        if (lost.Count == 0)
        {
            return null;
        }

        var places = lost.Select(spare => _header.PlaceOf(spare.Column, block.Line(row)));
        string option = _header.OptionFor(lost[0].Column, ColumnName.Of("NAME", lost[0].Unit.Name));
        return $"What is missing may be in {string.Join(" and ", places)}, not used so far. "
            + $"Name its component with {option}. Any number of heavy ones may be named hexanes_plus or decanes_plus.";
    }

    private sealed record Spare(int Column, Unit Unit, bool IsLikely);
}
