format: 1
family: somma-vit-bond
edition: "2022"
revision: 2
title: Somma and Vit, bond-slip model for load transfer
short_title: Somma and Vit (2022)
kind: research
applies_to: [circular-cfst, rectangular-cfst]
limit_state: bond
source:
  citation: >-
    Somma, G., and Vit, M. (2022). International Journal of Civil Engineering, published online 25 October 2022. Eq. 2 to 57.
    The copy consulted has no title or DOI.
  provenance: source
  erratum: >-
    Recomputed from the paper's tables, test/calculated has a mean of 0.85 and a COV of 0.43 for round tubes, with R² 0.21 and an RMSE
    of 164 kN (printed: 0.86, 0.42, 0.30 and 154 kN). For rectangular tubes they are 1.05, 0.58, 0.03 and 81 kN (printed: 1.06, 0.57,
    0.12 and 77 kN). The paper's MAPE for round tubes is the sum of the errors over the sum of the test loads: a fraction, not a percentage.
include: [push-out-bond, bond-guards]

steps:
  - {id: tau_u, title: Local bond strength, clause: Eq. 4 and 5, dimension: stress, formula: 1.5 * tau_avg}
  - {id: s_limit, title: Slip at which the bond reaches its strength, clause: Eq. 8, dimension: length, formula: "C * tau_u / [10000 MPa]"}
  - id: C3
    title: Constant of the differential equation
    clause: Eq. 27
    dimension: 1 / length^1.5
    formula: tau_u / sqrt(s_limit) * (p / (Es * As) + p / (Ec * Ac))
    note: The bond stress rises with the slip to the power α = 0.5. The equations here are written for that value, which makes C2 = 4.
  - {id: C1, title: Constant of the slip profile, clause: Eq. 25, dimension: 1 / volume, formula: (C3 / 12)^2}
  - id: L_limit
    title: Limit length, at which the bond reaches its strength
    clause: Eq. 54
    dimension: length
    formula: (s_limit / C1)^(1 / 4)
    erratum: For its worked example the paper prints 1099 mm, and once 1086 mm by mistake.
  - id: V_limit
    title: Force across the interface over the limit length
    clause: From Eq. 30 and 54
    dimension: force
    formula: p * tau_u * L_limit / 3
  - {id: n, title: Modular ratio, clause: Eq. 32, dimension: number, formula: Es / Ec}
  - id: Nu_steel
    title: Ultimate load on the steel
    clause: From Eq. 57
    symbol: N_u,s
    dimension: force
    when: load_on == 'steel'
    formula: V_limit * (n * As + Ac) / Ac
    provenance: inferred
    note: >-
      The paper says that its equations carry over to a load on the steel, but neither writes them out nor tests them.
      Here the tube and the core change places.
  - id: Nu
    title: Ultimate load
    clause: Eq. 57
    dimension: force
    formula: if(load_on == 'concrete', V_limit * (n * As + Ac) / (n * As), Nu_steel)
    note: At this load the bond just reaches its strength at the loaded section, and cases A and B meet.
  - {id: Rr, title: Design load, clause: Engineer's choice, symbol: φN_u, dimension: force, when: given(phi), formula: phi * Nu}
  - {id: sigma_c0, title: Stress in the core where slip has ended, clause: Eq. 31, dimension: stress, when: given(N), formula: N / (n * As + Ac)}
  - {id: sigma_s0, title: Stress in the tube where slip has ended, clause: Eq. 32, dimension: stress, when: given(N), formula: n * sigma_c0}
  - id: V_transfer
    title: Force to transfer across the interface
    clause: From Eq. 52
    dimension: force
    when: given(N)
    formula: if(load_on == 'concrete', sigma_s0 * As, sigma_c0 * Ac)
  - id: L_A
    title: Transfer length if case A applies
    clause: Eq. 55
    dimension: length
    when: given(N)
    formula: L_limit * (V_transfer / V_limit)^(1 / 3)
  - id: L_transfer
    title: Transfer length
    clause: Eq. 55 and 56
    dimension: length
    when: given(N)
    hook: bond-transfer
    with:
      {load_on: load_on, L_A: L_A, L_limit: L_limit, s_limit: s_limit, tau_u: tau_u, p: p,
       Ac: Ac, Ec: Ec, sigma_c0: sigma_c0, As: As, Es: Es, sigma_s0: sigma_s0}

limits:
  - {id: above-Nu, when: given(N), require: N <= Nu, else: warning, clause: Eq. 57, why: The load is above the ultimate load.}
  - id: short
    when: given(L_bond) and given(N)
    require: L_bond >= L_transfer
    else: no-pass
    why: L_bond is shorter than the transfer length, so the tube and the core do not come to act together within it.
  - id: pushes-through
    when: given(L_bond) and given(N) and given(phi) and N <= Rr
    require: V_transfer <= phi * tau_u * p * L_bond
    else: out-of-scope
    clause: Limit set by CompositeShear
    why: Nu assumes that the interface is long enough. Even with the bond at its strength throughout, L_bond is too short for this load.
  - id: short-member
    when: given(L) and given(N)
    require: L >= L_transfer
    else: no-pass
    why: The member is shorter than the transfer length, so the tube and the core do not come to act together.
  - id: short-for-Nu
    when: given(L_bond) and not given(N)
    require: L_bond >= L_limit
    else: warning
    why: L_bond is shorter than the transfer length at the ultimate load. The model does not allow for that.
  - id: elastic-core
    when: given(N) and given(fc) and load_on == 'concrete'
    require: N / Ac <= fc
    else: no-pass
    why: The load crushes the core where it is applied, and the model takes the core as elastic.
  - id: elastic-tube
    when: given(N) and given(Fy) and load_on == 'steel'
    require: N / As <= Fy
    else: no-pass
    why: The load yields the tube where it is applied, and the model takes the tube as elastic.
  - id: loaded-material
    when: given(N) and given(Rr) and N <= Rr
    require: >-
      given(load_on) or load_on == 'steel'
      or (V_steel_loaded <= V_limit * Rr / Nu
      and (not given(L) or V_steel_loaded <= V_limit * (L / L_limit)^3)
      and (not given(L_bond) or V_steel_loaded <= V_limit * (L_bond / L_limit)^3))
  - id: real-corners
    for: [rectangular-cfst]
    when: given(N) and given(Rr) and corners_unknown and N <= Rr
    require: N <= Rr * (1 - 1.2 * t / min(Bc, Hc))

notes:
  - id: overestimates
    warn: true
    text: >-
      The model is not a lower bound. It overestimates 68 of the 97 round push-out tests in its own paper, and 18 of the 35
      rectangular ones.
  - id: whole-load
    warn: true
    text: >-
      Nu is the whole load applied, not the force across the interface that the other bond rule sets give, so the strengths do not
      compare directly. The force across the interface at Nu is the step V_limit.

result: {nominal: Nu, design: Rr, demand: N}

covers:
  - {clause: Eq. 54 to 57, subject: Ultimate load and transfer length, covered: true}
  - {clause: Not in the source, subject: "Shrinkage, creep and the condition of the steel surface", covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Shear strength, covered: false, limit_state: shear}

released_names: [B_min, H_max, phi, Vr, tau_avg, tau_u, s_limit, C3, C1, L_limit, V_limit, n, Nu_steel, Nu, Rr, sigma_c0, sigma_s0,
  V_transfer, L_A, L_transfer]

examples:
  - name: The worked example, case A
    from: Section 6
    inputs: &example {D: 300 mm, t: 10 mm, Es: 210 GPa, Ec: 30 GPa, N: 200 kN}
    expect: {tau_u: 0.896 MPa, L_limit: 1099 mm, L_transfer: 777 mm, L_transfer.case: A}
    violates: [overestimates, whole-load]
  - name: The worked example, case B
    from: Section 6
    inputs: {<<: *example, N: 900 kN}
    expect: {L_A: 1282 mm, L_transfer: 1314 mm, L_transfer.case: B}
  - name: Case A, step by step, with a resistance factor
    from: Separate calculation
    inputs: {<<: *example, phi: 0.5, L_bond: 800 mm, L: 3 m, fc: 30 MPa}
    expect: {s_limit: 0.084441 mm, L_limit: 1099.3 mm, Nu: 567.60 kN, Rr: 283.80 kN, L_transfer: 776.41 mm, L_transfer.slip: 0.021015 mm}
    status: pass
    tolerance: 0.01%
  - name: Case B, on too short an interface
    from: Separate calculation
    inputs: {<<: *example, N: 900 kN, phi: 0.5, L_bond: 1300 mm}
    expect: {V_transfer: 457.89 kN, L_transfer: 1313.8 mm, L_transfer.slip: 0.16968 mm, L_transfer.tau: 0.89594 MPa}
    status: fail
    violates: [above-Nu, short]
    tolerance: 0.01%
  - name: A load below the design load, on an interface that cannot pass it on
    from: "0.5 × 0.8959 MPa × 879.6 mm × 250 mm = 98.5 kN < 101.8 kN"
    inputs: {<<: *example, phi: 0.5, L_bond: 250 mm, L: 700 mm}
    status: out-of-scope
    violates: [pushes-through, short, short-member]
  - name: Case A, loaded on the steel
    from: Separate calculation
    inputs: {<<: *example, load_on: steel, Fy: 355 MPa}
    expect: {Nu: 587.87 kN, V_transfer: 98.246 kN, L_transfer: 767.39 mm}
    tolerance: 0.01%
  - name: Case B, loaded on the steel
    from: Separate calculation
    inputs: {<<: *example, load_on: steel, N: 900 kN}
    expect: {L_transfer: 1293.8 mm, L_transfer.slip: 0.16009 mm}
    tolerance: 0.01%
  - name: No load, and no room for the limit length
    from: Separate calculation
    inputs: {D: 300 mm, t: 10 mm, Es: 210 GPa, Ec: 30 GPa, L_bond: 1000 mm}
    expect: {Nu: 567.60 kN}
    violates: [short-for-Nu]
  - name: A rectangular tube
    from: Separate calculation
    member: rectangular-cfst
    inputs: &box {B: 150 mm, H: 250 mm, t: 5 mm, Ec: 30 GPa}
    expect: {tau_u: 0.22978 MPa, s_limit: 0.018383 mm, L_limit: 745.29 mm, Nu: 99.450 kN}
    tolerance: 0.01%
  - name: The same on its side, with room for the limit length
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, B: 250 mm, H: 150 mm, L_bond: 800 mm}
    expect: {Nu: 99.450 kN}
    tolerance: 0.01%
  - name: The same with rounded corners, under load
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, corners: rounded, N: 60 kN}
    expect: {Nu: 98.233 kN, L_transfer: 626.04 mm}
    tolerance: 0.01%
  - {name: The core crushes, from: "2000 kN / 61575 mm² > 30 MPa", inputs: {<<: *example, N: 2000 kN, fc: 30 MPa}, violates: [elastic-core]}
  - {name: The tube yields, from: "3300 kN / 9111 mm² > 355 MPa", inputs: {<<: *example, N: 3300 kN, Fy: 355 MPa, load_on: steel}, violates: [elastic-tube]}
  - {name: A large thin shaft with bars, from: Range of Table 3, inputs: {<<: *example, D: 1800 mm, Asr: 20000 mm^2}, violates: [tested-size, tested-wall, bars]}
  - {name: A large thin box, from: Range of Table 4, member: rectangular-cfst, inputs: {<<: *box, H: 400 mm}, violates: [tested-size, tested-wall]}
  - name: "A thin tube, which would fail if the load were on the steel"
    from: The limits
    inputs: {<<: *example, t: 4 mm, phi: 0.5, N: 100 kN}
    status: out-of-scope
    violates: [loaded-material]
  - name: A box with strength to spare
    from: 0.5 × 99.45 kN
    member: rectangular-cfst
    inputs: {<<: *box, load_on: concrete, phi: 0.5, N: 40 kN}
    status: pass
  - name: One that may fail with rounded corners
    from: 0.5 × 98.23 kN
    member: rectangular-cfst
    inputs: {<<: *box, B: 250 mm, H: 150 mm, load_on: concrete, phi: 0.5, N: 49.5 kN}
    status: out-of-scope
    violates: [real-corners]
  - {name: A small core of unknown strength, from: The limits, inputs: {<<: *example, phi: 0.5, P: 100 kN}, status: pass}
