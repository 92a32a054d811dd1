format: 1
family: aisc-360-tension
edition: "2022"
revision: 1
title: AISC 360-22, filled members in tension
short_title: AISC 360-22 §I2.2c
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: tension
both_planes: true
source:
  citation: AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, Section I2.2.
  provenance: source
include: [aisc-tension, aisc-cage-spacing, section-capacity]

result: {nominal: Tn, design: Tc, demand: Tu, required_when: P < 0}

covers:
  - {clause: I2.2c, subject: Yielding of the tube and the bars in tension, covered: true}
  - {clause: "D2, I6", subject: "Rupture at holes and splices, and the development of the bars", covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}
  - {clause: "I2.2e, I3.4c", subject: Clear space between the tube and the bars, covered: true}
  - {clause: "I2.2a(c), I3.4a(c)", subject: Minimum ties around longitudinal bars in the core, covered: false}
  - {clause: Appendix 2, subject: Filled members of high-strength materials, covered: false}

examples:
  - name: A filled HSS 10×6×3/8
    from: AISC Design Example I.5
    member: rectangular-cfst
    inputs: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}
    expect: {Tn: 520 kip}
    tolerance: 0.5%
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, P: -1500 kip}
    expect: {Tn: 18857 kip, Tc: 16972 kip}
    status: pass
  - name: "Bars whose position is not known, by ASD"
    from: Separate calculation
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, Asr: 8 in2, Fyr: 60 ksi, method: asd, P: -1400 kip}
    expect: {Tn: 2325.7 kip, Tc: 1392.6 kip}
    status: fail
  - name: A box whose corners are not stated
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &unstated {B: 200 mm, H: 200 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}, P: -2000 kN}
    expect: {Tc: 2428.2 kN}
    status: pass
  - name: The same with no margin for rounded ones
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *unstated, P: -2400 kN}
    expect: {Tc: 2428.2 kN}
    status: out-of-scope
    violates: [real-corners]
  - {name: A member in compression, from: I2.2c, inputs: {<<: *round, P: 100 kip}, status: not-required}
