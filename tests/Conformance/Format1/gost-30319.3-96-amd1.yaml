# yaml-language-server: $schema=table.schema.json
format: 1
id: gost-30319.3-96-amd1
extends: gost-30319.3-96
alias: vnic
type: Gost30319Part3Amendment1
namespace: GasStandards
designation: GOST 30319.3-96 with Amendment 1
title: Natural gas, from its composition, by the VNIC SMV equation of state, as amended in 2002

inputs:
  volume_fractions: by_compression_factor # 4.1.3 as amended: (12) of GOST 30319.1-96

limits:
  standard_density:
    min: 0.66
    max: 1.05
    unit: kg/m3
    clause: "3.2"
    advice: &first Only Amendment 1 has this limit; use gost-30319.3-96 if your contract names the first issue.
  calorific_value: {min: 20, max: 48, unit: MJ/m3, clause: "3.2", advice: *first}

regression: # the new 4.1.3 changes this point on purpose, so it replaces the inherited one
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
      - [12, 270, 0.60516260, 185.356210]
