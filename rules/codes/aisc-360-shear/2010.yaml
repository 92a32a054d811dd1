format: 1
family: aisc-360-shear
edition: "2010"
revision: 2
title: AISC 360-10, filled and encased members in shear
short_title: AISC 360-10 §I4.1
kind: code
applies_to: [circular-cfst, rectangular-cfst, encased-cfst]
limit_state: shear
source:
  citation: AISC (2010). Specification for Structural Steel Buildings, ANSI/AISC 360-10, Section I4.1 and Chapter G.
  provenance: restated
  note: >-
    Taken from works that restate this edition. Its equations are those of 2016, under other numbers in Chapter G.
    The numbers G6-1, G6-2b and those in Chapter I follow the pattern of 2016, and were not checked against this edition.
include:
  - aisc-shear-scope
  - aisc-shear-options
  - {part: shear-guards, for: [circular-cfst, rectangular-cfst]}
  - {part: encased-tube, for: [encased-cfst]}

steps:
  - {id: Fcr1, for: [circular-cfst], clause: Eq. G6-2a}
  - {id: Fcr2, for: [circular-cfst], clause: Eq. G6-2b}
  - {id: Fcr, for: [circular-cfst], clause: G6}
  - {id: Vn_a, for: [circular-cfst], clause: Eq. G6-1}
  - {id: Av, for: &flat [rectangular-cfst, encased-cfst], clause: G5}
  - {id: lambda_w, for: *flat, clause: G5}
  - {id: kv, for: *flat, clause: G5}
  - {id: lambda_y, for: *flat, clause: G2.1}
  - {id: lambda_e, for: *flat, clause: G2.1}
  - {id: Cv, for: *flat, clause: Eq. G2-3 to G2-5}
  - {id: Vn_a, for: *flat, clause: "G5, Eq. G2-1"}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: I4.1, subject: "Shear strength of filled and encased members, by all three options", covered: true}
  - {clause: G5, subject: Shear strength of a rectangular tube, covered: true}
  - {clause: G6, subject: Shear strength of a round tube, covered: true}
  - {clause: I1.3, subject: Limits on steel and normal-weight concrete, covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Maximum slenderness of a filled tube's wall, covered: true}
  - {clause: "I2.1a, I2.2a", subject: Minimum area of the tube, covered: true}
  - {clause: I2.1a, subject: Cover and detailing of the encasement, covered: false, for: [encased-cfst]}
  - {clause: ACI 318, subject: "Minimum area, maximum spacing and maximum yield stress of the ties", covered: true}
  - {clause: ACI 318 detailing, subject: Anchorage and detailing of any ties, covered: false}
  - {clause: "I2, I3, I5", subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: I6, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [lambda, lambda_p, lambda_r, lambda_max, Asv, s, Fyv, phi_v, Omega_v, Av, d, Lv, Fcr1, Fcr2, Fcr, Vn_a, lambda_w, kv,
  lambda_y, lambda_e, Cv, Vr_a, bw, V_concrete, V_ties, phi_r, Omega_r, Vn_b, Vr_b, Vn_c, Vr_c, Vr, option, Vs, Vc, Vsr, Vn]

examples:
  - name: A round HSS
    from: AISC Design Example G.5, for the 2022 edition
    inputs: &G5 {D: 16 in, t: 0.349 in, a: 192 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}
    expect: {Vn: 258 kip, Vr: 232 kip}
    tolerance: 1%
  - {name: A thin round tube, from: Separate calculation, inputs: {<<: *G5, D: 60 in, t: 0.375 in, a: 600 in}, expect: {Vn: 905.623 kip}}
  - {name: A long thin one, from: Separate calculation, inputs: {<<: *G5, D: 60 in, t: 0.375 in, a: 4000 in}, expect: {Vn: 392.547 kip}}
  - name: A web that buckles inelastically
    from: Separate calculation
    member: rectangular-cfst
    inputs: &box {B: 12 in, H: 17 in, t: 0.25 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}
    expect: {Vn: 222.138 kip}
  - {name: A web that buckles elastically, from: Separate calculation, member: rectangular-cfst, inputs: {<<: *box, H: 24 in}, expect: {Vn: 174.694 kip}}
  - name: C-100-0.75
    from: Separate calculation
    member: encased-cfst
    inputs: &C100 {b: 300 mm, h: 300 mm, h0: 260 mm, b_tube: 100 mm, t: 4 mm, Fy: 288 MPa, fc: 21.3 MPa, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa}
    expect: {option: c, Vn: 248.822 kN}
  - {name: Ties of Grade 80, from: Counted at 60 ksi, member: encased-cfst, inputs: {<<: *C100, Fyv: 80 ksi}, expect: {Vn: 248.822 kN}, violates: [Fyv_shear]}
  - name: A thin round tube with no moment
    from: Separate calculation
    inputs: {D: 60 in, t: 0.375 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, Vu: 300 kip, Mu: 0 kip-ft}
    expect: {Vn: 392.547 kip}
    status: pass
  - name: A stocky one with no moment
    from: Separate calculation
    inputs: {D: 16 in, t: 0.349 in, Fy: 50 ksi, fc: 4 ksi, Vu: 100 kip, Mu: 0 kip-ft}
    expect: {Fcr: 30 ksi}
    status: pass
  - name: A greatest lateral shear with no lateral shear to check
    from: The limits
    member: rectangular-cfst
    inputs: {B: 18 in, H: 24 in, t: 0.646 in, corners: square, Fy: 50 ksi, fc: 5 ksi, Vu: 33 kip, Vu_max_lateral: 865 kip}
    status: out-of-scope
    violates: [unchecked-lateral-shear]
