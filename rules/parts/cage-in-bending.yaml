format: 1
part: cage-in-bending
title: The bars that count in bending, as the hook stress-blocks takes them
include: [filled-section]

inputs:
  cage_position:
    for: [circular-cfst]
    title: Orientation of the cage
    symbol: cage position
    choices: [weakest, on-axis]
    default: weakest
    note: Set on-axis only where the drawings put a bar in the plane of bending. It is ignored if there is a lateral moment or shear.

steps:
  - {id: Asr_f, title: Area of the bars that count in bending, clause: Geometry, symbol: "A_sr,f", dimension: area, formula: "if(has_cage, Asr, 0)"}
  - &count {id: n_f, for: [circular-cfst], title: Number of bars that count in bending, clause: Geometry, dimension: number, formula: "if(has_cage, n_bars, 0)"}
  - {<<: *count, for: [rectangular-cfst], formula: "if(has_cage, n_sr, 0)"}
  - &depth {id: h_f, for: [circular-cfst], title: Depth of the cage, clause: Geometry, dimension: length, formula: "if(has_cage, D_cage, 0)"}
  - {<<: *depth, for: [rectangular-cfst], formula: "if(has_cage, H_cage, 0)"}
  - id: n_row
    for: [circular-cfst]
    title: Number of bars fixed in the plane of bending
    clause: Geometry
    dimension: number
    formula: if(has_cage and cage_position == 'on-axis' and not (given(Mu_lateral) or given(Vu_lateral)), 1, 0)
  - {id: n_row, for: [rectangular-cfst], title: Number of bars in the top row, clause: Geometry, dimension: number, formula: "if(has_cage, n_bars_B, 0)"}
  - {id: h_f_lat, for: [rectangular-cfst], title: "Depth of the cage, lateral plane", clause: Geometry, dimension: length, formula: "if(has_cage, B_cage, 0)"}
  - {id: n_row_lat, for: [rectangular-cfst], title: "Number of bars in the top row, lateral plane", clause: Geometry, dimension: number, formula: "if(has_cage, n_bars_H, 0)"}
  - {id: sigma_sr, title: Yield stress of the bars that count in bending, clause: Plastic section, dimension: stress, formula: "if(has_cage, Fyr, 0)"}
