format: 1
family: wsdot-bdm-shear
edition: "2018"
revision: 2
title: WSDOT Bridge Design Manual 2018, filled tubes in shear
short_title: WSDOT BDM (2018) §7.10.2
kind: code
applies_to: [circular-cfst]
limit_state: shear
source:
  citation: >-
    Washington State Department of Transportation (2018). Bridge Design Manual LRFD, Eq. 7.10.2-15, as restated by Kenarangi and
    Bruneau (2019).
  provenance: restated
  erratum: The column headed WSDOT in the paper's Table 2 is the alternative that the manual allows, roeder-shear@2016.
include: [concrete-root, optional-phi, doubled-tube, axial-capacity, round-tube-range, shear-guards, greatest-shear]

inputs:
  phi: {note: The restatement gives no resistance factor. Take this one from the manual.}

steps:
  - {id: Vs, title: Shear strength of the tube, clause: Eq. 7.10.2-15, dimension: force, formula: 0.6 * Fy * As}
  - {id: beta, title: Factor on the concrete's shear stress, clause: Eq. 7.10.2-15, dimension: number, formula: 3}
  - {id: Vc, title: Shear strength of the concrete, clause: Eq. 7.10.2-15, dimension: force, formula: beta * vc * Ac}
  - {id: Vn, title: Nominal shear strength, clause: Eq. 7.10.2-15, dimension: force, formula: Vs + Vc}

notes:
  - The equation counts neither longitudinal bars nor axial load.
  - {id: tension, when: P < 0, warn: true, text: The member is in tension. The equation does not lower the shear strength for that.}

result: {nominal: Vn, design: Vr, demand: Vu, shares: {steel: Vs, concrete: Vc}}

covers:
  - {clause: Eq. 7.10.2-15, subject: Nominal shear strength of a filled tube, covered: true}
  - {clause: 7.10.2, subject: "The manual's own limits on materials and wall slenderness, its resistance factors and its detailing", covered: false}
  - {clause: 7.10.2, subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: 7.10.2, subject: Load transfer between the steel and the concrete, covered: false, limit_state: bond}

released_names: [vc, phi, Vr, Vs, beta, Vc, Vn]

examples:
  - name: SH4
    from: Separate calculation
    inputs: &SH4 {D: 323.85 mm, t: 5.9 mm, fc: 31 MPa, Fy: 399.9 MPa}
    expect: {Vn: 1520.0 kN}
    tolerance: 0.01%
  - {name: Tension, from: The note on tension, inputs: {<<: *SH4, P: -100 kN}, violates: [tension]}
  - {name: A load that the section carries, from: "As Fy + Ac fc = 4728 kN", inputs: {<<: *SH4, P: 4700 kN}, status: computed}
  - {name: A load that crushes it, from: "As Fy + Ac fc = 4728 kN", inputs: {<<: *SH4, P: 4800 kN}, status: out-of-scope, violates: [crushing]}
  - {name: Bars that carry the rest, from: "4728 kN + 774 mm² × 60 ksi = 5048 kN", inputs: {<<: *SH4, P: 4800 kN, Asr: 774 mm2, Fyr: 60 ksi}, status: computed}
  - {name: A tension that yields it, from: "As Fy = 2357 kN", inputs: {<<: *SH4, P: -2400 kN}, status: out-of-scope, violates: [tensile-yield]}
  - {name: Bars that hold it, from: "2357 kN + 774 mm² × 60 ksi = 2677 kN", inputs: {<<: *SH4, P: -2400 kN, Asr: 774 mm2, Fyr: 60 ksi}, status: computed}
  - name: A moment just within the plastic moment
    from: Strip integration
    inputs: &pile {D: 20 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, phi: 0.9, Vu: 100 kip, Mu: 900 kip-ft}
    expect: {Mp_bound: 906.9 kip-ft}
    status: pass
    violates: [near-plastic-moment]
    tolerance: 2%
  - name: The same under a heavy axial load
    from: Strip integration
    inputs: {<<: *pile, P: 2200 kip}
    expect: {Mp_bound: 364.8 kip-ft}
    status: out-of-scope
    violates: [plastic-moment]
    tolerance: 2%
  - name: The same with bars
    from: Strip integration
    inputs: {<<: *pile, Asr: 6 in2, Fyr: 60 ksi}
    expect: {Mp_bound: 1097.6 kip-ft}
    status: pass
    tolerance: 2%
  - name: "The same with a small cage, under axial load"
    from: Strip integration
    inputs: {<<: *pile, Asr: 6 in2, Fyr: 60 ksi, n_bars: 12, D_cage: 12 in, P: 2500 kip}
    expect: {Mp_bound: 407.8 kip-ft}
    status: out-of-scope
    tolerance: 2%
  - {name: Bars that fill the core, from: 0.08 × 314 in² = 25 in², inputs: {<<: *pile, Asr: 26 in2, Fyr: 60 ksi}, status: out-of-scope, violates: [bar-ratio]}
  - {name: Shear with tension, from: (600 / 973)² + (1000 / 1532)² = 0.81, inputs: {<<: *pile, Mu: 0 kip-ft, Vu: 600 kip, P: -1000 kip}, status: pass}
  - name: Too much shear with tension
    from: (800 / 973)² + (1000 / 1532)² = 1.10
    inputs: {<<: *pile, Mu: 0 kip-ft, Vu: 800 kip, P: -1000 kip}
    status: out-of-scope
    violates: [shear-with-tension]
  - name: A greatest shear that is too much with the tension
    from: (800 / 973)² + (1000 / 1532)² = 1.10
    inputs: {<<: *pile, Mu: 0 kip-ft, Vu: 100 kip, Vu_max: 800 kip, P: -1000 kip}
    status: out-of-scope
    violates: [shear-with-tension]
  - name: Far outside the tests
    from: The limits
    inputs: {D: 120 in, t: 0.375 in, Fy: 100 ksi, fc: 20 ksi}
    status: out-of-scope
    violates: [range-wall, range-steel, range-concrete]
  - {name: No concrete, from: The limits, inputs: {<<: *pile, Mu: 0 kip-ft, fc: 0 ksi}, status: out-of-scope, violates: [range-fill]}
