format: 1
family: aisc-360-shear
edition: "2016"
revision: 2
title: AISC 360-16, filled and encased members in shear
short_title: AISC 360-16 §I4.1
kind: code
applies_to: [circular-cfst, rectangular-cfst, encased-cfst]
limit_state: shear
source:
  citation: AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16, Section I4.1 and Chapter G.
  provenance: restated
  note: >-
    Taken from works that restate this edition, and compared with the 2022 text, which keeps the three options for encased members.
    Table 4 of Yang and others (2021) gives option (c) alone.
include:
  - aisc-shear-scope
  - aisc-shear-options
  - {part: shear-guards, for: [circular-cfst, rectangular-cfst]}
  - {part: encased-tube, for: [encased-cfst]}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: I4.1, subject: "Shear strength of filled and encased members, by all three options", covered: true}
  - {clause: G4, subject: Shear strength of a rectangular tube, covered: true}
  - {clause: G5, subject: Shear strength of a round tube, covered: true}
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
    from: AISC Design Example G.5
    inputs: &G5 {D: 16 in, t: 0.349 in, a: 192 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}
    expect: {Fcr1: 112 ksi, Fcr2: 73.0 ksi, Fcr: 30 ksi, Vn: 258 kip, Vr: 232 kip, option: a}
    tolerance: 1%
  - {name: A round HSS by ASD, from: AISC Design Example G.5, inputs: {<<: *G5, method: asd}, expect: {Vr: 155 kip}, tolerance: 1%}
  - name: A rectangular HSS
    from: AISC Design Example G.4
    member: rectangular-cfst
    inputs: {B: 4 in, H: 6 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, fc: 4 ksi}
    expect: {h: 4.95 in, Av: 3.46 in2, Cv: 1, Vn: 104 kip, Vr: 93.6 kip}
    tolerance: 1%
  - name: SH4
    from: Separate calculation
    inputs: {D: 323.85 mm, t: 5.9 mm, a: 127 mm, fc: 31 MPa, Fy: 399.9 MPa}
    expect: {Vn: 707.0 kN}
    violates: [untied]
  - name: A thin round tube that buckles by Eq. G5-2a
    from: Separate calculation
    inputs: &thin {D: 60 in, t: 0.375 in, a: 600 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}
    expect: {Vn: 905.623 kip}
  - {name: A long one that buckles by Eq. G5-2b, from: Separate calculation, inputs: {<<: *thin, a: 4000 in}, expect: {Vn: 392.547 kip}}
  - name: A web just stocky enough to yield
    from: Separate calculation
    member: rectangular-cfst
    inputs: &box {B: 12 in, H: 15.25 in, t: 0.25 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}
    expect: {Cv: 1, Vn: 221.25 kip}
  - {name: A web just too slender to yield, from: Separate calculation, member: rectangular-cfst, inputs: {<<: *box, H: 15.5 in}, expect: {Cv: 0.98728, Vn: 222.138 kip}}
  - {name: The end of inelastic buckling, from: Separate calculation, member: rectangular-cfst, inputs: {<<: *box, H: 18.75 in}, expect: {Cv: 0.811463}}
  - {name: Elastic buckling, from: Separate calculation, member: rectangular-cfst, inputs: {<<: *box, H: 19.25 in}, expect: {Cv: 0.778489, Vn: 218.95 kip}}
  - name: Light ties, so that the tube alone is best
    from: Separate calculation
    inputs: &tied {<<: *G5, Asv: 0.22 in2, s: 6 in, Fyv: 60 ksi}
    expect: {option: a, Vr_b: 37.9695 kip, Vr_c: 213.249 kip, Vr: 231.66 kip}
  - name: Heavy ties, capped by crushing
    from: Separate calculation
    inputs: {<<: *tied, Asv: 0.62 in2, s: 3 in}
    expect: {option: c, V_ties: 94.7777 kip, Vr: 264.133 kip}
  - name: The same by ASD
    from: Separate calculation
    inputs: {<<: *tied, Asv: 0.62 in2, s: 3 in, method: asd, Vu: 180 kip}
    expect: {option: c, Vr_b: 59.2361 kip, Vr: 176.089 kip}
    status: fail
  - name: A slender box, where the reinforced concrete is best
    from: Separate calculation
    member: rectangular-cfst
    inputs: &slender {B: 30 in, H: 33 in, t: 0.25 in, Fy: 42 ksi, Es: 29000 ksi, fc: 10 ksi, Asv: 0.8 in2, s: 6 in, Fyv: 60 ksi}
    expect: {option: b, d: 26 in, Vn: 361.4 kip}
  - name: The same with its effective depth, in tension
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *slender, d: 30 in, P: -10 kip}
    expect: {option: b, Vn: 413.308 kip}
    violates: [tension]
  - {name: Ties far apart, from: ACI 318, member: rectangular-cfst, inputs: {<<: *slender, s: 14 in}, expect: {option: a}, violates: [spacing]}
  - {name: Ties of Grade 80, from: I1.3, member: rectangular-cfst, inputs: {<<: *slender, Fyv: 80 ksi}, expect: {Vn: 361.4 kip}, violates: [Fyv_shear]}
  - {name: Ties of Grade 100, from: I1.3, member: rectangular-cfst, inputs: {<<: *slender, Fyv: 100 ksi}, violates: [Fyv_max], status: out-of-scope}
  - {name: Ties of Grade 100 that the strength does not use, from: I1.3, inputs: {<<: *tied, Fyv: 100 ksi}, expect: {option: a}}
  - {name: Ties without a spacing, from: I4.1, inputs: {<<: *G5, Asv: 0.22 in2}, status: missing-input}
  - name: C-120-0.75
    from: Yang and others (2021), Table 5
    member: encased-cfst
    inputs: &C120 {b: 300 mm, h: 300 mm, h0: 260 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, fc: 21.3 MPa, fc_core: 53.9 MPa, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa}
    expect: {option: c, Vn: 277 kN}
    tolerance: 1.5%
  - {name: A weak core, from: The limit on the core, member: encased-cfst, inputs: {<<: *C120, fc_core: 15 MPa}, expect: {fc_section: 15 MPa}, violates: [weak_core]}
  - {name: Too little steel in an encasement, from: I2.1a, member: encased-cfst, inputs: {<<: *C120, t: 1.8 mm}, violates: [steel_ratio], status: out-of-scope}
  - name: A thin tube whose span comes from its loads
    from: Lv = 2 × 300 in
    inputs: &loaded {D: 60 in, t: 0.375 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, Vu: 100 kip, Mu: 2500 kip-ft}
    expect: {Lv: 600 in, Vn: 905.623 kip}
  - name: "The same with no moment, so that any length may buckle"
    from: Separate calculation
    inputs: {<<: *loaded, Mu: 0 kip-ft}
    expect: {Vn: 392.547 kip}
    status: pass
  - {name: A stocky tube with no moment, from: G5, inputs: {<<: *loaded, D: 16 in, Mu: 0 kip-ft}, expect: {Fcr: 30 ksi}, status: pass}
  - name: Tension that leaves the concrete nothing
    from: 500 psi × 959 in² = 479 kip
    member: rectangular-cfst
    inputs: {<<: *slender, P: -500 kip}
    expect: {V_concrete: 0 kip}
  - name: Ties in a large core
    from: ACI 318
    inputs: {<<: *thin, D: 72 in, t: 1 in, Asv: 0.8 in2, s: 13 in, Fyv: 60 ksi}
    expect: {s_max: 24 in, V_ties_max: 991.691 kip, Asv_min: 0.758333 in2}
  - name: Too few ties for the concrete to count
    from: 0.75 √8000 × 48 × 12 / 60000
    member: encased-cfst
    inputs: &large {b: 48 in, h: 48 in, h0: 45 in, b_tube: 16 in, t: 0.375 in, Fy: 36 ksi, fc: 8 ksi, Asv: 0.22 in2, s: 12 in, Fyv: 60 ksi}
    expect: {Asv_min: 0.644 in2, s_max: 16 in, Vr: 222.4 kip}
    violates: [least_ties]
  - name: Ties lighter than No. 3 at 12 in
    from: I2.1a
    member: encased-cfst
    inputs: {<<: *large, s: 13 in}
    expect: {option: a}
    violates: [least_encasement_ties]
  - name: A narrow section
    from: I2.1a
    member: encased-cfst
    inputs: {<<: *large, b: 24 in, s: 13 in, Asv: 0.8 in2}
    expect: {s_max: 12 in, option: a}
    violates: [spacing]
  - name: Enough longitudinal bars
    from: 0.004 × 48² = 9.2 in²
    member: encased-cfst
    inputs: {<<: *large, Asv: 0.8 in2, As_total: 10 in2, Vu: 300 kip}
    status: pass
  - name: Too few longitudinal bars
    from: 0.004 × 48² = 9.2 in²
    member: encased-cfst
    inputs: {<<: *large, Asv: 0.8 in2, As_total: 9 in2, Vu: 300 kip}
    status: out-of-scope
    violates: [least_bars]
  - {name: No tube, from: I2.1a, member: encased-cfst, inputs: {<<: *large, b_tube: 0 in}, status: not-applicable, violates: [has-tube]}
  - name: A greatest lateral shear with no lateral shear to check
    from: The limits
    member: rectangular-cfst
    inputs: {B: 18 in, H: 24 in, t: 0.646 in, corners: square, Fy: 50 ksi, fc: 5 ksi, Vu: 33 kip, Vu_max_lateral: 865 kip}
    status: out-of-scope
    violates: [unchecked-lateral-shear]
