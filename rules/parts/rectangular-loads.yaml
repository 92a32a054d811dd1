format: 1
part: rectangular-loads
title: A rectangular tube is checked in each plane, under the magnitudes of its shear and its moment
yields: true
include: [shear-magnitude, station-maxima]

inputs:
  Vu_lateral: {title: "Required shear strength in the other plane, along B", symbol: "V_u,lat", dimension: force}
  Mu_lateral: {title: "Moment in the other plane, along B", symbol: "M_u,lat", dimension: moment}
  a_lateral: {title: Shear span in the other plane, symbol: a_lat, dimension: length, above: 0}
  Mu_max_lateral:
    title: Greatest moment along the member in the other plane
    symbol: "M_u,max,lat"
    dimension: moment
    min: 0
    greatest_of: Mu_lateral
  Vu_max_lateral:
    title: Greatest shear along the member in the other plane
    symbol: "V_u,max,lat"
    dimension: force
    min: 0
    greatest_of: Vu_lateral
  Mu_stations_lateral:
    title: Greatest moment among the stations in the other plane
    given_by: stations
    symbol: "M_u,sta,lat"
    dimension: moment
    min: 0
    greatest_of: Mu_lateral
    note: &derived It is taken from the stations of the load case, and shows that a greatest load is checked at a station of its own.
  Vu_stations_lateral:
    title: Greatest shear among the stations in the other plane
    given_by: stations
    symbol: "V_u,sta,lat"
    dimension: force
    min: 0
    greatest_of: Vu_lateral
    note: *derived

limits:
  - id: Mu_max_lateral_is_greatest
    when: given(Mu_max_lateral) and given(Mu_lateral)
    require: Mu_max_lateral >= abs(Mu_lateral)
    else: invalid
    why: The greatest lateral moment along the member is less than the one here. Correct Mu_max_lateral, or take it out.

steps:
  - {id: Mu_magnitude, stands_for: Mu, when: given(Mu) and Mu < 0, title: Magnitude of the moment, clause: Statics, symbol: "M_u,abs", formula: abs(Mu)}
  - id: Mu_lateral_magnitude
    stands_for: Mu_lateral
    when: given(Mu_lateral) and Mu_lateral < 0
    title: Magnitude of the moment in the other plane
    clause: Statics
    symbol: "M_u,lat,abs"
    formula: abs(Mu_lateral)
