format: 1
part: section-capacity
title: No pass for a filled tube whose moment and axial load are beyond its plastic capacity
include: [{part: loads-elsewhere, for: [circular-cfst, rectangular-cfst]}]

# Any neutral axis gives an upper bound on the plastic moment. The axes here are close to the true ones, so the bound for a
# section without bars is within about 2% of the plastic moment, in closed form.
steps:
  - id: M_acting
    for: &filled [circular-cfst, rectangular-cfst]
    title: Moment that the section must carry
    clause: Statics
    symbol: M
    dimension: moment
    when: given(Mu) or given(Mu_max) or (given(a) and given(Vu))
    cases:
      - {when: not (given(Mu) or given(Mu_max)), formula: Vu * a}
      - {when: given(a) and given(Vu) and given(Mu) and not given(M_elsewhere), formula: "max(Mu, Vu * a)"}
      - {when: given(a) and given(Vu), formula: "max(Mu_max, Vu * a)"}
      - {when: given(Mu) and not given(M_elsewhere), formula: Mu}
      - {formula: Mu_max}
  - {id: M_acting, for: [cfrp-cfst], title: Moment that the section must carry, clause: Statics, symbol: M, dimension: moment, when: given(Vu), formula: Vu * a}
  - id: N_tube
    for: *filled
    title: Yield load of the tube
    clause: &plastic Plastic section
    symbol: N_s
    dimension: force
    cases:
      - {when: given(Fy), formula: Fy * As}
      - {clause: Assumed for mild steel, formula: "[235 MPa] * As"}
  - {id: N_tube, for: [cfrp-cfst], title: Yield load of the tube, clause: *plastic, symbol: N_s, dimension: force, formula: Fy * As}
  - {id: N_rebar, for: *filled, title: Yield load of the bars, clause: *plastic, symbol: N_sr, dimension: force, formula: "if(given(Fyr), Asr * Fyr, 0)"}
  - id: N_fill
    for: *filled
    title: Crushing load of the core
    clause: *plastic
    symbol: N_c
    dimension: force
    cases:
      - {when: given(fc), formula: fc * Ac}
      - {clause: Assumed for weak concrete, formula: "[20 MPa] * Ac"}
  - {id: N_fill, for: [cfrp-cfst], title: Crushing load of the core, clause: *plastic, symbol: N_c, dimension: force, formula: 0.8 * fcu * Ac}
  - {id: N_steel, for: *filled, title: Yield load of all the steel, clause: *plastic, symbol: N_y, dimension: force, formula: N_tube + N_rebar}
  - {id: N_steel, for: [cfrp-cfst], title: Yield load of all the steel, clause: *plastic, symbol: N_y, dimension: force, formula: N_tube}
  - id: axial_use
    for: *filled
    title: Axial load over the plastic axial capacity
    clause: *plastic
    symbol: n_P
    dimension: number
    cases:
      - {when: P == 0, formula: 0}
      - {when: P > 0, formula: P / (N_steel + N_fill)}
      - {formula: -P / N_steel}

  - id: M_sure
    for: [circular-cfst]
    title: &sure Lower bound on the plastic moment, from the tube alone
    clause: *plastic
    symbol: M_p,min
    dimension: moment
    formula: N_tube * (D - t) / pi * (1 - axial_use)
    note: &enough This is a lower bound on the plastic moment, so a section with a smaller moment can carry it. It is not a design strength.
  - id: M_sure
    for: [rectangular-cfst]
    title: *sure
    clause: *plastic
    symbol: M_p,min
    dimension: moment
    formula: N_tube / As * ((As - 2 * t * Hc) * (H - t) + t * Hc^2) / 2 * (1 - axial_use)
    note: *enough
  - {id: M_sure, for: [cfrp-cfst], title: *sure, clause: *plastic, symbol: "M_p,min", dimension: moment, formula: N_tube * (D - t) / pi, note: *enough}

  - id: P_offset
    for: *filled
    title: Offset of the axial load from the balance point
    clause: *plastic
    symbol: P_off
    dimension: force
    formula: abs(P - N_fill / 2)
  - {id: P_offset, for: [cfrp-cfst], title: Axial load at the balance point, clause: *plastic, symbol: P_off, dimension: force, formula: N_fill / 2}

  - id: offset_ratio
    for: &round [circular-cfst, cfrp-cfst]
    title: Offset from the balance point, over the greatest possible offset
    clause: *plastic
    symbol: n_off
    dimension: number
    formula: P_offset / (N_steel + N_fill / 2)
  - id: N_axis
    for: *round
    title: Offset that would move the neutral axis through 90°, estimated
    clause: *plastic
    symbol: N_θ
    dimension: force
    formula: N_steel + N_fill * (1 - 0.5 * offset_ratio^4)
  - id: axis_angle
    for: *round
    title: Angle from the centre line to the plastic neutral axis, estimated
    clause: *plastic
    symbol: θ_p
    dimension: angle
    formula: "[90 deg] * P_offset / N_axis"
  - {id: y_axis, for: *round, title: Distance from the centre to that axis, clause: *plastic, symbol: y_p, dimension: length, formula: (D - t) / 2 * sin(axis_angle)}
  - id: M_tube
    for: *round
    title: Moment of the tube about that axis
    clause: *plastic
    symbol: M_s
    dimension: moment
    formula: N_tube / pi * ((D - t) * cos(axis_angle) + 2 * y_axis * axis_angle / [1 rad])
  - id: M_fill
    for: *round
    title: Moment of the core about that axis
    clause: *plastic
    symbol: M_c
    dimension: moment
    formula: N_fill / pi * ((D - t) / 3 * cos(axis_angle)^3 + y_axis * (axis_angle / [1 rad] + sin(2 * axis_angle) / 2))
  - id: r_rebar
    for: [circular-cfst]
    title: Distance from the centre to the bars
    clause: *plastic
    symbol: r_sr
    dimension: length
    formula: if(has_cage, D_cage, Dc) / 2
  - id: M_rebar
    for: [circular-cfst]
    title: Moment of the bars about that axis
    clause: *plastic
    symbol: M_sr
    dimension: moment
    cases:
      - {when: N_rebar == 0, formula: 0}
      - {when: y_axis >= r_rebar, formula: N_rebar * y_axis}
      - {formula: N_rebar * (2 / pi * r_rebar + (1 - 2 / pi) * y_axis^2 / r_rebar)}

  - id: y_axis
    for: &box [rectangular-cfst]
    title: Distance from the centre to the plastic neutral axis, estimated
    clause: *plastic
    symbol: y_p
    dimension: length
    formula: min(P_offset / (4 * t * N_tube / As + N_fill / Hc), (H - t) / 2)
  - id: M_tube
    for: *box
    title: Moment of the tube about that axis
    clause: *plastic
    symbol: M_s
    dimension: moment
    formula: N_tube / As * ((As - 2 * t * Hc) * (H - t) / 2 + 2 * t * (Hc^2 / 4 + y_axis^2))
  - {id: M_fill, for: *box, title: Moment of the core about that axis, clause: *plastic, symbol: M_c, dimension: moment, formula: N_fill / (2 * Hc) * (Hc^2 / 4 + y_axis^2)}
  - id: M_rebar
    for: *box
    title: Moment of the bars about that axis
    clause: *plastic
    symbol: M_sr
    dimension: moment
    cases:
      - {when: N_rebar == 0, formula: 0}
      - {formula: "N_rebar * max(y_axis, if(has_cage, H_cage, Hc) / 2)"}

  - id: Mp_bound
    for: *filled
    title: Upper bound on the plastic moment under this axial load
    clause: *plastic
    symbol: "M_p,max"
    dimension: moment
    formula: M_tube + M_fill + M_rebar - P_offset * y_axis
    note: This only screens out a section that cannot carry its moment. It is not a design strength.
  - id: Mp_bound
    for: [cfrp-cfst]
    title: Upper bound on the plastic moment
    clause: *plastic
    symbol: "M_p,max"
    dimension: moment
    formula: M_tube + M_fill - P_offset * y_axis
    note: This only screens out a section that cannot carry its moment. It is not a design strength.

  - id: diagonal_offset
    for: *box
    title: Position of a neutral axis parallel to the diagonal, from 0 at the centre to 2 at a corner
    clause: *plastic
    symbol: c_p
    dimension: number
    formula: 2 * P_offset / (N_steel + N_fill)
  - id: N_diagonal
    for: *box
    title: Upper bound on the force that resists bending about the diagonal
    clause: *plastic
    symbol: N_d
    dimension: force
    formula: >-
      N_steel * (1 + diagonal_offset^2 / 4) + N_fill * ((2 - diagonal_offset)^3 / 24 + diagonal_offset / 2) - P_offset * diagonal_offset

  - &peak
    id: Mp_peak
    for: [circular-cfst]
    title: Upper bound on the plastic moment at the balance point
    clause: *plastic
    symbol: M_p,peak
    dimension: moment
    when: given(Mu_max) and Mu_max > M_acting and Mu_max > M_sure
    formula: (N_tube + N_fill / 3) * (D - t) / pi + N_rebar * r_rebar
  - {<<: *peak, for: *box, formula: N_tube / As * ((As - 2 * t * Hc) * (H - t) + t * Hc^2) / 2 + (N_fill / 8 + N_rebar / 2) * Hc}

limits:
  - id: plastic-moment
    for: *filled
    when: given(M_acting) and axial_use <= 1 and M_acting > M_sure
    require: M_acting <= Mp_bound
    else: no-pass
    clause: &ours Limit set by CompositeShear
    why: &beyond The moment is more than the plastic moment of the section, so the member fails in bending.
  - {id: plastic-moment, for: [cfrp-cfst], when: given(M_acting) and M_acting > M_sure, require: M_acting <= Mp_bound, else: no-pass, clause: *ours, why: *beyond}
  - id: greatest-plastic-moment
    for: *filled
    when: given(Mp_peak)
    require: Mu_max <= Mp_peak
    else: no-pass
    clause: *ours
    why: The greatest moment along the member is more than the plastic moment of this section, so the member fails in bending.
  - id: biaxial-moment
    for: *box
    when: given(M_acting) and given(Mu_lateral) and axial_use <= 1
    require: 2 * M_acting / (H - t) + 2 * if(given(M_elsewhere_lat), M_elsewhere_lat, Mu_lateral) / (B - t) <= N_diagonal
    else: no-pass
    clause: *ours
    why: The moments in the two planes together are more than the section can carry, so the member fails in bending.
  - id: bar-ratio
    for: *filled
    when: Asr > 0
    require: Asr <= 0.08 * (As + Ac)
    else: no-pass
    clause: *ours
    why: The longitudinal bars take more than 8% of the section, the most that ACI 318 allows in a column. Check Asr and its unit.
