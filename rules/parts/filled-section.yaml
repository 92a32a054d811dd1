format: 1
part: filled-section
title: Section properties of a filled tube with bars, for its strength in compression and bending
include: [{part: unknown-corners, for: [rectangular-cfst]}]

steps:
  - {id: Ag, title: Gross area of the section, clause: Geometry, dimension: area, formula: As + Ac}
  - {id: Ac_net, title: "Area of the concrete, less the bars", clause: Geometry, symbol: "A_c,net", dimension: area, formula: Ac - Asr}
  - {id: Psr, title: Yield force of the bars, clause: Plastic section, dimension: force, formula: "if(Asr > 0, Asr * Fyr, 0)"}

  - {id: Lc_max, for: &round [circular-cfst], title: Longer effective length, clause: Geometry, symbol: "L_c,max", dimension: length, formula: "max(Lc, Lc_lateral)"}
  - {id: Isr, for: *round, title: Second moment of area of the bars, clause: Geometry, dimension: inertia, formula: "if(has_cage, Asr * D_cage^2 / 8, 0)"}
  - {id: Ic, for: *round, title: Second moment of area of the concrete, clause: Geometry, dimension: inertia, formula: pi * Dc^4 / 64 - Isr}

  - {id: ro, for: &box [rectangular-cfst], title: Outside radius of the corners, clause: Geometry, dimension: length, formula: "if(corners == 'rounded', r_corner, 0)"}
  - {id: ri, for: *box, title: Inside radius of the corners, clause: Geometry, dimension: length, formula: "if(corners == 'rounded', ro - t, 0)"}
  - id: I_core
    for: *box
    title: Second moment of area of the core
    clause: Geometry
    dimension: inertia
    formula: Bc * Hc^3 / 12 - (4 - pi) * ri^2 * (Hc / 2 - 0.2234 * ri)^2 - 0.0302 * ri^4
    note: The last two terms take off the rounded corners.
  - id: Is
    for: *box
    title: Second moment of area of the tube
    clause: Geometry
    dimension: inertia
    formula: B * H^3 / 12 - (4 - pi) * ro^2 * (H / 2 - 0.2234 * ro)^2 - 0.0302 * ro^4 - I_core
  - id: Isr
    for: *box
    title: Second moment of area of the bars
    clause: Geometry
    dimension: inertia
    formula: if(has_cage, Asr / n_sr * H_cage^2 * ((n_bars_B - 2) / 2 + n_bars_H * (n_bars_H + 1) / (6 * (n_bars_H - 1))), 0)
  - {id: Ic, for: *box, title: Second moment of area of the concrete, clause: Geometry, dimension: inertia, formula: I_core - Isr}
  - id: I_core_lat
    for: *box
    title: Second moment of area of the core, lateral plane
    clause: Geometry
    dimension: inertia
    formula: Hc * Bc^3 / 12 - (4 - pi) * ri^2 * (Bc / 2 - 0.2234 * ri)^2 - 0.0302 * ri^4
  - id: Is_lat
    for: *box
    title: Second moment of area of the tube, lateral plane
    clause: Geometry
    symbol: "I_s,lat"
    dimension: inertia
    formula: H * B^3 / 12 - (4 - pi) * ro^2 * (B / 2 - 0.2234 * ro)^2 - 0.0302 * ro^4 - I_core_lat
  - id: Isr_lat
    for: *box
    title: Second moment of area of the bars, lateral plane
    clause: Geometry
    symbol: "I_sr,lat"
    dimension: inertia
    formula: if(has_cage, Asr / n_sr * B_cage^2 * ((n_bars_H - 2) / 2 + n_bars_B * (n_bars_B + 1) / (6 * (n_bars_B - 1))), 0)
  - {id: Ic_lat, for: *box, title: "Second moment of area of the concrete, lateral plane", clause: Geometry, symbol: "I_c,lat", dimension: inertia, formula: I_core_lat - Isr_lat}
  - id: corner_loss
    for: *box
    title: Maximum loss of strength or stiffness if the corners are rounded
    clause: Geometry
    symbol: k_corner
    dimension: number
    formula: (4 - pi) * t * (t + 2 * ri_rounded) * max(H^2 / Is, B^2 / Is_lat) / 4

notes:
  - id: bars-not-placed
    when: Asr > 0 and not has_cage
    warn: true
    text: >-
      The position of the bars is not given, so they count in axial strength only, and their detailing is not checked.
      Give the number of bars and the size of the cage to count them in bending and stiffness.
