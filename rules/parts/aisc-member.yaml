format: 1
part: aisc-member
title: What AISC 360 asks of a filled tube and its bars under axial force or bending
include: [aisc-filled-tube, filled-section, corner-guard, shear-capacity, unchecked-shear]

inputs:
  Ec:
    clause: I2.1b
    default_formula: 145^1.5 * sqrt(fc * [1 ksi])
    note: For concrete that weighs 145 lb/ft³. The specification's SI formula gives about 5% more.

limits:
  - {id: wall, for: [rectangular-cfst], when: P > 0}
  - id: Fyr_max
    when: Asr > 0 and given(Fyr)
    require: Fyr <= [80 ksi]
    else: out-of-scope
    clause: I1.3
    why: The bars are stronger than the 80 ksi (550 MPa) that may be used in a strength.
  - id: most-bars
    when: Asr > 0
    require: Asr <= 0.08 * Ac
    else: out-of-scope
    clause: I2.2a, with ACI 318
    why: The bars are more than 8% of the core.

notes:
  - {id: normal_weight, clause: I1.3, text: The concrete is taken to be of normal weight.}
  - {id: service-loads, when: method == 'asd', text: "Under ASD, P and Mu are from the ASD load combinations."}
