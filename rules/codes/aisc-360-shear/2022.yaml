format: 1
family: aisc-360-shear
edition: "2022"
revision: 2
title: AISC 360-22, filled and encased members in shear
short_title: AISC 360-22 §I4
kind: code
applies_to: [circular-cfst, rectangular-cfst, encased-cfst]
limit_state: shear
source:
  citation: AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, Sections I4.1 and I4.2 and Chapter G.
  provenance: source
include:
  - {part: aisc-walls-in-flexure, for: [circular-cfst, rectangular-cfst]}
  - aisc-shear-scope
  - {part: aisc-shear-options, for: [encased-cfst]}
  - {part: shear-span, for: &filled [circular-cfst, rectangular-cfst]}
  - {part: shear-guards, for: *filled}
  - {part: encased-tube, for: [encased-cfst]}

inputs:
  compactness:
    for: *filled
    title: Table that defines a compact section
    clause: I4.2
    choices: [flexure, compression, both]
    default: both
    provenance: inferred
    note: >-
      I4.2 does not say which table defines compact: Table I1.1b for flexure, or Table I1.1a for compression. By default the section
      must meet both.

steps:
  - {id: Av, for: [circular-cfst], title: Shear area of the tube, clause: I4.2, dimension: area, formula: 2 * As / pi}
  - {id: Av, for: [rectangular-cfst], clause: I4.2}
  - {id: Vs, for: *filled, title: Share of the tube, clause: Eq. I4-1, dimension: force, formula: 0.6 * Av * Fy}
  - id: span_ratio
    for: [circular-cfst]
    title: Shear span over depth
    clause: I4.2
    symbol: a/D
    dimension: number
    formula: a / D
    note: &span The span is Mu/Vu, with the greatest moment and the greatest shear along the member.
  - {id: span_ratio, for: [rectangular-cfst], title: Shear span over depth, clause: I4.2, symbol: a/H, dimension: number, formula: a / H, note: *span}
  - {id: short, for: *filled, title: The span is short enough for a strut, clause: I4.2, dimension: condition, formula: span_ratio < 0.7}
  - {id: compact_flexure, for: [circular-cfst], title: The section is compact in flexure, clause: Table I1.1b, dimension: condition, when: short, formula: lambda <= lambda_pf}
  - id: compact_flexure
    for: [rectangular-cfst]
    title: The section is compact in flexure
    clause: Table I1.1b
    dimension: condition
    when: short
    formula: b / t <= lambda_pf and h / t <= lambda_pw
  - {id: compact_compression, for: *filled, title: The section is compact in compression, clause: Table I1.1a, dimension: condition, when: short, formula: lambda <= lambda_p}
  - {id: Kc_max, for: [circular-cfst], title: Factor for a full strut in a compact section, clause: I4.2, symbol: "K_c,max", dimension: number, when: short, formula: 9}
  - {id: Kc_max, for: [rectangular-cfst], title: Factor for a full strut in a compact section, clause: I4.2, symbol: "K_c,max", dimension: number, when: short, formula: 10}
  - id: is_compact
    for: *filled
    title: The section is compact
    clause: I1.4
    dimension: condition
    when: short
    cases:
      - {when: compactness == 'flexure', formula: compact_flexure}
      - {when: compactness == 'compression', formula: compact_compression}
      - {formula: compact_flexure and compact_compression}
  - id: Kc
    for: *filled
    title: Factor for a strut in the concrete
    clause: I4.2
    dimension: number
    cases:
      - {when: span_ratio >= 0.7 or not is_compact, formula: 1}
      - {when: span_ratio < 0.5, formula: Kc_max}
      - {formula: 1 + (Kc_max - 1) * (0.7 - span_ratio) / (0.7 - 0.5)}
  - {id: Vc, for: *filled, title: Share of the concrete, clause: Eq. I4-1, dimension: force, formula: "0.06 * Kc * Ac * sqrt(fc * [1 ksi])"}
  - {id: Vsr, for: *filled, title: Share of the ties, clause: Eq. I4-1, dimension: force, when: given(Asv), formula: 0, note: The equation counts no bars.}
  - {id: Vn, for: *filled, title: Nominal shear strength, clause: Eq. I4-1, dimension: force, formula: Vs + Vc}
  - {id: phi_v, for: *filled, clause: I4.2}
  - {id: Omega_v, for: *filled, clause: I4.2}
  - id: Vr
    for: *filled
    title: Available shear strength
    clause: I4.2
    symbol: V_avail
    dimension: force
    formula: if(method == 'lrfd', phi_v * Vn, Vn / Omega_v)

limits:
  - id: strut_length
    for: *filled
    when: given(L) and given(Vu) and Kc > 1 and Vu <= Vr and if(given(V_elsewhere), V_elsewhere, Vu) > Vr * (Vs + Vc / Kc) / Vn
    require: L >= a + span_depth
    else: no-pass
    clause: Commentary to I4.2
    why: The check relies on a strut in the concrete, and the member is too short to develop one beyond the shear span.

notes:
  - id: single_station
    for: *filled
    when: Kc > 1 and not (given(a) or given(Mu_max))
    warn: true
    text: >-
      The shear span a comes from this Mu and Vu alone, and Kc above 1 relies on it. I4.2 takes the greatest moment along the member.
      If that is at another station, give it as Mu_max.
  - id: tables_differ
    for: *filled
    when: short and ((compact_flexure and not compact_compression) or (compact_compression and not compact_flexure))
    warn: true
    text: >-
      The section is compact by only one of Tables I1.1a and I1.1b, and I4.2 does not say which applies. Kc depends on the choice,
      which the input compactness makes.
  - id: development
    for: *filled
    when: Kc > 1
    warn: true
    text: >-
      Kc above 1 relies on a strut in the concrete. To develop it, the commentary asks that the filled tube continue for about one depth
      on both sides of the shear span. Confirm that it does.
  - {id: tension, for: *filled, when: P < 0, warn: true, text: The member is in tension. Eq. I4-1 does not lower the shear strength for that.}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc, ties: Vsr}}

covers:
  - {clause: I4.2, subject: Shear strength of filled members, covered: true}
  - {clause: I4.1, subject: "Shear strength of encased members, by all three options", covered: true}
  - {clause: G4, subject: Shear strength of an encased square tube, covered: true}
  - {clause: I1.3, subject: Limits on steel and normal-weight concrete, covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Compactness and maximum slenderness of a filled tube's wall, covered: true}
  - {clause: "I2.1a, I2.2a", subject: Minimum area of the tube, covered: true}
  - {clause: ACI 318, subject: "Minimum area, maximum spacing and maximum yield stress of the ties in an encasement", covered: true}
  - {clause: I2.1a, subject: Cover and detailing of the encasement, covered: false, for: [encased-cfst]}
  - {clause: I2.2a(c), subject: Minimum ties around longitudinal bars in the core, covered: false, for: *filled}
  - {clause: "I2, I3, I5", subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: I6, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}
  - {clause: Appendix 2, subject: Filled members of high-strength materials, covered: false, for: *filled}

released_names: [lambda, lambda_p, lambda_r, lambda_max, Asv, s, Fyv, phi_v, Omega_v, Av, d, Lv, Fcr1, Fcr2, Fcr, Vn_a, lambda_w, kv,
  lambda_y, lambda_e, Cv, Vr_a, bw, V_concrete, V_ties, phi_r, Omega_r, Vn_b, Vr_b, Vn_c, Vr_c, Vr, option, Vs, Vc, Vsr, Vn, compactness,
  span_ratio, short, lambda_pf, lambda_pw, compact_flexure, compact_compression, Kc_max, Kc]

examples:
  - name: A filled HSS 10×6×3/8
    from: AISC Design Example I.6, with any span for which Kc is 1
    member: rectangular-cfst
    inputs: &I6 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi, a: 48 in}
    expect: {Av: 6.25 in2, Ac: 49.2 in2, Kc: 1, Vn: 195 kip}
    tolerance: 1%
  - name: The same by ASD, with ties that add nothing
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I6, method: asd, Asv: 0.22 in2, Vu: 120 kip}
    expect: {Vr: 116.215 kip}
    status: fail
  - name: SH4, which is not compact in flexure
    from: Separate calculation
    inputs: &SH4 {D: 323.85 mm, t: 5.9 mm, a: 127 mm, fc: 31 MPa, Fy: 399.9 MPa}
    expect: {Kc: 1, Vn: 967.3 kN, Vr: 870.6 kN}
    violates: [tables_differ]
  - name: SH4, which is compact in compression
    from: Separate calculation
    inputs: {<<: *SH4, compactness: compression}
    expect: {Kc: 9, Vn: 1503.98 kN}
    violates: [tables_differ, development]
  - name: A compact round tube with a/D just under 0.5
    from: Separate calculation
    inputs: &round {D: 20 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, a: 9.9 in}
    expect: {Kc: 9, Vn: 891.211 kip}
  - {name: "Round, a/D = 0.5", from: I4.2, inputs: {<<: *round, a: 10 in}, expect: {Kc: 9}}
  - {name: "Round, a/D = 0.55", from: Separate calculation, inputs: {<<: *round, a: 11 in}, expect: {Kc: 7, Vn: 823.164 kip}}
  - {name: "Round, a/D = 0.69", from: I4.2, inputs: {<<: *round, a: 13.8 in}, expect: {Kc: 1.4}}
  - {name: "Round, a/D = 0.7", from: Separate calculation, inputs: {<<: *round, a: 14 in}, expect: {Kc: 1, Vn: 619.023 kip}}
  - {name: D/t at the compact limit of 52.2, from: Table I1.1b, inputs: {<<: *round, D: 26.1 in}, expect: {Kc: 9}}
  - {name: D/t just over it, from: Table I1.1b, inputs: {<<: *round, D: 26.2 in}, expect: {Kc: 1}}
  - {name: D/t at the limit of 87 in compression, from: Table I1.1a, inputs: {<<: *round, D: 43.5 in, compactness: compression}, expect: {Kc: 9}}
  - {name: D/t just over that, from: Table I1.1a, inputs: {<<: *round, D: 43.6 in, compactness: compression}, expect: {Kc: 1}}
  - name: A compact box with a/H under 0.5
    from: Separate calculation
    member: rectangular-cfst
    inputs: &box {B: 12 in, H: 20 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, a: 9.9 in}
    expect: {Kc: 10, Vn: 820.8 kip}
  - {name: "Box, a/H = 0.55", from: Separate calculation, member: rectangular-cfst, inputs: {<<: *box, a: 11 in}, expect: {Kc: 7.75, Vn: 764.37 kip}}
  - {name: "Box, a/H = 0.7", from: I4.2, member: rectangular-cfst, inputs: {<<: *box, a: 14 in}, expect: {Kc: 1}}
  - {name: "A compact flange, b/t = 54", from: Table I1.1b, member: rectangular-cfst, inputs: {<<: *box, B: 28 in}, expect: {Kc: 10}}
  - {name: "A noncompact flange, b/t = 55", from: Table I1.1b, member: rectangular-cfst, inputs: {<<: *box, B: 28.5 in}, expect: {Kc: 1}}
  - {name: "A compact web, h/t = 72", from: Table I1.1b, member: rectangular-cfst, inputs: {<<: *box, H: 37 in, compactness: flexure}, expect: {Kc: 10}}
  - {name: The same web by both tables, from: Table I1.1a, member: rectangular-cfst, inputs: {<<: *box, H: 37 in}, expect: {Kc: 1}, violates: [tables_differ]}
  - {name: The same web in compression, from: Table I1.1a, member: rectangular-cfst, inputs: {<<: *box, H: 37 in, compactness: compression}, expect: {Kc: 1}}
  - {name: "A noncompact web, h/t = 73", from: Table I1.1b, member: rectangular-cfst, inputs: {<<: *box, H: 37.5 in}, expect: {Kc: 1}}
  - name: An HSS set to square corners
    from: The note on corners
    member: rectangular-cfst
    inputs: {B: 6 in, H: 10 in, t_nominal: 0.375 in, tube_type: hss, corners: square, Fy: 50 ksi, fc: 5 ksi, a: 48 in}
    violates: [square_hss]
  - {name: Tension, from: The note on tension, inputs: {<<: *round, P: -10 kip}, violates: [tension]}
  - {name: The weakest concrete, from: I1.3, inputs: {<<: *round, fc: 3 ksi}, status: computed}
  - {name: The strongest materials in ksi, from: I1.3, inputs: {<<: *round, fc: 10 ksi, Fy: 75 ksi}, status: computed}
  - {name: The strongest materials in MPa, from: I1.3, inputs: {<<: *round, fc: 69 MPa, Fy: 525 MPa}, status: computed}
  - {name: Weak concrete, from: I1.3, inputs: {<<: *round, fc: 2.9 ksi}, violates: [fc_min], status: out-of-scope}
  - {name: Strong materials, from: I1.3, inputs: {<<: *round, fc: 70 MPa, Fy: 530 MPa}, violates: [fc_max, Fy_max], status: out-of-scope}
  - {name: D/t at its maximum of 179.8, from: Table I1.1a, inputs: {<<: *round, D: 89.9 in}, status: computed}
  - {name: D/t over its maximum, from: Table I1.1a, inputs: {<<: *round, D: 90 in}, violates: [wall], status: out-of-scope}
  - {name: Too little steel, from: I2.2a, inputs: {<<: *round, D: 210 in}, violates: [steel_ratio], status: out-of-scope}
  - {name: The most slender box in flexure, from: Table I1.1b, member: rectangular-cfst, inputs: {<<: *box, B: 61 in, H: 69.5 in}, status: computed}
  - {name: A more slender one, from: Table I1.1b, member: rectangular-cfst, inputs: {<<: *box, B: 61.5 in, H: 70 in}, violates: [flange, web], status: out-of-scope}
  - {name: The most slender web in compression, from: Table I1.1a, member: rectangular-cfst, inputs: {<<: *box, H: 61 in, P: 100 kip}, status: computed}
  - {name: A more slender web in compression, from: Table I1.1a, member: rectangular-cfst, inputs: {<<: *box, H: 61.5 in, P: 100 kip}, violates: [wall], status: out-of-scope}
  - name: C-120-0.75, by I4.1
    from: Separate calculation
    member: encased-cfst
    inputs: {b: 300 mm, h: 300 mm, h0: 260 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, fc: 21.3 MPa, Asv: 56.55 mm2, s: 50 mm, Fyv: 425 MPa}
    expect: {option: c, Vr_a: 139.346 kN, Vr_b: 136.073 kN, Vr: 207.358 kN}
  - name: An HSS has rounded corners unless it is told otherwise
    from: Separate calculation
    member: rectangular-cfst
    inputs: &hss {B: 6 in, H: 10 in, t_nominal: 0.375 in, tube_type: hss, Fy: 50 ksi, fc: 5 ksi, a: 8 in, Vu: -180 kip}
    expect: {Vr: 174.6 kip}
    status: fail
  - name: "A tube of unknown type, which would fail as an HSS"
    from: 174.6 kip as an HSS
    member: rectangular-cfst
    inputs: {B: 6 in, H: 10 in, t: 0.34875 in, Fy: 50 ksi, fc: 5 ksi, a: 8 in, Vu: 180 kip}
    status: out-of-scope
    violates: [real-corners]
  - name: A narrow one with strength to spare
    from: I4.2
    member: rectangular-cfst
    inputs: {B: 2 in, H: 10 in, t: 0.25 in, Fy: 50 ksi, fc: 5 ksi, a: 8 in, Vu: 50 kip}
    status: pass
  - name: A span shorter than the loads show
    from: Mu/Vu = 12 in
    inputs: {<<: *round, a: 9 in, Mu: 700 kip-ft, Vu: 700 kip}
    expect: {Kc: 5, Vr: 679.6 kip}
    status: fail
  - name: A span longer than the loads show
    from: I4.2
    inputs: {<<: *round, a: 12 in, Mu: 100 kip-ft, Vu: 600 kip}
    expect: {Kc: 5, M_acting: 600 kip-ft}
    status: pass
  - name: The span from one station
    from: Mu/Vu = 6 in
    inputs: &station {D: 20 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Vu: 700 kip, Mu: 350 kip-ft}
    expect: {Kc: 9}
    status: pass
    violates: [single_station]
  - name: The span from the greatest moment and shear
    from: 650 kip·ft / 650 kip = 12 in
    inputs: {<<: *station, a: 9 in, Vu: 600 kip, Mu_max: 650 kip-ft, Vu_max: 650 kip}
    expect: {Kc: 5}
    status: pass
  - {name: The same with no span given, from: I4.2, inputs: {<<: *station, Vu: 600 kip, Mu_max: 650 kip-ft, Vu_max: 650 kip}, expect: {Kc: 5}}
  - name: The greatest moment alone
    from: Mu/Vu = 24 in
    inputs: {D: 20 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Vu: 400 kip, Mu_max: 800 kip-ft}
    expect: {Kc: 1}
    status: pass
  - {name: "No moment, and so no strut", from: I4.2, inputs: {<<: *station, Mu: 0 kip-ft}, expect: {Kc: 1}, status: fail}
  - {name: A member long enough for a strut, from: Commentary to I4.2, inputs: {<<: *station, L: 26 in}, status: pass}
  - {name: A member too short for one, from: Commentary to I4.2, inputs: {<<: *station, L: 25 in}, status: out-of-scope, violates: [strut_length]}
  - name: Loads in both planes
    from: A 3-4-5 triangle
    inputs: {<<: *station, Vu: -300 kip, Vu_lateral: 400 kip, Mu: 480 kip-ft, Mu_lateral: -640 kip-ft}
    expect: {M_acting: 800 kip-ft}
    status: pass
  - {name: Negative loads, from: Statics, inputs: {<<: *station, Vu: -700 kip, Mu: -350 kip-ft}, expect: {Kc: 9}, status: pass}
  - name: Lateral loads alone
    from: Statics
    inputs: {D: 20 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Vu_lateral: 700 kip, Mu_lateral: 350 kip-ft}
    expect: {Kc: 9}
    status: pass
  - {name: A welded box has square corners, from: G4, member: rectangular-cfst, inputs: {<<: *hss, tube_type: welded-box}, expect: {h: 9.25 in}, status: pass}
  - name: A greatest shear that needs a strut, in a member too short for one
    from: Commentary to I4.2
    inputs: {<<: *station, L: 25 in, Vu: 100 kip, Vu_max: 700 kip}
    status: out-of-scope
    violates: [strut_length]
  - name: A greatest shear with no margin for rounded corners
    from: 174.6 kip as an HSS
    member: rectangular-cfst
    inputs: {B: 6 in, H: 10 in, t: 0.34875 in, Fy: 50 ksi, fc: 5 ksi, a: 8 in, Vu: 10 kip, Vu_max: 180 kip}
    status: out-of-scope
    violates: [real-corners]
  - name: A greatest lateral shear with no lateral shear to check
    from: The limits
    member: rectangular-cfst
    inputs: {B: 18 in, H: 24 in, t: 0.646 in, corners: square, Fy: 50 ksi, fc: 5 ksi, a: 2 ft, Vu: 33 kip, Vu_max_lateral: 865 kip}
    status: out-of-scope
    violates: [unchecked-lateral-shear]
