format: 1
family: ahmad-cfft-shear
edition: "2005"
revision: 2
title: Ahmad and others, strut-and-tie model of a deep FRP tube
short_title: Ahmad and others (2005)
kind: research
applies_to: [cfft]
limit_state: shear
source:
  citation: >-
    Ahmad, I., Zhu, Z., Mirmiran, A., and Fam, A. Shear Strength Prediction of Deep CFFT Beams. Eq. 4 to 9.
    The copy consulted has no date, so the year 2005 is unverified.
  provenance: inferred
  note: >-
    The truss is reconstructed from the paper's text, since the copy consulted lacks its figures and tables. For the same reason its
    beam S-9 cannot be rerun, so no test validates this reconstruction.
include: [frp-wall, optional-phi]

inputs:
  load_points: {title: "Loads on the beam: one at mid-span, or two placed symmetrically", choices: [one, two], default: one}
  strut_width:
    title: Width of the struts and nodes
    choices: [paper, core]
    default: paper
    note: Ahmad and others take 0.8 of the core's diameter. With core, the width is that of the concrete in the node under the load.
  tube_share:
    title: Fraction of the shear that goes through the fan struts and the tube
    symbol: k
    dimension: number
    min: 0
    max: 1
    note: Without it, the fraction that gives the highest shear capacity is used. The paper starts from 0.5 and iterates.

steps:
  - {id: h_load, title: Depth of the node under the load, clause: C-C-C node, symbol: h_B, dimension: length, formula: 0.3 * D}
  - id: y_tie
    title: Depth of the tie below the axis
    clause: Eq. 7
    dimension: length
    formula: (D - t) / pi
    note: The tie lies at the centroid of the lower half of the tube.
  - {id: z, title: Lever arm, clause: Eq. 6, dimension: length, formula: D / 2 - h_load / 2 + y_tie, erratum: The paper writes it αD.}
  - id: h_support
    title: Depth of the node at the support
    clause: C-C-T node
    symbol: h_A
    dimension: length
    formula: D - 2 * y_tie
    provenance: inferred
    note: The node is centred on the tie and reaches the underside of the tube.
  - id: l_load
    title: Bearing under the load that serves this span
    clause: C-C-C node
    symbol: l_B
    dimension: length
    formula: if(load_points == 'one', L_load / 2, L_load)
    note: For a single load at midspan, each shear span takes half of the bearing. With two loads, each span has a whole bearing.
    provenance: inferred
  - {id: y_load, title: Height of the underside of the load's node above the axis, clause: Geometry, symbol: y_B, dimension: length, formula: D / 2 - h_load}
  - id: A_load
    title: Area of the core within the node under the load
    clause: Geometry
    symbol: A_B
    dimension: area
    formula: Dc^2 / 4 * acos(2 * y_load / Dc) / [1 rad] - y_load * sqrt(Dc^2 / 4 - y_load^2)
  - {id: b_core, title: Mean width of the core within that node, clause: Geometry, dimension: length, formula: A_load / h_load}
  - id: b
    title: Width of the struts and nodes
    dimension: length
    cases:
      - {when: strut_width == 'paper', clause: Fig. 5, formula: 0.8 * Dc}
      - {clause: Engineer's choice, formula: b_core}
    note: The paper calls this conservative for a strut. At the nodes, near the top and bottom, it is more than the core's mean width.

  - {id: nu1, title: Efficiency factor for cracking, clause: Eq. 8, dimension: number, formula: 0.8}
  - id: nu2
    title: Efficiency factor for the concrete's strength
    clause: Eq. 9b
    dimension: number
    formula: 0.55 + 1.25 / sqrt(fc / [1 MPa])
    erratum: The copy consulted has lost the root. With it, the forms in psi and MPa agree.
  - {id: fce, title: Strength of a strut, clause: Eq. 8, dimension: stress, formula: nu1 * nu2 * fc}
  - {id: f_support, title: Strength of the node at the support, clause: C-C-T node, symbol: f_A, dimension: stress, formula: 0.75 * fc}
  - {id: f_load, title: Strength of the node under the load, clause: C-C-C node, symbol: f_B, dimension: stress, formula: 0.85 * fc}
  - {id: Tf, title: Strength of the tie, clause: Eq. 7, dimension: force, formula: pi * t / 2 * (D - t) * 1.29 * ffu / 2}
  - id: qj
    title: Shear carried by diagonal tension in the tube, per unit length of span
    clause: From Eq. 3
    dimension: force / length
    formula: pi / 2 * t * fj
    provenance: inferred
    note: Eq. 3 is for a 45° crack, which crosses a length D of the span.

  - {id: theta, title: Slope of the direct strut, clause: Geometry, dimension: angle, formula: atan(z / a)}
  - {id: theta_min, title: Flattest slope of a strut, clause: Strut angles, dimension: angle, formula: "[25 deg]"}
  - {id: theta_max, title: Steepest slope of a strut, clause: Strut angles, dimension: angle, formula: "[65 deg]"}
  - {id: x_min, title: Run of the steepest strut, clause: Strut angles, dimension: length, formula: z / tan(theta_max)}
  - {id: x_max, title: Run of the flattest strut, clause: Strut angles, dimension: length, formula: z / tan(theta_min)}
  - id: Le
    title: Effective length of the tube
    clause: Assumption 2
    dimension: length
    formula: max(0, min(a - 2 * x_min, 2 * x_max - a))
    provenance: inferred
    note: This is the middle part of the span that admissible struts reach from both the load and the support.
  - id: n
    title: Number of strips of tube, each hung between two fan struts
    clause: Assumption 3
    dimension: number
    formula: ceil(Le / x_min)
    provenance: inferred
    note: This gives what the paper describes, no fan struts at a/D = 0.5 and two at 0.75.
  - id: split
    title: Division of the shear between the direct strut and the fans
    clause: Eq. 5
    choices: [strongest, given]
    formula: if(given(tube_share), 'given', 'strongest')
  - id: Vshear
    title: "Shear capacity: a strut crushes or the tube ruptures diagonally"
    clause: Eq. 4 and 5
    symbol: V_shear
    dimension: force
    hook: strut-and-tie
    with:
      a: a
      z: z
      b: b
      Le: Le
      n: n
      fce: fce
      Tf: Tf
      qj: qj
      lA: L_support
      hA: h_support
      fA: f_support
      lB: l_load
      hB: h_load
      fB: f_load
      split: split
      k_given: if(given(tube_share), tube_share, 0)
  - {id: Vflexure, title: "Flexural capacity: the tie ruptures", clause: Eq. 6, symbol: V_flex, dimension: force, formula: Tf * z / a}
  - {id: Vbearing, title: "Bearing capacity: a node crushes", clause: Nodal zones, symbol: V_bearing, dimension: force, formula: Vshear.bearing}
  - id: Vn
    title: Nominal strength, as the shear in the span
    clause: Eq. 5 and 6
    dimension: force
    formula: min(Vshear, Vflexure, Vbearing)
    note: The paper's Pu is the whole load on the beam, which is twice this.
  - id: V_core
    title: Shear strength of struts and nodes limited to the width of the core
    clause: Not in the paper
    dimension: force
    when: strut_width == 'paper'
    formula: min(Vshear, Vbearing) * b_core / b
  - id: mode
    title: Failure mode
    clause: Failure modes
    choices: [shear, flexure, bearing]
    cases:
      - {when: Vn == Vshear, formula: "'shear'"}
      - {when: Vn == Vflexure, formula: "'flexure'"}
      - {formula: "'bearing'"}
  - {id: Vj, title: Shear in the fan struts and the tube, clause: Eq. 5, dimension: force, formula: Vshear.tube_share * Vn}
  - {id: Vc, title: Shear in the direct strut, clause: Eq. 5, dimension: force, formula: Vn - Vj}
  - id: criticality
    informative: true
    title: Shear criticality
    clause: Fig. 6 to 9
    symbol: r
    dimension: number
    formula: Vshear / Vflexure
    note: Below 1, the beam fails in shear before it fails in flexure.

limits:
  - id: bearings-apart
    require: (L_support + L_load) / 2 <= a
    else: out-of-scope
    why: The bearings overlap, so part of the load passes straight down to the support.
  - id: long-span
    require: theta >= theta_min
    else: out-of-scope
    why: The span is too long for a direct strut. Treat the member as a slender beam.
  - {id: short-span, require: theta <= theta_max, else: out-of-scope, why: The span is too short for an inclined strut.}
  - id: wide-nodes
    when: strut_width == 'paper'
    require: Vn <= V_core
    else: warning
    why: >-
      The strength relies on the paper's width of the struts, which makes the nodes larger than the concrete that is there.
      Set strut_width to core to count that concrete only.
  - id: missing-concrete
    when: strut_width == 'paper' and given(Vu) and given(Vr) and Vu <= Vr
    require: Vu <= Vr * V_core / Vn
    else: no-pass
    clause: &ours Limit set by CompositeShear
    why: The check may fail with struts and nodes no wider than the core. Set strut_width to core to find out.
  - id: axial-fibres
    when: given(plies)
    require: sum(plies.t * sin(plies.angle)^2) >= 0.1 * t_plies
    else: no-pass
    clause: *ours
    why: Nearly all the fibres run along the axis. The paper finds that such a tube splits, which its model does not check.
  - id: axial-strain
    clause: *ours
    when: given(plies) and not given(f_axial) and laminate_failure == 'last-ply'
    require: laminate_axial.strain <= 0.03
    else: no-pass
    why: >-
      The laminate reaches its strength along the axis only at a large strain, where lamination theory is doubtful. Give a measured
      f_axial, or set laminate_failure to first-ply.

notes:
  - {id: shear, when: mode == 'shear' and theta >= theta_min, warn: true, text: "The beam fails in shear before flexure, which can be brittle."}
  - {id: flexure, when: mode == 'flexure', warn: true, text: Flexure governs. The strength is the shear at which the tie ruptures.}
  - {id: bearing, when: mode == 'bearing', warn: true, text: Bearing governs. The strength is the shear at which a node crushes.}
  - {id: no-fans, when: given(tube_share) and n == 0, warn: true, text: "The span has no room for fan struts, so tube_share is not used."}
  - The model needs full bond between the tube and the core, with the tube anchored beyond the support (assumption 4).
  - Each bearing is taken to be a saddle at least as wide as the struts. The member carries no axial load.
  - Splitting along the axis is not checked. The paper finds tubes with only axial fibres, such as pultruded ones, prone to it.
  - The tie and the tube's diagonal tension are checked one at a time, as in the paper, though the same wall carries both.
  - The compression that the fan struts put in the top of the tube is shown but not checked. The paper gives it no limit.

result: {nominal: Vn, design: Vr, demand: Vu, shares: {tube: Vj, concrete: Vc}}

covers:
  - {clause: Eq. 4 to 9, subject: "Shear, flexure and bearing of a deep beam, by a strut-and-tie model", covered: true}
  - {clause: Not in the source, subject: "Creep rupture, fatigue and exposure of the FRP wall", covered: false}
  - {clause: Not in the source, subject: Splitting of the tube along its axis, covered: false}
  - {clause: Not in the source, subject: Axial load, covered: false}
  - {clause: Not in the source, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [tsai_wu, t_plies, laminate_axial, laminate_diagonal, ffu, fj, phi, Vr, load_points, strut_width, tube_share, h_load, y_tie,
  z, h_support, l_load, y_load, A_load, b_core, b, nu1, nu2, fce, f_support, f_load, Tf, qj, theta, theta_min, theta_max, x_min, x_max, Le,
  n, split, Vshear, Vflexure, Vbearing, Vn, V_core, mode, Vj, Vc, criticality]

examples:
  - name: A span of one diameter fails in flexure
    from: Separate calculation
    inputs: &beam {D: 300 mm, t: 6 mm, a: 300 mm, fc: 40 MPa, L_support: 100 mm, L_load: 150 mm, f_axial: 250 MPa, f_diagonal: 120 MPa}
    expect: {z: 198.583 mm, fce: 23.9246 MPa, Tf: 446.805 kN, n: 2, Vshear: 391.640 kN, Vbearing: 556.572 kN, Vn: 295.760 kN, criticality: 1.3242, mode: flexure}
    violates: [flexure]
    tolerance: 0.01%
  - name: Half a diameter has the direct strut alone
    from: Separate calculation
    inputs: {<<: *beam, a: 150 mm, phi: 0.65, Vu: 200 kN}
    expect: {n: 0, Vj: 0 kN, Vn: 501.826 kN, Vr: 326.187 kN, mode: shear, Vshear.element: struts}
    status: pass
    tolerance: 0.01%
  - name: Struts no wider than the core is at the load
    from: Separate calculation
    inputs: {<<: *beam, a: 225 mm, strut_width: core}
    expect: {A_load: 15805.9 mm2, b: 175.622 mm, Vbearing: 447.835 kN, Vn: 334.036 kN, mode: shear}
    tolerance: 0.01%
  - name: A short bearing crushes its node
    from: Separate calculation
    inputs: {<<: *beam, a: 150 mm, L_support: 30 mm}
    expect: {Vshear: 404.423 kN, Vn: 207.36 kN, mode: bearing, Vshear.element: support-node}
    violates: [bearing, wide-nodes]
    tolerance: 0.01%
  - name: Each of two loads has a whole bearing
    from: Separate calculation
    inputs: {<<: *beam, a: 150 mm, load_points: two, tube_share: 0.5}
    expect: {Vshear: 650.103 kN, Vbearing: 691.2 kN, Vn: 591.520 kN, Vshear.element: tie}
    violates: [no-fans]
    tolerance: 0.01%
  - name: Half of the shear forced through the tube
    from: Separate calculation
    inputs: {<<: *beam, a: 225 mm, tube_share: 0.5}
    expect: {n: 1, Vn: 90.022 kN, Vj: 45.011 kN, Vshear.element: tube}
    tolerance: 0.01%
  - name: A wall given as plies
    from: Separate calculation
    inputs: &wound
      D: 300 mm
      a: 300 mm
      fc: 40 MPa
      L_support: 100 mm
      L_load: 150 mm
      laminate_failure: last-ply
      plies:
        - &glass {angle: 10 deg, t: 1.5 mm, E1: 39 GPa, E2: 8.6 GPa, G12: 3.8 GPa, nu12: 0.28, F1t: 1080 MPa, F1c: 620 MPa, F2t: 39 MPa, F2c: 128 MPa, F6: 89 MPa}
        - {<<: *glass, angle: -10 deg}
        - {<<: *glass, angle: 88 deg, t: 3 mm}
    expect: {t: 6 mm, ffu: 410.696 MPa, fj: 98.572 MPa, Vshear.element: struts-and-tube}
    violates: [shear]
    tolerance: 0.01%
  - {name: The same to the first ply's failure, from: Separate calculation, inputs: {<<: *wound, laminate_failure: first-ply}, expect: {ffu: 105.00 MPa, fj: 91.911 MPa}}
  - name: A quasi-isotropic wall
    from: Separate calculation
    inputs: {<<: *wound, plies: [{<<: *glass, angle: 0 deg, t: 2 mm}, {<<: *glass, angle: 45 deg, t: 1 mm}, {<<: *glass, angle: -45 deg, t: 1 mm}, {<<: *glass, angle: 90 deg, t: 2 mm}]}
    expect: {ffu: 423.777 MPa, fj: 242.002 MPa}
    tolerance: 0.01%
  - name: A matrix so tough that it cracks only at a large strain
    from: 400 MPa / 8.6 GPa = 4.7%
    inputs: {<<: *wound, plies: [{<<: *glass, angle: 90 deg, t: 6 mm, F2t: 400 MPa, F2c: 400 MPa, F6: 200 MPa}]}
    expect: {ffu: 400 MPa}
    violates: [axial-strain, diagonal-strain]
  - {name: Axial fibres only, from: Fig. 6, inputs: {<<: *wound, plies: [{<<: *glass, angle: 0 deg, t: 6 mm}]}, expect: {ffu: 1080 MPa}, violates: [axial-fibres]}
  - {name: A measured strength comes before the plies, from: The input, inputs: {<<: *wound, t: 6 mm, f_axial: 250 MPa}, expect: {ffu: 250 MPa, fj: 98.572 MPa}}
  - {name: A wall thicker than its plies, from: 410.696 MPa × 6/8, inputs: {<<: *wound, t: 8 mm}, expect: {ffu: 308.02 MPa}, violates: [ply-thickness]}
  - {name: Two diameters, from: Strut angles, inputs: {<<: *beam, a: 600 mm}, expect: {Le: 251.73 mm}, status: out-of-scope, violates: [long-span]}
  - {name: A fifth of a diameter, from: Strut angles, inputs: {<<: *beam, a: 60 mm}, status: out-of-scope, violates: [short-span, bearings-apart]}
  - name: A load that relies on concrete outside the core
    from: The width of the struts
    inputs: {<<: *beam, a: 150 mm, phi: 0.65, Vu: 300 kN}
    status: out-of-scope
    violates: [missing-concrete]
