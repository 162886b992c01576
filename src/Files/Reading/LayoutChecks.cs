namespace GasStandards.Files;

/// <summary>
/// What the sources must do together: give each input once, give all of them, and agree with the titles.
/// </summary>
internal sealed class LayoutChecks(Layout layout)
{
    // With one of these, "volume" in a title is about the analysis and not about the gas that flowed.
    private static readonly string[] FractionWords =
    [
        "%",
        "fraction",
        "composition",
        "дол",
        "состав",
        "分数",
        "组成",
        "anteil",
    ];

    private readonly Edition _edition = layout.Demand.Edition;
    private readonly Header _header = layout.Header;

    public void Run()
    {
        RequireOneSourceEach();
        if (!layout.Demand.IsOfAnalyses)
        {
            RequireInputs();
            RequireConditions();
        }

        foreach (string title in _header.Titles.SelectMany(row => row))
        {
            RequireAgreementWith(title);
        }
    }

    private void RequireOneSourceEach()
    {
        var byName = layout.Sources.Concat(layout.FromAnalyses).GroupBy(source => source.Heading.Name);
        if (byName.FirstOrDefault(group => group.Count() > 1)?.ToList() is not [var first, var second, ..])
        {
            return;
        }

        bool isInAnalyses = layout.FromAnalyses.Contains(second);
        string where = isInAnalyses ? $" of {layout.Demand.Analyses!.Name}" : "";
        var spare = second.IsColumn && !isInAnalyses ? second : first;
        string advice = spare.IsColumn
            ? $"Keep one, or pass a column through with {spare.OptionFor("ignore")}."
            : "Keep one.";
        throw layout.Refusal($"{first.Place} and {second.Place}{where} are both {first.Heading.Name}. {advice}");
    }

    private void RequireInputs()
    {
        List<Field> state = _edition.TakesState ? [Field.Of(Input.Pressure), Field.Of(Input.Temperature)] : [];
        if (layout.Demand.WithVolume)
        {
            state.Add(Field.Volume);
        }

        List<Field> missing = [.. state.Where(field => !layout.Has(field)), .. MissingOfGas().Select(Field.Of)];
        if (missing.Count == 0)
        {
            return;
        }

        string gas = string.Join("; or ", GasForms());
        string needs = _edition.TakesState ? $"pressure, temperature and {gas}" : gas;
        string ofVolume = missing.Contains(Field.Volume)
            ? "--base needs the volume of each interval at line conditions: no rate, and no counter's reading. "
            : "";
        string advice =
            _header.Cells.Length == 0
                ? "Give each as NAME=VALUE, as in pressure=6MPa, or give a file."
                : "Give it as NAME=VALUE, or name its column with "
                    + $"--column \"{LikelyHeader(missing[0])}={missing[0]}\". "
                    + $"The headers are {Quoting.List(_header.Cells)}.";
        throw layout.Refusal(
            $"no value for {string.Join(", ", missing)}. {_edition.Designation} needs {needs}. {ofVolume}{advice}"
        );
    }

    private IEnumerable<string> GasForms()
    {
        var sets = _edition.InputSets.Select(set => string.Join(", ", set.Required)).Where(set => set.Length > 0);
        bool takesComposition = _edition.Composition is not null || layout.Demand.CanDerive;
        return takesComposition ? sets.Append("the fraction of each component") : sets;
    }

    private List<Input> MissingOfGas()
    {
        if (layout.Intake.HasComposition)
        {
            bool hasFraction = layout.Sources.Concat(layout.FromAnalyses).Any(source => source.Heading.IsFraction);
            return hasFraction ? [] : [Component.Methane];
        }

        bool IsGiven(Input input) =>
            layout.Has(input) || (input == Input.RelativeDensity && layout.Has(Field.NormalDensity));
        var lacking = _edition.InputSets.Select(set => set.Required.Where(input => !IsGiven(input)).ToList());
        return lacking.MinBy(inputs => inputs.Count) ?? [];
    }

    private string LikelyHeader(Field wanted)
    {
        bool Resembles(string header) =>
            Phrases.Mentioned(header, field => field == wanted) is not null
            || Spelling.Hint(Words.BeforeAside(header).Split(' ')[0], [wanted.Name]).Length > 0;

        var unused = layout.PassedThrough.Select(column => Quoting.Printable(_header.Cells[column].Trim()));
        return unused.FirstOrDefault(Resembles, "HEADER");
    }

    private void RequireConditions()
    {
        var perStandardVolume = layout.Find(Field.Of(Input.CalorificValue));
        if (perStandardVolume?.Heading.Traits == Traits.Standard && !layout.Has(Field.Reference))
        {
            var known = _edition.Conversions.Select(row => row.From);
            throw layout.Refusal(
                $"{perStandardVolume.Place} is per standard volume, which differs between countries. "
                    + $"Name its conditions with --reference: {string.Join(", ", known)}."
            );
        }

        if (!_edition.TakesState && !layout.Has(Field.Reference))
        {
            throw layout.Refusal(
                $"{_edition.Designation} needs --reference: the temperatures of combustion and of metering, "
                    + "as in 25C/0C or 60F/60F/101.56kPa."
            );
        }

        if (layout.Intake.IsGauge && !layout.Has(Field.AtmosphericPressure))
        {
            throw layout.Refusal(
                "the pressure is a gauge reading, so it needs the atmospheric pressure: "
                    + "a column, or an argument such as atmospheric_pressure=101.325kPa."
            );
        }
    }

    // A title is free text, so what it says is not applied. Neither may it be overlooked.
    private void RequireAgreementWith(string title)
    {
        var traits = Phrases.TraitsIn(title);
        var pressure = layout.Find(Field.Of(Input.Pressure));
        if (traits.HasFlag(Traits.Gauge) && pressure is { IsColumn: true, Heading.Traits: Traits.None })
        {
            string Option(string kind) => pressure.OptionFor($"pressure [{pressure.Heading.Unit!.Name}] {kind}");
            throw layout.Refusal(
                $"{Quoting.Quote(title)} above the header speaks of gauge pressure, and {pressure.Place} does not. "
                    + $"Say which it is with {Option("gauge")} or {Option("absolute")}."
            );
        }

        var fractions = layout.Sources.FindAll(source => source.IsColumn && source.Heading.IsFraction);
        bool isBasisStated =
            layout.Intake.IsByVolume || fractions.Exists(source => source.Heading.Traits != Traits.None);
        bool speaksOfOtherBasis =
            (traits & (Traits.Volume | Traits.Mass)) != Traits.None
            && FractionWords.Any(word => title.Contains(word, StringComparison.OrdinalIgnoreCase));
        if (fractions.Count > 0 && !isBasisStated && speaksOfOtherBasis)
        {
            string option = fractions[0].OptionFor($"{fractions[0].Field} mole");
            throw layout.Refusal(
                $"{Quoting.Quote(title)} above the header speaks of fractions by volume or by mass. "
                    + $"Give --volume-fractions, or for mole fractions {option}. "
                    + "No method takes mass fractions."
            );
        }
    }
}
