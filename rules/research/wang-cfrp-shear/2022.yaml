format: 1
family: wang-cfrp-shear
edition: "2022"
revision: 2
title: Wang, Liu and Peng, direct shear of a CFRP-wrapped tube
short_title: "Wang, Liu and Peng (2022)"
kind: research
applies_to: [cfrp-cfst]
limit_state: shear
source:
  citation: >-
    Wang, Q., Liu, X., and Peng, K. (2022). Study on Shearing Behavior of Circular Concrete-Filled CFRP (Carbon Fiber-Reinforced
    Plastics)-Steel Tube. Polymers, 14, 3350. Eq. 1 to 4 and 7 to 9.
  doi: 10.3390/polym14163350
  provenance: source
  erratum: >-
    The equation is a fit to finite element results. Over the six test loads that the paper tabulates, calculated/test is 0.93 to 1.11
    with a mean of 1.02; the paper gives 0.947 over all twelve. The specimens' own yield stress, 466 MPa, is above the stated range.
include: [optional-phi, near-capacity]

steps:
  - {id: fck, title: Axial strength of the concrete, clause: Section 2.1, dimension: stress, formula: 0.67 * fcu}
  - {id: xi_s, title: Confinement factor of the steel, clause: Eq. 1, dimension: number, formula: As * Fy / (Ac * fck)}
  - {id: f_cft, title: Tensile strength of the wrap, clause: Eq. 4, dimension: stress, when: plies > 0, formula: E_cfrp * strain_cfrp}
  - {id: A_cft, title: Area of the wrap, clause: Eq. 2, dimension: area, when: plies > 0, formula: pi * D * t_wrap}
  - {id: xi_cf, title: Confinement factor of the wrap, clause: Eq. 2, dimension: number, formula: "if(plies > 0, A_cft * f_cft / (Ac * fck), 0)"}
  - id: xi
    title: Total confinement factor
    clause: Eq. 3
    dimension: number
    formula: xi_s + xi_cf
    erratum: Table 1 prints 1.99 for specimen C3B, whose two factors add up to 1.54.
  - {id: alpha, title: Steel ratio, clause: Section 8.1, dimension: number, formula: As / Ac}
  - {id: eta, title: "Factor for longitudinal CFRP, of which there is none", clause: Section 8.1, dimension: number, formula: 0}
  - id: xi_ratio
    title: Ratio of the wrap's confinement to the steel's
    clause: Eq. 9
    symbol: ξ'
    dimension: number
    formula: xi_cf / xi_s
    provenance: inferred
    erratum: The paper does not define this term.
  - id: f_cfscy
    title: Axial strength of the composite section
    clause: Eq. 9
    dimension: stress
    formula: (1.14 + 1.02 * (xi_s + 3 * xi_cf)) * fck
    provenance: inferred
    erratum: The paper does not define this term. It is read as the usual strength of a filled tube, with the wrap's confinement counted three times.
  - id: tau
    title: Shear strength of the composite section
    clause: Eq. 9
    symbol: τ_cfscy
    dimension: stress
    formula: exp(-1.5 * xi_cf) * (0.6 + 0.1 * eta + 0.313 * alpha^2.33) * xi^(0.134 + 1.2 * xi_ratio) * f_cfscy
    provenance: inferred
    erratum: In the copy consulted Eq. 9 is garbled, with every term in the exponent of e. Only the first is read as belonging there.
  - {id: gamma_v, title: Shear strength coefficient, clause: Eq. 7, dimension: number, formula: 1.0627 - 0.4191 * ln(xi)}
  - id: A_cfscy
    title: Area of the composite section
    clause: Eq. 8
    dimension: area
    formula: As + Ac
    provenance: inferred
    erratum: The paper does not define this term. It is read as the tube and its core, without the wrap.
  - id: Vn
    title: Nominal shear strength
    clause: Eq. 8
    dimension: force
    formula: gamma_v * A_cfscy * tau
    note: The paper defines it as the shear at a shear strain of 0.015.

limits:
  - {id: span, require: a / D < 0.2, else: out-of-scope, clause: Section 2.1, why: The span is too long for bending to be ignored.}
  - {id: steel, require: "Fy >= [235 MPa] and Fy <= [420 MPa]", else: out-of-scope, clause: Section 8.1, why: The yield stress is outside the stated range.}
  - {id: concrete, require: "fcu >= [30 MPa] and fcu <= [90 MPa]", else: out-of-scope, clause: Section 8.1, why: The cube strength is outside the stated range.}
  - {id: steel-ratio, require: alpha >= 0.05 and alpha <= 0.2, else: out-of-scope, clause: Section 8.1, why: The steel ratio is outside the stated range.}
  - {id: steel-confinement, require: xi_s >= 0.2 and xi_s <= 4, else: out-of-scope, clause: Section 8.1, why: The steel's confinement is outside the stated range.}
  - {id: wrap-confinement, require: xi_cf <= 0.6, else: out-of-scope, clause: Section 8.1, why: The wrap's confinement is above the stated range.}
  - {id: tested-size, require: "D <= [120 mm]", else: warning, why: The tube is larger than any that was tested.}

notes:
  - id: trend
    when: plies > 0
    warn: true
    text: >-
      As Eq. 9 is read here, a wrap in the stated range lowers the calculated strength, whereas three plies gained 8% in the
      tests. Do not use this rule set to size a wrap or to judge its benefit.
  - The fibres run round the tube, and the member carries no axial load.

result: {nominal: Vn, design: Vr, demand: Vu}

covers:
  - {clause: Eq. 8, subject: Direct shear strength of the wrapped tube, covered: true}
  - {clause: Not in the source, subject: "Debonding, fire and durability of the wrap", covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [phi, Vr, fck, xi_s, f_cft, A_cft, xi_cf, xi, alpha, eta, xi_ratio, f_cfscy, tau, gamma_v, A_cfscy, Vn]

examples:
  - name: C0C, which has no wrap
    from: Separate calculation
    inputs: &C0C {D: 120 mm, t: 2 mm, a: 9 mm, Fy: 466 MPa, fcu: 54.9 MPa, plies: 0}
    expect: {xi_s: 0.88878, tau: 44.507 MPa, gamma_v: 1.11211, Vn: 559.79 kN}
    status: out-of-scope
    violates: [steel]
    tolerance: 0.01%
  - name: C3C, which has three plies
    from: Separate calculation
    inputs: {<<: *C0C, plies: 3, t_ply: 0.111 mm, E_cfrp: 230 GPa, strain_cfrp: 0.0055}
    expect: {xi_cf: 0.40852, f_cfscy: 121.26 MPa, tau: 47.174 MPa, Vn: 508.78 kN}
    status: out-of-scope
    violates: [trend]
    tolerance: 0.01%
  - name: A member within the stated range
    from: Separate calculation
    inputs: &joint {D: 400 mm, t: 8 mm, a: 60 mm, Fy: 345 MPa, fcu: 50 MPa, plies: 2, t_ply: 0.167 mm, E_cfrp: 230 GPa, strain_cfrp: 0.0055, phi: 0.75, Vu: 3000 kN}
    expect: {Vn: 5364.96 kN, Vr: 4023.72 kN}
    status: pass
    violates: [tested-size]
    tolerance: 0.01%
  - {name: A span of a fifth of the diameter, from: Section 2.1, inputs: {<<: *joint, a: 80 mm}, status: out-of-scope, violates: [span]}
  - name: A thick wall and wrap on weak concrete
    from: Section 8.1
    inputs: {<<: *joint, t: 20 mm, fcu: 25 MPa, plies: 4}
    status: out-of-scope
    violates: [concrete, steel-ratio, steel-confinement, wrap-confinement]
  - name: A moment close to the plastic moment
    from: The limits
    inputs: {<<: *joint, t: 5 mm, Fy: 235 MPa, fcu: 90 MPa, plies: 0, a: 79 mm, Vu: 3100 kN}
    violates: [near-plastic-moment]
  - {name: A moment just above the tube's own, from: The limits, inputs: {<<: *joint, t: 5 mm, Fy: 235 MPa, fcu: 90 MPa, plies: 0, a: 79 mm, Vu: 2400 kN}, status: pass}
  - name: A moment above the plastic moment
    from: The limits
    inputs: {<<: *joint, t: 5 mm, Fy: 235 MPa, fcu: 90 MPa, plies: 0, a: 79 mm, Vu: 3500 kN}
    status: out-of-scope
    violates: [plastic-moment]
