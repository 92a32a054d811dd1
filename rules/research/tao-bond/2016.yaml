format: 1
family: tao-bond
edition: "2016"
revision: 2
title: Tao and others, mean bond strength of round tubes
short_title: Tao and others (2016)
kind: research
applies_to: [circular-cfst]
limit_state: bond
source:
  citation: Tao and others (2016), as restated by Somma and Vit (2022), International Journal of Civil Engineering, Eq. 59.
  provenance: restated
include: [uniform-bond, uniform-bond-guards]

steps:
  - id: tau_avg
    title: Mean bond strength, after Tao and others
    clause: Somma and Vit, Eq. 59
    formula: "[2.417 MPa] / (D / [100 mm])^1.625"
    provenance: inferred
    erratum: >-
      The bracket and the exponent were illegible in the copy that was read. This reading gives all 97 ratios of Somma and Vit's
      Table 3 within 0.03.

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: "Somma and Vit, Eq. 59", subject: Mean bond strength of the interface, covered: true}
  - {clause: Not in the source, subject: "Shrinkage, creep and the condition of the steel surface", covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Shear strength, covered: false, limit_state: shear}

released_names: [B_min, H_max, phi, Vr, tau_avg, Ks, Kcore, V_elastic, L_bond, L_usual, Rn, Rr, V_transfer]

examples:
  - {name: Specimen II1, from: "Somma and Vit, Table 3: 487.04 kN / 1.64", inputs: {D: 274.5 mm, t: 13.46 mm, L_bond: 810 mm}, expect: {Rn: 297.0 kN}, tolerance: 1.5%}
  - name: A round tube, over twice its diameter
    from: Separate calculation
    inputs: {D: 300 mm, t: 10 mm, Es: 210 GPa, Ec: 30 GPa, N: 200 kN, phi: 0.45}
    expect: {tau_avg: 0.40547 MPa, Rn: 214.00 kN, Rr: 96.30 kN, V_transfer: 101.75 kN}
    status: fail
