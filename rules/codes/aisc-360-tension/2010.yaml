format: 1
family: aisc-360-tension
edition: "2010"
revision: 1
title: AISC 360-10, filled members in tension
short_title: AISC 360-10 §I2.2c
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: tension
both_planes: true
source:
  citation: AISC (2010). Specification for Structural Steel Buildings, ANSI/AISC 360-10, Section I2.2.
  provenance: restated
  note: "The text of this edition was not seen. Its strengths are those of programs and examples that restate it, and its limit on the strength of bars was not checked."
include: [aisc-tension, section-capacity, aisc-bars-2010]

result: {nominal: Tn, design: Tc, demand: Tu, required_when: P < 0}

covers:
  - {clause: I2.2c, subject: Yielding of the tube and the bars in tension, covered: true}
  - {clause: "D2, I6", subject: "Rupture at holes and splices, and the development of the bars", covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

examples:
  - name: A filled HSS 10×6×3/8
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}, Fy: 46 ksi}
    expect: {Tn: 476.89 kip, Tc: 429.2 kip}
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, P: -1500 kip}
    expect: {Tn: 18857 kip, Tc: 16972 kip}
    status: pass
