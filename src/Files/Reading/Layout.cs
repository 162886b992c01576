namespace GasStandards.Files;

/// <summary>What a command reads from a file besides the method's inputs.</summary>
internal enum Extras
{
    None,

    /// <summary>The columns <c>u_pressure</c> and their like.</summary>
    Errors,

    /// <summary>Another program's z, density and so on.</summary>
    Results,
}

/// <summary>Decides what each column and argument is to a method, and stops at anything that could be misread.</summary>
internal sealed class Layout
{
    private const string NotGauge =
        "the pressure is absolute. If it is a gauge reading, say so in its unit: barg, kPag, MPag or psig.";

    // These mark the columns that calc itself adds.
    private static readonly string[] OwnSuffixes = ["_calc", "_u_", "_share_"];

    // With one of these, "volume" in a title is about the analysis and not about the gas that flowed.
    private static readonly string[] FractionWords = ["%", "fraction", "composition", "дол", "состав", "分数", "组成"];

    private readonly Edition _edition;
    private readonly ReadingSettings _settings;
    private readonly Extras _extras;
    private readonly string[] _headers;

    public Layout(Header header, List<Source> arguments, Edition edition, ReadingSettings settings, Extras extras)
    {
        (_edition, _settings, _extras, _headers) = (edition, settings, extras, header.Cells);
        var (columns, mapped) = Understand(header);
        var all = columns.Concat(arguments).ToList();
        IsGauge = all.Exists(source => source.Heading.Traits == Traits.Gauge);
        IsByVolume =
            settings.ByVolume || all.Exists(source => source.Heading.Traits == Traits.Volume && Takes(source.Heading));
        arguments.ForEach(RequireUse);

        Sources = [.. columns.Where(source => Takes(source.Heading)).Concat(arguments).Select(Complete)];
        for (int column = 0; column < _headers.Length; column++)
        {
            if (!Sources.Exists(source => source.Column == column) && !string.IsNullOrWhiteSpace(_headers[column]))
            {
                PassedThrough.Add(column);
                Suspect(column, columns.Find(source => source.Column == column)?.Heading, mapped.Contains(column));
            }
        }

        RequireOneSourceEach();
        Sources = Sources.ConvertAll(source =>
            source.Heading.IsError ? source with { NeedsOwnUnit = IsInOtherUnit(source.Heading.Field) } : source
        );
        RequireInputs();
        RequireAgreementWithTitles(header);
    }

    /// <summary>The columns in use, and then the arguments.</summary>
    public List<Source> Sources { get; }

    public List<int> PassedThrough { get; } = [];

    public List<string> Warnings { get; } = [];

    public bool IsGauge { get; }

    public bool IsByVolume { get; }

    private string Prefix => _headers.Length == 0 ? "" : _settings.Name + ": ";

    // The part of a header where a unit would stand.
    private static string Aside(string header) =>
        header.AsSpan().IndexOfAny("[(,") is >= 0 and int start ? header[(start + 1)..].Trim(' ', ']', ')')
        : header.Contains('%') ? "%"
        : "";

    private static string Option(int column, string target) => $"--column \"{Sheet.Letter(column)}={target}\"";

    // What a header says of gauge or volume holds even when its column is named by hand, and so does an upper level.
    private static Heading WithTraitsAround(Heading heading, string own, IEnumerable<string> groups)
    {
        var relevant =
            heading.Field.Input == Input.Pressure ? Traits.Gauge
            : heading.Field.Input is Component ? Traits.Volume
            : heading.Field.Input == Input.CalorificValue ? Traits.Standard
            : Traits.None;
        return (Heading.TraitsIn(own) & relevant) != Traits.None
            ? heading with
            {
                Traits = relevant,
            }
            : groups.Select(heading.With).FirstOrDefault(whole => whole is { Traits: not Traits.None }) ?? heading;
    }

    private (List<Source> Columns, HashSet<int> Mapped) Understand(Header header)
    {
        Dictionary<int, Mapping> byHand = [];
        foreach (var mapping in _settings.Mappings.Select(Mapping.Parse))
        {
            mapping.Find(_headers).ForEach(column => byHand[column] = mapping);
        }

        List<Source> columns = [];
        for (int column = 0; column < _headers.Length; column++)
        {
            string text = _headers[column],
                below = header.UnitOf(column);
            var mapping = byHand.GetValueOrDefault(column);
            if ((mapping is null ? Heading.Parse(text) : mapping.Heading) is not { } heading)
            {
                continue;
            }

            // A unit given by hand overrules the file's.
            string[] units =
                mapping is null ? [below]
                : heading.Unit is null ? [Aside(text), below]
                : [];
            foreach (string unit in units.Where(_ => !heading.IsError && !heading.HasUnknownUnit))
            {
                heading = heading.With(unit) ?? heading with { HasUnknownUnit = true };
            }

            if (heading is { Traits: Traits.None, IsError: false, HasUnknownUnit: false })
            {
                heading = WithTraitsAround(heading, $"{text} {below}", header.GroupsOf(column));
            }

            if (heading.Field == Field.ZOrRatio && _edition.IndexOf(GasProperty.CompressibilityRatio) < 0)
            {
                heading = new Heading(Field.All[GasProperty.Z.Name]);
            }

            string suffix = new[] { Aside(mapping?.Target ?? ""), Aside(text), below }.FirstOrDefault(unit =>
                unit.Length > 0
            )
                ?? "";
            columns.Add(new Source(heading, $"{text.Trim()} {below}".Trim(), column) { ValueText = suffix });
        }

        return (columns, [.. byHand.Keys]);
    }

    private bool Takes(Heading heading) =>
        heading switch
        {
            { IsError: true } => _extras == Extras.Errors
                && Takes(heading with { IsError = false })
                && (heading.Field.Input is not Component || _edition.Inputs.Contains(heading.Field.Input)),
            { Field.IsResult: true } => _extras == Extras.Results
                && (heading.Field.Property is not { } property || _edition.IndexOf(property) >= 0),
            { Field.Input: null } => heading.Field == Field.Reference ? _edition.Conversions.Count > 0 : IsGauge,
            { Field.Input.DescribesGas: false } => true,

            // A component that a composition method does not know goes in all the same, to be refused unless it is zero.
            { Field.Input: Component } when _edition.Composition is not null => true,
            _ => _edition.Inputs.Contains(heading.Field.Input) && (_edition.Composition is null || IsByVolume),
        };

    private void RequireUse(Source argument)
    {
        var heading = argument.Heading;
        if (heading.Field.IsResult || !Takes(heading))
        {
            throw new FileException(
                $"{argument.Text}: "
                    + (
                        heading.IsError && _extras != Extras.Errors ? "only calc takes the errors of inputs."
                        : heading.Field == Field.AtmosphericPressure ? NotGauge
                        : heading.Field == Field.Reference
                            ? $"{_edition.Designation} takes no other reference conditions."
                        : _edition.Inputs.Contains(heading.Field.Input)
                            ? $"{heading.Field.Name} is an input of {_edition.Designation} only beside volume fractions."
                        : $"{heading.Field.Name} is not an input of {_edition.Designation}. 'gasstd methods {_edition.Alias ?? _edition.Id}' lists them."
                    )
            );
        }
    }

    private Source Complete(Source source)
    {
        var (heading, field, column) = (source.Heading, source.Heading.Field, source.Column);
        string units = $"The units are {field.UnitNames}{(field.Input is Component ? ", by mole or by volume" : "")}.";
        string? fault = heading switch
        {
            { IsError: true } => null,
            _ when field == Field.ZOrRatio =>
                $"has a name that means z in GOST 30319.2-2015 and K = z/zc in the standards of 1996. Say which with {Option(column, "z")} or {Option(column, "compressibility_ratio")}.",
            { HasUnknownUnit: true } =>
                $"is {field.Name}, but its unit is unclear. {units} Say what it is with {Option(column, field.Name + " [UNIT]")}, or {Option(column, "ignore")}.",
            { Field.NeedsUnit: true, Unit: null } => source.IsColumn
                ? $"has no unit. Add one to the header, or give {Option(column, field.Name + " [UNIT]")}. {units}"
                : $"has no unit. Write it right after the number. {units}",
            { Traits: Traits.Mole } when IsByVolume =>
                "is by mole, and other components are by volume. Give them all one way.",
            _ => null,
        };
        return fault is not null ? throw new FileException($"{Prefix}{source.Place} {fault}")
            : _settings.InPercent && field.Input is Component && heading is { Unit: null, IsError: false }
                ? source with
                {
                    Heading = heading with { Unit = Unit.Percent },
                }
            : source;
    }

    // A column that is passed through, although its header suggests that it was meant as an input.
    private void Suspect(int column, Heading? heading, bool isMapped)
    {
        string header = _headers[column],
            place = Source.PlaceOf(column, header);
        if (heading is { IsError: false } && heading.Field == Field.AtmosphericPressure)
        {
            Warnings.Add($"{place} is not used, since {NotGauge}");
        }
        else if (heading is { Field.Input: not null, IsError: false })
        {
            Warnings.Add($"{place} is {heading.Name}, which {_edition.Designation} does not take here.");
        }

        if (heading is not null || isMapped || OwnSuffixes.Any(header.Contains))
        {
            return;
        }

        if (Heading.MisspeltComponent(header) is { } meant && IsWanted(meant))
        {
            throw new FileException(
                $"{Prefix}{place} looks like {meant.Name}. Say so with {Option(column, meant.Name)}, or pass it through with {Option(column, "ignore")}."
            );
        }

        if (Heading.Mentioned(header, field => field.Input is Component && IsWanted(field)) is { } mentioned)
        {
            Warnings.Add(
                $"{place} is not used. If it is the fraction of {mentioned.Name}, say so with {Option(column, mentioned.Name)}."
            );
        }
        else if (
            _edition.Composition is not null
            && new Heading(Field.All[Component.Methane.Name]).With(Aside(header))
                is { Traits: not Traits.None }
                    or { Unit.Name: "%" }
        )
        {
            Warnings.Add($"{place} is not used: it looks like a fraction, but of no component that the method knows.");
        }
    }

    // Beside values in percent or in kWh, a bare error could be in either unit.
    private bool IsInOtherUnit(Field field) =>
        (_settings.InPercent && field.Input is Component)
        || Sources.Exists(source =>
            source.Heading is { IsError: false, Unit: { } unit }
            && (source.Heading.Field == field || (field.Input is Component && source.Heading.Field.Input is Component))
            && unit != field.Units[0]
        );

    // A title is free text, so what it says is not applied. Neither may it be overlooked.
    private void RequireAgreementWithTitles(Header header)
    {
        var pressure = Sources.Find(source =>
            source is { IsColumn: true, Heading: { IsError: false, Traits: Traits.None } }
            && source.Heading.Field.Input == Input.Pressure
        );
        var components = Sources.FindAll(source =>
            source is { IsColumn: true, Heading: { IsError: false, Field.Input: Component } }
        );
        bool isBasisOpen =
            components.Count > 0
            && components.TrueForAll(source => source.Heading.Traits == Traits.None)
            && !IsByVolume;
        foreach (string title in header.Titles.SelectMany(row => row))
        {
            var traits = Heading.TraitsIn(title);
            if (pressure is not null && traits.HasFlag(Traits.Gauge))
            {
                string unit = pressure.Heading.Unit!.Name;
                throw new FileException(
                    $"{Prefix}{Quoting.Quote(title)} above the header speaks of gauge pressure, and {pressure.Place} does not. "
                        + $"Say which it is with {Option(pressure.Column, $"pressure [{unit}] gauge")} or {Option(pressure.Column, $"pressure [{unit}] absolute")}."
                );
            }

            if (
                isBasisOpen
                && (traits & (Traits.Volume | Traits.Mass)) != Traits.None
                && FractionWords.Any(word => title.Contains(word, StringComparison.OrdinalIgnoreCase))
            )
            {
                throw new FileException(
                    $"{Prefix}{Quoting.Quote(title)} above the header speaks of fractions by volume or by mass. Give --volume-fractions, or for mole fractions "
                        + $"{Option(components[0].Column, components[0].Heading.Name + " mole")}. No method takes mass fractions."
                );
            }
        }
    }

    private bool IsWanted(Field field) => Takes(new Heading(field)) && !Has(field.Name);

    private bool Has(string name) => Sources.Exists(source => source.Heading.Name == name);

    private void RequireOneSourceEach()
    {
        if (
            Sources.GroupBy(source => source.Heading.Name).FirstOrDefault(group => group.Count() > 1)?.ToList()
            is [var first, var second, ..]
        )
        {
            string advice = first.IsColumn
                ? $"Keep one, or pass a column through with {Option((second.IsColumn ? second : first).Column, "ignore")}."
                : "Keep one.";
            throw new FileException(
                $"{Prefix}{first.Place} and {second.Place} are both {first.Heading.Name}. {advice}"
            );
        }
    }

    private void RequireInputs()
    {
        var missing = new[] { Input.Pressure, Input.Temperature }.Where(input => !Has(input.Name)).ToList();
        missing.AddRange(
            _edition
                .InputSets.Select(set => set.Required.Where(input => !Has(input.Name)).ToList())
                .MinBy(lacking => lacking.Count)
                ?? []
        );
        if (
            _edition.Composition is not null
            && !Sources.Exists(source => source.Heading is { Field.Input: Component, IsError: false })
        )
        {
            missing.Add(Component.Methane);
        }

        if (missing is [var first, ..])
        {
            string sets = _edition.Composition is not null
                ? "the fraction of each component"
                : string.Join("; or ", _edition.InputSets.Select(set => string.Join(", ", set.Required)));
            string likely = PassedThrough
                .Select(column => Quoting.Printable(_headers[column].Trim()))
                .FirstOrDefault(
                    header =>
                        Heading.Mentioned(header, field => field.Input == first) is not null
                        || Spelling.Hint(header.Split(' ', '[', '(', ',')[0], [first.Name]) != "",
                    "HEADER"
                );
            throw new FileException(
                $"{Prefix}no value for {string.Join(", ", missing)}. {_edition.Designation} needs pressure, temperature and {sets}. "
                    + (
                        _headers.Length == 0
                            ? "Give each as NAME=VALUE, as in pressure=6MPa, or give a file."
                            : $"Give it as NAME=VALUE, or name its column with --column \"{likely}={first.Name}\". The headers are {Quoting.List(_headers)}."
                    )
            );
        }

        if (
            Sources.Find(source => source.Heading.Traits == Traits.Standard) is { } perStandardVolume
            && !Has(Field.Reference.Name)
        )
        {
            throw new FileException(
                $"{Prefix}{perStandardVolume.Place} is per standard volume, which differs between countries. "
                    + $"Name its conditions with --reference: {string.Join(", ", _edition.Conversions.Select(row => row.From))}."
            );
        }

        if (IsGauge && !Has(Field.AtmosphericPressure.Name))
        {
            throw new FileException(
                $"{Prefix}the pressure is a gauge reading, so it needs the atmospheric pressure: a column, or an argument such as atmospheric_pressure=101.325kPa."
            );
        }
    }
}
