using System.Text.RegularExpressions;
using GasStandards.Generator.Emit;
using GasStandards.Generator.Plan;
using GasStandards.Kernels;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Export;

/// <summary>Writes a table as one self-contained module in another language than C#.</summary>
public sealed class ModuleEmitter
{
    /// <summary>The name of C99 as a language.</summary>
    public const string C = "c";

    /// <summary>The name of Python as a language.</summary>
    public const string Python = "python";

    /// <summary>The name of JavaScript as a language.</summary>
    public const string JavaScript = "javascript";

    private static readonly Dictionary<string, Language> ByName = new()
    {
        [C] = new CLanguage(),
        [Python] = new PythonLanguage(),
        [JavaScript] = new JavaScriptLanguage(),
    };

    private static readonly (string Name, double Value)[] NamedLiterals =
    [
        (nameof(Limit.SlackUp), Limit.SlackUp),
        (nameof(Limit.SlackDown), Limit.SlackDown),
        (nameof(double.MaxValue), double.MaxValue),
    ];

    private static readonly Member[] Conditions =
    [
        new(Functions.CombustionTemperature, "K"),
        new(Functions.MeteringTemperature, "K"),
        new(Functions.MeteringPressure, "MPa; one standard atmosphere if it is zero or left out"),
    ];

    private readonly Table _table;
    private readonly Edition _edition;
    private readonly Language _language;
    private readonly Layout _layout;
    private readonly Constants _constants;
    private readonly NameTable _constantNames = new([.. NamedLiterals.Select(each => Language.Capitals(each.Name))]);
    private readonly Dictionary<string, string> _nameOfNumber = [];

    private ModuleEmitter(Table table, Language language)
    {
        _table = table;
        _edition = table.Edition;
        _language = language;
        _layout = new Layout(table);
        foreach (var number in Constants.Blocks(table).SelectMany(block => block))
        {
            _nameOfNumber.Add(number.Path, _constantNames.Take(Identifier(number.Path).ToUpperInvariant()));
        }

        _constants = new Constants(
            _layout,
            language,
            number => _nameOfNumber[number.Path],
            wanted => _constantNames.Take("DERIVED_" + Language.Capitals(wanted))
        );
    }

    /// <summary>The files of one table's module.</summary>
    /// <param name="table">The table.</param>
    /// <param name="language">One of the constants of this class.</param>
    /// <param name="sources">The files that its numbers stand in, for their notices.</param>
    public static IReadOnlyList<SourceFile> Emit(Table table, string language, IEnumerable<TableSource> sources)
    {
        string name = Identifier(table.Edition.Alias ?? table.Edition.Id);
        name = char.IsDigit(name[0]) ? "edition_" + name : name;
        var spelling = ByName[language];
        object model = new ModuleEmitter(table, spelling).Model(name, sources);
        return [.. spelling.Extensions.Select(each => new SourceFile($"{name}.{each}", Template.Fill(each, model)))];
    }

    private static string Identifier(string text) => Regex.Replace(text, "[^A-Za-z0-9]", "_");

    // All that the templates can name.
    private object Model(string name, IEnumerable<TableSource> sources)
    {
        var checks = new Checks(_edition, _language, _constantNames);
        var functions = new Functions(_layout, _language, _constants, checks);
        var selfTest = new SelfTest(_table, functions.Inputs);
        var mixing = _layout.Mixing;
        Member OfInput(Input input) => new(input.Name, Description.Of(input, _edition));
        var inputs = functions.Inputs.Select(OfInput);
        return new
        {
            Module = name,
            Prefix = name.ToUpperInvariant(),
            Head = Description.Head(_table, sources).Select(line => new { Line = line }),
            Id = _language.Text(_edition.Id),
            Fingerprint = _language.Text(_edition.Fingerprint),
            InputsClause = _language.Text($"{_edition.Designation}, {_edition.InputsClause}"),
            _edition.TakesState,
            TakesConditions = !_edition.TakesState,
            TakesComposition = _edition.Composition is not null,
            TakesBulk = _edition.Composition is null,
            StateInputs = _table.Equation.StateInputs.Select(OfInput),
            Inputs = _edition.TakesState ? inputs : Conditions.Concat(inputs),
            HasSets = _edition.InputSets.Count > 1,
            Sets = _edition.InputSets.Select(SetModel),
            Properties = _edition.Properties.Select(rules => new Member(rules.Property.Name, Description.Of(rules))),
            Fields = functions.Fields.Select(field => new { Name = field }),
            Screen = functions.Screen(),
            Join = functions.Join(),
            Characterise = functions.Characterise(),
            Solve = functions.Solve(),
            checks.Reasons,
            Constants = ConstantsText(),
            Mixes = mixing.IsUsed,
            FractionCount = mixing.Fractions.Count,
            SumCount = mixing.Sums.Count,
            Mixing.Width,
            Runs = mixing.Strips.SelectMany(
                (runs, strip) =>
                    runs.Select(run => new
                    {
                        Sum = strip * Mixing.Width,
                        run.Factor,
                        run.First,
                        run.Count,
                    })
            ),
            Weights = mixing.Weights.Select(row => new { Row = string.Join(", ", row.Select(_language.Number)) }),
            HasExamples = selfTest.Gases.Any(),
            selfTest.Gases,
            selfTest.Examples,
        };
    }

    // The first complete set counts, so choosing a later one means not to read what would complete an earlier one.
    private object SetModel(InputSet set, int index)
    {
        var unread = _edition.InputSets.Take(index).SelectMany(earlier => earlier.Required).Except(set.Required);
        return new
        {
            Index = index,
            Doc = $"set {set.Name}, {string.Join(", ", set.Required)}",
            Unread = unread,
        };
    }

    // The functions must be written first, since only the derived constants that they read are wanted.
    private string ConstantsText()
    {
        var code = new CodeWriter(_language.Punctuation);
        code.Comment(
            "Every number of the table, with its printed digits. Exponents, zeros and ones shape the code, and"
        );
        code.Comment("others are read through what was derived from them, so editing a number here is not enough.");
        foreach (var block in Constants.Blocks(_table))
        {
            code.Section($"{block.Key}: {block.First().Clause}");
            code.Lines(block.Select(each => _language.Constant(_nameOfNumber[each.Path], Language.Printed(each.Text))));
        }

        code.Section("An inclusive bound reaches a little further, so that converting a unit cannot cross it.");
        code.Lines(
            NamedLiterals.Select(each => _language.Constant(Language.Capitals(each.Name), Literals.Number(each.Value)))
        );
        foreach (var (name, value, section) in _constants.Derived)
        {
            code.Section("Derived from the table: " + section);
            code.Line(_language.Constant(name, value));
        }

        return code.ToString().TrimEnd('\n');
    }

    private sealed record Member(string Name, string Doc);
}
