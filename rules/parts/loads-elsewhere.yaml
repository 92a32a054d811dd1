format: 1
part: loads-elsewhere
title: A greatest moment or shear that no station checks. The loads that act with it are not known, so those of this section are taken

steps:
  - &moment
    id: M_elsewhere
    title: Greatest moment, at a station that is not checked
    clause: Statics
    symbol: "M_u,other"
    dimension: moment
    when: given(Mu_max) and given(Mu) and Mu_max > Mu and not (given(Mu_stations) and Mu_stations >= Mu_max)
    formula: Mu_max
  - <<: *moment
    id: M_elsewhere_lat
    for: &box [rectangular-cfst]
    title: Greatest lateral moment, at a station that is not checked
    symbol: "M_u,other,lat"
    when: >-
      given(Mu_max_lateral) and given(Mu_lateral) and Mu_max_lateral > Mu_lateral
      and not (given(Mu_stations_lateral) and Mu_stations_lateral >= Mu_max_lateral)
    formula: Mu_max_lateral
  - &shear
    id: V_elsewhere
    title: Greatest shear, at a station that is not checked
    clause: Statics
    symbol: "V_u,other"
    dimension: force
    when: given(Vu_max) and Vu_max > if(given(Vu), Vu, 0) and not (given(Vu_stations) and Vu_stations >= Vu_max)
    formula: Vu_max
  - <<: *shear
    id: V_elsewhere_lat
    for: *box
    title: Greatest lateral shear, at a station that is not checked
    symbol: "V_u,other,lat"
    when: >-
      given(Vu_max_lateral) and Vu_max_lateral > if(given(Vu_lateral), abs(Vu_lateral), 0)
      and not (given(Vu_stations_lateral) and Vu_stations_lateral >= Vu_max_lateral)
    formula: Vu_max_lateral
