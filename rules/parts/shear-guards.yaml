format: 1
part: shear-guards
title: No shear pass for a filled tube that its other loads, or its real corners, would fail. A rule set gives Vn and Vr
include: [near-capacity, {part: unknown-corners, for: [rectangular-cfst]}]

limits:
  - id: unknown-core
    when: P > 0 and not given(fc)
    require: P <= N_steel + N_fill
    else: no-pass
    clause: &ours Limit set by CompositeShear
    why: The axial load would crush the section if its concrete were weak. Give fc.
  - id: shear-with-tension
    when: P < 0 and -P <= N_steel and given(Vu)
    require: (if(given(V_elsewhere), V_elsewhere, Vu) / Vn)^2 + (P / N_steel)^2 <= 1
    else: no-pass
    clause: *ours
    why: The steel yields under the shear and the tension together, which this shear strength does not allow for.
  - id: real-corners
    for: [rectangular-cfst]
    when: given(Vu) and given(Vr) and corners_unknown and Vu <= Vr
    require: if(given(V_elsewhere), V_elsewhere, Vu) <= Vr * (1 - max(ri_rounded / Hc, 2.6 * t * ri_rounded / As))
    else: no-pass
    clause: *ours
    why: The check may fail if the tube has rounded corners. Set corners to rounded for an HSS, or tube_type to welded-box.
  # A plane with no shear is not run, so the plane that is run must speak for it. When turned, this guards Vu_max.
  - id: unchecked-lateral-shear
    for: [rectangular-cfst]
    when: given(V_elsewhere_lat)
    require: given(Vu_lateral)
    else: no-pass
    clause: *ours
    why: The other plane has a greatest shear but no shear to check. Give Vu_lateral with Vu_max_lateral, and Vu with Vu_max.
