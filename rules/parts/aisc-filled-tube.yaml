format: 1
part: aisc-filled-tube
title: The filled tubes that AISC 360 covers, and the slenderness of their walls in compression
include: [aisc-materials]

limits:
  - id: steel_ratio
    require: As / (As + Ac) >= 0.01
    else: out-of-scope
    clause: I2.2a
    why: The tube is less than 1% of the section.
  - id: wall
    require: lambda <= lambda_max
    else: out-of-scope
    clause: Table I1.1a
    why: The wall is more slender than is permitted in a filled member.

steps:
  - {id: lambda, for: [circular-cfst], title: Slenderness of the wall, clause: Table I1.1a, symbol: D/t, dimension: number, formula: D / t}
  - {id: lambda_p, for: [circular-cfst], title: Limit of a compact wall in compression, clause: Table I1.1a, dimension: number, formula: 0.15 * Es / Fy}
  - {id: lambda_r, for: [circular-cfst], title: Limit of a noncompact wall in compression, clause: Table I1.1a, dimension: number, formula: 0.19 * Es / Fy}
  - {id: lambda_max, for: [circular-cfst], title: Maximum slenderness permitted, clause: Table I1.1a, dimension: number, formula: 0.31 * Es / Fy}
  - {id: lambda, for: [rectangular-cfst], title: Slenderness of the wider wall, clause: Table I1.1a, dimension: number, formula: "max(h, b) / t"}
  - {id: lambda_p, for: [rectangular-cfst], title: Limit of a compact wall in compression, clause: Table I1.1a, dimension: number, formula: 2.26 * sqrt(Es / Fy)}
  - {id: lambda_r, for: [rectangular-cfst], title: Limit of a noncompact wall in compression, clause: Table I1.1a, dimension: number, formula: 3.00 * sqrt(Es / Fy)}
  - {id: lambda_max, for: [rectangular-cfst], title: Maximum slenderness permitted, clause: Table I1.1a, dimension: number, formula: 5.00 * sqrt(Es / Fy)}
