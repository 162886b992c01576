namespace GasStandards.Metering;

/// <summary>A gas at the base conditions: how much of it a cubic metre holds, and how much energy.</summary>
internal sealed class BaseState
{
    // Near one atmosphere, z of a gas is above 0.9, and that of a liquid below 0.02.
    private const double LeastZOfGas = 0.5;

    private readonly PreparedGas _gas;
    private readonly BaseConditions _conditions;

    public BaseState(PreparedGas gas, GasAnalysis given, BaseConditions conditions)
    {
        _gas = gas;
        _conditions = conditions;
        Amount = gas.AmountAt(conditions);
        if (gas.Status == Status.Refused)
        {
            return;
        }

        // What is wrong with the gas itself is said at every state anyway.
        var ofState = gas.Explain(conditions.Pressure, conditions.Temperature).Except(gas.Findings);
        var beyondRange = ofState.Where(finding => finding.Severity > Severity.Warning);
        Findings.AddRange(beyondRange.Select(finding => Remarks.AtBase(finding, conditions)));

        if (!IsGasAt(conditions))
        {
            return;
        }

        var stated = given.ReferenceConditions ?? gas.Edition.Conversions.Select(row => row.From).FirstOrDefault();
        if (given.Has(Input.CalorificValue) && stated is not null)
        {
            SetCalorificValue(given[Input.CalorificValue], stated);
        }
        else if (gas.Edition.Composition is not null || Calorimetry.IsComposition(given, gas.Options))
        {
            UseComposition(given);
        }
    }

    /// <summary>As <see cref="PreparedGasExtensions.Amount"/>.</summary>
    public double Amount { get; }

    /// <summary>The superior one, in MJ for each m³ at the base conditions; NaN when it is not known.</summary>
    public double CalorificValue { get; private set; } = double.NaN;

    public Temperature? Combustion { get; private set; }

    public List<Finding> Findings { get; } = [];

    private bool IsGasAt(BaseConditions conditions)
    {
        double z = _gas.ZAt(conditions);
        if (z < LeastZOfGas)
        {
            Findings.Add(Remarks.LiquidAtBase(z, LeastZOfGas, conditions));
            return false;
        }

        return true;
    }

    private void UseComposition(GasAnalysis given)
    {
        var combustion = given.ReferenceConditions?.Combustion ?? Calorimetry.UsualCombustion;
        var conditions = _conditions.WithCombustion(combustion);
        var calorimetry = new Calorimetry(given, conditions, _gas.Options);
        if (calorimetry.IsRefused)
        {
            // ISO 6976 has only a few metering temperatures, and the base may be another.
            conditions = BaseConditions.Standard.WithCombustion(combustion);
            calorimetry = new Calorimetry(given, conditions, _gas.Options);
        }

        if (calorimetry.IsRefused)
        {
            Findings.Add(Remarks.NoEnergy(calorimetry.Findings[0]));
            return;
        }

        SetCalorificValue(calorimetry[Input.CalorificValue], conditions);
    }

    private void SetCalorificValue(double value, ReferenceConditions stated)
    {
        if (!IsGasAt(BaseConditions.Of(stated)))
        {
            return;
        }

        // The method has checked a calorific value only if it is one of its inputs.
        double atBase = value * Amount / _gas.AmountAt(BaseConditions.Of(stated));
        if (atBase is > 0 and <= double.MaxValue)
        {
            CalorificValue = atBase;
            Combustion = stated.Combustion;
        }
        else
        {
            Findings.Add(Remarks.NoCalorificValue(value, stated));
        }
    }
}
