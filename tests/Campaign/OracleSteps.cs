namespace GasStandards.Campaign;

/// <summary>
/// The oracle's formulas, each by the text that it starts with, and the steps that it computes. The density solvers
/// are no steps, and are left out.
/// </summary>
internal static class OracleSteps
{
    private const string Table = """
        gerg91 | PlainGerg91 | _xe = 1 | equivalent_hydrocarbon
        gerg91 | PlainGerg91 | StandardZ = 1 | reference_z
        gerg91 | PlainGerg91 | MolarMass = h[2] | molar_mass
        gerg91 | PlainGerg91 | HydrocarbonMolarMass = ( | hydrocarbon_molar_mass
        gerg91 | PlainGerg91 | _hydrocarbonHeat = h | hydrocarbon_calorific_value
        gerg91 | PlainGerg91 | return (_xe * _xe * b1) | second_virial second_virial_12 second_virial_13
        gerg91 | PlainGerg91 | return (_xe * _xe * _xe | third_virial third_virial_1*
        gerg91 | PlainGerg91 | b0 = b * | cubic_b0
        gerg91 | PlainGerg91 | c0 = b * | cubic_c0
        gerg91 | PlainGerg91 | a0 = 1 + | cubic_a0
        gerg91 | PlainGerg91 | z = (1 + a2 | z
        gerg91 | PlainGerg91 | exponent = | isentropic_exponent
        gerg91 | PlainGerg91 | speed = _m | speed_of_sound
        gerg91 | PlainGerg91 | ofTemperature = | viscosity
        gerg91 | PlainGerg91 | ofGas = | viscosity
        gerg91 | PlainGerg91 | excess = | viscosity reduced_pressure reduced_temperature
        gerg91 sgerg88 | VirialTable | => _b12 + | second_virial_factor
        gerg91 sgerg88 | VirialTable | => _c112 + | third_virial_factor
        sgerg88 | PlainSgerg88 | _normalDensity = rel | normal_density
        sgerg88 | PlainSgerg88 | _x5 = _m | model_carbon_monoxide
        sgerg88 | PlainSgerg88 | b12 = _m | second_virial_12
        sgerg88 | PlainSgerg88 | b13 = _m | second_virial_13
        sgerg88 | PlainSgerg88 | return (x1 * x1 * b11) | second_virial
        sgerg88 | PlainSgerg88 | c112 = _m | third_virial_112
        sgerg88 | PlainSgerg88 | c113 = _m | third_virial_113
        sgerg88 | PlainSgerg88 | c114 = _m | third_virial_114
        sgerg88 | PlainSgerg88 | c123 = _m | third_virial_123
        sgerg88 | PlainSgerg88 | return (x1 * x1 * x1 | third_virial
        sgerg88 | PlainSgerg88 | density = _normalDensity * | density molar_mass
        sgerg88 | PlainSgerg88 | otherHeat = ( | minor_calorific_value
        sgerg88 | PlainSgerg88 | molarMass = | hydrocarbon_calorific_value hydrocarbon_molar_mass
        vnic | PlainVnic | meanSize = | pair_critical_volume
        vnic | PlainVnic | weight = _x | pair_critical_volume
        vnic | PlainVnic | pitzerByVolume = | pair_pitzer_factor
        vnic | PlainVnic | pitzer += | pair_pitzer_factor pitzer_factor
        vnic | PlainVnic | temperatureSquared += | pair_critical_temperature pseudo_critical_temperature
        vnic | PlainVnic | PitzerFactor = pitzer | pitzer_factor
        vnic | PlainVnic | CriticalTemperature = Math | pseudo_critical_temperature
        vnic | PlainVnic | _criticalPressure = 1e-3 | pseudo_critical_pressure
        vnic | PlainVnic | a2 -= | complex_a2
        vnic | PlainVnic | a3 -= | complex_a3
        vnic | PlainVnic | cv = Ideal | reduced_isochoric_heat_capacity
        vnic | PlainVnic | speed = Math | speed_of_sound
        vnic | PlainVnic | viscosity += | reduced_viscosity
        vnic | PlainVnic | xi = | viscosity_scale
        vnic | PlainVnic | exponent = cp | isentropic_exponent
        vnic | PlainVnic | sum += _x[i] | ideal_heat_capacity
        lng | PlainLng | MolarMass += | molar_mass
        lng | PlainLng | _psi[n] += | shape_factor
        lng | PlainLng | sizes = | pair_critical_volume
        lng | PlainLng | weight = _x | pair_critical_volume
        lng | PlainLng | temperature += | pair_critical_temperature pseudo_critical_temperature
        lng | PlainLng | CriticalTemperature = 0.125 | pseudo_critical_temperature
        lng | PlainLng | d = _psi[0] | corresponding_density
        lng | PlainLng | theta = _psi[3] | inverse_corresponding_temperature
        lng | PlainLng | a2 += | complex_a2
        lng | PlainLng | a3 -= | complex_a3
        lng | PlainLng | heatCapacity += | ideal_heat_capacity
        lng | PlainLng | speed = Math | speed_of_sound
        detail | PlainDetail | size = Pow | size
        detail | PlainDetail | energyToFifth = | conformal_energy
        detail | PlainDetail | orientation = Double | orientation
        detail | PlainDetail | quadrupole = Sum | quadrupole
        detail | PlainDetail | highTemperature = Sum | high_temperature
        detail | PlainDetail | Weight: x | second_virial second_virial_term
        detail | PlainDetail | Energy: Binary | second_virial pair_energy
        detail | PlainDetail | G: Binary | second_virial pair_orientation
        detail | PlainDetail | virial = virialPairs | second_virial second_virial_term
        detail | PlainDetail | shape = | series_term
        gerg2008 | PlainGerg2008 | volume = x.Sum | reducing_volume
        gerg2008 | PlainGerg2008 | temperature = x.Sum | reducing_temperature
        gerg2008 | PlainGerg2008 | return 2 * x[i] | reducing_volume reducing_temperature
        gerg2008 | PlainGerg2008 | volume += | reducing_volume pair_critical_volume
        gerg2008 | PlainGerg2008 | temperature += | reducing_temperature pair_critical_temperature
        gerg2008 | PlainGerg2008 | x[pair.I] * | departure_weight
        detail gerg2008 | PlainHelmholtz | sum.ByTau += value | residual_by_tau
        detail gerg2008 | PlainHelmholtz | sum.ByTauTwice += value | residual_by_tau_twice
        detail gerg2008 | PlainHelmholtz | sum.ByBoth += | residual_by_density_and_tau
        detail gerg2008 | PlainHelmholtz | cv = -_gas | reduced_isochoric_heat_capacity
        detail gerg2008 | PlainHelmholtz | JouleThomson = Kilo | joule_thomson
        detail gerg2008 | PlainHelmholtz | Enthalpy = _gas | enthalpy
        detail gerg2008 | PlainHelmholtz | sum.ByTauTwice -= weight | ideal_heat_capacity
        iso6976 | PlainIso6976 | s = Sum | summation_factor
        iso6976 | PlainIso6976 | z = 1 - | z
        iso6976 | PlainIso6976 | airZ = 1 | z_of_air
        iso6976 | PlainIso6976 | mass = Sum | molar_mass
        iso6976 | PlainIso6976 | volume = z | molar_volume
        iso6976 | PlainIso6976 | relativeDensity = mass | relative_density
        iso6976 | PlainIso6976 | water = Sum | water_formed
        iso6976 | PlainIso6976 | gross = Sum | molar_calorific_value
        iso6976 | PlainIso6976 | net = gross | net_molar_calorific_value heat_of_vaporisation
        """;

    private const string CrossTerms =
        "third_virial_112 third_virial_122 third_virial_113 third_virial_133 third_virial_123";

    public static IEnumerable<(string File, string Start, string[] Steps)> Of(string method) =>
        from line in Table.Replace("third_virial_1*", CrossTerms, StringComparison.Ordinal).Split('\n')
        let cells = line.Split('|', StringSplitOptions.TrimEntries)
        where cells[0].Split(' ').Contains(method)
        select (cells[1], cells[2], cells[3].Split(' '));
}
