format: 1
part: corner-radius
title: The radius of a rectangular tube's rounded corners
yields: true

inputs:
  r_corner:
    title: Outside radius of rounded corners
    symbol: r
    dimension: length
    above: 0
    default_formula: if(given(t_original), t_original + t, 2 * t)
