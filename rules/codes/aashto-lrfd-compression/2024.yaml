format: 1
family: aashto-lrfd-compression
edition: "2024"
revision: 1
title: AASHTO LRFD, 10th edition, round filled tubes in compression
short_title: AASHTO LRFD 10th ed. §6.9.6
kind: code
applies_to: [circular-cfst]
limit_state: compression
both_planes: true
source:
  citation: AASHTO (2024). LRFD Bridge Design Specifications, 10th edition, 6.9.6 and 6.12.2.3.3.
  provenance: restated
  note: The text was not seen. This rests on one program that restates it.
include: [aashto-filled-tube, axial-demand, section-capacity]

result: {nominal: Pn, design: Pc, demand: Pu, required_when: P > 0}

covers:
  - {clause: 6.9.6, subject: "Resistance in compression, with flexural buckling", covered: true}
  - {clause: 6.9.6, subject: Limits on the wall and on the concrete, covered: true}
  - {clause: 6.9.6, subject: "Any further limits, detailing and connections that the restatement leaves out", covered: false}

examples:
  - name: A cased shaft
    from: Separate calculation
    inputs: {<<: &shaft {D: 72 in, t: 1.5 in, Fy: 50 ksi, fc: 4 ksi, n_bars: 24, bar_size: "#11", D_cage: 60 in, Fyr: 60 ksi}, Lc: 40 ft, P: 4200 kip, P_dead: 2500 kip}
    expect: {Po: 32924 kip, C3: 0.31672, Pn: 31602 kip, Pc: 28442 kip}
    status: pass
  - name: The same at an extreme event
    from: Separate calculation
    inputs: {<<: *shaft, Lc: 40 ft, P: 4200 kip, aashto_limit_state: extreme-event}
    expect: {phi_c: 1, Pc: 31546 kip}
    status: pass
    violates: [extreme-event]
  - name: Elastic buckling
    from: Separate calculation
    inputs: {<<: &round {D: 24 in, t: 0.5 in, Fy: 50 ksi, Es: 29000 ksi, fc: 4 ksi}, Lc: 110 ft, P: 500 kip}
    expect: {Pn: 429.68 kip}
    status: fail
  - {name: The greatest stiffness, from: Separate calculation, inputs: {<<: *round, t: 2 in, Lc: 20 ft, P_dead: 4000 kip}, expect: {C3: 0.9, Pn: 7537.2 kip}}
  - {name: Too slender a wall, from: 6.9.6, inputs: {<<: *round, t: 0.27 in, Lc: 20 ft}, status: out-of-scope, violates: [wall]}
  - {name: Concrete too weak for its tube, from: 0.075 × 50 = 3.75 ksi, inputs: {<<: *round, fc: 3.5 ksi, Lc: 20 ft}, status: out-of-scope, violates: [fc_min]}
  - name: "Too strong a concrete, and too many bars"
    from: Limits set by CompositeShear
    inputs: {<<: *round, fc: 12 ksi, Asr: 34 in2, Fyr: 60 ksi, Lc: 20 ft}
    status: out-of-scope
    violates: [materials, most-bars]
  - name: A load to introduce
    from: Hand calculation
    inputs: {<<: &plain_pile {D: 24 in, t: 0.5 in, Fy: 50 ksi, fc: 4 ksi, Lc: 20 ft}, P: 500 kip, N: 500 kip, bond_check: separate}
    status: pass
  - name: Other axial loads beyond the resistance
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, N: 3600 kip, P_dead: 3600 kip}
    status: out-of-scope
    violates: [introduced-load, dead-load]
  - name: A shear beyond the section
    from: Hand calculation
    inputs: {<<: *plain_pile, Asr: 10 in2, Fyr: 60 ksi, P: 500 kip, Vu: 2000 kip, Vu_max: 2000 kip}
    expect: {V_bound: 1966.0 kip}
    status: out-of-scope
    violates: [section-shear, greatest-section-shear]
  - name: A high shear within the section
    from: Hand calculation
    inputs: {<<: *plain_pile, P: 500 kip, Vu: 900 kip, Vu_max: 900 kip, shear_check: separate}
    expect: {V_bound: 1606.0 kip}
    status: pass
    violates: [separate-shear]
  - name: A shear that the tube alone does not carry
    from: 0.5 × 29 ksi × 332.2 in² = 4817 kip
    inputs: {<<: *shaft, Lc: 40 ft, P: 4200 kip, Vu: 6000 kip}
    expect: {V_tube: 4817.2 kip}
    status: out-of-scope
    violates: [tube-shear]
  - {name: Shears that it carries, from: "4817 kip, as above", inputs: {<<: *shaft, Lc: 40 ft, P: 4200 kip, Vu: 900 kip, Vu_max: 4800 kip}, status: pass}
  - name: A greatest shear that would buckle a thin tube
    from: 0.5 × 0.78 × 29000 ksi / 100^1.5 × 111.97 in² = 1266 kip
    inputs: {<<: *round, D: 60 in, t: 0.6 in, Fy: 42 ksi, Lc: 20 ft, P: 500 kip, Vu_max: 1300 kip}
    expect: {V_tube: 1266.3 kip}
    status: out-of-scope
    violates: [greatest-tube-shear]
  - name: A load that bond does not carry
    from: 0.50 × π × 23 in × 48 in × 0.02604 ksi = 45.16 kip
    inputs: {<<: *plain_pile, P: 500 kip, N: 500 kip}
    expect: {R_bond: 45.16 kip}
    status: out-of-scope
    violates: [load-transfer]
  - {name: One that it carries, from: Half of that length, inputs: {<<: *plain_pile, P: 500 kip, N: 20 kip, L_bond: 24 in}, expect: {R_bond: 22.58 kip}, status: pass}
  - name: A small, short tube
    from: 0.50 × π × 5 in × 10 in × 0.2 ksi = 15.71 kip
    inputs: {<<: *plain_pile, D: 6 in, Lc: 10 in, L: 10 in, P: 50 kip, N: 15 kip}
    expect: {R_bond: 15.708 kip}
    status: pass
