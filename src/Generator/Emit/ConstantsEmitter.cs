using GasStandards.Generator.Plan;
using GasStandards.Model;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;
using static GasStandards.Generator.Emit.Literals;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the table's numbers, a line for each printed row, and the constants that follow from them.</summary>
internal sealed class ConstantsEmitter
{
    private const string Mixing = CodeWriter.Runtime + "Kernels.Mixing";

    private readonly Layout _layout;
    private readonly string _derivedClass;
    private readonly Constants _constants;
    private readonly Dictionary<string, string> _nameOfNumber = [];

    public ConstantsEmitter(Layout layout, string derivedClass = "Derived")
    {
        _derivedClass = derivedClass;
        _layout = layout;
        foreach (var block in Constants.Blocks(layout.Table))
        {
            var names = new NameTable(Names.Pascal(block.Key));
            foreach (var number in block)
            {
                _nameOfNumber.Add(number.Path, names.Take(Identifier(number)));
            }
        }

        var derivedNames = new NameTable(derivedClass);
        _constants = new Constants(
            layout,
            Dialect.Scalar,
            number => $"Table.{Names.Pascal(number.Path.Split('.')[0])}.{_nameOfNumber[number.Path]}",
            wanted => $"{derivedClass}.{derivedNames.Take(Names.Capitalised(wanted))}"
        );
    }

    /// <summary>How other code reads a constant.</summary>
    public Code Read(Expr node) => _constants.Read(node);

    /// <summary>Call it last, since it writes only the constants that have been read.</summary>
    public SourceFile Emit() => CodeWriter.EquationFile(_layout.Table, "Table", [], code =>
        {
            code.Comment(
                "Every number of the table, with its printed digits. Exponents, zeros and ones shape the code,"
            );
            code.Comment("and others are read through what follows from them.");
            code.Block("private static class Table", () => WriteBlocks(code));
            WriteDerived(code);
            if (_layout.Mixing.IsUsed)
            {
                WriteMixing(code, _layout.Mixing);
            }
        });

    public void WriteDerived(CodeWriter code)
    {
        code.Blank();
        code.Comment("What follows from the table's numbers alone.");
        code.Block($"private static class {_derivedClass}", () =>
        {
            foreach (var (name, value, section) in _constants.Derived)
            {
                code.Section(section);
                code.Line($"public const double {name.Substring(_derivedClass.Length + 1)} = {value};");
            }
        });
    }

    // interaction.b12_base is B12Base, and terms.7.b is Row7_b.
    private static string Identifier(Coefficient number)
    {
        string[] parts = number.Path.Split('.');
        string name = Names.Pascal(parts[1]);
        name = char.IsDigit(name[0]) ? "Row" + name : name;
        return parts.Length == 2 ? name : $"{name}_{parts[2]}";
    }

    private static void WriteMixing(CodeWriter code, MixingPlan plan)
    {
        static string Run((int Factor, int First, int Count) run) =>
            $"new({Whole(run.Factor)}, {Whole(run.First)}, {Whole(run.Count)})";

        var strips = plan.Strips.Select(runs => $"new {Mixing}.Run[] {{ {string.Join(", ", runs.Select(Run))} }},");
        var weights = plan.Weights.Select(row =>
            string.Join(", ", row.Select(weight => weight == 0 ? "0" : Number(weight))) + ","
        );
        code.Blank();
        code.Comment("The sums of the mixing rules: their terms, and the weights that follow from the table.");
        code.Line($"private static readonly {Mixing} MixingRules = new({Whole(plan.Fractions.Count)},");
        code.Block("new[]", () => code.Lines(strips), close: "},");
        code.Block("new[]", () => code.Lines(weights), close: "});");
    }

    private void WriteBlocks(CodeWriter code)
    {
        foreach (var block in Constants.Blocks(_layout.Table))
        {
            code.Blank();
            code.Comment(block.First().Clause);
            code.Block($"public static class {Names.Pascal(block.Key)}", () =>
            {
                foreach (var row in block.GroupBy(Constants.RowOf))
                {
                    var cells = row.Select(number => $"{_nameOfNumber[number.Path]} = {Printed(number.Text)}");
                    code.Line($"public const double {string.Join(", ", cells)};");
                }
            });
        }
    }
}
