format: 1
family: yb-9082-shear
edition: "2006"
revision: 2
title: YB 9082-2006, encased steel in shear
short_title: YB 9082-2006
kind: code
applies_to: [encased-cfst]
limit_state: shear
source:
  citation: >-
    YB 9082-2006. Technical Specification of Steel-Reinforced Concrete Structures,
    as restated by Yang and others (2021), Table 4, Eq. 2.
  provenance: restated
include: [encased-sum, encased-span, encased-sum-guards]

steps:
  - id: Vs
    title: Share of the tube
    clause: Yang, Eq. 2
    dimension: force
    formula: Aw * Fy / sqrt(3)
    erratum: The paper's Table 5 leaves out the √3, so the strengths here are 20 to 23% below those that it prints.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: "Yang, Eq. 2", subject: "Concrete, ties and tube, added together", covered: true}
  - {clause: Not restated, subject: "The code's own limits on the span, the section and the ties, and its detailing", covered: false}
  - {clause: Not restated, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not restated, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [phi, Vr, lambda, Vc, Vsr, Vn, Vs]

examples:
  - name: C-120-0.75
    from: Separate calculation
    inputs: &C120 {b: 300 mm, h: 300 mm, h0: 260 mm, a: 195 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, ft: 2.33 MPa, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa}
    expect: {Vc: 181.74 kN, Vs: 159.626 kN, Vn: 466.341 kN}
