format: 1
family: yang-encased-shear
edition: "2021"
revision: 2
title: Yang and others, truss, arch and tube model for shear
short_title: Yang and others (2021)
kind: research
applies_to: [encased-cfst]
limit_state: shear
source:
  citation: >-
    Yang, Y., Chen, X., Xue, Y., Yu, Y., and Zhang, C. (2021). Shear behavior of concrete-encased square concrete-filled steel tube
    members: Experiments and strength prediction. Eq. 7 to 21. The copy consulted names no journal or DOI.
  provenance: source
  erratum: >-
    The paper's text gives no tie spacing, γ0, jt, Ec or split of the bars for its specimens. The built-in table of its tests holds one
    set of values, fitted so as to give its Table 5 within 1%. Other sets fit as well, so that is not an independent validation.
include: [encased-span, encased-ties, encased-capacity, encased-range, optional-phi]

inputs:
  gamma0:
    clause: Eq. 14
    note: >-
      Yang and others give no value. With 1 their Table 5 is reproduced. The customary 0.7 − fc/200, with fc in MPa, roughly halves the strength.
  tube_area:
    clause: Eq. 20
    note: Yang and others say that they take the webs.
    erratum: >-
      With the webs, the tests are calculated at 0.84 of the measured strength on average. Their Table 5 is
      reproduced with the whole tube, at 0.96.
  fc: {note: "Yang and others use prism strengths, about two thirds of the cube strength. A cylinder strength gives a higher result."}
  Ec: {note: "Yang and others give no modulus, and do not say which concrete it is for. The default is that of the encasement."}
  jt: {clause: Eq. 12, erratum: "The fitted value for the specimens of Yang and others is 0.9 h0. The distance between their bars gives 1 to 2% less strength."}

limits:
  - {id: ties, require: Asv > 0, else: not-applicable, clause: Eq. 17, why: The truss needs ties.}
  - id: arch
    when: Asv > 0
    require: beta < 1
    else: not-applicable
    clause: Eq. 15
    why: The truss uses up the strength of the concrete, which leaves none for the arch.
  - id: tested_span
    require: a / h0 <= 1.25
    else: warning
    why: The model was compared with eight tests only, with a/h0 from 0.75 to 1.25.
  - {id: tested_size, require: "h <= [300 mm]", else: warning, why: "The section is deeper than any that was tested, and the model has no size effect."}
  - id: tube_yield
    when: b_tube > 0 and given(Fy)
    require: Vs <= Aw * Fy / sqrt(3)
    else: warning
    why: The tube's share follows from its stiffness alone, and is more than its webs carry at yield.
  - id: tube_capacity
    when: b_tube > 0 and given(Vu) and given(Vr) and Vu <= Vr
    require: Vu <= Vr * (Vrc + As * Fy_plastic / sqrt(3)) / Vn
    else: no-pass
    clause: &ours Limit set by CompositeShear
    why: The check relies on more shear in the tube than the whole tube can carry at yield.
  - id: longest_span
    require: a / h0 <= 2.5
    else: out-of-scope
    clause: *ours
    why: The span is more than twice as long as any that was tested, and too long for a direct arch.
  - id: tube_size
    when: b_tube > 0
    require: b_tube <= 0.8 * min(b, h) and As <= 0.1 * b * h
    else: out-of-scope
    clause: *ours
    why: The tube is a far larger part of the section than in any test, so the member is not reinforced concrete with a tube in it.

steps:
  - {id: n, title: Modular ratio, clause: Eq. 17, dimension: number, formula: Es / Ec}
  - {id: rho_v, title: Ratio of the ties, clause: Eq. 12, dimension: number, formula: Asv / (b * s)}
  - id: theta
    title: Angle of the truss's struts
    clause: Eq. 17
    dimension: angle
    formula: atan(((n * rho_v + 0.57 * rho_v * b * jt / As_total) / (1 + n * rho_v))^(1/4))
    provenance: inferred
    erratum: The fourth root is taken inside the arctangent, and the bar area as that of all the longitudinal bars.
  - {id: Vt, title: Share of the truss, clause: Eq. 12, dimension: force, formula: b * jt * rho_v * Fyv / tan(theta)}
  - id: fc_mean
    title: Mean strength of the concrete
    clause: Section 5.2.3
    symbol: f_cm
    dimension: stress
    formula: if(b_tube > 0, (fc * Ae + fc_core * Ac) / (Ae + Ac), fc)
    provenance: inferred
    erratum: The paper weights the two concretes by area and gives no formula. The area of the steel is left out here.
  - {id: sigma_t, title: Stress in the truss's struts, clause: Eq. 11, dimension: stress, formula: rho_v * Fyv / sin(theta)^2}
  - {id: beta, title: Part of the concrete's strength that the truss uses, clause: Eq. 15, dimension: number, formula: sigma_t / (gamma0 * fc_mean)}
  - {id: rho, title: Ratio of the tension bars, clause: Eq. 10, dimension: number, formula: As_tension / (b * h0)}
  - {id: rho_c, title: Ratio of the compression bars, clause: Eq. 10, symbol: ρ', dimension: number, formula: As_compression / (b * h0)}
  - {id: m, title: Transformed ratio of the bars, clause: Eq. 10, dimension: number, formula: n * rho + (n - 1) * rho_c}
  - id: k
    title: Ratio of the arch's depth to the section's
    clause: Eq. 10
    dimension: number
    formula: sqrt(m^2 + 2 * (n * rho + (n - 1) * rho_c * d_compression / h0)) - m
    provenance: inferred
    erratum: The paper does not define d, d′, ρ or ρ′. They are read as h0, the depth of the compression bars, and bar areas over b h0.
  - {id: Ca, title: Depth of the arch, clause: Eq. 9, dimension: length, formula: k * h}
  - id: alpha
    title: Angle of the arch
    clause: Eq. 8
    dimension: angle
    formula: atan(h / a)
    provenance: inferred
    erratum: The length l is read as the shear span, since the arch runs from the load to the support.
  - {id: Va, title: Share of the arch, clause: Eq. 16, dimension: force, formula: b * Ca * (1 - beta) * gamma0 * fc_mean * tan(alpha)}
  - id: Kt
    title: Shear stiffness of the truss
    clause: Eq. 18
    dimension: force
    formula: n * rho_v * Ec * b * jt / (tan(theta)^2 * (1 + n * rho_v / sin(theta)^4))
  - {id: Ka, title: Shear stiffness of the arch, clause: Eq. 19, dimension: force, formula: Ec * b * Ca * cos(alpha)^2 * sin(alpha)^2}
  - id: G
    title: Shear modulus of the steel
    clause: Eq. 20
    dimension: stress
    formula: Es / 2.6
    provenance: inferred
    note: The paper gives no value. This one is for a Poisson's ratio of 0.3.
  - id: Ks
    title: Shear stiffness of the tube
    clause: Eq. 20
    dimension: force
    formula: if(tube_area == 'web', G * Aw, G * As)
    provenance: inferred
    note: The web area is read as that of both webs over the full depth of the tube.
  - {id: Vrc, title: Strength of the reinforced concrete, clause: Eq. 16, dimension: force, formula: Vt + Va}
  - {id: Vs, title: Share of the tube, clause: Eq. 21, dimension: force, formula: Vrc * Ks / (Kt + Ka), note: "The tube deforms as much as the concrete round it. Without a tube, Ks is zero."}
  - {id: Vn, title: Nominal shear strength, clause: Eq. 21, dimension: force, formula: Vrc + Vs}

notes:
  - The model counts neither axial load nor studs. In the tests, studs on the tube raised the strength by about a fifth.
  - The truss and the arch need bars that carry the moment and are anchored beyond the support.
  - id: fitted
    warn: true
    text: >-
      The paper leaves out inputs that its own results need, γ0 above all, so the model could not be validated independently.
      Its Table 5 is reproduced only with fitted values.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {truss: Vt, arch: Va, steel: Vs}}

covers:
  - {clause: Eq. 21, subject: "Shear strength of the truss, the arch and the tube", covered: true}
  - {clause: Not in the source, subject: Anchorage of the bars and detailing of the ties, covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [phi, Vr, gamma0, tube_area, fc, Ec, jt, n, rho_v, theta, Vt, fc_mean, sigma_t, beta, rho, rho_c, m, k, Ca, alpha, Va, Kt,
  Ka, G, Ks, Vrc, Vs, Vn]

examples:
  - name: C-120-0.75, with fitted inputs
    from: Table 5
    inputs: &C120
      {b: 300 mm, h: 300 mm, h0: 260 mm, a: 195 mm, b_tube: 120 mm, t: 4 mm, Es: 205 GPa, Ec: 30 GPa, fc: 21.3 MPa, fc_core: 53.9 MPa,
       As_tension: 1885 mm2, As_compression: 1885 mm2, jt: 234 mm, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa, gamma0: 1, tube_area: whole}
    expect: {Vn: 1647 kN}
    tolerance: 1%
  - name: The same, step by step
    from: Separate calculation
    inputs: {<<: *C120, Fy: 288 MPa}
    expect:
      {theta: 26.7123 deg, fc_mean: 25.9394 MPa, beta: 0.305697, k: 0.377525, Vt: 223.518 kN, Va: 941.42 kN,
       Kt: 131364 kN, Ka: 212829 kN, Ks: 146338 kN, Vs: 495.29 kN, Vn: 1660.23 kN}
    violates: [tube_yield]
    tolerance: 0.01%
  - name: The webs alone, a longer span and softened concrete
    from: Separate calculation
    inputs: {<<: *C120, a: 325 mm, tube_area: web, gamma0: 0.6, Fy: 355 MPa}
    expect: {Vn: 554.069 kN}
  - name: Unequal bars, on a span longer than those tested
    from: Separate calculation
    inputs: {<<: *C120, a: 520 mm, As_compression: 600 mm2}
    expect: {Vn: 881.59 kN}
    violates: [tested_span]
  - {name: Ties so heavy that no arch is left, from: Eq. 15, inputs: {<<: *C120, Asv: 400 mm2}, violates: [arch], status: not-applicable}
  - {name: A deeper section on a very short span, from: Range of Table 1, inputs: {<<: *C120, h: 320 mm, a: 100 mm}, violates: [tested_size, shortest_span], status: out-of-scope}
  - {name: No ties, from: Eq. 17, inputs: {<<: *C120, Asv: 0 mm2}, violates: [ties], status: not-applicable}
  - {name: No tube, from: Separate calculation, inputs: {<<: *C120, b_tube: 0 mm, tube_area: web}, expect: {Ks: 0 kN, Vn: 922.425 kN}}
  - name: A moment close to the plastic moment
    from: Strip integration
    inputs: &loaded {<<: *C120, Fy: 288 MPa, phi: 0.9, Vu: 1100 kN}
    expect: {Mp_bound: 265.2 kN*m}
    status: pass
    violates: [near-plastic-moment]
    tolerance: 2%
  - name: Fewer compression bars
    from: Strip integration
    inputs: {<<: *loaded, As_compression: 600 mm2, As_total: 2485 mm2, Vu: 1200 kN}
    expect: {Mp_bound: 226.9 kN*m}
    status: out-of-scope
    violates: [plastic-moment]
    tolerance: 2%
  - name: Light bars
    from: Strip integration
    inputs: {<<: *loaded, As_tension: 400 mm2, As_compression: 200 mm2, Vu: 300 kN}
    expect: {Mp_bound: 96.9 kN*m}
    status: pass
    tolerance: 2%
  - name: A moment with no tube
    from: Strip integration
    inputs: {<<: *loaded, b_tube: 0 mm, As_tension: 400 mm2, As_compression: 400 mm2, Vu: 100 kN}
    expect: {Mp_bound: 49.1 kN*m}
    status: pass
    tolerance: 2%
  - name: "The tube of mild steel, if Fy is not given"
    from: 0.9 × (1165 + 1856 mm² × 235 MPa / √3) = 1275 kN
    inputs: {<<: *C120, phi: 0.9, Vu: 1280 kN}
    status: out-of-scope
    violates: [tube_capacity]
  - name: A long span and a large tube
    from: The limits
    inputs: {<<: *C120, a: 700 mm, b_tube: 250 mm}
    status: out-of-scope
    violates: [longest_span, tube_size]
