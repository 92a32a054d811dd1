format: 1
family: parsley-bond
edition: "2000"
revision: 2
title: Parsley and others, mean bond strength of rectangular tubes
short_title: Parsley and others (2000)
kind: research
applies_to: [rectangular-cfst]
limit_state: bond
source:
  citation: Parsley and others (2000), as restated by Somma and Vit (2022), International Journal of Civil Engineering, Eq. 7 and 62.
  provenance: restated
include: [uniform-bond, uniform-bond-guards]

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: "Somma and Vit, Eq. 7", subject: Mean bond strength of the interface, covered: true}
  - {clause: Not in the source, subject: "Shrinkage, creep and the condition of the steel surface", covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Shear strength, covered: false, limit_state: shear}

released_names: [B_min, H_max, phi, Vr, tau_avg, Ks, Kcore, V_elastic, L_bond, L_usual, Rn, Rr, V_transfer]

examples:
  - name: Specimen TCB-8
    from: "Somma and Vit, Table 4: 289.30 kN / 3.06"
    inputs: {B: 200 mm, H: 300 mm, t: 5.73 mm, L_bond: 800 mm}
    expect: {Rn: 94.5 kN}
    tolerance: 1%
  - name: A rectangular tube, over twice its smaller side
    from: Separate calculation
    inputs: {B: 150 mm, H: 250 mm, t: 5 mm, Ec: 30 GPa, N: 30 kN, phi: 0.5}
    expect: {tau_avg: 0.15319 MPa, Rn: 34.927 kN, Rr: 17.464 kN, V_transfer: 13.087 kN}
    status: pass
