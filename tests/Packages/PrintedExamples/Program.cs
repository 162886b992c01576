using System.Reflection;
using System.Runtime.Versioning;
using GasStandards;
using GasStandards.Oracle;

// Runs every printed example through the scalar and the batch path of the packed netstandard2.0 build.
foreach (var assembly in new[] { typeof(BuiltInMethods).Assembly, typeof(Method).Assembly })
{
    string framework = assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName;
    if (framework != ".NETStandard,Version=v2.0")
    {
        throw new InvalidOperationException($"{assembly.GetName().Name} is the build for {framework}.");
    }
}

int values = 0;
int misses = 0;
foreach (var method in BuiltInMethods.All)
{
    foreach (var example in PrintedExample.Of(PlainTable.BuiltIn(method.Edition.Id)))
    {
        var analysis = new GasAnalysis();
        foreach (var (name, value) in example.Gas)
        {
            analysis[Input.Find(name)!] = value;
        }

        analysis.ReferenceConditions = example.Reference is null ? null : ReferenceConditions.Parse(example.Reference);
        var gas = method.Prepare(analysis, new GasOptions { Extrapolate = example.Extrapolate });
        var pressure = Pressure.FromMegapascals(example.Pressure);
        var temperature = Temperature.FromKelvin(example.Temperature);
        double[] scalar = new double[method.Edition.Properties.Count];
        double[] batch = new double[scalar.Length];
        gas.Compute(pressure, temperature, scalar);
        gas.Evaluate([pressure], [temperature], batch, new Status[1]);
        foreach (var printed in example.Values.Where(value => !double.IsNaN(value.Value)))
        {
            values++;
            int index = method.Edition.IndexOf(GasProperty.Find(printed.Property)!);
            bool Agrees(double[] row) => Math.Abs(row[index] - printed.Value) <= printed.Within * printed.LastDigit;
            if (!Agrees(scalar) || !Agrees(batch))
            {
                misses++;
                string place = $"{method}, {example.Group}: {printed.Property}";
                Console.WriteLine($"{place} is {scalar[index]} and {batch[index]}, not {printed.Value}.");
            }
        }
    }
}

Console.WriteLine($"netstandard2.0: {values} printed values, {misses} missed");
return values > 0 && misses == 0 ? 0 : 1;
