format: 1
part: encased-capacity
title: No pass for an encased tube whose moment, Vu times a, is beyond its plastic capacity

inputs:
  Fyr:
    title: Yield stress of the longitudinal bars
    dimension: stress
    above: 0
    default: 500 MPa
    plausible: [150 MPa, 1200 MPa]
    note: It serves only to screen out a section that cannot carry its moment.

# Any neutral axis gives an upper bound on the plastic moment, and the one here is close to the true one.
steps:
  - {id: M_acting, title: Moment that the section must carry, clause: Statics, symbol: M, dimension: moment, when: given(a) and given(Vu), formula: Vu * a}
  - {id: has_bars, title: The longitudinal bars are given, clause: Plastic section, dimension: condition, formula: given(As_tension) or given(As_total)}
  - id: N_tension_bars
    title: Yield load of the tension bars
    clause: &plastic Plastic section
    symbol: N_st
    dimension: force
    cases:
      - {when: given(As_total) and given(As_compression), formula: Fyr * (As_total - As_compression)}
      - {when: given(As_tension), formula: Fyr * As_tension}
      - {when: given(As_total), formula: Fyr * As_total / 2}
      - {clause: Assumed at 2% of the section, formula: Fyr * 0.02 * b * h}
  - id: N_compression_bars
    title: Yield load of the compression bars
    clause: *plastic
    symbol: N_sc
    dimension: force
    formula: if(given(As_compression), Fyr * As_compression, N_tension_bars)
  - id: Fy_plastic
    title: Yield stress for the plastic capacity
    clause: *plastic
    symbol: F_y,p
    dimension: stress
    cases:
      - {when: given(Fy), formula: Fy}
      - {clause: Assumed for mild steel, formula: "[235 MPa]"}
  - id: fc_plastic
    title: Concrete strength for the plastic capacity
    clause: *plastic
    symbol: f'_c,p
    dimension: stress
    cases:
      - {when: given(fc), formula: fc}
      - {when: given(ft), clause: Assumed, formula: 10 * ft}
      - {clause: Assumed for weak concrete, formula: "[20 MPa]"}
  - {id: y_rebar, title: Distance from the centre to the bars, clause: *plastic, symbol: y_sr, dimension: length, formula: "if(given(h0), h0 - h / 2, 0.4 * h)"}
  - id: N_unbalanced
    title: Unbalanced compression with the neutral axis at the centre
    clause: *plastic
    symbol: N_net
    dimension: force
    formula: fc_plastic * b * h / 2 + N_compression_bars - N_tension_bars
  - id: y_axis
    title: Height of the plastic neutral axis above the centre, estimated
    clause: *plastic
    symbol: y_p
    dimension: length
    cases:
      - when: b_tube > 0 and N_unbalanced < Fy_plastic * As + fc_plastic * b * b_tube / 2
        formula: min(N_unbalanced / (fc_plastic * b + 4 * t * Fy_plastic), b_tube / 2)
      - formula: min((N_unbalanced - Fy_plastic * As) / (fc_plastic * b), y_rebar)
  - id: M_tube
    title: Moment of the tube about that axis
    clause: *plastic
    symbol: M_s
    dimension: moment
    cases:
      - {when: abs(y_axis) >= Hc / 2, formula: "Fy_plastic * As * max(abs(y_axis), b_tube / 2)"}
      - {formula: Fy_plastic * ((As - 2 * t * Hc) * (b_tube - t) / 2 + 2 * t * (Hc^2 / 4 + y_axis^2))}
  - id: M_rebar
    title: Moment of the bars about that axis
    clause: *plastic
    symbol: M_sr
    dimension: moment
    formula: N_tension_bars * abs(y_rebar + y_axis) + N_compression_bars * abs(y_rebar - y_axis)
  - id: Mp_bound
    title: Upper bound on the plastic moment
    clause: *plastic
    symbol: "M_p,max"
    dimension: moment
    formula: M_tube + M_rebar + fc_plastic * b * (h / 2 - y_axis)^2 / 2
    note: This only screens out a section that cannot carry its moment. It is not a design strength.

limits:
  - id: plastic-moment
    when: given(M_acting)
    require: M_acting <= Mp_bound
    else: no-pass
    clause: &ours Limit set by CompositeShear
    why: The moment is more than the plastic moment of the section, so the member fails in bending.
  - id: near-plastic-moment
    when: given(M_acting) and has_bars and M_acting <= Mp_bound
    require: M_acting <= 0.75 * Mp_bound
    else: warning
    clause: *ours
    why: The moment is close to the plastic moment of the section, and may be above it. Check flexure.
  - id: unknown-bars
    when: given(M_acting) and not has_bars and M_acting <= Mp_bound
    require: M_acting <= Fy_plastic * As * b_tube / 3
    else: warning
    clause: *ours
    why: The section needs its longitudinal bars to carry the moment, and they are not given. Give As_tension, and check flexure.
