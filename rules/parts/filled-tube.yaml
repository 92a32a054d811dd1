format: 1
part: filled-tube
title: Wall, materials and loads of a concrete-filled steel tube of any shape

inputs:
  t:
    title: Design wall thickness
    dimension: length
    above: 0
    plausible: [0.8 mm, 150 mm]
    default_formula: if(tube_type == 'hss', 0.93 * t_nominal, t_nominal)
    clause: AISC 360, B4.2
    note: An HSS is designed with 0.93 of its nominal wall, unless it is made to ASTM A1085 or A1065 or is a welded box.
  t_nominal: {title: Nominal wall thickness, symbol: t_nom, dimension: length, above: 0, plausible: [0.8 mm, 150 mm]}
  tube_type: {title: Type of tube, choices: [hss, a1085, a1065, welded-box]}
  Fy: {title: Yield stress of the tube, dimension: stress, above: 0, plausible: [150 MPa, 1200 MPa]}
  Es: {title: Modulus of the steel, dimension: stress, above: 0, default: 200 GPa, plausible: [160 GPa, 240 GPa]}
  fc: {title: Compressive strength of the concrete, symbol: f'_c, dimension: stress, min: 0, plausible: [10 MPa, 170 MPa]}
  Ec:
    title: Modulus of the concrete
    dimension: stress
    min: 0
    plausible: [10 GPa, 65 GPa]
    default_formula: 4700 * sqrt(fc * [1 MPa])
  a: {title: Shear span, dimension: length, above: 0, default_formula: abs(Mu) / Vu}
  P: {title: "Axial load, compression positive", dimension: force, default: 0}
  Asr: {title: Area of the longitudinal bars, dimension: area, min: 0, default: 0}
  Fyr: {title: Yield stress of the longitudinal bars, dimension: stress, min: 0, plausible: [150 MPa, 1200 MPa]}
  Vu: {title: Required shear strength, dimension: force}
  Mu: {title: Bending moment, dimension: moment}
  N: {title: Axial load to introduce, dimension: force, min: 0}
  load_on: {title: Where the load is applied, choices: [concrete, steel], default: concrete}
  L_bond: {title: Whole length available for bond, dimension: length, above: 0}
  L: {title: Length of the member, dimension: length, above: 0}

limits:
  - require: not (given(t) and given(t_nominal))
    else: invalid
    why: The wall is given twice. Keep either t, or t_nominal with tube_type.
