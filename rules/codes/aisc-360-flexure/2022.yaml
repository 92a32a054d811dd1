format: 1
family: aisc-360-flexure
edition: "2022"
revision: 1
title: AISC 360-22, filled members in flexure
short_title: AISC 360-22 §I3.4b
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: flexure
source:
  citation: AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, Section I3.4.
  provenance: source
include: [aisc-flexure, aisc-cage-spacing, aisc-least-bars, bending-guards]

# Eq. I5-1 lets a compressed member carry more than Mc, so the interaction then checks the moment.
result: {nominal: Mn, design: Mc, demand: Mr, required_when: "has_moment and not (interaction == 'i5' and P > 0)"}

covers:
  - {clause: I3.4b, subject: "Strength in flexure of compact, noncompact and slender sections", covered: true}
  - {clause: I3.4a(c), subject: Minimum area of the bars, covered: true}
  - {clause: I3.4a(d), subject: Ductility of a member with little axial load, covered: false}
  - {clause: I3.1b, subject: The empty tube during construction, covered: false}
  - {clause: Chapter C, subject: Second-order effects, covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}
  - {clause: "I2.2e, I3.4c", subject: Clear space between the tube and the bars, covered: true}
  - {clause: "I2.2a(c), I3.4a(c)", subject: Minimum ties around longitudinal bars in the core, covered: false}
  - {clause: Appendix 2, subject: Filled members of high-strength materials, covered: false}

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
  - name: Four bars at their weakest angle
    from: Separate calculation
    inputs: {<<: *guide, Mu: 315 kip-ft}
    expect: {Mp: 355.27 kip-ft, My: 283.72 kip-ft, Mc: 311.43 kip-ft}
    status: fail
  - name: "Bars whose position is not known, by ASD"
    from: Separate calculation
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, Asr: 8 in2, method: asd}
    expect: {Mn: 1333.3 kip-ft, Mc: 798.37 kip-ft}
    violates: [bars-not-placed]
  - name: A box whose corners are not stated
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &unstated {B: 200 mm, H: 200 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}, Mu: 150 kN-m, P: 100 kN}
    expect: {Mc: 185.81 kN-m}
    status: pass
  - name: The same with no margin for rounded ones
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *unstated, Mu: 180 kN-m}
    expect: {Mc: 185.81 kN-m}
    status: out-of-scope
    violates: [real-corners]
  - name: An axial load that crushes the section
    from: Limit set by CompositeShear
    inputs: {<<: *round, P: 5000 kip, Mu: 100 kip-ft}
    status: out-of-scope
    violates: [axial-load]
  - name: A box with a cage
    from: Separate calculation
    member: rectangular-cfst
    inputs: &caged {B: 16 in, H: 24 in, t: 0.5 in, corners: square, Fy: 50 ksi, fc: 5 ksi, n_bars_B: 3, n_bars_H: 4, bar_size: "#8", B_cage: 10 in, H_cage: 18 in, Fyr: 60 ksi}
    expect: {Mp: 1819 kip-ft}
  - name: A box with eight bars
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, n_bars: 8, Asr: 18 in2, B_cage: 22 in, H_cage: 22 in, Fyr: 60 ksi}
    expect: {Mp: 4202.7 kip-ft, My: 3542.9 kip-ft, Mn: 4070.4 kip-ft}
  - name: A noncompact web
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, B: 20 in, H: 60 in}
    expect: {Mp: 8029.3 kip-ft, My: 6927.9 kip-ft, Mn: 7254.3 kip-ft}
  - name: Too slender a flange and web
    from: Table I1.1b
    member: rectangular-cfst
    inputs: {<<: *I7, t: 0.2 in}
    status: out-of-scope
    violates: [flange, web]
  - {name: Too few bars, from: 12.48 in² against 16.29 in², inputs: {<<: *shaft, n_bars: 8, Mu: 9000 kip-ft}, status: fail, violates: [least-bars]}
  - {name: "Under compression, Eq. I5-1 takes its place", from: I5(b), inputs: {<<: *guide, interaction: i5, P: 400 kip, Mu: 330 kip-ft}, status: not-required}
  - name: A moment that the shear and its span imply
    from: Hand calculation
    inputs: {<<: &plain_pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft}, Vu: 100 kip, a: 13 ft, Mu_max: 1000 kip-ft}
    expect: {Mr: 1300 kip-ft}
    status: fail
  - name: Only the greatest moment is given
    from: Hand calculation
    inputs: {<<: *plain_pile, Mu_max: 1000 kip-ft}
    expect: {Mr: 1000 kip-ft}
    status: pass
  - name: The greatest moment is above that of the span
    from: Hand calculation
    inputs: {<<: *plain_pile, Vu: 100 kip, a: 4 ft, Mu_max: 1000 kip-ft}
    expect: {Mr: 1000 kip-ft}
    status: pass
  - name: A beam with a greater moment elsewhere
    from: Hand calculation
    inputs: {<<: *plain_pile, Vu: 100 kip, a: 4 ft, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    status: pass
  - name: A small moment that hides greater ones
    from: Hand calculation
    inputs: {<<: *plain_pile, Vu: 100 kip, a: 13 ft, Mu: 100 kip-ft, Mu_max: 1700 kip-ft, Mu_stations: 1700 kip-ft}
    expect: {Mp_peak: 1495.8 kip-ft}
    status: out-of-scope
    violates: [span-moment, greatest-moment, greatest-plastic-moment]
  - name: A column that buckles
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 2500 kip, Lc_lateral: 100 ft, Es: 29000 ksi, Ec: 3600 ksi, Mu: 100 kip-ft}
    expect: {Pe_bound: 897.3 kip}
    status: out-of-scope
    violates: [elastic-buckling]
  - name: A column that stands
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, Lc_lateral: 10 ft, Mu: 100 kip-ft}
    status: pass
  - name: A box that buckles sideways
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: &deep_box {B: 12 in, H: 24 in, t: 0.625 in, corners: square, Fy: 50 ksi, fc: 4 ksi, Lc: 15 ft}, P: 1500 kip, Lc_lateral: 100 ft, Mu: 100 kip-ft}
    status: out-of-scope
    violates: [elastic-buckling]
  - name: A box that is braced sideways
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 500 kip, Lc_lateral: 5 ft, Mu: 100 kip-ft}
    status: pass
  - name: Greatest shears that no check would take
    from: Limit set by CompositeShear
    member: rectangular-cfst
    inputs: {<<: *deep_box, Mu: 100 kip-ft, Vu_max: 100 kip, Vu_max_lateral: 100 kip}
    status: out-of-scope
    violates: [unchecked-shear, unchecked-lateral-shear]
  - name: The same with the shears here
    from: Limit set by CompositeShear
    member: rectangular-cfst
    inputs: {<<: *deep_box, Mu: 100 kip-ft, Vu: 10 kip, Vu_max: 100 kip, Vu_lateral: 10 kip, Vu_max_lateral: 100 kip}
    status: pass
  - name: A shear and span with no margin for rounded corners
    from: "180 kN·m against 185.8 kN·m"
    member: rectangular-cfst
    inputs: {<<: *unstated, Mu: 10 kN-m, Vu: 90 kN, a: 2 m}
    status: out-of-scope
    violates: [real-corners]
