format: 1
member_kind: circular-cfst
revision: 2
title: Circular concrete-filled steel tube
include: [filled-tube, round-loads, span-of-member, corrosion, bar-cage, effective-length]

inputs:
  D: {title: Outside diameter, dimension: length, above: 0, plausible: [40 mm, 6 m]}

limits:
  - require: t < D / 2
    else: invalid
    why: The wall leaves no core. Make t less than half of D, and check the units of both.
  - require: Asr < Ac
    when: Asr > 0 and t < D / 2
    else: invalid
    why: The bars do not fit in the core. Check Asr and its unit.

steps:
  - {id: Dc, title: Diameter of the core, clause: Geometry, dimension: length, formula: D - 2 * t}
  - {id: As, title: Area of the tube, clause: Geometry, dimension: area, formula: pi * t * (D - t)}
  - {id: Ac, title: Area of the core, clause: Geometry, dimension: area, formula: pi * Dc^2 / 4}
  - {id: Is, title: Second moment of area of the tube, clause: Geometry, dimension: inertia, formula: pi * (D^4 - Dc^4) / 64}
  - {id: p, title: Inner perimeter of the tube, clause: Geometry, dimension: length, formula: pi * Dc}
  - {id: C, title: Outer perimeter of the tube, clause: Geometry, dimension: length, formula: pi * D}

drawing:
  - {shape: circle, diameter: D, fill: steel}
  - {shape: circle, diameter: Dc, fill: concrete}
  - {shape: circle, when: has_cage, count: n_bars, at: [0, D_cage / 2], diameter: d_bar, fill: steel}
  - {shape: dimension, when: has_cage, from: [-D_cage / 2, 0], to: [D_cage / 2, 0], side: below, label: Cage, show: D_cage}
  - {shape: dimension, from: [-D / 2, 0], to: [D / 2, 0], side: below, show: D}
  - {shape: callout, at: [0.4 * (D - t), 0.3 * (D - t)], show: t}
  - {shape: callout, at: [0.2 * D, -0.15 * D], show: fc}
  - {shape: callout, when: has_cage, at: [0, D_cage / 2], label: "Bars:", show: n_bars}
  - {shape: callout, when: corrosion > 0, at: [0.48 * D, 0.14 * D], label: Corrosion, show: corrosion}

sample:
  rules: [aashto-lrfd-shear@2014]
  inputs: {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi, a: 12 in, Vu: 450 kip}
