format: 1
family: aisc-360-flexure
edition: "2016"
revision: 1
title: AISC 360-16, filled members in flexure
short_title: AISC 360-16 §I3.4b
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: flexure
source:
  citation: AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16, Section I3.4.
  provenance: restated
  note: The text of this edition was not seen. Its strengths are those of programs and examples that restate it.
include: [aisc-flexure, bending-guards]

# Eq. I5-1 lets a compressed member carry more than Mc, so the interaction then checks the moment.
result: {nominal: Mn, design: Mc, demand: Mr, required_when: "has_moment and not (interaction == 'i5' and P > 0)"}

covers:
  - {clause: I3.4b, subject: "Strength in flexure of compact, noncompact and slender sections", covered: true}
  - {clause: I3.1b, subject: The empty tube during construction, covered: false}
  - {clause: Chapter C, subject: Second-order effects, covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

examples:
  - name: A filled HSS 10×6×3/8
    from: AISC Design Example I.6
    member: rectangular-cfst
    inputs: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}
    expect: {Mp: 156 kip-ft}
    tolerance: 0.5%
  - name: A noncompact box
    from: AISC Design Example I.7
    member: rectangular-cfst
    inputs: &I7 {B: 30 in, H: 30 in, t: 0.5 in, corners: square, Fy: 50 ksi, Es: 29000 ksi, fc: 7 ksi}
    expect: {Mp: 3270 kip-ft, My: 3050 kip-ft, Mn: 3230 kip-ft}
    tolerance: 0.5%
  - {name: A slender box, from: AISC Design Example I.7, member: rectangular-cfst, inputs: {<<: *I7, t: 0.25 in}, expect: {Mn: 1350 kip-ft}, tolerance: 0.5%}
  - name: A noncompact round tube with bars on its axes
    from: "AISC Design Guide 6, Example 2.7, at second hand"
    inputs: {<<: &guide {D: 16 in, t: 0.233 in, Fy: 50 ksi, Es: 29000 ksi, fc: 8 ksi, n_bars: 4, bar_size: "#7", D_cage: 11 in, Fyr: 60 ksi}, cage_position: on-axis}
    expect: {Mp: 364 kip-ft, Mc: 318 kip-ft}
    tolerance: 0.5%
  - name: Its moment at first yield
    from: "AISC Design Guide 6, Example 2.7, at second hand"
    inputs: {<<: *guide, cage_position: on-axis}
    expect: {My: 281 kip-ft}
    tolerance: 1%
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Mu: -9000 kip-ft}
    expect: {Mn: 39797 kip-ft, Mc: 35818 kip-ft}
    status: pass
