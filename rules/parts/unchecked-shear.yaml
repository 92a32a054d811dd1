format: 1
part: unchecked-shear
title: No pass under a code for a member whose shear is given only as Vu_max, which its shear check does not take as a demand
include: [loads-elsewhere]

limits:
  - &limit
    id: unchecked-shear
    when: given(V_elsewhere)
    require: given(Vu)
    else: no-pass
    clause: Limit set by CompositeShear
    why: Vu_max is given without Vu, so the shear is not checked. Give it as Vu.
  - <<: *limit
    id: unchecked-lateral-shear
    for: [rectangular-cfst]
    when: given(V_elsewhere_lat)
    require: given(Vu_lateral)
    why: Vu_max_lateral is given without Vu_lateral, so the lateral shear is not checked. Give it as Vu_lateral.
