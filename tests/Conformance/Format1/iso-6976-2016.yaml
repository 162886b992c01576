# yaml-language-server: $schema=table.schema.json
# The standard's text was not at hand. Its numbers and examples are taken from two public ports of it,
# RuedigerForster/ISO_6976 and ErikvanderWerff/iso6976-py_2016, which derives from the first. None of their code is used.
format: 1
id: iso-6976-2016
alias: iso6976
type: Iso6976
namespace: GasStandards
designation: ISO 6976:2016
title: Calorific values, density, relative density and Wobbe indices, from composition
equation: iso6976

inputs:
  clause: tables 1 to 3
  sum_tolerance: 0.001
  noticeable_gap: 0.0001

properties:
  z:                         {clause: table 2, decimals: 5}
  molar_mass:                {clause: table 1, decimals: 4}
  density:                   {clause: tables 1 and 2, decimals: 4}
  relative_density:          {clause: tables 1 and 2, decimals: 4}
  calorific_value:           {clause: tables 2 and 3, decimals: 3}
  net_calorific_value:       {clause: tables 1 to 3, decimals: 3}
  wobbe_index:               {clause: tables 1 to 3, decimals: 3}
  net_wobbe_index:           {clause: tables 1 to 3, decimals: 3}
  molar_calorific_value:     {clause: table 3, decimals: 3}
  net_molar_calorific_value: {clause: tables 1 and 3, decimals: 3}
  mass_calorific_value:      {clause: tables 1 and 3, decimals: 3}
  net_mass_calorific_value:  {clause: tables 1 and 3, decimals: 3}

coefficients:
  molecules: # the molar mass, and the atoms of each element
    clause: table 1
    unit: kg/kmol
    columns: [molar_mass, C, H, N, O, S, He, Ne, Ar]
    rows:
      methane:            [ 16.04246,  1,  4, 0, 0, 0, 0, 0, 0]
      ethane:             [ 30.06904,  2,  6, 0, 0, 0, 0, 0, 0]
      propane:            [ 44.09562,  3,  8, 0, 0, 0, 0, 0, 0]
      n_butane:           [ 58.12220,  4, 10, 0, 0, 0, 0, 0, 0]
      isobutane:          [ 58.12220,  4, 10, 0, 0, 0, 0, 0, 0]
      n_pentane:          [ 72.14878,  5, 12, 0, 0, 0, 0, 0, 0]
      isopentane:         [ 72.14878,  5, 12, 0, 0, 0, 0, 0, 0]
      neopentane:         [ 72.14878,  5, 12, 0, 0, 0, 0, 0, 0]
      n_hexane:           [ 86.17536,  6, 14, 0, 0, 0, 0, 0, 0]
      methylpentane_2:    [ 86.17536,  6, 14, 0, 0, 0, 0, 0, 0]
      methylpentane_3:    [ 86.17536,  6, 14, 0, 0, 0, 0, 0, 0]
      dimethylbutane_2_2: [ 86.17536,  6, 14, 0, 0, 0, 0, 0, 0]
      dimethylbutane_2_3: [ 86.17536,  6, 14, 0, 0, 0, 0, 0, 0]
      n_heptane:          [100.20194,  7, 16, 0, 0, 0, 0, 0, 0]
      n_octane:           [114.22852,  8, 18, 0, 0, 0, 0, 0, 0]
      n_nonane:           [128.25510,  9, 20, 0, 0, 0, 0, 0, 0]
      n_decane:           [142.28168, 10, 22, 0, 0, 0, 0, 0, 0]
      ethylene:           [ 28.05316,  2,  4, 0, 0, 0, 0, 0, 0]
      propylene:          [ 42.07974,  3,  6, 0, 0, 0, 0, 0, 0]
      butene_1:           [ 56.10632,  4,  8, 0, 0, 0, 0, 0, 0]
      cis_2_butene:       [ 56.10632,  4,  8, 0, 0, 0, 0, 0, 0]
      trans_2_butene:     [ 56.10632,  4,  8, 0, 0, 0, 0, 0, 0]
      isobutylene:        [ 56.10632,  4,  8, 0, 0, 0, 0, 0, 0]
      pentene_1:          [ 70.13290,  5, 10, 0, 0, 0, 0, 0, 0]
      propadiene:         [ 40.06386,  3,  4, 0, 0, 0, 0, 0, 0]
      butadiene_1_2:      [ 54.09044,  4,  6, 0, 0, 0, 0, 0, 0]
      butadiene_1_3:      [ 54.09044,  4,  6, 0, 0, 0, 0, 0, 0]
      acetylene:          [ 26.03728,  2,  2, 0, 0, 0, 0, 0, 0]
      cyclopentane:       [ 70.13290,  5, 10, 0, 0, 0, 0, 0, 0]
      methylcyclopentane: [ 84.15948,  6, 12, 0, 0, 0, 0, 0, 0]
      ethylcyclopentane:  [ 98.18606,  7, 14, 0, 0, 0, 0, 0, 0]
      cyclohexane:        [ 84.15948,  6, 12, 0, 0, 0, 0, 0, 0]
      methylcyclohexane:  [ 98.18606,  7, 14, 0, 0, 0, 0, 0, 0]
      ethylcyclohexane:   [112.21264,  8, 16, 0, 0, 0, 0, 0, 0]
      benzene:            [ 78.11184,  6,  6, 0, 0, 0, 0, 0, 0]
      toluene:            [ 92.13842,  7,  8, 0, 0, 0, 0, 0, 0]
      ethylbenzene:       [106.16500,  8, 10, 0, 0, 0, 0, 0, 0]
      o_xylene:           [106.16500,  8, 10, 0, 0, 0, 0, 0, 0]
      methanol:           [ 32.04186,  1,  4, 0, 1, 0, 0, 0, 0]
      methanethiol:       [ 48.10746,  1,  4, 0, 0, 1, 0, 0, 0]
      hydrogen:           [  2.01588,  0,  2, 0, 0, 0, 0, 0, 0]
      water:              [ 18.01528,  0,  2, 0, 1, 0, 0, 0, 0]
      hydrogen_sulfide:   [ 34.08088,  0,  2, 0, 0, 1, 0, 0, 0]
      ammonia:            [ 17.03052,  0,  3, 1, 0, 0, 0, 0, 0]
      hydrogen_cyanide:   [ 27.02534,  1,  1, 1, 0, 0, 0, 0, 0]
      carbon_monoxide:    [ 28.01010,  1,  0, 0, 1, 0, 0, 0, 0]
      carbonyl_sulfide:   [ 60.07510,  1,  0, 0, 1, 1, 0, 0, 0]
      carbon_disulfide:   [ 76.14070,  1,  0, 0, 0, 2, 0, 0, 0]
      helium:             [ 4.002602,  0,  0, 0, 0, 0, 1, 0, 0]
      neon:               [ 20.17970,  0,  0, 0, 0, 0, 0, 1, 0]
      argon:              [ 39.94800,  0,  0, 0, 0, 0, 0, 0, 1]
      nitrogen:           [ 28.01340,  0,  0, 2, 0, 0, 0, 0, 0]
      oxygen:             [ 31.99880,  0,  0, 0, 2, 0, 0, 0, 0]
      carbon_dioxide:     [ 44.00950,  1,  0, 0, 2, 0, 0, 0, 0]
      sulfur_dioxide:     [ 64.06380,  0,  0, 0, 2, 1, 0, 0, 0]
      n_undecane:         [156.30826, 11, 24, 0, 0, 0, 0, 0, 0]
      n_dodecane:         [170.33484, 12, 26, 0, 0, 0, 0, 0, 0]
      n_tridecane:        [184.36142, 13, 28, 0, 0, 0, 0, 0, 0]
      n_tetradecane:      [198.38800, 14, 30, 0, 0, 0, 0, 0, 0]
      n_pentadecane:      [212.41458, 15, 32, 0, 0, 0, 0, 0, 0]

  summation_factors: # s at each metering temperature, and its standard uncertainty; Z = 1 - (p2/p0) (sum of x s)^2
    clause: table 2
    columns: [0C, 15C, 60F, 20C, u]
    rows:
      methane:            [0.04886, 0.04452, 0.04437, 0.04317, 0.0005]
      ethane:             [ 0.0997,  0.0919,  0.0916,  0.0895, 0.0011]
      propane:            [ 0.1465,  0.1344,  0.1340,  0.1308, 0.0016]
      n_butane:           [ 0.2022,  0.1840,  0.1834,  0.1785, 0.0039]
      isobutane:          [ 0.1885,  0.1722,  0.1717,  0.1673, 0.0031]
      n_pentane:          [ 0.2586,  0.2361,  0.2354,  0.2295, 0.0107]
      isopentane:         [ 0.2458,  0.2251,  0.2244,  0.2189, 0.0088]
      neopentane:         [ 0.2245,  0.2040,  0.2033,  0.1979, 0.0060]
      n_hexane:           [ 0.3319,  0.3001,  0.2990,  0.2907, 0.0271]
      methylpentane_2:    [ 0.3114,  0.2826,  0.2816,  0.2740, 0.0221]
      methylpentane_3:    [ 0.2997,  0.2762,  0.2754,  0.2690, 0.0234]
      dimethylbutane_2_2: [ 0.2530,  0.2350,  0.2344,  0.2295, 0.0173]
      dimethylbutane_2_3: [ 0.2836,  0.2632,  0.2625,  0.2569, 0.0207]
      n_heptane:          [ 0.4076,  0.3668,  0.3654,  0.3547, 0.1001]
      n_octane:           [ 0.4845,  0.4346,  0.4329,  0.4198, 0.1002]
      n_nonane:           [ 0.5617,  0.5030,  0.5010,  0.4856, 0.1006]
      n_decane:           [ 0.6713,  0.5991,  0.5967,  0.5778, 0.1006]
      ethylene:           [ 0.0868,  0.0799,  0.0797,  0.0778, 0.0010]
      propylene:          [ 0.1381,  0.1267,  0.1263,  0.1232, 0.0016]
      butene_1:           [ 0.1964,  0.1776,  0.1770,  0.1721, 0.0041]
      cis_2_butene:       [ 0.2075,  0.1870,  0.1863,  0.1810, 0.0045]
      trans_2_butene:     [ 0.2072,  0.1868,  0.1862,  0.1809, 0.0043]
      isobutylene:        [ 0.1966,  0.1777,  0.1770,  0.1721, 0.0037]
      pentene_1:          [ 0.2622,  0.2297,  0.2287,  0.2208, 0.0102]
      propadiene:         [ 0.1417,  0.1313,  0.1310,  0.1282, 0.0025]
      butadiene_1_2:      [ 0.2063,  0.1862,  0.1855,  0.1803, 0.0110]
      butadiene_1_3:      [ 0.1993,  0.1739,  0.1731,  0.1673, 0.0038]
      acetylene:          [ 0.0936,  0.0836,  0.0833,  0.0808, 0.0024]
      cyclopentane:       [ 0.2409,  0.2221,  0.2215,  0.2164, 0.0137]
      methylcyclopentane: [ 0.2817,  0.2612,  0.2605,  0.2548, 0.0262]
      ethylcyclopentane:  [ 0.4227,  0.3684,  0.3666,  0.3531, 0.1006]
      cyclohexane:        [ 0.2939,  0.2686,  0.2677,  0.2610, 0.0325]
      methylcyclohexane:  [ 0.3667,  0.3317,  0.3305,  0.3213, 0.0668]
      ethylcyclohexane:   [ 0.5275,  0.4547,  0.4524,  0.4345, 0.1006]
      benzene:            [ 0.2752,  0.2527,  0.2520,  0.2460, 0.0274]
      toluene:            [ 0.3726,  0.3359,  0.3347,  0.3251, 0.1002]
      ethylbenzene:       [ 0.4129,  0.3797,  0.3785,  0.3694, 0.1002]
      o_xylene:           [ 0.4852,  0.4411,  0.4396,  0.4277, 0.1004]
      methanol:           [ 0.5806,  0.4464,  0.4423,  0.4117, 0.0233]
      methanethiol:       [ 0.1909,  0.1700,  0.1693,  0.1640, 0.0117]
      hydrogen:           [-0.0100, -0.0100, -0.0100, -0.0100, 0.0250]
      water:              [ 0.3093,  0.2562,  0.2546,  0.2419, 0.0150]
      hydrogen_sulfide:   [ 0.1006,  0.0923,  0.0920,  0.0898, 0.0023]
      ammonia:            [ 0.1230,  0.1100,  0.1096,  0.1062, 0.0021]
      hydrogen_cyanide:   [ 0.3175,  0.2765,  0.2751,  0.2644, 0.0076]
      carbon_monoxide:    [ 0.0258,  0.0217,  0.0215,  0.0203, 0.0010]
      carbonyl_sulfide:   [ 0.1211,  0.1114,  0.1110,  0.1084, 0.0054]
      carbon_disulfide:   [ 0.2182,  0.1958,  0.1951,  0.1894, 0.0098]
      helium:             [-0.0100, -0.0100, -0.0100, -0.0100, 0.0250]
      neon:               [-0.0100, -0.0100, -0.0100, -0.0100, 0.0250]
      argon:              [ 0.0307,  0.0273,  0.0272,  0.0262, 0.0010]
      nitrogen:           [ 0.0214,  0.0170,  0.0169,  0.0156, 0.0010]
      oxygen:             [ 0.0311,  0.0276,  0.0275,  0.0265, 0.0010]
      carbon_dioxide:     [ 0.0821,  0.0752,  0.0749,  0.0730, 0.0020]
      sulfur_dioxide:     [ 0.1579,  0.1406,  0.1400,  0.1356, 0.0035]
      n_undecane:         [ 0.7228,  0.6402,  0.6374,  0.6159, 0.1006]
      n_dodecane:         [ 0.8567,  0.7615,  0.7583,  0.7335, 0.1006]
      n_tridecane:        [ 0.9129,  0.8061,  0.8026,  0.7748, 0.1006]
      n_tetradecane:      [ 1.0135,  0.8940,  0.8900,  0.8589, 0.1006]
      n_pentadecane:      [ 1.1176,  0.9849,  0.9804,  0.9459, 0.1006]

  calorific_values: # gross, at each combustion temperature, and the standard uncertainty; for water, its heat of vaporisation
    clause: table 3
    unit: kJ/mol
    columns: [0C, 15C, 60F, 20C, 25C, u]
    rows:
      methane:            [  892.92,   891.51,   891.46,   891.05,   890.58,  0.19]
      ethane:             [ 1564.35,  1562.14,  1562.06,  1561.42,  1560.69,  0.51]
      propane:            [ 2224.03,  2221.10,  2220.99,  2220.13,  2219.17,  0.51]
      n_butane:           [ 2883.35,  2879.76,  2879.63,  2878.58,  2877.40,  0.72]
      isobutane:          [ 2874.21,  2870.58,  2870.45,  2869.39,  2868.20,  0.72]
      n_pentane:          [ 3542.91,  3538.60,  3538.45,  3537.19,  3535.77,  0.23]
      isopentane:         [ 3536.01,  3531.68,  3531.52,  3530.25,  3528.83,  0.23]
      neopentane:         [ 3521.75,  3517.44,  3517.28,  3516.02,  3514.61,  0.25]
      n_hexane:           [ 4203.24,  4198.24,  4198.06,  4196.60,  4194.95,  0.32]
      methylpentane_2:    [ 4195.64,  4190.62,  4190.44,  4188.97,  4187.32,  0.53]
      methylpentane_3:    [ 4198.27,  4193.22,  4193.04,  4191.56,  4189.90,  0.53]
      dimethylbutane_2_2: [ 4185.86,  4180.83,  4180.65,  4179.17,  4177.52,  0.48]
      dimethylbutane_2_3: [ 4193.68,  4188.61,  4188.43,  4186.94,  4185.28,  0.46]
      n_heptane:          [ 4862.88,  4857.18,  4856.98,  4855.31,  4853.43,  0.67]
      n_octane:           [ 5522.41,  5516.01,  5515.78,  5513.90,  5511.80,  0.76]
      n_nonane:           [ 6182.92,  6175.82,  6175.56,  6173.48,  6171.15,  0.81]
      n_decane:           [ 6842.69,  6834.90,  6834.62,  6832.33,  6829.77,  0.87]
      ethylene:           [ 1413.55,  1412.12,  1412.07,  1411.65,  1411.18,  0.21]
      propylene:          [ 2061.57,  2059.43,  2059.35,  2058.73,  2058.02,  0.34]
      butene_1:           [ 2721.57,  2718.71,  2718.60,  2717.76,  2716.82,  0.39]
      cis_2_butene:       [ 2714.88,  2711.94,  2711.83,  2710.97,  2710.00,  0.50]
      trans_2_butene:     [ 2711.09,  2708.26,  2708.16,  2707.33,  2706.40,  0.47]
      isobutylene:        [ 2704.88,  2702.06,  2701.96,  2701.13,  2700.20,  0.42]
      pentene_1:          [ 3381.32,  3377.76,  3377.63,  3376.59,  3375.42,  0.73]
      propadiene:         [ 1945.26,  1943.97,  1943.92,  1943.54,  1943.11,  0.60]
      butadiene_1_2:      [ 2597.15,  2595.12,  2595.05,  2594.46,  2593.79,  0.40]
      butadiene_1_3:      [ 2544.14,  2542.11,  2542.03,  2541.44,  2540.77,  0.41]
      acetylene:          [ 1301.86,  1301.37,  1301.35,  1301.21,  1301.05,  0.32]
      cyclopentane:       [ 3326.14,  3322.19,  3322.05,  3320.89,  3319.59,  0.36]
      methylcyclopentane: [ 3977.05,  3972.46,  3972.29,  3970.95,  3969.44,  0.56]
      ethylcyclopentane:  [ 4637.20,  4631.93,  4631.74,  4630.20,  4628.47,  0.71]
      cyclohexane:        [ 3960.68,  3956.02,  3955.85,  3954.49,  3952.96,  0.32]
      methylcyclohexane:  [ 4609.33,  4604.08,  4603.89,  4602.36,  4600.64,  0.71]
      ethylcyclohexane:   [ 5272.76,  5266.90,  5266.69,  5264.97,  5263.05,  0.95]
      benzene:            [ 3305.12,  3302.90,  3302.81,  3302.16,  3301.43,  0.27]
      toluene:            [ 3952.77,  3949.83,  3949.72,  3948.86,  3947.89,  0.51]
      ethylbenzene:       [ 4613.16,  4609.54,  4609.40,  4608.34,  4607.15,  0.66]
      o_xylene:           [ 4602.18,  4598.64,  4598.52,  4597.48,  4596.31,  0.76]
      methanol:           [  766.60,   765.09,   765.03,   764.59,   764.09,  0.13]
      methanethiol:       [ 1241.64,  1240.28,  1240.23,  1239.84,  1239.39,  0.32]
      hydrogen:           [  286.64,   286.15,   286.13,   285.99,   285.83,  0.02]
      water:              [  45.064,   44.431,   44.408,   44.222,   44.013, 0.004]
      hydrogen_sulfide:   [  562.93,   562.38,   562.36,   562.19,   562.01,  0.23]
      ammonia:            [  384.57,   383.51,   383.47,   383.16,   382.81,  0.18]
      hydrogen_cyanide:   [  671.92,   671.67,   671.66,   671.58,   671.50,  1.26]
      carbon_monoxide:    [  282.80,   282.91,   282.91,   282.95,   282.98,  0.06]
      carbonyl_sulfide:   [  548.01,   548.14,   548.15,   548.19,   548.23,  0.24]
      carbon_disulfide:   [ 1104.05,  1104.32,  1104.33,  1104.40,  1104.49,  0.43]
      helium:             [       0,        0,        0,        0,        0,     0]
      neon:               [       0,        0,        0,        0,        0,     0]
      argon:              [       0,        0,        0,        0,        0,     0]
      nitrogen:           [       0,        0,        0,        0,        0,     0]
      oxygen:             [       0,        0,        0,        0,        0,     0]
      carbon_dioxide:     [       0,        0,        0,        0,        0,     0]
      sulfur_dioxide:     [       0,        0,        0,        0,        0,     0]
      n_undecane:         [ 7502.22,  7493.73,  7493.42,  7490.93,  7488.14,  1.54]
      n_dodecane:         [ 8162.43,  8153.24,  8152.91,  8150.21,  8147.19,  1.13]
      n_tridecane:        [ 8821.88,  8811.99,  8811.63,  8808.73,  8805.48,  1.21]
      n_tetradecane:      [ 9481.71,  9471.12,  9470.73,  9467.63,  9464.15,  1.32]
      n_pentadecane:      [10141.65, 10130.23, 10129.82, 10126.52, 10122.82,  1.44]

  air_z: # at p0
    clause: constants
    values: {0C: 0.999419, 15C: 0.999595, 60F: 0.999601, 20C: 0.999645, u: 0.000015}

  constants:
    clause: constants
    values:
      gas_constant: 8.3144621      # J/(mol K)
      air_molar_mass: 28.96546     # kg/kmol
      reference_pressure: 0.101325 # p0, MPa

settings:
  uncertainties: # of the constants and of the atomic weights
    clause: constants
    values:
      gas_constant: 0.0000075
      air_molar_mass: 0.00017
      carbon: 0.0004
      hydrogen: 0.000035
      nitrogen: 0.0001
      oxygen: 0.00015
      sulfur: 0.0025
      helium: 0.000001
      neon: 0.0003
      argon: 0.0005

limits:
  metering_pressure: {min: 0.090, max: 0.110, unit: MPa, clause: range}
  z: {above: 0.9, clause: range, advice: "The mixture is too heavy for summation factors, and may not be a gas there."}
  metering_mismatch:   {max: 0.001, unit: K, outside: impossible, clause: table 2, advice: "Use 0C, 15C, 60F or 20C."}
  combustion_mismatch: {max: 0.001, unit: K, outside: impossible, clause: table 3, advice: "Use 0C, 15C, 60F, 20C or 25C."}

uncertainty:
  from_the_tables:
    clause: annex B
    note: A standard uncertainty (k = 1), propagated from those of the tables.
    percent:
      z: z_uncertainty
      molar_mass: molar_mass_uncertainty
      density: density_uncertainty
      relative_density: relative_density_uncertainty
      calorific_value: calorific_value_uncertainty
      net_calorific_value: net_calorific_value_uncertainty
      wobbe_index: wobbe_index_uncertainty
      net_wobbe_index: net_wobbe_index_uncertainty
      molar_calorific_value: molar_calorific_value_uncertainty
      net_molar_calorific_value: net_molar_calorific_value_uncertainty
      mass_calorific_value: mass_calorific_value_uncertainty
      net_mass_calorific_value: net_mass_calorific_value_uncertainty

examples:
  example_1:
    clause: annex D, example 1
    gas:    {methane: 0.933212, ethane: 0.025656, propane: 0.015368, nitrogen: 0.010350, carbon_dioxide: 0.015414}
    errors: {methane: 0.000346, ethane: 0.000243, propane: 0.000148, nitrogen: 0.000195, carbon_dioxide: 0.000111}
    reference: 15C/15C
    columns: [molar_mass, z, molar_calorific_value, mass_calorific_value, calorific_value]
    rows:
      - - 17.388430
        - 0.99776224
        - {value: 906.179959, uncertainty: 0.615610}
        - {value: 52.113961, uncertainty: 0.024301}
        - {value: 38.410611, uncertainty: 0.026267}
  example_2:
    clause: annex D, example 2
    gas:    {methane: 0.931819, ethane: 0.025618, nitrogen: 0.010335, carbon_dioxide: 0.015391, water: 0.016837}
    errors: {methane: 0.000350, ethane: 0.000243, nitrogen: 0.000195, carbon_dioxide: 0.000111, water: 0.000162}
    reference: 60F/60F
    columns: [molar_mass, z, molar_calorific_value, mass_calorific_value, calorific_value]
    rows:
      - - 16.989170
        - 0.9975690
        - {value: 871.443916, uncertainty: 0.522494}
        - {value: 51.294085, uncertainty: 0.025938}
        - {value: 36.874304, uncertainty: 0.022289}
  example_3_at_15c:
    clause: annex D, example 3
    gas: &gas_3 {
      methane: 0.922393, ethane: 0.025358, propane: 0.015190, n_butane: 0.000523, isobutane: 0.001512, n_pentane: 0.002846,
      isopentane: 0.002832, neopentane: 0.001015, n_hexane: 0.002865, nitrogen: 0.010230, carbon_dioxide: 0.015236}
    reference: 15C/15C
    columns: [calorific_value, net_calorific_value, density, relative_density, wobbe_index, net_wobbe_index]
    rows:
      - [39.73351, 35.86811, 0.76462, 0.62391, 50.30318, 45.40954]
  example_3_at_0c:
    clause: annex D, example 3
    gas: *gas_3
    reference: 25C/0C
    columns: [calorific_value, net_calorific_value, density, relative_density, wobbe_index, net_wobbe_index]
    rows:
      - [41.89360, 37.85228, 0.80701, 0.62411, 53.02930, 47.91376]

regression: # not from the standard: computed apart from the product, to pin every component at every temperature
  all_at_0c:
    clause: computed
    gas: &all {
      methane: 77.22, ethane: 0.42, propane: 0.6, n_butane: 0.38, isobutane: 0.33, n_pentane: 0.44,
      isopentane: 0.59, neopentane: 0.46, n_hexane: 0.36, methylpentane_2: 0.26, methylpentane_3: 0.46,
      dimethylbutane_2_2: 0.43, dimethylbutane_2_3: 0.35, n_heptane: 0.44, n_octane: 0.45, n_nonane: 0.34,
      n_decane: 0.56, ethylene: 0.35, propylene: 0.32, butene_1: 0.36, cis_2_butene: 0.58, trans_2_butene: 0.21,
      isobutylene: 0.22, pentene_1: 0.56, propadiene: 0.21, butadiene_1_2: 0.22, butadiene_1_3: 0.26,
      acetylene: 0.56, cyclopentane: 0.26, methylcyclopentane: 0.2, ethylcyclopentane: 0.27, cyclohexane: 0.3,
      methylcyclohexane: 0.56, ethylcyclohexane: 0.47, benzene: 0.34, toluene: 0.42, ethylbenzene: 0.37,
      o_xylene: 0.31, methanol: 0.5, methanethiol: 0.51, hydrogen: 0.35, water: 0.57, hydrogen_sulfide: 0.54,
      ammonia: 0.4, hydrogen_cyanide: 0.37, carbon_monoxide: 0.2, carbonyl_sulfide: 0.34,
      carbon_disulfide: 0.26, helium: 0.28, neon: 0.44, argon: 0.53, nitrogen: 0.31, oxygen: 0.41,
      carbon_dioxide: 0.33, sulfur_dioxide: 0.54, n_undecane: 0.38, n_dodecane: 0.2, n_tridecane: 0.39,
      n_tetradecane: 0.24, n_pentadecane: 0.47}
    units: {components: "%"}
    reference: 0C/0C
    within: 1
    columns: [z, molar_mass, relative_density, molar_calorific_value, net_calorific_value]
    rows: [[0.98893974184, 28.7357075256, 1.0025804608, 1381.73272680, 57.027801417]]
  all_at_15c:
    clause: computed
    gas: *all
    units: {components: "%"}
    reference: 15C/15C/90kPa
    within: 1
    columns: [z, molar_mass, relative_density, molar_calorific_value, net_calorific_value]
    rows: [[0.99209231896, 28.7357075256, 0.9996158166, 1379.88157570, 47.856907405]]
  all_at_60f:
    clause: computed
    gas: *all
    units: {components: "%"}
    reference: 60F/60F/101.56kPa
    within: 1
    columns: [z, molar_mass, relative_density, molar_calorific_value, net_calorific_value]
    rows: [[0.99114502679, 28.7357075256, 1.0005309754, 1379.81524760, 53.951188808]]
  all_at_20c:
    clause: computed
    gas: *all
    units: {components: "%"}
    reference: 20C/20C/110kPa
    within: 1
    columns: [z, molar_mass, relative_density, molar_calorific_value, net_calorific_value]
    rows: [[0.99098080201, 28.7357075256, 1.0007113307, 1379.27556340, 57.555871501]]
  all_at_25c:
    clause: computed
    gas: *all
    units: {components: "%"}
    reference: 25C/20C
    within: 1
    columns: [z, molar_mass, relative_density, molar_calorific_value, net_calorific_value]
    rows: [[0.99169208876, 28.7357075256, 1.0000239800, 1378.66229010, 52.975945243]]

errata:
  the source:
    inferred: true
    reason: >-
      The numbers come from two public ports of the standard, not from its text, so formulas are cited by the tables
      that they read. Annex D settles those of twelve components. Every molar mass equals the sum of its atoms.
  coefficients.summation_factors:
    copy: 15.55 C
    reason: The column is for 60 F exactly, which is 15 5/9 C. With 288.70 K, example 2 gives 36.875013 and misses.
  inputs:
    inferred: true
    reason: The tolerances of the sum are those of the other methods.
  properties:
    inferred: true
    reason: The digits of a report are chosen to show one beyond a good analysis's uncertainty.
