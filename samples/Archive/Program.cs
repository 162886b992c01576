using GasStandards;
using GasStandards.Metering;

// The method wants the standard density, which the meter derives from each composition by ISO 6976.
var meter = new Meter(Gost30319Part2.Method, new BaseConditions(Temperature.FromCelsius(20)));
var day = new DateTime(2026, 3, 1);
var gases = new GasHistory(
    meter,
    [(day.AddHours(6), Analysis(96.2, 2.1, 0.6, 0.7, 0.4)), (day.AddHours(8), Analysis(94.0, 3.6, 0.9, 1.0, 0.5))]
);

// The readings of samples/data/hourly.csv. The first has no analysis yet.
(int Hour, double Bar, double Celsius, double Volume)[] readings =
[
    (5, 39.8, 6.1, 980.0),
    (6, 40.2, 6.0, 1015.5),
    (7, 41.0, 6.4, 1120.0),
    (8, 40.6, 6.9, 1098.5),
];
var totals = new VolumeTotals();
foreach (var (hour, bar, celsius, volume) in readings)
{
    var gas = gases.At(day.AddHours(hour));
    totals.Add(gas.Convert(Pressure.FromBar(bar), Temperature.FromCelsius(celsius), volume));
}

Console.WriteLine($"{totals.BaseVolume:F0} m3 at {meter.BaseConditions}, {totals.Energy:F0} MJ");
Console.WriteLine($"left out: {totals.LeftOutCount} reading with {totals.LeftOutVolume} m3");

static GasAnalysis Analysis(double methane, double ethane, double propane, double nitrogen, double carbonDioxide) =>
    new()
    {
        [Component.Methane] = methane / 100,
        [Component.Ethane] = ethane / 100,
        [Component.Propane] = propane / 100,
        [Component.Nitrogen] = nitrogen / 100,
        [Component.CarbonDioxide] = carbonDioxide / 100,
    };
