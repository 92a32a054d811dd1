format: 1
family: aisc-360-interaction
edition: "2016"
revision: 1
title: AISC 360-16, filled members under axial force and bending
short_title: AISC 360-16 §I5
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: interaction
both_planes: true
source:
  citation: AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16, Sections I5 and H1.
  provenance: restated
  note: The text of this edition was not seen. Its strengths are those of programs and examples that restate it.
include: [aisc-direct-interaction]

result:
  ratio: U
  required_when: is_combined
  axial: P
  moments: [Mu, Mu_lateral]
  implied_moment: M_implied
  factors: [phi_c, Omega_c, phi_tube, Omega_tube, phi_t, Omega_t, phi_b, Omega_b]

covers:
  - {clause: I5, subject: Axial force with bending about one axis or both, covered: true}
  - {clause: H1, subject: "Eq. H1-1, in compression and in tension", covered: true}
  - {clause: I5(b), subject: "Eq. I5-1, for noncompact and slender sections", covered: true}
  - {clause: Commentary I5, subject: "The polygon through points A, C and B, for compact sections", covered: true}
  - {clause: I3.1b, subject: The empty tube during construction, covered: false}
  - {clause: Chapter C, subject: Second-order effects, covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

examples:
  - name: "A filled HSS 10×6×3/8, by Eq. H1-1"
    from: "AISC Design Example I.6, worked again from its strengths"
    member: rectangular-cfst
    inputs: {<<: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}, Lc: 14 ft, P: 129 kip, Mu: 120 kip-ft}
    expect: {U: 1.11}
    tolerance: 0.5%
    status: fail
  - name: The same by the polygon
    from: AISC Design Example I.6
    member: rectangular-cfst
    inputs: {<<: *I4, Lc: 14 ft, P: 129 kip, Mu: 120 kip-ft, interaction: polygon}
    expect: {PC: 105.4 kip, U: 0.948}
    tolerance: 0.5%
    status: pass
  - name: "A noncompact round tube, by Eq. I5-1"
    from: "AISC Design Guide 6, Example 2.7, at second hand"
    inputs: {<<: &guide {D: 16 in, t: 0.233 in, Fy: 50 ksi, Es: 29000 ksi, fc: 8 ksi, n_bars: 4, bar_size: "#7", D_cage: 11 in, Fyr: 60 ksi}, cage_position: on-axis, Lc: 20 ft, P: 680 kip, Mu: 264 kip-ft, interaction: i5}
    expect: {U: 0.994}
    tolerance: 0.5%
    status: pass
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip, Mu: 9000 kip-ft}
    expect: {U: 0.34217}
    status: pass
