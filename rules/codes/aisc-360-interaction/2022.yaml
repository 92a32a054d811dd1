format: 1
family: aisc-360-interaction
edition: "2022"
revision: 1
title: AISC 360-22, filled members under axial force and bending
short_title: AISC 360-22 §I5
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: interaction
both_planes: true
source:
  citation: AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, Sections I5 and H1.
  provenance: source
include: [aisc-direct-interaction, aisc-cage-spacing, aisc-least-bars]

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
  - name: "The same in uplift, under two moments"
    from: Separate calculation
    inputs: {<<: *shaft, P: -1500 kip, Mu: 3000 kip-ft, Mu_lateral: -4000 kip-ft}
    expect: {U: 0.18379}
    status: pass
  - name: A box whose corners are not stated
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &unstated {B: 200 mm, H: 200 mm, t: 10 mm, Fy: 355 MPa, fc: 30 MPa}, Lc: 3 m, P: 1000 kN, Mu: 100 kN-m, interaction: polygon}
    expect: {U: 0.78952}
    status: pass
  - name: The same with no margin for rounded ones
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *unstated, Lc: 3 m, P: 1000 kN, Mu: 115 kN-m}
    expect: {U: 0.97699}
    status: out-of-scope
    violates: [real-corners]
  - name: No axial load
    from: Separate calculation
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, Mu_lateral: 500 kip-ft}
    expect: {U: 0.41669}
    status: pass
  - {name: No moment, from: I5, inputs: {<<: *round, Lc: 20 ft, P: 500 kip}, status: not-required}
  - name: Both parts of Eq. H1-1 exceeded
    from: Separate calculation
    inputs: {<<: *round, Lc: 20 ft, P: 550 kip, Mu: 2000 kip-ft}
    expect: {U: 1.7825}
    status: fail
    violates: [both-equations-fail]
  - name: "The polygon below point C, by ASD"
    from: Separate calculation
    inputs: {<<: *round, Lc: 20 ft, P: 300 kip, Mu: 600 kip-ft, interaction: polygon, method: asd}
    expect: {PC: 730.18 kip, U: 0.75153}
    status: pass
  - name: The polygon with little moment
    from: Separate calculation
    inputs: {<<: *round, Lc: 20 ft, P: 2000 kip, Mu: 10 kip-ft, interaction: polygon}
    expect: {U: 0.84187}
    status: pass
  - name: The polygon on a noncompact section
    from: Separate calculation
    inputs: {<<: *guide, Lc: 20 ft, P: 680 kip, Mu: 264 kip-ft, interaction: polygon}
    expect: {U: 1.3059}
    status: fail
    violates: [not-polygon]
  - name: Eq. I5-1 below the balance point
    from: Separate calculation
    inputs: {<<: *guide, interaction: i5, Lc: 20 ft, P: 300 kip, Mu: 330 kip-ft}
    expect: {cp: 0.36163, cm: 1.2002, U: 0.92472}
    status: pass
  - name: Eq. I5-1b is negative
    from: Separate calculation
    inputs: {<<: *guide, interaction: i5, Lc: 20 ft, P: 300 kip, Mu: 10 kip-ft}
    expect: {U_i5b: -0.10279, U: 0.26079}
    status: pass
  - name: Eq. I5-1 on too long a member
    from: Separate calculation
    inputs: {<<: *guide, interaction: i5, Lc: 27 ft, P: 300 kip, Mu: 200 kip-ft}
    expect: {U: 0.87005}
    status: pass
    violates: [not-i5]
  - name: A round tube with much steel
    from: Separate calculation
    inputs: {<<: *round, interaction: i5, t: 0.45 in, Lc: 20 ft, P: 1000 kip, Mu: 500 kip-ft}
    expect: {csr: 0.99298, cm: 1.1006, U: 0.74642}
  - name: A round tube with still more
    from: Separate calculation
    inputs: {<<: *round, interaction: i5, t: 0.65 in, Fy: 75 ksi, fc: 3 ksi, Asr: 30 in2, Fyr: 80 ksi, Lc: 20 ft, P: 1000 kip, Mu: 500 kip-ft}
    expect: {csr: 5.3162, cm: 1, U: 0.47155}
  - name: A round tube with little steel
    from: Separate calculation
    inputs: {<<: *round, interaction: i5, t: 0.15 in, fc: 10 ksi, Lc: 20 ft, P: 1000 kip, Mu: 500 kip-ft}
    expect: {csr: 0.12737, cm: 1.67, U: 0.76695}
  - name: Too little steel for Table I5.1
    from: cp = 1.1
    inputs: {<<: *round, interaction: i5, t: 0.07 in, Fy: 25 ksi, fc: 10 ksi, Lc: 20 ft, P: 1000 kip, Mu: 50 kip-ft}
    status: not-applicable
    violates: [balance-point]
  - name: "A noncompact box, by Eq. I5-1"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &I7 {B: 30 in, H: 30 in, t: 0.5 in, corners: square, Fy: 50 ksi, Es: 29000 ksi, fc: 7 ksi}, interaction: i5, fc: 8 ksi, Lc: 30 ft, P: 1500 kip, Mu: 2500 kip-ft}
    expect: {csr: 0.43847, cp: 0.23641, cm: 1.211, U: 0.79607}
  - name: A box with much steel
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, interaction: i5, fc: 4 ksi, Lc: 30 ft, P: 1500 kip, Mu: 1500 kip-ft}
    expect: {csr: 0.87693, cm: 1.0754, U: 0.78619}
  - name: A box with still more
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, interaction: i5, Fy: 75 ksi, t: 0.6 in, fc: 3 ksi, Lc: 30 ft, P: 1500 kip, Mu: 1500 kip-ft}
    expect: {csr: 2.1267, cm: 1, U: 0.58053}
  - name: A box with little steel
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, interaction: i5, t: 0.25 in, fc: 10 ksi, Lc: 30 ft, P: 1500 kip, Mu: 1500 kip-ft}
    expect: {csr: 0.17093, cm: 1.67, U: 0.80733}
  - name: "A box with a cage, in biaxial bending"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: &caged {B: 16 in, H: 24 in, t: 0.5 in, corners: square, Fy: 50 ksi, fc: 5 ksi, n_bars_B: 3, n_bars_H: 4, bar_size: "#8", B_cage: 10 in, H_cage: 18 in, Fyr: 60 ksi}, Lc: 30 ft, P: 600 kip, Mu: -500 kip-ft, Mu_lateral: -300 kip-ft}
    expect: {Mc: 1637.1 kip-ft, Mc_lat: 1177.7 kip-ft, U: 0.78565}
    status: pass
  - name: "A noncompact lateral flange, by ASD"
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, B: 20 in, Lc: 30 ft, P: 600 kip, Mu_lateral: 300 kip-ft, method: asd}
    expect: {My_lat: 1730.5 kip-ft, Mc_lat: 1085.2 kip-ft, U: 0.50406}
    status: pass
  - name: A noncompact lateral web
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, B: 60 in, H: 20 in, Mu: 100 kip-ft, Mu_lateral: 3000 kip-ft}
    expect: {Mn_lat: 7254.3 kip-ft, U: 0.50404}
    status: pass
  - name: A slender lateral flange
    from: Separate calculation
    member: rectangular-cfst
    inputs: {<<: *I7, B: 20 in, H: 50 in, Mu: 1000 kip-ft, Mu_lateral: 500 kip-ft}
    expect: {Mcr_lat: 2230.4 kip-ft, U: 0.44791}
    status: pass
  - name: Too slender a lateral flange
    from: Table I1.1b
    member: rectangular-cfst
    inputs: {<<: *I7, B: 20 in, H: 65 in, Mu: 1000 kip-ft, Mu_lateral: 500 kip-ft}
    status: out-of-scope
    violates: [lateral-flange]
  - name: A moment that the shear and its span imply
    from: Hand calculation
    inputs: {<<: &plain_pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft}, P: 1500 kip, Vu: 100 kip, a: 11 ft}
    expect: {M_implied: 1100 kip-ft}
    status: fail
  - name: A greater moment elsewhere that is carried
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, Vu: 100 kip, a: 4 ft, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    expect: {M_excess: 300 kip-ft}
    status: pass
  - name: A small moment that hides greater ones
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 1500 kip, Vu: 100 kip, a: 11 ft, Mu: 100 kip-ft, Mu_max: 2000 kip-ft}
    status: out-of-scope
    violates: [span-moment, greatest-moment]
  - name: Eq. I5-1 with a greater moment elsewhere
    from: Hand calculation
    inputs: {<<: *plain_pile, t: 0.375 in, interaction: i5, P: 300 kip, Mu: 100 kip-ft, Mu_max: 800 kip-ft}
    status: pass
  - name: Moments implied in both planes
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: &deep_box {B: 12 in, H: 24 in, t: 0.625 in, corners: square, Fy: 50 ksi, fc: 4 ksi, Lc: 15 ft}, Vu: 100 kip, a: 9 ft, Vu_lateral: -100 kip, a_lateral: 5.5 ft}
    expect: {M_implied: 900 kip-ft, M_implied_lat: 550 kip-ft}
    status: fail
  - name: Small moments that hide greater ones in both planes
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 100 kip, Vu: 100 kip, a: 9 ft, Mu: 10 kip-ft, Vu_lateral: 100 kip, a_lateral: 5.5 ft, Mu_lateral: 10 kip-ft}
    status: out-of-scope
    violates: [span-moment]
  - name: A short span in the main plane
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, Vu: 100 kip, a: 2 ft, Mu: 10 kip-ft}
    expect: {M_excess: 190 kip-ft}
    status: pass
  - name: A short span in the lateral plane
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, Vu_lateral: 100 kip, a_lateral: 2 ft, Mu: 10 kip-ft, Mu_lateral: 10 kip-ft}
    expect: {M_excess_lat: 190 kip-ft}
    status: pass
  - name: A moment implied in the main plane alone
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 500 kip, Vu: 100 kip, a: 4 ft}
    expect: {M_implied: 400 kip-ft}
    status: pass
  - name: Only the greatest lateral moment is given
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 500 kip, Mu_max_lateral: 300 kip-ft}
    expect: {M_implied_lat: 300 kip-ft}
    status: pass
  - name: The greatest lateral moment is above that of the span
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 500 kip, Vu_lateral: 100 kip, a_lateral: 2 ft, Mu_max_lateral: 300 kip-ft}
    expect: {M_implied_lat: 300 kip-ft}
    status: pass
  - name: The greatest lateral moment is below that of the span
    from: Hand calculation
    member: rectangular-cfst
    inputs: {<<: *deep_box, P: 500 kip, Vu_lateral: 100 kip, a_lateral: 2 ft, Mu_max_lateral: 100 kip-ft}
    expect: {M_implied_lat: 200 kip-ft}
    status: pass
  - name: A greatest moment that fails with this axial load
    from: 8500/9833 + (8/9)(9000/9600)
    inputs: {D: 48 in, t: 1 in, Fy: 50 ksi, fc: 4 ksi, Lc: 30 ft, P: 8500 kip, Mu: 500 kip-ft, Mu_max: 9000 kip-ft}
    expect: {U_greater: 1.6978}
    status: out-of-scope
    violates: [moment-elsewhere]
  - name: A greatest moment by the polygon
    from: Separate calculation
    inputs: {<<: *plain_pile, interaction: polygon, P: 1500 kip, Mu: 100 kip-ft, Mu_max: 900 kip-ft}
    expect: {U_greater: 1.0661}
    status: out-of-scope
    violates: [moment-elsewhere]
  - name: A greatest moment by Eq. I5-1a
    from: "AISC Design Guide 6, Example 2.7, at second hand"
    inputs: {<<: *guide, cage_position: on-axis, Lc: 20 ft, P: 680 kip, Mu: 50 kip-ft, Mu_max: 264 kip-ft, interaction: i5}
    expect: {U_greater: 0.994}
    tolerance: 0.5%
    status: pass
  - name: A greatest lateral moment, with none here
    from: "600/1637.1 + 900/1177.7 = 1.13"
    member: rectangular-cfst
    inputs: {<<: *caged, Mu: 600 kip-ft, Mu_lateral: 0 kip-ft, Mu_max_lateral: 900 kip-ft}
    expect: {U_greater: 1.1307}
    status: out-of-scope
    violates: [moment-elsewhere]
  - name: A lateral shear and span, with no lateral moment here
    from: "600/1637.1 + 900/1177.7 = 1.13"
    member: rectangular-cfst
    inputs: {<<: *caged, Mu: 600 kip-ft, Mu_lateral: 0 kip-ft, Vu_lateral: 100 kip, a_lateral: 9 ft}
    expect: {U_greater: 1.1307}
    status: out-of-scope
    violates: [span-moment]
  - name: A greatest moment with no margin for rounded corners
    from: "0.97699 under 115 kN·m, as above"
    member: rectangular-cfst
    inputs: {<<: *unstated, Lc: 3 m, P: 1000 kN, Mu: 10 kN-m, Mu_max: 115 kN-m}
    expect: {U_greater: 0.97699}
    status: out-of-scope
    violates: [real-corners]
