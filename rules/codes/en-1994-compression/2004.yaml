format: 1
family: en-1994-compression
edition: "2004"
revision: 1
title: Eurocode 4, filled tubes in compression
short_title: EN 1994-1-1 §6.7.3.5
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: compression
both_planes: true
source:
  citation: CEN (2004). EN 1994-1-1, Design of composite steel and concrete structures, 6.7.3.
  provenance: restated
  note: Taken from programs that restate the standard. No published example checks confinement or the reduction for shear.
include: [en-1994-column, axial-demand, section-capacity]

limits:
  - {id: real-corners, for: [rectangular-cfst], when: corners_unknown and P > 0 and P <= Pc, require: P <= (1 - corner_loss) * Pc}

steps:
  - {id: alpha, title: Imperfection factor of buckling curve a or b, clause: Table 6.5, dimension: number, formula: "if(rho_s <= 0.03, 0.21, 0.34)"}
  - {id: Phi, title: Parameter of the buckling curve, clause: "EN 1993-1-1, 6.3.1.2", dimension: number, formula: (1 + alpha * (lambda_bar - 0.2) + lambda_bar^2) / 2}
  - {id: chi, title: Reduction for buckling, clause: "EN 1993-1-1, 6.3.1.2", dimension: number, formula: "min(1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)"}

  - id: is_confined
    for: &round [circular-cfst]
    title: The column is short enough, and its load central enough, to confine its core
    clause: 6.7.3.2(6)
    dimension: condition
    formula: lambda_bar <= 0.5 and (not given(M_acting) or M_acting == 0 or M_acting < 0.1 * P * D)
  - id: u
    for: *round
    title: Eccentricity over a tenth of the diameter
    clause: 6.7.3.2(6)
    dimension: number
    when: is_confined
    formula: if(given(M_acting) and M_acting > 0, 10 * M_acting / (P * D), 0)
  - {id: eta_a0, for: *round, title: Factor on the tube under a central load, clause: 6.7.3.2(6), dimension: number, when: is_confined, formula: 0.25 * (3 + 2 * lambda_bar)}
  - {id: eta_a, for: *round, title: Factor on the tube, clause: 6.7.3.2(6), dimension: number, when: is_confined, formula: eta_a0 + (1 - eta_a0) * u}
  - id: eta_c
    for: *round
    title: Factor for the confinement of the core
    clause: 6.7.3.2(6)
    dimension: number
    when: is_confined
    formula: (1 - u) * max(4.9 - 18.5 * lambda_bar + 17 * lambda_bar^2, 0)
  - {id: fc_conf, for: *round, title: Strength of the confined core, clause: 6.7.3.2(6), symbol: "f_c,conf", dimension: stress, when: is_confined, formula: fc + eta_c * Fy * t / D}
  - id: Npl_conf
    for: *round
    title: Design plastic resistance, with confinement
    clause: 6.7.3.2(6)
    symbol: "N_pl,Rd,conf"
    dimension: force
    when: is_confined
    formula: eta_a * As * fyd + Ac_net * fc_conf / gamma_C + Psr / gamma_S
    note: Near a slenderness of 0.45 this is less than the resistance without confinement, so the larger is taken.

  - &nominal {id: Pn, for: [rectangular-cfst], title: Characteristic buckling resistance, clause: Eq. 6.44, symbol: "N_b,Rk", dimension: force, formula: chi * Npl_Rk}
  - {<<: *nominal, for: *round, formula: "chi * if(is_confined, max(eta_a * As * Fy + Ac_net * fc_conf + Psr, Npl_Rk), Npl_Rk)"}
  - &design {id: Pc, for: [rectangular-cfst], title: Design buckling resistance, clause: Eq. 6.44, symbol: "N_b,Rd", dimension: force, formula: chi * Npl}
  - {<<: *design, for: *round, formula: "chi * if(is_confined, max(Npl_conf, Npl), Npl)"}

result: {nominal: Pn, design: Pc, demand: Pu, required_when: P > 0}

covers:
  - {clause: 6.7.3.2, subject: "Plastic resistance in compression, with the confinement of a round tube", covered: true}
  - {clause: 6.7.3.5, subject: Buckling about both axes, covered: true}
  - {clause: "6.7.1, 6.7.3.1", subject: Scope of the simplified method, covered: true}
  - {clause: 6.7.3.3, subject: "Stiffness, with creep", covered: true}
  - {clause: 6.7.5, subject: "Cover, spacing and minimum area of the bars", covered: false}
  - {clause: 6.7.3.5(2), subject: "A national γM1 above γM0. If your annex has one, give it as gamma_M0", covered: false}

examples:
  - name: A round column with ten bars
    from: "A published example, whose inputs were inferred from its results"
    inputs: {<<: &published {D: 406.4 mm, t: 10 mm, Fy: 355 MPa, fc: 40 MPa, n_bars: 10, bar_size: 16 mm, D_cage: 254 mm, Fyr: 460 MPa, creep: 0}, Lc: 4 m}
    expect: {Npl: 8299 kN}
    tolerance: 0.2%
  - name: A square column with four bars
    from: Another program
    member: rectangular-cfst
    inputs: &program {B: 300 mm, H: 300 mm, t: 8 mm, corners: rounded, r_corner: 20 mm, Fy: 355 MPa, fc: 40 MPa, Ec: 25097 MPa, creep: 0, n_bars: 4, bar_size: 20 mm, B_cage: 204 mm, H_cage: 204 mm, Fyr: 500 MPa, Lc: 6500 mm}
    expect: {Npl: 5899 kN, Pc: 4348 kN}
  - name: "A stub, confined"
    from: Separate calculation
    inputs: {<<: &tube {D: 406.4 mm, t: 10 mm, Fy: 355 MPa, fc: 40 MPa, creep: 0}, Lc: 1 m, P: 8000 kN}
    expect: {chi: 1, eta_a: 0.80565, eta_c: 3.0515, Pn: 11378 kN, Pc: 8772.5 kN}
    status: pass
  - name: The same with an eccentricity of D/20
    from: Separate calculation
    inputs: {<<: *tube, Lc: 1 m, P: 8000 kN, Mu: 162.56 kN-m}
    expect: {u: 0.5, Pc: 8160.2 kN}
    status: pass
  - name: The same with one above D/10
    from: Separate calculation
    inputs: {<<: *tube, Lc: 1 m, P: 8000 kN, Mu: 330 kN-m}
    expect: {Pc: 7547.9 kN}
    status: fail
  - name: Confinement would lower the resistance
    from: Separate calculation
    inputs: {<<: *tube, Lc: 4.1 m}
    expect: {lambda_bar: 0.45634, eta_c: 0, Npl_conf: 7451.4 kN, Pn: 8540.2 kN, Pc: 7074.7 kN}
  - name: "Many bars, on curve b, with national factors"
    from: Separate calculation
    inputs: {<<: *tube, Lc: 8 m, Asr: 5000 mm2, Fyr: 500 MPa, gamma_M0: 1.1, gamma_C: 1.4, gamma_S: 1.1}
    expect: {alpha: 0.34, chi: 0.59926, Pc: 5692.5 kN}
  - name: "A box, weaker in its lateral plane"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &box {B: 200 mm, H: 400 mm, t: 10 mm, corners: square, Fy: 355 MPa, fc: 30 MPa, creep: 1}, Lc: 5 m, P: 3000 kN}
    expect: {lambda_bar: 0.90609, Pn: 4503.6 kN, Pc: 4004.3 kN}
    status: pass
  - name: The same braced laterally
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *box, Lc: 5 m, Lc_lateral: 2 m}
    expect: {lambda_bar: 0.51354, Pc: 5047.2 kN}
  - name: "A cased shaft, with no creep given"
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip, Mu: 9000 kip-ft}
    expect: {lambda_bar: 0.31689, Pc: 27683 kip}
    status: pass
    violates: [creep-assumed]
  - name: A box whose corners are not stated
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &unstated {B: 200 mm, H: 200 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}, Lc: 3 m, P: 2000 kN}
    expect: {Pc: 3011.6 kN}
    status: pass
  - name: The same with no margin for rounded ones
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *unstated, Lc: 3 m, P: 3000 kN}
    expect: {Pc: 3011.6 kN}
    status: out-of-scope
    violates: [real-corners]
  - {name: Too slender, from: 6.7.3.1, inputs: {<<: *tube, Lc: 21 m}, status: out-of-scope, violates: [slenderness]}
  - {name: Too much steel, from: 6.7.1(4), inputs: {<<: *tube, t: 60 mm, Lc: 4 m}, status: out-of-scope, violates: [steel-contribution]}
  - {name: Too many bars, from: 6.7.3.1, inputs: {<<: *tube, Lc: 4 m, Asr: 7000 mm2, Fyr: 500 MPa}, status: out-of-scope, violates: [most-bars]}
  - {name: Too flat, from: 6.7.3.1, member: rectangular-cfst, inputs: {<<: *box, B: 75 mm, Lc: 1 m}, status: out-of-scope, violates: [proportions]}
