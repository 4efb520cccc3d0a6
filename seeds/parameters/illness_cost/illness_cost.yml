version: 2

seeds:
  - name: transfer_weights
    description: >-
      How each diagnostic category's spending divides (the cost appendix's table S1). Rows sum to 1 only within
      rounding.
    config: {meta: {key: [category]}}
    columns:
      - {name: category, data_type: string, description: The diagnostic category., config: {meta: {kind: id}}}
      - {name: inpatient, data_type: double, description: Share of inpatient care., config: &share {meta: {kind: fraction, min: 0, max: 1}}}
      - {name: outpatient, data_type: double, description: Share of outpatient care., config: *share}
      - {name: pharma, data_type: double, description: Share of pharmaceuticals., config: *share}
      - &source {name: source_id, data_type: string, description: Where the row comes from., config: {meta: {references: sources.source_id}}}

  - name: transfer_groups
    description: The disease groups by which costs are transferred to another country.
    config: {meta: {key: [transfer_group]}}
    columns:
      - {name: transfer_group, data_type: string, description: The group., config: {meta: {kind: id}}}
      - {name: category, data_type: string, description: Its category in table S1., config: {meta: {references: transfer_weights.category}}}
      - {name: is_acute, data_type: boolean, description: True when the first year follows the inpatient ratio alone.}
      - *source

  - name: transfer_factors
    description: Published factors that transfer costs, for three pairs of countries (the cost appendix's table S2).
    config: {meta: {key: [country_pair, transfer_group]}}
    columns:
      - {name: country_pair, data_type: string, description: From which country to which., config: {meta: {kind: id}}}
      - {name: transfer_group, data_type: string, description: The group., config: {meta: {references: transfer_groups.transfer_group}}}
      - {name: first_year_factor, data_type: double, description: For the first year after diagnosis., config: {meta: {above: 0}}}
      - {name: later_factor, data_type: double, description: For later years. Death has none., config: {meta: {optional: true, above: 0}}}
      - *source

  - name: injury_groups
    description: The injury groups of the International Shortlist for Hospital Morbidity Tabulation.
    config: {meta: {key: [injury_group], affects_results: false}}
    columns:
      - {name: injury_group, data_type: string, description: ISHMT code.}
      - {name: label, data_type: string, description: English name.}
      - {name: icd10_codes, data_type: string, description: ICD-10 codes.}
      - *source

  - name: injury_causes
    description: The injury groups that each cause leads to (the cost appendix's table S5).
    config: {meta: {key: [cause, injury_group]}}
    columns:
      - {name: cause, data_type: string, description: The cause., config: {meta: {kind: id}}}
      - {name: injury_group, data_type: string, description: ISHMT code., config: {meta: {references: injury_groups.injury_group}}}
      - *source
