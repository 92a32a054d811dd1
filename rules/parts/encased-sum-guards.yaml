format: 1
part: encased-sum-guards
title: No pass from a restated sum of concrete, ties and tube that relies on more than those parts can carry
include: [encased-tube, encased-range]

steps:
  - id: V_rc_bound
    title: Upper limit on the shear strength of the concrete and the ties
    clause: &ours Limit set by CompositeShear
    symbol: "V_rc,max"
    dimension: force
    formula: min(Vc * min(1, (lambda + 1) / 2) + Vsr, 0.25 * fc_plastic * b * h0)
    note: The span is taken as at least the effective depth, and the second term keeps the concrete from crushing.
  - id: Vn_bound
    title: Nominal strength with the tube held to the shear yield of its webs
    clause: *ours
    symbol: "V_n,max"
    dimension: force
    formula: V_rc_bound + min(Vs, Aw * Fy / sqrt(3))

limits:
  - id: overstated-sum
    when: given(Vu) and given(Vr) and Vu <= Vr
    require: Vu <= Vr * Vn_bound / Vn
    else: no-pass
    clause: *ours
    why: The restated equation passes only by counting more shear than the webs carry at yield, or the concrete before it crushes.
  - id: range-tensile
    require: ft <= [5 MPa]
    else: out-of-scope
    clause: *ours
    why: The tensile strength is higher than that of any ordinary concrete. Check ft.
