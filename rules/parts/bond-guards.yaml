format: 1
part: bond-guards
title: No bond pass for a filled tube that its loads, or an input left open, would fail. A rule set gives V_transfer and Rr
include: [near-capacity, {part: unknown-corners, for: [rectangular-cfst]}, shear-capacity]

steps:
  - id: V_steel_loaded
    title: Force to transfer if the load were on the steel
    clause: Statics
    symbol: V_alt
    dimension: force
    formula: N - V_transfer

limits:
  - id: bond-fits
    when: given(L) and given(L_bond)
    require: L_bond <= L
    else: invalid
    why: The bonded length is longer than the member. Check L_bond and L.
  - id: axial-compression
    when: P > 0
    require: P <= N_steel + N_fill
    else: no-pass
    clause: &ours Limit set by CompositeShear
    why: The axial load alone crushes the section.
  - id: axial-tension
    when: P < 0
    require: -P <= N_steel
    else: no-pass
    clause: *ours
    why: The tension alone yields the steel.
  - id: introduced-load
    when: given(N)
    require: N <= N_steel + N_fill
    else: no-pass
    clause: *ours
    why: The load to introduce crushes the section.
  - id: loaded-material
    when: given(N) and given(Rr) and given(V_transfer) and V_transfer <= Rr
    require: given(load_on) or load_on == 'steel' or V_steel_loaded <= Rr
    else: no-pass
    clause: *ours
    why: The load is assumed to act on the concrete, and the check may fail if it acts on the steel. Set load_on to concrete or steel.
  - id: real-corners
    for: [rectangular-cfst]
    when: given(N) and given(Rr) and given(V_transfer) and corners_unknown and V_transfer <= Rr
    require: V_transfer <= Rr * (1 - 1.2 * ri_rounded / min(Bc, Hc))
    else: no-pass
    clause: *ours
    why: The check may fail if the tube has rounded corners. Set corners to rounded for an HSS, or tube_type to welded-box.
