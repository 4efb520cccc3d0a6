version: 2

seeds:
  - name: published_years_gained
    description: The years of life that cohort studies found one person to gain by a lasting change, to compare with.
    config: {meta: {key: [study, sex, age], only_for_scenario: sweden_programmes}}
    columns:
      - {name: study, data_type: string, description: The change and the study.}
      - {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - {name: age, data_type: integer, description: The person's age at the change., config: {meta: {min: 0, max: 109}}}
      - {name: risk_factor, data_type: string, description: The risk factor.}
      - {name: effect_type, data_type: string, description: As in programmes.csv., config: {meta: {values: [share, amount]}}}
      - {name: effect, data_type: double, description: "1 for one who succeeds, or the amount.", config: {meta: {min: 0}}}
      - {name: starting_level, data_type: double, description: The level that an amount is taken from., config: {meta: {optional: true}}}
      - name: assumption
        data_type: string
        description: The scenario analysis to compare. The studies count no future fall in death rates.
      - {name: published, data_type: double, description: The study's years of life.}
      - {name: source_id, data_type: string, description: Where the row comes from.}
      - {name: note, data_type: string, description: What accounts for the difference., config: {meta: {optional: true}}}
