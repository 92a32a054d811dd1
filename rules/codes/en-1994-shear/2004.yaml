format: 1
family: en-1994-shear
edition: "2004"
revision: 2
title: Eurocode 4, filled tubes in shear
short_title: EN 1994-1-1 §6.7.3.2
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: shear
source:
  citation: >-
    CEN (2004). EN 1994-1-1, Design of composite steel and concrete structures, 6.7.1 and 6.7.3.2, with EN 1993-1-1, 6.2.6.
  provenance: restated
  note: >-
    Taken from programs that restate the standard. They do not give the lowest grades, S235 and C20/25, the clause for the grades
    or the paragraph numbers within 6.2.6, and these were not checked against the standard.
include: [en-1994-scope, en-1994-shear-area, axial-capacity, shear-guards, greatest-shear]

limits:
  - id: interaction
    when: given(Vu)
    require: Vu <= 0.5 * Vr
    else: warning
    clause: 6.7.3.2(3)
    why: The shear is over half the resistance, so it lowers the resistance to bending and axial force. Those must be checked with the reduced yield stress, as the interaction check of en-1994@2004 does.
  - id: moment-with-shear
    when: given(Vu) and given(M_acting) and Vu > 0.5 * Vr and Vu <= Vr and M_acting <= Mp_bound
    require: M_acting <= Mp_bound - (2 * Vu / Vr - 1)^2 * Fy * Z_shear
    else: no-pass
    clause: 6.7.3.2(3)
    why: The moment is more than the plastic moment that is left once the shear area carries this shear.

steps:
  - id: Z_shear
    for: [circular-cfst]
    title: &modulus Plastic modulus of the shear area
    clause: Plastic section
    symbol: Z_v
    dimension: volume
    when: given(Vu) and given(M_acting) and Vu > 0.5 * Vr
    formula: (1 - cos([1 rad])) * (D - t)^2 * t
  - id: Z_shear
    for: [rectangular-cfst]
    title: *modulus
    clause: Plastic section
    symbol: Z_v
    dimension: volume
    when: given(Vu) and given(M_acting) and Vu > 0.5 * Vr
    formula: Av^2 / (8 * t)
  - id: Vn
    title: Characteristic plastic shear resistance
    clause: EN 1993-1-1, 6.2.6(2)
    symbol: "V_pl,Rk"
    dimension: force
    formula: Av * Fy / sqrt(3)
    note: All the shear is put on the tube, as 6.7.3.2(4) allows.
  - {id: Vr, title: Design plastic shear resistance, clause: "EN 1993-1-1, 6.2.6(2)", symbol: "V_pl,Rd", dimension: force, formula: Vn / gamma_M0}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vn}}

covers:
  - {clause: 6.7.3.2(4), subject: All shear on the steel section, covered: true}
  - {clause: 6.7.1, subject: Grades of steel and concrete, covered: true}
  - {clause: 6.7.3.2(4), subject: Shear shared between the steel and the reinforced concrete, covered: false}
  - {clause: 6.7.1(4), subject: Steel contribution ratio, covered: false, limit_state: compression}
  - {clause: 6.7.3, subject: "Axial strength, flexure and their interaction, with the reduction for high shear", covered: false, limit_state: interaction}
  - {clause: 6.7.4, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}
  - {clause: Table 6.3, subject: Maximum slenderness of the wall, covered: true}

released_names: [gamma_M0, lambda_max, Av, Vn, Vr]

examples:
  - name: A 400 × 10 tube
    from: Separate calculation
    inputs: &round {D: 400 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}
    expect: {Av: 7800 mm2, Vn: 1598.68 kN, Vr: 1598.68 kN}
  - name: With a national factor, and a high shear
    from: Separate calculation
    inputs: {<<: *round, gamma_M0: 1.1, Vu: 800 kN}
    expect: {Vr: 1453.35 kN}
    status: pass
    violates: [interaction]
  - name: A 300 × 200 × 8 box
    from: Separate calculation
    member: rectangular-cfst
    inputs: &box {B: 200 mm, H: 300 mm, t: 8 mm, Fy: 235 MPa, Vu: 300 kN}
    expect: {Vn: 630.411 kN}
    status: pass
  - {name: D/t at its limit of 90, from: Table 6.3, inputs: {<<: *round, D: 900 mm, Fy: 235 MPa}, status: computed}
  - {name: SH4, from: Table 6.3, inputs: {D: 323.85 mm, t: 5.9 mm, Fy: 399.9 MPa}, expect: {lambda_max: 52.89}, violates: [wall], status: out-of-scope}
  - {name: H/t at its limit of 52, from: Table 6.3, member: rectangular-cfst, inputs: {<<: *box, H: 416 mm}, status: pass}
  - {name: A slender web, from: Table 6.3, member: rectangular-cfst, inputs: {<<: *box, H: 417 mm}, violates: [wall], status: out-of-scope}
  - {name: A slender flange, from: Table 6.3, member: rectangular-cfst, inputs: {<<: *box, B: 417 mm}, violates: [wall], status: out-of-scope}
  - {name: The strongest materials, from: 6.7.1, inputs: {<<: *round, Fy: 460 MPa, fc: 50 MPa}, status: computed}
  - {name: Stronger ones, from: 6.7.1, inputs: {<<: *round, Fy: 500 MPa, fc: 55 MPa}, violates: [steel_grade, concrete_class], status: computed}
  - {name: Weak materials, from: 6.7.1, inputs: {<<: *round, Fy: 200 MPa, fc: 16 MPa}, violates: [steel_grade, concrete_class], status: computed}
  - {name: High shear with a small moment, from: 6.7.3.2(3), inputs: {<<: *round, Vu: 1500 kN, Mu: 300 kN*m}, status: pass}
  - name: High shear with a large one
    from: "The shear takes 0.77 × 355 MPa × 699 cm³ = 191 kN·m"
    inputs: {<<: *round, Vu: 1500 kN, Mu: 500 kN*m}
    status: out-of-scope
    violates: [moment-with-shear]
  - name: "A box in high shear, with a negative moment"
    from: Strip integration
    member: rectangular-cfst
    inputs: &bent {B: 12 in, H: 20 in, t: 0.5 in, corners: square, Fy: 50 ksi, fc: 4 ksi, Vu: 300 kip, Mu: -400 kip-ft}
    expect: {Mp_bound: 978.4 kip-ft}
    status: pass
    tolerance: 2%
  - name: The same with bars
    from: Strip integration
    member: rectangular-cfst
    inputs: {<<: *bent, Asr: 4 in2, Fyr: 60 ksi}
    expect: {Mp_bound: 1168.4 kip-ft}
    status: pass
    tolerance: 2%
  - name: "The same with a small cage, under axial load"
    from: Strip integration
    member: rectangular-cfst
    inputs: {<<: *bent, Asr: 4 in2, Fyr: 60 ksi, n_bars: 4, B_cage: 8 in, H_cage: 8 in, P: 1800 kip}
    expect: {Mp_bound: 651.6 kip-ft}
    status: pass
    tolerance: 3%
  - name: A box close to its crushing load
    from: As Fy + Ac fc = 2386 kip
    member: rectangular-cfst
    inputs: {<<: *bent, P: 2300 kip}
    status: out-of-scope
    violates: [plastic-moment, near-axial-capacity]
  - {name: Small moments in both planes, from: Strip integration, member: rectangular-cfst, inputs: {<<: *bent, Mu_lateral: -100 kip-ft}, status: pass}
  - name: Larger ones
    from: Strip integration
    member: rectangular-cfst
    inputs: {<<: *bent, Mu_lateral: 450 kip-ft}
    status: pass
    violates: [near-biaxial-moment]
  - name: Moments that are too much only together
    from: Strip integration
    member: rectangular-cfst
    inputs: {<<: *bent, Mu: 850 kip-ft, Mu_lateral: 600 kip-ft}
    status: out-of-scope
    violates: [biaxial-moment]
  - name: A greater shear elsewhere that is carried
    from: Hand calculation
    inputs: {<<: &plain_pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft}, Vu: 100 kip, Vu_max: 600 kip}
    expect: {Vr: 678.4 kip}
    status: pass
  - name: A greater shear elsewhere that is not
    from: Hand calculation
    inputs: {<<: *plain_pile, Vu: 100 kip, Vu_max: 700 kip}
    status: out-of-scope
    violates: [greatest-shear]
  - name: A greatest lateral moment that is too much together with this one
    from: Strip integration
    member: rectangular-cfst
    inputs: {<<: *bent, Mu: 850 kip-ft, Mu_lateral: 0 kip-ft, Mu_max_lateral: 600 kip-ft}
    status: out-of-scope
    violates: [biaxial-moment]
  - name: A greatest lateral shear with no lateral shear to check
    from: The limits
    member: rectangular-cfst
    inputs: {B: 18 in, H: 24 in, t: 0.646 in, corners: square, Fy: 50 ksi, fc: 5 ksi, Vu: 33 kip, Vu_max_lateral: 865 kip}
    status: out-of-scope
    violates: [unchecked-lateral-shear]
  - name: A greatest lateral shear that the walls carry
    from: Hand calculation. The walls along B carry about 650 kip
    member: rectangular-cfst
    inputs: {B: 18 in, H: 24 in, t: 0.646 in, corners: square, Fy: 50 ksi, fc: 5 ksi, Vu: 33 kip, Vu_lateral: 10 kip, Vu_max_lateral: 300 kip}
    status: pass
