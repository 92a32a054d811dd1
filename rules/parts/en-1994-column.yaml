format: 1
part: en-1994-column
title: The simplified method of Eurocode 4 for a filled column, with its scope, plastic resistance and slenderness
include: [en-1994-scope, filled-section, corner-guard, shear-capacity, unchecked-shear]

inputs:
  gamma_C: &factor
    title: Partial factor on the concrete
    symbol: γ_C
    clause: EN 1992-1-1, 2.4.2.4
    dimension: number
    min: 1
    default: 1.5
    plausible: [1, 1.6]
    note: A national parameter. The default is the recommended value.
  gamma_S: {<<: *factor, title: Partial factor on the bars, symbol: γ_S, default: 1.15, plausible: [1, 1.25]}
  creep:
    title: Creep coefficient times the permanent share of the axial load
    symbol: φ_ef
    clause: Eq. 6.41
    dimension: number
    min: 0
    default: 2
    plausible: [0, 4]
    note: This is φt NG/N, and 0 for a short-term load. The default takes all the load as permanent, on young concrete.

limits:
  - id: steel-contribution
    require: delta >= 0.2 and delta <= 0.9
    else: out-of-scope
    clause: 6.7.1(4)
    why: The tube must give between 20% and 90% of the plastic resistance of a composite column.
  - id: most-bars
    when: Asr > 0
    require: rho_s <= 0.06
    else: out-of-scope
    clause: 6.7.3.1
    why: The bars are more than 6% of the concrete.
  - id: proportions
    for: &box [rectangular-cfst]
    require: H / B >= 0.2 and H / B <= 5
    else: out-of-scope
    clause: 6.7.3.1
    why: One side of the section is more than five times the other.
  - id: slenderness
    require: lambda_bar <= 2
    else: out-of-scope
    clause: 6.7.3.1
    why: The column is too slender for the simplified method.

steps:
  - {id: fyd, title: Design strength of the tube, clause: 6.7.3.2, dimension: stress, formula: Fy / gamma_M0}
  - {id: fcd, title: Design strength of the concrete, clause: 6.7.3.2, dimension: stress, formula: fc / gamma_C}
  - {id: Npl_Rk, title: Characteristic plastic resistance, clause: 6.7.3.3(2), symbol: "N_pl,Rk", dimension: force, formula: As * Fy + Ac_net * fc + Psr}
  - id: Npl
    title: Design plastic resistance
    clause: Eq. 6.30
    symbol: "N_pl,Rd"
    dimension: force
    formula: As * fyd + Ac_net * fcd + Psr / gamma_S
    note: A filled section takes no factor of 0.85 on its concrete.
  - {id: delta, title: Steel contribution ratio, clause: 6.7.3.3(1), dimension: number, formula: As * fyd / Npl}
  - {id: rho_s, title: Reinforcement ratio, clause: Table 6.5, dimension: number, formula: Asr / Ac_net}
  - {id: Ec_eff, title: Modulus of the concrete after creep, clause: Eq. 6.41, symbol: "E_c,eff", dimension: stress, formula: Ec / (1 + creep)}
  - {id: EI_eff, title: Effective stiffness, clause: Eq. 6.40, symbol: EI_eff, dimension: stress * inertia, formula: Es * Is + Es * Isr + 0.6 * Ec_eff * Ic}
  - {id: Ncr, for: [circular-cfst], title: Elastic buckling load, clause: 6.7.3.3(2), dimension: force, formula: pi^2 * EI_eff / Lc_max^2}
  - id: EI_eff_lat
    for: *box
    title: Effective stiffness, lateral plane
    clause: Eq. 6.40
    symbol: "EI_eff,lat"
    dimension: stress * inertia
    formula: Es * Is_lat + Es * Isr_lat + 0.6 * Ec_eff * Ic_lat
  - id: Ncr
    for: *box
    title: Elastic buckling load, in the weaker plane
    clause: 6.7.3.3(2)
    dimension: force
    formula: min(pi^2 * EI_eff / Lc^2, pi^2 * EI_eff_lat / Lc_lateral^2)
  - {id: lambda_bar, title: Relative slenderness, clause: Eq. 6.39, symbol: λ_rel, dimension: number, formula: sqrt(Npl_Rk / Ncr)}

notes:
  - id: creep-assumed
    when: P > 0 and not given(creep)
    warn: true
    text: No creep was given, so all the axial load is taken as permanent, with a creep coefficient of 2. Give creep, φt NG/N.
