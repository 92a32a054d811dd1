format: 1
family: en-1994-interaction
edition: "2004"
revision: 1
title: Eurocode 4, filled tubes under axial force and bending
short_title: EN 1994-1-1 §6.7.3.6
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: interaction
both_planes: true
source:
  citation: CEN (2004). EN 1994-1-1, Design of composite steel and concrete structures, 6.7.3.
  provenance: restated
  note: Taken from programs that restate the standard. No published example checks confinement or the reduction for shear.
include: [en-1994-column, en-1994-shear-area, cage-in-bending, greater-moment]

inputs:
  L_column:
    title: Length of the column, for its bow and its second-order effects
    symbol: L_col
    clause: 6.7.3.4
    dimension: length
    above: 0
    default_formula: if(given(L), max(L, Lc), Lc)
  L_column_lateral:
    title: Length of the column in the lateral plane
    symbol: "L_col,lat"
    clause: 6.7.3.4
    dimension: length
    above: 0
    default_formula: if(given(L_column), max(L_column, if(given(L), L, 0), Lc_lateral), if(given(L), max(L, Lc_lateral), Lc_lateral))
    note: Give it if the column is braced between its ends in this plane.
  end_moment_ratio: &ratio
    title: Smaller end moment over the larger
    symbol: r
    clause: Table 6.4
    dimension: number
    min: -1
    max: 1
    default: 1
    note: Negative in double curvature. Leave it at 1 if a load acts between the ends.
  end_moment_ratio_lateral: {<<: *ratio, title: "Smaller end moment over the larger, lateral plane", symbol: r_lat}
  moment_source:
    title: What causes the moment
    symbol: moment source
    clause: 6.7.3.6
    choices: [independent, eccentricity]
    default: independent
    provenance: unverified
    note: Compression may raise the resistance to bending only if the moment comes from the eccentricity of that same load.
  interaction_curve:
    title: Interaction curve
    symbol: curve
    clause: 6.7.3.2
    choices: [polygon, plastic]
    default: polygon

limits:
  - {id: slenderness, when: P > 0}
  # The shear at that station is not known, so its reduction is taken out.
  - {id: greatest-moment, require: "Mu_max * fyd_V / fyd <= alpha_M * if(given(Mmax), Mmax, Mpl)"}
  - &shear
    id: shear-elsewhere
    for: [circular-cfst]
    when: given(k_V)
    require: if(given(U_greater), U_greater, U) * mu <= k_V * mu_V
    else: no-pass
    clause: Limit set by CompositeShear
    why: >-
      The greatest shear along the member is over half its resistance, and the check may fail with the reduced yield stress.
      Give that shear, with the loads that act with it, as another station of this load case.
  - {<<: *shear, for: &box [rectangular-cfst], require: "if(given(U_greater), U_greater, U) * max(mu, mu_lat) <= k_V * mu_V"}
  - id: real-corners
    for: *box
    when: corners_unknown and U <= 1
    # Under compression the loss counts twice more, in the curve and in the second-order factor, and may bring that factor in.
    require: >-
      if(given(U_greater), U_greater, U)
      <= (1 - corner_loss) * if(P > 0, 1 - 2 * corner_loss * P / ((1 - corner_loss) * (N_max - P)), 1)
      * if(P > 0 and (abs(10 * P / Ncr_eff - 1) < corner_loss or abs(10 * P / Ncr_eff_lat - 1) < corner_loss), 0.8, 1)

steps:
  - &bent
    id: is_bent
    for: &round [circular-cfst]
    title: There is a moment, a tension, or a compression with high shear
    clause: 6.7.3.6
    dimension: condition
    formula: (has_moment and Mr > 0) or given(M_rise) or P < 0 or (P > 0 and (rho > 0 or given(k_V)))
  - <<: *bent
    for: *box
    formula: (has_moment and Mr > 0) or given(M_rise) or has_lateral_moment or P < 0 or (P > 0 and (rho + rho_lat > 0 or given(k_V)))
  - &moment {id: Mr, for: *round, title: First-order moment, clause: Statics, symbol: "M_Ed,1", dimension: moment, formula: "if(given(M_implied), M_implied, if(given(Mu) or not given(P), Mu, 0))"}
  - {<<: *moment, for: *box, formula: "if(given(M_implied), M_implied, if(given(Mu) or not (given(P) or has_lateral_moment), Mu, 0))"}
  - {id: Mr_lat, for: *box, title: "First-order moment, lateral plane", clause: Statics, symbol: "M_Ed,1,lat", dimension: moment, formula: "if(has_lateral_moment, if(given(M_implied_lat), M_implied_lat, Mu_lateral), 0)"}

  - {id: Vpl, title: Design plastic shear resistance, clause: "EN 1993-1-1, 6.2.6(2)", symbol: "V_pl,Rd", dimension: force, when: given(Vu), formula: Av * fyd / sqrt(3)}
  - {id: rho, title: Reduction for shear, clause: 6.7.3.2(3), dimension: number, formula: "if(given(Vu) and Vu > 0.5 * Vpl, min((2 * Vu / Vpl - 1)^2, 1), 0)"}
  - id: Vpl_lat
    for: *box
    title: Design plastic shear resistance, lateral plane
    clause: EN 1993-1-1, 6.2.6(2)
    symbol: "V_pl,Rd,lat"
    dimension: force
    when: given(Vu_lateral)
    formula: (As - Av) * fyd / sqrt(3)
  - id: rho_lat
    for: *box
    title: Reduction for shear, lateral plane
    clause: 6.7.3.2(3)
    dimension: number
    formula: if(given(Vu_lateral) and abs(Vu_lateral) > 0.5 * Vpl_lat, min((2 * abs(Vu_lateral) / Vpl_lat - 1)^2, 1), 0)
  - &reduced
    id: fyd_V
    for: *round
    title: Design strength of the tube, reduced for shear
    clause: 6.7.3.2(3)
    symbol: "f_yd,V"
    dimension: stress
    formula: if(rho > 0, (1 - rho * Av / As) * fyd, fyd)
  - {<<: *reduced, for: *box, formula: "if(rho + rho_lat > 0, (1 - rho * Av / As - rho_lat * (As - Av) / As) * fyd, fyd)"}

  - {id: Npl_V, title: Axial resistance at point A, clause: 6.7.3.2(5), symbol: N_A, dimension: force, when: P > 0, formula: Npl - As * (fyd - fyd_V)}
  - {id: Npm, title: Axial resistance at point C, clause: 6.7.3.2(5), symbol: "N_pm,Rd", dimension: force, when: P > 0, formula: Ac_net * fcd}
  - &greatest
    id: N_max
    for: *round
    title: Upper limit on the axial load in the interaction
    clause: Limit set by CompositeShear
    dimension: force
    when: P > 0
    formula: 0.99 * min(Npl_V, Ncr_eff)
    note: The utilization grows without bound towards the smaller of these loads. A member loaded above this fails.
  - {<<: *greatest, for: *box, formula: "0.99 * min(Npl_V, Ncr_eff, Ncr_eff_lat)"}
  - {id: N_Ed, title: Design axial load, clause: Statics, dimension: force, when: P > 0, formula: "min(P, N_max)"}
  - {id: bow, title: Ratio of the length to the initial bow, clause: Table 6.5, symbol: n_bow, dimension: number, when: P > 0, formula: "if(rho_s <= 0.03, 300, 200)"}

  - &length {id: L_bow, for: *round, title: Length for the initial bow, clause: 6.7.3.4, dimension: length, when: P > 0, formula: "max(L_column, L_column_lateral)"}
  - {<<: *length, for: *box, formula: L_column}
  - id: Ncr_eff
    title: Buckling load for second-order effects
    clause: 6.7.3.4
    symbol: "N_cr,eff"
    dimension: force
    when: P > 0
    formula: pi^2 * 0.9 * (Es * Is + Es * Isr + 0.5 * Ec_eff * Ic) / L_bow^2
  - id: k0
    title: Second-order factor on the moment from the bow
    clause: 6.7.3.4
    symbol: "k_0"
    dimension: number
    when: P > 0
    formula: if(Ncr_eff >= 10 * N_Ed, 1, 1 / (1 - N_Ed / Ncr_eff))
  - id: r_resultant
    for: *round
    stands_for: end_moment_ratio
    title: End moment ratio for the resultant moment
    clause: Limit set by CompositeShear
    symbol: r_res
    when: >-
      ((given(Mu_lateral) and Mu_lateral != 0) or (given(Vu_lateral) and Vu_lateral != 0))
      and end_moment_ratio_lateral > end_moment_ratio
    formula: end_moment_ratio_lateral
    note: The tube is bent in both planes, so the less favourable of the two ratios is taken.
  - id: k1
    title: Second-order factor on the applied moment
    clause: 6.7.3.4
    symbol: "k_1"
    dimension: number
    when: P > 0
    formula: if(k0 > 1, max(max(0.66 + 0.44 * end_moment_ratio, 0.44) * k0, 1), 1)
    provenance: unverified
    note: Each moment takes its own factor. One program applies a single factor to their sum.
  - id: M0
    title: Moment from the initial bow
    clause: Table 6.5
    symbol: "M_0"
    dimension: moment
    when: P > 0
    formula: k0 * N_Ed * L_bow / bow
  - id: M_Ed
    title: Design moment
    clause: 6.7.3.4
    symbol: "M_Ed"
    dimension: moment
    formula: if(P > 0, k1 * Mr + M0, Mr)
  - &mpl
    id: Mpl
    for: *round
    title: Design plastic moment
    clause: 6.7.3.2
    symbol: "M_pl,Rd"
    dimension: moment
    hook: stress-blocks
    with: &circle
      {distribution: "'plastic'", B: D, H: D, t: t, r: D / 2, Fy: fyd_V, Fyc: fyd_V, fc: fcd, Asr: Asr_f, n_bars: n_f, n_row: n_row, H_cage: h_f, Fyr: sigma_sr / gamma_S, n: 0, P: 0}
  - {<<: *mpl, for: *box, with: &rectangle {<<: *circle, B: B, H: H, r: ro}}
  - &mmax
    id: Mmax
    for: *round
    title: Greatest plastic moment, at point D
    clause: 6.7.3.2
    symbol: "M_max,Rd"
    dimension: moment
    when: P > 0 and moment_source == 'eccentricity'
    hook: stress-blocks
    with: {<<: *circle, P: Npm / 2}
  - {<<: *mmax, for: *box, with: {<<: *rectangle, P: Npm / 2}}
  - &mpl_n
    id: Mpl_N
    for: *round
    title: Plastic moment under the axial load
    clause: 6.7.3.2
    symbol: "M_pl,N,Rd"
    dimension: moment
    when: P > 0 and interaction_curve == 'plastic'
    hook: stress-blocks
    with: {<<: *circle, P: N_Ed}
  - {<<: *mpl_n, for: *box, with: {<<: *rectangle, P: N_Ed}}
  - id: mu_polygon
    title: Moment resistance ratio from the interaction polygon
    clause: 6.7.3.2(5)
    symbol: "μ_poly"
    dimension: number
    when: P > 0
    cases:
      - {when: N_Ed >= Npm, formula: (Npl_V - N_Ed) / (Npl_V - Npm)}
      - {when: moment_source == 'eccentricity', formula: 1 + (Mmax / Mpl - 1) * (1 - abs(2 * N_Ed / Npm - 1))}
      - {formula: 1}
  - id: mu
    title: Moment resistance ratio under the axial load
    clause: 6.7.3.6
    symbol: "μ_d"
    dimension: number
    cases:
      - {when: P <= 0, formula: 1}
      - {when: interaction_curve == 'polygon', formula: mu_polygon}
      - {when: moment_source == 'independent' and Mpl_N > Mpl, formula: 1}
      - {formula: "max(Mpl_N / Mpl, mu_polygon)"}

  - id: Ncr_eff_lat
    for: *box
    title: Buckling load for second-order effects, lateral plane
    clause: 6.7.3.4
    symbol: "N_cr,eff,lat"
    dimension: force
    when: P > 0
    formula: pi^2 * 0.9 * (Es * Is_lat + Es * Isr_lat + 0.5 * Ec_eff * Ic_lat) / L_column_lateral^2
  - id: k0_lat
    for: *box
    title: Second-order factor on the moment from the bow, lateral plane
    clause: 6.7.3.4
    symbol: "k_0,lat"
    dimension: number
    when: P > 0
    formula: if(Ncr_eff_lat >= 10 * N_Ed, 1, 1 / (1 - N_Ed / Ncr_eff_lat))
  - id: k1_lat
    for: *box
    title: Second-order factor on the applied moment, lateral plane
    clause: 6.7.3.4
    symbol: "k_1,lat"
    dimension: number
    when: P > 0
    formula: if(k0_lat > 1, max(max(0.66 + 0.44 * end_moment_ratio_lateral, 0.44) * k0_lat, 1), 1)
    provenance: unverified
    note: Each moment takes its own factor. One program applies a single factor to their sum.
  - id: M0_lat
    for: *box
    title: Moment from the initial bow, lateral plane
    clause: Table 6.5
    symbol: "M_0,lat"
    dimension: moment
    when: P > 0
    formula: k0_lat * N_Ed * L_column_lateral / bow
  - id: M_Ed_lat
    for: *box
    title: Design moment, lateral plane
    clause: 6.7.3.4
    symbol: "M_Ed,lat"
    dimension: moment
    formula: if(P > 0, k1_lat * Mr_lat + M0_lat, Mr_lat)
  - id: Mpl_lat
    for: *box
    title: Design plastic moment, lateral plane
    clause: 6.7.3.2
    symbol: "M_pl,Rd,lat"
    dimension: moment
    hook: stress-blocks
    with: &turned {<<: *rectangle, B: H, H: B, n_row: n_row_lat, H_cage: h_f_lat}
  - id: Mmax_lat
    for: *box
    title: Greatest plastic moment, at point D, lateral plane
    clause: 6.7.3.2
    symbol: "M_max,Rd,lat"
    dimension: moment
    when: P > 0 and moment_source == 'eccentricity'
    hook: stress-blocks
    with: {<<: *turned, P: Npm / 2}
  - id: Mpl_N_lat
    for: *box
    title: Plastic moment under the axial load, lateral plane
    clause: 6.7.3.2
    symbol: "M_pl,N,Rd,lat"
    dimension: moment
    when: P > 0 and interaction_curve == 'plastic'
    hook: stress-blocks
    with: {<<: *turned, P: N_Ed}
  - id: mu_polygon_lat
    for: *box
    title: Moment resistance ratio from the interaction polygon, lateral plane
    clause: 6.7.3.2(5)
    symbol: "μ_poly,lat"
    dimension: number
    when: P > 0
    cases:
      - {when: N_Ed >= Npm, formula: (Npl_V - N_Ed) / (Npl_V - Npm)}
      - {when: moment_source == 'eccentricity', formula: 1 + (Mmax_lat / Mpl_lat - 1) * (1 - abs(2 * N_Ed / Npm - 1))}
      - {formula: 1}
  - id: mu_lat
    for: *box
    title: Moment resistance ratio under the axial load, lateral plane
    clause: 6.7.3.6
    symbol: "μ_d,lat"
    dimension: number
    cases:
      - {when: P <= 0, formula: 1}
      - {when: interaction_curve == 'polygon', formula: mu_polygon_lat}
      - {when: moment_source == 'independent' and Mpl_N_lat > Mpl_lat, formula: 1}
      - {formula: "max(Mpl_N_lat / Mpl_lat, mu_polygon_lat)"}

  - {id: alpha_M, title: Factor on the plastic moment, clause: 6.7.3.6, dimension: number, formula: "if(Fy <= [355 MPa], 0.9, 0.8)"}
  - {id: U_M, for: *round, title: Moment over its resistance, clause: 6.7.3.6, dimension: number, formula: M_Ed / (alpha_M * mu * Mpl)}
  - id: U_both
    for: *box
    title: Sum over both planes, with the bow in one of them
    clause: 6.7.3.7
    dimension: number
    when: P >= 0
    cases:
      - {when: P == 0, formula: M_Ed / Mpl + M_Ed_lat / Mpl_lat}
      - {formula: "k1 * Mr / (mu * Mpl) + k1_lat * Mr_lat / (mu_lat * Mpl_lat) + max(M0 / (mu * Mpl), M0_lat / (mu_lat * Mpl_lat))"}
  - id: U_M
    for: *box
    title: Moments over their resistances
    clause: 6.7.3.6, 6.7.3.7
    dimension: number
    cases:
      - {when: P < 0, formula: (M_Ed / Mpl + M_Ed_lat / Mpl_lat) / alpha_M}
      - {formula: "max(M_Ed / (alpha_M * mu * Mpl), M_Ed_lat / (alpha_M * mu_lat * Mpl_lat), U_both)"}
  - id: Nt
    title: Design resistance of the steel in tension
    clause: Plastic section
    symbol: "N_t,Rd"
    dimension: force
    when: P < 0
    formula: As * fyd_V + Psr / gamma_S
    provenance: inferred
    note: 6.7.3 covers compression only. A straight line from this to the resistance in bending lies inside the plastic curve.
  - id: U
    title: Utilization under axial force and bending
    clause: 6.7.3.6
    dimension: number
    cases:
      - {when: P < 0, formula: abs(P) / Nt + U_M}
      - {when: P > 0 and P > N_max, formula: "max(U_M, P / N_max)"}
      - {formula: U_M}

  - &greater
    id: U_greater
    for: *round
    title: Interaction under the greatest moment, with this axial load
    clause: 6.7.3.6
    symbol: U_max
    dimension: number
    when: given(M_rise)
    formula: U + if(P > 0, k1, 1) * M_rise / (alpha_M * mu * Mpl)
  - <<: *greater
    for: *box
    when: given(M_rise) or given(M_rise_lat)
    formula: >-
      U + if(given(M_rise), if(P > 0, k1, 1) * M_rise / (alpha_M * mu * Mpl), 0)
      + if(given(M_rise_lat), if(P > 0, k1_lat, 1) * M_rise_lat / (alpha_M * mu_lat * Mpl_lat), 0)
    note: Each excess is added in full, which is on the safe side.
  - &high
    id: rho_max
    title: Reduction for the greatest shear
    clause: 6.7.3.2(3)
    dimension: number
    when: given(Vu) and given(V_elsewhere) and V_elsewhere > 0.5 * Vpl
    formula: (2 * V_elsewhere / Vpl - 1)^2
  - <<: *high
    id: rho_max_lat
    for: *box
    title: Reduction for the greatest shear, lateral plane
    symbol: "ρ_max,lat"
    when: given(Vu_lateral) and given(V_elsewhere_lat) and V_elsewhere_lat > 0.5 * Vpl_lat
    formula: (2 * V_elsewhere_lat / Vpl_lat - 1)^2
  - &left
    id: k_V
    for: *round
    title: Reduction factor on the yield stress for the greatest shear
    clause: 6.7.3.2(3)
    dimension: number
    when: given(rho_max)
    formula: (1 - rho_max * Av / As) * fyd / fyd_V
    note: The whole interaction polygon is scaled by this, concrete included, which is on the safe side.
  - <<: *left
    for: *box
    when: given(rho_max) or given(rho_max_lat)
    formula: (1 - if(given(rho_max), rho_max, rho) * Av / As - if(given(rho_max_lat), rho_max_lat, rho_lat) * (As - Av) / As) * fyd / fyd_V
  - id: mu_V
    title: Moment resistance ratio on the scaled polygon
    clause: 6.7.3.2(5)
    symbol: "μ_d,V"
    dimension: number
    when: given(k_V)
    formula: if(P > 0 and k_V > 0 and P > k_V * Npm, (Npl_V - P / k_V) / (Npl_V - Npm), 1)

notes:
  - id: first-order
    when: P > 0
    warn: true
    clause: 6.7.3.4
    text: The moments must include any sway of the frame. The bow and the second-order effects within the column's length are added here.
  - id: shear-spread
    when: fyd_V < fyd
    warn: true
    clause: 6.7.3.2(3)
    text: The shear is over half its resistance. The standard does not say where the shear area lies, so its loss is spread over the whole tube.
  - id: plastic-curve
    when: P > 0 and interaction_curve == 'plastic'
    warn: true
    text: Without partial factors, the plastic curve overestimates 34 of 38 eccentric tests on round tubes. The polygon is safer.

result:
  ratio: U
  required_when: is_bent
  axial: P
  moments: [Mu, Mu_lateral]
  implied_moment: M_implied
  factors: [gamma_M0, gamma_C, gamma_S]

covers:
  - {clause: 6.7.3.2(3), subject: Effect of shear on the resistance to bending and axial force, covered: true}
  - {clause: 6.7.3.4, subject: "Initial bow, and second-order effects within the length of the column", covered: true}
  - {clause: 6.7.3.4, subject: "Sway of the frame, which the moments must already include", covered: false}
  - {clause: "6.7.3.6, 6.7.3.7", subject: "Compression with bending about one axis or both, without confinement", covered: true}
  - {clause: "6.7.1, 6.7.3.1", subject: Scope of the simplified method, covered: true}
  - {clause: 6.7.3.3, subject: "Stiffness, with creep", covered: true}
  - {clause: 6.7.5, subject: "Cover, spacing and minimum area of the bars", covered: false}
  - {clause: 6.7.3.5(2), subject: "A national γM1 above γM0. If your annex has one, give it as gamma_M0", covered: false}

examples:
  - name: A round column with ten bars
    from: "A published example, whose inputs were inferred from its results"
    inputs: {<<: &published {D: 406.4 mm, t: 10 mm, Fy: 355 MPa, fc: 40 MPa, n_bars: 10, bar_size: 16 mm, D_cage: 254 mm, Fyr: 460 MPa, creep: 0}, Lc: 4 m, P: 1000 kN, Mu: 100 kN-m, moment_source: eccentricity}
    expect: {Npl: 8299 kN, Mmax: 747 kN-m, Mpl: 707 kN-m}
    tolerance: 0.2%
  - name: A square column with four bars
    from: Another program
    member: rectangular-cfst
    inputs: {<<: &program {B: 300 mm, H: 300 mm, t: 8 mm, corners: rounded, r_corner: 20 mm, Fy: 355 MPa, fc: 40 MPa, Ec: 25097 MPa, creep: 0, n_bars: 4, bar_size: 20 mm, B_cage: 204 mm, H_cage: 204 mm, Fyr: 500 MPa, Lc: 6500 mm}, P: 2118 kN}
    expect: {Mpl: 452.3 kN-m, M_Ed: 63.5 kN-m}
  - name: Bending alone
    from: Separate calculation
    inputs: {<<: &tube {D: 406.4 mm, t: 10 mm, Fy: 355 MPa, fc: 40 MPa, creep: 0}, Mu: 500 kN-m}
    expect: {Mpl: 636.31 kN-m, U: 0.87308}
    status: pass
  - {name: Compression alone, from: 6.7.3.5, inputs: {<<: *tube, Lc: 4 m, P: 5000 kN}, status: not-required}
  - name: "Below point C, with no second-order effects"
    from: Separate calculation
    inputs: {<<: *tube, Lc: 4 m, P: 1500 kN, Mu: 500 kN-m}
    expect: {mu: 1, M_Ed: 520 kN-m, U: 0.90801}
    status: pass
  - name: The same from an eccentric load
    from: Separate calculation
    inputs: {<<: *tube, Lc: 4 m, P: 1500 kN, Mu: 500 kN-m, moment_source: eccentricity}
    expect: {mu: 1.0751, U: 0.84457}
    status: pass
  - name: The same on the plastic curve
    from: Separate calculation
    inputs: {<<: *tube, Lc: 4 m, P: 1500 kN, Mu: 500 kN-m, interaction_curve: plastic}
    expect: {mu: 1, U: 0.90801}
    status: pass
    violates: [plastic-curve]
  - name: Above point C
    from: Separate calculation
    inputs: {<<: *tube, Lc: 6 m, P: 5000 kN, Mu: 150 kN-m}
    expect: {mu: 0.57633, M_Ed: 371.54 kN-m, U: 1.1257}
    status: fail
  - name: "The same on the plastic curve, in double curvature"
    from: Separate calculation
    inputs: {<<: *tube, Lc: 6 m, P: 5000 kN, Mu: 150 kN-m, end_moment_ratio: -1, interaction_curve: plastic}
    expect: {mu: 0.70295, M_Ed: 290.2 kN-m, U: 0.72089}
    status: pass
  - name: "Many bars that are not placed, in S460"
    from: Separate calculation
    inputs: {<<: *tube, Fy: 460 MPa, Asr: 6000 mm2, Fyr: 500 MPa, Lc: 3 m, L: 4 m, P: 10000 kN, Mu: 20 kN-m, interaction_curve: plastic}
    expect: {bow: 200, alpha_M: 0.8, mu: 0.15643, U: 2.9442}
  - name: High shear
    from: Separate calculation
    inputs: {<<: *tube, Lc: 4 m, L: 3 m, P: 1500 kN, Mu: 400 kN-m, Vu: 1200 kN, Vu_lateral: 500 kN}
    expect: {fyd_V: 273.61 MPa, Mpl: 500.71 kN-m, U: 0.93201}
    status: pass
    violates: [shear-spread]
  - name: A shear above its resistance
    from: Separate calculation
    inputs: {<<: *tube, Lc: 3 m, Lc_lateral: 4 m, L: 2 m, P: 1500 kN, Vu_lateral: 1700 kN}
    expect: {rho: 1, U: 0.08844}
  - {name: Above the plastic resistance, from: Separate calculation, inputs: {<<: *tube, Lc: 4 m, P: 8000 kN, Mu: 10 kN-m}, expect: {U: 13.977}, status: fail}
  - {name: "Far above it, on a stub", from: Separate calculation, inputs: {<<: *tube, Lc: 100 mm, P: 16000 kN, Mu: 0.1 kN-m}, expect: {U: 2.1412}, status: fail}
  - {name: Above the buckling load, from: Separate calculation, inputs: {<<: *tube, Lc: 15 m, P: 4000 kN, Mu: 10 kN-m}, expect: {U: 26.035}, status: fail}
  - name: A cased shaft in uplift
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, P: -1500 kip, Mu: 5000 kip-ft, Vu: -600 kip}
    expect: {U: 0.22606}
    status: pass
  - name: A box in biaxial bending
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &box {B: 200 mm, H: 400 mm, t: 10 mm, corners: square, Fy: 355 MPa, fc: 30 MPa, creep: 1}, Mu: 150 kN-m, Mu_lateral: 60 kN-m}
    expect: {Mpl: 585.05 kN-m, Mpl_lat: 347.36 kN-m, U: 0.42912}
    status: pass
  - name: The same in tension
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, P: -1000 kN, Mu: 150 kN-m, Mu_lateral: 60 kN-m}
    expect: {U: 0.71964}
    status: pass
  - name: The same in compression
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 4 m, L: 5 m, P: 2000 kN, Mu: 150 kN-m, Mu_lateral: 60 kN-m}
    expect: {M_Ed: 183.33 kN-m, M_Ed_lat: 142 kN-m, mu: 0.84653, U: 0.78579}
  - name: "From an eccentric load, on a short column"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 2 m, L: 1 m, P: 500 kN, Mu: 150 kN-m, Mu_lateral: 60 kN-m, moment_source: eccentricity}
    expect: {mu: 1.0164, mu_lat: 1.0226, U: 0.43055}
    status: pass
  - name: "A lateral moment alone, on the plastic curve"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 5 m, P: 1200 kN, Mu_lateral: 150 kN-m, end_moment_ratio_lateral: -1, interaction_curve: plastic}
    expect: {M_Ed_lat: 174.4 kN-m, mu_lat: 1, U: 0.55786}
    status: pass
  - name: "Braced laterally, on the plastic curve"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 8 m, Lc_lateral: 1 m, P: 2500 kN, Mu: 150 kN-m, interaction_curve: plastic}
    expect: {mu: 0.86412, mu_lat: 0.81314, U: 0.73903}
  - name: Many bars that are not placed
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Asr: 3500 mm2, Fyr: 500 MPa, Lc: 1 m, P: 5600 kN, interaction_curve: plastic}
    expect: {mu_lat: 0.2372, U: 0.37759}
  - name: Above the buckling load of the main plane
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 14 m, Lc_lateral: 2 m, P: 4000 kN, Mu: 10 kN-m}
    expect: {U: 35.816}
    status: fail
  - name: Too slender in the lateral plane
    from: 6.7.3.1
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 14 m, P: 4000 kN, Mu: 10 kN-m}
    status: out-of-scope
    violates: [slenderness]
  - name: A box whose corners are not stated
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &unstated {B: 200 mm, H: 200 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}, Mu: 100 kN-m}
    expect: {U: 0.54455}
    status: pass
  - name: "The same in compression, with no margin for rounded ones"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *unstated, Lc: 3 m, P: 1000 kN, Mu: 115 kN-m}
    expect: {U: 0.95008}
    status: out-of-scope
    violates: [real-corners]
  - name: High shear in both planes
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Vu: 1200 kN, Vu_lateral: -600 kN, Mu: 150 kN-m, Mu_lateral: 60 kN-m}
    expect: {fyd_V: 261.15 MPa, U: 0.5725}
  - name: A lateral shear above its resistance
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Vu: -100 kN, Vu_lateral: 900 kN, Mu: 150 kN-m, Mu_lateral: 60 kN-m}
    expect: {rho_lat: 1, U: 0.62764}
  - name: A moment that the shear and its span imply
    from: Hand calculation
    inputs: {<<: &plain_pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft}, P: 1500 kip, Vu: 100 kip, a: 11 ft}
    expect: {M_implied: 1100 kip-ft}
    status: fail
  - name: A greater moment elsewhere that is carried
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, Vu: 100 kip, a: 4 ft, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    expect: {M_excess: 300 kip-ft}
    status: pass
  - name: A small moment that hides greater ones
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 1500 kip, Vu: 100 kip, a: 11 ft, Mu: 100 kip-ft, Mu_max: 2000 kip-ft}
    status: out-of-scope
    violates: [span-moment, greatest-moment]
  - name: A beam with a greater moment elsewhere
    from: Hand calculation
    inputs: {<<: *plain_pile, Vu: 100 kip, a: 4 ft, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    status: pass
  - name: An eccentric load with a greater moment elsewhere
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, moment_source: eccentricity, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    status: pass
  - name: Moments implied in both planes
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: &deep_box {B: 12 in, H: 24 in, t: 0.625 in, corners: square, Fy: 50 ksi, fc: 4 ksi, Lc: 15 ft}, Vu: 100 kip, a: 9 ft, Vu_lateral: -100 kip, a_lateral: 5.5 ft}
    expect: {M_implied: 900 kip-ft, M_implied_lat: 550 kip-ft}
    status: fail
  - name: Small moments that hide greater ones in both planes
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 100 kip, Vu: 100 kip, a: 9 ft, Mu: 10 kip-ft, Vu_lateral: 100 kip, a_lateral: 5.5 ft, Mu_lateral: 10 kip-ft}
    status: out-of-scope
    violates: [span-moment]
  - name: A short span in the main plane
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, Vu: 100 kip, a: 2 ft, Mu: 10 kip-ft}
    expect: {M_excess: 190 kip-ft}
    status: pass
  - name: A short span in the lateral plane
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, Vu_lateral: 100 kip, a_lateral: 2 ft, Mu: 10 kip-ft, Mu_lateral: 10 kip-ft}
    expect: {M_excess_lat: 190 kip-ft}
    status: pass
  - name: A pinned end, with a greater moment elsewhere
    from: Separate calculation
    inputs: {D: 600 mm, t: 14 mm, Fy: 355 MPa, fc: 40 MPa, Lc: 6 m, creep: 1, P: 9000 kN, Vu: 500 kN, Mu: 0 kN-m, Mu_max: 2200 kN-m}
    expect: {U_greater: 2.2205}
    status: out-of-scope
    violates: [moment-elsewhere]
  - name: A greatest lateral moment beyond the section
    from: "400 kN·m, against Mpl = 347 kN·m in that plane"
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 2 m, P: 500 kN, Mu: 50 kN-m, Mu_lateral: 0 kN-m, Mu_max_lateral: 400 kN-m}
    expect: {M_rise_lat: 400 kN-m}
    status: out-of-scope
    violates: [moment-elsewhere]
  - name: A lateral shear and span, with no lateral moment here
    from: "200 kN × 2 m, against Mpl = 347 kN·m in that plane"
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 2 m, P: 500 kN, Mu: 0 kN-m, Mu_lateral: 0 kN-m, Vu_lateral: 200 kN, a_lateral: 2 m}
    expect: {M_excess_lat: 400 kN-m}
    status: out-of-scope
    violates: [span-moment]
  - name: A greatest moment with no margin for rounded corners
    from: 0.54455 × 180 / 100
    member: rectangular-cfst
    inputs: {<<: *unstated, Mu: 100 kN-m, Mu_max: 180 kN-m}
    expect: {U_greater: 0.98019}
    status: out-of-scope
    violates: [real-corners]
  - name: The length of the column holds in both planes
    from: Separate calculation
    member: rectangular-cfst
    inputs: &long {B: 250 mm, H: 450 mm, t: 12 mm, corners: square, Fy: 355 MPa, fc: 40 MPa, creep: 1, Lc: 5.6 m, L_column: 8 m, P: 4500 kN, Mu: 100 kN-m, Mu_lateral: 60 kN-m}
    expect: {Ncr_eff_lat: 5636 kN}
    status: fail
  - {name: A longer member, from: The longest length, member: rectangular-cfst, inputs: {<<: *long, L: 8.5 m}, expect: {L_column_lateral: 8.5 m}}
  - {name: A longer lateral effective length, from: The longest length, member: rectangular-cfst, inputs: {<<: *long, Lc_lateral: 8.2 m}, expect: {L_column_lateral: 8.2 m}}
  - name: Double curvature in one plane of a round tube
    from: Separate calculation
    inputs: &biaxial {<<: *tube, Lc: 6 m, P: 5000 kN, Mu: 90 kN-m, Mu_lateral: 120 kN-m, end_moment_ratio: -1}
    expect: {k1: 1.5422, U: 1.1256}
    status: fail
  - {name: Double curvature in both, from: Separate calculation, inputs: {<<: *biaxial, end_moment_ratio_lateral: -1}, expect: {U: 0.87923}, status: pass}
  - name: A high shear elsewhere that leaves enough
    from: "Separate calculation, which gives 0.85 under that shear"
    inputs: {<<: *tube, Lc: 4 m, P: 1500 kN, Mu: 400 kN-m, Vu: 100 kN, Vu_max: 1200 kN}
    expect: {k_V: 0.85515, mu_V: 1}
    status: pass
  - name: One that does not
    from: "Separate calculation, which gives 1.74 under that shear and the greatest moment"
    inputs: {<<: *tube, Lc: 4 m, P: 1500 kN, Mu: 100 kN-m, Mu_max: 550 kN-m, Vu: 100 kN, Vu_max: 1500 kN}
    expect: {U_greater: 0.9953, k_V: 0.54409}
    status: out-of-scope
    violates: [shear-elsewhere]
  - name: A high shear elsewhere, under a high axial load
    from: "(7547.9 − 5000 / 0.85515) / 4420.9"
    inputs: {<<: *tube, Lc: 4 m, P: 5000 kN, Vu: 100 kN, Vu_max: 1200 kN}
    expect: {mu_V: 0.38476}
    status: pass
  - name: A high shear elsewhere in a box
    from: "1 − (2 × 1200 / 1585 − 1)² × 2/3"
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 2 m, P: 500 kN, moment_source: eccentricity, Mu: 150 kN-m, Vu: 100 kN, Vu_max: 1200 kN}
    expect: {k_V: 0.82375}
    status: pass
  - name: A high lateral shear elsewhere
    from: "1 − (2 × 780 / 792.5 − 1)² / 3"
    member: rectangular-cfst
    inputs: {<<: *box, Mu: 150 kN-m, Mu_max: 450 kN-m, Vu_lateral: 100 kN, Vu_max_lateral: 780 kN}
    expect: {k_V: 0.68738}
    status: out-of-scope
    violates: [shear-elsewhere]
