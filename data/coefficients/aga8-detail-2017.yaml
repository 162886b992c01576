# yaml-language-server: $schema=table.schema.json
#
# The numbers are those of the reference code of AGA Report No. 8 (2017), part 1, by the National Institute of
# Standards and Technology: usnistgov/AGA8, commit 3bdb9ab. We have no copy of the report itself, so each block cites
# the code's variables.
format: 1
id: aga8-detail-2017
alias: detail
type: Aga8Detail
namespace: GasStandards
designation: AGA8 DETAIL
title: Natural gas, from its composition, by AGA8-92DC with its caloric properties
equation: detail

inputs:
  clause: NIST code, x
  sum_tolerance: 0.001
  noticeable_gap: 0.0001

properties: # digits as in NIST's tables
  z:                       {clause: "NIST code, Z", digits: 6}
  compressibility_ratio:   {clause: z over z at the metering conditions, digits: 6}
  density:                 {clause: "NIST code, D times Mm", digits: 6}
  molar_density:           {clause: "NIST code, D", digits: 6}
  speed_of_sound:          {clause: "NIST code, W", digits: 6}
  isentropic_exponent:     {clause: "NIST code, Kappa", digits: 6}
  isochoric_heat_capacity: {clause: "NIST code, Cv", digits: 6}
  isobaric_heat_capacity:  {clause: "NIST code, Cp", digits: 6}
  joule_thomson:           {clause: "NIST code, JT", decimals: 5, agreement: 0.0001}
  enthalpy:                {clause: "NIST code, H", decimals: 2, agreement: 0.05}
  entropy:                 {clause: "NIST code, S", decimals: 4, agreement: 0.0005}

coefficients:
  constants: # J/(mol K)
    clause: NIST code, R
    values: {gas_constant: 8.31451, ideal_gas_constant: 8.31451}

  terms: # a T^-u D^b exp(-D^k), with no exponential where k is 0
    clause: NIST code, an to wn
    count: 58
    columns: [a, b, k, u, g, q, f, s, w]
    rows:
      1:  [       0.1538326, 1, 0,    0, 0, 0, 0, 0, 0]
      2:  [        1.341953, 1, 0,  0.5, 0, 0, 0, 0, 0]
      3:  [       -2.998583, 1, 0,    1, 0, 0, 0, 0, 0]
      4:  [     -0.04831228, 1, 0,  3.5, 0, 0, 0, 0, 0]
      5:  [       0.3757965, 1, 0, -0.5, 1, 0, 0, 0, 0]
      6:  [       -1.589575, 1, 0,  4.5, 1, 0, 0, 0, 0]
      7:  [     -0.05358847, 1, 0,  0.5, 0, 1, 0, 0, 0]
      8:  [      0.88659463, 1, 0,  7.5, 0, 0, 0, 1, 0]
      9:  [     -0.71023704, 1, 0,  9.5, 0, 0, 0, 1, 0]
      10: [       -1.471722, 1, 0,    6, 0, 0, 0, 0, 1]
      11: [      1.32185035, 1, 0,   12, 0, 0, 0, 0, 1]
      12: [     -0.78665925, 1, 0, 12.5, 0, 0, 0, 0, 1]
      13: [0.00000000229129, 1, 3,   -6, 0, 0, 1, 0, 0]
      14: [       0.1576724, 1, 2,    2, 0, 0, 0, 0, 0]
      15: [      -0.4363864, 1, 2,    3, 0, 0, 0, 0, 0]
      16: [     -0.04408159, 1, 2,    2, 0, 1, 0, 0, 0]
      17: [    -0.003433888, 1, 4,    2, 0, 0, 0, 0, 0]
      18: [      0.03205905, 1, 4,   11, 0, 0, 0, 0, 0]
      19: [      0.02487355, 2, 0, -0.5, 0, 0, 0, 0, 0]
      20: [      0.07332279, 2, 0,  0.5, 0, 0, 0, 0, 0]
      21: [    -0.001600573, 2, 2,    0, 0, 0, 0, 0, 0]
      22: [       0.6424706, 2, 2,    4, 0, 0, 0, 0, 0]
      23: [      -0.4162601, 2, 2,    6, 0, 0, 0, 0, 0]
      24: [     -0.06689957, 2, 4,   21, 0, 0, 0, 0, 0]
      25: [       0.2791795, 2, 4,   23, 1, 0, 0, 0, 0]
      26: [      -0.6966051, 2, 4,   22, 0, 1, 0, 0, 0]
      27: [    -0.002860589, 2, 4,   -1, 0, 0, 1, 0, 0]
      28: [    -0.008098836, 3, 0, -0.5, 0, 1, 0, 0, 0]
      29: [        3.150547, 3, 1,    7, 1, 0, 0, 0, 0]
      30: [     0.007224479, 3, 1,   -1, 0, 0, 1, 0, 0]
      31: [      -0.7057529, 3, 2,    6, 0, 0, 0, 0, 0]
      32: [       0.5349792, 3, 2,    4, 1, 0, 0, 0, 0]
      33: [     -0.07931491, 3, 3,    1, 1, 0, 0, 0, 0]
      34: [       -1.418465, 3, 3,    9, 1, 0, 0, 0, 0]
      35: [    -5.99905e-17, 3, 4,  -13, 0, 0, 1, 0, 0]
      36: [       0.1058402, 3, 4,   21, 0, 0, 0, 0, 0]
      37: [      0.03431729, 3, 4,    8, 0, 1, 0, 0, 0]
      38: [    -0.007022847, 4, 0, -0.5, 0, 0, 0, 0, 0]
      39: [      0.02495587, 4, 0,    0, 0, 0, 0, 0, 0]
      40: [      0.04296818, 4, 2,    2, 0, 0, 0, 0, 0]
      41: [       0.7465453, 4, 2,    7, 0, 0, 0, 0, 0]
      42: [      -0.2919613, 4, 2,    9, 0, 1, 0, 0, 0]
      43: [        7.294616, 4, 4,   22, 0, 0, 0, 0, 0]
      44: [       -9.936757, 4, 4,   23, 0, 0, 0, 0, 0]
      45: [    -0.005399808, 5, 0,    1, 0, 0, 0, 0, 0]
      46: [      -0.2432567, 5, 2,    9, 0, 0, 0, 0, 0]
      47: [      0.04987016, 5, 2,    3, 0, 1, 0, 0, 0]
      48: [     0.003733797, 5, 4,    8, 0, 0, 0, 0, 0]
      49: [        1.874951, 5, 4,   23, 0, 1, 0, 0, 0]
      50: [     0.002168144, 6, 0,  1.5, 0, 0, 0, 0, 0]
      51: [      -0.6587164, 6, 2,    5, 1, 0, 0, 0, 0]
      52: [     0.000205518, 7, 0, -0.5, 0, 1, 0, 0, 0]
      53: [     0.009776195, 7, 2,    4, 0, 0, 0, 0, 0]
      54: [     -0.02048708, 8, 1,    7, 1, 0, 0, 0, 0]
      55: [      0.01557322, 8, 2,    3, 0, 0, 0, 0, 0]
      56: [     0.006862415, 8, 2,    0, 1, 0, 0, 0, 0]
      57: [    -0.001226752, 9, 2,    1, 0, 0, 0, 0, 0]
      58: [     0.002850908, 9, 2,    0, 0, 1, 0, 0, 0]

  components:
    clause: NIST code, MMiDetail and Ei to Wi
    unit: kg/kmol, K, (m3/kmol)^(1/3), 1, 1, 1, 1, 1
    columns: [molar_mass, energy, size, orientation, quadrupole, high_temperature, dipole, association]
    rows:
      methane:          [ 16.043,   151.3183, 0.4619255,        0,        0, 0,      0, 0]
      nitrogen:         [28.0135,   99.73778, 0.4479153, 0.027815,        0, 0,      0, 0]
      carbon_dioxide:   [  44.01,   241.9606, 0.4557489, 0.189065,     0.69, 0,      0, 0]
      ethane:           [  30.07,   244.1667, 0.5279209,   0.0793,        0, 0,      0, 0]
      propane:          [ 44.097,   298.1183,  0.583749, 0.141239,        0, 0,      0, 0]
      isobutane:        [ 58.123,   324.0689, 0.6406937, 0.256692,        0, 0,      0, 0]
      n_butane:         [ 58.123,   337.6389, 0.6341423, 0.281835,        0, 0,      0, 0]
      isopentane:       [  72.15,   365.5999, 0.6738577, 0.332267,        0, 0,      0, 0]
      n_pentane:        [  72.15,   370.6823, 0.6798307, 0.366911,        0, 0,      0, 0]
      n_hexane:         [ 86.177, 402.636293, 0.7175118, 0.289731,        0, 0,      0, 0]
      n_heptane:        [100.204,  427.72263, 0.7525189, 0.337542,        0, 0,      0, 0]
      n_octane:         [114.231, 450.325022,  0.784955, 0.383381,        0, 0,      0, 0]
      n_nonane:         [128.258, 470.840891, 0.8152731, 0.427354,        0, 0,      0, 0]
      n_decane:         [142.285, 489.558373, 0.8437826, 0.469659,        0, 0,      0, 0]
      hydrogen:         [ 2.0159,   26.95794, 0.3514916, 0.034369,        0, 1,      0, 0]
      oxygen:           [31.9988,   122.7667, 0.4186954,    0.021,        0, 0,      0, 0]
      carbon_monoxide:  [  28.01,   105.5348, 0.4533894, 0.038953,        0, 0,      0, 0]
      water:            [18.0153,   514.0156, 0.3825868,   0.3325,  1.06775, 0, 1.5822, 1]
      hydrogen_sulfide: [ 34.082,    296.355, 0.4618263,   0.0885, 0.633276, 0,   0.39, 0]
      helium:           [ 4.0026,   2.610111, 0.3589888,        0,        0, 0,      0, 0]
      argon:            [ 39.948,   119.6299, 0.4216551,        0,        0, 0,      0, 0]

  pairs: # a pair that is not listed has ones
    clause: NIST code, Eij, Uij, Kij and Gij
    count: 61
    columns: [energy, conformal_energy, size, orientation]
    rows:
      methane+nitrogen:                [ 0.97164, 0.886106,  1.00363,        1]
      methane+carbon_dioxide:          [0.960644, 0.963827, 0.995933, 0.807653]
      methane+propane:                 [0.994635, 0.990877, 1.007619,        1]
      methane+isobutane:               [ 1.01953,        1,        1,        1]
      methane+n_butane:                [0.989844, 0.992291, 0.997596,        1]
      methane+isopentane:              [ 1.00235,        1,        1,        1]
      methane+n_pentane:               [0.999268,  1.00367, 1.002529,        1]
      methane+n_hexane:                [1.107274, 1.302576, 0.982962,        1]
      methane+n_heptane:               [ 0.88088, 1.191904, 0.983565,        1]
      methane+n_octane:                [0.880973, 1.205769, 0.982707,        1]
      methane+n_nonane:                [0.881067, 1.219634, 0.981849,        1]
      methane+n_decane:                [0.881161, 1.233498, 0.980991,        1]
      methane+hydrogen:                [ 1.17052,  1.15639,  1.02326,  1.95731]
      methane+carbon_monoxide:         [0.990126,        1,        1,        1]
      methane+water:                   [0.708218,        1,        1,        1]
      methane+hydrogen_sulfide:        [0.931484, 0.736833,  1.00008,        1]
      nitrogen+carbon_dioxide:         [ 1.02274, 0.835058, 0.982361, 0.982746]
      nitrogen+ethane:                 [ 0.97012, 0.816431,  1.00796,        1]
      nitrogen+propane:                [0.945939, 0.915502,        1,        1]
      nitrogen+isobutane:              [0.946914,        1,        1,        1]
      nitrogen+n_butane:               [0.973384, 0.993556,        1,        1]
      nitrogen+isopentane:             [ 0.95934,        1,        1,        1]
      nitrogen+n_pentane:              [ 0.94552,        1,        1,        1]
      nitrogen+hydrogen:               [ 1.08632, 0.408838,  1.03227,        1]
      nitrogen+oxygen:                 [   1.021,        1,        1,        1]
      nitrogen+carbon_monoxide:        [ 1.00571,        1,        1,        1]
      nitrogen+water:                  [0.746954,        1,        1,        1]
      nitrogen+hydrogen_sulfide:       [0.902271, 0.993476, 0.942596,        1]
      carbon_dioxide+ethane:           [0.925053,  0.96987,  1.00851, 0.370296]
      carbon_dioxide+propane:          [0.960237,        1,        1,        1]
      carbon_dioxide+isobutane:        [0.906849,        1,        1,        1]
      carbon_dioxide+n_butane:         [0.897362,        1,        1,        1]
      carbon_dioxide+isopentane:       [0.726255,        1,        1,        1]
      carbon_dioxide+n_pentane:        [0.859764,        1,        1,        1]
      carbon_dioxide+n_hexane:         [0.855134, 1.066638, 0.910183,        1]
      carbon_dioxide+n_heptane:        [0.831229, 1.077634, 0.895362,        1]
      carbon_dioxide+n_octane:         [ 0.80831, 1.088178, 0.881152,        1]
      carbon_dioxide+n_nonane:         [0.786323, 1.098291,  0.86752,        1]
      carbon_dioxide+n_decane:         [0.765171, 1.108021, 0.854406,        1]
      carbon_dioxide+hydrogen:         [ 1.28179,        1,        1,        1]
      carbon_dioxide+carbon_monoxide:  [     1.5,      0.9,        1,        1]
      carbon_dioxide+water:            [0.849408,        1,        1,  1.67309]
      carbon_dioxide+hydrogen_sulfide: [0.955052,  1.04529,  1.00779,        1]
      ethane+propane:                  [ 1.02256, 1.065173, 0.986893,        1]
      ethane+isobutane:                [       1,     1.25,        1,        1]
      ethane+n_butane:                 [ 1.01306,     1.25,        1,        1]
      ethane+isopentane:               [       1,     1.25,        1,        1]
      ethane+n_pentane:                [ 1.00532,     1.25,        1,        1]
      ethane+hydrogen:                 [ 1.16446,  1.61666,  1.02034,        1]
      ethane+water:                    [0.693168,        1,        1,        1]
      ethane+hydrogen_sulfide:         [0.946871, 0.971926, 0.999969,        1]
      propane+n_butane:                [  1.0049,        1,        1,        1]
      propane+hydrogen:                [1.034787,        1,        1,        1]
      isobutane+hydrogen:              [     1.3,        1,        1,        1]
      n_butane+hydrogen:               [     1.3,        1,        1,        1]
      n_hexane+hydrogen_sulfide:       [1.008692, 1.028973,  0.96813,        1]
      n_heptane+hydrogen_sulfide:      [1.010126, 1.033754,  0.96287,        1]
      n_octane+hydrogen_sulfide:       [1.011501, 1.038338, 0.957828,        1]
      n_nonane+hydrogen_sulfide:       [1.012821, 1.042735, 0.952441,        1]
      n_decane+hydrogen_sulfide:       [1.014089, 1.046966, 0.948338,        1]
      hydrogen+carbon_monoxide:        [     1.1,        1,        1,        1]

  ideal_gas: # n1 + n2/T - (n3 - 1) ln T + n4 ln sinh - n5 ln cosh + n6 ln sinh - n7 ln cosh, each of theta/T
    clause: NIST code, n0i
    columns: [n1, n2, n3, n4, n5, n6, n7]
    rows:
      methane:          [29.83843397, -15999.69151, 4.00088, 0.76315,   0.0046, 8.74432, -4.46921]
      nitrogen:         [17.56770785, -2801.729072, 3.50031, 0.13732,  -0.1466, 0.90066,        0]
      carbon_dioxide:   [20.65844696, -4902.171516, 3.50002, 2.04452, -1.06044, 2.03366,  0.01393]
      ethane:           [36.73005938, -23639.65301, 4.00263, 4.33939,  1.23722, 13.1974, -6.01989]
      propane:          [44.70909619, -31236.63551, 4.02939, 6.60569,    3.197, 19.1921, -8.37267]
      isobutane:        [34.30180349, -38525.50276, 4.06714, 8.97575,  5.25156, 25.1423,  16.1388]
      n_butane:         [36.53237783, -38957.80933, 4.33944, 9.44893,  6.89406, 24.4618,  14.7824]
      isopentane:       [43.17218626, -51198.30946,       4, 11.7618,  20.1101, 33.1688,        0]
      n_pentane:        [42.67837089,    -45215.83,       4, 8.95043,   21.836, 33.4032,        0]
      n_hexane:         [46.99717188, -52746.83318,       4, 11.6977,  26.8142, 38.6164,        0]
      n_heptane:        [52.07631631, -57104.81056,       4, 13.7266,  30.4707, 43.5561,        0]
      n_octane:         [57.25830934, -60546.76385,       4, 15.6865,  33.8029, 48.1731,        0]
      n_nonane:         [62.09646901, -66600.12837,       4, 18.0241,  38.1235, 53.3415,        0]
      n_decane:         [65.93909154, -74131.45483,       4, 21.0069,  43.4931, 58.3657,        0]
      hydrogen:         [13.07520288, -5836.943696, 2.47906, 0.95806,  0.45444, 1.56039,  -1.3756]
      oxygen:           [ 16.8017173,  -2318.32269, 3.50146, 1.07558,  1.01334,       0,        0]
      carbon_monoxide:  [17.45786899, -2635.244116, 3.50055, 1.02865,  0.00493,       0,        0]
      water:            [21.57882705, -7766.733078, 4.00392, 0.01059,  0.98763, 3.06904,        0]
      hydrogen_sulfide: [ 21.5830944, -6069.035869,       4, 3.11942,  1.00243,       0,        0]
      helium:           [10.04639507,     -745.375,     2.5,       0,        0,       0,        0]
      argon:            [10.04639507,     -745.375,     2.5,       0,        0,       0,        0]

  vibrations:
    clause: NIST code, th0i
    unit: K
    columns: [theta4, theta5, theta6, theta7]
    rows:
      methane:          [820.659,  178.41, 1062.82, 1090.53]
      nitrogen:         [662.738, 680.562, 1740.06,       ~]
      carbon_dioxide:   [919.306,  865.07, 483.553, 341.109]
      ethane:           [559.314, 223.284, 1031.38, 1071.29]
      propane:          [479.856, 200.893, 955.312, 1027.29]
      isobutane:        [ 438.27, 198.018, 1905.02, 893.765]
      n_butane:         [ 468.27, 183.636,  1914.1, 903.185]
      isopentane:       [292.503, 910.237, 1919.37,       ~]
      n_pentane:        [ 178.67, 840.538, 1774.25,       ~]
      n_hexane:         [182.326, 859.207, 1826.59,       ~]
      n_heptane:        [169.789, 836.195, 1760.46,       ~]
      n_octane:         [158.922, 815.064, 1693.07,       ~]
      n_nonane:         [156.854, 814.882, 1693.79,       ~]
      n_decane:         [164.947, 836.264, 1750.24,       ~]
      hydrogen:         [228.734, 326.843, 1651.71, 1671.69]
      oxygen:           [2235.71, 1116.69,       ~,       ~]
      carbon_monoxide:  [1550.45, 704.525,       ~,       ~]
      water:            [268.795, 1141.41, 2507.37,       ~]
      hydrogen_sulfide: [1833.63, 847.181,       ~,       ~]
      helium:           [      ~,       ~,       ~,       ~]
      argon:            [      ~,       ~,       ~,       ~]

  trace_components: # each counts wholly as the other, in the molar mass too
    clause: NIST workbook AGA8.XLS, CheckName
    count: 6
    columns: [joins]
    rows:
      neopentane: [n_pentane]
      acetylene:  [   ethane]
      ethylene:   [   ethane]
      propylene:  [  propane]
      benzene:    [n_pentane]
      toluene:    [ n_hexane]

settings:
  ideal_gas_state: # where a pure ideal gas has no enthalpy and no entropy
    clause: NIST code, d0
    values: {temperature: 298.15, pressure: 0.101325}
  reference_state: # for the compressibility ratio, unless the caller names other metering conditions
    clause: not in the report
    values: {temperature: 288.15, pressure: 0.101325}
  fitted_range: # K; generated code takes the ideal gas from a polynomial here, which changes no result
    clause: not in the report
    values: {coldest: 200, warmest: 700}
  # z to some percent, with x the ideal gas's delta:
  # [1 + a1 x + (a2 + a3 tau^2) x^2 + tau^3 (b1 x + b2 x^2 + b3 x^3)] / [1 + tau^3 (c1 x + c2 x^2)]
  gas_start:
    clause: not in the report; fitted to natural gases
    values: {a1: 0.09, a2: 0.04, a3: 3.012, b1: -5.454, b2: 0.464, b3: 2.824, c1: -3.382, c2: 9.565}
  iteration: # the relative error of the density, and where an isotherm may have loops
    clause: not in the report
    values: {tolerance: 1e-12, loops_above_tau: 0.66}
  term_ranges: # terms 13 to 18 are in both
    clause: NIST code, AlpharDetail
    values: {last_virial: 18, first_of_series: 13}
  vapour_pressure: # U/T and z at a pure fluid's critical point, and Wilson's correlation with G as acentric factor
    clause: not in the report; z is 7 % low, to err on the side of refusing
    values: {critical_tau: 0.795, critical_z: 0.26, wilson: 5.373}

limits:
  pressure:    {min: 0, max: 70, unit: MPa, clause: inferred range}
  temperature: {min: 200, max: 700, unit: K, clause: inferred range}
  high_pressure:
    of: pressure
    max: 35
    unit: MPa
    outside: warn
    clause: inferred range
    advice: &gerg GERG-2008 is the safer equation here.
  usual_temperature: {of: temperature, min: 250, max: 450, unit: K, outside: warn, clause: inferred range, advice: *gerg}
  natural_gas:       {of: methane, min: 0.5, outside: warn, clause: inferred range, advice: *gerg}
  near_critical:     {of: reduced_temperature, min: 1.45, outside: warn, clause: inferred range, advice: *gerg}
  trace_components:
    of: [neopentane, acetylene, ethylene, propylene, benzene, toluene]
    max: 0
    outside: warn
    voids_uncertainty: true
    clause: NIST workbook AGA8.XLS, CheckName
    advice: The equation lacks them, so each counts as a neighbour, such as neopentane and benzene as n-pentane.
  low_heat_capacity:
    of: relative_cv
    min: 0.9
    outside: warn
    clause: not in the report
    advice: No real fluid is like this, so the caloric properties are wrong. A component may be frozen here.
  unstable: {of: relative_cv, above: 0, outside: impossible, clause: not in the report, advice: A component may be frozen here.}
  vacuum: {of: pressure, above: 0, unit: MPa, outside: impossible, clause: "NIST code, S", advice: A vacuum has no finite entropy.}
  reference_z:
    above: 0.5
    outside: impossible
    clause: inferred range
    advice: The fluid is not a gas at the metering conditions. Name warmer ones.
  liquid:
    of: pressure
    max: vapour_pressure
    unit: MPa
    outside: impossible
    clause: inferred range
    advice: The fluid is a liquid here or nearly so, and the equation is for gas only.

uncertainty: # in percent
  cold_and_dense:
    clause: inferred range
    where: {pressure: {above: 8}, temperature: {below: 280}}
    percent: {z: ~, density: ~, molar_density: ~}
    note: Above 8 MPa and below 280 K, DETAIL and GERG-2008 are up to 0.4 % apart for pipeline gas.
  pipeline_gas:
    clause: inferred range
    where:
      pressure: {max: 12}
      temperature: {min: 263, max: 338}
      methane: {min: 0.7}
      nitrogen: {max: 0.20}
      carbon_dioxide: {max: 0.20}
      ethane: {max: 0.10}
      propane: {max: 0.035}
      butanes: {of: [n_butane, isobutane], max: 0.015}
      pentanes: {of: [n_pentane, isopentane], max: 0.005}
      n_hexane: {max: 0.001}
      n_heptane: {max: 0.0005}
      octanes_plus: {of: [n_octane, n_nonane, n_decane], max: 0.0005}
      hydrogen: {max: 0.10}
      carbon_monoxide: {max: 0.03}
      helium: {max: 0.005}
      water: {max: 0.00015}
      hydrogen_sulfide: {max: 0.0002}
      oxygen: {max: 0.0002}
      argon: {max: 0.0002}
      reduced_temperature: {min: 1.55}
    percent: {z: 0.1, density: 0.1, molar_density: 0.1}
    note: For gas of pipeline quality.
  elsewhere: {clause: inferred range, percent: {z: ~, density: ~, molar_density: ~}}

test_mixtures: # least and most, in mole percent, for test vectors
  clause: not in the report
  values:
    natural_gas:
      methane: [50, 100]
      nitrogen: [0, 15]
      carbon_dioxide: [0, 10]
      ethane: [0, 10]
      propane: [0, 3.5]
      isobutane: [0, 0.8]
      n_butane: [0, 0.8]
      isopentane: [0, 0.3]
      n_pentane: [0, 0.3]
      n_hexane: [0, 0.2]
      n_heptane: [0, 0.1]
      n_octane: [0, 0.05]
      n_nonane: [0, 0.05]
      n_decane: [0, 0.05]
      hydrogen: [0, 10]
      oxygen: [0, 1]
      carbon_monoxide: [0, 1]
      water: [0, 0.1]
      hydrogen_sulfide: [0, 2]
      helium: [0, 1]
      argon: [0, 1]

examples:
  all_components:
    clause: NIST code, its test case, to 12 of its 16 digits
    gas: {methane: 0.77824, nitrogen: 0.02, carbon_dioxide: 0.06, ethane: 0.08, propane: 0.03, isobutane: 0.0015,
      n_butane: 0.003, isopentane: 0.0005, n_pentane: 0.00165, n_hexane: 0.00215, n_heptane: 0.00088,
      n_octane: 0.00024, n_nonane: 0.00015, n_decane: 9e-5, hydrogen: 0.004, oxygen: 0.005,
      carbon_monoxide: 0.002, water: 0.0001, hydrogen_sulfide: 0.0025, helium: 0.007, argon: 0.001}
    columns: [temperature, pressure, z, molar_density, speed_of_sound, isentropic_exponent, isochoric_heat_capacity,
      isobaric_heat_capacity, joule_thomson, enthalpy, entropy]
    rows:
      - [400, 50, 1.17380136415, 12.8079240365, 712.639368406, 2.67250922518, 39.1207615443, 58.5461767238, 0.0743296930479, 1164.69909627, -38.5488268468]
  gulf_coast:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.965222, nitrogen: 0.002595, carbon_dioxide: 0.005956, ethane: 0.018186, propane: 0.004596,
      isobutane: 0.000977, n_butane: 0.001007, isopentane: 0.000473, n_pentane: 0.000324, n_hexane: 0.000664}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997412, 419.588]
      - [273.15,        5,        ~, 399.337]
      - [273.15,        6, 0.847589,       ~]
      - [273.15,       10,        ~, 402.828]
      - [273.15,       12, 0.734037,       ~]
      - [293.15, 0.101325, 0.997975, 433.516]
      - [293.15,        5,        ~, 419.292]
      - [293.15,        6, 0.885078,       ~]
      - [293.15,       10,        ~, 423.185]
      - [293.15,       12, 0.802268,       ~]
      - [313.15, 0.101325, 0.998409, 446.689]
      - [313.15,        5,        ~, 437.013]
      - [313.15,        6, 0.912380,       ~]
      - [313.15,       10,        ~, 441.898]
      - [313.15,       12, 0.851843,       ~]
      - [333.15, 0.101325, 0.998749, 459.204]
      - [333.15,        5,        ~, 453.052]
      - [333.15,        6, 0.932930,       ~]
      - [333.15,       10,        ~, 458.970]
      - [333.15,       12, 0.888883,       ~]
  amarillo:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.906724, nitrogen: 0.031284, carbon_dioxide: 0.004676, ethane: 0.045279, propane: 0.00828,
      isobutane: 0.001037, n_butane: 0.001563, isopentane: 0.000321, n_pentane: 0.000443, n_hexane: 0.000393}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997308, 409.328]
      - [273.15,        5,        ~, 388.304]
      - [273.15,        6, 0.840933,       ~]
      - [273.15,       10,        ~, 391.991]
      - [273.15,       12, 0.723739,       ~]
      - [293.15, 0.101325, 0.997893, 422.883]
      - [293.15,        5,        ~, 407.997]
      - [293.15,        6, 0.880119,       ~]
      - [293.15,       10,        ~, 411.795]
      - [293.15,       12, 0.794318,       ~]
      - [313.15, 0.101325, 0.998343, 435.714]
      - [313.15,        5,        ~, 425.457]
      - [313.15,        6, 0.908558,       ~]
      - [313.15,       10,        ~, 430.145]
      - [313.15,       12, 0.845670,       ~]
      - [333.15, 0.101325, 0.998695, 447.914]
      - [333.15,        5,        ~, 441.245]
      - [333.15,        6, 0.929919,       ~]
      - [333.15,       10,        ~, 446.925]
      - [333.15,       12, 0.884020,       ~]
  ekofisk:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.859063, nitrogen: 0.010068, carbon_dioxide: 0.014954, ethane: 0.084919, propane: 0.023015,
      isobutane: 0.003486, n_butane: 0.003506, isopentane: 0.000509, n_pentane: 0.00048}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.996787, 393.904]
      - [273.15,        5,        ~, 366.146]
      - [273.15,        6, 0.803397,       ~]
      - [273.15,       10,        ~, 369.013]
      - [273.15,       12, 0.657514,       ~]
      - [293.15, 0.101325, 0.997469, 406.859]
      - [293.15,        5,        ~, 386.433]
      - [293.15,        6, 0.852050,       ~]
      - [293.15,       10,        ~, 387.916]
      - [293.15,       12, 0.743111,       ~]
      - [313.15, 0.101325, 0.997994, 419.137]
      - [313.15,        5,        ~, 404.202]
      - [313.15,        6, 0.886634,       ~]
      - [313.15,       10,        ~, 406.370]
      - [313.15,       12, 0.805678,       ~]
      - [333.15, 0.101325, 0.998405, 430.831]
      - [333.15,        5,        ~, 420.134]
      - [333.15,        6, 0.912304,       ~]
      - [333.15,       10,        ~, 423.389]
      - [333.15,       12, 0.852060,       ~]
  high_nitrogen:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.81441, nitrogen: 0.13465, carbon_dioxide: 0.00985, ethane: 0.033, propane: 0.00605,
      isobutane: 0.001, n_butane: 0.00104}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997675, 399.395]
      - [273.15,        5,        ~, 384.553]
      - [273.15,        6, 0.866943,       ~]
      - [273.15,       10,        ~, 390.693]
      - [273.15,       12, 0.774260,       ~]
      - [293.15, 0.101325, 0.998197, 412.701]
      - [293.15,        5,        ~, 402.896]
      - [293.15,        6, 0.900309,       ~]
      - [293.15,       10,        ~, 409.351]
      - [293.15,       12, 0.833366,       ~]
      - [313.15, 0.101325, 0.998599, 425.307]
      - [313.15,        5,        ~, 419.322]
      - [313.15,        6, 0.924793,       ~]
      - [313.15,       10,        ~, 426.488]
      - [313.15,       12, 0.876739,       ~]
      - [333.15, 0.101325, 0.998913, 437.297]
      - [333.15,        5,        ~, 434.281]
      - [333.15,        6, 0.943293,       ~]
      - [333.15,       10,        ~, 442.197]
      - [333.15,       12, 0.909387,       ~]
  high_carbon_dioxide:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.81212, nitrogen: 0.05702, carbon_dioxide: 0.07585, ethane: 0.04303, propane: 0.00895,
      isobutane: 0.00151, n_butane: 0.00152}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997214, 385.819]
      - [273.15,        5,        ~, 364.887]
      - [273.15,        6, 0.834033,       ~]
      - [273.15,       10,        ~, 367.458]
      - [273.15,       12, 0.709585,       ~]
      - [293.15, 0.101325, 0.997818, 398.592]
      - [293.15,        5,        ~, 383.711]
      - [293.15,        6, 0.875026,       ~]
      - [293.15,       10,        ~, 386.542]
      - [293.15,       12, 0.783867,       ~]
      - [313.15, 0.101325, 0.998283, 410.701]
      - [313.15,        5,        ~, 400.369]
      - [313.15,        6, 0.904631,       ~]
      - [313.15,       10,        ~, 404.188]
      - [313.15,       12, 0.837684,       ~]
      - [333.15, 0.101325, 0.998646, 422.230]
      - [333.15,        5,        ~, 415.420]
      - [333.15,        6, 0.926803,       ~]
      - [333.15,       10,        ~, 420.294]
      - [333.15,       12, 0.877727,       ~]
  gas_1:
    clause: NIST workbook Tables.xls, comparison with ISO 20765, the states of a gas
    gas: {methane: 0.796, nitrogen: 0.1, carbon_dioxide: 0.01, ethane: 0.057, propane: 0.02, isobutane: 0.005,
      n_butane: 0.005, isopentane: 0.002, n_pentane: 0.002, n_hexane: 0.001, n_heptane: 0.001, n_octane: 0.001}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [250, 20, 14.2358, 579.650]
      - [305,  3, 1.25600, 394.878]
      - [350, 10, 3.77367, 430.759]
  gas_2:
    clause: NIST workbook Tables.xls, comparison with ISO 20765, the states of a gas
    gas: {methane: 0.65, nitrogen: 0.065, carbon_dioxide: 0.19, ethane: 0.01, propane: 0.01, isobutane: 0.01,
      n_butane: 0.01, isopentane: 0.01, n_pentane: 0.01, n_hexane: 0.01, n_heptane: 0.02, helium: 0.005}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [350, 20, 8.33337, 409.847]
      - [355,  3, 1.07011, 357.785]
      - [400, 10, 3.26698, 384.300]
  gas_3:
    clause: NIST workbook Tables.xls, comparison with ISO 20765, the states of a gas
    gas: {methane: 0.72, nitrogen: 0.01, carbon_dioxide: 0.01, ethane: 0.15, propane: 0.01, isobutane: 0.01,
      n_butane: 0.01, isopentane: 0.01, n_pentane: 0.01, n_hexane: 0.02, n_heptane: 0.01, n_octane: 0.01,
      oxygen: 0.01, carbon_monoxide: 0.01}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [300, 20, 11.8840, 523.605]
      - [380,  5, 1.72005, 378.349]
      - [400, 10, 3.37420, 392.687]
  gas_4:
    clause: NIST workbook Tables.xls, comparison with ISO 20765, the states of a gas
    gas: {methane: 0.55, propane: 0.1, hydrogen: 0.2, oxygen: 0.04999, carbon_monoxide: 0.1, water: 1e-5}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [240, 1.7, 0.899791, 372.127]
      - [260,  25,  13.5585, 564.549]
      - [300,  10,  4.48177, 424.136]
      - [400,  10,  3.04793, 494.927]
  gas_5:
    clause: NIST workbook Tables.xls, comparison with ISO 20765, the states of a gas
    gas: {nitrogen: 0.25, carbon_dioxide: 0.15, hydrogen: 0.1, oxygen: 0.1, carbon_monoxide: 0.1,
      hydrogen_sulfide: 0.1, helium: 0.1, argon: 0.1}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [250, 20, 11.3314, 378.317]
      - [300, 15, 6.42694, 381.492]
      - [350, 10, 3.49926, 398.312]
      - [400,  5, 1.50499, 415.695]
  gas_6:
    clause: NIST workbook Tables.xls, comparison with ISO 20765, the states of a gas
    gas: {propane: 0.1, isobutane: 0.1, n_butane: 0.1, isopentane: 0.1, n_pentane: 0.1, n_hexane: 0.1,
      n_heptane: 0.1, n_octane: 0.1, n_nonane: 0.1, n_decane: 0.05, water: 0.05}
    reference: 15C/200C # it is a liquid at 15 C
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [450, 0.5, 0.145184, 203.477]
      - [500,   2, 0.634610, 178.983]

regression: # every component and every pair weighs in these
  all_alike:
    clause: computed with the NIST code
    gas: {methane: 0.0423, nitrogen: 0.0471, carbon_dioxide: 0.069, ethane: 0.0483, propane: 0.0391,
      isobutane: 0.0414, n_butane: 0.0598, isopentane: 0.0356, n_pentane: 0.0368, n_hexane: 0.0391,
      n_heptane: 0.0425, n_octane: 0.0632, n_nonane: 0.0529, n_decane: 0.0414, hydrogen: 0.0483, oxygen: 0.0575,
      carbon_monoxide: 0.0345, water: 0.0506, hydrogen_sulfide: 0.0517, helium: 0.0506, argon: 0.0483}
    within: 1
    reference: 15C/300C
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [450,  2, 0.89720555754, 32.499626692, 250.03607069, 123.12326849, 13488.128663, 38.105038744]
      - [500, 30, 0.91665574305, 429.43539027, 470.10618175, 171.95907451, 9824.9331186, 13.206556612]
      - [690, 70,  1.5378880072, 432.78986771, 646.36629757, 168.70372064, 41129.437997, 57.547560711]
  light:
    clause: computed with the NIST code
    gas: {methane: 0.0994, nitrogen: 0.106, carbon_dioxide: 0.0795, ethane: 0.128, hydrogen: 0.1236, oxygen: 0.0927,
      carbon_monoxide: 0.0706, hydrogen_sulfide: 0.0993, helium: 0.0817, argon: 0.1192}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [230,  5, 0.83063823746, 80.511844874, 303.96898069, 43.141642469, -3321.6286980, -25.284498250]
      - [260, 20, 0.80573031477, 293.69494615, 397.06134549, 52.784525067, -4113.3496558, -37.582647226]
      - [400, 70,  1.3476075300, 399.48837791, 700.44163692, 44.295077353,  1720.1648683, -30.804516199]
  heavy:
    clause: computed with the NIST code
    gas: {ethane: 0.0601, propane: 0.1042, isobutane: 0.0762, n_butane: 0.0922, isopentane: 0.0862,
      n_pentane: 0.0902, n_hexane: 0.1162, n_heptane: 0.1182, n_octane: 0.0842, n_nonane: 0.1062,
      n_decane: 0.0661}
    within: 1
    reference: 15C/300C
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [500, 0.5, 0.94622231105, 10.603213588, 216.66265883, 215.07724648, 34542.744698, 94.243222683]
      - [600,   8, 0.63435636978, 210.88035567, 202.00302567, 310.50032914, 47847.575789, 100.12018011]
      - [690,  40,  1.3659294476, 425.80751954, 548.15648279, 295.36338564, 68133.406018, 119.42398821]
  wet:
    clause: computed with the NIST code
    gas: {methane: 0.1696, nitrogen: 0.1262, carbon_dioxide: 0.1096, ethane: 0.186, propane: 0.1063, water: 0.1395,
      hydrogen_sulfide: 0.1628}
    within: 1
    reference: 15C/300C
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [420,  3, 0.94888725349, 26.637380726, 368.10447128, 53.489207354, 4790.7580228,  1.9879717311]
      - [480, 25, 0.91002788546, 202.52481189, 439.14530933, 69.688474983, 5037.4513347, -13.435784154]
      - [600, 70,  1.2503346472, 330.18298571, 679.55377899, 70.336287143, 12134.279682, -9.3540067397]
  main:
    clause: computed with the NIST code
    gas: {methane: 0.1931, nitrogen: 0.1448, carbon_dioxide: 0.1138, ethane: 0.1759, propane: 0.1069,
      isobutane: 0.1379, n_butane: 0.1276}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [340,  3, 0.82625773554, 48.289144386, 259.84053273, 79.251256208,  768.10847060, -8.0219608726]
      - [360, 12, 0.59361245303, 253.92090266, 286.61289546, 120.70712597, -2657.7702284, -25.712901438]
      - [420, 60,  1.4079655894, 458.80974151, 753.88790667, 96.015636730,  1309.7438395, -27.701653052]

errata:
  limits:
    inferred: true
    reason: >-
      We have no text that states the equation's range. It refuses outside GERG-2008's extended range and below 200 K,
      and warns where the two equations begin to differ on natural gases.
  uncertainty:
    inferred: true
    reason: >-
      The published scope of GB/T 17747.2-2011 gives about 0.1 % for pipeline gas in the usual ranges of transmission.
      The band has the state and the composition of 4.4.1 of GOST R 8.769-2011. That clause does not name hydrogen
      sulfide, oxygen and argon, whose 0.02 % is from a public quotation of AGA Report No. 8.
  inputs.sum_tolerance:
    inferred: true
    reason: The NIST code asks for a sum of 1 and checks nothing. This is the tolerance of the other tables.
