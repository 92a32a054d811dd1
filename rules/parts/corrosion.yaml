format: 1
part: corrosion
title: Steel that a tube loses from its outside during its life
yields: true

inputs:
  corrosion:
    title: Corrosion allowance, lost from the outside
    symbol: t_corr
    dimension: length
    min: 0
    default: 0
    plausible: [0 mm, 13 mm]
  # The member kind reads this, and never corrosion, which an older rule file may define for itself.
  t_original:
    for: [rectangular-cfst]
    title: Wall thickness before corrosion
    symbol: t_orig
    dimension: length
    above: 0
    plausible: [0.8 mm, 150 mm]
    note: It sets the inside radius of rounded corners. Give it only if t, B and H are those of a tube that has already corroded.

limits:
  - require: t > 0
    when: corrosion > 0
    else: invalid
    why: The corrosion allowance takes the whole wall. Make it less than t, and check the units of both.
  - for: [rectangular-cfst]
    require: t_original >= t
    when: given(t_original)
    else: invalid
    why: The wall is thicker than it was before corrosion. Correct t_original, or take it out.

steps:
  - {id: t_net, stands_for: t, title: Wall thickness after corrosion, clause: Geometry, when: corrosion > 0, formula: t - corrosion}
  - {id: D_net, for: [circular-cfst], stands_for: D, title: Outside diameter after corrosion, clause: Geometry, when: corrosion > 0, formula: D - 2 * corrosion}
  - {id: B_net, for: [rectangular-cfst], stands_for: B, title: Outside width after corrosion, clause: Geometry, when: corrosion > 0, formula: B - 2 * corrosion}
  - {id: H_net, for: [rectangular-cfst], stands_for: H, title: Outside depth after corrosion, clause: Geometry, when: corrosion > 0, formula: H - 2 * corrosion}
  - id: r_net
    for: [rectangular-cfst]
    stands_for: r_corner
    title: Outside radius of the corners after corrosion
    clause: Geometry
    when: corrosion > 0 and given(r_corner)
    formula: r_corner - corrosion
  - id: t_built
    for: [rectangular-cfst]
    stands_for: t_original
    title: Wall thickness before corrosion
    clause: Geometry
    when: corrosion > 0 and not given(t_original)
    formula: t
