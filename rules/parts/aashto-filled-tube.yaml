format: 1
part: aashto-filled-tube
title: The round filled tubes that AASHTO LRFD, 6.9.6 covers, and their resistance in compression
include: [filled-section, aashto-extreme-event, shear-capacity]

inputs:
  Ec: {default_formula: "[2500 ksi] * (fc / [1 ksi])^0.33"}
  P_dead:
    title: Axial dead load
    clause: 6.9.6
    dimension: force
    min: 0
    default: 0
    note: Unfactored. It raises the resistance in compression, but can lower the moment that the interaction allows.
  shear_check:
    title: Whether shear is checked separately
    symbol: shear check
    choices: [none, separate]
    default: none
    note: This code has no shear rule. Set separate once a shear rule set, or a calculation of your own, checks the shear.
  bond_check:
    title: Whether the transfer of N is checked separately
    symbol: bond check
    choices: [none, separate]
    default: none
    note: This code has no rule for load transfer. Set separate once a bond rule set, or a calculation of your own, checks it.

limits:
  - id: dead-load
    when: P_dead > 0
    require: P_dead <= Pc
    else: no-pass
    clause: Limit set by CompositeShear
    why: The dead load alone is more than the resistance in compression. Check P_dead and its unit.
  - id: introduced-load
    when: given(N)
    require: N <= Pc
    else: no-pass
    clause: Limit set by CompositeShear
    why: The load to introduce, N, is more than the resistance in compression.
  - &shear
    id: tube-shear
    when: given(V_tube) and given(Vu)
    require: Vu <= V_tube
    else: no-pass
    clause: Limit set by CompositeShear
    why: >-
      The shear is more than the tube alone carries by the 2014 edition, and this code does not check shear. Add a shear rule set,
      such as aashto-lrfd-shear@2014, and set shear_check to separate.
  - {<<: *shear, id: greatest-tube-shear, when: given(V_tube) and given(Vu_max) and not (given(Vu) and Vu >= Vu_max), require: Vu_max <= V_tube}
  - id: load-transfer
    when: given(R_bond)
    require: N <= R_bond
    else: no-pass
    clause: Limit set by CompositeShear
    why: >-
      The load to introduce, N, is more than bond carries by AISC 360-22, and this code does not check load transfer. Add a bond
      rule set, such as aisc-360-bond@2022, or design a mechanical connection, and set bond_check to separate.
  - {id: wall, require: D / t <= 0.15 * Es / Fy, else: out-of-scope, clause: 6.9.6, why: The wall is more slender than is permitted.}
  - id: fc_min
    require: fc >= [3 ksi] and fc >= 0.075 * Fy
    else: out-of-scope
    clause: 6.9.6
    why: The concrete is weaker than 3 ksi, or than 0.075 Fy.
  - id: materials
    require: fc <= [69 MPa] and Fy <= [525 MPa] and Psr <= Asr * [80 ksi]
    else: out-of-scope
    clause: Limit set by CompositeShear
    why: The materials are stronger than AISC 360 covers, which is 10 ksi concrete, a 75 ksi tube and 80 ksi bars. AASHTO's own limits were not seen.
  - id: most-bars
    when: Asr > 0
    require: Asr <= 0.08 * Ac
    else: out-of-scope
    clause: Limit set by CompositeShear
    why: The bars are more than 8% of the core.

steps:
  - {id: Po, title: Resistance of the section in compression, clause: 6.9.6, dimension: force, formula: 0.95 * fc * Ac_net + Fy * As + Psr}
  - {id: C3, title: Factor on the concrete's stiffness, clause: 6.9.6, symbol: C', dimension: number, formula: "min(0.15 + P_dead / Po + (As + Asr) / Ag, 0.9)"}
  - {id: EI_eff, title: Effective stiffness, clause: 6.9.6, symbol: EI_eff, dimension: stress * inertia, formula: Es * Is + Es * Isr + C3 * Ec * Ic}
  - {id: Pe, title: Elastic buckling load, clause: 6.9.6, dimension: force, formula: pi^2 * EI_eff / Lc_max^2}
  - id: Pn
    title: Nominal resistance in compression
    clause: 6.9.6
    dimension: force
    cases:
      - {when: Po / Pe <= 2.25, formula: Po * 0.658^(Po / Pe)}
      - {formula: 0.877 * Pe}
  - {id: phi_c, title: Resistance factor, clause: 6.9.6, dimension: number, formula: "if(aashto_limit_state == 'extreme-event', phi_extreme_event, 0.90)"}
  - {id: Pc, title: Factored resistance in compression, clause: 6.9.6, symbol: P_r, dimension: force, formula: phi_c * Pn}

  - id: V_tube
    title: Shear strength of the tube alone, of any length
    clause: AASHTO LRFD (2014), 6.12.1.2.3c
    symbol: V_tube
    dimension: force
    when: shear_check == 'none' and (given(Vu) or given(Vu_max))
    formula: 0.5 * min(0.58 * Fy, 0.78 * Es / (D / t)^1.5) * As
    note: This only screens the shear. It is not a shear check to the 10th edition.
  - id: L_transfer
    title: Length that is counted for bond
    clause: AISC 360-22, I6.4b
    symbol: L_in
    dimension: length
    when: bond_check == 'none' and given(N) and N > 0
    cases:
      - {when: given(L_bond) and L_bond < 2 * D, formula: L_bond}
      - {when: given(L) and L < 2 * D, formula: L}
      - {formula: 2 * D}
  - id: R_bond
    title: Design bond strength by AISC 360-22
    clause: AISC 360-22, I6.3c
    symbol: R_bond
    dimension: force
    when: given(L_transfer)
    formula: 0.50 * p * L_transfer * min(30 * t / D^2 * [1 kip/in], [0.2 ksi])
    note: This only screens N, all of which is taken to cross the interface. It is not a check of load transfer to AASHTO LRFD.

notes:
  - {id: no-bond, when: given(N) and N > 0, warn: true, text: "N is given, but AASHTO's rule sets here do not check its transfer between the steel and the concrete."}
  - id: separate-shear
    when: shear_check == 'separate'
    warn: true
    text: The input shear_check says that shear is checked separately. This result holds only if that check passes.
  - id: one-restatement
    warn: true
    text: >-
      The text of AASHTO LRFD, 6.9.6 was not seen. These equations rest on one program that restates it, and no published example
      checks them. Compare them with the specification before you sign.
