using GasStandards.Model;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.CodeWriter;
using static GasStandards.Generator.Emit.Literals;

namespace GasStandards.Generator.Emit;

/// <summary>Writes a table's <see cref="Edition"/> as the expression that builds it again.</summary>
internal static class EditionEmitter
{
    public static SourceFile Emit(Table table) =>
        File(table, "Edition", [], code => code.Block($"partial class {table.TypeName}", () =>
            {
                var edition = table.Edition;
                code.Line($"private static {Runtime}Edition Describe() => new(");
                code.Indented(() => WriteArguments(code, edition));
                code.Block(")", () => WriteFlags(code, edition), close: "};");
            }));

    public static string Reference(Input input) => $"{Runtime}{input.GetType().Name}.{Names.Pascal(input.Name)}";

    private static void WriteArguments(CodeWriter code, Edition edition)
    {
        void List<T>(string name, IEnumerable<T> items, Func<T, string> item, string close = "},") =>
            code.Block(
                $"{name}: new {Runtime}{typeof(T).Name}[]",
                () => code.Lines(items.Select(each => item(each) + ",")),
                close
            );

        code.Line("Id: EditionId,");
        code.Line($"Alias: {Text(edition.Alias)},");
        code.Line($"Designation: {Text(edition.Designation)},");
        code.Line($"Title: {Text(edition.Title)},");
        code.Line("Fingerprint: Fingerprint,");
        code.Line($"InputsClause: {Text(edition.InputsClause)},");
        List("Inputs", edition.Inputs, Reference);
        List("InputSets", edition.InputSets, set => New(Text(set.Name), Array(set.Required, Reference)));
        code.Line($"Composition: {Of(edition.Composition)},");
        List("Properties", edition.Properties, Of);
        List("GasQuantities", edition.GasQuantities, Of);
        List("StateQuantities", edition.StateQuantities, Of);
        List("Limits", edition.Limits, Of);
        List("UncertaintyBands", edition.UncertaintyBands, Of);
        List("TypicalErrors", edition.TypicalErrors, error => New(Reference(error.Input), Number(error.Absolute)));
        List("Conversions", edition.Conversions, Of);
        List("Countries", edition.Countries, country => New(Text(country.Country), Array(country.Conditions, Of)));
        List("Errata", edition.Errata, Of, close: "}");
    }

    private static void WriteFlags(CodeWriter code, Edition edition)
    {
        code.Line($"TakesReferenceConditions = {Flag(edition.TakesReferenceConditions)},");
        code.Line($"TakesState = {Flag(edition.TakesState)},");
        code.Line($"Describes = {Member(edition.Describes)},");
        if (edition.Replacement is var (by, since, order, nearest))
        {
            code.Line($"Replacement = {New(Text(by), Text(since), Text(order), Text(nearest))},");
        }
    }

    private static string Reference(GasProperty result) =>
        $"{Runtime}{nameof(GasProperty)}.{Names.Pascal(result.Name)}";

    private static string Member(Enum value) => $"{Runtime}{value.GetType().Name}.{value}";

    private static string New(params string[] args) => $"new({string.Join(", ", args)})";

    private static string Array<T>(IEnumerable<T> items, Func<T, string> item) =>
        $"new {Runtime}{typeof(T).Name}[] {{ {string.Join(", ", items.Select(item))} }}";

    private static string Of(CompositionRules? rules) =>
        rules is null
            ? "null"
            : New(Number(rules.SumTolerance), Number(rules.NoticeableGap), Flag(rules.TakesVolumeFractions));

    private static string Of(PropertyRules rules) =>
        New(
            Reference(rules.Property),
            Text(rules.Clause),
            Whole(rules.Digits),
            Flag(rules.DigitsAreSignificant),
            Number(rules.Agreement),
            Flag(rules.AgreementIsRelative)
        );

    private static string Of(Quantity quantity) =>
        New(Text(quantity.Name), Text(quantity.Unit), Text(quantity.Description), Member(quantity.Kind));

    private static string Of(Limit limit) =>
        New(Text(limit.Id), Of(limit.Range), Member(limit.Severity), Text(limit.Clause), Text(limit.Advice))
        + (limit.VoidsUncertainty ? " { VoidsUncertainty = true }" : "");

    private static string Of(Interval range) => New(Text(range.Quantity), Of(range.Lower), Of(range.Upper));

    private static string Of(Bound? bound) =>
        bound is null ? "null" : New(Number(bound.Value), Flag(bound.IsInclusive), Text(bound.Quantity));

    private static string Of(UncertaintyBand band) =>
        New(Array(band.Where, Of), Array(band.Figures, Of), Text(band.Clause), Text(band.Note));

    private static string Of(BandFigure figure)
    {
        string created = New(Reference(figure.Property), Number(figure.Percent));
        return figure.Quantity is null ? created : $"{created} {{ Quantity = {Text(figure.Quantity)} }}";
    }

    private static string Of(ReferenceConversion row) =>
        New(
            Of(row.From),
            Text(row.Clause),
            Number(row.CalorificValueFactor),
            Number(row.RelativeDensityFactor),
            Number(row.AirDensityRatio)
        );

    private static string Of(ReferenceConditions conditions) =>
        $"{Runtime}{nameof(ReferenceConditions)}.Parse({Text(conditions.ToString())})";

    private static string Of(Erratum erratum) =>
        New(Text(erratum.Place), Text(erratum.Copy), Flag(erratum.IsInferred), Text(erratum.Reason));
}
