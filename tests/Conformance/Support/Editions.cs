using System.Collections.Concurrent;
using GasStandards.Model.Tables;

namespace GasStandards.Tests;

/// <summary>
/// The editions that take a state, each as generated code, as an interpreted table and as the oracle.
/// </summary>
internal static class Editions
{
    public const string Sgerg = "gost-r-8.769-2011";
    public const string Chinese = "gb-t-17747.3-2011";
    public const string Gerg91 = "gost-30319.2-2015";
    public const string Vnic = "gost-30319.3-96";
    public const string Amended = "gost-30319.3-96-amd1";
    public const string Lng = "gost-r-56851-2016";
    public const string Detail = "aga8-detail-2017";
    public const string Gerg08 = "gerg-2008";

    // Gas 1 of table C.1, mixture 1 of table Б.1, the gas of annex Б and mixture 2 of table Б.1, in that order.
    public const string SgergGas = "calorific_value=40.66 relative_density=0.581 carbon_dioxide=0.006";
    public const string Gerg91Gas = "standard_density=0.7 nitrogen=0.003 carbon_dioxide=0.006";
    public const string VnicGas =
        "methane=0.8927 ethane=0.0226 propane=0.0106 isobutane=0.0001 nitrogen=0.0004 carbon_dioxide=0.043 "
        + "hydrogen_sulfide=0.0305 propylene=0.0001";
    public const string LngGas =
        "methane=0.95501 ethane=0.02301 propane=0.00291 isobutane=0.00038 n_butane=0.00063 isopentane=0.00012 "
        + "n_pentane=0.00089 nitrogen=0.01701 carbon_dioxide=0.00004";

    public const string PipelineGas = "methane=0.9 ethane=0.05 propane=0.01 nitrogen=0.03 carbon_dioxide=0.01";

    private static readonly ConcurrentDictionary<string, Method> Interpreters = new();
    private static readonly ConcurrentDictionary<string, PlainMethod> Oracles = new();

    public static IReadOnlyList<string> Ids { get; } =
    [.. BuiltInMethods.All.Where(method => method.Edition.TakesState).Select(method => method.Edition.Id)];

    public static TheoryData<string> All => [.. Ids];

    public static GasOptions Extrapolating { get; } = new() { Extrapolate = true };

    public static Method Generated(string id) => BuiltInMethods.Find(id)!;

    public static Method Interpreted(string id) =>
        Interpreters.GetOrAdd(id, key => BuiltInTables.Find(key)!.ToMethod());

    public static IEnumerable<GasProperty> Properties(string id) =>
        Generated(id).Edition.Properties.Select(rules => rules.Property);

    public static PlainMethod Plain(string id) => Oracles.GetOrAdd(id, PlainMethod.BuiltIn);

    public static PreparedGas Prepare(string id, string gas, GasOptions? options = null) =>
        Generated(id).Prepare(Inputs.Analysis(gas), options);

    /// <summary>With the inputs stated at reference conditions, such as 15C/15C.</summary>
    public static PreparedGas PrepareAt(string id, string conditions, string gas) =>
        Generated(id).Prepare(Inputs.Analysis(gas, conditions));

    public static PlainGas PlainGasOf(string id, string gas) => Plain(id).Prepare(Inputs.Parse(gas));

    /// <summary>A gas and a state well inside the edition's range.</summary>
    public static (string Gas, double Pressure, double Temperature) Typical(string id) =>
        id switch
        {
            Sgerg or Chinese => (SgergGas, 6, 290),
            Gerg91 => (Gerg91Gas, 5, 300),
            Vnic or Amended => (VnicGas, 5, 300),
            Lng => (LngGas, 3, 120),
            _ => (PipelineGas, 5, 300),
        };
}
