format: 1
part: span-of-member
title: The shear span, from the greatest moment and shear along the member

inputs:
  a: {default_formula: "if(given(Mu_max), Mu_max, abs(Mu)) / if(given(Vu_max), Vu_max, Vu)"}
