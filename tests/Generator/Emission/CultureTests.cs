using System.Globalization;
using GasStandards.Model.Tables;
using Microsoft.CodeAnalysis;
using static GasStandards.Tests.Generator.Samples;

namespace GasStandards.Tests.Generator;

public class CultureTests
{
    private const string TrueMinus = "\u2212";

    private static readonly TableSource[] Small =
    [
        .. SmallIds.Select(BuiltIn),
        Amendment(Gerg, "limits: {nitrogen: {min: 0,5}, INDIA: 1}"),
        Amendment(Gerg, "limits: {nitrogen: {min: -0.5, max: -1.5}}", "inverted"),
        Amendment(Lng, "limits: {pressure: {max: 4.5}}", "narrowed"),
    ];

    [Fact]
    public void Code_and_faults_are_the_same_in_every_culture()
    {
        var expected = In(CultureInfo.InvariantCulture, Small);
        CultureInfo[] cultures = [Culture("ru-RU", "-"), Culture("sv-SE", TrueMinus), Culture("tr-TR", "-")];
        Assert.All(cultures, culture => AssertSame(expected, In(culture, Small)));
    }

    [Fact]
    public void The_large_tables_give_the_same_code_with_a_comma_a_true_minus_and_a_dotless_i()
    {
        TableSource[] large = [.. LargeIds.Select(BuiltIn)];
        AssertSame(In(CultureInfo.InvariantCulture, large), In(Culture("tr-TR", TrueMinus), large));
    }

    // With the traits set by hand, so that a machine without ICU tests the same.
    private static CultureInfo Culture(string name, string minus)
    {
        var culture = (CultureInfo)CultureInfo.GetCultureInfo(name).Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NegativeSign = minus;
        return culture;
    }

    private static void AssertSame(GeneratorRunResult expected, GeneratorRunResult actual)
    {
        static string[] Faults(GeneratorRunResult result) => [.. result.Diagnostics.Select(fault => fault.ToString())];

        Assert.NotEmpty(expected.GeneratedSources);
        Assert.Equal(expected.Files(), actual.Files());
        Assert.Equal(Faults(expected), Faults(actual));
    }

    private static GeneratorRunResult In(CultureInfo culture, TableSource[] tables)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = culture;
            return Compiler.Generate(tables);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
