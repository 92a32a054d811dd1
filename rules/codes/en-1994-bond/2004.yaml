format: 1
family: en-1994-bond
edition: "2004"
revision: 2
title: Eurocode 4, load introduction by bond
short_title: EN 1994-1-1 §6.7.4
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: bond
source:
  citation: >-
    CEN (2004). EN 1994-1-1, Eurocode 4: Design of composite steel and concrete structures, 6.7.4. The bond stresses and the
    length of twice the section's size are as restated by Somma and Vit (2022), Eq. 60 and 63.
  provenance: restated
  note: >-
    The clause numbers within 6.7.3 and 6.7.4, the number of Table 6.6, the condition on the surface and the lowest grades,
    S235 and C20/25, are not in that restatement and were not checked against the standard.
include: [en-1994-scope, tube-sides, elastic-share, bond-guards]

inputs:
  introduction_side:
    for: [rectangular-cfst]
    title: Side that sets the introduction length
    choices: [smaller, larger]
    default: smaller
    clause: 6.7.4.2
    note: The code takes the smaller side. Somma and Vit take the larger in their comparison with tests.
  introduction_length:
    title: Length over which the nominal strength is counted
    choices: [bonded, full]
    default: bonded
    clause: 6.7.4.2
    note: >-
      With bonded, no more than L_bond is counted. Somma and Vit count the full introduction length in their comparison with tests,
      even where the specimen is shorter. The design strength never counts more than L_bond.
  gamma_C: {title: Partial factor on the concrete, dimension: number, min: 1, default: 1.5, plausible: [1, 1.7], note: A national parameter.}
  gamma_S: {title: Partial factor on the bars, dimension: number, min: 1, default: 1.15, plausible: [1, 1.25], note: A national parameter.}

steps:
  - {id: tau_Rd, for: [circular-cfst], title: Design bond strength of the interface, clause: Table 6.6, dimension: stress, formula: "[0.55 MPa]"}
  - {id: tau_Rd, for: [rectangular-cfst], title: Design bond strength of the interface, clause: Table 6.6, dimension: stress, formula: "[0.40 MPa]"}
  - {id: d, for: [circular-cfst], title: Size of the section, clause: 6.7.4.2, dimension: length, formula: D}
  - {id: d, for: [rectangular-cfst], title: Size of the section, clause: 6.7.4.2, dimension: length, formula: "if(introduction_side == 'smaller', B_min, H_max)"}
  - {id: Lin, title: Load introduction length, clause: 6.7.4.2, dimension: length, formula: "if(given(L), min(2 * d, L / 3), 2 * d)"}
  - id: Rn
    title: Bond strength over the introduction length
    clause: 6.7.4.3
    dimension: force
    cases:
      - {when: introduction_length == 'bonded' and given(L_bond) and L_bond < Lin, formula: tau_Rd * p * L_bond}
      - {formula: tau_Rd * p * Lin}
    note: The code gives only a design value of the bond stress, so this is one too. No further factor applies.
  - id: Rr
    title: Design bond strength
    clause: 6.7.4.3
    symbol: R_d
    dimension: force
    formula: if(given(L_bond) and L_bond < Lin, tau_Rd * p * L_bond, Rn)
  - {id: Kcore, formula: "if(Asr > 0, Ec * (Ac - Asr) + Es * Asr, Ec * Ac)"}
  - {id: Na, title: Plastic resistance of the tube, clause: 6.7.3.2, dimension: force, when: given(N), formula: As * Fy / gamma_M0}
  - id: Ncore
    title: Plastic resistance of the core
    clause: 6.7.3.2
    symbol: N_core
    dimension: force
    when: given(N)
    formula: if(Asr > 0, (Ac - Asr) * fc / gamma_C + Asr * Fyr / gamma_S, Ac * fc / gamma_C)
  - id: V_plastic
    title: Force to transfer, by plastic resistance
    clause: Plastic section
    dimension: force
    when: given(N)
    formula: if(load_on == 'concrete', N * Na / (Na + Ncore), N * Ncore / (Na + Ncore))
  - id: V_transfer
    title: Force to transfer across the interface
    clause: 6.7.4.2
    dimension: force
    when: given(N)
    formula: max(V_elastic, V_plastic)
    provenance: inferred
    note: >-
      This is the larger of the shares by stiffness and by design strength, without confinement.
      Creep raises the tube's elastic share: for a lasting load on the concrete, give a long-term Ec.
  - {id: V_steel_loaded, formula: "N - min(V_elastic, V_plastic)"}

limits:
  - id: wall
    else: no-pass
    why: The wall is too slender for local buckling to be neglected, and slender tubes bond poorly in push-out tests.
  - id: short
    when: given(L_bond)
    require: L_bond >= Lin
    else: warning
    why: The interface is shorter than the introduction length, so the design strength counts only L_bond.
  - id: smaller-side
    for: [rectangular-cfst]
    when: introduction_side == 'larger' and given(N) and V_transfer <= Rr
    require: V_transfer <= tau_Rd * p * 2 * B_min
    else: no-pass
    clause: 6.7.4.2
    why: The check fails over the introduction length that the code allows, which is twice the smaller side.

notes:
  - id: larger-side
    for: [rectangular-cfst]
    when: introduction_side == 'larger' and B != H
    warn: true
    text: The introduction length is taken from the larger side. That is longer than the code allows.
  - {id: unchecked-scope, when: not (given(Fy) and given(fc)), warn: true, text: The limits on materials and slenderness were not all checked. Give Fy and fc.}
  - id: member-length
    when: not given(L)
    warn: true
    clause: 6.7.4.2
    text: The introduction length may be at most a third of the member's length, which is not given. Give L to check this.
  - id: tests
    for: [circular-cfst]
    text: Of the 97 round push-out tests that Somma and Vit collect, 10 fall below this design strength, and large tubes by the most.
  - id: tests
    for: [rectangular-cfst]
    text: Of the 35 rectangular push-out tests that Somma and Vit collect, 13 fall below this design strength, taken with the larger side.
  - {id: surface, clause: 6.7.4.3, text: "The inside of the tube must be unpainted, and free of oil, grease, loose scale and rust."}

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: 6.7.1, subject: Limits on materials and on the slenderness of the wall, covered: true}
  - {clause: 6.7.4.2, subject: Introduction length and the force to transfer, covered: true}
  - {clause: 6.7.4.2 (connectors), subject: "Load transfer by shear connectors, end plates and local bearing", covered: false}
  - {clause: 6.7.4.3, subject: Design bond strength of a filled tube, covered: true}
  - {clause: 6.7.4.3 (outside the introduction length), subject: Longitudinal shear from transverse loads and end moments, covered: false}
  - {clause: 6.7.3, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: 6.7.3.2, subject: Shear strength, covered: false, limit_state: shear}

released_names: [gamma_M0, lambda_max, B_min, H_max, Ks, Kcore, V_elastic, introduction_side, gamma_C, gamma_S, tau_Rd, d, Lin, Rn, Rr, Na,
  Ncore, V_plastic, V_transfer]

examples:
  - {name: Specimen II1, from: "Somma and Vit, Table 3: 487.04 kN / 2.06", inputs: {D: 274.5 mm, t: 13.46 mm}, expect: {Rn: 236.4 kN}, tolerance: 1%}
  - name: The plastic share governs
    from: Separate calculation
    inputs: &round {D: 300 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa, Es: 210 GPa, Ec: 30 GPa, N: 300 kN}
    expect: {Lin: 600 mm, Rn: 290.28 kN, Rr: 290.28 kN, V_elastic: 152.63 kN, V_transfer: 217.27 kN}
    status: pass
  - name: The elastic share governs a load on the steel
    from: Separate calculation
    inputs: {<<: *round, load_on: steel, L: 3 m, L_bond: 1 m}
    expect: {Rr: 290.28 kN, V_plastic: 82.730 kN, V_transfer: 147.37 kN}
  - name: Bars draw more of a load on the steel
    from: Separate calculation
    inputs: {<<: *round, load_on: steel, Asr: 2000 mm^2, Fyr: 500 MPa}
    expect: {V_plastic: 116.77 kN, V_transfer: 160.70 kN}
  - {name: A short member, from: Separate calculation, inputs: {<<: *round, L: 1.5 m}, expect: {Lin: 500 mm, Rr: 241.90 kN}}
  - {name: A short interface, from: Separate calculation, inputs: {<<: *round, L_bond: 400 mm}, expect: {Rn: 193.52 kN, Rr: 193.52 kN}, status: fail, violates: [short]}
  - {name: The same as Somma and Vit count it, from: Separate calculation, inputs: {<<: *round, L_bond: 400 mm, introduction_length: full}, expect: {Rn: 290.28 kN, Rr: 193.52 kN}}
  - {name: A slender wall, from: "D/t = 60 > 59.6", inputs: {<<: *round, t: 5 mm}, status: out-of-scope, violates: [wall]}
  - {name: A rectangular tube, from: "0.40 × 760 × 300", member: rectangular-cfst, inputs: &box {B: 150 mm, H: 250 mm, t: 5 mm}, expect: {Rr: 91.2 kN}}
  - name: The larger side, as Somma and Vit take it
    from: "0.40 × 760 × 500"
    member: rectangular-cfst
    inputs: {<<: *box, introduction_side: larger}
    expect: {Rr: 152 kN}
    violates: [larger-side]
  - name: "A thin tube, which would fail if the load were on the steel"
    from: 6.7.4.2
    inputs: {<<: *round, t: 5.5 mm, Fy: 235 MPa, fc: 50 MPa, N: 600 kN}
    status: out-of-scope
    violates: [loaded-material]
  - name: "Soft concrete, whose plastic share is the larger on the steel"
    from: 6.7.4.2
    inputs: {<<: *round, Fy: 235 MPa, fc: 50 MPa, Ec: 15 GPa}
    status: pass
  - name: "The larger side, with strength to spare"
    from: 6.7.4.2
    member: rectangular-cfst
    inputs: &loaded {<<: *box, t: 6 mm, introduction_side: larger, corners: square, load_on: concrete, Fy: 355 MPa, fc: 30 MPa, N: 100 kN}
    status: pass
  - name: A load that passes only by the larger side
    from: 0.71 × 180 kN > 90.2 kN
    member: rectangular-cfst
    inputs: {<<: *loaded, N: 180 kN}
    status: out-of-scope
    violates: [smaller-side]
  - name: The modulus of the steel is Eurocode 3's
    from: 300 kN × 210 × 9111 / (210 × 9111 + 30 × 61575)
    inputs: {D: 300 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa, Ec: 30 GPa, N: 300 kN}
    expect: {V_elastic: 152.63 kN}
