format: 1
family: aisc-360-bond
edition: "2022"
revision: 2
title: AISC 360-22, load transfer by direct bond
short_title: AISC 360-22 §I6
kind: code
applies_to: [circular-cfst, rectangular-cfst]
limit_state: bond
source:
  citation: AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22, Sections I2.2b and I6.
  provenance: source
include: [aisc-bond-stress, bond-guards]

notes:
  - id: uncontrolled-slip
    warn: true
    clause: I6.3
    text: Bond may not be relied on where its failure would let the member slip uncontrolled. Confirm that this is not the case.

result: {nominal: Rn, design: Rr, demand: V_transfer}

covers:
  - {clause: I1.3, subject: Limits on materials, covered: true}
  - {clause: I6.2a, subject: Load applied to the steel, covered: true}
  - {clause: I6.2b, subject: "Load applied to the concrete, with a compact or noncompact wall", covered: true}
  - {clause: I6.2b, subject: "Load applied to the concrete, with a slender wall", covered: false}
  - {clause: I6.2c, subject: Load applied to the steel and the concrete at once, covered: false}
  - {clause: I6.3a, subject: Load transfer by direct bearing, covered: false}
  - {clause: I6.3b, subject: Load transfer by shear connectors, covered: false}
  - {clause: I6.3c, subject: "Direct bond, over the whole perimeter", covered: true}
  - {clause: I6.4b, subject: Load introduction length of a filled member, covered: true}
  - {clause: "I2, I3, I5", subject: "Axial strength, flexure and their interaction", covered: false, limit_state: interaction}
  - {clause: I4, subject: Shear strength, covered: false, limit_state: shear}

released_names: [lambda, lambda_p, lambda_r, lambda_max, B_min, H_max, introduction_extent, sides, Lin_max, Rr, C2, Act, Pp, Py, Pno,
  V_transfer, Fin, Lin, Rn, phi_b, Omega_b]

examples:
  - name: HSS 10×6×3/8, loaded on the steel
    from: AISC Design Example I.3
    member: rectangular-cfst
    inputs: &I3 {B: 6 in, H: 10 in, t: 0.349 in, corners: rounded, Fy: 50 ksi, fc: 5 ksi, N: 173 kip, load_on: steel}
    expect: {p: 28.6 in, Lin: 12 in, Fin: 0.0419 ksi, Pno: 729 kip, Rr: 7.19 kip, V_transfer: 49.7 kip}
    status: fail
    tolerance: 1%
  - name: The same, loaded on the concrete
    from: AISC Design Example I.3
    member: rectangular-cfst
    inputs: {<<: *I3, load_on: concrete}
    expect: {Rr: 7.19 kip, V_transfer: 123 kip}
    status: fail
    tolerance: 1%
  - name: The same, by ASD
    from: AISC Design Example I.3
    member: rectangular-cfst
    inputs: {<<: *I3, N: 116 kip, method: asd}
    expect: {Rr: 4.79 kip, V_transfer: 33.3 kip}
    status: fail
    tolerance: 1%
  - name: A round tube
    from: Separate calculation
    inputs: &round {D: 16 in, t: 0.5 in, Fy: 50 ksi, fc: 5 ksi, N: 50 kip}
    expect: {Fin: 0.058594 ksi, Lin: 32 in, Rn: 88.357 kip, Rr: 44.179 kip, Pno: 2056.8 kip, V_transfer: 29.595 kip}
    status: pass
    violates: [uncontrolled-slip]
  - name: Both sides count for a load on the steel
    from: Separate calculation
    inputs: {<<: *round, load_on: steel, introduction_extent: both-sides}
    expect: {Lin: 64 in, Rn: 176.71 kip, V_transfer: 20.406 kip}
  - name: One side counts for a load on a plain core
    from: I6.4b
    inputs: {<<: *round, introduction_extent: both-sides}
    expect: {Lin: 32 in}
    violates: [one-side]
  - name: Both sides count for a load on a core with bars
    from: Separate calculation
    inputs: {<<: *round, introduction_extent: both-sides, Asr: 4 in^2, Ec: 4000 ksi}
    expect: {Lin: 64 in, Pno: 2175.5 kip, V_transfer: 27.979 kip}
  - {name: A short interface, from: "88.357 kip × 20/32", inputs: {<<: *round, L_bond: 20 in}, expect: {Rn: 55.223 kip}, status: fail}
  - {name: A member shorter than 2D, from: I6.4b, inputs: {<<: *round, L: 30 in}, expect: {Lin: 30 in}, violates: [member-length]}
  - {name: A long member, from: I6.4b, inputs: {<<: *round, L: 12 ft}, status: pass}
  - {name: A long interface adds nothing, from: I6.4b, inputs: {<<: *round, L_bond: 100 in}, expect: {Rn: 88.357 kip}}
  - name: The cap on a small round tube, with no materials given
    from: Separate calculation
    inputs: {D: 6 in, t: 0.375 in}
    expect: {Fin: 0.2 ksi, Rn: 39.584 kip}
    status: computed
    violates: [unchecked-scope]
  - name: The cap on a small square tube
    from: Separate calculation
    member: rectangular-cfst
    inputs: {B: 4 in, H: 4 in, t: 0.25 in, Fy: 50 ksi, fc: 5 ksi}
    expect: {Fin: 0.1 ksi, Rn: 11.2 kip}
  - name: A noncompact round tube
    from: Separate calculation
    inputs: {<<: *round, D: 24 in, t: 0.24 in, load_on: concrete}
    expect: {Pno: 2789.6 kip, V_transfer: 16.055 kip, Rn: 44.334 kip}
  - name: A noncompact box, wider than it is deep
    from: Separate calculation
    member: rectangular-cfst
    inputs: {B: 18 in, H: 12 in, t: 0.25 in, Fy: 50 ksi, fc: 5 ksi, N: 10 kip}
    expect: {Pno: 1477.7 kip, V_transfer: 4.9908 kip, Fin: 0.0092593 ksi, Lin: 24 in, Rn: 12.889 kip}
  - {name: A slender wall, from: "D/t = 120 > 110.2", inputs: {<<: *round, D: 24 in, t: 0.2 in}, expect: {Rn: 37.071 kip}, status: out-of-scope, violates: [slender]}
  - {name: A wall beyond the maximum, from: "D/t = 200 > 179.8", inputs: {<<: *round, D: 40 in, t: 0.2 in}, status: out-of-scope, violates: [wall]}
  - {name: Too little steel, from: I2.2a, inputs: {D: 100 in, t: 0.2 in}, status: out-of-scope, violates: [steel_ratio]}
  - {name: Weak concrete, from: I1.3, inputs: {<<: *round, fc: 2.9 ksi}, status: out-of-scope, violates: [fc_min]}
  - {name: Strong materials, from: I1.3, inputs: {<<: *round, fc: 11 ksi, Fy: 80 ksi}, status: out-of-scope, violates: [fc_max, Fy_max]}
  - name: "A thin tube, which would fail if the load were on the steel"
    from: 50 − 16.06 kip > 22.17 kip
    inputs: {<<: *round, D: 24 in, t: 0.24 in}
    status: out-of-scope
    violates: [loaded-material]
  - {name: Axial load that the section carries, from: As Fy + Ac fc = 2101 kip, inputs: {<<: *round, P: 1800 kip}, status: pass}
  - {name: Axial load that crushes it, from: As Fy + Ac fc = 2101 kip, inputs: {<<: *round, P: 2110 kip}, status: out-of-scope, violates: [axial-compression]}
  - {name: Tension that the tube carries, from: As Fy = 1217 kip, inputs: {<<: *round, P: -1200 kip}, status: pass, violates: [near-axial-capacity]}
  - {name: Tension that yields it, from: As Fy = 1217 kip, inputs: {<<: *round, P: -1220 kip}, status: out-of-scope, violates: [axial-tension]}
  - {name: A load to introduce that crushes it, from: As Fy + Ac fc = 2101 kip, inputs: {<<: *round, N: 2110 kip}, status: fail, violates: [introduced-load]}
  - name: A box that may have rounded corners
    from: 7 kip × 187.5 / 239.6 is 98% of 5.6 kip
    member: rectangular-cfst
    inputs: {B: 4 in, H: 4 in, t: 0.25 in, Fy: 50 ksi, fc: 5 ksi, N: 7 kip}
    status: out-of-scope
    violates: [real-corners]
