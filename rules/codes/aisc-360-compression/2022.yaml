format: 1
family: aisc-360-compression
edition: "2022"
revision: 1
title: AISC 360-22, filled members in compression
short_title: AISC 360-22 §I2.2b
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: compression
both_planes: true
source:
  citation: AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, Section I2.2.
  provenance: source
include: [aisc-compression, aisc-cage-spacing, section-capacity]

result: {nominal: Pn, design: Pc, demand: Pu, required_when: P > 0}

covers:
  - {clause: I2.2b, subject: "Strength in compression, with flexural buckling about both axes", covered: true}
  - {clause: E3, subject: "The empty tube as a lower bound, where its wall is not slender", covered: true}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}
  - {clause: "I2.2e, I3.4c", subject: Clear space between the tube and the bars, covered: true}
  - {clause: "I2.2a(c), I3.4a(c)", subject: Minimum ties around longitudinal bars in the core, covered: false}
  - {clause: Appendix 2, subject: Filled members of high-strength materials, covered: false}

examples:
  - name: A filled HSS 10×6×3/8
    from: AISC Design Example I.4
    member: rectangular-cfst
    inputs: {<<: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}, Lc: 14 ft}
    expect: {Pno: 729 kip, Pn: 490 kip}
    tolerance: 0.5%
  - name: A noncompact box
    from: AISC Design Example I.7
    member: rectangular-cfst
    inputs: {<<: &I7 {B: 30 in, H: 30 in, t: 0.5 in, corners: square, Fy: 50 ksi, Es: 29000 ksi, fc: 7 ksi}, Lc: 30 ft}
    expect: {Pno: 7910 kip, Pn: 7140 kip}
    tolerance: 0.5%
  - name: A slender box
    from: AISC Design Example I.7
    member: rectangular-cfst
    inputs: {<<: *I7, t: 0.25 in, Lc: 30 ft}
    expect: {Pno: 4820 kip, Pn: 4400 kip}
    tolerance: 0.5%
  - name: A round tube with four bars
    from: "AISC Design Guide 6, Example 2.7, at second hand"
    inputs: {<<: &guide {D: 16 in, t: 0.233 in, Fy: 50 ksi, Es: 29000 ksi, fc: 8 ksi, n_bars: 4, bar_size: "#7", D_cage: 11 in, Fyr: 60 ksi}, Lc: 20 ft}
    expect: {Pc: 1230 kip}
    tolerance: 0.5%
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip}
    expect: {Asr_bars: 37.44 in2, C3: 0.72237, Pno: 31860 kip, Pe: 395930 kip, Pn: 30805 kip, Pc: 23103 kip}
    status: pass
  - name: A box whose corners are not stated
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &unstated {B: 200 mm, H: 200 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}, Lc: 3 m, P: 2000 kN}
    expect: {Pc: 2342.7 kN}
    status: pass
  - name: The same with no margin for rounded ones
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *unstated, Lc: 3 m, P: 2300 kN}
    expect: {Pc: 2342.7 kN}
    status: out-of-scope
    violates: [real-corners]
  - name: A moment that destroys the section
    from: Limit set by CompositeShear
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, Lc: 20 ft, P: 500 kip, Mu: 3000 kip-ft}
    status: out-of-scope
    violates: [plastic-moment]
  - name: "The same after corrosion, by ASD"
    from: Separate calculation
    inputs: {<<: *shaft, Lc: 40 ft, corrosion: 0.25 in, method: asd, P: 4200 kip}
    expect: {t_net: 1.25 in, Pno: 29042 kip, Pc: 14018 kip}
    status: pass
  - name: A noncompact round tube
    from: Separate calculation
    inputs: {<<: *round, t: 0.24 in, Lc: 20 ft, P: 2000 kip}
    expect: {Pno: 2410.3 kip, Pc: 1654.5 kip}
    status: fail
  - name: "A slender round tube, by ASD"
    from: Separate calculation
    inputs: {<<: *round, t: 0.15 in, Lc: 20 ft, method: asd}
    expect: {Pno: 1758.7 kip, Pc: 809.01 kip}
  - name: Elastic buckling in the lateral plane
    from: Separate calculation
    inputs: {<<: *round, Lc: 20 ft, Lc_lateral: 110 ft}
    expect: {Pe: 607.55 kip, Pn: 532.82 kip, Pn_tube: 367.25 kip, Pc: 399.61 kip}
  - name: Bars whose position is not known
    from: Separate calculation
    inputs: {<<: *round, Lc: 20 ft, Asr: 8 in2}
    expect: {Pno: 3646.5 kip, Pe: 18814 kip}
    violates: [bars-not-placed]
  - name: Corners of a stated radius
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I4, r_corner: 1 in, Lc: 14 ft}
    expect: {Pno: 717.37 kip, Pn: 480.36 kip}
  - name: "A box with a cage, weaker in its lateral plane"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &caged {B: 16 in, H: 24 in, t: 0.5 in, corners: square, Fy: 50 ksi, fc: 5 ksi, n_bars_B: 3, n_bars_H: 4, bar_size: "#8", B_cage: 10 in, H_cage: 18 in, Fyr: 60 ksi}, Lc: 30 ft}
    expect: {Pno: 3632.1 kip, Pe: 5687.6 kip, Pn: 2780.2 kip}
  - name: "The same braced laterally, after corrosion"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *caged, Lc: 30 ft, Lc_lateral: 10 ft, corrosion: 0.125 in}
    expect: {Pno: 3090.8 kip, Pe: 9439.4 kip, Pn: 2694.9 kip}
  - name: "A thick tube, for which the empty tube controls"
    from: Separate calculation
    inputs: {<<: *round, t: 2 in, Lc: 60 ft}
    expect: {Pn: 4181.3 kip, Pn_tube: 3712.9 kip, Pc: 3341.6 kip}
  - {name: The same by ASD, from: Separate calculation, inputs: {<<: *round, t: 2 in, Lc: 60 ft, method: asd}, expect: {Pc: 2223.3 kip}}
  - name: An HSS braced laterally
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I4, Lc: 14 ft, Lc_lateral: 4 ft}
    expect: {Pe: 1821 kip, Pn_tube: 443.28 kip}
  - {name: A member in tension, from: I2.2b, inputs: {<<: *round, Lc: 20 ft, P: -100 kip}, status: not-required}
  - name: "A member in tension, for its strength alone"
    from: Separate calculation
    inputs: {<<: *round, Lc: 20 ft, P: -100 kip}
    expect: {Pc: 2375.7 kip}
    status: computed
  - name: Too slender a box
    from: Table I1.1a
    member: rectangular-cfst
    inputs: {<<: *I7, t: 0.2 in, Lc: 30 ft, P: 100 kip}
    status: out-of-scope
    violates: [wall]
  - {name: Bars above 80 ksi, from: I1.3, inputs: {<<: *shaft, Lc: 40 ft, Fyr: 100 ksi}, status: out-of-scope, violates: [Fyr_max]}
  - {name: Too many bars, from: I2.2a, inputs: {<<: *round, Lc: 20 ft, Asr: 34 in2}, status: out-of-scope, violates: [most-bars]}
  - name: Bars too near the tube
    from: "(69 − 64 − 1.409) / 2, against 2.11 in"
    inputs: {<<: *shaft, Lc: 40 ft, D_cage: 64 in, P: 4200 kip}
    expect: {s_clear: 1.795 in}
    status: fail
    violates: [clear-space]
  - name: Bars too near the side of a box
    from: "(23 − 20 − 1.003) / 2, against 1.5 in"
    member: rectangular-cfst
    inputs: {<<: *caged, Lc: 30 ft, H_cage: 20 in, P: 100 kip}
    expect: {s_clear: 0.9985 in}
    status: fail
    violates: [clear-space]
  - name: So low a modulus that the bars would pass yield
    from: 0.75 × 0.95 × 4 × 29008 / 1300 = 63.6 ksi
    inputs: {<<: *shaft, Lc: 40 ft, Ec: 1300 ksi, P: 4200 kip}
    status: out-of-scope
    violates: [bars-below-yield]
  - name: A lateral shear beyond the section
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: &deep_box {B: 12 in, H: 24 in, t: 0.625 in, corners: square, Fy: 50 ksi, fc: 4 ksi, Lc: 15 ft}, P: 500 kip, Vu_lateral: -1700 kip}
    expect: {V_bound: 1596.6 kip}
    status: out-of-scope
    violates: [lateral-section-shear]
  - name: A high lateral shear within the section
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, Asr: 4 in2, Fyr: 60 ksi, P: 500 kip, Vu_lateral: 700 kip}
    status: pass
  - name: A greater moment elsewhere, within the plastic moment
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 500 kip, Mu: 100 kip-ft, Mu_max: 1400 kip-ft, Mu_stations: 1400 kip-ft}
    expect: {Mp_peak: 1636.2 kip-ft}
    status: pass
  - name: A corroded tube with rounded corners keeps its core
    from: "192² − (4 − π) × 20² less 176² − (4 − π) × 12², and 200 − 3 × 12"
    member: rectangular-cfst
    inputs: &corroded {B: 200 mm, H: 200 mm, t: 12 mm, corners: rounded, corrosion: 4 mm, Fy: 355 MPa, fc: 30 MPa, Lc: 3 m}
    expect: {As: 5668.2 mm2, Ac: 30852.4 mm2, h: 164 mm, b: 164 mm}
  - name: The same with its radius given
    from: "192² − (4 − π) × 26² less 176² − (4 − π) × 18², and 200 − 2 × 30"
    member: rectangular-cfst
    inputs: {<<: *corroded, r_corner: 30 mm}
    expect: {As: 5585.8 mm2, h: 140 mm}
  - name: The same with its corners not stated
    from: The wall as built
    member: rectangular-cfst
    inputs: {B: 200 mm, H: 200 mm, t: 12 mm, corrosion: 4 mm, Fy: 355 MPa, fc: 30 MPa, Lc: 3 m, P: 1000 kN}
    expect: {ri_rounded: 12 mm}
    status: pass
  - name: The same tube, given as it is after corrosion
    from: "192² − (4 − π) × 20² less 176² − (4 − π) × 12², and 200 − 3 × 12"
    member: rectangular-cfst
    inputs: {B: 192 mm, H: 192 mm, t: 8 mm, t_original: 12 mm, corners: rounded, Fy: 355 MPa, fc: 30 MPa, Lc: 3 m}
    expect: {As: 5668.2 mm2, h: 164 mm}
