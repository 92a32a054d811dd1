format: 1
family: seible-cfft-shear
edition: "1996"
revision: 2
title: Seible and others, concrete plus FRP tube in shear
short_title: Seible and others (1996)
kind: research
applies_to: [cfft]
limit_state: shear
source:
  citation: >-
    Seible and others (1996), as restated by Ahmad, I., Zhu, Z., Mirmiran, A., and Fam, A., Shear Strength Prediction of Deep CFFT
    Beams, Eq. 1 to 3.
  provenance: restated
include: [frp-wall, optional-phi]

inputs:
  gamma:
    title: Factor on the concrete, which falls as the ductility demand rises
    clause: Eq. 2
    dimension: number
    min: 0.1
    max: 0.29
    default: 0.1
    note: The source gives the range 0.1 to 0.29. The default is the lowest value.
  windings:
    title: Layers of the wall, one for each winding angle
    clause: Eq. 3
    items:
      t: {title: Thickness, symbol: t_j, dimension: length, above: 0, plausible: [0.05 mm, 40 mm]}
      f: {title: Tensile strength normal to the 45° plane, symbol: f_45, dimension: stress, above: 0, plausible: [5 MPa, 4000 MPa]}

steps:
  - id: Vc
    title: Shear strength of the concrete
    clause: Eq. 2
    dimension: force
    formula: gamma * sqrt(fc * [1 MPa]) * 0.8 * Ac
    note: The gross area of the concrete is taken as that of the core.
    erratum: The copy consulted has lost the root, which is read with MPa.
  - id: Vj
    title: Shear strength of the tube
    clause: Eq. 3
    dimension: force
    cases:
      - {when: given(windings), formula: pi / 2 * D * sum(windings.t * windings.f)}
      - {formula: pi / 2 * D * t * fj}
    note: Unless windings are given, the wall counts as one layer with the strength of the whole laminate.
  - {id: Vn, title: Nominal shear strength, clause: Eq. 1, dimension: force, formula: Vc + Vj}
  - id: M_tube
    title: Moment at which the tube alone ruptures
    clause: &ours Limit set by CompositeShear
    symbol: M_tube
    dimension: moment
    when: given(a) and given(Vu) and (given(f_axial) or given(plies))
    formula: ffu * pi * (D^4 - Dc^4) / (32 * D)
    note: FRP does not yield, so the wall is elastic up to its axial strength. The core is not counted. This is not a design strength.

limits:
  - id: plastic-moment
    when: given(M_tube)
    require: Vu * a <= M_tube
    else: no-pass
    clause: *ours
    why: The moment, Vu times a, is more than the tube alone can carry, so the member may fail in bending.
  - id: unknown-flexure
    when: given(a) and given(Vu) and Vu > 0
    require: given(M_tube)
    else: no-pass
    clause: *ours
    why: The member carries a moment, Vu times a, and the wall's strength along the axis is not given. Give f_axial or plies.
  - id: short-span
    when: given(a)
    require: a >= D
    else: out-of-scope
    clause: *ours
    why: The span is too short for the 45° crack that the equation assumes. Use a strut-and-tie model.
  - id: range-concrete
    require: fc <= [90 MPa]
    else: out-of-scope
    clause: *ours
    why: The concrete is far stronger than the equation was made for.
  - id: windings-fit
    when: given(windings)
    require: sum(windings.t) <= 1.01 * t
    else: invalid
    why: The windings are thicker than the wall. Check them against t.
  - id: deep-beam
    when: given(a)
    require: a >= 2 * D
    else: warning
    why: The equation assumes a uniform field of 45° cracks, but all of this span is within a diameter of the load or the support.

notes:
  - {id: flexure, warn: true, text: "Check flexure separately. Ahmad and others found that it governed the tubes tested, even at a span of one diameter."}
  - id: layer-sum
    when: given(windings)
    warn: true
    text: Adding the layers ignores how they interact, and can give more than the laminate resists.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {tube: Vj, concrete: Vc}}

covers:
  - {clause: Eq. 1, subject: Shear strength of the concrete and the FRP tube, covered: true}
  - {clause: Not in the source, subject: "Creep rupture, fatigue and exposure of the FRP wall", covered: false}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [tsai_wu, t_plies, laminate_axial, laminate_diagonal, ffu, fj, phi, Vr, gamma, windings, Vc, Vj, Vn]

examples:
  - name: A measured wall
    from: Separate calculation
    inputs: &beam {D: 300 mm, t: 6 mm, fc: 40 MPa, f_diagonal: 120 MPa}
    expect: {Vc: 32.961 kN, Vj: 339.292 kN, Vn: 372.253 kN}
    tolerance: 0.01%
  - name: Two winding angles, with little ductility demand
    from: Separate calculation
    inputs: {<<: *beam, a: 900 mm, gamma: 0.29, windings: [{t: 4 mm, f: 200 MPa}, {t: 2 mm, f: 60 MPa}], phi: 0.65, Vu: 350 kN}
    expect: {Vc: 95.586 kN, Vj: 433.540 kN, Vr: 343.932 kN}
    status: fail
    violates: [layer-sum]
    tolerance: 0.01%
  - {name: A deep beam, from: St Venant's principle, inputs: {<<: *beam, a: 300 mm}, violates: [deep-beam]}
  - name: A moment that the tube carries
    from: 250 MPa × π (300⁴ − 288⁴) / (32 × 300) mm³ = 99.8 kN·m
    inputs: &loaded {<<: *beam, a: 900 mm, f_axial: 250 MPa, phi: 0.65, Vu: 110 kN}
    expect: {M_tube: 99.835 kN-m}
    status: pass
  - name: One that it does not
    from: 250 MPa × π (300⁴ − 288⁴) / (32 × 300) mm³ = 99.8 kN·m
    inputs: {<<: *loaded, Vu: 112 kN}
    status: out-of-scope
    violates: [plastic-moment]
  - name: A moment, with no strength along the axis given
    from: 270 kN × 3 m = 810 kN·m
    inputs: {<<: *beam, a: 3 m, phi: 0.75, Vu: 270 kN}
    status: out-of-scope
    violates: [unknown-flexure]
  - name: A wall wound at 45°, to the first ply's failure
    from: Separate calculation
    inputs:
      D: 300 mm
      a: 900 mm
      fc: 40 MPa
      phi: 0.65
      Vu: 900 kN
      plies:
        - &glass {angle: 45 deg, t: 3 mm, E1: 39 GPa, E2: 8.6 GPa, G12: 3.8 GPa, nu12: 0.28, F1t: 1080 MPa, F1c: 620 MPa, F2t: 39 MPa, F2c: 128 MPa, F6: 89 MPa}
        - {<<: *glass, angle: -45 deg}
    expect: {fj: 109.12 MPa}
    status: fail
  - name: A very short span and very strong concrete
    from: The limits
    inputs: {<<: *beam, a: 200 mm, fc: 120 MPa}
    status: out-of-scope
    violates: [short-span, range-concrete]
