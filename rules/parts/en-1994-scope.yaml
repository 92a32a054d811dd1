format: 1
part: en-1994-scope
title: The filled tubes that Eurocode 4 covers, its moduli, and its partial factor on their steel

inputs:
  Es: {default: 210 GPa, clause: "EN 1993-1-1, 3.2.6"}
  Ec: {default_formula: "[22 GPa] * ((fc + [8 MPa]) / [10 MPa])^0.3", clause: "EN 1992-1-1, Table 3.1"}
  gamma_M0:
    title: Partial factor on the steel
    symbol: γ_M0
    clause: EN 1993-1-1, 6.1
    dimension: number
    min: 1
    default: 1.0
    plausible: [1, 1.25]
    note: A national parameter. The default is the recommended value.

limits:
  - id: wall
    for: [circular-cfst]
    when: given(Fy)
    require: D / t <= lambda_max
    else: out-of-scope
    clause: Table 6.3
    why: &local The wall is too slender for local buckling to be neglected.
  - {id: wall, for: [rectangular-cfst], when: given(Fy), require: H / t <= lambda_max and B / t <= lambda_max, else: out-of-scope, clause: Table 6.3, why: *local}
  - id: steel_grade
    when: given(Fy)
    require: Fy >= [235 MPa] and Fy <= [460 MPa]
    else: no-pass
    clause: 6.7.1
    why: The steel is outside S235 to S460, the grades that Eurocode 4 covers for columns.
  - id: concrete_class
    when: given(fc)
    require: fc >= [20 MPa] and fc <= [50 MPa]
    else: no-pass
    clause: 6.7.1
    why: The concrete is outside C20/25 to C50/60, the classes that Eurocode 4 covers for columns.

steps:
  - {id: lambda_max, for: [circular-cfst], title: Maximum slenderness of the wall, clause: Table 6.3, dimension: number, formula: "90 * [235 MPa] / Fy"}
  - {id: lambda_max, for: [rectangular-cfst], title: Maximum slenderness of a wall, clause: Table 6.3, dimension: number, formula: "52 * sqrt([235 MPa] / Fy)"}
