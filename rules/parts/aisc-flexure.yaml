format: 1
part: aisc-flexure
title: The strength of a filled tube in bending under AISC 360, for compact, noncompact and slender walls
include: [aisc-member, aisc-section-strength, aisc-walls-in-flexure, cage-in-bending, implied-moment]

inputs:
  interaction:
    title: Interaction equation
    clause: I5
    choices: [h1, i5, polygon]
    default: h1
    note: h1 is Eq. H1-1. i5 is Eq. I5-1, for noncompact and slender sections. polygon is the commentary's Eq. C-I5-1, for compact ones.

limits:
  - id: real-corners
    for: [rectangular-cfst]
    when: corners_unknown and has_moment and Mr <= Mc
    require: >-
      Mr + if(given(M_excess), M_excess, 0) <= (1 - corner_loss) * Mc
      and (not given(M_elsewhere) or M_elsewhere <= (1 - corner_loss) * Mc)
  - {id: span-moment, require: Vu * a <= Mc}
  - {id: greatest-moment, require: Mu_max <= Mc}
  - id: flange
    for: &box [rectangular-cfst]
    require: b / t <= 5.00 * sqrt(Es / Fy)
    else: out-of-scope
    clause: Table I1.1b
    why: The flange is more slender than is permitted in a filled member.
  - id: web
    for: *box
    require: h / t <= lambda_rw
    else: out-of-scope
    clause: Table I1.1b
    why: The web is more slender than is permitted in a filled member.

steps:
  - {id: Mr, title: Required strength in flexure, clause: Statics, symbol: M_r, dimension: moment, when: has_moment, formula: "if(given(Mu), Mu, M_implied)"}
  - id: wall_class
    for: &round [circular-cfst]
    title: Class of the section in flexure
    clause: I1.4
    symbol: class
    choices: [compact, noncompact]
    formula: if(lambda <= lambda_pf, 'compact', 'noncompact')
  - id: wall_class
    for: *box
    title: Class of the section in flexure
    clause: I1.4
    symbol: class
    choices: [compact, noncompact, slender]
    cases:
      - {when: b / t <= lambda_pf and h / t <= lambda_pw, formula: "'compact'"}
      - {when: b / t <= lambda_rf, formula: "'noncompact'"}
      - {formula: "'slender'"}

  - &plastic
    id: Mp
    for: *round
    title: Plastic moment
    clause: I1.2a, I3.4b
    dimension: moment
    hook: stress-blocks
    with: &circle
      {distribution: "'plastic'", B: D, H: D, t: t, r: D / 2, Fy: Fy, Fyc: Fy, fc: C2 * fc, Asr: Asr_f, n_bars: n_f, n_row: n_row, H_cage: h_f, Fyr: sigma_sr, n: 0, P: 0}
  - <<: *plastic
    for: *box
    when: wall_class != 'slender'
    with: &rectangle {<<: *circle, B: B, H: H, r: ro}
  - &yield
    id: My
    for: *round
    title: Moment at first yield
    clause: I3.4b(b)
    dimension: moment
    when: wall_class == 'noncompact'
    hook: stress-blocks
    with: {<<: *circle, distribution: "'first-yield'", fc: 0.7 * fc, n: Es / Ec}
    provenance: restated
  - {<<: *yield, for: *box, with: {<<: *rectangle, distribution: "'first-yield'", fc: 0.7 * fc, n: Es / Ec}}
  - {id: Fn_flange, for: *box, title: Stress at which the flange buckles, clause: Eq. I2-10, symbol: "F_n,f", dimension: stress, when: wall_class == 'slender', formula: 9 * Es / (b / t)^2}
  - <<: *yield
    id: Mcr
    for: *box
    title: Moment at which the flange buckles
    clause: I3.4b(c)
    when: wall_class == 'slender'
    with: {<<: *rectangle, distribution: "'triangular'", Fyc: Fn_flange, fc: 0.7 * fc, n: Es / Ec}

  - id: Mn
    for: *round
    title: Nominal strength in flexure
    dimension: moment
    cases:
      - {when: wall_class == 'compact', clause: I3.4b(a), formula: Mp}
      - {clause: I3.4b(b), formula: Mp - (Mp - My) * (lambda - lambda_pf) / (lambda_rf - lambda_pf)}
  - id: Mn
    for: *box
    title: Nominal strength in flexure
    dimension: moment
    cases:
      - {when: wall_class == 'compact', clause: I3.4b(a), formula: Mp}
      - when: wall_class == 'noncompact'
        clause: I3.4b(b)
        formula: Mp - (Mp - My) * max((b / t - lambda_pf) / (lambda_rf - lambda_pf), (h / t - lambda_pw) / (lambda_rw - lambda_pw))
      - {clause: I3.4b(c), formula: Mcr}
  - {id: phi_b, title: Resistance factor in flexure, clause: I3.4b, dimension: number, formula: 0.90}
  - {id: Omega_b, title: Safety factor in flexure, clause: I3.4b, dimension: number, formula: 1.67}
  - {id: Mc, title: Available strength in flexure, clause: I3.4b, dimension: moment, formula: "if(method == 'lrfd', phi_b * Mn, Mn / Omega_b)"}

notes:
  - id: second-order
    warn: true
    clause: Chapter C
    text: The moments must already include second-order effects (P-Δ and P-δ). They are not amplified here.
