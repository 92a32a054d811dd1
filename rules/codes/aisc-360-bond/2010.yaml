format: 1
family: aisc-360-bond
edition: "2010"
revision: 2
title: AISC 360-10, load transfer by direct bond
short_title: AISC 360-10 §I6
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: bond
source:
  citation: AISC (2010). Specification for Structural Steel Buildings, ANSI/AISC 360-10, Sections I2.2b and I6.
  provenance: unverified
  note: Check it against Section I6 of that edition. The force to transfer is allocated as in the later editions.
include: [aisc-load-transfer, bond-guards]

inputs:
  loaded_face:
    for: [rectangular-cfst]
    title: Face through which the load enters
    clause: I6.3c
    choices: [narrower, width]
    default: narrower
    note: The strength is that of one face. Choose width to take the face of width B, even if it is the wider one.

steps:
  - {id: Fin, title: Nominal bond stress, clause: I6.3c, dimension: stress, formula: "[0.06 ksi]"}
  - {id: Cin, title: "Factor for the length, 2 on one side and 4 on both", clause: I6.3c, dimension: number, formula: 2 * sides}
  - {id: Rn, for: [circular-cfst], title: Nominal bond strength, clause: I6.3c, dimension: force, formula: 0.25 * pi * D^2 * Cin * Fin}
  - id: Rn
    for: [rectangular-cfst]
    title: Nominal bond strength
    clause: I6.3c
    dimension: force
    cases:
      - {when: loaded_face == 'width', formula: B^2 * Cin * Fin}
      - {formula: B_min^2 * Cin * Fin}
  - {id: phi_b, title: Resistance factor, clause: I6.3c, dimension: number, formula: 0.45}
  - {id: Omega_b, title: Safety factor, clause: I6.3c, dimension: number, formula: 3.33}

limits:
  - id: short
    when: given(L_bond)
    require: L_bond >= Lin_max
    else: out-of-scope
    clause: I6.4b
    why: The interface is shorter than the load introduction length, and this edition's equation has no length to reduce.
  - id: member-length
    else: out-of-scope
    clause: I6.4b
    why: The member is shorter than the load introduction length, and this edition's equation has no length to reduce.

notes:
  - id: wide-face
    for: [rectangular-cfst]
    when: loaded_face == 'width' and B > H
    warn: true
    text: The load is taken to enter through the wider face, B. The narrower face is weaker.

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: I1.3, subject: Limits on materials, covered: true}
  - {clause: I6.2a, subject: Load applied to the steel, covered: true}
  - {clause: I6.2b, subject: Load applied to the concrete, covered: true}
  - {clause: I6.2c, subject: Load applied to the steel and the concrete at once, covered: false}
  - {clause: I6.3a, subject: Load transfer by direct bearing, covered: false}
  - {clause: I6.3b, subject: Load transfer by shear connectors, covered: false}
  - {clause: I6.3c, subject: "Direct bond, for a round tube or one face of a rectangular one", covered: true}
  - {clause: I6.4b, subject: Load introduction length of a filled member, covered: true}
  - {clause: "I2, I3, I5", subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: I4, subject: Shear strength, covered: false, limit_state: shear}

released_names: [lambda, lambda_p, lambda_r, lambda_max, B_min, H_max, introduction_extent, sides, Lin_max, Rr, C2, Act, Pp, Py, Pno,
  V_transfer, Fin, Cin, Rn, phi_b, Omega_b]

examples:
  - name: A round tube
    from: Separate calculation
    inputs: &round {D: 16 in, t: 0.5 in, Fy: 50 ksi, fc: 5 ksi, N: 50 kip, L_bond: 64 in}
    expect: {Cin: 2, Rn: 24.127 kip, Rr: 10.857 kip, V_transfer: 29.595 kip}
    status: fail
  - name: Both sides, by ASD
    from: Separate calculation
    inputs: {<<: *round, N: 30 kip, load_on: steel, introduction_extent: both-sides, method: asd}
    expect: {Cin: 4, Rn: 48.255 kip, Rr: 14.491 kip, V_transfer: 12.243 kip}
    status: pass
  - name: One side counts for a load on a plain core
    from: Separate calculation
    inputs: {<<: *round, introduction_extent: both-sides}
    expect: {Cin: 2, Rn: 24.127 kip}
    violates: [one-side]
  - {name: A short interface, from: I6.4b, inputs: {<<: *round, L_bond: 31 in}, status: out-of-scope, violates: [short]}
  - name: The narrow face of an HSS 10×6×3/8
    from: "6² × 2 × 0.06"
    member: rectangular-cfst
    inputs: &hss {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, fc: 5 ksi}
    expect: {Rn: 4.32 kip, Rr: 1.944 kip}
  - {name: The same on its side, from: "6² × 2 × 0.06", member: rectangular-cfst, inputs: {<<: *hss, B: 10 in, H: 6 in}, expect: {Rn: 4.32 kip}}
  - {name: Its wide face, from: "10² × 2 × 0.06", member: rectangular-cfst, inputs: {<<: *hss, B: 10 in, H: 6 in, loaded_face: width}, expect: {Rn: 12 kip}, violates: [wide-face]}
  - {name: A long member, from: I6.4b, inputs: {D: 16 in, t: 0.5 in, L: 12 ft}, status: computed}
  - {name: A member shorter than two diameters, from: I6.4b, inputs: {D: 16 in, t: 0.5 in, L: 31 in}, status: out-of-scope, violates: [member-length]}
