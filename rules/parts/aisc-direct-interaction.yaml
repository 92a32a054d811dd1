format: 1
part: aisc-direct-interaction
title: Eq. I5-1 of AISC 360, for noncompact and slender sections, from 2016
include: [aisc-interaction]

steps:
  - &direct
    id: uses_i5
    for: &round [circular-cfst]
    title: Eq. I5-1 is used
    clause: I5(b)
    dimension: condition
    formula: interaction == 'i5' and P > 0 and not is_compact and Lc_max <= 20 * D
  - <<: *direct
    for: &box [rectangular-cfst]
    formula: interaction == 'i5' and P > 0 and not is_compact and not has_lateral_moment and Lc <= 20 * H and Lc_lateral <= 20 * B
  - {id: csr, title: Strength of the steel over that of the concrete, clause: Eq. I5-2, dimension: number, when: uses_i5, formula: (As * Fy + Psr) / (Ac_net * fc)}
  - &cp {id: cp, for: *round, title: Axial ratio at the balance point, clause: Table I5.1, dimension: number, when: uses_i5, formula: 0.27 / csr^0.4, provenance: restated}
  - {<<: *cp, for: *box, formula: 0.17 / csr^0.4}
  - &cm
    id: cm
    for: *round
    title: Moment ratio at the balance point
    clause: Table I5.1
    dimension: number
    when: uses_i5
    formula: if(csr >= 0.5, max(1.10 / csr^0.08, 1.0), min(0.95 / csr^0.32, 1.67))
    provenance: restated
  - {<<: *cm, for: *box, formula: "if(csr >= 0.5, max(1.06 / csr^0.11, 1.0), min(0.90 / csr^0.36, 1.67))"}
  - {id: U_i5a, title: Interaction above the balance point, clause: Eq. I5-1a, symbol: U_a, dimension: number, when: uses_i5, formula: axial_ratio + (1 - cp) / cm * moment_ratio}
  - {id: U_i5b, title: Interaction below the balance point, clause: Eq. I5-1b, symbol: U_b, dimension: number, when: uses_i5, formula: (1 - cm) / cp * axial_ratio + moment_ratio}
  - id: U
    cases:
      - {when: uses_i5, clause: Eq. I5-1, formula: "max(U_i5a, U_i5b)"}
      - {when: uses_polygon, clause: Eq. C-I5-1, formula: "max(U_polygon, axial_ratio)"}
      - {formula: U_h1}
  - id: U_greater
    cases:
      - {when: uses_i5, clause: Eq. I5-1, formula: "max(U_i5a + (1 - cp) / cm * m_rise, U_i5b + m_rise)"}
      - {when: uses_polygon, clause: Eq. C-I5-1, formula: U_polygon + m_rise}
      - {when: axial_ratio < 0.2, clause: Eq. H1-1b, formula: axial_ratio / 2 + moment_ratio + m_rise}
      - {clause: Eq. H1-1a, formula: axial_ratio + 8 / 9 * (moment_ratio + m_rise)}

limits:
  - {id: greatest-moment, require: "Mu_max <= if(uses_i5, cm, 1) * Mc"}
  - id: balance-point
    for: *round
    when: uses_i5
    require: cp < 1
    else: not-applicable
    clause: Limit set by CompositeShear
    why: There is so little steel that Table I5.1 puts the balance point above the strength in compression. Set interaction to h1.

notes:
  - id: not-i5
    when: interaction == 'i5' and P > 0 and not uses_i5
    warn: true
    clause: I5
    text: >-
      Eq. I5-1 is for a noncompact or slender section, bent about one axis, with an effective length of at most 20 times its depth.
      This member is not one, so Eq. H1-1 is used.
  - id: relies-on-compression
    when: uses_i5
    warn: true
    clause: Commentary I5
    text: >-
      Eq. I5-1 lets compression raise the strength in bending, and takes the place of the flexure check. Check each moment with
      the least axial load that can act with it. The commentary advises against the equation for a member that steadies heavily loaded gravity
      columns.
