using GasStandards.Generator.Emit;
using GasStandards.Generator.Plan;
using GasStandards.Model.Equations;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Export;

/// <summary>Writes the bodies of a module's functions, in the order in which a call goes through them.</summary>
internal sealed class Functions
{
    public const string CombustionTemperature = "combustion_temperature";
    public const string MeteringTemperature = "metering_temperature";
    public const string MeteringPressure = "metering_pressure";

    private static readonly Code Total = new("total");

    private readonly Layout _layout;
    private readonly EquationProgram _program;
    private readonly Edition _edition;
    private readonly Language _language;
    private readonly Constants _constants;
    private readonly Checks _checks;
    private readonly Dictionary<Expr, string> _fieldOf = [];

    public Functions(Layout layout, Language language, Constants constants, Checks checks)
    {
        _layout = layout;
        _program = layout.Program;
        _edition = layout.Table.Edition;
        _language = language;
        _constants = constants;
        _checks = checks;

        // Beside a composition, a bulk property only serves to convert volume fractions.
        Inputs = [.. _edition.Inputs.Where(input => input is Component || _edition.Composition is null)];
        var names = new NameTable($"{language.Reserved} at fractions sums".Split(' '));
        foreach (var node in layout.ReadAtStates.Except(layout.Mixed))
        {
            _fieldOf.Add(node, names.Take(language.Spell(layout.Names.Of(node))));
        }
    }

    /// <summary>What a module takes about the gas.</summary>
    public List<Input> Inputs { get; }

    /// <summary>What a prepared gas keeps, beside the fractions and sums of its mixing.</summary>
    public IEnumerable<string> Fields => _fieldOf.OrderBy(each => each.Key.Order).Select(each => each.Value);

    /// <summary>Checks the inputs, and returns the sum of the fractions.</summary>
    public string Screen() =>
        Body(code =>
        {
            Inputs.ForEach(input => _checks.WritePossible(code, input, _language.Value(input.Name)));
            _checks.WriteComplete(code);
            if (_edition.Composition is not { } rules)
            {
                return;
            }

            code.Section("The rule on the sum of the fractions");
            string declarator = _language.Declarator(_program.GasSeverity, changes: true);
            code.Line(_language.Statement($"{declarator}{Total.Text} = 0.0"));
            code.Lines(
                Inputs.Select(each => _language.Statement($"{Total.Text} += {_language.Value(each.Name).Text}"))
            );
            _checks.WriteSum(code, rules, Total);
            code.Line(_language.Statement($"return {Total.Text}"));
        });

    /// <summary>Finds the fractions that the mixing reads.</summary>
    public string Join() => Body(code => Write(code, _layout.BeforeMixing, tail: []));

    /// <summary>The rest of the work of a gas, and its limits.</summary>
    public string Characterise() =>
        Body(code =>
        {
            List<Expr> tail = [_program.GasIsPhysical, .. Limited(_edition.GasQuantities).Select(QuantityNode)];
            var body = Write(code, _layout.AfterMixing([.. _layout.ReadAtStates, .. tail]), tail);
            code.Section("The limits");
            _checks.WriteLimits(code, isOfState: false, ValuesIn(body), body.Operand(_program.GasIsPhysical));
        });

    /// <summary>The work of a state, and its limits.</summary>
    public string Solve() =>
        Body(code =>
        {
            var isPhysical = _program.StateIsPhysical;
            List<Expr> tail = [.. _program.Properties, .. Limited(_edition.StateQuantities).Select(QuantityNode)];
            tail.AddRange(isPhysical is null ? [] : [isPhysical]);
            var schedule = new Schedule(tail, node => EquationProgram.IsNumberBefore(node, Stage.Point));
            var state = _layout.Table.Equation.StateInputs;
            var body = Write(code, schedule, tail, [.. state.Select(_program.Formulas.Input)]);
            code.Section("The results");
            var places = _edition.Properties.Select(rules => _language.Member("result", rules.Property.Name));
            code.Lines(
                places.Zip(_program.Properties, (place, node) => _language.Statement($"{place} = {body.Value(node)}"))
            );
            if (isPhysical is not null)
            {
                code.Section("The limits");
                Array.ForEach(state, input => _checks.WritePossible(code, input, new(input.Name)));
                _checks.WriteLimits(code, isOfState: true, ValuesIn(body), body.Operand(isPhysical));
            }
        });

    private string Body(Action<CodeWriter> write)
    {
        var code = new CodeWriter(_language.Punctuation);
        code.Indented(() => write(code));
        return code.ToString().TrimEnd('\n');
    }

    private Statements Write(CodeWriter code, Schedule schedule, List<Expr> tail, List<Expr>? parameters = null)
    {
        HashSet<Expr> own = [.. schedule.Nodes];
        Code Read(Expr node)
        {
            if (!own.Contains(node) && PlaceOf(node) is { } place)
            {
                return new(place);
            }

            return _layout.Inputs.TryGetValue(node, out var input) ? ReadInput(input) : _constants.Read(node);
        }

        var flow = new Flow(schedule, tail.Concat(schedule.Nodes.Where(node => PlaceOf(node) is not null)));
        var body = new Statements(code, _language, flow, _layout.Names, new(Read, PlaceOf), flow.In(null), tail);
        parameters?.ForEach(body.Parameter);
        body.Write();
        return body;
    }

    // The quantities that the limits on these name.
    private IEnumerable<string> Limited(IReadOnlyList<Quantity> quantities) =>
        _edition
            .Limits.Select(limit => limit.Range)
            .Where(range => quantities.Any(quantity => quantity.Name == range.Quantity))
            .SelectMany(range => new[] { range.Quantity, range.Lower?.Quantity, range.Upper?.Quantity })
            .OfType<string>();

    private Expr QuantityNode(string name)
    {
        int index = _edition
            .GasQuantities.Concat(_edition.StateQuantities)
            .ToList()
            .FindIndex(each => each.Name == name);
        return _program.GasQuantities.Concat(_program.StateQuantities).ElementAt(index);
    }

    private Func<string, Code> ValuesIn(Statements body) => name => body.Operand(QuantityNode(name));

    private string? PlaceOf(Expr node)
    {
        string? field = _fieldOf.TryGetValue(node, out string? name) ? name : null;
        if (_layout.Mixed.Contains(node))
        {
            field = node.IsFraction
                ? $"fractions[{Literals.Whole(_layout.Mixing.Fractions.IndexOf(node))}]"
                : $"sums[{Literals.Whole(_layout.Mixing.Sums.IndexOf(node))}]";
        }

        return field is null ? null : _language.Member("gas", field);
    }

    private Code ReadInput(GasInput leaf)
    {
        // Only a method without a state takes conditions here. The others work at their own.
        bool takesConditions = !_edition.TakesState;
        return leaf.Kind switch
        {
            GasInputKind.Value when Inputs.Contains(leaf.Input!) => ReadValue(leaf.Input!),
            GasInputKind.IsGiven when Inputs.Contains(leaf.Input!) => _language.IsGiven(leaf.Input!, _edition)
                ?? new(_language.Flag(true)),
            GasInputKind.HasReference => new(_language.Flag(takesConditions)),
            GasInputKind.CombustionTemperature when takesConditions => _language.Value(CombustionTemperature),
            GasInputKind.MeteringTemperature when takesConditions => _language.Value(MeteringTemperature),
            GasInputKind.MeteringPressure when takesConditions => ReadMeteringPressure(),
            _ => new(leaf.IsFlag ? _language.Flag(false) : "0.0"),
        };
    }

    private Code ReadMeteringPressure()
    {
        var given = _language.Value(MeteringPressure);
        var isLeftOut = _language.Apply(Op.LessOrEqual, [_language.Apply(Op.Abs, [given]), new("0.0")]);
        Code atmosphere = new(_language.Number(Pressure.StandardAtmosphere.Megapascals));
        return _language.Apply(Op.Select, [isLeftOut, atmosphere, given]);
    }

    private Code ReadValue(Input input)
    {
        var value = _language.Value(input.Name);
        if (input == Component.NHexane)
        {
            value = _language.Apply(Op.Add, [value, _language.Value(Component.HexanesPlus.Name)]);
        }

        return _edition.Composition is null ? value : _language.Apply(Op.Divide, [value, Total]);
    }
}
