format: 1
family: aisc-360-bond
edition: "2016"
revision: 2
title: AISC 360-16, load transfer by direct bond
short_title: AISC 360-16 §I6
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: bond
source:
  citation: AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16, Sections I2.2b and I6.
  provenance: restated
  note: Taken from a program that restates this edition. Its equations for bond are those of 2022.
include: [aisc-bond-stress, bond-guards]

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: I1.3, subject: Limits on materials, covered: true}
  - {clause: I6.2a, subject: Load applied to the steel, covered: true}
  - {clause: I6.2b, subject: "Load applied to the concrete, with a compact or noncompact wall", covered: true}
  - {clause: I6.2b, subject: "Load applied to the concrete, with a slender wall", covered: false}
  - {clause: I6.2c, subject: Load applied to the steel and the concrete at once, covered: false}
  - {clause: I6.3a, subject: Load transfer by direct bearing, covered: false}
  - {clause: I6.3b, subject: Load transfer by shear connectors, covered: false}
  - {clause: I6.3c, subject: "Direct bond, over the whole perimeter", covered: true}
  - {clause: I6.4b, subject: Load introduction length of a filled member, covered: true}
  - {clause: "I2, I3, I5", subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: I4, subject: Shear strength, covered: false, limit_state: shear}

released_names: [lambda, lambda_p, lambda_r, lambda_max, B_min, H_max, introduction_extent, sides, Lin_max, Rr, C2, Act, Pp, Py, Pno,
  V_transfer, Fin, Lin, Rn, phi_b, Omega_b]

examples:
  - name: HSS 10×6×3/8, loaded on the steel
    from: AISC Design Example I.3 for the 2022 edition, whose equations are the same
    member: rectangular-cfst
    inputs: {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, fc: 5 ksi, N: 173 kip, load_on: steel}
    expect: {Fin: 0.0419 ksi, Rr: 7.19 kip, V_transfer: 49.7 kip}
    status: fail
    tolerance: 1%
  - name: A round tube
    from: Separate calculation
    inputs: {D: 16 in, t: 0.5 in, Fy: 50 ksi, fc: 5 ksi, N: 50 kip}
    expect: {Fin: 0.058594 ksi, Rn: 88.357 kip, Rr: 44.179 kip, V_transfer: 29.595 kip}
    status: pass
