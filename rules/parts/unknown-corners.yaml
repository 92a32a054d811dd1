format: 1
part: unknown-corners
title: Whether a rectangular tube that is calculated with square corners may really have rounded ones

steps:
  - id: corners_unknown
    title: The corners are taken as square but may be rounded
    clause: Geometry
    dimension: condition
    formula: corners == 'square' and if(given(tube_type), tube_type != 'welded-box', not given(corners))
  - id: ri_rounded
    title: Inside radius that rounded corners would have
    clause: Geometry
    symbol: "r_i,rounded"
    dimension: length
    formula: if(given(t_original), t_original, t)
