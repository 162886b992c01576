# yaml-language-server: $schema=table.schema.json
format: 1
id: gost-30319.3-96
type: Gost30319Part3
namespace: GasStandards
designation: GOST 30319.3-96
title: Natural gas, from its composition, by the VNIC SMV equation of state
equation: vnic

replaced:
  by: GOST 30319.3-2015
  since: 2017-01-01
  order: Rosstandart order 2075-st of 2015-11-30
  nearest: detail

inputs:
  clause: "3.2"
  sum_tolerance: 0.001
  noticeable_gap: 0.0001
  volume_fractions: by_density # 4.1.3: the listing's conversion, and the molar mass by (4)

properties: # digits as in annex Б
  z:                     {clause: "(1)", decimals: 4}
  compressibility_ratio: {clause: "(1) over its value at 20 °C and 101.325 kPa", decimals: 4}
  density:               {clause: "(2)", decimals: 2}
  molar_density:         {clause: "4.1.1", digits: 4}
  speed_of_sound:        {clause: "(14)", decimals: 1}
  isentropic_exponent:   {clause: "(5)", decimals: 2}
  viscosity:             {clause: "(15)", decimals: 2}

coefficients:
  terms: # c_kl = a + b Omega, the factor of rho_r^k / T_r^l in (1)
    clause: annex A, AIJ and BIJ
    count: 54
    columns: [a, b]
    rows:
      k1_l0:  [   0.6087766, -0.7187864]
      k2_l0:  [  -0.4596885,   10.67179]
      k3_l0:  [     1.14934,   -25.7687]
      k4_l0:  [   -0.607501,   17.13395]
      k5_l0:  [   -0.894094,   16.17303]
      k6_l0:  [    1.144404,  -24.38953]
      k7_l0:  [    -0.34579,   7.156029]
      k8_l0:  [  -0.1235682,   3.350294]
      k9_l0:  [   0.1098875,  -2.806204]
      k10_l0: [  -0.0219306,  0.5728541]
      k1_l1:  [   -1.832916,   6.057018]
      k2_l1:  [    4.175759,  -79.47685]
      k3_l1:  [   -9.404549,   216.7887]
      k4_l1:  [    10.62713,   -244.732]
      k5_l1:  [   -3.080591,   78.04753]
      k6_l1:  [   -2.122525,   48.70601]
      k7_l1:  [    1.781466,  -41.92715]
      k8_l1:  [  -0.4303578,   10.00706]
      k9_l1:  [ -0.04963321,   1.237872]
      k10_l1: [   0.0347496, -0.8610273]
      k1_l2:  [    1.317145,  -12.95347]
      k2_l2:  [   -10.73657,    220.839]
      k3_l2:  [    23.95808,  -586.4596]
      k4_l2:  [   -31.47929,   744.4021]
      k5_l2:  [    18.42846,  -447.0704]
      k6_l2:  [   -4.092685,    99.6537]
      k7_l2:  [  -0.1906595,   5.136013]
      k8_l2:  [   0.4015072,    -9.5769]
      k9_l2:  [  -0.1016264,    2.41965]
      k10_l2: [-0.009129047,  0.2275036]
      k1_l3:  [   -2.837908,   15.71955]
      k2_l3:  [    15.34274,  -302.0599]
      k3_l3:  [   -27.71885,   684.5968]
      k4_l3:  [    35.11413,  -828.1484]
      k5_l3:  [     -23.485,   560.0892]
      k6_l3:  [    7.767802,  -185.9581]
      k7_l3:  [   -1.677977,   39.91057]
      k8_l3:  [   0.3157961,  -7.567516]
      k9_l3:  [ 0.004008579, -0.1062596]
      k1_l4:  [    2.606878,  -13.75957]
      k2_l4:  [   -11.06722,    205.541]
      k3_l4:  [    12.79987,  -325.2751]
      k4_l4:  [   -12.11554,   284.6518]
      k5_l4:  [    7.580666,  -180.8168]
      k6_l4:  [   -1.894086,   46.05637]
      k1_l5:  [    -1.15575,   6.466081]
      k2_l5:  [    3.601316,   -57.3922]
      k3_l5:  [  -0.7326041,   36.94793]
      k4_l5:  [   -1.151685,   20.77675]
      k5_l5:  [   0.5403439,  -12.56783]
      k1_l6:  [  0.09060572, -0.9775244]
      k2_l6:  [  -0.5151915,   2.612338]
      k3_l6:  [  0.07622076, -0.4059629]
      k1_l7:  [  0.04507142, -0.2298833]

  components: # each joins one of the first eight in the equation, and keeps its own molar mass
    clause: annex A, COMPON
    unit: kg/kmol
    count: 27
    columns: [molar_mass, joins]
    rows:
      methane:          [ 16.043,          methane]
      ethane:           [  30.07,           ethane]
      propane:          [ 44.097,          propane]
      n_butane:         [ 58.123,         n_butane]
      isobutane:        [ 58.123,        isobutane]
      nitrogen:         [28.0135,         nitrogen]
      carbon_dioxide:   [  44.01,   carbon_dioxide]
      hydrogen_sulfide: [ 34.082, hydrogen_sulfide]
      acetylene:        [ 26.038,           ethane]
      ethylene:         [ 28.054,           ethane]
      propylene:        [ 42.081,          propane]
      n_pentane:        [  72.15,         n_butane]
      isopentane:       [  72.15,         n_butane]
      neopentane:       [  72.15,         n_butane]
      n_hexane:         [ 86.177,         n_butane]
      benzene:          [ 78.114,         n_butane]
      n_heptane:        [100.204,         n_butane]
      toluene:          [ 92.141,         n_butane]
      n_octane:         [114.231,         n_butane]
      n_nonane:         [128.259,         n_butane]
      n_decane:         [142.286,         n_butane]
      helium:           [ 4.0026,         nitrogen]
      hydrogen:         [ 2.0159,         nitrogen]
      carbon_monoxide:  [  28.01,         nitrogen]
      oxygen:           [31.9988,         nitrogen]
      argon:            [ 39.948,         nitrogen]
      water:            [18.0153,         nitrogen]

  main_components:
    clause: annex A, TCD, VCD, PIID, ROI and TOID
    unit: K, kg/m3, 1, kg/m3, K
    columns: [critical_temperature, critical_density, pitzer_factor, standard_density, heat_capacity_temperature]
    rows:
      methane:          [190.67, 163.03, 0.0006467, 0.6682, 100]
      ethane:           [305.57, 205.53,    0.1103, 1.2601, 100]
      propane:          [369.96, 218.54,    0.1764, 1.8641, 100]
      n_butane:         [ 425.4, 226.69,    0.2213, 2.4956, 100]
      isobutane:        [407.96, 225.64,    0.2162,  2.488, 300]
      nitrogen:         [125.65, 315.36,   0.04185, 1.1649, 100]
      carbon_dioxide:   [304.11, 466.74,    0.2203, 1.8393, 300]
      hydrogen_sulfide: [373.18, 349.37,  0.042686, 1.4311, 100]

  pairs: # a pair that is not listed has zeros
    clause: annex A, DIJ and LIJ
    count: 13
    columns: [temperature, volume]
    rows:
      methane+ethane:                  [0.036, -0.074]
      methane+propane:                 [0.076, -0.146]
      methane+n_butane:                [0.121, -0.258]
      methane+isobutane:               [0.129, -0.222]
      methane+nitrogen:                [ 0.06, -0.023]
      methane+carbon_dioxide:          [0.074, -0.086]
      methane+hydrogen_sulfide:        [0.089,      0]
      ethane+nitrogen:                 [0.106,      0]
      ethane+carbon_dioxide:           [0.093,      0]
      ethane+hydrogen_sulfide:         [0.079,      0]
      nitrogen+carbon_dioxide:         [0.022, -0.064]
      nitrogen+hydrogen_sulfide:       [0.211,      0]
      carbon_dioxide+hydrogen_sulfide: [0.089, -0.062]

  heat_capacity: # row j of a component: cp/R has alpha theta^j + beta theta^-j
    clause: table 2
    count: 58
    columns: [alpha, beta]
    rows:
      methane_0:          [   1.46696186e2,               ~]
      methane_1:          [  -6.56744186e1,   -2.09233731e2]
      methane_2:          [   2.02698132e1,    2.06925203e2]
      methane_3:          [    -4.20931845,   -1.35704831e2]
      methane_4:          [  6.06743008e-1,    5.64368924e1]
      methane_5:          [ -6.12623969e-2,   -1.34496111e1]
      methane_6:          [  4.30969226e-3,      1.39664152]
      methane_7:          [ -2.06597572e-4,               ~]
      methane_8:          [  6.42615810e-6,               ~]
      methane_9:          [ -1.16805630e-7,               ~]
      methane_10:         [ 9.40958930e-10,               ~]
      ethane_0:           [   6.81209760e1,               ~]
      ethane_1:           [  -3.06340580e1,   -8.74070840e1]
      ethane_2:           [     9.52750290,    7.84813740e1]
      ethane_3:           [    -1.69471020,   -4.48658590e1]
      ethane_4:           [  1.76305850e-1,    1.46543460e1]
      ethane_5:           [ -9.95454020e-3,     -2.05183930]
      ethane_6:           [  2.35364300e-4,               ~]
      propane_0:          [ -9.209726737e1,               ~]
      propane_1:          [  3.070930782e1,   1.748671280e2]
      propane_2:          [   -4.924017995,  -1.756054503e2]
      propane_3:          [ 5.045358836e-1,   8.874920732e1]
      propane_4:          [-3.140446759e-2,  -1.720610207e1]
      propane_5:          [ 1.076680079e-3,               ~]
      propane_6:          [-1.556890669e-5,               ~]
      n_butane_0:         [ -2.096096482e2,               ~]
      n_butane_1:         [  6.877783535e1,   4.055272850e2]
      n_butane_2:         [ -1.228650555e1,  -4.457015773e2]
      n_butane_3:         [    1.413691547,   2.743667350e2]
      n_butane_4:         [-1.002920638e-1,  -8.643867287e1]
      n_butane_5:         [ 3.985571861e-3,   1.070428636e1]
      n_butane_6:         [ -6.78646087e-5,               ~]
      isobutane_0:        [ -3.871419306e1,               ~]
      isobutane_1:        [  4.711104578e1,   2.171601450e1]
      isobutane_2:        [ -1.758225423e1,    -4.492603200]
      isobutane_3:        [    4.183494309,               ~]
      isobutane_4:        [-5.520042474e-1,               ~]
      isobutane_5:        [ 3.034658409e-2,               ~]
      nitrogen_0:         [  0.113129000e2,               ~]
      nitrogen_1:         [ -0.215960000e1,  -0.174654000e2]
      nitrogen_2:         [    0.352761000,   0.246205000e2]
      nitrogen_3:         [-0.321705000e-1,  -0.217731000e2]
      nitrogen_4:         [ 0.167690000e-2,   0.116418000e2]
      nitrogen_5:         [-0.467965000e-4,  -0.342122000e1]
      nitrogen_6:         [    0.542603e-6,        0.422296]
      carbon_dioxide_0:   [-9.508041394e-1,               ~]
      carbon_dioxide_1:   [    7.008743711,     1.087462263]
      carbon_dioxide_2:   [   -3.505801670, -7.976765747e-2]
      carbon_dioxide_3:   [    1.096778000, -2.837014896e-3]
      carbon_dioxide_4:   [-2.016835088e-1,  1.479612229e-4]
      carbon_dioxide_5:   [ 1.971024237e-2,               ~]
      carbon_dioxide_6:   [-7.860765734e-4,               ~]
      hydrogen_sulfide_0: [    3.913550000,               ~]
      hydrogen_sulfide_1: [-6.848510000e-2,             0.0]
      hydrogen_sulfide_2: [ 5.644240000e-2,             0.0]
      hydrogen_sulfide_3: [-4.837450000e-3,     1.186580000]
      hydrogen_sulfide_4: [ 1.717820000e-4,    -1.907470000]
      hydrogen_sulfide_5: [-2.275370000e-6,  8.285200000e-1]

  viscosity: # mu0 is the sum of factor Omega^pitzer rho_r^density / T_r^temperature
    clause: (16)
    count: 11
    columns: [factor, pitzer, density, temperature]
    rows:
      1:  [  78.037, 0, 0, 0]
      2:  [ 3.85612, 1, 0, 0]
      3:  [-29.0053, 2, 0, 0]
      4:  [-156.728, 0, 0, 1]
      5:  [ 145.519, 0, 0, 2]
      6:  [-51.1082, 0, 0, 3]
      7:  [ 6.57895, 0, 1, 0]
      8:  [ 11.7452, 0, 2, 0]
      9:  [-95.7215, 2, 2, 1]
      10: [ 17.1027, 1, 3, 0]
      11: [0.519623, 0, 5, 2]

  constants:
    clause: (18), and annex A, RM
    values:
      gas_constant: 8.31451 # kJ/(kmol K)
      critical_z: 0.28707   # z_pc = critical_z + critical_z_slope Omega
      critical_z_slope: -0.05559

settings:
  reference_state:
    clause: annex A
    values:
      temperature: 293.15 # K
      pressure: 0.101325  # MPa

  isobutane: # it joins n-butane while it is below alone_below and both are at most together_at_most
    clause: annex A, COMPON
    values: {alone_below: 0.01, together_at_most: 0.03}

  iteration:
    clause: annex A, FUN
    values:
      density_tolerance: 1e-6 # relative step

  standard_state: # at 20 °C and 101.325 kPa, for the standard density, the calorific value and volume fractions
    clause: table 1 and 7.2 of GOST 30319.1-96
    unit: kg/m3, 1, 1, MJ/m3
    columns: [ideal_density, z, summation_factor, calorific_value]
    rows:
      methane:          [ 0.66692, 0.9981,  0.0436, 37.04]
      ethane:           [ 1.25004, 0.9920,  0.0894, 64.91]
      propane:          [ 1.83315, 0.9834,  0.1288, 92.29]
      n_butane:         [ 2.41623, 0.9682,  0.1783, 119.7]
      isobutane:        [ 2.41623,  0.971,  0.1703, 119.3]
      nitrogen:         [ 1.16455, 0.9997,  0.0173,     ~]
      carbon_dioxide:   [ 1.82954, 0.9947,  0.0728,     ~]
      hydrogen_sulfide: [ 1.41682,  0.990,  0.1000, 23.37]
      acetylene:        [ 1.08243,  0.993,  0.0837, 54.09]
      ethylene:         [ 1.16623, 0.9940,  0.0775, 58.68]
      propylene:        [ 1.74935,  0.985,  0.1225, 85.58]
      n_pentane:        [ 2.99934,  0.945,  0.2345, 147.0]
      isopentane:       [ 2.99934,  0.953,  0.2168, 146.8]
      neopentane:       [ 2.99934,  0.953,  0.2168, 146.8]
      n_hexane:         [ 3.58246,  0.919,  0.2846, 174.5]
      benzene:          [ 3.24727,  0.936,  0.2530, 137.3]
      n_heptane:        [ 4.16558,  0.876,  0.3521, 201.8]
      toluene:          [ 3.83039,  0.892,  0.3286, 164.2]
      n_octane:         [ 4.74869,  0.817,  0.4278, 229.2]
      n_nonane:         [ 5.33185,  0.817,  0.4278, 256.6]
      n_decane:         [ 5.91496,  0.817,  0.4278, 284.0]
      helium:           [ 0.16639, 1.0005,     0.0,     ~]
      hydrogen:         [0.083803, 1.0006, -0.0051, 11.89]
      carbon_monoxide:  [ 1.16440, 0.9996,  0.0200, 11.76]
      oxygen:           [ 1.33022, 0.9993,  0.0265,     ~]
      argon:            [ 1.66068, 0.9993,  0.0265,     ~]
      water:            [ 0.74891,  0.952,  0.2191,     ~]

limits:
  pressure:    {above: 0, max: 12, unit: MPa, clause: "3.2"}
  temperature: {min: 240, max: 480, unit: K, clause: "3.2"}

  # As in annex A, these hold for each main component together with those that join it.
  methane:          {of: lumped_methane, min: 0.50, clause: "3.2", advice: &other "The method does not cover this gas; it needs a wide-range equation such as GERG-2008."}
  ethane:           {of: lumped_ethane, max: 0.20, clause: "3.2", advice: *other}
  propane:          {of: lumped_propane, max: 0.05, clause: "3.2", advice: *other}
  n_butane:         {of: lumped_n_butane, max: 0.03, clause: "3.2", advice: *other}
  isobutane:        {of: lumped_isobutane, max: 0.03, clause: "3.2", advice: *other}
  nitrogen:         {of: lumped_nitrogen, max: 0.30, clause: "3.2", advice: *other}
  carbon_dioxide:   {of: lumped_carbon_dioxide, max: 0.30, clause: "3.2", advice: *other}
  hydrogen_sulfide: {of: lumped_hydrogen_sulfide, max: 0.30, clause: "3.2", advice: *other}
  other_components: {max: 0.01, clause: "3.2", advice: *other}
  unlisted_components:
    of: [water, argon]
    max: 0
    outside: warn
    voids_uncertainty: true
    clause: annex A
    advice: They are not among the standard's 25 components, so they count as nitrogen and keep their molar mass.

  # A measured standard density sets the molar mass by (4), so a slip in it would go straight into every density.
  density_agreement: {of: density_disagreement, max: 1, unit: "%", outside: warn, clause: "4.1.3", advice: &measured "Check the measured standard density, its unit and the analysis."}
  density_conflict:  {of: density_disagreement, max: 10, unit: "%", clause: "4.1.3", advice: *measured}

  reduced_temperature: {min: 1.05, clause: "annex A, OMTAU", advice: "This gas is too near condensing at this temperature."}
  reduced_density:     {max: 3, outside: impossible, clause: "annex A, OMTAU"}

uncertainty: # in percent
  sweet_cold_low:
    clause: table 1
    where: {hydrogen_sulfide: {max: 0}, temperature: {min: 240, below: 270}, pressure: {max: 6}}
    percent: {density: 0.3, isentropic_exponent: 0.9, speed_of_sound: 0.3, viscosity: 2.0}
  sweet_cold_high:
    clause: table 1
    where: {hydrogen_sulfide: {max: 0}, temperature: {min: 240, below: 270}, pressure: {above: 6, max: 12}}
    percent: {density: 0.4, isentropic_exponent: 1.0, speed_of_sound: 1.0, viscosity: 3.0}
  sweet_warm:
    clause: table 1
    where: {hydrogen_sulfide: {max: 0}, temperature: {min: 270, max: 480}}
    percent: {density: 0.2, isentropic_exponent: 0.6, speed_of_sound: 0.5, viscosity: 2.0}
  sour_cold_low:
    clause: table 1
    where: {hydrogen_sulfide: {above: 0}, temperature: {min: 240, below: 270}, pressure: {max: 6}}
    percent: {density: 0.6, isentropic_exponent: 0.6, speed_of_sound: 0.3, viscosity: 2.0}
  sour_cold_high:
    clause: table 1
    where: {hydrogen_sulfide: {above: 0}, temperature: {min: 240, below: 270}, pressure: {above: 6, max: 12}}
    percent: {density: 1.5, isentropic_exponent: 1.1, speed_of_sound: 1.0, viscosity: 3.0}
    note: For density the table gives 1.0 to 1.5 %; this is the larger.
  sour_warm:
    clause: table 1
    where: {hydrogen_sulfide: {above: 0}, temperature: {min: 270, max: 480}}
    percent: {density: 0.4, isentropic_exponent: 0.6, speed_of_sound: 0.5, viscosity: 2.0}

test_mixtures: # least and most, in mole percent, for attesting other methods; keys name the standard density
  clause: table 3
  values:
    density_0.67_to_0.70:
      methane: [90.40, 99.60]
      ethane: [0.0, 4.10]
      propane: [0.0, 1.16]
      n_butane: [0.0, 0.48]
      n_pentane: [0.0, 0.32]
      nitrogen: [0.0, 4.60]
      carbon_dioxide: [0.0, 1.70]
      hydrogen_sulfide: [0.0, 0.0]
    density_0.70_to_0.76:
      methane: [86.35, 98.50]
      ethane: [0.0, 8.40]
      propane: [0.0, 3.35]
      n_butane: [0.0, 1.54]
      n_pentane: [0.0, 1.00]
      nitrogen: [0.12, 8.47]
      carbon_dioxide: [0.0, 3.30]
      hydrogen_sulfide: [0.0, 6.50]
    density_0.76_to_0.88:
      methane: [73.50, 92.00]
      ethane: [1.57, 10.91]
      propane: [0.18, 5.00]
      n_butane: [0.12, 1.50]
      n_pentane: [0.10, 1.00]
      nitrogen: [0.22, 16.30]
      carbon_dioxide: [0.0, 5.60]
      hydrogen_sulfide: [0.0, 5.30]
    density_above_0.88:
      methane: [74.20, 81.53]
      ethane: [6.29, 12.19]
      propane: [3.37, 5.00]
      n_butane: [0.51, 1.98]
      n_pentane: [0.10, 1.00]
      nitrogen: [0.56, 4.40]
      carbon_dioxide: [0.10, 14.80]
      hydrogen_sulfide: [0.0, 24.00]

examples:
  annex_b:
    clause: annex Б
    gas: &annex_b {methane: 89.27, ethane: 2.26, propane: 1.06, isobutane: 0.01, nitrogen: 0.04, carbon_dioxide: 4.30, hydrogen_sulfide: 3.05, propylene: 0.01}
    units: {components: "%"}
    columns: [pressure, temperature, density, isentropic_exponent, speed_of_sound, viscosity]
    rows:
      - [1.081, 323.15,  7.54, 1.29, 429.8, 12.36]
      - [9.950, 323.15, 78.51, 1.44, 427.7, 14.75]
  companion_standard:
    clause: annex Г of GOST 30319.2-96
    gas: *annex_b
    units: {components: "%"}
    columns: [pressure, temperature, compressibility_ratio]
    rows:
      - [1.081, 323.15, 0.9853]
      - [4.869, 323.15, 0.9302]
      - [9.950, 323.15, 0.8709]

regression: # not from the standard: computed by tests/Oracle, to pin digits that the printed examples leave free
  all_components:
    clause: computed
    gas:
      {methane: 0.7013, ethane: 0.06, propane: 0.03, n_butane: 0.014, isobutane: 0.012, nitrogen: 0.05,
       carbon_dioxide: 0.04, hydrogen_sulfide: 0.02, acetylene: 0.0061, ethylene: 0.0072, propylene: 0.0053, n_pentane: 0.0024,
       isopentane: 0.0015, neopentane: 0.0036, n_hexane: 0.0017, benzene: 0.0028, n_heptane: 0.0019, toluene: 0.0021,
       n_octane: 0.0013, n_nonane: 0.0011, n_decane: 0.0012, helium: 0.0082, hydrogen: 0.0093, carbon_monoxide: 0.0044,
       oxygen: 0.0057, argon: 0.0038, water: 0.0031}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, density, speed_of_sound, viscosity]
    rows:
      - [ 12, 270, 0.56698404, 213.362643, 375.191419, 22.1552380]
      - [0.5, 250, 0.97444722,  5.5865464, 337.556498,  9.6556804]
      - [ 12, 480, 0.98623260,  68.997346, 474.953646, 18.8709234]
  heavy:
    clause: computed
    gas: {methane: 0.30, ethane: 0.2, propane: 0.15, n_butane: 0.12, isobutane: 0.13, nitrogen: 0.1}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, speed_of_sound, viscosity]
    rows:
      - [ 12, 345, 0.494425319, 366.621036, 33.4151178]
      - [0.5, 340,  0.97223822, 299.095089, 10.6902585]
      - [0.5, 480,  0.99209254, 354.947588, 14.4998620]
  sour:
    clause: computed
    gas: {methane: 0.15, ethane: 0.1, nitrogen: 0.25, carbon_dioxide: 0.27, hydrogen_sulfide: 0.23}
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, speed_of_sound, viscosity]
    rows:
      - [ 12, 275, 0.441009408, 326.182870, 32.9273671]
      - [0.5, 240,  0.96789353, 281.449743, 11.2706230]
      - [0.5, 480,  0.99769605, 393.258652, 21.1329821]
  by_volume:
    clause: computed
    gas:
      {methane: 0.769, ethane: 0.06, propane: 0.025, n_butane: 0.012, isobutane: 0.014, nitrogen: 0.05,
       carbon_dioxide: 0.04, hydrogen_sulfide: 0.03}
    by_volume: true
    extrapolate: true
    within: 1
    columns: [pressure, temperature, z, density]
    rows:
      - [12, 270, 0.60516851, 185.372178]

errata:
  coefficients.terms:
    copy: lost signs and decimal points throughout
    reason: Model-read from table Б.1 of GOST 30319.2-96, whose listing agrees value for value.
  coefficients.heat_capacity:
    copy: no row 6 for n-butane, nitrogen and carbon dioxide
    reason: Those four values are from the listing of annex A. Signs are from table 2, since the listing lost some.
  coefficients.heat_capacity.hydrogen_sulfide_1.beta:
    copy: blank, as is the next row's
    reason: Both are zero in the listing and in Amendment 1.
  formulas (6), (17) and PARMIX:
    copy: (6) multiplies by the reduced temperature; PCM=PIM/VCM; misplaced brackets in the listing's (17)
    reason: (6) divides, as Amendment 1 says; the line is PIM=PIM/VCM; (17) holds as the text prints it. The examples settle all three.
  coefficients.components.water:
    inferred: true
    reason: >-
      Water and argon are in real analyses but not among the 25. They count as other components, join nitrogen and
      keep their molar mass from GOST 30319.1-96, with a warning.
  settings.standard_state:
    inferred: true
    reason: >-
      Model-read from a scan. That table has no neopentane, nonane or decane. Neopentane takes isopentane's row. Nonane
      and decane take octane's z and summation factor, an ideal density in proportion to their molar mass, and 27.4 MJ/m3
      more for each carbon atom, as from heptane to octane. The calorific value of a gas is the mole-weighted sum.
  limits.density_agreement:
    inferred: true
    reason: Not in the standard, nor is the limit after it. The first is about twice what a density meter and an analysis should differ by.
  inputs.sum_tolerance:
    inferred: true
    reason: Not in the standard. Twenty components rounded to 0.01 % can miss the sum by 0.1 %.
