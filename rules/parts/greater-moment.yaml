format: 1
part: greater-moment
title: No pass in an interaction that fails under a greater moment than the one given. A rule set gives U_greater, its ratio under that moment
include: [implied-moment]

steps:
  - &rise
    id: M_rise
    title: Excess of the greatest moment over the given one
    clause: Statics
    symbol: ΔM_max
    dimension: moment
    when: given(M_excess) or given(M_elsewhere)
    formula: if(given(M_elsewhere) and not (given(M_excess) and Vu * a > M_elsewhere), M_elsewhere - Mu, M_excess)
  - <<: *rise
    id: M_rise_lat
    for: &box [rectangular-cfst]
    title: Excess of the greatest moment over the given one, lateral plane
    symbol: "ΔM_max,lat"
    when: given(M_excess_lat) or given(M_elsewhere_lat)
    formula: >-
      if(given(M_elsewhere_lat) and not (given(M_excess_lat) and abs(Vu_lateral) * a_lateral > M_elsewhere_lat),
      M_elsewhere_lat - Mu_lateral, M_excess_lat)

limits:
  - {id: span-moment, for: &round [circular-cfst], require: U_greater <= 1}
  - {id: span-moment, for: *box, when: given(M_excess) or given(M_excess_lat), require: U_greater <= 1}
  - &elsewhere
    id: moment-elsewhere
    for: *round
    when: given(M_elsewhere)
    require: U_greater <= 1
    else: no-pass
    clause: Limit set by CompositeShear
    why: >-
      The check may fail under the greatest moment along the member together with this axial load. Give that moment, with the
      axial load that acts with it, as another station of this load case.
  - {<<: *elsewhere, for: *box, when: given(M_elsewhere) or given(M_elsewhere_lat)}
