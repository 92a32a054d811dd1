format: 1
family: aisc-360-interaction
edition: "2010"
revision: 1
title: AISC 360-10, filled members under axial force and bending
short_title: AISC 360-10 §I5
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: interaction
both_planes: true
source:
  citation: AISC (2010). Specification for Structural Steel Buildings, ANSI/AISC 360-10, Sections I5 and H1.
  provenance: restated
  note: "The text of this edition was not seen. Its strengths are those of programs and examples that restate it, and its limit on the strength of bars was not checked."
include: [aisc-interaction, aisc-compression-2010, aisc-bars-2010]

notes:
  - {id: not-i5, when: interaction == 'i5', warn: true, clause: I5, text: "This edition has no Eq. I5-1, so Eq. H1-1 is used."}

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
  - {clause: Commentary I5, subject: "The polygon through points A, C and B, for compact sections", covered: true}
  - {clause: I3.1b, subject: The empty tube during construction, covered: false}
  - {clause: Chapter C, subject: Second-order effects, covered: false}
  - {clause: I1.3, subject: "Limits on steel, bars and normal-weight concrete", covered: true}
  - {clause: I1.3, subject: Limits on lightweight concrete, covered: false}
  - {clause: I1.4, subject: Class and maximum slenderness of the wall, covered: true}

examples:
  - name: A filled HSS 10×6×3/8
    from: "AISC Design Example for the 2010 edition, at second hand"
    member: rectangular-cfst
    inputs: {<<: &I4 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, Es: 29000 ksi, fc: 5 ksi}, Fy: 46 ksi, Lc: 14 ft, P: 129 kip, Mu: 120 kip-ft}
    expect: {U: 1.18}
    tolerance: 0.5%
    status: fail
  - name: The same by the polygon
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I4, Fy: 46 ksi, interaction: polygon, Lc: 14 ft, P: 129 kip, Mu: 120 kip-ft}
    expect: {U: 1.0092}
    status: fail
  - name: "By the polygon, with little moment"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I4, Fy: 46 ksi, interaction: polygon, Lc: 14 ft, P: 129 kip, Mu: 5 kip-ft}
    expect: {U: 0.36447}
    status: pass
  - name: Eq. I5-1 is not in this edition
    from: Separate calculation
    inputs: {<<: &guide {D: 16 in, t: 0.233 in, Fy: 50 ksi, Es: 29000 ksi, fc: 8 ksi, n_bars: 4, bar_size: "#7", D_cage: 11 in, Fyr: 60 ksi}, Lc: 20 ft, P: 680 kip, Mu: 264 kip-ft, interaction: i5}
    expect: {U: 1.3007}
    status: fail
    violates: [not-i5]
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip, Mu: 9000 kip-ft}
    expect: {U: 0.34212}
    status: pass
  - name: A greatest moment that fails with this axial load
    from: Separate calculation
    inputs: &pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft, P: 1500 kip, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    expect: {U_greater: 1.2966}
    status: out-of-scope
    violates: [moment-elsewhere]
  - {name: That moment by the polygon, from: Separate calculation, inputs: {<<: *pile, interaction: polygon}, expect: {U_greater: 1.0634}, status: out-of-scope}
  - {name: The same with little axial load, from: Separate calculation, inputs: {<<: *pile, P: 100 kip}, expect: {U_greater: 0.77101}, status: pass}
