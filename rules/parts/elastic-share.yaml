format: 1
part: elastic-share
title: The part of an axial load that crosses the interface if the tube and the core share it by stiffness

steps:
  - {id: Ks, title: Axial stiffness of the tube, clause: Elastic section, dimension: force, formula: Es * As}
  - {id: Kcore, title: Axial stiffness of the core, clause: Elastic section, symbol: K_core, dimension: force, formula: Ec * Ac}
  - id: V_elastic
    title: Force to transfer, by elastic stiffness
    clause: Elastic section
    dimension: force
    formula: if(load_on == 'concrete', N * Ks / (Ks + Kcore), N * Kcore / (Ks + Kcore))
