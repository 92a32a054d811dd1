format: 1
part: station-maxima
title: The greatest moment and shear of a load combination, which give its shear span
yields: true

inputs:
  Mu_max:
    title: Greatest moment along the member
    symbol: "M_u,max"
    dimension: moment
    min: 0
    greatest_of: Mu
    note: Where a load case has several stations, this is taken from them. For a round tube it is the resultant of both planes.
  Vu_max:
    title: Greatest shear along the member
    symbol: "V_u,max"
    dimension: force
    min: 0
    greatest_of: Vu
    note: Where a load case has several stations, this is taken from them.
  # Mu_max is the greater of what was typed and what the stations have. These hold the stations' value alone, to tell the two apart.
  Mu_stations:
    title: Greatest moment among the stations
    given_by: stations
    symbol: "M_u,sta"
    dimension: moment
    min: 0
    greatest_of: Mu
    note: &derived It is taken from the stations of the load case, and shows that a greatest load is checked at a station of its own.
  Vu_stations: {title: Greatest shear among the stations, given_by: stations, symbol: "V_u,sta", dimension: force, min: 0, greatest_of: Vu, note: *derived}

limits:
  - id: Mu_max_is_greatest
    when: given(Mu_max) and given(Mu)
    require: Mu_max >= abs(Mu)
    else: invalid
    why: The greatest moment along the member is less than the moment here. Correct Mu_max, or take it out.
