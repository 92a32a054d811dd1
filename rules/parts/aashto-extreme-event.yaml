format: 1
part: aashto-extreme-event
title: The extreme event limit state of AASHTO LRFD, at which the resistance factors are 1.0

# A rule set writes each of its factors as: if(aashto_limit_state == 'extreme-event', phi_extreme_event, 0.90)
inputs:
  aashto_limit_state:
    title: AASHTO limit state of the load case
    symbol: limit state
    clause: 1.3.2.1
    choices: [strength, extreme-event]
    default: strength
    given_by: load-case
    note: Set extreme-event only for the load cases of earthquake, collision, ice or check flood.

steps:
  - id: phi_extreme_event
    title: Resistance factor at an extreme event
    clause: 1.3.2.1
    symbol: φ_EE
    dimension: number
    formula: 1.0
    provenance: unverified

notes:
  - id: extreme-event
    when: aashto_limit_state == 'extreme-event'
    warn: true
    clause: 1.3.2.1
    text: This load case is an extreme event, so the resistance factors are 1.0. Confirm that the owner's criteria allow this.
