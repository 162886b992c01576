using GasStandards;
using GasStandards.Model.Tables;
using GasStandards.Validation;

// The package must bring the table reader, its YAML parser and the built-in editions with it.
var table = BuiltInTables.Find("gerg91")!;
var result = new CrossCheck(table).Check(GasProperty.Z, point =>
    Gost30319Part2.GasFrom(point.Gas).At(point.Pressure, point.Temperature).Z
);
Console.WriteLine($"conforms: {result.Conforms}");
