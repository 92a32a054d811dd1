format: 1
part: aisc-interaction
title: Axial force with bending under AISC 360, by Eq. H1-1 or by the commentary's polygon
include: [aisc-compression, aisc-tension, aisc-flexure, {part: aisc-lateral-flexure, for: [rectangular-cfst]}, greater-moment]

limits:
  - id: real-corners
    for: [rectangular-cfst]
    when: corners_unknown and U <= 1
    require: if(uses_polygon, U + corner_loss * PC / (Pc - PC), U_h1) + if(given(m_rise), m_rise, 0) <= 1 - corner_loss

steps:
  - &combined
    id: is_combined
    for: &round [circular-cfst]
    title: A moment acts with an axial load or with another moment
    clause: I5
    dimension: condition
    formula: P != 0 and has_moment
  - {<<: *combined, for: &box [rectangular-cfst], formula: "(P != 0 and (has_moment or has_lateral_moment)) or (has_lateral_moment and has_moment)"}
  - id: axial_ratio
    title: Axial load over its available strength
    clause: H1.1, H1.2
    symbol: p_r
    dimension: number
    cases:
      - {when: P > 0, formula: P / Pc}
      - {when: P < 0, formula: abs(P) / Tc}
      - {formula: 0}
  - {id: moment_ratio, for: *round, title: Moment over its available strength, clause: H1.1, symbol: m_r, dimension: number, formula: "if(given(M_implied), M_implied, Mu) / Mc"}
  - id: moment_ratio
    for: *box
    title: Moments over their available strengths
    clause: H1.1
    symbol: m_r
    dimension: number
    cases:
      - {when: not has_lateral_moment, formula: "if(given(M_implied), M_implied, Mu) / Mc"}
      - {when: has_moment, formula: "Mr / Mc + if(given(M_implied_lat), M_implied_lat, Mu_lateral) / Mc_lat"}
      - {formula: "if(given(M_implied_lat), M_implied_lat, Mu_lateral) / Mc_lat"}
  - id: U_h1
    title: Interaction by Eq. H1-1
    symbol: U_H1
    dimension: number
    cases:
      - {when: axial_ratio < 0.2, clause: Eq. H1-1b, formula: axial_ratio / 2 + moment_ratio}
      - {when: moment_ratio <= 4.5 * axial_ratio, clause: Eq. H1-1a, formula: axial_ratio + 8 / 9 * moment_ratio}
      - {clause: Eq. H1-1b, formula: axial_ratio / 2 + moment_ratio}

  - &compact {id: is_compact, for: *round, title: The section is compact in compression and in flexure, clause: I1.4, dimension: condition, formula: lambda <= lambda_pf}
  - {<<: *compact, for: *box, formula: lambda <= lambda_p}
  - {id: uses_polygon, title: The commentary's polygon is used, clause: I5(a), dimension: condition, formula: interaction == 'polygon' and P > 0 and is_compact}
  - id: PC
    title: Available axial strength at point C
    clause: Commentary I5
    dimension: force
    when: uses_polygon
    formula: if(method == 'lrfd', phi_c, 1 / Omega_c) * C2 * fc * Ac_net * Pn / Pno
    provenance: restated
    note: Point D is left out. Once it is reduced for length, it can lie outside the strength of the section.
  - id: U_polygon
    title: Interaction by the commentary's polygon
    symbol: U_poly
    dimension: number
    when: uses_polygon
    cases:
      - {when: P < PC, clause: Eq. C-I5-1a, formula: moment_ratio}
      - {clause: Eq. C-I5-1b, formula: (P - PC) / (Pc - PC) + moment_ratio}
  - id: U
    title: Utilization under axial force and bending
    clause: I5
    dimension: number
    cases:
      - {when: uses_polygon, clause: Eq. C-I5-1, formula: "max(U_polygon, axial_ratio)"}
      - {formula: U_h1}

  - &added
    id: m_rise
    for: *round
    title: Rise in the moment ratio under the greatest moment
    clause: Statics
    symbol: Δm_r
    dimension: number
    when: given(M_rise)
    formula: M_rise / Mc
  - <<: *added
    for: *box
    when: given(M_rise) or given(M_rise_lat)
    formula: if(given(M_rise), M_rise / Mc, 0) + if(given(M_rise_lat), M_rise_lat / Mc_lat, 0)
  - id: U_greater
    title: Interaction under the greatest moment, with this axial load
    symbol: U_max
    dimension: number
    when: given(m_rise)
    cases:
      - {when: uses_polygon, clause: Eq. C-I5-1, formula: U_polygon + m_rise}
      - {when: axial_ratio < 0.2, clause: Eq. H1-1b, formula: axial_ratio / 2 + moment_ratio + m_rise}
      - {clause: Eq. H1-1a, formula: axial_ratio + 8 / 9 * (moment_ratio + m_rise)}

notes:
  - id: both-equations-fail
    when: has_moment and axial_ratio >= 0.2 and moment_ratio > 4.5 * axial_ratio
    text: Eq. H1-1a and H1-1b both exceed 1 here. The larger is given, so that the utilization does not drop as the axial load rises.
  - id: not-polygon
    when: interaction == 'polygon' and P > 0 and not is_compact
    warn: true
    clause: I5
    text: The commentary's polygon is for compact sections only, so Eq. H1-1 is used.
