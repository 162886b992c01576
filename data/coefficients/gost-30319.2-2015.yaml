# yaml-language-server: $schema=table.schema.json
format: 1
id: gost-30319.2-2015
alias: gerg91
type: Gost30319Part2
namespace: GasStandards
designation: GOST 30319.2-2015
title: Natural gas, from standard density, nitrogen and carbon dioxide
equation: gerg91

inputs:
  clause: "4.2.1"

properties: # digits as in annex Б
  z:                     {clause: "(19)", decimals: 4}
  compressibility_ratio: {clause: "(19) over (18)", decimals: 4}
  density:               {clause: "(26)", digits: 5}
  molar_density:         {clause: "(26) over (27)", digits: 5}
  speed_of_sound:        {clause: "(32)", decimals: 1}
  isentropic_exponent:   {clause: "(30)", decimals: 3}
  viscosity:             {clause: "(34)", decimals: 2}

coefficients:
  second_virial: # B = b0 + b1 T + b2 T^2; 1 hydrocarbon, 2 N2, 3 CO2; B1 = H0 + H1 H + H2 H^2
    clause: (5) to (8)
    unit: m3/kmol
    columns: [b0, b1, b2]
    rows:
      H0:   [  -0.425468,    2.865e-3,  -4.62073e-6]
      H1:   [ 8.77118e-4, -5.56281e-6,   8.81514e-9]
      H2:   [-8.24747e-7,  4.31436e-9, -6.08319e-12]
      "22": [    -0.1446,   7.4091e-4,   -9.1195e-7]
      "23": [  -0.339693,  1.61176e-3,  -2.04429e-6]
      "33": [   -0.86834,   4.0376e-3,   -5.1657e-6]

  third_virial: # C = c0 + c1 T + c2 T^2
    clause: (9) to (13)
    unit: m6/kmol2
    columns: [c0, c1, c2]
    rows:
      H0:    [  -0.302488,  1.95861e-3,  -3.16302e-6]
      H1:    [ 6.46422e-4, -4.22876e-6,   6.88157e-9]
      H2:    [-3.32805e-7,   2.2316e-9, -3.67713e-12]
      "222": [  7.8498e-3,  -3.9895e-5,    6.1187e-8]
      "333": [  2.0513e-3,   3.4888e-5,   -8.3703e-8]
      "223": [ 5.52066e-3, -1.68609e-5,   1.57169e-8]
      "233": [ 3.58783e-3,  8.06674e-6,  -3.25798e-8]

  interaction:
    clause: (2), (3), (14), (15)
    values:
      b12_base: 0.72 # B* = base + curvature (temperature - T)^2
      b12_curvature: 1.875e-5
      b12_temperature: 320
      b13: -1.73      # the factor of xe xy (B1 B3)^0.5
      c112_base: 0.92 # C* = base + slope (T - temperature)
      c112_slope: 0.0013
      c112_temperature: 270
      c113: 2.76 # the factor of xe^2 xy (C1^2 C3)^(1/3) and of xe xy^2 (C1 C3^2)^(1/3)
      c123: 6.6

  hydrocarbon:
    clause: (16), (17), (27)
    values:
      calorific_value_intercept: 128.64 # He = intercept + slope Me
      calorific_value_slope: 47.479
      ideal_molar_volume: 24.05525
      nitrogen_molar_mass: 28.0135
      carbon_dioxide_molar_mass: 44.01

  standard_z: # zc = 1 - (density rho_c + constant + nitrogen xa + carbon_dioxide xy)^2
    clause: (18)
    values: {density: 0.0741, constant: -0.006, nitrogen: -0.063, carbon_dioxide: -0.0575}

  constants:
    clause: (25), (26), (32)
    values:
      third_of_gas_constant: 2.7715
      gas_constant: 8.31451
      speed_of_sound_factor: 18.591

  isentropic_exponent: # k = a1 (1 + a2 xa) - a3 T (1 - a4 xa) - a5 rho_c + (p/T)^n1 [a6 (1 - xa) (p/T)^n2 + a7 xa]
    clause: (30)
    values: {a1: 1.556, a2: 0.074, a3: 3.9e-4, a4: 0.68, a5: 0.208, n1: 1.43, a6: 384, n2: 0.8, a7: 26.4}

  viscosity: # mu = a1 (T^0.5 + a2 - a3 rho_c^n) / (rho_c^0.5 + a4 - a5 (xa + xy)) [1 + pr^2 / (a6 (Tr - 1))]
    clause: (34)
    values: {a1: 3.24, a2: 1.37, a3: 9.09, n: 0.125, a4: 2.08, a5: 1.5, a6: 30}

  pseudo_critical_pressure: # ppc = factor (constant + density rho_c + xy + nitrogen xa)
    clause: (37)
    values: {factor: 2.9585, constant: 1.608, density: -0.05994, nitrogen: -0.392}

  pseudo_critical_temperature: # Tpc = factor (constant + density rho_c - xy + nitrogen xa)
    clause: (38)
    values: {factor: 88.25, constant: 0.9915, density: 1.759, nitrogen: -1.681}

settings:
  calorific_value: # H = factor (density rho_c + constant + nitrogen xa - xy); only its limit uses it
    clause: table 1, note 2
    values: {factor: 92.819, density: 0.51447, constant: 0.05603, nitrogen: -0.65689}

limits:
  pressure:         {min: 0.1, max: 7.5, unit: MPa, clause: table 1}
  temperature:      {min: 250, max: 350, unit: K, clause: table 1}
  standard_density: {min: 0.66, max: 1.05, unit: kg/m3, clause: table 1}
  nitrogen:         {min: 0, max: 0.20, clause: table 1}
  carbon_dioxide:   {min: 0, max: 0.20, clause: table 1}
  calorific_value:  {min: 20, max: 48, unit: MJ/m3, clause: "table 1, note 2"}
  light_hydrocarbon:
    of: hydrocarbon_molar_mass
    min: 15.7
    unit: kg/kmol
    outside: warn
    voids_uncertainty: true
    clause: (17)
    advice: No hydrocarbon is lighter than methane. Check the inputs, or the gas for hydrogen and helium.
  virial_series:
    of: z
    min: &least_z 0.6
    outside: warn
    clause: &found not in the standard; found with GERG-2008
    advice: The fluid is too dense for the truncated virial series, and may be condensing. Use gerg2008 with its composition.

  # Where the equation has no real value. The stated ranges admit such gases.
  equivalent_hydrocarbon:   {above: 0, outside: impossible, clause: (4)}
  hydrocarbon_third_virial: {above: 0, unit: m6/kmol2, outside: impossible, clause: (9), advice: "Check that the standard density fits the nitrogen and carbon dioxide."}
  discriminant:             {min: 0, outside: impossible, clause: (21), advice: "The gas is too heavy for this temperature and may condense, or its standard density does not fit its nitrogen and carbon dioxide."}
  reduced_temperature:      {above: 1, outside: impossible, clause: "(34), (36)"}

uncertainty: # in percent
  beyond_the_series:
    clause: *found
    where: {z: {below: *least_z}}
    percent: {z: ~, density: ~, isentropic_exponent: ~, speed_of_sound: ~, viscosity: ~}
    note: The fluid is too dense for the truncated virial series.
  light_low:   {clause: table 1, where: {standard_density: {min: 0.66, max: 0.70}, pressure: {min: 0.1, max: 3.0}}, percent: {z: 0.11, density: 0.11}}
  light_high:  {clause: table 1, where: {standard_density: {min: 0.66, max: 0.70}, pressure: {above: 3.0, max: 7.5}}, percent: {z: 0.16, density: 0.16}}
  medium_low:  {clause: table 1, where: {standard_density: {above: 0.70, max: 0.75}, pressure: {min: 0.1, max: 3.0}}, percent: {z: 0.13, density: 0.13}}
  medium_high: {clause: table 1, where: {standard_density: {above: 0.70, max: 0.75}, pressure: {above: 3.0, max: 7.5}}, percent: {z: 0.17, density: 0.17}}
  heavy_low:   {clause: table 1, where: {standard_density: {above: 0.75, max: 1.05}, pressure: {min: 0.1, max: 3.0}}, percent: {z: 0.12, density: 0.12}}
  heavy_high:  {clause: table 1, where: {standard_density: {above: 0.75, max: 1.05}, pressure: {above: 3.0, max: 7.5}}, percent: {z: 0.16, density: 0.16}}
  cold_low:    {clause: tables 2 and 3, where: {temperature: {min: 250, max: 260}, pressure: {min: 0.1, max: 6.0}}, percent: {isentropic_exponent: 2.5, speed_of_sound: 1.3}}
  cold_high:   {clause: tables 2 and 3, where: {temperature: {min: 250, max: 260}, pressure: {above: 6.0, max: 7.5}}, percent: {isentropic_exponent: 4.9, speed_of_sound: 2.7}}
  warm:        {clause: tables 2 and 3, where: {temperature: {above: 260, max: 350}}, percent: {isentropic_exponent: 2.5, speed_of_sound: 1.3}}
  viscosity_low:  {clause: table 4, where: {pressure: {min: 0.1, max: 1.0}}, percent: {viscosity: 5.6}}
  viscosity_high: {clause: table 4, where: {pressure: {above: 1.0, max: 7.5}}, percent: {viscosity: 6.7}}

examples:
  mixture_1:
    clause: tables Б.1 and Б.2
    gas: {standard_density: 0.7000, nitrogen: 0.003, carbon_dioxide: 0.006}
    columns: [temperature, pressure, density, z, speed_of_sound, isentropic_exponent, viscosity]
    rows:
      - [250.00, 0.1, 0.8112, 0.9966, 402.4, {value: 1.314, within: 0.55},  9.47]
      - [300.00, 0.1, 0.6749, 0.9982, 437.9, 1.294, 11.16]
      - [350.00, 0.1, 0.5780, 0.9990, 469.6, 1.275, 12.71]
      - [250.00, 2.0, 17.368, 0.9310, 390.1, 1.322,  9.68]
      - [300.00, 2.0, 13.983, 0.9636, 431.1, 1.299, 11.29]
      - [350.00, 2.0, 11.784, 0.9801, 465.8, 1.278, 12.80]
      - [250.00, 5.0, 49.146, 0.8225, 374.1, 1.376, 10.77]
      - [300.00, 5.0, 36.947, 0.9117, 425.1, 1.336, 11.96]
      - [350.00, 5.0, 30.287, 0.9533, 464.0, 1.304, 13.32]
      - [250.00, 7.5, 82.728, 0.7329, 364.8, 1.468, 12.40]
      - [300.00, 7.5, 57.885, 0.8729, 425.4, 1.397, 12.96]
      - [350.00, 7.5, 46.341, 0.9346, 467.0, {value: 1.348, within: 0.55}, 14.10]
  mixture_2:
    clause: tables Б.1 and Б.3
    gas: {standard_density: 0.8263, nitrogen: 0.057, carbon_dioxide: 0.076}
    columns: [temperature, pressure, density, z, speed_of_sound, isentropic_exponent, viscosity]
    rows:
      - [250.00, 0.1, 0.9576, 0.9964, 368.0, 1.297,  9.65]
      - [300.00, 0.1, 0.7967, 0.9980, 400.6, 1.278, 11.40]
      - [350.00, 0.1, 0.6823, 0.9989, 429.6, 1.260, 13.01]
      - [250.00, 2.0, 20.621, 0.9254, 355.9, 1.306,  9.88]
      - [300.00, 2.0, 16.550, 0.9608, 394.0, {value: 1.285, within: 0.55}, {value: 11.54, within: 0.55}]
      - [350.00, 2.0, 13.932, {value: 0.9784, within: 0.55}, 426.0, 1.264, 13.11]
      - [250.00, 5.0, 59.222, 0.8055, 339.0, {value: 1.362, within: 0.55}, 11.08]
      - [300.00, 5.0, 43.950, 0.9045, 387.8, 1.322, 12.24]
      - [350.00, 5.0, 35.904, 0.9491, 424.0, 1.291, 13.65]
      - [250.00, 7.5, 101.70, 0.7036, 327.3, {value: 1.453, within: 0.55}, 12.88]
      - [300.00, 7.5, 69.162, 0.8622, 387.2, 1.383, 13.30]
      - [350.00, 7.5, 55.056, 0.9284, 426.3, 1.334, 14.45]
  earlier_edition:
    clause: annex Г of GOST 30319.2-96, for the same equation
    gas: {standard_density: 0.6799, nitrogen: 0.008858, carbon_dioxide: 0.000668}
    extrapolate: true # 7.503 MPa is just above this edition's limit
    columns: [pressure, temperature, compressibility_ratio]
    rows:
      - [2.001, 270, 0.9521]
      - [3.997, 290, 0.9262]
      - [7.503, 330, 0.9244]

regression: # not from the standard: computed by tests/Oracle, to pin digits that the printed examples leave free
  rich_in_inerts:
    clause: computed
    gas: {standard_density: 1.04, nitrogen: 0.19, carbon_dioxide: 0.2}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, density, speed_of_sound, viscosity]
    rows:
      - [7.5, 255, 123.597949, 294.247422, 13.7428640]
      - [7.5, 350,  69.410165, 377.983303, 15.5947177]

errata:
  coefficients.second_virial.22.b0:
    copy: "0.1446"
    reason: A lost minus sign. The examples and SGERG-88 have it.
  coefficients.third_virial.H1.c1:
    copy: "+4.22876e-6"
    reason: A lost minus sign. The examples and SGERG-88 have it.
  coefficients.standard_z:
    copy: every term added
    reason: Three lost minus signs, settled by the examples.
  coefficients.isentropic_exponent:
    copy: products and sums in place of four differences
    reason: Lost minus signs, settled by the examples.
  coefficients.pseudo_critical_pressure:
    copy: products in place of two differences
    reason: Lost minus signs, settled by the examples.
  coefficients.pseudo_critical_temperature:
    copy: products in place of two differences
    reason: Lost minus signs, settled by the examples.
  formulas (2) to (4), (17), (21), (25), (32), (34):
    copy: merged subscripts; a product and a square in (21); density for pressure and the reverse
    reason: Restored from SGERG-88 and the root of the cubic, and settled by the examples.
  examples.mixture_2:
    copy: viscosity in mPa s in the table's second half
    reason: It is in uPa s throughout.
  examples:
    reason: Seven values lie between 0.5 and 0.55 of a unit from the formulas, as rounding twice would leave them. Each is marked.
  limits.light_hydrocarbon:
    inferred: true
    reason: Not in the standard. It is 2 % below methane, which leaves room for traces of helium and for the least standard density.
  limits.virial_series:
    inferred: true
    reason: >-
      Not in the standard. Below it, GERG-2008 finds over 95 % of the states of real and heavy gases in two phases, and z
      of the others off by over 1 % in the median. The pipeline gases among NIST's 200 samples reach no lower than 0.64.
