# yaml-language-server: $schema=table.schema.json
#
# The numbers are those of the reference code of AGA Report No. 8 (2017), part 2, by the National Institute of
# Standards and Technology: usnistgov/AGA8, commit 3bdb9ab. We have no copy of the report itself, so each block cites
# the code's variables. The equation is that of Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032.
format: 1
id: gerg-2008
alias: gerg2008
type: Gerg2008
namespace: GasStandards
designation: GERG-2008
title: Natural gases and other mixtures, as gas or liquid, from their composition
equation: gerg2008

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
    values: {gas_constant: 8.314472, ideal_gas_constant: 8.31451}

  components:
    clause: NIST code, MMiGERG, Tc and Dc
    unit: kg/kmol, K, kmol/m3
    columns: [molar_mass, critical_temperature, critical_density]
    rows:
      methane:          [ 16.04246,  190.564, 10.139342719]
      nitrogen:         [  28.0134,  126.192,      11.1839]
      carbon_dioxide:   [  44.0095, 304.1282, 10.624978698]
      ethane:           [ 30.06904,  305.322,   6.87085454]
      propane:          [ 44.09562,  369.825,  5.000043088]
      isobutane:        [  58.1222,  407.817,   3.86014294]
      n_butane:         [  58.1222,  425.125,  3.920016792]
      isopentane:       [ 72.14878,   460.35,        3.271]
      n_pentane:        [ 72.14878,    469.7,  3.215577588]
      n_hexane:         [ 86.17536,   507.82,  2.705877875]
      n_heptane:        [100.20194,   540.13,  2.315324434]
      n_octane:         [114.22852,   569.32,  2.056404127]
      n_nonane:         [ 128.2551,   594.55,         1.81]
      n_decane:         [142.28168,    617.7,         1.64]
      hydrogen:         [  2.01588,    33.19,        14.94]
      oxygen:           [  31.9988,  154.595,        13.63]
      carbon_monoxide:  [  28.0101,   132.86,        10.85]
      water:            [ 18.01528,  647.096,  17.87371609]
      hydrogen_sulfide: [ 34.08088,    373.1,        10.19]
      helium:           [ 4.002602,   5.1953,       17.399]
      argon:            [   39.948,  150.687, 13.407429659]

  long_form: # n delta^d tau^t exp(-delta^c), with no exponential where c is 0
    clause: NIST code, doik, toik and coik
    count: 24
    columns: [d, t, c]
    rows:
      1:  [1, 0.125, 0]
      2:  [1, 1.125, 0]
      3:  [2, 0.375, 0]
      4:  [2, 1.125, 0]
      5:  [4, 0.625, 0]
      6:  [4,   1.5, 0]
      7:  [1, 0.625, 1]
      8:  [1, 2.625, 1]
      9:  [1,  2.75, 1]
      10: [2, 2.125, 1]
      11: [3,     2, 1]
      12: [6,  1.75, 1]
      13: [2,   4.5, 2]
      14: [3,  4.75, 2]
      15: [3,     5, 2]
      16: [4,     4, 2]
      17: [4,   4.5, 2]
      18: [2,   7.5, 3]
      19: [3,    14, 3]
      20: [4,  11.5, 3]
      21: [5,    26, 6]
      22: [6,    28, 6]
      23: [6,    30, 6]
      24: [7,    16, 6]

  long_terms: # each with the exponents of its number in long_form
    clause: NIST code, noik
    count: 72
    columns: [n]
    rows:
      methane_1:   [   0.57335704239162]
      methane_2:   [    -1.676068752373]
      methane_3:   [   0.23405291834916]
      methane_4:   [  -0.21947376343441]
      methane_5:   [  0.016369201404128]
      methane_6:   [   0.01500440638928]
      methane_7:   [  0.098990489492918]
      methane_8:   [   0.58382770929055]
      methane_9:   [   -0.7478686756039]
      methane_10:  [   0.30033302857974]
      methane_11:  [   0.20985543806568]
      methane_12:  [ -0.018590151133061]
      methane_13:  [  -0.15782558339049]
      methane_14:  [   0.12716735220791]
      methane_15:  [ -0.032019743894346]
      methane_16:  [ -0.068049729364536]
      methane_17:  [  0.024291412853736]
      methane_18:  [ 5.1440451639444e-3]
      methane_19:  [ -0.019084949733532]
      methane_20:  [ 5.5229677241291e-3]
      methane_21:  [-4.4197392976085e-3]
      methane_22:  [  0.040061416708429]
      methane_23:  [ -0.033752085907575]
      methane_24:  [-2.5127658213357e-3]
      nitrogen_1:  [   0.59889711801201]
      nitrogen_2:  [   -1.6941557480731]
      nitrogen_3:  [   0.24579736191718]
      nitrogen_4:  [  -0.23722456755175]
      nitrogen_5:  [  0.017954918715141]
      nitrogen_6:  [  0.014592875720215]
      nitrogen_7:  [   0.10008065936206]
      nitrogen_8:  [   0.73157115385532]
      nitrogen_9:  [  -0.88372272336366]
      nitrogen_10: [   0.31887660246708]
      nitrogen_11: [   0.20766491728799]
      nitrogen_12: [ -0.019379315454158]
      nitrogen_13: [  -0.16936641554983]
      nitrogen_14: [   0.13546846041701]
      nitrogen_15: [ -0.033066712095307]
      nitrogen_16: [ -0.060690817018557]
      nitrogen_17: [  0.012797548292871]
      nitrogen_18: [ 5.8743664107299e-3]
      nitrogen_19: [ -0.018451951971969]
      nitrogen_20: [ 4.7226622042472e-3]
      nitrogen_21: [-5.2024079680599e-3]
      nitrogen_22: [  0.043563505956635]
      nitrogen_23: [ -0.036251690750939]
      nitrogen_24: [-2.8974026866543e-3]
      ethane_1:    [   0.63596780450714]
      ethane_2:    [   -1.7377981785459]
      ethane_3:    [   0.28914060926272]
      ethane_4:    [  -0.33714276845694]
      ethane_5:    [  0.022405964699561]
      ethane_6:    [  0.015715424886913]
      ethane_7:    [   0.11450634253745]
      ethane_8:    [    1.0612049379745]
      ethane_9:    [   -1.2855224439423]
      ethane_10:   [   0.39414630777652]
      ethane_11:   [   0.31390924682041]
      ethane_12:   [ -0.021592277117247]
      ethane_13:   [  -0.21723666564905]
      ethane_14:   [  -0.28999574439489]
      ethane_15:   [   0.42321173025732]
      ethane_16:   [   0.04643410025926]
      ethane_17:   [  -0.13138398329741]
      ethane_18:   [  0.011492850364368]
      ethane_19:   [ -0.033387688429909]
      ethane_20:   [  0.015183171583644]
      ethane_21:   [-4.7610805647657e-3]
      ethane_22:   [  0.046917166277885]
      ethane_23:   [ -0.039401755804649]
      ethane_24:   [-3.2569956247611e-3]

  short_form:
    clause: NIST code, doik, toik and coik
    count: 12
    columns: [d, t, c]
    rows:
      1:  [1,  0.25, 0]
      2:  [1, 1.125, 0]
      3:  [1,   1.5, 0]
      4:  [2, 1.375, 0]
      5:  [3,  0.25, 0]
      6:  [7, 0.875, 0]
      7:  [2, 0.625, 1]
      8:  [5,  1.75, 1]
      9:  [1, 3.625, 2]
      10: [4, 3.625, 2]
      11: [3,  14.5, 3]
      12: [4,    12, 3]

  short_terms: # each with the exponents of its number in short_form
    clause: NIST code, noik
    count: 168
    columns: [n]
    rows:
      propane_1:           [    1.0403973107358]
      propane_2:           [   -2.8318404081403]
      propane_3:           [   0.84393809606294]
      propane_4:           [ -0.076559591850023]
      propane_5:           [   0.09469737305728]
      propane_6:           [ 2.4796475497006e-4]
      propane_7:           [    0.2774376042287]
      propane_8:           [ -0.043846000648377]
      propane_9:           [   -0.2699106478435]
      propane_10:          [  -0.06931341308986]
      propane_11:          [ -0.029632145981653]
      propane_12:          [   0.01404012675138]
      isobutane_1:         [      1.04293315891]
      isobutane_2:         [   -2.8184272548892]
      isobutane_3:         [    0.8617623239785]
      isobutane_4:         [  -0.10613619452487]
      isobutane_5:         [  0.098615749302134]
      isobutane_6:         [ 2.3948208682322e-4]
      isobutane_7:         [    0.3033000485695]
      isobutane_8:         [ -0.041598156135099]
      isobutane_9:         [  -0.29991937470058]
      isobutane_10:        [ -0.080369342764109]
      isobutane_11:        [ -0.029761373251151]
      isobutane_12:        [   0.01305963030314]
      n_butane_1:          [    1.0626277411455]
      n_butane_2:          [    -2.862095182835]
      n_butane_3:          [   0.88738233403777]
      n_butane_4:          [  -0.12570581155345]
      n_butane_5:          [   0.10286308708106]
      n_butane_6:          [ 2.5358040602654e-4]
      n_butane_7:          [   0.32325200233982]
      n_butane_8:          [ -0.037950761057432]
      n_butane_9:          [  -0.32534802014452]
      n_butane_10:         [ -0.079050969051011]
      n_butane_11:         [ -0.020636720547775]
      n_butane_12:         [  0.005705380933475]
      isopentane_1:        [             1.0963]
      isopentane_2:        [            -3.0402]
      isopentane_3:        [             1.0317]
      isopentane_4:        [            -0.1541]
      isopentane_5:        [            0.11535]
      isopentane_6:        [         0.00029809]
      isopentane_7:        [            0.39571]
      isopentane_8:        [          -0.045881]
      isopentane_9:        [           -0.35804]
      isopentane_10:       [           -0.10107]
      isopentane_11:       [          -0.035484]
      isopentane_12:       [           0.018156]
      n_pentane_1:         [    1.0968643098001]
      n_pentane_2:         [   -2.9988888298061]
      n_pentane_3:         [   0.99516886799212]
      n_pentane_4:         [  -0.16170708558539]
      n_pentane_5:         [   0.11334460072775]
      n_pentane_6:         [ 2.6760595150748e-4]
      n_pentane_7:         [   0.40979881986931]
      n_pentane_8:         [ -0.040876423083075]
      n_pentane_9:         [  -0.38169482469447]
      n_pentane_10:        [  -0.10931956843993]
      n_pentane_11:        [  -0.03207322332799]
      n_pentane_12:        [  0.016877016216975]
      n_hexane_1:          [    1.0553238013661]
      n_hexane_2:          [   -2.6120615890629]
      n_hexane_3:          [    0.7661388296726]
      n_hexane_4:          [  -0.29770320622459]
      n_hexane_5:          [   0.11879907733358]
      n_hexane_6:          [ 2.7922861062617e-4]
      n_hexane_7:          [   0.46347589844105]
      n_hexane_8:          [  0.011433196980297]
      n_hexane_9:          [  -0.48256968738131]
      n_hexane_10:         [ -0.093750558924659]
      n_hexane_11:         [-6.7273247155994e-3]
      n_hexane_12:         [-5.1141583585428e-3]
      n_heptane_1:         [    1.0543747645262]
      n_heptane_2:         [   -2.6500681506144]
      n_heptane_3:         [   0.81730047827543]
      n_heptane_4:         [  -0.30451391253428]
      n_heptane_5:         [     0.122538687108]
      n_heptane_6:         [ 2.7266472743928e-4]
      n_heptane_7:         [    0.4986582568167]
      n_heptane_8:         [-7.1432815084176e-4]
      n_heptane_9:         [   -0.5423689552545]
      n_heptane_10:        [  -0.13801821610756]
      n_heptane_11:        [-6.1595287380011e-3]
      n_heptane_12:        [ 4.8602510393022e-4]
      n_octane_1:          [    1.0722544875633]
      n_octane_2:          [   -2.4632951172003]
      n_octane_3:          [   0.65386674054928]
      n_octane_4:          [  -0.36324974085628]
      n_octane_5:          [   0.12713269626764]
      n_octane_6:          [  3.071357277793e-4]
      n_octane_7:          [    0.5265685698754]
      n_octane_8:          [  0.019362862857653]
      n_octane_9:          [  -0.58939426849155]
      n_octane_10:         [  -0.14069963991934]
      n_octane_11:         [-7.8966330500036e-3]
      n_octane_12:         [ 3.3036597968109e-3]
      n_nonane_1:          [             1.1151]
      n_nonane_2:          [             -2.702]
      n_nonane_3:          [            0.83416]
      n_nonane_4:          [           -0.38828]
      n_nonane_5:          [             0.1376]
      n_nonane_6:          [         0.00028185]
      n_nonane_7:          [            0.62037]
      n_nonane_8:          [           0.015847]
      n_nonane_9:          [           -0.61726]
      n_nonane_10:         [           -0.15043]
      n_nonane_11:         [          -0.012982]
      n_nonane_12:         [          0.0044325]
      n_decane_1:          [             1.0461]
      n_decane_2:          [            -2.4807]
      n_decane_3:          [            0.74372]
      n_decane_4:          [           -0.52579]
      n_decane_5:          [            0.15315]
      n_decane_6:          [         0.00032865]
      n_decane_7:          [            0.84178]
      n_decane_8:          [           0.055424]
      n_decane_9:          [           -0.73555]
      n_decane_10:         [           -0.18507]
      n_decane_11:         [          -0.020775]
      n_decane_12:         [           0.012335]
      oxygen_1:            [   0.88878286369701]
      oxygen_2:            [   -2.4879433312148]
      oxygen_3:            [   0.59750190775886]
      oxygen_4:            [ 9.6501817061881e-3]
      oxygen_5:            [   0.07197042871277]
      oxygen_6:            [ 2.2337443000195e-4]
      oxygen_7:            [   0.18558686391474]
      oxygen_8:            [  -0.03812936803576]
      oxygen_9:            [  -0.15352245383006]
      oxygen_10:           [ -0.026726814910919]
      oxygen_11:           [ -0.025675298677127]
      oxygen_12:           [ 9.5714302123668e-3]
      carbon_monoxide_1:   [            0.90554]
      carbon_monoxide_2:   [            -2.4515]
      carbon_monoxide_3:   [            0.53149]
      carbon_monoxide_4:   [           0.024173]
      carbon_monoxide_5:   [           0.072156]
      carbon_monoxide_6:   [         0.00018818]
      carbon_monoxide_7:   [            0.19405]
      carbon_monoxide_8:   [          -0.043268]
      carbon_monoxide_9:   [           -0.12778]
      carbon_monoxide_10:  [          -0.027896]
      carbon_monoxide_11:  [          -0.034154]
      carbon_monoxide_12:  [           0.016329]
      hydrogen_sulfide_1:  [            0.87641]
      hydrogen_sulfide_2:  [            -2.0367]
      hydrogen_sulfide_3:  [            0.21634]
      hydrogen_sulfide_4:  [          -0.050199]
      hydrogen_sulfide_5:  [           0.066994]
      hydrogen_sulfide_6:  [         0.00019076]
      hydrogen_sulfide_7:  [            0.20227]
      hydrogen_sulfide_8:  [         -0.0045348]
      hydrogen_sulfide_9:  [            -0.2223]
      hydrogen_sulfide_10: [          -0.034714]
      hydrogen_sulfide_11: [          -0.014885]
      hydrogen_sulfide_12: [          0.0074154]
      argon_1:             [   0.85095714803969]
      argon_2:             [    -2.400322294348]
      argon_3:             [   0.54127841476466]
      argon_4:             [  0.016919770692538]
      argon_5:             [  0.068825965019035]
      argon_6:             [ 2.1428032815338e-4]
      argon_7:             [   0.17429895321992]
      argon_8:             [ -0.033654495604194]
      argon_9:             [  -0.13526799857691]
      argon_10:            [ -0.016387350791552]
      argon_11:            [ -0.024987666851475]
      argon_12:            [ 8.8769204815709e-3]

  own_terms: # the components whose equations have a form of their own
    clause: NIST code, noik, doik, toik and coik
    count: 64
    columns: [n, d, t, c]
    rows:
      carbon_dioxide_1:  [   0.52646564804653, 1,     0, 0]
      carbon_dioxide_2:  [   -1.4995725042592, 1,  1.25, 0]
      carbon_dioxide_3:  [   0.27329786733782, 2, 1.625, 0]
      carbon_dioxide_4:  [   0.12949500022786, 3, 0.375, 0]
      carbon_dioxide_5:  [   0.15404088341841, 3, 0.375, 1]
      carbon_dioxide_6:  [  -0.58186950946814, 3, 1.375, 1]
      carbon_dioxide_7:  [  -0.18022494838296, 4, 1.125, 1]
      carbon_dioxide_8:  [ -0.095389904072812, 5, 1.375, 1]
      carbon_dioxide_9:  [-8.0486819317679e-3, 6, 0.125, 1]
      carbon_dioxide_10: [  -0.03554775127309, 6, 1.625, 1]
      carbon_dioxide_11: [  -0.28079014882405, 1,  3.75, 2]
      carbon_dioxide_12: [ -0.082435890081677, 4,   3.5, 2]
      carbon_dioxide_13: [  0.010832427979006, 1,   7.5, 3]
      carbon_dioxide_14: [-6.7073993161097e-3, 1,     8, 3]
      carbon_dioxide_15: [-4.6827907600524e-3, 3,     6, 3]
      carbon_dioxide_16: [ -0.028359911832177, 3,    16, 3]
      carbon_dioxide_17: [  0.019500174744098, 4,    11, 3]
      carbon_dioxide_18: [  -0.21609137507166, 5,    24, 5]
      carbon_dioxide_19: [   0.43772794926972, 5,    26, 5]
      carbon_dioxide_20: [  -0.22130790113593, 5,    28, 5]
      carbon_dioxide_21: [  0.015190189957331, 5,    24, 6]
      carbon_dioxide_22: [   -0.0153809489533, 5,    26, 6]
      hydrogen_1:        [    5.3579928451252, 1,   0.5, 0]
      hydrogen_2:        [   -6.2050252530595, 1, 0.625, 0]
      hydrogen_3:        [   0.13830241327086, 2, 0.375, 0]
      hydrogen_4:        [ -0.071397954896129, 2, 0.625, 0]
      hydrogen_5:        [  0.015474053959733, 4, 1.125, 0]
      hydrogen_6:        [  -0.14976806405771, 1, 2.625, 1]
      hydrogen_7:        [ -0.026368723988451, 5,     0, 1]
      hydrogen_8:        [  0.056681303156066, 5,  0.25, 1]
      hydrogen_9:        [ -0.060063958030436, 5, 1.375, 1]
      hydrogen_10:       [  -0.45043942027132, 1,     4, 2]
      hydrogen_11:       [     0.424788402445, 1,  4.25, 2]
      hydrogen_12:       [ -0.021997640827139, 2,     5, 3]
      hydrogen_13:       [  -0.01049952137453, 5,     8, 3]
      hydrogen_14:       [-2.8955902866816e-3, 1,     8, 5]
      water_1:           [   0.82728408749586, 1,   0.5, 0]
      water_2:           [   -1.8602220416584, 1,  1.25, 0]
      water_3:           [   -1.1199009613744, 1, 1.875, 0]
      water_4:           [   0.15635753976056, 2, 0.125, 0]
      water_5:           [   0.87375844859025, 2,   1.5, 0]
      water_6:           [  -0.36674403715731, 3,     1, 0]
      water_7:           [  0.053987893432436, 4,  0.75, 0]
      water_8:           [    1.0957690214499, 1,   1.5, 1]
      water_9:           [  0.053213037828563, 5, 0.625, 1]
      water_10:          [  0.013050533930825, 5, 2.625, 1]
      water_11:          [  -0.41079520434476, 1,     5, 2]
      water_12:          [    0.1463744334412, 2,     4, 2]
      water_13:          [ -0.055726838623719, 4,   4.5, 2]
      water_14:          [   -0.0112017741438, 4,     3, 3]
      water_15:          [-6.6062758068099e-3, 1,     4, 5]
      water_16:          [ 4.6918522004538e-3, 1,     6, 5]
      helium_1:          [  -0.45579024006737, 1,     0, 0]
      helium_2:          [    1.2516390754925, 1, 0.125, 0]
      helium_3:          [   -1.5438231650621, 1,  0.75, 0]
      helium_4:          [  0.020467489707221, 4,     1, 0]
      helium_5:          [  -0.34476212380781, 1,  0.75, 1]
      helium_6:          [ -0.020858459512787, 3, 2.625, 1]
      helium_7:          [  0.016227414711778, 5, 0.125, 1]
      helium_8:          [ -0.057471818200892, 5,  1.25, 1]
      helium_9:          [  0.019462416430715, 5,     2, 1]
      helium_10:         [  -0.03329568012302, 2,     1, 2]
      helium_11:         [ -0.010863577372367, 1,   4.5, 3]
      helium_12:         [ -0.022173365245954, 2,     5, 3]

  departure_weights: # a pair that is not listed has no departure function
    clause: NIST code, fij
    count: 15
    columns: [f]
    rows:
      methane+nitrogen:        [               1]
      methane+carbon_dioxide:  [               1]
      methane+ethane:          [               1]
      methane+propane:         [               1]
      methane+isobutane:       [  0.771035405688]
      methane+n_butane:        [               1]
      methane+hydrogen:        [               1]
      nitrogen+carbon_dioxide: [               1]
      nitrogen+ethane:         [               1]
      ethane+propane:          [   0.13042476515]
      ethane+isobutane:        [  0.260632376098]
      ethane+n_butane:         [  0.281570073085]
      propane+isobutane:       [-0.0551609771024]
      propane+n_butane:        [ 0.0312572600489]
      isobutane+n_butane:      [-0.0551240293009]

  departure_terms: # n delta^d tau^t exp(-eta (delta - epsilon)^2 - beta (delta - gamma))
    clause: NIST code, nijk to gijk
    count: 62
    columns: [n, d, t, eta, epsilon, beta, gamma]
    rows:
      methane+nitrogen_1:        [-9.8038985517335e-3, 1,    0,     0,   0,    0,   0]
      methane+nitrogen_2:        [ 4.2487270143005e-4, 4, 1.85,     0,   0,    0,   0]
      methane+nitrogen_3:        [ -0.034800214576142, 1, 7.85,     1, 0.5,    1, 0.5]
      methane+nitrogen_4:        [  -0.13333813013896, 2,  5.4,     1, 0.5,    1, 0.5]
      methane+nitrogen_5:        [ -0.011993694974627, 2,    0,  0.25, 0.5,  2.5, 0.5]
      methane+nitrogen_6:        [  0.069243379775168, 2, 0.75,     0, 0.5,    3, 0.5]
      methane+nitrogen_7:        [  -0.31022508148249, 2,  2.8,     0, 0.5,    3, 0.5]
      methane+nitrogen_8:        [   0.24495491753226, 2, 4.45,     0, 0.5,    3, 0.5]
      methane+nitrogen_9:        [   0.22369816716981, 3, 4.25,     0, 0.5,    3, 0.5]
      methane+carbon_dioxide_1:  [  -0.10859387354942, 1,  2.6,     0,   0,    0,   0]
      methane+carbon_dioxide_2:  [  0.080228576727389, 2, 1.95,     0,   0,    0,   0]
      methane+carbon_dioxide_3:  [-9.3303985115717e-3, 3,    0,     0,   0,    0,   0]
      methane+carbon_dioxide_4:  [  0.040989274005848, 1, 3.95,     1, 0.5,    1, 0.5]
      methane+carbon_dioxide_5:  [  -0.24338019772494, 2, 7.95,   0.5, 0.5,    2, 0.5]
      methane+carbon_dioxide_6:  [   0.23855347281124, 3,    8,     0, 0.5,    3, 0.5]
      methane+ethane_1:          [-8.0926050298746e-4, 3, 0.65,     0,   0,    0,   0]
      methane+ethane_2:          [-7.5381925080059e-4, 4, 1.55,     0,   0,    0,   0]
      methane+ethane_3:          [ -0.041618768891219, 1,  3.1,     1, 0.5,    1, 0.5]
      methane+ethane_4:          [  -0.23452173681569, 2,  5.9,     1, 0.5,    1, 0.5]
      methane+ethane_5:          [   0.14003840584586, 2, 7.05,     1, 0.5,    1, 0.5]
      methane+ethane_6:          [  0.063281744807738, 2, 3.35, 0.875, 0.5, 1.25, 0.5]
      methane+ethane_7:          [ -0.034660425848809, 2,  1.2,  0.75, 0.5,  1.5, 0.5]
      methane+ethane_8:          [  -0.23918747334251, 2,  5.8,   0.5, 0.5,    2, 0.5]
      methane+ethane_9:          [ 1.9855255066891e-3, 2,  2.7,     0, 0.5,    3, 0.5]
      methane+ethane_10:         [    6.1777746171555, 3, 0.45,     0, 0.5,    3, 0.5]
      methane+ethane_11:         [   -6.9575358271105, 3, 0.55,     0, 0.5,    3, 0.5]
      methane+ethane_12:         [    1.0630185306388, 3, 1.95,     0, 0.5,    3, 0.5]
      methane+propane_1:         [  0.013746429958576, 3, 1.85,     0,   0,    0,   0]
      methane+propane_2:         [-7.4425012129552e-3, 3, 3.95,     0,   0,    0,   0]
      methane+propane_3:         [-4.5516600213685e-3, 4,    0,     0,   0,    0,   0]
      methane+propane_4:         [-5.4546603350237e-3, 4, 1.85,     0,   0,    0,   0]
      methane+propane_5:         [ 2.3682016824471e-3, 4, 3.85,     0,   0,    0,   0]
      methane+propane_6:         [   0.18007763721438, 1, 5.25,  0.25, 0.5, 0.75, 0.5]
      methane+propane_7:         [  -0.44773942932486, 1, 3.85,  0.25, 0.5,    1, 0.5]
      methane+propane_8:         [    0.0193273748882, 1,  0.2,     0, 0.5,    2, 0.5]
      methane+propane_9:         [  -0.30632197804624, 2,  6.5,     0, 0.5,    3, 0.5]
      methane+hydrogen_1:        [  -0.25157134971934, 1,    2,     0,   0,    0,   0]
      methane+hydrogen_2:        [-6.2203841111983e-3, 3,   -1,     0,   0,    0,   0]
      methane+hydrogen_3:        [  0.088850315184396, 3, 1.75,     0,   0,    0,   0]
      methane+hydrogen_4:        [ -0.035592212573239, 4,  1.4,     0,   0,    0,   0]
      nitrogen+carbon_dioxide_1: [   0.28661625028399, 2, 1.85,     0,   0,    0,   0]
      nitrogen+carbon_dioxide_2: [  -0.10919833861247, 3,  1.4,     0,   0,    0,   0]
      nitrogen+carbon_dioxide_3: [    -1.137403208227, 1,  3.2,  0.25, 0.5, 0.75, 0.5]
      nitrogen+carbon_dioxide_4: [   0.76580544237358, 1,  2.5,  0.25, 0.5,    1, 0.5]
      nitrogen+carbon_dioxide_5: [ 4.2638000926819e-3, 1,    8,     0, 0.5,    2, 0.5]
      nitrogen+carbon_dioxide_6: [   0.17673538204534, 2, 3.75,     0, 0.5,    3, 0.5]
      nitrogen+ethane_1:         [  -0.47376518126608, 2,    0,     0,   0,    0,   0]
      nitrogen+ethane_2:         [   0.48961193461001, 2, 0.05,     0,   0,    0,   0]
      nitrogen+ethane_3:         [-5.7011062090535e-3, 3,    0,     0,   0,    0,   0]
      nitrogen+ethane_4:         [   -0.1996682004132, 1, 3.65,     1, 0.5,    1, 0.5]
      nitrogen+ethane_5:         [  -0.69411103101723, 2,  4.9,     1, 0.5,    1, 0.5]
      nitrogen+ethane_6:         [   0.69226192739021, 2, 4.45, 0.875, 0.5, 1.25, 0.5]
      generalised_1:             [    2.5574776844118, 1,    1,     0,   0,    0,   0]
      generalised_2:             [   -7.9846357136353, 1, 1.55,     0,   0,    0,   0]
      generalised_3:             [    4.7859131465806, 1,  1.7,     0,   0,    0,   0]
      generalised_4:             [  -0.73265392369587, 2, 0.25,     0,   0,    0,   0]
      generalised_5:             [    1.3805471345312, 2, 1.35,     0,   0,    0,   0]
      generalised_6:             [   0.28349603476365, 3,    0,     0,   0,    0,   0]
      generalised_7:             [  -0.49087385940425, 3, 1.25,     0,   0,    0,   0]
      generalised_8:             [  -0.10291888921447, 4,    0,     0,   0,    0,   0]
      generalised_9:             [   0.11836314681968, 4,  0.7,     0,   0,    0,   0]
      generalised_10:            [ 5.5527385721943e-5, 4,  5.4,     0,   0,    0,   0]

  reducing: # a pair named in the other order has the reciprocal betas
    clause: NIST code, bvij, gvij, btij and gtij
    count: 210
    columns: [beta_v, gamma_v, beta_t, gamma_t]
    rows:
      methane+nitrogen:                 [0.998721377, 1.013950311,  0.99809883, 0.979273013]
      methane+carbon_dioxide:           [0.999518072, 1.002806594,  1.02262449, 0.975665369]
      methane+ethane:                   [0.997547866, 1.006617867, 0.996336508, 1.049707697]
      methane+propane:                  [ 1.00482707, 1.038470657, 0.989680305, 1.098655531]
      methane+isobutane:                [1.011240388, 1.054319053, 0.980315756, 1.161117729]
      methane+n_butane:                 [0.979105972, 1.045375122,  0.99417491, 1.171607691]
      methane+isopentane:               [          1, 1.343685343,           1, 1.188899743]
      methane+n_pentane:                [ 0.94833012, 1.124508039, 0.992127525, 1.249173968]
      methane+n_hexane:                 [0.958015294, 1.052643846, 0.981844797, 1.330570181]
      methane+n_heptane:                [0.962050831, 1.156655935, 0.977431529, 1.379850328]
      methane+n_octane:                 [0.994740603, 1.116549372, 0.957473785, 1.449245409]
      methane+n_nonane:                 [1.002852287, 1.141895355, 0.947716769, 1.528532478]
      methane+n_decane:                 [1.033086292, 1.146089637, 0.937777823, 1.568231489]
      methane+hydrogen:                 [          1, 1.018702573,           1, 1.352643115]
      methane+oxygen:                   [          1,           1,           1,        0.95]
      methane+carbon_monoxide:          [0.997340772, 1.006102927, 0.987411732, 0.987473033]
      methane+water:                    [1.012783169, 1.585018334, 1.063333913, 0.775810513]
      methane+hydrogen_sulfide:         [1.012599087, 1.040161207, 1.011090031, 0.961155729]
      methane+helium:                   [          1, 0.881405683,           1, 3.159776855]
      methane+argon:                    [1.034630259, 1.014678542, 0.990954281, 0.989843388]
      nitrogen+carbon_dioxide:          [0.977794634, 1.047578256, 1.005894529, 1.107654104]
      nitrogen+ethane:                  [0.978880168, 1.042352891, 1.007671428, 1.098650964]
      nitrogen+propane:                 [0.974424681, 1.081025408, 1.002677329, 1.201264026]
      nitrogen+isobutane:               [ 0.98641583, 1.100576129,  0.99286813, 1.284462634]
      nitrogen+n_butane:                [ 0.99608261, 1.146949309, 0.994515234, 1.304886838]
      nitrogen+isopentane:              [          1, 1.154135439,           1,  1.38177077]
      nitrogen+n_pentane:               [          1, 1.078877166,           1, 1.419029041]
      nitrogen+n_hexane:                [          1, 1.195952177,           1, 1.472607971]
      nitrogen+n_heptane:               [          1,  1.40455409,           1, 1.520975334]
      nitrogen+n_octane:                [          1, 1.186067025,           1, 1.733280051]
      nitrogen+n_nonane:                [          1, 1.100405929,  0.95637945, 1.749119996]
      nitrogen+n_decane:                [          1,           1, 0.957934447, 1.822157123]
      nitrogen+hydrogen:                [0.972532065, 0.970115357, 0.946134337, 1.175696583]
      nitrogen+oxygen:                  [ 0.99952177, 0.997082328, 0.997190589, 0.995157044]
      nitrogen+carbon_monoxide:         [          1, 1.008690943,           1, 0.993425388]
      nitrogen+water:                   [          1, 1.094749685,           1, 0.968808467]
      nitrogen+hydrogen_sulfide:        [0.910394249, 1.256844157, 1.004692366,   0.9601742]
      nitrogen+helium:                  [0.969501055, 0.932629867, 0.692868765,  1.47183158]
      nitrogen+argon:                   [1.004166412, 1.002212182, 0.999069843, 0.990034831]
      carbon_dioxide+ethane:            [1.002525718, 1.032876701, 1.013871147,  0.90094953]
      carbon_dioxide+propane:           [0.996898004, 1.047596298, 1.033620538, 0.908772477]
      carbon_dioxide+isobutane:         [1.076551882, 1.081909003, 1.023339824, 0.929982936]
      carbon_dioxide+n_butane:          [1.174760923, 1.222437324, 1.018171004, 0.911498231]
      carbon_dioxide+isopentane:        [1.060793104, 1.116793198, 1.019180957, 0.961218039]
      carbon_dioxide+n_pentane:         [1.024311498, 1.068406078, 1.027000795, 0.979217302]
      carbon_dioxide+n_hexane:          [          1, 0.851343711,           1, 1.038675574]
      carbon_dioxide+n_heptane:         [1.205469976, 1.164585914, 1.011806317, 1.046169823]
      carbon_dioxide+n_octane:          [1.026169373, 1.104043935,  1.02969078, 1.074455386]
      carbon_dioxide+n_nonane:          [          1, 0.973386152,  1.00768862, 1.140671202]
      carbon_dioxide+n_decane:          [1.000151132, 1.183394668,  1.02002879, 1.145512213]
      carbon_dioxide+hydrogen:          [0.904142159,  1.15279255, 0.942320195, 1.782924792]
      carbon_dioxide+oxygen:            [          1,           1,           1,           1]
      carbon_dioxide+carbon_monoxide:   [          1,           1,           1,           1]
      carbon_dioxide+water:             [0.949055959, 1.542328793, 0.997372205, 0.775453996]
      carbon_dioxide+hydrogen_sulfide:  [0.906630564, 1.024085837, 1.016034583,  0.92601888]
      carbon_dioxide+helium:            [0.846647561, 0.864141549,  0.76837763, 3.207456948]
      carbon_dioxide+argon:             [1.008392428, 1.029205465, 0.996512863, 1.050971635]
      ethane+propane:                   [0.997607277,  1.00303472, 0.996199694,  1.01473019]
      ethane+isobutane:                 [          1, 1.006616886,           1, 1.033283811]
      ethane+n_butane:                  [0.999157205, 1.006179146, 0.999130554, 1.034832749]
      ethane+isopentane:                [          1, 1.045439935,           1, 1.021150247]
      ethane+n_pentane:                 [0.993851009, 1.026085655, 0.998688946, 1.066665676]
      ethane+n_hexane:                  [          1, 1.169701102,           1, 1.092177796]
      ethane+n_heptane:                 [          1, 1.057666085,           1, 1.134532014]
      ethane+n_octane:                  [1.007469726, 1.071917985, 0.984068272, 1.168636194]
      ethane+n_nonane:                  [          1,  1.14353473,           1,  1.05603303]
      ethane+n_decane:                  [0.995676258, 1.098361281, 0.970918061, 1.237191558]
      ethane+hydrogen:                  [0.925367171,  1.10607204, 0.932969831, 1.902008495]
      ethane+oxygen:                    [          1,           1,           1,           1]
      ethane+carbon_monoxide:           [          1, 1.201417898,           1, 1.069224728]
      ethane+water:                     [          1,           1,           1,           1]
      ethane+hydrogen_sulfide:          [1.010817909, 1.030988277, 0.990197354,  0.90273666]
      ethane+helium:                    [          1,           1,           1,           1]
      ethane+argon:                     [          1,           1,           1,           1]
      propane+isobutane:                [0.999243146, 1.001156119, 0.998012298, 1.005250774]
      propane+n_butane:                 [0.999795868, 1.003264179, 1.000310289, 1.007392782]
      propane+isopentane:               [1.040459289, 0.999432118, 0.994364425,   1.0032695]
      propane+n_pentane:                [1.044919431, 1.019921513, 0.996484021, 1.008344412]
      propane+n_hexane:                 [          1, 1.057872566,           1, 1.025657518]
      propane+n_heptane:                [          1, 1.079648053,           1, 1.050044169]
      propane+n_octane:                 [          1, 1.102764612,           1, 1.063694129]
      propane+n_nonane:                 [          1, 1.199769134,           1, 1.109973833]
      propane+n_decane:                 [0.984104227, 1.053040574, 0.985331233, 1.140905252]
      propane+hydrogen:                 [          1,  1.07400611,           1, 2.308215191]
      propane+oxygen:                   [          1,           1,           1,           1]
      propane+carbon_monoxide:          [          1, 1.108143673,           1, 1.197564208]
      propane+water:                    [          1, 1.011759763,           1, 0.600340961]
      propane+hydrogen_sulfide:         [0.936811219, 1.010593999, 0.992573556, 0.905829247]
      propane+helium:                   [          1,           1,           1,           1]
      propane+argon:                    [          1,           1,           1,           1]
      isobutane+n_butane:               [0.999120311,  1.00041444, 0.999922459, 1.001432824]
      isobutane+isopentane:             [          1, 1.002284353,           1, 1.001835788]
      isobutane+n_pentane:              [          1, 1.002779804,           1, 1.002495889]
      isobutane+n_hexane:               [          1, 1.010493989,           1, 1.006018054]
      isobutane+n_heptane:              [          1, 1.021668316,           1,  1.00988576]
      isobutane+n_octane:               [          1, 1.032807063,           1, 1.013945424]
      isobutane+n_nonane:               [          1, 1.047298475,           1, 1.017817492]
      isobutane+n_decane:               [          1, 1.060243344,           1, 1.021624748]
      isobutane+hydrogen:               [          1, 1.147595688,           1, 1.895305393]
      isobutane+oxygen:                 [          1,           1,           1,           1]
      isobutane+carbon_monoxide:        [          1, 1.087272232,           1, 1.161390082]
      isobutane+water:                  [          1,           1,           1,           1]
      isobutane+hydrogen_sulfide:       [1.012994431, 0.988591117, 0.974550548, 0.937130844]
      isobutane+helium:                 [          1,           1,           1,           1]
      isobutane+argon:                  [          1,           1,           1,           1]
      n_butane+isopentane:              [          1, 1.002728434,           1, 1.000792201]
      n_butane+n_pentane:               [          1,  1.01815965,           1,  1.00214364]
      n_butane+n_hexane:                [          1, 1.034995284,           1,  1.00915706]
      n_butane+n_heptane:               [          1, 1.019174227,           1, 1.021283378]
      n_butane+n_octane:                [          1, 1.046905515,           1, 1.033180106]
      n_butane+n_nonane:                [          1, 1.049219137,           1, 1.014096448]
      n_butane+n_decane:                [0.976951968, 1.027845529, 0.993688386, 1.076466918]
      n_butane+hydrogen:                [          1, 1.232939523,           1, 2.509259945]
      n_butane+oxygen:                  [          1,           1,           1,           1]
      n_butane+carbon_monoxide:         [          1, 1.084740904,           1, 1.173916162]
      n_butane+water:                   [          1, 1.223638763,           1, 0.615512682]
      n_butane+hydrogen_sulfide:        [0.908113163, 1.033366041, 0.985962886, 0.926156602]
      n_butane+helium:                  [          1,           1,           1,           1]
      n_butane+argon:                   [          1, 1.214638734,           1, 1.245039498]
      isopentane+n_pentane:             [          1, 1.000024335,           1, 1.000050537]
      isopentane+n_hexane:              [          1, 1.002995876,           1, 1.001204174]
      isopentane+n_heptane:             [          1, 1.009928206,           1, 1.003194615]
      isopentane+n_octane:              [          1, 1.017880545,           1,  1.00564748]
      isopentane+n_nonane:              [          1, 1.028994325,           1, 1.008191499]
      isopentane+n_decane:              [          1, 1.039372957,           1, 1.010825138]
      isopentane+hydrogen:              [          1, 1.184340443,           1, 1.996386669]
      isopentane+oxygen:                [          1,           1,           1,           1]
      isopentane+carbon_monoxide:       [          1, 1.116694577,           1, 1.199326059]
      isopentane+water:                 [          1,           1,           1,           1]
      isopentane+hydrogen_sulfide:      [          1, 0.835763343,           1, 0.982651529]
      isopentane+helium:                [          1,           1,           1,           1]
      isopentane+argon:                 [          1,           1,           1,           1]
      n_pentane+n_hexane:               [          1, 1.002480637,           1, 1.000761237]
      n_pentane+n_heptane:              [          1, 1.008972412,           1, 1.002441051]
      n_pentane+n_octane:               [          1, 1.069223964,           1, 1.016422347]
      n_pentane+n_nonane:               [          1, 1.034910633,           1, 1.103421755]
      n_pentane+n_decane:               [          1, 1.016370338,           1, 1.049035838]
      n_pentane+hydrogen:               [          1, 1.188334783,           1, 2.013859174]
      n_pentane+oxygen:                 [          1,           1,           1,           1]
      n_pentane+carbon_monoxide:        [          1, 1.119954454,           1, 1.206043295]
      n_pentane+water:                  [          1,  0.95667731,           1, 0.447666011]
      n_pentane+hydrogen_sulfide:       [0.984613203, 1.076539234, 0.962006651, 0.959065662]
      n_pentane+helium:                 [          1,           1,           1,           1]
      n_pentane+argon:                  [          1,           1,           1,           1]
      n_hexane+n_heptane:               [          1, 1.001508227,           1, 0.999762786]
      n_hexane+n_octane:                [          1, 1.006268954,           1, 1.001633952]
      n_hexane+n_nonane:                [          1,  1.02076168,           1, 1.055369591]
      n_hexane+n_decane:                [1.001516371, 1.013511439,  0.99764101, 1.028939539]
      n_hexane+hydrogen:                [          1, 1.243461678,           1, 3.021197546]
      n_hexane+oxygen:                  [          1,           1,           1,           1]
      n_hexane+carbon_monoxide:         [          1, 1.155145836,           1, 1.233272781]
      n_hexane+water:                   [          1, 1.170217596,           1, 0.569681333]
      n_hexane+hydrogen_sulfide:        [0.754473958, 1.339283552, 0.985891113, 0.956075596]
      n_hexane+helium:                  [          1,           1,           1,           1]
      n_hexane+argon:                   [          1,           1,           1,           1]
      n_heptane+n_octane:               [          1, 1.006767176,           1, 0.998793111]
      n_heptane+n_nonane:               [          1, 1.001370076,           1, 1.001150096]
      n_heptane+n_decane:               [          1, 1.002972346,           1, 1.002229938]
      n_heptane+hydrogen:               [          1, 1.159131722,           1, 3.169143057]
      n_heptane+oxygen:                 [          1,           1,           1,           1]
      n_heptane+carbon_monoxide:        [          1, 1.190354273,           1, 1.256123503]
      n_heptane+water:                  [          1,           1,           1,           1]
      n_heptane+hydrogen_sulfide:       [0.828967164, 1.087956749, 0.988937417, 1.013453092]
      n_heptane+helium:                 [          1,           1,           1,           1]
      n_heptane+argon:                  [          1,           1,           1,           1]
      n_octane+n_nonane:                [          1, 1.001357085,           1, 1.000235044]
      n_octane+n_decane:                [          1, 1.002553544,           1, 1.007186267]
      n_octane+hydrogen:                [          1, 1.305249405,           1, 2.191555216]
      n_octane+oxygen:                  [          1,           1,           1,           1]
      n_octane+carbon_monoxide:         [          1, 1.219206702,           1, 1.276565536]
      n_octane+water:                   [          1, 0.599484191,           1, 0.662072469]
      n_octane+hydrogen_sulfide:        [          1,           1,           1,           1]
      n_octane+helium:                  [          1,           1,           1,           1]
      n_octane+argon:                   [          1,           1,           1,           1]
      n_nonane+n_decane:                [          1,  1.00081052,           1, 1.000182392]
      n_nonane+hydrogen:                [          1, 1.342647661,           1,  2.23435404]
      n_nonane+oxygen:                  [          1,           1,           1,           1]
      n_nonane+carbon_monoxide:         [          1, 1.252151449,           1, 1.294070556]
      n_nonane+water:                   [          1,           1,           1,           1]
      n_nonane+hydrogen_sulfide:        [          1, 1.082905109,           1, 1.086557826]
      n_nonane+helium:                  [          1,           1,           1,           1]
      n_nonane+argon:                   [          1,           1,           1,           1]
      n_decane+hydrogen:                [1.695358382, 1.120233729, 1.064818089, 3.786003724]
      n_decane+oxygen:                  [          1,           1,           1,           1]
      n_decane+carbon_monoxide:         [          1,  0.87018496, 1.049594632, 1.803567587]
      n_decane+water:                   [          1, 0.551405318, 0.897162268, 0.740416402]
      n_decane+hydrogen_sulfide:        [0.975187766, 1.171714677, 0.973091413, 1.103693489]
      n_decane+helium:                  [          1,           1,           1,           1]
      n_decane+argon:                   [          1,           1,           1,           1]
      hydrogen+oxygen:                  [          1,           1,           1,           1]
      hydrogen+carbon_monoxide:         [          1, 1.121416201,           1, 1.377504607]
      hydrogen+water:                   [          1,           1,           1,           1]
      hydrogen+hydrogen_sulfide:        [          1,           1,           1,           1]
      hydrogen+helium:                  [          1,           1,           1,           1]
      hydrogen+argon:                   [          1,           1,           1,           1]
      oxygen+carbon_monoxide:           [          1,           1,           1,           1]
      oxygen+water:                     [          1, 1.143174289,           1, 0.964767932]
      oxygen+hydrogen_sulfide:          [          1,           1,           1,           1]
      oxygen+helium:                    [          1,           1,           1,           1]
      oxygen+argon:                     [0.999746847, 0.993907223, 1.000023103, 0.990430423]
      carbon_monoxide+water:            [          1,           1,           1,           1]
      carbon_monoxide+hydrogen_sulfide: [0.795660392, 1.101731308, 1.025536736, 1.022749748]
      carbon_monoxide+helium:           [          1,           1,           1,           1]
      carbon_monoxide+argon:            [          1, 1.159720623,           1, 0.954215746]
      water+hydrogen_sulfide:           [          1, 1.014832832,           1, 0.940587083]
      water+helium:                     [          1,           1,           1,           1]
      water+argon:                      [          1, 1.038993495,           1, 1.070941866]
      hydrogen_sulfide+helium:          [          1,           1,           1,           1]
      hydrogen_sulfide+argon:           [          1,           1,           1,           1]
      helium+argon:                     [          1,           1,           1,           1]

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
    values: {coldest: 60, warmest: 700}
  # z to some percent, with x the ideal gas's delta:
  # [1 + a1 x + (a2 + a3 tau^2) x^2 + tau^3 (b1 x + b2 x^2 + b3 x^3)] / [1 + tau^3 (c1 x + c2 x^2)]
  gas_start:
    clause: not in the report; fitted to natural gases
    values: {a1: 0.09, a2: 0.04, a3: 2.652, b1: -3.004, b2: -0.432, b3: 2.262, c1: -2.267, c2: 6.948}
  iteration: # the relative error of the density, and where an isotherm may have loops
    clause: not in the report
    values: {tolerance: 1e-12, loops_above_tau: 0.9}
  liquid_start: # the reduced density where the search for a liquid starts: densest - thinning / tau
    clause: not in the report
    values: {densest: 4.3, thinning: 2.6}

limits:
  pressure:           {min: 0, max: 70, unit: MPa, clause: "Kunz and Wagner, extended range"}
  temperature:        {min: 60, max: 700, unit: K, clause: "Kunz and Wagner, extended range"}
  high_pressure:
    of: pressure
    max: 35
    unit: MPa
    outside: warn
    clause: &normal Kunz and Wagner, normal range
    advice: &larger The equation holds here, with a larger uncertainty.
  normal_temperature: {of: temperature, min: 90, max: 450, unit: K, outside: warn, clause: *normal, advice: *larger}
  reference_z:        {above: 0, outside: impossible, clause: "NIST code, DensityGERG", advice: Check the metering conditions.}
  liquid_reference:
    of: reference_z
    min: 0.5
    outside: warn
    clause: not in the report
    advice: The fluid is a liquid at the metering conditions, so compressibility_ratio converts no volume of gas.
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

uncertainty: # in percent
  cold_and_dense:
    clause: inferred range
    where: {pressure: {above: 8}, temperature: {below: 280}}
    percent: {z: ~, density: ~, molar_density: ~}
    note: Above 8 MPa and below 280 K, DETAIL and GERG-2008 are up to 0.4 % apart for pipeline gas.
  natural_gas:
    clause: inferred range
    where:
      pressure: {max: 35}
      temperature: {min: 250, max: 450}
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
      reduced_temperature: {min: 1.2}
    percent: {z: 0.1, density: 0.1, molar_density: 0.1}
    note: For gas of pipeline quality, in the gas phase.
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
      - [400, 50, 1.17469066638, 12.7982862608, 714.424884060, 2.68382025506, 39.0294821816, 58.4552205100, 0.0715562958148, 1160.28016051, -38.5759039241]
  gulf_coast:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.965222, nitrogen: 0.002595, carbon_dioxide: 0.005956, ethane: 0.018186, propane: 0.004596,
      isobutane: 0.000977, n_butane: 0.001007, isopentane: 0.000473, n_pentane: 0.000324, n_hexane: 0.000664}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997422, 419.597]
      - [273.15,        5,        ~, 399.452]
      - [273.15,        6, 0.847953,       ~]
      - [273.15,       10,        ~, 403.064]
      - [273.15,       12, 0.734146,       ~]
      - [293.15, 0.101325, 0.997982, 433.525]
      - [293.15,        5,        ~, 419.431]
      - [293.15,        6, 0.885386,       ~]
      - [293.15,       10,        ~, 423.461]
      - [293.15,       12, 0.802475,       ~]
      - [313.15, 0.101325, 0.998414, 446.700]
      - [313.15,        5,        ~, 437.156]
      - [313.15,        6, 0.912631,       ~]
      - [313.15,       10,        ~, 442.188]
      - [313.15,       12, 0.852125,       ~]
      - [333.15, 0.101325, 0.998754, 459.215]
      - [333.15,        5,        ~, 453.199]
      - [333.15,        6, 0.933136,       ~]
      - [333.15,       10,        ~, 459.266]
      - [333.15,       12, 0.889205,       ~]
  amarillo:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.906724, nitrogen: 0.031284, carbon_dioxide: 0.004676, ethane: 0.045279, propane: 0.00828,
      isobutane: 0.001037, n_butane: 0.001563, isopentane: 0.000321, n_pentane: 0.000443, n_hexane: 0.000393}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997321, 409.337]
      - [273.15,        5,        ~, 388.369]
      - [273.15,        6, 0.841063,       ~]
      - [273.15,       10,        ~, 392.132]
      - [273.15,       12, 0.723348,       ~]
      - [293.15, 0.101325, 0.997902, 422.893]
      - [293.15,        5,        ~, 408.116]
      - [293.15,        6, 0.880267,       ~]
      - [293.15,       10,        ~, 412.045]
      - [293.15,       12, 0.794150,       ~]
      - [313.15, 0.101325, 0.998350, 435.724]
      - [313.15,        5,        ~, 425.594]
      - [313.15,        6, 0.908703,       ~]
      - [313.15,       10,        ~, 430.438]
      - [313.15,       12, 0.845679,       ~]
      - [333.15, 0.101325, 0.998701, 447.925]
      - [333.15,        5,        ~, 441.393]
      - [333.15,        6, 0.930057,       ~]
      - [333.15,       10,        ~, 447.242]
      - [333.15,       12, 0.884157,       ~]
  ekofisk:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.859063, nitrogen: 0.010068, carbon_dioxide: 0.014954, ethane: 0.084919, propane: 0.023015,
      isobutane: 0.003486, n_butane: 0.003506, isopentane: 0.000509, n_pentane: 0.00048}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.996812, 393.913]
      - [273.15,        5,        ~, 366.093]
      - [273.15,        6, 0.803646,       ~]
      - [273.15,       10,        ~, 368.709]
      - [273.15,       12, 0.657292,       ~]
      - [293.15, 0.101325, 0.997486, 406.869]
      - [293.15,        5,        ~, 386.530]
      - [293.15,        6, 0.852280,       ~]
      - [293.15,       10,        ~, 388.046]
      - [293.15,       12, 0.742991,       ~]
      - [313.15, 0.101325, 0.998006, 419.148]
      - [313.15,        5,        ~, 404.343]
      - [313.15,        6, 0.886855,       ~]
      - [313.15,       10,        ~, 406.631]
      - [313.15,       12, 0.805632,       ~]
      - [333.15, 0.101325, 0.998414, 430.842]
      - [333.15,        5,        ~, 420.291]
      - [333.15,        6, 0.912515,       ~]
      - [333.15,       10,        ~, 423.705]
      - [333.15,       12, 0.852145,       ~]
  high_nitrogen:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.81441, nitrogen: 0.13465, carbon_dioxide: 0.00985, ethane: 0.033, propane: 0.00605,
      isobutane: 0.001, n_butane: 0.00104}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997685, 399.402]
      - [273.15,        5,        ~, 384.651]
      - [273.15,        6, 0.866770,       ~]
      - [273.15,       10,        ~, 390.975]
      - [273.15,       12, 0.773582,       ~]
      - [293.15, 0.101325, 0.998204, 412.709]
      - [293.15,        5,        ~, 403.030]
      - [293.15,        6, 0.900248,       ~]
      - [293.15,       10,        ~, 409.663]
      - [293.15,       12, 0.833049,       ~]
      - [313.15, 0.101325, 0.998605, 425.316]
      - [313.15,        5,        ~, 419.475]
      - [313.15,        6, 0.924798,       ~]
      - [313.15,       10,        ~, 426.814]
      - [313.15,       12, 0.876661,       ~]
      - [333.15, 0.101325, 0.998918, 437.307]
      - [333.15,        5,        ~, 434.450]
      - [333.15,        6, 0.943347,       ~]
      - [333.15,       10,        ~, 442.533]
      - [333.15,       12, 0.909460,       ~]
  high_carbon_dioxide:
    clause: NIST workbook Tables.xls, SI tables
    gas: {methane: 0.81212, nitrogen: 0.05702, carbon_dioxide: 0.07585, ethane: 0.04303, propane: 0.00895,
      isobutane: 0.00151, n_butane: 0.00152}
    columns: [temperature, pressure, z, speed_of_sound]
    rows:
      - [273.15, 0.101325, 0.997229, 385.827]
      - [273.15,        5,        ~, 364.972]
      - [273.15,        6, 0.834221,       ~]
      - [273.15,       10,        ~, 367.755]
      - [273.15,       12, 0.709430,       ~]
      - [293.15, 0.101325, 0.997829, 398.600]
      - [293.15,        5,        ~, 383.847]
      - [293.15,        6, 0.875260,       ~]
      - [293.15,       10,        ~, 386.888]
      - [293.15,       12, 0.783971,       ~]
      - [313.15, 0.101325, 0.998291, 410.709]
      - [313.15,        5,        ~, 400.514]
      - [313.15,        6, 0.904868,       ~]
      - [313.15,       10,        ~, 404.536]
      - [313.15,       12, 0.837966,       ~]
      - [333.15, 0.101325, 0.998653, 422.239]
      - [333.15,        5,        ~, 415.564]
      - [333.15,        6, 0.927027,       ~]
      - [333.15,       10,        ~, 420.631]
      - [333.15,       12, 0.878116,       ~]
  gas_1:
    clause: NIST workbook Tables.xls, comparison with ISO 20765
    gas: {methane: 0.796, nitrogen: 0.1, carbon_dioxide: 0.01, ethane: 0.057, propane: 0.02, isobutane: 0.005,
      n_butane: 0.005, isopentane: 0.002, n_pentane: 0.002, n_hexane: 0.001, n_heptane: 0.001, n_octane: 0.001}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [180, 10, 19.6780, 796.801]
      - [220, 10, 13.5329, 427.358]
      - [200, 20, 19.2276, 826.442]
      - [250, 20, 14.3112, 568.651]
      - [305,  3, 1.25570, 394.925]
      - [350, 10, 3.77533, 430.981]
  gas_2:
    clause: NIST workbook Tables.xls, comparison with ISO 20765
    gas: {methane: 0.65, nitrogen: 0.065, carbon_dioxide: 0.19, ethane: 0.01, propane: 0.01, isobutane: 0.01,
      n_butane: 0.01, isopentane: 0.01, n_pentane: 0.01, n_hexane: 0.01, n_heptane: 0.02, helium: 0.005}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [220, 11, 16.8410, 615.876]
      - [250, 20, 15.8459, 615.090]
      - [350, 20, 8.44041, 414.603]
      - [355,  3, 1.07076, 357.408]
      - [400, 10, 3.27982, 383.327]
  gas_3:
    clause: NIST workbook Tables.xls, comparison with ISO 20765
    gas: {methane: 0.72, nitrogen: 0.01, carbon_dioxide: 0.01, ethane: 0.15, propane: 0.01, isobutane: 0.01,
      n_butane: 0.01, isopentane: 0.01, n_pentane: 0.01, n_hexane: 0.02, n_heptane: 0.01, n_octane: 0.01,
      oxygen: 0.01, carbon_monoxide: 0.01}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [150, 10, 20.7725, 1267.92]
      - [200, 10, 17.7645, 889.609]
      - [250, 20, 15.4951, 731.322]
      - [300, 20, 11.9268, 523.236]
      - [380,  5, 1.71807, 378.290]
      - [400, 10, 3.37594, 392.342]
  gas_4:
    clause: NIST workbook Tables.xls, comparison with ISO 20765
    gas: {methane: 0.55, propane: 0.1, hydrogen: 0.2, oxygen: 0.04999, carbon_monoxide: 0.1, water: 1e-5}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [180,  25,  21.0091, 849.328]
      - [220,  25,  17.0670, 660.812]
      - [240, 1.7, 0.897730, 371.927]
      - [260,  25,  13.4352, 564.697]
      - [300,  10,  4.46754, 425.193]
      - [400,  10,  3.04412, 495.529]
  gas_5:
    clause: NIST workbook Tables.xls, comparison with ISO 20765
    gas: {nitrogen: 0.25, carbon_dioxide: 0.15, hydrogen: 0.1, oxygen: 0.1, carbon_monoxide: 0.1,
      hydrogen_sulfide: 0.1, helium: 0.1, argon: 0.1}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [150, 30, 25.5277, 713.427]
      - [200, 25, 18.1915, 485.490]
      - [250, 20, 10.8351, 391.322]
      - [300, 15, 6.25850, 387.222]
      - [350, 10, 3.45677, 401.075]
      - [400,  5, 1.49872, 416.753]
  gas_6:
    clause: NIST workbook Tables.xls, comparison with ISO 20765
    gas: {propane: 0.1, isobutane: 0.1, n_butane: 0.1, isopentane: 0.1, n_pentane: 0.1, n_hexane: 0.1,
      n_heptane: 0.1, n_octane: 0.1, n_nonane: 0.1, n_decane: 0.05, water: 0.05}
    columns: [temperature, pressure, molar_density, speed_of_sound]
    rows:
      - [180,  10,  9.31702, 1603.43]
      - [250,  10,  8.59116, 1283.44]
      - [300,  25,  8.24943, 1184.50]
      - [400,   5,  6.75201, 645.444]
      - [450, 0.5, 0.145167, 203.367]
      - [500,   2, 0.641245, 176.257]

  # These tables give temperature and density. The pressure is theirs, computed to more digits with the NIST code.
  gulf_coast_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.965222, nitrogen: 0.002595, carbon_dioxide: 0.005956, ethane: 0.018186, propane: 0.004596,
      isobutane: 0.000977, n_butane: 0.001007, isopentane: 0.000473, n_pentane: 0.000324, n_hexane: 0.000664}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [150,  6.610471447, 23.000000, 0.230451, 31.4673, 59.9928, 1048.25]
      - [200,  5.558883798, 12.000000, 0.278575, 37.0176, 329.959, 296.018]
      - [250,  7.556019241,  5.000000, 0.727023, 29.5001, 60.0037, 366.880]
      - [300, 0.2482993575,  0.100000, 0.995450, 28.2433, 36.7583, 437.601]
  amarillo_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.906724, nitrogen: 0.031284, carbon_dioxide: 0.004676, ethane: 0.045279, propane: 0.00828,
      isobutane: 0.001037, n_butane: 0.001563, isopentane: 0.000321, n_pentane: 0.000443, n_hexane: 0.000393}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [150,  8.235103289, 23.000000, 0.287088, 31.8689, 59.4131, 1065.80]
      - [200,  5.831317220, 14.000000, 0.250481, 34.3641, 166.870, 365.583]
      - [250,  7.455531779,  5.000000, 0.717355, 30.0951, 61.9999, 355.773]
      - [300, 0.2482537919,  0.100000, 0.995268, 28.6597, 37.1815, 426.827]
  ekofisk_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.859063, nitrogen: 0.010068, carbon_dioxide: 0.014954, ethane: 0.084919, propane: 0.023015,
      isobutane: 0.003486, n_butane: 0.003506, isopentane: 0.000509, n_pentane: 0.00048}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [150,  9.408088136, 23.000000, 0.327980, 33.0801, 59.1380, 1152.18]
      - [200,  6.453590117, 17.000000, 0.228290, 32.9732, 87.9028, 577.937]
      - [250,  6.932097471,  5.000000, 0.666991, 32.5992, 72.8036, 328.901]
      - [300, 0.2480168003,  0.100000, 0.994318, 30.3103, 38.8626, 410.457]
  high_nitrogen_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.81441, nitrogen: 0.13465, carbon_dioxide: 0.00985, ethane: 0.033, propane: 0.00605,
      isobutane: 0.001, n_butane: 0.00104}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [150,  3.436823742, 22.000000, 0.125259, 30.8131, 64.1005, 855.655]
      - [200,  6.370287826, 10.000000, 0.383084, 35.2416, 201.887, 283.365]
      - [250,  7.849297266,  5.000000, 0.755242, 28.7125, 56.2076, 358.042]
      - [300, 0.2484277616,  0.100000, 0.995965, 27.5391, 36.0421, 416.710]
  high_carbon_dioxide_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.81212, nitrogen: 0.05702, carbon_dioxide: 0.07585, ethane: 0.04303, propane: 0.00895,
      isobutane: 0.00151, n_butane: 0.00152}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [150,  4.159902925, 23.000000, 0.145021, 30.9157, 60.7369, 983.276]
      - [200,  5.753387394, 15.000000, 0.230658, 34.4722, 139.607, 375.651]
      - [250,  7.348838497,  5.000000, 0.707089, 30.4554, 64.1019, 332.820]
      - [300, 0.2482126128,  0.100000, 0.995103, 28.5032, 37.0314, 402.291]
  gas_1_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.796, nitrogen: 0.1, carbon_dioxide: 0.01, ethane: 0.057, propane: 0.02, isobutane: 0.005,
      n_butane: 0.005, isopentane: 0.002, n_pentane: 0.002, n_hexane: 0.001, n_heptane: 0.001, n_octane: 0.001}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [180, 12.08786343, 20.000000, 0.403843, 32.1051, 64.3829, 837.468]
      - [220, 10.61241166, 14.000000, 0.414409, 32.9403, 93.7706, 453.417]
      - [250, 38.96117820, 18.000000,  1.04132, 32.2658, 57.0676, 853.163]
      - [300, 2.145352285,  0.900000, 0.955653, 30.3689, 40.8520, 393.718]
  gas_2_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.65, nitrogen: 0.065, carbon_dioxide: 0.19, ethane: 0.01, propane: 0.01, isobutane: 0.01,
      n_butane: 0.01, isopentane: 0.01, n_pentane: 0.01, n_hexane: 0.01, n_heptane: 0.02, helium: 0.005}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [180,  21.33476921, 21.000000, 0.678831, 35.9433, 62.2061, 1030.20]
      - [220,  11.80406716, 17.000000, 0.379599, 37.1225, 76.2489, 633.436]
      - [250,  36.79054183, 18.000000, 0.983307, 37.8205, 64.0135, 830.859]
      - [300, 0.2474816611,  0.100000, 0.992172, 34.4867, 43.1147, 338.167]
  gas_3_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.72, nitrogen: 0.01, carbon_dioxide: 0.01, ethane: 0.15, propane: 0.01, isobutane: 0.01,
      n_butane: 0.01, isopentane: 0.01, n_pentane: 0.01, n_hexane: 0.02, n_heptane: 0.01, n_octane: 0.01,
      oxygen: 0.01, carbon_monoxide: 0.01}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [150,  15.71778858, 21.000000, 0.600131, 39.2926, 62.7642, 1314.66]
      - [220,  8.309616290, 16.000000, 0.283925, 39.4735, 79.5246, 694.670]
      - [250,  49.94432171, 18.000000,  1.33487, 40.9739, 63.7369, 1074.95]
      - [300, 0.1241236995,  0.050000, 0.995242, 38.1666, 46.6615, 352.598]
  gas_4_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {methane: 0.55, propane: 0.1, hydrogen: 0.2, oxygen: 0.049, carbon_monoxide: 0.1, water: 0.001}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [270,  9.435390254, 5.000000, 0.840604, 29.4722, 49.8229, 396.411]
      - [300,  9.012995270, 4.000000, 0.903344, 30.0779, 45.9195, 422.299]
      - [350,  8.377035399, 3.000000, 0.959547, 31.8654, 44.3751, 459.102]
      - [450, 0.3740710981, 0.100000, 0.999786, 36.3256, 44.7354, 505.521]
  gas_5_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {nitrogen: 0.25, carbon_dioxide: 0.15, hydrogen: 0.1, oxygen: 0.1, carbon_monoxide: 0.1,
      hydrogen_sulfide: 0.1, helium: 0.1, argon: 0.1}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [270,  10.38295550,  5.000000, 0.925023, 21.5936, 36.7568, 350.796]
      - [300,  11.96460085,  5.000000, 0.959339, 21.6950, 35.5855, 376.278]
      - [350,  31.43467234, 10.000000,  1.08021, 22.5348, 37.6669, 484.888]
      - [450, 0.3743468875,  0.100000,  1.00052, 22.2324, 30.6110, 432.178]
  gas_6_by_density:
    clause: NIST workbook Tables.xls, appendix B of part 2
    gas: {propane: 0.1, isobutane: 0.1, n_butane: 0.1, isopentane: 0.1, n_pentane: 0.1, n_hexane: 0.1,
      n_heptane: 0.1, n_octane: 0.1, n_nonane: 0.1, n_decane: 0.05, water: 0.05}
    columns: [temperature, pressure, molar_density, z, isochoric_heat_capacity, isobaric_heat_capacity, speed_of_sound]
    rows:
      - [160,   4.468196591, 9.500000,  0.353553, 117.358, 155.119, 1682.92]
      - [220,   23.19518645, 9.000000,   1.40896, 126.484, 162.385, 1482.48]
      - [250,  0.9556913127, 8.500000, 0.0540909, 131.540, 170.535, 1225.36]
      - [450, 0.03720773819, 0.010000,  0.994457, 180.723, 189.271, 218.233]

regression: # every component and every pair weighs in these
  all_alike:
    clause: computed with the NIST code
    gas: {methane: 0.0474, nitrogen: 0.0529, carbon_dioxide: 0.0443, ethane: 0.041, propane: 0.0367,
      isobutane: 0.0378, n_butane: 0.0616, isopentane: 0.0551, n_pentane: 0.0324, n_hexane: 0.0432,
      n_heptane: 0.0497, n_octane: 0.0475, n_nonane: 0.0626, n_decane: 0.0529, hydrogen: 0.0346, oxygen: 0.0432,
      carbon_monoxide: 0.0508, water: 0.0637, hydrogen_sulfide: 0.0529, helium: 0.0562, argon: 0.0335}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [450,  2, 0.92416572142, 32.510044759, 251.25030717, 124.61127306,  14704.865469,  40.926470551]
      - [500, 30,  1.0179851207, 398.43709187, 456.06521243, 153.35245699,  14332.803927,  21.251788775]
      - [690, 70,  1.6180239920, 423.85170420, 665.04437710, 171.00997086,  45473.489525,  64.549018119]
      - [200, 20, 0.93233959185, 725.06311829, 1100.5579750, 104.69788841, -24862.129627, -92.007607272]
  light:
    clause: computed with the NIST code
    gas: {methane: 0.1111, nitrogen: 0.0881, carbon_dioxide: 0.0734, ethane: 0.109, hydrogen: 0.1258,
      oxygen: 0.0922, carbon_monoxide: 0.1258, hydrogen_sulfide: 0.1111, helium: 0.0901, argon: 0.0734}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [230,  5, 0.87720873067, 73.218229380, 315.45315755, 38.857378614, -3003.4509484, -24.270832107]
      - [260, 20, 0.86093594455, 263.97682852, 416.86918025, 49.825663828, -3522.3604329, -36.088971350]
      - [400, 70,  1.3877126984, 372.57909693, 713.04800267, 42.704194720,  2226.8183664, -30.099915226]
      - [110, 30,  1.1458912847, 703.17780227, 1037.5379572, 46.030270732, -11332.283565, -82.800716781]
  heavy:
    clause: computed with the NIST code
    gas: {ethane: 0.0751, propane: 0.0794, isobutane: 0.0665, n_butane: 0.0708, isopentane: 0.073,
      n_pentane: 0.0987, n_hexane: 0.1223, n_heptane: 0.1266, n_octane: 0.103, n_nonane: 0.0687,
      n_decane: 0.1159}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [500, 0.5, 0.93901303386, 11.068915299, 211.07084912, 222.83665652,  35717.559011,  97.223727061]
      - [600,   8, 0.55705014438, 248.78324608, 196.01007915, 326.47677894,  48016.568413,  102.24966018]
      - [690,  40,  1.4010148838, 430.07563196, 598.57757219, 300.23551196,  70593.165379,  125.43362298]
      - [220,   5, 0.33021341957, 715.36763805, 1413.3730913, 171.27124920, -44592.444856, -127.56775617]
  wet:
    clause: computed with the NIST code
    gas: {methane: 0.1477, nitrogen: 0.1193, carbon_dioxide: 0.1562, ethane: 0.1506, propane: 0.1648, water: 0.0938,
      hydrogen_sulfide: 0.1676}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [420,  3, 0.94793958479, 28.803822569, 351.50265700, 55.562613282,  5093.8255750,  2.8579135926]
      - [480, 25, 0.88704532632, 224.44595414, 425.15900535, 75.611544365,  5091.4538023, -12.921196275]
      - [600, 70,  1.2697605253, 351.22368091, 677.24999935, 76.293068967,  12664.260345, -7.9446942384]
      - [250, 40, 0.95033152119, 643.58167561, 1048.4475986, 69.897679030, -13371.065579, -67.808023538]
  main:
    clause: computed with the NIST code
    gas: {methane: 0.1243, nitrogen: 0.1146, carbon_dioxide: 0.1624, ethane: 0.1178, propane: 0.1688,
      isobutane: 0.1752, n_butane: 0.1369}
    within: 1
    columns: [temperature, pressure, z, density, speed_of_sound, isobaric_heat_capacity, enthalpy, entropy]
    rows:
      - [340,  3, 0.78098900633, 56.359839528, 234.19290833, 88.641894096,  617.14645288, -8.0609234237]
      - [360, 12, 0.49499595791, 335.93049004, 320.61703425, 134.77576077, -4230.0032619, -28.643478557]
      - [420, 60,  1.4564932778, 489.28939874, 785.90513006, 102.42587787,  1042.1562954, -27.005590808]
      - [130,  5, 0.25780410055, 744.23340922, 2112.0633399, 53.184869678, -26424.329954, -119.48202002]

errata:
  limits:
    reason: The two ranges are Kunz and Wagner's, as the documentation of CoolProp quotes them.
  uncertainty:
    inferred: true
    reason: >-
      0.1 % is the figure commonly quoted for the density of natural gas. We have not read the paper's own bands, so the
      figure is given only for the composition that AGA8 DETAIL has it for.
  inputs.sum_tolerance:
    inferred: true
    reason: The NIST code asks for a sum of 1 and checks nothing. This is the tolerance of the other tables.
