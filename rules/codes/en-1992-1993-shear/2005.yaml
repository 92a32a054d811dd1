format: 1
family: en-1992-1993-shear
edition: "2005"
revision: 2
title: Eurocodes 2 and 3 added together, encased steel in shear
short_title: EN 1992-1-1 with EN 1993-1-1
kind: code
applies_to: [encased-cfst]
limit_state: shear
source:
  citation: >-
    EN 1992-1-1, Design of concrete structures, and EN 1993-1-1, Design of steel structures,
    as restated by Yang and others (2021), Table 4, Eq. 6.
  provenance: restated
  erratum: The values for this equation in the paper's Table 5 cannot be reproduced from the data that the paper gives.
include: [encased-sum, encased-tube, encased-range]

inputs:
  phi: {note: The restated equation has none of the partial factors of the Eurocodes. The engineer must choose one.}
  concrete:
    title: Whether the concrete is added to the ties
    choices: [included, neglected]
    default: neglected
    note: Eurocode 2 counts the concrete or the ties, whichever is stronger. Yang and others add the two.
  cot_theta:
    title: Cotangent of the angle of the struts
    symbol: cotθ
    dimension: number
    min: 1
    max: 2.5
    default: 1
    note: The paper gives no angle. Eurocode 2 recommends a cotangent from 1 to 2.5, and 1 gives the lowest strength.

steps:
  - {id: k, title: Size factor, clause: "EN 1992-1-1, 6.2.2", dimension: number, formula: "min(1 + sqrt([200 mm] / h0), 2)", erratum: The paper does not define k.}
  - id: rho
    title: Ratio of the tension bars
    clause: EN 1992-1-1, 6.2.2
    dimension: number
    formula: min(As_tension / (b * h0), 0.02)
    erratum: The paper's legend calls this the ratio of the ties. In Eurocode 2 it is that of the tension bars.
  - id: V_concrete
    title: Shear strength of the concrete without ties
    clause: Yang, Eq. 6
    symbol: "V_Rk,c"
    dimension: force
    formula: "[0.18 MPa] * k * (100 * rho * fc_section / [1 MPa])^(1/3) * b * h0"
  - {id: V_ties, title: Shear at which the ties yield, clause: "Yang, Eq. 6", symbol: "V_Rk,s", dimension: force, formula: "if(Asv > 0, 0.9 * Fyv * Asv / s * h0 * cot_theta, 0)"}
  - id: V_crushing
    title: Shear at which the struts crush
    clause: EN 1992-1-1, 6.2.3
    symbol: "V_Rk,max"
    dimension: force
    formula: 0.9 * b * h0 * 0.6 * (1 - fc_section / [250 MPa]) * fc_section / (cot_theta + 1 / cot_theta)
    provenance: unverified
  - {id: Vc, title: Share of the concrete, clause: "EN 1992-1-1, 6.2.2", formula: "if(concrete == 'included' or V_concrete > V_ties, V_concrete, 0)"}
  - id: Vsr
    title: Share of the ties
    clause: EN 1992-1-1, 6.2.3
    formula: if(concrete == 'included' or V_concrete <= V_ties, min(V_ties, V_crushing - Vc), 0)
  - {id: Vs, title: Share of the tube, clause: "Yang, Eq. 6", dimension: force, formula: Aw * Fy / sqrt(3)}

notes:
  - id: sum
    when: concrete == 'included'
    warn: true
    text: Eurocode 2 does not add the concrete's share to that of the ties. The sum is the paper's, and can be higher than the Eurocodes allow.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: "Yang, Eq. 6", subject: "Concrete, ties and tube, added together", covered: true}
  - {clause: "EN 1992-1-1, 6.2.3", subject: Crushing of the concrete struts, covered: true}
  - {clause: Not restated, subject: "Partial factors, minimum ties and detailing", covered: false}
  - {clause: EN 1994-1-1, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: EN 1994-1-1, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [phi, Vr, lambda, Vc, Vsr, Vn, cot_theta, k, rho, Vs]

examples:
  - name: C-120
    from: Separate calculation
    inputs: &C120 {b: 300 mm, h: 300 mm, h0: 260 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, fc: 21.3 MPa, As_tension: 1885 mm2, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa, concrete: included}
    expect: {rho: 0.02, Vc: 92.041 kN, Vsr: 112.478 kN, Vn: 364.145 kN}
  - name: A shallow section with few bars and flat struts
    from: Separate calculation
    inputs: {<<: *C120, h: 220 mm, h0: 190 mm, As_tension: 570 mm2, cot_theta: 2.5}
    expect: {k: 2, rho: 0.01, Vc: 56.8814 kN, V_ties: 205.489 kN, V_crushing: 206.813 kN, Vsr: 149.932 kN}
  - {name: "The ties alone, as Eurocode 2 has it", from: Separate calculation, inputs: {<<: *C120, concrete: neglected}, expect: {Vc: 0 kN, Vn: 272.104 kN}}
  - {name: No ties, from: Separate calculation, inputs: {<<: *C120, concrete: neglected, Asv: 0 mm2}, expect: {Vsr: 0 kN, Vn: 251.667 kN}}
  - name: "A moment, with only the tension bars given"
    from: Strip integration
    inputs: {<<: *C120, a: 200 mm, Vu: 300 kN, phi: 0.9}
    expect: {Mp_bound: 265.2 kN*m}
    status: pass
    tolerance: 2%
