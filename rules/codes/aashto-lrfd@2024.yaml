format: 1
code: aashto-lrfd
edition: "2024"
revision: 1
title: AASHTO LRFD Bridge Design Specifications, 10th edition, round concrete-filled steel tubes
short_title: AASHTO LRFD 10th ed.
rule_sets:
  - aashto-lrfd-compression@2024
  - aashto-lrfd-interaction@2024
notes:
  - CompositeShear has no shear rule of AASHTO LRFD, 10th edition. Shear is checked only if the rules also name a shear rule set, such as aashto-lrfd-shear@2014.
covers:
  - {clause: Section 6, subject: Shear by the 10th edition, covered: false}
  - {clause: Section 6, subject: Tension and torsion, covered: false}
  - {clause: Other sections, subject: "Load transfer, connections, fatigue, service limits, seismic detailing and the resistance of the ground", covered: false}
