format: 1
family: gb-50936-shear
edition: "2014"
revision: 2
title: GB 50936-2014, unified theory for a filled tube in shear
short_title: GB 50936-2014 §5.1.4
kind: code
applies_to: [circular-cfst, rectangular-cfst, encased-cfst]
limit_state: shear
source:
  citation: GB 50936-2014. Technical Code for Concrete Filled Steel Tubular Structures, 5.1.4, as restated by Yang and others (2021).
  provenance: restated
  erratum: >-
    Table 4 of Yang and others (2021) prints the product of the two coefficients as 1.083. It is 1.098, which their Table 5 uses.
include:
  - {part: axial-capacity, for: [circular-cfst, rectangular-cfst]}
  - {part: round-tube-range, for: [circular-cfst]}
  - {part: shear-guards, for: [circular-cfst, rectangular-cfst]}
  - {part: greatest-shear, for: [circular-cfst, rectangular-cfst]}
  - {part: encased-tube, for: [encased-cfst]}

inputs:
  f:
    title: Design strength of the steel
    dimension: stress
    above: 0
    plausible: [150 MPa, 1200 MPa]
    note: The code works with the design strength that Chinese standards list for the grade and thickness.

limits:
  - id: design_strength
    when: given(f)
    require: f <= Fy
    else: invalid
    why: The design strength of the steel is above its yield stress. Check f and Fy.
  - id: shape
    for: [rectangular-cfst]
    require: max(B, H) <= 1.5 * min(B, H)
    else: out-of-scope
    clause: &ours Limit set by CompositeShear
    why: The equation is for round and square sections, and this one is far from square.
  - id: webs
    for: [rectangular-cfst]
    when: B != H and given(Vu) and given(f) and Vu <= Vr
    require: if(given(V_elsewhere), V_elsewhere, Vu) <= 2 * t * H * f / sqrt(3)
    else: no-pass
    clause: *ours
    why: The equation is for round and square sections. This one is not square, and the shear is more than its webs carry at yield.
  - &wall
    id: range-wall
    for: [rectangular-cfst]
    require: max(B, H) / t <= 3.00 * sqrt(Es / Fy)
    else: out-of-scope
    clause: *ours
    why: The wall is slender, and may buckle before it yields in shear.
  - {<<: *wall, for: [encased-cfst], when: b_tube > 0, require: b_tube / t <= 3.00 * sqrt(Es / Fy)}
  - id: range-steel
    for: [rectangular-cfst, encased-cfst]
    require: Fy <= [550 MPa]
    else: out-of-scope
    clause: *ours
    why: The steel is stronger than any that was tested.
  - &fill
    id: range-fill
    for: [rectangular-cfst]
    when: given(fc) and given(Vu)
    require: fc >= [17 MPa]
    else: no-pass
    clause: *ours
    why: The equation relies on the fill to hold the wall, and this concrete is weaker than structural concrete.
  - {<<: *fill, for: [encased-cfst], when: (given(fc_core) or given(fc)) and given(Vu), require: "if(given(fc_core), fc_core, fc) >= [17 MPa]"}

steps:
  - {id: alpha, title: Steel ratio, clause: 5.1.4, symbol: α_sc, dimension: number, formula: As / Ac}
  - {id: Asc, title: Area of the tube and its core, clause: 5.1.4, dimension: area, formula: As + Ac}
  - id: fsv_n
    title: Nominal shear stress of the composite section
    clause: 5.1.4
    symbol: "f_sv,n"
    dimension: stress
    formula: 1.547 * Fy * alpha / (alpha + 1)
    note: The code's expression, with the yield stress in place of the design strength.
  - id: Vn
    title: Nominal shear strength
    clause: 5.1.4
    dimension: force
    formula: 0.71 * fsv_n * Asc
    note: This comes to 1.098 Fy As, whatever the concrete and the span, so it has no separate share for the concrete.
  - {id: fsv, title: Design shear stress of the composite section, clause: 5.1.4, dimension: stress, when: given(f), formula: 1.547 * f * alpha / (alpha + 1)}
  - {id: Vr, title: Design shear strength, clause: 5.1.4, symbol: V_d, dimension: force, when: given(f), formula: 0.71 * fsv * Asc}

notes:
  - {id: no_design, when: not given(f), text: "For a design strength and a verdict, give f, the design strength of the steel."}
  - {id: scope, warn: true, text: "The code's own limits on materials and wall slenderness were not available, and are not checked."}
  - id: tests
    for: [circular-cfst]
    warn: true
    text: The nominal strength is above the measured one in 104 of the 135 round shear tests that Kenarangi and Bruneau (2019) collect.
  - {id: encasement, for: [encased-cfst], text: Only the tube and its core count. The encasement and its ties add nothing.}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vn}}

covers:
  - {clause: 5.1.4, subject: Shear strength of a solid filled section, covered: true}
  - {clause: Not restated, subject: The code's own limits on materials and wall slenderness, covered: false}
  - {clause: Not restated, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not restated, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [f, alpha, Asc, fsv_n, Vn, fsv, Vr]

examples:
  - name: SH4
    from: Separate calculation
    inputs: &SH4 {D: 323.85 mm, t: 5.9 mm, Fy: 399.9 MPa, Vu: 2000 kN}
    expect: {Vn: 2588.58 kN}
    status: computed
  - {name: With a design strength, from: Separate calculation, inputs: {<<: *SH4, f: 305 MPa}, expect: {Vr: 1974.28 kN}, status: fail}
  - name: A 300 × 200 × 8 box
    from: Separate calculation
    member: rectangular-cfst
    inputs: {B: 200 mm, H: 300 mm, t: 8 mm, Fy: 235 MPa}
    expect: {Vn: 1998.86 kN}
  - name: C-120
    from: Yang and others (2021), Table 5
    member: encased-cfst
    inputs: {b: 300 mm, h: 300 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa}
    expect: {Vn: 586 kN}
    tolerance: 1%
  - name: A box whose webs carry the shear
    from: 2 × 8 × 300 × 215 / √3 = 596 kN
    member: rectangular-cfst
    inputs: &box {B: 200 mm, H: 300 mm, t: 8 mm, corners: square, Fy: 235 MPa, f: 215 MPa, fc: 30 MPa, Vu: 590 kN}
    status: pass
  - name: One whose webs do not
    from: 2 × 8 × 300 × 215 / √3 = 596 kN
    member: rectangular-cfst
    inputs: {<<: *box, Vu: 600 kN}
    status: out-of-scope
    violates: [webs]
  - name: "A flat, slender box of strong steel with no concrete"
    from: The limits
    member: rectangular-cfst
    inputs: {<<: *box, B: 600 mm, Fy: 690 MPa, fc: 0 MPa}
    status: out-of-scope
    violates: [shape, range-wall, range-steel, range-fill]
  - name: "A moment, with no bars, depth or concrete given"
    from: The limits
    member: encased-cfst
    inputs: {b: 300 mm, h: 300 mm, b_tube: 120 mm, t: 4 mm, Fy: 288 MPa, f: 260 MPa, a: 200 mm, Vu: 100 kN}
    status: pass
  - name: A greatest shear that the webs do not carry
    from: 2 × 8 × 300 × 215 / √3 = 596 kN
    member: rectangular-cfst
    inputs: {<<: *box, Vu: 100 kN, Vu_max: 600 kN}
    status: out-of-scope
    violates: [webs]
  - name: A greatest shear beyond the strength
    from: 1974 kN, as above
    inputs: {<<: *SH4, f: 305 MPa, Vu: 100 kN, Vu_max: 2000 kN}
    status: out-of-scope
    violates: [greatest-shear]
  - name: An encased tube with a weak core
    from: The limits
    member: encased-cfst
    inputs: {b: 500 mm, h: 500 mm, b_tube: 400 mm, t: 12 mm, Fy: 345 MPa, f: 305 MPa, fc: 30 MPa, Vu: 6000 kN, fc_core: 10 MPa}
    status: out-of-scope
    violates: [range-fill]
  - name: An encased tube with a slender wall
    from: b/t = 233, against 3.00 √(200000 / 345) = 72
    member: encased-cfst
    inputs: {b: 300 mm, h: 300 mm, b_tube: 280 mm, t: 1.2 mm, Fy: 345 MPa, f: 305 MPa, fc: 30 MPa, Vu: 440 kN}
    status: out-of-scope
    violates: [range-wall]
  - name: A greatest lateral shear with no lateral shear to check
    from: The limits
    member: rectangular-cfst
    inputs: {<<: *box, Vu: 100 kN, Vu_max_lateral: 600 kN}
    status: out-of-scope
    violates: [unchecked-lateral-shear]
