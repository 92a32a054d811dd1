format: 1
family: roeder-shear
edition: "2016"
revision: 2
title: Roeder, Lehman and Maki, filled tubes in shear
short_title: Roeder, Lehman and Maki (2016)
kind: research
applies_to: [circular-cfst]
limit_state: shear
source:
  citation: >-
    Roeder, C., Lehman, D., and Maki, A. (2016). Shear Design Expressions for Concrete Filled Steel Tube and Reinforced Concrete
    Filled Tube Components. Washington State DOT. As restated by Kenarangi and Bruneau (2019), Eq. 6a to 6e.
  provenance: restated
  note: The WSDOT Bridge Design Manual allows this equation in place of its Eq. 7.10.2-15.
include: [concrete-root, squash-load, optional-phi, doubled-tube, round-tube-range, shear-guards, shear-elsewhere]

steps:
  - {id: Vst, title: Shear yield strength of the tube, clause: Eq. 6b, dimension: force, formula: 0.6 * Fy * (0.5 * As)}
  - {id: Vsrl, title: Shear strength of the longitudinal bars, clause: Eq. 6c, symbol: V_srl, dimension: force, formula: "if(Asr > 0, 0.6 * Fyr * (0.5 * Asr), 0)"}
  - {id: eta, title: Factor for axial load, clause: Eq. 6d, dimension: number, formula: "min(5 * (1 + 5 * P / P0), 10)", note: P0 leaves out any bars.}
  - {id: Vc, title: Basic shear strength of the concrete, clause: Eq. 6e, dimension: force, formula: vc * Ac}
  - {id: Vs, title: Shear strength of the steel, clause: Eq. 6a, dimension: force, formula: 2 * Vst + Vsrl}
  - {id: Vconc, title: Shear strength of the concrete, clause: Eq. 6a, symbol: V_conc, dimension: force, formula: eta * Vc}
  - {id: Vn, title: Nominal shear strength, clause: Eq. 6a, dimension: force, formula: Vs + Vconc}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vconc}}

covers:
  - {clause: Eq. 6a to 6e, subject: "Shear strength of the tube, the bars and the concrete", covered: true}
  - {clause: Not in the source, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: Not in the source, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [vc, P0, phi, Vr, Vst, Vsrl, eta, Vc, Vs, Vconc, Vn]

examples:
  - name: SH4
    from: Kenarangi and Bruneau, Table 2
    inputs: &SH4 {D: 323.85 mm, t: 5.9 mm, fc: 31 MPa, Fy: 399.9 MPa}
    expect: {Vn: 1588.0 kN}
    tolerance: 1%
  - {name: "SH5, with bars", from: "Kenarangi and Bruneau, Table 2", inputs: {<<: *SH4, Asr: 774 mm2, Fyr: 60 ksi}, expect: {Vn: 1685.9 kN}, tolerance: 1%}
  - {name: A light axial load, from: Separate calculation, inputs: {<<: *SH4, P: 500 kN}, expect: {Vn: 1684.12 kN}, tolerance: 0.01%}
  - {name: The cap on the axial factor, from: Separate calculation, inputs: {<<: *SH4, P: 1500 kN}, expect: {eta: 10, Vn: 1767.36 kN}, tolerance: 0.01%}
  - {name: A greatest shear that is carried, from: 0.9 × 1588 kN = 1429 kN, inputs: {<<: *SH4, phi: 0.9, Vu: 100 kN, Vu_max: 1400 kN}, status: pass}
  - name: One that is not
    from: 0.9 × 1588 kN = 1429 kN
    inputs: {<<: *SH4, phi: 0.9, Vu: 100 kN, Vu_max: 1500 kN}
    status: out-of-scope
    violates: [greatest-shear]
