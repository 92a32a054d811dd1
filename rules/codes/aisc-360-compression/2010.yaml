format: 1
family: aisc-360-compression
edition: "2010"
revision: 1
title: AISC 360-10, filled members in compression
short_title: AISC 360-10 §I2.2b
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: compression
both_planes: true
source:
  citation: AISC (2010). Specification for Structural Steel Buildings, ANSI/AISC 360-10, Section I2.2.
  provenance: restated
  note: "The text of this edition was not seen. Its strengths are those of programs and examples that restate it, and its limit on the strength of bars was not checked."
include: [aisc-compression-2010, section-capacity, aisc-bars-2010]

result: {nominal: Pn, design: Pc, demand: Pu, required_when: P > 0}

covers:
  - {clause: I2.2b, subject: "Strength in compression, with flexural buckling about both axes", covered: true}
  - {clause: E3, subject: "The empty tube as a lower bound, where its wall is not slender", covered: true}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

examples:
  - name: A filled HSS 10×6×3/8
    from: "AISC Design Example for the 2010 edition, at second hand"
    member: rectangular-cfst
    inputs: {<<: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}, Fy: 46 ksi, Lc: 14 ft}
    expect: {Pc: 354.8 kip}
    tolerance: 0.5%
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip}
    expect: {Asr_bars: 37.44 in2, C3: 0.76471, Pno: 31860 kip, Pe: 402870 kip, Pn: 30822 kip, Pc: 23117 kip}
    status: pass
  - name: A thick wall
    from: Separate calculation
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, t: 1.5 in, Lc: 20 ft}
    expect: {C3: 0.9, Pn: 6159.7 kip}
  - {name: Bars of 80 ksi, from: I1.3, inputs: {<<: *shaft, Lc: 40 ft, Fyr: 80 ksi}, status: out-of-scope, violates: [Fyr_max]}
