format: 1
family: aisc-360-compression
edition: "2016"
revision: 1
title: AISC 360-16, filled members in compression
short_title: AISC 360-16 §I2.2b
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: compression
both_planes: true
source:
  citation: AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16, Section I2.2.
  provenance: restated
  note: The text of this edition was not seen. Its strengths are those of programs and examples that restate it.
include: [aisc-compression, section-capacity]

result: {nominal: Pn, design: Pc, demand: Pu, required_when: P > 0}

covers:
  - {clause: I2.2b, subject: "Strength in compression, with flexural buckling about both axes", covered: true}
  - {clause: E3, subject: "The empty tube as a lower bound, where its wall is not slender", covered: true}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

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
