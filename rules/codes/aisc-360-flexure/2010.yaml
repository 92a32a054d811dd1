format: 1
family: aisc-360-flexure
edition: "2010"
revision: 1
title: AISC 360-10, filled members in flexure
short_title: AISC 360-10 §I3.4b
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: flexure
source:
  citation: AISC (2010). Specification for Structural Steel Buildings, ANSI/AISC 360-10, Section I3.4.
  provenance: restated
  note: "The text of this edition was not seen. Its strengths are those of programs and examples that restate it, and its limit on the strength of bars was not checked."
include: [aisc-flexure, bending-guards, aisc-bars-2010]

result: {nominal: Mn, design: Mc, demand: Mr, required_when: has_moment}

covers:
  - {clause: I3.4b, subject: "Strength in flexure of compact, noncompact and slender sections", covered: true}
  - {clause: I3.1b, subject: The empty tube during construction, covered: false}
  - {clause: Chapter C, subject: Second-order effects, covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

examples:
  - name: A filled HSS 10×6×3/8
    from: "AISC Design Example for the 2010 edition, at second hand"
    member: rectangular-cfst
    inputs: {<<: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}, Fy: 46 ksi}
    expect: {Mc: 130.5 kip-ft}
    tolerance: 0.5%
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Mu: -9000 kip-ft}
    expect: {Mn: 39797 kip-ft, Mc: 35818 kip-ft}
    status: pass
