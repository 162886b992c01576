using System.Globalization;
using System.Text.RegularExpressions;
using GasStandards.Model.Tables;
using Case = System.Collections.Generic.Dictionary<string, double>;

namespace GasStandards.Tests.Cli.Export;

/// <summary>Compiles and runs the modules of <c>gasstd generate --language</c>, and holds them to C#.</summary>
public sealed class ModuleTests : IDisposable
{
    private const double Tolerance = 1e-10;
    private const string Strict = "-Wall -Wextra -pedantic -Werror";
    private const string Amendment = "2031-amd.1";

    // Its texts would end a string or a comment, and its numbers are octal or no numbers, if copied as they stand.
    private const string AmendmentText = """"
        # Numbers of the Acme laboratory. */ ??/
        format: 1
        id: 2031-amd.1
        extends: gost-30319.2-2015
        designation: 'Acme "1" ??/ {{Module}} \'
        waive: {examples.mixture_1: a new viscosity, examples.mixture_2: the same, regression: the same}
        coefficients:
          viscosity: {clause: '*/ """ \', values: {a1: +3.3, a6: 031}}
        limits:
          nitrogen: {max: 0.1, advice: 'Сухой газ, 100 %s "\'}
          dense: {of: z, above: 0.9, outside: warn, clause: '*/ \'}
        """";

    // Where a property passes through zero, its error counts against its usual size: RT, R and 1 K/MPa.
    private static readonly Dictionary<GasProperty, double> UsualSize = new()
    {
        [GasProperty.Enthalpy] = 2500,
        [GasProperty.Entropy] = 8.3,
        [GasProperty.JouleThomson] = 1,
    };

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Tables => [.. BuiltInTables.Ids, Amendment];

    public void Dispose() => _scratch.Dispose();

    [TheoryWith("gcc", "clang", "g++")]
    [MemberData(nameof(Tables))]
    public void C_is_clean_and_agrees_with_CSharp(string id)
    {
        var (table, module) = Generate(id, "c");
        var edition = table.Edition;
        var cases = Cases.Of(table).Select(inputs => InC(inputs, edition)).OfType<Case>().ToList();
        _scratch.Write("driver.cpp", Drivers.C(module, edition, cases.SelectMany(inputs => inputs.Keys).Distinct()));
        Run($"clang -std=c99 {Strict} -fsyntax-only {module}.c");
        Run($"gcc -std=c99 {Strict} -O2 -c {module}.c");
        Run($"g++ {Strict} driver.cpp {module}.o -o driver");
        AssertAgrees(table, cases, "./driver");

        // No mutable data, and nothing from outside but mathematics and the copying that a compiler puts in.
        string symbols = Run($"nm {module}.o");
        Assert.DoesNotMatch(" [bBCD] ", symbols);
        Assert.DoesNotMatch(@" U (?!_|(cbrt|exp|log|sqrt|memcpy|memset)\b)", symbols);
    }

    [TheoryWith("python3")]
    [MemberData(nameof(Tables))]
    public void Python_agrees_with_CSharp(string id)
    {
        var (table, module) = Generate(id, "python");
        _scratch.Write("driver.py", Drivers.Python(module, table.Edition));
        AssertAgrees(table, Cases.Of(table), "python3 -W error driver.py");
    }

    [TheoryWith("node")]
    [MemberData(nameof(Tables))]
    public void JavaScript_agrees_with_CSharp(string id)
    {
        var (table, module) = Generate(id, "javascript");
        _scratch.Write("driver.mjs", Drivers.JavaScript(module, table.Edition));
        AssertAgrees(table, Cases.Of(table), "node driver.mjs");
    }

    [TheoryWith("arm-none-eabi-gcc")]
    [InlineData("sgerg88")]
    [InlineData("gerg91")]
    public void The_virial_methods_fit_a_small_processor(string alias)
    {
        const string CortexM4 = "-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16";
        const string Small = "-Os -ffunction-sections -fdata-sections";
        Generate(alias, "c");
        Run($"arm-none-eabi-gcc -std=c99 {Strict} {CortexM4} {Small} -fstack-usage -c {alias}.c");

        // The whole module, and then what a call needs of it with the arithmetic and functions from libraries.
        string linking = $"-nostartfiles -specs=nano.specs -Wl,--gc-sections,-e,{alias}_calculate";
        Run($"arm-none-eabi-gcc {CortexM4} {linking} {alias}.o -lm -o linked");
        foreach (string file in new[] { alias + ".o", "linked" })
        {
            string[] sizes = Run($"arm-none-eabi-size {file}").Split('\n')[1].Split('\t');
            Assert.InRange(Number(sizes[0]) + Number(sizes[1]), 1000, 32_000);
        }

        // No function calls itself, so no call needs more than all frames together.
        var frames = File.ReadLines(_scratch.PathOf(alias + ".su")).Select(line => Number(line.Split('\t')[1]));
        Assert.InRange(frames.Sum(), 100, 2000);
    }

    [Theory]
    [InlineData("c", "gerg2008.h")]
    [InlineData("python", "gerg2008.py")]
    [InlineData("javascript", "gerg2008.mjs")]
    public void A_module_names_its_edition_and_the_source_of_its_numbers(string language, string file)
    {
        var edition = Generate("gerg2008", language).Table.Edition;
        string[] head =
        [
            .. File.ReadLines(_scratch.PathOf(file)).TakeWhile(line => line.StartsWith('#') || line.StartsWith('/')),
        ];
        string text = string.Concat(head.Select(line => line.TrimStart('#', '/')));
        Assert.Contains($"gerg-2008, fingerprint {edition.Fingerprint}", text);
        Assert.Contains("National Institute of Standards and Technology", text);
        Assert.Contains("uncertainty and the phase check are only in the .NET library", text);
        Assert.Contains("temperature: 60 to 700 K", text);
    }

    [FactWith("python3", "gcc", "node")]
    public void The_lines_of_the_manual_print_what_it_shows()
    {
        var blocks = Page.Blocks("docs/reference/other-languages.md").ToLookup(block => block.Language);
        foreach (
            var (language, file, commands) in new[]
            {
                ("c", "main.c", new[] { $"gcc -std=c99 {Strict} main.c sgerg88.c -lm -o main", "./main" }),
                ("python", "main.py", ["python3 main.py"]),
                ("javascript", "main.mjs", ["node main.mjs"]),
            }
        )
        {
            var block = Assert.Single(blocks[language]);
            Generate(Regex.Match(block.Text, "sgerg88|gerg2008|detail").Value, language);
            _scratch.Write(file, block.Text);
            var shown = Regex
                .Matches(block.Text, "(?:#|//) prints (.*)")
                .Select(match => match.Groups[1].Value)
                .ToList();
            Assert.NotEmpty(shown);
            string output = commands.Select(command => Run(command)).ToList()[^1];
            Assert.Null(Page.FirstMissing(shown, output));
        }
    }

    private static double Number(string text) =>
        double.Parse(text.Replace("inf", "Infinity").Replace("-nan", "nan"), CultureInfo.InvariantCulture);

    // C cannot tell a zero from an absent input, except by the choice of a set.
    private static Case? InC(Case inputs, Edition edition)
    {
        var given = Cases.AnalysisOf(inputs);
        int set = edition.InputSets.ToList().FindIndex(each => each.Required.All(given.Has));
        bool IsLostZero(Input input) =>
            given[input] == 0 && !edition.InputSets[set].Required.Contains(input) && input != Component.Hydrogen;
        if (set < 0 || (edition.Composition is null && given.Given.Any(IsLostZero)))
        {
            return null;
        }

        return set == 0 ? inputs : new(inputs) { ["input_set"] = set };
    }

    private static void AssertNear(double expected, string text, double usual)
    {
        double size = double.IsFinite(expected) ? Math.Max(usual, Math.Abs(expected)) : 0;
        Assert.Equal(expected, Number(text), Tolerance * size);
    }

    private static void AssertAnswer(Method method, Case inputs, string[] answer)
    {
        var gas = method.Prepare(Cases.AnalysisOf(inputs));
        var pressure = Pressure.FromMegapascals(inputs.GetValueOrDefault("pressure"));
        var temperature = Temperature.FromKelvin(inputs.GetValueOrDefault("temperature"));
        double[] values = new double[method.Edition.Properties.Count];
        var status = gas.Compute(pressure, temperature, values);
        Assert.Equal(status, (Status)Number(answer[0]));
        if (status != Status.Ok)
        {
            var findings = gas.Explain(pressure, temperature);
            Assert.Contains(answer[1], findings.Select(finding => finding.Cause));
            var finding = findings.First(finding => finding.Cause == answer[1]);
            AssertNear(finding.Value, answer[2], usual: 1);
            if (double.IsFinite(finding.Bound))
            {
                AssertNear(finding.Bound, answer[3], usual: 0);
            }
        }

        foreach (var (index, text) in answer.Skip(4).Index())
        {
            AssertNear(values[index], text, UsualSize.GetValueOrDefault(method.Edition.Properties[index].Property));
        }

        Assert.True(status == Status.Refused || answer.Length == 4 + values.Length);
    }

    private void AssertAgrees(Table table, List<Case> cases, string command)
    {
        var method = BuiltInMethods.Find(table.Edition.Id) ?? table.ToMethod();
        var lines = cases.ConvertAll(inputs =>
            string.Join(' ', inputs.Select(each => FormattableString.Invariant($"{each.Key}={each.Value:R}")))
        );
        string[] answers = Run(command, string.Join('\n', lines) + "\n").TrimEnd().Split('\n');
        Assert.Equal(("0", cases.Count), (answers[0], answers.Length - 1));
        foreach (var (inputs, line, answer) in cases.Zip(lines, answers.Skip(1)))
        {
            var fault = Record.Exception(() => AssertAnswer(method, inputs, answer.Split(' ')));
            Assert.True(fault is null, $"{line}\n{answer}\n{fault?.Message}");
        }

        Assert.Equal("012", string.Concat(answers.Skip(1).Select(answer => answer[0]).Distinct().Order()));
    }

    private (Table Table, string Module) Generate(string id, string language)
    {
        string name = id == Amendment ? _scratch.Write(id + ".yaml", AmendmentText) : id;
        var run = Tool.Run("generate", name, "--language", language, "-o", _scratch.Folder);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        var table = BuiltInTables.Find(id) ?? TableReader.ReadFile(name).Table!;
        return (table, Path.GetFileNameWithoutExtension(run.Output.Split('\n')[0]));
    }

    private string Run(string command, string input = "") => Programs.Run(_scratch.Folder, command, input);
}
