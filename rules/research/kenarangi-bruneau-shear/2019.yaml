format: 1
family: kenarangi-bruneau-shear
edition: "2019"
revision: 2
title: Kenarangi and Bruneau, strut and tube model for shear
short_title: Kenarangi and Bruneau (2019)
kind: research
applies_to: [circular-cfst]
limit_state: shear
source:
  citation: >-
    Kenarangi, H., and Bruneau, M. (2019). Shear Strength of Composite Circular Reinforced Concrete–Filled Steel Tubes.
    Journal of Structural Engineering. Eq. 7 to 23.
  doi: 10.1061/(ASCE)ST.1943-541X.0002456
  provenance: source
  erratum: >-
    The moments in the paper's Tables 4 and 5 are printed 12 times too large, and their Mexp/Mp column repeats 1.05 for the
    Roeder tests. Specimen R21 is printed with no concrete strength. The tables use Eq. 8, and the outside diameter in Eq. 21.
    For a/D above 0.15 the paper gives test over calculated as 1.59 with a standard deviation of 0.32, where its tables
    recompute to 1.54 and 0.34.
include: [concrete-root, squash-load, optional-phi, shear-span, round-tube-range, shear-guards, shear-elsewhere]

inputs:
  strut_area: {title: "Area of the strut, by Eq. 8 or Eq. 7", choices: [approximate, exact], default: approximate}
  bending: {title: "Bending of the tube, by Eq. 21 or Eq. 19", choices: [neglected, included], default: neglected}

steps:
  - {id: H, title: Clear length in double curvature, clause: Eq. 7, dimension: length, formula: 2 * a}
  - id: b
    title: Width that the strut takes up
    clause: Eq. 7
    dimension: length
    formula: max(0, min((Dc - H) / 2, H / 2))
    note: No strut forms where the clear length exceeds the diameter of the core.
  - id: Astrut
    title: Area of the strut
    symbol: A_strut
    dimension: area
    cases:
      - when: strut_area == 'exact'
        clause: Eq. 7
        formula: sqrt(2) / 2 * (Dc^2 * asin(b / Dc) / [1 rad] + b * sqrt(Dc^2 - b^2))
      - clause: Eq. 8
        formula: sqrt(2) * b * sqrt(Dc^2 - b^2)
  - id: Ps
    title: Axial load on the tube
    clause: Eq. 20c
    dimension: force
    formula: min(P * Es * As / (Es * As + Ec * Ac), As * Fy)
  - {id: Pc, title: Axial load on the concrete, clause: Eq. 20d, dimension: force, formula: "min(P - Ps, fc * Ac)"}
  - id: Vstrut
    title: Shear that the strut carries
    clause: Eq. 23
    symbol: V_strut
    dimension: force
    formula: min(sqrt(2) / 2 * fc * Astrut, As * Fy + Ps)
    note: The strut lies at 45°, so it pulls on the tube with the same force. The second term is the most that the tube can hold.
  - {id: beta, title: Factor on the concrete's shear stress, clause: Eq. 22, dimension: number, formula: 2}
  - id: Vc
    title: Concrete shear strength without a strut
    clause: Eq. 22
    dimension: force
    formula: beta * vc * Ac * (1 + (Vstrut + Pc) / ([2 ksi] * Ac))
    erratum: The 2 in the paper's denominator is 2 ksi.
  - {id: Vconc, title: Shear strength of the concrete, clause: Eq. 11, symbol: V_conc, dimension: force, formula: "max(Vstrut, Vc)"}
  - {id: T, title: "Axial stress in the tube, tension positive", clause: Eq. 21, dimension: stress, formula: (Vstrut - Ps) / As}
  - id: VsM
    title: Shear strength of the tube, with bending
    clause: Eq. 19
    dimension: force
    when: bending == 'included' and (given(a) or not no_span)
    hook: tube-shear-with-bending
    with: {R: (D - t) / 2, t: t, I: Is, a: a, Fy: Fy, T: T}
    erratum: >-
      The paper finds that bending takes under 8% off the tube's strength for a/D below 0.5. For its specimen SH4 at 0.5 it is
      about 10%, partly because Eq. 19 uses the mean diameter and Eq. 21 the outside one.
  - id: Vs
    title: Shear strength of the tube
    dimension: force
    cases:
      - {when: bending == 'included' and (given(a) or not no_span), clause: Eq. 19, formula: VsM}
      - {when: abs(T) < Fy, clause: Eq. 21, formula: 2 * D * t / sqrt(3) * sqrt(Fy^2 - T^2)}
      - {clause: Eq. 21, formula: 0}
  - {id: Vn, title: Nominal shear strength, clause: Eq. 17, dimension: force, formula: Vs + Vconc}
  - id: Mp
    title: Plastic moment
    clause: Plastic stress distribution
    dimension: moment
    hook: circular-plastic-moment
    with: {D: D, t: t, Fy: Fy, fc: fc}
    note: The concrete is taken at its full strength, with no axial load and no bars.
  - {id: Vflexure, title: Shear at which the plastic moment is reached, clause: Fig. 15, symbol: V_flex, dimension: force, formula: Mp / a}
  - id: Tpeak
    title: Tension in the tube beyond which the strut lowers the total strength
    clause: From Eq. 17 and 21
    symbol: T_peak
    dimension: stress
    formula: Fy / sqrt(1 + (2 * D * t / (sqrt(3) * As))^2)
    note: This is where the slope of Eq. 17 with the strut force is zero. It is not in the paper, and serves only for a warning.

limits:
  - id: flexure
    when: given(a) or not no_span
    require: Vflexure >= Vn
    else: warning
    why: Flexure governs. The member reaches its plastic moment before this shear strength.
  - id: above-Mp
    when: given(Vu) and given(M_acting)
    require: M_acting <= Mp
    else: no-pass
    clause: Fig. 15
    why: The moment is more than the plastic moment Mp, so the member fails in bending before it reaches this shear.
  - id: strut-cap
    require: T <= Tpeak
    else: warning
    clause: Eq. 23
    why: The strut has nearly yielded the tube. Here stronger concrete lowers the calculated strength, or adds nothing to it.
  - id: core-crushing
    require: P - Ps + Vstrut <= fc * Ac
    else: warning
    clause: Eq. 20b
    why: The axial load and the strut together exceed the strength of the core.
  - id: crushed-strut
    when: given(Vu) and given(Vr) and Vstrut > Vc and P - Ps + Vstrut > fc * Ac
    require: if(given(V_elsewhere), V_elsewhere, Vu) <= Vr / Vn * (Vs + max(Vc, fc * Ac - (P - Ps)))
    else: no-pass
    clause: Eq. 20b
    why: The check relies on a strut that the core cannot carry on top of the axial load.
  - {id: range-wall, when: given(Vu), else: no-pass}
  - {id: range-steel, when: given(Vu), else: no-pass}
  - {id: range-concrete, when: given(Vu), else: no-pass}
  - {id: tested-span, require: a / D >= 0.1 and a / D <= 1, else: warning, why: The span is outside the tested range.}
  - {id: tested-load, require: P / P0 <= 0.78, else: warning, why: The axial load is above the tested range.}
  - {id: tested-size, require: "D <= [508 mm]", else: warning, why: The tube is larger than any that was tested.}

notes:
  - The strut needs composite action, so the filled tube must continue beyond the shear span or be tied to the core there.
  - Longitudinal bars are not counted. They made little difference in the authors' tests.
  - The equation is not a lower bound. Four of the paper's 135 tests fall below it.
  - id: single_station
    when: Vstrut > Vc and not (given(a) or given(Mu_max))
    warn: true
    text: The shear span a comes from this Mu and Vu alone, and the strut relies on it. If the greatest moment is at another station, give it as Mu_max.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vconc}}

covers:
  - {clause: Eq. 17, subject: Shear strength of the tube and a concrete strut, covered: true}
  - {clause: Not in the source, subject: Composite action beyond the shear span, covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [vc, P0, phi, Vr, strut_area, bending, H, b, Astrut, Ps, Pc, Vstrut, beta, Vc, Vconc, T, VsM, Vs, Vn, Mp, Vflexure, Tpeak]

examples:
  - name: SH4
    from: Table 3
    inputs: &SH4 {D: 323.85 mm, t: 5.9 mm, a: 127 mm, fc: 31 MPa, Ec: 23677 MPa, Fy: 399.9 MPa}
    expect: {Vn: 1156.5 kN}
    tolerance: 0.5%
  - name: SH4, step by step, with a resistance factor
    from: Separate calculation
    inputs: {<<: *SH4, phi: 0.9, Vu: 1000 kN}
    expect: {Vstrut: 279.56 kN, Vc: 89.40 kN, Vs: 876.07 kN, Vn: 1155.63 kN, Mp: 280.27 kN*m, Vr: 1040.07 kN}
    status: pass
    tolerance: 0.01%
  - name: SH4 with the exact strut area
    from: Separate calculation
    inputs: {<<: *SH4, strut_area: exact}
    expect: {Vstrut: 280.37 kN, Vc: 89.45 kN, Vs: 876.04 kN, Vn: 1156.40 kN}
    tolerance: 0.01%
  - name: SH4 with bending
    from: Separate calculation
    inputs: {<<: *SH4, bending: included}
    expect: {Vs: 812.81 kN, Vn: 1092.37 kN}
    tolerance: 0.01%
  - name: SH4 with bending and axial load
    from: Separate calculation
    inputs: {<<: *SH4, bending: included, P: 1500 kN}
    expect: {Vc: 150.28 kN, Vs: 811.20 kN, Vn: 1090.76 kN}
    tolerance: 0.01%
  - name: A long span has no strut, and fails in flexure
    from: Separate calculation
    inputs: {<<: *SH4, a: 400 mm}
    expect: {Vstrut: 0 kN, Vconc: 70.664 kN, Vn: 952.96 kN}
    violates: [flexure, tested-span]
  - {name: A very short span limits the strut's width, from: Separate calculation, inputs: {<<: *SH4, a: 30 mm}, expect: {b: 30 mm, Vn: 1164.5 kN}}
  - name: The strut yields a thin tube
    from: Separate calculation
    inputs: {D: 600 mm, t: 5 mm, a: 150 mm, fc: 80 MPa, Ec: 42000 MPa, Fy: 350 MPa}
    expect: {Vs: 0 kN, Vn: 3271.2 kN}
    violates: [strut-cap, tested-wall, tested-size]
  - name: A heavy axial load
    from: Separate calculation
    inputs: {<<: *SH4, P: 4400 kN}
    expect: {Ps: 1734.8 kN, Vs: 694.00 kN, Vn: 973.56 kN}
    violates: [core-crushing, tested-load]
  - name: The core takes no more than its strength
    from: Separate calculation
    inputs: {<<: *SH4, a: 200 mm, P: 4400 kN}
    expect: {Pc: 2370.8 kN, Vn: 826.72 kN}
    violates: [core-crushing]
  - {name: The axial load yields the tube, from: "As Fy = 5893.3 mm² × 235 MPa", inputs: {<<: *SH4, Fy: 235 MPa, P: 3700 kN}, expect: {Ps: 1384.9 kN}}
  - {name: No root with bending on a long span, from: Range of Eq. 19, inputs: {<<: *SH4, a: 320 mm, bending: included}, status: not-applicable}
  - {name: Tension, from: Scope of Eq. 20, inputs: {<<: *SH4, P: -100 kN}, status: out-of-scope}
  - {name: Above the crushing load, from: "P0 = 4728 kN", inputs: {<<: *SH4, P: 4800 kN}, status: not-applicable, violates: [squash]}
  - name: A moment above Mp
    from: Mp = 907 kip·ft
    inputs: &pile {D: 20 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, a: 24 in, Vu: 500 kip, phi: 0.9}
    status: out-of-scope
    violates: [above-Mp]
  - name: A strut on a core that the axial load crushes
    from: Eq. 20b
    inputs: {<<: *SH4, P: 4400 kN, Vu: 950 kN, phi: 0.9, a: 60 mm}
    status: out-of-scope
    violates: [crushed-strut]
  - name: A strut that the core has some strength left for
    from: Eq. 20b
    inputs: {<<: *SH4, a: 78 mm, P: 3200 kN, Vu: 100 kN, phi: 0.9}
    status: pass
    violates: [core-crushing]
  - name: The span from one station
    from: Mu/Vu = 127 mm
    inputs: {D: 323.85 mm, t: 5.9 mm, fc: 31 MPa, Ec: 23677 MPa, Fy: 399.9 MPa, Vu: 1000 kN, Mu: 127 kN*m}
    expect: {Vn: 1155.63 kN}
    violates: [single_station]
  - name: Far outside the tests
    from: The limits
    inputs: {<<: *pile, t: 0.15 in, Fy: 100 ksi, fc: 12 ksi, Vu: 50 kip}
    status: out-of-scope
    violates: [range-wall, range-steel, range-concrete]
  - name: A greatest shear that needs the strut of a crushed core
    from: Eq. 20b
    inputs: {<<: *SH4, P: 4400 kN, Vu: 100 kN, Vu_max: 950 kN, phi: 0.9, a: 60 mm}
    status: out-of-scope
    violates: [crushed-strut]
