# yaml-language-server: $schema=table.schema.json
format: 1
id: gost-r-8.769-2011
alias: sgerg88
type: GostR8769
namespace: GasStandards
designation: GOST R 8.769-2011
title: SGERG-88, from calorific value, relative density and carbon dioxide (ISO 12213-3:2006)
equation: sgerg88

inputs:
  clause: "4.3"

properties:
  z:                     {clause: "(1), (B.41)", decimals: 4, agreement: 1e-5} # 4.5.4; annex B's opening
  compressibility_ratio: {clause: "(B.41) over its value at 0 °C and 101.325 kPa", decimals: 4}
  density:               {clause: "(B.42)", digits: 3}
  molar_density:         {clause: "(2)", digits: 4}

coefficients:
  constants:
    clause: table B.1
    values:
      hydrogen_calorific_value: 285.83        # H_H2, MJ/kmol
      carbon_monoxide_calorific_value: 282.98 # H_CO, MJ/kmol
      nitrogen_molar_mass: 28.0135            # kg/kmol
      carbon_dioxide_molar_mass: 44.010
      hydrogen_molar_mass: 2.0159
      carbon_monoxide_molar_mass: 28.010
      gas_constant: 0.0831451                 # R, m3 bar/(kmol K)
      ideal_molar_volume: 22.414097           # V_m,n(id), m3/kmol
      air_density: 1.292923                   # rho_n(air), kg/m3

  characterisation:
    clause: (B.2), (B.5)
    values:
      carbon_monoxide_per_hydrogen: 0.0964
      molar_mass_intercept: -2.709328 # M_CH = intercept + slope H_CH
      molar_mass_slope: 0.021062199

  second_virial: # B = b0 + b1 T + b2 T^2; 1 hydrocarbon, 2 N2, 3 CO2, 4 H2, 5 CO
    clause: table B.2
    unit: m3/kmol
    columns: [b0, b1, b2]
    rows:
      H0:   [-4.25468e-1,  2.86500e-3,  -4.62073e-6]
      H1:   [ 8.77118e-4, -5.56281e-6,   8.81510e-9]
      H2:   [-8.24747e-7,  4.31436e-9, -6.08319e-12]
      "22": [-1.44600e-1,  7.40910e-4,  -9.11950e-7]
      "33": [-8.68340e-1,  4.03760e-3,  -5.16570e-6]
      "44": [-1.10596e-3,  8.13385e-5,  -9.87220e-8]
      "55": [-1.30820e-1,  6.02540e-4,  -6.44300e-7]
      "14": [-5.21280e-2,  2.71570e-4,  -2.50000e-7]
      "15": [-6.87290e-2, -2.39381e-6,   5.18195e-7]
      "23": [-3.39693e-1,  1.61176e-3,  -2.04429e-6]
      "24": [ 1.20000e-2,     0.00000,      0.00000]

  third_virial: # C = c0 + c1 T + c2 T^2
    clause: table B.3
    unit: m6/kmol2
    columns: [c0, c1, c2]
    rows:
      H0:    [-3.02488e-1,  1.95861e-3,  -3.16302e-6]
      H1:    [ 6.46422e-4, -4.22876e-6,   6.88157e-9]
      H2:    [-3.32805e-7,  2.23160e-9, -3.67713e-12]
      "222": [ 7.84980e-3, -3.98950e-5,   6.11870e-8]
      "333": [ 2.05130e-3,  3.48880e-5,  -8.37030e-8]
      "444": [ 1.04711e-3, -3.64887e-6,   4.67095e-9]
      "115": [ 7.36748e-3, -2.76578e-5,   3.43051e-8]
      "223": [ 5.52066e-3, -1.68609e-5,   1.57169e-8]
      "233": [ 3.58783e-3,  8.06674e-6,  -3.25798e-8]

  interaction:
    clause: (B.23), (B.24), (B.33) to (B.36)
    values:
      b12_base: 0.72 # y12 = base + curvature (temperature - T)^2
      b12_curvature: 1.875e-5
      b12_temperature: 320
      b13: -0.865
      c112_base: 0.92 # y112 = y122 = base + slope (T - temperature)
      c112_slope: 0.0013
      c112_temperature: 270
      c113: 0.92 # also y133
      c114: 1.20
      c123: 1.10

settings:
  reference_state:
    clause: "3.2.2"
    values:
      temperature: 273.15 # K
      pressure: 0.101325  # MPa

  hydrogen:
    clause: "4.2"
    values:
      threshold: 0.001 # less than this counts as none

  iteration:
    clause: B.2.1, (B.9), (B.11), (B.26), (B.40)
    values:
      first_hydrocarbon_calorific_value: 1000 # MJ/kmol
      first_second_virial: -0.065             # m3/kmol
      secant_step: 1                          # MJ/kmol
      density_tolerance: 1e-6                 # kg/m3
      calorific_value_tolerance: 1e-4         # MJ/m3
      pressure_tolerance: 1e-5                # bar

  consistency: # d > base + nitrogen x_N2 + carbon_dioxide x_CO2 - hydrogen x_H2
    clause: (B.43), (B.46)
    values:
      base: 0.55
      nitrogen: 0.4
      carbon_dioxide: 0.97
      hydrogen: 0.45

  input_sets:
    clause: "4.3.2"
    values:
      carbon_dioxide_allowance: 0.001 # set B: a derived fraction this little below zero is zero

limits:
  pressure:         {min: 0, max: 12, unit: MPa, clause: "4.4.2"}
  temperature:      {min: 250, max: 338, unit: K, clause: "4.4.1, last paragraph, and 4.4.2"}
  carbon_dioxide:   {min: 0, max: 0.30, clause: "4.4.2"}
  hydrogen:         {min: 0, max: 0.10, clause: "4.4.2"}
  calorific_value:  {min: 20, max: 48, unit: MJ/m3, clause: "4.4.2"}
  relative_density: {min: 0.55, max: 0.90, clause: "4.4.2"}

  # The consistency checks of B.5.
  nitrogen:
    min: -0.01
    max: 0.5
    clause: (B.44)
    advice: &one_gas Check that the inputs are of one gas and at the stated reference conditions.
  inerts: {max: 0.5, clause: (B.45)}
  consistent_inputs:
    of: relative_density
    above: least_relative_density
    clause: (B.43)
    advice: The inputs contradict each other.
  consistent_nitrogen:
    of: relative_density
    above: least_relative_density_with_nitrogen
    clause: (B.46)
    advice: The inputs contradict each other.
  nitrogen_agreement:
    of: nitrogen_disagreement
    max: 0.01
    outside: warn
    clause: "4.3.2"
    advice: All four inputs were given, so set A was used and the given nitrogen was not.

  # Components that are not inputs. Each is checked when it is given.
  methane:         {min: 0.5, clause: "4.4.2"}
  ethane:          {max: 0.20, clause: "4.4.2"}
  propane:         {max: 0.05, clause: "4.4.2"}
  butanes:         {of: [n_butane, isobutane], max: 0.015, clause: "4.4.1"}
  pentanes:        {of: [n_pentane, isopentane, neopentane], max: 0.005, clause: "4.4.1"}
  n_hexane:        {max: 0.001, clause: "4.4.1"}
  n_heptane:       {max: 0.0005, clause: "4.4.1"}
  octanes_plus:    {of: [n_octane, n_nonane, n_decane], max: 0.0005, clause: "4.4.1"}
  carbon_monoxide: {max: 0.03, clause: "4.4.1"}
  helium:          {max: 0.005, clause: "4.4.1"}
  water:           {max: 0.00015, clause: "4.4.1"}

  # Pipeline gas. Between these and the limits above lies the wider range.
  pipeline_temperature:
    of: temperature
    min: 263
    unit: K
    outside: warn
    clause: "4.4.1"
    advice: The standard lets a program go this low, and states no uncertainty here.
  pipeline_carbon_dioxide:   {of: carbon_dioxide, max: 0.20, outside: warn, clause: "4.4.1", advice: &wider "The gas is in the wider range of 4.4.2, where the uncertainty is larger."}
  pipeline_calorific_value:  {of: calorific_value, min: 30, max: 45, unit: MJ/m3, outside: warn, clause: "4.4.1", advice: *wider}
  pipeline_relative_density: {of: relative_density, max: 0.80, outside: warn, clause: "4.4.1", advice: *wider}
  pipeline_nitrogen:         {of: nitrogen, max: 0.20, outside: warn, clause: "4.4.1", advice: *wider}
  pipeline_methane:          {of: methane, min: 0.7, outside: warn, clause: "4.4.1", advice: *wider}
  pipeline_ethane:           {of: ethane, max: 0.10, outside: warn, clause: "4.4.1", advice: *wider}
  pipeline_propane:          {of: propane, max: 0.035, outside: warn, clause: "4.4.1", advice: *wider}
  virial_series:
    of: z
    min: &least_z 0.53
    outside: warn
    clause: &found not in the standard; found with GERG-2008
    advice: The fluid is too dense for the truncated virial series, and may be condensing. Use gerg2008 with its composition.

  # Where no gas exists or the equation has no real value, even for a caller who extrapolates.
  negative_carbon_dioxide: {of: carbon_dioxide, min: 0, outside: impossible, clause: "4.3.2", advice: *one_gas}
  hydrocarbon_third_virial:
    above: 0
    unit: m6/kmol2
    outside: impossible
    clause: (B.32)
    advice: No real gas has these inputs; check them and their reference conditions.

uncertainty: # of z, in percent; the first band that fits applies
  beyond_the_series:
    clause: *found
    where: {z: {below: *least_z}}
    percent: {z: ~}
    note: The fluid is too dense for the truncated virial series.
  pipeline_to_10_mpa:
    clause: "4.5.1"
    where:
      pressure: {max: 10}
      temperature: {min: 263}
      nitrogen: {max: 0.20}
      carbon_dioxide: {max: 0.09}
      methane: {min: 0.7}
      ethane: {max: 0.10}
      propane: {max: 0.035}
      calorific_value: {min: 30, max: 45}
      relative_density: {max: 0.80}
    percent: {z: 0.1}
    note: &unseen Ethane and propane are taken to be inside the band unless they are given.
  pipeline_to_12_mpa:
    clause: "4.5.1"
    where:
      pressure: {above: 10, max: 12}
      temperature: {min: 263}
      nitrogen: {max: 0.20}
      carbon_dioxide: {max: 0.09}
      methane: {min: 0.7}
      ethane: {max: 0.10}
      propane: {max: 0.035}
      calorific_value: {min: 30, max: 45}
      relative_density: {max: 0.80}
    percent: {z: 0.2}
    note: *unseen
  pipeline_rich_in_carbon_dioxide:
    clause: "4.5.1"
    where:
      pressure: {max: 6}
      temperature: {min: 263}
      nitrogen: {max: 0.20}
      carbon_dioxide: {above: 0.09, max: 0.20}
      methane: {min: 0.7}
      ethane: {max: 0.10}
      propane: {max: 0.035}
      calorific_value: {min: 30, max: 45}
      relative_density: {max: 0.80}
    percent: {z: 0.1}
    note: *unseen
  wider_first:
    clause: table E.1
    where: {pressure: {max: 10}, temperature: {min: 263}, calorific_value: {max: 45}, nitrogen: {below: 0.20}, carbon_dioxide: {below: 0.09}, ethane: {above: 0, below: 0.10}, propane: {below: 0.035}}
    percent: {z: 0.1}
    note: *unseen
  wider_second:
    clause: table E.1
    where: {pressure: {max: 10}, temperature: {min: 263}, calorific_value: {max: 45}, nitrogen: {below: 0.50}, carbon_dioxide: {below: 0.12}, ethane: {below: 0.11}, propane: {below: 0.04}}
    percent: {z: 0.2}
    note: *unseen
  wider_third:
    clause: table E.1
    where: {pressure: {max: 10}, temperature: {min: 263}, calorific_value: {max: 45}, nitrogen: {below: 0.50}, carbon_dioxide: {below: 0.23}, ethane: {below: 0.12}, propane: {below: 0.045}}
    percent: {z: 0.5}
    note: *unseen
  elsewhere:
    clause: "4.5"
    percent: {z: ~}
    note: Only the standard's diagrams, if anything, cover this gas and state.

typical_errors: # absolute
  clause: table 2
  values:
    pressure: 0.02    # MPa
    temperature: 0.15 # K
    carbon_dioxide: 0.002
    hydrogen: 0.005
    relative_density: 0.0013
    calorific_value: 0.06 # MJ/m3

reference_conditions: # combustion/metering; factors that lead to the first row
  25C/0C:             {clause: D.1}
  0C/0C:              {clause: table D.4, calorific_value: 0.9974}
  15C/15C:            {clause: table D.4, calorific_value: 1.0543, relative_density: 1.0002}
  60F/60F/101.592kPa: {clause: table D.4, calorific_value: 1.0535, relative_density: 1.0002}
  60F/60F/101.560kPa: {clause: table D.4, calorific_value: 1.0539, relative_density: 1.0002}
  25C/20C:            {clause: "no printed factor: derived from the equation's own molar volumes", air_density: 1.20445}

countries:
  clause: table D.1
  values:
    australia: [15C/15C]
    austria: [25C/0C]
    belgium: [25C/0C]
    canada: [15C/15C]
    denmark: [25C/0C]
    france: [0C/0C]
    germany: [25C/0C]
    ireland: [15C/15C]
    italy: [25C/0C]
    japan: [0C/0C]
    netherlands: [25C/0C]
    russia: [25C/0C, 25C/20C]
    united_kingdom: [15C/15C]
    united_states: [15C/15C]

examples:
  gas_1:
    clause: tables C.1 and C.2
    gas: {carbon_dioxide: 0.006, hydrogen: 0.000, relative_density: 0.581, calorific_value: 40.66}
    units: {pressure: bar, temperature: C}
    columns: [pressure, temperature, z]
    rows:
      - [ 60, -3.15, 0.84084]
      - [ 60,  6.85, 0.86202]
      - [ 60, 16.85, 0.88007]
      - [ 60, 36.85, 0.90881]
      - [ 60, 56.85, 0.92996]
      - [120, -3.15, 0.72146]
      - [120,  6.85, 0.75969]
      - [120, 16.85, 0.79257]
      - [120, 36.85, 0.84492]
      - [120, 56.85, 0.88322]
  gas_2:
    clause: tables C.1 and C.2
    gas: {carbon_dioxide: 0.005, hydrogen: 0.000, relative_density: 0.609, calorific_value: 40.62}
    units: {pressure: bar, temperature: C}
    columns: [pressure, temperature, z]
    rows:
      - [ 60, -3.15, 0.83397]
      - [ 60,  6.85, 0.85615]
      - [ 60, 16.85, 0.87500]
      - [ 60, 36.85, 0.90491]
      - [ 60, 56.85, 0.92690]
      - [120, -3.15, 0.71140]
      - [120,  6.85, 0.75079]
      - [120, 16.85, 0.78472]
      - [120, 36.85, 0.83877]
      - [120, 56.85, 0.87832]
  gas_3:
    clause: tables C.1 and C.2
    gas: {carbon_dioxide: 0.015, hydrogen: 0.000, relative_density: 0.650, calorific_value: 43.53}
    units: {pressure: bar, temperature: C}
    columns: [pressure, temperature, z]
    rows:
      - [ 60, -3.15, 0.79415]
      - [ 60,  6.85, 0.82210]
      - [ 60, 16.85, 0.84553]
      - [ 60, 36.85, 0.88223]
      - [ 60, 56.85, 0.90893]
      - [120, -3.15, 0.64322]
      - [120,  6.85, 0.69062]
      - [120, 16.85, 0.73196]
      - [120, 36.85, 0.79778]
      - [120, 56.85, 0.84554]
  gas_4:
    clause: tables C.1 and C.2
    gas: {carbon_dioxide: 0.016, hydrogen: 0.095, relative_density: 0.599, calorific_value: 34.16}
    units: {pressure: bar, temperature: C}
    columns: [pressure, temperature, z]
    rows:
      - [ 60, -3.15, 0.88569]
      - [ 60,  6.85, 0.90150]
      - [ 60, 16.85, 0.91507]
      - [ 60, 36.85, 0.93684]
      - [ 60, 56.85, 0.95302]
      - [120, -3.15, 0.80843]
      - [120,  6.85, 0.83613]
      - [120, 16.85, 0.85999]
      - [120, 36.85, 0.89827]
      - [120, 56.85, 0.92662]
  gas_5:
    clause: tables C.1 and C.2
    gas: {carbon_dioxide: 0.076, hydrogen: 0.000, relative_density: 0.686, calorific_value: 36.64}
    units: {pressure: bar, temperature: C}
    columns: [pressure, temperature, z]
    rows:
      - [ 60, -3.15, 0.82664]
      - [ 60,  6.85, 0.85017]
      - [ 60, 16.85, 0.87003]
      - [ 60, 36.85, 0.90124]
      - [ 60, 56.85, 0.92394]
      - [120, -3.15, 0.69557]
      - [120,  6.85, 0.73828]
      - [120, 16.85, 0.77463]
      - [120, 36.85, 0.83166]
      - [120, 56.85, 0.87269]
  gas_6:
    clause: tables C.1 and C.2
    gas: {carbon_dioxide: 0.011, hydrogen: 0.000, relative_density: 0.644, calorific_value: 36.58}
    units: {pressure: bar, temperature: C}
    columns: [pressure, temperature, z]
    rows:
      - [ 60, -3.15, 0.85406]
      - [ 60,  6.85, 0.87388]
      - [ 60, 16.85, 0.89071]
      - [ 60, 36.85, 0.91736]
      - [ 60, 56.85, 0.93690]
      - [120, -3.15, 0.74939]
      - [120,  6.85, 0.78473]
      - [120, 16.85, 0.81490]
      - [120, 36.85, 0.86266]
      - [120, 56.85, 0.89749]

regression: # not from the standard: computed by tests/Oracle, to pin digits that the printed examples leave free
  rich_in_hydrogen:
    clause: computed
    gas: {carbon_dioxide: 0.02, hydrogen: 0.5, relative_density: 0.45, calorific_value: 27}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, density]
    rows:
      - [12, 250, 0.9169974, 82.0448]
      - [12, 338, 1.0020179, 55.5350]
  rich_in_inerts:
    clause: computed
    gas: {carbon_dioxide: 0.28, hydrogen: 0.02, relative_density: 0.95, calorific_value: 17}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, density]
    rows:
      - [12, 255, 0.6475682, 240.0249]
      - [12, 338, 0.9039970, 129.7174]
  rich_in_nitrogen:
    clause: computed
    gas: {carbon_dioxide: 0.01, hydrogen: 0.2, relative_density: 0.72, calorific_value: 13}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, density]
    rows:
      - [12, 250, 0.9281620, 129.7070]
      - [12, 338, 1.0077521,  88.3602]

errata:
  coefficients.second_virial:
    copy: no decimal commas
    reason: Read from table B.2 of GB/T 17747.3-2011. The listing of annex F agrees.
  coefficients.third_virial:
    copy: no decimal commas, and rows H0 and H1 twice
    reason: Read from table B.3 of GB/T 17747.3-2011. The listing of annex F agrees.
  formulas (B.19), (B.21), (B.26):
    copy: x5 as oxygen; the middle bracket times H squared; repeat when the criterion is met
    reason: x5 is carbon monoxide, the bracket multiplies H, and the loop repeats until the criterion is met, as in annex F.
  formula (B.42):
    inferred: true
    reason: The note's rounding of Z and Zn to four decimals is left to the report. Rounding first moves the density by up to 0.015 %.
  settings.input_sets.carbon_dioxide_allowance:
    inferred: true
    reason: Not in the standard. A relative density printed to three decimals leaves a derived fraction uncertain by this much.
  limits.temperature:
    inferred: true
    reason: The text's 250 K and 338 K are used. The listing has -23 °C and 65 °C, which are 0.15 K higher.
  limits.virial_series:
    inferred: true
    reason: >-
      Not in the standard. Just below it, z of real and heavy gases that stay in one phase is off GERG-2008 by 2 % in the
      median, and by 10 % near z = 0.36. The pipeline gases among NIST's 200 samples reach no lower than 0.54.
  limits.nitrogen_agreement:
    inferred: true
    reason: Not in the standard. It is the error that (B.44) allows a derived nitrogen fraction.
  uncertainty.wider_first:
    inferred: true
    reason: >-
      Table E.1 limits ethane and propane, which are not inputs. Its 0.1 % column is used only when ethane is given,
      and no column above 45 MJ/m3, where a gas is nearly always richer in them than the table allows.
  reference_conditions.25C/20C:
    inferred: true
    reason: >-
      Table D.1 lists these conditions and table D.4 has no factor for them. The density of air at 20 °C, in kg/m3,
      is 1.20400 / 0.99963 from table 1 of GOST 30319.1-96.
