format: 1
part: buckling-guard
title: No pass in another limit state for a filled tube whose axial load is beyond its elastic buckling load

steps:
  - &bound
    id: Pe_bound
    for: [circular-cfst]
    title: Upper bound on the elastic buckling load
    clause: Elastic buckling
    symbol: P_e,max
    dimension: force
    when: P > 0 and given(Lc) and given(fc)
    formula: pi^2 * (Es * (As + Asr) / 8 + Ec * Ac / 16) * (D / max(Lc, Lc_lateral))^2
    note: The steel is taken at the outside, and the core as uncracked. This only screens out a member. It is not a design strength.
  - <<: *bound
    for: [rectangular-cfst]
    formula: pi^2 * (Es * (As + Asr) / 4 + Ec * Ac / 12) * min(H / Lc, B / Lc_lateral)^2

limits:
  - id: elastic-buckling
    when: given(Pe_bound)
    require: P <= Pe_bound
    else: no-pass
    clause: Limit set by CompositeShear
    why: The axial load is more than the elastic buckling load, so the member buckles.
