format: 1
member_kind: cfrp-cfst
revision: 2
title: Circular concrete-filled steel tube wrapped in CFRP
include: [shear-resultant]

inputs:
  D: {title: Outside diameter of the steel tube, dimension: length, above: 0, plausible: [40 mm, 6 m]}
  t: {title: Wall thickness of the steel tube, dimension: length, above: 0, plausible: [0.8 mm, 150 mm]}
  a: {title: Shear span, dimension: length, above: 0}
  Fy: {title: Yield stress of the tube, dimension: stress, above: 0, plausible: [150 MPa, 1200 MPa]}
  fcu: {title: Cube strength of the concrete, dimension: stress, above: 0, plausible: [12 MPa, 200 MPa]}
  plies: {title: Number of CFRP plies around the tube, symbol: m_t, dimension: number, min: 0, integer: true, plausible: [0, 20]}
  t_ply: {title: Thickness of one ply, dimension: length, above: 0, plausible: [0.05 mm, 2 mm]}
  E_cfrp: {title: Modulus of the CFRP, symbol: E_cf, dimension: stress, above: 0, plausible: [50 GPa, 700 GPa]}
  strain_cfrp:
    title: Strain at which the wrap ruptures
    symbol: ε_cftr
    dimension: number
    above: 0
    below: 0.1
    plausible: [0.002, 0.02]
    note: A fraction, such as 0.0055. A wrap ruptures at a lower strain than a flat coupon does.
  Vu: {title: Required shear strength, dimension: force}

limits:
  - require: t < D / 2
    else: invalid
    why: The steel wall leaves no core. Make t less than half of D, and check the units of both.

steps:
  - {id: Dc, title: Diameter of the core, clause: Geometry, dimension: length, formula: D - 2 * t}
  - {id: As, title: Area of the tube, clause: Geometry, dimension: area, formula: pi * t * (D - t)}
  - {id: Ac, title: Area of the core, clause: Geometry, dimension: area, formula: pi * Dc^2 / 4}
  - {id: t_wrap, title: Thickness of the wrap, clause: Geometry, dimension: length, formula: plies * t_ply}

drawing:
  - {shape: circle, diameter: D + 2 * t_wrap, fill: frp, when: plies > 0}
  - {shape: circle, diameter: D, fill: steel}
  - {shape: circle, diameter: Dc, fill: concrete}
  - {shape: dimension, from: [-D / 2, 0], to: [D / 2, 0], side: below, show: D}
  - {shape: callout, at: [0.3 * (D + t_wrap), 0.4 * (D + t_wrap)], label: CFRP, show: t_wrap, when: plies > 0}
  - {shape: callout, at: [0.48 * (D - t), 0.14 * (D - t)], show: t}
  - {shape: callout, at: [0.2 * D, -0.15 * D], show: fcu}

sample:
  rules: [wang-cfrp-shear@2022]
  inputs: {D: 400 mm, t: 8 mm, a: 60 mm, Fy: 345 MPa, fcu: 50 MPa, plies: 2, t_ply: 0.167 mm, E_cfrp: 230 GPa, strain_cfrp: 0.0055}
