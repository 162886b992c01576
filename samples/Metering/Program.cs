using GasStandards;

// Prepare a gas once for each analysis. This is gas 1 of GOST R 8.769-2011, annex C.
var gas = GostR8769.Gas(
    CalorificValue.FromMegajoulesPerCubicMetre(40.66),
    relativeDensity: 0.581,
    carbonDioxide: MoleFraction.FromPercent(0.6)
);
Console.WriteLine($"{gas.Edition.Designation}, table {GostR8769.Fingerprint}");
Console.WriteLine($"z = {gas.At(Pressure.FromBar(60), Temperature.FromCelsius(-3.15)).Z:F5}");

// Evaluate an archive of readings in one call. A bad reading gets its status, and the others their values.
Pressure[] pressures = [Pressure.FromBar(60), Pressure.FromBar(120), Pressure.FromBar(150)];
Temperature[] temperatures =
[
    Temperature.FromCelsius(16.85),
    Temperature.FromCelsius(16.85),
    Temperature.FromCelsius(16.85),
];
var results = new GostR8769.Result[pressures.Length];
gas.Evaluate(pressures, temperatures, results);

for (int reading = 0; reading < results.Length; reading++)
{
    Console.WriteLine(
        results[reading].Status == Status.Refused
            ? $"{pressures[reading]}: refused: {gas.Explain(pressures[reading], temperatures[reading])[0]}"
            : $"{pressures[reading]}: z = {results[reading].Z:F5}"
    );
}
