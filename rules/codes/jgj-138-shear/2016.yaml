format: 1
family: jgj-138-shear
edition: "2016"
revision: 2
title: JGJ 138-2016, encased steel in shear
short_title: JGJ 138-2016
kind: code
applies_to: [encased-cfst]
limit_state: shear
source:
  citation: >-
    JGJ 138-2016. Code for Design of Composite Structures,
    as restated by Yang and others (2021), Table 4, Eq. 1.
  provenance: restated
  note: The equation gives the paper's Table 5 within 3.5%.
include: [encased-sum, encased-span, encased-sum-guards]

limits:
  - id: short_span
    require: lambda >= 1
    else: warning
    why: On so short a span the equation credits the webs with more than their yield strength in shear.

steps:
  - {id: Vs, title: Share of the tube, clause: "Yang, Eq. 1", dimension: force, formula: 0.58 / lambda * Fy * Aw, note: The web area is that of both webs over the full depth of the tube.}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: "Yang, Eq. 1", subject: "Concrete, ties and tube, added together", covered: true}
  - {clause: Not restated, subject: "The code's own limits on the span, the section and the ties, and its detailing", covered: false}
  - {clause: Not restated, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not restated, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [phi, Vr, lambda, Vc, Vsr, Vn, Vs]

examples:
  - name: C-120-0.75
    from: Yang and others (2021), Table 5
    inputs: &C120 {b: 300 mm, h: 300 mm, h0: 260 mm, a: 195 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, ft: 2.33 MPa, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa}
    expect: {Vn: 535 kN}
    violates: [short_span]
    tolerance: 3.5%
  - name: C-120-1.25, step by step
    from: Separate calculation
    inputs: {<<: *C120, a: 325 mm}
    expect: {Vc: 141.353 kN, Vsr: 124.975 kN, Vs: 128.287 kN}
  - {name: A quarter of the depth, from: Range of Table 1, inputs: {<<: *C120, a: 65 mm}, status: out-of-scope, violates: [shortest_span]}
  - {name: Ties further apart than the depth, from: The limit, inputs: {<<: *C120, s: 300 mm}, status: out-of-scope, violates: [tie_spacing]}
  - {name: Very heavy ties, from: "1105 kN > 0.5 × 21.3 MPa × 300 mm × 260 mm", inputs: {<<: *C120, fc: 21.3 MPa, Asv: 500 mm2}, status: out-of-scope, violates: [crushing]}
  - name: A shear that the parts carry
    from: 159.0 + 125.0 + 159.6 = 443.6 kN
    inputs: {<<: *C120, phi: 1, Vu: 440 kN}
    status: pass
    violates: [unknown-bars]
  - name: One that relies on more
    from: 159.0 + 125.0 + 159.6 = 443.6 kN
    inputs: {<<: *C120, phi: 1, Vu: 450 kN}
    status: out-of-scope
    violates: [overstated-sum]
  - name: Ties that would crush the concrete
    from: 0.25 × 23.3 MPa × 300 mm × 260 mm + 128.3 = 582.6 kN
    inputs: {<<: *C120, a: 325 mm, Asv: 300 mm2, phi: 1, Vu: 600 kN}
    status: out-of-scope
    violates: [overstated-sum]
  - name: A core half as strong as the encasement
    from: 181.74 kN / 2
    inputs: {<<: *C120, fc: 30 MPa, fc_core: 15 MPa}
    expect: {Vc: 90.87 kN}
    violates: [weak_core]
  - name: Materials far stronger than those tested
    from: The limits
    inputs: {<<: *C120, Fy: 690 MPa, Fyv: 690 MPa, fc: 120 MPa, ft: 6 MPa}
    status: out-of-scope
    violates: [range-steel, range-ties, range-concrete, range-tensile]
  - {name: Only the total of the bars given, from: Strip integration, inputs: {<<: *C120, fc: 21.3 MPa, As_total: 3770 mm2, Vu: 100 kN}, expect: {Mp_bound: 265.2 kN*m}, tolerance: 2%}
