format: 1
family: zhang-bond
edition: "2012"
revision: 2
title: Zhang and others, mean bond strength
short_title: Zhang and others (2012)
kind: research
applies_to: [circular-cfst, rectangular-cfst]
limit_state: bond
source:
  citation: Zhang and others (2012), as restated by Somma and Vit (2022), International Journal of Civil Engineering, Eq. 6 and 61.
  provenance: restated
include: [uniform-bond, uniform-bond-guards]

steps:
  - id: tau_avg
    for: [rectangular-cfst]
    title: Mean bond strength, after Zhang and others
    clause: Somma and Vit, Eq. 61
    formula: "[42949.6 MPa] / (H_max / t)^3.44"

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: "Somma and Vit, Eq. 6 and 61", subject: Mean bond strength of the interface, covered: true}
  - {clause: Not in the source, subject: "Shrinkage, creep and the condition of the steel surface", covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Shear strength, covered: false, limit_state: shear}

released_names: [B_min, H_max, phi, Vr, tau_avg, Ks, Kcore, V_elastic, L_bond, L_usual, Rn, Rr, V_transfer]

examples:
  - {name: Specimen II1, from: "Somma and Vit, Table 3: 487.04 kN / 0.80", inputs: {D: 274.5 mm, t: 13.46 mm, L_bond: 810 mm}, expect: {Rn: 608.8 kN}, tolerance: 1%}
  - name: A round tube, over twice its diameter
    from: Separate calculation
    inputs: &round {D: 300 mm, t: 10 mm, Es: 210 GPa, Ec: 30 GPa, N: 200 kN, phi: 0.5, L: 3 m}
    expect: {tau_avg: 0.59730 MPa, L_bond: 600 mm, Rn: 315.24 kN, Rr: 157.62 kN, V_transfer: 101.75 kN}
    status: pass
  - {name: The same loaded on the steel, from: Separate calculation, inputs: {<<: *round, load_on: steel, N: 900 kN}, expect: {V_transfer: 442.11 kN}, status: fail}
  - name: A rectangular tube, over twice its smaller side
    from: Separate calculation
    member: rectangular-cfst
    inputs: {B: 150 mm, H: 250 mm, t: 5 mm}
    expect: {tau_avg: 0.061447 MPa, L_bond: 300 mm, Rn: 14.010 kN}
  - {name: A member shorter than two diameters, from: The limits, inputs: {<<: *round, L: 500 mm}, status: out-of-scope, violates: [member-length]}
  - {name: A small thick pipe, from: "211.64 × 25.4 × 5 / 60² = 7.5 MPa", inputs: {<<: *round, D: 60 mm, t: 5 mm}, status: out-of-scope, violates: [tested-stress]}
  - name: A long thick box
    from: Separate calculation
    member: rectangular-cfst
    inputs: {B: 200 mm, H: 200 mm, t: 16 mm, L_bond: 2 m}
    expect: {tau_avg: 7.237 MPa}
    status: out-of-scope
    violates: [tested-stress, tested-length]
  - {name: A long interface with strength to spare, from: Rr over 7.2 D is 567 kN, inputs: {<<: *round, L_bond: 3 m}, status: pass, violates: [tested-length]}
  - name: A load that needs more than the tested length
    from: Rr over 7.2 D is 567 kN
    inputs: {<<: *round, L_bond: 3 m, N: 1200 kN}
    status: out-of-scope
    violates: [untested-length]
  - name: Bars draw more of a load on the steel
    from: Separate calculation
    inputs: {<<: *round, load_on: steel, Asr: 2000 mm2}
    expect: {V_transfer: 107.13 kN}
    violates: [bars]
  - {name: A very thin wall, from: The limits, inputs: {<<: *round, t: 1.2 mm}, status: out-of-scope, violates: [range-wall]}
  - {name: A very thin box, from: The limits, member: rectangular-cfst, inputs: {B: 300 mm, H: 300 mm, t: 2.5 mm}, status: out-of-scope, violates: [range-wall]}
