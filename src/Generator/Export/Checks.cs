using GasStandards.Generator.Emit;
using GasStandards.Generator.Plan;
using GasStandards.Model;
using GasStandards.Model.Graphs;

namespace GasStandards.Generator.Export;

/// <summary>What a module can report, as its templates write it. The texts are literals of the language.</summary>
internal sealed record Reason(
    string Constant,
    int Status,
    string Cause,
    string Quantity,
    string Clause,
    string Message
);

/// <summary>
/// Writes the tests that give a module's warnings and refusals. Each calls the template's <c>report</c>, and the first
/// refusal counts.
/// </summary>
internal sealed class Checks(Edition edition, Language language, NameTable constantNames)
{
    private const string NoRoot = "The equation has no physical root in the method's phase at this state";

    private static readonly Code Zero = new("0.0");
    private static readonly Code One = new("1.0");
    private static readonly Code Largest = new(Language.Capitals(nameof(double.MaxValue)));

    public List<Reason> Reasons { get; } = [];

    private Code NaN => new(language.Number(double.NaN));

    /// <summary>Refuses a value that no gas or state could have, NaN among them.</summary>
    public void WritePossible(CodeWriter code, Input input, Code value)
    {
        string cause = "impossible_" + input.Name;
        if (input is Component)
        {
            string reason = Refusal(cause, input.Name, $"{input} must be 0 to 1");
            code.Line(CallOn(language.Spell("checkFraction"), reason, value));
            return;
        }

        bool mayBeZero = input == Input.Pressure;
        var fromBelow = Apply(mayBeZero ? Op.LessOrEqual : Op.Less, Zero, value);
        var isImpossible = Apply(Op.Not, Apply(Op.And, fromBelow, Apply(Op.LessOrEqual, value, Largest)));
        if (input.DescribesGas && language.IsGiven(input, edition) is { } isGiven)
        {
            isImpossible = Apply(Op.And, isGiven, isImpossible);
        }

        string fault = $"{input} must be finite, and {(mayBeZero ? "not negative" : "above 0")}";
        Write(code, isImpossible, Refusal(cause, input.Name, fault), value, Zero);
    }

    /// <summary>Refuses an analysis that has none of the input sets.</summary>
    public void WriteComplete(CodeWriter code)
    {
        var sets = edition
            .InputSets.Select(set => set.Required.Select(input => language.IsGiven(input, edition)).OfType<Code>())
            .ToList();
        if (sets.TrueForAll(set => set.Any()))
        {
            var hasEach = sets.Select(set => set.Aggregate((all, next) => Apply(Op.And, all, next)));
            var hasAny = hasEach.Aggregate((any, next) => Apply(Op.Or, any, next));
            string needed = string.Join("; or ", edition.InputSets.Select(set => string.Join(", ", set.Required)));
            var reason = Refusal("missing_input", "inputs", $"An input is missing: give {needed}");
            Write(code, Apply(Op.Not, hasAny), reason, NaN, NaN);
        }
    }

    /// <summary>The rule on the sum of the fractions.</summary>
    public void WriteSum(CodeWriter code, CompositionRules rules, Code sum)
    {
        var rounding = Apply(Op.Subtract, Slack(Limit.SlackUp), One);
        var gap = Apply(Op.Subtract, Apply(Op.Abs, Apply(Op.Subtract, sum, One)), rounding);
        void WriteGap(double most, Status status, string cause, string outcome)
        {
            Code allowed = new(language.Number(most));
            var isLow = Apply(Op.Less, sum, One);
            var bound = Apply(Op.Select, isLow, Apply(Op.Subtract, One, allowed), Apply(Op.Add, One, allowed));
            string fault = $"The sum of the fractions is more than {allowed.Text} from 1{outcome}";
            Write(
                code,
                Apply(Op.Less, allowed, gap),
                Add(status, cause, "sum", fault, edition.InputsClause),
                sum,
                bound
            );
        }

        WriteGap(rules.SumTolerance, Status.Refused, "sum", "");
        WriteGap(rules.NoticeableGap, Status.Warning, "normalised", ", and was normalised");
    }

    /// <summary>
    /// The limits on some quantities: first those on inputs, since what is derived only follows them. Then a refusal
    /// of all else that is not physical.
    /// </summary>
    public void WriteLimits(CodeWriter code, bool isOfState, Func<string, Code> valueOf, Code isPhysical)
    {
        var quantities = isOfState ? edition.StateQuantities : edition.GasQuantities;
        List<Code> derived = [];
        bool IsGiven(Quantity quantity) =>
            quantity.Kind == QuantityKind.Given || edition.InputSets[0].Required.Contains(Input.Find(quantity.Name));

        var limits =
            from limit in edition.Limits
            join quantity in quantities on limit.Range.Quantity equals quantity.Name
            orderby IsGiven(quantity) descending, limit.Severity descending
            select (limit, quantity);
        foreach (var (limit, quantity) in limits)
        {
            var status = limit.Severity == Severity.Warning ? Status.Warning : Status.Refused;
            string verb = status == Status.Warning ? "should" : "must";
            string range = limit.Range.Describe(quantity.Unit);
            string fault = $"{quantity.Description} {verb} be {range}";
            string reason = Add(status, limit.Id, quantity.Name, fault, limit.Clause, limit.Advice);
            WriteBound(code, limit.Range.Lower, isUpper: false, status, reason, valueOf(quantity.Name), valueOf);
            WriteBound(code, limit.Range.Upper, isUpper: true, status, reason, valueOf(quantity.Name), valueOf);
            if (status == Status.Refused)
            {
                string? value = quantity.Kind == QuantityKind.Given ? null : quantity.Name;
                string?[] names = [value, limit.Range.Lower?.Quantity, limit.Range.Upper?.Quantity];
                derived.AddRange(names.OfType<string>().Select(valueOf));
            }
        }

        code.Section("A value that could not be computed is NaN, and has broken no limit above");
        var areNumbers = derived
            .Distinct()
            .Select(value => Apply(Op.LessOrEqual, value, new(language.Number(double.PositiveInfinity))));
        var isUnsound = Apply(Op.Not, areNumbers.Aggregate(isPhysical, (all, next) => Apply(Op.And, all, next)));
        string unexplained = isOfState
            ? Add(Status.Refused, "no_root", Input.Pressure.Name, NoRoot, edition.Properties[0].Clause)
            : Refusal("no_such_gas", "gas", "The equation describes no gas with these inputs");
        Write(code, isUnsound, unexplained, isOfState ? valueOf(Input.Pressure.Name) : NaN, NaN);
    }

    private static Code Slack(double factor) =>
        new(Language.Capitals(factor > 1 ? nameof(Limit.SlackUp) : nameof(Limit.SlackDown)));

    private void WriteBound(
        CodeWriter code,
        Bound? bound,
        bool isUpper,
        Status status,
        string reason,
        Code value,
        Func<string, Code> valueOf
    )
    {
        if (bound is null)
        {
            return;
        }

        var edge = bound.Quantity is null ? new Code(language.Number(bound.Value)) : valueOf(bound.Quantity);
        double slack = Limit.SlackFor(bound, isUpper);
        var reach = slack == 1 ? edge : Apply(Op.Multiply, edge, Slack(slack));
        var (low, high) = isUpper ? (value, reach) : (reach, value);

        // A value that could not be computed is refused for another reason, or else has its warning.
        var isBroken =
            status == Status.Refused
                ? Apply(bound.IsInclusive ? Op.Less : Op.LessOrEqual, high, low)
                : Apply(Op.Not, Apply(bound.IsInclusive ? Op.LessOrEqual : Op.Less, low, high));
        Write(code, isBroken, reason, value, edge);
    }

    private Code Apply(Op op, params Code[] args) => language.Apply(op, args);

    private void Write(CodeWriter code, Code isBroken, string reason, Code value, Code bound) =>
        code.Block(language.If(isBroken.Text), () => code.Line(CallOn("report", reason, value, bound)));

    private string CallOn(string function, string reason, params Code[] values) =>
        language.Statement(Dialect.Call(function, [new("findings"), new(language.Argument(reason)), .. values]).Text);

    private string Refusal(string cause, string quantity, string fault) =>
        Add(Status.Refused, cause, quantity, fault, edition.InputsClause);

    private string Add(Status status, string cause, string quantity, string fault, string clause, string? advice = null)
    {
        string constant = constantNames.Take("REASON_" + Language.Capitals(Names.Pascal(cause)));
        string cited = $"{edition.Designation}, {clause}";
        string[] texts = [.. new[] { cause, quantity, cited, $"{fault}. {advice}" }.Select(language.Text)];
        Reasons.Add(new Reason(constant, (int)status, texts[0], texts[1], texts[2], texts[3]));
        return constant;
    }
}
