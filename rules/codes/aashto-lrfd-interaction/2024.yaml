format: 1
family: aashto-lrfd-interaction
edition: "2024"
revision: 1
title: AASHTO LRFD, 10th edition, round filled tubes under compression and bending
short_title: AASHTO LRFD 10th ed. §6.9.6.3.4
kind: code
applies_to: [circular-cfst]
limit_state: interaction
both_planes: true
source:
  citation: AASHTO (2024). LRFD Bridge Design Specifications, 10th edition, 6.9.6 and 6.12.2.3.3.
  provenance: restated
  note: The text was not seen. This rests on one program that restates it.
include: [aashto-filled-tube, cage-in-bending, greater-moment]

limits:
  - {id: greatest-moment, require: "Mu_max <= phi_c * if(P > 0, MD, Mn)"}
  - id: unknown-dead-load
    when: given(M_dead) and U <= 1
    require: Mr + if(given(M_rise), M_rise, 0) <= M_dead
    else: no-pass
    clause: Limit set by CompositeShear
    why: No dead load is given, and the check may fail with one, since a stiffer member has a lower line from D to A. Give P_dead.
  - id: tension
    require: P >= 0
    else: not-applicable
    clause: 6.9.6
    why: The member is in tension, which these equations do not cover. Check this load case by other means.

steps:
  - {id: Mr, title: Factored moment, clause: Statics, symbol: M_f, dimension: moment, formula: "if(given(M_implied), M_implied, if(given(Mu) or not given(P), Mu, 0))"}
  - id: Mn
    title: Plastic moment with no axial load, at point B
    clause: 6.12.2.3.3
    symbol: M_B
    dimension: moment
    hook: stress-blocks
    with: &section
      {distribution: "'plastic'", B: D, H: D, t: t, r: D / 2, Fy: Fy, Fyc: Fy, fc: 0.95 * fc, Asr: Asr_f, n_bars: n_f, n_row: n_row, H_cage: h_f, Fyr: sigma_sr, n: 0, P: 0}
    erratum: The restatement's closed form overstates the axial load by 0.95 f'c Asr. The stress blocks here take the bars out of the concrete.
  - id: PD
    title: Axial load at point D
    clause: 6.9.6.3.4
    dimension: force
    when: P > 0
    formula: 0.5 * 0.95 * fc * Ac_net * Pn / Po
  - {id: MD, title: Plastic moment at point D, clause: 6.12.2.3.3, dimension: moment, when: P > 0, hook: stress-blocks, with: {<<: *section, P: PD}}
  - {id: MA, title: Plastic moment under the nominal resistance in compression, clause: 6.12.2.3.3, dimension: moment, when: P > 0, hook: stress-blocks, with: {<<: *section, P: Pn}}
  - {id: s_BD, title: Slope of the line from B to D, clause: 6.9.6.3.4, dimension: length, when: P > 0, formula: (MD - Mn) / PD}
  - {id: s_DA, title: Slope of the line from D to A, clause: 6.9.6.3.4, dimension: length, when: P > 0, formula: (MA - MD) / (Pn - PD)}
  - {id: U_BD, title: Interaction ratio on the line from B to D, clause: 6.9.6.3.4, dimension: number, when: P > 0, formula: (Mr - s_BD * P) / (phi_c * Mn)}
  - {id: U_DA, title: Interaction ratio on the line from D to A, clause: 6.9.6.3.4, dimension: number, when: P > 0, formula: (Mr - s_DA * P) / (phi_c * (MD - s_DA * PD))}
  - id: U
    title: Utilization under compression and bending
    clause: 6.9.6.3.4
    dimension: number
    formula: if(P > 0, max(U_BD, U_DA, P / Pc), Mr / (phi_c * Mn))
    note: Both loads, divided by this, lie on the factored curve.
  - id: U_greater
    title: Interaction under the greatest moment, with this axial load
    clause: 6.9.6.3.4
    symbol: U_max
    dimension: number
    when: given(M_rise)
    cases:
      - {when: P > 0, formula: "max(U_BD + M_rise / (phi_c * Mn), U_DA + M_rise / (phi_c * (MD - s_DA * PD)))"}
      - {formula: (Mr + M_rise) / (phi_c * Mn)}

  # Dead load moves point A up the plastic curve, and the longer chord from D lies further inside it.
  - id: Pe_dead
    title: Elastic buckling load if all the axial load is dead load
    clause: &ours Limit set by CompositeShear
    symbol: "P_e,dead"
    dimension: force
    when: P > 0 and not given(P_dead)
    formula: pi^2 * (Es * Is + Es * Isr + min(C3 + P / Po, 0.9) * Ec * Ic) / Lc_max^2
  - id: Pn_dead
    title: Nominal resistance in compression with that dead load
    clause: *ours
    symbol: "P_n,dead"
    dimension: force
    when: given(Pe_dead)
    cases:
      - {when: Po / Pe_dead <= 2.25, formula: Po * 0.658^(Po / Pe_dead)}
      - {formula: 0.877 * Pe_dead}
  - {id: PD_dead, title: Axial load at point D with that dead load, clause: *ours, symbol: "P_D,dead", dimension: force, when: given(Pe_dead), formula: PD * Pn_dead / Pn}
  - id: MA_dead
    title: Lower bound on the moment at point A with that dead load
    clause: *ours
    symbol: "M_A,dead"
    dimension: moment
    when: given(Pe_dead)
    cases:
      - {when: has_cage, formula: MA * (Po - Pn_dead) / (Po - Pn)}
      - {when: Pn_dead < Po - Psr, formula: MA * (Po - Psr - Pn_dead) / (Po - Psr - Pn)}
      - {formula: 0}
    note: The plastic curve lies outside the straight line from point A to the crushing load.
  - id: M_dead
    title: Lower bound on the factored moment resistance with that dead load
    clause: *ours
    symbol: "M_r,dead"
    dimension: moment
    when: given(Pe_dead)
    cases:
      - {when: P <= phi_c * PD_dead, formula: phi_c * Mn + (MD - Mn) * P / PD_dead}
      - {formula: phi_c * MD - (MD - MA_dead) * (P - phi_c * PD_dead) / (Pn_dead - PD_dead)}

notes:
  - id: second-order
    warn: true
    text: The moments must already include second-order effects (P-Δ and P-δ). They are not amplified here.
  - id: relies-on-compression
    when: Mr > phi_c * Mn and U <= 1
    warn: true
    text: The moment is resisted only with the help of the compression. Check it with the least axial load that can act with it.

result:
  ratio: U
  required_when: has_moment or P < 0
  axial: P
  moments: [Mu, Mu_lateral]
  implied_moment: M_implied
  factors: [phi_c]

covers:
  - {clause: 6.9.6.3.4, subject: Compression with bending, covered: true}
  - {clause: 6.12.2.3.3, subject: Plastic moment, covered: true}
  - {clause: 6.9.6, subject: "Second-order effects, which the moments must already include", covered: false}
  - {clause: 6.9.6, subject: Limits on the wall and on the concrete, covered: true}
  - {clause: 6.9.6, subject: "Any further limits, detailing and connections that the restatement leaves out", covered: false}

examples:
  - name: "A cased shaft, between B and D"
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip, Mu: 20000 kip-ft}
    expect: {Mn: 39797 kip-ft, PD: 6739 kip, MD: 43178 kip-ft, MA: 4057 kip-ft, U: 0.54979}
  - {name: Between D and A, from: Separate calculation, inputs: {<<: *shaft, Lc: 40 ft, P: 20000 kip, Mu: 19000 kip-ft}, expect: {U: 1.0437}, status: fail}
  - name: Helped by compression
    from: Separate calculation
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, Lc: 20 ft, P: 600 kip, Mu: 1250 kip-ft}
    expect: {Mn: 1333.3 kip-ft, U: 0.94592}
    status: pass
    violates: [relies-on-compression]
  - name: "A long pile, cut off by buckling"
    from: Separate calculation
    inputs: {<<: *round, Lc: 60 ft, P: 1000 kip}
    expect: {Pn: 1434.1 kip, U: 0.77476}
    status: pass
  - {name: Bending alone, from: Separate calculation, inputs: {<<: *round, Mu: 1000 kip-ft}, expect: {U: 0.83337}, status: pass}
  - {name: Uplift, from: 6.9.6, inputs: {<<: *shaft, P: -1500 kip, Mu: 5000 kip-ft}, status: not-applicable, violates: [tension]}
  - name: A moment that the shear and its span imply
    from: Hand calculation
    inputs: {<<: &plain_pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft}, P: 1500 kip, Vu: 100 kip, a: 11 ft}
    expect: {M_implied: 1100 kip-ft}
    status: fail
  - name: A greater moment elsewhere that is carried
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, Vu: 100 kip, a: 4 ft, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    expect: {M_excess: 300 kip-ft}
    status: pass
  - name: A small moment that hides greater ones
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 1500 kip, Vu: 100 kip, a: 11 ft, Mu: 100 kip-ft, Mu_max: 2000 kip-ft}
    status: out-of-scope
    violates: [span-moment, greatest-moment]
  - name: A beam with a greater moment elsewhere
    from: Hand calculation
    inputs: {<<: *plain_pile, Vu: 100 kip, a: 4 ft, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    status: pass
  - name: A greatest moment that fails with this axial load
    from: Separate calculation
    inputs: {D: 48 in, t: 1 in, Fy: 50 ksi, fc: 4 ksi, Lc: 30 ft, P: 11000 kip, Mu: 500 kip-ft, Mu_max: 10000 kip-ft}
    expect: {U: 0.94214, U_greater: 1.5993}
    status: out-of-scope
    violates: [moment-elsewhere]
  - name: A greatest moment with little axial load
    from: Separate calculation
    inputs: {<<: *plain_pile, P: 100 kip, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    expect: {U_greater: 0.73405}
    status: pass
  - name: A thin pile that passes only without dead load
    from: Separate calculation
    inputs: &thin {D: 24 in, t: 0.28 in, Fy: 50 ksi, fc: 5 ksi, Lc: 36 ft, P: 1700 kip, Mu: 760 kip-ft}
    expect: {U: 0.98138}
    status: out-of-scope
    violates: [unknown-dead-load]
  - {name: The same with its dead load, from: Separate calculation, inputs: {<<: *thin, P_dead: 1300 kip}, expect: {U: 1.052}, status: fail}
  - name: A thick stub with bars that are not placed
    from: Its resistance in compression is above the crushing load without the bars
    inputs: {<<: *round, t: 1 in, Asr: 10 in2, Fyr: 60 ksi, Lc: 5 ft, P: 4000 kip, Mu: 10 kip-ft}
    expect: {MA_dead: 0 kip-ft}
    status: pass
  - name: A pile that buckles elastically with any dead load
    from: Po / Pe is above 6
    inputs: {<<: *round, Lc: 110 ft, P: 200 kip, Mu: 500 kip-ft}
    status: pass
