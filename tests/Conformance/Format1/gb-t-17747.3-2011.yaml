# yaml-language-server: $schema=table.schema.json
format: 1
id: gb-t-17747.3-2011
extends: gost-r-8.769-2011
type: GbT17747Part3
namespace: GasStandards
designation: GB/T 17747.3-2011
title: SGERG-88, Chinese edition (ISO 12213-3:2006)

drop:
  - limits.pipeline_temperature
  - errata.limits.temperature
  - errata.coefficients.second_virial # these three are about the other standard's copy
  - errata.coefficients.third_virial
  - errata.formulas (B.19), (B.21), (B.26)

limits:
  temperature: {min: 263, clause: "4.4.2"}

uncertainty:
  wider_first:  {clause: table F.1}
  wider_second: {clause: table F.1}
  wider_third:  {clause: table F.1}

typical_errors:
  clause: table 1

reference_conditions:
  20C/20C: {clause: table D.4, calorific_value: 1.0732, relative_density: 1.0003}

countries:
  values:
    china: [20C/20C]

errata:
  typical_errors.hydrogen:
    copy: nitrogen
    reason: Nitrogen is not an input of set A. The same row of GOST R 8.769-2011 table 2 is hydrogen.
  formulas (B.23), (B.28):
    copy: a misplaced bracket, and two wrong powers
    reason: Read from GOST R 8.769-2011.
