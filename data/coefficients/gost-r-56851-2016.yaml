# yaml-language-server: $schema=table.schema.json
format: 1
id: gost-r-56851-2016
alias: lng
type: GostR56851
namespace: GasStandards
designation: GOST R 56851-2016
title: Liquefied natural gas, from its composition
equation: lng

inputs:
  clause: "5.1"
  sum_tolerance: 0.001
  noticeable_gap: 0.0001

properties: # digits as in annex Б
  z:                   {clause: "(3), (16)", decimals: 5}
  density:             {clause: "(1)", decimals: 2}
  molar_density:       {clause: "(5)", digits: 5}
  speed_of_sound:      {clause: "(18)", decimals: 1}
  isentropic_exponent: {clause: "(17)", decimals: 2}

coefficients:
  main_components:
    clause: table A.1
    unit: kg/kmol, K, kg/m3, 1
    columns: [molar_mass, critical_temperature, critical_density, pitzer_factor]
    rows:
      methane:        [ 16.0428,  190.564,   162.66, 0.008]
      ethane:         [30.06904,  305.322,   206.18, 0.098]
      propane:        [44.09562,   369.89, 220.4781, 0.152]
      isobutane:      [ 58.1222,   407.81,   225.50, 0.176]
      n_butane:       [ 58.1222,  425.125,    228.0, 0.193]
      isopentane:     [ 72.1503,   460.39,    236.0, 0.227]
      n_pentane:      [ 72.1503,   469.65,    232.0, 0.251]
      nitrogen:       [28.01348,  126.192,    313.3, 0.040]
      carbon_dioxide: [ 44.0098, 304.1282,    467.6, 0.225]

  pairs: # a pair that is not listed has ones
    clause: table A.2
    count: 7
    columns: [alpha, beta]
    rows:
      methane+ethane:     [0.9939062, 0.9932865]
      methane+propane:    [ 1.010338, 0.9964106]
      methane+isobutane:  [ 1.029222, 0.9798303]
      methane+n_butane:   [ 1.049264, 0.9709773]
      methane+isopentane: [ 1.339956, 0.8788424]
      methane+n_pentane:  [ 1.174340, 0.9302709]
      methane+nitrogen:   [ 1.007886, 0.9417593]

  terms:
    clause: table A.3
    count: 36
    columns: [b, r, t, g, l]
    rows:
      1:  [  0.04367901028,  1, -0.5,  0, 0]
      2:  [   0.6709236199,  1,  0.5,  0, 0]
      3:  [   -1.765577859,  1,    1,  0, 0]
      4:  [   0.8582330241,  2,  0.5,  0, 0]
      5:  [   -1.206513052,  2,    1,  0, 0]
      6:  [    0.512046722,  2,  1.5,  0, 0]
      7:  [-4.000010791e-4,  2,  4.5,  0, 0]
      8:  [ -0.01247842423,  3,    0,  0, 0]
      9:  [  0.03100269701,  4,    1,  0, 0]
      10: [ 1.754748522e-3,  4,    3,  0, 0]
      11: [-3.171921605e-6,  8,    1,  0, 0]
      12: [ -2.24034684e-6,  9,    3,  0, 0]
      13: [ 2.947056156e-7, 10,    3,  0, 0]
      14: [   0.1830487909,  1,    0, -1, 1]
      15: [   0.1511883679,  1,    1, -1, 1]
      16: [  -0.4289363877,  1,    2, -1, 1]
      17: [  0.06894002446,  2,    0, -1, 1]
      18: [ -0.01408313996,  4,    0, -1, 1]
      19: [  -0.0306305483,  5,    2, -1, 1]
      20: [ -0.02969906708,  6,    2, -1, 1]
      21: [ -0.01932040831,  1,    5, -1, 2]
      22: [  -0.1105739959,  2,    5, -1, 2]
      23: [  0.09952548995,  3,    5, -1, 2]
      24: [ 8.548437825e-3,  4,    2, -1, 2]
      25: [ -0.06150555662,  4,    4, -1, 2]
      26: [ -0.04291792423,  3,   12, -1, 3]
      27: [  -0.0181320729,  5,    8, -1, 3]
      28: [   0.0344590476,  5,   10, -1, 3]
      29: [ -2.38591945e-3,  8,   10, -1, 3]
      30: [ -0.01159094939,  2,   10, -1, 4]
      31: [  0.06641693602,  3,   14, -1, 4]
      32: [  -0.0237154959,  4,   12, -1, 4]
      33: [ -0.03961624905,  4,   18, -1, 4]
      34: [ -0.01387292044,  4,   22, -1, 4]
      35: [  0.03389489599,  5,   18, -1, 4]
      36: [-2.927378753e-3,  6,   14, -1, 4]

  gaussian_terms:
    clause: table A.3
    count: 4
    columns: [b, r, t, alpha, beta, epsilon, gamma]
    rows:
      37: [9.324799946e-5, 2, 2, -20, -200, 1, 1.07]
      38: [  -6.287171518, 0, 0, -40, -250, 1, 1.11]
      39: [   12.71069467, 0, 1, -40, -250, 1, 1.11]
      40: [  -6.423953466, 0, 2, -40, -250, 1, 1.11]

  shape_factors: # the printed table turned: psi_i = delta_i + sum of x a_i
    clause: table A.4
    columns: [a1, a2, a3, a4, a5, a6]
    rows:
      delta:          [          1,          1,          0,          1,           0,           1]
      methane:        [          0,          0,          0,          0,           0,           0]
      ethane:         [-0.05499404, 0.07132088, 0.03411748,  0.3463844,  -0.1756987,  0.01181235]
      propane:        [ -0.1033802,  0.1256433, 0.05515581,  0.3877078,  -0.1868700,  0.05099110]
      isobutane:      [ -0.1446201,  0.1691534, 0.07255988,  0.3843278,  -0.1778768,  0.07948337]
      n_butane:       [ -0.1330569,  0.1515016, 0.06703781,  0.3101680,  -0.1428283,   0.1022543]
      isopentane:     [ -0.1344984,  0.1757778, 0.07751344,  0.4160334,  -0.1988925,  0.09967680]
      n_pentane:      [ -0.1500247,  0.1765188, 0.08076395,  0.3802554,  -0.1789241,   0.1206911]
      nitrogen:       [-0.01106580, 0.01395339, 0.01517371, 0.04907672, -0.02492141, 0.007076269]
      carbon_dioxide: [          0,          0,          0,          0,           0,           0]

  heat_capacity:
    clause: table A.5
    columns: [b0, b1, b2, b3, b4]
    rows:
      methane:        [3.98591747,    0.0944817883,    -0.184059518, 0.121670883,           0]
      ethane:         [4.04494534,     -2.88738414,      20.4420998, -36.3289167,  24.1231231]
      propane:        [3.59984779,     -4.14713461,      68.4776240, -163.469780,  133.087884]
      isobutane:      [3.27383299,     -4.49009735,      114.587546, -290.175169,  249.508274]
      n_butane:       [1.10821140,      26.7646665,      18.9823524, -194.636448,  240.749363]
      isopentane:     [10.1905588,     -104.660203,      586.666061, -1150.48022,  817.341735]
      n_pentane:      [1.30150258,      7.42798405,      241.151953, -857.021831,  901.466209]
      nitrogen:       [3.50000066, 0.0003858466241, 0.0000744623688,           0,           0]
      carbon_dioxide: [3.26743307,      3.04166057,     -14.4322345,  28.2801767, -17.1064968]

  components: # each joins a main component in the equation, and keeps its own molar mass
    clause: table A.6
    unit: kg/kmol
    count: 18
    columns: [molar_mass, joins]
    rows:
      n_hexane:        [ 86.177,  n_pentane]
      n_heptane:       [100.204,  n_pentane]
      n_octane:        [114.231,  n_pentane]
      oxygen:          [31.9988,   nitrogen]
      neopentane:      [  72.15, isopentane]
      n_nonane:        [128.259,  n_pentane]
      n_decane:        [142.286,  n_pentane]
      helium:          [ 4.0026,   nitrogen]
      hydrogen:        [ 2.0159,   nitrogen]
      argon:           [ 39.948,   nitrogen]
      carbon_monoxide: [  28.01,   nitrogen]
      hydrogen_sulfide: [ 34.082,     ethane]
      water:           [18.0153,   nitrogen]
      acetylene:       [ 26.038,     ethane]
      ethylene:        [ 28.054,     ethane]
      propylene:       [ 42.081,    propane]
      benzene:         [ 78.114,  n_pentane]
      toluene:         [ 92.141,  n_pentane]

  constants:
    clause: table 1, (7)
    values:
      gas_constant: 8.314472 # kJ/(kmol K)
      critical_z: 0.291      # z_pc = critical_z + critical_z_slope Omega
      critical_z_slope: -0.08

settings:
  iteration:
    clause: 5.2.4, (31)
    values:
      first_density: 3        # omega(0)
      density_tolerance: 1e-6 # relative step

  closer_start: # omega = constant + linear tau + quadratic tau^2 + compression tau^4 omega_ideal; it changes no result
    clause: not in the standard; fitted to annex Б within 0.2 %
    values: {constant: 3.214, linear: -0.339, quadratic: -1.21, compression: 0.425, below_tau: 0.8}

  # The sum of x pc exp[wilson (1 + Omega) (1 - Tc/T)]. Nitrogen in methane is far from Raoult's law, so its term has
  # the factor exp[nitrogen_activity (nitrogen_ideal_at / T - 1)].
  bubble_point:
    clause: not in the standard; Wilson's correlation, fitted to stay just above GERG-2008
    values: {wilson: 5.26, nitrogen_activity: 1.0, nitrogen_ideal_at: 170}

limits:
  pressure:       {min: 0.1, max: 5.0, unit: MPa, clause: "6.1"}
  temperature:    {min: 100, max: 140, unit: K, clause: "6.1"}
  methane:        {min: 0.89, clause: table 2, advice: &other "The method does not cover this LNG; it needs a wide-range equation such as GERG-2008."}
  ethane:         {max: 0.07, clause: table 2, advice: *other}
  propane:        {max: 0.02, clause: table 2, advice: *other}
  butanes:        {of: [n_butane, isobutane], max: 0.009, clause: table 2, advice: *other}
  pentanes_plus:  {of: [n_pentane, isopentane, neopentane, n_hexane, n_heptane, n_octane, n_nonane, n_decane, benzene, toluene], max: 0.0035, clause: table 2, advice: *other}
  nitrogen:       {of: [nitrogen, oxygen], max: 0.05, clause: table 2, advice: *other}
  carbon_dioxide: {max: 0.0003, clause: table 2, advice: *other}
  other_components: {of: &others [helium, hydrogen, argon, carbon_monoxide, hydrogen_sulfide, water, acetylene, ethylene, propylene], max: 0.001, clause: "table 2, note 1", advice: *other}
  unlisted_components:
    of: *others
    max: 0
    outside: warn
    clause: table 2, note 2
    advice: The standard has no parameters for them, so each counts as a main component and keeps its molar mass.
  pure_methane:
    of: methane
    below: 1.0
    outside: warn
    clause: table 2
    advice: The table leaves out pure methane, although the equation is methane's own.
  boiling:
    of: pressure
    min: bubble_pressure
    unit: MPa
    outside: warn
    clause: "6.2"
    advice: The LNG is boiling, or close to it; the values are those of the liquid.
  reduced_density: {above: 1, outside: impossible, clause: "5.2.4", advice: "The fluid is not a liquid here."}

uncertainty: # in percent, at 95 % confidence
  whole_range:
    clause: "6.2"
    percent: {density: 0.3, z: 0.3, speed_of_sound: 2.1, isentropic_exponent: 4.5}

examples:
  mixture_1:
    clause: tables Б.1 and Б.2
    gas: {methane: 89.782, ethane: 4.552, propane: 0.414, n_butane: 0.144, n_pentane: 0.119, nitrogen: 4.984, carbon_dioxide: 0.005}
    units: {components: "%"}
    columns: [temperature, pressure, density, z, speed_of_sound, isentropic_exponent]
    rows:
      - [100.00, 0.1, 471.14, 0.00447, 1428.1, 9608.16]
      - [120.00, 0.1, 440.64, 0.00399, 1236.1, 6733.23]
      - [140.00, 0.1, 405.53, 0.00371,      ~, 4248.93]
      - [100.00, 1.0, 471.85, 0.04466, 1434.8,  971.35]
      - [120.00, 1.0, 441.66, 0.03976, 1245.5,  685.16]
      - [140.00, 1.0, 407.18, 0.03697, 1037.7,  438.46]
      - [100.00, 3.0, 473.40, 0.13356, 1449.4,  331.51]
      - [120.00, 3.0, 443.87, 0.11870, 1265.7,  237.02]
      - [140.00, 3.0, 410.64, 0.10998, 1067.2,  155.90]
      - [100.00, 5.0, 474.90, 0.22189, 1463.7,  203.48]
      - [120.00, 5.0, 445.99, 0.19690, 1285.0,  147.28]
      - [140.00, 5.0, 413.86, 0.18187, 1094.6,   99.18]
  mixture_2:
    clause: tables Б.1 and Б.3
    gas: {methane: 95.501, ethane: 2.301, propane: 0.291, isobutane: 0.038, n_butane: 0.063, isopentane: 0.012, n_pentane: 0.089, nitrogen: 1.701, carbon_dioxide: 0.004}
    units: {components: "%"}
    columns: [temperature, pressure, density, z, speed_of_sound, isentropic_exponent]
    rows:
      - [100.00, 0.1, 453.74, 0.00444, 1450.0, 9539.24]
      - [120.00, 0.1, 424.32, 0.00396, 1254.9, 6682.65]
      - [140.00, 0.1, 390.38, 0.00369, 1038.3, 4208.75]
      - [100.00, 1.0, 454.42, 0.04434, 1456.8,  964.40]
      - [120.00, 1.0, 425.31, 0.03947, 1264.5,  680.06]
      - [140.00, 1.0, 391.98, 0.03671, 1052.8,  434.44]
      - [100.00, 3.0, 455.92, 0.13257, 1471.7,  329.15]
      - [120.00, 3.0, 427.44, 0.11783, 1285.0,  235.28]
      - [140.00, 3.0, 395.34, 0.10920, 1083.0,  154.56]
      - [100.00, 5.0, 457.37, 0.22025, 1486.2,  202.04]
      - [120.00, 5.0, 429.49, 0.19545, 1304.7,  146.22]
      - [140.00, 5.0, 398.45, 0.18058, 1111.0,   98.37]
  mixture_3:
    clause: tables Б.1 and Б.4
    gas: {methane: 99.007, ethane: 0.227, propane: 0.042, isobutane: 0.005, n_butane: 0.008, isopentane: 0.001, n_pentane: 0.002, nitrogen: 0.708}
    units: {components: "%"}
    columns: [temperature, pressure, density, z, speed_of_sound, isentropic_exponent]
    rows:
      - [100.00, 0.1, 442.09, 0.00440, 1445.9, 9242.02]
      - [120.00, 0.1, 412.67, 0.00393, 1246.2, 6408.39]
      - [140.00, 0.1, 378.40, 0.00367, 1022.4, 3955.49]
      - [100.00, 1.0, 442.78, 0.04395, 1452.9,  934.71]
      - [120.00, 1.0, 413.68, 0.03920, 1256.1,  652.73]
      - [140.00, 1.0, 380.06, 0.03657, 1037.8,  409.37]
      - [100.00, 3.0, 444.28, 0.13139, 1468.3,  319.28]
      - [120.00, 3.0, 415.85, 0.11698, 1277.5,  226.23]
      - [140.00, 3.0, 383.55, 0.10871, 1069.9,  146.35]
      - [100.00, 5.0, 445.75, 0.21826, 1483.2,  196.13]
      - [120.00, 5.0, 417.93, 0.19399, 1298.0,  140.82]
      - [140.00, 5.0, 386.77, 0.17968, 1099.5,   93.50]

regression: # not from the standard: computed by tests/Oracle, to pin digits that the printed examples leave free
  all_components:
    clause: computed
    gas:
      {methane: 0.6125, ethane: 0.07, propane: 0.05, isobutane: 0.03, n_butane: 0.04, isopentane: 0.02,
       n_pentane: 0.025, nitrogen: 0.06, carbon_dioxide: 0.035, n_hexane: 0.0021, n_heptane: 0.0012, n_octane: 0.0013,
       oxygen: 0.0054, neopentane: 0.0035, n_nonane: 0.0016, n_decane: 0.0017, helium: 0.0048, hydrogen: 0.0069,
       argon: 0.0041, carbon_monoxide: 0.0032, hydrogen_sulfide: 0.0052, water: 0.0023, acetylene: 0.0037, ethylene: 0.0044,
       propylene: 0.0029, benzene: 0.0018, toluene: 0.0014}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, density, speed_of_sound]
    rows:
      - [0.1, 100, 0.0053635484, 607.93828, 1538.07422]
      - [  5, 140,  0.208973678, 557.26540, 1283.63855]
  near_critical:
    clause: computed
    gas: {methane: 0.998, ethane: 0.002}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, speed_of_sound]
    rows:
      - [  5, 140, 0.179411655, 1106.94452]
      - [4.7, 190, 0.207466840, 349.291242]

errata:
  coefficients.shape_factors.propane.a6:
    copy: "0.06099110"
    reason: With the copy's value 46 more examples miss their last digit. A fit of this one coefficient to them gives 0.05099.
  coefficients.terms:
    copy: columns J and r
    reason: They are l and epsilon, as (13) names them.
  formulas (4), (8), (10), (13), (14), (19) to (25):
    copy: merged symbols and lost factors
    reason: (13) is restored, the others follow from it by differentiation, and the examples settle them.
  limits.methane:
    copy: "0.99"
    inferred: true
    reason: That would exclude two of the standard's own three examples.
  limits.pure_methane:
    inferred: true
    reason: Table 2 stops short of 1.0. Pure methane is the equation's reference fluid, so it gets a value and a warning.
  coefficients.components:
    inferred: true
    reason: >-
      Table A.6 gives molar masses alone; table 2 groups hexane and heavier with the pentanes, and oxygen with nitrogen.
      The rows after oxygen are not in table A.6. Table 2 admits them, and their molar masses are from GOST 30319.3-96.
  examples.mixture_1:
    copy: a speed of sound of 1428.1 at 140 K and 0.1 MPa
    reason: It repeats the first row, so the cell is left empty. The row's own exponent and density give 1023.6.
  examples.mixture_2:
    copy: 434.44 and 1052.8 at 140 K and 1.0 MPa
    reason: The speed of sound and the exponent are swapped.
  inputs.sum_tolerance:
    inferred: true
    reason: Not in the standard. Twenty components rounded to 0.01 % can miss the sum by 0.1 %.
