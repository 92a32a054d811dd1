format: 1
part: shear-elsewhere
title: No pass where a greatest shear that no station checks would fail, for a shear strength that changes with the axial load
include: [greatest-shear, loads-elsewhere]

limits:
  - {id: greatest-shear, when: given(V_elsewhere) and given(Vu) and given(Vr)}
