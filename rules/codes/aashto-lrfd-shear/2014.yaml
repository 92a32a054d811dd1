format: 1
family: aashto-lrfd-shear
edition: "2014"
revision: 2
title: AASHTO LRFD 2014, round tubes in shear
short_title: AASHTO LRFD (2014) §6.12.1.2.3c
kind: code
applies_to: [circular-cfst]
limit_state: shear
source:
  citation: >-
    AASHTO (2014). LRFD Bridge Design Specifications, Articles 6.12.1.2.3c and 5.8.3.3, as restated by Kenarangi and Bruneau (2019),
    Eq. 1 to 5.
  provenance: restated
include: [concrete-root, axial-capacity, buckling-length, shear-guards, aashto-extreme-event, greatest-shear]

inputs:
  concrete:
    title: Whether the concrete is counted
    choices: [included, neglected]
    default: neglected
    note: AASHTO has no shear equation for a filled tube. Kenarangi and Bruneau add the concrete to the tube in their comparison with tests.
  tube_buckling:
    title: Whether shear buckling of the tube is checked, or prevented by the fill
    choices: [checked, prevented]
    default: checked
    note: AASHTO's equations are for a hollow tube. Kenarangi and Bruneau take the fill to keep it from buckling.

steps:
  - id: Fcr1
    title: Buckling stress of a hollow tube of this length
    clause: Eq. 6.12.1.2.3c-2
    symbol: F_cr1
    dimension: stress
    when: (given(a) or (given(M_greatest) and given(V_greatest))) and given(Lv)
    formula: 1.60 * Es / (sqrt(Lv / D) * (D / t)^1.25)
    erratum: Kenarangi and Bruneau's restatement of this equation is garbled in print. This is its usual form.
  - id: Fcr2
    title: Buckling stress of a hollow tube of any length
    clause: Eq. 6.12.1.2.3c-3
    symbol: F_cr2
    dimension: stress
    formula: 0.78 * Es / (D / t)^1.5
  - id: F_buckling
    title: Buckling stress of a hollow tube
    clause: 6.12.1.2.3c
    symbol: F_cr,hollow
    dimension: stress
    formula: if(given(Fcr1), max(Fcr1, Fcr2), Fcr2)
  - id: Fcr
    title: Shear yield stress of the tube
    clause: 6.12.1.2.3c
    dimension: stress
    formula: 0.58 * Fy
    note: This is the code's upper limit on the buckling stress. Buckling is checked under the limits.
  - {id: Vs, title: Shear strength of the tube, clause: Eq. 6.12.1.2.3c-1, dimension: force, formula: 0.5 * Fcr * As}
  - {id: beta, title: Factor on the concrete's shear stress, clause: 5.8.3.3, dimension: number, when: concrete == 'included', formula: 2}
  - id: Vc
    title: Shear strength of the concrete
    clause: Eq. 5.8.3.3-3
    dimension: force
    formula: if(concrete == 'included' and P >= 0, beta * vc * Ac, 0)
  - id: Vn
    title: Nominal shear strength
    dimension: force
    cases:
      - {when: concrete == 'included', clause: "Kenarangi and Bruneau, Eq. 5", formula: Vs + Vc}
      - {clause: Eq. 6.12.1.2.3c-1, formula: Vs}
  - {id: phi_s, title: Resistance factor on the steel, clause: Steel in shear, dimension: number, formula: 1.0}
  - id: phi_c
    title: Resistance factor on the concrete
    clause: Concrete in shear
    dimension: number
    formula: if(aashto_limit_state == 'extreme-event', phi_extreme_event, 0.9)
  - id: Vr
    title: Design shear strength
    clause: Factored resistance
    symbol: φV_n
    dimension: force
    formula: phi_s * Vs + phi_c * Vc
    note: These are the code's factors for each material in shear, with normal-weight concrete.

limits:
  - id: buckling
    require: F_buckling >= Fcr
    else: warning
    clause: 6.12.1.2.3c
    why: A hollow tube would buckle before it yields, so the strength shown is reached only if the fill prevents that.
  - id: hollow-tube
    when: tube_buckling == 'checked' and given(Vu) and F_buckling < Fcr and Vu <= Vr
    require: if(given(V_elsewhere), V_elsewhere, Vu) <= Vr - phi_s * 0.5 * (Fcr - F_buckling) * As
    else: no-pass
    clause: 6.12.1.2.3c
    why: >-
      The tube fails by the code's buckling equations. Give the shear span a if it is missing, or set tube_buckling to prevented
      if the owner accepts that the fill stops the wall from buckling.
  - id: range
    when: (concrete == 'included' or tube_buckling == 'prevented') and given(Vu)
    require: D / t <= 0.31 * Es / Fy and Fy <= [550 MPa] and fc >= [17 MPa] and fc <= [70 MPa]
    else: no-pass
    clause: Limit set by CompositeShear
    why: The check relies on the fill, and the wall or a material is far outside the range of the shear tests.

notes:
  - id: sum
    when: concrete == 'included'
    warn: true
    text: >-
      Adding the concrete to the tube is Kenarangi and Bruneau's reading of the code, and is not one of its clauses.
      For the tube alone, set concrete to neglected.
  - {id: tension, when: concrete == 'included' and P < 0, warn: true, text: "The member is in tension, so the concrete is not counted."}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc}}

covers:
  - {clause: 6.12.1.2.3c, subject: Shear strength of a round tube, covered: true}
  - {clause: 5.8.3.3, subject: "Shear strength of the concrete, with β = 2, if it is chosen", covered: true}
  - {clause: 5.8.3.3-4, subject: Shear carried by transverse bars, covered: false}
  - {clause: Section 6, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Section 6, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [vc, concrete, Fcr1, Fcr2, Fcr, Vs, beta, Vc, Vn, phi_s, phi_c, Vr]

examples:
  - name: SH4
    from: Kenarangi and Bruneau, Table 2
    inputs: &SH4 {D: 323.85 mm, t: 5.9 mm, a: 127 mm, fc: 31 MPa, Fy: 399.9 MPa, concrete: included}
    expect: {Vn: 756.2 kN}
    tolerance: 1%
  - name: SH4, step by step
    from: Separate calculation
    inputs: {<<: *SH4, Vu: 750 kN}
    expect: {Fcr1: 3420.2 MPa, Fcr2: 383.61 MPa, Vs: 683.46 kN, Vc: 70.664 kN, Vn: 754.12 kN, Vr: 747.05 kN}
    status: fail
    tolerance: 0.01%
  - name: The tube alone, with no span given
    from: Separate calculation
    inputs: {D: 323.85 mm, t: 5.9 mm, Fy: 399.9 MPa}
    expect: {Vr: 683.46 kN}
  - {name: Tension, from: The note on tension, inputs: {<<: *SH4, P: -100 kN}, violates: [tension]}
  - name: A thin tube that would buckle if it were hollow
    from: Separate calculation
    inputs: &thin {D: 60 in, t: 0.375 in, a: 600 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}
    expect: {Fcr1: 25.785 ksi, Fcr: 29 ksi}
    violates: [buckling]
  - {name: A long thin tube, from: Separate calculation, inputs: {<<: *thin, a: 4000 in}, expect: {Fcr2: 11.177 ksi}, violates: [buckling]}
  - name: The design wall of an HSS
    from: "0.93 × 0.375 in"
    inputs: {D: 16 in, t_nominal: 0.375 in, tube_type: hss, Fy: 50 ksi, fc: 4 ksi}
    expect: {t: 0.34875 in}
  - name: The design wall of an A1085 tube
    from: The nominal wall
    inputs: {D: 16 in, t_nominal: 0.375 in, tube_type: a1085, Fy: 50 ksi, fc: 4 ksi}
    expect: {t: 0.375 in}
  - name: A thin tube that passes even if it buckles
    from: 0.5 × 11.177 ksi × 70.24 in² = 392.5 kip
    inputs: &spanless {D: 60 in, t: 0.375 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, Vu: 390 kip}
    status: pass
  - name: One that passes only if it does not
    from: 0.5 × 11.177 ksi × 70.24 in² = 392.5 kip
    inputs: {<<: *spanless, Vu: 395 kip}
    status: out-of-scope
    violates: [hollow-tube]
  - {name: "The same, held by its fill", from: Kenarangi and Bruneau, inputs: {<<: *spanless, Vu: 395 kip, tube_buckling: prevented}, status: pass}
  - name: A wall too thin to rely on the fill
    from: The limits
    inputs: {<<: *spanless, t: 0.25 in, tube_buckling: prevented}
    status: out-of-scope
    violates: [range]
  - name: An extreme event
    from: Separate calculation
    inputs: {<<: *SH4, aashto_limit_state: extreme-event}
    expect: {Vr: 754.12 kN}
    violates: [extreme-event]
  - name: Axial load with no fc given
    from: 2357 kN + 20 MPa × 76478 mm² = 3886 kN
    inputs: &empty {D: 323.85 mm, t: 5.9 mm, Fy: 399.9 MPa, P: 3000 kN, Vu: 100 kN}
    status: pass
  - name: More than weak concrete would carry
    from: 2357 kN + 20 MPa × 76478 mm² = 3886 kN
    inputs: {<<: *empty, P: 3900 kN}
    status: out-of-scope
    violates: [unknown-core]
  - name: A greatest shear that would buckle a thin tube
    from: 0.5 × 11.177 ksi × 70.24 in² = 392.5 kip
    inputs: {<<: *spanless, Vu: 100 kip, Vu_max: 395 kip}
    status: out-of-scope
    violates: [hollow-tube]
