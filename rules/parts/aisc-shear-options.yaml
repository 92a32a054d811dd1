format: 1
part: aisc-shear-options
title: The three options of AISC 360, I4.1, with the clause numbers of 2016 and 2022
include: [{part: encased-core, for: [encased-cfst]}, {part: buckling-length, for: [circular-cfst]}]

inputs:
  d:
    for: [rectangular-cfst]
    title: Effective depth of the core
    dimension: length
    above: 0
    default_formula: 0.8 * Hc
    provenance: unverified
    note: Give the depth from the compression face of the core to the tension bars. Without it, 0.8 of the core is taken, as for a round one.

limits:
  - id: depth
    for: [rectangular-cfst]
    when: given(d)
    require: d < Hc
    else: invalid
    why: The effective depth is not less than the depth of the core. Measure d from the inside of the tube.
  - id: Fyv_max
    when: option != 'a'
    require: Fyv <= [80 ksi]
    else: out-of-scope
    clause: I1.3
    why: The ties are stronger than the 80 ksi (550 MPa) that the specification allows in calculating strength.
  - id: Fyv_shear
    when: option != 'a'
    require: Fyv <= [420 MPa]
    else: warning
    clause: ACI 318
    why: The ties are stronger than ACI 318 allows for in shear, so they are counted at 60 ksi (414 MPa).
    provenance: unverified
  - id: spacing
    when: has_ties
    require: s <= s_max
    else: warning
    clause: I2.1a and ACI 318
    why: The ties are too far apart to be counted, so the steel section alone resists the shear.
  - id: least_ties
    when: has_ties and ties_count
    require: Asv >= Asv_min
    else: warning
    clause: ACI 318
    why: The ties are less than the minimum that the concrete's shear strength assumes, so option (b) is not used.
    provenance: unverified
  - id: least_encasement_ties
    for: [encased-cfst]
    when: has_ties
    require: enough_ties
    else: warning
    clause: I2.1a
    why: The ties are less than No. 3 bars at 12 in (10 mm at 300 mm) and are not counted, so the steel section alone resists the shear.
  - id: least_bars
    for: [encased-cfst]
    when: (given(As_total) or (given(As_tension) and given(As_compression))) and given(Vu) and Vu > Vr_a
    require: As_total >= 0.004 * b * h
    else: no-pass
    clause: I2.1a
    why: The check relies on the encasement, whose longitudinal bars are less than 0.4% of the section.

steps:
  # (a) The tube, by Chapter G
  - id: Fcr1
    for: [circular-cfst]
    title: Buckling stress that depends on length
    clause: Eq. G5-2a
    symbol: F_cr1
    dimension: stress
    when: given(Lv)
    formula: 1.60 * Es / (sqrt(Lv / D) * (D / t)^1.25)
  - {id: Fcr2, for: [circular-cfst], title: Buckling stress at any length, clause: Eq. G5-2b, symbol: F_cr2, dimension: stress, formula: 0.78 * Es / (D / t)^1.5}
  - id: Fcr
    for: [circular-cfst]
    title: Critical shear stress
    clause: G5
    dimension: stress
    cases:
      - {when: given(Lv), formula: "min(0.6 * Fy, max(Fcr1, Fcr2))"}
      - {formula: "min(0.6 * Fy, Fcr2)"}
  - {id: Vn_a, for: [circular-cfst], title: "Option (a), the steel section alone", clause: Eq. G5-1, symbol: "V_n,a", dimension: force, formula: Fcr * As / 2}
  - {id: Av, for: [encased-cfst], title: "Shear area of the tube, between its flanges", clause: G4, dimension: area, formula: 2 * Hc * t}
  - {id: lambda_w, for: [rectangular-cfst], title: Slenderness of a web, clause: G4, symbol: h/t, dimension: number, formula: h / t}
  - {id: lambda_w, for: [encased-cfst], title: Slenderness of a web, clause: G4, dimension: number, formula: Hc / t}
  - {id: kv, for: &flat [rectangular-cfst, encased-cfst], title: Shear buckling coefficient, clause: G4, dimension: number, formula: 5}
  - {id: lambda_y, for: *flat, title: Maximum slenderness of a web that yields, clause: G2.2, dimension: number, formula: 1.10 * sqrt(kv * Es / Fy)}
  - {id: lambda_e, for: *flat, title: Slenderness beyond which buckling is elastic, clause: G2.2, dimension: number, formula: 1.37 * sqrt(kv * Es / Fy)}
  - id: Cv
    for: *flat
    title: Shear strength coefficient of a web
    clause: Eq. G2-9 to G2-11
    dimension: number
    cases:
      - {when: lambda_w <= lambda_y, formula: 1}
      - {when: lambda_w <= lambda_e, formula: lambda_y / lambda_w}
      - {formula: 1.51 * kv * Es / (lambda_w^2 * Fy)}
  - {id: Vn_a, for: *flat, title: "Option (a), the steel section alone", clause: Eq. G4-1, symbol: "V_n,a", dimension: force, formula: 0.6 * Fy * Av * Cv}
  - id: Vr_a
    title: Available strength by option (a)
    clause: I4.1(a)
    symbol: V_avail,a
    dimension: force
    formula: if(method == 'lrfd', phi_v * Vn_a, Vn_a / Omega_v)

  # (b) and (c) The concrete and the ties, by ACI 318
  - {id: bw, for: [circular-cfst], title: Width of the concrete, clause: ACI 318, dimension: length, formula: Dc, provenance: unverified, note: A round core's width is its diameter.}
  - {id: bw, for: [rectangular-cfst], title: Width of the concrete, clause: ACI 318, dimension: length, formula: Bc}
  - {id: bw, for: [encased-cfst], title: Width of the concrete, clause: ACI 318, dimension: length, formula: b}
  - {id: d, for: [circular-cfst], title: Effective depth of the core, clause: ACI 318, dimension: length, formula: 0.8 * Dc, provenance: unverified, note: It is 0.8 of a round core's diameter.}
  - {id: d, for: [encased-cfst], title: Effective depth, clause: ACI 318, dimension: length, formula: h0}
  - {id: has_ties, title: Ties are given, clause: I4.1, dimension: condition, formula: given(Asv) and Asv > 0}
  - {id: vc_aci, for: &filled [circular-cfst, rectangular-cfst], title: Basic shear stress of the concrete, clause: ACI 318, symbol: v_c, dimension: stress, formula: "sqrt(fc * [1 psi])"}
  - {id: vc_aci, for: [encased-cfst], title: Basic shear stress of the concrete, clause: ACI 318, symbol: v_c, dimension: stress, formula: "sqrt(fc_section * [1 psi])"}
  - {id: Fyv_counted, title: Yield stress at which the ties are counted, clause: ACI 318, symbol: f_yt, dimension: stress, formula: "min(Fyv, [60 ksi])", provenance: unverified}
  - {id: s_max, for: *filled, title: Maximum spacing of the ties, clause: ACI 318, dimension: length, formula: "min(d / 2, [24 in])", provenance: unverified}
  - id: s_max
    for: [encased-cfst]
    title: Maximum spacing of the ties
    clause: I2.1a and ACI 318
    dimension: length
    formula: min(d / 2, b / 2, [16 in])
  - id: enough_ties
    for: [encased-cfst]
    title: The ties have the area of No. 3 bars at 12 in
    clause: I2.1a
    dimension: condition
    formula: Asv / s >= [0.22 in2] / [12 in]
  - {id: ties_count, for: *filled, title: The ties are close enough to count, clause: ACI 318, dimension: condition, formula: s <= s_max}
  - {id: ties_count, for: [encased-cfst], title: The ties meet the limits on spacing and size, clause: I2.1a, dimension: condition, formula: s <= s_max and enough_ties}
  - id: Asv_min
    title: Minimum area of a set of ties
    clause: ACI 318
    symbol: "A_v,min"
    dimension: area
    formula: max(0.75 * vc_aci, [50 psi]) * bw * s / Fyv_counted
    provenance: unverified
  - id: V_concrete
    for: *filled
    title: Shear strength of the concrete
    clause: ACI 318
    symbol: V_conc
    dimension: force
    cases:
      - {when: P < 0, formula: "2 * max(0, 1 + P / ([500 psi] * Ac)) * vc_aci * bw * d"}
      - {formula: 2 * vc_aci * bw * d}
    provenance: unverified
    note: This is the simplified term. Axial tension lowers it, and compression is not counted.
  - {id: V_concrete, for: [encased-cfst], title: Shear strength of the concrete, clause: ACI 318, symbol: V_conc, dimension: force, formula: 2 * vc_aci * bw * d, provenance: unverified}
  - id: V_ties_max
    title: Upper limit on the shear strength of the ties
    clause: ACI 318
    symbol: "V_ties,max"
    dimension: force
    cases:
      - {when: "s <= min(d / 4, [12 in])", formula: 8 * vc_aci * bw * d}
      - {formula: 4 * vc_aci * bw * d}
    provenance: unverified
    note: The higher limit keeps the concrete from crushing, and applies only to closely spaced ties.
  - {id: V_ties, title: Shear strength of the ties, clause: ACI 318, dimension: force, formula: "min(Asv * Fyv_counted * d / s, V_ties_max)", provenance: unverified}
  - {id: phi_r, title: Resistance factor with reinforced concrete, clause: "I4.1(b), (c)", dimension: number, formula: 0.75}
  - {id: Omega_r, title: Safety factor with reinforced concrete, clause: "I4.1(b), (c)", dimension: number, formula: 2.00}
  - {id: Vn_b, title: "Option (b), the reinforced concrete alone", clause: I4.1(b), symbol: "V_n,b", dimension: force, formula: V_concrete + V_ties}
  - id: Vr_b
    title: Available strength by option (b)
    clause: I4.1(b)
    symbol: V_avail,b
    dimension: force
    formula: if(method == 'lrfd', phi_r * Vn_b, Vn_b / Omega_r)
  - {id: Vn_c, title: "Option (c), the steel section and the ties", clause: I4.1(c), symbol: "V_n,c", dimension: force, formula: Vn_a + V_ties}
  - id: Vr_c
    title: Available strength by option (c)
    clause: I4.1(c)
    symbol: V_avail,c
    dimension: force
    formula: if(method == 'lrfd', phi_r * Vn_c, Vn_c / Omega_r)

  # The choice
  - id: Vr
    title: Available shear strength
    clause: I4.1
    symbol: V_avail
    dimension: force
    cases:
      - {when: not has_ties, clause: I4.1(a), formula: Vr_a}
      - {when: not ties_count, clause: I4.1(a), formula: Vr_a}
      - {when: Asv < Asv_min, formula: "max(Vr_a, Vr_c)"}
      - {formula: "max(Vr_a, Vr_b, Vr_c)"}
    note: Any option whose conditions are met may be used, so the strongest is taken.
  - id: option
    title: Option used
    clause: I4.1
    choices: [a, b, c]
    cases:
      - {when: not has_ties, clause: I4.1(a), formula: "'a'"}
      - {when: Vr_a >= Vr, clause: I4.1(a), formula: "'a'"}
      - {when: Vr_c >= Vr, clause: I4.1(c), formula: "'c'"}
      - {clause: I4.1(b), formula: "'b'"}
  - {id: Vs, title: Share of the tube, clause: I4.1, dimension: force, formula: "if(option == 'b', 0, Vn_a)"}
  - {id: Vc, title: Share of the concrete, clause: I4.1, dimension: force, formula: "if(option == 'b', V_concrete, 0)"}
  - {id: Vsr, title: Share of the ties, clause: I4.1, dimension: force, formula: "if(option == 'a', 0, V_ties)"}
  - id: Vn
    title: Nominal shear strength
    clause: I4.1
    dimension: force
    cases:
      - {when: option == 'a', formula: Vn_a}
      - {when: option == 'b', formula: Vn_b}
      - {formula: Vn_c}

notes:
  - id: untied
    when: not has_ties
    clause: I4.1
    text: No ties are given, so the steel section alone resists the shear, I4.1(a). Give Asv, s and Fyv to try options (b) and (c).
  - id: tension
    for: *filled
    when: P < 0
    warn: true
    text: The member is in tension. AISC 360 does not lower the steel section's shear strength for that.
