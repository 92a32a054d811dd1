format: 1
part: implied-moment
title: The moment that a shear and its span imply, or the greatest along the member, where Mu is not given
include: [loads-elsewhere]

steps:
  - &implied
    id: M_implied
    title: Moment that the other loads imply
    clause: Statics
    symbol: "M_u,imp"
    dimension: moment
    when: not given(Mu) and (given(Mu_max) or (given(a) and given(Vu)))
    cases:
      - {when: not given(Mu_max), formula: Vu * a}
      - {when: given(a) and given(Vu), formula: "max(Mu_max, Vu * a)"}
      - {formula: Mu_max}
    note: No moment is given. Give it if it is not this one.
  - <<: *implied
    id: M_implied_lat
    for: &box [rectangular-cfst]
    title: Moment that the other loads imply, lateral plane
    symbol: "M_u,imp,lat"
    when: not given(Mu_lateral) and (given(Mu_max_lateral) or (given(a_lateral) and given(Vu_lateral)))
    cases:
      - {when: not given(Mu_max_lateral), formula: abs(Vu_lateral) * a_lateral}
      - {when: given(a_lateral) and given(Vu_lateral), formula: "max(Mu_max_lateral, abs(Vu_lateral) * a_lateral)"}
      - {formula: Mu_max_lateral}
  - id: has_lateral_moment
    for: *box
    title: There is a moment in the lateral plane
    clause: Statics
    dimension: condition
    formula: >-
      (given(Mu_lateral) and Mu_lateral > 0) or (given(M_implied_lat) and M_implied_lat > 0)
      or given(M_excess_lat) or given(M_elsewhere_lat)
  - {id: has_moment, title: There is a moment, clause: Statics, dimension: condition, formula: given(Mu) or given(M_implied)}
  # The 2% allows for a span that was rounded.
  - &excess
    id: M_excess
    title: Excess of shear times span over the given moment
    clause: Statics
    symbol: ΔM
    dimension: moment
    when: given(Mu) and given(a) and given(Vu) and Vu * a > 1.02 * Mu
    formula: Vu * a - Mu
  - <<: *excess
    id: M_excess_lat
    for: *box
    title: Excess of shear times span over the given moment, lateral plane
    symbol: ΔM_lat
    when: given(Mu_lateral) and given(a_lateral) and given(Vu_lateral) and abs(Vu_lateral) * a_lateral > 1.02 * Mu_lateral
    formula: abs(Vu_lateral) * a_lateral - Mu_lateral

# A rule set that includes this part says what each of these limits requires.
limits:
  - id: span-moment
    when: given(M_excess)
    else: no-pass
    clause: Limit set by CompositeShear
    why: The shear times its span is a greater moment than the one given, and the check may fail under it. Correct the moment or the span.
  - id: greatest-moment
    when: given(Mu_max) and given(Mu) and Mu_max > Mu
    else: no-pass
    clause: Limit set by CompositeShear
    why: The greatest moment along the member is more than this section's strength. Check it as Mu. If the section changes, check each length as a member.
