format: 1
family: cecs-188-shear
edition: "2005"
revision: 2
title: CECS 188:2005, encased tubes in shear
short_title: "CECS 188:2005"
kind: code
applies_to: [encased-cfst]
limit_state: shear
source:
  citation: >-
    CECS 188:2005. Technical Specification for Steel Tube-Reinforced Concrete Column Structure,
    as restated by Yang and others (2021), Table 4, Eq. 3.
  provenance: restated
  note: The equation gives the paper's Table 5 within 3.5%.
include: [encased-sum, encased-span, encased-sum-guards]

limits:
  - id: tube_yield
    require: Vs <= Aw * Fy / sqrt(3)
    else: warning
    why: On so short a span the equation credits the webs with more than their yield strength in shear.

steps:
  - id: Vs
    title: Share of the tube
    clause: Yang, Eq. 3
    dimension: force
    formula: 2.5 / sqrt(1 + 4 * lambda^2) * Fy * Aw
    note: The web area is that of both webs over the full depth of the tube.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: "Yang, Eq. 3", subject: "Concrete, ties and tube, added together", covered: true}
  - {clause: Not restated, subject: "The code's own limits on the span, the section and the ties, and its detailing", covered: false}
  - {clause: Not restated, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not restated, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [phi, Vr, lambda, Vc, Vsr, Vn, Vs]

examples:
  - name: C-120-0.75
    from: Yang and others (2021), Table 5
    inputs: &C120 {b: 300 mm, h: 300 mm, h0: 260 mm, a: 195 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, ft: 2.33 MPa, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa}
    expect: {Vn: 705 kN}
    violates: [tube_yield]
    tolerance: 3.5%
  - name: C-120-1.25, step by step
    from: Separate calculation
    inputs: {<<: *C120, a: 325 mm}
    expect: {Vs: 256.705 kN, Vn: 523.034 kN}
  - {name: A span of three depths, from: "2.5 / √37 × 288 MPa × 960 mm²", inputs: {<<: *C120, a: 780 mm}, expect: {Vs: 113.63 kN}}
