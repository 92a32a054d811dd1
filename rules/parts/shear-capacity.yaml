format: 1
part: shear-capacity
title: No pass in another limit state for a filled tube whose shear is beyond the section

steps:
  - &bound
    id: V_bound
    for: [circular-cfst]
    title: Upper bound on the shear strength of the section
    clause: Plastic section
    symbol: V_p,max
    dimension: force
    when: given(Fy) and given(fc) and ((given(Vu) and Vu > 0.3 * Fy * As) or (given(Vu_max) and Vu_max > 0.3 * Fy * As))
    formula: 0.6 * (Fy * As + if(given(Fyr), Asr * Fyr, 0)) + 0.6 * Ac * sqrt(fc * [1 ksi])
    note: All the steel yields in shear, and the core forms a full strut. This only screens out a section. It is not a design strength.
  - <<: *bound
    for: [rectangular-cfst]
    when: >-
      given(Fy) and given(fc) and ((given(Vu) and Vu > 0.3 * Fy * As) or (given(Vu_max) and Vu_max > 0.3 * Fy * As)
      or (given(Vu_lateral) and abs(Vu_lateral) > 0.3 * Fy * As))

limits:
  - &limit
    id: section-shear
    when: given(V_bound) and given(Vu)
    require: Vu <= V_bound
    else: no-pass
    clause: Limit set by CompositeShear
    why: The shear is more than the section can carry, so the member fails in shear.
  - {<<: *limit, id: greatest-section-shear, when: given(V_bound) and given(Vu_max), require: Vu_max <= V_bound}
  - {<<: *limit, id: lateral-section-shear, for: [rectangular-cfst], when: given(V_bound) and given(Vu_lateral), require: abs(Vu_lateral) <= V_bound}
