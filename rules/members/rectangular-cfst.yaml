format: 1
member_kind: rectangular-cfst
revision: 2
title: Rectangular concrete-filled steel tube
include: [filled-tube, rectangular-loads, span-of-member, corrosion, corner-radius, bar-cage, effective-length]

inputs:
  B: {title: "Outside width, across the shear", dimension: length, above: 0, plausible: [40 mm, 6 m]}
  H: {title: "Outside depth, along the shear", dimension: length, above: 0, plausible: [40 mm, 6 m]}
  corners:
    title: Corners of the tube
    choices: [square, rounded]
    default_formula: if(given(r_corner) or (given(tube_type) and tube_type != 'welded-box'), 'rounded', 'square')
    note: A welded box has square corners. An HSS has rounded ones.

limits:
  - require: t < B / 2 and t < H / 2
    else: invalid
    why: The wall leaves no core. Make t less than half of B and of H, and check the units of all three.
  - require: t <= B / 4 and t <= H / 4
    when: corners == 'rounded' and not given(r_corner) and t < B / 2 and t < H / 2
    else: invalid
    why: &overlap The rounded corners, of radius 2t, overlap. Check t, B and H, or set corners to square.
  - require: r_corner <= B / 2 and r_corner <= H / 2
    when: corners == 'rounded' and not given(r_corner) and given(t_original) and t <= B / 4 and t <= H / 4
    else: invalid
    why: *overlap
  - require: corners == 'rounded' and r_corner >= t and r_corner <= B / 2 and r_corner <= H / 2
    when: given(r_corner)
    else: invalid
    why: r_corner is the outside radius of rounded corners. Make it at least t and at most half the smaller side, or take it out.
  - require: Asr < Ac
    when: Asr > 0 and t < B / 2 and t < H / 2
    else: invalid
    why: The bars do not fit in the core. Check Asr and its unit.

steps:
  - {id: Bc, title: Width of the core, clause: Geometry, dimension: length, formula: B - 2 * t}
  - {id: Hc, title: Depth of the core, clause: Geometry, dimension: length, formula: H - 2 * t}
  - id: h
    title: Flat width of a web
    clause: Geometry
    dimension: length
    formula: if(corners == 'rounded', if(given(r_corner), H - 2 * r_corner, if(given(t_original), H - 2 * t - t_original, H - 3 * t)), H - 2 * t)
    note: Where the radius of rounded corners is not known, AISC 360, B4.1b takes the outside dimension less three times the wall.
  - id: b
    title: Flat width of a flange
    clause: Geometry
    dimension: length
    formula: if(corners == 'rounded', if(given(r_corner), B - 2 * r_corner, if(given(t_original), B - 2 * t - t_original, B - 3 * t)), B - 2 * t)
  - id: As
    title: Area of the tube
    clause: Geometry
    dimension: area
    formula: if(corners == 'rounded', 2 * t * (B + H - 2 * t) - (4 - pi) * t * (2 * r_corner - t), 2 * t * (B + H - 2 * t))
  - {id: Ac, title: Area of the core, clause: Geometry, dimension: area, formula: "if(corners == 'rounded', Bc * Hc - (4 - pi) * (r_corner - t)^2, Bc * Hc)"}
  - id: p
    title: Inner perimeter of the tube
    clause: Geometry
    dimension: length
    formula: if(corners == 'rounded', 2 * (Bc + Hc) - 2 * (4 - pi) * (r_corner - t), 2 * (Bc + Hc))
  - id: C
    title: Outer perimeter of the tube
    clause: Geometry
    dimension: length
    formula: if(corners == 'rounded', 2 * (B + H) - 2 * (4 - pi) * r_corner, 2 * (B + H))

other_plane:
  loads: [Vu_lateral, Mu_lateral, Vu_max_lateral, Mu_max_lateral]
  swap:
    {B: H, B_cage: H_cage, n_bars_B: n_bars_H, Lc: Lc_lateral, Vu: Vu_lateral, Mu: Mu_lateral, a: a_lateral,
     Vu_max: Vu_max_lateral, Mu_max: Mu_max_lateral, Vu_stations: Vu_stations_lateral, Mu_stations: Mu_stations_lateral}
  note: This is the other plane, along B. The section is turned, so B and H change places, and Vu and Mu are the lateral loads.

drawing:
  - {shape: rectangle, width: B, height: H, radius: "if(corners == 'rounded', r_corner, 0)", fill: steel}
  - {shape: rectangle, width: Bc, height: Hc, radius: "if(corners == 'rounded', r_corner - t, 0)", fill: concrete}
  - &bars {shape: circle, when: has_cage, count: n_bars_B, from: [-B_cage / 2, H_cage / 2], to: [B_cage / 2, H_cage / 2], diameter: d_bar, fill: steel}
  - {<<: *bars, from: [-B_cage / 2, -H_cage / 2], to: [B_cage / 2, -H_cage / 2]}
  - {<<: *bars, count: n_bars_H, from: [-B_cage / 2, -H_cage / 2], to: [-B_cage / 2, H_cage / 2]}
  - {<<: *bars, count: n_bars_H, from: [B_cage / 2, -H_cage / 2], to: [B_cage / 2, H_cage / 2]}
  - {shape: dimension, when: has_cage, from: [-B_cage / 2, -H_cage / 2], to: [B_cage / 2, -H_cage / 2], side: below, label: Cage, show: B_cage}
  - {shape: dimension, when: has_cage, from: [-B_cage / 2, -H_cage / 2], to: [-B_cage / 2, H_cage / 2], side: left, label: Cage, show: H_cage}
  - {shape: dimension, from: [-B / 2, -H / 2], to: [B / 2, -H / 2], side: below, show: B}
  - {shape: dimension, from: [-B / 2, -H / 2], to: [-B / 2, H / 2], side: left, show: H}
  - {shape: callout, at: [(B - t) / 2, 0.25 * H], show: t}
  - {shape: callout, at: [0.25 * Bc, -0.2 * Hc], show: fc}
  - {shape: callout, when: has_cage, at: [B_cage / 2, H_cage / 2], label: "Bars:", show: n_sr}
  - {shape: callout, when: corrosion > 0, at: [B / 2, 0.1 * H], label: Corrosion, show: corrosion}

sample:
  rules: [aisc-360-shear@2022]
  inputs: {B: 6 in, H: 10 in, corners: rounded, t: 0.349 in, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi, a: 12 in, Vu: 120 kip}
