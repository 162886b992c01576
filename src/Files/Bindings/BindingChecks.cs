using GasStandards.Files.Records;

namespace GasStandards.Files.Bindings;

/// <summary>What the bindings must do together: give every input once, and agree with the titles.</summary>
internal sealed class BindingChecks(BindingSet bindings)
{
    private readonly Edition _edition = bindings.Needs.Edition;
    private readonly Header _header = bindings.Header;

    public void Run()
    {
        RequireEachOnce();
        if (!bindings.Needs.IsOfAnalyses)
        {
            RequireInputs();
            RequireConditions();
        }

        foreach (string title in _header.Titles.SelectMany(row => row))
        {
            RequireAgreementWith(title);
        }

        var columns = bindings.Own.FindAll(binding => binding.IsColumn);
        bool IsData(string[] title) =>
            columns.TrueForAll(binding => Numeral.Scan(title.ElementAtOrDefault(binding.Column)).IsNumber);
        int lost = columns.Count > 1 && _header.Samples is null ? _header.Titles.Count(IsData) : 0;
        if (lost > 0)
        {
            bindings.Warnings.Add(
                $"{lost} of the rows above the header look like data. They count as titles and are not computed."
            );
        }
    }

    private void RequireEachOnce()
    {
        // Any number of columns may be named as one heavy end, and are then added up.
        var single = bindings.All.Where(binding => !(binding.IsMapped && binding.Field.IsHeavyEnd));
        var byName = single.GroupBy(binding => binding.Meaning.Name);
        if (byName.FirstOrDefault(group => group.Count() > 1)?.ToList() is not [var first, var second, ..])
        {
            return;
        }

        bool isInAnalyses = !bindings.Own.Contains(second);
        string where = isInAnalyses ? $" of {bindings.Needs.Analyses!.Records.Settings.Name}" : "";
        var spare = second.IsColumn && !isInAnalyses ? second : first;
        string advice = spare.IsColumn
            ? $"Keep one, or pass a column through with {spare.OptionFor("ignore")}."
            : "Keep one.";
        throw bindings.Records.Refusal(
            $"{first.Place} and {second.Place}{where} are both {first.Meaning.Name}. {advice}"
        );
    }

    private void RequireInputs()
    {
        bool hasFraction = bindings.All.Any(binding => binding.Meaning.IsFraction);
        List<Input> ofComposition = hasFraction ? [] : [Component.Methane];
        var ofGas = bindings.Selection.HasComposition ? ofComposition : bindings.Selection.MissingOfOwnInputs();
        List<Field> missing = [.. bindings.Needs.State.Where(field => !bindings.Has(field)), .. ofGas.Select(Field.Of)];
        if (missing.Count == 0)
        {
            return;
        }

        string gas = string.Join("; or ", GasForms());
        string needs = _edition.TakesState ? $"pressure, temperature and {gas}" : gas;
        string ofVolume = missing.Contains(Field.Volume)
            ? "--base needs the volume of each interval at line conditions: no rate, and no counter's reading. "
            : "";
        string advice = bindings.Records switch
        {
            { Grid: null } => "Give each as NAME=VALUE, as in pressure=6MPa, or give a file.",
            { AnalysisColumns.Count: > 0 } when missing[0].DescribesGas =>
                "To use the analysis in this file, give the same file to --gas.",
            _ => "Give it as NAME=VALUE, or name its column with "
                + $"--column \"{LikelyHeader(missing[0])}={missing[0]}\". "
                + $"The headers are {Quoting.List(_header.Cells)}.",
        };
        throw bindings.Records.Refusal(
            $"no value for {string.Join(", ", missing)}. {_edition.Designation} needs {needs}. {ofVolume}{advice}"
        );
    }

    private IEnumerable<string> GasForms()
    {
        var sets = _edition.InputSets.Select(set => string.Join(", ", set.Required)).Where(set => set.Length > 0);
        bool takesComposition = _edition.Composition is not null || bindings.Needs.CanDerive;
        return takesComposition ? sets.Append("the fraction of each component") : sets;
    }

    private string LikelyHeader(Field wanted)
    {
        bool Resembles(string header) =>
            Phrases.Mentioned(header, field => field == wanted) is not null
            || Spelling.Hint(Words.BeforeAside(header).Split(' ')[0], [wanted.Name]).Length > 0;

        var unused = bindings.PassedThrough.Select(column => Quoting.Printable(_header.Cells[column].Trim()));
        return unused.FirstOrDefault(Resembles, "HEADER");
    }

    private void RequireConditions()
    {
        var perStandardVolume = bindings.Find(Field.Of(Input.CalorificValue));
        if (perStandardVolume?.Meaning.Traits == Traits.Standard && !bindings.Has(Field.Reference))
        {
            var known = _edition.Conversions.Select(row => row.From);
            throw bindings.Records.Refusal(
                $"{perStandardVolume.Place} is per standard volume, which differs between countries. "
                    + $"Name its conditions with --reference: {string.Join(", ", known)}."
            );
        }

        if (!_edition.TakesState && !bindings.Has(Field.Reference))
        {
            throw bindings.Records.Refusal(
                $"{_edition.Designation} needs --reference: the temperatures of combustion and of metering, "
                    + "as in 25C/0C or 60F/60F/101.56kPa."
            );
        }

        if (bindings.Selection.IsGauge && !bindings.Has(Field.AtmosphericPressure))
        {
            throw bindings.Records.Refusal(
                "the pressure is a gauge reading, so it needs the atmospheric pressure: "
                    + "a column, or an argument such as atmospheric_pressure=101.325kPa."
            );
        }
    }

    // A title is free text, so what it says is not applied. Neither may it be overlooked.
    private void RequireAgreementWith(string title)
    {
        var traits = Phrases.TraitsIn(title);
        var pressure = bindings.Find(Field.Pressure);
        if (traits.HasFlag(Traits.Gauge) && pressure is { IsColumn: true, Meaning.Traits: Traits.None })
        {
            throw bindings.Records.Refusal(
                $"{Quoting.Quote(title)} above the header speaks of gauge pressure, and {pressure.Place} does not. "
                    + pressure.GaugeQuestion
            );
        }

        var fractions = bindings.Own.FindAll(binding => binding.IsColumn && binding.Meaning.IsFraction);
        bool isBasisStated =
            bindings.Selection.IsByVolume || fractions.Exists(binding => binding.Meaning.Traits != Traits.None);
        bool speaksOfOtherBasis =
            (traits & (Traits.Volume | Traits.Mass)) != Traits.None && Vocabulary.Contains(WordList.Fraction, title);
        if (fractions.Count > 0 && !isBasisStated && speaksOfOtherBasis)
        {
            string option = fractions[0].OptionFor($"{fractions[0].Field} mole");
            throw bindings.Records.Refusal(
                $"{Quoting.Quote(title)} above the header speaks of fractions by volume or by mass. "
                    + $"Give --volume-fractions, or for mole fractions {option}. "
                    + "No method takes mass fractions."
            );
        }
    }
}
