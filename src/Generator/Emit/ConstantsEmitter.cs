using GasStandards.Generator.Plan;
using GasStandards.Model;
using GasStandards.Model.Graphs;
using GasStandards.Model.Tables;

namespace GasStandards.Generator.Emit;

/// <summary>Writes the table's numbers, a line for each printed row, and the constants that follow from them.</summary>
internal sealed class ConstantsEmitter
{
    private const string TableClass = "Table";
    private const string DerivedClass = "Derived";

    private readonly Layout _layout;
    private readonly string _derivedClass;
    private readonly List<Coefficient> _numbers;
    private readonly Dictionary<string, string> _nameOfNumber = [];
    private readonly Dictionary<Expr, string> _derived = [];
    private readonly HashSet<Expr> _needsRunTime = [];

    public ConstantsEmitter(Layout layout, string derivedClass = DerivedClass)
    {
        _derivedClass = derivedClass;
        _layout = layout;
        _numbers = [.. layout.Table.Coefficients, .. layout.Table.Settings];
        foreach (var block in _numbers.GroupBy(BlockOf))
        {
            var names = new NameTable(block.Key);
            foreach (var number in block)
            {
                _nameOfNumber.Add(number.Path, names.Take(Identifier(number)));
            }
        }

        NameDerived();
    }

    /// <summary>How other code reads a constant.</summary>
    public Code Read(Expr node) =>
        _derived.TryGetValue(node, out string? name) ? new($"{_derivedClass}.{name}") : Formula(node);

    /// <summary>
    /// A statement that has the derived constants computed, so that the JIT can take them as numbers.
    /// </summary>
    public static string Initialise =>
        "global::System.Runtime.CompilerServices.RuntimeHelpers"
        + $".RunClassConstructor(typeof({DerivedClass}).TypeHandle);";

    public SourceFile Emit() => CodeWriter.EquationFile(_layout.Table, "Table", ScalarEmitter.Usings, code =>
        {
            code.Comment(
                "Every number of the table, with its printed digits. Exponents, zeros and ones shape the code,"
            );
            code.Comment("so no formula reads them from here.");
            code.Block($"private static class {TableClass}", () => WriteBlocks(code));
            WriteDerived(code);
        });

    public void WriteDerived(CodeWriter code)
    {
        code.Blank();
        code.Comment("What follows from the table's numbers alone.");
        code.Block($"private static class {_derivedClass}", () => WriteDerivedFields(code));
    }

    private static string BlockOf(Coefficient number) => Names.Pascal(number.Path.Split('.')[0]);

    private static string RowOf(Coefficient number) =>
        number.Path.Split('.') is [_, var row, _] ? "row " + row : number.Path;

    // interaction.b12_base is B12Base, and terms.7.b is Row7_b.
    private static string Identifier(Coefficient number)
    {
        string[] parts = number.Path.Split('.');
        string name = Names.Pascal(parts[1]);
        name = char.IsDigit(name[0]) ? "Row" + name : name;
        return parts.Length == 2 ? name : $"{name}_{parts[2]}";
    }

    private void NameDerived()
    {
        var names = new NameTable(_derivedClass, TableClass, "CubeRoot", "Abs", "Sqrt", "Exp", "Log");
        var uses = _layout.Constants.Nodes.SelectMany(node => node.Args).ToLookup(operand => operand);
        HashSet<Expr> read = [.. _layout.Program.Gas.Known, .. _layout.PotentialsSchedule.Known];
        foreach (var node in _layout.Constants.Nodes.Where(node => node.Op != Op.Constant))
        {
            if (node.Op is Op.Abs or Op.Sqrt or Op.Cbrt or Op.Exp or Op.Log || node.Args.Any(_needsRunTime.Contains))
            {
                _needsRunTime.Add(node);
            }

            // Plain arithmetic stays where it is used, with the table's numbers in view; the compiler folds it.
            bool isComputedOnce = uses[node].Count() > 1 || (_needsRunTime.Contains(node) && read.Contains(node));
            if (node.Name is not null || isComputedOnce)
            {
                _derived.Add(node, names.Take(Names.Capitalised(_layout.Names.Of(node))));
            }
        }
    }

    private void WriteBlocks(CodeWriter code)
    {
        foreach (var block in _numbers.GroupBy(BlockOf))
        {
            code.Blank();
            code.Comment(block.First().Clause);
            code.Block($"public static class {block.Key}", () =>
            {
                foreach (var row in block.GroupBy(RowOf))
                {
                    var cells = row.Select(number => $"{_nameOfNumber[number.Path]} = {Literals.Printed(number.Text)}");
                    code.Line($"public const double {string.Join(", ", cells)};");
                }
            });
        }
    }

    private void WriteDerivedFields(CodeWriter code)
    {
        string? section = null;
        foreach (var node in _layout.Constants.Nodes.Where(_derived.ContainsKey))
        {
            if (node.Section != section)
            {
                section = node.Section;
                code.Blank();
                code.Comment(section);
            }

            string kind = _needsRunTime.Contains(node) ? "static readonly" : "const";
            code.Line($"public {kind} {Dialect.Scalar.TypeOf(node)} {_derived[node]} = {Formula(node).Text};");
        }
    }

    private Code Formula(Expr node)
    {
        if (node.Source is { } path)
        {
            return new($"{TableClass}.{Names.Pascal(path.Split('.')[0])}.{_nameOfNumber[path]}");
        }

        if (node.Op != Op.Constant)
        {
            return Dialect.Scalar.Apply(node.Op, [.. node.Args.Select(Read)]);
        }

        string text = node.Text ?? Literals.Number(node.Value);
        return new(text, text[0] == '-' ? Binding.Unary : Binding.Primary);
    }
}
